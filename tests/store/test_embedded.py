import psycopg


def test_each_test_database_is_empty_and_durable(new_database):
    with psycopg.connect(new_database()) as first:
        first.execute("CREATE TABLE only_here ()")
    with psycopg.connect(new_database()) as second:
        assert second.execute("SELECT to_regclass('only_here')").fetchone() == (None,)
        assert second.execute("SHOW fsync").fetchone() == ("on",)

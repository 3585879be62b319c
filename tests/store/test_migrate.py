import subprocess
import sys

import psycopg
import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from harmattan.errors import ConflictError, DiskFullError, HarmattanError
from harmattan.store.database import open_engine
from harmattan.store.migrate import MIGRATIONS, is_ours, revisions, upgrade
from harmattan.store.tables import metadata

OLD_JOB = """
WITH job AS (
    INSERT INTO procrastinate_jobs (queue_name, task_name) VALUES ('default', 'analyse')
    RETURNING id
)
INSERT INTO analyses
    (id, workspace, kind, status, progress, dataset_ids, request, version, created_at, job_id)
SELECT gen_random_uuid(), %s, 'fit', 'accepted', 0, '{}', '{}', '0.1.0', now(), id FROM job
"""


def test_the_tables_and_the_migrations_agree(database_url):
    upgrade(database_url)
    engine = open_engine(database_url.replace("postgresql://", "postgres+psycopg2://"))
    with engine.connect() as connection:
        options = {"include_name": is_ours, "compare_server_default": True}
        differences = compare_metadata(
            MigrationContext.configure(connection, opts=options), metadata
        )
    engine.dispose()
    assert differences == []


def test_file_names_give_the_order_of_the_revisions():
    newest_first = [script.revision for script in ScriptDirectory(MIGRATIONS).walk_revisions()]
    assert revisions() == newest_first[::-1]


def test_instances_that_migrate_at_once_all_succeed(database_url):
    program = (
        "import sys, alembic.command, harmattan.store.migrate as migrate;"
        "print(flush=True); sys.stdin.read(); migrate.upgrade(sys.argv[1])"
    )
    command = [sys.executable, "-c", program, database_url]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, **pipes) as one, subprocess.Popen(command, **pipes) as two:
        for process in (one, two):
            process.stdout.readline()
        for process in (one, two):
            process.stdin.close()
    assert (one.returncode, two.returncode) == (0, 0)
    with psycopg.connect(database_url) as connection:
        assert connection.execute("TABLE alembic_version").fetchall() == [(revisions()[-1],)]


def test_a_database_newer_than_the_code_is_refused(database_url):
    upgrade(database_url)
    with psycopg.connect(database_url) as connection:
        connection.execute("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(ConflictError, match=r"revision 9999, which is newer.*Upgrade Harmattan"):
        upgrade(database_url)


@pytest.mark.parametrize("revision", ["'1975ea83b712'", "'0004'", "'' WHERE false"])
def test_the_database_of_another_program_is_not_taken_for_ours(database_url, revision):
    with psycopg.connect(database_url) as connection:
        connection.execute(f"CREATE TABLE alembic_version (version_num) AS SELECT {revision}")
    with pytest.raises(ConflictError, match=r"another program's alembic_version.*of its own"):
        upgrade(database_url)


def test_a_role_without_rights_gets_one_line_that_names_what_it_lacks(database_url):
    def reason_after(statement):
        with psycopg.connect(database_url) as connection:
            connection.execute(statement)
        with pytest.raises(HarmattanError, match=r"^[^\n]*a database that it owns.*$") as raised:
            upgrade(database_url.replace("//harmattan@", "//guest@"))
        return str(raised.value)

    assert "permission denied for schema public" in reason_after("CREATE USER guest")
    assert "no schema" in reason_after("REVOKE USAGE ON SCHEMA public FROM public")
    upgrade(database_url)
    assert "table alembic_version" in reason_after("GRANT USAGE ON SCHEMA public TO guest")
    assert "may not insert" in reason_after("GRANT SELECT ON ALL TABLES IN SCHEMA public TO guest")


def test_an_upgrade_that_would_fill_the_disk_is_not_begun(database_url, monkeypatch):
    upgrade(database_url, "0004")
    monkeypatch.setattr("harmattan.store.disk.Disk.free", lambda _: 1000)
    with pytest.raises(DiskFullError, match=r"has 1,000\. Nothing was changed"):
        upgrade(database_url)
    with psycopg.connect(database_url) as connection:
        assert connection.execute("TABLE alembic_version").fetchall() == [("0004",)]


def test_jobs_that_wait_through_the_upgrade_take_turns(database_url):
    upgrade(database_url, "0004")
    with psycopg.connect(database_url) as connection:
        for workspace in "aaab":
            connection.execute(OLD_JOB, [workspace])
    upgrade(database_url)
    order = """SELECT string_agg(workspace, '' ORDER BY priority DESC, job_id)
        FROM analyses JOIN procrastinate_jobs AS jobs ON jobs.id = job_id"""
    with psycopg.connect(database_url) as connection:
        assert connection.execute(order).fetchone() == ("abaa",)


@pytest.mark.parametrize("password", ["hunter2", "hunter2%zz"])
def test_an_unusable_url_is_one_line_without_the_password(tmp_path, password):
    with pytest.raises(HarmattanError, match="HARMATTAN_DATABASE_URL") as raised:
        upgrade(f"postgresql://wind:{password}@/wind?host={tmp_path}")
    assert "hunter2" not in str(raised.value)
    assert "\n" not in str(raised.value)

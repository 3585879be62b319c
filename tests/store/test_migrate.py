import subprocess
import sys

import psycopg
import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from harmattan.errors import ConflictError, HarmattanError
from harmattan.store.database import open_engine
from harmattan.store.migrate import MIGRATIONS, is_ours, revisions, upgrade
from harmattan.store.tables import metadata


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


@pytest.mark.parametrize("password", ["hunter2", "hunter2%zz"])
def test_an_unusable_url_is_one_line_without_the_password(tmp_path, password):
    with pytest.raises(HarmattanError, match="HARMATTAN_DATABASE_URL") as raised:
        upgrade(f"postgresql://wind:{password}@/wind?host={tmp_path}")
    assert "hunter2" not in str(raised.value)
    assert "\n" not in str(raised.value)

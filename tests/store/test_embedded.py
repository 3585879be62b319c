import os
import shutil
import stat
import subprocess
import sys

import psutil
import psycopg
import pytest

from harmattan.errors import HarmattanError
from harmattan.settings import Settings
from harmattan.store.embedded import reach_database, serve_database
from tests.processes import Background, has_ended, wait_for

HOLD_THE_DATABASE = """
import time
from harmattan.settings import Settings
from harmattan.store.embedded import reach_database
with reach_database(Settings()):
    print("holding", flush=True)
    time.sleep(120)
"""
AS_ORDINARY_USER = ("unshare", "--user", "--map-user=nobody")


def query(data_dir, statement):
    with reach_database(Settings(data_dir=data_dir)) as url, psycopg.connect(url) as connection:
        cursor = connection.execute(statement)
        return cursor.fetchone()[0] if cursor.description else None


@pytest.fixture(scope="module")
def data_dir(tmp_path_factory):
    """Private, with a space, a quote and an accent in it, and too long for a socket's path."""
    top = tmp_path_factory.mktemp("private")
    top.chmod(0o700)
    folder = top / "l'été 50% $HOME" / ("long" * 40)
    query(folder, "CREATE TABLE kept AS SELECT 'Lomé' AS site")
    yield folder
    shutil.rmtree(top)


def test_each_test_database_is_empty(new_database):
    with psycopg.connect(new_database()) as first:
        first.execute("CREATE TABLE only_here ()")
    with psycopg.connect(new_database()) as second:
        assert second.execute("SELECT to_regclass('only_here')").fetchone() == (None,)


def test_the_server_is_durable_private_and_not_root(postgres):
    with psycopg.connect(postgres.url) as connection:
        assert connection.execute("SHOW fsync").fetchone() == ("on",)
        assert connection.execute("SHOW listen_addresses").fetchone() == ("",)
        assert 0 not in psutil.Process(connection.info.backend_pid).uids()
    assert stat.S_IMODE(postgres.cluster.socket_dir.stat().st_mode) == 0o700


def test_the_data_goes_wherever_the_folder_is_copied(data_dir, tmp_path):
    copy = shutil.copytree(data_dir, tmp_path / "copy")
    (copy / "postgres").chmod(0o755)
    assert query(copy, "SELECT upper(site) FROM kept") == "LOMÉ"
    assert stat.S_IMODE(data_dir.parents[1].stat().st_mode) == 0o700
    shutil.rmtree(copy)


def test_kill_9_leaves_no_orphan_and_the_next_start_works_at_once(data_dir):
    with Background(sys.executable, "-c", HOLD_THE_DATABASE, data_dir=data_dir) as holder:
        holder.wait_for_output("holding")
        family = holder.family()
        assert "postgres" in [process.name() for process in family]
        holder.kill()
        assert query(data_dir, "SELECT site FROM kept") == "Lomé"
    wait_for(lambda: all(map(has_ended, family)), seconds=10)


def test_a_pid_file_from_before_a_power_cut_is_ignored(data_dir, postgres):
    # It names a live PostgreSQL of the same user, as a reused process id might.
    shutil.copy(postgres.cluster.pid_file, data_dir / "postgres")
    assert query(data_dir, "SELECT site FROM kept") == "Lomé"


def test_a_command_joins_the_served_database_and_leaves_it_running(postgres):
    started = "SELECT pg_postmaster_start_time()"
    seen_by_command = query(postgres.cluster.data_dir, started)
    with psycopg.connect(postgres.url) as connection:
        assert connection.execute(started).fetchone() == (seen_by_command,)


def test_a_folder_is_served_once(postgres):
    with (
        pytest.raises(HarmattanError, match="in use by another `harmattan serve`"),
        serve_database(postgres.cluster.data_dir),
    ):
        pass


def test_files_of_another_major_version_are_refused(tmp_path):
    (tmp_path / "postgres").mkdir()
    (tmp_path / "postgres" / "PG_VERSION").write_text("16\n")
    with pytest.raises(HarmattanError, match="written by PostgreSQL 16"):
        query(tmp_path, "SELECT 1")


def test_a_failed_start_gives_the_reason(tmp_path):
    (tmp_path / "postgres").mkdir()
    (tmp_path / "postgres" / "PG_VERSION").write_text("18\n")
    with pytest.raises(HarmattanError, match=r"did not start: .*postgresql\.conf"):
        query(tmp_path, "SELECT 1")


@pytest.mark.skipif(os.geteuid() != 0, reason="every other test here runs as an ordinary user")
def test_an_ordinary_user_can_run_it_after_an_interrupted_first_start(tmp_path):
    if not shutil.which("unshare") or subprocess.call([*AS_ORDINARY_USER, "true"]):
        pytest.skip("user namespaces are not available")
    (tmp_path / "postgres.new").mkdir()
    (tmp_path / "postgres.new" / "PG_VERSION").touch()
    command = (*AS_ORDINARY_USER, sys.executable, "-c", HOLD_THE_DATABASE)
    with Background(*command, data_dir=tmp_path) as holder:
        holder.wait_for_output("holding")
        assert (tmp_path / "postgres" / "postmaster.pid").exists()

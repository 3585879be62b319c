import io
import json
import pickle
import random
from dataclasses import replace
from pathlib import Path
from uuid import UUID

import psycopg
import pytest

from harmattan import formats
from harmattan.analyses.registry import KINDS
from harmattan.errors import NotFoundError
from harmattan.store import analyses, datasets, queue
from harmattan.store.database import open_engine
from harmattan.store.migrate import upgrade
from harmattan.store.preparation import prepare
from harmattan.store.workspace import Workspace

MIB = 1024**2
NOISE = random.Random(1).randbytes(3 * MIB)
LONG_JSON = json.dumps({"é": NOISE[:MIB].hex()}, ensure_ascii=False)
RECORD, HISTOGRAM, ANALYSIS = (UUID(int=number) for number in (1, 2, 3))


@pytest.fixture(scope="module")
def workspace(new_database):
    """Upgraded from the last layout without chunks, which holds long values."""
    url = new_database()
    upgrade(url, "0001")
    with psycopg.connect(url) as connection:
        connection.execute(Path(__file__).with_name("first_release.sql").read_bytes())
    upgrade(url, "0004")
    with psycopg.connect(url) as connection:
        update = "UPDATE datasets SET original_gzip = %s WHERE id = %s"
        connection.execute(update, [NOISE[:-7], RECORD])
        connection.execute(update, [NOISE, HISTOGRAM])
        connection.execute("UPDATE analyses SET request = %s, result = %s", [LONG_JSON] * 2)
    upgrade(url)
    engine = open_engine(url)
    yield Workspace(engine)
    engine.dispose()


def scalar(workspace, sql):
    with workspace.engine.connect() as connection:
        return connection.exec_driver_sql(sql).scalar()


def store(workspace, **blobs):
    data, options = b"speed\n3\n4\n8\n", formats.ReadOptions()
    prepared = pickle.loads(pickle.dumps(prepare(formats.read(data, options), data, options)))
    return datasets.store(workspace, replace(prepared, blobs=prepared.blobs | blobs)).id


def test_the_migration_keeps_every_byte_and_frees_the_old_room(workspace):
    assert datasets.read_blob(workspace, RECORD, "original_gzip") == NOISE[:-7]
    assert datasets.open_blob(workspace, HISTOGRAM, "original_gzip").read() == NOISE
    analysis = analyses.get(workspace, ANALYSIS)
    assert analysis.request == analysis.result == LONG_JSON
    assert scalar(workspace, "SELECT max(length(data)) FROM dataset_chunks") == MIB
    assert scalar(workspace, "SELECT pg_total_relation_size('datasets')") < MIB


@pytest.mark.parametrize("size", [0, 1, MIB, MIB + 1, 3 * MIB])
def test_a_blob_reads_back_whole_and_in_parts(workspace, size):
    dataset_id = store(workspace, noise=NOISE[:size])
    assert datasets.read_blob(workspace, dataset_id, "noise") == NOISE[:size]
    file = datasets.open_blob(workspace, dataset_id, "noise")
    assert file.seek(0, io.SEEK_END) == size
    for start in (MIB - 5, 0, 2 * MIB):
        file.seek(start)
        assert file.read(10) == NOISE[:size][start : start + 10]
        assert workspace.engine.pool.checkedout() == 0


def test_a_blob_that_is_deleted_while_read_does_not_pass_for_a_short_one(workspace):
    dataset_id = store(workspace, noise=NOISE)
    file = datasets.open_blob(workspace, dataset_id, "noise")
    file.read(10)
    datasets.delete(workspace, dataset_id)
    with pytest.raises(NotFoundError):
        file.read()
    assert not scalar(workspace, f"SELECT 1 FROM dataset_chunks WHERE owner_id = '{dataset_id}'")


@pytest.mark.parametrize("read", [datasets.read_blob, datasets.open_blob])
def test_another_workspace_sees_no_blob(workspace, read):
    with pytest.raises(NotFoundError):
        read(replace(workspace, name="other"), RECORD, "wind")


def test_a_derived_blob_is_made_once_for_each_version(workspace):
    def derive(version, data):
        return datasets.derived_blob(workspace, RECORD, "table", version, lambda: data)

    assert [derive(1, b"a"), derive(1, b"b"), derive(2, b"c")] == [b"a", b"a", b"c"]
    assert scalar(workspace, "SELECT count(*) FROM dataset_chunks WHERE name ~ '^table'") == 1


def test_a_long_request_and_result_leave_the_row_small(workspace):
    kind = KINDS["fit"]
    accepted = analyses.StoredAnalysis.accept(kind, kind.request(speeds=[3, 4, 8]))
    analyses.store(workspace, replace(accepted, request=LONG_JSON))
    assert analyses.get(workspace, accepted.id).result is None
    with workspace.engine.begin() as connection:
        queue.enqueue(connection, accepted.id)
    job = queue.Job(scalar(workspace, "SELECT max(job_id) FROM analyses"), accepted.id)
    queue.succeed(workspace, job, LONG_JSON)
    assert analyses.get(workspace, accepted.id).result == LONG_JSON
    assert analyses.get(workspace, accepted.id).request == LONG_JSON
    assert scalar(workspace, "SELECT max(length(request::text || result)) FROM analyses") < 100

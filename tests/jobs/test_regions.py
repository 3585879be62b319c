"""A region's files in the queue, under two workers that are programs of their own."""

from contextlib import ExitStack

import numpy as np
import psycopg
import pytest

from tests.api.live import body, problem, running_service
from tests.formats.grids.made import made_grid
from tests.jobs.work import QUICK
from tests.processes import HARMATTAN, Background, wait_for

GRID = made_grid(4100, -np.arange(32.0), np.arange(32.0)).only("u10", "v10")
"""Just enough for two shares, after its first hundred hours."""
HOLD_BEFORE_ENDING = """
CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql
    AS 'BEGIN PERFORM pg_advisory_xact_lock_shared(7); RETURN NEW; END';
CREATE TRIGGER hold BEFORE UPDATE ON region_readings FOR EACH ROW EXECUTE FUNCTION hold();
"""
WAITING = """
SELECT count(*) FROM pg_stat_activity
WHERE datname = current_database() AND wait_event_type = 'Lock'
"""
LEFT_OVER = """
SELECT (SELECT count(*) FROM analyses) + count(*) FROM region_chunks WHERE name LIKE '%/files/%'
"""


@pytest.fixture(scope="module")
def service(url):
    with running_service(url, inline_seconds=0) as service:
        service.sql(HOLD_BEFORE_ENDING)
        yield service


@pytest.fixture(scope="module")
def workers(url):
    with ExitStack() as stack:
        command = (*HARMATTAN, "worker")
        yield [stack.enter_context(Background(*command, database_url=url, **QUICK)) for _ in "ab"]


def read(client, response):
    assert body(response, 202)["status"] in ("accepted", "running")
    path = response.headers["location"]
    wait_for(lambda: "retry-after" not in client.get(path).headers)
    return path, body(client.get(path))


def means(client, path):
    return [site["mean"] for site in body(client.get(f"{path}/sites?limit=1000"))["items"]]


def test_a_region_that_waits_is_no_analysis_and_can_be_deleted(service):
    client = service.client
    response = client.post("/v1/regions", content=made_grid().netcdf())
    path = response.headers["location"]
    assert body(response, 202) | {"status": "accepted", "kind": "grid"} == body(client.get(path))
    assert body(client.get("/v1/analyses"))["items"] == []
    assert "no sites yet" in problem(client.get(f"{path}/sites"), 409)["detail"]
    assert client.delete(path).status_code == 204
    assert service.sql(LEFT_OVER) == [(0,)]


def test_stations_are_read_in_the_queue_and_a_fault_there_is_told(service, workers):
    client, table = service.client, b"station,time,speed\n1,2021-03-01,4\n2,2021-03-01,6\n"
    path, failed = read(
        client, client.post("/v1/regions", content=b"time,rain (mm)\n2021-03-01,4\n")
    )
    assert (failed["status"], failed["error"]["code"]) == ("failed", "invalid_input")
    assert failed["error"]["reason"] == "no_speed_column"
    assert failed["error"]["values"]["columns"] == ["time", "rain (mm)"]
    _, region = read(client, client.post(f"{path}/files", content=table))
    assert (region["status"], region["error"], means(client, path)) == ("successful", None, [4, 6])


def test_a_file_that_is_damaged_past_its_header_leaves_the_region_as_it_was(service, workers):
    client, grid = service.client, made_grid(2000)
    path, before = read(client, client.post("/v1/regions", content=grid.during(slice(9)).netcdf()))
    blobs = service.sql("SELECT count(*) FROM region_chunks")
    damaged = bytearray(grid.netcdf(zlib=True))
    damaged[-5000:-4000] = bytes(1000)
    _, after = read(client, client.post(f"{path}/files", content=bytes(damaged)))
    assert "damaged" in after["error"]["message"]
    assert after | {"error": None} == before
    wait_for(lambda: service.sql("SELECT count(*) FROM region_chunks") == blobs)


def test_workers_share_the_files_and_one_may_be_killed(service, workers, url):
    client = service.client
    path, before = read(
        client, client.post("/v1/regions", content=GRID.during(slice(100)).netcdf())
    )
    first_means = means(client, path)
    parts = {
        f"{at}.nc": GRID.during(slice(at, at + 1000)).netcdf() for at in range(100, 4100, 1000)
    }
    with psycopg.connect(url) as holder:
        holder.execute("SELECT pg_advisory_xact_lock(7)")
        form = [("file", part) for part in parts.items()]
        # A worker that is held keeps the region's lock, for which the second upload would wait.
        for worker in workers:
            worker.process.suspend()
        response, again = (client.post(f"{path}/files", files=form) for _ in range(2))
        for worker in workers:
            worker.process.resume()
        wait_for(lambda: service.sql(WAITING) == [(2,)])
        assert service.sql("SELECT status FROM analyses") == [("running",)] * 2
        for process in reversed(workers[0].family()):
            process.kill()
        meanwhile = body(client.get(path))
        assert (meanwhile["status"], meanwhile["end"]) == ("running", before["end"])
        assert (again.status_code, means(client, path)) == (202, first_means)
    _, after = read(client, response)
    assert (after["status"], after["end"]) == ("successful", f"{GRID.times[-1]}Z")
    assert means(client, path) == pytest.approx(
        GRID.speeds(10).mean(axis=0).ravel()[:1000], abs=1e-3
    )
    assert service.sql(LEFT_OVER) == [(0,)]
    tables = "SELECT count(*) FROM region_chunks WHERE owner_id = %s AND name LIKE '%%/cells'"
    assert service.sql(tables, [after["id"]]) == [(1,)]

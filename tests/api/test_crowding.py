"""Slow, silent and heavy callers leave room for the others, on a real `harmattan serve`."""

import gzip
import json
import signal
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from itertools import islice, product
from pathlib import Path

import numpy as np
import psutil
import psycopg
import pytest

from harmattan.formats import bundle
from harmattan.store import keys
from harmattan.store.database import open_engine
from tests.api.live import body, fit, problem, upload, wind_csv
from tests.processes import Service, has_ended, wait_for

MB = 1024**2
# Longer than any record that the API's own process reads, in a few kilobytes.
LONG = gzip.compress(b"speed (m/s)\n" + b"3.125\n5.25\n0\n7.875\n" * 150_000)
LARGE_JSON = json.dumps({"speeds": [3.125, 5.25, 0, 7.875] * 150_000, "methods": ["justus"]})
SETTINGS = {
    "workers": 0,
    "request_slots": 1,
    "slot_wait_seconds": 0.5,
    "stall_seconds": 1,
    "drain_seconds": 0.2,
    "max_request_memory_bytes": 600 * MB,
}


@pytest.fixture(scope="module")
def served(new_database):
    url = new_database()
    with Service(database_url=url, **SETTINGS) as service:
        service.database_url = url
        service.readings = f"/v1/datasets/{upload(service.client, LONG)['id']}/readings"
        yield service


def connect(service):
    connection = socket.socket()
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 16384)
    connection.settimeout(60)
    connection.connect(("127.0.0.1", service.client.base_url.port))
    return connection


def ask(service, method, path, content=b"", **headers):
    """An open connection on which the request has been sent, and nothing read."""
    headers = {"host": "localhost", "content_length": len(content)} | headers
    lines = "".join(f"{name.replace('_', '-')}: {value}\r\n" for name, value in headers.items())
    connection = connect(service)
    connection.sendall(f"{method} {path} HTTP/1.1\r\n{lines}\r\n".encode() + content)
    return connection


def rest_of(connection):
    parts = []
    with suppress(ConnectionResetError):
        while part := connection.recv(MB):
            parts.append(part)
    return b"".join(parts)


def log_of(service, request_id):
    lines = [json.loads(line) for line in service.output.splitlines() if line.startswith("{")]
    return [line for line in lines if line.get("request_id") == request_id]


def peak_bytes(service):
    status = Path(f"/proc/{service.process.pid}/status").read_text()
    return 1024 * int(status.partition("VmHWM:")[2].split()[0])


def count_datasets(service):
    return len(body(service.client.get("/v1/datasets"))["items"])


@contextmanager
def held_upload(service, **headers):
    """A heavy upload, and its child process, which cannot store it until the block ends."""
    with psycopg.connect(service.database_url) as database:
        database.execute("LOCK TABLE datasets IN SHARE MODE")
        waiting = "SELECT 1 FROM pg_locks WHERE NOT granted AND relation = 'datasets'::regclass"
        with ask(service, "POST", "/v1/datasets", LONG, connection="close", **headers) as caller:
            wait_for(lambda: database.execute(waiting).fetchone())
            [child] = [child for child in service.process.children() if not has_ended(child)]
            yield caller, child


@pytest.mark.parametrize("path", ["/v1/datasets", "/v1/fits"])
def test_a_silent_sender_is_told_so_and_let_go(served, path):
    before = count_datasets(served)
    with ask(served, "POST", path, wind_csv(20), content_length=99999) as connection:
        reply = rest_of(connection)
    assert reply.startswith(b"HTTP/1.1 408")
    assert b'"code":"request_timeout"' in reply
    assert count_datasets(served) == before


def test_a_head_that_never_comes_or_never_ends_is_dropped(served):
    with connect(served) as mute, connect(served) as halting, connect(served) as endless:
        halting.sendall(b"GET /health HTTP/1.1\r\nHo")
        with pytest.raises(ConnectionError):
            endless.sendall(b"GET /health HTTP/1.1\r\nCookie: " + b"x" * 32 * MB)
        assert rest_of(mute) == rest_of(halting) == b""


def test_stalled_downloads_hold_no_memory_or_slot_and_are_dropped(served):
    whole = len(served.client.get(served.readings).content)
    before = served.process.memory_info().rss
    with ExitStack() as stack:
        stalled = []
        for _ in range(8):
            stalled.append(stack.enter_context(ask(served, "GET", served.readings)))
            assert stalled[-1].recv(12) == b"HTTP/1.1 200"
        assert served.process.memory_info().rss - before < 2 * whole
        ports = {connection.getsockname()[1] for connection in stalled}
        wait_for(lambda: not any(c.raddr and c.raddr.port in ports for c in _sockets(served)))
        assert all(len(rest_of(connection)) < whole / 2 for connection in stalled)
    assert "Traceback" not in served.output


def _sockets(service):
    return service.process.net_connections("tcp")


def test_a_slow_reader_gets_everything(served):
    with ask(served, "GET", served.readings, connection="close") as connection:
        start = b""
        for _ in range(150):  # Three times as long as a silence may last.
            start += connection.recv(8192)
            time.sleep(0.02)
        assert len(start) < 1.3 * MB
        reply = start + rest_of(connection)
    speeds = json.loads(reply.partition(b"\r\n\r\n")[2])["speeds"]
    assert speeds == [3.125, 5.25, 0, 7.875] * 150_000


def test_a_large_body_and_its_analysis_are_never_in_the_apis_process(served):
    fit(served.client, speeds=[1, 3, 4], methods=["justus"])
    before = served.process.memory_info().rss
    posted = served.client.post("/v1/fits", content=LARGE_JSON)
    assert body(posted, 201)["result"]["summary"]["mean"] == pytest.approx(16.25 / 4)
    assert served.client.get(posted.headers["location"]).content == posted.content
    # As a list of floats, the speeds alone take 19 MB.
    assert served.process.memory_info().rss - before < 10 * MB
    misspelt = LARGE_JSON.replace("methods", "metods")
    assert "Did you mean" in problem(served.client.post("/v1/fits", content=misspelt))["detail"]


def test_heavy_requests_wait_for_a_while_and_light_ones_pass(served):
    client = served.client
    large = client.post("/v1/fits", content=LARGE_JSON).headers["location"]
    heavy = [
        ("POST", "/v1/datasets/preview", LONG),
        ("POST", "/v1/fits", LARGE_JSON),
        ("GET", served.readings, None),
        ("GET", served.readings.replace("readings", "exports/tab"), None),
        ("GET", large, None),
        ("GET", f"{large}/tables", None),
    ]
    with held_upload(served) as (caller, _), ThreadPoolExecutor(len(heavy)) as threads:
        for reply in threads.map(lambda x: client.request(x[0], x[1], content=x[2]), heavy):
            assert "busy" in problem(reply, 503)["detail"]
            assert reply.headers["retry-after"] == "5"
        fit(client, speeds=[1, 3, 4], methods=["justus"])
        body(client.post("/v1/datasets/preview", content=wind_csv()))
        body(client.get(f"{large}/status"))
        caller = caller.dup()
    with caller:
        assert rest_of(caller).startswith(b"HTTP/1.1 201")


def test_work_stops_when_its_client_goes_and_a_retry_stores_it_once(served):
    before = count_datasets(served)
    with held_upload(served, idempotency_key="k", x_request_id="gone") as (caller, child):
        caller.close()
        wait_for(lambda: has_ended(child))
    assert [line["status"] for line in wait_for(lambda: log_of(served, "gone"))] == [499]
    assert count_datasets(served) == before
    retry = {"content": LONG, "headers": {"idempotency-key": "k"}}
    first, second = (body(served.client.post("/v1/datasets", **retry), 201) for _ in range(2))
    assert first == second
    assert count_datasets(served) == before + 1


def test_a_small_archive_that_is_slow_to_read_gives_its_slot_back_when_its_client_goes(served):
    """No two of its files are alike, so it would take the API's own process many seconds."""
    names = ("".join(letters) for letters in product("abcdefghijklmnop", repeat=3))
    files = ((f"{name}.csv", wind_csv(3, seed)) for seed, name in enumerate(islice(names, 1900)))
    small = gzip.compress(wind_csv())

    def preview():
        return served.client.post("/v1/datasets/preview", content=small).status_code

    def hang_up_on_it(archive):
        """False if the preview was first at the slot."""
        with ask(served, "POST", "/v1/datasets", archive):
            time.sleep(0.2)
            return preview() == 503

    wait_for(partial(hang_up_on_it, bundle(files)))
    assert wait_for(lambda: preview() == 200, seconds=2)


def test_a_workspace_that_holds_every_slot_does_not_shut_another_out(served):
    engine = open_engine(served.database_url)
    busy, other = (f"Bearer {keys.create(engine, x, keys.Role.READ_WRITE)}" for x in "ab")

    def preview(key):
        sent = {"content": gzip.compress(wind_csv()), "headers": {"authorization": key}}
        return served.client.post("/v1/datasets/preview", **sent).status_code

    try:
        wait_for(lambda: preview(other) == 200)
        with held_upload(served, authorization=busy) as (caller, child):
            assert (preview(busy), preview(other)) == (503, 200)
            caller.close()
            wait_for(lambda: has_ended(child))
    finally:
        with engine.begin() as connection:
            connection.exec_driver_sql("DELETE FROM api_keys")
        engine.dispose()
        wait_for(lambda: served.client.get("/v1/datasets").is_success)


@pytest.mark.parametrize(
    ("death", "status", "words"),
    [(signal.SIGABRT, b"500", b"crashed"), (signal.SIGKILL, b"503", b"from outside, by SIGKILL")],
)
def test_a_reader_that_dies_does_not_end_the_service(served, death, status, words):
    with held_upload(served) as (caller, child):
        child.rlimit(psutil.RLIMIT_CORE, (0, 0))
        child.send_signal(death)
        reply = rest_of(caller)
    assert reply.split()[1] == status
    assert words in reply
    upload(served.client)


def test_a_request_is_stopped_at_its_memory_cap(served):
    before = served.process.memory_info().rss
    rows = gzip.compress((b"5.5," + b"x" * 1019 + b"\n") * 10_240, 1)
    inflating = gzip.compress(b"speed,note\n") + rows * 90
    found = problem(served.client.post("/v1/datasets", content=inflating))
    assert found["limit"] == "max_request_memory_bytes"
    assert "629 MB" in found["detail"]
    assert served.process.memory_info().rss - before < 50 * MB
    upload(served.client)


def test_files_with_heights_of_their_own_are_refused_before_they_are_joined(served):
    """Joined, their 800 channels would have 80 million cells."""
    stamps = (np.datetime64("2021-01-01T00:00") + np.arange(100_000) * 10).astype(str)
    rows = [stamp + f",{3 + n % 7}" * 21 for n, stamp in enumerate(stamps)]

    def file(n):
        names = ",".join(f"Speed {10 + 20 * n + level} m" for level in range(20))
        lines = [f"time,Speed 900 m,{names}", *rows[n * 2500 : (n + 1) * 2500]]
        return f"mast_{n}.csv.gz", gzip.compress("\n".join(lines).encode(), 1)

    before = served.process.memory_info().rss
    found = problem(served.client.post("/v1/datasets", content=bundle(map(file, range(40)))))
    assert (found["limit"], "empty cells" in found["detail"]) == ("max_unpacked_bytes", True)
    assert served.process.memory_info().rss - before < 100 * MB


def test_two_stray_dates_cost_no_more_than_two_readings(served):
    """A reading a second, and so nineteen billion time steps from the first to the last."""
    stamps = ["1700-01-02T00:00:00", *(np.datetime64("2021-03-01T00:00:00") + np.arange(500))]
    rows = (f"{t}Z,{2 + n % 9}\n" for n, t in enumerate([*stamps, "2299-12-30T00:00:00"]))
    dataset = upload(served.client, ("time,speed (m/s)\n" + "".join(rows)).encode())
    assert [x["month"] for x in dataset["quality"]["months"]] == ["1700-01", "2021-03", "2299-12"]
    source = {"dataset_id": dataset["id"]}
    years = fit(served.client, **source, methods=["justus"], group_by=["year"])["result"]["groups"]
    assert [(x["key"], x["summary"]["count"]) for x in years] == [(1700, 1), (2021, 500), (2299, 1)]
    thinning = source | {"scheme": "every_nth", "fractions": [0.5, 1e-8], "repeats": 4}
    before = peak_bytes(served)
    thinned = body(served.client.post("/v1/sampling-experiments", json=thinning), 201)["result"]
    assert [level["sample_size"] for level in thinned["levels"]] == [251, 0]
    assert peak_bytes(served) - before < 100 * MB


def test_sigterm_during_a_request_gives_a_503_and_one_log_line(served):
    """This ends the service, so it comes last."""
    body(served.client.get(served.readings))
    with (
        ask(served, "GET", served.readings) as download,
        ExitStack() as stack,
    ):
        download.recv(12)
        caller, child = stack.enter_context(held_upload(served, x_request_id="heavy"))
        light = ask(served, "POST", "/v1/datasets", wind_csv(), x_request_id="light")
        stack.enter_context(light)
        body(served.client.get("/health"))
        logged = len(served.output)
        served.process.terminate()
        replies = [rest_of(caller), rest_of(light)]
        wait_for(lambda: has_ended(child))
        assert served.process.wait(15) == 0
    for reply, request_id in zip(replies, ("heavy", "light"), strict=True):
        assert reply.startswith(b"HTTP/1.1 503")
        assert b"retry-after: 5" in reply
        assert b"is stopping" in reply
        assert [line["status"] for line in log_of(served, request_id)] == [503]
    assert {json.loads(line)["level"] for line in served.output[logged:].splitlines()} == {"info"}

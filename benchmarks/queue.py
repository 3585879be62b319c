"""A batch of station analyses through the queue, on one worker and on two.

Each station has ten years of hourly readings in whole knots and is fitted by every method. The
clock runs from the first request to the last result. Meanwhile a client asks for `/health` and
for a small fit, to show that busy workers do not hold up the API.
"""

import tempfile
import time
from collections.abc import Iterator

import httpx
import numpy as np

from benchmarks.harness import Row, knot_speeds, station_file
from tests.processes import Service

JOBS = 200
STATIONS = 20
READINGS = 87_600
QUEUED = {"Prefer": "respond-async"}
SMALL_FIT = {"speeds": knot_speeds(1000).tolist(), "methods": ["max_likelihood"]}


def measure() -> Iterator[Row]:
    files = [station_file(knot_speeds(READINGS, seed)) for seed in range(STATIONS)]
    seconds = {}
    for workers in (1, 2):
        with (
            tempfile.TemporaryDirectory() as data_dir,
            Service(data_dir=data_dir, workers=workers) as service,
        ):
            client = service.client
            ids = [_post(client, "/v1/datasets", content=file)["id"] for file in files]
            _run_batch(client, ids, jobs=STATIONS)
            seconds[workers], waits = _run_batch(client, ids, jobs=JOBS)
        yield Row(
            f"{JOBS} station analyses, {workers} worker{'s' * (workers > 1)}",
            f"{seconds[workers]:.1f} s ({JOBS / seconds[workers]:.1f}/s)",
        )
    yield Row("Two workers against one", f"{seconds[1] / seconds[2]:.2f}×")
    for name, times in zip(("/health", "A small fit"), np.transpose(waits), strict=True):
        middle, worst = 1e3 * np.median(times), 1e3 * times.max()
        yield Row(f"{name} while two workers are busy", f"p50 {middle:.0f} ms, max {worst:.0f} ms")


def _run_batch(client: httpx.Client, ids: list[str], jobs: int) -> tuple[float, list[list[float]]]:
    """The seconds that the batch took, and those of each pair of probes."""
    start, waits = time.perf_counter(), []
    requests = ({"dataset_id": ids[job % len(ids)]} for job in range(jobs))
    accepted = [_post(client, "/v1/fits", json=request, headers=QUEUED) for request in requests]
    for analysis in reversed(accepted):
        while (status := _status(client, analysis["id"])) in ("accepted", "running"):
            probes = client.get("/health"), client.post("/v1/fits", json=SMALL_FIT)
            waits.append([probe.raise_for_status().elapsed.total_seconds() for probe in probes])
            time.sleep(0.2)
        assert status == "successful"
    return time.perf_counter() - start, waits


def _status(client: httpx.Client, analysis_id: str) -> str:
    return client.get(f"/v1/analyses/{analysis_id}").json()["status"]


def _post(client: httpx.Client, path: str, **request: object) -> dict[str, str]:
    return client.post(path, **request).raise_for_status().json()

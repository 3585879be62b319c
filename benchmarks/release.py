"""Assessments and mixed load as whole requests, against the last release in the same run.

That release is taken from git, so this needs a checkout with its history.
"""

import io
import statistics
import subprocess
import tarfile
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from benchmarks.harness import (
    Row,
    continuous_speeds,
    knot_speeds,
    median_seconds,
    speedup,
    station_file,
)
from benchmarks.load import CLIENTS, Traffic
from tests.processes import HARMATTAN, Service

LAST_RELEASE = "b5e4ede"
TURBINES = [{"name": "vestas_v47", "hub_height_m": 55}]
TURNS, TURN_SECONDS = 3, 15


def released_command(folder: str, commit: str) -> tuple[str, ...]:
    """The `harmattan` command of that commit, on the libraries that are installed now."""
    archive = subprocess.check_output(["git", "archive", commit], cwd=Path(__file__).parents[1])
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(f"{folder}/release", filter="data")
    return ("env", f"PYTHONPATH={folder}/release/service", *HARMATTAN)


def measure() -> Iterator[Row]:
    with (
        tempfile.TemporaryDirectory() as folder,
        Service(data_dir=f"{folder}/new") as new,
        Service(command=released_command(folder, LAST_RELEASE), data_dir=f"{folder}/old") as old,
    ):
        assert old.client.get("/v1/regions").status_code == 404, "The release had no such route."
        records = {
            "a year in whole knots": knot_speeds(8760),
            "twenty years in whole knots": knot_speeds(),
            "twenty years of continuous speeds": continuous_speeds(),
        }
        for what, speeds in records.items():
            calls = [_assessing(service, station_file(speeds)) for service in (new, old)]
            yield speedup(
                f"An assessment of {what}", *median_seconds(*calls, rounds=11), "the release", 1
            )
        traffic = [Traffic(service.client) for service in (new, old)]
        turns = [
            [_seconds_each(*one) for one in zip((new, old), traffic, strict=True)]
            for _ in range(TURNS)
        ]
        ours, theirs = map(statistics.median, zip(*turns, strict=True))
        measured = f"{theirs / ours:.3g}× ({1 / ours:.0f} requests/s; the release {1 / theirs:.0f})"
        yield Row(f"Mixed load of {CLIENTS} clients", measured, "≥ 1.3×", theirs / ours >= 1.3)


def _assessing(service: Service, file: bytes) -> partial:
    dataset = service.client.post("/v1/datasets", content=file).raise_for_status().json()

    def assess(request: dict) -> None:
        assert service.client.post("/v1/assessments", json=request).status_code == 201

    return partial(assess, {"dataset_id": dataset["id"], "turbines": TURBINES})


def _seconds_each(service: Service, traffic: Traffic) -> float:
    """Of one turn. Its queued jobs are waited for, so that they do not slow the other's."""
    start = time.monotonic()
    with ThreadPoolExecutor(CLIENTS) as pool:
        runs = pool.map(partial(traffic.drive, until=start + TURN_SECONDS), range(CLIENTS))
        statuses = sum(runs, Counter())
    seconds = time.monotonic() - start
    assert all(200 <= status < 300 for status in statuses), statuses
    while service.client.get("/v1/analyses?status=accepted&limit=1").json()["items"]:
        time.sleep(0.5)
    return seconds / statuses.total()

"""The first and the second view of a report over HTTP, against release 0.1.0 in the same run.

That release is taken from git, so this needs a checkout with its history.
"""

import statistics
import tempfile
import time
from collections.abc import Iterator

import httpx

from benchmarks.harness import Row, speedup
from benchmarks.release import released_command
from tests.processes import Service

RELEASE = "d9b5a2a"
ROUNDS = 7
REQUESTS = {
    "an assessment": ("assessments", {"turbines": [{"name": "vestas_v47"}]}),
    "a fit by month and sector": ("fits", {"group_by": ["month", "sector"]}),
}


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        old_command = released_command(folder, RELEASE)
        with (
            Service(data_dir=f"{folder}/new") as new,
            Service(command=old_command, data_dir=f"{folder}/old") as old,
        ):
            assert old.client.get("/v1/warnings").status_code == 404, (
                "The release had no such route."
            )
            for what, (path, request) in REQUESTS.items():
                rounds = [
                    (*_views(new.client, path, request, 2), *_views(old.client, path, request, 1))
                    for _ in range(1 + ROUNDS)
                ]
                first, second, before = map(statistics.median, zip(*rounds[1:], strict=True))
                yield speedup(f"First view of {what}", first, before, "release 0.1.0", 1)
                yield speedup(f"Second view of {what}", second, first, "first view", 10)


def _views(client: httpx.Client, path: str, request: dict, count: int) -> list[float]:
    """The seconds of each view of a new analysis of the example."""
    dataset = client.post("/v1/datasets/example").raise_for_status().json()
    made = client.post(f"/v1/{path}", json=request | {"dataset_id": dataset["id"]})
    while made.raise_for_status().json()["status"] in ("accepted", "running"):
        time.sleep(0.2)
        made = client.get(f"/v1/analyses/{made.json()['id']}")
    taken = []
    for _ in range(count):
        start = time.perf_counter()
        client.get(f"/v1/analyses/{made.json()['id']}/report").raise_for_status()
        taken.append(time.perf_counter() - start)
    return taken

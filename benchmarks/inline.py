"""Throughput for a year of hourly speeds in the request, against FastAPI with scipy.

Both servers are one uvicorn process. They take turns under the same clients and the same bodies,
each of which holds a different year.
"""

import json
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import httpx
import numpy as np

from benchmarks.harness import Row, continuous_speeds, knot_speeds, median_seconds
from tests.processes import Background, Service

HOURS = 8760
REQUESTS = 48
TARGET = 1.5


def measure() -> Iterator[Row]:
    with (
        tempfile.TemporaryDirectory() as data_dir,
        Service(data_dir=data_dir) as service,
        Background(sys.executable, "-m", "benchmarks.inline_peer") as peer,
        httpx.Client(timeout=60, trust_env=False) as client,
    ):
        addresses = (service.url, peer.wait_for_output(r"ready at (\S+)\n")[1])
        seeds = range(REQUESTS)
        years = {
            "knots as 0.1 m/s": [knot_speeds(HOURS, seed).round(1) for seed in seeds],
            "continuous": [continuous_speeds(HOURS, seed) for seed in seeds],
        }
        for label, records in years.items():
            bodies = [_body(speeds) for speeds in records]
            for clients in (1, 8):
                turns = (partial(_post_all, client, a, bodies, clients) for a in addresses)
                ours, theirs = (REQUESTS / s for s in median_seconds(*turns, rounds=3))
                yield Row(
                    f"8,760 speeds inline and stored, {label}, {clients} at a time",
                    f"{ours / theirs:.3g}× ({ours:.0f}/s; FastAPI with scipy {theirs:.0f}/s)",
                    f"≥ {TARGET}×",
                    ours / theirs >= TARGET,
                )


def _body(speeds: np.ndarray) -> bytes:
    return json.dumps({"speeds": speeds.tolist(), "methods": ["max_likelihood"]}).encode()


def _post_all(client: httpx.Client, address: str, bodies: list[bytes], clients: int) -> None:
    def post(body: bytes) -> None:
        headers = {"content-type": "application/json"}
        client.post(f"{address}/v1/fits", content=body, headers=headers).raise_for_status()

    with ThreadPoolExecutor(clients) as pool:
        list(pool.map(post, bodies))

"""The time from `./run` to the first 200 from `/health`, once the packages are installed."""

import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.harness import Row
from tests.processes import Service

RUN = Path(__file__).parents[1] / "run"
RESTARTS = 5
TARGET_SECONDS = 3


def measure() -> Iterator[Row]:
    subprocess.run([RUN, "--version"], check=True, capture_output=True)
    with tempfile.TemporaryDirectory() as data_dir:
        first, *later = (_seconds_until_ready(data_dir) for _ in range(1 + RESTARTS))
    yield Row("./run on a new data folder", f"{first:.1f} s")
    usual = statistics.median(later)
    measured = f"{usual:.1f} s (slowest of {RESTARTS}: {max(later):.1f} s)"
    yield Row("A second ./run", measured, f"≤ {TARGET_SECONDS} s", usual <= TARGET_SECONDS)


def _seconds_until_ready(data_dir: str) -> float:
    start = time.perf_counter()
    with Service(command=[RUN], data_dir=data_dir) as service:
        service.client.get("/health").raise_for_status()
        return time.perf_counter() - start

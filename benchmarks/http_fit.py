"""A whole request for the 13 classic methods on a stored dataset, against one scipy fit."""

import tempfile
from collections.abc import Iterator

import numpy as np
from scipy.stats import weibull_min

from benchmarks.harness import Row, continuous_speeds, knot_speeds, median_seconds, speedup
from tests.api.test_fits import CLASSIC
from tests.processes import Service


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as data_dir, Service(data_dir=data_dir) as service:
        yield _compare(service, "whole knots", knot_speeds())
        yield _compare(service, "continuous", continuous_speeds())


def _compare(service: Service, label: str, speeds: np.ndarray) -> Row:
    stored = service.client.post("/v1/datasets", content=_station_file(speeds)).raise_for_status()
    request = {"dataset_id": stored.json()["id"], "methods": CLASSIC}

    def ask() -> None:
        analysis = service.client.post("/v1/fits", json=request).raise_for_status().json()
        assert len(analysis["result"]["fits"]) == len(CLASSIC)

    moving = speeds[speeds > 0]
    ours, peer = median_seconds(ask, lambda: weibull_min.fit(moving, floc=0), rounds=11)
    return speedup(f"HTTP, 13 methods, stored, {label}", ours, peer, "one scipy fit", at_least=4)


def _station_file(speeds: np.ndarray) -> bytes:
    """With times and directions, as a real record has, so that they too are loaded."""
    times = np.datetime64("2000-01-01T00:00") + np.arange(len(speeds)).astype("timedelta64[h]")
    directions = 10 * np.random.default_rng(1).integers(1, 37, len(speeds))
    rows = zip(times.astype(str), speeds.tolist(), directions.tolist(), strict=True)
    return "\n".join(["time,speed (m/s),direction", *(f"{t},{v},{d}" for t, v, d in rows)]).encode()

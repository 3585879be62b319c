"""An hourly year against its own assessment, over HTTP; and the memory of a streamed record."""

import tempfile
import tracemalloc
from collections.abc import Iterator
from functools import partial

import numpy as np

import harmattan
from benchmarks.harness import KNOT, Row, median_seconds, station_file
from benchmarks.simulated import hourly_wind
from harmattan.exports.hourly import write_hourly
from tests.processes import Service

_YEAR = 8766
_TURBINES = [{"name": "vestas_v47"}]


def _station(years: float) -> bytes:
    speeds = hourly_wind(2.0, 6.0, round(years * _YEAR), np.random.default_rng(1))
    return station_file(((speeds / KNOT).round() * KNOT).round(2))


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as data_dir, Service(data_dir=data_dir) as service:

        def post(path: str, **request: object) -> str:
            return service.client.post(path, **request).raise_for_status().json()["id"]

        def get(analysis: str, period: str) -> None:
            address = f"/v1/analyses/{analysis}/hourly?period={period}"
            service.client.get(address).raise_for_status()

        long, short = (post("/v1/datasets", content=_station(years)) for years in (20, 0.5))
        for what, source in [
            ("twenty years", {"dataset_id": long}),
            (
                "half a year and that reference",
                {"dataset_id": short, "long_term": {"reference_id": long}},
            ),
        ]:
            assess = partial(post, "/v1/assessments", json=source | {"turbines": _TURBINES})
            asks = (partial(get, assess(), period) for period in ("year", "record"))
            whole, year, record = median_seconds(assess, *asks)
            measured = (
                f"{year / whole:.2f}× its assessment ({1e3 * year:.0f} ms; {1e3 * whole:.0f} ms)"
            )
            yield Row(f"An hourly year from {what}", measured, "≤ 2×", year <= 2 * whole)
            yield Row("… and period=record", f"{1e3 * record:.0f} ms")

    (few, short_mb), (many, long_mb) = map(_streamed, (10, 100))
    measured = f"{few:.1f} MB for a file of {short_mb:.0f} MB; {many:.1f} MB for {long_mb:.0f} MB"
    yield Row("Allocated while period=record streams", measured, "not growing", many < 1.5 * few)


def _streamed(years: int) -> tuple[float, float]:
    """The peak beyond the loaded record's hours, and the size of the file, in megabytes."""
    result = harmattan.assess(harmattan.read(_station(years)), turbines=_TURBINES)
    pieces = write_hourly(result._hours(0, {"period": "record"}), "csv")
    size = len(next(pieces))
    tracemalloc.start()
    size += sum(map(len, pieces))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6, size / 1e6

"""A grid taken in and mapped over HTTP, beside plain numpy on its file and atlite on its cutout.

The grid is made up, with u and v at 10 and 100 m every hour, stored as Copernicus stores ERA5.
Further periods are the same values at other times. atlite's ten years are one year's cutout
converted ten times. Processor time is that of all the service's processes and its database.
"""

import shutil
import statistics
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import atlite
import netCDF4
import numpy as np
import psutil
import xarray
from scipy.signal import lfilter

from benchmarks.harness import Row
from harmattan.analyses.assessment.turbine_request import TurbineChoice
from tests.api.live import body
from tests.processes import Service

SIDE, WIDE_SIDE, HOURS, YEARS = 40, 126, 8760, 10
TURBINE = {"name": "vestas_v47", "hub_height_m": 55}
CURVE = TurbineChoice(**TURBINE).curve
_START = np.datetime64("2001-01-01T00", "s")
_SAMPLING = threading.Event()
"""While it is set, a second thread reads the memory, and its time is not counted."""


@dataclass(frozen=True)
class Cost:
    seconds: float
    processor_s: float

    def beside(self, peer: "Cost", name: str, *, faster: bool = False) -> tuple[float, str]:
        wall, used = (
            (theirs / ours if faster else ours / theirs)
            for ours, theirs in ((self.seconds, peer.seconds), (self.processor_s, peer.processor_s))
        )
        return wall, (
            f"{wall:.3g}× ({self.seconds:.2f} s; {name} {peer.seconds:.2f} s); in processor time "
            f"{used:.3g}× ({self.processor_s:.2f} s; {peer.processor_s:.2f} s)"
        )


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as name, Service(data_dir=Path(name, "data")) as service:
        path, cost = Path(name, "grid.nc"), partial(_cost, service)
        _atlas(service, _upload(service, _write(path, 4, 48)))
        for chunks, layout in ((1, "a chunk an hour"), (HOURS, "one chunk a variable")):
            _write(path, SIDE, HOURS, chunks)
            [numpy] = cost(partial(_numpy_map, path), rounds=3)
            with _memory(service) as peak:
                [first] = cost(lambda: _atlas(service, _upload(service, path)), rounds=3)
            ratio, words = first.beside(numpy, "numpy")
            yield Row(f"upload and first atlas, {layout}", words, "≤ 3×", ratio <= 3)
            grown = (max(peak) - peak[0]) / 1e6
            yield Row(f"memory it adds, {layout}", f"{grown:.0f} MB", "< 500 MB", grown < 500)

        cutout, year = _cutout(path), _upload(service, path)
        decade = _in_parts(service, path, YEARS, HOURS)
        once, of_year, of_decade = cost(
            partial(_atlite_map, cutout), *(partial(_atlas, service, r) for r in (year, decade))
        )
        [tenfold] = cost(lambda: [_atlite_map(cutout) for _ in range(YEARS)], rounds=1)
        for period, ours, theirs, least in (
            ("one year", of_year, once, 3),
            ("ten years", of_decade, tenfold, 30),
        ):
            ratio, words = ours.beside(theirs, "atlite", faster=True)
            yield Row(f"a further atlas of {period}", words, f"≥ {least}×", ratio >= least)
        ratio, words = of_decade.beside(of_year, "one year")
        yield Row("an atlas of ten years, against one", words, "≤ 1.25×", ratio <= 1.25)

        yield from _growth(service, path)


def _growth(service: Service, path: Path) -> Iterator[Row]:
    """A year of the wider grid is too large for one body, so both come a month at a time."""
    with _memory(service) as peak:
        small, wide = (_by_months(service, path, side) for side in (SIDE, WIDE_SIDE))
    for what, ours, theirs in zip(("twelve uploads", "an atlas"), wide, small, strict=True):
        ratio, words = ours.beside(theirs, "40 × 40")
        yield Row(f"{what} at ten times the cells", words, "≤ 12×", ratio <= 12)
    most = max(peak) / 1e6
    yield Row("the service's memory then, in all", f"{most:.0f} MB", "< 1,000 MB", most < 1000)


def _by_months(service: Service, path: Path, side: int) -> list[Cost]:
    """Of taking in a year, and of an atlas of it."""
    made: list[str] = []
    _write(path, side, hours := HOURS // 12, hours)
    intake = _cost(service, lambda: made.append(_in_parts(service, path, 12, hours)), rounds=1)
    return intake + _cost(service, partial(_atlas, service, made[0]), rounds=3)


def _write(path: Path, side: int, hours: int, hours_in_chunk: int = 1) -> Path:
    rng, shape = np.random.default_rng(1), (hours, side, side)
    axes = {
        "valid_time": _START.astype(float) + 3600 * np.arange(hours),
        "latitude": 20 - 0.25 * np.arange(side),
        "longitude": -18 + 0.25 * np.arange(side),
    }
    with netCDF4.Dataset(path, "w") as file:
        for name, axis in axes.items():
            file.createDimension(name, len(axis))
            file.createVariable(name, "f8", name)[:] = axis
        file["valid_time"].units = "seconds since 1970-01-01"
        for component in "uv":
            weather = lfilter([0.3], [1, -0.954], rng.standard_normal(shape, "f4"), axis=0)
            aloft = rng.uniform(3, 5, shape[1:]) * (0.6 + weather)
            for height, wind in ((100, aloft), (10, aloft * rng.uniform(0.6, 0.8, shape[1:]))):
                packing: dict[str, Any] = {"chunksizes": (hours_in_chunk, side, side)}
                packing |= {"compression": "zlib", "complevel": 1}
                variable = file.createVariable(f"{component}{height}", "f4", [*axes], **packing)
                variable.units = "m s**-1"
                variable[:] = np.round(1024 * wind) / 1024
    return path


def _speeds(path: Path) -> list[Any]:
    with netCDF4.Dataset(path) as file:
        file.set_auto_mask(False)
        return [np.hypot(file[f"u{height}"][:], file[f"v{height}"][:]) for height in (10, 100)]


def _numpy_map(path: Path) -> object:
    low, high = _speeds(path)
    exponent = np.log10(high.mean(axis=0) / low.mean(axis=0))
    return CURVE.at(high * (TURBINE["hub_height_m"] / 100) ** exponent).mean(axis=0)


def _cutout(path: Path) -> Path:
    high, axis = _speeds(path)[1], 0.25 * np.arange(SIDE)
    fields = {"wnd100m": high, "roughness": np.full_like(high, 0.07)}
    times = (_START + np.arange(HOURS).astype("m8[h]")).astype("M8[ns]")
    xarray.Dataset(
        {
            name: (("time", "y", "x"), values, {"feature": "wind"})
            for name, values in fields.items()
        },
        {"time": times, "y": axis, "x": axis, "lat": ("y", axis), "lon": ("x", axis)},
        {"module": "era5", "prepared_features": ["wind"]},
    ).to_netcdf(cutout := path.with_name("cutout.nc"))
    return cutout


def _atlite_map(cutout: Path) -> object:
    power = CURVE.power_kw / 1000
    turbine = {"V": CURVE.speeds, "POW": power, "P": power.max(), "hub_height": 55}
    return atlite.Cutout(cutout).wind(turbine, add_cutout_windspeed=True, aggregate_time="mean")


def _upload(service: Service, path: Path, to: str = "/v1/regions") -> str:
    with path.open("rb") as file:
        pieces = iter(partial(file.read, 2**20), b"")
        sent = service.client.post(to, content=pieces, headers={"Prefer": "respond-async"})
    return _ended(service, sent)


def _in_parts(service: Service, path: Path, count: int, hours: int) -> str:
    """A region of the file, and of the same at later times."""
    region, later = _upload(service, path), shutil.copy(path, path.with_name("later.nc"))
    for _ in range(count - 1):
        with netCDF4.Dataset(later, "a") as file:
            file["valid_time"][:] += 3600 * hours
        _upload(service, Path(later), f"/v1/regions/{region}/files")
    return region


def _atlas(service: Service, region: str) -> str:
    request = {"region_id": region, "turbine": TURBINE}
    return _ended(service, service.client.post("/v1/atlases", json=request))


def _ended(service: Service, response: Any) -> str:
    assert response.is_success, response.text
    state, address = response.json(), response.headers["location"]
    while state["status"] in ("accepted", "running"):
        time.sleep(0.1)
        state = body(service.client.get(address))
    assert state["status"] == "successful", state
    return str(state["id"])


def _cost(service: Service, *calls: Callable[[], object], rounds: int = 7) -> list[Cost]:
    """The medians. The calls take turns, so noise hits all alike."""

    def processor_s() -> float:
        used = time.thread_time() if _SAMPLING.is_set() else time.process_time()
        for process in service.family():
            with suppress(psutil.NoSuchProcess):
                used += sum(process.cpu_times()[:4])
        return used

    taken: list[list[Any]] = [[] for _ in calls]
    for _ in range(rounds):
        for call, times in zip(calls, taken, strict=True):
            used, start = processor_s(), time.perf_counter()
            call()
            times.append((time.perf_counter() - start, processor_s() - used))
    return [Cost(*map(statistics.median, zip(*times, strict=True))) for times in taken]


@contextmanager
def _memory(service: Service) -> Iterator[list[int]]:
    """The resident bytes of the service's own processes, at first and then all along."""

    def resident() -> int:
        total = 0
        for process in service.family():
            with suppress(psutil.NoSuchProcess):
                total += process.memory_info().rss * (process.name() != "postgres")
        return total

    def watch() -> None:
        while _SAMPLING.is_set():
            samples.append(resident())
            time.sleep(0.05)

    samples, thread = [resident()], threading.Thread(target=watch)
    _SAMPLING.set()
    thread.start()
    try:
        yield samples
    finally:
        _SAMPLING.clear()
        thread.join()

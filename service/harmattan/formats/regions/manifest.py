"""What is kept of a grid beside its blobs, and how its values are held as 16-bit integers.

This is stored: add fields with defaults, and change neither a scale nor the size of a tile.
"""

from collections.abc import Iterable
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel

from harmattan.wind.arrays import Ints, quietly
from harmattan.wind.observations import WindOrigin
from harmattan.wind.records.record import MAX_SPEED
from harmattan.wind.records.timeline import find_timeline
from harmattan.wind.site.shear import layer_heights

TILE_CELLS = 64
MISSING = -32768

Name = Literal[
    "eastward_wind", "northward_wind", "wind_speed", "wind_from_direction", "air_temperature",
    "surface_air_pressure", "dew_point_temperature", "relative_humidity",
]  # fmt: skip
WINDS = ("eastward_wind", "northward_wind", "wind_speed")

# The unit, the value of the integer 0, the integers in one unit, and the range of real values.
_SCALES: dict[Name, tuple[str, float, float, float, float]] = {
    "eastward_wind": ("m/s", 0, 400, -MAX_SPEED, MAX_SPEED),
    "northward_wind": ("m/s", 0, 400, -MAX_SPEED, MAX_SPEED),
    "wind_speed": ("m/s", 0, 400, 0, MAX_SPEED),
    "wind_from_direction": ("deg", 0, 50, 0, 360),
    "air_temperature": ("K", 270, 100, 180, 335),
    "dew_point_temperature": ("K", 270, 100, 180, 335),
    "surface_air_pressure": ("Pa", 80_000, 0.5, 45_000, 110_000),
    "relative_humidity": ("%", 0, 100, 0.5, 110),
}

Runs = list[tuple[int, int, int]]
"""Times as runs of even steps: the first in seconds since 1970, the step and the count."""


class Series(BaseModel, frozen=True):
    """One quantity at one height, by its name in the CF conventions."""

    name: Name
    height_m: float | None

    @property
    def label(self) -> str:
        at = f" at {self.height_m:g} m" if self.height_m else ""
        return f"{self.name}{at} ({_SCALES[self.name][0]})"

    def integers(self, values: NDArray[Any]) -> NDArray[np.int16]:
        _, zero, per_unit, low, high = _SCALES[self.name]
        is_real = (values >= low) & (values <= high)
        with quietly():
            scaled = (values - zero if zero else values) * per_unit
        scaled[~is_real] = MISSING
        integers: NDArray[np.int16] = np.rint(scaled, out=scaled).astype(np.int16)
        return integers

    def values(self, integers: NDArray[np.int16], dtype: str) -> NDArray[Any]:
        _, zero, per_unit, _, _ = _SCALES[self.name]
        values: NDArray[Any] = np.divide(integers, per_unit, dtype=dtype)
        values[integers == MISSING] = np.nan
        return values + zero if zero else values


class Span(BaseModel):
    """Some times of every cell. The blob of each tile is `{name}/{number}`."""

    name: str
    times: Runs


class GridManifest(BaseModel):
    """The blobs under `tables` are each tile's tables, by number, and `cells`."""

    format: str
    latitudes: list[float]
    longitudes: list[float]
    series: list[Series]
    level_m: float | None
    """The height that the file states for the wind of a cell's record."""
    height_m: float | None
    elevation_m: float | None
    timezone: str | None
    wind_origin: WindOrigin
    unit_assumed: bool
    spans: list[Span] = []
    tables: str | None = None

    @property
    def cell_count(self) -> int:
        return len(self.latitudes) * len(self.longitudes)

    @property
    def tile_count(self) -> int:
        return -(-self.cell_count // TILE_CELLS)

    @property
    def heights_m(self) -> list[float]:
        return sorted({s.height_m for s in self.series if s.name in WINDS and s.height_m})

    @property
    def layer_m(self) -> tuple[float, float] | None:
        return layer_heights(self.heights_m) if self.heights_m else None

    def seconds(self) -> Ints:
        return np.sort(seconds_of(run for span in self.spans for run in span.times))

    def has_vector_means(self) -> bool:
        if Series(name="wind_speed", height_m=self.level_m) in self.series:
            return False
        timeline = find_timeline(self.seconds().view("M8[s]"))
        return timeline is not None and timeline.averaged

    def find(self, name: Name) -> Series | None:
        return next((series for series in self.series if series.name == name), None)


def runs_of(seconds: Ints) -> Runs:
    steps = np.diff(seconds, append=seconds[-1:])
    starts = np.flatnonzero(np.diff(steps, prepend=-1))
    counts = np.diff(starts, append=len(seconds))
    return list(zip(*(x.tolist() for x in (seconds[starts], steps[starts], counts)), strict=True))


def seconds_of(runs: Iterable[tuple[int, int, int]]) -> Ints:
    parts = (first + step * np.arange(count) for first, step, count in runs)
    return np.concatenate([np.empty(0, np.int64), *parts])

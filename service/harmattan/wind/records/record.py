"""What was measured: a record of readings or a ready-made histogram, and where."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from harmattan.wind.arrays import Floats, Ints, Mask, Times
from harmattan.wind.records.timeline import Timeline, find_timeline

MAX_SPEED = 75.0
"""No mean wind at a station is faster, so a higher value is a fault or a missing-value code."""
USUAL_HEIGHT_M = 10.0
"""The standard for an anemometer, and what is assumed where its height is unknown."""
SITE_BOUNDS = {
    "height_m": (0, 1000),
    "latitude": (-90, 90),
    "longitude": (-180, 180),
    "elevation_m": (-500, 9000),
}
"""Both ends are possible, but for a height of 0."""


@dataclass(frozen=True)
class Record:
    """Valid readings in time order. Every array has one entry per reading.

    `times` are UTC instants as datetime64[s]; `utc_offsets_s` turns them into the local clock.
    `directions` are degrees from north in [0, 360). `humidities` are relative, from 0 to 1. In
    directions and in the air, NaN means unknown. A typical year is stitched from months of
    different years.

    `weights` say how much of the climate each reading stands for, with a mean of 1. They are worked
    out for an analysis and never stored. None means that all count alike.
    """

    speeds: Floats
    times: Times | None = None
    utc_offsets_s: Ints | None = None
    directions: Floats | None = None
    temperatures_k: Floats | None = None
    pressures_pa: Floats | None = None
    typical_year: bool = False
    humidities: Floats | None = None
    weights: Floats | None = None
    stated_step_s: int | None = None
    """The time step, where the user has given it."""

    def __len__(self) -> int:
        return len(self.speeds)

    @cached_property
    def timeline(self) -> Timeline | None:
        return None if self.times is None else find_timeline(self.times, self.stated_step_s)

    @property
    def weights_or_ones(self) -> Floats:
        return np.ones(len(self)) if self.weights is None else self.weights

    @property
    def step_s(self) -> int:
        """The usual interval between readings; 0 where there is none."""
        return 0 if self.timeline is None else self.timeline.steps[0]

    def clock_times(self) -> Times | None:
        """Times on the local clock, which is the one that months and hours of the day follow."""
        if self.times is None or self.utc_offsets_s is None:
            return self.times
        return np.asarray(self.times + self.utc_offsets_s.astype("timedelta64[s]"))

    def select(self, rows: Mask | Ints | slice) -> Self:
        """The same record with only these readings."""
        columns: dict[str, Any] = {
            name: column[rows]
            for name, column in vars(self).items()
            if isinstance(column, np.ndarray)
        }
        if self.weights is not None and columns["weights"].any():
            columns["weights"] = columns["weights"] / columns["weights"].mean()
        return replace(self, **columns)

    def weighted(self, weights: Floats | None) -> Self:
        """The same readings under these weights, brought to a mean of 1."""
        other = replace(self, weights=None if weights is None else weights / weights.mean())
        if "timeline" in vars(self):
            vars(other)["timeline"] = self.timeline
        return other


@dataclass(frozen=True)
class Histogram:
    """Counts or shares of time between speed `edges`, where the readings themselves are gone.

    `sector_counts` (sectors × bins) splits `counts` by direction. Its first sector is centred
    `sector_offset_deg` clockwise from north.
    """

    edges: Floats
    counts: Floats
    sector_counts: Floats | None = None
    sector_offset_deg: float = 0.0


@dataclass(frozen=True)
class Site:
    """Where the anemometer stands. `height_m` is above ground, `elevation_m` above the sea."""

    height_m: float | None = None
    latitude: float | None = None
    longitude: float | None = None
    elevation_m: float | None = None

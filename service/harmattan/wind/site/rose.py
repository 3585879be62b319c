"""Where the wind comes from. Calms and unknown directions are in no sector."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from harmattan.wind.arrays import Floats, Ints, quietly
from harmattan.wind.records.record import Histogram, Record
from harmattan.wind.site.sectors import CALM, sector_centres, sector_labels


@dataclass(frozen=True)
class Rose:
    """`frequencies` and the two fractions sum to 1. `energy_shares` are of the whole record."""

    centres_deg: Floats
    frequencies: Floats
    energy_shares: Floats
    calm_fraction: float
    unknown_direction_fraction: float

    @property
    def prevailing_direction_deg(self) -> float | None:
        """The centre of the most frequent sector; of equals, the one with more energy."""
        return self._leader(self.frequencies, self.energy_shares)

    @property
    def max_energy_direction_deg(self) -> float | None:
        """The centre of the sector that brings the most energy."""
        return self._leader(self.energy_shares, self.frequencies)

    def _leader(self, shares: Floats, tie_break: Floats) -> float | None:
        if not self.frequencies.any():
            return None
        return float(self.centres_deg[np.lexsort((-tie_break, -shares))[0]])


def wind_rose(
    speeds: ArrayLike,
    directions: ArrayLike,
    sectors: int = 12,
    offset_deg: float = 0.0,
    calm_threshold: float = 0.0,
    weights: Floats | None = None,
) -> Rose:
    """The rose of at least one reading. NaN is an unknown direction."""
    speeds, directions = np.asarray(speeds, np.float64), np.asarray(directions, np.float64)
    labels = sector_labels(speeds, directions, sectors, offset_deg, calm_threshold)
    return rose_of_labels(speeds, labels, sector_centres(sectors, offset_deg), weights)


def rose_of_labels(
    speeds: Floats, labels: Ints, centres_deg: Floats, weights: Floats | None
) -> Rose:
    """The same, from the `sector_labels` of the readings."""
    slots, size = labels - CALM, len(centres_deg) - CALM
    cubes = speeds * speeds * speeds
    time = np.bincount(slots, weights, size).astype(np.float64)
    energy = np.bincount(slots, cubes if weights is None else weights * cubes, size)
    time /= time.sum()
    calm, unknown = time[:2].tolist()
    shares = np.asarray(energy[2:] / (energy.sum() or 1), np.float64)
    return Rose(centres_deg, time[2:], shares, calm, unknown)


def rose_of(
    wind: Record | Histogram,
    sectors: int = 12,
    offset_deg: float = 0.0,
    calm_threshold: float = 0.0,
) -> Rose | None:
    """None where the source has no directions. A histogram keeps its own sectors."""
    if isinstance(wind, Record):
        if wind.directions is None or not len(wind):
            return None
        return wind_rose(
            wind.speeds, wind.directions, sectors, offset_deg, calm_threshold, wind.weights
        )
    if wind.sector_counts is None:
        return None
    sectors, offset_deg = len(wind.sector_counts), wind.sector_offset_deg
    speeds, directions = np.meshgrid(
        (wind.edges[:-1] + wind.edges[1:]) / 2, sector_centres(sectors, offset_deg)
    )
    counts = wind.sector_counts.ravel()
    return wind_rose(
        speeds.ravel(), directions.ravel(), sectors, offset_deg, calm_threshold, counts
    )


def mean_directions(
    directions: Floats, labels: Ints, groups: int, weights: Floats | None = None
) -> tuple[Floats, Floats]:
    """Each group's mean of unit vectors: its bearing, and its length from 0 to 1.

    The bearing is NaN where the directions cancel, and both are where none is known.
    """
    known = np.isfinite(directions) & (labels >= 0)
    degrees, labels = directions[known], labels[known]
    weights = np.ones(len(degrees)) if weights is None else weights[known]
    if np.array_equal(whole := degrees.astype(np.int64), degrees):
        # Most vanes report whole degrees, and a table of those spares a sine for each reading.
        weights = np.bincount(361 * labels + whole, weights, 361 * groups).astype(np.float64)
        labels, degrees = np.arange(groups).repeat(361), np.tile(np.arange(361.0), groups)
    angles = np.radians(degrees)
    east, north = (np.bincount(labels, weights * part(angles), groups) for part in (np.sin, np.cos))
    with quietly():
        length = np.minimum(np.hypot(east, north) / np.bincount(labels, weights, groups), 1)
    # Rounded first, so that a hair west of north is 0 and not 360.
    bearing = np.degrees(np.arctan2(east, north)).round(6) % 360
    return np.where(length > 1e-9, bearing, np.nan), length

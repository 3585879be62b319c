"""Ways to predict a speed for every hour of the reference."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.long_term.hours import DAY, SECTORS
from harmattan.wind.long_term.pairing import Pairing
from harmattan.wind.records.calendar import months
from harmattan.wind.records.record import Record

_FEWEST_IN_SECTOR = 50
"""Shared slots. A sector with fewer takes the line of all directions."""
_NEWTON_STEPS = 4
_MONTHS_OF_DOUBT = 1.0
"""A calendar month's own departure from the lines is believed by n/(n + this), from n months."""


@dataclass(frozen=True)
class _Points:
    """Every reading that has a reference (y) against that reference (x)."""

    x: Floats
    y: Floats
    weights: Floats

    def mean(self, values: Floats) -> float:
        return float(self.weights @ values / self.weights.sum())

    def covariance(self, a: Floats, b: Floats) -> float:
        return self.mean((a - self.mean(a)) * (b - self.mean(b)))

    def line(self, slope: float, x: Floats) -> Floats:
        return self.mean(self.y) + slope * (x - self.mean(self.x))

    def scatter(self, residuals: Floats, count: int, random: np.random.Generator) -> Floats:
        """Evenly spaced draws, so that each residual is used as often as its weight asks."""
        marks = (np.arange(count) + 0.5) / count * self.weights.sum()
        return random.permutation(residuals[np.searchsorted(self.weights.cumsum(), marks)])

    def over_variance_of_x(self, value: float) -> float:
        variance = self.covariance(self.x, self.x)
        return value / variance if variance > 1e-12 else 0.0


def _shared_readings(pairing: Pairing) -> tuple[Ints, Ints]:
    """Their rows in the record, and in the reference."""
    readings = np.flatnonzero(pairing.shared[pairing.slot_of])
    return readings, pairing.slot_rows[pairing.slot_of[readings]]


def _points(pairing: Pairing, readings: Ints, rows: Ints) -> _Points:
    speeds = pairing.record.speeds
    return _Points(pairing.reference.speeds[rows], speeds[readings], pairing.weights[readings])


def _not_negative(speeds: Floats) -> Floats:
    """Cutting off at zero alone would raise the mean, so all are lowered until it is as before."""
    mean, shift = speeds.mean(), 0.0
    if mean <= 0:
        return np.zeros(len(speeds))
    for _ in range(_NEWTON_STEPS):
        shift += (np.maximum(speeds - shift, 0).mean() - mean) / (speeds > shift).mean()
    return np.maximum(speeds - max(shift, 0), 0)


def variance_ratio(pairing: Pairing) -> Floats:
    """y = ȳ + (σy/σx)(x − x̄): one line for all directions, which keeps mean and variance.

    σy is of means over the reference's step. What the readings vary within it is added as scatter.
    """
    readings, rows = _shared_readings(pairing)
    points, x = _points(pairing, readings, rows), pairing.reference.speeds[pairing.long_term_rows]
    step = np.unique(pairing.reference.begins[rows], return_inverse=True)[1]
    y = (np.bincount(step, points.weights * points.y) / np.bincount(step, points.weights))[step]
    speeds = points.line(np.sqrt(points.over_variance_of_x(points.covariance(y, y))), x)
    if step.max() + 1 < len(step):
        speeds += points.scatter(points.y - y, len(x), np.random.default_rng(0))
    return _not_negative(speeds)


def _sector_lines(pairing: Pairing, wanted: Ints) -> Iterator[tuple[Ints, _Points, Floats, Floats]]:
    """For each sector: its places among the `wanted` rows of the reference, its points, its
    least-squares line at those rows, and the points' residuals."""
    readings, rows = _shared_readings(pairing)
    sectors, of_wanted = pairing.reference.sectors[rows], pairing.reference.sectors[wanted]
    slots = np.bincount(pairing.reference.sectors[pairing.shared_rows], minlength=SECTORS + 1)
    for sector in np.flatnonzero(np.bincount(of_wanted)):
        own = sectors == sector if slots[sector] >= _FEWEST_IN_SECTOR else slice(None)
        points = _points(pairing, readings[own], rows[own])
        places = np.flatnonzero(of_wanted == sector)
        slope = points.over_variance_of_x(points.covariance(points.x, points.y))
        line = points.line(slope, pairing.reference.speeds[wanted[places]])
        yield places, points, line, points.y - points.line(slope, points.x)


def linear_regression(pairing: Pairing) -> Floats:
    """A least-squares line in each sector, plus scatter drawn from that sector's residuals.

    Without the scatter a third of the power would be lost. The draws are the same every time.
    """
    predicted, random = np.empty(len(pairing.long_term_rows)), np.random.default_rng(0)
    for places, points, line, residuals in _sector_lines(pairing, pairing.long_term_rows):
        predicted[places] = _not_negative(line + points.scatter(residuals, len(places), random))
    return predicted


def windiness(pairing: Pairing) -> Floats:
    """A figure for each hour of the long term that ranks it as the site's wind would.

    It is the sectors' lines, plus a part of what they miss in that calendar month, plus what they
    miss on one of the measured days. Those days come round in their order and keep their hours, so
    the site's daily cycle and the length of its spells survive.
    """
    shared, wanted = pairing.shared_rows, pairing.long_term_rows
    lines = np.empty(len(shared) + len(wanted))
    for places, _, line, _ in _sector_lines(pairing, np.r_[shared, wanted]):
        lines[places] = line
    missed = pairing.slot_means(pairing.record.speeds)[pairing.shared] - lines[: len(shared)]

    hours, later = pairing.reference.hours[shared], pairing.reference.hours[wanted]
    month = months(pairing.reference.times(shared))
    counts, sums = (np.bincount(month, of, 13) for of in (None, missed))
    days, day = np.unique(hours // DAY, return_inverse=True)
    slots_a_month = 30 * len(shared) / len(days) / max(1, pairing.hours_per_slot / DAY)
    of_month = sums / (counts + _MONTHS_OF_DOUBT * slots_a_month)
    missed -= (sums / counts.clip(1))[month]

    columns = DAY if pairing.hours_per_slot == 1 else 1
    usual = np.bincount(hours % columns, missed, columns)
    table = np.tile(usual / np.bincount(hours % columns, None, columns).clip(1), (len(days), 1))
    table[day, hours % columns] = missed
    of_day = table[(later // DAY - days[0]) % len(days), later % columns]
    return np.asarray(lines[len(shared) :] + of_month[months(pairing.long_term_times)] + of_day)


PREDICTORS: dict[str, Callable[[Pairing], Floats]] = {
    "variance_ratio": variance_ratio,
    "linear_regression": linear_regression,
}


def predicted_record(pairing: Pairing, speeds: Floats) -> Record:
    """These speeds on the long term's hours.

    Directions are the reference's, turned by the mean veer of their sector.
    """
    offsets = pairing.record.utc_offsets_s
    return Record(
        speeds,
        pairing.long_term_times,
        None if offsets is None else np.full(len(speeds), offsets.min()),
        _veered(pairing),
        weights=pairing.long_term_weights,
    )


def _veered(pairing: Pairing) -> Floats | None:
    directions = pairing.reference.directions[pairing.long_term_rows]
    if np.isnan(directions).all():
        return None
    if pairing.record.directions is None:
        return directions
    readings, rows = _shared_readings(pairing)
    veers = np.radians(pairing.record.directions[readings] - pairing.reference.directions[rows])
    sectors, speeds = pairing.reference.sectors[rows], pairing.record.speeds[readings]
    sine, cosine = (
        np.bincount(sectors, np.nan_to_num(speeds * part(veers)), SECTORS + 1)
        for part in (np.sin, np.cos)
    )
    turn = np.degrees(np.arctan2(sine, cosine))[pairing.reference.sectors[pairing.long_term_rows]]
    return np.asarray((directions + turn).round(6) % 360)

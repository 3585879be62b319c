"""How far a figure may lie from the long-term one, as one sigma of its logarithm.

The constants are fitted to real pairs of records by `./run bench long_term`.
"""

from collections.abc import Callable
from dataclasses import astuple, dataclass, replace

import numpy as np

from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.long_term.hours import DAY, HOUR_S, YEAR
from harmattan.wind.long_term.reweighting import Reweighting
from harmattan.wind.records import calendar
from harmattan.wind.records.calendar import epoch_seconds
from harmattan.wind.records.record import Record

SpeedFigure = Callable[[Floats], Floats]
"""What is averaged over the readings: the speed itself, its cube, or a turbine's power."""

_Waves = tuple[complex, complex]

Z_90 = 1.645
"""Nine in ten of a normal law lie within this many sigmas."""
_USUAL_SPREAD = 0.045
_MONTH_ERROR = 0.05
_LEAST_SPREAD_BY_YEARS = (5, 10), (0.02, _USUAL_SPREAD)
"""A reanalysis may be steadier than any site, and a steady reference does not steady the site."""
_UNEXPLAINED = 0.3, 0.8
"""Records that agree in one season need not in the next, and loose ones still share seasons."""
_DRIFTING_YEARS = 20
"""Drift grows like a random walk. Few pairs are long enough to tell what it does after this."""
_MOST_MONTHS = 16
"""Slow drift leaves the longest record as unsure as so many independent months would."""
_USUAL_CHANGE = 0.33
_CHANGES = 0.2, 0.5
_FEWEST_CHANGES = 10
_USUAL_SWING = 0.17
_WIDEST_SWING = 0.45
"""No real site had more."""


@dataclass(frozen=True)
class WithReference:
    """σ² = u [(a SE)² + s² ((b V)² + (c U)² Y + (d X L)² + (e D)²)].

    u is the unmeasured part of the long term, and SE the standard error that the weeks show. No
    measured period can show how the two records drift apart. That is greater where the reference's
    years differ more (V), where their relation is unsteady from month to month (U), and over a
    longer term (Y). X is the part of the wind that the correction does not answer for, L how
    lopsided the measured seasons are, and D how unlike the long term the measured hours were.
    """

    standard_errors: float = 1.86
    drift: float = 0.4
    unsteadiness: float = 0.58
    missing_seasons: float = 0.137
    per_distance: float = 0.041


@dataclass(frozen=True)
class Alone:
    """σ² = (a L/C)² + b² (1/M + 1/16) + (c S²)² (L² + 1/M), relative to the mean speed.

    L is how lopsided the seasons of the M months are. Trade winds and monsoons change little from
    day to day (C) and much with the seasons. Where those swing widely (S), the years do too.
    """

    season: float = 0.051
    month: float = 0.13
    swing: float = 2.46


def mean_of(figure: SpeedFigure, record: Record, scale: float = 1.0) -> float:
    return float(np.average(figure(record.speeds * scale), weights=record.weights))


def sensitivity(figure: SpeedFigure, record: Record) -> float:
    """s: the per cent by which the figure grows with 1 % more wind, and at least 1."""
    low, high = mean_of(figure, record), mean_of(figure, record, 1.01)
    return max(1.0, float(np.log(high / low) / np.log(1.01))) if low > 0 and high > 0 else 1.0


def interval(value: float, sigma: float) -> tuple[float, float]:
    """The 90 % interval."""
    return value * float(np.exp(-Z_90 * sigma)), value * float(np.exp(Z_90 * sigma))


def corrected_variances(reweighting: Reweighting, figure: SpeedFigure) -> Floats:
    """What each constant of `WithReference`, squared, is multiplied by."""
    pairing = reweighting.pairing
    speeds = pairing.record.speeds
    error, of_mean = (reweighting.standard_error(values) for values in (figure(speeds), speeds))
    s = sensitivity(figure, replace(pairing.record, weights=reweighting.weights))
    # The wind does not err by one factor at all speeds, and the weeks tell how the figure follows.
    if of_mean > 0:
        s *= np.sqrt(np.clip(error / of_mean / s, 0.5, 1.5))
    least = float(np.interp(pairing.years, *_LEAST_SPREAD_BY_YEARS))
    spread = max(least, pairing.spread or _USUAL_SPREAD)
    unsteadiness = reweighting.unsteadiness * np.sqrt(min(1, pairing.years / _DRIFTING_YEARS))
    explained = reweighting.trust * float(np.nan_to_num(reweighting.correlation)) ** 2
    unexplained = float(np.clip(1 - explained, *_UNEXPLAINED))
    lopsided = _lopsidedness(pairing.slots[pairing.shared] // DAY, pairing.prior)
    of_speed = np.array([spread, unsteadiness, unexplained * lopsided, reweighting.distance])
    return np.asarray(pairing.unmeasured_share * np.r_[error, s * of_speed] ** 2)


def seasonal_swing(means: Floats, shares: Floats) -> Floats:
    """The relative standard deviation of the calendar months' mean speeds, along the last axis."""
    mean = (shares * means).sum(axis=-1)
    variance = (shares * (means - mean[..., np.newaxis]) ** 2).sum(axis=-1)
    return np.asarray(np.sqrt(variance) / np.where(mean > 0, mean, 1))


def uncorrected_variances(
    record: Record, of_months: list[int] | None = None, swing: Floats | None = None
) -> Floats:
    """What each constant of `Alone`, squared, is multiplied by.

    A record without times is taken for one whole year. With `of_months`, the record is to stand
    for those calendar months alone, and so does not lack the others. Given a `swing`, or one for
    each site along a second axis, only the record's times are read.
    """
    lopsided, per_month, change, own = 0.0, 1 / 12, _USUAL_CHANGE, _USUAL_SWING
    if record.times is not None:
        days, shares, means = _by_day(record)
        lopsided = _lopsidedness(days, shares, _waves_of_months(of_months))
        # A typical year's months were picked from many years for being usual.
        per_month = 0 if record.typical_year else 1 / _independent_months(days, shares)
        if swing is None and means.any():
            month = calendar.months(days.astype("datetime64[D]")) - 1
            totals = np.bincount(month, shares).astype(np.float64)
            sums = np.bincount(month, shares * means)
            own = float(seasonal_swing(sums / np.where(totals > 0, totals, 1), totals))
            if len(changes := np.diff(means)[np.diff(days) == 1]) >= _FEWEST_CHANGES:
                change = float(np.clip(changes.std() / (shares @ means), *_CHANGES))
    of_swing = np.minimum(own if swing is None else swing, _WIDEST_SWING) ** 4
    parts = (lopsided / change) ** 2, per_month + 1 / _MOST_MONTHS
    return np.array(np.broadcast_arrays(*parts, of_swing * (lopsided**2 + per_month)))


def _by_day(record: Record) -> tuple[Ints, Floats, Floats]:
    """The days that count, the share of each, and its mean speed."""
    clock, weights = record.clock_times(), record.weights_or_ones
    assert clock is not None
    days = epoch_seconds(clock) // (DAY * HOUR_S)
    firsts = np.flatnonzero(np.diff(days, prepend=days[0] - 1))
    totals, sums = (np.add.reduceat(of, firsts) for of in (weights, weights * record.speeds))
    kept = totals > 0
    return days[firsts][kept], totals[kept] / totals.sum(), sums[kept] / totals[kept]


def _independent_months(days: Ints, shares: Floats) -> float:
    # A gap of over a month parts two days no further.
    places = np.abs(np.diff(days, prepend=days[0])).clip(max=30).cumsum()
    by_month = np.convolve(np.bincount(places, shares), np.ones(30))
    return float(30 / (by_month @ by_month))


def _lopsidedness(days: Ints, shares: Floats, wanted: _Waves = (0, 0)) -> float:
    """0 for whole years, 0.64 for half a year, and 1.1 for a single day.

    It is what the days would catch of a yearly wave, and of a half-yearly one of half the height,
    beyond the `wanted` that the period which they stand for would catch.
    """
    yearly, half_yearly = _waves(days, shares)
    return float(np.hypot(abs(yearly - wanted[0]), abs(half_yearly - wanted[1]) / 2))


def _waves(days: Ints, shares: Floats) -> _Waves:
    phases = np.exp(2j * np.pi * days * DAY / YEAR)
    return complex(shares @ phases), complex(shares @ phases**2)


def _waves_of_months(months: list[int] | None) -> _Waves:
    if months is None:
        return 0, 0
    four_years = np.arange(1461)
    chosen = np.isin(calendar.months(four_years.astype("datetime64[D]")), months)
    return _waves(four_years, chosen / chosen.sum())


def combine(constants: WithReference | Alone, variances: Floats) -> Floats:
    return np.asarray(np.sqrt(np.square(astuple(constants)) @ variances))


def months_uncertainty(record: Record, of_months: list[int]) -> float:
    """What choosing these months of a corrected year adds to the error of their mean speed.

    The reference's calendar shares the year among the months less surely where they were not
    measured, and the errors of many months cancel.
    """
    if len(of_months) == 12:
        return 0.0
    unmeasured = Alone.season**2 * uncorrected_variances(record, of_months)[0]
    return float(np.sqrt(_MONTH_ERROR**2 * (1 / len(of_months) - 1 / 12) + unmeasured))


def speed_uncertainty(record: Record | None, of_months: list[int] | None = None) -> float:
    """Of the mean speed of a record that has no reference, weighted as it is.

    None, for a histogram or moments, is taken for one whole year.
    """
    return float(combine(Alone(), uncorrected_variances(record or Record(np.zeros(1)), of_months)))


def record_uncertainty(record: Record, figure: SpeedFigure) -> float:
    """The same, of any figure."""
    return sensitivity(figure, record) * speed_uncertainty(record)

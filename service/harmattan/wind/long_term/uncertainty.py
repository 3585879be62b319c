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
_LEAST_SPREAD_BY_YEARS = (5, 10), (0.02, 0.04)
"""A reanalysis may be steadier than any site, and no long pair had a spread under the second."""


@dataclass(frozen=True)
class WithReference:
    """σ² = u [(a SE)² + s² ((b V)² + (c V L)² + (d D)²)].

    u is the unmeasured part of the long term, SE the standard error that the weeks show, V the
    reference's spread from year to year, L how lopsided the measured seasons are, and D how unlike
    the long term the measured hours were. b V is the drift between the two records, which no
    measured period can show, and which is greater where the years differ more.
    """

    standard_errors: float = 1.3
    drift: float = 0.45
    missing_seasons: float = 0.9
    per_distance: float = 0.035


@dataclass(frozen=True)
class Alone:
    """Relative to the mean speed: the yearly wave, a month's departure from it, and slow drift."""

    season: float = 0.14
    month: float = 0.12
    drift: float = 0.03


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
    lopsided = _lopsidedness(pairing.slots[pairing.shared] // DAY, reweighting.prior)
    parts = np.array([error, s * spread, s * spread * lopsided, s * reweighting.distance])
    return np.asarray(pairing.unmeasured_share * parts**2)


def uncorrected_variances(record: Record, of_months: list[int] | None = None) -> Floats:
    """What each constant of `Alone`, squared, is multiplied by.

    A record without times is taken for one whole year. With `of_months`, the record is to stand
    for those calendar months alone, and so does not lack the others.
    """
    if record.times is None:
        return np.array([0, 1 / 12, 1])
    days = epoch_seconds(record.times) // (DAY * HOUR_S)
    days, day = np.unique(days, return_inverse=True)
    shares = np.bincount(day, record.weights) / record.weights_or_ones.sum()
    # A gap of over a month parts two days no further.
    places = np.diff(days, prepend=days[0]).clip(max=30).cumsum()
    by_month = np.convolve(np.bincount(places, shares), np.ones(30))
    months = 30 / (by_month @ by_month)
    lopsided = _lopsidedness(days, shares, _waves_of_months(of_months))
    # A typical year's months were picked from many years for being usual.
    return np.array([lopsided**2, 0 if record.typical_year else 1 / months, 1])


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


def combine(constants: WithReference | Alone, variances: Floats) -> float:
    return float(np.sqrt(np.square(astuple(constants)) @ variances))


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
    return combine(Alone(), uncorrected_variances(record or Record(np.zeros(1)), of_months))


def record_uncertainty(record: Record, figure: SpeedFigure) -> float:
    """The same, of any figure."""
    return sensitivity(figure, record) * speed_uncertainty(record)

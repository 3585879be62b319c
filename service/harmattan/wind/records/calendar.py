"""Months, years and hours of readings, and averages that give each month its due weight."""

from collections.abc import Callable
from datetime import UTC, datetime

import numpy as np

from harmattan.wind.arrays import Floats, Ints, Mask, Times

DAYS_IN_MONTH = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
MONTH_SHARES = DAYS_IN_MONTH / DAYS_IN_MONTH.sum()
"""Of a year of 365 days, which is the one that every yield is for."""
MONTH = np.timedelta64(1, "M")
_DAYS_FOR_A_MONTH = 10
_YEARS_LISTED_IN_FULL = 50


def epoch_seconds(times: Times) -> Ints:
    return times.astype("datetime64[s]", copy=False).view(np.int64)


def _by_month(times: Times, label: Callable[[Ints], Ints]) -> Ints:
    """`label` is given months since 1970."""
    days = epoch_seconds(times) // 86_400
    if not len(days) or (last := days.max()) - (first := days.min()) >= len(days):
        return label(times.astype("datetime64[M]").view(np.int64))
    # numpy's calendar conversion is slow, so it is done once per day and looked up.
    span = np.arange(first, last + 1).astype("datetime64[D]")
    return np.asarray(label(span.astype("datetime64[M]").view(np.int64))[days - first])


def months(times: Times) -> Ints:
    """1 for January to 12 for December."""
    return _by_month(times, lambda month: month % 12 + 1)


def years(times: Times) -> Ints:
    return _by_month(times, lambda month: month // 12 + 1970)


def hours(times: Times) -> Ints:
    return epoch_seconds(times) // 3600 % 24


def monthly_counts(clock: Times) -> tuple[Times, Ints]:
    """Each month from the first reading's to the last's, and the readings in it."""
    if not len(clock):
        return clock.astype("datetime64[M]"), np.zeros(0, np.int64)
    first, last = clock[[0, -1]].astype("datetime64[M]")
    span = np.arange(first, max(first, last) + MONTH, MONTH)
    starts = np.searchsorted(clock, span[1:].astype(clock.dtype))
    return span, np.diff(starts, prepend=0, append=len(clock))


def worth_listing(counts: Ints, per_year: int) -> Mask:
    """Of consecutive periods with these counts of readings: all, as a rule, so that gaps show.

    But of over fifty years that are nine tenths empty, as a stray date makes them, only the filled.
    """
    most = max(_YEARS_LISTED_IN_FULL * per_year, 10 * int(np.count_nonzero(counts)))
    return (counts > 0) | (len(counts) <= most)


def monthly_sums(clock: Times, *columns: Floats) -> tuple[Times, list[Floats]]:
    """Each month that has readings, and the sum in it of each column."""
    span, sizes = monthly_counts(clock)
    starts = (sizes.cumsum() - sizes)[sizes > 0]
    return span[sizes > 0], [np.add.reduceat(column, starts) for column in columns]


def month_weighted_moments(
    speeds: Floats, times: Times, weights: Floats | None = None
) -> tuple[float, float] | None:
    """The mean and mean cube of a year made of the twelve calendar months' own averages.

    A season that was measured twice then counts once. None unless every month has readings.
    """
    weights = np.ones(len(speeds)) if weights is None else weights
    run = weights * speeds
    span, (totals, sums, cube_sums) = monthly_sums(times, weights, run, run * speeds * speeds)
    month = span.astype(np.int64) % 12
    in_month = np.bincount(month, totals, minlength=12)
    if not in_month.all():
        return None
    shares = (MONTH_SHARES / in_month)[month]
    return float(shares @ sums), float(shares @ cube_sums)


def first_of_each_day(times: Times) -> Times:
    """Of times that are in order."""
    is_first: Mask = np.diff(epoch_seconds(times) // 86_400, prepend=-(2**62)) != 0
    return times[is_first]


def month_credit(clock: Times, step_s: int = 0) -> Floats:
    """How far each calendar month counts in a year, from 0 to 1.

    One with readings on fewer than ten days counts in proportion, so that a stray day is no month.
    """
    days = max(1, step_s / 86_400) * np.bincount(months(first_of_each_day(clock)) - 1, minlength=12)
    return np.minimum(days / _DAYS_FOR_A_MONTH, 1.0)


def fair_weights(clock: Times, weights: Floats | None = None, step_s: int = 0) -> Floats:
    """These weights, changed so that each calendar month counts by its length. Their mean is 1."""
    month = months(clock) - 1
    totals = np.bincount(month, weights, 12)
    factors = MONTH_SHARES * month_credit(clock, step_s) / np.where(totals > 0, totals, np.inf)
    fair = factors[month] if weights is None else factors[month] * weights
    return np.asarray(fair / fair.mean())


def instant(time: np.datetime64) -> datetime:
    naive: datetime = time.astype("datetime64[s]").item()
    return naive.replace(tzinfo=UTC)

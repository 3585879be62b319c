"""Whether a reference can be trusted: its likeness, its clock and its steadiness."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from harmattan.wind.arrays import Floats, Ints, Times, quietly
from harmattan.wind.long_term.hours import DAY, HOUR_S, SECTORS
from harmattan.wind.long_term.pairing import WHOLE_YEAR, Pairing
from harmattan.wind.records.calendar import monthly_sums, years

_LAGS = np.arange(-14, 15)
_WEATHER_LAG = 2
"""Hours. Weather takes this long to travel between stations whose clocks agree."""
_CLEAR_GAIN = 0.03
_FEWEST_YEARS = 8
_TRIALS = 2000
_CHANCE = 0.05
_SMALL_CHANGE = 0.04
_TRUSTED_CORRELATIONS = 0.7, 0.9
"""From no trust to full trust."""
_TRUSTED_WEATHER_SHARES = 0.5, 1.0
_SELDOM = 0.25
"""A sector that had under this part of its long-term share was hardly measured."""


def _correlation(a: Floats, b: Floats) -> float:
    known = np.isfinite(a) & np.isfinite(b)
    if known.sum() < 3:
        return np.nan
    a, b = a[known] - a[known].mean(), b[known] - b[known].mean()
    spread = np.sqrt((a @ a) * (b @ b))
    return float(np.clip(a @ b / spread, -1, 1)) if spread > 1e-9 else np.nan


def means_together(pairing: Pairing, hours: int) -> tuple[Times, Floats, Floats]:
    """The start of each stretch that the two share, its measured mean, and the reference's."""
    blocks, weights = pairing.block_of_shared(hours), pairing.prior
    measured = pairing.slot_means(pairing.record.speeds)[pairing.shared]
    reference = pairing.reference.speeds[pairing.shared_rows]
    firsts = pairing.slots[pairing.shared][np.flatnonzero(np.diff(blocks, prepend=-1))]
    totals = np.bincount(blocks, weights)
    return (
        (firsts * HOUR_S).astype("datetime64[s]"),
        np.bincount(blocks, weights * measured) / totals,
        np.bincount(blocks, weights * reference) / totals,
    )


def daily_correlation(pairing: Pairing) -> float:
    """Pearson's r of daily means, or of the longer step's. NaN if either never varies."""
    return _correlation(*means_together(pairing, DAY)[1:])


def weather_share(pairing: Pairing) -> float:
    """How much of the reference's spread between years its weather accounts for; 0 if unknown.

    Independent months would leave a year 1/√12 of their own spread, which is taken from the changes
    between neighbours. Years that differ by more have a slow cause, such as the instrument.
    """
    if not (spread := pairing.spread):
        return 0.0
    rows = np.flatnonzero(pairing.in_period)
    times, speeds = pairing.reference.times(rows), pairing.reference.speeds[rows]
    months, (counts, sums) = monthly_sums(times, np.ones(len(rows)), speeds)
    # The mean of a few days would pass for wild weather.
    filled = counts >= 10 * DAY
    month, means = months[filled].astype(np.int64) % 12, (sums / counts)[filled]
    unusual = means - np.bincount(month, means)[month] / np.bincount(month)[month]
    return float(np.diff(unusual).std() / np.sqrt(2 * 12) / speeds.mean() / spread)


def trust(correlation: float, of_weather: float) -> float:
    """How far an unusual period at the reference is taken to have been unusual at the site.

    A station's years also differ by its own drift, which a correction would hand on. So the
    reference must either follow the site closely, or show no drift.
    """
    close = np.interp(np.nan_to_num(correlation), _TRUSTED_CORRELATIONS, (0, 1))
    return float(max(close, np.interp(of_weather, _TRUSTED_WEATHER_SHARES, (0, 1))))


def unmeasured_sectors(pairing: Pairing) -> tuple[Floats, float]:
    """The directions that the reference hardly had in the shared hours, and their share of the
    long term. Both are of the hours with a direction."""
    long_term, measured = (
        np.bincount(pairing.reference.sectors[rows], weights, SECTORS + 1)[:SECTORS]
        for rows, weights in (
            (pairing.long_term_rows, pairing.long_term_weights),
            (pairing.shared_rows, pairing.prior),
        )
    )
    with quietly():
        long_term, measured = long_term / long_term.sum(), measured / measured.sum()
    missed = np.flatnonzero(measured < _SELDOM * long_term)
    return np.asarray(missed * 360 / SECTORS), float(long_term[missed].sum())


def clock_offset(pairing: Pairing) -> int | None:
    """The hours by which the record's clock seems ahead of the reference's, if by 3 or more."""
    if pairing.reference.span > 1:
        return None
    measured = pairing.slot_means(pairing.record.speeds)
    likeness = np.nan_to_num(
        [_correlation(measured, pairing.reference.speeds_at(pairing.slots - lag)) for lag in _LAGS]
    )
    near, unshifted = likeness[np.abs(_LAGS) <= _WEATHER_LAG].max(), likeness[_LAGS == 0][0]
    is_clear = likeness.max() > max(near, 0.3, unshifted + _CLEAR_GAIN)
    return int(_LAGS[likeness.argmax()]) if is_clear else None


@dataclass(frozen=True)
class YearlyMeans:
    """Of the reference in the long term. `coverage` is the share of the year's hours it has."""

    years: Ints
    means: Floats
    coverage: Floats

    @property
    def whole(self) -> "YearlyMeans":
        kept = self.coverage >= WHOLE_YEAR
        return YearlyMeans(self.years[kept], self.means[kept], self.coverage[kept])

    @property
    def spread(self) -> float | None:
        """The standard deviation of the whole years over their mean, if there are five."""
        means = self.whole.means
        return float(means.std(ddof=1) / means.mean()) if len(means) >= 5 and means.any() else None


def yearly_means(pairing: Pairing) -> YearlyMeans:
    rows = np.flatnonzero(pairing.in_period)
    year = years(pairing.reference.times(rows))
    counts, sums = (
        np.bincount(year - year[0], of) for of in (None, pairing.reference.speeds[rows])
    )
    present = np.flatnonzero(counts)
    coverage = np.minimum(counts[present] / (365 * DAY), 1)
    return YearlyMeans(present + year[0], sums[present] / counts[present], coverage)


@dataclass(frozen=True)
class Change:
    """`year` is the first after the split. `size` is relative: across the step, or end to end."""

    shape: Literal["step", "trend"]
    year: int
    size: float


def _step_scores(means: Floats) -> Floats:
    """(a₁ + … + aₖ)² Y / (k (Y − k)) of the Y standardised means in each row, for every k."""
    count = means.shape[-1]
    k = np.arange(1, count)
    with quietly():
        a = (means - means.mean(-1, keepdims=True)) / means.std(-1, ddof=1, keepdims=True)
    return np.asarray(a.cumsum(-1)[..., :-1] ** 2 * count / (k * (count - k)))


def find_change(yearly: YearlyMeans) -> Change | None:
    """A step or trend that independent years would show less than one time in twenty."""
    year, means = yearly.whole.years, yearly.whole.means
    if len(means) < _FEWEST_YEARS or np.ptp(means) < 1e-9:
        return None
    chance = np.random.default_rng(0).standard_normal((_TRIALS, len(means)))
    scores = _step_scores(means)
    if scores.max() < np.quantile(_step_scores(chance).max(axis=1), 1 - _CHANCE):
        return None
    split = int(scores.argmax()) + 1
    # Both are the share of the variance that the shape explains.
    if _correlation(year.astype(np.float64), means) ** 2 > scores.max() / (len(means) - 1):
        rise = np.polyfit(year - year[0], means, 1)[0] * (year[-1] - year[0])
        change = Change("trend", int(year[split]), float(rise / means.mean()))
    else:
        rise = means[split:].mean() - means[:split].mean()
        change = Change("step", int(year[split]), float(rise / (means[:split].mean() or rise)))
    return change if abs(change.size) >= _SMALL_CHANGE else None

"""Which real hours make up a typical year: twelve chosen months, and like days in their gaps."""

import numpy as np

from harmattan.resource.hours import HOURS_IN_MONTH, HourlyWind
from harmattan.wind.arrays import Floats, Ints, Mask, quietly

MONTH_STARTS = np.r_[0, HOURS_IN_MONTH.cumsum()]
FEWEST_DAYS = 5
"""Of each calendar month, at every hour of the day."""
_PER_MISSING = 2
"""A month that lacks a twentieth must be nearer by 0.1, which is about the worst of twenty."""
_SEASON_DAYS = 30
_NEAREST_DAYS = 300


def months_without_hours(wind: HourlyWind) -> list[int]:
    """Those that can be no part of a year. 1 is January."""
    counts = np.bincount(24 * wind.months + wind.hours_of_day, minlength=12 * 24).reshape(12, 24)
    lacking = (counts.min(axis=1) < FEWEST_DAYS) | ~wind.reported_hours.all()
    return [int(month) + 1 for month in np.flatnonzero(lacking)]


def typical_rows(wind: HourlyWind) -> tuple[Ints, Mask]:
    """The row of `wind` for each of 8,760 hours, and which of them are borrowed from a like day."""
    days, day_of = np.unique(wind.hours // 24, return_inverse=True)
    table = np.full((len(days), 24), -1)
    table[day_of, wind.hours_of_day] = np.arange(len(wind.hours))
    speeds = np.where(table < 0, np.nan, wind.speeds[table])

    dates = days.astype("datetime64[D]")
    spans = dates.astype("datetime64[M]")
    month, day = spans.view(np.int64) % 12, (dates - spans).astype(np.int64)
    day_of_year = MONTH_STARTS[month] // 24 + day
    in_year = 24 * day < HOURS_IN_MONTH[month]
    measured = np.bincount(day_of, ~wind.filled)
    means = np.nanmean(speeds, axis=1)

    rows = np.full((365, 24), -1)
    for number in range(12):
        if not (own := np.flatnonzero((month == number) & in_year)).size:
            continue
        missing = HOURS_IN_MONTH[number]
        chosen = own[_most_typical(spans[own], means[own], measured[own] / missing)]
        rows[day_of_year[chosen]] = table[chosen]
        # A year that runs from mid-July to mid-July has all of a July.
        if month[0] == month[-1] == number and spans[chosen[0]] in spans[[0, -1]]:
            for end in own[np.isin(spans[own], spans[[0, -1]])]:
                np.copyto(rows[day_of_year[end]], table[end], where=rows[day_of_year[end]] < 0)
    borrowed = rows.ravel() < 0
    _fill_with_like_days(rows, wind.speeds, table, speeds, day_of_year)
    return rows.ravel(), borrowed


def _most_typical(spans: np.ndarray, means: Floats, coverage: Floats) -> Mask:
    """The days of the month whose daily means are distributed most as those of all such months.

    This is the statistic of Finkelstein and Schafer (1971), plus a price on what was not measured.
    """
    which, sizes = np.unique(spans, return_inverse=True, return_counts=True)[1:]
    order = np.lexsort((means, which))
    place = np.arange(len(order)) - (sizes.cumsum() - sizes)[which[order]]
    own, overall = (place + 0.5) / sizes[which[order]], means.argsort(kind="stable").argsort()
    distance = np.bincount(which[order], np.abs(own - (overall[order] + 0.5) / len(means))) / sizes
    return np.asarray(which == np.argmin(distance - _PER_MISSING * np.bincount(which, coverage)))


def _fill_with_like_days(
    rows: Ints, of_row: Floats, table: Ints, speeds: Floats, day_of_year: Ints
) -> None:
    """Fills `rows`, which are (365, 24), from the days of `table`, whose `speeds` are alike.

    A like day is of the same season, and near in speed to the hours around the gap. A gap of
    several days runs on with the days after it, so that their spells stay whole.
    """
    uses, donor, flat = np.zeros(len(table)), None, rows.reshape(-1)
    present, spread = table >= 0, of_row.var() + 1e-9
    for day in np.flatnonzero((rows < 0).any(axis=1)):
        apart = np.abs((day_of_year - day + 182) % 365 - 182)
        while (gap := rows[day] < 0).any():
            around = flat.take(24 * day + np.arange(-1, 25), mode="wrap")
            known = np.where(around < 0, np.nan, of_row[around])
            covered = present[:, gap].sum(axis=1)
            able = np.flatnonzero(covered)
            able = able[apart[able].argsort(kind="stable")[:_NEAREST_DAYS]]
            squares = (speeds[able][:, np.r_[0, :24, 23]] - known) ** 2
            with quietly():
                unlike = np.nan_to_num(np.nansum(squares, axis=1) / (squares >= 0).sum(axis=1))
            cost = unlike / spread + (apart[able] / _SEASON_DAYS) ** 2 + 2 * uses[able]
            cost += 2 * (1 - covered[able] / gap.sum())
            if donor is not None and gap[0] and flat[24 * day - 1] == table[donor, -1]:
                cost -= 2 * ((able == donor + 1) & (uses[able] == 0))
            donor = able[cost.argmin()]
            uses[donor] += gap.mean()
            rows[day, gap] = table[donor, gap]

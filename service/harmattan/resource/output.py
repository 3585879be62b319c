"""When a turbine makes its energy: by month and hour, in lulls, and for how long at each power."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from harmattan.resource.hours import Weather
from harmattan.resource.reduce import Production
from harmattan.resource.speeds import SpeedTable
from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.site.turbines import HOURS_PER_YEAR

_GROUPS = 256
"""Of a month's hours by rank. Within one, the speeds hardly differ."""


def table_at_hub(made: Production) -> SpeedTable:
    table = made.at_hub.wind
    assert isinstance(table, SpeedTable)
    return table


def dealt(shares: Floats, values: Floats, edges: Floats) -> Floats:
    """The mean of a table's `values` between these shares of its time, from the slowest wind."""
    sums = np.zeros((2, 1 + len(shares)))
    np.cumsum([shares, shares * values], axis=1, out=sums[:, 1:])
    below = np.interp(edges, sums[0], sums[1])
    return np.asarray(np.diff(below) / np.diff(edges))


def _by_rank_and_hour(hours: Ints) -> Ints:
    """Counts these hours of the day in small groups, in their order, as (groups, 24)."""
    size = 1 + len(hours) // _GROUPS
    groups = -(-len(hours) // size)
    cells = np.repeat(24 * np.arange(groups), size)[: len(hours)] + hours
    return np.bincount(cells, minlength=24 * groups).reshape(groups, 24)


@dataclass(frozen=True)
class Output:
    """A turbine's year, dealt out to all the hours of the weather. Powers are after losses."""

    weather: Weather
    made: Production

    @cached_property
    def _power_kw(self) -> Floats:
        """In each month, at each speed of the table."""
        table, made = table_at_hub(self.made), self.made
        power_kw = made.turbine.kept * np.array([curve.at(table.speeds) for curve in made.curves])
        return np.broadcast_to(power_kw, table.shares.shape)

    @cached_property
    def _ranking(self) -> Floats:
        return self.weather.ranking_at_hub(self.made.profile, self.made.turbine.hub_m)

    def _slowest_first(self, rows: Ints) -> Ints:
        wind = self.weather.wind
        if not wind.reported_hours.all():
            rows = rows[wind.reported_hours[wind.hours_of_day[rows]]]
        return rows.take(self._ranking.take(rows).argsort())

    @cached_property
    def _orders(self) -> dict[int, Ints]:
        """The hours of each month that has wind."""
        rows = self.weather.wind.rows_by_month
        return {int(n): self._slowest_first(rows[n]) for n in np.flatnonzero(self.made.year.known)}

    def by_month_and_hour(self) -> Floats:
        """The mean speed at the hub and the mean power, as (2, months, hours).

        An hour that is not measured is NaN. A month that lacks others is ordered by all.
        """
        wind, table = self.weather.wind, table_at_hub(self.made)
        measured, sums = wind.reported_hours, np.full((2, 12, 24), np.nan)
        for month, order in self._orders.items():
            counts = _by_rank_and_hour(wind.hours_of_day.take(order))
            if not counts[:, measured].any(axis=0).all():
                counts = self._of_all_months
            # Each hour of the day gets the same time, however often it was reported.
            time = counts / counts.sum(axis=0).clip(1)
            edges = np.r_[0, time.sum(axis=1).cumsum()] / measured.sum()
            for row, values in zip(sums, (table.speeds, self._power_kw[month]), strict=True):
                row[month] = dealt(table.shares[month], values, edges) @ time
        return np.where(measured, sums, np.nan)

    @cached_property
    def _of_all_months(self) -> Ints:
        hours = self.weather.wind.hours_of_day
        return _by_rank_and_hour(hours[self._slowest_first(np.arange(len(hours)))])

    def share_reaching(self, levels_kw: Floats) -> Floats:
        """The share of the year with at least each of these rising powers."""
        time = self.made.year.weights[:, np.newaxis] * table_at_hub(self.made).shares
        passed = np.searchsorted(levels_kw, self._power_kw.ravel(), side="right")
        by_level = np.bincount(passed, time.ravel(), len(levels_kw) + 1)
        return np.asarray(by_level[::-1].cumsum()[-2::-1].clip(0, 1))

    def lulls(self, below_kw: float) -> tuple[Ints, Floats]:
        """The hours of each spell under this power, and how many of a year's spells it stands for.

        A gap in the record ends a spell.
        """
        wind, table = self.weather.wind, table_at_hub(self.made)
        low, per_year = np.zeros(len(wind.hours), bool), np.zeros(12)
        for month, order in self._orders.items():
            ends = (len(order) * table.shares[month].cumsum()).round().astype(np.int64)
            low[order] = np.repeat(self._power_kw[month] < below_kw, np.diff(ends, prepend=0))
            per_year[month] = HOURS_PER_YEAR * self.made.year.weights[month] / max(len(order), 1)
        rows = np.flatnonzero(low)
        hours = wind.hours[rows]
        firsts = np.flatnonzero(np.diff(hours, prepend=hours[:1] - 2) > 1)
        lengths = np.diff(firsts, append=len(rows))
        return lengths, np.add.reduceat(per_year[wind.months[rows]], firsts) / lengths

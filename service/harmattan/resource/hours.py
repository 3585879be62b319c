"""When in the day a turbine makes its energy.

The hours only say which of them gets which of a month's speeds. Those speeds are the prepared
year's own, dealt out by rank, so the hours add up to the months and move no P50.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from harmattan.resource.reduce import Production
from harmattan.resource.speeds import SpeedTable
from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Record

_HOUR_S = 3600
_LONGEST_BRIDGED_H = 3
_RARELY_REPORTED = 0.1
"""An hour of the day with under this share of the fullest one's readings is not measured."""


@dataclass(frozen=True)
class HourlyWind:
    """The hours that a record has, counted from 1970 on its own clock, with their mean speeds."""

    hours: Ints
    speeds: Floats
    weights: Floats

    @classmethod
    def of(cls, record: Record | None) -> Self | None:
        """Straight lines bridge up to three hours. None without times of day."""
        if record is None or record.timeline is None or record.timeline.averaged:
            return None
        clock = record.clock_times()
        assert clock is not None
        weighed = record.weights_or_ones > 0
        weights = record.weights_or_ones[weighed]
        own, slot = np.unique(
            calendar.epoch_seconds(clock[weighed]) // _HOUR_S, return_inverse=True
        )
        totals = np.bincount(slot, weights)
        speeds = np.bincount(slot, weights * record.speeds[weighed]) / totals
        gaps = np.diff(own, append=own[-1] + 1)
        lengths = np.where(gaps <= _LONGEST_BRIDGED_H, gaps, 1)
        hours = np.repeat(own - (lengths.cumsum() - lengths), lengths) + np.arange(lengths.sum())
        return cls(hours, np.interp(hours, own, speeds), np.interp(hours, own, totals))

    @property
    def months(self) -> Ints:
        """0 for January."""
        return calendar.months((self.hours * _HOUR_S).astype("datetime64[s]")) - 1


def ranking_at_hub(wind: HourlyWind, made: Production, exponents: Floats | None) -> Floats:
    """What orders the hours as the wind at the hub does. `exponents` are a mast's, by hour.

    Shear is strong by night and weak by day, so the day's cycle aloft may be the reverse.
    """
    mast, span = made.profile.measured, (made.profile.measured_m, made.turbine.hub_m)
    if mast is None or exponents is None:
        return wind.speeds
    factors = [1 if np.isnan(alpha) else mast.departure(alpha, *span) for alpha in exponents]
    return np.asarray(made.scaling.speeds(wind.speeds) * np.take(factors, wind.hours % 24))


def by_month_and_hour(wind: HourlyWind, ranking: Floats, made: Production) -> Floats:
    """The mean speed at the hub and the power before losses, as (2, months, hours).

    An hour that is not measured is NaN. A month that lacks some of the others is ordered by all.
    """
    table, hour, month = made.at_hub.wind, wind.hours % 24, wind.months
    assert isinstance(table, SpeedTable)
    counts = np.bincount(hour, minlength=24)
    measured = counts >= _RARELY_REPORTED * counts.max()
    order = ranking.argsort(kind="stable")
    order = order[measured[hour[order]]]
    months_in_order, sums = month[order], np.full((2, 12, 24), np.nan)
    for number in np.flatnonzero(made.year.known):
        own = order[months_in_order == number]
        if not np.bincount(hour[own], minlength=24)[measured].all():
            own = order
        # Each hour of the day gets the same time, however often it was reported.
        time = wind.weights[own] / np.bincount(hour[own], wind.weights[own])[hour[own]]
        edges, shares = np.r_[0, time.cumsum()] / measured.sum(), table.shares[number]
        power_kw = made.curves[number % len(made.curves)].at(table.speeds)
        for row, values in zip(sums, (table.speeds, power_kw), strict=True):
            below = np.interp(
                edges, np.r_[0, shares.cumsum()], np.r_[0, (shares * values).cumsum()]
            )
            row[number] = measured.sum() * np.bincount(hour[own], np.diff(below), 24)
    return np.where(measured, sums, np.nan)

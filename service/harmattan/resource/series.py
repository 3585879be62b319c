"""A turbine's output hour by hour: in a typical year, or over the record itself."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import Self

import numpy as np

from harmattan.resource.hours import HOUR_S, HOURS_IN_MONTH, Weather
from harmattan.resource.output import dealt, table_at_hub
from harmattan.resource.reduce import Production
from harmattan.resource.typical_year import MONTH_STARTS, typical_rows
from harmattan.wind.arrays import Floats, Ints, Mask, Times
from harmattan.wind.records import calendar
from harmattan.wind.records.timeline import Timeline

NOMINAL_YEAR = 2001
"""The one that a typical year's hours are dated in. It has no 29 February."""
_DECIMALS = 3
"""Of a speed. It is rounded before the curve, so that a file's power is that of its own speeds."""
_LOG_SCALES = np.outer(np.geomspace(1e-3, 4, 25), [-1, 1]).ravel()


@dataclass(frozen=True)
class Series:
    """Consecutive hours at the hub, with NaN in a gap. `clock` has their starts in local standard
    time, and `power_kw` is after losses."""

    clock: Times
    speeds: Floats
    directions: Floats
    filled: Mask
    made: Production

    @property
    def _months(self) -> Ints:
        return calendar.months(self.clock) - 1

    @property
    def air_densities(self) -> Floats:
        densities = self.made.air.by_month.take(self._months, mode="clip")
        return np.where(np.isnan(self.speeds), np.nan, densities)

    @property
    def power_kw(self) -> Floats:
        return _net_kw(self.made, self._months, self.speeds)

    def scaled_to(self, energy_mwh: float) -> Self:
        """With all speeds changed by one factor."""
        power_kw = partial(_net_kw, self.made, self._months)
        return replace(self, speeds=_scaled(self.speeds, power_kw, energy_mwh))


def _net_kw(made: Production, months: Ints, speeds: Floats) -> Floats:
    """`months` are those of consecutive hours."""
    edges = [0, *(np.flatnonzero(np.diff(months)) + 1), len(months)]
    parts = [made.curves[months[a] % len(made.curves)].at(speeds[a:b]) for a, b in pairwise(edges)]
    return np.asarray(made.turbine.kept * np.concatenate(parts))


def typical_year(weather: Weather, made: Production, monthly_mwh: Floats) -> Series:
    """8,760 hours in the order of real ones, with the speeds of the turbine's own months."""
    rows, borrowed = typical_rows(weather.wind)
    wind, table = weather.wind.select(rows), table_at_hub(made)
    ranking = weather.ranking_at_hub(made.profile, made.turbine.hub_m)[rows]
    speeds = np.empty(len(rows))
    for month, (start, count) in enumerate(zip(MONTH_STARTS, HOURS_IN_MONTH, strict=False)):
        rising = dealt(table.shares[month], table.speeds, np.linspace(0, 1, count + 1)).clip(0)
        power_kw = partial(_net_kw, made, np.full(count, month))
        order = start + ranking[start : start + count].argsort(kind="stable")
        speeds[order] = _scaled(rising, power_kw, monthly_mwh[month])

    # Other programs take no gap, so a calm or variable wind keeps the last direction.
    directions = wind.directions
    if len(known := np.flatnonzero(~np.isnan(directions))):
        directions = directions[known[np.searchsorted(known, np.arange(len(rows)), "right") - 1]]
    clock = np.datetime64(str(NOMINAL_YEAR), "s") + HOUR_S * np.arange(len(rows))
    return Series(clock, speeds, directions, wind.filled | borrowed, made)


def _scaled(speeds: Floats, power_kw: Callable[[Floats], Floats], energy_mwh: float) -> Floats:
    """These hours' speeds times the factor nearest to 1 that gives this energy."""

    def solved(change: Callable[[float], Floats]) -> Floats:
        scale = _root_near_one(lambda one: power_kw(change(one)).sum() / 1000 - energy_mwh)
        return change(scale).round(_DECIMALS)

    near = solved(lambda scale: scale * speeds)
    if not (running := power_kw(near) > 0).any():
        return near
    # The sum jumps as an hour crosses the cut-in or the cut-out, so the rest is found with none
    # crossing.
    ends = near[running].min(), near[running].max()
    return solved(lambda scale: np.where(running, (scale * near).clip(*ends), near))


def _root_near_one(excess: Callable[[float], float]) -> float:
    """Past the cut-out more wind gives less, so it may lie on either side. 1 if there is none."""
    from scipy.optimize import brentq

    at_one = excess(1.0)
    for scale in np.exp(_LOG_SCALES) if at_one else ():
        if at_one * excess(scale) <= 0:
            return float(brentq(excess, 1.0, scale, xtol=1e-7))
    return 1.0


def whole_record(weather: Weather, made: Production, timeline: Timeline) -> Iterator[Series]:
    """A year at a time. Each month has its own speeds, carried to the hub and put in its order."""
    wind, starts_s = weather.wind, weather.wind.hours * HOUR_S - weather.wind.offset_s
    # Hours between three-hourly readings are bridged, but those of a missing reading are a gap.
    begun = np.searchsorted(timeline.gap_starts, starts_s + HOUR_S)
    ended = np.searchsorted(timeline.gap_starts + timeline.gap_lengths, starts_s, "right")
    kept = ~wind.filled | (begun == ended)
    ranking = weather.ranking_at_hub(made.profile, made.turbine.hub_m)[kept]
    wind = wind.select(kept)

    first, last = wind.hours[[0, -1]].astype("datetime64[h]").astype("datetime64[Y]")
    edges = np.arange(first, last + np.timedelta64(2, "Y")).astype("datetime64[h]").view(np.int64)
    for start, stop in pairwise(edges.clip(wind.hours[0], wind.hours[-1] + 1)):
        rows = slice(*np.searchsorted(wind.hours, [start, stop]))
        own, months, places = wind.speeds[rows], wind.months[rows], wind.hours[rows] - start
        speeds, directions = np.full((2, stop - start), np.nan)
        rising = made.scaling.speeds(own[np.lexsort((own, months))])
        speeds[places[np.lexsort((ranking[rows], months))]] = rising
        filled = np.zeros(stop - start, bool)
        directions[places], filled[places] = wind.select(rows).directions, wind.filled[rows]
        clock = (HOUR_S * np.arange(start, stop)).view("datetime64[s]")
        yield Series(clock, speeds.round(_DECIMALS), directions, filled, made)

"""A site's weather hour by hour, and the order of those hours at the hub.

The hours only say which of them gets which of a month's speeds. Those speeds are the prepared
year's own, dealt out by rank, so the hours add up to the months and move no P50.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from harmattan.resource import daytime
from harmattan.resource.carry import Profile
from harmattan.resource.select import Selection
from harmattan.wind.arrays import Floats, Ints, Mask
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Record, Site

HOUR_S = 3600
LONGEST_STEP_H = 3
HOURS_IN_MONTH = 24 * calendar.DAYS_IN_MONTH
_RARELY_REPORTED = 0.1
"""An hour of the day with under this share of the fullest one's readings is not measured."""
_OF_NEIGHBOURS = 1e-4


def standard_offset_s(record: Record) -> int:
    """That of the record's winter clock. A few stray dates, of an older zone, do not count."""
    if (offsets := record.utc_offsets_s) is None:
        return 0
    some = np.sort(offsets[:: 1 + len(offsets) // 1000])
    return int(some[len(some) // 40]) // 60 * 60


@dataclass(frozen=True)
class HourlyWind:
    """The hours that a record has, counted from 1970 on a clock `offset_s` ahead of UTC.

    `filled` marks those without a reading. `vectors` are north + i·east, and 0 where the direction
    is unknown.
    """

    offset_s: int
    hours: Ints
    speeds: Floats
    filled: Mask
    vectors: np.ndarray | None = None

    @classmethod
    def of(cls, record: Record, offset_s: int, *, directions: bool = False) -> Self:
        """Readings are averaged over their hour, and straight lines bridge up to three hours."""
        assert record.times is not None
        of_each = (calendar.epoch_seconds(record.times) + offset_s) // HOUR_S
        firsts = np.flatnonzero(np.diff(of_each, prepend=of_each[0] - 1))
        own, counts = of_each[firsts], np.diff(firsts, append=len(of_each))
        gaps = np.diff(own, append=own[-1] + 1)
        lengths = np.where(gaps <= LONGEST_STEP_H, gaps, 1)
        since = np.arange(lengths.sum()) - np.repeat(lengths.cumsum() - lengths, lengths)
        hours = np.repeat(own, lengths) + since

        def by_hour(values: np.ndarray) -> np.ndarray:
            means = values if len(own) == len(values) else np.add.reduceat(values, firsts) / counts
            return means if len(own) == len(hours) else np.interp(hours, own, means)

        vectors = None
        if directions:
            degrees = np.nan if record.directions is None else record.directions
            vectors = by_hour(np.nan_to_num(record.speeds * np.exp(1j * np.radians(degrees))))
        return cls(offset_s, hours, by_hour(record.speeds), since > 0, vectors)

    def select(self, rows: Mask | Ints) -> Self:
        return replace(self, **{name: column[rows] for name, column in self._columns.items()})

    def with_stand_ins(self, other: "HourlyWind") -> Self:
        """And the hours of `other` that this one lacks, marked as filled."""
        added = replace(other, filled=np.ones(len(other.hours), bool))._columns
        rows = np.unique(np.r_[self.hours, other.hours], return_index=True)[1]
        return replace(self, **{k: np.r_[v, added[k]][rows] for k, v in self._columns.items()})

    @property
    def _columns(self) -> dict[str, Any]:
        names = ("hours", "speeds", "filled", "vectors")
        return {name: values for name in names if (values := getattr(self, name)) is not None}

    @cached_property
    def hours_of_day(self) -> Ints:
        return self.hours % 24

    @cached_property
    def months(self) -> Ints:
        """0 for January."""
        return calendar.months((self.hours * HOUR_S).view("datetime64[s]")) - 1

    @cached_property
    def rows_by_month(self) -> list[Ints]:
        order = self.months.astype(np.int8).argsort(kind="stable")
        return np.split(order, np.bincount(self.months, minlength=12).cumsum()[:-1])

    @cached_property
    def reported_hours(self) -> Mask:
        """Which of the 24 are measured. An airport that shuts at night has no nights."""
        counts = np.bincount(self.hours_of_day, minlength=24)
        return np.asarray(counts >= _RARELY_REPORTED * counts.max())

    @property
    def directions(self) -> Floats:
        assert self.vectors is not None
        return np.where(self.vectors == 0, np.nan, np.angle(self.vectors, deg=True) % 360)


def has_hours(record: Record | None) -> bool:
    return record is not None and record.timeline is not None and not record.timeline.averaged


def stand_ins(selection: Selection, measured: HourlyWind) -> HourlyWind | None:
    """The site's wind on a reference's hours, in the calendar months of which under half was
    measured."""
    correction = selection.applied
    lacking = np.bincount(measured.months, minlength=12) < HOURS_IN_MONTH / 2
    if correction is None or not lacking.any():
        return None
    if correction.pairing.reference.span > 1:
        return None
    if correction.predicted:
        # A regression draws each hour's scatter anew, which would break up the spells.
        reference = replace(correction.reference, method="reweighting")
        correction = replace(correction, reference=reference)
    clock = correction.calendar.clock_times()
    assert clock is not None
    if not len(record := correction.calendar.select(lacking[calendar.months(clock) - 1])):
        return None
    return HourlyWind.of(record, measured.offset_s, directions=measured.vectors is not None)


@dataclass(frozen=True)
class Weather:
    """Hours at `site`, with what is known of how the day's cycle changes with height.

    `noon` is the sun's, and None where it cannot be told. `exponents` are a mast's, for each hour
    of the day. Both are on the clock of `wind`.
    """

    wind: HourlyWind
    site: Site
    noon: float | None
    exponents: Floats | None = None

    @classmethod
    def of(
        cls,
        wind: HourlyWind,
        record: Record,
        site: Site,
        exponents: Floats | None = None,
        *,
        zone_assumed: bool,
    ) -> Self:
        """`record` is the one behind `wind`."""
        own_s = standard_offset_s(record)
        if (noon := daytime.solar_noon(record, site.longitude, own_s, zone_assumed)) is not None:
            noon += wind.offset_s / HOUR_S
        if exponents is not None:
            exponents = np.roll(exponents, round((wind.offset_s - own_s) / HOUR_S))
        return cls(wind, site, noon, exponents)

    @cached_property
    def speeds(self) -> Floats:
        """Among equal readings, as whole knots give many, the one in a windier spell is faster."""
        speeds = self.wind.speeds.copy()
        speeds[1:-1] += _OF_NEIGHBOURS * (speeds[:-2] + speeds[2:])
        return speeds

    @cached_property
    def day(self) -> Floats:
        """What the day adds near the ground and not aloft, in m/s for each unit of `mixing`."""
        wind = self.wind
        if self.noon is None:
            return daytime.own_cycle(wind.hours, wind.speeds)
        sunshine = daytime.sunshine(wind.hours, self.noon, self.site.latitude or 0)
        return float(wind.speeds.mean()) * sunshine

    def ranking_at_hub(self, profile: Profile, hub_m: float) -> Floats:
        """What orders the hours as the wind at the hub does.

        Shear is strong by night and weak by day, so the day's cycle aloft may be the reverse.
        """
        span = self.site.height_m or profile.measured_m, hub_m
        if (mast := profile.mast) is None or self.exponents is None:
            return self.speeds - daytime.mixing(*span) * self.day
        factors = [1 if np.isnan(one) else mast.departure(one, *span) for one in self.exponents]
        # The same order as that of the speeds at the hub, a·vᵇ, times these factors.
        lifted = np.power(factors, 1 / mast.scaling(hub_m).power)
        return np.asarray(self.speeds * lifted[self.wind.hours_of_day])

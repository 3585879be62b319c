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
    filled: Mask
    speeds: Floats
    vectors: np.ndarray | None = None

    @classmethod
    def of(cls, record: Record, offset_s: int, *, directions: bool = False) -> Self:
        """Readings are averaged over their hour, and straight lines bridge up to three hours."""
        assert record.times is not None
        columns: list[np.ndarray] = [record.speeds]
        if directions:
            degrees = np.nan if record.directions is None else record.directions
            columns.append(np.nan_to_num(record.speeds * np.exp(1j * np.radians(degrees))))
        hours = (calendar.epoch_seconds(record.times) + offset_s) // HOUR_S
        gaps = np.diff(hours, append=hours[-1] + 1)
        if not gaps.all():
            ends = np.flatnonzero(gaps)
            hours, gaps, counts = hours[ends], gaps[ends], np.diff(ends, prepend=-1)
            columns = [np.add.reduceat(one, ends + 1 - counts) / counts for one in columns]
        short = np.flatnonzero((gaps > 1) & (gaps <= LONGEST_STEP_H))
        before = np.repeat(short, gaps[short] - 1)
        added = hours[before] + 1 + np.arange(len(before)) - np.searchsorted(before, before)
        filled = np.zeros(len(hours), bool)
        if len(added):
            columns = [np.insert(one, before + 1, np.interp(added, hours, one)) for one in columns]
            hours, filled = np.insert(hours, before + 1, added), np.insert(filled, before + 1, True)
        return cls(offset_s, hours, filled, *columns)

    def select(self, rows: Mask | Ints | slice) -> Self:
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
        # Three times as fast as the remainder.
        return self.hours - self.hours // 24 * 24

    @cached_property
    def _months_in_turn(self) -> tuple[Ints, Ints]:
        """Each month from the first to the last, with 0 for January, and its number of hours."""
        span, counts = calendar.monthly_counts(self.hours.view("datetime64[h]"))
        return span.view(np.int64) % 12, counts

    @cached_property
    def months(self) -> Ints:
        return np.repeat(*self._months_in_turn)

    @cached_property
    def rows_by_month(self) -> list[Ints]:
        months, counts = self._months_in_turn
        runs = np.split(np.arange(len(self.hours)), counts.cumsum())
        return [np.concatenate([runs[-1], *runs[(n - months[0]) % 12 :: 12]]) for n in range(12)]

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
    if (correction := selection.applied) is None:
        return None
    far = correction.reference.observations.wind
    if not isinstance(far, Record) or far.step_s > LONGEST_STEP_H * HOUR_S:
        return None
    if not (lacking := np.bincount(measured.months, minlength=12) < HOURS_IN_MONTH / 2).any():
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
        """What the day adds near the ground, in m/s, of which a share is lost aloft."""
        wind = self.wind
        if self.noon is None:
            return daytime.own_cycle(wind.hours_of_day, wind.speeds)
        sunshine = daytime.sunshine(wind.hours, self.noon, self.site.latitude or 0)
        return float(wind.speeds.mean()) * sunshine

    def ranking_at_hub(self, profile: Profile, hub_m: float) -> Floats:
        """What orders the hours as the wind at the hub does.

        Shear is strong by night and weak by day, so the day's cycle aloft may be the reverse.
        """
        span = self.site.height_m or profile.measured_m, hub_m
        if (mast := profile.mast) is None or self.exponents is None:
            share = daytime.share_of_own_cycle if self.noon is None else daytime.mixing
            return self.speeds - share(*span) * self.day
        factors = [1 if np.isnan(one) else mast.departure(one, *span) for one in self.exponents]
        # The same order as that of the speeds at the hub, a·vᵇ, times these factors.
        lifted = np.power(factors, 1 / mast.scaling(hub_m).power)
        return np.asarray(self.speeds * lifted[self.wind.hours_of_day])

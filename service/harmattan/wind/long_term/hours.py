"""Records of any time step on one grid of UTC hours, counted from 1970."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from harmattan.wind.arrays import Floats, Ints, Times
from harmattan.wind.records.calendar import epoch_seconds
from harmattan.wind.records.record import Record

HOUR_S = 3600
DAY = 24
YEAR = 8766
SECTORS = 12
_SHORTEST_MONTH = 28 * DAY


def step_s(record: Record) -> int:
    return HOUR_S if record.timeline is None else record.timeline.steps[0]


def averaging_hours(record: Record) -> int:
    """The hours that a reading is the mean of. Readings under a day apart are of one hour each."""
    hours = round(step_s(record) / HOUR_S)
    return hours if hours >= DAY else 1


def hour_of_each(record: Record) -> Ints:
    """The hour that each reading belongs to, or with which its day or month begins.

    Readings under an hour apart belong to the hour that they fall in, and others to the nearest,
    since an airport reports 13:00 at 12:51.
    """
    times, clock = record.times, record.clock_times()
    assert times is not None
    assert clock is not None
    seconds, span = epoch_seconds(times), averaging_hours(record)
    if span > 1:
        begun = clock.astype("datetime64[M]" if span >= _SHORTEST_MONTH else "datetime64[D]")
        seconds = seconds - (epoch_seconds(clock) - epoch_seconds(begun))
    return (seconds + (0 if step_s(record) < HOUR_S else HOUR_S // 2 - 1)) // HOUR_S


def _stretches(starts: Ints, lengths: Ints) -> Ints:
    """Every hour of each."""
    offsets = np.repeat(starts - (lengths.cumsum() - lengths), lengths)
    return np.asarray(offsets + np.arange(len(offsets)))


@dataclass(frozen=True)
class Windows:
    """Stretches of time among rising hours, each from the row `low` up to the row `high`."""

    low: Ints
    high: Ints

    @classmethod
    def of(cls, hours: Ints, starts: Ints, length: int) -> Self:
        return cls(np.searchsorted(hours, starts), np.searchsorted(hours, starts + length))

    @cached_property
    def counts(self) -> Ints:
        return self.high - self.low

    def means(self, values: Floats) -> Floats:
        """Of the values that each has, of which there must be one."""
        totals = np.append(0.0, values.cumsum())
        return np.asarray((totals[self.high] - totals[self.low]) / self.counts)


def _reach(hours: Ints, span: int) -> Ints:
    """For how long each of these hours' readings serves: up to the next, unless that is far off."""
    gaps = np.diff(hours, append=hours[-1] + span)
    # A tenth more, for the months that are longer than the usual step.
    return np.where(gaps <= DAY, gaps, 1) if span == 1 else np.minimum(gaps, span * 11 // 10)


def years_covered(record: Record) -> float:
    """What `Hourly.of` would hold, which it costs nothing to know."""
    return float(_reach(np.sort(hour_of_each(record)), averaging_hours(record)).sum() / YEAR)


@dataclass(frozen=True)
class Hourly:
    """A value for each of the rising `hours`. A long gap has none, and so takes no room.

    `east` and `north` are the speed times the sine and cosine of the direction, and 0 where that
    is unknown. A value is the mean of `span` hours, the first of which is `begins`.
    """

    hours: Ints
    speeds: Floats
    east: Floats
    north: Floats
    begins: Ints
    span: int

    @classmethod
    def of(cls, record: Record) -> Self:
        """Straight lines bridge up to a day. A daily or monthly mean holds for all its hours."""
        known, place = np.unique(hour_of_each(record), return_inverse=True)
        counts, span = np.bincount(place), averaging_hours(record)
        reach = _reach(known, span)
        hours = _stretches(known, reach)

        def by_hour(values: Floats) -> Floats:
            means = np.bincount(place, values) / counts
            if span == 1 and len(hours) > len(known):
                return np.asarray(np.interp(hours, known, means))
            return np.asarray(means.repeat(reach))

        angles = np.radians(np.nan if record.directions is None else record.directions)
        east, north = (np.nan_to_num(record.speeds * part(angles)) for part in (np.sin, np.cos))
        begins = hours if span == 1 else known.repeat(reach)
        return cls(hours, by_hour(record.speeds), by_hour(east), by_hour(north), begins, span)

    def averaged_over(self, span: int) -> Self:
        """Each hour as the mean of the `span` hours that begin with it, if half are known."""
        if span <= self.span:
            return self

        def half_known(starts: Ints) -> Ints:
            return starts[2 * Windows.of(self.hours, starts, span).counts >= span]

        # Such a stretch may begin in a gap.
        hours = half_known(self.hours)
        lengths = np.minimum(np.diff(hours, prepend=hours[:1] - span), span // 2 + 1)
        hours = half_known(_stretches(hours + 1 - lengths, lengths))
        means = Windows.of(self.hours, hours, span).means
        return type(self)(
            hours, means(self.speeds), means(self.east), means(self.north), hours, span
        )

    def rows_at(self, hours: Ints) -> Ints:
        """-1 where there is none."""
        if not len(self.hours):
            return np.full(len(hours), -1)
        rows = np.searchsorted(self.hours, hours)
        return np.where(self.hours.take(rows, mode="clip") == hours, rows, -1)

    def speeds_at(self, hours: Ints) -> Floats:
        rows = self.rows_at(hours)
        return np.where(rows < 0, np.nan, self.speeds[rows])

    def times(self, rows: Ints) -> Times:
        return (self.hours[rows] * HOUR_S).astype("datetime64[s]")

    @cached_property
    def directions(self) -> Floats:
        degrees = np.degrees(np.arctan2(self.east, self.north)).round(6) % 360
        return np.where((self.east == 0) & (self.north == 0), np.nan, degrees)

    @cached_property
    def sectors(self) -> Ints:
        """Calms and unknown directions make one more."""
        position = np.floor(self.directions * SECTORS / 360 + 0.5)
        sectors = np.where(np.isnan(position), SECTORS, position * (position < SECTORS))
        return sectors.astype(np.int64)

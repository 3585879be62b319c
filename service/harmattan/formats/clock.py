"""From the stamps in a file to UTC instants and the local clock."""

from dataclasses import dataclass, replace
from datetime import UTC, tzinfo
from zoneinfo import ZoneInfo

import numpy as np
import polars as pl

from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, Ints

NOMINAL_YEAR, NOMINAL_LEAP_YEAR = 2001, 2004
_DAY_S = 86_400
_FIRST_S, _LAST_S = np.array(["1700", "2301"], "datetime64[s]").astype(np.int64)


@dataclass(frozen=True)
class Stamps:
    """Seconds since 1970 as written, NaN where unreadable, and the offsets written beside them.

    `file_zone` is the zone that the file gives: that of the local clock if the stamps are `utc` or
    have offsets, and else theirs. With `standard_time`, they keep no summer time.
    """

    seconds: Floats
    offsets_s: Floats | None = None
    has_years: bool = True
    utc: bool = False
    file_zone: tzinfo | None = None
    standard_time: bool = False
    typical_year: bool = False
    were_ends: bool = False


@dataclass(frozen=True)
class Instants:
    """UTC seconds since 1970, NaN where unreadable, and what turns them into the local clock."""

    seconds: Floats
    offsets_s: Ints | None
    typical_year: bool
    warnings: list[ResultWarning]
    were_ends: bool = False

    def clock_s(self) -> Floats:
        return self.seconds if self.offsets_s is None else self.seconds + self.offsets_s


def to_instants(stamps: Stamps, zone: tzinfo | None) -> Instants:
    """`zone` is the user's. It sets the local clock, and moves no stamp whose zone is known."""
    in_range = (stamps.seconds >= _FIRST_S) & (stamps.seconds < _LAST_S)
    if not in_range.all():
        stamps = replace(stamps, seconds=np.where(in_range, stamps.seconds, np.nan))
    stamps = _as_typical_year(stamps)
    seconds = stamps.seconds
    warnings: list[ResultWarning] = []
    offsets: Floats | None
    if stamps.utc or stamps.offsets_s is not None:
        offsets = _filled(stamps.offsets_s)
        seconds = seconds if offsets is None else seconds - offsets
        if stamps.file_zone is not None and (offsets is None or not offsets.any()):
            offsets = _offsets_at(seconds, stamps.file_zone)
    else:
        written_in = stamps.file_zone or zone or UTC
        offsets, warnings = _offsets_of_clock(seconds, written_in, stamps.standard_time)
        seconds = seconds - offsets
    is_fixed = stamps.utc or stamps.offsets_s is not None or stamps.file_zone is not None
    if zone is not None and is_fixed:
        offsets = _offsets_at(seconds, zone)
    local = None if offsets is None or not offsets.any() else offsets.astype(np.int64)
    return Instants(seconds, local, stamps.typical_year, warnings, stamps.were_ends)


def usual_step_s(seconds: Floats) -> int:
    """The commonest step of a day or less, or else 0."""
    first = seconds[:50_000]
    intervals = np.diff(np.unique(first[~np.isnan(first)]))
    steps, counts = np.unique(intervals[intervals <= _DAY_S], return_counts=True)
    return int(steps[counts.argmax()]) if len(steps) else 0


def at_start(stamps: Stamps, step_s: int | None = None) -> Stamps:
    """Stamps that end their period, moved back by the step, which is else the commonest."""
    step_s = step_s or usual_step_s(stamps.seconds)
    return replace(stamps, seconds=stamps.seconds - step_s, were_ends=True)


def year_of_rows(places: Ints) -> Stamps | None:
    """For rows without times that fill a year evenly. `places` skip where a row is empty."""
    for rows in (np.arange(len(places)), places):
        for year, hours in ((NOMINAL_YEAR, 8760), (NOMINAL_LEAP_YEAR, 8784)):
            per_hour, rest = divmod(int(rows[-1]) + 1, hours)
            if not rest and 2 * len(rows) > rows[-1] + 1:
                start = np.datetime64(str(year), "s").astype(float)
                return Stamps(start + rows * (3600 // per_hour), typical_year=True)
    return None


def at_start_of_months(stamps: Stamps) -> Stamps:
    """Dates that are all the last of their month stand for monthly means."""
    if len(stamps.seconds) > 12 * 600:
        return stamps
    known = ~np.isnan(stamps.seconds)
    days = (stamps.seconds[known] // _DAY_S).astype("datetime64[D]")
    months = days.astype("datetime64[M]")
    is_last = (days + np.timedelta64(1, "D")).astype("datetime64[M]") != months
    steps = np.diff(np.unique(months)).astype(int)
    if len(steps) < 2 or np.median(steps) != 1 or not is_last.all():
        return stamps
    seconds = stamps.seconds.copy()
    seconds[known] = months.astype("datetime64[s]").astype(np.int64)
    return replace(stamps, seconds=seconds)


def _filled(offsets: Floats | None) -> Floats | None:
    """A stamp without an offset is in the zone of its neighbours."""
    if offsets is None or not np.isnan(offsets).any():
        return offsets
    known = pl.Series(offsets).fill_nan(None)
    return known.forward_fill().backward_fill().fill_null(0).to_numpy()


def _datetimes(seconds: Floats) -> pl.Series:
    return pl.Series(np.nan_to_num(seconds).astype(np.int64) * 1000).cast(pl.Datetime("ms"))


def _fixed(zone: tzinfo, rows: int) -> Floats:
    offset = zone.utcoffset(None)
    return np.full(rows, offset.total_seconds() if offset else 0.0)


def _offsets_at(seconds: Floats, zone: tzinfo) -> Floats:
    if not isinstance(zone, ZoneInfo):
        return _fixed(zone, len(seconds))
    local = _datetimes(seconds).dt.convert_time_zone(zone.key).dt
    offsets = local.base_utc_offset() + local.dst_offset()
    return offsets.dt.total_seconds().cast(pl.Float64).to_numpy()


def _offsets_of_clock(
    seconds: Floats, zone: tzinfo, is_standard: bool
) -> tuple[Floats, list[ResultWarning]]:
    if not isinstance(zone, ZoneInfo):
        return _fixed(zone, len(seconds)), []
    clock = _datetimes(seconds)
    if is_standard:
        return _standard_offsets(clock, zone), []
    # When clocks go back an hour comes twice, and the file's order tells which is which.
    is_newest_first = np.count_nonzero(np.diff(seconds) < 0) > len(seconds) / 2
    is_earlier = clock.is_last_distinct() if is_newest_first else clock.is_first_distinct()
    which = is_earlier.replace_strict({True: "earliest", False: "latest"})
    zoned = clock.dt.replace_time_zone(zone.key, ambiguous=which, non_existent="null")
    if zoned.null_count() == 0:
        return ((clock.dt.epoch("s") - zoned.dt.epoch("s")).cast(pl.Float64).to_numpy()), []
    return _standard_offsets(clock, zone), [warn("standard_time", zone=zone.key)]


def _standard_offsets(clock: pl.Series, zone: ZoneInfo) -> Floats:
    offsets = clock.dt.convert_time_zone(zone.key).dt.base_utc_offset()
    return offsets.dt.total_seconds().cast(pl.Float64).to_numpy()


def _as_typical_year(stamps: Stamps) -> Stamps:
    """Months from different years, in calendar order, are put into one nominal year."""
    known = ~np.isnan(stamps.seconds)
    if not stamps.has_years:
        stamps = replace(stamps, typical_year=True)
    if not 12 <= known.sum() <= 366 * 24 * 60:
        return stamps
    seconds = stamps.seconds[known].astype(np.int64)
    step = int(np.median(np.diff(seconds)))
    ends_at_midnight = (
        0 < step < _DAY_S and seconds[0] % _DAY_S == step and seconds[-1] % _DAY_S == 0
    )
    nominal = _in_nominal_year(seconds - step * ends_at_midnight, stamps.typical_year)
    if nominal is None:
        return stamps
    mapped = stamps.seconds.copy()
    mapped[known] = nominal
    return replace(stamps, seconds=mapped, typical_year=True)


def _in_nominal_year(seconds: Ints, is_declared: bool) -> Ints | None:
    months = seconds.astype("datetime64[s]").astype("datetime64[M]")
    into_month = seconds - months.astype("datetime64[s]").astype(np.int64)
    year, month = np.divmod(months.astype(np.int64), 12)
    changes = np.flatnonzero(np.diff(year))
    is_stitched = len(changes) > 1 or np.any(np.diff(year) < 0)
    is_one_pass = np.all(np.diff(month) >= 0) and np.all(np.diff(month)[changes] > 0)
    if not (is_one_pass and (is_declared or (is_stitched and len(np.unique(month)) == 12))):
        return None
    has_leap_day = np.any((month == 1) & (into_month >= 28 * _DAY_S))
    january = np.datetime64(str(NOMINAL_LEAP_YEAR if has_leap_day else NOMINAL_YEAR), "M")
    starts: Ints = (january + month.astype("m8[M]")).astype("M8[s]").astype(np.int64)
    return starts + into_month

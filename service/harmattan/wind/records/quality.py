"""Signs that a record should not be taken at face value. Nothing here drops a reading."""

import numpy as np

from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.records import calendar
from harmattan.wind.records.coverage import coverage
from harmattan.wind.records.record import Record
from harmattan.wind.records.representativeness import climate_warnings
from harmattan.wind.records.spikes import find_spikes
from harmattan.wind.records.timeline import Timeline

_HOUR_S = 3600
_DAY_S = 24 * _HOUR_S
_LOW_COVERAGE = 0.9


def quality_warnings(record: Record, months: list[int] | None = None) -> list[ResultWarning]:
    """Warnings of stuck sensors, spikes, gaps, and whatever keeps it from being one climate.

    Given `months`, the faults of other months are passed over.
    """
    if len(record) < 3:
        return []
    line, asked = record.timeline, record
    if months is not None and (clock := record.clock_times()) is not None:
        asked = record.select(np.isin(calendar.months(clock), months))
    warnings = [*run_warnings(asked, line), _spikes(asked)]
    if line is not None:
        warnings += [_low_coverage(record, line, months), _changing_step(line)]
        warnings += climate_warnings(record, line)
        warnings.append(stray_dates(record))
    return [warning for warning in warnings if warning is not None]


def stray_dates(record: Record) -> ResultWarning | None:
    """A hundredth of the readings or less, over a year and thirty steps away from the rest."""
    times, few = record.times, max(len(record) // 100, min(2, len(record) // 5))
    if times is None or (line := record.timeline) is None:
        return None
    far = np.timedelta64(max(366 * _DAY_S, 30 * line.steps[0]), "s")
    before, after = (
        int(np.flatnonzero(np.abs(np.diff(end[: few + 1])) > far).max(initial=-1)) + 1
        for end in (times, times[::-1])
    )
    if not before + after:
        return None
    date, first, last = map(str, times[[0 if before else -1, before, -1 - after]].astype("M8[D]"))
    return warn("stray_dates", count=before + after, date=date, first=first, last=last)


def run_warnings(
    record: Record, line: Timeline | None, least_s: float = 0, or_speed: float = 0
) -> list[ResultWarning]:
    """A day of one value, or six hours of it from a logger that writes many readings an hour.

    Of a dated record, only runs that last `least_s`, or that are as fast as `or_speed`, count.
    """
    speeds = record.speeds
    starts, lengths = _constant_stretches(speeds)
    if len(starts) == 0 or (line is None and np.all(np.diff(speeds) >= 0) and np.ptp(speeds)):
        return []  # Speeds that someone has sorted run on by nature.
    is_calm = speeds[starts] == 0
    if line is None:
        is_long = lengths >= 48
    else:
        seconds = lengths * line.steps[0]
        is_long = (seconds >= _DAY_S) | (~is_calm & (lengths >= 72) & (seconds >= 6 * _HOUR_S))
        is_long &= (seconds >= least_s) | (speeds[starts] >= or_speed)
    return [
        _run_warning(record, starts[kind], lengths[kind], line)
        for kind in (is_long & is_calm, is_long & ~is_calm)
        if kind.any()
    ]


def _constant_stretches(speeds: Floats) -> tuple[Ints, Ints]:
    """The starts and lengths of runs of 24 or more equal speeds."""
    # Widening a window is several times faster than listing the many short runs.
    equal = speeds[1:] == speeds[:-1]
    for shift in (1, 2, 4, 8, 7):
        equal = equal[:-shift] & equal[shift:]
    edges = np.flatnonzero(np.diff(equal, prepend=False, append=False))
    return edges[::2], edges[1::2] - edges[::2] + 23


def _run_warning(
    record: Record, starts: Ints, lengths: Ints, line: Timeline | None
) -> ResultWarning:
    start, length = int(starts[lengths.argmax()]), int(lengths.max())
    speed = record.speeds[start]
    duration_s = None
    if line is not None and record.times is not None:
        span = (record.times[start + length - 1] - record.times[start]) / np.timedelta64(1, "s")
        duration_s = span + line.steps[0]
    return warn(
        "long_calm" if speed == 0 else "stuck_sensor",
        speed=speed,
        count=length,
        duration_s=duration_s,
        start=_time(record, start),
        month=_nominal_month(record, start),
        reading=start + 1,
        runs=len(starts) if len(starts) > 1 else None,
    )


def _spikes(record: Record) -> ResultWarning | None:
    speeds, rows = record.speeds, find_spikes(record.speeds)
    if len(rows) == 0:
        return None
    highest = int(rows[speeds[rows].argmax()])
    share = (speeds[rows] ** 3).sum() / np.einsum("i,i,i", speeds, speeds, speeds)
    return warn(
        "spikes",
        count=len(rows),
        speed=speeds[highest],
        time=_time(record, highest),
        month=_nominal_month(record, highest),
        reading=highest + 1,
        power_share=share,
    )


def _low_coverage(record: Record, line: Timeline, months: list[int] | None) -> ResultWarning | None:
    share = coverage(record, months)
    if share is None or share >= _LOW_COVERAGE:
        return None
    longest_s = line.gap_lengths.max() if months is None else None
    return warn("low_coverage", coverage=share, longest_gap_s=longest_s)


def _changing_step(line: Timeline) -> ResultWarning | None:
    if len(line.steps) == 1 or line.monthly:
        return None
    return warn("changing_time_step", steps_s=line.steps[:4])


def _time(record: Record, row: int) -> np.datetime64 | None:
    return None if record.times is None or record.typical_year else record.times[row]


def _nominal_month(record: Record, row: int) -> int | None:
    """A typical year has months, but no dates."""
    clock = record.clock_times() if record.typical_year else None
    return None if clock is None else int(calendar.months(clock[row : row + 1])[0])

"""The time that each reading stands for: half the way to each neighbour, but never a gap.

An interval counts up to the step that is in force there. So special reports share the hour that
they fall in, the years of a slower logger count in full, and an evenly spaced record has no weights
whatever its gaps. A longer interval that recurs at one time of day, as where a station reports
every third hour at night, is the station's schedule and no gap.
"""

import numpy as np

from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.records.calendar import epoch_seconds
from harmattan.wind.records.record import Record
from harmattan.wind.records.timeline import Timeline

_HOUR_S = 3600
_DAY_S = 24 * _HOUR_S
_JITTER = 0.1
"""An interval within this share of the step is the step."""
_LONGEST_SCHEDULED_S = 6.1 * _HOUR_S
"""The main synoptic hours are six apart. Of a longer night, the readings beside it tell nothing."""
_SCHEDULE_DAYS = 30
_PAST_THE_HOUR_S = 25 * 60


def time_weights(record: Record) -> Floats | None:
    """One weight per reading, with a mean of 1. None if all are alike, or there are no times."""
    if record.times is None or (line := record.timeline) is None:
        return None
    seconds = epoch_seconds(record.times)
    intervals = np.diff(seconds)
    steps = line.step_after(np.arange(len(intervals)))
    at_start, at_end = _scheduled_steps(seconds, intervals, steps)
    unscheduled = np.array_equal(at_start, steps) and np.array_equal(at_end, steps)
    is_even = len(line.steps) == 1 and unscheduled and intervals.min() >= (1 - _JITTER) * steps[0]
    if is_even or line.monthly:
        return None
    after, before = (_counted(intervals, step, line) for step in (at_start, at_end))
    spans = np.r_[line.block_steps[0], before] + np.r_[after, line.block_steps[-1]]
    if not intervals.all():
        same_time = np.r_[0, np.cumsum(intervals > 0)]
        spans = (np.bincount(same_time, spans) / np.bincount(same_time))[same_time]
    return np.asarray(spans / spans.mean()) if np.ptp(spans) else None


def _counted(intervals: Ints, steps: Ints, line: Timeline) -> Floats:
    if len(line.steps) > 1:
        # Beside a change of step the longer one is in force, and the shorter one jitters too.
        for step in line.steps[:4]:
            intervals = np.where(np.abs(intervals - step) <= _JITTER * step, step, intervals)
    return np.where(intervals >= (1 - _JITTER) * steps, steps, intervals).astype(np.float64)


def _scheduled_steps(seconds: Ints, intervals: Ints, steps: Ints) -> tuple[Ints, Ints]:
    """The step in force at the start and at the end of each interval, by the time of day."""
    longer = intervals > (1 + _JITTER) * steps
    if np.count_nonzero(longer & (intervals <= _LONGEST_SCHEDULED_S)) < 5:
        return steps, steps
    origin = seconds[0] // _DAY_S * _DAY_S + _PAST_THE_HOUR_S
    periods, schedule = _schedule(seconds, origin)

    def at(probes: Ints) -> Ints:
        row = np.searchsorted(periods, probes.clip(0) // (24 * _SCHEDULE_DAYS), side="right") - 1
        return np.asarray(np.maximum(steps, schedule[row, probes % 24]))

    return at((seconds[:-1] - origin - 1) // _HOUR_S + 1), at((seconds[1:] - origin - 1) // _HOUR_S)


def _schedule(seconds: Ints, origin: int) -> tuple[Ints, Ints]:
    """The periods of thirty days that have readings and, for each of them and each hour of the
    day, the interval that usually spans it, or 0."""
    days = int(seconds[-1] - origin) // _DAY_S + 1
    periods = np.flatnonzero(np.bincount((seconds - origin).clip(0) // (_SCHEDULE_DAYS * _DAY_S)))
    day = _SCHEDULE_DAYS * periods[:, np.newaxis] + np.arange(_SCHEDULE_DAYS)
    # The last period reaches back, so that it is as long as the others.
    day[-1] -= min(day[-1, 0], day[-1, -1] + 1 - days)
    probes = origin + (24 * day[..., np.newaxis] + np.arange(24)) * _HOUR_S
    following = np.searchsorted(seconds, probes, side="right").clip(1, len(seconds) - 1)
    since, until = probes - seconds[following - 1], seconds[following] - probes
    running = (since >= 0) & (until > 0) & (since + until < _DAY_S)
    count = running.sum(axis=1, keepdims=True)

    def median(values: Ints) -> Ints:
        ordered = np.sort(np.where(running, values, _DAY_S), axis=1)
        return np.take_along_axis(ordered, count // 2, axis=1)

    usual_since, usual_until = median(since), median(until)
    length = usual_since + usual_until
    agreeing = np.abs(since - usual_since) + np.abs(until - usual_until) <= _JITTER * length
    # Readings lost by chance leave the same hole on at most 15 % of the days.
    recurs = (agreeing & running).sum(axis=1, keepdims=True) >= 0.4 * count + 3
    return periods, np.where(recurs & (length <= _LONGEST_SCHEDULED_S), length, 0)[:, 0]

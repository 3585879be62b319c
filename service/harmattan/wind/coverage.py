"""How complete a record is: its time step, its gaps, and the share of steps that hold a reading."""

from dataclasses import dataclass

import numpy as np

from harmattan.wind.arrays import Floats, Ints, Times
from harmattan.wind.calendar import MONTH
from harmattan.wind.record import Record

# A step is in force where it makes up most of this many consecutive intervals.
_BLOCK = 48
# Seven intervals of a block, spread so that no daily reporting pattern falls in step with them.
_PROBES = [2, 9, 15, 22, 31, 37, 44]


@dataclass(frozen=True)
class Timeline:
    """The time a record spans, in seconds since 1970, and the gaps in it.

    Each reading stands for one step, so `end` is a step after the last reading. `steps` lists
    the steps that were in force, the most used first.
    """

    start: int
    end: int
    steps: list[int]
    gap_starts: Ints
    gap_lengths: Ints

    @property
    def coverage(self) -> float:
        return 1 - int(self.gap_lengths.sum()) / (self.end - self.start)

    def covered_until(self, instants: Ints) -> Floats:
        """The seconds that readings stand for, from the start up to each instant."""
        gaps = np.column_stack([self.gap_starts, self.gap_starts + self.gap_lengths]).ravel()
        edges = np.concatenate([[self.start], gaps, [self.end]])
        lengths = np.diff(edges)
        lengths[1::2] = 0
        return np.asarray(np.interp(instants, edges, np.concatenate([[0], lengths.cumsum()])))


def coverage(record: Record) -> float | None:
    """The share of the expected time steps, from first reading to last, that hold a reading.

    Extra reports between the regular ones add nothing. Where the step changes, each part is
    judged by its own step and weighs as much as the time it lasts.
    """
    line = timeline(record)
    return None if line is None else line.coverage


def timeline(record: Record) -> Timeline | None:
    """None for a record with fewer than two distinct times."""
    if record.times is None or len(record) < 2 or record.times[0] == record.times[-1]:
        return None
    seconds = _seconds(record.times)
    intervals = np.diff(seconds)
    blocks, block_steps = _steady_blocks(intervals)
    steps, uses = np.unique(block_steps, return_counts=True)

    # Up to a step and a half is a late report or a long month, not a missing reading.
    rows = np.flatnonzero(intervals > 1.5 * steps[0])
    step = _step_near(rows // _BLOCK, blocks, block_steps)
    missing = np.ceil(intervals[rows] / step - 1.5).astype(np.int64)
    is_gap = missing > 0
    return Timeline(
        start=int(seconds[0]),
        end=int(seconds[-1] + block_steps[-1]),
        steps=steps[np.argsort(-uses, kind="stable")].tolist(),
        gap_starts=(seconds[rows] + step)[is_gap],
        gap_lengths=np.minimum(missing * step, intervals[rows] - step)[is_gap],
    )


def monthly_counts(clock: Times) -> tuple[Times, Ints]:
    """Each month from the first reading's to the last's, and the readings in it."""
    first, last = clock[[0, -1]].astype("datetime64[M]")
    months = np.arange(first, max(first, last) + MONTH, MONTH)
    starts = np.searchsorted(clock, months[1:].astype(clock.dtype))
    return months, np.diff(starts, prepend=0, append=len(clock))


def monthly_coverage(record: Record, line: Timeline) -> tuple[Times, Ints, Floats]:
    """Each month of the local clock from first to last, its readings, and the share covered."""
    clock = record.clock_times()
    assert clock is not None
    assert record.times is not None
    months, counts = monthly_counts(clock)
    months = np.append(months, months[-1] + MONTH)
    first_rows = np.concatenate([[0], counts.cumsum()]).clip(max=len(record) - 1)
    edges = _seconds(months) - (_seconds(clock[first_rows]) - _seconds(record.times[first_rows]))
    lengths = np.diff(edges)
    covered = np.diff(line.covered_until(edges))
    # A month whose first report is due at 00:51 has lost nothing by then.
    if line.start - edges[0] < line.steps[0]:
        covered[0] += line.start - edges[0]
    return months[:-1], counts, np.where(counts > 0, covered / lengths, 0).clip(0, 1)


def _seconds(times: Times) -> Ints:
    return times.astype("datetime64[s]", copy=False).view(np.int64)


def _steady_blocks(intervals: Ints) -> tuple[Ints, Ints]:
    """The blocks of intervals in which one step prevails, and that step."""
    table = intervals[: len(intervals) // _BLOCK * _BLOCK].reshape(-1, _BLOCK)
    steps = np.sort(table[:, _PROBES], axis=1)[:, len(_PROBES) // 2]
    agreeing = np.count_nonzero(table == steps[:, None], axis=1)
    blocks = np.flatnonzero((agreeing > _BLOCK // 2) & (steps > 0))
    if len(blocks) == 0:
        return np.zeros(1, np.int64), np.array([_usual_step(intervals[intervals > 0])])
    return blocks, steps[blocks]


def _usual_step(intervals: Ints) -> int:
    """The commonest interval, or the median where the clock jitters too much for one to recur."""
    values, counts = np.unique(intervals, return_counts=True)
    if counts.max() >= 0.05 * len(intervals):
        return int(values[counts.argmax()])
    return int(np.median(intervals))


def _step_near(wanted: Ints, blocks: Ints, steps: Ints) -> Ints:
    """The longest step in and beside each block, so that a change of step makes no false gap."""
    before = np.searchsorted(blocks, wanted) - 1
    after = np.searchsorted(blocks, wanted, side="right")
    longest: Ints = steps.take([before, before + 1, after], mode="clip").max(axis=0)
    return longest

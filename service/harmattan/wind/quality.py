"""Signs that a record should not be taken at face value. Nothing here drops a reading."""

import calendar

import numpy as np

from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.calendar import MONTH_SHARES, monthly_counts
from harmattan.wind.notice import Notice
from harmattan.wind.record import Record
from harmattan.wind.timeline import Timeline

_HOUR_S = 3600
_DAY_S = 24 * _HOUR_S
_LOW_COVERAGE = 0.9
_UNEVEN_RATIO = 1.5


def quality_notices(record: Record) -> list[Notice]:
    """Warnings of stuck sensors, spikes, gaps and uneven seasons."""
    if len(record) < 3:
        return []
    line = record.timeline
    notices = [*_runs(record, line), _spikes(record)]
    if line is not None:
        notices += [_low_coverage(line), _changing_step(line), _seasons(record)]
    return [notice for notice in notices if notice is not None]


def _runs(record: Record, line: Timeline | None) -> list[Notice]:
    """A day of one value, or six hours of it from a logger that writes many readings an hour."""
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
    return [
        _run_notice(record, starts[kind], lengths[kind], line)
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


def _run_notice(record: Record, starts: Ints, lengths: Ints, line: Timeline | None) -> Notice:
    start, length = int(starts[lengths.argmax()]), int(lengths.max())
    speed = record.speeds[start]
    lasting = ""
    if line is not None and record.times is not None:
        span = (record.times[start + length - 1] - record.times[start]) / np.timedelta64(1, "s")
        lasting = f" ({_duration(span + line.steps[0])})"
    others = f" It is the longest of {len(starts):,} such runs." if len(starts) > 1 else ""
    return Notice(
        "long_calm" if speed == 0 else "stuck_sensor",
        f"The speed is exactly {speed:.3g} m/s for {length:,} readings in a row{lasting}, from "
        f"{_when(record, start)}.{others} The anemometer may have been stuck, iced or "
        "disconnected. The readings are kept.",
    )


def _spikes(record: Record) -> Notice | None:
    """Lone readings far above both their neighbours and the record as a whole."""
    speeds = record.speeds
    mean, mean_square = speeds.mean(), np.einsum("i,i", speeds, speeds) / len(speeds)
    rows = np.flatnonzero(speeds > mean + 6 * np.sqrt(max(mean_square - mean**2, 0)))
    before = np.where(rows > 0, rows - 1, 1)
    after = np.where(rows < len(speeds) - 1, rows + 1, rows - 1)
    neighbours = np.maximum(speeds[before], speeds[after])
    rows = rows[speeds[rows] > np.maximum(neighbours + 10, 2 * neighbours)]
    if len(rows) == 0:
        return None
    highest = int(rows[speeds[rows].argmax()])
    share = (speeds[rows] ** 3).sum() / np.einsum("i,i,i", speeds, speeds, speeds)
    return Notice(
        "spikes",
        f"{len(rows):,} {'reading stands' if len(rows) == 1 else 'readings stand'} far above the "
        f"neighbouring ones, up to {speeds[highest]:.1f} m/s at {_when(record, highest)}, and "
        f"{'holds' if len(rows) == 1 else 'hold'} {share:.1%} of the power. To leave spikes out "
        "of an analysis, pass max_speed.",
    )


def _low_coverage(line: Timeline) -> Notice | None:
    if line.coverage >= _LOW_COVERAGE:
        return None
    return Notice(
        "low_coverage",
        f"Only {line.coverage:.1%} of the time steps hold a reading. The longest gap lasts "
        f"{_duration(line.gap_lengths.max())}.",
    )


def _changing_step(line: Timeline) -> Notice | None:
    if len(line.steps) == 1 or min(line.steps) >= 28 * _DAY_S:
        return None
    steps = ", ".join(_duration(step) for step in line.steps[:4])
    return Notice(
        "changing_time_step",
        f"The time step changes within the record ({steps}). Every reading counts once, so the "
        "periods with the shortest step weigh the most.",
    )


def _seasons(record: Record) -> Notice | None:
    clock = record.clock_times()
    assert clock is not None
    months, counts = monthly_counts(clock)
    density = np.bincount(months.astype(np.int64) % 12, counts, minlength=12) / MONTH_SHARES
    names = np.array(calendar.month_name[1:])
    if not density.all():
        absent = names[density == 0]
        which = ", ".join(absent) if len(absent) <= 6 else f"{len(absent)} of the 12 months"
        return Notice(
            "uneven_seasons",
            f"The record has no readings in {which}, so its figures may not hold for a whole year.",
        )
    if density.max() < _UNEVEN_RATIO * density.min():
        return None
    return Notice(
        "uneven_seasons",
        f"The seasons are unevenly measured: {names[density.argmax()]} has "
        f"{density.max() / density.min():.1f} times as many readings per day as "
        f"{names[density.argmin()]}. Compare the mean and power density with the month-weighted "
        "ones in the summary.",
    )


def _when(record: Record, row: int) -> str:
    if record.times is None:
        return f"reading {row + 1:,}"
    return str(np.datetime_as_string(record.times[row], unit="m", timezone="UTC"))


def _duration(seconds: float) -> str:
    units = {"day": (_DAY_S, 4), "hour": (_HOUR_S, 1), "minute": (60, 1), "second": (1, 0)}
    name, length = next((n, s) for n, (s, least) in units.items() if seconds >= s * least)
    amount = f"{seconds / length:,.1f}".removesuffix(".0")
    return f"{amount} {name}{'' if amount == '1' else 's'}"

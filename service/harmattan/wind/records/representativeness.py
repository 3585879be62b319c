"""Signs that a record does not stand for one whole climate, which no weight can mend."""

import math

import numpy as np

from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, Times
from harmattan.wind.long_term.uncertainty import record_uncertainty, speed_uncertainty
from harmattan.wind.records.calendar import MONTH_SHARES, epoch_seconds, monthly_sums
from harmattan.wind.records.level import find_level_change
from harmattan.wind.records.record import Record
from harmattan.wind.records.timeline import Timeline
from harmattan.wind.records.units import Unit
from harmattan.wind.records.weights import time_weights

_UNEVEN_RATIO = 1.5
_SELDOM = 0.25
"""An hour of the day with under this share of the fullest hour's readings is not observed."""
_LONGEST_UNSEEN_H = 3
_UNIT_TOLERANCE = 0.08


def climate_warnings(record: Record, line: Timeline) -> list[ResultWarning | None]:
    clock = record.clock_times()
    assert clock is not None
    if record.weights is None:
        record = record.weighted(time_weights(record))
    weights = record.weights_or_ones
    seasons = _seasons(record, clock, weights)
    return [seasons, hours_warning(clock, line), _averaged(line), level_warning(record)]


def _seasons(record: Record, clock: Times, weights: Floats) -> ResultWarning | None:
    months, (totals,) = monthly_sums(clock, weights)
    density = np.bincount(months.astype(np.int64) % 12, totals, minlength=12) / MONTH_SHARES
    if density.max() < _UNEVEN_RATIO * density.min():
        return None
    likely = {}
    if record.speeds.any():
        likely["mean_error_pct"] = 100 * speed_uncertainty(record)
        likely["power_error_pct"] = 100 * record_uncertainty(record, lambda v: v * v * v)
    if not density.all():
        absent = 1 + np.flatnonzero(density == 0)
        named = absent if len(absent) <= 6 else None
        return warn("uneven_seasons", absent_count=len(absent), absent_months=named, **likely)
    return warn(
        "uneven_seasons",
        fullest_month=1 + density.argmax(),
        thinnest_month=1 + density.argmin(),
        ratio=density.max() / density.min(),
        **likely,
    )


def hours_warning(clock: Times, line: Timeline, case: str | None = None) -> ResultWarning | None:
    """The longest stretch of the day without readings, where the step does not explain it."""
    step_h = line.steps[0] / 3600
    if line.averaged or len(clock) < 50 or line.end - line.start < 2 * 86_400:
        return None
    counts = np.bincount(epoch_seconds(clock) // 3600 % 24, minlength=24)
    seen = np.flatnonzero(counts >= _SELDOM * counts.max())
    apart = np.diff(seen, append=seen[0] + 24)
    # An hour more than the step is allowed for summer time, and for reports just before the hour.
    if apart.max() <= max(_LONGEST_UNSEEN_H, step_h) + 1:
        return None
    last = seen[apart.argmax()]
    return warn(
        "uneven_hours", case=case, from_hour=(last + 1) % 24, to_hour=(last + apart.max()) % 24
    )


def _averaged(line: Timeline) -> ResultWarning | None:
    if not line.averaged:
        return None
    return warn(
        "averaged_readings", case="monthly" if line.monthly else "daily", step_s=line.steps[0]
    )


def level_warning(record: Record) -> ResultWarning | None:
    if (change := find_level_change(record)) is None:
        return None

    def distance(unit: Unit) -> float:
        return abs(abs(math.log(change.ratio)) + math.log(unit.factor))

    nearest = min(Unit, key=distance)
    unit = nearest if distance(nearest) <= _UNIT_TOLERANCE else None
    return warn(
        "level_change",
        date=str(change.month.astype("datetime64[D]")),
        ratio=change.ratio,
        mean_before=change.mean_before,
        mean_after=change.mean_after,
        unit=unit,
        unit_ratio=None if unit is None else 1 / unit.factor,
    )

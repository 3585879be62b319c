"""From the readings as they stand to those in which storms are sought."""

from dataclasses import replace

import numpy as np

from harmattan.analyses.extremes.request import ExtremesRequest
from harmattan.analyses.extremes.series import HOUR_S, StormReadings
from harmattan.resource.select import select
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Ints
from harmattan.wind.extremes.storms import DAY_S
from harmattan.wind.masts.checks import MAX_GUST
from harmattan.wind.records.calendar import epoch_seconds
from harmattan.wind.records.record import MAX_SPEED, Record
from harmattan.wind.records.representativeness import hours_warning, level_warning
from harmattan.wind.records.spikes import beside, fastest_trusted, find_spikes


def checked_record(
    series: StormReadings, request: ExtremesRequest
) -> tuple[Record, list[ResultWarning]]:
    """The period that was asked for, less its faults, at one averaging time."""
    limit = request.max_speed or (MAX_GUST if series.quantity == "gust" else MAX_SPEED)
    selection = select(series.record, replace(request.source.criteria(), max_speed=limit))
    record, warnings = selection.period, []
    line, clock = record.timeline, record.clock_times()
    if selection.too_fast:
        warnings.append(warn("readings_dropped", dropped={"above_max_speed": selection.too_fast}))
    if line is None or clock is None or record.times is None:
        return record, warnings
    doubts = [level_warning(record), hours_warning(clock, line, case="storms")]
    warnings += filter(None, doubts)

    if not request.keep_spikes and len(spikes := _lone_spikes(record, series)):
        top = spikes[record.speeds[spikes].argmax()]
        speed, time = record.speeds[top], record.times[top]
        warnings.append(warn("spikes_left_out", count=len(spikes), speed=speed, time=time))
        record = record.select(np.delete(np.arange(len(record)), spikes))
    if (step_s := series.common_step_s) is not None:
        warnings.append(warn("steps_averaged", steps_s=sorted(line.steps[:4]), step_s=step_s))
        record = _averaged(record, step_s)
    return record, warnings


def _lone_spikes(record: Record, series: StormReadings) -> Ints:
    """Those that neither a neighbour nor another sensor bears out."""
    speeds, times, rows = record.speeds, record.times, find_spikes(record.speeds)
    assert times is not None
    # In a bare list of daily maxima, every storm stands alone.
    if not len(rows) or (series.borne_out is None and record.step_s >= DAY_S):
        return rows[:0]
    around = beside(rows, len(speeds))
    is_near = np.abs(times[around] - times[rows]) <= np.timedelta64(round(1.5 * HOUR_S), "s")
    is_stormy = speeds[around] > np.maximum(speeds[rows] / 3, speeds.mean() + 3 * speeds.std())
    is_lone = ~(is_near & is_stormy).any(axis=0)
    # A squall is over within hours, so far neighbours tell nothing against it.
    is_lone &= is_near.any(axis=0) | (speeds[rows] > (fastest_trusted(speeds) or np.inf))
    if series.borne_out is not None:
        assert series.record.times is not None
        is_lone &= ~series.borne_out[np.searchsorted(series.record.times, times[rows])]
    return np.asarray(rows[is_lone])


def _averaged(record: Record, step_s: int) -> Record:
    """Each mean has the time of its first reading."""
    clock = record.clock_times()
    assert clock is not None
    firsts = np.flatnonzero(np.diff(epoch_seconds(clock) // step_s, prepend=np.nan))
    means = np.add.reduceat(record.speeds, firsts) / np.diff(firsts, append=len(record))
    return replace(record.select(firsts), speeds=means)

"""The gusts and the means of a dataset, and whether a storm could have passed between them."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from harmattan.analyses.extremes.request import ExtremesRequest, Readings
from harmattan.errors import InputError
from harmattan.reasons import because
from harmattan.resource.select import select
from harmattan.wind.arrays import Floats, Mask
from harmattan.wind.extremes.turbine_class import LONGEST_GUST_S
from harmattan.wind.masts.channel import Channel, Measure
from harmattan.wind.masts.level import mean_of
from harmattan.wind.masts.mast import Mast
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Record
from harmattan.wind.records.timeline import Timeline

_FORMATS: dict[Readings, str] = {
    "reports": "iem_asos isd isd_csv isd_abbreviated isd_lite lcd ghcnh gsod gsod_text metar synop"
    " wyoming eccc meteostat meteostat_bulk rp5",
    "means": "toa5 nrg_sdr nrg_symphoniepro windographer knmi dwd midas",
}
_REPORTED_COLUMNS = r"wpgt|MXSPD|sknt"
_TYPICAL_YEARS = ("epw", "tmy3")
_GUST_S = 3
_REPORT_S = 600
HOUR_S = 3600
_LONGEST_LOGGED_STEP_S = 900
_SAME_LEVEL_M = 0.6
_GUST_SLACK = 0.5
_LEAST_SHARE = 0.1
"""Of the record's time, for a step to count."""


@dataclass(frozen=True)
class StormReadings:
    """`readings` is None where nothing tells whether they are reports or means.

    `borne_out` are those that another sensor makes credible, if there is another. Where the step
    changes, the finer readings are to be averaged over `common_step_s`.
    """

    record: Record
    averaging_s: int | None
    readings: Readings | None
    column: str | None = None
    borne_out: Mask | None = None
    common_step_s: int | None = None

    @property
    def quantity(self) -> str:
        return "gust" if (self.averaging_s or HOUR_S) <= LONGEST_GUST_S else "mean"

    @property
    def is_lower_bound(self) -> bool:
        return self.readings not in ("means", "maxima")


def find_series(observations: Observations, request: ExtremesRequest) -> list[StormReadings]:
    """At most one of gusts and one of means, in the order in which to prefer them."""
    record = observations.wind
    if not isinstance(record, Record) or (line := record.timeline) is None:
        raise InputError(because("extremes_without_times"))
    if record.typical_year or observations.format in _TYPICAL_YEARS:
        raise InputError(because("extremes_of_typical_year"))
    readings = request.readings or _of_origin(observations)
    mast = observations.mast
    found = [] if mast is None else _of_maxima(mast, observations.site.height_m, readings)
    has_means = mast is None or mast.channels[0].quantity is Measure.SPEED
    if len(line.steps) > 1:
        # Only the steps of the period count. Gusts may fill a period that has no means.
        with suppress(InputError):
            line = select(record, request.source.criteria()).period.timeline or line
    if has_means and (own := _of_record(record, line, readings, request.averaging_time_s)):
        own = replace(own, borne_out=_borne_out(record, mast, observations.site.height_m))
        # A user who says that the record holds the maxima is asking about the record.
        found.insert(0 if readings == "maxima" else len(found), own)
    if not found:
        raise InputError(because("extremes_of_daily_means"))
    found = [replace(s, averaging_s=s.averaging_s or request.averaging_time_s) for s in found]
    return [s for n, s in enumerate(found) if s.quantity not in (x.quantity for x in found[:n])]


def _of_origin(observations: Observations) -> Readings | None:
    """By the format; or by the columns, since a download often loses its heading."""
    if observations.wind_origin == "modelled":
        return "model"
    for readings, ids in _FORMATS.items():
        if observations.format in ids.split():
            return readings
    channels = () if observations.mast is None else observations.mast.channels
    return "reports" if any(re.fullmatch(_REPORTED_COLUMNS, c.column) for c in channels) else None


def _of_record(
    record: Record, line: Timeline, readings: Readings | None, averaging_s: int | None
) -> StormReadings | None:
    """None for daily means. Where the step changes, the longest names the readings."""
    if readings == "maxima":
        return StormReadings(record, averaging_s, readings)
    if line.averaged:
        return None
    steps, uses = np.unique(line.block_steps, return_counts=True)
    lasting = steps[steps * uses >= min(_LEAST_SHARE * (steps @ uses), (steps * uses).max())]
    finest_s, step_s = int(lasting[0]), int(lasting[-1])
    if step_s > HOUR_S and readings != "model":
        readings = "reports"
    elif readings is None and finest_s <= _LONGEST_LOGGED_STEP_S:
        readings = "means"
    averaging_s = averaging_s or (_REPORT_S if readings == "reports" else min(step_s, HOUR_S))
    if readings == "reports" or (readings != "model" and averaging_s < 0.9 * step_s):
        return StormReadings(record, averaging_s, "reports")
    is_mixed = steps[0] < step_s <= HOUR_S
    return StormReadings(record, averaging_s, readings, common_step_s=step_s if is_mixed else None)


def _borne_out(record: Record, mast: Mast | None, height_m: float | None) -> Mask | None:
    """The means that a gust reaches, or of which another level has over half."""
    if mast is None or mast.times is None or record.times is None:
        return None
    credible = [
        channel.sound() + _GUST_SLACK
        for channel in mast.channels
        if channel.quantity in (Measure.SPEED_MAX, Measure.HIGHEST_MEAN)
    ]
    if len(mast.levels) > 1:
        others = sorted(mast.levels, key=lambda level: abs(level.height_m - (height_m or 0)))[1:]
        credible += [2 * level.speed for level in others]
    if not credible:
        return None
    rows = np.searchsorted(mast.times, record.times).clip(max=len(mast) - 1)
    return np.asarray(np.fmax.reduce(credible)[rows] >= record.speeds)


def _fastest_gust(mean: Floats) -> Floats:
    """What a squall could reach within a step of this mean. The limit is ours, and is generous."""
    return 3 * mean + 10


def _of_maxima(
    mast: Mast, height_m: float | None, readings: Readings | None
) -> list[StormReadings]:
    """The gusts and the highest means at the record's level. One that was named comes first."""
    channels = [c for c in mast.channels if c.instrument is mast.instrument]
    if len(mast.levels) > 1:
        heights = [level.height_m for level in mast.levels if level.instrument is mast.instrument]
        at = min(heights, key=lambda height: abs(height - (height_m or 0)))
        channels = [c for c in channels if abs((c.height_m or 0) - at) < _SAME_LEVEL_M]
    means = [channel.sound() for channel in channels if channel.quantity is Measure.SPEED]
    kinds = sorted(
        (Measure.SPEED_MAX, Measure.HIGHEST_MEAN), key=lambda q: q is not mast.channels[0].quantity
    )
    found = []
    for kind in kinds:
        if not (alike := _best_of([c for c in channels if c.quantity is kind])):
            continue
        speeds = np.fmax.reduce([channel.sound() for channel in alike])
        if not len(known := np.flatnonzero(~np.isnan(speeds))):
            continue
        nature = readings if readings in ("reports", "model") else "maxima"
        mean = mean_of(means) if means else speeds
        borne_out = speeds <= _fastest_gust(mean)
        span = slice(known[0], known[-1] + 1)
        if nature == "reports" or 2 * len(known) < np.count_nonzero(~np.isnan(mean[span])):
            # A report gives a gust only when it is gusty. At other times the mean stands in.
            speeds[span] = np.fmax(speeds[span], mean[span])
            nature = "model" if nature == "model" else "reports"
        kept = ~np.isnan(speeds)
        record = Record(speeds, mast.times, mast.utc_offsets_s).select(kept)
        averaging_s = alike[0].averaging_s or (_GUST_S if kind is Measure.SPEED_MAX else None)
        column = " + ".join(channel.column for channel in alike)
        found.append(
            StormReadings(record, averaging_s, nature, column, borne_out[kept] if means else None)
        )
    return found


def _best_of(channels: list[Channel]) -> list[Channel]:
    """Those of a stated length, and of these the ones that are like the first."""
    timed = [channel for channel in channels if channel.averaging_s] or channels
    return [channel for channel in timed if channel.averaging_s == timed[0].averaging_s]

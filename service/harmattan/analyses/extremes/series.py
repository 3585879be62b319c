"""The gusts and the means of a dataset, and whether a storm could have passed between them."""

import re
from dataclasses import dataclass, replace

import numpy as np

from harmattan.analyses.extremes.request import ExtremesRequest, Readings
from harmattan.errors import InputError
from harmattan.wind.extremes.turbine_class import LONGEST_GUST_S
from harmattan.wind.masts.channel import Channel, Measure
from harmattan.wind.masts.level import mean_of
from harmattan.wind.masts.mast import Mast
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Record
from harmattan.wind.records.timeline import Timeline

_FORMATS: dict[Readings, str] = {
    "model": "nasa_power open_meteo wind_toolkit netcdf grib sam_srw solar_anywhere pvgis nsrdb",
    "reports": "iem_asos isd isd_csv isd_abbreviated isd_lite lcd ghcnh gsod gsod_text metar synop"
    " wyoming eccc meteostat meteostat_bulk rp5",
    "means": "toa5 nrg_sdr nrg_symphoniepro windographer knmi dwd midas",
}
_COLUMNS: dict[Readings, str] = {
    "model": r"WS(2|10|50)M(_MAX)?|wind_(speed|gusts)_\d+m(_max)? \(.*\)|u\d+, v\d+|i10fg",
    "reports": r"wpgt|MXSPD|sknt",
}
_TYPICAL_YEARS = ("epw", "tmy3")
_GUST_S = 3
_REPORT_S = 600
_HOUR_S = 3600
_LONGEST_LOGGED_STEP_S = 900
_SAME_LEVEL_M = 0.6


@dataclass(frozen=True)
class StormReadings:
    """`readings` is None where nothing tells whether they are reports or means."""

    record: Record
    averaging_s: int | None
    readings: Readings | None
    column: str | None = None

    @property
    def quantity(self) -> str:
        return "gust" if (self.averaging_s or _HOUR_S) <= LONGEST_GUST_S else "mean"

    @property
    def is_lower_bound(self) -> bool:
        return self.readings not in ("means", "maxima")


def find_series(observations: Observations, request: ExtremesRequest) -> list[StormReadings]:
    """At most one of gusts and one of means, in the order in which to prefer them."""
    record = observations.wind
    if not isinstance(record, Record) or (line := record.timeline) is None:
        raise InputError(
            "Extremes need readings with their times, to tell storms and years apart. Give times, "
            "or upload the file with its time_column."
        )
    if record.typical_year or observations.format in _TYPICAL_YEARS:
        raise InputError(
            "A typical year is made of ordinary months, so its storms say nothing of rare "
            "ones. Use the station's own record of two years or more."
        )
    readings = request.readings or _of_origin(observations)
    mast = observations.mast
    found = [] if mast is None else _of_maxima(mast, observations.site.height_m, readings)
    has_means = mast is None or mast.channels[0].quantity is Measure.SPEED
    if has_means and (own := _of_record(record, line, readings, request.averaging_time_s)):
        # A user who says that the record holds the maxima is asking about the record.
        found.insert(0 if readings == "maxima" else len(found), own)
    if not found:
        raise InputError(
            "The readings are a day or more apart, and a daily mean hides the storm within it. Use "
            "hourly readings, or a file with each day's highest gust. If these are maxima already, "
            'pass readings="maxima" with their averaging_time_s.'
        )
    found = [replace(s, averaging_s=s.averaging_s or request.averaging_time_s) for s in found]
    return [s for n, s in enumerate(found) if s.quantity not in (x.quantity for x in found[:n])]


def _of_origin(observations: Observations) -> Readings | None:
    """By the format; or by the columns, since a download often loses its heading."""
    for readings, ids in _FORMATS.items():
        if observations.format in ids.split():
            return readings
    channels = () if observations.mast is None else observations.mast.channels
    for readings, names in _COLUMNS.items():
        if any(re.fullmatch(names, channel.column) for channel in channels):
            return readings
    # Only a reference that was fetched has a credit, and every provider serves a reanalysis.
    return "model" if observations.credit else None


def _of_record(
    record: Record, line: Timeline, readings: Readings | None, averaging_s: int | None
) -> StormReadings | None:
    """None for daily means."""
    step_s = line.steps[0]
    if readings == "maxima":
        return StormReadings(record, averaging_s, readings)
    if line.averaged:
        return None
    if readings is None and step_s <= _LONGEST_LOGGED_STEP_S:
        readings = "means"
    elif step_s > _HOUR_S and readings != "model":
        readings = "reports"
    averaging_s = averaging_s or (_REPORT_S if readings == "reports" else min(step_s, _HOUR_S))
    leaves_gaps = readings in ("means", None) and averaging_s < 0.9 * step_s
    return StormReadings(record, averaging_s, "reports" if leaves_gaps else readings)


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
        span = slice(known[0], known[-1] + 1)
        if nature == "reports" or 2 * len(known) < np.count_nonzero(~np.isnan(mean[span])):
            # A report gives a gust only when it is gusty. At other times the mean stands in.
            speeds[span] = np.fmax(speeds[span], mean[span])
            nature = "model" if nature == "model" else "reports"
        record = Record(speeds, mast.times, mast.utc_offsets_s).select(~np.isnan(speeds))
        averaging_s = alike[0].averaging_s or (_GUST_S if kind is Measure.SPEED_MAX else None)
        found.append(
            StormReadings(record, averaging_s, nature, " + ".join(c.column for c in alike))
        )
    return found


def _best_of(channels: list[Channel]) -> list[Channel]:
    """Those of a stated length, and of these the ones that are like the first."""
    timed = [channel for channel in channels if channel.averaging_s] or channels
    return [channel for channel in timed if channel.averaging_s == timed[0].averaging_s]

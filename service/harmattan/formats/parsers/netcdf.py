"""NetCDF, classic or HDF5: the series at the grid point nearest to the site."""

import re
from dataclasses import replace
from datetime import date
from importlib.util import find_spec
from typing import Any

import numpy as np
import polars as pl

from harmattan.errors import AmbiguousInputError, InputError
from harmattan.formats import binary
from harmattan.formats.columns.names import meaning_of
from harmattan.formats.columns.words import height_in
from harmattan.formats.heading import Heading, plausible_site
from harmattan.formats.options import ReadOptions
from harmattan.formats.table.table import Table, check_size, frame_table
from harmattan.formats.table.times.dates import DAY_S, parse_clock
from harmattan.formats.wording import NoWindError
from harmattan.limits import Limits
from harmattan.quoting import listed, printable
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats

_SECONDS = {"nanosecond": 1e-9, "millisecond": 1e-3, "second": 1, "minute": 60, "hour": 3600}
_SECONDS |= {"day": DAY_S, "d": DAY_S, "hr": 3600, "h": 3600, "min": 60, "sec": 1, "s": 1}
_MIXED_CALENDARS = ("", "standard", "gregorian")
_WITHOUT_LEAP_DAYS = ("noleap", "365_day")
_LEAP_DAYS_BEFORE_1970 = 477
_TIME_UNITS = re.compile(r"([a-z]+?)s? since (\d{1,4})-(\d\d?)-(\d\d?)(.*)")
_ALONG_THE_GRID = {"x_wind": "eastward_wind", "y_wind": "northward_wind"}
_SINGLE_POINT_REACH_DEG = 1.0


def parse(data: bytes, options: ReadOptions, limits: Limits) -> Table:
    if data.startswith(b"\x89HDF") and find_spec("h5py") is None:
        raise InputError(
            'NetCDF-4 files need an extra on the server: pip install "harmattan[netcdf]".'
        )
    if data.startswith(b"CDF\x05"):
        raise InputError("CDF-5 cannot be read. Convert the file with: nccopy -k nc4 IN OUT.")
    point = {"latitude": options.latitude, "longitude": options.longitude}
    found = binary.decode(
        "cf_point", "NetCDF file", data, limits, point=point, max_rows=limits.max_readings
    )
    if "error" in found:
        check_size(limits, rows=found.get("rows", 0))
        raise _error(found, options)

    warnings = _check_point(found, point)
    columns = {printable(name): column for name, column in found["columns"].items()}
    frame = pl.DataFrame({name: values for name, (values, _) in columns.items()})
    if (times := _times(*found["times"])) is not None:
        frame = frame.with_columns(time=times)
    else:
        warnings.append(warn("times_not_read", case="calendar"))
    site = plausible_site(**{axis: float(value) for axis, value in found["point"].items()})
    table = frame_table(frame, Heading(site, warnings=tuple(warnings), modelled=True))
    labels = [_label(name, about) for name, (_, about) in columns.items()]
    return replace(table, labels=dict(enumerate(labels)))


def _label(name: str, about: dict[str, Any]) -> str:
    """A variable is what its standard name says, and only failing that what its own name says."""
    by_name, numbered = meaning_of(name), re.fullmatch(r"(?i)(?:si|ws|wd)([1-9]\d+)", name)
    in_name = height_in(name) or (by_name and by_name.height_m)
    height_m = about["height_m"] or in_name or (numbered and float(numbered[1]))
    height_m = height_m or height_in(about["long_name"][:100])
    at = f" at {height_m:g} m" if height_m else ""
    standard_name = printable(about["standard_name"])
    # MERRA-2 puts phrases of its own there, such as "10-meter_eastward_wind".
    if standard_name not in ("", "unknown") and not re.search(r"\d", standard_name):
        name = _ALONG_THE_GRID.get(standard_name, standard_name) + at
    elif by_name is None and about["long_name"]:
        name = printable(about["long_name"][:100]) + at
    elif not in_name:
        name += at
    if extreme := re.search(
        r"time\w*: *(maximum|minimum|standard_deviation)", about["cell_methods"]
    ):
        name = f"{extreme[1]} {name}"
    return f"{name} ({printable(about['units'][:100])})"


def _error(found: dict[str, Any], options: ReadOptions) -> InputError:
    if found["error"] == "no_wind":
        return NoWindError(
            "The NetCDF file has no series of wind, such as u10 and v10 along a time axis. Its "
            f"variables are {listed(found['variables'])}."
        )
    if found["error"] == "extra_dimension":
        return InputError(
            f"The wind varies along {listed(found['dimensions'])}. Only time, latitude, longitude "
            "and height can be chosen from. Extract one level, member or point first."
        )
    axes = {axis: values for axis, (_, values) in found["axes"].items()}
    option = next(
        a for a, values in axes.items() if len(values) > 1 and getattr(options, a) is None
    )
    return AmbiguousInputError(
        f"The file holds several grid points: {_extent(axes)}. Pass latitude and longitude, and "
        "the nearest is read.",
        option=option,
        choices=[f"{value:g}" for value in _signed(axes[option])[:500]],
    )


def _signed(degrees: Floats) -> Floats:
    return np.where(degrees > 180, degrees - 360, degrees)


def _extent(axes: dict[str, Floats]) -> str:
    signed = {axis: _signed(values) for axis, values in axes.items()}
    return ", ".join(f"{axis} {v.min():g} to {v.max():g}" for axis, v in signed.items())


def _check_point(found: dict[str, Any], point: dict[str, float | None]) -> list[ResultWarning]:
    """A site beyond the grid is mostly a lost minus sign, and the grid's edge is no answer."""
    axes = {axis: values for axis, (_, values) in found["axes"].items()}
    is_exact = True
    for axis, values in axes.items():
        if (wanted := point[axis]) is None:
            continue
        distance = abs((found["point"][axis] - wanted + 180) % 360 - 180)
        reach = np.median(np.abs(np.diff(values))) if len(values) > 1 else _SINGLE_POINT_REACH_DEG
        if distance > reach:
            raise InputError(
                f"The {axis} {wanted:g} is outside the file's grid: {_extent(axes)}. South and "
                "west are negative."
            )
        is_exact &= distance < 1e-3
    if is_exact:
        return []
    at = {axis: _signed(np.array(value)) for axis, value in found["point"].items()}
    return [warn("nearest_grid_point", **at)]


def _times(counts: Floats, units: str, calendar: str) -> pl.Series | None:
    match, calendar = _TIME_UNITS.fullmatch(units.strip().lower()), calendar.lower()
    is_known = calendar in (*_MIXED_CALENDARS, *_WITHOUT_LEAP_DAYS, "proleptic_gregorian")
    if not (match and is_known and match[1] in _SECONDS):
        return None
    clock = parse_clock(re.sub(r":(\d)\b", r":0\1", match[5]))
    try:
        origin = date(*map(int, match.group(2, 3, 4)))
    except ValueError:
        return None
    if clock is None:
        return None
    seconds = counts.clip(-1e30, 1e30) * _SECONDS[match[1]] + clock[0] - (clock[1] or 0)
    days, of_day = np.divmod(np.round(seconds).clip(-1e12, 1e12), DAY_S)
    seconds = _days_since_1970(days, origin, calendar) * DAY_S + of_day
    milliseconds = pl.Series(seconds.clip(-1e11, 1e11) * 1000)
    return milliseconds.cast(pl.Int64, strict=False).cast(pl.Datetime("ms"))


def _days_since_1970(days: Floats, origin: date, calendar: str) -> Floats:
    if calendar in _WITHOUT_LEAP_DAYS:
        into_year = (date(1970, origin.month, 1) - date(1970, 1, 1)).days + origin.day - 1
        years, day = np.divmod(days + into_year, 365)
        # The leap days that have passed are those of the years whose February is over.
        ended = years + origin.year - (day < 59)
        leap_days = ended // 4 - ended // 100 + ended // 400 - _LEAP_DAYS_BEFORE_1970
        counted: Floats = (years + origin.year - 1970) * 365 + day + leap_days
        return counted
    start = (origin - date(1970, 1, 1)).days
    if calendar in _MIXED_CALENDARS and origin < date(1582, 10, 15):
        # An origin before the reform is a Julian date, as in NCEP's "hours since 1-1-1".
        year = origin.year - (origin.month < 3)
        start += year // 100 - year // 400 - 2
    return days + start

"""CF's time axes as seconds since 1970, by cftime."""

import re
import warnings
from datetime import UTC, datetime

import cftime
import numpy as np

from harmattan.wind.arrays import Floats

_REAL_CALENDARS = ("standard", "gregorian", "proleptic_gregorian")
_WITHOUT_LEAP_DAYS = ("noleap", "365_day")
_DAY_S = 86_400
_FIRST_S, _LAST_S = (datetime(year, 1, 1, tzinfo=UTC).timestamp() for year in (1700, 2301))


def seconds_since_1970(counts: Floats, units: str, calendar: str) -> Floats | None:
    """NaN for what is no time. None for a calendar whose dates are not all dates of ours."""
    calendar = calendar.lower() or "standard"
    if calendar not in (*_REAL_CALENDARS, *_WITHOUT_LEAP_DAYS):
        return None
    # cftime knows no nanoseconds, which xarray writes, and passes over a zone such as -6:00.
    units = re.sub(r"(:\d\S* ?[-+])(\d(:|$))", r"\g<1>0\2", units.strip())
    if units.startswith("nanosecond"):
        counts, units = counts / 1000, units.replace("nano", "micro")
    try:
        with warnings.catch_warnings(action="ignore"):
            origin, one_later = cftime.num2date([0, 1], units, calendar)
            origin_s = cftime.date2num(origin, "seconds since 1970-01-01", calendar)
    except (ValueError, TypeError, OverflowError):
        return None
    seconds = np.round(counts.clip(-1e30, 1e30) * (one_later - origin).total_seconds() + origin_s)
    seconds[(seconds < _FIRST_S) | (seconds >= _LAST_S)] = np.nan
    if calendar in _WITHOUT_LEAP_DAYS:
        known = ~np.isnan(seconds)
        days, day_of = np.unique(seconds[known] // _DAY_S, return_inverse=True)
        dates = cftime.num2date(days, "days since 1970-01-01", calendar)
        ours = np.array([date.isoformat() for date in dates], "M8[s]").astype(np.int64)
        seconds[known] = ours[day_of] + seconds[known] % _DAY_S
    return np.asarray(seconds)


def seconds_of_written_dates(numbers: Floats) -> Floats | None:
    """Of numbers such as 20190101, which ERA5's monthly means and cdo write. None for others."""
    days, fractions = np.divmod(np.nan_to_num(numbers).clip(0, 1e8), 1)
    texts = [f"{day // 10_000:04}-{day // 100 % 100:02}-{day % 100:02}" for day in map(int, days)]
    try:
        return np.asarray(np.array(texts, "M8[s]").astype(np.int64) + np.round(fractions * _DAY_S))
    except ValueError:
        return None

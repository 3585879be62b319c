"""Readings that come as lists in the request itself."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

import numpy as np

from harmattan.errors import InputError
from harmattan.wind.arrays import Floats, Ints, Times
from harmattan.wind.records.record import Record

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_NAIVE_EPOCH = datetime(1970, 1, 1)
_YEARS = range(1700, 2300)
_LOW_CODE = -99.0
"""Archives mark a gap with −99, −999 or the like. A milder negative is more likely a mistake."""


@dataclass(frozen=True, eq=False)
class InlineReadings:
    record: Record
    dropped: dict[str, int]


def read_inline(
    speeds: Sequence[float | None],
    times: Sequence[str] | None,
    directions: Sequence[float | str | None] | None,
    factor: float,
) -> InlineReadings:
    """The valid readings in time order, in m/s."""
    if not speeds:
        raise InputError("speeds is empty. Give at least two readings that differ.")
    for name, column in (("times", times), ("directions", directions)):
        if column is not None and len(column) != len(speeds):
            raise InputError(
                f"There are {len(speeds):,} speeds but {len(column):,} {name}. Give one per speed."
            )
    values = np.array(speeds, dtype=np.float64)
    if (negative := np.flatnonzero((values < 0) & (values > _LOW_CODE))).size:
        raise InputError(
            f"speeds[{negative[0]}] is {values[negative[0]]:g}, and a speed cannot be negative. "
            "If it marks a gap, send null in its place."
        )
    instants, offsets = (None, None) if times is None else _read_times(times)
    bearings = None if directions is None else _read_directions(directions)
    record = Record(values * factor + 0.0, instants, offsets, bearings)

    kept = np.flatnonzero(values >= 0)
    if instants is not None:
        kept = kept[np.argsort(instants[kept], kind="stable")]
    missing = len(values) - len(kept)
    return InlineReadings(record.select(kept), {"missing": missing} if missing else {})


def parse_time(text: str, *, end_of_day: bool = False) -> datetime:
    """An ISO 8601 date or time. A date alone is its first second or, if asked, its last."""
    try:
        time = datetime.fromisoformat(text)
    except ValueError:
        raise InputError(
            f'"{text[:40]}" is not an ISO 8601 time. Write it as 2024-03-31 or 2024-03-31T18:00Z.'
        ) from None
    if time.year not in _YEARS:
        raise InputError(f'"{text[:40]}" is not from {_YEARS[0]} to {_YEARS[-1]}. Check the year.')
    return time + timedelta(days=1, seconds=-1) if end_of_day and len(text) <= 10 else time


def parse_period(start: str | None, end: str | None) -> tuple[datetime | None, datetime | None]:
    """Both are included."""
    first = None if start is None else parse_time(start)
    return first, None if end is None else parse_time(end, end_of_day=True)


def _read_times(texts: Sequence[str]) -> tuple[Times, Ints | None]:
    times: list[datetime] = []
    try:
        times.extend(map(parse_time, texts))
    except InputError as error:
        raise InputError(f"times[{len(times)}]: {error}") from None
    seconds = [(time - (_EPOCH if time.tzinfo else _NAIVE_EPOCH)).total_seconds() for time in times]
    instants = np.array(seconds).astype(np.int64).view("datetime64[s]")
    offsets = [offset.total_seconds() for time in times if (offset := time.utcoffset()) is not None]
    if not any(offsets):
        return instants, None
    if len(offsets) < len(times):
        raise InputError("Some times have a UTC offset and some have none. Give it on all or none.")
    return instants, np.array(offsets).astype(np.int64)


def _read_directions(directions: Sequence[float | str | None]) -> Floats:
    degrees = np.array([None if isinstance(d, str) else d for d in directions], dtype=np.float64)
    degrees[(degrees >= 900) | (degrees <= _LOW_CODE)] = np.nan
    if (wrong := np.flatnonzero((degrees < 0) | (degrees > 360))).size:
        raise InputError(
            f"directions[{wrong[0]}] is {degrees[wrong[0]]:g}. Give degrees from 0 to 360, or null "
            "where the direction is unknown."
        )
    return degrees % 360

"""The wind and the air in a GRIB file, shown as `netcdf.py` shows the variables of a CF file."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import lru_cache
from typing import Any

import eccodes  # type: ignore[import-untyped]
import numpy as np

# By ecCodes's short name, less the height that many begin with: our name, and CF's.
_PARAMETERS = {
    "u": ("u", "eastward_wind"),
    "v": ("v", "northward_wind"),
    "si": ("si", "wind_speed"),
    "ws": ("si", "wind_speed"),
    "wdir": ("wd", "wind_from_direction"),
    "t": ("t", "air_temperature"),
    "d": ("d", "dew_point_temperature"),
    "r": ("rh", "relative_humidity"),
    "sp": ("sp", "surface_air_pressure"),
}
# A short name takes long to look up, so that is done once for each set of these.
_KEYS = {
    1: ("table2Version", "indicatorOfParameter", "indicatorOfTypeOfLevel", "level"),
    2: ("discipline", "parameterCategory", "parameterNumber", "typeOfFirstFixedSurface", "level",
        "productDefinitionTemplateNumber"),
}  # fmt: skip
_DIMENSIONS = ("time", "latitude", "longitude")
_BLOCK_VALUES = 2**21
_MISSING = 1e20

Box = tuple[slice, ...]


class _RefusalError(Exception):
    """Its argument holds the values of the reason `grid_refused`."""


@dataclass
class _Index:
    """`messages` holds for each variable where its message of each time lies."""

    attributes: dict[str, dict[str, str]] = field(default_factory=dict)
    messages: dict[str, dict[float, slice]] = field(default_factory=dict)
    axes: dict[str, Any] = field(default_factory=dict)
    by_columns: bool = False


def header(file: Any) -> dict[str, Any]:
    try:
        index = _index(file)
    except _RefusalError as refusal:
        return {"refusal": refusal.args[0]}
    shape = tuple(len(index.axes[name]) for name in _DIMENSIONS)
    variables: dict[str, Any] = {n: (_DIMENSIONS, shape, a) for n, a in index.attributes.items()}
    for name, values in index.axes.items():
        units = {"units": "seconds since 1970-01-01"} if name == "time" else {}
        variables[name] = ((name,), values.shape, units)
    return {"attributes": {}, "variables": variables}


def blocks(file: Any, name: str, box: Box, dtype: str, **_: Any) -> Iterator[tuple[Box, Any]]:
    index = _index(file)
    if name in index.axes:
        yield box, index.axes[name][box]
        return
    times, rows, columns = box
    shape = [len(index.axes[axis]) for axis in _DIMENSIONS[1:]]
    wanted = (rows.stop - rows.start, columns.stop - columns.start)
    count = max(_BLOCK_VALUES // (shape[0] * shape[1]), 1)
    for start in range(times.start, times.stop, count):
        part = slice(start, min(start + count, times.stop))
        values = np.full((part.stop - start, *wanted), np.nan, dtype)
        for row, time in enumerate(index.axes["time"][part]):
            if place := index.messages[name].get(time):
                with _opened(file[place]) as message:
                    eccodes.codes_set(message, "missingValue", _MISSING)
                    flat = eccodes.codes_get_values(message)
                grid = flat.reshape(shape, order="F" if index.by_columns else "C")
                values[row] = grid[rows, columns]
        values[values > _MISSING / 2] = np.nan
        file.let_go()
        yield (part, rows, columns), values


@contextmanager
def _opened(data: bytes) -> Iterator[Any]:
    message = eccodes.codes_new_from_message(data)
    try:
        yield message
    finally:
        eccodes.codes_release(message)


def _places(file: Any) -> Iterator[slice]:
    stop = 0
    while (start := file.find(b"GRIB", stop)) >= 0:
        length = (
            slice(start + 4, start + 7) if file[start + 7] == 1 else slice(start + 8, start + 16)
        )
        stop = start + int.from_bytes(file[length])
        if stop <= start or file[stop - 4 : stop] != b"7777":
            raise ValueError("A message is cut short.")
        if start // _BLOCK_VALUES != stop // _BLOCK_VALUES:
            file.let_go()
        yield slice(start, stop)


@lru_cache(maxsize=1)
def _index(file: Any) -> _Index:
    index, grids, members = _Index(), set[str](), set[int]()
    names: dict[tuple[int, ...], str | None] = {}
    for place in _places(file):
        with _opened(file[place]) as message:
            keys = tuple(eccodes.codes_get_long(message, k) for k in _KEYS[file[place.start + 7]])
            if keys not in names:
                names[keys] = _note_variable(message, index)
            if (name := names[keys]) is None:
                continue
            if (grid := eccodes.codes_get_string(message, "md5GridSection")) not in grids:
                grids.add(grid)
                _note_grid(message, index)
            if eccodes.codes_is_defined(message, "number"):
                members.add(eccodes.codes_get_long(message, "number"))
            if len(members) > 1:
                raise _RefusalError({"case": "ensemble"})
            index.messages.setdefault(name, {}).setdefault(_valid_time(message), place)
    if not index.messages:
        raise _RefusalError({"case": "no_wind"})
    index.axes["time"] = np.unique([time for times in index.messages.values() for time in times])
    return index


def _note_variable(message: Any, index: _Index) -> str | None:
    short, level_type, step_type, units = (
        eccodes.codes_get_string(message, key)
        for key in ("shortName", "typeOfLevel", "stepType", "units")
    )
    level, bare = eccodes.codes_get_long(message, "level"), short.lstrip("0123456789")
    height_m = short.removesuffix(bare) or (level if level_type == "heightAboveGround" else None)
    if bare not in _PARAMETERS or step_type in ("max", "min"):
        return None
    name, standard_name = _PARAMETERS[bare]
    attributes = {"standard_name": standard_name, "units": units}
    if height_m:
        name += f"{height_m}m" if name in ("t", "d", "rh") else str(height_m)
        attributes["long_name"] = f"at {height_m} m"
    elif level_type == "isobaricInhPa" and name in ("u", "v"):
        name, attributes["long_name"] = f"{name}_{level}hPa", f"at {level} hPa"
    elif name != "sp":
        return None
    index.attributes[name] = attributes
    return name


def _note_grid(message: Any, index: _Index) -> None:
    """From the first and last points, since the steps are rounded and sometimes plain wrong."""
    kind = eccodes.codes_get_string(message, "gridType")
    if kind not in ("regular_ll", "regular_gg") or _is_set(message, "alternativeRowScanning"):
        raise _RefusalError({"case": "irregular", "kind": kind})
    north, south, west, east = (
        eccodes.codes_get_double(message, f"{axis}Of{end}GridPointInDegrees")
        for axis in ("latitude", "longitude")
        for end in ("First", "Last")
    )
    way = -1 if _is_set(message, "iScansNegatively") else 1
    width = way * (east - west) + (360 if way * (east - west) < 0 else 0)
    axes = {
        "latitude": np.linspace(north, south, eccodes.codes_get_long(message, "Nj")),
        "longitude": west + way * np.linspace(0, width, eccodes.codes_get_long(message, "Ni")),
    }
    if kind == "regular_gg":
        gaussian = np.sort(eccodes.codes_get_array(message, "distinctLatitudes"))
        axes["latitude"] = gaussian[::-1] if north > south else gaussian
    if not all(np.array_equal(index.axes.setdefault(n, v), v) for n, v in axes.items()):
        raise _RefusalError({"case": "several"})
    index.by_columns = _is_set(message, "jPointsAreConsecutive")


def _is_set(message: Any, key: str) -> bool:
    return bool(eccodes.codes_is_defined(message, key) and eccodes.codes_get_long(message, key))


def _valid_time(message: Any) -> float:
    day, clock = (eccodes.codes_get_long(message, f"validity{key}") for key in ("Date", "Time"))
    hour, minute = divmod(clock, 100)
    return datetime(
        day // 10_000, day // 100 % 100, day % 100, hour, minute, tzinfo=UTC
    ).timestamp()

"""What pandas and xarray hold, as the file that it would be saved as, to be read by a file's rules.

Neither library is imported: an object of theirs can exist only once its user has done that.
"""

import sys
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from harmattan.errors import InputError
from harmattan.formats.grids.fields import other_variables, wind_variables
from harmattan.formats.grids.files import Variable
from harmattan.reasons import because

_EPOCH = "seconds since 1970-01-01"
_FEWEST_PERIODS = 12
"""So many numbered columns may be the months, hours or days of a wide table."""
_AXES = {"lat": "latitude", "latitude": "latitude", "lon": "longitude", "longitude": "longitude"}
_CF_NAMES = {"standard_name", "long_name"}


@dataclass(frozen=True)
class Saved:
    """`options` say what the object knows and its file cannot, such as which is its index."""

    data: bytes
    options: Mapping[str, str] = field(default_factory=dict)


def is_frame(value: object) -> bool:
    return _is(value, "pandas", "Series", "DataFrame") or _is(
        value, "xarray", "DataArray", "Dataset"
    )


def saved(frame: Any, times: Any = None, directions: Any = None) -> Saved:
    """`times` and `directions` have one entry for each row, and win over the frame's own."""
    if _is(frame, "xarray", "DataArray", "Dataset"):
        dataset = _as_dataset(frame)
        if _needs_netcdf(dataset) and times is None and directions is None:
            return _as_netcdf(dataset)
        table = _as_csv(_as_pandas(dataset), times, directions)
        return Saved(table.data, {**table.options, **_position(dataset)})
    return _as_csv(frame, times, directions)


def _is(value: object, library: str, *classes: str) -> bool:
    module = sys.modules.get(library)
    return module is not None and isinstance(value, tuple(getattr(module, n) for n in classes))


def _as_csv(frame: Any, times: Any, directions: Any) -> Saved:
    units = frame.attrs.get("units", frame.attrs.get("unit"))
    table = frame.to_frame() if frame.ndim == 1 else frame
    if table.empty:
        raise InputError(because("empty_frame", kind=type(frame).__name__))
    labels = [_label(name, units, table.shape[1]) for name in table.columns]
    table = table.set_axis(labels, axis="columns")
    for name, column in (("times", times), ("directions", directions)):
        if column is not None and len(column) != len(table):
            raise InputError(
                because("columns_uneven", speeds=len(table), count=len(column), name=name)
            )

    options: dict[str, str] = {}
    if times is not None:
        table = table.set_axis(list(times)).rename_axis("time")
    index = table.index.to_frame(index=False)
    # Row numbers say nothing, and would be taken for readings.
    kept = [
        place
        for place, name in enumerate(table.index.names)
        if name is not None or index.iloc[:, place].dtype.kind not in "iuf"
    ]
    for number, place in enumerate(kept):
        level, name = index.iloc[:, place], table.index.names[place]
        if _is(level.dtype, "pandas", "PeriodDtype"):
            level = level.dt.start_time
        if level.dtype.kind == "M":
            options.setdefault("time_column", str(number + 1))
        label = str(name or ("time" if level.dtype.kind == "M" else "index"))
        table.insert(number, label, level.array, allow_duplicates=True)
    if len(labels) == 1:
        options["speed_column"] = str(len(kept) + 1)
    if directions is not None:
        table.insert(table.shape[1], "direction", list(directions), allow_duplicates=True)
        options["direction_column"] = str(table.shape[1])
    return Saved(table.to_csv(index=False, na_rep="NaN").encode(), options)


def _label(name: object, units: object, columns: int) -> str:
    """`units` are one for all columns, or a mapping by column."""
    unit = units.get(name) if isinstance(units, Mapping) else units
    label = " ".join(filter(None, map(str, name))) if isinstance(name, tuple) else name
    if not isinstance(label, str) and columns < _FEWEST_PERIODS:
        # A heading of numbers would be taken for readings.
        label = "speed" if columns == 1 else f"column {label}"
    return " ".join((f"{label} ({unit})" if unit else str(label)).split())


def _as_dataset(frame: Any) -> Any:
    """Without the dimensions of one place or level, which are left as scalar coordinates."""
    if _is(frame, "xarray", "DataArray"):
        frame = frame.to_dataset(name="speed" if frame.name is None else str(frame.name))
    return frame.squeeze()


def _needs_netcdf(dataset: Any) -> bool:
    """A series of plain columns is a table, whose reader knows many more names."""
    if len(dataset.sizes) > 1:
        return True
    every = _described(dataset)
    winds, others = wind_variables(every), other_variables(every)
    is_timed = any(one.ndim == 1 and _holds_times(one) for one in dataset.coords.values())
    is_placed = any(one.ndim == 0 for one in dataset.coords.values())
    is_described = any(_CF_NAMES & one.attributes.keys() for one in every.values())
    if len(every) == 1:
        return is_timed and (is_placed or is_described)
    is_all_known = len(winds) + len(others) >= len(every)
    return is_timed and bool(winds) and (is_described or (is_placed and is_all_known))


def _position(dataset: Any) -> dict[str, str]:
    return {
        _AXES[name]: f"{(float(one) + 180) % 360 - 180:.5f}"
        for name, one in dataset.coords.items()
        if name in _AXES and not one.ndim
    }


def _described(dataset: Any) -> dict[str, Variable]:
    """As the reader of NetCDF would see them, without their values."""
    return {
        str(name): Variable(str(name), one.dims, one.shape, one.attrs, ask=lambda **_: iter(()))
        for name, one in dataset.data_vars.items()
    }


def _holds_times(variable: Any) -> bool:
    """As numpy's, or as cftime's in a model's calendar."""
    return variable.dtype.kind == "M" or (
        variable.dtype.kind == "O" and hasattr(next(variable.values.flat, None), "calendar")
    )


def _as_pandas(dataset: Any) -> Any:
    if len(dataset.sizes) != 1:
        raise InputError(because("several_series", count=len(dataset.sizes)))
    [along] = dataset.sizes
    names = [name for name, one in dataset.data_vars.items() if one.ndim]
    others = [name for name, one in dataset.coords.items() if one.ndim and name != along]
    table = dataset.to_dataframe().rename_axis(along if along in dataset.coords else None)
    table = table.set_index(others, append=True)[names]
    table.attrs = {"units": {name: dataset[name].attrs.get("units") for name in names}}
    return table


def _as_netcdf(dataset: Any) -> Saved:
    """Values as they are in memory. xarray's own writer would pack them again as they once were."""
    import cftime

    with warnings.catch_warnings(action="ignore"):
        import netCDF4

    every, options = _described(dataset), {}
    is_unnamed_speed = len(every) == 1 and not (wind_variables(every) or other_variables(every))
    file = netCDF4.Dataset("frame", "w", format="NETCDF3_64BIT_DATA", memory=1)
    file.set_fill_off()
    file.setncatts(_attributes(dataset.attrs))
    for name, size in dataset.sizes.items():
        file.createDimension(str(name), size)
    for name, variable in dataset.variables.items():
        values, said = variable.values, _attributes(variable.attrs)
        if zone := getattr(variable.dtype, "tz", None):
            values, options["timezone"] = np.array(variable.data, "datetime64[s]"), str(zone)
        if values.dtype.kind == "M":
            values = (values - np.datetime64(0, "s")) / np.timedelta64(1, "s")
            said["units"] = _EPOCH
        elif _holds_times(variable):
            said |= {"units": _EPOCH, "calendar": values.flat[0].calendar}
            values = cftime.date2num(values, _EPOCH)
        elif values.dtype.kind not in "iuf":
            continue
        if name == "height":
            said.setdefault("units", "m")
        if name in dataset.data_vars:
            said["coordinates"] = " ".join(map(str, dataset[name].coords))
            if is_unnamed_speed:
                said.setdefault("standard_name", "wind_speed")
        for limit in said.keys() & {"valid_min", "valid_max", "valid_range"}:
            if np.asarray(said[limit]).dtype.kind in "iu":
                packing = variable.encoding
                scale, offset = packing.get("scale_factor", 1), packing.get("add_offset", 0)
                said[limit] = said[limit] * np.float64(scale) + offset
        stored = file.createVariable(str(name), values.dtype, tuple(map(str, variable.dims)))
        stored.set_auto_maskandscale(False)
        stored.setncatts(said)
        stored[...] = values
    return Saved(bytes(file.close()), options)


def _attributes(given: Mapping[Any, Any]) -> dict[str, Any]:
    """Those that NetCDF can hold."""
    return {
        name: value if isinstance(value, str) else np.ravel(value)
        for name, value in given.items()
        if isinstance(name, str) and name.isidentifier()
        if isinstance(value, str) or np.asarray(value).dtype.kind in "iuf"
    }

"""How a CF file lays out its wind: along which times, latitudes and longitudes."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from harmattan.errors import InputError, LimitError
from harmattan.formats.grids.fields import (
    COMPONENTS,
    Field,
    Variables,
    fields_of,
    other_variables,
    whole_winds,
    wind_variables,
)
from harmattan.formats.grids.files import GridFiles, Header, Variable
from harmattan.formats.grids.times import seconds_of_written_dates, seconds_since_1970
from harmattan.formats.meaning import Quantity
from harmattan.formats.options import ReadOptions
from harmattan.formats.origin import names_a_model
from harmattan.formats.table.table import check_size
from harmattan.formats.wording import NoWindError
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.records.timeline import find_timeline

# The names that an axis has by custom, and the units that CF gives it.
_AXES = {
    "latitude": ("latitude|lat", "degrees?_?(north|n)"),
    "longitude": ("longitude|lon", "degrees?_?(east|e)"),
}
_MAX_POINTS_ON_AN_AXIS = 1_000_000
_ABOUT_THE_SOURCE = ("title", "source", "history", "institution", "filename", "grib_centre")


@dataclass(frozen=True)
class Axis:
    """`dimension` is empty for a single value, and stations share one for both axes."""

    dimension: str
    degrees: Floats


@dataclass(frozen=True)
class Block:
    """Values by time, latitude and longitude, with their places along each in the file."""

    times: Ints
    rows: slice
    columns: slice
    values: NDArray[Any]


@dataclass(frozen=True)
class Layout:
    """`seconds` since 1970 are in the file's order, and None if its calendar is not ours."""

    header: Header
    clock: Variable
    seconds: Floats | None
    axes: Mapping[str, Axis]
    fields: list[Field]

    @classmethod
    def of(cls, header: Header, limits: Limits) -> Self:
        """The file may hold only the air or one component, for other files to complete."""
        every = header.variables
        winds = wind_variables(every)
        wanted = list({v.name: v for v in winds + other_variables(every)}.values())
        if not wanted or (clock := _clock(every, wanted[0].dimensions)) is None:
            raise _no_wind([header])
        check_size(limits, rows=clock.size)
        axes = _axes(header)
        along = {*clock.dimensions, *(axis.dimension for axis in axes.values())}
        timed = [v for v in wanted if set(clock.dimensions) <= set(v.dimensions)]
        fields = [field for variable in timed for field in fields_of(variable, every, along)]
        if winds and not {v.name for v in winds} & {field.variable.name for field in fields}:
            raise InputError(because("too_many_dimensions", dimensions=winds[0].dimensions))
        return cls(header, clock, _seconds(clock, every), axes, fields)

    @property
    def is_stations(self) -> bool:
        dimensions = [axis.dimension for axis in self.axes.values() if len(axis.degrees) > 1]
        return len(dimensions) == 2 and len(set(dimensions)) == 1

    @property
    def is_modelled(self) -> bool:
        attributes = self.header.attributes
        said = [f"{attributes[name]}" for name in attributes if name.lower() in _ABOUT_THE_SOURCE]
        is_grid = not self.is_stations and any(len(a.degrees) > 1 for a in self.axes.values())
        is_from_grib = self.header.format == "grib" or "GRIB_centre" in attributes
        has_its_names = any(re.fullmatch(r"(?i)(u|si)(10|50|100)m?", f.column) for f in self.fields)
        return is_grid or is_from_grib or has_its_names or any(map(names_a_model, said))

    def blocks(self, field: Field, spans: Mapping[str, slice], dtype: str) -> Iterator[Block]:
        """Of the cells within a span of each dimension of the axes."""
        variable, clock = field.variable, self.clock
        spans = {
            **{name: slice(at, at + 1) for name, at in field.fixed.items()},
            **{name: slice(0, n) for name, n in zip(clock.dimensions, clock.shape, strict=True)},
            **spans,
        }
        names, first = variable.dimensions, slice(0, 1)
        north, east = (self.axes[a].dimension if a in self.axes else "" for a in _AXES)
        order = [
            names.index(n) for n in dict.fromkeys([*clock.dimensions, north, east]) if n in names
        ]
        order += [place for place in range(len(names)) if place not in order]
        every_time = np.arange(clock.size).reshape(clock.shape)
        box = tuple(spans.get(name, first) for name in names)
        for part, values in variable.blocks(box, dtype, field.bad):
            at = dict(zip(names, part, strict=True))
            times = every_time[tuple(at[name] for name in clock.dimensions)].ravel()
            rows, columns = at.get(north, first), at.get(east, first) if east != north else first
            values = values.transpose(order).reshape(len(times), rows.stop - rows.start, -1)
            yield Block(times, rows, columns, values)


def layouts_of(files: GridFiles, limits: Limits) -> tuple[list[Layout], list[str]]:
    """Of the files with wind or air, and the names of the others. An error if none has any."""
    layouts, others, held = [], [], 0
    for header in files.headers():
        try:
            layouts.append(layout := Layout.of(header, limits))
            held += layout.clock.size + sum(len(axis.degrees) for axis in layout.axes.values())
            check_size(limits, rows=held * (len(layouts) > 1))
        except NoWindError:
            others.append(header)
    if not layouts:
        raise _no_wind(others)
    return layouts, [header.name for header in others]


def usable_fields(layouts: Sequence[Layout], options: ReadOptions) -> list[Field]:
    """The fields of files that belong together, less those that others stand in for better."""
    fields = [field for layout in layouts for field in layout.fields]
    if options.speed_column is not None:
        return fields
    if whole_winds(field for field in fields if not field.aloft):
        fields = [field for field in fields if not field.aloft]
    if not (winds := whole_winds(fields)):
        if lone := [f.column for f in fields if f.meaning and f.meaning.quantity in COMPONENTS]:
            raise InputError(because("one_component", variable=lone[0]))
        if not any(wind_variables(layout.header.variables) for layout in layouts):
            raise _no_wind([layout.header for layout in layouts])
    speeds = [m for f in winds if (m := f.meaning) and m.quantity is Quantity.SPEED]
    is_at_hand = any(
        options.height_m in (None, speed.height_m) or not speed.height_m for speed in speeds
    )
    timeline = find_timeline(distinct_seconds(layouts).view("M8[s]"))
    if is_at_hand and timeline and timeline.averaged:
        return [f for f in fields if not (f.meaning and f.meaning.quantity in COMPONENTS)]
    return fields


def distinct_seconds(layouts: Sequence[Layout]) -> Ints:
    seconds = np.concatenate([[], *(x.seconds for x in layouts if x.seconds is not None)])
    return np.unique(seconds[~np.isnan(seconds)].astype(np.int64))


def signed(degrees: Floats) -> Floats:
    return np.where(degrees > 180, degrees - 360, degrees).round(5)


def _no_wind(headers: Sequence[Header]) -> NoWindError:
    names = dict.fromkeys(name for header in headers for name in header.variables)
    return NoWindError(because("grid_without_wind", title=headers[0].title, variables=list(names)))


def _clock(every: Variables, dimensions: tuple[str, ...]) -> Variable | None:
    """A forecast's valid times run along two dimensions, its start and its step."""
    said = [
        n for n, v in every.items() if v.text("standard_name") == "time" or v.text("axis") == "T"
    ]
    for clock in (every[name] for name in ("valid_time", *dimensions, *said) if name in every):
        is_dated = " since " in clock.text("units") or _holds_written_dates(clock)
        most = 2 if clock.name == "valid_time" else 1
        if is_dated and 0 < len(clock.dimensions) <= most and {*clock.dimensions} <= {*dimensions}:
            return clock
    return None


def _holds_written_dates(clock: Variable) -> bool:
    units = clock.text("units")
    return "%Y%m%d" in units or (clock.name == "date" and " since " not in units)


def _seconds(clock: Variable, every: Variables) -> Floats | None:
    """Times that end their cells are moved to the start."""
    counts, bounds = clock.values().ravel(), every.get(clock.text("bounds"))
    if bounds is not None and bounds.shape == (len(counts), 2):
        starts, ends = bounds.values().T
        counts = starts if np.array_equal(counts, ends) else counts
    if _holds_written_dates(clock):
        return seconds_of_written_dates(counts)
    return seconds_since_1970(counts, clock.text("units"), clock.text("calendar"))


def _axes(header: Header) -> dict[str, Axis]:
    axes = {}
    for axis, (names, units) in _AXES.items():
        found = (
            variable
            for name, variable in header.variables.items()
            if re.fullmatch(names, name, re.I)
            or variable.text("standard_name") == axis
            or re.fullmatch(units, variable.text("units"), re.I)
        )
        variable = min(found, key=lambda variable: len(variable.dimensions), default=None)
        if variable is None or len(variable.dimensions) > 1 or not variable.size:
            continue
        if variable.size > _MAX_POINTS_ON_AN_AXIS:
            raise LimitError(
                because("axis_too_long", title=header.title, count=variable.size, axis=axis),
                limit="max_unpacked_bytes",
            )
        if np.isfinite(degrees := variable.values().ravel()).any():
            axes[axis] = Axis("".join(variable.dimensions), degrees.round(5))
    return axes

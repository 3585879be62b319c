"""The series at the grid point nearest to a site, as a table."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import polars as pl

from harmattan.errors import AmbiguousInputError, InputError
from harmattan.formats.grids.fields import Field, whole_winds
from harmattan.formats.grids.files import GridFiles
from harmattan.formats.grids.layout import (
    Axis,
    Layout,
    distinct_seconds,
    layouts_of,
    signed,
    usable_fields,
)
from harmattan.formats.heading import Heading, plausible_site
from harmattan.formats.options import ReadOptions
from harmattan.formats.table.table import Table, check_size, frame_table
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.warnings import warn
from harmattan.wind.arrays import Floats

Place = Mapping[str, int]
"""Of a point, along each dimension of the axes."""

_SIDES = {"latitude": ("south", "north"), "longitude": ("west", "east")}
_SINGLE_POINT_REACH_DEG = 1.0


def parse(data: bytes, format: str, options: ReadOptions, limits: Limits) -> Table:
    with GridFiles(limits) as files:
        files.add("", io.BytesIO(data), format)
        return point_table(layouts_of(files, limits)[0], options)


def parse_stations(data: bytes, options: ReadOptions, limits: Limits) -> Iterator[Table]:
    """A table for each station of a file whose latitudes and longitudes share a dimension."""
    with GridFiles(limits) as files:
        files.add("", io.BytesIO(data))
        layouts, _ = layouts_of(files, limits)
        if not layouts[0].is_stations:
            raise InputError(because("grid_among_stations"))
        north, east = (signed(axis.degrees).tolist() for axis in layouts[0].axes.values())
        for place in ({"latitude": n, "longitude": e} for n, e in zip(north, east, strict=True)):
            yield point_table(layouts, options.model_copy(update=place))


def parse_together(
    named: Iterable[tuple[str, bytes]], options: ReadOptions, limits: Limits
) -> Table | None:
    """Files that each hold some variables or some times of one grid. None for any others."""
    with GridFiles(limits) as files:
        for name, data in named:
            files.add(name, io.BytesIO(data))
        layouts, passed_over = layouts_of(files, limits)
        if not _complete_each_other(layouts):
            return None
        check_size(limits, rows=len(distinct_seconds(layouts)))
        table = point_table(layouts, options)
    names = [layout.header.name for layout in layouts]
    told = [warn("files_joined", case="files", count=len(names), files=names[:50])] * (
        len(names) > 1
    )
    told += [warn("files_passed_over", files=passed_over[:50])] if passed_over else []
    assert table.heading
    return replace(table, heading=replace(table.heading, warnings=(*told, *table.heading.warnings)))


def point_table(layouts: Sequence[Layout], options: ReadOptions) -> Table:
    axes, fields = layouts[0].axes, usable_fields(layouts, options)
    seconds = layouts[0].seconds if len(layouts) == 1 else distinct_seconds(layouts).astype(float)
    winds, nearest = whole_winds(fields), _nearest(axes, options)
    for place in (nearest, *_neighbours(layouts[0], nearest, options)):
        columns = _columns(layouts, fields, place, seconds)
        if not winds or not all(np.isnan(columns[wind.column]).all() for wind in winds):
            break
    else:
        if _neighbours(layouts[0], nearest, options):
            raise InputError(because("point_masked"))
    point = {
        name: signed(axis.degrees)[place.get(axis.dimension, 0)] for name, axis in axes.items()
    }
    warnings = []
    if any(_apart(point[name], getattr(options, name)) >= 1e-3 for name in point):
        warnings.append(
            warn("nearest_grid_point", case="masked" if place != nearest else None, **point)
        )
    if seconds is None:
        warnings.append(warn("times_not_read", case="calendar"))
    if winds and all(wind.aloft for wind in winds):
        warnings.append(warn("pressure_level"))
    site = plausible_site(**{name: float(degrees) for name, degrees in point.items()})
    heading = Heading(site, warnings=tuple(warnings), modelled=layouts[0].is_modelled)
    frame, labels = pl.DataFrame(columns), {field.column: field.label for field in fields}
    if seconds is not None:
        milliseconds = pl.Series(seconds * 1000).cast(pl.Int64, strict=False)
        frame = frame.with_columns(time=milliseconds.cast(pl.Datetime("ms")))
    return replace(frame_table(frame, heading), labels=dict(enumerate(labels.values())))


def _complete_each_other(layouts: Sequence[Layout]) -> bool:
    """Files that give one variable at one time twice must be compared, as other formats are."""
    first, seconds = layouts[0].axes, dict[str, list[Floats]]()
    for layout in layouts:
        if layout.seconds is None or layout.axes.keys() != first.keys():
            return False
        for name, axis in layout.axes.items():
            if not np.array_equal(signed(axis.degrees), signed(first[name].degrees)):
                return False
        for column in {field.column for field in layout.fields}:
            seconds.setdefault(column, []).append(layout.seconds)
    # Without a position, nothing says that two periods are of one place.
    if len(first) < 2 and any(len(parts) > 1 for parts in seconds.values()):
        return False
    return all(len(np.unique(s)) == len(s) for s in map(np.concatenate, seconds.values()))


def _columns(
    layouts: Sequence[Layout], fields: Sequence[Field], place: Place, seconds: Floats | None
) -> dict[str, Floats]:
    count = layouts[0].clock.size if seconds is None else len(seconds)
    columns = {field.column: np.full(count, np.nan) for field in fields}
    wanted = set(map(id, fields))
    for layout in layouts:
        own = {name: place.get(axis.dimension, 0) for name, axis in layouts[0].axes.items()}
        spans = {layout.axes[name].dimension: slice(at, at + 1) for name, at in own.items()}
        for field in (field for field in layout.fields if id(field) in wanted):
            for block in layout.blocks(field, spans, "f8"):
                rows, values = block.times, block.values[:, 0, 0]
                if len(layouts) > 1 and seconds is not None and layout.seconds is not None:
                    dated = ~np.isnan(times := layout.seconds[rows])
                    rows, values = np.searchsorted(seconds, times[dated]), values[dated]
                known = columns[field.column][rows]
                columns[field.column][rows] = np.where(np.isnan(known), values, known)
    return columns


def _apart(degrees: Floats, wanted: float | None) -> Floats:
    return np.abs((degrees - wanted + 180) % 360 - 180) if wanted is not None else degrees * 0


def _nearest(axes: Mapping[str, Axis], options: ReadOptions) -> Place:
    """A site beyond the grid is mostly a lost minus sign, and the grid's edge is no answer."""
    ends = {n: np.nanquantile(signed(axis.degrees), [0, 1]) for n, axis in axes.items()}
    extent = ", ".join(f"{name} {low:g} to {high:g}" for name, (low, high) in ends.items())
    spans = {side: end for n in ends for side, end in zip(_SIDES[n], ends[n], strict=True)}
    squares: dict[str, Floats] = {}
    for name, axis in axes.items():
        if (wanted := getattr(options, name)) is None and len(axis.degrees) > 1:
            raise AmbiguousInputError(
                because("several_grid_points", extent=extent, **spans),
                option=name,
                choices=[f"{value:g}" for value in signed(axis.degrees)[:500]],
            )
        # Stations share one dimension for both axes, and then their distances add up.
        squares[axis.dimension] = squares.get(axis.dimension, 0) + _apart(axis.degrees, wanted) ** 2
    place = {dimension: int(np.nanargmin(values)) for dimension, values in squares.items()}
    for name, axis in axes.items():
        steps, wanted = np.abs(np.diff(axis.degrees)), getattr(options, name)
        reach = np.median(steps) if len(steps) else _SINGLE_POINT_REACH_DEG
        if _apart(axis.degrees[place[axis.dimension]], wanted) > reach:
            raise InputError(
                because("outside_grid", axis=name, degrees=wanted, extent=extent, **spans)
            )
    return place


def _neighbours(layout: Layout, place: Place, options: ReadOptions) -> list[Place]:
    """The points around this one, from the nearest to the site."""
    if layout.is_stations:
        return []
    around: list[tuple[float, Place]] = [(0, {})]
    for name, axis in layout.axes.items():
        squares, at = _apart(axis.degrees, getattr(options, name)) ** 2, place[axis.dimension]
        beside = range(max(at - 1, 0), min(at + 2, len(squares)))
        around = [(d + squares[n], {**p, axis.dimension: n}) for d, p in around for n in beside]
    return [other for _, other in sorted(around, key=lambda pair: pair[0]) if other != place]

"""From the headers of a grid's files: which cells, series and times are read, in what shares."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel

from harmattan.errors import InputError, LimitError
from harmattan.formats.columns.speed_unit import choose_unit
from harmattan.formats.grids.fields import Field, whole_winds
from harmattan.formats.grids.layout import Layout, distinct_seconds, usable_fields
from harmattan.formats.meaning import Quantity
from harmattan.formats.regions.manifest import WINDS, GridManifest, Name, Runs, Series, runs_of
from harmattan.formats.regions.options import RegionOptions
from harmattan.formats.wording import choice_needed, folded
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.warnings import ResultWarning
from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.records.timeline import find_timeline
from harmattan.wind.records.units import split_tenths

_NAMES: dict[Quantity, Name] = {
    Quantity.EASTWARD: "eastward_wind",
    Quantity.NORTHWARD: "northward_wind",
    Quantity.SPEED: "wind_speed",
    Quantity.DIRECTION: "wind_from_direction",
    Quantity.TEMPERATURE: "air_temperature",
    Quantity.PRESSURE: "surface_air_pressure",
    Quantity.DEW_POINT: "dew_point_temperature",
    Quantity.HUMIDITY: "relative_humidity",
}
_TAKEN = {"name", "format", "bbox", "unit", "speed_column", "height_m", "elevation_m", "timezone"}
_SAME_DEG = 1e-3
_LEAST_STEPS, _LEAST_CELL_HOURS = 2000, 2_000_000
"""Of a share. Below these, adding up its tables would cost more than a second worker saves."""


class Share(BaseModel):
    """Files, by their numbers, that can be read apart from the others, and the times to take."""

    files: list[int]
    times: Runs


@dataclass(frozen=True)
class GridPlan:
    manifest: GridManifest
    shares: list[Share]
    warnings: list[ResultWarning]
    cell_hours: int


def plan_grid(
    layouts: Sequence[Layout],
    options: RegionOptions,
    limits: Limits,
    manifest: GridManifest | None,
    held: Ints,
) -> GridPlan:
    """`manifest` is that of the region that they add to. Its times, which are `held`, stay."""
    for option in sorted(
        options.model_dump(exclude_defaults=True).keys() - _TAKEN - {"wind_origin"}
    ):
        raise InputError(because("option_not_for_grids", option=option))
    for layout in layouts:
        if layout.seconds is None:
            raise InputError(because("unusual_calendar", title=layout.header.title))
    warnings: list[ResultWarning] = []
    if manifest is None:
        manifest, warnings = _new_manifest(layouts, options)
    _check_size(manifest.cell_count, max(layout.clock.size for layout in layouts), limits)
    new = np.setdiff1d(_seconds_with_wind(layouts, manifest), held)
    _check_size(manifest.cell_count, len(held) + len(new), limits)
    _check_steps(layouts, held)
    for layout in layouts:
        places_in(layout, manifest)
    shares = _shares(layouts, new, manifest.cell_count)
    return GridPlan(manifest, shares, warnings, manifest.cell_count * len(new))


def series_of(field: Field) -> Series | None:
    meaning = field.meaning
    if meaning is None or field.aloft or meaning.quantity not in _NAMES:
        return None
    return Series(name=_NAMES[meaning.quantity], height_m=meaning.height_m)


def in_stored_units(values: NDArray[Any], field: Field, unit: str | None) -> NDArray[Any]:
    """Pressures and temperatures in their usual units cannot be taken for one another."""
    meaning = field.meaning
    assert meaning is not None
    if _NAMES[meaning.quantity] in WINDS:
        factor = choose_unit(meaning.unit, None, unit)[0].factor
        factor /= 10 if split_tenths(unit or "")[1] else meaning.divisor
        return values if factor == 1 else values * factor
    if meaning.quantity is Quantity.DIRECTION:
        degrees = np.degrees(values) if meaning.unit == "rad" else values
        return np.where(np.abs(degrees) <= 360, (degrees + 180 * meaning.towards) % 360, np.nan)
    if meaning.quantity is Quantity.HUMIDITY:
        return values * 100 if field.variable.text("units") == "1" else values
    if meaning.quantity is Quantity.PRESSURE:
        return np.where(values < 2000, values * np.where(values < 200, 1000, 100), values)
    celsius = (values - 32) / 1.8 if meaning.unit == "F" else values
    return values if meaning.unit == "K" else np.where(values < 150, celsius + 273.15, values)


def places_in(layout: Layout, manifest: GridManifest) -> tuple[Ints, Ints]:
    """Where the file has each row and each column of the grid."""
    places = []
    for name, wanted in (("latitude", manifest.latitudes), ("longitude", manifest.longitudes)):
        own = _wrapped(layout.axes[name].degrees) if name in layout.axes else np.array([np.nan])
        order, low = np.argsort(own), _wrapped(np.array(wanted)) - _SAME_DEG
        found = order[np.searchsorted(own[order], low).clip(max=len(own) - 1)]
        if not (np.abs(own[found] - low - _SAME_DEG) <= _SAME_DEG).all():
            raise InputError(
                because(
                    "another_grid",
                    title=layout.header.title,
                    count=len(wanted),
                    axis=name,
                    low=wanted[0],
                    high=wanted[-1],
                )
            )
        places.append(found)
    return places[0], places[1]


def _new_manifest(
    layouts: Sequence[Layout], options: RegionOptions
) -> tuple[GridManifest, list[ResultWarning]]:
    fields = usable_fields(layouts, options)
    winds = _winds(fields, options)
    heights = sorted({series.height_m for series in winds if series.height_m})
    level_m = heights[-1] if heights else None
    if heights and options.height_m is not None:
        level_m = min(heights, key=lambda height: abs(height - (options.height_m or 0)))
        if abs(level_m - options.height_m) > 0.25:
            cause = because("grid_height")
            raise choice_needed(cause, "height_m", [f"{height:g}" for height in heights])
    others: dict[object, Series] = {}
    for series in sorted(filter(None, map(series_of, fields)), key=lambda s: s.height_m or 0):
        if series.name not in WINDS:
            is_vane = series.name == "wind_from_direction"
            others.setdefault(series if is_vane else series.name, series)
    stated = next(field.meaning for series, field in winds.items() if series.height_m == level_m)
    _, unit_assumed, warnings = choose_unit(stated.unit if stated else None, None, options.unit)
    latitudes, longitudes = _axes(layouts[0], options)
    manifest = GridManifest(
        format=layouts[0].header.format,
        latitudes=latitudes.tolist(),
        longitudes=longitudes.tolist(),
        series=[*winds, *others.values()],
        level_m=level_m,
        height_m=level_m or options.height_m,
        elevation_m=options.elevation_m,
        timezone=options.timezone,
        wind_origin=options.wind_origin or ("modelled" if layouts[0].is_modelled else "measured"),
        unit_assumed=unit_assumed,
    )
    return manifest, warnings


def _winds(fields: list[Field], options: RegionOptions) -> dict[Series, Field]:
    every = whole_winds(field for field in fields if not field.aloft)
    if not every:
        raise InputError(
            because(
                "grid_without_heights", variables=[*dict.fromkeys(field.column for field in fields)]
            )
        )
    named = [folded(name) for name in (options.speed_column or "").split(",")]
    chosen = whole_winds(f for f in every if folded(f.column) in named or not options.speed_column)
    chosen = [f for f in chosen if f.meaning and f.meaning.height_m] or chosen
    winds = {series: field for field in reversed(chosen) if (series := series_of(field))}
    if not winds or len({field.column for field in chosen}) > len(winds):
        cause = because("grid_speed_unnamed")
        raise choice_needed(cause, "speed_column", [*dict.fromkeys(f.column for f in every)])
    return dict(reversed(winds.items()))


def _wrapped(degrees: Floats) -> Floats:
    return ((degrees + 180) % 360 - 180).round(5)


def _axes(layout: Layout, options: RegionOptions) -> tuple[Floats, Floats]:
    """From north to south, and eastwards from the widest gap between two longitudes."""
    north, east = (np.unique(_wrapped(layout.axes[n].degrees)) for n in ("latitude", "longitude"))
    latitudes = north[options.box.has_latitudes(north)][::-1]
    longitudes = east[options.box.has_longitudes(east)]
    if not (len(latitudes) and len(longitudes)):
        raise InputError(
            because("no_cell_in_area", south=north[0], north=north[-1], west=east[0], east=east[-1])
        )
    gaps = np.diff(longitudes, prepend=longitudes[-1] - 360)
    first = int(gaps.argmax()) if gaps.max() > gaps[0] + _SAME_DEG else 0
    return latitudes, np.concatenate([longitudes[first:], longitudes[:first] + 360]).round(5)


def _seconds_with_wind(layouts: Sequence[Layout], manifest: GridManifest) -> Ints:
    seconds = {
        series: distinct_seconds([x for x in layouts if series in map(series_of, x.fields)])
        for series in manifest.series
        if series.name in WINDS
    }
    most = max(seconds.values(), key=len)
    for series, own in seconds.items():
        if not len(own) or not np.array_equal(own, most):
            raise InputError(
                because(
                    "variable_lacking", variable=series.label, share="some" if len(own) else "all"
                )
            )
    return most


def _check_size(cells: int, steps: int, limits: Limits) -> None:
    if cells * steps > limits.max_cell_hours:
        raise LimitError(
            because(
                "too_many_cell_hours",
                cells=cells,
                steps=steps,
                count=cells * steps,
                most=limits.max_cell_hours,
            ),
            limit="max_cell_hours",
        )
    if cells > limits.max_cells:
        raise LimitError(
            because("too_many_cells", count=cells, most=limits.max_cells),
            limit="max_cells",
        )


def _check_steps(layouts: Sequence[Layout], held: Ints) -> None:
    periods = [held, *(distinct_seconds([layout]) for layout in layouts)]
    timelines = (find_timeline(seconds.view("M8[s]")) for seconds in periods)
    if len({(line.averaged, line.monthly) for line in timelines if line}) > 1:
        raise InputError(because("mixed_time_steps"))


def _shares(layouts: Sequence[Layout], new: Ints, cells: int) -> list[Share]:
    """In time order. Files whose periods overlap stay together."""
    own = {n: np.intersect1d(distinct_seconds([x]), new, True) for n, x in enumerate(layouts)}
    least = max(_LEAST_STEPS, _LEAST_CELL_HOURS // cells)
    groups: list[tuple[int, list[int]]] = []
    end = 0
    for number in sorted((n for n in own if len(own[n])), key=lambda n: own[n][0]):
        first, last = np.searchsorted(new, own[number][[0, -1]]).tolist()
        if not groups or (first >= end and min(first - groups[-1][0], len(new) - first) >= least):
            groups.append((first, []))
        groups[-1][1].append(number)
        end = max(end, last + 1)
    parts = np.split(new, [first for first, _ in groups[1:]])
    return [
        Share(files=sorted(files), times=runs_of(seconds))
        for (_, files), seconds in zip(groups, parts, strict=False)
    ]

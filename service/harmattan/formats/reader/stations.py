"""The stations of a table that may hold several, and the site that its columns give."""

import unicodedata
from collections.abc import Iterator

import numpy as np
import polars as pl

from harmattan.formats.columns.cells import numbers, speeds
from harmattan.formats.columns.words import FOOT_M
from harmattan.formats.heading import plausible_site
from harmattan.formats.meaning import Quantity
from harmattan.formats.reader.plan import Plan
from harmattan.formats.table.table import DROP_REASON
from harmattan.formats.wording import choice_needed, folded
from harmattan.quoting import printable
from harmattan.reasons import because
from harmattan.wind.arrays import Mask
from harmattan.wind.records.record import Site

_PLACES = {
    Quantity.LATITUDE: "latitude",
    Quantity.LONGITUDE: "longitude",
    Quantity.HEIGHT: "height_m",
}


def one_station(frame: pl.DataFrame, plan: Plan) -> tuple[pl.DataFrame, str | None]:
    """The rows of the chosen or only station, and its id."""
    station = None
    if keys := _station_cells(frame, plan):
        speed = plan.wind.column
        has_wind = pl.Series(speeds(frame[str(speed.position)], speed.meaning).values).is_not_nan()
        rows, station = _choose(keys, has_wind & frame[DROP_REASON].is_null(), plan.options.station)
        frame = frame if rows.all() else frame.filter(rows)
    return _one_place(frame, plan), station


def each_station(frame: pl.DataFrame, plan: Plan) -> Iterator[tuple[pl.DataFrame, str | None]]:
    """The rows of each station, with its id; or else those of each position, with none."""
    ids = [_tidy(cells) for cells in _station_cells(frame, plan)[:1]]
    axes = [plan.of_site.get(quantity) for quantity in (Quantity.LATITUDE, Quantity.LONGITUDE)]
    keys = ids or [frame[str(column.position)] for column in axes if column is not None]
    for key, rows in frame.group_by(keys or pl.lit(0), maintain_order=True):
        yield _one_place(rows, plan), printable(str(key[0])) if ids and key[0] else None


def _station_cells(frame: pl.DataFrame, plan: Plan) -> list[pl.Series]:
    """Each row's id and name, from their columns or else from the heading above the row."""
    columns = [plan.of_site.get(quantity) for quantity in (Quantity.STATION, Quantity.STATION_NAME)]
    keys = [frame[str(column.position)] for column in columns if column is not None]
    if frame.is_empty() or keys or not plan.table.sections:
        return keys * (not frame.is_empty())
    # Mere titles name stations if their tables share times, or if the user says so.
    times = sorted({str(position) for position in plan.time.values()})
    overlap = bool(times) and frame.n_unique(times) < 0.75 * len(frame)
    is_named = folded(plan.options.station or "") in map(
        folded, filter(None, plan.downloads.titles)
    )
    return plan.downloads.stations(frame, by_titles=overlap or is_named)


def _one_place(frame: pl.DataFrame, plan: Plan) -> pl.DataFrame:
    """Where each time has a row for every grid point or height, the rows nearest to the site."""
    times = sorted({str(position) for position in plan.time.values()})
    for quantity, option in _PLACES.items():
        if not times or (column := plan.of_site.get(quantity)) is None:
            continue
        values = pl.Series(numbers(frame[str(column.position)], column.meaning))
        if quantity is Quantity.LONGITUDE:
            values = values.zip_with(~(values > 180), values - 360)
        places = values.filter(values.is_finite()).unique().sort()
        with_place = [*times, str(column.position)]
        if len(places) < 2 or frame.n_unique(times) > 0.75 * frame.n_unique(with_place):
            continue
        wanted = getattr(plan.options, option)
        reach = 0.25 if quantity is Quantity.HEIGHT else places.diff().abs().median()
        if wanted is None or not ((places - wanted).abs() <= reach).any():
            cause = because("several_places", count=len(places), option=option)
            raise choice_needed(cause, option, [f"{place:g}" for place in places.head(1000)])
        frame = frame.filter(values == places[(places - wanted).abs().arg_sort()[0]])
    return frame


def _choose(
    keys: list[pl.Series], has_wind: pl.Series, wanted: str | None
) -> tuple[pl.Series, str | None]:
    """`keys` are the column of ids, then any of names. A station without wind is no choice."""
    ids = _tidy(keys[0])
    found = ids.filter(has_wind).drop_nulls().unique(maintain_order=True)
    if wanted is None:
        if len(found) > 1:
            cause = because("several_stations", count=len(found))
            raise choice_needed(cause, "station", found.head(1000).to_list())
        if len(found) == 0:
            return ids.is_null() | ids.is_not_null(), None
        return ids.eq(found[0]).fill_null(True), printable(found[0])
    for key in (ids, *map(_tidy, keys[1:])):
        distinct = key.drop_nulls().unique().head(100_000).to_list()
        exact = [cell for cell in distinct if cell == wanted]
        if matches := exact or [cell for cell in distinct if _bare(cell) == _bare(wanted)]:
            rows = key.is_in(matches).fill_null(False)
            among = ids.filter(rows).drop_nulls().unique(maintain_order=True).head(1000).to_list()
            if len({_bare(station) for station in among}) > 1:
                cause = because("station_name_shared", station=wanted)
                raise choice_needed(cause, "station", among)
            return rows, printable(among[0]) if among else None
    cause = because("unknown_station", station=wanted)
    raise choice_needed(cause, "station", found.head(1000).to_list())


def _tidy(cells: pl.Series) -> pl.Series:
    """A station written only on its first row, as in a sheet with merged cells, runs on."""
    cells = cells.cast(pl.String).str.strip_chars().replace("", None).forward_fill()
    # In another letter case or Unicode form, a name is spelled as it was first.
    spellings: dict[str, str] = {}
    respelled = {
        cell: first
        for cell in cells.drop_nulls().unique(maintain_order=True).head(100_000)
        if (first := spellings.setdefault(_caseless(cell), cell)) != cell
    }
    return cells.replace(respelled) if respelled else cells


def _caseless(station: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", station).casefold().split())


def _bare(station: str) -> str:
    """A spreadsheet drops the zeros before an id, and may add ".0" after it."""
    return folded(station).removesuffix(".0").lstrip("0")


def site_in_columns(frame: pl.DataFrame, plan: Plan, rows: Mask) -> Site:
    """Each value as the last of these rows has it."""

    def latest(quantity: Quantity) -> float | None:
        if (column := plan.of_site.get(quantity)) is None:
            return None
        values = numbers(frame[str(column.position)], column.meaning)
        known = values[rows & (np.abs(values) < 9000)]
        factor = FOOT_M if column.meaning.unit == "ft" else 1
        return float(known[-1]) * factor if len(known) else None

    heights = [plan.wind.column.meaning.height_m, latest(Quantity.HEIGHT)]
    # A column of the anemometer's height is surer than "10M" in a name, which may be minutes.
    if heights[1] and plan.of_site[Quantity.HEIGHT].meaning.rank == 0:
        heights.reverse()
    return plausible_site(
        height_m=heights[0] or heights[1],
        latitude=latest(Quantity.LATITUDE),
        longitude=latest(Quantity.LONGITUDE),
        elevation_m=latest(Quantity.ELEVATION),
    )

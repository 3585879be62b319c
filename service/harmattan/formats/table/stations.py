"""One station out of a table that may hold several."""

import polars as pl

from harmattan.formats.options import ReadOptions
from harmattan.formats.source import Quantity
from harmattan.formats.table import cells as parse
from harmattan.formats.table.grid import MALFORMED
from harmattan.formats.table.plan import Plan
from harmattan.formats.wording import choice_needed, folded, printable, quoted


def one_station(
    frame: pl.DataFrame, plan: Plan, options: ReadOptions
) -> tuple[pl.DataFrame, str | None]:
    """The rows of the chosen or only station, and its id."""
    columns = [plan.others.get(quantity) for quantity in (Quantity.STATION, Quantity.STATION_NAME)]
    keys = [frame[str(column.position)] for column in columns if column is not None]
    if not keys or frame.is_empty():
        return frame, None
    speed = plan.wind.column
    has_wind = pl.Series(
        parse.speeds(frame[str(speed.position)], speed.meaning).values
    ).is_not_nan()
    rows, station = _choose(keys, has_wind & ~frame[MALFORMED], options.station)
    return frame if rows.all() else frame.filter(rows), station


def _choose(
    keys: list[pl.Series], has_wind: pl.Series, wanted: str | None
) -> tuple[pl.Series, str | None]:
    """`keys` are the column of ids, then any of names. A station without wind is no choice."""
    ids = _tidy(keys[0])
    found = ids.filter(has_wind).drop_nulls().unique(maintain_order=True)
    if wanted is None:
        if len(found) > 1:
            cause = f"The file holds {len(found):,} stations."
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
                raise choice_needed(
                    f"Several stations are called {quoted(wanted)}.", "station", among
                )
            return rows, printable(among[0]) if among else None
    cause = f"The file has no station {quoted(wanted)}."
    raise choice_needed(cause, "station", found.head(1000).to_list())


def _tidy(cells: pl.Series) -> pl.Series:
    """A station written only on its first row, as in a sheet with merged cells, runs on."""
    return cells.cast(pl.String).str.strip_chars().replace("", None).forward_fill()


def _bare(station: str) -> str:
    """A spreadsheet drops the zeros before an id, and may add ".0" after it."""
    return folded(station).removesuffix(".0").lstrip("0")

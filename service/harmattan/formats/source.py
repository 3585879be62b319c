"""The vocabulary in which a source of tables is described to the table reader."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import tzinfo
from enum import Enum, auto
from typing import TYPE_CHECKING

from harmattan.formats.contents import Reason
from harmattan.wind.notice import Notice
from harmattan.wind.record import Site

if TYPE_CHECKING:
    from harmattan.formats.table.grid import Grid

NEVER = 99
"""The rank of a column that is read only if the user names it."""


class Quantity(Enum):
    SPEED = auto()
    EASTWARD = auto()
    NORTHWARD = auto()
    DIRECTION = auto()
    UNIT = auto()
    TEMPERATURE = auto()
    PRESSURE = auto()
    STATION = auto()
    STATION_NAME = auto()
    LATITUDE = auto()
    LONGITUDE = auto()
    ELEVATION = auto()
    HEIGHT = auto()


@dataclass(frozen=True)
class Meaning:
    """What a column holds. `name` is a pattern for its whole name, in lower case.

    A cell's number is the first group of `part`, if given. It is compared with the `missing`
    codes, then divided by `divisor` to give `unit`. Of several columns of one quantity, only
    those of the lowest `rank` are candidates.
    """

    name: str
    quantity: Quantity
    unit: str | None = None
    divisor: float = 1
    height_m: float | None = None
    missing: tuple[float, ...] = ()
    part: str | None = None
    rank: int = 0


class Verdict(Enum):
    CALM = auto()
    NO_DIRECTION = auto()


@dataclass(frozen=True)
class Rule:
    """Rows in which the pattern `cell` is found in a `column` are dropped, or given a verdict."""

    column: str
    cell: str
    outcome: Reason | Verdict


@dataclass(frozen=True)
class Heading:
    """What a file says of itself outside its rows.

    `usual_unit` is a good guess where `unit` is a statement. With `utc`, the stamps are UTC and
    `utc_offset_s` is only that of the local clock. `stations` holds the headings of several, by id.
    """

    site: Site = field(default_factory=Site)
    name: str | None = None
    unit: str | None = None
    in_tenths: bool = False
    usual_unit: str | None = None
    utc: bool = False
    utc_offset_s: int | None = None
    zone: tzinfo | None = None
    typical_year: bool = False
    warnings: tuple[Notice, ...] = ()
    stations: Mapping[str, "Heading"] = field(default_factory=dict)


@dataclass(frozen=True)
class Layout:
    """Where the table is. What is left unset is found from the text.

    `header` is a pattern for the plain form of the line of names, and `note_rows` is the number
    of rows of units and the like below it. A table without such a line has `names` instead, and
    `first_row` is a pattern for its rows. Where spaces separate the cells, a row with too few is
    malformed unless `short_rows` says that only the last columns can be absent. `fused` is a
    pattern for the place where a publisher has left out the separator between two names.
    """

    header: str | None = None
    note_rows: int | None = None
    names: tuple[str, ...] = ()
    first_row: str | None = None
    short_rows: bool = False
    fused: str = "(?!)"


@dataclass(frozen=True)
class Source:
    """One publisher's kind of table.

    A quantity that `columns` does not mention is looked for by the usual names, in all but the
    `ignored` columns. `time` lists sets of time columns, each column as "name" or "name:role", and
    the first set that is present is used. `utc` says that stamps are UTC whatever the site's zone.
    With `hour_ending`, stamps are moved back to the start of their period.

    `heading` reads the rows of cells above the table, where labels such as "Latitude" are not
    enough. `relabel` gives plain labels, by position, to columns whose meaning is written
    elsewhere in the file.
    """

    layout: Layout = Layout()
    columns: tuple[Meaning, ...] = ()
    ignored: str = "(?!)"
    rules: tuple[Rule, ...] = ()
    usual_unit: str | None = None
    time: tuple[str, ...] = ()
    utc: bool = False
    day_first: bool | None = None
    hour_ending: bool = False
    rows_fill_a_year: bool = False
    height_m: float | None = None
    relabel: Callable[["Grid"], Mapping[int, str]] | None = None
    heading: Callable[[list[list[str]]], Heading] | None = None

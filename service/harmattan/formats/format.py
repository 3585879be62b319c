"""A format: how its files are recognised, and what the reader must know of their tables."""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from enum import Enum, auto
from typing import TYPE_CHECKING

from harmattan.formats.clock import Stamps
from harmattan.formats.contents import Reason
from harmattan.formats.heading import Heading
from harmattan.formats.meaning import Meaning

if TYPE_CHECKING:
    from harmattan.formats.table.table import Table


class Verdict(Enum):
    CALM = auto()
    NO_DIRECTION = auto()
    NO_TEMPERATURE = auto()
    NO_PRESSURE = auto()
    PROVISIONAL = auto()


@dataclass(frozen=True)
class Rule:
    """Rows in which the pattern `cell` is found in a `column` are dropped, or given a verdict.

    `only_if` is another column and pattern, which the row must match too.
    """

    column: str
    cell: str
    outcome: Reason | Verdict
    only_if: tuple[str, str] | None = None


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


def line_with(*names: str) -> str:
    """A pattern for a plain line that holds all these names, in any order."""
    return "^" + "".join(rf"(?=(?:.* )?(?:{name})(?: |$))" for name in names)


@dataclass(frozen=True)
class Format:
    """`signature` is a pattern found in the plain form of the first lines of such a file,
    where that is not the `header` of its `layout`. `raw_signature` matches the first lines as they
    are, for a format known by its empty cells.

    `parser` is for a layout that is no delimited table. It names a function as "module:name",
    imported on first use, that takes the text, the options and the limits. That gives a table
    for the table reader, or the finished contents.

    A quantity that `columns` does not mention is looked for by the usual names, in all but the
    `ignored` columns. `time` lists sets of time columns, each column as "name" or "name:role", and
    the first set that is present is used. `utc` says that stamps are UTC whatever the site's zone.
    With `standard_time` they keep no summer time. With `hour_ending` a column numbers the hours
    from 1, and with `period_ending` each stamp ends its time step; both are moved to the start.
    `clock` amends the stamps where all this depends on the product, the year or the station: it is
    given the table, the position of the speeds and the station.

    `heading` reads the rows of cells above the table, where labels such as "Latitude" are not
    enough. `relabel` gives plain labels, by position, to columns whose meaning is written
    elsewhere in the file.
    """

    id: str
    name: str
    description: str
    _: KW_ONLY
    signature: str | None = None
    raw_signature: str | None = None
    layout: Layout = Layout()
    columns: tuple[Meaning, ...] = ()
    ignored: str = "(?!)"
    rules: tuple[Rule, ...] = ()
    usual_unit: str | None = None
    time: tuple[str, ...] = ()
    utc: bool = False
    day_first: bool | None = None
    hour_ending: bool = False
    period_ending: bool = False
    standard_time: bool = False
    clock: Callable[[Stamps, "Table", int, str | None], Stamps] | None = None
    rows_fill_a_year: bool = False
    height_m: float | None = None
    relabel: Callable[["Table"], Mapping[int, str]] | None = None
    heading: Callable[[list[list[str]]], Heading] | None = None
    parser: str | None = None
    modelled: bool = False
    """Whether its wind always comes from a weather model."""

"""A table whose header has been found and whose columns can be loaded."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import polars as pl

from harmattan.errors import LimitError
from harmattan.formats.columns.head import TableHead
from harmattan.formats.contents import Reason
from harmattan.formats.heading import Heading
from harmattan.limits import Limits
from harmattan.reasons import because

LINE = "line"
DROP_REASON = "drop_reason"
_REASONS = pl.Enum([reason.value for reason in Reason])


@dataclass(frozen=True)
class Section:
    """A later download in a joined file. Its heading runs from `first_line` up to `first_row`."""

    first_line: int
    first_row: int
    above: list[list[str]]
    has_other_notes: bool


@dataclass(frozen=True, kw_only=True)
class Table(TableHead):
    """`load` gives the columns at some positions, each named by its position, and with them the
    `LINE` of each row in the file and its `DROP_REASON`: null, or the reason to drop it."""

    load: Callable[[Sequence[int]], pl.DataFrame]
    sections: list[Section] = field(default_factory=list)
    heading: Heading | None = None


def frame_table(frame: pl.DataFrame, heading: Heading | None = None) -> Table:
    """The table that a format's own parser has made."""
    if LINE not in frame.columns:
        frame = frame.with_row_index(LINE, offset=1)
    if DROP_REASON not in frame.columns:
        frame = frame.with_columns(pl.lit(None, _REASONS).alias(DROP_REASON))
    cells = frame.drop(LINE, DROP_REASON)

    def load(positions: Sequence[int]) -> pl.DataFrame:
        columns = [pl.col(cells.columns[position]).alias(str(position)) for position in positions]
        return frame.select(LINE, DROP_REASON, *columns)

    sample = [list(row) for row in cells.head(200).cast(pl.String).fill_null("").rows()]
    return Table(cells.columns, sample, load=load, heading=heading)


def drop_where(condition: pl.Expr, reason: Reason) -> pl.Expr:
    return pl.when(condition).then(pl.lit(reason.value, _REASONS))


def check_size(limits: Limits, *, rows: int = 0, columns: int = 0) -> None:
    if rows > limits.max_readings:
        raise LimitError(because("too_many_rows", most=limits.max_readings), limit="max_readings")
    if columns > limits.max_columns:
        raise LimitError(
            because("too_many_columns", most=limits.max_columns),
            limit="max_columns",
        )

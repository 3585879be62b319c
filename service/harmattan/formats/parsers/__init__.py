"""Layouts that are no plain table, read in batches so that the working copies stay small."""

import io
from collections.abc import Iterator

import polars as pl

from harmattan.formats.table.table import LINE, check_size
from harmattan.formats.text import batches
from harmattan.limits import Limits


def line_batches(text: str, limits: Limits) -> Iterator[pl.DataFrame]:
    """Frames with the columns `LINE` and "text". There is at least one."""
    check_size(limits, rows=text.count("\n"))
    first_line = 1
    for batch in map(io.BytesIO, batches(text)):
        lines = pl.read_lines(batch, name="text", row_index_name=LINE, row_index_offset=first_line)
        yield lines
        first_line += len(lines)


def detached(frame: pl.DataFrame) -> pl.DataFrame:
    """A copy. Text that was cut from a line would keep its whole batch of lines in memory."""
    return frame.with_columns(pl.col(pl.String) + "")

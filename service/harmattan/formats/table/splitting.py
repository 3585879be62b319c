"""Lines of text into columns of cells, one row for each line."""

import io
import re
from itertools import pairwise

import polars as pl

from harmattan.formats.table.header import NO_SEPARATOR, SPACED_CELLS, split
from harmattan.formats.text import batches

_MAX_LINES_OF_A_CELL = 20


def count_lines(text: str) -> int:
    return text.count("\n") + (not text.endswith("\n"))


def split_at_spaces(text: str, separator: str, skip: int, wanted: list[int]) -> pl.DataFrame:
    rows = (
        _lines(text, skip)
        .to_frame()
        .lazy()
        .select(pl.first().str.extract_all(SPACED_CELLS[separator]))
    )
    return rows.select(
        pl.first().list.get(position, null_on_oob=True).str.strip_chars('"').alias(str(position))
        for position in wanted
    ).collect(engine="streaming")


def split_at_separator(
    text: str, separator: str, skip: int, width: int, wanted: list[int]
) -> pl.DataFrame:
    def read(dialect: str, skip_lines: int, quote: str | None) -> pl.DataFrame:
        return pl.concat(
            pl.read_csv(
                batch,
                has_header=False,
                separator=separator,
                quote_char=quote,
                skip_lines=0 if number else skip_lines,
                schema={str(position): pl.String for position in range(width + 1)},
                columns=wanted,
                truncate_ragged_lines=True,
                missing_columns="insert",
                extra_columns="ignore",
                raise_if_empty=False,
            )
            for number, batch in enumerate(batches(dialect))
        )

    if '"' not in text:
        return read(text, skip, None)
    # A stray quote swallows the lines after it, so the rows must number as many as the lines.
    lines = count_lines(text) - skip
    try:
        if len(frame := read(text, skip, '"')) == lines and f'{separator} "' not in text:
            return frame
    except pl.exceptions.PolarsError:
        pass
    return read(_mend_quotes(_lines(text, skip), separator, width), 0, '"')


def _mend_quotes(lines: pl.Series, separator: str, width: int) -> str:
    """One row per line: a cell that spans lines is joined, and stray quotes are taken out."""
    mark = re.escape(separator) if separator not in ("\t", NO_SEPARATOR) else separator
    cell = f'(?:"(?:[^"]|"")*"|[^"{mark}]*)'
    sound = f"^{cell}(?:{mark}{cell})*$"
    lines = lines.str.replace_all(f' *({mark}|^) +"', '${1}"')
    is_open = lines.str.count_matches('"', literal=True) % 2 == 1
    ends = is_open.arg_true().to_list()
    joined: dict[int, str] = {}
    for first, last in pairwise(ends):
        if first in joined or last - first > _MAX_LINES_OF_A_CELL:
            continue
        pieces = lines.slice(first, last - first + 1).to_list()
        is_own_row = pieces[-1].count(separator) >= width - 1 <= pieces[0].count(separator)
        if not is_own_row and len(split(row := " ".join(pieces), separator)) == width:
            joined |= dict.fromkeys(range(first, last + 1), "") | {first: row}
    if joined:
        lines = lines.scatter(list(joined), list(joined.values()))
    unquoted = lines.str.replace_all('"', "", literal=True)
    mended: str = lines.zip_with(lines.str.contains(sound), unquoted).str.join("\n").item()
    return mended


def _lines(text: str, skip: int) -> pl.Series:
    return pl.concat(map(pl.read_lines, map(io.BytesIO, batches(text)))).to_series().slice(skip)

"""Delimited text as a grid."""

import io
import re
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

import polars as pl

from harmattan.errors import InputError
from harmattan.formats.source import Layout
from harmattan.formats.table.grid import LINE, MALFORMED, Grid, check_size
from harmattan.formats.table.header import NO_SEPARATOR, SPACED_CELL, SPACES, find_header, split
from harmattan.formats.text import head_lines
from harmattan.formats.wording import printable
from harmattan.limits import Limits

_SAMPLE_ROWS = 200
_MAX_LINES_OF_A_CELL = 20
# Excel's own "#N/A" and "#VALUE!" are cells, and not comments.
_COMMENT = r"^\s*#($|[^A-Z]|[A-Z][a-z]|YY)"


def open_delimited(text: bytes, layout: Layout, wanted: str | None, limits: Limits) -> Grid:
    lines = head_lines(text)
    if not any(line.strip(' \t,;|"') for line in lines):
        raise InputError("The file is empty. Send it as the request's body: --data-binary @FILE.")
    check_size(limits, columns=max(line.count(mark) + 1 for line in lines for mark in ",;\t|"))
    header = find_header(lines, layout, wanted)
    check_size(limits, rows=text.count(b"\n") - header.first_row)

    body = [line for line in lines[header.first_row :] if line.strip(' \t,;|"')]
    spread = body[:: len(body) // _SAMPLE_ROWS + 1]
    sample = [split(line, header.separator) for line in spread if not re.match(_COMMENT, line)]
    width = max(map(len, sample), default=1)
    if layout.names:
        names = header.names + [""] * (width - len(header.names))
    else:
        names = [printable(name) for name in header.names] or [""] * width
    check_size(limits, columns=len(names))
    return Grid(
        names=names,
        load=partial(_load, text, header.separator, header.first_row, len(names)),
        sample=sample,
        notes=header.notes,
        above=[_cells_above(line, header.separator) for line in lines[: header.line]],
        has_header=bool(header.names),
    )


def lines_of(text: bytes) -> pl.Series:
    return pl.read_lines(io.BytesIO(text)).to_series()


def _cells_above(line: str, separator: str) -> list[str]:
    return [line.strip()] if separator == SPACES else split(line, separator)


def _load(
    text: bytes, separator: str, skip: int, width: int, positions: Sequence[int]
) -> pl.DataFrame:
    # One column past the header shows rows that have too many cells.
    wanted = sorted({0, *positions, width})
    if separator == SPACES:
        cells = pl.first().str.extract_all(SPACED_CELL)
        rows = lines_of(text).slice(skip).to_frame().lazy().select(cells)
        frame = rows.select(
            pl.first().list.get(p, null_on_oob=True).str.strip_chars('"').alias(str(p))
            for p in wanted
        ).collect(engine="streaming")
    else:
        frame = _read(text, separator, skip, width, wanted)

    frame = frame.with_row_index(LINE, offset=skip + 1)
    is_blank = pl.all_horizontal(
        pl.col("0").str.strip_chars().fill_null("") == "",
        *(pl.col(str(p)).str.strip_chars().fill_null("") == "" for p in wanted[1:]),
    )
    is_comment = pl.col("0").str.contains(_COMMENT).fill_null(False)
    overflows = pl.col(str(width)).str.strip_chars().fill_null("") != ""
    if frame.select((is_blank | is_comment).any()).item():
        frame = frame.filter(~is_blank, ~is_comment)
    return frame.select(LINE, overflows.alias(MALFORMED), *(str(p) for p in sorted(set(positions))))


def _read(text: bytes, separator: str, skip: int, width: int, wanted: list[int]) -> pl.DataFrame:
    def read(source: bytes, skip_lines: int, quote: str | None) -> pl.DataFrame:
        return pl.read_csv(
            source,
            has_header=False,
            separator=separator,
            quote_char=quote,
            skip_lines=skip_lines,
            schema={str(position): pl.String for position in range(width + 1)},
            columns=wanted,
            truncate_ragged_lines=True,
            missing_columns="insert",
            extra_columns="ignore",
            raise_if_empty=False,
        )

    if b'"' not in text:
        return read(text, skip, None)
    # A stray quote swallows the lines after it, so the rows must number as many as the lines.
    lines = text.count(b"\n") + (not text.endswith(b"\n")) - skip
    try:
        if len(frame := read(text, skip, '"')) == lines and f'{separator} "'.encode() not in text:
            return frame
    except pl.exceptions.PolarsError:
        pass
    return read(_mend_quotes(lines_of(text).slice(skip), separator, width), 0, '"')


def _mend_quotes(lines: pl.Series, separator: str, width: int) -> bytes:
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
    return mended.encode()

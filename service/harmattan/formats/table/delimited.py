"""Delimited text as a grid."""

import io
import re
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

import polars as pl

from harmattan.formats.contents import Reason
from harmattan.formats.source import Layout
from harmattan.formats.table.grid import FAULT, LINE, Grid, check_size, fault_where
from harmattan.formats.table.header import (
    NO_SEPARATOR,
    SPACED_CELL,
    SPACES,
    Header,
    find_header,
    split,
)
from harmattan.formats.text import head_lines
from harmattan.formats.wording import NoWindError, printable
from harmattan.limits import Limits

_SAMPLE_ROWS = 200
_MAX_LINES_OF_A_CELL = 20
# Excel's own "#N/A" and "#VALUE!" are cells, and not comments.
_COMMENT = r"^\s*#($|[^A-Z]|[A-Z][a-z]|YY)"
_SUMMARY = (
    r"(?i)^\s*(tota[lu]|sum|somme|soma|mean|average|avg|moyenne|m[eé]dia|max|min|std)\w{0,5}\W*$"
)


def open_delimited(text: bytes, layout: Layout, wanted: str | None, limits: Limits) -> Grid:
    lines = head_lines(text)
    if not any(line.strip(' \t,;|"') for line in lines):
        raise NoWindError("The file is empty. Send it as the request's body: --data-binary @FILE.")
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
        load=partial(_load, text, header, names, layout),
        sample=sample,
        notes=header.notes,
        above=[_cells_above(line, header.separator) for line in lines[: header.line]],
        has_header=bool(header.names),
    )


def _cells_above(line: str, separator: str) -> list[str]:
    return [line.strip()] if separator == SPACES else split(line, separator)


def _lines(text: bytes, skip: int) -> pl.Series:
    return pl.read_lines(io.BytesIO(text)).to_series().slice(skip)


def _load(
    text: bytes, header: Header, names: list[str], layout: Layout, positions: Sequence[int]
) -> pl.DataFrame:
    width = len(names)
    # One column past the header shows rows that have too many cells.
    wanted = sorted({0, *positions, width})
    is_malformed = ~_is_empty(width)
    if header.separator == SPACES:
        frame = _split_at_spaces(_lines(text, header.first_row), sorted({*wanted, width - 1}))
        if not layout.short_rows:
            is_malformed |= _is_empty(width - 1)
    else:
        frame = _read(text, header.separator, header.first_row, width, wanted)

    first = pl.col("0").fill_null("")
    is_no_row = pl.all_horizontal(map(_is_empty, wanted)) | first.str.contains(_COMMENT)
    faults = [
        fault_where(first.str.contains(_SUMMARY), Reason.SUMMARY),
        fault_where(is_malformed, Reason.MALFORMED),
    ]
    if names[0] and (frame["0"] == names[0]).any():
        is_header = first == names[0]
        is_same = pl.all_horizontal(
            pl.col(str(p)).str.strip_chars().fill_null("") == names[p] for p in wanted[:-1]
        )
        is_no_row |= is_header
        is_other = pl.when(is_header).then(~is_same).forward_fill()
        faults.insert(0, fault_where(is_other, Reason.OTHER_TABLE))
    frame = frame.with_row_index(LINE, offset=header.first_row + 1).with_columns(
        pl.coalesce(faults).alias(FAULT), is_no_row=is_no_row
    )
    kept = frame.select(LINE, FAULT, *(str(position) for position in sorted(set(positions))))
    return kept.filter(~frame["is_no_row"]) if frame["is_no_row"].any() else kept


def _is_empty(position: int) -> pl.Expr:
    return ~pl.col(str(position)).str.contains(r"\S").fill_null(False)


def _split_at_spaces(lines: pl.Series, wanted: list[int]) -> pl.DataFrame:
    rows = lines.to_frame().lazy().select(pl.first().str.extract_all(SPACED_CELL))
    return rows.select(
        pl.first().list.get(position, null_on_oob=True).str.strip_chars('"').alias(str(position))
        for position in wanted
    ).collect(engine="streaming")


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
    return read(_mend_quotes(_lines(text, skip), separator, width), 0, '"')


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

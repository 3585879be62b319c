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
    SPACED_CELLS,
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
_COMMENT = r"^\s*#($|[^A-Z\d]|[A-Z][a-z]|YY)"
_SUMMARY = (
    r"(?i)^((grand )?total[s]?|totaux|sum|somme|soma|mean|average|avg|moyenne|m[eé]dia|std"
    r"|max|min|maximum|minimum)\W*$"
)
_MAX_SUMMARY_ROWS = 50
_ONE_LINE_OF_NUMBERS = re.compile(rb"[\d.,; \t]++\n?")


def open_delimited(text: bytes, layout: Layout, wanted: str | None, limits: Limits) -> Grid:
    if _ONE_LINE_OF_NUMBERS.fullmatch(text):
        check_size(limits, rows=sum(map(text.count, (b",", b";", b" ", b"\t"))))
        text = _one_per_line(text)
    lines = head_lines(text)
    if not any(line.strip(' \t,;|"') for line in lines):
        raise NoWindError("The file is empty. Send it as the request's body: --data-binary @FILE.")
    check_size(limits, columns=max(line.count(mark) + 1 for line in lines for mark in ",;\t|"))
    header = find_header(lines, layout, wanted)
    check_size(limits, rows=_count_lines(text) - header.first_row)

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


def _one_per_line(numbers: bytes) -> bytes:
    """Commas are decimal where something else separates the numbers."""
    comma = b"." if re.search(rb"\d[; \t]+\d", numbers) else b"\n"
    return numbers.translate(bytes.maketrans(b"; \t,", b"\n\n\n" + comma))


def _cells_above(line: str, separator: str) -> list[str]:
    return [line.strip()] if separator in SPACED_CELLS else split(line, separator)


def _count_lines(text: bytes) -> int:
    return text.count(b"\n") + (not text.endswith(b"\n"))


def _lines(text: bytes, skip: int) -> pl.Series:
    return pl.read_lines(io.BytesIO(text)).to_series().slice(skip)


def _load(
    text: bytes, header: Header, names: list[str], layout: Layout, positions: Sequence[int]
) -> pl.DataFrame:
    width = len(names)
    # One column past the header shows rows that have too many cells.
    wanted = sorted({0, *positions, width})
    is_malformed = ~_is_empty(width)
    if header.separator in SPACED_CELLS:
        frame = _split_at_spaces(
            _lines(text, header.first_row), header.separator, sorted({*wanted, width - 1})
        )
        if not layout.short_rows:
            is_malformed |= _is_empty(width - 1)
    else:
        frame = _read(text, header.separator, header.first_row, width, wanted)

    if _is_cut_short(text, header.separator, width):
        is_malformed |= pl.int_range(pl.len()) == pl.len() - 1
    frame = frame.with_row_index(LINE, offset=header.first_row + 1).with_columns(
        fault_where(is_malformed, Reason.MALFORMED).alias(FAULT)
    )
    if not frame["0"].str.contains(r"^ *\d").all(ignore_nulls=False):
        frame = _without_other_lines(frame, names, wanted)
    return frame.select(LINE, FAULT, *(str(position) for position in sorted(set(positions))))


def _without_other_lines(frame: pl.DataFrame, names: list[str], loaded: list[int]) -> pl.DataFrame:
    """Empty lines, comments and repeated headers go. Totals and other tables are marked."""
    first = pl.col("0").fill_null("").str.strip_chars()
    is_header = (first == names[0]) & (first != "")
    is_same = pl.all_horizontal(
        pl.col(str(p)).str.strip_chars().fill_null("") == names[p] for p in loaded[:-1]
    )
    # A word that leads many rows is a station's name and not a total.
    is_summary = first.str.contains(_SUMMARY)
    is_summary &= is_summary.sum() <= pl.min_horizontal(_MAX_SUMMARY_ROWS, pl.len() // 2)
    fault = pl.coalesce(
        fault_where(pl.when(is_header).then(~is_same).forward_fill(), Reason.OTHER_TABLE),
        fault_where(is_summary, Reason.SUMMARY),
        FAULT,
    )
    is_no_row = pl.all_horizontal(map(_is_empty, loaded)) | first.str.contains(_COMMENT) | is_header
    return frame.with_columns(fault.alias(FAULT)).filter(~is_no_row)


def _is_cut_short(text: bytes, separator: str, width: int) -> bool:
    """Whether the file ends within a row, whose last cell may then have lost digits."""
    *whole, last = text[-100_000:].decode(errors="ignore").split("\n")[-6:]
    widths = {len(split(line, separator)) for line in whole}
    return (
        bool(last.strip())
        and len(whole) == 5
        and widths == {width}
        and len(split(last, separator)) < width
    )


def _is_empty(position: int) -> pl.Expr:
    return ~pl.col(str(position)).str.contains(r"\S").fill_null(False)


def _split_at_spaces(lines: pl.Series, separator: str, wanted: list[int]) -> pl.DataFrame:
    rows = lines.to_frame().lazy().select(pl.first().str.extract_all(SPACED_CELLS[separator]))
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
    lines = _count_lines(text) - skip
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

"""Delimited text as a table."""

import configparser
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import polars as pl

from harmattan.formats.columns.head import FIRST_ROWS
from harmattan.formats.contents import Reason
from harmattan.formats.format import Layout
from harmattan.formats.table.downloads import later_sections
from harmattan.formats.table.header import (
    NO_SEPARATOR,
    SPACED_CELLS,
    Header,
    as_heights,
    cells_above,
    find_header,
    split,
)
from harmattan.formats.table.table import DROP_REASON, LINE, Table, check_size, drop_where
from harmattan.formats.text import batches, head_lines
from harmattan.formats.wording import NoWindError
from harmattan.limits import Limits
from harmattan.quoting import printable
from harmattan.reasons import because

_SAMPLE_ROWS = 200
# Excel's own "#N/A" and "#VALUE!" are cells, and not comments.
_COMMENT = r"^\s*#($|[^A-Z\d]|[A-Z][a-z]|YY)"
_SUMMARY = (
    r"(?i)^((grand|annual|monthly|overall) )?"
    r"(totals?|totaux|sum|somme|soma|mean|average|avg|moyenne|m[eé]dia|std"
    r"|ann(ual|[eé]e|uel)|anual|max|min|maximum|minimum|median|[eé]cart.type|desvio.padr[aã]o|st(andard|d)?\W*dev\w*)"
    r"( (annuel|mensuel|g[eé]n[eé]ral|anual|mensal|geral|wind|speed)\w*)*\W*$"
)
_MAX_SUMMARY_ROWS = 50
_MAX_LINES_OF_A_CELL = 20
_ONE_LINE_OF_NUMBERS = re.compile(r"[0-9.,; \t]++\n?")
_START = re.compile(r"\n\[[^\]\n]{1,100}\] *\n\w[\w .-]{0,60}=")
_MOST_CHARACTERS = 200_000


def open_delimited(text: str, layout: Layout, wanted: str | None, limits: Limits) -> Table:
    if _ONE_LINE_OF_NUMBERS.fullmatch(text):
        check_size(limits, rows=sum(map(text.count, (",", ";", " ", "\t"))))
        text = _one_per_line(text)
    text, settings = without_settings(text)
    lines = head_lines(text)
    if not any(line.strip(' \t,;|"') for line in lines):
        raise NoWindError(because("empty_file"))
    for line in (line for line in lines if len(line) >= limits.max_columns):
        check_size(limits, columns=max(line.count(mark) + 1 for mark in ",;\t|"))
    header = find_header(lines, layout, wanted)
    check_size(limits, rows=_count_lines(text) - header.first_row)

    body = [line for line in lines[header.first_row :] if line.strip(' \t,;|"')]
    spread = body[:FIRST_ROWS] + body[FIRST_ROWS :: len(body) // (_SAMPLE_ROWS - FIRST_ROWS) + 1]
    sample = [split(line, header.separator) for line in spread if not re.match(_COMMENT, line)]
    width = max(map(len, sample), default=1)
    if layout.names:
        names = header.names + [""] * (width - len(header.names))
    else:
        parts = [part for name in header.names for part in re.split(layout.fused, name)]
        names = [printable(name) for name in parts] or [""] * width
    check_size(limits, columns=len(names))
    unread = [text]  # Loading, which is done once, lets go of it.
    return Table(
        names=names,
        load=lambda positions: _load(unread.pop(), header, names, sample[:1], layout, positions),
        sample=sample,
        notes=header.notes + settings.notes(names),
        above=[cells_above(line, header.separator) for line in lines[: header.line]]
        + settings.heading(),
        sections=later_sections(text, lines, header),
        has_header=bool(header.names),
    )


def _one_per_line(numbers: str) -> str:
    """Commas are decimal where something else separates the numbers."""
    comma = "." if re.search(r"\d[; \t]+\d", numbers) else "\n"
    return numbers.translate(str.maketrans("; \t,", "\n\n\n" + comma))


def _load(
    text: str,
    header: Header,
    names: list[str],
    first_rows: list[list[str]],
    layout: Layout,
    positions: Sequence[int],
) -> pl.DataFrame:
    width = len(names)
    # One column past the header shows rows that have too many cells.
    wanted = sorted({0, *positions, width})
    is_malformed = ~_is_empty(width)
    if header.separator in SPACED_CELLS:
        frame = _split_at_spaces(
            text, header.separator, header.first_row, sorted({*wanted, width - 1})
        )
        if not layout.short_rows:
            is_malformed |= _is_empty(width - 1)
    else:
        frame = _split_at_separator(text, header.separator, header.first_row, width, wanted)

    if _is_cut_short(text, header.separator, width):
        is_malformed |= pl.int_range(pl.len()) == pl.len() - 1
    frame = frame.with_row_index(LINE, offset=header.first_row + 1).with_columns(
        drop_where(is_malformed, Reason.MALFORMED).alias(DROP_REASON)
    )
    if not frame["0"].str.contains(r"^ *\d").all(ignore_nulls=False):
        # A name that rows hold too, such as "eor", is no sign of a repeated header.
        in_rows = {cell for row in first_rows if row != header.names for cell in row}
        written = [] if layout.names else [printable(name) for name in header.names]
        telling = ["" if name in in_rows else name for name in written] + [""] * width
        frame = _without_other_lines(frame, telling, wanted)
    return frame.select(LINE, DROP_REASON, *(str(position) for position in sorted(set(positions))))


def _count_lines(text: str) -> int:
    return text.count("\n") + (not text.endswith("\n"))


def _split_at_spaces(text: str, separator: str, skip: int, wanted: list[int]) -> pl.DataFrame:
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


def _split_at_separator(
    text: str, separator: str, skip: int, width: int, wanted: list[int]
) -> pl.DataFrame:
    def read(source: str, skip_lines: int, quote: str | None) -> pl.DataFrame:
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
            for number, batch in enumerate(batches(source))
        )

    if '"' not in text:
        return read(text, skip, None)
    # A stray quote swallows the lines after it, so the rows must number as many as the lines.
    lines = _count_lines(text) - skip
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


def _without_other_lines(frame: pl.DataFrame, names: list[str], loaded: list[int]) -> pl.DataFrame:
    """Empty lines, comments and repeated headers go. Totals and other tables are marked."""
    first = pl.col("0").fill_null("").str.strip_chars()
    cells = {position: pl.col(str(position)).str.strip_chars() for position in loaded[1:-1]}
    words = [name for name in names if len(name) > 2 and not name[0].isdigit()]
    is_header = pl.any_horizontal(
        (first == names[0]) & (first != ""), *(cell.is_in(words) for cell in cells.values())
    ).fill_null(False)
    is_same = pl.all_horizontal(
        True, *(cell.fill_null("") == names[p] for p, cell in cells.items() if names[p])
    )
    # A word that leads many rows is a station's name and not a total.
    is_summary = first.str.contains(_SUMMARY)
    is_summary &= is_summary.sum() <= pl.min_horizontal(_MAX_SUMMARY_ROWS, pl.len() // 2)
    if loaded[-1] == 1:
        # In a table of one column, the figure stands below the word and not beside it.
        is_summary |= (is_summary & ~is_header).shift(fill_value=False)
    reason = pl.coalesce(
        drop_where(pl.when(is_header).then(~is_same).forward_fill(), Reason.OTHER_TABLE),
        drop_where(is_summary, Reason.SUMMARY),
        DROP_REASON,
    )
    is_no_row = pl.all_horizontal(map(_is_empty, loaded)) | first.str.contains(_COMMENT) | is_header
    return frame.with_columns(reason.alias(DROP_REASON)).filter(~is_no_row)


def _is_cut_short(text: str, separator: str, width: int) -> bool:
    """Whether the file ends within a row, whose last cell may then have lost digits."""
    *whole, last = text[-100_000:].split("\n")[-6:]
    widths = {len(split(line, separator)) for line in whole}
    return (
        bool(last.strip())
        and len(whole) == 5
        and widths == {width}
        and len(split(last, separator)) < width
    )


def _is_empty(position: int) -> pl.Expr:
    return ~pl.col(str(position)).str.contains(r"\S").fill_null(False)


@dataclass(frozen=True)
class Settings:
    sections: dict[str, dict[str, str]]

    def heading(self) -> list[list[str]]:
        """The first section, which is about the logger and its site, as rows of a heading."""
        first = next(iter(self.sections.values()), {})
        return [[f"{key}={value}"] for key, value in first.items() if value and "height" not in key]

    def notes(self, names: list[str]) -> list[list[str]]:
        """Heights and units. The section "Cup;wind_speed" is about "Cup;wind_speed;Avg"."""
        sensors = [self.sections.get(name.lower().rpartition(";")[0], {}) for name in names]
        heights = as_heights(["", *(sensor.get("sensor_height", "") for sensor in sensors)])[1:]
        units = [sensor.get("unit", "") for sensor in sensors]
        return [row for row in (heights, units) if any(row)]


def without_settings(text: str) -> tuple[str, Settings]:
    """The text is left whole unless all its lines from some section on are settings."""
    found = _START.search(text, max(len(text) - _MOST_CHARACTERS, 0))
    if found is None:
        return text, Settings({})
    tail = text[found.start() :]
    if not all(re.match(r"\s*$|\[.*\] *$|\w[^=]*=", line) for line in tail.split("\n")):
        return text, Settings({})
    parser = configparser.RawConfigParser(delimiters=("=",), strict=False)
    try:
        parser.read_string(tail)
    except configparser.Error:
        return text, Settings({})
    sections = {name.lower(): dict(parser[name]) for name in parser.sections()}
    return text[: found.start() + 1], Settings(sections)

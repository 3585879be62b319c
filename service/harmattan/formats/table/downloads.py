"""Downloads joined end to end, each with a heading of its own."""

import re
from collections.abc import Callable, Iterator

import polars as pl

from harmattan.errors import InputError
from harmattan.formats.contents import Reason
from harmattan.formats.heading import Heading, text_of
from harmattan.formats.table.header import Header, cells_above, split
from harmattan.formats.table.table import DROP_REASON, LINE, Section, Table, drop_where
from harmattan.formats.wording import folded
from harmattan.quoting import printable
from harmattan.reasons import because

_MAX_SECTIONS = 2000


def later_sections(text: str, lines: list[str], header: Header) -> list[Section]:
    """Where the lines above the first row come again. `lines` are the first of the text."""
    titles, notes = lines[: header.line], lines[header.line + 1 : header.first_row]
    filled = [line for line in titles if line.strip(' \t,;|"')]
    if not (filled or notes) or header.first_row >= len(lines):
        return []
    titles = titles[titles.index(filled[0]) :] if filled else []
    if header.first_row > header.line:
        mark = lines[header.line]
    else:
        # With no line of names, the label of the heading's last line marks where rows start.
        mark = "".join(split(titles.pop(), header.separator)[:1])
    sections = []
    for line, start in _repeats(text, mark):
        if line <= header.first_row:
            continue
        above, below = _lines_around(text, start, len(titles), len(notes))
        # A header may also come again on each page, with rows directly above it.
        row = _opening(lines[header.first_row])
        above = above if above and _opening(above[0]) == _opening(titles[0]) != row else []
        below = below if below and _opening(below[0]) != row else []
        sections.append(
            Section(
                first_line=line - len(above),
                first_row=line + 1 + len(below),
                above=[cells_above(title, header.separator) for title in above],
                has_other_notes=bool(below) and below != notes,
            )
        )
    return sections


class Downloads:
    """The heading at the top of a table, and those of its later sections."""

    def __init__(self, table: Table, heading_of: Callable[[list[list[str]]], Heading]) -> None:
        self.sections = table.sections
        lines = (
            text_of(above).strip() for above in (table.above, *(s.above for s in self.sections))
        )
        self.titles = [printable(text.partition("\n")[0]) for text in lines]
        self.headings = [table.heading or heading_of(table.above)]
        for section in self.sections:
            self.headings.append(heading_of(section.above) if section.above else self.headings[-1])

    def without_headings(self, frame: pl.DataFrame) -> pl.DataFrame:
        if not self.sections:
            return frame
        first_rows = pl.Series([0, *(section.first_row for section in self.sections)])
        return frame.filter(frame[LINE] >= first_rows.gather(self._numbers(frame)))

    def stations(self, frame: pl.DataFrame, *, by_titles: bool) -> list[pl.Series]:
        """Each row's station, if the headings name several."""
        names = [_station(heading) for heading in self.headings]
        if by_titles and not any(names):
            names = self.titles
        if len({folded(name) for name in names if name}) < 2:
            return []
        if len(self.sections) >= _MAX_SECTIONS - 1:
            raise InputError(because("too_many_downloads"))
        return [pl.Series(names).gather(self._numbers(frame))]

    def under_one_heading(self, frame: pl.DataFrame) -> tuple[pl.DataFrame, Heading]:
        """The heading of the first row. Rows under other units are marked as another table."""
        if not self.sections or frame.is_empty():
            return frame, self.headings[0]
        numbers = self._numbers(frame)
        heading = self.headings[numbers[0]]
        in_other_units = [
            number
            for number, section in enumerate(self.sections, 1)
            if section.has_other_notes or self.headings[number].unit not in (None, heading.unit)
        ]
        reason = drop_where(pl.lit(numbers.is_in(in_other_units)), Reason.OTHER_TABLE)
        return frame.with_columns(pl.coalesce(reason, DROP_REASON).alias(DROP_REASON)), heading

    def _numbers(self, frame: pl.DataFrame) -> pl.Series:
        """For each row, the index of its heading."""
        starts = [section.first_line for section in self.sections]
        return pl.Series(starts, dtype=frame[LINE].dtype).search_sorted(frame[LINE], side="right")


def _station(heading: Heading) -> str:
    site = heading.site
    if heading.name or site.latitude is None or site.longitude is None:
        return heading.name or ""
    return f"{site.latitude:.2f},{site.longitude:.2f}"


def _repeats(text: str, mark: str) -> Iterator[tuple[int, int]]:
    """The number and the start of each line that starts with the mark."""
    line, start = 1, 0
    for _ in range(_MAX_SECTIONS if mark else 0):
        if not (found := text.find("\n" + mark, start) + 1):
            return
        line, start = line + text.count("\n", start, found), found
        yield line, start


def _lines_around(text: str, start: int, above: int, below: int) -> tuple[list[str], list[str]]:
    first, last = start, start
    for _ in range(above):
        first = text.rfind("\n", 0, max(first - 1, 0)) + 1
    for _ in range(below + 1):
        last = text.find("\n", last) + 1 or len(text)
    before, after = text[first:start], text[start:last]
    return before.replace("\ufeff", "").split("\n")[:-1], after.split("\n")[1 : below + 1]


def _opening(line: str) -> str:
    """How a line starts: with a word, or with a number and the sign after it."""
    number = re.match(r'[ "-]*\d+(\D?)', line)
    return f"0{number[1]}" if number else "word"

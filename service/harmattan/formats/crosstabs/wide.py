"""A table with a column for each month, day, hour or year, as one with a row for each reading.

It may come in blocks, each under a title and a header of its own.
"""

import re
from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice

from harmattan.errors import InputError
from harmattan.formats.columns.head import NONE
from harmattan.formats.columns.words import speed_unit_in
from harmattan.formats.contents import FileContents
from harmattan.formats.crosstabs.lines import all_lines, possible_headers
from harmattan.formats.crosstabs.melting import Melter
from harmattan.formats.crosstabs.periods import FIRST_DAY, HOUR, MONTH, SERIES, YEAR, find_periods
from harmattan.formats.crosstabs.shape import Block, Shape, find_shape, in_order
from harmattan.formats.crosstabs.titles import SPEED, Title, topic_of
from harmattan.formats.format import Format
from harmattan.formats.heading import Heading, labelled_heading
from harmattan.formats.options import ReadOptions
from harmattan.formats.reader.record import read_table
from harmattan.formats.table.header import cells_above
from harmattan.formats.table.table import Table
from harmattan.formats.wording import folded
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.warnings import warn

_LINES_AHEAD = 80
_MAX_TITLE_LINES = 80
_MAX_OTHER_LINES = 50_000


def read_wide(
    text: str, name: str, format: Format, options: ReadOptions, limits: Limits
) -> FileContents | None:
    """None for any other table. The name of the sheet or file may give the year."""
    wanted, widths = folded(options.speed_column or ""), set()
    is_untimed = folded(options.time_column or "") == NONE
    for index, separator, cells in possible_headers(text):
        if find_periods(cells) is None:
            if all(cells) and [*map(folded, cells)].count(wanted) == 1:
                widths.add(len(cells))
            continue
        if len(cells) in widths:
            # The user's column is named above, so this is no header but a row.
            return None
        lines = list(islice(all_lines(text), index + _LINES_AHEAD))
        above = lines[index - 1] if index else ""
        below = lines[index + 1 :]
        if shape := find_shape(above, lines[index], below, separator, is_untimed=is_untimed):
            titles = [cells_above(line, separator) for line in lines[:index]]
            blocks = _Blocks(titles, name, format, options, limits)
            table = blocks.read(shape, islice(enumerate(all_lines(text), 1), index + 1, None))
            if table is None:
                return None
            # The options name columns that the table no longer has.
            spent = {} if is_untimed else {"time_column": None}
            if blocks.is_one_column:
                spent["speed_column"] = None
            return read_table(table, format, options.model_copy(update=spent))
    return None


class _Blocks:
    def __init__(
        self,
        titles: list[list[str]],
        name: str,
        format: Format,
        options: ReadOptions,
        limits: Limits,
    ) -> None:
        self.titles, self.options, self.format = titles, options, format
        self.heading = (format.heading or labelled_heading)(titles)
        self.stations: dict[str, Heading] = {}
        self.melter = Melter(limits)
        self.is_one_column = False
        self.is_untimed = folded(options.time_column or "") == NONE
        from_name = Title().followed_by([[re.sub(r"\.\w{2,4}$", "", name.rpartition("/")[2])]])
        self.title = replace(from_name, place="")

    def read(self, first: Shape, lines: Iterator[tuple[int, str]]) -> Table | None:
        is_told = self.options.speed_column and self.options.time_column and not self.is_untimed
        if is_told or (block := self._opened(first, self.titles)) is None:
            return None
        skip = first.header_rows - 1
        between: deque[tuple[int, str]] = deque(maxlen=_MAX_TITLE_LINES)
        ahead: deque[tuple[int, str]] = deque(islice(lines, _LINES_AHEAD))
        previous, title_lines = "", 0
        while ahead:
            number, line = ahead.popleft()
            ahead.extend(islice(lines, 1))
            if not line.strip(' \t,;|"'):
                continue
            if skip:
                skip -= 1
            elif row := block.row(number, line):
                if between and row.reason is None:
                    block = self._retitled(block, between)
                    row = block.row(number, line) or row
                    between.clear()
                self.melter.add(row)
            elif shape := find_shape(
                previous, line, (t for _, t in ahead), first.separator, is_untimed=self.is_untimed
            ):
                titles = [cells_above(text, first.separator) for _, text in between]
                if (opened := self._opened(shape, titles)) is None:
                    raise InputError(because("undated_table", line=number))
                block, skip = opened, shape.header_rows - 1
                between.clear()
            else:
                between.append((number, line))
                if (title_lines := title_lines + 1) > _MAX_OTHER_LINES:
                    raise InputError(because("too_many_stray_lines", line=number))
            previous = line
        return self._table(first)

    def _opened(self, shape: Shape, titles: list[list[str]]) -> Block | None:
        corner = [name for name in shape.names[: min(shape.periods)] if self._is_title(name)]
        if first_day := re.fullmatch(FIRST_DAY, shape.names[min(shape.periods)]):
            corner.append(first_day[1])
        # A publisher that names each row's quantity lists them all above.
        is_listed = self.format.columns and SERIES in shape.roles.values()
        self.title = self.title.followed_by([] if is_listed else titles)
        self.title = replace(self.title.followed_by([corner]), place=self.title.place)
        if self.title.place and (heading := labelled_heading(titles)).name:
            self.stations.setdefault(self.title.place, heading)
        wanted = folded(self.options.speed_column or "")
        named = [p for p, name in enumerate(shape.names) if wanted and folded(name) == wanted]
        if not named and wanted.isdigit() and 0 < int(wanted) <= len(shape.names):
            named = [int(wanted) - 1]
        if self.is_untimed:
            return None if named else Block(shape, self.title)
        if not shape.is_dated(self.title):
            return None
        if not named:
            return Block(in_order(shape), self.title)
        # One column alone. A total has no period, and so stands at the start of its row's.
        start = 0 if shape.axis == HOUR else 1
        is_plain = shape.axis == YEAR or shape.parts - {shape.axis} >= {YEAR, MONTH}
        if is_plain and named[0] not in shape.periods:
            return None
        periods = {named[0]: shape.periods.get(named[0], start)}
        self.is_one_column = True
        is_by_rows = SERIES in shape.roles.values()
        title = self.title if is_by_rows else replace(self.title, topic=SPEED)
        unit = speed_unit_in(shape.names[named[0]])
        labels = {named[0]: f"({unit})"} if unit else {}
        return Block(replace(shape, periods=periods, labels=labels), title)

    @staticmethod
    def _is_title(name: str) -> bool:
        return bool(topic_of(name) or speed_unit_in(name) or re.search(r"(19|20)\d\d", name))

    def _retitled(self, block: Block, between: deque[tuple[int, str]]) -> Block:
        """A title may come without the header again. Other lines among the rows are remarks."""
        titles = [cells_above(text, block.shape.separator) for _, text in between]
        title = self.title.followed_by(titles)
        if YEAR not in block.shape.parts and title.gives() != self.title.gives():
            title = replace(title, place=labelled_heading(titles).name or self.title.place)
        self.title = title
        return replace(block, title=title)

    def _table(self, first: Shape) -> Table:
        shown = [first.names[position] for position in (min(first.periods), max(first.periods))]
        is_utc = self.heading.utc or any(
            re.search(r"(?i)(\d ?z|utc|gmt|\btu)\b", text)
            for text in chain(first.names, map(" ".join, self.titles))
            if first.axis == HOUR and not re.search(r"(?i)(utc|gmt|tu) ?[-+] ?\d", text)
        )
        heading = replace(self.heading, unit=None, in_tenths=False, stations=self.stations)
        table = self.melter.table(heading)
        case = None if self.melter.is_titled else "untitled"
        told = (*heading.warnings, warn("wide_table", first=shown[0], last=shown[1], case=case))
        return replace(table, heading=replace(heading, utc=is_utc, warnings=told))

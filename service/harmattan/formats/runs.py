"""Many small files under one heading, such as a logger's days, read as one table.

Finding a layout costs as much as reading thousands of rows, so it is done once for all.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from harmattan.errors import InputError
from harmattan.formats.contents import FileContents, Reason
from harmattan.formats.format import Format, Layout
from harmattan.formats.identity import id_in_name
from harmattan.formats.table.delimited import without_settings
from harmattan.formats.table.header import find_header
from harmattan.formats.text import head_lines
from harmattan.formats.unpacking import Part
from harmattan.warnings import warn
from harmattan.wind.arrays import Ints
from harmattan.wind.records.record import Record

_FEWEST_FILES = 8
_LONGEST_FILE = 1024**2
# A longer table would gain no time, and would take more memory than its files do one by one.
_LONGEST_RUN = 8 * _LONGEST_FILE
_DIGITS = re.compile(r"\d+")
_STAMP = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{2,4}(?:[ T]\d\d?:[\d:]+)?")


@dataclass(frozen=True)
class Run:
    """One file, or several that start with the same `heading_lines`. `rows` are what follows."""

    parts: list[Part]
    rows: list[str]
    format: Format | None
    heading_lines: int = 0

    @property
    def name(self) -> str:
        return self.parts[0].name

    def whole(self) -> Part:
        """All the rows, between the first file's heading and any settings that end it."""
        first = self.parts[0]
        if len(self.parts) == 1 or first.text is None:
            return first
        heading = first.text.split("\n", self.heading_lines)[:-1]
        settings = first.text[len(without_settings(first.text)[0]) :]
        return replace(first, text="\n".join([*heading, *self.rows, settings]))

    def halves(self) -> list[Self]:
        size = (len(self.parts) + 1) // 2 if len(self.parts) >= 2 * _FEWEST_FILES else 1
        cuts = (slice(start, start + size) for start in range(0, len(self.parts), size))
        return [replace(self, parts=self.parts[cut], rows=self.rows[cut]) for cut in cuts]

    def as_files(self, contents: FileContents) -> FileContents | None:
        """With each warning's line in its own file. None unless the files follow one another."""
        record, lines = contents.wind, contents.lines
        if not isinstance(record, Record) or record.times is None or record.typical_year:
            return None
        starts: Ints = np.cumsum([self.heading_lines + 1, *(x.count("\n") + 1 for x in self.rows)])
        clashes = (w.values["count"] for w in contents.warnings if w.code == Reason.REPEATED_TIME)
        if lines is None or 10 * sum(clashes) > len(record):
            return None
        if np.count_nonzero(np.diff(starts.searchsorted(lines, "right"))) >= 2 * len(self.parts):
            return None
        warnings = []
        for warning in contents.warnings:
            if (line := warning.values.get("line")) and line >= starts[0]:
                file = int(starts[:-1].searchsorted(line, "right")) - 1
                place = {"line": line - starts[file] + starts[0], "file": self.parts[file].name}
                warning = warn(warning.code, **warning.values | place)
            warnings.append(warning)
        return replace(contents, warnings=warnings, files=[part.name for part in self.parts])


def in_runs(parts: list[Part], recognise: Callable[[str], Format | None]) -> Iterator[Run]:
    """Files are alike if their names differ only in digits, and their headings only in dates."""
    runs: dict[object, Run] = {}
    run = Run([], [], None)
    for part in parts:
        if part.text is None or part.workbook:
            runs[part.name] = Run([part], [], None)
            continue
        is_many = len(parts) >= _FEWEST_FILES and len(part.text) <= _LONGEST_FILE
        key, rows = _cut(part, part.text, run) if is_many else (part.name, "")
        if key not in runs:
            format = recognise(part.text)
            run = Run([], [], format, _heading_lines(part.text, format) if is_many else 0)
            key, rows = _cut(part, part.text, run) if is_many else (key, rows)
        run = runs.setdefault(key, run)
        run.parts.append(part)
        run.rows.append(rows)
    waiting = list(runs.values())[::-1]
    while waiting:
        run = waiting.pop()
        if 1 < len(run.parts) < _FEWEST_FILES or sum(map(len, run.rows)) > _LONGEST_RUN:
            waiting += run.halves()[::-1]
        else:
            yield run


def _heading_lines(text: str, format: Format | None) -> int:
    if format is None or format.parser is None:
        with suppress(InputError):
            layout = format.layout if format else Layout()
            return find_header(head_lines(without_settings(text)[0]), layout, None).first_row
    return 0


def _cut(part: Part, text: str, like: Run) -> tuple[object, str]:
    """What files of one run share, and the rows. A last row that is cut short sets a file apart."""
    text, settings = without_settings(text)
    *heading, rows = text.split("\n", like.heading_lines)
    rows = rows.rstrip("\n")
    last = rows[rows.rfind("\n") + 1 :]
    name = _DIGITS.sub("", part.name), like.format and id_in_name(part.name, like.format.id)
    is_table = like.format is None or like.format.parser is None
    # A file that a spreadsheet has saved again writes its dates in another way.
    date = _STAMP.search(rows, 0, 100)
    cells = sum(last.count(mark) for mark in ",;\t|") or len(last.split())
    shape = is_table and (cells, date and (date[1], date[0][:4].isdigit()), rows[:1].isdigit())
    heights = [section.get("sensor_height") for section in settings.sections.values()]
    return (name, shape, _STAMP.sub("", "\n".join(heading)), f"{settings.heading()}{heights}"), rows

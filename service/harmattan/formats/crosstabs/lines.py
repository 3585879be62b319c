"""The lines of a table that is read by its shape and not by its names."""

import re
from collections.abc import Iterator

from harmattan.formats.table.header import SPACES, split
from harmattan.formats.text import head_lines

_HEADER_LINES = 80
_ROWS_THAT_END_THE_SEARCH = 8
_FIGURE = re.compile(r"""(?<![^\s,;|"])-?\d[\d.:/-]*(?![^\s,;|"])""")
_MAX_LINE_LENGTH = 20_000
# A class or a period may have spaces in it: "1 - 3 kt", "> 10", "06 UTC", "Speed (m/s)".
_SPACED_CELL = re.compile(
    r'"[^"]*"|(?:[<>≤≥]=? )?\S+(?: [-–] \d\S*)?'
    r"(?: (?:[(\[][^)\]]*[)\]]|(?i:m/s|kts?|km/h|mph|utc|tu|h|[ap]m)(?!\S)))?"
)


def possible_headers(text: str) -> Iterator[tuple[int, str, list[str]]]:
    """The index, the separator and the cells of each line down to the first rows of numbers."""
    rows = 0
    for index, line in enumerate(head_lines(text[:64_000])[:_HEADER_LINES]):
        separator = next((mark for mark in "\t;|," if mark in line), SPACES)
        # A comma may also be a decimal mark, or part of a name.
        is_wordy = separator == "," and len(line.split()) > 2 * line.count(",") + 2
        for mark in (separator, SPACES) if is_wordy else (separator,):
            if len(cells := cells_of(line, mark)) > 1:
                yield index, mark, cells
        rows += 3 * len(_FIGURE.findall(line[:200])) > len(re.findall(r"[^\s,;|]+", line[:200])) > 1
        if rows == _ROWS_THAT_END_THE_SEARCH:
            return


def all_lines(text: str) -> Iterator[str]:
    for found in re.finditer(r"[^\n]*\n|[^\n]+", text):
        yield found[0][:_MAX_LINE_LENGTH].rstrip("\n")


def cells_of(line: str, separator: str) -> list[str]:
    if separator == SPACES:
        return [cell.strip('"') for cell in _SPACED_CELL.findall(line.lstrip("# "))]
    return split(line, separator)


def under(header: str, line: str, separator: str, width: int) -> list[str] | None:
    """A row's cells, one for each of `width` names, or None if they do not line up.

    Where spaces separate them, a blank cell shows only in how the others stand under the names.
    """
    cells = cells_of(line, separator)
    if separator != SPACES:
        return None if any(cells[width:]) else (cells + [""] * width)[:width]
    if len(cells) >= width:
        return cells if len(cells) == width else None
    spans = [name.span() for name in _SPACED_CELL.finditer(header.replace("#", " "))]
    if len(spans) < width:
        spans.insert(0, (0, spans[0][0] - 2))
    placed = [""] * width
    for cell in _SPACED_CELL.finditer(line):
        places = [p for p, (a, b) in enumerate(spans) if cell.start() < b and a < cell.end()]
        if len(places) != 1 or placed[places[0]] or "  " not in line:
            return None
        placed[places[0]] = cell[0]
    return placed

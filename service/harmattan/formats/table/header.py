"""Finding the separator and the header among title rows, unit rows and empty rows."""

import csv
import re
from bisect import bisect_right
from collections import Counter
from dataclasses import dataclass, replace
from itertools import chain, pairwise

from harmattan.errors import InputError
from harmattan.formats.columns.cells import CALM, is_missing
from harmattan.formats.columns.names import is_gust_or_flag, meaning_of
from harmattan.formats.columns.words import speed_unit_in
from harmattan.formats.format import Layout
from harmattan.formats.heading import number
from harmattan.formats.meaning import HINTED, Quantity
from harmattan.formats.text import plain
from harmattan.formats.wording import folded
from harmattan.reasons import because
from harmattan.wind.records.units import find_unit

SPACES = " "
SPACES_BUT_NOT_IN_STAMPS = "  "
NO_SEPARATOR = "\x1f"
SPACED_CELLS = {
    SPACES: r'"[^"]*"|\S+',
    SPACES_BUT_NOT_IN_STAMPS: r'"[^"]*"|\d{1,4}[-/.]\d\d?[-/.]\d{1,4} \d\d?:\S+|\S+',
}

_SEPARATORS = ("\t", ";", "|", ",", *SPACED_CELLS)
_VALUE = re.compile(
    r"""['"]?[-+−]?[.,]?\d[\W\d_º年月日时時]*(\w{1,3}(/\w)?\W*[\d:]*\w?)?$"""
    r"""|.{0,24}\b\d{4}\b[^a-zA-Z]*[APM]*$"""
    r"|\d\d?\W?[a-zA-Z]{3,9}\W*\d\d"
)
_ROWS_THAT_END_THE_SEARCH = 8
_LINES_SCORED = 15
_MAX_NOTE_ROWS = 5
_NOTE_LABELS = ("unit", "units", "level", "resolution", "aggregation")
_WIND = (Quantity.SPEED, Quantity.EASTWARD)
_HEIGHT_ROW = r"(?i)(heights?|hauteurs?|alturas?)\W*(m\W*)?"
_FEWEST_WORDS = 6


@dataclass(frozen=True)
class Header:
    """Positions are indices into the lines. `names` is empty for a table without any."""

    separator: str
    names: list[str]
    notes: list[list[str]]
    line: int
    first_row: int


def split(line: str, separator: str) -> list[str]:
    if separator in SPACED_CELLS:
        cells = re.findall(SPACED_CELLS[separator], line)
    elif '"' in line and len(line) < csv.field_size_limit():
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    else:
        cells = line.split(separator)
    return [cell.strip().strip('"') for cell in cells]


def cells_above(line: str, separator: str) -> list[str]:
    """A line above a table, as the cells of a heading."""
    return [line.strip()] if separator in SPACED_CELLS else split(line, separator)


def find_header(lines: list[str], layout: Layout, wanted: str | None) -> Header:
    """`wanted` is the name of a column that the user has asked for."""
    if layout.first_row is not None:
        if (line := _first_match(lines, layout.first_row)) is None:
            raise InputError(because("format_without_rows"))
        return Header(_separator_of(lines[line]), list(layout.names), [], line, line)
    if layout.header is not None and (line := _first_match(lines, layout.header)) is not None:
        separator = _separator_of(lines[line])
        return _Search(lines[: line + 60], separator, wanted).header_at(line, layout.note_rows)

    filled = [line for line in lines if line.strip()]
    tail = filled[len(filled) // 2 :][-40:]
    used = [s for s in _SEPARATORS if 2 * sum(len(split(x, s)) > 1 for x in tail) >= len(tail)]
    used = [] if is_one_column(filled) else used
    first, *others = *used, NO_SEPARATOR
    likeliest = _Search(lines, first, wanted)
    searches = chain([likeliest], (_Search(lines, separator, wanted) for separator in others))
    # Commas may be decimal commas and spaces may be part of a name: the header tells.
    return next((s for s in searches if s.header_fits()), likeliest).header()


def _first_match(lines: list[str], pattern: str) -> int | None:
    """A table of one row, such as the current weather, gives way to a second table."""
    found = (index for index, line in enumerate(lines) if re.search(pattern, plain(line)))
    first = next(found, None)
    if first is not None and lines[first + 2 : first + 3] == [""]:
        return next((i for i in found if i == first + 3 and lines[i] != lines[first]), first)
    return first


def _separator_of(line: str) -> str:
    return next((s for s in _SEPARATORS if len(split(line, s)) > 1), NO_SEPARATOR)


def _is_value(cell: str) -> bool:
    return bool(_VALUE.match(cell[:60]) or re.match(CALM, cell))


class _Search:
    """The lines as one separator splits them. The last ones show which columns hold values."""

    def __init__(self, lines: list[str], separator: str, wanted: str | None) -> None:
        self.separator = separator
        self.wanted = None if wanted is None else folded(wanted)
        self.lines = lines
        self.filled = [index for index, line in enumerate(lines) if line.strip(' \t,;|"')]
        tail = [self._cells(index) for index in self.filled[len(self.filled) // 2 :][-40:]]
        self.width = max(Counter(map(len, tail)).most_common(1), default=(1, 0))[0]
        votes: Counter[int] = Counter()
        for row in tail:
            for position, cell in enumerate(row[:60]):
                votes[position] += 0 if is_missing(cell) else 2 if _is_value(cell) else -1
        self.value_columns = [position for position, vote in votes.items() if vote > 0]
        self.line = self._best_line()

    def header_fits(self) -> bool:
        if self.line is None:
            return False
        names = len(self._names(self.line))
        if self.separator == NO_SEPARATOR:
            # A title over rows of several cells is not the name of their one column.
            is_parted = re.search(
                r"\d[\t;|] *\d|(\d[, ]+[-\d.]*){2}\d", self.lines[self.filled[-1]]
            )
            is_one = not (is_parted or re.search(r"\S[,;\t]\S", self.lines[self.line]))
            return bool(self.value_columns) and is_one
        return names == self.width > 1 if self.separator in SPACED_CELLS else names > 1

    def header(self) -> Header:
        if self.line is not None:
            header = self.header_at(self.line, None)
            header = replace(header, names=with_words_above(header.names, self._above(self.line)))
            return replace(header, notes=[*header.notes, self._qualifiers_above(header)])
        first = next((index for index in self.filled if self._is_row(index)), 0)
        return Header(self.separator, [], [], first, first)

    def header_at(self, line: int, note_rows: int | None) -> Header:
        below = [index for index in self.filled if index > line]
        has_index = 0 in self.value_columns and not any(self._names(line)[:1])
        if note_rows is None:
            is_note = [self._is_note(index, has_index) for index in below[:_MAX_NOTE_ROWS]]
            note_rows = [*is_note, False].index(False)
        notes = below[:note_rows]
        rows = [self._names(index) for index in notes]
        rows = [as_heights(row) if row and is_height_row(row, has_index) else row for row in rows]
        return Header(self.separator, self._names(line), rows, line, max([line, *notes]) + 1)

    def _above(self, line: int) -> list[str]:
        above = self.lines[line - 1] if line > 0 else ""
        if self.separator in SPACED_CELLS:
            return aligned_above(self.lines[line], above)
        return split(above, self.separator)

    def _qualifiers_above(self, header: Header) -> list[str]:
        """Units, or words such as "Gust", that stand directly over a column's name."""
        above = self._cells(header.line - 1) if header.line > 0 else []
        if len(above) != len(header.names) or not any(above[1:]):
            return []
        return [
            cell
            if len(cell.split()) <= 2 and (speed_unit_in(cell) or is_gust_or_flag(cell))
            else ""
            for cell in above
        ]

    def _cells(self, index: int) -> list[str]:
        return split(self.lines[index], self.separator)

    def _names(self, index: int) -> list[str]:
        line = re.sub(r'^ *("?) *#+ *(?=[^,;\t|])', r"\1", self.lines[index])
        if self.separator in SPACED_CELLS:
            # Names with spaces in them are set apart by wider gaps, and a unit follows its name.
            wide = re.split(r"\s{2,}", line.strip())
            narrow = re.findall(r'"[^"]*"|\S+(?: [(\[][^)\]]*[)\]])?', line)
            fits = len(wide) == self.width != len(narrow)
            return [name.strip('"') for name in (wide if fits else narrow)]
        return split(line, self.separator)

    def _count(self, index: int) -> tuple[int, int]:
        """How many of the value columns hold a value on this line, and how many a word."""
        cells = self._cells(index)
        found = [
            cells[p] for p in self.value_columns if p < len(cells) and not is_missing(cells[p])
        ]
        values = sum(map(_is_value, found))
        return values, len(found) - values

    def _is_row(self, index: int) -> bool:
        values, words = self._count(index)
        return values > words

    def _is_note(self, index: int, has_index: bool) -> bool:
        values, words = self._count(index)
        line = self.lines[index]
        is_rule = re.fullmatch(r"[-=+|:\s]{6,}", line) is not None
        has_unit = speed_unit_in(line) is not None and not _is_value(self._cells(index)[0])
        is_rule |= is_height_row(self._cells(index) or [""], has_index)
        is_rule |= folded((self._cells(index) or [""])[0]) in _NOTE_LABELS
        return is_rule or (values < words and has_unit) or (values == 0 and words > 1)

    def _best_line(self) -> int | None:
        rows_above: dict[int, int] = {}
        rows = run = 0
        for index in self.filled:
            if self._is_row(index):
                # A narrow table in the heading does not end the search.
                rows, run = rows + 1, run + (2 * len(self._cells(index)) > self.width)
            else:
                rows_above[index], run = rows, 0
            if run == _ROWS_THAT_END_THE_SEARCH:
                break
        lines = list(rows_above)
        # Of equals, the first of repeated headers and the last of consecutive lines.
        scores = {
            index: (*self._score(index), -rows_above[index], index)
            for index in {*lines[:_LINES_SCORED], *lines[-_LINES_SCORED:]}
        }
        best = max(scores, key=scores.__getitem__, default=None)
        if best is None:
            return None
        is_wide, has_wind, *_ = scores[best]
        looks_like_names = is_wide and self._count(best)[0] == 0
        return best if has_wind or (looks_like_names and rows_above[best] < 3) else None

    def _score(self, index: int) -> tuple[int, int, int, int]:
        names = [name for name in self._names(index)[:300] if name]
        known = [m for name in names if (m := meaning_of(name)) and not _is_value(name)]
        wind = max((1 + (m.rank < HINTED) for m in known if m.quantity in _WIND), default=0)
        if self.wanted and not self.wanted.isdigit() and self.wanted in map(folded, names):
            wind = 3
        is_wide = 2 * len(names) > min(self.width, len(self.value_columns))
        is_label_and_value = len(names) > 1 and _is_value(names[1])
        named = sum(meaning.rank < HINTED for meaning in known)
        return is_wide and not is_label_and_value, wind, named, min(len(names), self.width)


def with_words_above(names: list[str], above: list[str]) -> list[str]:
    """ "Wind" over "Speed" and "Hi" over "Speed" are two names, each broken over two lines.

    Titles and units also stand there, so it takes many single words that tell like names apart.
    """
    above = (above + [""] * len(names))[: len(names)]
    words = list(filter(None, above))
    are_words = all(re.fullmatch(r"[^\W\d][\w.-]{0,9}( \w{1,5})?", word) for word in words)
    if len(words) < max(_FEWEST_WORDS, len(names) / 2) or above[0] or not are_words:
        return names
    joined = [f"{word} {name}".strip() for word, name in zip(above, names, strict=True)]
    return joined if len(set(joined)) > len(set(names)) + 1 else names


def aligned_above(line: str, above: str) -> list[str]:
    """For each word of a line, the words above it. One over a gap goes with the next word."""
    ends = [word.end() for word in re.finditer(r"\S+", line)]
    found: list[list[str]] = [[] for _ in ends]
    for word in re.finditer(r"\S+", above):
        if (position := bisect_right(ends, word.start())) < len(ends):
            found[position].append(word[0])
    return [" ".join(words) for words in found]


def is_height_row(cells: list[str], has_index: bool) -> bool:
    """Over an index with no name, pandas leaves the first cell of such a row blank."""
    is_unnamed = has_index and not cells[0] and any(cells)
    are_heights = all(re.fullmatch(r"(\d{1,3}([.,]\d+)? ?m?)?", cell) for cell in cells[1:])
    return are_heights and bool(is_unnamed or re.fullmatch(_HEIGHT_ROW, cells[0]))


def as_heights(cells: list[str]) -> list[str]:
    """A row of heights as notes such as "80 m". A height of 0 is that of the ground."""
    return ["", *(f"{c.rstrip(' m')} m" if c.strip("0., m") else "" for c in cells[1:])]


def is_one_column(lines: list[str]) -> bool:
    """Whether the commas in "3,5", or the spaces in "12 kt", are inside the cells."""
    first, *rows = (line.strip() for line in lines[:200])
    rows = rows if number(first) is None else [first, *rows]
    if rows and min(row.count(",") for row in rows[-5:]) > 1:
        return False
    cells = [row for row in rows if not is_missing(row) and not re.match(CALM, row)]
    if cells and all(find_unit(re.sub(r"^[\d.,]+ ", "", cell[:40])) for cell in cells):
        return True
    numbers = [re.fullmatch(r"(\d\d?)?(?:,(\d{1,20}))?", cell) for cell in cells]
    pairs = [(int(found[1] or 0), int(found[2] or 0)) for found in numbers if found]
    if not cells or len(pairs) < len(cells) or _is_two_names(first):
        return False
    whole, decimals = zip(*pairs, strict=True)
    counts_rows = len(whole) > 3 and all(b == a + 1 for a, b in pairwise(whole))
    may_be_directions = 100 <= max(decimals) <= 360
    return not (counts_rows or may_be_directions)


def _is_two_names(line: str) -> bool:
    """Unlike "speed,dir", "Vitesse, m/s" and "VENTO, VELOCIDADE" are each one name."""
    name, comma, rest = line.partition(",")
    if not comma or number(line) is not None:
        return False
    meaning = meaning_of(name)
    is_wind = meaning is not None and meaning.quantity is Quantity.SPEED
    goes_on = find_unit(rest) or (meaning and meaning.rank and meaning_of(rest))
    return not (is_wind and rest.startswith(" ") and goes_on)

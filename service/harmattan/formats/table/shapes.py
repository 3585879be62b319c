"""Tables that are not what they first seem: one column, one column per period, or frequencies."""

import re
from itertools import pairwise

from harmattan.errors import InputError
from harmattan.formats.columns.cells import CALM, is_missing
from harmattan.formats.columns.names import meaning_of
from harmattan.formats.columns.words import words_of
from harmattan.formats.heading import number
from harmattan.formats.meaning import Quantity
from harmattan.formats.table.table import Table
from harmattan.formats.table.times.dates import month_number
from harmattan.formats.wording import NoWindError, folded
from harmattan.quoting import quoted
from harmattan.wind.records.units import find_unit

_COUNTS = (
    r"\b(counts?|freq\w*|n|hours|heures|horas|occurr?ences?|effectifs?|prob\w*|percent\w*)\b|^%$"
)
_POWER = r"\b(power|puissance|potencia|leistung|[km] ?w|c[pt]|thrust)\b"
# How a period is written, and how many in even steps make a row of them.
_PERIODS = {
    r"(\d\d?) ?(?:h(?:00)?|:00(?::00)?|z|utc|tu)": 3,
    r"(?:h|hr|hour|heure|hora|d|j|day|jour|dia)[ _]?(\d\d?)": 7,
    r"((?:19|20)\d\d)": 3,
    r"(\d\d?)(?:00)?": 8,
}


def is_one_column(lines: list[str]) -> bool:
    """Whether the commas in "3,5", or the spaces in "12 kt", are inside the cells."""
    first, *rows = (line.strip() for line in lines[:200])
    rows = rows if number(first) is None else [first, *rows]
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


def refuse_column_per_period(table: Table) -> None:
    """Under a row of names, periods may pass for the first readings, but not for most of them."""
    first = table.sample[:1] if not any(map(_periods, table.sample[1:3])) else []
    for row in (table.names, *table.notes, *first, *table.above[-1:]):
        if periods := _periods(row):
            raise NoWindError(
                f"The table has one column for each month, day, hour or year ({periods}), "
                "but its cells cannot be dated. Give the year, month or date in the first columns "
                "or in a title, post twelve means to /v1/fits as "
                "monthly_means, or pass speed_column to read a single column."
            )


def _periods(row: list[str]) -> str | None:
    """The first cells of a run such as Jan, Feb, Mar or 00h, 06h, 12h."""
    cells = [folded(cell[:20]) for cell in row[:100]]
    kinds = [(list(map(month_number, cells)), 3)]
    for pattern, length in _PERIODS.items():
        matches = (re.fullmatch(pattern, cell) for cell in cells)
        kinds.append(([int(match[1]) if match else None for match in matches], length))
    months = (re.match(r"(\d{4})-(\d\d)-01", cell) for cell in cells)
    kinds.append(([12 * int(m[1]) + int(m[2]) if m else None for m in months], 6))
    for values, length in kinds:
        for start in range(len(values) - length + 1):
            run = [value for value in values[start : start + length] if value is not None]
            if len(run) == length and {b - a for a, b in pairwise(run)} in ({1}, {2}, {3}, {6}):
                return f"{', '.join(map(quoted, row[start : start + 3]))} …"
    return None


def refuse_frequency_table(table: Table, speed: int) -> None:
    counts = [name for name in table.names if re.search(_COUNTS, words_of(name) or name)]
    values = [
        value
        for cell in table.examples(speed)
        if (value := number(re.split(r"(?<=\d) ?[-–]", cell)[0])) is not None
    ]
    is_rising = len(values) > 2 and all(a < b for a, b in pairwise(values))
    powers = [name for name in table.names if re.search(_POWER, words_of(name))]
    if is_rising and powers and not counts and len(values) >= 8:
        raise NoWindError(
            f"The speeds rise from row to row beside the column {quoted(powers[0])}, so this is a "
            "turbine's power curve and no record of the wind. Pass speed_column if each row is "
            "one reading."
        )
    if is_rising and len(values) >= 6:
        counts += [name for p, name in enumerate(table.names) if _is_one_hump(table, p)]
    if counts and is_rising:
        raise InputError(
            f"The speeds rise from row to row beside the column {quoted(counts[0])}, so this is a "
            'table of frequencies. Post it to /v1/fits as {"histogram": {"edges": [...], '
            '"counts": [...]}}, or pass speed_column if each row is one reading.'
        )


def _is_one_hump(table: Table, position: int) -> bool:
    """Whether a column of no known quantity rises to a peak and falls again, as frequencies do."""
    values = [value for cell in table.examples(position) if (value := number(cell)) is not None]
    rises = [a < b for a, b in pairwise(values) if a != b]
    turns = sum(a != b for a, b in pairwise(rises))
    return turns == 1 and rises[0] and meaning_of(table.label(position)) is None

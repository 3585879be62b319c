"""Wide tables and frequencies that could not be read as such, and must not pass for readings."""

import re
from itertools import pairwise

from harmattan.errors import InputError
from harmattan.formats.columns.names import meaning_of
from harmattan.formats.columns.words import words_of
from harmattan.formats.crosstabs.classes import speed_class
from harmattan.formats.crosstabs.periods import BARE, DAY, FEWEST_NUMBERED, FIRST_DAY, find_periods
from harmattan.formats.table.table import Table
from harmattan.formats.wording import NoWindError
from harmattan.reasons import because

_COUNTS = (
    r"\b(counts?|freq\w*|n|hours|heures|horas|occurr?ences?|effectifs?|prob\w*|percent\w*)\b|^%$"
)
_POWER = r"\b(power|puissance|potencia|leistung|[km] ?w|c[pt]|thrust)\b"
_FEWEST = {BARE: FEWEST_NUMBERED, DAY: 7}


def refuse_column_per_period(table: Table) -> None:
    """Under a row of names, periods may pass for the first readings, but not for most of them."""
    first = table.sample[:1] if not any(map(_periods, table.sample[1:3])) else []
    for row in (table.names, *table.notes, *first, *table.above[-1:]):
        if periods := _periods(row[:100]):
            raise NoWindError(because("cells_undated", columns=periods[:3]))


def _periods(row: list[str]) -> list[str]:
    if len(months := [cell for cell in row if re.fullmatch(FIRST_DAY, cell)]) >= 6:
        return months
    if (found := find_periods(row)) is None:
        return []
    periods = [row[position] for position in found.values if not found.stems.get(position)]
    return periods if len(periods) >= _FEWEST.get(found.axis, 3) else []


def refuse_frequency_table(table: Table, speed: int) -> None:
    counts = [name for name in table.names if re.search(_COUNTS, words_of(name) or name)]
    values = [found.low for cell in table.examples(speed) if (found := speed_class(cell))]
    is_rising = len(values) > 2 and all(a < b for a, b in pairwise(values))
    powers = [name for name in table.names if re.search(_POWER, words_of(name))]
    if is_rising and powers and not counts and len(values) >= 8:
        raise NoWindError(because("file_is_power_curve", column=powers[0]))
    if is_rising and len(values) >= 6:
        counts += [name for p, name in enumerate(table.names) if _is_one_hump(table, p)]
    if counts and is_rising:
        raise InputError(because("file_is_frequencies", column=counts[0]))


def _is_one_hump(table: Table, position: int) -> bool:
    """Whether a column of no known quantity rises to a peak and falls again, as frequencies do."""
    rises = [a < b for a, b in pairwise(table.numbers(position)) if a < b or a > b]
    turns = sum(a != b for a, b in pairwise(rises))
    return turns == 1 and rises[0] and meaning_of(table.label(position)) is None

"""What each column of a table holds, and finding one by its name or number."""

import re
from dataclasses import dataclass, replace

from harmattan.formats import labels
from harmattan.formats.source import NEVER, Meaning, Quantity, Source
from harmattan.formats.table.grid import Grid
from harmattan.formats.wording import (
    UnnamedWindError,
    choice_needed,
    folded,
    quoted,
)

NONE = "none"


@dataclass(frozen=True)
class Column:
    position: int
    meaning: Meaning


def positions_named(grid: Grid, pattern: str) -> list[int]:
    return [p for p, name in enumerate(grid.names) if re.fullmatch(pattern, folded(name))]


def recognise(grid: Grid, source: Source) -> list[Column]:
    """The source's own columns, and by their labels those of the quantities it leaves open."""
    columns = [
        Column(position, _completed(meaning, grid.label(position)))
        for meaning in source.columns
        for position in positions_named(grid, meaning.name)
    ]
    described = {meaning.quantity for meaning in source.columns}
    taken = {column.position for column in columns} | set(positions_named(grid, source.ignored))
    for position, name in enumerate(grid.names):
        meaning = labels.meaning_of(grid.label(position))
        if meaning is None and (by_name := labels.meaning_of(name)):
            meaning = by_name if by_name.quantity in labels.SITE_QUANTITIES else None
        if meaning and meaning.quantity not in described and position not in taken:
            columns.append(Column(position, meaning))
    return columns


def candidates(columns: list[Column], quantity: Quantity) -> list[Column]:
    found = [c for c in columns if c.meaning.quantity is quantity and c.meaning.rank != NEVER]
    best = min((column.meaning.rank for column in found), default=0)
    return [column for column in found if column.meaning.rank == best]


def find_column(grid: Grid, wanted: str, option: str) -> list[int]:
    """The columns with this name, however it is cased or whether its unit is left off."""
    wanted = wanted.strip()
    for form in (str.strip, folded, labels.words_of, without_unit):
        key = labels.words_of(wanted) if form is without_unit else form(wanted)
        if key and (found := [p for p, name in enumerate(grid.names) if form(name) == key]):
            return found
    number = re.fullmatch(r"(?:column )?([0-9]{1,5})", folded(wanted))
    if number and 1 <= int(number[1]) <= len(grid.names):
        return [int(number[1]) - 1]
    choices = [grid.reference(position) for position in range(len(grid.names))]
    raise choice_needed(
        f"The file has no column {quoted(wanted)}.", option, choices, UnnamedWindError
    )


def _completed(meaning: Meaning, label: str) -> Meaning:
    """The label supplies the unit and height that a source's description leaves open."""
    if meaning.quantity is Quantity.SPEED and meaning.unit is None:
        meaning = replace(meaning, unit=labels.speed_unit_in(label))
    if meaning.quantity is Quantity.TEMPERATURE and meaning.unit is None:
        meaning = replace(meaning, unit=labels.temperature_unit_in(label))
    return replace(meaning, height_m=meaning.height_m or labels.height_in(label))


def without_unit(name: str) -> str:
    return labels.words_of(re.sub(r"[(\[].*", "", name))

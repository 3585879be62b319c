"""Which columns give the wind. Where several could, the user is asked."""

import re
from dataclasses import dataclass, replace
from difflib import SequenceMatcher

from harmattan.errors import InputError
from harmattan.formats import labels
from harmattan.formats.options import ReadOptions
from harmattan.formats.source import NEVER, Meaning, Quantity, Source
from harmattan.formats.table.cells import is_missing
from harmattan.formats.table.grid import Grid
from harmattan.formats.wording import (
    NoWindError,
    UnnamedWindError,
    choice_needed,
    folded,
    listed,
    quoted,
)

NONE = "none"
_NO_NAME = r"|[uv]( \d+( m)?)?|x|values?|valeurs?|valor(es)?|column \d+"
_NUMBER = re.compile(r"[-+]?\d{0,4}[.,]?\d+([eE][-+]?\d+)?")


@dataclass(frozen=True)
class Column:
    position: int
    meaning: Meaning


@dataclass(frozen=True)
class Wind:
    """A column of speeds, or an eastward component with its `northward` one."""

    column: Column
    northward: Column | None = None

    @property
    def positions(self) -> list[int]:
        return [column.position for column in (self.column, self.northward) if column is not None]

    def reference(self, grid: Grid) -> str:
        return ", ".join(grid.reference(position) for position in self.positions)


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
    for form in (str.strip, folded, labels.words_of, _without_unit):
        key = labels.words_of(wanted) if form is _without_unit else form(wanted)
        if key and (found := [p for p, name in enumerate(grid.names) if form(name) == key]):
            return found
    number = re.fullmatch(r"(?:column )?([0-9]{1,5})", folded(wanted))
    if number and 1 <= int(number[1]) <= len(grid.names):
        return [int(number[1]) - 1]
    choices = [grid.reference(position) for position in range(len(grid.names))]
    raise choice_needed(
        f"The file has no column {quoted(wanted)}.", option, choices, UnnamedWindError
    )


def choose_wind(grid: Grid, columns: list[Column], options: ReadOptions, times: set[int]) -> Wind:
    pairs = _pairs(columns)
    if options.speed_column is not None:
        winds = _requested(grid, columns, pairs, options.speed_column)
    else:
        speeds = [Wind(column) for column in candidates(columns, Quantity.SPEED)]
        heights = {wind.column.meaning.height_m for wind in speeds}
        others = [
            p for p in pairs if not speeds or heights.isdisjoint({None, p.column.meaning.height_m})
        ]
        winds = speeds + others or [_only_numbers(grid, columns, times)]
        # A column that is not the usual choice may still be the one at the height asked for.
        fallbacks = [
            c for c in columns if c.meaning.quantity is Quantity.SPEED and c.meaning.rank < NEVER
        ]
        if options.height_m is not None and not any(
            _is_at(w.column, options.height_m) for w in winds
        ):
            winds = [Wind(c) for c in fallbacks if _is_at(c, options.height_m)] or winds
    if len(winds) > 1 and options.height_m is not None:
        winds = [wind for wind in winds if _is_at(wind.column, options.height_m)] or winds
    if len(winds) == 1:
        return winds[0]
    heights = {wind.column.meaning.height_m for wind in winds}
    cause = f"The file has {len(winds)} columns of wind speed."
    if None not in heights and len(heights) == len(winds):
        shown = ", ".join(f"{wind.column.meaning.height_m:g}" for wind in winds[:30])
        cause = f"The file has wind at {shown} m, and height_m can choose among them."
    raise choice_needed(cause, "speed_column", [wind.reference(grid) for wind in winds])


def choose_direction(
    grid: Grid, columns: list[Column], wind: Wind, option: str | None
) -> list[Column]:
    """The columns that suit the speed equally well, best first. Mostly there is one, or none."""
    if option is None:
        found = nearest(columns, Quantity.DIRECTION, wind) if wind.northward is None else []
        name = grid.names[wind.column.position]
        return sorted(found, key=lambda c: -_likeness(name, grid.names[c.position]))
    if folded(option) == NONE:
        return []
    known = {c.position: c for c in columns if c.meaning.quantity is Quantity.DIRECTION}
    named = [
        known.get(position) or Column(position, labels.as_direction(grid.label(position)))
        for position in find_column(grid, option, "direction_column")
    ]
    return nearest(named, Quantity.DIRECTION, wind)[:1]


def nearest(columns: list[Column], quantity: Quantity, wind: Wind) -> list[Column]:
    """The columns of a quantity that were measured closest to the wind's height."""
    height = wind.column.meaning.height_m

    def distance(column: Column) -> float:
        if height is None or column.meaning.height_m is None:
            return 0 if height is None else height
        return abs(column.meaning.height_m - height)

    found = candidates(columns, quantity)
    closest = min(map(distance, found), default=0)
    return [column for column in found if distance(column) == closest]


def _completed(meaning: Meaning, label: str) -> Meaning:
    """The label supplies the unit and height that a source's description leaves open."""
    if meaning.quantity is Quantity.SPEED and meaning.unit is None:
        meaning = replace(meaning, unit=labels.speed_unit_in(label))
    if meaning.quantity is Quantity.TEMPERATURE and meaning.unit is None:
        meaning = replace(meaning, unit=labels.temperature_unit_in(label))
    return replace(meaning, height_m=meaning.height_m or labels.height_in(label))


def _without_unit(name: str) -> str:
    return labels.words_of(re.sub(r"[(\[].*", "", name))


def _likeness(one: str, other: str) -> float:
    same_numbers = re.findall(r"\d+", one) == re.findall(r"\d+", other)
    return same_numbers + SequenceMatcher(None, one, other).ratio()


def _is_at(column: Column, height_m: float) -> bool:
    return column.meaning.height_m is not None and abs(column.meaning.height_m - height_m) < 0.25


def _pairs(columns: list[Column]) -> list[Wind]:
    northward = {c.meaning.height_m: c for c in candidates(columns, Quantity.NORTHWARD)}
    return [
        Wind(east, northward[east.meaning.height_m])
        for east in candidates(columns, Quantity.EASTWARD)
        if east.meaning.height_m in northward
    ]


def _requested(grid: Grid, columns: list[Column], pairs: list[Wind], option: str) -> list[Wind]:
    known = {c.position: c for c in columns if c.meaning.quantity is Quantity.SPEED}

    def column(position: int) -> Column:
        return known.get(position) or Column(position, labels.as_speed(grid.label(position)))

    try:
        positions = find_column(grid, option, "speed_column")
    except InputError:
        if option.count(",") != 1:
            raise
        east, north = (find_column(grid, name, "speed_column")[0] for name in option.split(","))
        described = [pair for pair in pairs if set(pair.positions) == {east, north}]
        return described or [Wind(column(east), column(north))]
    paired = [pair for pair in pairs if set(pair.positions) & set(positions)]
    return paired or [Wind(column(position)) for position in positions]


def _only_numbers(grid: Grid, columns: list[Column], times: set[int]) -> Wind:
    """With no column named as a speed, take a lone column of numbers, or a lone "V (m/s)"."""
    components = [
        c for c in columns if c.meaning.quantity in (Quantity.EASTWARD, Quantity.NORTHWARD)
    ]
    taken = times | {column.position for column in columns if column not in components}
    numeric = [
        position
        for position, name in enumerate(grid.names)
        if position not in taken
        and _holds_numbers(grid, position)
        and not labels.is_gust_or_flag(name)
    ]
    if not numeric:
        found = f"Its columns are {listed(grid.names)}." if grid.has_header else "It has no header."
        raise NoWindError(
            f"No column of mean wind speeds was found in the file. {found} Pass speed_column, or "
            "see GET /v1/formats for what can be read."
        )
    lone = [c.position for c in components if c.meaning.unit] or numeric
    is_unnamed = re.fullmatch(_NO_NAME, _without_unit(grid.names[lone[0]]))
    is_signed = any(re.match(r"-\d[.,]", cell) for cell in grid.examples(lone[0]))
    if len(lone) == 1 and is_unnamed and not (components and is_signed):
        return Wind(Column(lone[0], labels.as_speed(grid.label(lone[0]))))
    cause = "No column is named as a mean wind speed."
    raise choice_needed(cause, "speed_column", list(map(grid.reference, numeric)), UnnamedWindError)


def _holds_numbers(grid: Grid, position: int) -> bool:
    cells = [cell for cell in grid.examples(position) if not is_missing(cell)]
    return 2 * sum(_NUMBER.fullmatch(cell) is not None for cell in cells) > len(cells)

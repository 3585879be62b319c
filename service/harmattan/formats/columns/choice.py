"""Which columns give the wind. Where several could, the user is asked."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from difflib import SequenceMatcher

from harmattan.errors import InputError
from harmattan.formats.columns.cells import AIR_UNIT, is_missing
from harmattan.formats.columns.classifier import (
    NONE,
    Column,
    candidates,
    find_column,
    legend_of,
    without_unit,
)
from harmattan.formats.columns.names import (
    BY_UNIT_ALONE,
    as_air,
    as_direction,
    as_speed,
    is_another_quantity,
    is_gust_or_flag,
)
from harmattan.formats.columns.words import words_of
from harmattan.formats.meaning import DOUBTFUL, Quantity
from harmattan.formats.options import ReadOptions
from harmattan.formats.table.table import Table
from harmattan.formats.wording import NoWindError, UnnamedWindError, choice_needed, folded
from harmattan.quoting import listed

_NO_NAME = r"|[uv]( \d+( m)?)?|x|data|donnees|dados|values?|valeurs?|valor(es)?|column \d+"
_NUMBER = re.compile(r"[-+]?\d{0,4}[.,]?\d+([eE][-+]?\d+)?(?i: ?(kts?|knots|m/s|km/h|mph))?")
_TOO_LARGE = re.compile(r"[2-9]\d\d|[1-9]\d{3}")
"""For a speed in any unit."""
_STRAY_SHARE = 0.05
_COMPONENTS = (Quantity.EASTWARD, Quantity.NORTHWARD)
_KINDS = {
    Quantity.TEMPERATURE: ("temperature_column", (Quantity.TEMPERATURE,)),
    Quantity.PRESSURE: ("pressure_column", (Quantity.PRESSURE,)),
    Quantity.HUMIDITY: ("humidity_column", (Quantity.HUMIDITY, Quantity.DEW_POINT)),
}
AIR_QUANTITIES = frozenset(kind for _, kinds in _KINDS.values() for kind in kinds)
_MAX_TRIED = 3


@dataclass(frozen=True)
class Wind:
    """A column of speeds, or an eastward component with its `northward` one."""

    column: Column
    northward: Column | None = None

    @property
    def positions(self) -> list[int]:
        return [column.position for column in (self.column, self.northward) if column is not None]

    def reference(self, table: Table) -> str:
        return ", ".join(table.reference(position) for position in self.positions)


def choose_wind(table: Table, columns: list[Column], options: ReadOptions, times: set[int]) -> Wind:
    pairs = _pairs(columns)
    if options.speed_column is not None:
        winds = _requested(table, columns, pairs, options.speed_column, times)
    else:
        winds = _offered(columns, pairs, options.height_m)
        if not winds:
            winds = [_only_numbers(table, columns, times)]
            if options.unit is None:
                _check_unmixed(table, winds[0].column.position)
    if len(winds) > 1 and options.height_m is not None:
        winds = [wind for wind in winds if _is_at(wind.column, options.height_m)] or winds
    if len(winds) == 1:
        return winds[0]
    heights = {wind.column.meaning.height_m for wind in winds}
    cause = f"The file has {len(winds)} columns of wind speed."
    if None not in heights and len(heights) == len(winds):
        shown = ", ".join(f"{wind.column.meaning.height_m:g}" for wind in winds[:30])
        cause = f"The file has wind at {shown} m, and height_m can choose among them."
    raise choice_needed(cause, "speed_column", [wind.reference(table) for wind in winds])


def choose_direction(
    table: Table, columns: list[Column], wind: Wind, option: str | None
) -> list[Column]:
    """The columns that suit the speed equally well, best first. Mostly there is one, or none."""
    if option is None:
        found = nearest(columns, Quantity.DIRECTION, wind) if wind.northward is None else []
        name = table.names[wind.column.position]
        return sorted(found, key=lambda c: -_likeness(name, table.names[c.position]))
    if folded(option) == NONE:
        return []
    known = {c.position: c for c in columns if c.meaning.quantity is Quantity.DIRECTION}
    named = [
        Column(p, replace(known[p].meaning if p in known else as_direction(table.label(p)), rank=0))
        for p in find_column(table, option, "direction_column")
    ]
    return nearest(named, Quantity.DIRECTION, wind)[:1]


def nearest(columns: list[Column], quantity: Quantity, wind: Wind) -> list[Column]:
    """The columns of a quantity that were measured closest to the wind's height."""
    found = candidates(columns, quantity)
    closest = min((distance(column, wind) for column in found), default=0)
    return [column for column in found if distance(column, wind) == closest]


def distance(column: Column, wind: Wind) -> float:
    """In height. A column that names none is taken to be at the ground."""
    height = wind.column.meaning.height_m
    return 0 if height is None else abs((column.meaning.height_m or 0) - height)


def _offered(columns: list[Column], pairs: list[Wind], height_m: float | None) -> list[Wind]:
    """The likeliest speeds, and components at heights that have no speed of their own."""
    speeds = candidates(columns, Quantity.SPEED)
    # Beside u and v, a column that only its unit marks is the third component.
    if pairs and all(
        c.meaning.rank == BY_UNIT_ALONE and c.meaning.height_m is None for c in speeds
    ):
        speeds = []
    if height_m is not None:
        at_height = [column for column in columns if _is_at(column, height_m)]
        speeds = candidates(at_height, Quantity.SPEED) or speeds
    heights = {column.meaning.height_m for column in speeds}
    others = [pair for pair in pairs if heights.isdisjoint({None, pair.column.meaning.height_m})]
    return [*map(Wind, speeds), *others]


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


def _requested(
    table: Table, columns: list[Column], pairs: list[Wind], option: str, times: set[int]
) -> list[Wind]:
    known = {c.position: c for c in columns if c.meaning.quantity is Quantity.SPEED}

    def column(position: int) -> Column:
        return known.get(position) or Column(position, as_speed(table.label(position)))

    def offered() -> Iterator[int]:
        yield from sorted({*known, *_may_be_speeds(table, columns, times)})

    try:
        positions = find_column(table, option, "speed_column", offered())
    except InputError:
        if option.count(",") != 1:
            raise
        east, north = (
            find_column(table, name, "speed_column", offered())[0] for name in option.split(",")
        )
        described = [pair for pair in pairs if set(pair.positions) == {east, north}]
        return described or [Wind(column(east), column(north))]
    paired = [pair for pair in pairs if set(pair.positions) & set(positions)]
    return paired or [Wind(column(position)) for position in positions]


def _only_numbers(table: Table, columns: list[Column], times: set[int]) -> Wind:
    """With no column named as a speed, take a lone column of numbers, or a lone "V (m/s)"."""
    components = [c for c in columns if c.meaning.quantity in _COMPONENTS]
    taken = times | {column.position for column in columns if column not in components}
    if not (numeric := _may_be_speeds(table, columns, times)):
        raise _no_speeds(table, taken)
    lone = [c.position for c in components if c.meaning.unit] or numeric
    is_unnamed = re.fullmatch(_NO_NAME, without_unit(table.names[lone[0]]))
    is_signed = any(re.match(r"-\d[.,]", cell) for cell in table.examples(lone[0]))
    # Beside a column such as "element", a value may be of anything.
    has_context = not components and len(table.names) - len(taken) > 1 and table.has_header
    if len(lone) == 1 and is_unnamed and not (has_context or (components and is_signed)):
        meaning = as_speed(table.label(lone[0]))
        # "u2" and "U10" are the usual names of the speed at these heights.
        usual = {"u 2": 2.0, "u 10": 10.0}.get(without_unit(table.names[lone[0]]))
        return Wind(
            Column(lone[0], replace(meaning, height_m=meaning.height_m or usual, rank=DOUBTFUL))
        )
    cause = "No column is named as a mean wind speed."
    raise choice_needed(
        cause, "speed_column", list(map(table.reference, numeric)), UnnamedWindError
    )


def _check_unmixed(table: Table, position: int) -> None:
    """With no name to vouch for it, a column must hold little that could not be a speed."""
    cells = _magnitudes(table, position)
    large = list(filter(_TOO_LARGE.match, cells))
    # One or two values that recur are a logger's own codes for a gap.
    if len(set(large)) > 2 and len(large) > _STRAY_SHARE * len(cells):
        raise choice_needed(
            "No column is named as a mean wind speed, and the only numbers include "
            f"{listed(list(dict.fromkeys(large))[:3])}, which are too large for one. If they mix "
            "several quantities, give each its own column.",
            "speed_column",
            [table.reference(position)],
            UnnamedWindError,
        )


def _may_be_speeds(table: Table, columns: list[Column], times: set[int]) -> list[int]:
    """The columns of numbers that neither their label nor their size marks as something else."""
    taken = times | {c.position for c in columns if c.meaning.quantity not in _COMPONENTS}
    legend = legend_of(table)
    return [
        position
        for position, name in enumerate(table.names)
        if position not in taken
        and _holds_numbers(table, position)
        and not is_gust_or_flag(name)
        and not is_another_quantity(legend.get(position) or table.label(position))
        and not _is_too_large(table, position)
    ]


def _no_speeds(table: Table, taken: set[int]) -> NoWindError:
    others = [
        name
        for position, name in enumerate(table.names)
        if position not in taken and is_another_quantity(table.label(position))
    ]
    found = f"Its columns are {listed(table.names)}." if table.has_header else "It has no header."
    if others:
        found += f" What it holds under {listed(others)} is no wind speed."
    return NoWindError(
        f"No column of mean wind speeds was found in the file. {found} Download it again with the "
        "wind speed, pass speed_column if it has one, or see GET /v1/formats for what can be read."
    )


def _is_too_large(table: Table, position: int) -> bool:
    cells = _magnitudes(table, position)
    return 2 * len(list(filter(_TOO_LARGE.match, cells))) > len(cells)


def _magnitudes(table: Table, position: int) -> list[str]:
    """Examples without the codes for a missing value, which are negative or start with nines."""
    return [cell for cell in table.examples(position) if not re.match(r"-|99|3276", cell)]


def _holds_numbers(table: Table, position: int) -> bool:
    cells = [cell for cell in table.examples(position) if not is_missing(cell)]
    return 2 * sum(_NUMBER.fullmatch(cell) is not None for cell in cells) > len(cells)


def air_candidates(
    table: Table, columns: list[Column], wind: Wind, options: ReadOptions
) -> dict[Quantity, list[Column]]:
    found = {}
    for quantity, (option, kinds) in _KINDS.items():
        known = [column for column in columns if column.meaning.quantity in kinds]
        if (wanted := getattr(options, option)) is not None:
            positions = [] if folded(wanted) == NONE else find_column(table, wanted, option)
            known = [_named(table, known, position, quantity) for position in positions]
        tried = sorted(known, key=lambda c: _order(c, wind))[:_MAX_TRIED]
        found[quantity] = [_with_unit(table, column, wind) for column in tried]
    return found


def _with_unit(table: Table, column: Column, wind: Wind) -> Column:
    """Cells such as "41 °F" give the unit. The F of "TA_F" beside "WS_F" means filled."""
    meaning = column.meaning
    if all(table.label(c.position).endswith("_F") for c in (column, wind.column)):
        meaning = replace(meaning, unit=None)
    cells = table.examples(column.position)[:20]
    if unit := next((found[1] for cell in cells if (found := re.search(AIR_UNIT, cell[:40]))), ""):
        in_cells = as_air(unit, words_of(unit), meaning.quantity)
        meaning = replace(meaning, unit=in_cells.unit or meaning.unit)
    return Column(column.position, meaning)


def _order(column: Column, wind: Wind) -> tuple[bool, bool, int, float]:
    """A clear name comes first, and a humidity before a dew point."""
    rank = column.meaning.rank
    return rank > 1, column.meaning.quantity is Quantity.DEW_POINT, rank, distance(column, wind)


def _named(table: Table, known: list[Column], position: int, quantity: Quantity) -> Column:
    """The user's word settles what the column holds. Its label may still give the unit."""
    label = table.label(position)
    meaning = next((column.meaning for column in known if column.position == position), None)
    meaning = meaning or as_air(label, words_of(label), quantity)
    return Column(position, replace(meaning, rank=0))

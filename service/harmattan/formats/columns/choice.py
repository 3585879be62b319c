"""Which columns give the wind. Where several could, the user is asked."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from difflib import SequenceMatcher

import numpy as np

from harmattan.errors import InputError
from harmattan.formats.columns.cells import AIR_UNIT
from harmattan.formats.columns.classifier import (
    COMPONENTS,
    Column,
    candidates,
    is_counter,
    pairs_of,
)
from harmattan.formats.columns.directions import look_like_bearings
from harmattan.formats.columns.head import NONE, TableHead
from harmattan.formats.columns.names import (
    as_air,
    as_direction,
    as_speed,
    is_another_quantity,
    is_gust_or_flag,
)
from harmattan.formats.columns.words import without_unit, words_of
from harmattan.formats.meaning import ABBREVIATED, DOUBTFUL, NEVER, Quantity
from harmattan.formats.options import ReadOptions
from harmattan.formats.wording import NoWindError, UnnamedWindError, folded
from harmattan.quoting import listed
from harmattan.wind.arrays import Floats

_NO_NAME = r"|[uvx]|data|donnees|dados|values?|valeurs?|valor(es)?|column \d+"
_NUMBER = re.compile(r"[-+]?\d{0,4}[.,]?\d+([eE][-+]?\d+)?(?i: ?(kts?|knots|m/s|km/h|mph))?")
_TOO_LARGE = 200
"""For a speed in any unit."""
_STRAY_SHARE = 0.05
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

    def reference(self, table: TableHead) -> str:
        return ", ".join(table.reference(position) for position in self.positions)


def choose_wind(
    table: TableHead, columns: list[Column], options: ReadOptions, times: set[int]
) -> Wind:
    pairs = [Wind(*pair) for pair in pairs_of(table, columns)]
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
    raise table.question(cause, "speed_column", [wind.positions for wind in winds])


def choose_direction(
    table: TableHead, columns: list[Column], wind: Wind, option: str | None
) -> list[Column]:
    """The columns that suit the speed equally well, best first. Mostly there is one, or none."""
    if option is None:
        found = nearest(columns, Quantity.DIRECTION, wind) if wind.northward is None else []
        # Degrees are finer than the points of the compass.
        found = [c for c in found if table.holds(c.position, _NUMBER.fullmatch)] or found
        name = table.names[wind.column.position]
        return sorted(found, key=lambda c: -_likeness(name, table.names[c.position]))
    if folded(option) == NONE or choose_components(table, columns, wind, option):
        return []
    known = {c.position: c for c in columns if c.meaning.quantity is Quantity.DIRECTION}
    named = [
        Column(p, replace(known[p].meaning if p in known else as_direction(table.label(p)), rank=0))
        for p in table.find(option, "direction_column")
    ]
    return nearest(named, Quantity.DIRECTION, wind)[:1]


def choose_components(
    table: TableHead, columns: list[Column], wind: Wind, option: str | None
) -> Wind | None:
    """The u and v that give the directions where no vane does: the wind's own, or the nearest."""
    pairs = [Wind(*pair) for pair in pairs_of(table, columns) if not pair[0].meaning.rank]
    pairs.sort(key=lambda pair: distance(pair.column, wind))
    if option is not None:
        return next((p for p in pairs if words_of(p.reference(table)) == words_of(option)), None)
    # "U" and "V" may as well be a humidity and a voltage, which are never negative.
    signed = (p for p in pairs if any((table.numbers(q) < 0).any() for q in p.positions))
    return wind if wind.northward else next(signed, None)


def unread_directions(table: TableHead, columns: list[Column], taken: Collection[int]) -> list[str]:
    """The columns that are named as directions, and those of no known name that look like them."""
    named = {c.position: c.meaning.quantity is Quantity.DIRECTION for c in columns}

    def may_be(position: int) -> bool:
        label, values = table.legend.get(position) or table.label(position), table.numbers(position)
        is_other = is_gust_or_flag(label) or is_another_quantity(label) or is_counter(values)
        return not is_other and look_like_bearings(values)

    free = (position for position in range(len(table.names)) if position not in taken)
    return [table.reference(p) for p in free if (named[p] if p in named else may_be(p))]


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
    best = min((pair.column.meaning.rank for pair in pairs), default=NEVER)
    if any(column.meaning.rank < DOUBTFUL <= best for column in speeds):
        pairs = []
    pairs = [pair for pair in pairs if pair.column.meaning.rank == best]
    if pairs and all(c.meaning.rank > max(best, 1) and not c.meaning.height_m for c in speeds):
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


def _requested(
    table: TableHead, columns: list[Column], pairs: list[Wind], option: str, times: set[int]
) -> list[Wind]:
    known = {c.position: c for c in columns if c.meaning.quantity is Quantity.SPEED}

    def column(position: int) -> Column:
        return known.get(position) or Column(position, as_speed(table.label(position)))

    def offered() -> Iterator[int]:
        yield from sorted(
            {
                *(p for p, c in known.items() if not c.is_gust),
                *_may_be_speeds(table, columns, times),
            }
        )

    try:
        positions = table.find(option, "speed_column", offered())
    except InputError:
        if option.count(",") != 1:
            raise
        east, north = (table.find(name, "speed_column", offered())[0] for name in option.split(","))
        described = [pair for pair in pairs if set(pair.positions) == {east, north}]
        return described or [Wind(column(east), column(north))]
    paired = [pair for pair in pairs if set(pair.positions) & set(positions)]
    return paired or [Wind(column(position)) for position in positions]


def _only_numbers(table: TableHead, columns: list[Column], times: set[int]) -> Wind:
    """With no column named as a speed, take a lone column of numbers that has no other name."""
    taken = times | {column.position for column in columns}
    if not (numeric := _may_be_speeds(table, columns, times)):
        raise _no_speeds(table, columns, taken)
    name = without_unit(table.names[numeric[0]])
    # Beside a column such as "element", a value may be of anything.
    has_context = name not in ("u", "v") and len(table.names) - len(taken) > 1 and table.has_header
    if len(numeric) == 1 and re.fullmatch(_NO_NAME, name) and not has_context:
        return Wind(Column(numeric[0], as_speed(table.label(numeric[0]), ABBREVIATED)))
    cause = "No column is named as a mean wind speed."
    raise table.question(cause, "speed_column", [[p] for p in numeric], UnnamedWindError)


def _check_unmixed(table: TableHead, position: int) -> None:
    """With no name to vouch for it, a column must hold little that could not be a speed."""
    values = _magnitudes(table, position)
    large = [f"{value:g}" for value in values if value >= _TOO_LARGE]
    # One or two values that recur are a logger's own codes for a gap.
    if len(set(large)) > 2 and len(large) > _STRAY_SHARE * len(values):
        raise table.question(
            "No column is named as a mean wind speed, and the only numbers include "
            f"{listed(list(dict.fromkeys(large))[:3])}, which are too large for one. If they mix "
            "several quantities, give each its own column.",
            "speed_column",
            [[position]],
            UnnamedWindError,
        )


def _may_be_speeds(table: TableHead, columns: list[Column], times: set[int]) -> list[int]:
    """The columns of numbers that neither their label nor their values mark as something else."""
    taken = times | {column.position for column in columns}
    found = [
        position
        for position, name in enumerate(table.names)
        if position not in taken
        and table.holds(position, _NUMBER.fullmatch)
        and not is_gust_or_flag(name)
        and not is_another_quantity(table.legend.get(position) or table.label(position))
        and 2 * np.sum((values := _magnitudes(table, position)) >= _TOO_LARGE) <= len(values)
    ]
    # Speeds in tenths may look like bearings, so these go only where something else is left.
    sampled = {position: table.numbers(position) for position in found}
    return [p for p, v in sampled.items() if not (is_counter(v) or look_like_bearings(v))] or found


def _no_speeds(table: TableHead, columns: list[Column], taken: set[int]) -> NoWindError:
    others = [
        name
        for position, name in enumerate(table.names)
        if position not in taken and is_another_quantity(table.label(position))
    ]
    found = f"Its columns are {listed(table.names)}." if table.has_header else "It has no header."
    if others:
        found += f" What it holds under {listed(others)} is no wind speed."
    if lone := [table.reference(c.position) for c in columns if c.meaning.quantity in COMPONENTS]:
        found += f" One component, as under {listed(lone)}, is no wind speed without the other."
    return NoWindError(
        f"No column of mean wind speeds was found in the file. {found} Download it again with the "
        "wind speed, pass speed_column if it has one, or see GET /v1/formats for what can be read."
    )


def _magnitudes(table: TableHead, position: int) -> Floats:
    """The sample without the codes for a missing value, which are negative or start with nines."""
    values = table.numbers(position)
    return np.array([v for v in values[values >= 0] if not re.match("99|3276", f"{v:f}")])


def air_candidates(
    table: TableHead, columns: list[Column], wind: Wind, options: ReadOptions
) -> dict[Quantity, list[Column]]:
    found = {}
    for quantity, (option, kinds) in _KINDS.items():
        known = [column for column in columns if column.meaning.quantity in kinds]
        if (wanted := getattr(options, option)) is not None:
            positions = [] if folded(wanted) == NONE else table.find(wanted, option)
            known = [_named(table, known, position, quantity) for position in positions]
        tried = sorted(known, key=lambda c: _order(c, wind))[:_MAX_TRIED]
        found[quantity] = [_with_unit(table, column, wind) for column in tried]
    return found


def _with_unit(table: TableHead, column: Column, wind: Wind) -> Column:
    """Cells such as "41 °F" give the unit. The F of "TA_F" beside "WS_F" means filled."""
    meaning = column.meaning
    if all(table.label(c.position).endswith("_F") for c in (column, wind.column)):
        meaning = replace(meaning, unit=None)
    cells = table.examples(column.position)[:20]
    if unit := next((found[1] for cell in cells if (found := re.search(AIR_UNIT, cell[:40]))), ""):
        in_cells = as_air(unit, meaning.quantity)
        meaning = replace(meaning, unit=in_cells.unit or meaning.unit)
    return Column(column.position, meaning)


def _order(column: Column, wind: Wind) -> tuple[bool, bool, int, float]:
    """A clear name comes first, and a humidity before a dew point."""
    rank = column.meaning.rank
    return rank > 1, column.meaning.quantity is Quantity.DEW_POINT, rank, distance(column, wind)


def _named(table: TableHead, known: list[Column], position: int, quantity: Quantity) -> Column:
    """The user's word settles what the column holds. Its label may still give the unit."""
    label = table.label(position)
    meaning = next((column.meaning for column in known if column.position == position), None)
    meaning = meaning or as_air(label, quantity)
    return Column(position, meaning).but(rank=0)

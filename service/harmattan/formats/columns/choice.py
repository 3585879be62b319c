"""Which columns give the wind and the air. Where several could, the user is asked."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from difflib import SequenceMatcher

import numpy as np

from harmattan.errors import InputError
from harmattan.formats.columns.cells import AIR_UNIT
from harmattan.formats.columns.classifier import COMPONENTS, Wind, candidates, pairs_of
from harmattan.formats.columns.directions import look_like_bearings
from harmattan.formats.columns.head import NONE, TableHead
from harmattan.formats.columns.names import (
    as_quantity,
    as_speed,
    is_another_quantity,
    is_gust_or_flag,
)
from harmattan.formats.columns.words import without_unit, words_of
from harmattan.formats.meaning import ABBREVIATED, DOUBTFUL, HINTED, Column, Quantity
from harmattan.formats.options import ReadOptions
from harmattan.formats.wording import NoWindError, UnnamedWindError, folded
from harmattan.reasons import because
from harmattan.wind.arrays import Floats

_NO_NAME = r"|[uvx]|data|donnees|dados|values?|valeurs?|valor(es)?|column \d+"
_NUMBER = re.compile(r"[-+]?\d{0,4}[.,]?\d+([eE][-+]?\d+)?(?i: ?(kts?|knots|m/s|km/h|mph))?")
_TOO_LARGE = 200
"""For a speed in any unit."""
_STRAY_SHARE = 0.05
_MAX_TRIED = 3


def choose_wind(
    table: TableHead, columns: list[Column], options: ReadOptions, times: set[int]
) -> Wind:
    pairs = pairs_of(table, columns)
    if options.speed_column is not None:
        winds = _requested(table, columns, pairs, options.speed_column, times)
    else:
        winds = _offered(columns, pairs, options.height_m)
        if not winds:
            winds = [_only_numbers(table, columns, times)]
            if options.unit is None:
                _check_unmixed(table, winds[0].column.position)
    if len(winds) > 1 and options.height_m is not None:
        winds = [wind for wind in winds if is_at(wind.column, options.height_m)] or winds
    if len(winds) == 1:
        return winds[0]
    heights = {wind.column.meaning.height_m for wind in winds}
    heights_m = [wind.column.meaning.height_m for wind in winds[:30]]
    are_levels = None not in heights and len(heights) == len(winds)
    cause = because("several_speeds", count=len(winds), heights_m=heights_m if are_levels else None)
    raise table.question(cause, "speed_column", [wind.positions for wind in winds])


def directions(
    table: TableHead, columns: list[Column], wind: Wind, option: str | None
) -> tuple[list[Column], Wind | None]:
    """The vanes that suit the speed equally well, best first; or else the u and v to use."""
    pairs = [pair for pair in pairs_of(table, columns) if not pair.column.meaning.rank]
    pairs.sort(key=lambda pair: distance(pair.column, wind))
    if option is not None:
        named = [pair for pair in pairs if words_of(pair.reference(table)) == words_of(option)]
        if named or folded(option) == NONE:
            return [], next(iter(named), None)
        vanes = _as_named(table, columns, option, "direction_column", Quantity.DIRECTION)
        return nearest(vanes, Quantity.DIRECTION, wind)[:1], None
    if wind.northward is not None:
        return [], wind
    vanes, name = nearest(columns, Quantity.DIRECTION, wind), table.names[wind.column.position]
    # Degrees are finer than the points of the compass.
    vanes = [vane for vane in vanes if table.holds(vane.position, _NUMBER.fullmatch)] or vanes
    vanes.sort(key=lambda vane: -_likeness(name, table.names[vane.position]))
    # "U" and "V" may as well be a humidity and a voltage, which are never negative.
    signed = (p for p in pairs if any((table.numbers(q) < 0).any() for q in p.positions))
    return vanes, None if vanes else next(signed, None)


def _as_named(
    table: TableHead, columns: list[Column], wanted: str, option: str, *kinds: Quantity
) -> list[Column]:
    """The user's word settles what a column holds. Its label may still give the unit."""
    known = {c.position: c.meaning for c in columns if c.meaning.quantity in kinds}
    return [
        Column(p, replace(known.get(p) or as_quantity(table.label(p), kinds[0]), rank=0))
        for p in ([] if folded(wanted) == NONE else table.find(wanted, option))
    ]


def unread_directions(table: TableHead, columns: list[Column], taken: Collection[int]) -> list[str]:
    """The columns that are named as directions, and those of no known name that look like them."""
    named = {c.position: c.meaning.quantity is Quantity.DIRECTION for c in columns}

    def may_be(p: int) -> bool:
        return (
            _is_unnamed(table, p) and look_like_bearings(table.numbers(p)) and not table.counts(p)
        )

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
    # Levels of pressure are read only where there is no other wind.
    aloft = [pair for pair in pairs if pair.column.meaning.rank == DOUBTFUL]
    pairs = [pair for pair in pairs if not pair.column.meaning.rank] or aloft * (not speeds)
    # Beside u and v, a column that only its unit marks is the third component.
    if pairs and all(c.meaning.rank >= HINTED and not c.meaning.height_m for c in speeds):
        speeds = []
    if height_m is not None:
        at_height = [column for column in columns if is_at(column, height_m)]
        speeds = candidates(at_height, Quantity.SPEED) or speeds
    heights = {column.meaning.height_m for column in speeds}
    others = [pair for pair in pairs if heights.isdisjoint({None, pair.column.meaning.height_m})]
    return [*map(Wind, speeds), *others]


def _likeness(one: str, other: str) -> float:
    same_numbers = re.findall(r"\d+", one) == re.findall(r"\d+", other)
    return same_numbers + SequenceMatcher(None, one, other).ratio()


def is_at(column: Column, height_m: float) -> bool:
    return column.meaning.height_m is not None and abs(column.meaning.height_m - height_m) < 0.25


def _requested(
    table: TableHead, columns: list[Column], pairs: list[Wind], option: str, times: set[int]
) -> list[Wind]:
    known = {c.position: c for c in columns if c.meaning.quantity is Quantity.SPEED}

    def column(position: int) -> Column:
        return known.get(position) or Column(position, as_speed(table.label(position)))

    def offered() -> Iterator[int]:
        speeds = (position for position in known if not known[position].is_gust)
        yield from sorted({*speeds, *_may_be_speeds(table, columns, times)})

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
    cause = because("speed_unnamed")
    raise table.question(cause, "speed_column", [[p] for p in numeric], UnnamedWindError)


def _check_unmixed(table: TableHead, position: int) -> None:
    """With no name to vouch for it, a column must hold little that could not be a speed."""
    values = _magnitudes(table, position)
    large = [f"{value:g}" for value in values if value >= _TOO_LARGE]
    # One or two values that recur are a logger's own codes for a gap.
    if len(set(large)) > 2 and len(large) > _STRAY_SHARE * len(values):
        raise table.question(
            because("numbers_too_large", cells=list(dict.fromkeys(large))[:3]),
            "speed_column",
            [[position]],
            UnnamedWindError,
        )


def _may_be_speeds(table: TableHead, columns: list[Column], times: set[int]) -> list[int]:
    """The columns of numbers that neither their label nor their values mark as something else."""
    taken = times | {column.position for column in columns}
    found = [p for p in range(len(table.names)) if p not in taken and _is_unnamed(table, p)]
    found = [p for p in found if 2 * np.sum((v := _magnitudes(table, p)) >= _TOO_LARGE) <= len(v)]
    # Speeds in tenths may look like bearings, so these go only where something else is left.
    likely = [p for p in found if not (table.counts(p) or look_like_bearings(table.numbers(p)))]
    return likely or found


def _is_unnamed(table: TableHead, position: int) -> bool:
    """Whether it holds numbers, and neither its name nor its legend says of what."""
    label = table.legend.get(position) or table.label(position)
    is_named = is_gust_or_flag(label) or is_another_quantity(label)
    return not is_named and table.holds(position, _NUMBER.fullmatch)


def _no_speeds(table: TableHead, columns: list[Column], taken: set[int]) -> NoWindError:
    free = (position for position in range(len(table.names)) if position not in taken)
    others = [table.names[p] for p in free if is_another_quantity(table.label(p))]
    lone = [table.reference(c.position) for c in columns if c.meaning.quantity in COMPONENTS]
    names = table.names if table.has_header else None
    return NoWindError(
        because("no_speed_column", columns=names, others=others or None, lone=lone or None)
    )


def _magnitudes(table: TableHead, position: int) -> Floats:
    """The sample without the codes for a missing value, which are negative or start with nines."""
    values = table.numbers(position)
    return np.array([v for v in values[values >= 0] if not re.match("99|3276", f"{v:f}")])


def air_candidates(
    table: TableHead, columns: list[Column], wind: Wind, options: ReadOptions
) -> dict[Quantity, list[Column]]:
    found = {}
    for quantity in (Quantity.TEMPERATURE, Quantity.PRESSURE, Quantity.HUMIDITY):
        option = f"{quantity.name.lower()}_column"
        kinds = (quantity, Quantity.DEW_POINT) if quantity is Quantity.HUMIDITY else (quantity,)
        known = [column for column in columns if column.meaning.quantity in kinds]
        if (wanted := getattr(options, option)) is not None:
            known = _as_named(table, known, wanted, option, *kinds)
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
        in_cells = as_quantity(unit, meaning.quantity)
        meaning = replace(meaning, unit=in_cells.unit or meaning.unit)
    return Column(column.position, meaning)


def _order(column: Column, wind: Wind) -> tuple[bool, bool, int, float]:
    """A clear name comes first, and a humidity before a dew point."""
    rank = column.meaning.rank
    return rank > 1, column.meaning.quantity is Quantity.DEW_POINT, rank, distance(column, wind)

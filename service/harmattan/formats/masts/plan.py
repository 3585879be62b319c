"""Which columns are channels, and which levels may give the record."""

import re
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from harmattan.errors import AmbiguousInputError
from harmattan.formats.columns.choice import choose_wind, is_at
from harmattan.formats.columns.classifier import Wind
from harmattan.formats.columns.head import TableHead
from harmattan.formats.masts import sensors
from harmattan.formats.masts.instructions import Instructions
from harmattan.formats.masts.sensors import Place, Source
from harmattan.formats.meaning import Column, Quantity
from harmattan.formats.wording import NoWindError
from harmattan.wind.masts.channel import OF_ANEMOMETER, OF_VANE, Measure

_SECOND_CUP = ("b", "t", "top", "backup", "redundant", "secondary")
_BOOM = re.compile(
    r"[a-d]|[nsew]{1,3}|\d{1,3}|(?:north|south)?(?:east|west)?|nord|sud|est|ouest|primary|secondary"
    r"|main|backup|redundant|left|right|top|side"
)
"""What tells two cups at one height apart: a side of the mast, or a number."""
_MOST_SENSORS = 400
"""A table with more anemometers and vanes is of many sites."""
_MEANS = (Measure.SPEED, Measure.DIRECTION)


@dataclass(frozen=True)
class MastPlan:
    """`columns` are the table's, with what a mast's names and the user add to their meanings.

    The first of `sources` is the `wind`. It gives the record unless there are `places`, of which
    the values will show the highest sound one.
    """

    columns: list[Column]
    wind: Wind
    sources: list[Source]
    places: list[Place]

    @property
    def positions(self) -> list[int]:
        return [position for source in self.sources for position in source.positions]


def plan_mast(
    table: TableHead, columns: list[Column], instructions: Instructions, times: set[int]
) -> MastPlan:
    options = instructions.options
    spoken_for = {position for position, _ in instructions.statements}
    stated = [
        sensors.stated_source(table, p, s, s.quantity)
        for p, s in instructions.statements
        if s.quantity
    ]
    found = [c for c in columns if c.position not in spoken_for]
    of_wind = [source for source in stated if source.quantity in (*OF_ANEMOMETER, *OF_VANE)]
    named = list(sensors.named_sources(table, found))
    sources = [*of_wind, *named] if len(named) <= _MOST_SENSORS else of_wind
    sources = sensors.with_booms(table, sensors.on_levels(sources))
    known = found + [s.column for s in stated if s.quantity in _MEANS or s not in of_wind]

    wind, is_open = None, options.speed_column is None
    if is_open and not instructions.statements:
        with suppress(AmbiguousInputError, NoWindError):
            wind = choose_wind(table, columns, options, times)
    places = _places(sources, options.height_m) if is_open and not wind else []
    if places:
        top = _levels(sources)[places[0]][0]
        wind = Wind(top.column, top.northward)
    elif wind is None:
        # What the user has listed as a speed comes before what is only named like one.
        has_speed = is_open and any(source.quantity is Measure.SPEED for source in stated)
        rivals = [c for c in found if has_speed and c.meaning.quantity is Quantity.SPEED]
        wind = choose_wind(table, [c for c in known if c not in rivals], options, times)

    sources = _led_by(wind, sources, table)
    taken = times | spoken_for | {position for s in sources for position in s.positions}
    means = [sources[0], *(source for source in sources[1:] if source.quantity in _MEANS)]
    sources += sensors.find_companions(table, known, means, taken)
    return MastPlan(known, wind, sources, places)


def _levels(sources: Sequence[Source]) -> dict[Place, list[Source]]:
    levels = defaultdict(list)
    for source in sources:
        if source.quantity is Measure.SPEED and source.height_m:
            levels[source.place].append(source)
    return levels


def _is_one_wind(cups: Sequence[Source]) -> bool:
    """Not so for one sensor in two units, two averaging times, or two models at one height."""
    # The first of a pair may be unmarked, as in "140m" beside "140mT".
    marks = sorted(cup.boom or "#" for cup in cups)
    if len(marks) == 2 and marks[0].startswith("#") and marks[1] in _SECOND_CUP:
        return True
    words = [word for cup in cups if not cup.is_stated for word in (cup.boom or "?").split()]
    return len(cups) == 1 or all(map(_BOOM.fullmatch, words))


def _places(sources: Sequence[Source], height_m: float | None) -> list[Place]:
    """The levels that may give the record, the highest first. None where the user must be asked."""
    levels = _levels(sources)
    if len(levels) == 1 and len(cups := next(iter(levels.values()))) == 1 and not cups[0].is_stated:
        return []
    places = [
        place
        for place, cups in levels.items()
        if height_m is None or any(is_at(cup.column, height_m) for cup in cups)
    ]
    # At one height, the instrument with more levels has the better profile.
    kinds = [instrument for _, instrument in levels]
    places.sort(key=lambda place: (place[0], kinds.count(place[1])), reverse=True)
    if not places or not _is_one_wind(levels[places[0]]):
        return []
    return [place for place in places if _is_one_wind(levels[place])]


def _led_by(wind: Wind, sources: Sequence[Source], table: TableHead) -> list[Source]:
    """The wind first. Speeds at one height that are no pair are other stations or other units."""
    position = wind.column.position
    own = next((s for s in sources if s.position == position and s.quantity in OF_ANEMOMETER), None)
    own = own or sensors.wind_source(table, wind)
    mixed = [cups for cups in _levels(sources).values() if not _is_one_wind(cups)]
    rivals = {cup.position for cups in mixed for cup in cups}
    others = [s for s in sources if s is not own and (s.position not in rivals or s.is_stated)]
    return [replace(own, boom=None) if position in rivals else own, *others]

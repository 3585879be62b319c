"""The anemometers and vanes of a table: their heights and booms, gusts and deviations."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from harmattan.formats.columns.classifier import MAXIMA, Wind, candidates, name_at, pairs_of
from harmattan.formats.columns.head import TableHead
from harmattan.formats.columns.names import Name, as_quantity, as_speed
from harmattan.formats.columns.vocabulary import Statistic
from harmattan.formats.columns.words import height_in, speed_unit_in
from harmattan.formats.masts.statements import Statement, TimeSpan, Turn
from harmattan.formats.meaning import DOUBTFUL, HINTED, Column, Quantity
from harmattan.formats.wording import folded
from harmattan.wind.masts.channel import OF_VANE, Instrument, Measure

Place = tuple[float, Instrument]
_COMPANIONS = {
    (Measure.SPEED, Statistic.DEVIATION): Measure.SPEED_SD,
    (Measure.SPEED, Statistic.GUST): Measure.SPEED_MAX,
    (Measure.SPEED, Statistic.HIGHEST): Measure.SPEED_MAX,
    (Measure.SPEED, Statistic.HIGHEST_MEAN): Measure.HIGHEST_MEAN,
    (Measure.SPEED, Statistic.LOWEST): Measure.SPEED_MIN,
    (Measure.SPEED, Statistic.TURBULENCE): Measure.TURBULENCE,
    (Measure.DIRECTION, Statistic.DEVIATION): Measure.DIRECTION_SD,
}
_SENSORS = {Quantity.SPEED: Measure.SPEED, Quantity.DIRECTION: Measure.DIRECTION}


@dataclass(frozen=True, kw_only=True)
class Source(Wind):
    """With `northward`, the column is an eastward component, and gives a speed or a direction.

    What the user has stated is not held against the values. It holds only in its `periods`, if any.
    """

    quantity: Measure
    height_m: float | None
    instrument: Instrument = Instrument.MAST
    boom: str | None = None
    averaging_s: int | None = None
    is_stated: bool = False
    periods: tuple[TimeSpan, ...] = ()
    turns: tuple[Turn, ...] = ()

    @property
    def position(self) -> int:
        return self.column.position

    @property
    def place(self) -> Place:
        return self.height_m or 0, self.instrument


_SAME_LEVEL_M = 0.5
_INSTRUMENTS = {
    Instrument.LIDAR: r"lidar|windcube|zephir|zx ?300|wiper",
    Instrument.SODAR: r"sodar|triton|aq ?5[01]0",
    Instrument.SONIC: r"sonic",
    Instrument.MAST: r"mast|cup",
}


def source_of(table: TableHead, wind: Wind, quantity: Measure) -> Source:
    height_m, instrument = wind.column.meaning.height_m, instrument_of(table, wind.column.position)
    return Source(
        wind.column, wind.northward, quantity=quantity, height_m=height_m, instrument=instrument
    )


def stated_source(table: TableHead, position: int, stated: Statement, quantity: Measure) -> Source:
    """What a statement leaves open, the label supplies."""
    of_wind = Quantity.DIRECTION if quantity in OF_VANE else Quantity.SPEED
    meaning = as_quantity(table.label(position), Quantity.__members__.get(quantity.name, of_wind))
    height_m, unit = stated.height_m or meaning.height_m, stated.unit or meaning.unit
    meaning = replace(
        meaning, height_m=height_m, unit=unit, divisor=stated.divisor or meaning.divisor
    )
    # The other fields of a statement are those of a source.
    given = {n: v for n, v in vars(stated).items() if v and n not in ("column", "unit", "divisor")}
    source = source_of(table, Wind(Column(position, meaning).but(rank=0)), quantity)
    return replace(source, is_stated=True, **given)


def instrument_of(table: TableHead, position: int) -> Instrument:
    """By the label; or else, for a column with a height, by the top of the file."""
    label = table.label(position)
    if (named := instrument_in(label)) or not height_in(label):
        return named or Instrument.MAST
    around = [cell for row in table.above[:5] for cell in row[:3]] + table.names[:20]
    named = instrument_in(" ".join(text[:200] for text in around if not height_in(text)))
    return named if named and named.is_remote else Instrument.MAST


def instrument_in(text: str) -> Instrument | None:
    return next((kind for kind, w in _INSTRUMENTS.items() if re.search(w, folded(text))), None)


def named_sources(table: TableHead, columns: list[Column]) -> Iterator[Source]:
    """Every vane, and at each height the likeliest speeds, or else a pair of components."""
    by_height: dict[float | None, list[Column]] = defaultdict(list)
    worst = max(1, min((c.meaning.rank for c in candidates(columns, Quantity.SPEED)), default=0))
    for column in columns:
        meaning, label = column.meaning, table.label(column.position)
        if meaning.quantity is Quantity.DIRECTION and meaning.rank < DOUBTFUL:
            yield source_of(table, Wind(column), Measure.DIRECTION)
        elif meaning.height_m and (meaning.rank <= worst or not speed_unit_in(label)):
            by_height[meaning.height_m].append(column)
    for found in by_height.values():
        speeds = candidates(found, Quantity.SPEED)
        yield from (source_of(table, Wind(column), Measure.SPEED) for column in speeds)
        for pair in [] if speeds else pairs_of(table, found)[:1]:
            yield from (source_of(table, pair, q) for q in (Measure.SPEED, Measure.DIRECTION))


def on_levels(sources: Sequence[Source]) -> list[Source]:
    """Cups at 80.1 and 80.2 m are a pair: each sensor takes the height of the top of its level."""
    tops: dict[float, float] = {}
    heights = {source.height_m for source in sources if source.quantity is Measure.SPEED}
    top = 0.0
    for height in sorted(filter(None, heights), reverse=True):
        top = top if 0 < top - height <= min(_SAME_LEVEL_M, height / 50) else height
        tops[height] = top
    return [replace(s, height_m=tops.get(s.height_m or 0, s.height_m)) for s in sources]


def with_booms(table: TableHead, sources: Sequence[Source]) -> list[Source]:
    """Sensors of one kind at one height are told apart by the words that they do not share."""
    groups: dict[tuple[Measure, Place], list[int]] = defaultdict(list)
    for number, source in enumerate(sources):
        if source.quantity in (Measure.SPEED, Measure.DIRECTION):
            groups[source.quantity, source.place].append(number)
    named = list(sources)
    for numbers in (numbers for numbers in groups.values() if len(numbers) > 1):
        stems = {number: _stem(table, sources[number].position) for number in numbers}
        for number, stem in stems.items():
            own = [w for w in stem if any(s.count(w) < stem.count(w) for s in stems.values())]
            boom = " ".join(dict.fromkeys(own)) or f"#{sources[number].position + 1}"
            named[number] = replace(sources[number], boom=sources[number].boom or boom)
    return named


def _stem(table: TableHead, position: int) -> tuple[str, ...]:
    return name_at(table, position, with_notes=False).stem or ()


def find_companions(
    table: TableHead, columns: Sequence[Column], sensors: Sequence[Source], taken: Collection[int]
) -> Iterator[Source]:
    """`sensors` start with the record's. A publisher's own word on a column's unit is kept."""
    known = {c.position: c for c in columns if c.meaning.quantity is Quantity.SPEED}
    by_stem: dict[tuple[str, ...], list[Source]] = defaultdict(list)
    for sensor in sensors:
        by_stem[_stem(table, sensor.position)].append(sensor)
    for position in sorted(set(range(len(table.names))) - set(taken)):
        column, name = known.get(position), name_of(table, position, known.get(position))
        if name.statistic in (Statistic.MEAN, Statistic.OTHER):
            continue
        owners = [sensors[0]] if name.stem is None else by_stem[_stem(table, position)]
        if len(owners) != 1:
            owners = _by_place(table, position, name, sensors)
        if not (quantity := owners and _COMPANIONS.get((owners[0].quantity, name.statistic))):
            continue
        owner = owners[0] if len(owners) == 1 else replace(owners[0], boom=None)
        label = table.label(position)
        meaning = column.meaning if column else as_speed(label)
        if quantity is Measure.TURBULENCE:
            meaning = replace(meaning, unit="%" if "%" in label else None)
        elif meaning.unit is None:
            mean = owner.column.meaning
            meaning = replace(meaning, unit=mean.unit, divisor=max(meaning.divisor, mean.divisor))
        yield replace(
            owner,
            column=Column(position, meaning),
            quantity=quantity,
            averaging_s=name.averaging_s,
            northward=None,
            is_stated=False,
        )


def wind_source(table: TableHead, wind: Wind) -> Source:
    """A column that a user names as the speed may hold gusts or highest means."""
    name = name_of(table, wind.column.position, wind.column)
    quantity = _COMPANIONS[Measure.SPEED, name.statistic] if name.statistic in MAXIMA else None
    return replace(source_of(table, wind, quantity or Measure.SPEED), averaging_s=name.averaging_s)


def name_of(table: TableHead, position: int, column: Column | None) -> Name:
    """A logger's notes may hold the statistic, and a publisher's format may relabel the column."""
    name = name_at(table, position, with_notes=False)
    if column and column.is_gust:
        return replace(name, statistic=Statistic.HIGHEST, meaning=as_speed(""), other_words="")
    return (
        name_at(table, position)
        if name.statistic is Statistic.MEAN or position in table.labels
        else name
    )


def _by_place(
    table: TableHead, position: int, name: Name, sensors: Sequence[Source]
) -> list[Source]:
    """The sensors at its height. A name such as "Std dev" alone goes with the column before it."""
    height_m = height_in(table.label(position))
    meaning = name.meaning
    quantity = _SENSORS.get(meaning.quantity) if meaning and meaning.rank < HINTED else None
    is_bare = not name.other_words
    if name.statistic is Statistic.GUST or (name.statistic is Statistic.TURBULENCE and is_bare):
        quantity = quantity or Measure.SPEED
    if quantity is None:
        before = [s for s in sensors if s.position == position - 1 and s.northward is None]
        return before if is_bare and height_m is None else []
    alike = [sensor for sensor in sensors if sensor.quantity is quantity]
    if height_m is None:
        return alike if len(alike) == 1 else []
    instrument = instrument_of(table, position)
    return [s for s in alike if (s.column.meaning.height_m, s.instrument) == (height_m, instrument)]

"""The anemometers and vanes of a table: their columns of means, heights and booms."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from harmattan.formats.columns.classifier import Column, candidates, positions_named
from harmattan.formats.columns.names import as_air, as_direction, as_speed
from harmattan.formats.columns.words import height_in, words_of
from harmattan.formats.format import Dialect
from harmattan.formats.masts.bare_heights import with_bare_heights
from harmattan.formats.masts.names import Name, Statistic, instrument_in, published_as, read_name
from harmattan.formats.masts.statements import Statement, TimeSpan, Turn
from harmattan.formats.meaning import DOUBTFUL, Meaning, Quantity
from harmattan.formats.table.table import Table
from harmattan.wind.masts.channel import OF_VANE, Instrument, Measure

Place = tuple[float, Instrument]
GUST_S = 3
_COMPANIONS = {
    (Measure.SPEED, Statistic.DEVIATION): Measure.SPEED_SD,
    (Measure.SPEED, Statistic.GUST): Measure.SPEED_MAX,
    (Measure.SPEED, Statistic.HIGHEST): Measure.SPEED_MAX,
    (Measure.SPEED, Statistic.LOWEST): Measure.SPEED_MIN,
    (Measure.SPEED, Statistic.TURBULENCE): Measure.TURBULENCE,
    (Measure.DIRECTION, Statistic.DEVIATION): Measure.DIRECTION_SD,
}
_SENSORS = {Quantity.SPEED: Measure.SPEED, Quantity.DIRECTION: Measure.DIRECTION}


@dataclass(frozen=True)
class Source:
    """With `northward`, the column is an eastward component, and gives a speed or a direction.

    What the user has stated is not held against the values. It holds only in its `periods`, if any.
    """

    column: Column
    quantity: Measure
    height_m: float | None
    instrument: Instrument
    boom: str | None = None
    averaging_s: int | None = None
    northward: Column | None = None
    is_stated: bool = False
    periods: tuple[TimeSpan, ...] = ()
    turns: tuple[Turn, ...] = ()

    @property
    def position(self) -> int:
        return self.column.position

    @property
    def positions(self) -> list[int]:
        return [column.position for column in (self.column, self.northward) if column is not None]

    @property
    def place(self) -> Place:
        return self.height_m or 0, self.instrument


_AIR = {
    Measure.TEMPERATURE: Quantity.TEMPERATURE,
    Measure.PRESSURE: Quantity.PRESSURE,
    Measure.HUMIDITY: Quantity.HUMIDITY,
}
_SAME_LEVEL_M = 0.5


def with_short_names(
    table: Table, dialect: Dialect, columns: list[Column], taken: set[int]
) -> list[Column]:
    """Add the columns that only a mast's own shorthand names, as in "v49Avg1" and "d49Avg"."""
    if any(meaning.quantity is Quantity.SPEED for meaning in dialect.columns):
        return columns
    known = {column.position: column for column in columns}
    paired = {Quantity.EASTWARD, Quantity.NORTHWARD} <= {c.meaning.quantity for c in columns}
    passed = taken | set(positions_named(table, dialect.ignored))
    for position in set(range(len(table.names))) - passed:
        name, old = read_name(label := table.label(position)), known.get(position)
        is_open = old is None or (old.meaning.quantity is Quantity.NORTHWARD and not paired)
        if is_open and name and name.is_shorthand and name.statistic is Statistic.MEAN:
            read = as_speed if name.quantity is Quantity.SPEED else as_direction
            known[position] = Column(position, replace(read(label), rank=0))
    others = [column for column in columns if known[column.position].meaning is not column.meaning]
    twice = [column for column in others if column.meaning.quantity is not Quantity.NORTHWARD]
    return with_bare_heights(table, [known[position] for position in sorted(known)] + twice)


def stated_sources(table: Table, statements: Iterable[tuple[int, Statement]]) -> list[Source]:
    """What a statement leaves open, the label supplies."""
    sources = []
    for position, instructions in statements:
        if instructions.quantity is None:
            continue
        label = table.label(position)
        meaning = _meaning(label, instructions.quantity)
        height_m = instructions.height_m or meaning.height_m
        meaning = replace(
            meaning,
            height_m=height_m,
            unit=instructions.unit or meaning.unit,
            divisor=instructions.divisor or meaning.divisor,
            rank=0,
        )
        sources.append(
            Source(
                Column(position, meaning),
                instructions.quantity,
                height_m,
                instructions.instrument or instrument_of(table, position),
                instructions.boom,
                instructions.averaging_s,
                is_stated=True,
                periods=instructions.periods,
                turns=instructions.turns,
            )
        )
    return sources


def _meaning(label: str, quantity: Measure) -> Meaning:
    if quantity in _AIR:
        return as_air(label, words_of(label), _AIR[quantity])
    return as_direction(label) if quantity in OF_VANE else as_speed(label)


def instrument_of(table: Table, position: int) -> Instrument:
    """By the label; or else, for a column with a height, by the top of the file."""
    label = table.label(position)
    if (named := instrument_in(label)) or not height_in(label):
        return named or Instrument.MAST
    around = [cell for row in table.above[:5] for cell in row[:3]] + table.names[:20]
    named = instrument_in(" ".join(text[:200] for text in around if not height_in(text)))
    return named if named and named.is_remote else Instrument.MAST


def named_sources(table: Table, columns: list[Column]) -> Iterator[Source]:
    """Every vane, and at each height the likeliest speeds, or else a pair of components."""

    def source(column: Column, quantity: Measure, northward: Column | None = None) -> Source:
        instrument = instrument_of(table, column.position)
        return Source(column, quantity, column.meaning.height_m, instrument, northward=northward)

    by_height: dict[float | None, list[Column]] = defaultdict(list)
    worst = max(1, min((c.meaning.rank for c in candidates(columns, Quantity.SPEED)), default=0))
    for column in columns:
        meaning = column.meaning
        if meaning.quantity is Quantity.DIRECTION and meaning.rank < DOUBTFUL:
            yield source(column, Measure.DIRECTION)
        elif meaning.height_m and (meaning.quantity is not Quantity.SPEED or meaning.rank <= worst):
            by_height[meaning.height_m].append(column)
    for found in by_height.values():
        speeds = candidates(found, Quantity.SPEED)
        yield from (source(column, Measure.SPEED) for column in speeds)
        east, north = (candidates(found, q) for q in (Quantity.EASTWARD, Quantity.NORTHWARD))
        if east and north and not speeds:
            yield source(east[0], Measure.SPEED, north[0])
            yield source(east[0], Measure.DIRECTION, north[0])


def on_levels(sources: Sequence[Source]) -> list[Source]:
    """Cups at 80.1 and 80.2 m are a pair: each sensor takes the height of the top of its level."""
    tops: dict[float, float] = {}
    heights = {source.height_m for source in sources if source.quantity is Measure.SPEED}
    top = 0.0
    for height in sorted(filter(None, heights), reverse=True):
        top = top if 0 < top - height <= min(_SAME_LEVEL_M, height / 50) else height
        tops[height] = top
    return [replace(s, height_m=tops.get(s.height_m or 0, s.height_m)) for s in sources]


def with_booms(table: Table, sources: Sequence[Source]) -> list[Source]:
    """Sensors of one kind at one height are told apart by the words that they do not share."""
    groups: dict[tuple[Measure, Place], list[int]] = defaultdict(list)
    for number, source in enumerate(sources):
        if source.quantity in (Measure.SPEED, Measure.DIRECTION):
            groups[source.quantity, source.place].append(number)
    named = list(sources)
    for numbers in (numbers for numbers in groups.values() if len(numbers) > 1):
        stems = {number: _stem(table, sources[number].position) for number in numbers}
        for number, stem in stems.items():
            own = [
                word
                for word in dict.fromkeys(stem)
                if any(other.count(word) < stem.count(word) for other in stems.values())
            ]
            boom = " ".join(own) or f"#{sources[number].position + 1}"
            named[number] = replace(sources[number], boom=sources[number].boom or boom)
    return named


def _stem(table: Table, position: int) -> tuple[str, ...]:
    name = read_name(table.names[position])
    return name.stem if name else ()


def find_companions(
    table: Table, columns: Sequence[Column], sensors: Sequence[Source], taken: Collection[int]
) -> Iterator[Source]:
    """`sensors` start with the record's. A publisher's own word on a column's unit is kept."""
    known = {c.position: c.meaning for c in columns if c.meaning.quantity is Quantity.SPEED}
    by_stem: dict[tuple[str, ...], list[Source]] = {}
    for sensor in sensors:
        if name := read_name(table.names[sensor.position]):
            by_stem.setdefault(name.stem, []).append(sensor)
    for position, header in enumerate(table.names):
        if position in taken:
            continue
        label = table.label(position)
        if published := published_as(header):
            owner, (quantity, averaging_s) = sensors[0], published
        elif found := _by_name(table, position, sensors, by_stem):
            owner, quantity, averaging_s = found
        else:
            continue
        meaning = known.get(position) or as_speed(label)
        if quantity is Measure.TURBULENCE:
            meaning = replace(meaning, unit="%" if "%" in label else None)
        elif meaning.unit is None:
            mean = owner.column.meaning
            meaning = replace(meaning, unit=mean.unit, divisor=max(meaning.divisor, mean.divisor))
        yield replace(
            owner,
            column=Column(position, meaning),
            quantity=quantity,
            averaging_s=averaging_s,
            northward=None,
            is_stated=False,
        )


def as_maxima(label: str, header: str) -> tuple[Measure, int | None] | None:
    """What a column holds that a user names as the speed, if that is gusts or highest means."""
    name = read_name(label)
    if name and name.statistic in (Statistic.GUST, Statistic.HIGHEST):
        return Measure.SPEED_MAX, GUST_S if name.statistic is Statistic.GUST else None
    return published_as(header)


def _by_name(
    table: Table,
    position: int,
    sensors: Sequence[Source],
    by_stem: dict[tuple[str, ...], list[Source]],
) -> tuple[Source, Measure, int | None] | None:
    if (header := read_name(table.names[position])) is None:
        return None
    # A logger's notes may hold the statistic, and a publisher's dialect may relabel the column.
    for name in (header, read_name(table.label(position))):
        if name is None or name.statistic is Statistic.MEAN:
            continue
        owners = by_stem.get(header.stem, [])
        if len(owners) != 1:
            owners = _by_place(table, position, name, sensors)
        if owners and (quantity := _COMPANIONS.get((owners[0].quantity, name.statistic))):
            owner = owners[0] if len(owners) == 1 else replace(owners[0], boom=None)
            return owner, quantity, GUST_S if name.statistic is Statistic.GUST else None
    return None


def _by_place(table: Table, position: int, name: Name, sensors: Sequence[Source]) -> list[Source]:
    """The sensors at its height. A name such as "Std dev" alone goes with the column before it."""
    height_m = height_in(table.label(position))
    is_of_speed = name.statistic is Statistic.GUST or (
        name.statistic is Statistic.TURBULENCE and name.is_bare
    )
    quantity = _SENSORS[name.quantity] if name.quantity else Measure.SPEED if is_of_speed else None
    if quantity is None:
        before = [s for s in sensors if s.position == position - 1 and s.northward is None]
        return before if name.is_bare and height_m is None else []
    alike = [sensor for sensor in sensors if sensor.quantity is quantity]
    if height_m is None:
        return alike if len(alike) == 1 else []
    instrument = instrument_of(table, position)
    return [
        sensor
        for sensor in alike
        if sensor.column.meaning.height_m == height_m and sensor.instrument is instrument
    ]

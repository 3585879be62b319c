"""What each column holds: by its publisher's word, its name and legend, and then its values."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise, permutations

import numpy as np

from harmattan.formats.columns.directions import are_within_a_turn, look_like_bearings
from harmattan.formats.columns.head import TableHead
from harmattan.formats.columns.names import Name, as_quantity, as_speed, meaning_of, read_name
from harmattan.formats.columns.vocabulary import SITE_QUANTITIES, STATISTICS, Statistic
from harmattan.formats.columns.words import without_unit, words_of
from harmattan.formats.format import Format
from harmattan.formats.meaning import (
    ABBREVIATED,
    DOUBTFUL,
    HINTED,
    NEVER,
    Column,
    Meaning,
    Quantity,
)
from harmattan.wind.arrays import Floats
from harmattan.wind.records.units import find_unit

COMPONENTS = (Quantity.EASTWARD, Quantity.NORTHWARD)
MAXIMA = (Statistic.GUST, Statistic.HIGHEST, Statistic.HIGHEST_MEAN)
_DEGREES = r"-?\d{1,3}[.,]\d+"
_GPS = (
    Meaning("gps", Quantity.LATITUDE, part=rf"^\s*({_DEGREES})[ ;,]+{_DEGREES}\s*$", rank=1),
    Meaning("gps", Quantity.LONGITUDE, part=rf"^\s*{_DEGREES}[ ;,]+({_DEGREES})\s*$", rank=1),
)
_POINT = re.compile(r"[NSEWO]{1,3}|North|South|East|West")
_POINT_PART = rf"\b({_POINT.pattern})\b"
_SPEED_PART = r"(\d[\d.,]*(?: ?[a-z][a-zA-Z/]+)?)"
_POINT_AND_SPEED = re.compile(
    rf"{_POINT_PART}(?: at|,)? +{_SPEED_PART}|{_SPEED_PART}(?: from|,)? +{_POINT_PART}"
)
_CLOCK = re.compile(r"\d\d?[:h]?[0-5]\d(:\d\d)?( ?[aApP][mM]?)?")
_MOST_COMPARED = 12
"""A table with more speeds is of many sites or levels."""
_GUST_FACTORS = (1.2, 5)
_UNIT_RATIOS = (3.6, 2.237, 1.944, 1.852)


@dataclass(frozen=True)
class Wind:
    """A column of speeds, or an eastward component with its `northward` one."""

    column: Column
    northward: Column | None = None

    @property
    def positions(self) -> list[int]:
        return [column.position for column in (self.column, self.northward) if column is not None]

    def reference(self, table: TableHead) -> str:
        return ", ".join(map(table.reference, self.positions))


def classify(table: TableHead, format: Format, unit: str | None) -> list[Column]:
    """The columns that are understood. Of one wind in two units, the user's `unit` is preferred."""
    columns = _by_names(table, format)
    if any(meaning.quantity is Quantity.SPEED for meaning in format.columns):
        return columns
    columns = _with_bare_heights(table, _with_lone_components(table, columns))
    if len(_speeds(columns)) <= _MOST_COMPARED:
        columns = _with_gusts(table, _in_one_unit(table, columns, unit))
    return _with_directions(table, columns)


def candidates(columns: list[Column], quantity: Quantity) -> list[Column]:
    found = [c for c in columns if c.meaning.quantity is quantity and c.meaning.rank != NEVER]
    best = min((column.meaning.rank for column in found), default=0)
    return [column for column in found if column.meaning.rank == best]


def pairs_of(table: TableHead, columns: list[Column]) -> list[Wind]:
    """The eastward and northward components of each height or level."""

    def level(column: Column) -> object:
        return column.meaning.height_m or str(re.findall(r"\d{3,}", table.names[column.position]))

    east, north = ([c for c in columns if c.meaning.quantity is q] for q in COMPONENTS)
    by_level = {level(column): column for column in north}
    return [Wind(column, by_level[level(column)]) for column in east if level(column) in by_level]


def name_at(table: TableHead, position: int, *, with_notes: bool = True) -> Name:
    """Beside "WS_60_max", "WS_60_min" is no mean of sixty minutes."""
    label, name = table.label(position), table.folded_names[position]
    if "min" in name and name.replace("min", "max") in table.folded_names:
        return read_name(re.sub("(?i)min(?![a-z])", " lowest ", table.names[position]))
    return read_name(label if with_notes else table.names[position])


def about_a_maximum(table: TableHead) -> set[int]:
    """The last two of "Date, Mean, Max, Dir, Time", where the times are those of the maxima:
    they jump back and forth through the day, and the rows differ without them."""
    found = set()
    for top in (p for p in range(2, len(table.names)) if name_at(table, p).statistic in MAXIMA):
        after = range(top + 1, min(top + 3, len(table.names)))
        for position in (p for p in after if table.holds(p, _CLOCK.fullmatch)):
            clocks = [re.sub(r"\D", "", cell).zfill(4) for cell in table.examples(position)]
            rises = [a < b for a, b in pairwise(clocks)]
            is_erratic = 0.25 < np.mean(rises or 0) < 0.75 and len(set(clocks)) > 4
            leads = {tuple(row[: top - 1]) for row in table.sample}
            is_named = re.search(r"\b(time|heure|hora|zeit)\b", words_of(table.names[position]))
            if is_named and is_erratic and len(leads) == len(table.sample):
                found |= {
                    p for p in after if p <= position or " " not in without_unit(table.names[p])
                }
    return found


def _by_names(table: TableHead, format: Format) -> list[Column]:
    """The source's own columns, and by their labels those of the quantities it leaves open."""
    columns = [
        Column(position, _completed(meaning, table.label(position)))
        for meaning in (*format.columns, *_GPS)
        for position in table.named(meaning.name)
    ]
    described = {meaning.quantity for meaning in format.columns}
    taken = {column.position for column in columns} | set(table.named(format.ignored))
    for position, header in enumerate(table.names):
        label, name = table.label(position), name_at(table, position)
        is_mean = name.statistic is Statistic.MEAN
        meaning = name.meaning if is_mean else None
        if (
            meaning is None
            and (by_name := meaning_of(header))
            and by_name.quantity in SITE_QUANTITIES
        ):
            meaning = by_name
        if position in table.legend and position not in table.labels:
            meaning = _with_legend(meaning, table.legend[position], is_mean=is_mean)
        # A column that is called just "Wind" may hold points of the compass, or "NE 3 km/h".
        is_speed = meaning is not None and meaning.quantity is Quantity.SPEED
        if is_speed and table.holds(position, _POINT.fullmatch):
            meaning = as_quantity(label, Quantity.DIRECTION)
        if meaning and meaning.quantity not in described and position not in taken:
            if is_speed and table.holds(position, _POINT_AND_SPEED.fullmatch):
                vane = Meaning("", Quantity.DIRECTION, height_m=meaning.height_m, rank=1)
                columns.append(Column(position, replace(vane, part=_POINT_PART)))
                meaning = replace(meaning, part=_SPEED_PART)
            columns.append(Column(position, meaning))
    return columns


def _completed(meaning: Meaning, label: str) -> Meaning:
    """The label supplies the unit and height that a source's description leaves open."""
    by_label = as_quantity(label, meaning.quantity)
    has_unit = meaning.quantity in (Quantity.SPEED, Quantity.TEMPERATURE, Quantity.DEW_POINT)
    unit = meaning.unit or (by_label.unit if has_unit else None)
    return replace(meaning, unit=unit, height_m=meaning.height_m or by_label.height_m)


def _with_legend(by_label: Meaning | None, description: str, *, is_mean: bool) -> Meaning | None:
    """A legend completes a clear name and overrules an unclear one."""
    described = meaning_of(description)
    if by_label is None or by_label.rank >= ABBREVIATED:
        if described is None or described.quantity in SITE_QUANTITIES or not is_mean:
            return None
        return replace(described, rank=max(described.rank, 1))
    if described is None or described.quantity is not by_label.quantity:
        return by_label
    scaled = by_label if by_label.unit else described
    return replace(
        by_label,
        unit=scaled.unit,
        divisor=scaled.divisor,
        height_m=by_label.height_m or described.height_m,
        towards=by_label.towards or described.towards,
    )


def _speeds(columns: list[Column]) -> list[Column]:
    return [c for c in columns if c.meaning.quantity is Quantity.SPEED and c.meaning.rank != NEVER]


def _is_signed(values: Floats, lowest: float) -> bool:
    """Whether many values are well below zero, and differ as codes for a gap would not."""
    return len(set(values[(values < -1) & (values > lowest)])) > max(2, len(values) / 20)


def _with_lone_components(table: TableHead, columns: list[Column]) -> list[Column]:
    """With no partner and never below zero, "U10" or "V (m/s)" is a speed. A "speed" that is often
    well below zero is one component."""
    paired = {position for pair in pairs_of(table, columns) for position in pair.positions}
    found = []
    for column in columns:
        position, meaning = column.position, column.meaning
        if meaning.quantity is Quantity.SPEED and not meaning.name:
            if _is_signed(table.numbers(position), -50):
                meaning = replace(meaning, quantity=Quantity.EASTWARD, rank=NEVER)
        elif meaning.quantity in COMPONENTS and position not in paired and not meaning.rank:
            words, values = without_unit(table.names[position]), table.numbers(position)
            is_short = re.fullmatch(r"(wind (?=. \d))?[uv]( (\d+|m|avg|mean))*", words)
            if is_short and not ((values < 0) & (values > -50) & (values != -9)).any():
                if words in ("u", "v") and not meaning.unit:
                    continue
                meaning = as_speed(table.label(position), HINTED)
        found.append(Column(position, meaning))
    return found


def _with_bare_heights(table: TableHead, columns: list[Column]) -> list[Column]:
    """The numbers in "V_46, V_32, V_20" are spaced like heights. Channels' follow one another."""
    numbers = {}
    for column in columns:
        if column.meaning.quantity in (Quantity.SPEED, Quantity.DIRECTION):
            stem = " ".join(read_name(table.names[column.position]).stem or ())
            found = list(map(float, re.findall(r"(?<!\bch )(?<!channel )\b\d{1,3}\b", stem)))
            if found and not column.meaning.height_m and column.meaning.rank < DOUBTFUL:
                numbers[column.position] = next((n for n in found if n >= 10), found[0])
    speeds = candidates(columns, Quantity.SPEED)
    levels = sorted({numbers[c.position] for c in speeds if c.position in numbers})
    gaps = [above - below for below, above in pairwise(levels)]
    # The top cup may stand just above the next, as at 62 and 60 m.
    are_spaced = 1 not in gaps and 2 * sum(gap >= 4 for gap in gaps) > len(gaps)
    are_heights = are_spaced and levels[0] >= 2 and 10 <= levels[-1] <= 300
    if not are_heights or any(column.meaning.height_m for column in speeds):
        # "u2" and "U10" are the usual names of the speed at these heights.
        usual = table.named("u_?(2|10)( .*)?") if len(speeds) == 1 else []
        numbers = {position: numbers[position] for position in usual if position in numbers}
    return [
        Column(c.position, replace(c.meaning, height_m=numbers.get(c.position, c.meaning.height_m)))
        for c in columns
    ]


def _compared(table: TableHead, *columns: Column) -> Floats:
    """The sampled speeds of the rows that have all: in m/s if all give their units."""
    values = np.array([table.numbers(c.position) / c.meaning.divisor for c in columns])
    values = values[:, ((values >= 0) & (values < 99)).all(axis=0)]
    units = [unit for c in columns if (unit := find_unit(c.meaning.unit or ""))]
    return values * [[unit.factor] for unit in units] if len(units) == len(columns) else values


def _in_one_unit(table: TableHead, columns: list[Column], wanted: str | None) -> list[Column]:
    """Of columns that agree within their rounding in different units, the finest is the speed."""
    steps = {
        c.position: unit.factor * (0.1 if np.nansum(table.numbers(c.position) % 1) else 1)
        for c in _speeds(columns)
        if (unit := find_unit(c.meaning.unit or ""))
    }
    speeds = [column for column in _speeds(columns) if column.position in steps]
    speeds.sort(key=lambda c: (c.meaning.unit != wanted, steps[c.position]))
    copies = set()
    for index, best in enumerate(speeds):
        for other in speeds[index + 1 :]:
            one, two = best.meaning, other.meaning
            if one.unit != two.unit and one.height_m == two.height_m:
                a, b = _compared(table, best, other)
                slack = (steps[best.position] + steps[other.position]) / 2 + 0.01 * a
                if a.any() and np.mean(np.abs(a - b) <= slack) > 0.95:
                    copies.add(other.position)
    return [column.but(rank=NEVER) if column.position in copies else column for column in columns]


def _with_gusts(table: TableHead, columns: list[Column]) -> list[Column]:
    """A speed with an unknown word in its name is a gust if it is always well above another."""

    def is_suspect(column: Column) -> bool:
        name = read_name(label := table.label(column.position))
        # A long word is a compound. One letter may be a boom.
        is_long = any(len(word) >= 12 for word in name.stem or ())
        is_odd = is_long or re.search(r"\w{3}|[^ a-ensw]", name.other_words)
        return bool(is_odd) and not STATISTICS[Statistic.MEAN].search(words_of(label))

    speeds = _speeds(columns)
    suspects = list(filter(is_suspect, speeds))
    statistics = (name_at(table, position).statistic for position in range(len(table.names)))
    if not suspects or Statistic.GUST in statistics:
        return columns
    # The mean's own name may not be understood at all.
    before = {c.position - 1 for c in suspects if c.meaning.rank} - {c.position for c in columns}
    unknown = (p for p in before - {-1} if name_at(table, p).statistic is Statistic.MEAN)
    speeds += [Column(position, as_speed("")) for position in unknown]
    above = [
        (high, low)
        for high, low in permutations(speeds, 2)
        if high.meaning.height_m == low.meaning.height_m and _is_well_above(table, high, low)
    ]
    # Between a minimum and a gust lies the mean.
    gusts = {high for high, _ in above if high in suspects} - {low for _, low in above}
    return [replace(c.but(rank=NEVER), is_gust=True) if c in gusts else c for c in columns]


def _is_well_above(table: TableHead, high: Column, low: Column) -> bool:
    a, b = _compared(table, high, low)
    if len(a) < 8 or not (np.ptp(a) and np.ptp(b)):
        return False
    ratio = a.sum() / b.sum()
    may_be_units = not (high.meaning.unit and low.meaning.unit)
    if may_be_units and np.isclose(ratio, _UNIT_RATIOS, rtol=0.01).any():
        return False
    is_above = _GUST_FACTORS[0] <= ratio <= _GUST_FACTORS[1] and np.mean(a >= b) >= 0.98
    return bool(is_above and np.corrcoef(a, b)[0, 1] > 0.6)


def _with_directions(table: TableHead, columns: list[Column]) -> list[Column]:
    """Without a gust's direction, or an angle from atan2; with bearings that have no name."""
    if not table.has_header:
        varied = [p for p in range(len(table.names)) if np.nansum(table.numbers(p))]
        varied = [position for position in varied if not table.counts(position)]
        found = [position for position in varied if look_like_bearings(table.numbers(position))]
        vane = Meaning("", Quantity.DIRECTION, rank=DOUBTFUL)
        return [*columns, Column(found[0], vane)] if len(found) == 1 < len(varied) else columns
    vanes = [c for c in columns if c.meaning.quantity is Quantity.DIRECTION]
    unused = _of_maxima(table, columns, vanes)
    if pairs_of(table, columns):
        # Such angles come from atan2, and count from whichever axis their author chose.
        angles = {vane: table.numbers(vane.position) for vane in vanes}
        unused |= {v for v, a in angles.items() if are_within_a_turn(a) or _is_signed(a, -181)}
    return [column.but(rank=NEVER) if column in unused else column for column in columns]


def _of_maxima(table: TableHead, columns: list[Column], vanes: list[Column]) -> set[Column]:
    """The directions that are a gust's, though their own names do not say so."""
    unplaced = [vane for vane in vanes if vane.meaning.height_m is None]
    gusts = {c.position for c in columns if c.is_gust}
    maxima = gusts | {p for p in range(len(table.names)) if name_at(table, p).statistic in MAXIMA}
    after_maxima = {vane for vane in unplaced if vane.position - 1 in maxima}
    # A name may come once after the mean and again after the maximum.
    letters = [re.sub(r"[\W\d_]", "", name) for name in table.folded_names]
    again = {letters[vane.position] for vane in unplaced if vane not in after_maxima}
    unused = {vane for vane in after_maxima if letters[vane.position] in again}
    # A table that gives the time of the day's gust gives its direction too, under a bare name.
    timed = (w for w in map(words_of, table.names) if re.search(r"\b(time|heure|hora)\b", w))
    if any(map(STATISTICS[Statistic.GUST].search, timed)):
        unused |= {vane for vane in unplaced if vane.meaning.rank}
    of_maxima = about_a_maximum(table)
    unused |= {vane for vane in unplaced if vane.position in of_maxima}
    words = {c: set(words_of(table.names[c.position]).split()) for c in columns}
    of_gusts = set().union(*(words[c] for c in columns if c.is_gust))
    of_gusts = of_gusts.difference(*(words[column] for column in _speeds(columns)))
    return unused | {vane for vane in vanes if words[vane] & of_gusts}

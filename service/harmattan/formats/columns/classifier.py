"""What each column of a table holds, and finding one by its name or number."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from harmattan.formats.columns.cells import CALM, is_missing
from harmattan.formats.columns.names import (
    SITE_QUANTITIES,
    as_direction,
    is_gust_or_flag,
    meaning_of,
)
from harmattan.formats.columns.words import height_in, speed_unit_in, temperature_unit_in, words_of
from harmattan.formats.format import Dialect
from harmattan.formats.meaning import ABBREVIATED, NEVER, Meaning, Quantity
from harmattan.formats.table.table import Table
from harmattan.formats.wording import UnnamedWindError, choice_needed, folded
from harmattan.quoting import quoted

NONE = "none"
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
_ENTRY = re.compile(r"[#\s]*(?:\d+ ?- ?\d+ +)?([^\s:=]{1,40}) *[:=][\s:=-]*(.+)")
_MAX_LINES = 400


@dataclass(frozen=True)
class Column:
    position: int
    meaning: Meaning


def positions_named(table: Table, pattern: str) -> list[int]:
    """A space in a name may stand for an underscore in the pattern."""
    matches = re.compile(pattern).fullmatch
    return [
        position
        for position, name in enumerate(table.folded_names)
        if matches(name) or (" " in name and matches(name.replace(" ", "_")))
    ]


def recognise(table: Table, dialect: Dialect) -> list[Column]:
    """The source's own columns, and by their labels those of the quantities it leaves open."""
    columns = [
        Column(position, _completed(meaning, table.label(position)))
        for meaning in (*dialect.columns, *_GPS)
        for position in positions_named(table, meaning.name)
    ]
    described = {meaning.quantity for meaning in dialect.columns}
    taken = {column.position for column in columns} | set(positions_named(table, dialect.ignored))
    legend = legend_of(table)
    for position, name in enumerate(table.names):
        meaning = meaning_of(table.label(position))
        if meaning is None and (by_name := meaning_of(name)):
            meaning = by_name if by_name.quantity in SITE_QUANTITIES else None
        if position in legend and position not in table.labels:
            meaning = _with_legend(meaning, table.label(position), legend[position])
        if _is_minimum(table, position):
            continue
        if meaning and meaning.quantity is Quantity.SPEED and _holds(_POINT, table, position):
            meaning = as_direction(table.label(position))
        if meaning and meaning.quantity not in described and position not in taken:
            if meaning.quantity is Quantity.SPEED and _holds(_POINT_AND_SPEED, table, position):
                vane = Meaning("", Quantity.DIRECTION, height_m=meaning.height_m, rank=1)
                columns.append(Column(position, replace(vane, part=_POINT_PART)))
                meaning = replace(meaning, part=_SPEED_PART)
            columns.append(Column(position, meaning))
    return columns


def candidates(columns: list[Column], quantity: Quantity) -> list[Column]:
    found = [c for c in columns if c.meaning.quantity is quantity and c.meaning.rank != NEVER]
    best = min((column.meaning.rank for column in found), default=0)
    return [column for column in found if column.meaning.rank == best]


def find_column(
    table: Table, wanted: str, option: str, offered: Iterable[int] | None = None
) -> list[int]:
    """The columns with this name, however it is cased or whether its unit is left off.

    If there is none, the error lists those `offered`, or else all.
    """
    wanted = wanted.strip()
    for form in (str.strip, folded, words_of, without_unit):
        key = words_of(wanted) if form is without_unit else form(wanted)
        for names in (table.names, table.references):
            found = [p for p, name in enumerate(names) if form(name) == key]
            if key and found and (names is table.names or not key.isdigit()):
                return found
    number = re.fullmatch(r"(?:column )?([0-9]{1,5})", folded(wanted))
    if number and 1 <= int(number[1]) <= len(table.names):
        return [int(number[1]) - 1]
    choices = table.references if offered is None else list(map(table.reference, offered))
    raise choice_needed(
        f"The file has no column {quoted(wanted)}.", option, choices, UnnamedWindError
    )


def without_unit(name: str) -> str:
    return words_of(re.sub(r"[(\[].*", "", name))


def _is_minimum(table: Table, position: int) -> bool:
    """Beside "WS_60_max", "WS_60_min" is no mean of sixty minutes."""
    name = table.folded_names[position]
    return name.endswith("min") and f"{name[:-3]}max" in table.folded_names


def _holds(pattern: re.Pattern[str], table: Table, position: int) -> bool:
    """A column that is called just "Wind" may hold the points of the compass, or "NE 3 km/h"."""
    cells = [c for c in table.examples(position) if not (is_missing(c) or re.match(CALM, c))][:40]
    return 2 * sum(pattern.fullmatch(cell) is not None for cell in cells) > len(cells)


def _completed(meaning: Meaning, label: str) -> Meaning:
    """The label supplies the unit and height that a source's description leaves open."""
    if meaning.quantity is Quantity.SPEED and meaning.unit is None:
        meaning = replace(meaning, unit=speed_unit_in(label))
    if meaning.quantity in (Quantity.TEMPERATURE, Quantity.DEW_POINT) and meaning.unit is None:
        meaning = replace(meaning, unit=temperature_unit_in(label))
    return replace(meaning, height_m=meaning.height_m or height_in(label))


def _with_legend(by_label: Meaning | None, label: str, description: str) -> Meaning | None:
    """A legend completes a clear name and overrules an unclear one."""
    described = meaning_of(description)
    if by_label is None or by_label.rank >= ABBREVIATED:
        if described is None or described.quantity in SITE_QUANTITIES:
            return None
        rank = max(described.rank, 1)
        return None if is_gust_or_flag(label) else replace(described, rank=rank)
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


def legend_of(table: Table) -> dict[int, str]:
    """Descriptions by position. A single one is taken for a labelled value, not a legend."""
    positions = {_key(name): position for position, name in enumerate(table.names) if _key(name)}
    legend: dict[int, str] = {}
    for row in table.above[-_MAX_LINES:]:
        cells = [cell[:200] for cell in row[:20] if cell]
        entry = _ENTRY.fullmatch(", ".join(cells))
        # As cells, a name may follow its number or a keyword.
        for name, *text in [entry.groups()] if entry else [cells[:4] or [""], cells[1:4] or [""]]:
            if _key(name) in positions and text and text[0] not in table.names:
                description = text[0] + "".join(f" ({unit})" for unit in text[1:])
                if re.search(r"[^\W\d]{3}", description):
                    legend.setdefault(positions[_key(name)], description)
    return legend if len(legend) > 1 else {}


def _key(name: str) -> str:
    return folded(name).replace("_", " ")

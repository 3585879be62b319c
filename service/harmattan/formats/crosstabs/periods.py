"""The months, days, hours or years that a wide table's columns and rows stand for."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from harmattan.formats.columns.cells import is_missing
from harmattan.formats.columns.names import quantity_of
from harmattan.formats.columns.vocabulary import SITE_QUANTITIES
from harmattan.formats.columns.words import words_of
from harmattan.formats.table.times.columns import PART_NAMES
from harmattan.formats.table.times.dates import month_number, parse_clock, parse_date
from harmattan.formats.table.times.stamps import is_stamp, split_stamp
from harmattan.formats.wording import folded

YEAR, MONTH, DAY, HOUR, BARE = "year", "month", "day", "hour", "bare"

_FORMS = (
    (HOUR, r"(\d\d? ?[h:]\d\d(?::00)?(?: ?[ap]m)?|\d\d? ?[ap]m)"),
    (HOUR, r"(\d\d?|\d\d[03]0) ?(?:h|hrs?|(?=z|utc|tu|gmt))"),
    (HOUR, r"(?:h|hr|hour|heure|hora)[ _]?(\d\d?)"),
    (DAY, r"(?:d|j|day|jour|dia|tag|dag|giorno|hari)[ _]?(\d\d?)"),
    (MONTH, r"(?:month|mois|mes)[ _]?(\d\d?)"),
)
_ZONE = r" ?\(?(?:z|utc|tu|gmt|lst|lt)?\)?"
_NUMBERED = r"(?i:val(?:ue)?[ _]?(?=\d\d$))?([0-9]{1,4})(?:[.,]0+| ?- ?\d\d?h?)?"
FIRST_DAY = r"(\d{4})-(0[1-9]|1[0-2])-01(?:[ T]00:00(?::00)?)?"
_FEWEST = 3
FEWEST_NUMBERED = 8
"""Sensors and heights are numbered too, but they are fewer."""
DATE, YEAR_MONTH, SERIES, SITE = "date", "year_month", "series", "site"
FINEST_FIRST = (HOUR, DATE, DAY, YEAR_MONTH, MONTH, YEAR)
_KEY_NAMES = {part: PART_NAMES[part] for part in (YEAR, MONTH, DAY, HOUR)}
_KEY_NAMES[DAY] += "|dates?|data"
_SERIES_NAMES = r"param\w*|elem\w*|variables?|variavel|var|statistic\w*|grandeur"
_RANGES = {YEAR: range(1700, 2301), MONTH: range(1, 13), DAY: range(1, 32)}


@dataclass(frozen=True)
class Periods:
    """`values` are by position, hours in minutes. `stems` is what else the names say."""

    axis: str
    values: dict[int, int]
    stems: dict[int, str]


def find_periods(cells: list[str]) -> Periods | None:
    """Plain numbers give the axis `BARE`, since only the table's rows can say what they are."""
    if len(cells) < _FEWEST:
        return None
    named = {p: found for p, cell in enumerate(cells) if (found := _named(cell[:60]))}
    # In most languages and any spelling, the twelve months have these initials.
    initials = "".join(folded(cell)[:1] or "." for cell in cells)
    for run in re.finditer("[jeg]fmam[jg][jl]asond", initials):
        stem = next((named[p][2] for p in range(*run.span()) if p in named), "")
        named = {run.start() + n: (MONTH, n + 1, stem) for n in range(12)} | named
    for axis, _ in Counter(axis for axis, _, _ in named.values()).most_common(1):
        values = {p: value for p, (kind, value, _) in sorted(named.items()) if kind == axis}
        if len(set(values.values())) >= _FEWEST:
            return Periods(axis, values, {position: named[position][2] for position in values})
    return _first_days(cells) or _report_hours(cells) or _numbers(cells)


def placed(periods: Periods, axis: str) -> Periods | None:
    """Plain numbers as periods of this axis, if they can be."""
    distinct = sorted(set(periods.values.values()))
    is_clock = axis == HOUR and distinct[-1] > 24 and not any(v % 100 % 30 for v in distinct)
    if is_clock:
        return Periods(HOUR, {p: v // 100 * 60 + v % 100 for p, v in periods.values.items()}, {})
    steps = {b - a for a, b in pairwise(distinct)}
    fits = {
        MONTH: distinct == list(range(1, 13)),
        DAY: distinct[0] == 1 and steps == {1} and 28 <= distinct[-1] <= 31,
        # Fewer than cover the day may as well be numbered sensors.
        HOUR: distinct[-1] <= 24 and len(distinct) * min(steps) >= (24 if 1 in steps else 12),
    }
    scale = 60 if axis == HOUR else 1
    values = {position: value * scale for position, value in periods.values.items()}
    return Periods(axis, values, {}) if fits.get(axis) else None


@lru_cache(maxsize=4096)
def _named(cell: str) -> tuple[str, int, str] | None:
    text = folded(cell)
    if not re.search("[a-z:]", text) or re.match(r"\d+[-/.]\d+[-/.]\d", text):
        return None
    for axis, form in _FORMS:
        if found := re.fullmatch(rf"(?:([^\d:]*?)[ _]+)?{form}{_ZONE}(?: ?(\(.*\)))?", text):
            stem, number, unit = found.groups("")
            value = key_value(axis, number.replace(" ", ""))
            return None if value is None else (axis, value, f"{stem} {unit}".strip())
    months = [(word, n) for word in re.findall("[a-z]+", text) if (n := month_number(word))]
    if len(months) == 1 and not re.search(r"\d(?!\d* ?m)", text):
        stem = re.sub(rf"(?<![a-z]){months[0][0]}(?![a-z])\.?", "", text).strip(" _-")
        return MONTH, months[0][1], stem
    return None


def _first_days(cells: list[str]) -> Periods | None:
    """A spreadsheet keeps a month, such as "Jan-19", as its first day."""
    days = {p: day for p, cell in enumerate(cells) if (day := re.fullmatch(FIRST_DAY, cell))}
    months = {position: int(day[2]) for position, day in days.items()}
    is_one_year = len({day[1] for day in days.values()}) == 1
    return Periods(MONTH, months, {}) if is_one_year and len(set(months.values())) >= 6 else None


def _report_hours(cells: list[str]) -> Periods | None:
    """As in "FF06, FF12, FF18". Heights are not written with a zero before them."""
    form = re.compile(r"([A-Za-z]{1,12})[ _]?(0[0369]|1[258]|2[14])")
    found = {p: match for p, cell in enumerate(cells) if (match := form.fullmatch(cell))}
    hours = {match[2] for match in found.values()}
    if len(hours) < _FEWEST or not min(hours).startswith("0"):
        return None
    values = {position: 60 * int(match[2]) for position, match in found.items()}
    return Periods(HOUR, values, {position: match[1] for position, match in found.items()})


def _numbers(cells: list[str]) -> Periods | None:
    """A row of readings may rise evenly too, but it does not start with a name or a blank."""
    spans = [re.fullmatch(_NUMBERED, cell) for cell in cells]
    values = {position: int(span[1]) for position, span in enumerate(spans) if span}
    if len(values) < _FEWEST or any(re.match(r"-?\d", cell) for cell in cells[: min(values)]):
        return None
    distinct = list(dict.fromkeys(values.values()))
    steps = {b - a for a, b in pairwise(distinct)}
    is_after_name = min(values) > 0
    if len(distinct) < _FEWEST:
        return None
    if all(1800 <= year <= 2200 for year in distinct) and (min(steps) > 0 or steps == {-1}):
        is_run = steps <= {1, -1} or (is_after_name and len(distinct) > 4)
        return Periods(YEAR, values, {}) if is_run else None
    is_even = len(steps) == 1 or steps == {30, 70}
    is_long = is_after_name or len(distinct) >= FEWEST_NUMBERED
    return Periods(BARE, values, {}) if is_even and is_long and min(steps) > 0 else None


def find_keys(
    names: list[str], rows: list[list[str]], free: list[int], axis: str
) -> dict[int, str]:
    """The role of each of the `free` columns that has one. `axis` is the columns' own period."""
    roles: dict[int, str] = {}
    for position in free:
        cells = [row[position] for row in rows if row[position]]
        is_leading = position == len(roles) or not any(names[:position])
        role = _role(names[position], cells, axis, is_leading=is_leading)
        if role and (role in (SERIES, SITE) or role not in roles.values()):
            roles[position] = role
    return roles


@lru_cache(maxsize=8192)
def key_value(role: str, cell: str) -> int | None:
    """A year, month or day; an hour in minutes; a month of a year as yyyymm."""
    text = folded(cell).rstrip("*.°º ")
    if role == YEAR_MONTH:
        # A whole date stands for its month if it is the first.
        date = parse_date(split_stamp(text)[0])
        if date is None or not (date.day == 1 or (date.either_order and date.month == 1)):
            return None
        return 100 * date.year + date.month * date.day if date.days(date.day > 1) else None
    if role == HOUR:
        clock = (
            parse_clock(text) if re.fullmatch(r"\d[\d:h ]{0,8}([ap]m|z|utc|tu)?", text) else None
        )
        return clock and clock[0] // 60
    if number := re.fullmatch(r"([0-9]{1,4})(?:[.,]0+|st|nd|rd|th|er)?", text):
        return int(number[1]) if int(number[1]) in _RANGES[role] else None
    return month_number(text) if role == MONTH else None


def _role(name: str, cells: list[str], axis: str, *, is_leading: bool) -> str | None:
    def holds(role: str) -> bool:
        dated = [cell for cell in cells if cell[:1].isdigit() or month_number(cell)]
        return 2 * sum(key_value(role, cell) is not None for cell in dated) > len(dated)

    if quantity_of(name) in SITE_QUANTITIES:
        return SITE
    if re.fullmatch(_SERIES_NAMES, words_of(name)):
        return SERIES
    # A corner cell names both axes, as in "Day/Month".
    words = words_of(name).split()[:3]
    named = [
        r for w in words for r, form in _KEY_NAMES.items() if r != axis and re.fullmatch(form, w)
    ]
    if not (named or is_leading) or not cells:
        return None
    are_whole = any(re.search(r"\d\D\d+\D\d|\d{8}", cell) for cell in cells)
    if (axis == DAY or (axis != MONTH and not are_whole)) and holds(YEAR_MONTH):
        return YEAR_MONTH
    if 2 * sum(len(cell) > 4 and is_stamp(cell) for cell in cells) > len(cells):
        return DATE
    are_day_numbers = all(re.fullmatch(r"[2-5]\d{4}|\D*", cell) for cell in cells)
    if DAY in named and are_day_numbers and cells[0][:1].isdigit():
        return DATE
    if role := next(filter(holds, named), None):
        return role
    if holds(YEAR) and (is_leading or not quantity_of(name)):
        return YEAR
    if 2 * sum(month_number(cell) is not None for cell in cells) > len(cells):
        return MONTH
    days = [key_value(DAY, cell) for cell in cells[:28]]
    if days == list(range(1, 29)) and axis != DAY:
        return DAY
    is_text = not any(is_missing(cell) or re.match(r"[-+]?[\d.,]+$", cell) for cell in cells)
    return SERIES if is_text and is_leading else None

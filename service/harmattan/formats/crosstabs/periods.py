"""A line of names that are periods: the months, the days of a month, hours of the day, or years."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from harmattan.formats.columns.cells import is_missing
from harmattan.formats.columns.names import meaning_of
from harmattan.formats.columns.vocabulary import SITE_QUANTITIES
from harmattan.formats.columns.words import words_of
from harmattan.formats.table.times.dates import month_number
from harmattan.formats.table.times.stamps import is_stamp
from harmattan.formats.wording import folded

YEAR, MONTH, DAY, HOUR, BARE = "year", "month", "day", "hour", "bare"

_FORMS = (
    (HOUR, r"(\d\d?) ?(?:[h:](\d\d)(?::00)?|h|hrs?|(?=[ap]m|z|utc|tu|gmt)) ?([ap]m)?"),
    (HOUR, r"(\d\d)([03]0) ?(?=h|z|utc|tu|gmt)h?()"),
    (HOUR, r"(?:h|hr|hour|heure|hora)[ _]?(\d\d?)()()"),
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
FIRST_OF_MONTH = r"^(\d{4})-(\d\d)-01\b|^01/(\d\d)/(\d{4})\b"

_KEY_NAMES = {
    YEAR: r"years?|yr|yyyy|annees?|ans?|anos?|aaaa",
    MONTH: r"months?|mo|mon|mm|mois|mes(es)?",
    DAY: r"days?|dy|dd|jours?|jj|dias?|dates?|data",
    HOUR: r"hours?|hr|hh|heures?|horas?|horario|time",
}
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
    for axis, count in Counter(axis for axis, _, _ in named.values()).most_common(1):
        values = {p: value for p, (kind, value, _) in named.items() if kind == axis}
        if min(count, len(set(values.values()))) >= _FEWEST:
            stems = {p: named[p][2] for p in values}
            if axis == MONTH and len(shared := set(stems.values())) == 1:
                values = _with_other_spellings(values, cells)
                stems = dict.fromkeys(values, shared.pop())
            return Periods(axis, values, stems)
    return _initials(cells) or _first_days(cells) or _report_hours(cells) or _numbers(cells)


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
        if found := re.fullmatch(
            rf"(?:(?P<stem>[^\d:]*?)[ _]+)?{form}{_ZONE}(?: ?(\(.*\)))?", text
        ):
            stem, number, *clock, unit = found.groups()
            value = _minutes(number, *clock) if axis == HOUR else int(number)
            is_valid = value <= {HOUR: 24 * 60, DAY: 31, MONTH: 12}[axis]
            return (axis, value, f"{stem or ''} {unit or ''}".strip()) if is_valid else None
    months = [(word, n) for word in re.findall("[a-z]+", text) if (n := month_number(word))]
    if len(months) == 1 and not re.search(r"\d(?!\d* ?m)", text):
        stem = re.sub(rf"(?<![a-z]){months[0][0]}(?![a-z])\.?", "", text).strip(" _-")
        return MONTH, months[0][1], stem
    return None


def _with_other_spellings(months: dict[int, int], cells: list[str]) -> dict[int, int]:
    """Among months in their order, "Jly" and "Spt" are known by their places."""
    shifts = {position - month for position, month in months.items()}
    if len(shifts) > 1 or len(months) < 6:
        return months
    shift, first, last = shifts.pop(), min(months), max(months)
    ends = {1: ("j", "e", "g"), 12: ("d",)}
    return {
        position: month
        for month in range(1, 13)
        if 0 <= (position := month + shift) < len(cells)
        and (first <= position <= last or _is_spelling(cells[position], ends.get(month, ())))
    }


def _is_spelling(cell: str, initials: tuple[str, ...]) -> bool:
    return folded(cell).startswith(initials) and not re.match(
        "jour|day|di[ra]|el|est", folded(cell)
    )


def _minutes(hour: str, minute: str | None, half: str | None) -> int:
    hours = int(hour) % 12 + 12 * (half == "pm") if half else int(hour)
    return 60 * hours + int(minute or 0)


def _initials(cells: list[str]) -> Periods | None:
    letters = "".join(folded(cell) if len(cell) == 1 and cell.isascii() else "." for cell in cells)
    found = re.search("jfmamjjasond", letters)
    return found and Periods(MONTH, {found.start() + n: n + 1 for n in range(12)}, {})


def _first_days(cells: list[str]) -> Periods | None:
    """A spreadsheet keeps a month, such as "Jan-19", as its first day."""
    days = {p: day for p, cell in enumerate(cells) if (day := re.fullmatch(FIRST_DAY, cell))}
    months = {position: int(day[2]) for position, day in days.items()}
    is_one_year = len({day[1] for day in days.values()}) == 1
    return Periods(MONTH, months, {}) if is_one_year and len(set(months.values())) >= 6 else None


def _report_hours(cells: list[str]) -> Periods | None:
    """As in "FF06, FF12, FF18". Heights are not written with a zero before them."""
    found = {
        position: match
        for position, cell in enumerate(cells)
        if (match := re.fullmatch(r"([A-Za-z]{1,12})[ _]?(0[0369]|1[258]|2[14])", cell))
    }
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
        role = _role(names[position], cells, axis, is_leading=position == len(roles) or not any(
            names[:position]
        ))  # fmt: skip
        if role and (role in (SERIES, SITE) or role not in roles.values()):
            roles[position] = role
    return roles


@lru_cache(maxsize=8192)
def key_value(role: str, cell: str) -> int | None:
    """A year, month or day; an hour in minutes; a month of a year as yyyymm."""
    text = folded(cell).rstrip("*.°º ")
    if role == YEAR_MONTH:
        return _year_month(text)
    if role == HOUR:
        clock = re.fullmatch(r"(\d\d?)(?: ?[h:]?(\d\d)(?::00)?| ?h)? ?(?:z|utc|tu)?", text)
        minutes = clock and 60 * int(clock[1]) + int(clock[2] or 0)
        return minutes if minutes is not None and minutes <= 24 * 60 else None
    if number := re.fullmatch(r"([0-9]{1,4})(?:[.,]0+|st|nd|rd|th|er)?", text):
        return int(number[1]) if int(number[1]) in _RANGES[role] else None
    return month_number(text) if role == MONTH else None


def _role(name: str, cells: list[str], axis: str, *, is_leading: bool) -> str | None:
    def holds(role: str) -> bool:
        dated = [cell for cell in cells if cell[:1].isdigit() or month_number(cell)]
        return 2 * sum(key_value(role, cell) is not None for cell in dated) > len(dated)

    meaning, words = meaning_of(name), words_of(name)
    if meaning is not None and meaning.quantity in SITE_QUANTITIES:
        return SITE
    if re.fullmatch(_SERIES_NAMES, words):
        return SERIES
    # A corner cell names both axes, as in "Day/Month".
    named = [
        role
        for word in words.split()[:3]
        for role, form in _KEY_NAMES.items()
        if role != axis and re.fullmatch(form, word)
    ]
    if not (named or is_leading) or not cells:
        return None
    if axis != MONTH and holds(YEAR_MONTH):
        return YEAR_MONTH
    if 2 * sum(len(cell) > 4 and is_stamp(cell) for cell in cells) > len(cells):
        return DATE
    are_day_numbers = all(re.fullmatch(r"[2-5]\d{4}|\D*", cell) for cell in cells)
    if DAY in named and are_day_numbers and cells[0][:1].isdigit():
        return DATE
    if role := next(filter(holds, named), None):
        return role
    if (holds(YEAR) and not meaning_of(name)) or (holds(YEAR) and is_leading):
        return YEAR
    if 2 * sum(month_number(cell) is not None for cell in cells) > len(cells):
        return MONTH
    days = [key_value(DAY, cell) for cell in cells[:28]]
    if days == list(range(1, 29)) and axis != DAY:
        return DAY
    is_text = not any(is_missing(cell) or re.match(r"[-+]?[\d.,]+$", cell) for cell in cells)
    return SERIES if is_text and is_leading else None


def _year_month(text: str) -> int | None:
    for form in (r"(?P<y>\d{4})[-/. ]?(?P<m>\d\d|[a-z]+)", r"(?P<m>\d\d?|[a-z]+)\W+(?P<y>\d{4})"):
        if found := re.fullmatch(form, text):
            year, month = key_value(YEAR, found["y"]), key_value(MONTH, found["m"])
            return 100 * year + month if year and month else None
    return None

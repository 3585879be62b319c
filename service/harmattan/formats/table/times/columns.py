"""Which columns give the time, and in which role."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import chain, pairwise

import numpy as np

from harmattan.errors import InputError
from harmattan.formats.columns.classifier import about_a_maximum
from harmattan.formats.columns.head import NONE, TableHead
from harmattan.formats.columns.names import is_gust_or_flag
from harmattan.formats.columns.words import words_of
from harmattan.formats.contents import Basis
from harmattan.formats.format import Format
from harmattan.formats.table.times import dates
from harmattan.formats.table.times.stamps import DAY_ZERO, is_instant, is_stamp, split_stamp
from harmattan.formats.wording import folded
from harmattan.formats.zones import ZONE_HOURS, find_offset_s
from harmattan.reasons import because

_ABBREVIATED_ZONE = "|".join([*ZONE_HOURS, "pst", "cst", "akst", "ast"])
_ZONE = rf"(?: (?:utc|gmt|tu|ut|z|lst|local|locale|hhmm|hh|mm|ss|rtm|ending|{_ABBREVIATED_ZONE}))*"
_SPREADSHEET_DAY = r"[1-5]\d{4}([.,]\d+)?$"
_YEAR_AND_MONTH = r"(1[89]|20)\d\d(0[1-9]|1[0-2])(\.0)?$"
# A bare "H" is as often the humidity.
_HOUR_OF_DAY = r"([01]?\d|2[0-4])([0-5]\d)*(\D.*)?$"
PART_NAMES = {
    "year": r"years?|yr|yy|yyyy|annees?|ans?|anos?|aaaa|year month day.* yyyy",
    "month": r"months?|mo|mon|mm|mois|mes(?:es)?",
    "day": r"days?|dy|da|dd|jours?|jj|dias?|day of month",
    "day_of_year": r"doy|day of year|julian day|jday|jour julien|dia juliano|julian|jd",
    "hour": r"hours?|hr|hh|h|heures?|horas?|horario|hhmm|hr mn|time|time of day"
    r"|hh 24|hrmn|hr min|hour minute|uhrzeit|stunde|uur|tid|jam|saat|godzina|ora",
    "minute": r"minutes?|minutos?|min|mn|mi|mi format.*|mm",
    "second": r"seconds?|secondes?|segundos?|sec|ss",
}
_RANGES = {
    "year": range(1850, 2101),
    "month": range(1, 13),
    "day": range(1, 32),
    "day_of_year": range(1, 367),
    "hour": [*range(25), *range(30, 2401, 10)],
    "minute": range(60),
}
_OF_DAY = ("hour", "minute", "second")
_MOST_LEADING = 12
_ORDERS = (
    {"month": 1, "day": 2, "hour": 3, "minute": 4},
    {"month": -1, "day": -2, "hour": 1, "minute": 2},
    {"day_of_year": 1, "hour": 2, "minute": 3},
)
"""Where the parts of a time may stand, counted from the year."""
_TIME_WORDS = re.compile(
    r"\b(\w*time\w*|dates?|datum|datenum|data|datahora|dt|ts|valid|epoch|unix|horodatage|heure|hora|day"
    r"|jour|dia|month|yyyymm\w*|aaaamm\w*|stamp|periode?|mois|mes|ym|yearmo\w*|fecha|\w*zeit\w*"
    r"|(ddmm|mmdd|jjmm)(yyyy|aaaa)"
    r"|tijd|temps|tempo|tanggal|waktu|utc|gmt)\b"
)
_OTHER_TIMES = re.compile(
    r"\b(creat\w*|updat\w*|modif\w*|insert\w*|import\w*|receiv\w*|generated|issued?|retrieved"
    r"|sunrise|sunset|backup|install\w*|fundacao|t mx|t mn"
    r"|(hora|heure|time)\w*(racha|rajada|rafale|gust|max|min))\b"
)


def choose_time(
    table: TableHead, format: Format, option: str | None, taken: set[int]
) -> dict[str, int]:
    """Positions by role. Empty for a table without times."""
    if option is not None:
        return {} if folded(option) == NONE else _chosen(table, option)
    for wanted in format.time:
        roles = [[*column.split(":"), "date"][:2] for column in wanted.split()]
        found = [(role, table.named(name)) for name, role in roles]
        if all(positions for _, positions in found):
            return {role: positions[0] for role, positions in found}
    taken = taken | about_a_maximum(table)
    free = [position for position in range(len(table.names)) if position not in taken]
    free = [position for position in free if not _is_other_time(table.names[position])]
    return _roles(table, free, trusted=False)


def time_basis(table: TableHead, format: Format, roles: dict[str, int]) -> Basis:
    positions = list(roles.values())
    is_named = any(_is_named(table, p) for p in positions) or _parts(table, positions)
    return "publisher" if format.time and roles else "stated" if is_named else "guessed"


def beside_wind(table: TableHead, roles: dict[str, int], speed: int) -> dict[str, int]:
    """Of tables that stand side by side, each led by its times, those of the speeds' own."""
    names, first = table.folded_names, min(roles.values(), default=speed)
    for start in range(speed - 1, max(roles.values(), default=speed), -1):
        moved = {role: position + start - first for role, position in roles.items()}
        if all(p < speed and names[p] == names[roles[role]] != "" for role, p in moved.items()):
            return moved
    return roles


def unread_time_column(table: TableHead) -> str | None:
    """A column whose name or cells say that it holds times."""
    positions = range(len(table.names))
    tests = (_is_named, _holds_clocks, partial(_fits, role="year"))
    found = (p for p in positions if any(test(table, p) for test in tests))
    # One column that counts is an index, and several are a calendar.
    counters = [] if table.has_header else [p for p in positions if table.counts(p)]
    numbered = [0] if table.holds(0, is_instant) else []
    return next(map(table.reference, chain(found, counters[1:], numbered)), None)


def are_days_or_longer(table: TableHead, roles: dict[str, int]) -> bool:
    clocks = _clocks(table, roles["date"]) if "date" in roles else ()
    is_one_clock = all(one == other for one, other in pairwise(clocks))
    return bool(roles) and "hour" not in roles and is_one_clock and len(table.sample) > 1


def _fits(table: TableHead, position: int, role: str) -> bool:
    if role == "hour" and _holds_clocks(table, position):
        return True
    known = (values := table.numbers(position))[~np.isnan(values)]
    return len(known) >= 6 and bool(np.isin(known, _RANGES[role]).all())


def _parts_by_values(table: TableHead, positions: list[int]) -> dict[str, int]:
    """In any language or none: a year, with as many parts beside it as put the rows in order."""
    for year in (p for p in positions[:_MOST_LEADING] if _fits(table, p, "year")):
        if len(set(years := table.examples(year))) == len(years):
            continue
        for order in _ORDERS:
            roles = {"year": year}
            for role, offset in order.items():
                position = year + offset
                if position not in positions or not _fits(table, position, role):
                    break
                roles[role] = position
                rows = (row for row in table.sample if len(row) > max(roles.values()))
                stamps = [[row[p].zfill(8) for p in roles.values()] for row in rows]
                if sum(a >= b for a, b in pairwise(stamps)) <= len(stamps) // 100:
                    return roles
    return {}


def _is_other_time(name: str) -> bool:
    words = words_of(name)
    is_extreme = is_gust_or_flag(name) and not re.search(r"\bvalid\b|^min$", words)
    return is_extreme or _OTHER_TIMES.search(words) is not None


def _chosen(table: TableHead, option: str) -> dict[str, int]:
    names = [option] if folded(option) in map(folded, table.names) else option.split(",")
    positions = list(dict.fromkeys(table.find(name, "time_column")[0] for name in names))
    roles = _roles(table, positions, trusted=True)
    if "day_of_year" in roles:
        rest = [position for position in positions if position not in roles.values()]
        roles |= zip([role for role in _OF_DAY if role not in roles], rest, strict=False)
    elif len(positions) >= 3 and len(roles) < len(positions):
        date = ["date"] if table.holds(positions[0], is_stamp) else ["year", "month", "day"]
        roles = dict(zip([*date, *_OF_DAY], positions, strict=False))
    elif len(positions) == 2 and list(roles.values()) == positions[:1]:
        roles["hour"] = positions[1]
    if not roles:
        cells = table.examples(positions[0]) or [""]
        raise InputError(because("time_column_not_dates", column=names[0], cell=cells[0]))
    return roles


def _roles(table: TableHead, positions: list[int], *, trusted: bool) -> dict[str, int]:
    zones = [position for position in positions if _holds_zones(table, position)]
    roles = _stamp_roles(table, [p for p in positions if p not in zones], trusted=trusted)
    if roles.keys() <= {"year", "month", "day"}:
        by_values = _parts_by_values(table, positions)
        roles = by_values if by_values.items() >= roles.items() else roles
    return roles | {"zone": zones[0]} if roles and zones else roles


def _holds_zones(table: TableHead, position: int) -> bool:
    """Such as "EST" or "UTC+3". A bare number or a region's name may only describe the site."""
    if not re.fullmatch(r"tz( cd)?|(time ?)?zone|fuseau|fuso", words_of(table.names[position])):
        return False
    cells = set(table.examples(position))
    return bool(cells) and all(c[0].isalpha() and find_offset_s(c) is not None for c in cells)


def _stamp_roles(table: TableHead, positions: list[int], *, trusted: bool) -> dict[str, int]:
    dated = [p for p in positions if _holds_dates(table, p, trusted)]
    dated = [p for p in dated if len(dated) == 1 or not _holds(table, p, DAY_ZERO)]
    # A column named as a time comes before others, and one with its zone before one without.
    if len(dated) > 1:
        dated.sort(key=lambda p: (not _is_named(table, p), not _has_zone(table, p)))
    if stamped := [p for p in dated if _has_clock(table, p)]:
        return {"date": stamped[0]}
    parts = _parts(table, [p for p in positions if p not in dated])
    of_day = {role: parts[role] for role in _OF_DAY if role in parts}
    if "hour" not in of_day:
        clocks = [p for p in positions if p not in dated and _holds_clocks(table, p)]
        of_day = {"hour": clocks[0]} if clocks else {}
    elif _holds_clocks(table, of_day["hour"]):
        of_day = {"hour": of_day["hour"]}
    if of_day and (halves := [p for p in positions if _holds(table, p, r"(?i)[ap]\.?m\.?$")]):
        of_day["half"] = halves[0]
    if dated:
        return {"date": dated[0]} | of_day
    for needed in ("year month day", "year day_of_year", "month day", "year month"):
        if all(role in parts for role in needed.split()):
            date = {role: parts[role] for role in needed.split()}
            return date | of_day if "day" in needed else date
    if "year" in parts and "day" in parts:
        return {"year": parts["year"], "day_of_year": parts["day"]} | of_day
    # The twelve months of no year are a typical one.
    for p in positions if len(table.sample) <= 13 else ():
        is_month = p == parts.get("month") or table.holds(p, dates.month_number, 0.9)
        if is_month and len(set(table.examples(p))) >= 12:
            return {"month": p}
    # With no date beside it, a column called "time" holds more than the time of day.
    alone = parts.get("hour")
    if alone is not None and (_holds(table, alone, f"{_YEAR_AND_MONTH}|{_SPREADSHEET_DAY}", 0.8)):
        return {"date": alone}
    return {}


def _parts(table: TableHead, positions: list[int]) -> dict[str, int]:
    """Each column takes its first free role, so that of two called MM the second is minutes."""
    initials = "".join(name if len(name) == 1 else "." for name in table.folded_names)
    parts: dict[str, int] = {}
    if (first := initials.find("ymd")) >= 0 and {first, first + 1, first + 2} <= set(positions):
        parts = {"year": first, "month": first + 1, "day": first + 2}
    for position in positions:
        words = words_of(table.names[position]).removeprefix("local ").removeprefix("utc ")
        roles = [
            role for role, form in PART_NAMES.items() if re.fullmatch(f"(?:{form}){_ZONE}", words)
        ]
        if _is_hour_named_by_zone(table, position):
            roles = ["hour"]
        if words == "h" and not _holds(table, position, _HOUR_OF_DAY, 0.8):
            roles = []
        follows_hour = parts.get("hour") == position - 1
        if words in ("min", "mm") and not follows_hour:
            roles = [role for role in roles if role != "minute"]
        if free := [role for role in roles if role not in parts]:
            parts[free[-1 if follows_hour else 0]] = position
    return parts


def _is_hour_named_by_zone(table: TableHead, position: int) -> bool:
    """As "MST" after a day that has several rows. Elsewhere "LST" or "WET" may be measurements."""
    if not re.fullmatch(f"utc|gmt|lst|{_ABBREVIATED_ZONE}", folded(table.names[position])):
        return False
    days = map(table.examples, table.named(f"date|{PART_NAMES['day']}|{PART_NAMES['day_of_year']}"))
    is_clock = _holds(table, position, r"\d\d?(:?[0-5]\d)*([.,]0+)?$", 0.8)
    return is_clock and any(2 * len(set(cells)) <= len(cells) for cells in days)


def _is_named(table: TableHead, position: int) -> bool:
    return _TIME_WORDS.search(words_of(table.names[position])) is not None


def _holds(table: TableHead, position: int, pattern: str, share: float = 0.99) -> bool:
    return table.holds(position, re.compile(pattern).match, share)


def _holds_dates(table: TableHead, position: int, trusted: bool) -> bool:
    cells = table.examples(position)[:40]
    is_numeric = _holds(table, position, r"[-+\d]\d*[.,]?\d*$", 0.5)
    if is_numeric and not (trusted or _is_named(table, position)):
        varies = len(set(table.examples(position))) > 1
        return len(cells[0]) in (8, 10, 12, 14) and all(map(is_stamp, cells)) and varies
    # In "Jan-19, Jan-20" the numbers are days, and in "Jan-19, Feb-19" years.
    months = [m[1] for cell in cells if (m := re.fullmatch(dates.MONTH_AND_YEAR, folded(cell)))]
    if months and 2 * sum(a != b for a, b in pairwise(months)) < len(months):
        return False
    is_hour = re.fullmatch(PART_NAMES["hour"], folded(table.names[position]))
    if is_numeric and is_hour and max(map(len, cells)) <= 6:
        return False
    return table.holds(position, is_stamp) or table.holds(position, is_instant, 0.9)


def _clocks(table: TableHead, position: int) -> Iterator[tuple[int, int | None]]:
    clocks = (dates.parse_clock(split_stamp(cell)[1]) for cell in table.examples(position))
    return filter(None, clocks)


def _has_clock(table: TableHead, position: int) -> bool:
    if not table.holds(position, is_stamp):
        return any(len(cell) > 5 for cell in table.examples(position))
    return any(seconds for seconds, _ in _clocks(table, position))


def _has_zone(table: TableHead, position: int) -> bool:
    in_cells = any(offset is not None for _, offset in _clocks(table, position))
    return in_cells or offset_in(table.label(position)) is not None


def _holds_clocks(table: TableHead, position: int) -> bool:
    return table.holds(position, lambda c: re.match(r"\d\d?[:h]", c) and dates.parse_clock(c))


def offset_in(label: str) -> int | None:
    """The zone in a label such as "Time (UTC)", "Date/Time (GMT-05:00)" or "MST"."""
    zone = re.search(r"(?<![a-z])(utc|gmt|tu)(?![a-z]) ?([-+] ?[\d:]+)?", folded(label))
    if zone is not None:
        return find_offset_s(zone[2] or "Z")
    # In capitals, or at the end: "est", "eat" and "west" are words too.
    found = re.findall(r"(?<![A-Za-z])(?:[A-Z]{3,4}(?![A-Za-z])|[A-Za-z]{3,4}(?=\)?$))", label)
    words = map(str.lower, found)
    offsets = {ZONE_HOURS[word] * 3600 for word in words if word in ZONE_HOURS}
    return offsets.pop() if len(offsets) == 1 else None

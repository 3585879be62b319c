"""Dates and times of day as people spell them, one cell at a time."""

import re
from dataclasses import dataclass
from datetime import date, timedelta

from harmattan.formats.wording import folded
from harmattan.formats.zones import find_offset_s

DAY_S = 86_400
_EPOCH = date(1970, 1, 1).toordinal()
_MONTHS = (
    "jan(uar[yi]?|v|vier|eiro)?|ene(ro)?", "feb(ruar[yi]?|rero)?|fev(r|rier|ereiro)?",
    "mar(ch|s|co|zo?)?|mr[zt]|maart", "apr(il)?|avr(il)?|abr(il)?", "ma[iy]o?|mei",
    "jun(e|io?|ho)?|juin", "jul(y|io?|ho)?|juil(l|let)?", "aug(ust(us)?)?|aout?|ago(sto)?",
    "sept?(ember|i?embre)?|set(embro)?", "o[ck]t(ober|[ou]bre)?|out(ubro)?",
    "nov(ember|i?embre|embro)?", "de[cz](ember|embre|embro)?|dic(iembre)?",
)  # fmt: skip
_MONTH = re.compile("|".join(f"(?P<m{n}>{form})" for n, form in enumerate(_MONTHS, 1)))
MONTH_AND_YEAR = r"([a-z]{3,9})\.?[-/]([0-9]{2})"
"""How a spreadsheet shows a month, as in "Jan-19"."""
_ISO_DATE = re.compile("([0-9]{4})-([0-9]{2})-([0-9]{2})")
_FILLER = re.compile(
    r"st|nd|rd|th|er|de|of|t|a[st]?|feira|(mon|tue|wed|thu|fri|sat|sun|lun|mar|mer|jeu|ven|sam|dim"
    r"|seg|ter|qua|qui|sex|sab|dom)[a-z]*"
)
_CLOCK = re.compile(
    r"[t_,:\s-]*(?P<hour>\d{1,2})(?:[:h.]?(?P<minute>\d\d)(?:[:m.]?(?P<second>\d\d(?:[.,]\d+)?))?|h)?"
    r"\s*(?:(?P<half>[ap])(?:\.? ?m\.?|$))?\s*(?P<zone>[a-z]{0,5}\s*(?:[-+][\d:]+)?)(?:\s*[(\[].*)?"
)


@dataclass(frozen=True)
class WrittenDate:
    """A date's numbers. With `either_order`, the month and day may be the other way round."""

    year: int
    month: int
    day: int
    either_order: bool = False
    short_year: bool = False

    def days(self, day_first: bool = False) -> int | None:
        if self.either_order and day_first:
            return days_since_1970(self.year, self.day, self.month)
        return days_since_1970(self.year, self.month, self.day)

    def days_if_year_first(self) -> int | None:
        return days_since_1970(full_year(self.month), self.day, self.year % 100)


def days_since_1970(year: int, month: int, day: int) -> int | None:
    try:
        return date(year, month, day).toordinal() - _EPOCH if 1700 <= year <= 2300 else None
    except (ValueError, OverflowError):
        return None


def full_year(year: int) -> int:
    return year if year >= 100 else year + (2000 if year <= last_short_year() else 1900)


def last_short_year() -> int:
    """A year of two digits is never later than next year."""
    return date.today().year % 100 + 1


def month_number(word: str) -> int | None:
    match = _MONTH.fullmatch(folded(word).rstrip("."))
    return None if match is None else int(str(match.lastgroup)[1:])


def parse_date(cell: str) -> WrittenDate | None:
    if iso := _ISO_DATE.fullmatch(cell):
        return WrittenDate(int(iso[1]), int(iso[2]), int(iso[3]))
    text = folded(cell[:60]).lstrip("'")
    if compact := re.fullmatch(r"([0-9]{4})([0-9]{2})([0-9]{2})?", text):
        return WrittenDate(int(compact[1]), int(compact[2]), int(compact[3] or 1))
    if ordinal := re.fullmatch(r"((?:19|20)[0-9]{2})-?([0-3][0-9]{2})", text):
        day = date(int(ordinal[1]), 1, 1) + timedelta(int(ordinal[2]) - 1)
        return WrittenDate(day.year, day.month, day.day) if day.year == int(ordinal[1]) else None
    if (short := re.fullmatch(MONTH_AND_YEAR, text)) and (month := month_number(short[1])):
        return WrittenDate(full_year(int(short[2])), month, 1)
    digits, words = re.findall(r"[0-9]+", text), re.findall(r"[a-z]+", text)
    months = [month for word in words if (month := month_number(word))]
    if ":" in text or not all(month_number(word) or _FILLER.fullmatch(word) for word in words):
        return None
    sizes, values = [len(part) for part in digits], [int(part) for part in digits]
    if months:
        return _with_month_name(months[-1], sizes, values)
    match sizes:
        case [4, 1 | 2, 1 | 2]:
            return WrittenDate(values[0], values[1], values[2])
        case [1 | 2, 1 | 2, 2 | 4]:
            return WrittenDate(full_year(values[2]), values[0], values[1], True, sizes[2] == 2)
        case [4, 2] if "." not in text and "," not in text:
            return WrittenDate(values[0], values[1], 1)
        case [1 | 2, 4] if "." not in text and "," not in text:
            return WrittenDate(values[1], values[0], 1)
    return None


def _with_month_name(month: int, sizes: list[int], values: list[int]) -> WrittenDate | None:
    match sizes:
        case [1 | 2, 2 | 4]:
            return WrittenDate(full_year(values[1]), month, values[0])
        case [4, 1 | 2]:
            return WrittenDate(values[0], month, values[1])
        case [4]:
            return WrittenDate(values[0], month, 1)
    return None


def parse_clock(cell: str) -> tuple[int, int | None] | None:
    """Seconds since midnight, up to 24:00, and the offset from UTC if the cell gives one."""
    text = folded(cell[:60])
    if not text:
        return 0, None
    if not (match := _CLOCK.fullmatch(text)):
        return (0, 0) if text == "z" else None
    hour, minute = int(match["hour"]), int(match["minute"] or 0)
    second = round(float((match["second"] or "0").replace(",", ".")))
    if match["half"] and hour <= 12:
        hour = hour % 12 + (12 if match["half"] == "p" else 0)
    seconds = hour * 3600 + minute * 60 + second
    if minute > 59 or second > 60 or seconds > DAY_S:
        return None
    return seconds, find_offset_s(match["zone"])

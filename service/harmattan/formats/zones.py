"""Time zones, as users and files write them."""

import re
from datetime import UTC, timedelta, timezone, tzinfo
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from harmattan.errors import InputError
from harmattan.reasons import because

_OFFSET = re.compile(r"(?:UTC|GMT|UT|TU)?\s*([-+−]?)\s*(\d{1,2})(?::?([0-5]\d))?", re.IGNORECASE)
ZONE_HOURS = {
    "wat": 1, "cat": 2, "eat": 3, "sast": 2, "wet": 0, "west": 1, "cet": 1, "cest": 2, "eet": 2,
    "eest": 3, "mez": 1, "mesz": 2, "brt": -3, "est": -5, "edt": -4, "cdt": -5, "mst": -7,
    "mdt": -6, "pdt": -7, "hst": -10, "akst": -9, "akdt": -8, "aest": 10, "aedt": 11, "awst": 8,
    "nzst": 12, "nzdt": 13, "jst": 9, "kst": 9, "hkt": 8, "sgt": 8, "pkt": 5, "wib": 7, "wita": 8,
}  # fmt: skip
"""Abbreviations that name one zone. CST, PST and IST each name several."""
SETTLED_BY = {"PST": ("PDT", "-08:00"), "CST": ("CDT", "-06:00"), "BST": ("GMT", "+01:00")}
SETTLED_BY["IST"] = SETTLED_BY["BST"]
"""For such an abbreviation, the one of the other season that settles it, and then its offset."""
SHARED_NAMES = {
    "pst": ((-140, -110, -8), (60, 78, 5), (116, 127, 8)),
    "cst": ((-110, -85, -6), (73, 135, 8)),
    "ist": ((-11, -5, 1), (34, 36, 2), (68, 98, 5.5)),
    "bst": ((-9, 2, 1), (88, 93, 6)),
    "ast": ((-70, -52, -4), (34, 55, 3)),
}
"""Each zone that such an abbreviation names: its western and eastern longitudes, and its hours."""


def offset_at(abbreviation: str, longitude: float | None) -> int | None:
    """The seconds east of Greenwich of the zone that has this abbreviation at this longitude."""
    for west, east, hours in SHARED_NAMES.get(abbreviation.lower(), ()):
        if longitude is not None and west <= longitude <= east:
            return round(hours * 3600)
    return None


def find_offset_s(text: str) -> int | None:
    """The seconds east of Greenwich in "Z", "+01:00", "-0530", "UTC-5" or "CET"."""
    text = text.strip()
    if text.upper() in ("Z", "UTC", "GMT", "UT", "TU"):
        return 0
    if text.lower() in ZONE_HOURS:
        return ZONE_HOURS[text.lower()] * 3600
    match = _OFFSET.fullmatch(text)
    if match is None or int(match[2]) > 14:
        return None
    seconds = int(match[2]) * 3600 + int(match[3] or 0) * 60
    return -seconds if match[1] in ("-", "−") else seconds


def offset_text(minutes: int) -> str:
    return f"{'-' if minutes < 0 else '+'}{abs(minutes) // 60:02}:{abs(minutes) % 60:02}"


def fixed_zone(offset_s: int) -> tzinfo:
    return timezone(timedelta(seconds=offset_s)) if offset_s else UTC


def parse_zone(text: str) -> tzinfo:
    # An unescaped "+" reaches a query as a space, which is why an offset needs no sign.
    if (offset := find_offset_s(text)) is not None:
        return fixed_zone(offset)
    if name := _zone_names().get(text.strip().casefold().replace(" ", "+")):
        return ZoneInfo(name)
    raise InputError(because("unknown_zone", zone=text[:40]))


def zone_named_in(text: str) -> tzinfo | None:
    """The zone in text such as "valid(America/Chicago)"."""
    names = re.findall(
        r"\b(?:a[a-z]{3,9}|europe|indian|pacific)(?:/[a-z_-]+)+", text[:300].casefold()
    )
    return next((ZoneInfo(known) for name in names if (known := _zone_names().get(name))), None)


@cache
def _zone_names() -> dict[str, str]:
    return {name.casefold(): name for name in available_timezones() - {"localtime", "Factory"}}

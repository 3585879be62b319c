"""Time zones, as users and files write them."""

import re
from datetime import UTC, timedelta, timezone, tzinfo
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from harmattan.errors import InputError

_OFFSET = re.compile(r"(?:UTC|GMT|UT)?\s*([-+−]?)\s*(\d{1,2})(?::?([0-5]\d))?", re.IGNORECASE)


def find_offset_s(text: str) -> int | None:
    """The seconds east of Greenwich in "Z", "+01:00", "-0530" or "UTC-5"."""
    text = text.strip()
    if text.upper() in ("Z", "UTC", "GMT", "UT", "TU"):
        return 0
    match = _OFFSET.fullmatch(text)
    if match is None or int(match[2]) > 14:
        return None
    seconds = int(match[2]) * 3600 + int(match[3] or 0) * 60
    return -seconds if match[1] in ("-", "−") else seconds


def parse_zone(text: str) -> tzinfo:
    # An unescaped "+" reaches a query as a space, which is why an offset needs no sign.
    if (offset := find_offset_s(text)) is not None:
        return timezone(timedelta(seconds=offset)) if offset else UTC
    if name := _zone_names().get(text.strip().casefold().replace(" ", "+")):
        return ZoneInfo(name)
    raise InputError(
        f'"{text[:40]}" is not a time zone. Pass a name such as Africa/Dakar, or an offset such '
        "as -05:00."
    )


def zone_named_in(text: str) -> tzinfo | None:
    """The zone in text such as "valid(America/Chicago)"."""
    names = re.findall(
        r"\b(?:a[a-z]{3,9}|europe|indian|pacific)(?:/[a-z_-]+)+", text[:300].casefold()
    )
    return next((ZoneInfo(known) for name in names if (known := _zone_names().get(name))), None)


@cache
def _zone_names() -> dict[str, str]:
    return {name.casefold(): name for name in available_timezones() - {"localtime", "Factory"}}

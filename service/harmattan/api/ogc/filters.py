"""The parameters `limit`, `bbox` and `datetime`."""

import math
import re
from datetime import UTC, datetime
from typing import Annotated

from fastapi import Query

from harmattan.analyses.validation import clipped
from harmattan.errors import InputError
from harmattan.store.sites import Box, TimeSpan

BBOX_PARAMETER = {
    "name": "bbox",
    "in": "query",
    "description": "West, south, east, north, in degrees. West is greater than east across the "
    "antimeridian. Of six numbers, the third and sixth are heights, which rule no site out.",
    "style": "form",
    "explode": False,
    "schema": {"type": "array", "items": {"type": "number"}, "minItems": 4, "maxItems": 6},
}

MOST_ON_A_PAGE = 1000
PAGE_SIZE = 100

Limit = Annotated[
    int,
    Query(
        ge=1,
        json_schema_extra={"maximum": MOST_ON_A_PAGE},
        description="The most sites on one page. A number past the maximum is taken as that.",
    ),
]
Bbox = Annotated[list[str], Query(include_in_schema=False)]
"""A list, because some generated clients repeat the name instead of using commas."""
Datetime = Annotated[
    str | None,
    Query(
        description="An RFC 3339 time, or an interval such as `2020-01-01T00:00:00Z/..`, that "
        "a site's period must touch. A site without times always matches."
    ),
]

_RFC_3339 = re.compile(
    r"(\d{4}-\d\d-\d\d)(T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d))?", re.ASCII
)


def parse_box(text: str) -> Box:
    try:
        numbers = [float(part) for part in text.split(",")]
    except ValueError:
        numbers = []
    if len(numbers) not in (4, 6) or not all(map(math.isfinite, numbers)):
        raise InputError(
            f'bbox is "{clipped(text)}". Give west,south,east,north, such as -18,12,-11,17.'
        )
    lower, upper = numbers[: len(numbers) // 2], numbers[len(numbers) // 2 :]
    box = Box(lower[0], lower[1], upper[0], upper[1])
    if max(abs(box.west), abs(box.east)) > 180 or max(abs(box.south), abs(box.north)) > 90:
        raise InputError(
            "bbox lies off the globe. Give longitudes within ±180 and latitudes within ±90, "
            "longitude first."
        )
    if any(low > high for low, high in zip(lower[1:], upper[1:], strict=True)):
        raise InputError("bbox has its lower corner above its upper one. Give the lower first.")
    return box


def parse_period(text: str) -> TimeSpan:
    """An instant, or two with a slash between them, of which one may be ".." or empty.

    QGIS writes an open start as the year 0, which RFC 3339 allows and Python does not.
    """
    first, slash, last = text.partition("/")
    if not slash:
        return TimeSpan(_instant(text, "00:00:00"), _instant(text, "23:59:59"))
    start = None if first[:5] in ("", "..", "0000-") else _instant(first, "00:00:00")
    end = None if last in ("", "..") else _instant(last, "23:59:59")
    if {first, last} <= {"", ".."}:
        raise InputError("datetime is open at both ends. Give one of them, or leave it out.")
    if start is not None and end is not None and start > end:
        raise InputError("datetime ends before it starts. Give the earlier time first.")
    return TimeSpan(start, end)


def _instant(text: str, clock_of_date: str) -> datetime:
    """A date alone, which the standard does not ask for but users type, is that day in UTC."""
    # A plus sign that was not percent-encoded arrives as a space.
    found = _RFC_3339.fullmatch(text.upper().replace(" ", "+"))
    try:
        if found:
            clock = (found[2] or f"T{clock_of_date}Z").replace(":59:60", ":59:59")
            return datetime.fromisoformat(found[1] + clock).astimezone(UTC)
    except (ValueError, OverflowError):
        pass
    raise InputError(
        f'datetime holds "{clipped(text)}", which is not an RFC 3339 time. Write it as '
        "2020-06-01T00:00:00Z, or an interval as 2020-06-01T00:00:00Z/.."
    )

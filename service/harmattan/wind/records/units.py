"""Units of wind speed, and the ways people spell them."""

import re
from enum import StrEnum
from functools import lru_cache

from harmattan.errors import InputError
from harmattan.reasons import because


class Unit(StrEnum):
    """A unit of wind speed."""

    METRES_PER_SECOND = "m/s"
    KNOTS = "kt"
    KILOMETRES_PER_HOUR = "km/h"
    MILES_PER_HOUR = "mph"

    @property
    def factor(self) -> float:
        """One of this unit, in m/s."""
        return _FACTORS[self]


_FACTORS = {
    Unit.METRES_PER_SECOND: 1.0,
    Unit.KNOTS: 1852 / 3600,
    Unit.KILOMETRES_PER_HOUR: 1 / 3.6,
    Unit.MILES_PER_HOUR: 0.44704,
}

# Matched against the spelling in lower case with spaces and punctuation taken out.
_METRE = r"m([eè]t(er|re|ro)s?)?"
_PER = r"(p|per|par|por)?"
_HOUR = r"(h|hr|hour|heure|hora)(1|¹)?"
_IN_TENTHS = r"^(0?[.,]1|1/10|tenths?( of( an?)?)?|dixi[eè]mes? de|d[eé]cimos de|d(?=m\W*s))[ _*x]*"
TENTHS = "0.1"
_SPELLINGS = {
    Unit.METRES_PER_SECOND: rf"{_METRE}{_PER}(s|sec|seconde?|seg|segundo)(1|¹)?|мс",
    Unit.KNOTS: r"kts?|kns?|knts?|knots?|n(oe|œ)uds?|nds?|n[oó]s|nudos|knoten",
    Unit.KILOMETRES_PER_HOUR: rf"(k|km|(k|qu)il[oô]{_METRE}){_PER}{_HOUR}|km(u|jam|saat)|кмч",
    Unit.MILES_PER_HOUR: rf"mph|(mi|miles?|milhas){_PER}{_HOUR}",
}


def find_unit(spelling: str) -> Unit | None:
    """The unit that `spelling` names, such as "m s-1", "knots" or "miles/hour", if any."""
    return _unit_spelled(re.sub(r"[\W_]", "", spelling.casefold())[:40])


@lru_cache(maxsize=4096)
def _unit_spelled(bare: str) -> Unit | None:
    return next((unit for unit, form in _SPELLINGS.items() if re.fullmatch(form, bare)), None)


def split_tenths(spelling: str) -> tuple[str, bool]:
    """ "0.1 m/s" or "tenths of knots" as the unit's spelling, and whether it is in tenths."""
    text = spelling.strip().casefold()
    bare = re.sub(_IN_TENTHS, "", text)
    return bare, bare != text


def parse_unit(spelling: str) -> Unit:
    """Like `find_unit`, but an unknown spelling is an error."""
    unit = find_unit(spelling)
    if unit is None:
        raise InputError(because("unknown_unit", unit=spelling[:40]))
    return unit

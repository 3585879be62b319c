"""What a column holds."""

from dataclasses import dataclass, replace
from enum import Enum, auto

from harmattan.formats.contents import Basis

HINTED = 2
"""The rank of a column that only its unit, its height or a shorthand such as "V80" marks."""
ABBREVIATED = 3
"""The rank of a column whose few letters mean nothing unless its values bear them out."""
DOUBTFUL = 4
"""The rank of a column whose name has other words, which may make it another quantity."""
NEVER = 99
"""The rank of a column that is read only if the user names it."""


class Quantity(Enum):
    SPEED = auto()
    EASTWARD = auto()
    NORTHWARD = auto()
    DIRECTION = auto()
    UNIT = auto()
    TEMPERATURE = auto()
    PRESSURE = auto()
    HUMIDITY = auto()
    DEW_POINT = auto()
    STATION = auto()
    STATION_NAME = auto()
    LATITUDE = auto()
    LONGITUDE = auto()
    ELEVATION = auto()
    HEIGHT = auto()


@dataclass(frozen=True)
class Meaning:
    """What a column holds. `name` is a pattern for its whole name, in lower case.

    A cell's number is the first group of `part`, if given. It is compared with the `missing`
    codes, then divided by `divisor` to give `unit`. Of several columns of one quantity, only
    those of the lowest `rank` are candidates. A direction `towards` is where the wind goes.
    """

    name: str
    quantity: Quantity
    unit: str | None = None
    divisor: float = 1
    height_m: float | None = None
    missing: tuple[float, ...] = ()
    part: str | None = None
    rank: int = 0
    towards: bool = False

    def in_tenths(self) -> "Meaning":
        """Whole numbers have codes of their own for a gap."""
        return replace(self, divisor=10, missing=(*self.missing, -99, -999, -9999, 999, 9999))

    @property
    def basis(self) -> Basis:
        """Only a publisher's columns are known by a pattern for their `name`."""
        return "publisher" if self.name else "stated" if self.rank <= 1 else "guessed"


@dataclass(frozen=True)
class Column:
    """`is_gust` where only its values show that."""

    position: int
    meaning: Meaning
    is_gust: bool = False

    def but(self, *, rank: int) -> "Column":
        return replace(self, meaning=replace(self.meaning, rank=rank))

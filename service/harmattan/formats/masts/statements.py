"""What a user says that a column holds, and in which periods."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta

import numpy as np

from harmattan.errors import InputError
from harmattan.formats.clock import Instants
from harmattan.reasons import because
from harmattan.wind.arrays import Floats, Ints, Mask
from harmattan.wind.masts.channel import Instrument, Measure
from harmattan.wind.records.record import SITE_BOUNDS
from harmattan.wind.records.units import parse_unit

IGNORE = "ignore"
_QUANTITIES = [*(quantity.value for quantity in Measure), IGNORE]
_ENTRY = re.compile(rf"(.+), *({'|'.join(_QUANTITIES)}) *((?:,[^,]*)*)", re.IGNORECASE)
_KEYS = ("height_m", "boom", "unit", "instrument", "averaging_s")
OTHER_UNITS: dict[Measure | None, tuple[str, ...]] = {
    Measure.TEMPERATURE: ("C", "F", "K"),
    Measure.TURBULENCE: ("%",),
    Measure.PRESSURE: ("Pa", "hPa", "mbar", "kPa", "mmHg", "inHg", "atm"),
}


@dataclass(frozen=True)
class TimeSpan:
    """Both ends are included, and None is an open one. A time with no zone is a local one."""

    start: datetime | None = None
    end: datetime | None = None

    def holds(self, utc_s: Floats | Ints, clock_s: Floats | Ints) -> Mask:
        inside = np.ones(len(utc_s), bool)
        if self.start is not None:
            inside &= (utc_s if self.start.tzinfo else clock_s) >= _seconds(self.start)
        if self.end is not None:
            inside &= (utc_s if self.end.tzinfo else clock_s) <= _seconds(self.end)
        return inside


@dataclass(frozen=True)
class Turn:
    """The degrees to add to a vane's readings, at the times that lie in all of the `periods`."""

    degrees: float
    periods: tuple[TimeSpan, ...]


def turned(directions: Floats, turns: Sequence[Turn], instants: Instants | None) -> Floats:
    """Without times, only a vane that never moved can be turned."""
    if not turns:
        return directions
    by = np.zeros(len(directions))
    for turn in turns:
        if instants is not None:
            times = instants.seconds, instants.clock_s()
            by[np.all([period.holds(*times) for period in turn.periods], axis=0)] = turn.degrees
        elif len({each.degrees for each in turns}) == 1:
            by[:] = turn.degrees
    is_bearing = (by != 0) & (directions >= 0) & (directions <= 360)
    return np.where(is_bearing, (directions + by) % 360, directions)


def parse_exclusion(text: str) -> tuple[TimeSpan, str]:
    """From "START/END" or "START/END,COLUMN": the period, and the sensor unless it is of all."""
    span, _, column = text.partition(",")
    start, slash, end = span.partition("/")
    period = TimeSpan(_time(start, text), _time(end if slash else start, text, is_end=True))
    if period.start and period.end and _seconds(period.end) < _seconds(period.start):
        raise InputError(because("period_reversed", text=span))
    if period == TimeSpan() and not column.strip():
        raise InputError(because("excludes_everything", text=text))
    return period, column.strip()


def _time(text: str, whole: str, *, is_end: bool = False) -> datetime | None:
    """A date alone stands for the whole of its day."""
    if (text := text.strip()) in ("", ".."):
        return None
    try:
        # An unescaped "+" reaches a query as a space.
        time = datetime.fromisoformat(re.sub(r"(?<=:\d\d) (?=\d\d(:?\d\d)?$)", "+", text))
        return time + timedelta(hours=24, seconds=-1) if is_end and len(text) <= 10 else time
    except (ValueError, OverflowError):
        raise InputError(because("not_a_period", text=whole)) from None


def _seconds(time: datetime) -> float:
    return time.replace(tzinfo=time.tzinfo or UTC).timestamp()


@dataclass(frozen=True)
class Statement:
    """A `quantity` of None says to ignore the column. It holds only in its `periods`, if any."""

    column: str
    quantity: Measure | None
    height_m: float | None = None
    boom: str | None = None
    unit: str | None = None
    instrument: Instrument | None = None
    averaging_s: int | None = None
    divisor: float | None = None
    periods: tuple[TimeSpan, ...] = ()
    turns: tuple[Turn, ...] = ()


def parse_channel(text: str) -> Statement:
    """From "COLUMN,QUANTITY,HEIGHT,BOOM", of which the last two are optional, and "key=value"s."""
    if (match := _ENTRY.fullmatch(text.strip())) is None:
        raise InputError(because("not_a_channel", text=text, quantities=", ".join(_QUANTITIES)))
    quantity = None if match[2].lower() == IGNORE else Measure(match[2].lower())
    statement = Statement(match[1].strip(), quantity)
    for number, part in enumerate(match[3].split(",")[1:]):
        key, equals, value = (piece.strip() for piece in part.rpartition("="))
        if not equals and number < 2:
            key = _KEYS[number]
        try:
            statement = _with(statement, key, value) if value else statement
        except ValueError:
            raise InputError(
                because(
                    "channel_unreadable", text=text, part=part, instruments="|".join(Instrument)
                )
            ) from None
    return statement


def _with(statement: Statement, key: str, value: str) -> Statement:
    others = OTHER_UNITS.get(statement.quantity, ())
    match key:
        case "height_m" if 0 < float(value.removesuffix("m")) <= SITE_BOUNDS["height_m"][1]:
            return replace(statement, height_m=float(value.removesuffix("m")))
        case "boom":
            return replace(statement, boom=value)
        case "unit" if value.lower() in (units := {u.lower(): u for u in others}):
            return replace(statement, unit=units[value.lower()])
        case "unit" if str(statement.quantity).startswith(("speed", "highest")):
            return replace(statement, unit=parse_unit(value).value)
        case "instrument":
            return replace(statement, instrument=Instrument(value.lower()))
        case "averaging_s" if 0 < int(value) <= 86_400:
            return replace(statement, averaging_s=int(value))
    raise ValueError(key)

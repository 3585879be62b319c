"""Warnings on a record that is not rounded in one even way throughout."""

from harmattan.wind.grid import Grid
from harmattan.wind.notice import Notice
from harmattan.wind.record import Record
from harmattan.wind.resolution import detect_resolution
from harmattan.wind.table import FrequencyTable

_STRETCH = 500
_PLAIN_FIVES = 1.3


def rounding_notices(record: Record, grid: Grid) -> list[Notice]:
    notices = _changing_resolution(record)
    if grid.even_preference > 1:
        message = (
            f"Even multiples of the reporting step, {grid.resolution:.2g} m/s, are "
            f"{grid.even_preference:.1f} times as common as odd ones. The steps are taken in "
            "pairs, so that this is not mistaken for a feature of the wind."
        )
        notices.append(Notice("even_steps_preferred", message))
    if grid.fives_preference > _PLAIN_FIVES:
        message = (
            f"Every fifth reporting step is {grid.fives_preference:.1f} times as common as its "
            "neighbours, as where an observer rounds to 5, 10 and 15. A mixture may follow those "
            "peaks, so its components need not be kinds of wind."
        )
        notices.append(Notice("fives_preferred", message))
    return notices


def _changing_resolution(record: Record) -> list[Notice]:
    if record.times is None or len(record) < 2 * _STRETCH:
        return []
    ends = [
        FrequencyTable.of(record.speeds[part]) for part in (slice(_STRETCH), slice(-_STRETCH, None))
    ]
    # A stretch of calms or of a stuck sensor shows no step.
    if min(end.distinct[0] for end in ends) < 5:
        return []
    first, last = (detect_resolution(end) or 0.0 for end in ends)
    if first == last or max(first, last) < 0.2:
        return []
    early, late = (f"in steps of {s:.2g} m/s" if s else "unrounded" for s in (first, last))
    message = (
        f"The first readings are {early} and the last {late}. The fits take one step for the whole "
        "record, which can shift their power by a few per cent and add components to a mixture. "
        "The instrument may have changed too, so compare the periods."
    )
    return [Notice("changing_resolution", message)]

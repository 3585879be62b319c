"""From the rows of a file to a record. Every row is kept or counted under a reason."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from harmattan.errors import InputError
from harmattan.formats.clock import Instants
from harmattan.formats.contents import Reason
from harmattan.formats.wording import NoReadingsError
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, Ints, Mask
from harmattan.wind.records.record import MAX_SPEED, Record
from harmattan.wind.records.units import Unit

_MISSING_CODES = [
    sign * code
    for sign in (1, -1)
    for code in (99.99, 999, 999.9, 999.99, 9999, 9999.9, 99999, 7999, 6999, 32767, 32768)
] + [-99, -99.9, -9, -9.9, -88.8, -888, -8888, -9900, -1000]
_CODES_IN_RANGE = {
    99: (75, 98),
    99.9: (75, 98),
    199.9: (150, 199),
    254: (190, 253),
    255: (190, 253),
}
"""Codes that could be speeds in km/h or knots, each with the speeds that would bear it out."""
_WARNED_OF = (
    Reason.MALFORMED,
    Reason.OTHER_TABLE,
    Reason.NOT_A_NUMBER,
    Reason.OUT_OF_RANGE,
    Reason.BAD_TIME,
)


@dataclass
class Rows:
    """One station's rows, in the file's order. `show` gives a row's line, cell and column.

    A `provisional` row gives way to any other with its time, even to one without a speed. `clean`
    sets `kept` to the rows of the record.
    """

    speeds: Floats
    unit: Unit
    show: Callable[[int, Reason], dict[str, Any]]
    instants: Instants | None = None
    directions: Floats | None = None
    temperatures_k: Floats | None = None
    pressures_pa: Floats | None = None
    humidities: Floats | None = None
    stated_step_s: int | None = None
    provisional: Mask | None = None
    kept: Ints | slice = field(init=False)
    rejected: dict[Reason, Mask] = field(default_factory=dict)

    def reject(self, reason: Reason, rows: Mask) -> None:
        self.rejected[reason] = self.rejected[reason] | rows if reason in self.rejected else rows


def clean(rows: Rows) -> tuple[Record, Counter[Reason], list[ResultWarning]]:
    is_unreadable = rows.rejected.get(Reason.NOT_A_NUMBER, np.False_)
    rows.reject(Reason.MISSING, is_missing(rows.speeds) & ~is_unreadable)
    speeds = rows.speeds * rows.unit.factor + 0.0  # Adding zero turns -0 into 0.
    rows.reject(Reason.OUT_OF_RANGE, (speeds < 0) | (speeds > MAX_SPEED))
    if rows.instants is not None:
        rows.reject(Reason.BAD_TIME, np.isnan(rows.instants.seconds))
        if rows.provisional is not None:
            seconds = rows.instants.seconds
            is_revised = np.isin(seconds, seconds[~rows.provisional])
            rows.reject(Reason.REPEATED_TIME, rows.provisional & is_revised)

    keep = np.ones(len(speeds), bool)
    dropped: Counter[Reason] = Counter()
    warnings = []
    for reason in Reason:
        if reason in rows.rejected and (newly := rows.rejected[reason] & keep).any():
            dropped[reason] = int(newly.sum())
            keep &= ~newly
            if reason in _WARNED_OF:
                warnings.append(_left_out(rows, reason, newly))
    _check_enough(int(keep.sum()), dropped, warnings)

    order: Ints | slice = slice(None) if keep.all() else np.flatnonzero(keep)
    if rows.instants is not None and np.any(np.diff(rows.instants.seconds[order]) <= 0):
        order, repeated = _in_time_order(rows, rows.instants.seconds, np.flatnonzero(keep))
        dropped[Reason.REPEATED_TIME] += int(keep.sum()) - len(order)
        warnings += repeated
    rows.kept = order
    return _record(rows, speeds, order), +dropped, warnings


def is_missing(speeds: Floats) -> Mask:
    """99 or 255 is a real speed in km/h or knots only if the record has other speeds near it."""
    missing = np.isnan(speeds)
    extreme = np.flatnonzero((speeds < 0) | (speeds > 75))
    values = speeds[extreme]
    lone = [
        code
        for code, (low, high) in _CODES_IN_RANGE.items()
        if not np.any((values > low) & (values < high) & ~np.isin(values, list(_CODES_IN_RANGE)))
    ]
    missing[extreme] = np.isin(values, _MISSING_CODES + lone)
    return missing


def _left_out(rows: Rows, reason: Reason, where: Mask) -> ResultWarning:
    return warn(reason.value, count=where.sum(), **rows.show(int(where.argmax()), reason))


def _check_enough(kept: int, dropped: Counter[Reason], warnings: list[ResultWarning]) -> None:
    """Where most rows cannot be read, the few that can are likely to be misread."""
    told = {warning.code: warning.values for warning in warnings}
    if dropped[Reason.MALFORMED] > kept / 4:
        raise InputError(because("rows_malformed", **told[Reason.MALFORMED]))
    if dropped[Reason.BAD_TIME] > kept:
        raise InputError(because("times_unreadable", **told[Reason.BAD_TIME]))
    if kept == 0:
        counts = ", ".join(f"{count:,} {reason.value}" for reason, count in dropped.items())
        notes = " ".join(warning.message for warning in warnings)
        first = warnings[0].values if warnings else {}
        lost = {"counts": counts, "dropped": +dropped} if dropped else {}
        raise NoReadingsError(because("no_valid_speed", notes=notes or None, **lost, **first))


def _in_time_order(rows: Rows, seconds: Floats, kept: Ints) -> tuple[Ints, list[ResultWarning]]:
    """Of the rows with one time, the first in the file is kept."""
    order = kept[np.argsort(seconds[kept], kind="stable")]
    is_repeat = np.concatenate([[False], np.diff(seconds[order]) == 0])
    differs = is_repeat & np.concatenate([[False], np.diff(rows.speeds[order]) != 0])
    if not differs.any():
        return order[~is_repeat], []
    first = rows.show(int(order[differs].min()), Reason.REPEATED_TIME)
    values = {"count": differs.sum(), "rows": len(order), **first}
    if differs.sum() > max(len(order) / 4, 3):
        raise InputError(because("times_repeat", **values))
    return order[~is_repeat], [warn("repeated_time", **values)]


def _record(rows: Rows, speeds: Floats, order: Ints | slice) -> Record:
    def known(values: Floats | None) -> Floats | None:
        return None if values is None or np.isnan(kept := values[order]).all() else kept

    directions = rows.directions
    if directions is not None:
        has_direction = (directions >= 0) & (directions <= 360) & (speeds > 0)
        directions = np.where(has_direction, directions, np.nan)
        directions[directions == 360] = 0
    times = rows.instants
    return Record(
        speeds=speeds[order],
        times=None if times is None else times.seconds[order].astype(np.int64).view("M8[s]"),
        utc_offsets_s=None if times is None or times.offsets_s is None else times.offsets_s[order],
        directions=known(directions),
        temperatures_k=known(rows.temperatures_k),
        pressures_pa=known(rows.pressures_pa),
        humidities=known(rows.humidities),
        stated_step_s=rows.stated_step_s,
        typical_year=times is not None and times.typical_year,
    )

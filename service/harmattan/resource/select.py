"""Select: the readings that an analysis uses, and the weight of each."""

from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import cached_property

import numpy as np

from harmattan.errors import InputError
from harmattan.reasons import because
from harmattan.resource.correct import Correction, Reference, correct
from harmattan.wind.arrays import Mask, Times
from harmattan.wind.distribution.frequency_table import SLACK
from harmattan.wind.records import calendar
from harmattan.wind.records.record import MAX_SPEED, Record
from harmattan.wind.records.weights import time_weights
from harmattan.wind.records.years import CalendarYears, calendar_years


@dataclass(frozen=True)
class Criteria:
    """Both ends are included, and one without a zone is on the record's own clock."""

    start: datetime | None = None
    end: datetime | None = None
    months: list[int] | None = None
    time_step_s: int | None = None
    max_speed: float = MAX_SPEED
    weighted_by_time: bool = True
    reference: Reference | None = None


@dataclass(frozen=True)
class Selection:
    """`period` is the record from start to end, and `timed` its chosen months; both are weighted by
    time. `used` is what the analysis works on: `timed` under the weighting that was asked for, and
    corrected if there is a reference."""

    period: Record
    timed: Record
    used: Record
    months: list[int] | None = None
    too_fast: int = 0
    correction: Correction | None = None

    @property
    def applied(self) -> Correction | None:
        """The correction, unless it was withheld."""
        return self.correction if self.correction and self.correction.applied else None

    @property
    def predicted(self) -> bool:
        """Whether `used` lies on the reference's hours, and not on the measured ones."""
        return self.applied is not None and (self.applied.predicted or self.months is not None)

    @property
    def dated(self) -> Record:
        """The same wind as `used`, with every month its own.

        Readings that were reweighted to stand for the long term no longer describe their months.
        """
        return self.applied.calendar if self.applied and self.months is None else self.used

    @cached_property
    def years(self) -> CalendarYears | None:
        """As measured."""
        return calendar_years(self.timed, self.months)


def select(
    record: Record, criteria: Criteria | None = None, dropped: dict[str, int] | None = None
) -> Selection:
    """`dropped` are the readings that were left out before, to explain an empty record."""
    criteria = criteria or Criteria()
    if criteria.time_step_s is not None:
        _clock(record, "time_step_s")
        record = replace(record, stated_step_s=criteria.time_step_s)
    if criteria.start is not None or criteria.end is not None:
        record = record.select(_in_period(record, criteria.start, criteria.end))
    if too_fast := int(np.count_nonzero(record.speeds > criteria.max_speed + SLACK)):
        dropped = (dropped or {}) | {"above_max_speed": too_fast}
        record = record.select(record.speeds <= criteria.max_speed + SLACK)
    if not len(record):
        raise InputError(because("no_reading_left", dropped=dropped or {}))

    period, months = record.weighted(time_weights(record)), criteria.months
    used = period if criteria.weighted_by_time else period.weighted(None)
    correction = None if criteria.reference is None else correct(used, criteria.reference)
    if correction is not None:
        used = correction.record if months is None else correction.calendar
    if months is None:
        return Selection(period, period, used, None, too_fast, correction)
    used = _in_months(used, months)
    # A reference can stand in for months that were never measured.
    measured = np.isin(calendar.months(_clock(period, "months")), months)
    timed = period.select(measured) if measured.any() else period
    return Selection(period, timed, used, months, too_fast, correction)


def _in_months(record: Record, months: list[int]) -> Record:
    present = calendar.months(_clock(record, "months"))
    if not (chosen := np.isin(present, months)).any():
        raise InputError(because("no_reading_in_months", months=months, present=np.unique(present)))
    return record.select(chosen)


def _clock(record: Record, option: str) -> Times:
    if (clock := record.clock_times()) is None:
        raise InputError(because("months_without_times", option=option))
    return clock


def _in_period(record: Record, start: datetime | None, end: datetime | None) -> Mask:
    times, clock = record.times, record.clock_times()
    if times is None or clock is None:
        raise InputError(because("period_without_times"))
    inside = np.ones(len(record), bool)
    for bound, keeps in ((start, np.greater_equal), (end, np.less_equal)):
        if bound is not None:
            naive = bound if bound.tzinfo is None else bound.astimezone(UTC).replace(tzinfo=None)
            inside &= keeps(clock if bound.tzinfo is None else times, np.datetime64(naive, "s"))
    if not inside.any():
        raise InputError(because("no_reading_in_period", first=str(clock[0]), last=str(clock[-1])))
    return inside

"""A measured record beside its reference: the hours that they share, and the long term."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from harmattan.wind.arrays import Floats, Ints, Mask, Times
from harmattan.wind.long_term.hours import (
    DAY,
    YEAR,
    Hourly,
    Windows,
    averaging_hours,
    hour_of_each,
)
from harmattan.wind.records.calendar import fair_weights
from harmattan.wind.records.record import Record

WHOLE_YEAR = 0.9
"""A year with less than this share of its hours may miss a season."""
_FEWEST_YEARS = 2.9
_SYNOPTIC_GAP = 3
"""Hours. A longer silence each day is taken for a station that is shut."""
_RARELY_REPORTED = 0.1
"""An hour of the day with under this share of the best one's reports is taken as not measured."""


@dataclass(frozen=True)
class Pairing:
    """`slots` are the hours with a reading, and `slot_of` is each reading's place among them.

    A slot counts for the weight of its readings, so a partly covered hour counts in part.
    `in_period` marks the hours of the reference that make up the long term.
    """

    record: Record
    reference: Hourly
    slots: Ints
    slot_of: Ints
    in_period: Mask

    @classmethod
    def of(cls, record: Record, reference: Record, start: float, end: float) -> Self:
        """`start` and `end` bound the long term, in hours since 1970, both included."""
        hourly = Hourly.of(reference).averaged_over(averaging_hours(record))
        slots, slot_of = np.unique(hour_of_each(record), return_inverse=True)
        in_period = (hourly.hours >= start) & (hourly.hours <= end)
        return cls(record, hourly, slots, slot_of, in_period)

    @cached_property
    def weights(self) -> Floats:
        """Of each reading, before any correction."""
        return self.record.weights_or_ones

    @cached_property
    def slot_weights(self) -> Floats:
        return np.asarray(np.bincount(self.slot_of, self.weights), np.float64)

    def slot_means(self, values: Floats) -> Floats:
        """The mean in each slot of a figure that every reading has."""
        sums = np.bincount(self.slot_of, self.weights * values)
        return np.asarray(sums / np.where(self.slot_weights > 0, self.slot_weights, 1))

    @cached_property
    def slot_rows(self) -> Ints:
        """Where each slot lies in the reference, or -1."""
        return self.reference.rows_at(self.slots)

    @cached_property
    def shared(self) -> Mask:
        """The slots for which the reference has a speed."""
        return (self.slot_rows >= 0) & (self.slot_weights > 0)

    @cached_property
    def shared_rows(self) -> Ints:
        """Where the shared slots lie in the reference."""
        return self.slot_rows[self.shared]

    @cached_property
    def prior(self) -> Floats:
        """The share that each shared slot has of them all, before any correction."""
        weights = self.slot_weights[self.shared]
        return np.asarray(weights / weights.sum())

    @cached_property
    def reported_hours(self) -> Mask:
        """Which of the 24 hours are measured. An airport that shuts at night has no nights."""
        reports = np.bincount(self.slots % DAY, minlength=DAY)
        if self.hours_per_slot > 1:
            # Summer time moves the start of a day, but there is still one a day.
            return np.asarray(np.arange(DAY) == reports.argmax())
        return np.asarray(reports >= _RARELY_REPORTED * reports.max())

    @cached_property
    def long_term_rows(self) -> Ints:
        """The hours of the reference that the correction answers for."""
        return np.flatnonzero(self.in_period & self.reported_hours[self.reference.hours % DAY])

    @cached_property
    def long_term_times(self) -> Times:
        return self.reference.times(self.long_term_rows)

    @cached_property
    def long_term_weights(self) -> Floats:
        """Of those hours, with a mean of 1. A season that the reference has once more than the
        others counts no more for it, and nights of three-hourly reports count no less."""
        reported, stands_for = np.flatnonzero(self.reported_hours), np.zeros(DAY)
        gaps = np.diff(reported, append=reported[0] + DAY)
        gaps[gaps > _SYNOPTIC_GAP] = gaps.min()
        stands_for[reported] = gaps + np.roll(gaps, 1)
        hours = self.reference.hours[self.long_term_rows]
        return fair_weights(self.long_term_times, stands_for[hours % DAY])

    @property
    def hours_per_slot(self) -> int:
        """1 for hourly means, 24 for daily ones."""
        return averaging_hours(self.record)

    @cached_property
    def long_term_slots(self) -> float:
        """The slots that a record like this one would fill in the long term."""
        return len(self.long_term_rows) / max(1, self.hours_per_slot / DAY)

    @cached_property
    def unshared_share(self) -> float:
        """The part of the long term that measured hours with no reference make up by themselves."""
        alone = np.count_nonzero(~self.shared)
        return float(alone / (alone + self.long_term_slots))

    @cached_property
    def unmeasured_share(self) -> float:
        """The part of the long term that has to be inferred."""
        measured = np.count_nonzero(self.in_period[self.shared_rows]) / self.long_term_slots
        return float(max(0, 1 - measured) * (1 - self.unshared_share))

    @property
    def years(self) -> float:
        """The length of the long term, without its gaps."""
        return float(np.count_nonzero(self.in_period) / YEAR)

    @cached_property
    def spread(self) -> float | None:
        """The relative standard deviation of the reference's means over any twelve months."""
        if (years := self.years) < _FEWEST_YEARS:
            return None
        hours = self.reference.hours[self.in_period]
        twelve = Windows.of(hours, hours[hours <= hours[-1] - YEAR][::DAY], YEAR)
        means = twelve.means(self.reference.speeds[self.in_period])
        means = means[twelve.counts >= WHOLE_YEAR * YEAR]
        if len(means) < 365 or not means.any():
            return None
        # Overlapping means stay nearer to their own mean than separate ones would.
        return float(means.std() / means.mean() * np.sqrt(years / (years - 4 / 3)))

    def block_of_shared(self, hours: int) -> Ints:
        """Numbers the shared slots by stretches of so many hours, or of the longer time step."""
        begins = self.reference.begins[self.shared_rows]
        if hours > self.reference.span:
            begins = (begins - begins[0]) // hours
        return np.cumsum(np.diff(begins, prepend=begins[0]) != 0)

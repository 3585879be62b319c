"""The mean wind of each calendar year."""

from dataclasses import dataclass

import numpy as np

from harmattan.wind.arrays import Floats, Ints, Mask, quietly
from harmattan.wind.records.calendar import MONTH_SHARES, monthly_sums
from harmattan.wind.records.coverage import monthly_coverage
from harmattan.wind.records.record import Record

_LEAST_COVERAGE = 0.5


@dataclass(frozen=True)
class CalendarYears:
    """One entry for each year that has readings. In a `complete` one, every month has readings
    and counts by its length, and half of the steps are covered."""

    years: Ints
    counts: Floats
    coverage: Floats
    complete: Mask
    means: Floats
    mean_cubes: Floats

    @property
    def comparable(self) -> Mask:
        """The complete years that had some wind."""
        return self.complete & (self.means > 0)


def calendar_years(record: Record, months: list[int] | None) -> CalendarYears | None:
    """`months` are those that the record was cut down to. None where it has no true years."""
    clock, line = record.clock_times(), record.timeline
    if clock is None or line is None or record.typical_year:
        return None
    weights = record.weights_or_ones
    run = weights * record.speeds
    filled, sums = monthly_sums(clock, weights, run, run * record.speeds**2)
    span, counts, covered = monthly_coverage(record, line)
    first = span[0].astype("datetime64[Y]")
    tables = np.zeros((5, (span[-1].astype("datetime64[Y]") - first).astype(int) + 1, 12))
    for table, when, values in zip(
        tables, [filled] * 3 + [span] * 2, [*sums, counts, covered], strict=True
    ):
        table.flat[(when - first.astype("datetime64[M]")).astype(np.int64)] = values
    used = np.arange(12) if months is None else np.array(months) - 1
    rows = np.flatnonzero(tables[0][:, used].any(axis=1))
    time, speeds, cubes, counts_by_month, coverage_by_month = tables[:, rows][:, :, used]
    shares = MONTH_SHARES[used] / MONTH_SHARES[used].sum()
    coverage = coverage_by_month @ shares
    complete = time.all(axis=1) & (coverage >= _LEAST_COVERAGE)
    with quietly():
        mean, mean_cube = (
            np.where(complete, values / time @ shares, values.sum(axis=1) / time.sum(axis=1))
            for values in (speeds, cubes)
        )
    years = 1970 + first.astype(int) + rows
    return CalendarYears(years, counts_by_month.sum(axis=1), coverage, complete, mean, mean_cube)

"""What a result says of its long-term correction. Speeds are in m/s, power densities in W/m²."""

from datetime import datetime

from pydantic import Field

from harmattan.analyses.schema import Figure, ResultModel


class LongTermFigures(ResultModel):
    mean: float
    power_density: float


class LongTermIntervals(ResultModel):
    """90 %, each [low, high]. They hold the error of the long term, and not the anemometer's."""

    mean: list[float] = Field(min_length=2, max_length=2)
    power_density: list[float] = Field(min_length=2, max_length=2)


class LongTermComparison(LongTermFigures):
    """What one method gives, whether or not it was applied."""

    method: str


class ReferenceYear(ResultModel):
    year: int
    mean: float
    coverage: float
    """The share of the year that the mean is of. Under 0.9 it may miss a season."""


class LongTermReference(ResultModel):
    """The reference, within the long term."""

    name: str | None = None
    credit: str | None = None
    """To be shown wherever these figures are."""
    height_m: float | None = None
    start: datetime
    end: datetime
    mean: float
    concurrent_mean: float
    """In the hours that it shares with the record. Above `mean`, those hours were windy."""
    yearly_means: list[ReferenceYear]
    interannual_pct: Figure = None
    """The standard deviation of the whole years' mean speeds. Null with fewer than five."""


class ConcurrentMeans(ResultModel):
    """The two records together, as at most 400 means over the hours that they share."""

    step_days: int
    """What each mean covers. Stretches with no shared hour are left out."""
    times: list[datetime]
    measured: list[float]
    reference: list[float]


class LongTerm(ResultModel):
    """The correction to the climate of a reference, at the height of the anemometer."""

    method: str
    applied: bool
    """False where correcting would do harm. A warning says why, and `corrected` is `measured`."""
    concurrent_hours: int
    """The hours that both records have."""
    effective_hours: int
    """As many evenly weighted hours would tell as much as the reweighted ones."""
    reference_years: float
    correlation: Figure = None
    """Pearson's r of daily means."""
    trust: Figure = None
    """From 0 to 1: how far reweighting corrected for a period that was windy or calm at the
    reference. The seasons are always corrected for. Null where reweighting was not used."""
    measured: LongTermFigures
    corrected: LongTermFigures
    intervals: LongTermIntervals
    comparison: list[LongTermComparison]
    measured_start: datetime
    measured_end: datetime
    reference: LongTermReference
    concurrent: ConcurrentMeans

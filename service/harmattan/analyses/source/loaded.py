"""A request's source once it is loaded: measured wind, or only figures that were made of it."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from harmattan.analyses.long_term.describe import describe_correction
from harmattan.analyses.long_term.result import LongTerm
from harmattan.analyses.source.digest import RecordFacts
from harmattan.analyses.source.summary import Summary, summarise_histogram, summarise_record
from harmattan.resource.correct import Correction
from harmattan.resource.select import Criteria, Selection, select
from harmattan.warnings import ResultWarning
from harmattan.wind.arrays import Floats
from harmattan.wind.distribution.moments import Moments, power_density
from harmattan.wind.distribution.sample import Sample
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Histogram, Record, Site


@dataclass(frozen=True)
class Measured:
    """Readings or a histogram, with the one-row `sample` that tabulates them.

    A histogram has no `facts` and no `selection`. Stored readings are opened by the first call
    of `selection`, which a plain fit never makes.
    """

    observations: Observations
    sample: Sample
    site: Site
    facts: RecordFacts | None = None
    selection: Callable[[], Selection] | None = None
    dropped: dict[str, int] = field(default_factory=dict)
    warnings: list[ResultWarning] = field(default_factory=list)
    long_term: Correction | None = None

    @property
    def name(self) -> str | None:
        return self.observations.name

    def long_term_result(self, air_density: float) -> LongTerm | None:
        return None if self.long_term is None else describe_correction(self.long_term, air_density)

    @property
    def wind(self) -> Record | Histogram:
        """What `sample` tabulates, with its weights."""
        return self.observations.wind if self.selection is None else self.selection().used

    def with_wind(self, record: Record) -> Self:
        """The same source for splitting other readings of the same speeds into groups."""
        assert self.selection is not None
        selection = replace(self.selection(), used=record, correction=None)
        return replace(self, selection=lambda: selection)

    def summary(self, air_density: float) -> Summary:
        if self.facts is not None:
            return summarise_record(self.sample, self.facts, air_density)
        histogram = self.wind
        assert isinstance(histogram, Histogram)
        return summarise_histogram(histogram, self.sample, air_density)


@dataclass(frozen=True)
class Published:
    """Moments alone. With `monthly_means`, they are the moments of those twelve numbers.

    `series` is the record of dated monthly means that they were taken from, if any. A calendar
    month that it lacks is in `absent_months`, and counts with the mean of the others.
    """

    moments: Moments
    site: Site
    skewness: float | None = None
    monthly_means: Floats | None = None
    series: Measured | None = None
    absent_months: tuple[int, ...] = ()

    @property
    def name(self) -> str | None:
        return None if self.series is None else self.series.name

    @property
    def warnings(self) -> list[ResultWarning]:
        return [] if self.series is None else self.series.warnings

    def summary(self, air_density: float) -> Summary:
        mean = float(self.moments.mean[0])
        if self.series is not None:
            whole = self.series.summary(air_density)
            # All else would describe the spread between months, and pass for that of the wind.
            known = {"count", "start", "end", "coverage", "month_weighted_mean"}
            return Summary(mean=mean, **whole.model_dump(include=known))
        if self.monthly_means is not None:
            return Summary(mean=mean)
        power = float(power_density(self.moments.mean_cube, air_density)[0])
        std = float(self.moments.std[0])
        return Summary(mean=mean, std=std, skewness=self.skewness, power_density=power)


def dated_by_month(means: Floats) -> Measured:
    """Twelve means as the readings of a nominal year, so that they can be grouped."""
    months = np.arange("2001-01", "2002-01", dtype="datetime64[M]").astype("datetime64[s]")
    selection = select(Record(means, months), Criteria(max_speed=np.inf))
    return Measured(
        Observations(selection.used), Sample.of_readings(means), Site(), None, lambda: selection
    )

"""The plain statistics of a record, before any model."""

import math
from datetime import datetime

from harmattan.analyses.schema import Figure, ResultModel, rows_of
from harmattan.analyses.source.digest import Digest, RecordFacts
from harmattan.resource.select import Criteria, select
from harmattan.wind.distribution.cells import Cells
from harmattan.wind.distribution.moments import STANDARD_AIR_DENSITY, power_density
from harmattan.wind.distribution.sample import Sample, holds_shares
from harmattan.wind.records.record import Histogram, Record


class Summary(ResultModel):
    """What was measured, calms included. Speeds are in m/s and power densities in W/m².

    A dataset's figures are those of its rows. An analysis has those that its fits were held
    against, under its weights.
    """

    count: int | None = None
    """Valid readings. Null where the source gives only shares or moments."""
    calm_count: int | None = None
    mean: Figure = None
    std: Figure = None
    """With n − 1."""
    skewness: Figure = None
    kurtosis: Figure = None
    """Pearson's: 3 for a normal law."""
    max: Figure = None
    power_density: Figure = None
    resolution: Figure = None
    """The step in which the station reports. Null for continuous speeds."""
    calm_below: Figure = None
    """A calm is taken to mean any speed below this. The likelihood pools all slower readings."""
    start: datetime | None = None
    end: datetime | None = None
    coverage: Figure = None
    """The share of the time steps from start to end that hold a reading."""
    month_weighted_mean: Figure = None
    """With each calendar month counted once, by its length. Null unless all twelve have data."""
    month_weighted_power_density: Figure = None
    time_weighted_mean: Figure = None
    """With each reading counted for the time that it stands for."""
    time_weighted_power_density: Figure = None
    unweighted_mean: Figure = None
    """With each reading counted once."""
    unweighted_power_density: Figure = None
    weighting_effect_pct: Figure = None
    """How far weighting by time moves the power density."""
    effective_count: Figure = None
    """The number of equal readings that would be as precise as these weighted ones."""
    calm_fraction: Figure = None
    """Under the same weights as the mean."""


def summarise(wind: Record | Histogram) -> Summary:
    """The summary of a dataset's rows, at standard air density."""
    if isinstance(wind, Histogram):
        return summarise_histogram(wind, Sample.of_histogram(wind), STANDARD_AIR_DENSITY)
    if not len(wind):
        return Summary(count=0, calm_count=0)
    digest = Digest.of(select(wind, Criteria(max_speed=math.inf)), with_warnings=False)
    plain = digest.frequencies.unweighted
    sample = Sample(plain, Cells.of_readings(plain, digest.facts.resolution))
    return summarise_record(sample, digest.facts, STANDARD_AIR_DENSITY)


def summarise_histogram(histogram: Histogram, sample: Sample, air_density: float) -> Summary:
    summary = summarise_rows(sample, air_density)[0]
    return summary.model_copy(update={"count": None}) if holds_shares(histogram) else summary


def summarise_record(sample: Sample, facts: RecordFacts, air_density: float) -> Summary:
    figures = {"start": facts.start, "end": facts.end, "coverage": facts.coverage}
    summary = summarise_rows(sample, air_density)[0].model_copy(update=figures)
    for weighting in ("unweighted", "time_weighted", "month_weighted"):
        if (moments := getattr(facts, weighting)) is not None:
            power = float(power_density(moments[1], air_density))
            setattr(summary, f"{weighting}_mean", moments[0])
            setattr(summary, f"{weighting}_power_density", power)
    summary.weighting_effect_pct = facts.weighting_effect_pct
    return summary


def summarise_rows(sample: Sample, air_density: float) -> list[Summary]:
    """One summary per row of the sample, without the figures that need times."""
    frequencies, cells = sample.frequencies, sample.cells
    columns = {
        "count": frequencies.unweighted.total.round(),
        "mean": frequencies.moments.mean,
        "std": frequencies.moments.std,
        "skewness": frequencies.standardised_moment(3),
        "kurtosis": frequencies.standardised_moment(4),
        "power_density": power_density(frequencies.moments.mean_cube, air_density),
    }
    shared = {}
    if not cells.ready_binned:
        columns |= {
            "calm_count": frequencies.unweighted.total - sample.moving.unweighted.total,
            "calm_fraction": sample.calm_fraction,
            "effective_count": frequencies.total,
            "max": frequencies.maximum(),
        }
        shared = {"resolution": cells.resolution, "calm_below": cells.calm_below}
    return [Summary.model_validate(row | shared) for row in rows_of(columns)]

"""The answer to a fit."""

from pydantic import Field

from harmattan.analyses.fits.other_laws import ComparedDistribution
from harmattan.analyses.fitting.groups import GroupBy
from harmattan.analyses.fitting.intervals import Bootstrap
from harmattan.analyses.fitting.recommendation import Recommendation
from harmattan.analyses.fitting.schemas import Fit, Frequencies, Skipped
from harmattan.analyses.long_term.result import LongTerm
from harmattan.analyses.schema import Figure, ResultModel
from harmattan.analyses.source.summary import Summary
from harmattan.warnings import ResultWarning


class Group(ResultModel):
    """The fits of one month, season, year, hour or sector."""

    by: GroupBy
    key: int | float
    """The month or season from 1, the year, the hour from 0, or the sector's centre in degrees."""
    label: str | None = None
    """The name of a season."""
    frequency: Figure = None
    """The group's share of the time."""
    summary: Summary
    fits: list[Fit]
    skipped: list[Skipped]


class Score(ResultModel):
    """One method's record over all periods."""

    method: str
    periods: int
    """In how many it has a fit: the whole record, and each group."""
    wins: dict[str, int]
    """Per metric, in how many periods no method did better. Methods that tie all win."""
    mean_absolute_errors: dict[str, float]
    """Over the periods, of rmse and of the errors in mean, std and power density."""


class AlternateBins(ResultModel):
    """The readings that even_bins or odd_bins is fitted to (Salami et al. 2018)."""

    method: str
    summary: Summary
    histogram: Frequencies
    """Their own shares, in bins of 1 m/s."""


class FitResult(ResultModel):
    """Speeds are in m/s and power densities in W/m²."""

    summary: Summary
    dropped: dict[str, int] = Field({})
    """Readings that this request left out, by reason."""
    histogram: Frequencies | None = None
    fits: list[Fit]
    skipped: list[Skipped]
    recommended: Recommendation
    groups: list[Group]
    scoreboard: list[Score]
    bootstrap: Bootstrap | None = None
    alternate_bins: list[AlternateBins] = Field([])
    distributions: list[ComparedDistribution] = Field([])
    """Those of `compare_distributions`. One that has no fit is in `skipped`."""
    long_term: LongTerm | None = None
    warnings: list[ResultWarning]

"""One fitted model as the user sees it."""

from collections.abc import Callable
from typing import Annotated, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field

from harmattan.analyses.schema import Figure, ResultModel
from harmattan.warnings import ResultWarning
from harmattan.wind.arrays import Floats
from harmattan.wind.distribution.model import Law, Model
from harmattan.wind.distribution.sample import Sample

Interval = Annotated[list[float], Field(min_length=2, max_length=2)]
"""Low and high."""


class Component(ResultModel):
    """One Weibull law of a model."""

    weight: float
    """Its share of the time that is not calm."""
    shape: float
    scale: float
    mean: float
    energy_share: float


class Goodness(ResultModel):
    """How well a model follows the record. Null where the source does not tell."""

    rmse: Figure = None
    """Of the shares of readings per bin."""
    r_squared: Figure = None
    """1 − SSres/SStot of the bins' shares, also called the Nash–Sutcliffe efficiency."""
    correlation: Figure = None
    """Pearson's r of the bins' shares."""
    mae: Figure = None
    chi_square: Figure = None
    """On counts, with bins that expect fewer than five readings pooled."""
    ks: Figure = None
    """The Kolmogorov–Smirnov distance."""
    log_likelihood: Figure = None
    """The interval likelihood, for every method alike."""
    aic: Figure = None
    bic: Figure = None
    mean_error_pct: Figure = None
    """100 (model − measured) / measured, as are the next two."""
    std_error_pct: Figure = None
    power_density_error_pct: Figure = None
    effective_bic: Figure = None
    """BIC on the number of independent readings, lone spikes aside. Models are chosen by it."""


class Intervals(ResultModel):
    """Bootstrap confidence intervals. A mixture has none for shape and scale."""

    shape: Interval | None = None
    scale: Interval | None = None
    mean: Interval | None = None
    power_density: Interval | None = None


class Curve(ResultModel):
    """A fitted law that can be worked out at any speed."""

    def to_model(self) -> Law:
        raise NotImplementedError

    def pdf(self, speeds: ArrayLike) -> Floats:
        """The share of time per m/s at each speed, in m/s. A `calm_fraction` is not in it."""
        return _at(speeds, lambda flat: self.to_model().pdf(np.maximum(flat, 1e-300)))

    def cdf(self, speeds: ArrayLike) -> Floats:
        """The share of time at or below each speed, in m/s, calms included."""
        return _at(speeds, self.to_model().cdf)


def _at(speeds: ArrayLike, function: Callable[[Floats], Floats]) -> Floats:
    """In the shape of `speeds`, and 0 for any that is negative."""
    given = np.asarray(speeds, float)
    return np.where(given < 0, 0.0, function(given.ravel()).reshape(given.shape))[()]


class Fit(Curve):
    """A model of the wind: a share of calms plus weighted Weibull components."""

    method: str
    shape: float | None
    """k. Null for a mixture."""
    scale: float | None
    """c, or A, in m/s. Null for a mixture."""
    components: list[Component]
    """By rising scale."""
    calm_fraction: float
    mean: float
    std: float
    power_density: float
    readings_used: int | None
    readings_used_pct: float | None
    seconds: float
    """The time of the estimate. Work that an earlier method has done is not counted again."""
    iterations: int | None = None
    """Of a mixture or an interval likelihood; for EM, accelerated cycles of three steps."""
    converged: bool | None = None
    goodness: Goodness
    intervals: Intervals | None = None
    warnings: list[ResultWarning]

    @property
    def two_parameter(self) -> bool:
        """Whether shape and scale alone describe it."""
        return self.shape is not None and self.calm_fraction == 0

    def to_model(self) -> Model:
        laws = np.reshape([(c.weight, c.shape, c.scale) for c in self.components], (-1, 3))
        return Model.mixture(*laws.T).with_calms(self.calm_fraction)


class Skipped(ResultModel):
    """A method that has no answer on this input."""

    method: str
    reason: str


class Frequencies(ResultModel):
    """The histogram against which fits are scored."""

    edges: list[float]
    frequencies: list[float]
    """The share of readings in each bin. The first holds the calms."""

    @classmethod
    def of(cls, sample: Sample) -> Self:
        shares = sample.bin_counts[0] / sample.frequencies.total[0]
        return cls(edges=sample.cells.bins.round(9).tolist(), frequencies=shares.tolist())

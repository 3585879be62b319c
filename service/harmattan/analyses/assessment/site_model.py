"""The fit that an assessment shows, from any source."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from harmattan.analyses.assessment.request import AssessmentRequest, WeibullSource
from harmattan.analyses.fitting.monthly_means import fit_periods, fit_year
from harmattan.analyses.fitting.outcomes import Outcome, fit_methods
from harmattan.analyses.fitting.recommendation import Recommendation, recommend
from harmattan.analyses.fitting.schemas import Component, Fit, Goodness
from harmattan.analyses.source.loaded import Measured, Published
from harmattan.analyses.source.loading import check_fittable
from harmattan.analyses.source.summary import Summary
from harmattan.errors import InputError
from harmattan.warnings import warn
from harmattan.wind.arrays import Floats
from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.sample import Sample
from harmattan.wind.estimators import METHODS
from harmattan.wind.estimators.empirical import RAYLEIGH
from harmattan.wind.records.calendar import MONTH_SHARES

_RAYLEIGH_ASSUMED = warn("monthly_means_only", case="rayleigh_assumed")


@dataclass(frozen=True)
class SiteModel:
    """`monthly_shapes` are those of the twelve months, where the source is monthly means."""

    summary: Summary
    fit: Fit
    recommended: Recommendation | None = None
    monthly_shapes: Floats | None = None

    @property
    def model(self) -> Model | None:
        """None if every reading is a calm."""
        return self.fit.to_model() if self.fit.components else None


def model_source(
    request: AssessmentRequest,
    source: Measured | Published | None,
    air_density: float,
    done: Callable[[], None],
) -> SiteModel:
    """By the method that the request names, or else by the best of all."""
    if source is None:
        assert request.weibull is not None
        return _given_weibull(request.weibull, request, air_density)
    summary = source.summary(air_density)
    if isinstance(source, Published) and source.monthly_means is not None:
        return _of_monthly_means(request, source, summary, air_density)
    if isinstance(source, Measured) and not source.sample.moving.total[0]:
        return SiteModel(summary, _all_calm(summary.count))
    if isinstance(source, Measured):
        check_fittable(source.sample)
    data = source.sample if isinstance(source, Measured) else source.moments
    outcome = fit_methods(request.chosen_methods(), data, air_density, done)[0]
    outcome.require_a_fit()
    if request.method is not None:
        return SiteModel(summary, outcome.fits[0])
    recommended = recommend(outcome.fits, data if isinstance(data, Sample) else None, air_density)
    return SiteModel(summary, _fit_by(recommended.method, outcome), recommended)


def _given_weibull(
    given: WeibullSource, request: AssessmentRequest, air_density: float
) -> SiteModel:
    scale = given.scale * request.unit_factor
    model = Model.weibull(given.shape, scale)
    mean, std, power = model.mean()[0], model.std()[0], model.power_density(air_density)[0]
    if mean > request.max_speed:
        raise InputError(f"A mean of {mean:.4g} m/s is above max_speed. Check scale and its unit.")
    fit = Fit(
        method="given",
        shape=given.shape,
        scale=scale,
        components=[Component(weight=1, shape=given.shape, scale=scale, mean=mean, energy_share=1)],
        calm_fraction=0,
        mean=mean,
        std=std,
        power_density=power,
        readings_used=None,
        readings_used_pct=None,
        seconds=0,
        goodness=Goodness(),
        warnings=[],
    )
    return SiteModel(Summary(mean=mean, std=std, power_density=power), fit)


def _all_calm(count: int | None) -> Fit:
    """The one model that such readings allow."""
    return Fit(
        method="calm",
        shape=None,
        scale=None,
        components=[],
        calm_fraction=1,
        mean=0,
        std=0,
        power_density=0,
        readings_used=count,
        readings_used_pct=100,
        seconds=0,
        goodness=Goodness(),
        warnings=[warn("all_calm")],
    )


def _of_monthly_means(
    request: AssessmentRequest, source: Published, summary: Summary, density: float
) -> SiteModel:
    means = source.monthly_means
    assert means is not None
    chosen = METHODS[request.method] if request.method else RAYLEIGH
    fit = _fit_by(chosen.id, fit_year([chosen], source, density))
    fits = [_fit_by(chosen.id, month) for month in fit_periods([chosen], source, density, means)]
    if chosen is RAYLEIGH:
        fit.warnings.insert(0, _RAYLEIGH_ASSUMED)
    if not source.absent_months:
        summary.month_weighted_mean = float(MONTH_SHARES @ means)
        summary.month_weighted_power_density = float(MONTH_SHARES @ [f.power_density for f in fits])
    recommended = None if request.method else recommend([fit], from_monthly_means=True)
    shapes = np.array([month.components[0].shape for month in fits])
    return SiteModel(summary, fit, recommended, shapes)


def _fit_by(method: str, outcome: Outcome) -> Fit:
    own = Outcome([fit for fit in outcome.fits if fit.method == method], outcome.skipped)
    own.require_a_fit()
    return own.fits[0]

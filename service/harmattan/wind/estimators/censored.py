"""The interval likelihood Σ nⱼ ln(F(upperⱼ) − F(lowerⱼ)), for rounded records with calms."""

from dataclasses import replace

import numpy as np

from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.sample import Sample, once
from harmattan.wind.estimators.descent import Objective, Solution, negative_log_likelihood
from harmattan.wind.estimators.method import Estimate, Method
from harmattan.wind.estimators.search import MIXTURE_NEEDS, as_estimate, search, shape_range

_MOST_COMPONENTS = 4


@once
def _solve(sample: Sample, components: int) -> Solution:
    total = sample.frequencies.total
    # A mixture's likelihood has long flat ridges, along which a thousandth is not worth chasing.
    tolerance = np.full_like(total, 1e-13) if components == 1 else np.maximum(1e-3 / total, 1e-9)
    observed = sample.cell_counts / total[:, np.newaxis]
    objective = Objective(
        sample.cells.edges, observed, negative_log_likelihood, tolerance, shape_range(components)
    )
    return search(sample, components, objective, _solve)


def _mixture(sample: Sample, components: int) -> Estimate:
    trusted = sample.trusted
    return as_estimate(_solve(trusted, components), trusted.cell_counts, components)


def _matched_mixture(sample: Sample, components: int) -> Estimate:
    estimate = _mixture(sample, components)
    factor = np.cbrt(sample.target_mean_cube / estimate.model.moment(3))
    return replace(estimate, model=estimate.model.stretched(factor))


def _best_matched_mixture(sample: Sample) -> Estimate:
    """In each row the size of lowest effective BIC, padded to the largest size."""
    rows, trusted = len(sample), sample.trusted
    weights, shapes, scales = np.ones((3, rows, _MOST_COMPONENTS))
    scales[:] = np.nan
    parameters, iterations = np.zeros((2, rows), np.int64)
    converged, lowest = np.zeros(rows, bool), np.full(rows, np.inf)
    for size in range(1, _MOST_COMPONENTS + 1):
        estimate, solution = _matched_mixture(sample, size), _solve(trusted, size)
        bic = trusted.effective_bic(-trusted.frequencies.total * solution.cost, estimate.parameters)
        wins = (bic < lowest) & np.isfinite(estimate.model.scales[:, 0])
        model = estimate.model.rows(wins)
        weights[wins], scales[wins] = 0, 1
        weights[wins, :size], shapes[wins, :size] = model.weights, model.shapes
        scales[wins, :size] = model.scales
        lowest[wins], parameters[wins] = bic[wins], 3 * size - 1
        iterations[wins], converged[wins] = solution.iterations[wins], solution.converged[wins]
    model = Model.mixture(weights, shapes, scales)
    return Estimate(model, parameters, iterations=iterations, converged=converged)


CENSORED_LIKELIHOOD = Method(
    id="censored_likelihood",
    name="Interval likelihood",
    formula="maximise Σ nⱼ ln(F(upperⱼ) − F(lowerⱼ)) over the intervals that readings stand for",
    source="Harmattan",
    caveat="Unbiased by rounding and calms, but one Weibull law cannot follow two wind regimes.",
    needs="readings in at least three intervals of the resolution",
    from_sample=lambda sample: _mixture(sample, 1),
    effort=20,
)
CENSORED_MIXTURE = Method(
    id="censored_mixture",
    name="Interval-likelihood mixture",
    formula="censored_likelihood for F(v) = Σ wᵢ (1 − exp(−(v/cᵢ)^kᵢ)), with 1 ≤ kᵢ ≤ 12",
    source="Harmattan",
    caveat="A component describes part of the histogram. It need not be a separate kind of wind.",
    needs=MIXTURE_NEEDS,
    mixture=_mixture,
    effort=3000,
)
ENERGY_MATCHED_MIXTURE = Method(
    id="energy_matched_mixture",
    name="Energy-matched mixture",
    formula="censored_mixture with 1 to 4 components by BIC, all scales then multiplied by the "
    "factor that gives the measured power density, less what rounding and lone spikes add",
    source="Harmattan",
    caveat="Its power density matches by construction, so that is no evidence of a good fit.",
    needs=CENSORED_LIKELIHOOD.needs,
    from_sample=_best_matched_mixture,
    mixture=_matched_mixture,
    effort=8000,
)

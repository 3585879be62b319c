"""Mixtures by expectation–maximisation, on readings taken as exact (Guenoupkati et al. 2023)."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from harmattan.wind.arrays import Floats, Mask
from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.sample import Sample, narrow_edges, once
from harmattan.wind.estimators.descent import Solution, to_model, to_parameters
from harmattan.wind.estimators.least_squares import solve_least_squares
from harmattan.wind.estimators.likelihood import solve_likelihood
from harmattan.wind.estimators.method import Estimate, Method
from harmattan.wind.estimators.search import as_estimate, shape_range

_MAX_CYCLES = 200
_MOST_POINTS = 400


@dataclass(frozen=True)
class _Rows:
    """The rows that still climb: the share of readings at each speed, and their shapes' bounds."""

    log_speeds: Floats
    shares: Floats
    least_shape: float
    most_shapes: Floats

    def only(self, rows: Mask) -> "_Rows":
        return replace(self, shares=self.shares[rows], most_shapes=self.most_shapes[rows])

    def bounded(self, parameters: Floats) -> Floats:
        log_weights, log_shapes, log_scales = np.split(parameters, 3, axis=1)
        log_weights = log_weights - np.logaddexp.reduce(log_weights, axis=1, keepdims=True)
        log_shapes = np.clip(log_shapes, np.log(self.least_shape), np.log(self.most_shapes))
        return np.concatenate([np.maximum(log_weights, -30), log_shapes, log_scales], axis=1)

    def step(self, parameters: Floats) -> tuple[Floats, Floats]:
        """The log-likelihood per reading at `parameters`, and the parameters one EM step on."""
        log_weights, log_shapes, log_scales = np.split(parameters[..., np.newaxis], 3, axis=1)
        shapes = np.exp(log_shapes)
        exponent = np.minimum(shapes * (self.log_speeds - log_scales), 50)
        joint = log_weights + log_shapes + exponent - np.exp(exponent)
        peak = joint.max(axis=1)
        posterior = np.exp(np.maximum(joint - peak[:, np.newaxis], -300))
        total = posterior.sum(axis=1)
        likelihood = (self.shares * (peak + np.log(total) - self.log_speeds)).sum(axis=1)

        posterior *= (self.shares / total)[:, np.newaxis]
        fitted = solve_likelihood(
            self.log_speeds,
            posterior.reshape(-1, len(self.log_speeds)),
            shapes.ravel(),
            (self.least_shape, self.most_shapes.ravel()),
        )
        columns = [posterior.sum(axis=2), *(f.reshape(self.most_shapes.shape) for f in fitted)]
        return likelihood, np.log(np.concatenate(columns, axis=1))

    def cycle(self, start: Floats, reach: Floats) -> tuple[Floats, Floats, Mask]:
        """Two EM steps, then a leap along their path that is kept only if it is higher.

        This is SQUAREM (Varadhan and Roland 2008): EM's answer in far fewer steps.
        Returns the likelihood at `start`, the new parameters, and where the leap was kept.
        """
        before, first = self.step(start)
        between, second = self.step(first)
        velocity, bend = first - start, second - 2 * first + start
        length = np.sqrt((velocity**2).sum(axis=1) / (bend**2).sum(axis=1))
        length = np.fmin(np.fmax(length, 1), reach)[:, np.newaxis]
        after, landed = self.step(self.bounded(start + 2 * length * velocity + length**2 * bend))
        kept = (after >= between) & np.isfinite(landed).all(axis=1)
        return before, np.where(kept[:, np.newaxis], landed, second), kept


def climb(sample: Sample, start: Model, most_shapes: Floats) -> Iterator[Solution]:
    """The mixture after each cycle, until no row gains a thousandth in log-likelihood."""
    frequencies = sample.moving
    if len(frequencies.speeds) > _MOST_POINTS:
        frequencies = frequencies.pooled(narrow_edges(frequencies.speeds))
    shares = frequencies.counts / frequencies.total[:, np.newaxis]
    rows = _Rows(
        np.log(frequencies.speeds), shares, shape_range(start.weights.shape[1])[0], most_shapes
    )
    parameters = rows.bounded(to_parameters(start))
    live = np.isfinite(parameters).all(axis=1) & (frequencies.distinct > 1)
    parameters[~live] = np.nan
    likelihood, reach = np.full(len(sample), -np.inf), np.full(len(sample), 4.0)
    cycles = np.zeros(len(sample), np.int64)
    tolerance = np.maximum(1e-3 / frequencies.total, 1e-9)

    yield Solution(to_model(parameters), -likelihood, cycles.copy(), ~live)
    while live.any() and cycles.max() < _MAX_CYCLES:
        reached, parameters[live], kept = rows.only(live).cycle(parameters[live], reach[live])
        reach[live] = np.where(kept, reach[live] * 2, np.maximum(reach[live] / 4, 2))
        gaining = reached - likelihood[live] > tolerance[live]
        likelihood[live] = reached
        cycles += live
        live[live.copy()] = gaining
        yield Solution(to_model(parameters), -likelihood, cycles.copy(), ~live)


def shape_limits(sample: Sample, start: Model) -> Floats:
    """On tied readings the likelihood grows without end as a component closes in on one value.

    So each keeps a σ, which is near 1.2 c/k, of about three quarters of a reporting step.
    """
    components = start.weights.shape[1]
    step = (
        np.diff(sample.cells.bins).min() if sample.cells.ready_binned else sample.cells.resolution
    )
    most = shape_range(components)[1]
    if step is None or components == 1:
        return np.full_like(start.scales, most)
    return np.clip(1.6 * start.scales / step, 3, most)


@once
def _solve(sample: Sample, components: int) -> Solution:
    if sample.parent is None:
        start = first = solve_least_squares(sample, components).model
    else:
        copies = [0] * len(sample)
        start = _solve(sample.parent, components).model.rows(copies)
        first = solve_least_squares(sample.parent, components).model.rows(copies)
    *_, last = climb(sample, start, shape_limits(sample, first))
    return last


def _mixture_em(sample: Sample, components: int) -> Estimate:
    estimate = as_estimate(_solve(sample, components), sample.moving.counts, components)
    return replace(estimate, readings_used=sample.moving.total)


def _hybrid_mixture_em(sample: Sample, components: int) -> Estimate:
    estimate = _mixture_em(sample, components)
    model = estimate.model.with_calms(sample.calm_fraction)
    return replace(estimate, model=model, parameters=3 * components, readings_used=None)


MIXTURE_EM = Method(
    id="mixture_em",
    name="EM mixture",
    formula="expectation–maximisation on the readings that are not calm, started from mixture_lm",
    source="Guenoupkati et al. 2023 (WW-BAY)",
    caveat="It leaves the calms out, which overstates the power. Its shapes are bounded so that "
    "no component collapses onto one rounded value.",
    needs="ten readings for each component, calms aside, at two more speeds than components",
    mixture=_mixture_em,
    effort=3000,
)
HYBRID_MIXTURE_EM = Method(
    id="hybrid_mixture_em",
    name="Hybrid EM mixture",
    formula="mixture_em, with F₀ = the share of calms",
    source="Guenoupkati et al. 2023 (WWH-BAY)",
    caveat="It takes rounded readings as exact, and every calm as no wind at all.",
    needs=MIXTURE_EM.needs,
    mixture=_hybrid_mixture_em,
    effort=3000,
)

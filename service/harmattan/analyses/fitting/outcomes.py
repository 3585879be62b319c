"""Run methods on every row of a batch, and describe each answer as a `Fit` or as `Skipped`."""

import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from harmattan.analyses.fitting.schemas import Component, Fit, Goodness, Skipped
from harmattan.errors import InputError
from harmattan.i18n import N_
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, quietly
from harmattan.wind.distribution.goodness import goodness, moment_errors
from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.moments import Moments
from harmattan.wind.distribution.sample import Sample
from harmattan.wind.estimators.method import Estimate, Method

NEEDS_READINGS = N_("It needs the readings or their histogram, and not only their moments.")
_MISLEADING_PCT = 5
_IGNORES_CALMS = {"max_likelihood", "even_bins", "odd_bins", "mixture_em"}
_FEW_READINGS = 30


@dataclass
class Outcome:
    """What became of the methods on one row."""

    fits: list[Fit] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)

    def add(self, answer: Fit | Skipped) -> None:
        if isinstance(answer, Fit):
            self.fits.append(answer)
        else:
            self.skipped.append(answer)

    def require_a_fit(self) -> None:
        if not self.fits:
            reasons = " ".join(f"{s.method}: {s.reason}" for s in self.skipped[:5])
            raise InputError(because("no_method_fits", reasons=reasons))


def fit_methods(
    methods: Iterable[Method],
    data: Sample | Moments,
    air_density: float,
    done: Callable[[], None] = lambda: None,
) -> list[Outcome]:
    """One outcome per row of `data`. `done` is called after each method."""
    outcomes = [Outcome() for _ in range(len(data))]
    for method in methods:
        for outcome, answer in zip(outcomes, fit_rows(method, data, air_density), strict=True):
            outcome.add(answer)
        done()
    return outcomes


def fit_rows(
    method: Method, data: Sample | Moments, air_density: float, components: int | None = None
) -> list[Fit | Skipped]:
    """One method on each row. Given `components`, a mixture has exactly that many."""
    start = time.perf_counter()
    if isinstance(data, Sample):
        estimate = method.estimate(data, components)
        seconds = time.perf_counter() - start
        metrics = goodness(estimate.model, estimate.parameters, data)
    elif method.from_moments is not None:
        with quietly():
            estimate = method.from_moments(data)
        seconds = time.perf_counter() - start
        metrics = moment_errors(estimate.model, data)
    else:
        return [Skipped(method=method.id, reason=NEEDS_READINGS)] * len(data)

    sample = data if isinstance(data, Sample) else None
    fits = _describe(method, estimate, metrics, sample, air_density, seconds / len(data))
    answers: list[Fit | Skipped] = []
    for row, fit in enumerate(fits):
        if fit is None:
            answers.append(Skipped(method=method.id, reason=_why_not(method, sample, row)))
        else:
            fit.warnings = _warnings(fit, sample, row)
            answers.append(fit)
    return answers


def _why_not(method: Method, sample: Sample | None, row: int) -> str:
    if sample is not None and not sample.frequencies.total[row]:
        return N_("There are no readings.")
    if sample is not None and not sample.fittable[row]:
        return N_("The readings are all calms, or all the same.")
    return f"It needs {method.needs}."


def _describe(
    method: Method,
    estimate: Estimate,
    metrics: dict[str, Floats],
    sample: Sample | None,
    air_density: float,
    seconds: float,
) -> Iterator[Fit | None]:
    model = estimate.model
    with quietly():
        figures = np.c_[model.mean(), model.std(), model.power_density(air_density)]
        valid = (np.isfinite(figures) & (figures > 0)).all(axis=1) & (model.shapes > 0).all(axis=1)
        components = _components(model)
    scores = np.array(list(metrics.values())).T.tolist()
    for row in range(len(model)):
        if not valid[row]:
            yield None
            continue
        parts = [
            Component(**dict(zip(Component.model_fields, c, strict=True)))
            for c in components[row]
            if c[0]
        ]
        total = used = None
        if sample is not None:
            total = sample.frequencies.unweighted.total[row]
            used = total if estimate.readings_used is None else estimate.readings_used[row]
        mean, std, power = figures[row].tolist()
        yield Fit(
            method=method.id,
            shape=parts[0].shape if len(parts) == 1 else None,
            scale=parts[0].scale if len(parts) == 1 else None,
            components=parts,
            calm_fraction=model.calm_fraction[row],
            mean=mean,
            std=std,
            power_density=power,
            readings_used=None if used is None else round(used),
            readings_used_pct=None if used is None else 100 * used / total,
            seconds=seconds,
            iterations=None if estimate.iterations is None else int(estimate.iterations[row]),
            converged=None if estimate.converged is None else bool(estimate.converged[row]),
            goodness=Goodness(**dict(zip(metrics, scores[row], strict=True))),
            warnings=[],
        )


def _components(model: Model) -> list[list[list[float]]]:
    """The fields of `Component` for each row and component, by rising scale."""
    energy = model.weights * model.component_moments(3)
    shares = energy / energy.sum(axis=1, keepdims=True)
    columns = [model.weights, model.shapes, model.scales, model.component_moments(1), shares]
    order = np.argsort(model.scales, axis=1)[..., np.newaxis]
    values: list[list[list[float]]] = np.take_along_axis(np.stack(columns, 2), order, 1).tolist()
    return values


def _warnings(fit: Fit, sample: Sample | None, row: int) -> list[ResultWarning]:
    """Where a fit would mislead on this record, each with the size of the error."""
    warnings = _power_warnings(fit, sample, row)
    if sample is not None and fit.shape is None:
        warnings += _loose_components(fit, sample, row)
    if fit.converged is False:
        warnings.append(warn("not_converged", iterations=fit.iterations))
    if fit.readings_used is not None and fit.readings_used < _FEW_READINGS:
        warnings.append(warn("few_readings", count=fit.readings_used))
    return warnings


def _power_warnings(fit: Fit, sample: Sample | None, row: int) -> list[ResultWarning]:
    error = fit.goodness.power_density_error_pct
    if error is None:
        return []
    calm_fraction, off_target = 0.0, error
    if sample is not None:
        calm_fraction = sample.calm_fraction[row]
        inflation = sample.frequencies.moments.mean_cube[row] / sample.target_mean_cube[row]
        off_target = (100 + error) * inflation - 100
    if fit.method in _IGNORES_CALMS and calm_fraction >= 0.02 and error >= 2:
        return [warn("calms_ignored", calm_pct=100 * calm_fraction, error_pct=error)]
    if fit.method in ("even_bins", "odd_bins"):
        return [warn("biased_method", error_pct=error)]
    if min(abs(error), abs(off_target)) >= _MISLEADING_PCT:
        return [warn("power_density_error", error_pct=error)]
    return []


def _loose_components(fit: Fit, sample: Sample, row: int) -> list[ResultWarning]:
    parameters, filled = 3 * len(fit.components) - 1, np.count_nonzero(sample.cell_counts[row])
    if parameters < filled:
        return []
    return [warn("components_undetermined", parameters=parameters, intervals=filled)]

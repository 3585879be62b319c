"""How many wind regimes a record has: one mixture per component count, and the best by BIC."""

import math
from collections.abc import Mapping
from uuid import UUID

from harmattan.analyses.fitting.methods import fitting_seconds
from harmattan.analyses.fitting.outcomes import Outcome, fit_rows
from harmattan.analyses.fitting.schemas import Fit, Frequencies
from harmattan.analyses.kind import Context, Kind, Size
from harmattan.analyses.mixtures.request import MixtureRequest
from harmattan.analyses.mixtures.result import MixtureResult
from harmattan.analyses.source.loading import load_measured
from harmattan.errors import InputError
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.estimators import METHODS


def run_mixtures(request: MixtureRequest, context: Context) -> MixtureResult:
    source, method, outcome = load_measured(request, context), METHODS[request.method], Outcome()
    for components in range(1, request.max_components + 1):
        outcome.add(fit_rows(method, source.sample, request.air_density, components)[0])
        context.progress(components / request.max_components)
        if outcome.skipped:
            break
    if not outcome.fits:
        raise InputError(because("too_few_for_mixture"))

    best = min(outcome.fits, key=lambda fit: fit.goodness.effective_bic or math.inf)
    warnings = list(source.warnings)
    if outcome.skipped:
        warnings.append(
            warn("fewer_components", fitted=len(outcome.fits), asked=request.max_components)
        )
    calm_below, lightest = source.sample.cells.calm_below, best.components[0]
    if len(best.components) > 1 and lightest.mean < calm_below:
        warnings.append(
            warn("calm_component", weight_pct=100 * lightest.weight, calm_below=calm_below)
        )
    warnings += _more_if_independent(outcome.fits, best, source.sample.readings_per_draw)
    return MixtureResult(
        summary=source.summary(request.air_density),
        dropped=source.dropped,
        histogram=Frequencies.of(source.sample),
        models=outcome.fits,
        best_components=len(best.components),
        long_term=source.long_term_result(request.air_density),
        warnings=warnings,
    )


def _more_if_independent(models: list[Fit], best: Fit, per_draw: float) -> list[ResultWarning]:
    """Explains why the best model is not the one of lowest plain BIC."""
    most = len(min(models, key=lambda fit: fit.goodness.bic or math.inf).components)
    supported = len(best.components)
    if most <= supported or per_draw < 1.5:
        return []
    return [
        warn(
            "components_uncertain", readings_per_draw=per_draw, supported=supported, components=most
        )
    ]


def _cost(request: MixtureRequest, sizes: Mapping[UUID, Size], limits: Limits) -> float:
    size, most = request.size(sizes, limits), request.max_components
    return 2e-7 * size.readings + fitting_seconds([METHODS[request.method]], size, most, most)


MIXTURES = Kind(
    name="mixture",
    path="mixtures",
    summary="Find the wind regimes of a record",
    request=MixtureRequest,
    result=MixtureResult,
    run=run_mixtures,
    cost=_cost,
)

"""How many wind regimes a record has: one mixture per component count, and the best by BIC."""

from collections.abc import Mapping
from typing import Annotated
from uuid import UUID

from pydantic import ConfigDict, Field, JsonValue

from harmattan.analyses.fit import Fit, Frequencies
from harmattan.analyses.fitting import Outcome, fit_rows
from harmattan.analyses.kind import Context, Kind, Size
from harmattan.analyses.loading import load_measured
from harmattan.analyses.methods import fitting_seconds, one_of
from harmattan.analyses.schema import ResultModel, Whole
from harmattan.analyses.source import AirDensity, SourceRequest
from harmattan.analyses.summary import Summary
from harmattan.limits import Limits
from harmattan.wind.estimators import METHODS
from harmattan.wind.moments import STANDARD_AIR_DENSITY
from harmattan.wind.notice import Notice

_MIXTURE_METHODS = [method.id for method in METHODS.values() if method.mixture]
_EXAMPLE: JsonValue = {
    "edges": list(range(13)),
    "counts": [40, 190, 130, 60, 70, 120, 160, 130, 70, 22, 7, 1],
}


class MixtureRequest(SourceRequest):
    """Names readings or a histogram, and how many components to try."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"histogram": _EXAMPLE}]})

    air_density: AirDensity = STANDARD_AIR_DENSITY
    """kg/m³."""
    method: Annotated[str, one_of(_MIXTURE_METHODS), Field(examples=_MIXTURE_METHODS)] = (
        "censored_mixture"
    )
    max_components: Annotated[Whole, Field(ge=1, le=5)] = 4


class MixtureResult(ResultModel):
    """Speeds are in m/s and power densities in W/m²."""

    summary: Summary
    dropped: dict[str, int]
    """Readings that this request left out, by reason."""
    histogram: Frequencies
    models: list[Fit]
    """One per component count from 1 up, as far as the record supports."""
    best_components: int
    """The count of lowest BIC."""
    warnings: list[Notice]


def run_mixtures(request: MixtureRequest, context: Context) -> MixtureResult:
    source, method, outcome = load_measured(request, context), METHODS[request.method], Outcome()
    for components in range(1, request.max_components + 1):
        outcome.add(fit_rows(method, source.sample, request.air_density, components)[0])
        context.progress(components / request.max_components)
        if outcome.skipped:
            break
    outcome.require_a_fit()

    best = min(outcome.fits, key=lambda fit: fit.goodness.bic or float("inf"))
    warnings = list(source.warnings)
    if outcome.skipped:
        message = (
            f"The record has too few readings, or too few different speeds, for more than "
            f"{len(outcome.fits)} of the {request.max_components} components asked for."
        )
        warnings.append(Notice("fewer_components", message))
    calm_below, lightest = source.sample.grid.calm_below, best.components[0]
    if len(best.components) > 1 and lightest.mean < calm_below:
        message = (
            f"The best model's first component, {100 * lightest.weight:.0f} % of the time, lies "
            f"below {calm_below:.2f} m/s. It stands for the calms: its weight is known, but its "
            "shape and scale mean little."
        )
        warnings.append(Notice("calm_component", message))
    return MixtureResult(
        summary=source.summary(request.air_density),
        dropped=source.dropped,
        histogram=Frequencies.of(source.sample),
        models=outcome.fits,
        best_components=len(best.components),
        warnings=warnings,
    )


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

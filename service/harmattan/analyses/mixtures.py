"""How many wind regimes a record has: one mixture per component count, and the best by BIC."""

import math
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
from harmattan.errors import InputError
from harmattan.limits import Limits
from harmattan.wind.bootstrap import shape_correlation_time
from harmattan.wind.estimators import METHODS
from harmattan.wind.moments import STANDARD_AIR_DENSITY
from harmattan.wind.notice import Notice
from harmattan.wind.record import Record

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
    if not outcome.fits:
        raise InputError(
            "Even one component needs readings in three intervals of the resolution, or three "
            "bins. Give more speeds that differ, or use /v1/fits, where simpler methods answer."
        )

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
    if isinstance(source.wind, Record):
        warnings += _weakly_supported(outcome.fits, best, source.wind)
    return MixtureResult(
        summary=source.summary(request.air_density),
        dropped=source.dropped,
        histogram=Frequencies.of(source.sample),
        models=outcome.fits,
        best_components=len(best.components),
        warnings=warnings,
    )


def _weakly_supported(models: list[Fit], best: Fit, record: Record) -> list[Notice]:
    """BIC takes readings as independent, so a few spells of weather can pass for a regime."""
    if best is models[0]:
        return []
    readings_per_draw = shape_correlation_time(record.speeds)
    penalty = math.log(max(len(record) / readings_per_draw, math.e**2))

    def discounted_bic(fit: Fit) -> float:
        likelihood = (fit.goodness.log_likelihood or -math.inf) / readings_per_draw
        return (3 * len(fit.components) - 1) * penalty - 2 * likelihood

    sure = len(min(models, key=discounted_bic).components)
    if sure >= len(best.components) or readings_per_draw < 1.5:
        return []
    message = (
        f"BIC takes the readings as independent, but about {readings_per_draw:.0f} in a row tell "
        f"no more than one. Allowing for that, the record supports {sure} of the "
        f"{len(best.components)} components. The rest may be this period's weather."
    )
    return [Notice("components_uncertain", message)]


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

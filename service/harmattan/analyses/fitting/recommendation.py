"""Choose one fit, and say why."""

from typing import Any

from pydantic import Field

from harmattan.analyses.fitting.schemas import Fit
from harmattan.analyses.schema import Figure, ResultModel
from harmattan.i18n import N_, fill
from harmattan.wind.distribution.moments import power_density
from harmattan.wind.distribution.sample import Sample

POWER_MATCHED = ("energy_matched_mixture", "wasp")
"""The methods whose power density is the record's by construction."""
_NEAR_BY_LUCK = ("even_bins", "odd_bins")
_CLOSE_PCT = 1.0
_NOTABLE_PCT = 0.5

REASONS = {
    "monthly_means": N_(
        "Monthly means do not show how the wind varies from hour to hour, so the usual shape of 2 "
        "in each month is a safer guess than any shape that is fitted to them."
    ),
    "no_power": N_(
        "Without the skewness the measured power density is unknown. {method} is the fit nearest "
        "to the given standard deviation."
    ),
    "no_histogram": N_(
        "There is no histogram, only the measured power density. {method} comes nearest, "
        "{gap_pct:.1f} % off."
    ),
    "none_close": N_(
        "No fit is within 1 % of the measured power density. {method} comes nearest, "
        "{gap_pct:.1f} % off."
    ),
    "one_close": N_("{method} is the only fit within 1 % of the measured power density."),
    "best_of_close": N_(
        "Of the {count} fits within 1 % of the measured power density, {method} follows the "
        "readings best for its number of parameters (the lowest BIC)."
    ),
    "two_parameter": N_("Only plain Weibull laws are compared."),
    "target": N_(
        "Allowing for rounding and lone spikes, that power density is {target:,.1f} W/m², where "
        "the readings as reported give {measured:,.1f}."
    ),
    "matched": N_("Its power density matches by construction."),
}


class _Choice(ResultModel):
    method: str
    reason: str
    cases: list[str] = Field([])
    """The sentences of `reason`, as codes."""
    values: dict[str, Any] = Field({})
    """The figures and names in them."""


class TwoParameterChoice(_Choice):
    """The best plain Weibull law, for planning tools that take only k and c."""

    shape: float
    scale: float


class Recommendation(_Choice):
    """Of the fits within 1 % of the target power density, the one of lowest effective BIC."""

    two_parameter: TwoParameterChoice | None
    """Null if no method that was asked for gives a plain Weibull law."""
    target_power_density: Figure = None
    """The measured one, less what rounding and lone spikes add. Null without a histogram."""


def recommend(
    fits: list[Fit],
    sample: Sample | None = None,
    air_density: float = 1.0,
    *,
    from_monthly_means: bool = False,
) -> Recommendation:
    """`sample` is what the fits were made from, and `air_density` is that of their powers."""
    target, inflation = None, 1.0
    if sample is not None:
        target = float(power_density(sample.target_mean_cube, air_density)[0])
        inflation = float(sample.frequencies.moments.mean_cube[0] / sample.target_mean_cube[0])

    def choose(among: list[Fit], *cases: str) -> tuple[Fit, dict[str, Any]]:
        values: dict[str, Any]
        if from_monthly_means:
            best, case, values = (
                next(f for f in among if f.method == "rayleigh"),
                "monthly_means",
                {},
            )
        else:
            best, case, values = _choose(among, inflation)
        cases = (*cases, case)
        if target is not None and 100 * abs(inflation - 1) >= _NOTABLE_PCT:
            cases, values = (
                (*cases, "target"),
                values | {"target": target, "measured": target * inflation},
            )
        if best.method in POWER_MATCHED and case in ("one_close", "best_of_close"):
            cases = (*cases, "matched")
        values = {"method": best.method} | values
        reason = " ".join(fill(REASONS[case], values) for case in cases)
        return best, {"method": best.method, "reason": reason, "cases": cases, "values": values}

    choice = None
    if plain := [fit for fit in fits if fit.two_parameter]:
        fit, why = choose(plain, "two_parameter")
        choice = TwoParameterChoice(
            shape=fit.components[0].shape, scale=fit.components[0].scale, **why
        )
    return Recommendation(two_parameter=choice, target_power_density=target, **choose(fits)[1])


def _choose(fits: list[Fit], inflation: float) -> tuple[Fit, str, dict[str, float]]:
    """`inflation` is the measured power over the one that is aimed at."""
    gaps = {
        fit.method: abs((100 + error) * inflation - 100)
        for fit in fits
        if (error := fit.goodness.power_density_error_pct) is not None
    }
    if not gaps:
        return min(fits, key=lambda fit: abs(fit.goodness.std_error_pct or 0)), "no_power", {}
    close = [
        (fit.goodness.effective_bic, fit)
        for fit in fits
        if gaps[fit.method] <= _CLOSE_PCT and fit.goodness.effective_bic is not None
    ]
    close = [scored for scored in close if scored[1].method not in _NEAR_BY_LUCK] or close
    if not close:
        nearest = min(fits, key=lambda fit: gaps[fit.method])
        gap = gaps[nearest.method]
        return nearest, "none_close" if gap > _CLOSE_PCT else "no_histogram", {"gap_pct": gap}
    _, best = min(close, key=lambda scored: scored[0])
    return best, "one_close" if len(close) == 1 else "best_of_close", {"count": len(close)}

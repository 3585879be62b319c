"""Warnings on a fit that would mislead on this record, each with the size of the error."""

import numpy as np

from harmattan.analyses.fit import Fit
from harmattan.wind.arrays import quietly
from harmattan.wind.estimators.wasp import counted_share_above_mean, spread_share_above_mean
from harmattan.wind.notice import Notice
from harmattan.wind.sample import Sample

_MISLEADING_PCT = 5
_IGNORES_CALMS = {"max_likelihood", "even_bins", "odd_bins", "mixture_em"}
_FEW_READINGS = 30


def cautions(fit: Fit, sample: Sample | None, row: int) -> list[Notice]:
    notices = _power(fit, 0.0 if sample is None else sample.calm_fraction[row])
    if sample is not None and fit.method == "wasp" and sample.grid.resolution is not None:
        notices += _rounded_share(sample, row)
    if sample is not None and fit.shape is None:
        notices += _loose_components(fit, sample, row)
    if fit.converged is False:
        message = f"The fit still moved after {fit.iterations} iterations. Try fewer components."
        notices.append(Notice("not_converged", message))
    if fit.readings_used is not None and fit.readings_used < _FEW_READINGS:
        message = f"The fit rests on {fit.readings_used} readings, too few to be relied on."
        notices.append(Notice("few_readings", message))
    return notices


def _power(fit: Fit, calm_fraction: float) -> list[Notice]:
    error = fit.goodness.power_density_error_pct
    if error is None:
        return []
    size = f"{abs(error):.1f} % {'above' if error > 0 else 'below'} the measured one"
    if fit.method in _IGNORES_CALMS and calm_fraction >= 0.02 and error >= 2:
        message = (
            f"This method leaves out the calms, {100 * calm_fraction:.1f} % of the readings, and "
            f"its power density is {size}. censored_likelihood and hybrid_weibull allow for calms."
        )
        return [Notice("calms_ignored", message)]
    if fit.method in ("even_bins", "odd_bins"):
        message = (
            "Every other bin is no fair sample of the wind, which puts the power some per cent "
            f"off even on perfect data. Here its power density is {size}."
        )
        return [Notice("biased_method", message)]
    if abs(error) >= _MISLEADING_PCT:
        return [Notice("power_density_error", f"This model's power density is {size}.")]
    return []


def _rounded_share(sample: Sample, row: int) -> list[Notice]:
    with quietly():
        counted = counted_share_above_mean(sample)[row]
        spread = spread_share_above_mean(sample)[row]
    if abs(counted - spread) < 0.02:
        return []
    message = (
        f"Rounding puts {100 * counted:.0f} % of the readings above the mean, where about "
        f"{100 * spread:.0f} % of the wind is, so this shape is too "
        f"{'high' if counted > spread else 'low'}. WAsP's fit of the .tab export will differ."
    )
    return [Notice("rounding_bias", message)]


def _loose_components(fit: Fit, sample: Sample, row: int) -> list[Notice]:
    parameters, cells = 3 * len(fit.components) - 1, np.count_nonzero(sample.cell_counts[row])
    if parameters < cells:
        return []
    message = (
        f"{parameters} parameters rest on readings in {cells} intervals, so other components "
        "would fit as well. Use the model as a whole, or fewer components."
    )
    return [Notice("components_undetermined", message)]

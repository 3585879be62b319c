"""Estimators that need only the mean m, the deviation σ and the energy pattern factor E."""

import numpy as np
from scipy.special import gamma, gammaln

from harmattan.wind.arrays import Floats
from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.moments import Moments
from harmattan.wind.estimators.method import Estimate, Method
from harmattan.wind.estimators.roots import solve_for_shape


def with_mean(shape: Floats, mean: Floats) -> Model:
    """The Weibull law of this shape and mean: c = m / Γ(1 + 1/k)."""
    return Model.weibull(shape, mean / gamma(1 + 1 / shape))


def justus_shape(moments: Moments) -> Floats:
    """k = (σ/m)^−1.086, an empirical fit for 1 ≤ k ≤ 10 (Justus et al. 1978)."""
    return np.asarray((moments.std / moments.mean) ** -1.086)


def _energy_pattern_factor(moments: Moments) -> Estimate:
    return Estimate(with_mean(1 + 3.69 / moments.energy_pattern_factor**2, moments.mean))


def _justus(moments: Moments) -> Estimate:
    return Estimate(with_mean(justus_shape(moments), moments.mean))


def _epf_std(moments: Moments) -> Estimate:
    shape = (3.957 * moments.energy_pattern_factor**-0.898 + justus_shape(moments)) / 2
    return Estimate(with_mean(shape, moments.mean))


def _rayleigh(moments: Moments) -> Estimate:
    return Estimate(Model.weibull(2.0, 2 * moments.mean / np.sqrt(np.pi)), parameters=1)


def _lysen(moments: Moments) -> Estimate:
    shape = justus_shape(moments)
    return Estimate(Model.weibull(shape, moments.mean * (0.568 + 0.433 / shape) ** (-1 / shape)))


def _moments(moments: Moments) -> Estimate:
    log_ratio = np.log1p((moments.std / moments.mean) ** 2)
    shape = solve_for_shape(lambda k: gammaln(1 + 2 / k) - 2 * gammaln(1 + 1 / k) - log_ratio)
    return Estimate(with_mean(shape, moments.mean))


ENERGY_PATTERN_FACTOR = Method(
    id="energy_pattern_factor",
    name="Energy pattern factor",
    formula="k = 1 + 3.69/E² with E = mean(v³)/m³; c = m/Γ(1 + 1/k)",
    source="Salami et al. 2022; Guenoupkati et al. 2023; Ouedraogo et al. 2017",
    caveat="An approximation whose shape always lies between 1 and 4.69.",
    needs="the mean of the cubes, so give moments.skewness too",
    from_moments=_energy_pattern_factor,
)
JUSTUS = Method(
    id="justus",
    name="Justus",
    formula="k = (σ/m)^−1.086; c = m/Γ(1 + 1/k)",
    source="Justus et al. 1978, as used by Guenoupkati et al. 2023 and Ouedraogo et al. 2017",
    caveat="An approximation for shapes from 1 to 10. It does not look at the power.",
    from_moments=_justus,
)
EPF_STD = Method(
    id="epf_std",
    name="Pattern factor with Justus",
    formula="k = ½ [3.957 E^−0.898 + (σ/m)^−1.086]; c = m/Γ(1 + 1/k)",
    source="Ayua and Emetere 2023",
    caveat="The mean of two approximations. The formula was recovered from the paper's tables.",
    needs=ENERGY_PATTERN_FACTOR.needs,
    from_moments=_epf_std,
)
RAYLEIGH = Method(
    id="rayleigh",
    name="Rayleigh",
    formula="k = 2; c = 2m/√π",
    source="Ayua and Emetere 2023",
    caveat="It uses the mean alone, so it overstates steady winds and understates gusty ones.",
    from_moments=_rayleigh,
)
LYSEN = Method(
    id="lysen",
    name="Lysen",
    formula="k = (σ/m)^−1.086; c = m (0.568 + 0.433/k)^(−1/k)",
    source="Lysen 1983, as named by Salami et al. 2018 and Guenoupkati et al. 2023",
    caveat="Justus's shape with an approximate scale, so the mean is not kept exactly.",
    from_moments=_lysen,
)
MOMENTS = Method(
    id="moments",
    name="Moments",
    formula="Γ(1 + 2/k)/Γ(1 + 1/k)² = 1 + (σ/m)²; c = m/Γ(1 + 1/k)",
    source="The method of moments, as named by Salami et al. 2018",
    caveat="It keeps the mean and the deviation exactly, but not the power.",
    from_moments=_moments,
)

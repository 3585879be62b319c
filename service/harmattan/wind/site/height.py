"""Carry the wind from the height where it was measured to another.

Every profile turns a speed v into a·vᵇ. That turns a Weibull law into a Weibull law, so a mixture
is carried exactly, component by component, and a calm stays a calm.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from harmattan.wind.arrays import Floats, Values, by_site
from harmattan.wind.distribution.model import Model


@dataclass(frozen=True)
class HeightScaling:
    """The change of every speed between two heights: v₂ = factor · v₁^power."""

    factor: Values
    power: Values = 1.0

    def speeds(self, speeds: Floats) -> Floats:
        return np.asarray(by_site(self.factor) * speeds ** by_site(self.power))

    def model(self, model: Model) -> Model:
        shapes = model.shapes / by_site(self.power)
        return replace(model, shapes=shapes, scales=self.speeds(model.scales))


def justus_mikhail(from_m: float, to_m: float) -> HeightScaling:
    """k₂ = k₁ g(z₁)/g(z₂) and c₂ = c₁ (z₂/z₁)ⁿ (Justus and Mikhail 1976).

    Here g(z) = 1 − 0.0881 ln(z/10) and n = (0.37 − 0.0881 ln c₁)/g(z₁). That n grows without
    bound as c₁ falls, but c₂ still falls to 0 with c₁: a component that stands in for the calms
    stays near calm, and the result does not depend on how a mixture divides the wind.
    """
    g_from, g_to = (1 - 0.0881 * math.log(z / 10) for z in (from_m, to_m))
    return HeightScaling((to_m / from_m) ** (0.37 / g_from), g_to / g_from)


def power_law(from_m: float, to_m: float, shear_exponent: Values) -> HeightScaling:
    """v₂ = v₁ (z₂/z₁)^α."""
    return HeightScaling((to_m / from_m) ** shear_exponent)


def shear_exponent_over(roughness_m: float, from_m: float, to_m: float) -> float:
    """α = 1/ln(√(z₁z₂)/z₀), as in Ouedraogo et al. 2017."""
    return 1 / math.log(math.sqrt(from_m * to_m) / roughness_m)


def power_law_over(from_m: float, to_m: float, roughness_m: float) -> HeightScaling:
    return power_law(from_m, to_m, shear_exponent_over(roughness_m, from_m, to_m))


def log_law(from_m: float, to_m: float, roughness_m: float) -> HeightScaling:
    """v₂ = v₁ ln(z₂/z₀)/ln(z₁/z₀), for neutral air well above the roughness length z₀."""
    return HeightScaling(math.log(to_m / roughness_m) / math.log(from_m / roughness_m))

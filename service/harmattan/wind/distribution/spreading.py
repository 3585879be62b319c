"""The wind behind a mean of a day or more, as a Weibull law with that mean.

Taken as readings, such means hide the windy hours, which hold the power. The constants are fitted
to real records by `./run bench means`.
"""

import math

import numpy as np
from scipy.special import gammaln

from harmattan.wind.arrays import Floats

MONTHLY_SHAPE = 2.0
STEADY_SPEED = 6.3
"""The day's mean, in m/s, at which k has risen from Rayleigh's 2 to 3."""
_HIGHEST_SHAPE = 8.0
_OF_A_MODEL = 1.45
"""A model's days are smoother than a station's, and their k is higher by this factor."""
_SHAPE_ERRORS = 0.18, 0.22
"""Of a day and of a month."""
_DAY_S = 86_400


def daily_shapes(means: Floats, steady_speed: float = STEADY_SPEED) -> Floats:
    """k = 2 + (m/m₀)²: the windier a day, the less its hours differ for their size.

    A light day has calms, but not the gales that a k under 2 would give it.
    """
    return np.minimum(MONTHLY_SHAPE + (means / steady_speed) ** 2, _HIGHEST_SHAPE)


def shapes_behind(means: Floats, step_s: int, *, modelled: bool = False) -> Floats:
    """k for each mean. From a day to a month it moves evenly, by ratio, to Rayleigh's."""
    daily, longer = daily_shapes(means) * (_OF_A_MODEL if modelled else 1), _towards_month(step_s)
    return np.asarray(daily ** (1 - longer) * MONTHLY_SHAPE**longer)


def shape_error(step_s: int) -> float:
    """One standard deviation of ln k, from site to site."""
    return float(np.interp(_towards_month(step_s), (0, 1), _SHAPE_ERRORS))


def _towards_month(step_s: int) -> float:
    return min(1.0, math.log(max(1, step_s / _DAY_S)) / math.log(28))


def cubes_behind(means: Floats, shapes: Floats) -> Floats:
    """E[v³] = m³ Γ(1 + 3/k)/Γ(1 + 1/k)³."""
    return np.asarray(means**3 * np.exp(gammaln(1 + 3 / shapes) - 3 * gammaln(1 + 1 / shapes)))

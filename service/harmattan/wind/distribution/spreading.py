"""The wind behind a mean of a day or more, as a Weibull law with that mean.

Taken as readings, such means hide the windy hours, which hold the power.
"""

import math

import numpy as np
from scipy.special import gammaln

from harmattan.wind.arrays import Floats

MONTHLY_SHAPE = 2.0
SHAPE_ERROR = 0.15
"""One standard deviation of ln k."""
_DAILY_DEVIATION = 0.73, 0.59
"""The hours of a day whose mean is m have a standard deviation of a·mᵇ, in m/s."""
_DAILY_SHAPES = 1.0, 8.0
_DAY_S = 86_400


def shapes_behind(means: Floats, step_s: int) -> Floats:
    """k for each mean. From a day to a month it moves evenly, by ratio, to Rayleigh's."""
    factor, power = _DAILY_DEVIATION
    daily = np.clip((means ** (1 - power) / factor) ** 1.086, *_DAILY_SHAPES)
    longer = min(1.0, math.log(max(1, step_s / _DAY_S)) / math.log(28))
    return np.asarray(daily ** (1 - longer) * MONTHLY_SHAPE**longer)


def cubes_behind(means: Floats, shapes: Floats) -> Floats:
    """E[v³] = m³ Γ(1 + 3/k)/Γ(1 + 1/k)³."""
    return np.asarray(means**3 * np.exp(gammaln(1 + 3 / shapes) - 3 * gammaln(1 + 1 / shapes)))

"""Solve an equation for the shape, in every row at once."""

from collections.abc import Callable

import numpy as np

from harmattan.wind.arrays import Floats, quietly

_LEAST_SHAPE, _MOST_SHAPE = 0.05, 1000.0
_SECANTS = 5
"""From within 2 %, so many reach the last digits."""


def solve_for_shape(equation: Callable[[Floats], Floats]) -> Floats:
    """The k at which `equation`, which falls as k rises, is zero; NaN if there is none.

    Bisection of ln k, and then secants. On so few numbers scipy's solver takes ten times as long.
    """
    solvable = (equation(np.array([_LEAST_SHAPE])) > 0) & (equation(np.array([_MOST_SHAPE])) < 0)
    low, ratio = np.where(solvable, _LEAST_SHAPE, np.nan), _MOST_SHAPE / _LEAST_SHAPE
    while ratio > 1.02:
        ratio **= 0.5
        middle = low * ratio
        low = np.where(equation(middle) > 0, middle, low)
    high = low * ratio
    last, shape, before = low, high, equation(low)
    with quietly():
        for _ in range(_SECANTS):
            now = equation(shape)
            step = np.where(now == before, 0, now * (shape - last) / (now - before))
            last, before, shape = shape, now, np.minimum(np.maximum(shape - step, low), high)
    return shape

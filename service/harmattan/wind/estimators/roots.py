"""Solve an equation for the shape, in every row at once."""

from collections.abc import Callable

import numpy as np

from harmattan.wind.arrays import Floats

_LEAST_SHAPE, _MOST_SHAPE = 0.05, 1000.0


def solve_for_shape(equation: Callable[[Floats], Floats]) -> Floats:
    """The k at which `equation`, which falls as k rises, is zero; NaN if there is none.

    Plain bisection of ln k: on so few numbers it takes a fifth of the time of scipy's solver.
    """
    solvable = (equation(np.array([_LEAST_SHAPE])) > 0) & (equation(np.array([_MOST_SHAPE])) < 0)
    low, ratio = np.where(solvable, _LEAST_SHAPE, np.nan), _MOST_SHAPE / _LEAST_SHAPE
    while ratio > 1 + 1e-12:
        ratio **= 0.5
        middle = low * ratio
        low = np.where(equation(middle) > 0, middle, low)
    return low

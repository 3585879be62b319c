"""Solve an equation for the shape, in every row at once."""

from collections.abc import Callable

import numpy as np

from harmattan.wind.arrays import Floats

_LOG_SHAPE_RANGE = (np.log(0.05), np.log(1000.0))


def solve_for_shape(equation: Callable[..., Floats], *arguments: Floats) -> Floats:
    """The k at which the monotonic `equation(k, *arguments)` is zero, or NaN if there is none."""
    from scipy.optimize.elementwise import find_root

    def in_logs(log_shape: Floats, *rest: Floats) -> Floats:
        return equation(np.exp(log_shape), *rest)

    root = find_root(in_logs, _LOG_SHAPE_RANGE, args=arguments, tolerances={"xatol": 1e-11})
    return np.where(root.success, np.exp(root.x), np.nan)

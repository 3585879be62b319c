"""The power of the wind behind rounded readings.

In the windy cells, which hold the power, more of the wind lies below the reported speed than above
it. So rounded readings overstate E[v³], by about h² v̄/4 for a step h (Sheppard's correction), and
spreading them evenly would double that. A calm that stands for "under 3 kt" understates it.
"""

import numpy as np
from scipy.special import gamma

from harmattan.wind.arrays import Floats, quietly
from harmattan.wind.distribution.moments import Moments

_NODES, _NODE_WEIGHTS = np.polynomial.legendre.leggauss(6)
_SHAPES = (1.0, 6.0)
_MOST_LOG_FALL = 4.0
"""The density's fall across one cell is bounded, so that a storm keeps the speed it was given."""


def within_cells(lower: Floats, upper: Floats, moments: Moments) -> tuple[Floats, Floats]:
    """Speeds in each cell, (cells, nodes), and their shares of it in each row of `moments`.

    A cell's readings are spread over it as a Weibull law's wind is. The law, of the readings' mean
    and deviation, gives only the slope within a cell: each cell keeps the share that was measured.
    """
    speeds = lower[:, np.newaxis] + (upper - lower)[:, np.newaxis] * (_NODES + 1) / 2
    with quietly():
        shape = np.clip((moments.std / moments.mean) ** -1.086, *_SHAPES)
        scale = moments.mean / gamma(1 + 1 / shape)
        k, c = shape[:, np.newaxis, np.newaxis], scale[:, np.newaxis, np.newaxis]
        log_density = (k - 1) * np.log(speeds) - (speeds / c) ** k
        log_density -= log_density.max(axis=2, keepdims=True)
        log_density /= np.maximum(-log_density.min(axis=2, keepdims=True) / _MOST_LOG_FALL, 1)
        density = _NODE_WEIGHTS * np.exp(log_density)
        return speeds, density / density.sum(axis=2, keepdims=True)


def unrounded_mean_cube(edges: Floats, counts: Floats, moments: Moments) -> Floats:
    """E[v³] of each row. The last of `edges` is infinite, and its cell is empty."""
    filled = np.flatnonzero(counts[:, :-1].any(axis=0))
    speeds, shares = within_cells(edges[filled], edges[filled + 1], moments)
    with quietly():
        cubes = (shares * speeds**3).sum(axis=2)
        return np.asarray((counts[:, filled] * cubes).sum(axis=1) / counts.sum(axis=1))

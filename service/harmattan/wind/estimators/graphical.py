"""A straight line through the cumulative histogram on Weibull paper."""

import numpy as np

from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.sample import Sample
from harmattan.wind.estimators.method import Estimate, Method


def _graphical(sample: Sample) -> Estimate:
    running = np.cumsum(sample.bin_counts, axis=1)
    share = running / running[:, -1:]
    # An empty bin adds no point: those below a spike would all lie at one F, and tilt the line.
    usable = (sample.bin_counts > 0) & (share < 1)
    weights = usable / usable.sum(axis=1, keepdims=True)

    x = np.log(sample.cells.bins[1:])
    y = np.where(usable, np.log(-np.log1p(-share)), 0.0)
    x_mean, y_mean = weights @ x, (weights * y).sum(axis=1)
    dx = x - x_mean[:, np.newaxis]
    shape = (weights * dx * y).sum(axis=1) / (weights * dx * dx).sum(axis=1)
    model = Model.weibull(shape, np.exp(x_mean - y_mean / shape))
    return Estimate(model.only_where(np.count_nonzero(sample.bin_counts, axis=1) > 2))


GRAPHICAL = Method(
    id="graphical",
    name="Graphical method",
    formula="least squares of ln(−ln(1 − F)) on ln v at the upper edges of the bins that hold "
    "readings, where F < 1",
    source="Ouedraogo et al. 2017",
    caveat="Every bin weighs the same, so a few rare strong winds can tilt the line.",
    needs="readings in at least three bins; a smaller bin_width may give that",
    from_sample=_graphical,
)

"""The mixture whose bin shares lie nearest to the histogram's."""

import numpy as np

from harmattan.wind.distribution.sample import Sample, once
from harmattan.wind.estimators.descent import Objective, Solution, squared_error
from harmattan.wind.estimators.method import Estimate, Method
from harmattan.wind.estimators.search import as_estimate, search, shape_range


@once
def solve_least_squares(sample: Sample, components: int) -> Solution:
    shares = sample.bin_counts / sample.frequencies.total[:, np.newaxis]
    objective = Objective(
        np.r_[sample.cells.bins, np.inf],
        np.c_[shares, np.zeros(len(sample))],
        squared_error,
        np.full(len(sample), 1e-10),
        shape_range(components),
    )
    return search(sample, components, objective, solve_least_squares)


def _mixture_lm(sample: Sample, components: int) -> Estimate:
    return as_estimate(solve_least_squares(sample, components), sample.bin_counts, components)


MIXTURE_LM = Method(
    id="mixture_lm",
    name="Least-squares mixture",
    formula="Levenberg–Marquardt least squares of a mixture's bin shares on the histogram",
    source="Guenoupkati et al. 2023 (WW-LMA)",
    caveat="Rare strong winds barely count in the squares, so the power can be far off.",
    needs="ten readings for each component, in at least two more bins than there are components",
    mixture=_mixture_lm,
    effort=1500,
)

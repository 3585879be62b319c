"""The Weibull law with the record's first two L-moments."""

import numpy as np

from harmattan.wind.distribution.sample import Sample
from harmattan.wind.estimators.empirical import with_mean
from harmattan.wind.estimators.method import Estimate, Method


def _l_moments(sample: Sample) -> Estimate:
    frequencies = sample.frequencies
    # l₂ is half the mean distance between two readings. The gap between two neighbouring speeds
    # is crossed by every pair that has one reading below it and one above.
    below = frequencies.cumulative[:, 1:-1]
    pairs = below * (frequencies.total[:, np.newaxis] - below)
    l2 = pairs @ np.diff(frequencies.speeds) / (frequencies.total * (frequencies.total - 1))
    mean = frequencies.moments.mean
    return Estimate(with_mean(-np.log(2) / np.log1p(-l2 / mean), mean))


L_MOMENTS = Method(
    id="l_moments",
    name="L-moments",
    formula="k = −ln 2 / ln(1 − l₂/l₁); c = m/Γ(1 + 1/k)",
    source="The method of L-moments, as named by Salami et al. 2018",
    caveat="Little moved by the strongest winds, although they carry much of the power.",
    needs="at least two readings that are not calm",
    from_sample=_l_moments,
)

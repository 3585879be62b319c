"""The fit of the European Wind Atlas, which keeps the power and the share above the mean."""

import numpy as np
from scipy.special import gamma, gammaln

from harmattan.wind.arrays import Floats
from harmattan.wind.distribution.frequency_table import SLACK
from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.moments import Moments
from harmattan.wind.distribution.sample import Sample
from harmattan.wind.estimators.method import Estimate, Method
from harmattan.wind.estimators.roots import solve_for_shape


def counted_share_above_mean(sample: Sample) -> Floats:
    """The share of the readings, as reported, that exceed the mean."""
    frequencies = sample.frequencies
    columns = np.searchsorted(frequencies.speeds, frequencies.moments.mean + SLACK, side="right")
    return np.asarray(
        1 - frequencies.cumulative[np.arange(len(sample)), columns] / frequencies.total
    )


def spread_share_above_mean(sample: Sample) -> Floats:
    """The same share with each reading spread evenly over the interval that it stands for."""
    lower, widths = sample.cells.edges[:-1], np.diff(sample.cells.edges)
    below = np.clip((sample.frequencies.moments.mean[:, np.newaxis] - lower) / widths, 0, 1)
    return np.asarray(1 - (below * sample.cell_counts).sum(axis=1) / sample.frequencies.total)


def scale_keeping_power(moments: Moments, shape: Floats) -> Floats:
    """Solves c³ Γ(1 + 3/k) = mean(v³) for c."""
    return np.asarray(np.cbrt(moments.mean_cube / gamma(1 + 3 / shape)))


def wasp_model(moments: Moments, share_above_mean: Floats) -> Model:
    """Solves c³ Γ(1 + 3/k) = mean(v³) together with exp(−(m/c)^k) = the share."""
    log_factor, target = np.log(moments.energy_pattern_factor), np.log(-np.log(share_above_mean))
    shape = solve_for_shape(lambda k: k / 3 * (gammaln(1 + 3 / k) - log_factor) - target)
    return Model.weibull(shape, scale_keeping_power(moments, shape))


def _wasp(sample: Sample) -> Estimate:
    share = counted_share_above_mean if sample.cells.continuous else spread_share_above_mean
    return Estimate(wasp_model(sample.frequencies.moments, share(sample)))


WASP = Method(
    id="wasp",
    name="WAsP",
    formula="c³ Γ(1 + 3/k) = mean(v³), and exp(−(m/c)^k) = the share of readings above m",
    source="Troen and Petersen 1989",
    caveat="Its power matches by construction. Rounded readings are spread over their intervals "
    "to find the share above the mean.",
    from_sample=_wasp,
)

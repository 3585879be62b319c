"""Laws that papers set beside Weibull's, from scipy, fitted by the interval likelihood."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from harmattan.wind.arrays import Floats, quietly
from harmattan.wind.distribution.sample import Sample


@dataclass(frozen=True)
class Family:
    """`start` gives a first guess of its parameters from the wind's mean m and deviation s."""

    scipy_name: str
    start: Callable[[float, float], dict[str, float]]
    shape_sign: int = 1


FAMILIES = {
    "gamma": Family("gamma", lambda m, s: {"shape": (m / s) ** 2, "scale": s * s / m}),
    "lognormal": Family("lognorm", lambda m, s: {"shape": s / m, "scale": m}),
    "nakagami": Family("nakagami", lambda m, s: {"shape": (m / s) ** 2 / 3, "scale": m + s}),
    # Papers call a heavy tail a positive shape ξ, and scipy a negative one.
    "gev": Family(
        "genextreme", lambda m, s: {"shape": 0, "scale": 0.78 * s, "location": m - 0.45 * s}, -1
    ),
}


@dataclass(frozen=True)
class OtherLaw:
    """A `Law` of one row. What a GEV law puts below zero is a calm."""

    name: str
    parameters: Mapping[str, float]

    def _scipy(self, function: str, values: Floats) -> Floats:
        # scipy.stats takes half a second to load, which no other fit needs.
        from scipy import stats

        family, given = FAMILIES[self.name], self.parameters
        arguments = family.shape_sign * given["shape"], given.get("location", 0), given["scale"]
        with quietly():
            found: Any = getattr(getattr(stats, family.scipy_name), function)(values, *arguments)
        return np.asarray(found)

    def pdf(self, speeds: Floats) -> Floats:
        return self._scipy("pdf", speeds)[np.newaxis]

    def cdf(self, speeds: Floats) -> Floats:
        return self._scipy("cdf", speeds)[np.newaxis]

    def shares_between(self, edges: Floats) -> Floats:
        """Each from the nearer tail, where the difference keeps its digits."""
        edges = np.r_[-np.inf, edges[1:]]
        below, above = self._scipy("cdf", edges), self._scipy("sf", edges)
        return np.where(below[1:] < 0.5, np.diff(below), -np.diff(above))[np.newaxis]

    def log_shares_between(self, edges: Floats) -> Floats:
        with quietly():
            return np.log(self.shares_between(edges))

    def moment(self, order: float) -> Floats:
        """The integral of vʳ over the shares of time. NaN where the tail is too heavy for one."""
        from scipy.integrate import tanhsinh

        if self.name == "gev" and order * self.parameters["shape"] >= 1:
            return np.array([np.nan])

        def raised(shares: Any) -> Any:
            return self._scipy("isf", shares).clip(0) ** order

        with quietly():
            whole = tanhsinh(raised, 0, float(self._scipy("sf", np.array(0.0))))
        return np.array([whole.integral], float)

    def mean(self) -> Floats:
        return self.moment(1)

    def std(self) -> Floats:
        return np.sqrt(self.moment(2) - self.moment(1) ** 2)


def fit_other_law(name: str, sample: Sample) -> OtherLaw | None:
    """To a one-row sample, less its lone spikes, as `censored_likelihood` is.

    None if the readings fill too few intervals to settle the parameters.
    """
    from scipy.optimize import minimize

    sample = sample.trusted
    moments, counts = sample.frequencies.moments, sample.cell_counts[0]
    start = FAMILIES[name].start(float(moments.mean[0]), float(moments.std[0]))
    filled = counts > 0
    if filled.sum() <= len(start):
        return None
    shares = counts[filled] / counts.sum()

    def law(steps: Floats) -> OtherLaw:
        """Steps from the start are of one size in any unit, and keep positive what must be."""
        found = {"scale": start["scale"] * np.exp(steps[1])}
        if "location" in start:
            location = start["location"] + start["scale"] * steps[2]
            found = {"shape": steps[0], **found, "location": location}
        else:
            found = {"shape": start["shape"] * np.exp(steps[0]), **found}
        return OtherLaw(name, {key: float(value) for key, value in found.items()})

    def cost(steps: Floats) -> float:
        # A reading that the law cannot give costs much, but not so much that no way leads out.
        logs = law(steps).log_shares_between(sample.cells.edges)[0, filled]
        return float(-shares @ np.fmax(logs, -1e6))

    simplex = 0.2 * np.eye(len(start) + 1, len(start), k=-1)
    best = minimize(
        cost,
        simplex[0],
        method="Nelder-Mead",
        options={"initial_simplex": simplex, "xatol": 1e-6, "fatol": 1e-11, "maxiter": 1000},
    )
    return law(best.x) if best.success else None

"""The profile that a mast measured: through its levels, and by a fitted log law above them."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np

from harmattan.wind.arrays import Floats, Ints, Values, quietly
from harmattan.wind.distribution.equivalent import equivalent_weibull
from harmattan.wind.site.height import HeightScaling, power_law

LEAST_SPEED = 3.0
"""In lighter wind the cups are unsure, the ratio of two levels is wild, and no turbine runs."""
LEAST_STEPS = 30
LEAST_STEPS_IN_GROUP = 10
_WELL_APART, _APART = 0.8, 0.95
"""Ratios of two heights. Between close levels, a sensor's own error outweighs the shear."""


def layer_heights(heights_m: list[float]) -> tuple[float, float] | None:
    """The nearest height that is well below the top one, and the top one."""
    upper_m = max(heights_m)
    lower_m = max((z for z in heights_m if z <= _WELL_APART * upper_m), default=min(heights_m))
    return None if lower_m > _APART * upper_m else (lower_m, upper_m)


@dataclass(frozen=True)
class Layer:
    """Two levels, with their speeds and weights on the `rows` where both are over 3 m/s.

    The speeds may have a leading axis of sites.
    """

    lower_m: float
    upper_m: float
    rows: Ints
    lower: Floats
    upper: Floats
    weights: Floats

    @classmethod
    def topmost(cls, levels: Mapping[float, Floats], weights: Floats) -> Self | None:
        """The levels at `layer_heights`, if they have enough wind."""
        if (heights_m := layer_heights(list(levels))) is None:
            return None
        lower_m, upper_m = heights_m
        lower, upper = levels[lower_m], levels[upper_m]
        rows = np.flatnonzero((lower > LEAST_SPEED) & (upper > LEAST_SPEED) & (weights > 0))
        if len(rows) < LEAST_STEPS:
            return None
        return cls(lower_m, upper_m, rows, lower[rows], upper[rows], weights[rows])

    @property
    def depth(self) -> float:
        return math.log(self.upper_m / self.lower_m)

    @property
    def exponent(self) -> Values:
        """α = ln(V₂/V₁)/ln(z₂/z₁), of the mean speeds."""
        lower, upper = self.lower @ self.weights, self.upper @ self.weights
        exponent: Values = np.log(upper / lower) / self.depth
        return exponent

    def exponents(self, groups: Ints, size: int) -> Floats:
        """α of each group, from a label for every row of the mast; −1 is in none. NaN if thin."""
        labels = groups[self.rows] + 1
        count, lower, upper = (
            np.bincount(labels, values, size + 1)[1:]
            for values in (None, self.weights * self.lower, self.weights * self.upper)
        )
        with quietly():
            return np.where(
                count >= LEAST_STEPS_IN_GROUP, np.log(upper / lower) / self.depth, np.nan
            )


def rise(exponent: Values, lower_m: float, upper_m: float, to_m: float) -> Values:
    """The speed at `to_m` over that at the top of a layer whose shear is `exponent`.

    This is the log law through both levels, 1 + (1 − V₁/V₂) ln(z/z₂)/ln(z₂/z₁). Where the wind
    falls with height, and below the top, that law would reach 0, so the power law stands in.
    """
    gain = 1 - (lower_m / upper_m) ** exponent
    by_log = 1 + gain * math.log(to_m / upper_m) / math.log(upper_m / lower_m)
    by_power = power_law(upper_m, to_m, exponent).factor
    return np.where((exponent <= 0) | (to_m < upper_m), by_power, by_log)[()]


def roughness_m(exponent: float, lower_m: float, upper_m: float) -> float:
    """The z₀ of that log law, for a positive exponent."""
    gain = -math.expm1(exponent * math.log(lower_m / upper_m))
    return upper_m * math.exp(-math.log(upper_m / lower_m) / gain)


@dataclass(frozen=True)
class Match:
    """A level beside the assessed one, on the `count` steps that both have."""

    count: int
    mean_ratio: Values
    power_ratio: Values
    scaling: HeightScaling
    """Gives the assessed level this one's mean speed and power density."""

    @classmethod
    def of(cls, assessed: Floats, level: Floats, weights: Floats) -> Self | None:
        both = ~np.isnan(level)
        own, other, weights = assessed[both], level[both], weights[both]
        if len(own) < LEAST_STEPS or not (weights @ own and weights @ other):
            return None
        shares = weights / weights.sum()
        means = np.array([shares @ own, shares @ other])
        cubes = np.array([shares @ (v * v * v) for v in (own, other)])
        return cls.of_moments(len(own), means, cubes, lambda order: shares @ own**order)

    @classmethod
    def of_moments(
        cls, count: int, means: Floats, cubes: Floats, own_moment: Callable[[Values], Values]
    ) -> Self:
        """From E[v] and E[v³] of the assessed level and then of this one, and any E[vʳ] of the
        first. They may have a last axis of sites."""
        shapes = equivalent_weibull(means.ravel(), cubes.ravel()).shapes.reshape(means.shape)
        power = np.nan_to_num(shapes[0] / shapes[1], nan=1).clip(0.5, 2)
        scaling = HeightScaling(means[1] / own_moment(power), power)
        return cls(count, means[1] / means[0], cubes[1] / cubes[0], scaling)


@dataclass(frozen=True)
class MeasuredProfile:
    """`matches` are by rising height."""

    matches: dict[float, Match]
    layer: Layer
    exponent: Values

    @classmethod
    def of(cls, assessed: Floats, levels: Mapping[float, Floats], weights: Floats) -> Self | None:
        """All arrays have one entry for each reading of `assessed`, and NaN in a level's gaps."""
        found = {z: Match.of(assessed, levels[z], weights) for z in sorted(levels)}
        matches = {z: match for z, match in found.items() if match}
        layer = Layer.topmost({z: levels[z] for z in matches}, weights) if matches else None
        return None if layer is None else cls(matches, layer, layer.exponent)

    def scaling(self, height_m: float) -> HeightScaling:
        """From the assessed level. Between two levels, and under the lowest, it is a power law."""
        heights, scalings = list(self.matches), [match.scaling for match in self.matches.values()]
        logs, at = np.log(heights), math.log(height_m)
        shares = [float(np.interp(at, logs, level)) for level in np.eye(len(logs))]
        near = [(share, one) for share, one in zip(shares, scalings, strict=True) if share]
        factor: Values = math.prod(one.factor**share for share, one in near)
        if height_m > heights[-1]:
            factor *= rise(self.exponent, self.layer.lower_m, self.layer.upper_m, height_m)
        elif height_m < heights[0]:
            factor *= power_law(heights[0], height_m, self._lowest_exponent()).factor
        return HeightScaling(factor, sum(share * one.power for share, one in near))

    def departure(self, exponent: float, from_m: float, to_m: float) -> float:
        """How much faster the wind is at `to_m` under this exponent than under the overall one."""
        layer = self.layer.lower_m, self.layer.upper_m
        special, usual = (
            rise(alpha, *layer, to_m) / rise(alpha, *layer, from_m)
            for alpha in (exponent, self.exponent)
        )
        return float(special / usual)

    def reach(self, height_m: float) -> float:
        """|ln(z/zᵢ)| to the nearest level."""
        return min(abs(math.log(height_m / level_m)) for level_m in self.matches)

    def _lowest_exponent(self) -> Values:
        low = min(self.matches)
        high = min((z for z in self.matches if low <= _WELL_APART * z), default=max(self.matches))
        ratio = self.matches[high].mean_ratio / self.matches[low].mean_ratio
        return np.asarray(np.log(ratio) / math.log(high / low))

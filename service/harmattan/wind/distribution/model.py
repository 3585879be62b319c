"""The one type of every fitted model: a share of calms plus weighted Weibull components.

F(v) = F₀ + (1 − F₀) Σ wᵢ (1 − exp(−(v/cᵢ)^kᵢ))
"""

from dataclasses import dataclass, replace
from typing import Protocol, Self

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import gamma

from harmattan.wind.arrays import Floats, Ints, Mask, quietly
from harmattan.wind.distribution.moments import power_density


class Law(Protocol):
    """What scoring and drawing ask of a `Model`, and of a law that is compared with one."""

    def pdf(self, speeds: Floats) -> Floats: ...
    def cdf(self, speeds: Floats) -> Floats: ...
    def shares_between(self, edges: Floats) -> Floats: ...
    def log_shares_between(self, edges: Floats) -> Floats: ...
    def moment(self, order: float) -> Floats: ...
    def mean(self) -> Floats: ...
    def std(self) -> Floats: ...


@dataclass(frozen=True)
class Model:
    """A batch of models. `calm_fraction` has shape (rows,) and the rest (rows, components).

    A row that could not be fitted holds NaN. A component of weight 0 is padding.
    """

    weights: Floats
    shapes: Floats
    scales: Floats
    calm_fraction: Floats

    @classmethod
    def weibull(cls, shape: ArrayLike, scale: ArrayLike) -> Self:
        """Plain Weibull laws, one per entry of `shape` and `scale`."""
        shapes, scales = np.broadcast_arrays(np.asarray(shape, float), np.asarray(scale, float))
        return cls.mixture(np.ones((shapes.size, 1)), shapes.reshape(-1, 1), scales.reshape(-1, 1))

    @classmethod
    def mixture(cls, weights: ArrayLike, shapes: ArrayLike, scales: ArrayLike) -> Self:
        """Mixtures without calms."""
        w, k, c = (np.atleast_2d(np.asarray(a, float)) for a in (weights, shapes, scales))
        return cls(w, k, c, np.zeros(len(w)))

    def __len__(self) -> int:
        return len(self.weights)

    def rows(self, rows: Mask | Ints | list[int]) -> Self:
        return type(self)(
            self.weights[rows], self.shapes[rows], self.scales[rows], self.calm_fraction[rows]
        )

    def with_calms(self, calm_fraction: ArrayLike) -> Self:
        return replace(self, calm_fraction=np.zeros(len(self)) + np.asarray(calm_fraction, float))

    def stretched(self, factor: ArrayLike) -> Self:
        """Every speed multiplied by `factor`, one for all rows or one for each."""
        return replace(self, scales=self.scales * np.asarray(factor, float).reshape(-1, 1))

    def only_where(self, valid: Mask) -> Self:
        blank = np.where(valid, 0.0, np.nan)[:, np.newaxis]
        return replace(self, shapes=self.shapes + blank, scales=self.scales + blank)

    def component_moments(self, order: float) -> Floats:
        """cᵢʳ Γ(1 + r/kᵢ) of each component."""
        with quietly():
            return np.asarray(self.scales**order * gamma(1 + order / self.shapes))

    def moment(self, order: float) -> Floats:
        """E[vʳ] = (1 − F₀) Σ wᵢ cᵢʳ Γ(1 + r/kᵢ)."""
        weighted = (self.weights * self.component_moments(order)).sum(axis=1)
        return np.asarray((1 - self.calm_fraction) * weighted)

    def mean(self) -> Floats:
        return self.moment(1)

    def std(self) -> Floats:
        with quietly():
            return np.sqrt(self.moment(2) - self.moment(1) ** 2)

    def power_density(self, air_density: float) -> Floats:
        return power_density(self.moment(3), air_density)

    def survival(self, speeds: Floats) -> Floats:
        """The share of time above each speed: (rows, speeds)."""
        return self._blend(np.exp(-self._reduced(speeds)))

    def cdf(self, speeds: Floats) -> Floats:
        return 1 - self.survival(speeds)

    def pdf(self, speeds: Floats) -> Floats:
        """The density at positive speeds, which leaves out the calms: (rows, speeds)."""
        reduced = self._reduced(speeds)
        with quietly():
            return self._blend(self.shapes[..., np.newaxis] / speeds * reduced * np.exp(-reduced))

    def shares_between(self, edges: Floats) -> Floats:
        """The share of time in each interval. The first starts at 0 and holds the calms."""
        shares = -np.diff(self.survival(edges), axis=1)
        shares[:, 0] += self.calm_fraction
        return shares

    def log_shares_between(self, edges: Floats) -> Floats:
        """The logarithm of `shares_between`, finite however far into the tail an interval lies."""
        reduced = self._reduced(edges)
        with quietly():
            lower = reduced[..., :-1]
            parts = np.log(-np.expm1(lower - reduced[..., 1:])) - lower
            parts += np.log(self.weights * (1 - self.calm_fraction[:, np.newaxis]))[..., np.newaxis]
            logs: Floats = np.logaddexp.reduce(parts, axis=1)
            logs[:, 0] = np.logaddexp(logs[:, 0], np.log(self.calm_fraction))
        return logs

    def _reduced(self, speeds: Floats) -> Floats:
        """(v/c)^k as (rows, components, speeds), kept finite so that differences are defined."""
        with quietly():
            ratio = speeds / self.scales[..., np.newaxis]
            return np.asarray(np.minimum(ratio ** self.shapes[..., np.newaxis], 1e300))

    def _blend(self, per_component: Floats) -> Floats:
        blended = (self.weights[..., np.newaxis] * per_component).sum(axis=1)
        return np.asarray((1 - self.calm_fraction[:, np.newaxis]) * blended)

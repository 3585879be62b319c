"""Weight the measured hours so that the reference in them has its long-term climate.

This is entropy balancing with a ridge: of all weights that nearly match the long-term means of a
few terms of the reference, the ones nearest to the weights that the hours had. No speed is made
up, so calms, whole knots and directions survive.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from harmattan.wind.arrays import Floats
from harmattan.wind.long_term import checks
from harmattan.wind.long_term.hours import DAY, YEAR
from harmattan.wind.long_term.pairing import Pairing
from harmattan.wind.long_term.terms import standardised_terms

RIDGE = 0.03
_WEEK = 7 * DAY
_MONTH = YEAR // 12 + 1
_TOLERANCE = 1e-6
_MAX_STEPS = 100


def balance(z: Floats, prior: Floats, ridge: float = RIDGE) -> Floats:
    """The shares wᵢ ∝ qᵢ exp(b·zᵢ), where b minimises ln Σ qᵢ exp(b·zᵢ) + λ|b|²/2, by Newton."""

    def shares_and_cost(b: Floats) -> tuple[Floats, float]:
        exponents = z @ b
        # The floor keeps every reading in the record, however little it counts.
        tilted = prior * np.exp(np.maximum(exponents - exponents.max(), -50))
        return tilted / tilted.sum(), np.log(tilted.sum()) + exponents.max() + ridge * (b @ b) / 2

    b = np.zeros(z.shape[1])
    shares, cost = shares_and_cost(b)
    for _ in range(_MAX_STEPS):
        gradient = shares @ z + ridge * b
        if np.all(np.abs(gradient) < _TOLERANCE):
            break
        step = np.linalg.solve(_curvature(z, shares, ridge), gradient)
        while (tried := shares_and_cost(b - step))[1] > cost and np.abs(step).max() > _TOLERANCE:
            step /= 2
        b, (shares, cost) = b - step, tried
    return shares


def _curvature(z: Floats, shares: Floats, ridge: float) -> Floats:
    centred = z - shares @ z
    return np.asarray(centred.T * shares @ centred + ridge * np.eye(z.shape[1]))


@dataclass(frozen=True)
class Reweighting:
    """`shares` are of the shared slots, and sum to 1."""

    pairing: Pairing
    correlation: float
    trust: float
    z: Floats
    shares: Floats

    @classmethod
    def of(cls, pairing: Pairing) -> Self:
        correlation = checks.daily_correlation(pairing)
        trust = checks.trust(correlation, checks.weather_share(pairing))
        z = standardised_terms(pairing, trust)[0]
        return cls(pairing, correlation, trust, z, balance(z, pairing.prior))

    @cached_property
    def weights(self) -> Floats:
        """Of every reading, with a mean of 1. One with no reference stands for its own hour."""
        pairing = self.pairing
        factors = np.empty(len(pairing.slots))
        factors[pairing.shared] = self.shares / pairing.slot_weights[pairing.shared]
        factors[pairing.shared] *= 1 - pairing.unshared_share
        alone = pairing.slot_weights[~pairing.shared].sum()
        factors[~pairing.shared] = pairing.unshared_share / (alone or 1)
        weights = pairing.weights * factors[pairing.slot_of]
        return np.asarray(weights / weights.mean())

    @property
    def effective_share(self) -> float:
        """Kish's effective number of hours, over what it was before."""
        return float((self.pairing.prior @ self.pairing.prior) / (self.shares @ self.shares))

    @property
    def distance(self) -> float:
        """How unlike the long term the shared hours were, in standard deviations."""
        return float(np.linalg.norm(self.pairing.prior @ self.z))

    def standard_error(self, values: Floats) -> float:
        """Of the mean of a figure that every reading has, relative to that mean.

        It is that of what the terms leave unexplained, with whole weeks taken as independent.
        """
        residuals = self._unexplained(values)
        weeks = np.bincount(self.pairing.block_of_shared(_WEEK), self.shares * residuals)
        return float(np.sqrt(weeks @ weeks * len(weeks) / max(len(weeks) - 1, 1)))

    @cached_property
    def unsteadiness(self) -> float:
        """The relative standard deviation, from month to month, of the mean speed that the terms
        leave unexplained."""
        pairing = self.pairing
        month, residuals = pairing.block_of_shared(_MONTH), self._unexplained(pairing.record.speeds)
        shares = np.bincount(month, pairing.prior)
        means = np.bincount(month, pairing.prior * residuals) / shares
        # Few months stay nearer to their own mean than to the true one.
        return float(
            np.sqrt(shares @ (means - shares @ means) ** 2 / max(1 - float(shares @ shares), 0.3))
        )

    def _unexplained(self, values: Floats) -> Floats:
        """In each shared slot, relative to the figure's mean."""
        of_slots = self.pairing.slot_means(values)[self.pairing.shared]
        if not (mean := self.shares @ of_slots):
            return np.zeros(len(of_slots))
        relative, centred = of_slots / mean - 1, self.z - self.shares @ self.z
        slopes = np.linalg.solve(
            _curvature(self.z, self.shares, RIDGE), (self.shares * relative) @ centred
        )
        return np.asarray(relative - centred @ slopes)

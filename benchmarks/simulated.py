"""Wind whose truth is known, for the accuracy figures and their tests."""

import numpy as np
from scipy import signal, special

from benchmarks.harness import KNOT


def weibull_power(shape: float, scale: float) -> float:
    """The power density of a Weibull law at standard air density."""
    return 0.5 * 1.225 * scale**3 * special.gamma(1 + 3 / shape)


def as_airport_reports(speeds: np.ndarray) -> np.ndarray:
    """Whole knots, with under 3 kt reported as calm, then archived in tenths of m/s."""
    knots = np.round(speeds / KNOT)
    return np.round(np.where(knots < 3, 0, knots) * KNOT, 1)


def hourly_wind(
    shape: float, scale: float, hours: int, rng: np.random.Generator, correlation: float = 0.93
) -> np.ndarray:
    """A Gaussian AR(1) series, mapped onto a Weibull law."""
    shocks = rng.standard_normal(hours) * np.sqrt(1 - correlation**2)
    normal, _ = signal.lfilter([1], [1, -correlation], shocks, zi=[correlation * rng.normal()])
    return scale * (-special.log_ndtr(-normal)) ** (1 / shape)

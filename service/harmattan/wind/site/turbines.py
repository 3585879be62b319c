"""What a turbine makes of the wind."""

from dataclasses import dataclass
from typing import Literal, Self

import numpy as np
from scipy.special import gammainc

from harmattan.wind.arrays import Floats, quietly
from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.moments import STANDARD_AIR_DENSITY

HOURS_PER_YEAR = 8760
BETZ_LIMIT = 16 / 27
"""The largest share of the wind's power that any rotor can take."""

Regulation = Literal["pitch", "stall"]


@dataclass(frozen=True)
class PowerCurve:
    """Straight lines between points, and nothing before the first or beyond the last.

    `speeds` never fall. A speed that is given twice is a step.
    """

    speeds: Floats
    power_kw: Floats

    def slip(self) -> int | None:
        """The first point that no turbine would reach from the one before it, if there is one.

        That is a deep dip which the curve climbs out of, a cliff in ordinary wind that is no
        cut-out, or a leap far beyond the cube of the speed. Stall and storm control fall gently.
        """
        speeds, power, peak = self.speeds, self.power_kw, self.power_kw.max()
        rim = np.minimum(np.maximum.accumulate(power), np.maximum.accumulate(power[::-1])[::-1])
        dips = (rim - power > np.maximum(rim / 3, peak / 50))[1:]
        before, after = power[:-1], power[1:]
        cliffs = (before > peak / 2) & (after > 0) & (after < before / 4) & (speeds[1:] < 20)
        leaps = (after > peak / 5) & (before > 0) & (speeds[:-1] >= 5) & (np.diff(speeds) <= 2)
        leaps &= after * speeds[:-1] ** 3 > 5 * before * speeds[1:] ** 3
        found = np.flatnonzero(dips | cliffs | leaps)
        return int(found[0]) + 1 if len(found) else None

    @classmethod
    def of_data_sheet(cls, cut_in: float, rated: float, cut_out: float, rated_kw: float) -> Self:
        """P = Pᵣ (vⁿ − vᵢⁿ)/(vᵣⁿ − vᵢⁿ) from the cut-in to the rated speed, and then Pᵣ.

        Real curves flatten well before their stated rated speed. On the built-in turbines n = 1.5
        has no bias in energy, where the textbooks' 2 and 3 are 11 and 30 % low.
        """
        speeds = np.linspace(cut_in, rated, 65)
        rising = (speeds**1.5 - cut_in**1.5) / (rated**1.5 - cut_in**1.5)
        return cls(np.r_[speeds, cut_out], rated_kw * np.r_[rising.clip(0), 1])

    @property
    def cut_in(self) -> float:
        """The speed above which there is power."""
        return float(self.speeds[max(int(np.argmax(self.power_kw > 0)) - 1, 0)])

    @property
    def cut_out(self) -> float:
        """The speed beyond which there is none."""
        return float(self.speeds[min(self._last_producing + 1, len(self.speeds) - 1)])

    @property
    def _last_producing(self) -> int:
        return len(self.speeds) - 1 - int(np.argmax(self.power_kw[::-1] > 0))

    def at(self, speeds: Floats) -> Floats:
        return np.interp(speeds, self.speeds, self.power_kw, left=0, right=0)

    def in_air(self, air_density: float, regulation: Regulation) -> Self:
        """This curve for 1.225 kg/m³, corrected to another density as in IEC 61400-12-1.

        Under stall the power goes with ρ. Under pitch control the turbine makes at v what the
        curve gives at v (ρ/ρ₀)^⅓, but it still shuts down at the same true speed.
        """
        ratio = air_density / STANDARD_AIR_DENSITY
        if regulation == "stall":
            return type(self)(self.speeds, self.power_kw * ratio)
        end = self._last_producing + 1
        stop = self.speeds[end - 1]
        speeds, power = self.speeds[:end] / np.cbrt(ratio), self.power_kw[:end]
        kept = speeds <= stop
        return type(self)(
            np.r_[speeds[kept], stop, self.speeds[end:]],
            np.r_[power[kept], np.interp(stop, speeds, power, left=0), self.power_kw[end:]],
        )

    def mean_power_kw(self, model: Model) -> Floats:
        """∫ P(v) dF(v) of each row, exact for straight lines."""
        time = -np.diff(model.survival(self.speeds), axis=1)
        wind_run = np.diff(_partial_mean(model, self.speeds), axis=1)
        with quietly():
            upper = (wind_run - self.speeds[:-1] * time) / np.diff(self.speeds)
        # Each line's time is shared between its two ends. At a step, rounding is all that is left.
        upper = np.clip(np.nan_to_num(upper), 0, time)
        return np.asarray((time - upper) @ self.power_kw[:-1] + upper @ self.power_kw[1:])


def time_between(model: Model, low: float, high: float) -> Floats:
    """The share of time with a speed between the two, in each row. Calms are never counted."""
    above = model.survival(np.array([low, high]))
    return np.asarray(above[:, 0] - above[:, 1])


def _partial_mean(model: Model, speeds: Floats) -> Floats:
    """∫₀ᵛ u f(u) du = (1 − F₀) Σ wᵢ cᵢ γ(1 + 1/kᵢ, (v/cᵢ)^kᵢ), as (rows, speeds)."""
    shapes, scales = model.shapes[..., np.newaxis], model.scales[..., np.newaxis]
    with quietly():
        below = gammainc(1 + 1 / shapes, (speeds / scales) ** shapes)
    means = (1 - model.calm_fraction[:, np.newaxis]) * model.weights * model.component_moments(1)
    return np.asarray((means[..., np.newaxis] * below).sum(axis=1))

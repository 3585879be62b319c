"""Carry: the one profile that takes the wind from the measured height to any other, and its error.

`./run bench heights` finds the two constants, and how often their intervals hold at a site that
was left out of them.
"""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from harmattan.resource.prepare import PreparedYear
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, log_ratio
from harmattan.wind.long_term.uncertainty import Z_90
from harmattan.wind.site import height
from harmattan.wind.site.height import HeightScaling
from harmattan.wind.site.shear import MeasuredProfile

ProfileName = Literal["justus_mikhail", "power_law", "log_law"]

DEFAULT_ROUGHNESS_M = 0.07
"""Open country with low crops, as Ouedraogo et al. (2017) take it."""
MEASURED_PROFILE_ERROR = 0.09
ASSUMED_PROFILE_ERROR = 0.14
"""One standard deviation of the carried speed, for each unit of `Profile.distance`."""
_FULL_DEPTH = math.log(1.25)
_LONGEST_DISTANCE = 1.5
_TEXTBOOK_EXPONENT = 1 / 7
_LONG_RATIO = 2


@dataclass(frozen=True)
class Profile:
    """The `mast`'s own, unless a law, a roughness or an exponent is given."""

    measured_m: float
    given_law: ProfileName | None = None
    given_roughness_m: float | None = None
    given_exponent: float | None = None
    mast: MeasuredProfile | None = None
    error_per_distance: float | None = None
    """In place of the constants, for the back-test that finds them."""

    @property
    def measured(self) -> MeasuredProfile | None:
        """The mast's, if it is the one in use."""
        given = self.given_law, self.given_roughness_m, self.given_exponent
        return self.mast if given == (None, None, None) else None

    @property
    def law(self) -> ProfileName:
        if self.given_law is not None:
            return self.given_law
        if self.given_exponent is not None:
            return "power_law"
        return "justus_mikhail" if self.given_roughness_m is None else "log_law"

    @property
    def exponent(self) -> float | None:
        """None where the law does not use it, as is the next."""
        return self.given_exponent if self.law == "power_law" else None

    @property
    def roughness_m(self) -> float | None:
        if self.law == "justus_mikhail" or self.exponent is not None:
            return None
        return self.given_roughness_m or DEFAULT_ROUGHNESS_M

    def to(self, height_m: float) -> HeightScaling:
        if self.measured is not None:
            return self.measured.scaling(height_m)
        if self.exponent is not None:
            return height.power_law(self.measured_m, height_m, self.exponent)
        if self.roughness_m is None:
            return height.justus_mikhail(self.measured_m, height_m)
        law = height.log_law if self.law == "log_law" else height.power_law_over
        return law(self.measured_m, height_m, self.roughness_m)

    def distance(self, height_m: float) -> float:
        """|ln(z₂/z₁)| from the nearest level, and more if the shear is from levels close together.

        From one level it levels off, since over a long way the errors of the layers partly cancel.
        """
        if (mast := self.measured) is not None:
            return mast.reach(height_m) * max(1, _FULL_DEPTH / mast.layer.depth)
        distance = abs(math.log(height_m / self.measured_m))
        return distance / math.hypot(1, distance / _LONGEST_DISTANCE)

    def error(self, year: PreparedYear, height_m: float, order: int) -> Floats:
        """Of the carried speed: the back-tests', or enough to reach the rivals' E[vʳ]."""
        constant = ASSUMED_PROFILE_ERROR if self.measured is None else MEASURED_PROFILE_ERROR
        reach = self.disagreement(year, height_m, order) / Z_90
        return np.maximum((self.error_per_distance or constant) * self.distance(height_m), reach)

    def disagreement(self, year: PreparedYear, height_m: float, order: int) -> Floats:
        """|ln| of the farthest rival's speeds over ours, as the root of E[vʳ] has them."""
        ours, *theirs = (
            scaling.factor**order * year.pooled.moment(order * scaling.power)[..., 0]
            for scaling in (self.to(height_m), *self._rivals(height_m))
        )
        return np.asarray(np.abs(log_ratio(np.array([ours, *theirs]), ours)).max(axis=0) / order)

    def _rivals(self, to_m: float) -> list[HeightScaling]:
        """The mast's profile if there is one, and the usual laws if the ground is unknown."""
        if self.mast is not None:
            return [self.mast.scaling(to_m)]
        if self.given_roughness_m is not None or self.given_exponent is not None:
            return []
        span = self.measured_m, to_m
        rivals = [height.justus_mikhail(*span), height.power_law(*span, _TEXTBOOK_EXPONENT)]
        if min(span) >= 2 * DEFAULT_ROUGHNESS_M:
            laws = height.log_law, height.power_law_over
            rivals += [law(*span, DEFAULT_ROUGHNESS_M) for law in laws]
        return rivals

    def warnings(self, year: PreparedYear, heights_m: list[float]) -> list[ResultWarning]:
        """`heights_m` are those that were asked for, hubs included."""
        if (mast := self.measured) is not None:
            farthest = max(heights_m, key=mast.reach)
            if mast.reach(farthest) <= math.log(_LONG_RATIO) + 1e-9:
                return []
            lowest, *_, highest = mast.matches
            return [
                warn("beyond_the_mast", lowest_m=lowest, highest_m=highest, farthest_m=farthest)
            ]

        found = self._long_extrapolation(year, heights_m)
        for option, given, used in (
            ("roughness_m", self.given_roughness_m, self.roughness_m),
            ("shear_exponent", self.given_exponent, self.exponent),
        ):
            if given is not None and used is None:
                beside = "shear_exponent" if self.law == "power_law" else None
                found.append(warn("option_unused", option=option, profile=self.law, beside=beside))
        if self.given_roughness_m is None and self.roughness_m is not None:
            found.append(warn("roughness_assumed", roughness_m=self.roughness_m))
        if self.mast is not None:
            found.append(warn("shear_unused", case="named", exponent=np.mean(self.mast.exponent)))
        return found

    def _long_extrapolation(
        self, year: PreparedYear, heights_m: list[float]
    ) -> list[ResultWarning]:
        """Says how far two profiles disagree."""
        measured = self.measured_m
        farthest = max(heights_m, key=lambda z: abs(math.log(z / measured)))
        if max(farthest / measured, measured / farthest) <= _LONG_RATIO:
            return []
        other = Profile(measured, "power_law" if self.law == "justus_mikhail" else None)
        return [
            warn(
                "long_extrapolation",
                measured_m=measured,
                farthest_m=farthest,
                power_density=year.carried(self.to(farthest)).power_density().mean(),
                other_power_density=year.carried(other.to(farthest)).power_density().mean(),
                other_roughness_m=other.roughness_m,
            )
        ]

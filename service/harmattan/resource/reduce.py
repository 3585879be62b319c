"""Curve and reduce: a turbine in a prepared year, and the sums of what it makes."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from harmattan.resource.air import Air
from harmattan.resource.carry import Profile
from harmattan.resource.prepare import PreparedYear
from harmattan.resource.speeds import Speeds
from harmattan.wind.arrays import Floats, Values
from harmattan.wind.records.calendar import MONTH_SHARES
from harmattan.wind.site.height import HeightScaling
from harmattan.wind.site.turbines import HOURS_PER_YEAR, PowerCurve, Regulation

MWH_PER_MEAN_KW = HOURS_PER_YEAR / 1000
_DENSITY_STEP = 0.05
"""In kg/m³. Between two such curves, a yield is off by under 0.1 %."""


@dataclass(frozen=True)
class Turbine:
    """`curve` is for 1.225 kg/m³. `kept` is the share of the energy that is left after losses."""

    curve: PowerCurve
    regulation: Regulation
    rated_kw: float
    hub_m: float
    kept: float = 1.0
    curve_is_assumed: bool = False


@dataclass(frozen=True)
class Production:
    """One turbine at one site, or at each of many. `year` is at the measured height.

    Powers are in kW before losses, and energies in MWh after them.
    """

    year: PreparedYear
    profile: Profile
    turbine: Turbine

    @cached_property
    def scaling(self) -> HeightScaling:
        return self.profile.to(self.turbine.hub_m)

    @cached_property
    def at_hub(self) -> PreparedYear:
        return self.year.carried(self.scaling)

    @cached_property
    def air(self) -> Air:
        """At the hub."""
        return self.year.air.at(self.turbine.hub_m)

    @cached_property
    def curves(self) -> list[PowerCurve]:
        """In the only site's air of each month, or one for all."""
        turbine = self.turbine
        return [turbine.curve.in_air(density, turbine.regulation) for density in self.air.by_month]

    @cached_property
    def curve(self) -> PowerCurve:
        """In its air of the whole year."""
        return self.turbine.curve.in_air(self.air.density, self.turbine.regulation)

    @cached_property
    def monthly_kw(self) -> Floats:
        """The mean power of each row of the year. All else is a sum of these."""
        wind, densities = self.at_hub.wind, self.air.by_month
        if densities.ndim == 1:
            return wind.mean_power_kw(self.curves)
        return self.in_air(densities, lambda curve: wind.mean_power_kw([curve]))

    def in_air(self, densities: Values, figure: Callable[[PowerCurve], Values]) -> Floats:
        """A figure of the curve at each density. Where there are many, it is interpolated."""
        low, high, turbine = np.min(densities), np.max(densities), self.turbine
        nodes = np.linspace(low, high, 1 + math.ceil((high - low) / _DENSITY_STEP))
        parts = (
            np.interp(densities, nodes, share)
            * figure(turbine.curve.in_air(node, turbine.regulation))
            for node, share in zip(nodes, np.eye(len(nodes)), strict=True)
        )
        return np.asarray(sum(parts))

    @cached_property
    def mean_kw(self) -> Floats:
        return self.year.total(self.monthly_kw)

    @property
    def annual_mwh(self) -> Floats:
        """P50."""
        return self.net_mwh(self.mean_kw)

    @property
    def monthly_mwh(self) -> Floats:
        """NaN for a month without wind."""
        return np.where(self.year.known, MONTH_SHARES * self.net_mwh(self.monthly_kw), np.nan)

    def net_mwh(self, mean_kw: Floats | float) -> Floats:
        """Of a year at this mean power."""
        return np.asarray(MWH_PER_MEAN_KW * self.turbine.kept * mean_kw)

    def capacity_factor(self, mwh: Floats, months: Floats | float = 1.0) -> Floats:
        """Of this energy, made in that share of a year."""
        return np.asarray(mwh / (months * MWH_PER_MEAN_KW * self.turbine.rated_kw))

    def time_between(self, low: float, high: float) -> Floats:
        """The share of the year with the wind at the hub between these speeds."""
        return self.at_hub.pooled.time_between(low, high)[..., 0]

    def mean_kw_in(self, wind: Speeds) -> Floats:
        """In another one-row wind at the hub."""
        return self.in_air(self.air.yearly, lambda curve: wind.mean_power_kw([curve])[..., 0])

    def kw_at(self, measured_speeds: Floats) -> Floats:
        return self.curve.at(self.scaling.speeds(measured_speeds))


def yearly_cost(capital: float, upkeep: float, years: float, rate: float) -> float:
    """The upkeep and the annuity that repays the capital, C r/(1 − (1 + r)⁻ⁿ)."""
    repaid = -np.expm1(-years * np.log1p(rate))
    return float(upkeep + capital * (rate / repaid if repaid else 1 / years))

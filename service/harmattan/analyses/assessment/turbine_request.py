"""How a request names a turbine: a built-in one, a power curve, or the speeds of a data sheet."""

import math
from itertools import pairwise
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from harmattan.analyses.assessment.turbine_catalogue import Turbine, built_in_turbines
from harmattan.analyses.schema import Number, RequestModel
from harmattan.analyses.source.request import Height
from harmattan.reasons import because
from harmattan.resource import reduce
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats
from harmattan.wind.site.turbines import PowerCurve, Regulation

_POINTS = Field(min_length=2, max_length=1000)
_MOST_KW = 50_000
_PEAK_TO_RATING = 2
"""Small turbines are rated at 11 m/s, and those built in peak up to 43 % higher."""
_RATING_TO_PEAK = 10
_SHEET = ("cut_in_speed", "rated_speed", "cut_out_speed", "rated_power_kw")
_Speed = Annotated[Number, Field(ge=0, le=100)]
_Percent = Annotated[Number, Field(ge=0, le=100)]
_Money = Annotated[Number, Field(ge=0, le=1e15)]
_Label = Annotated[str, Field(min_length=1, max_length=100, pattern=r"^[^\x00-\x1f]*$")]


class OwnPowerCurve(RequestModel):
    """Power at 1.225 kg/m³, joined by straight lines. Outside these points there is none."""

    speeds: Annotated[list[_Speed], _POINTS]
    """In m/s, rising. Give a speed twice for a step, as at the cut-out."""
    power_kw: Annotated[list[Number], _POINTS]

    @model_validator(mode="after")
    def _is_a_curve(self) -> Self:
        if len(self.speeds) != len(self.power_kw):
            raise ValueError(
                f"There are {len(self.speeds)} speeds but {len(self.power_kw)} values of "
                "power_kw. Give one per speed."
            )
        for index, (low, high) in enumerate(pairwise(self.speeds), start=1):
            if high < low:
                raise ValueError(
                    because(
                        "curve_not_rising", index=index, point=index + 1, speed=high, previous=low
                    )
                )
        for index, (speed, power) in enumerate(zip(self.speeds, self.power_kw, strict=True)):
            if error := _point_error(speed, power):
                raise ValueError(
                    because("curve_power", case=error, index=index, point=index + 1, power_kw=power)
                )
        lines = zip(pairwise(self.speeds), pairwise(self.power_kw), strict=True)
        if not any(high > low and max(ends) >= 1e-6 for (low, high), ends in lines):
            raise ValueError(because("curve_without_power"))
        return self


def _point_error(speed: float, power_kw: float) -> str | None:
    if power_kw < 0:
        return "negative"
    if power_kw > _MOST_KW:
        return "too_large"
    return "in_calm" if power_kw and not speed else None


class Costs(RequestModel):
    """What one turbine costs, in any one currency. The service assumes no price."""

    capital: _Money
    """All that is paid before it runs."""
    yearly: _Money
    """Operation and upkeep, paid at the end of each year."""
    lifetime_years: Annotated[Number, Field(ge=1, le=100)]
    discount_rate_pct: Annotated[Number, Field(ge=0, le=100)]
    """A year, above inflation. 8 means 8 %."""
    currency: _Label | None = None
    """Only a label, such as XOF."""

    def per_kwh(self, energy_mwh: Floats) -> Floats:
        """NaN where there is no energy."""
        rate = self.discount_rate_pct / 100
        each_year = reduce.yearly_cost(self.capital, self.yearly, self.lifetime_years, rate)
        return each_year / np.where(energy_mwh > 0, 1000 * energy_mwh, np.nan)


class Loss(RequestModel):
    """One cause of lost energy, such as downtime, wakes or cables."""

    name: _Label
    pct: _Percent
    """Of the energy that the other losses leave."""


class GivenUncertainty(RequestModel):
    """One standard deviation, in per cent of energy. Each replaces the service's own estimate."""

    measurement: _Percent | None = None
    """Of the anemometer, its mounting and its exposure."""
    long_term: _Percent | None = None
    """Of taking the record, corrected or not, for the climate."""
    vertical: _Percent | None = None
    """Of carrying the wind to the hub."""
    interannual: _Percent | None = None
    """Of one year's energy about the long-term mean."""
    power_curve: _Percent | None = None
    losses: _Percent | None = None


class TurbineChoice(RequestModel):
    """A `name` from /v1/turbines; or a hub height with a `power_curve`, or with `cut_in_speed`,
    `rated_speed`, `cut_out_speed` and `rated_power_kw`."""

    name: _Label | None = None
    """For a turbine of your own, this is only its label."""
    power_curve: OwnPowerCurve | None = None
    cut_in_speed: _Speed | None = None
    rated_speed: _Speed | None = None
    """Where the power reaches its rating. The curve below that is assumed."""
    cut_out_speed: _Speed | None = None
    hub_height_m: Height | None = None
    """A built-in turbine has a default."""
    losses_pct: _Percent = 0.0
    """Downtime, wakes, cables and the like, as one share of the energy."""
    losses: Annotated[list[Loss], Field(max_length=50)] = Field([])
    """The same by name, in place of losses_pct. They are multiplied together."""
    rated_power_kw: Annotated[Number, Field(ge=0.001, le=_MOST_KW)] | None = None
    """For the capacity factor. By default the built-in rating, or the peak of the power_curve."""
    regulation: Regulation | None = None
    """Decides the correction for air density. For a power_curve the default is pitch."""
    costs: Costs | None = None

    @model_validator(mode="after")
    def _one_turbine(self) -> Self:
        speeds = [name for name in _SHEET[:3] if getattr(self, name) is not None]
        own = ["power_curve"] * (self.power_curve is not None) + speeds[:1]
        if not own and self.built_in is None:
            raise ValueError(
                because(
                    "unknown_turbine", name=self.name, sheet=_SHEET, known=list(built_in_turbines())
                )
            )
        if own and self.built_in is not None:
            raise ValueError(because("turbine_name_taken", name=self.name, field=own[0]))
        if len(own) > 1:
            raise ValueError(f"A power_curve holds its own {own[1]}. Give only one of them.")
        if own and self.hub_height_m is None:
            raise ValueError(because("hub_height_needed"))
        if self.losses and self.losses_pct:
            raise ValueError("losses stands in place of losses_pct. Give only one of them.")
        if speeds:
            self._check_sheet()
        self._check_rating()
        return self

    def _check_sheet(self) -> None:
        if missing := [name for name in _SHEET if getattr(self, name) is None]:
            raise ValueError(because("turbine_incomplete", missing=" and ".join(missing)))
        cut_in, rated, cut_out = (getattr(self, name) for name in _SHEET[:3])
        if not cut_in + 1e-6 < rated <= cut_out:
            raise ValueError(
                because("turbine_speeds_not_rising", cut_in=cut_in, rated=rated, cut_out=cut_out)
            )

    def _check_rating(self) -> None:
        peak, rating = float(self.curve.power_kw.max()), self.rating_kw
        if not rating / _RATING_TO_PEAK <= peak <= _PEAK_TO_RATING * rating:
            raise ValueError(because("curve_against_rating", peak_kw=peak, rating_kw=rating))

    @property
    def curve(self) -> PowerCurve:
        """For 1.225 kg/m³."""
        if points := self.power_curve or (self.built_in and self.built_in.power_curve):
            return PowerCurve(np.array(points.speeds), np.array(points.power_kw))
        return PowerCurve.of_data_sheet(*(getattr(self, name) for name in _SHEET))

    def slip_warning(self, name: str) -> ResultWarning | None:
        """Of a mistyped point in the user's own curve."""
        if self.power_curve is None or (point := self.curve.slip()) is None:
            return None
        speeds, power_kw = self.power_curve.speeds, self.power_curve.power_kw
        return warn(
            "curve_slip",
            turbine=name,
            speed_before=speeds[point - 1],
            power_before_kw=power_kw[point - 1],
            speed=speeds[point],
            power_kw=power_kw[point],
        )

    @property
    def total_losses_pct(self) -> float:
        kept = math.prod(1 - loss.pct / 100 for loss in self.losses)
        return self.losses_pct or round(100 * (1 - kept), 10)

    @property
    def turbine(self) -> reduce.Turbine:
        """As the engine takes it."""
        regulation = self.regulation or (self.built_in.regulation if self.built_in else "pitch")
        kept, assumed = 1 - self.total_losses_pct / 100, self.rated_speed is not None
        return reduce.Turbine(self.curve, regulation, self.rating_kw, self.hub_m, kept, assumed)

    @property
    def rating_kw(self) -> float:
        known = self.built_in.rated_power_kw if self.built_in else None
        return self.rated_power_kw or known or float(self.curve.power_kw.max())

    @property
    def built_in(self) -> Turbine | None:
        return built_in_turbines().get(self.name or "")

    @property
    def hub_m(self) -> float:
        """The hub height that applies."""
        if self.hub_height_m is not None:
            return self.hub_height_m
        assert self.built_in is not None
        return self.built_in.hub_height_m

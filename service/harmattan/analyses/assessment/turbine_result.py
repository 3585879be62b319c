"""What an assessment says of each turbine."""

from pydantic import Field

from harmattan.analyses.schema import Figure, ResultModel
from harmattan.wind.site.turbines import Regulation


class Exceedance(ResultModel):
    """The net energy of a year, averaged over `years`, that is exceeded with each chance."""

    years: int
    p50_mwh: float
    p75_mwh: float
    p90_mwh: float
    p99_mwh: float | None = None
    p10_mwh: float
    uncertainty_pct: float
    """One standard deviation, with all parts of the budget combined. The range is not
    symmetric, so take its ends from the fields above."""


class UncertaintyPart(ResultModel):
    """One line of a yield's budget of uncertainty."""

    part: str
    """measurement, long_term, vertical, interannual, power_curve or losses."""
    pct: float
    """One standard deviation in per cent of energy. That of interannual is for one year."""
    basis: str
    """`measured` from this site's data, `assumed`, or `given` in the request."""
    source: str
    """Where the figure comes from: request, record, reference, back_test or typical."""


class MonthYield(ResultModel):
    """One calendar month's part of P50. Without readings, its figures are null."""

    month: int
    """1 is January."""
    energy_mwh: Figure
    capacity_factor: Figure
    mean: Figure
    """The wind speed at the hub."""
    predicted: bool = False
    """Whether the seasons are the reference's, so that this is a long-term month."""


class SeasonYield(ResultModel):
    """The sum of some months. Null if one of them is."""

    label: str
    energy_mwh: Figure
    capacity_factor: Figure


class HourYield(ResultModel):
    """One hour of the day at the hub, in standard time. Null figures if it is not measured."""

    hour: int
    mean: Figure
    power_kw: Figure
    """After losses."""


class DurationPoint(ResultModel):
    """How many hours of a year have at least this power, after losses. At 0, any power at all."""

    power_kw: float
    hours: float


class LullCount(ResultModel):
    """How many lulls a year last at least so many hours."""

    hours: int
    count: float


class Lulls(ResultModel):
    """Runs of hours in which the power after losses stays under `below_pct` of the rating."""

    below_pct: float
    longest_hours: int
    """In the whole record. A gap of over three hours ends a lull."""
    share_of_hours: float
    """Of the year, from 0 to 1."""
    per_year: list[LullCount]


class NamedLoss(ResultModel):
    """As the request gave it."""

    name: str
    pct: float


class TurbineYield(ResultModel):
    """One turbine in a year of 8,760 hours, in the air at its hub."""

    name: str
    hub_height_m: float
    annual_energy_mwh: float
    """P50, after losses. Each calendar month counts by its length, and with a reference the year is
    a long-term one. The months, the seasons and the hours are parts of this same sum."""
    capacity_factor: float
    """That energy as a share of a year at the rated power."""
    gross_annual_energy_mwh: float
    """Before losses."""
    annual_energy_from_readings_mwh: float | None = Field(json_schema_extra={"deprecated": True})
    """Summed over the readings as they stand. Use annual_energy_mwh."""
    month_weighted_annual_energy_mwh: float | None = Field(json_schema_extra={"deprecated": True})
    """That sum with each calendar month counted once. Null unless all twelve have readings."""
    losses_pct: float
    """All together."""
    losses: list[NamedLoss] = Field([])
    rated_power_kw: float
    regulation: Regulation
    hub_height_assumed: bool
    mean: float
    """The wind speed at the hub."""
    operating_fraction: float
    """The share of time between this turbine's cut-in and cut-out."""
    rests_on: str = "model"
    """What the yield was summed over: `readings`, if there are 200 and the request names no
    method, or else the `model`."""
    air_density: float | None = None
    """kg/m³ at the hub."""
    exceedance: list[Exceedance] = Field([])
    """For 1, 10 and 20 years."""
    uncertainty: list[UncertaintyPart] = Field([])
    sensitivity: Figure = None
    """The per cent of energy that one per cent of speed brings."""
    cost_per_kwh: Figure = None
    """The levelised cost at P50, in the currency of `costs`. Null without costs or energy."""
    cost_per_kwh_p90: Figure = None
    """The same at the P90 of the turbine's lifetime."""
    currency: str | None = None
    months: list[MonthYield] = Field([])
    """All twelve, or none if the source has no months."""
    seasons: list[SeasonYield] = Field([])
    """Those that the request names, where there are months."""
    hours: list[HourYield] = Field([])
    """All 24, or none if the source has no times of day. From one level, the day's cycle at the
    hub follows a rule that was tried on six towers, none of them on a coast."""
    month_by_hour_kw: list[list[float | None]] = Field([])
    """The mean power after losses in each of 12 months and 24 hours, where there are hours."""
    duration_curve: list[DurationPoint] = Field([])
    """From no power to the most, where there are hours."""
    lulls: Lulls | None = None
    """Null unless every hour of the day is measured."""

"""The answer to an assessment. It holds all that a report needs, without the readings."""

from typing import Self

from pydantic import Field, computed_field

from harmattan.analyses.assessment.mast_result import BorrowedShear, Shear, Turbulence
from harmattan.analyses.assessment.turbine_result import TurbineYield
from harmattan.analyses.fitting.recommendation import Recommendation
from harmattan.analyses.fitting.schemas import Fit, Frequencies, Interval
from harmattan.analyses.long_term.result import LongTerm
from harmattan.analyses.overview.result import Overview
from harmattan.analyses.schema import Figure, ResultModel
from harmattan.analyses.source.summary import Summary
from harmattan.resource.air import AirDensitySource
from harmattan.resource.carry import Profile, ProfileName
from harmattan.warnings import ResultWarning
from harmattan.wind.observations import WindOrigin
from harmattan.wind.site import shear
from harmattan.wind.site.turbines import BETZ_LIMIT

_SMOOTHEST_M = 1e-6


class AssessedSite(ResultModel):
    """Where the wind was measured."""

    name: str | None
    latitude: float | None
    longitude: float | None
    elevation_m: float | None
    height_m: float
    """Of the anemometer above ground."""
    height_assumed: bool
    wind_origin: WindOrigin | None = None
    """Whether the wind was measured or is a model's. Null in a result stored before 0.3.0."""


class AppliedProfile(ResultModel):
    """How the wind was carried to other heights."""

    name: ProfileName
    roughness_m: float | None
    """Null where the profile does not use it."""
    shear_exponent: float | None
    """Null unless it was given or measured. Each height also states its own."""
    measured: bool = False
    """Whether it is the mast's own. It then passes through the measured levels, and `name`
    and its parameter are those of the law above the highest."""

    @classmethod
    def of(cls, profile: Profile) -> Self:
        if (mast := profile.measured) is None:
            return cls(
                name=profile.law, roughness_m=profile.roughness_m, shear_exponent=profile.exponent
            )
        layer, exponent = mast.layer, float(mast.exponent)
        roughness = shear.roughness_m(exponent, layer.lower_m, layer.upper_m) if exponent > 0 else 0
        # With hardly any shear the two laws are one, and a roughness would mean nothing.
        if roughness < _SMOOTHEST_M:
            return cls(name="power_law", roughness_m=None, shear_exponent=exponent, measured=True)
        return cls(name="log_law", roughness_m=roughness, shear_exponent=None, measured=True)


class HeightIntervals(ResultModel):
    """Ranges that hold the truth nine times in ten."""

    mean: Interval
    power_density: Interval


class WindAtHeight(ResultModel):
    """The wind of a whole year, carried to one height above ground."""

    height_m: float
    shape: Figure
    """k, of the one Weibull law with this mean and power density."""
    scale: Figure
    """c, or A, in the same way."""
    mean: float
    power_density: float
    recoverable_power_density: float
    """16/27 of the power density, which is the Betz limit."""
    wind_class: int | None
    """Battelle-PNL, 1 to 7. It is defined at 10, 30 and 50 m only, and is null as well where a
    warning says that the wind allows no verdict."""
    most_probable_speed: float
    max_energy_speed: float
    """The speed that carries the most energy."""
    operating_fraction: float
    """The share of time between the request's cut_in_speed and cut_out_speed."""
    shear_exponent: Figure
    """The α for which the scale here is the measured one times (z₂/z₁)^α."""
    intervals: HeightIntervals | None = None
    """For the long-term figures, from the measurement, the record's length and the profile."""
    profile_intervals: HeightIntervals | None = None
    """From the profile alone."""


class PartOfRecord(ResultModel):
    """Some of the readings, at the measured height. With none, the figures are null."""

    count: int | None
    """Null where the source does not tell."""
    mean: Figure
    shape: Figure
    """By `group_method`. Null under ten readings, as is the scale."""
    scale: Figure
    power_density: Figure


class Sector(PartOfRecord):
    """The wind that comes from one range of directions."""

    centre_deg: float
    frequency: float
    """Its share of all readings."""
    energy_share: float
    """Its share of all energy, that of unknown direction included."""


class WindRose(ResultModel):
    """The sectors' frequencies and the two fractions sum to 1."""

    sectors: list[Sector]
    calm_fraction: float
    unknown_direction_fraction: float
    prevailing_direction_deg: float | None
    """The centre of the most frequent sector."""
    max_energy_direction_deg: float | None
    """The centre of the sector that brings the most energy."""


class PartOfCalendar(PartOfRecord):
    """A month of the year or an hour of the day, on the record's own clock."""

    mean_direction_deg: Figure = None
    """The mean of unit vectors, without calms. Null where they cancel."""
    direction_steadiness: Figure = None
    """The length of that mean: 1 if the wind keeps one direction, 0 if it has none."""


class Month(PartOfCalendar):
    """One calendar month, over all years. With a reference it is a long-term month, also where
    `count` says that it was not measured."""

    month: int
    """1 is January."""
    air_density: Figure = None

    @computed_field  # type: ignore[prop-decorator]
    @property
    def recoverable_power_density(self) -> float | None:
        """16/27 of the power density, which is the Betz limit."""
        return None if self.power_density is None else BETZ_LIMIT * self.power_density


class Hour(PartOfCalendar):
    """One hour of the day, over all days."""

    hour: int
    """0 is the hour that starts at midnight."""


class Season(PartOfCalendar):
    """Some calendar months, over all years."""

    label: str
    months: list[int]
    frequency: float
    """Its share of the time."""


class AssessmentResult(ResultModel):
    """Speeds are in m/s and power densities in W/m²."""

    site: AssessedSite
    summary: Summary
    """At the measured height, with the month-weighted figures beside the plain ones."""
    dropped: dict[str, int] = Field({})
    """Readings that this request left out, by reason."""
    long_term: LongTerm | None = None
    """The correction to a reference, if one was named. The other figures are after it."""
    histogram: Frequencies | None
    fit: Fit
    """The model at the measured height. Its method is `given` if the source is `weibull`, and
    `calm`, with no components, if every reading is a calm."""
    recommended: Recommendation | None
    """Why this model. Null if the request chose it."""
    air_density: float
    """kg/m³ at the station, weighted by the wind's power. Each month has its own, and each turbine
    its hub's."""
    air_density_source: AirDensitySource
    """`elevation` means the pressure of the standard atmosphere, at `air_temperature_c` if that is
    known."""
    air_temperature_c: Figure = None
    """The record's mean, where the density rests on its temperatures."""
    profile: AppliedProfile
    heights: list[WindAtHeight]
    shear: Shear | None = None
    """Null unless the dataset has two levels or more."""
    borrowed_shear: BorrowedShear | None = None
    """Null unless the dataset has one level, and its reference has two."""
    turbulence: Turbulence | None = None
    """Null unless the dataset has the speed's standard deviation."""
    group_method: str | None
    """The method behind k and c of sectors, months and hours. If null, each has the Weibull
    law with its own mean and power density."""
    rose: WindRose | None
    """Null without directions."""
    months: list[Month]
    """All twelve, or none if the source has no times."""
    hours: list[Hour]
    """All 24, or none if the source has no time of day."""
    seasons: list[Season] = Field([])
    """Those that the request names."""
    overview: Overview | None = None
    """The years, the record over time, the month-by-hour map and the rose by speed."""
    turbines: list[TurbineYield]
    warnings: list[ResultWarning]

"""What an assessment is asked."""

from typing import Annotated, ClassVar, Self

from pydantic import ConfigDict, Field, model_validator

from harmattan.analyses.assessment.turbine_request import GivenUncertainty, TurbineChoice
from harmattan.analyses.fitting.groups import Seasons
from harmattan.analyses.fitting.methods import MethodId
from harmattan.analyses.schema import Number, RequestModel
from harmattan.analyses.source.request import (
    AirDensity,
    Height,
    SectorCount,
    SectorOffset,
    SourceRequest,
)
from harmattan.errors import InputError
from harmattan.formats.options import within_site_bounds
from harmattan.reasons import because
from harmattan.resource.carry import Profile, ProfileName
from harmattan.wind.estimators import METHODS
from harmattan.wind.estimators.method import Method
from harmattan.wind.observations import WindOrigin
from harmattan.wind.records.record import MAX_SPEED, USUAL_HEIGHT_M
from harmattan.wind.site.shear import MeasuredProfile

_Bearing = Annotated[Number, Field(ge=0, le=360)]
_TWELVE = Field(min_length=12, max_length=12)


class WeibullSource(RequestModel):
    """A Weibull law, as an atlas or a paper gives it."""

    shape: Annotated[Number, Field(ge=0.5, le=50)]
    scale: Annotated[Number, Field(ge=0.01, le=300)]


class SiteOptions(RequestModel):
    """How the wind is carried to a turbine, and how far it is trusted."""

    air_density: AirDensity | None = None
    """kg/m³. By default each month's, from the record's temperature and its pressure or the
    elevation; else the standard atmosphere's."""
    profile: ProfileName | None = None
    """By default the measured one where the dataset has two levels, and else justus_mikhail;
    power_law if shear_exponent is given, or log_law if only roughness_m is."""
    roughness_m: Annotated[Number, Field(ge=1e-6, le=5)] | None = None
    """The roughness length z₀, for log_law and power_law. By default 0.07."""
    shear_exponent: Annotated[Number, Field(ge=-0.5, le=1)] | None = None
    """The α of power_law. By default it follows from the roughness."""
    uncertainty_pct: GivenUncertainty | None = None
    """Your own figures for the budget behind each turbine's P75 and P90."""
    wind_origin: WindOrigin | None = None
    """`modelled` for a reanalysis or an atlas, which widens the ranges. By default what the
    dataset says, and else `measured`."""

    @property
    def given_errors(self) -> dict[str, float]:
        """The parts of uncertainty_pct, as shares."""
        return {part: pct / 100 for part, pct in self.uncertainty_pct or [] if pct is not None}

    def profile_from(self, measured_m: float, mast: MeasuredProfile | None = None) -> Profile:
        return Profile(measured_m, self.profile, self.roughness_m, self.shear_exponent, mast)

    def check_heights(self, *heights_m: float) -> None:
        """Near the roughness length both laws that use it divide by nothing."""
        lowest = min(heights_m, default=None)
        profile = self.profile_from(USUAL_HEIGHT_M)
        roughness = profile.roughness_m
        if lowest is not None and roughness is not None and lowest < 2 * roughness:
            raise InputError(
                because(
                    "height_within_roughness",
                    law=profile.law,
                    height_m=lowest,
                    roughness_m=roughness,
                )
            )


class AssessmentOptions(SiteOptions):
    """The options that one site and a ranking have in common."""

    method: MethodId | None = None
    """An id from /v1/methods, for the heights and yields to rest on. By default they rest on the
    readings, and the fit is the one that /v1/fits recommends."""
    sectors: SectorCount = 12
    """How many the rose has."""
    sector_offset_deg: SectorOffset = 0.0
    """The centre of the first sector, clockwise from north."""
    cut_in_speed: Annotated[Number, Field(ge=0, le=MAX_SPEED)] = 3.0
    """With cut_out_speed, the range of each height's operating_fraction."""
    cut_out_speed: Annotated[Number, Field(gt=0, le=MAX_SPEED)] = 25.0
    """The upper end of that range."""
    turbines: Annotated[list[TurbineChoice], Field(max_length=50)] = Field([])
    """Those whose yields are wanted."""

    @model_validator(mode="after")
    def _cuts_in_first(self) -> Self:
        if self.cut_in_speed >= self.cut_out_speed:
            raise ValueError(
                f"cut_in_speed, {self.cut_in_speed:g}, must be below cut_out_speed, "
                f"{self.cut_out_speed:g}. Change one of them."
            )
        return self

    def chosen_methods(self) -> list[Method]:
        return [METHODS[self.method]] if self.method else list(METHODS.values())

    def check_heights(self, *heights_m: float) -> None:
        super().check_heights(*heights_m, *(turbine.hub_m for turbine in self.turbines))


class AssessmentRequest(AssessmentOptions, SourceRequest):
    """Names one source of wind, and the heights and turbines to assess."""

    SOURCES: ClassVar[tuple[str, ...]] = (*SourceRequest.SOURCES, "weibull")
    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "weibull": {"shape": 2.1, "scale": 6.4},
                    "height_m": 10,
                    "elevation_m": 290,
                    "heights_m": [10, 30, 50],
                    "turbines": [{"name": "vestas_v29", "hub_height_m": 31, "losses_pct": 10}],
                },
                {
                    "speeds": [0, 3, 5, 4, 8, 11, 7, 6, 0, 9, 14, 5],
                    "directions": [0, 40, 50, "VRB", 60, 50, 220, 230, 0, 40, 60, 210],
                    "unit": "kt",
                    "height_m": 10,
                    "profile": "log_law",
                    "roughness_m": 0.03,
                },
            ]
        }
    )

    weibull: WeibullSource | None = None
    """A law's shape, and its scale in m/s, in place of readings."""
    monthly_directions: Annotated[list[_Bearing | None], _TWELVE] | None = None
    """Beside monthly_means: where each month's wind comes from, in degrees from north."""
    seasons: Seasons | None = None
    """Calendar months by label, for the wind and the yield of each season. Needs times."""
    heights_m: Annotated[list[Height], Field(min_length=1, max_length=100)] | None = None
    """By default the measured height, and 20 to 130 m in steps of 10."""
    elevation_m: Annotated[Number, within_site_bounds("elevation_m")] | None = None
    """Of the ground above the sea, for the air density. By default the dataset's."""
    lull_below_pct: Annotated[Number, Field(gt=0, le=100)] = 10.0
    """An hour with less than this per cent of the rated power, after losses, is in a lull."""

    @model_validator(mode="after")
    def _can_apply(self) -> Self:
        if self.weibull is not None and self.method is not None:
            raise ValueError("weibull is already a model, so there is no method. Leave it out.")
        if self.seasons is not None and not self._given("times", "dataset_id", "monthly_means"):
            raise ValueError(because("seasons_without_times"))
        if self.monthly_directions is not None and self.monthly_means is None:
            raise ValueError("monthly_directions goes with monthly_means. Leave it out.")
        self.check_heights(*(self.heights_m or []), *([self.height_m] if self.height_m else []))
        return self

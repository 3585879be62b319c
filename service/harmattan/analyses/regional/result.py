"""The answer to a regional assessment: one flat row per site."""

from datetime import datetime
from typing import Any, Literal, Self
from uuid import UUID

from pydantic import Field

from harmattan.analyses.assessment.result import (
    AppliedProfile,
    AssessmentResult,
    HeightIntervals,
)
from harmattan.analyses.assessment.turbine_result import TurbineYield
from harmattan.analyses.fitting.schemas import Fit, Frequencies
from harmattan.analyses.schema import Figure, ResultModel
from harmattan.resource.air import AirDensitySource
from harmattan.warnings import ResultWarning

RankBy = Literal["power_density", "annual_energy_mwh", "p50_mwh", "p90_mwh"]


class SiteError(ResultModel):
    """Why one site has no figures."""

    code: str
    message: str
    reason: str | None = None
    """A finer code, from GET /v1/errors."""
    values: dict[str, Any] = Field(default_factory=dict)


class RankedSite(ResultModel):
    """One site. From `shape` to `wind_class`, the figures are for the common height."""

    rank: int | None = None
    """1 is the best. Null beside an error."""
    dataset_id: UUID
    """A site of a region is no dataset. It has a `site_id`, and this is only a key made of that."""
    name: str | None = None
    latitude: float | None = None
    longitude: float | None = None
    measured_height_m: float | None = None
    start: datetime | None = None
    end: datetime | None = None
    coverage: Figure = None
    method: str | None = None
    air_density: float | None = None
    air_density_source: AirDensitySource | None = None
    shape: Figure = None
    scale: Figure = None
    mean: Figure = None
    power_density: Figure = None
    wind_class: int | None = None
    prevailing_direction_deg: float | None = None
    annual_energy_mwh: Figure = None
    """Of the first turbine, as is the capacity factor."""
    capacity_factor: Figure = None
    p50_mwh: Figure = None
    p90_mwh: Figure = None
    """Of the first turbine too, over 20 years."""
    cost_per_kwh: Figure = None
    intervals: HeightIntervals | None = None
    shear_measured: bool = False
    """Whether the site's own profile carried its wind, in place of the region's."""
    reference_id: UUID | None = None
    long_term_applied: bool = False
    """Whether the figures were corrected to that reference."""
    turbines: list[TurbineYield] = Field([])
    fits: list[Fit] = Field([])
    """Those of compare_methods that have an answer. These four fields are for the measured
    height, and are filled only if the request has compare_methods."""
    histogram: Frequencies | None = None
    monthly_means: list[Figure] = Field([])
    """January to December, or none if the dataset has no times."""
    monthly_power_densities: list[Figure] = Field([])
    warnings: list[ResultWarning] = Field([])
    error: SiteError | None = None
    site_id: str | None = None
    """In the region."""
    reference_site_id: str | None = None
    """The cell of the reference region that served as the reference."""

    @classmethod
    def of(cls, dataset_id: UUID, assessment: AssessmentResult) -> Self:
        """From an assessment at one height."""
        site, wind, rose = assessment.site, assessment.heights[0], assessment.rose
        turbine = next(iter(assessment.turbines), None)
        longest = None if turbine is None else turbine.exceedance[-1]
        return cls(
            dataset_id=dataset_id,
            name=site.name,
            latitude=site.latitude,
            longitude=site.longitude,
            measured_height_m=site.height_m,
            start=assessment.summary.start,
            end=assessment.summary.end,
            coverage=assessment.summary.coverage,
            method=assessment.fit.method,
            air_density=assessment.air_density,
            air_density_source=assessment.air_density_source,
            shape=wind.shape,
            scale=wind.scale,
            mean=wind.mean,
            power_density=wind.power_density,
            wind_class=wind.wind_class,
            prevailing_direction_deg=None if rose is None else rose.prevailing_direction_deg,
            annual_energy_mwh=None if turbine is None else turbine.annual_energy_mwh,
            capacity_factor=None if turbine is None else turbine.capacity_factor,
            p50_mwh=None if longest is None else longest.p50_mwh,
            p90_mwh=None if longest is None else longest.p90_mwh,
            cost_per_kwh=None if turbine is None else turbine.cost_per_kwh,
            intervals=wind.intervals,
            shear_measured=assessment.profile.measured,
            long_term_applied=assessment.long_term is not None and assessment.long_term.applied,
            turbines=assessment.turbines,
            warnings=assessment.warnings,
        )


class RegionalResult(ResultModel):
    """Speeds are in m/s and power densities in W/m²."""

    rank_by: RankBy
    common_height_m: float
    profile: AppliedProfile
    """Of every site but those with `shear_measured`."""
    sites: list[RankedSite]
    """From the best down, and then those with an error."""
    warnings: list[ResultWarning]

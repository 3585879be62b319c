"""What an atlas is asked."""

from typing import Annotated, Self
from uuid import UUID

from pydantic import AfterValidator, ConfigDict, Field, model_validator

from harmattan.analyses.assessment.request import AssessmentRequest, SiteOptions
from harmattan.analyses.assessment.turbine_request import TurbineChoice
from harmattan.analyses.atlas.result import AtlasRankBy
from harmattan.analyses.kind import AnalysisRequest
from harmattan.analyses.source.request import Height, Months
from harmattan.reasons import because

_USUAL_HEIGHT_M = 100.0


class AtlasRequest(SiteOptions, AnalysisRequest):
    """Names a region, and the height and the turbine to map it for."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "region_id": "3fa85f64-5717-4562-b3fc-2c963f66afa6",
                    "height_m": 55,
                    "turbine": {"name": "vestas_v47", "hub_height_m": 55, "losses_pct": 12},
                }
            ]
        }
    )

    region_id: UUID
    height_m: Height | None = None
    """Above ground, for the layers of the wind. By default the turbine's hub, or else 100."""
    turbine: TurbineChoice | None = None
    """Adds the layers of the yield, which are at its own hub height."""
    months: Months | None = None
    """Use only these calendar months, from 1."""
    rank_by: AtlasRankBy | None = None
    """By default p50_mwh with a turbine, and power_density without."""
    check_dataset_ids: Annotated[
        list[UUID],
        Field(max_length=100, fail_fast=True),
        AfterValidator(lambda ids: list(dict.fromkeys(ids))),
    ] = Field([])
    """Your own stations, each to be held against the cell of the grid that it stands in."""

    @model_validator(mode="after")
    def _can_map(self) -> Self:
        if self.rank_by in ("p50_mwh", "p90_mwh") and self.turbine is None:
            raise ValueError(because("atlas_without_turbine", rank_by=self.rank_by))
        self.check_heights(*self.heights_m)
        return self

    @property
    def map_height_m(self) -> float:
        return self.height_m or (self.turbine.hub_m if self.turbine else _USUAL_HEIGHT_M)

    @property
    def heights_m(self) -> list[float]:
        return [self.map_height_m, *([self.turbine.hub_m] if self.turbine else [])]

    def datasets(self) -> list[UUID]:
        return self.check_dataset_ids

    def regions(self) -> list[UUID]:
        return [self.region_id]

    def for_site(self) -> AssessmentRequest:
        """The same options for one site, whose wind the context gives under the region's id."""
        shared = {name: getattr(self, name) for name in (*SiteOptions.model_fields, "months")}
        return AssessmentRequest(dataset_id=self.region_id, **shared)

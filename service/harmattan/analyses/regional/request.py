"""What a regional assessment is asked."""

from typing import Annotated, Self
from uuid import UUID

from pydantic import AfterValidator, ConfigDict, Field, model_validator

from harmattan.analyses.assessment.request import AssessmentOptions, AssessmentRequest
from harmattan.analyses.fitting.methods import MethodId
from harmattan.analyses.kind import AnalysisRequest
from harmattan.analyses.long_term.request import LongTermOptions
from harmattan.analyses.regional.result import RankBy
from harmattan.analyses.source.request import (
    CalmThreshold,
    Height,
    MaxSpeed,
    Months,
    Seed,
    TimeText,
    Weighting,
)
from harmattan.reasons import because
from harmattan.wind.estimators import METHODS
from harmattan.wind.estimators.method import Method
from harmattan.wind.records.record import MAX_SPEED


class RegionalRequest(AssessmentOptions, AnalysisRequest):
    """Names many datasets or a region, and how to assess each of them."""

    model_config = ConfigDict(
        json_schema_extra={
            # Every reply repeats it, and released clients count on that.
            "required": ["dataset_ids"],
            "examples": [
                {
                    "dataset_ids": ["3fa85f64-5717-4562-b3fc-2c963f66afa6"],
                    "turbines": [{"name": "vestas_v47", "hub_height_m": 55, "losses_pct": 12}],
                    "rank_by": "annual_energy_mwh",
                }
            ],
        }
    )

    dataset_ids: Annotated[
        list[UUID],
        Field(fail_fast=True),
        AfterValidator(lambda ids: list(dict.fromkeys(ids))),
    ] = Field([])
    """One that is missing, or cannot be assessed, becomes a row with its error. If all are
    missing, the request is refused. Beside a region_id it may be empty or left out."""
    region_id: UUID | None = None
    """Adds every site of this region."""
    reference_region_id: UUID | None = None
    """A grid whose nearest cell is the long-term reference of each site that has none in
    long_term."""
    common_height_m: Height = 50.0
    """The height above ground at which the sites are compared."""
    rank_by: RankBy = "power_density"
    """The three energies are those of the first turbine. p90_mwh favours a well-measured site."""
    compare_methods: Annotated[list[MethodId], Field(max_length=len(METHODS))] = Field([])
    """Also fit every site by each of these. The ranking does not rest on them."""
    long_term: dict[UUID, LongTermOptions] = Field({})
    """A reference for any of the sites, by the site's dataset id."""
    start: TimeText | None = None
    """The first ISO 8601 date or time to use of every dataset."""
    end: TimeText | None = None
    """The last, included."""
    months: Months | None = None
    """Use only these calendar months, from 1."""
    weighting: Weighting = "time"
    """`readings` counts each reading once, and not for the time that it stands for."""
    calm_threshold: CalmThreshold = 0.0
    """Speeds at or below this are calms."""
    max_speed: MaxSpeed = MAX_SPEED
    """Faster readings are left out and counted."""
    seed: Seed = 0

    @model_validator(mode="after")
    def _can_rank(self) -> Self:
        if not self.dataset_ids and self.region_id is None:
            raise ValueError(because("no_sites"))
        if self.rank_by != "power_density" and not self.turbines:
            raise ValueError(because("ranking_without_turbine", rank_by=self.rank_by))
        if strangers := self.long_term.keys() - set(self.dataset_ids):
            raise ValueError(
                f"long_term has a reference for {min(strangers)}, which is not in dataset_ids. "
                "Its keys are the sites, and each value holds a reference_id."
            )
        self.check_heights(self.common_height_m)
        return self

    def compared_methods(self) -> list[Method]:
        return [METHODS[name] for name in dict.fromkeys(self.compare_methods)]

    def datasets(self) -> list[UUID]:
        references = (options.reference_id for options in self.long_term.values())
        return list(dict.fromkeys([*self.dataset_ids, *references]))

    def regions(self) -> list[UUID]:
        return list(dict.fromkeys(filter(None, [self.region_id, self.reference_region_id])))

    def for_site(self, dataset_id: UUID, cell_id: UUID | None = None) -> AssessmentRequest:
        """`cell_id` is that under which the context gives the site's cell of the reference."""
        shared = {name: value for name, value in self if name in AssessmentRequest.model_fields}
        shared["long_term"] = self.long_term.get(dataset_id) or (
            cell_id and LongTermOptions(reference_id=cell_id)
        )
        return AssessmentRequest(dataset_id=dataset_id, heights_m=[self.common_height_m], **shared)

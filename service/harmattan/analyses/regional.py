"""Assess many datasets with the same options, and rank them."""

import logging
from collections.abc import Mapping
from typing import Annotated, Self
from uuid import UUID

from pydantic import AfterValidator, ConfigDict, Field, model_validator

from harmattan.analyses.assessment.request import AssessmentOptions, AssessmentRequest
from harmattan.analyses.assessment.run import ASSESSMENTS, run_assessment
from harmattan.analyses.kind import AnalysisRequest, Context, Kind, Size
from harmattan.analyses.progress import Steps
from harmattan.analyses.regional_cautions import ranking_notices
from harmattan.analyses.regional_table import RankBy, RankedSite, RegionalResult, SiteError
from harmattan.analyses.source import CalmThreshold, Height, MaxSpeed, Seed, TimeText
from harmattan.errors import HarmattanError, LimitError
from harmattan.limits import Limits
from harmattan.wind.record import MAX_SPEED

_log = logging.getLogger(__name__)


class RegionalRequest(AssessmentOptions, AnalysisRequest):
    """Names many datasets, and how to assess each of them."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "dataset_ids": ["3fa85f64-5717-4562-b3fc-2c963f66afa6"],
                    "turbines": [{"name": "vestas_v47", "hub_height_m": 55, "losses_pct": 12}],
                    "rank_by": "annual_energy_mwh",
                }
            ]
        }
    )

    dataset_ids: Annotated[
        list[UUID],
        Field(min_length=1, fail_fast=True),
        AfterValidator(lambda ids: list(dict.fromkeys(ids))),
    ]
    """At least one must exist. One that is missing, or cannot be assessed, becomes a row with
    its error."""
    common_height_m: Height = 50.0
    """The height above ground at which the sites are compared."""
    rank_by: RankBy = "power_density"
    """annual_energy_mwh is that of the first turbine."""
    start: TimeText | None = None
    """The first ISO 8601 date or time to use of every dataset."""
    end: TimeText | None = None
    """The last, included."""
    calm_threshold: CalmThreshold = 0.0
    """Speeds at or below this are calms."""
    max_speed: MaxSpeed = MAX_SPEED
    """Faster readings are left out and counted."""
    seed: Seed = 0

    @model_validator(mode="after")
    def _can_rank(self) -> Self:
        if self.rank_by == "annual_energy_mwh" and not self.turbines:
            raise ValueError("Ranking by annual_energy_mwh needs a turbine. Give one in turbines.")
        self.check_heights(self.common_height_m)
        return self

    def datasets(self) -> list[UUID]:
        return self.dataset_ids

    def for_site(self, dataset_id: UUID) -> AssessmentRequest:
        shared = {name: value for name, value in self if name in AssessmentRequest.model_fields}
        return AssessmentRequest(dataset_id=dataset_id, heights_m=[self.common_height_m], **shared)


def run_regional(request: RegionalRequest, context: Context) -> RegionalResult:
    steps, rows = Steps(context.progress, len(request.dataset_ids)), []
    for dataset_id in request.dataset_ids:
        rows.append(_assess_site(request, dataset_id, context))
        steps.done()
    ranked = [row for row in rows if row.error is None]
    ranked.sort(key=lambda row: getattr(row, request.rank_by), reverse=True)
    for rank, row in enumerate(ranked, start=1):
        row.rank = rank
    failed = [row for row in rows if row.error is not None]
    return RegionalResult(
        rank_by=request.rank_by,
        common_height_m=request.common_height_m,
        profile=request.applied_profile(),
        sites=ranked + failed,
        warnings=ranking_notices(ranked, failed),
    )


def _assess_site(request: RegionalRequest, dataset_id: UUID, context: Context) -> RankedSite:
    """The readings are let go on return, so that memory holds one dataset at a time."""
    try:
        observations = context.load(dataset_id)
    except HarmattanError as error:
        return RankedSite(dataset_id=dataset_id, error=_site_error(error))
    try:
        alone = Context(load=lambda _: observations, limits=context.limits)
        return RankedSite.of(dataset_id, run_assessment(request.for_site(dataset_id), alone))
    except Exception as error:
        return RankedSite(
            dataset_id=dataset_id,
            name=observations.name,
            latitude=observations.site.latitude,
            longitude=observations.site.longitude,
            error=_site_error(error),
        )


def _site_error(error: Exception) -> SiteError:
    if isinstance(error, HarmattanError):
        return SiteError(code=error.code, message=str(error))
    _log.error("A site could not be assessed.", exc_info=error)
    message = "A fault in the service stopped this site. The service's log has the details."
    return SiteError(code="internal_error", message=message)


def _cost(request: RegionalRequest, sizes: Mapping[UUID, Size], limits: Limits) -> float:
    if (count := len(request.dataset_ids)) > limits.max_sites:
        message = f"dataset_ids has {count:,} sites, over {limits.max_sites:,}. Split the region."
        raise LimitError(message, limit="max_sites")
    return sum(ASSESSMENTS.cost(request.for_site(found), sizes, limits) for found in sizes)


REGIONAL_ASSESSMENTS = Kind(
    name="regional_assessment",
    path="regional-assessments",
    summary="Assess many datasets through the queue, and rank them",
    request=RegionalRequest,
    result=RegionalResult,
    run=run_regional,
    cost=_cost,
    always_queued=True,
)

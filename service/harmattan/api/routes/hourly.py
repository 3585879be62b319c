"""The hours of a stored assessment, for planning tools."""

from typing import Annotated
from uuid import UUID

from fastapi import APIRouter, Query
from fastapi.responses import StreamingResponse

from harmattan.analyses.assessment.hourly import AssessedHours, HourlyOptions
from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.result import AssessmentResult
from harmattan.analyses.assessment.run import ASSESSMENTS
from harmattan.api.dependencies import (
    DOWNLOAD_SLOT,
    STRICT_QUERY,
    CurrentSettings,
    CurrentWorkspace,
)
from harmattan.api.downloads import attachment
from harmattan.api.report_view import why_no_result
from harmattan.errors import ConflictError, InputError
from harmattan.exports.hourly import ENDINGS, HourlyFormat, write_hourly
from harmattan.hangups import go_on
from harmattan.jobs.context import context_of
from harmattan.store import analyses

router = APIRouter(tags=["exports"], dependencies=[STRICT_QUERY])

_TEXT = {"schema": {"type": "string"}}


class HourlyQuery(HourlyOptions):
    format: HourlyFormat = "csv"
    """`srw` is SAM's wind resource file at the hub, and `homer` is 8,760 lines of speed."""


@router.get(
    "/v1/analyses/{analysis_id}/hourly",
    response_class=StreamingResponse,
    dependencies=[DOWNLOAD_SLOT],
    responses={200: {"content": {"text/csv": _TEXT, "text/plain": _TEXT}}, 409: {}},
)
def export_hourly(
    workspace: CurrentWorkspace,
    settings: CurrentSettings,
    analysis_id: UUID,
    query: Annotated[HourlyQuery, Query()],
) -> StreamingResponse:
    """A turbine's wind and output in every hour of a typical year, or of the record.

    The CSV has `time` (the hour's start), `speed`, `direction`, `air_density`, `power_kw` (after
    losses), `capacity_factor` and `filled` (1 where that hour was not measured). It is a 409 if
    the dataset has been deleted, or edited so that it no longer gives the stored result.
    """
    analysis = analyses.get(workspace, analysis_id)
    if analysis.kind != ASSESSMENTS.name:
        raise InputError(
            f"Only an assessment has hours, and this analysis is of the kind {analysis.kind}. "
            "Assess the dataset with a turbine: POST /v1/assessments."
        )
    if analysis.result is None:
        raise ConflictError(why_no_result(analysis))
    hours = AssessedHours(
        AssessmentRequest.model_validate_json(analysis.request),
        AssessmentResult.model_validate_json(analysis.result),
        context_of(workspace, settings, go_on),
        query,
    )
    pieces = write_hourly(hours, query.format)
    which = "record" if query.period == "record" else f"p{query.exceedance}"
    stem = f"{hours.result.site.name or ''} {hours.stored.name}"
    return StreamingResponse(
        pieces,
        headers=attachment(stem, f"-hourly-{which}{ENDINGS[query.format]}"),
        media_type="text/csv" if query.format == "csv" else "text/plain",
    )

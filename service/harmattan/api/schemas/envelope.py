"""The envelope in which every analysis is answered."""

from datetime import datetime
from functools import reduce
from operator import or_
from typing import Any, Literal
from uuid import UUID

import orjson
from fastapi import Response
from pydantic import Field, create_model

from harmattan import __version__
from harmattan.analyses.kind import Kind
from harmattan.analyses.registry import KINDS
from harmattan.analyses.schema import ResultModel
from harmattan.api.schemas.paging import Paged
from harmattan.errors import ConflictError
from harmattan.reasons import because
from harmattan.store.analyses import UNFINISHED, Status, StoredAnalysis

_POLL_SECONDS = 1


class Failure(ResultModel):
    """Why queued work failed."""

    code: str
    message: str
    reason: str | None = None
    """A finer code, from GET /v1/errors."""
    values: dict[str, Any] = Field(default_factory=dict)


class Wait(ResultModel):
    """Why work that has begun is back in the queue."""

    reason: str
    until: datetime
    """It goes on then, or as soon after as it has its turn."""


class AnalysisBrief(ResultModel):
    """An analysis without its request and result."""

    id: UUID
    kind: str
    status: Status
    progress: float
    """The share of the work that is done, from 0 to 1."""
    dataset_ids: list[UUID]
    """The datasets that it reads."""
    region_ids: list[UUID] = Field(default_factory=list)
    """The regions that it reads."""
    error: Failure | None
    version: str
    """The release of Harmattan that made it."""
    created_at: datetime
    started_at: datetime | None
    finished_at: datetime | None
    waiting_for: Wait | None = None
    """Set while an `accepted` fetch of a reference waits for its provider."""


class _Briefs(ResultModel):
    items: list[AnalysisBrief]


class AnalysisPage(Paged, _Briefs):
    """Analyses, newest first."""


class AnswerFigure(ResultModel):
    """A figure as the report prints it."""

    label: str
    value: str
    unit: str
    note: str
    """Such as the height or the turbine that it is for."""
    span: str
    """Its range, in words."""


class Answer(ResultModel):
    """What an analysis found, rounded and worded for a person."""

    name: str | None
    """Of the site, where there is one."""
    answer: str
    key_figures: list[AnswerFigure]


def _envelope(kind: Kind[Any, Any]) -> type[AnalysisBrief]:
    fields: dict[str, Any] = {
        "kind": Literal[kind.name],
        "request": kind.request,
        "result": kind.result | None,
    }
    return create_model(
        kind.name.title().replace("_", "") + "Analysis",
        __base__=AnalysisBrief,
        __doc__="The request with its defaults filled in and, once it is successful, the result.",
        **fields,
    )


ENVELOPES = {name: _envelope(kind) for name, kind in KINDS.items()}
AnyAnalysis: Any = reduce(or_, ENVELOPES.values())


def reply(analysis: StoredAnalysis, status_code: int = 200) -> Response:
    """The stored request and result go out as the text that they are, without being parsed."""
    body = vars(analysis) | {
        "error": analysis.error and Failure(**analysis.error).model_dump(),
        "request": orjson.Fragment(analysis.request),
        "result": analysis.result and orjson.Fragment(_up_to_date(analysis, analysis.result)),
    }
    content = orjson.dumps(body, option=orjson.OPT_UTC_Z)
    return Response(content, status_code, poll_again(analysis.status), "application/json")


def poll_again(status: str) -> dict[str, str]:
    return {"Retry-After": str(_POLL_SECONDS)} if status in UNFINISHED else {}


def _up_to_date(analysis: StoredAnalysis, result: str) -> str:
    """A result of an earlier release gains the defaults of the fields added since."""
    if analysis.version == __version__:
        return result
    if analysis.kind not in KINDS:
        raise ConflictError(because("analysis_too_new", verb="read"))
    model: type[ResultModel] = KINDS[analysis.kind].result
    return model.model_validate_json(result).model_dump_json()

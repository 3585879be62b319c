"""List, read, cancel and delete analyses of any kind."""

from typing import TYPE_CHECKING, Literal
from uuid import UUID

from fastapi import APIRouter, Request, Response

from harmattan.analyses.registry import KINDS
from harmattan.api.dependencies import STRICT_QUERY, CurrentWorkspace
from harmattan.api.links import next_link
from harmattan.api.report_view import ReportView
from harmattan.api.routes.reports import ListLanguage
from harmattan.api.schemas.envelope import (
    AnalysisBrief,
    AnalysisPage,
    Answer,
    AnswerFigure,
    AnyAnalysis,
    poll_again,
    reply,
)
from harmattan.api.schemas.paging import PAGE_SIZE, Cursor, Limit
from harmattan.i18n.language import SOURCE
from harmattan.store import analyses
from harmattan.store.analyses import Status

router = APIRouter(prefix="/v1/analyses", tags=["analyses"], dependencies=[STRICT_QUERY])

if TYPE_CHECKING:
    KindName = str
else:
    KindName = Literal[*KINDS]


@router.get("")
def list_analyses(
    request: Request,
    workspace: CurrentWorkspace,
    kind: KindName | None = None,
    status: Status | None = None,
    dataset_id: UUID | None = None,
    region_id: UUID | None = None,
    limit: Limit = PAGE_SIZE,
    cursor: Cursor = None,
) -> AnalysisPage:
    """The stored analyses, newest first, without their requests and results."""
    page = analyses.page(
        workspace,
        limit,
        cursor,
        kind=kind,
        status=status,
        dataset_id=dataset_id,
        region_id=region_id,
    )
    items = [AnalysisBrief.model_validate(row._asdict()) for row in page.items]
    return AnalysisPage(items=items, next=next_link(request, page.cursor), next_cursor=page.cursor)


@router.get("/{analysis_id}", response_model=AnyAnalysis)
def get_analysis(workspace: CurrentWorkspace, analysis_id: UUID) -> Response:
    """An analysis with its request and, once it is successful, its result."""
    return reply(analyses.get(workspace, analysis_id))


@router.get("/{analysis_id}/status")
def get_analysis_status(
    response: Response, workspace: CurrentWorkspace, analysis_id: UUID
) -> AnalysisBrief:
    """How far an analysis has come. Poll this: it leaves out the request and the result."""
    row = analyses.brief(workspace, analysis_id)
    response.headers.update(poll_again(row.status))
    return AnalysisBrief.model_validate(row._asdict())


@router.get("/{analysis_id}/answer", responses={409: {}})
def get_analysis_answer(
    workspace: CurrentWorkspace, analysis_id: UUID, lang: ListLanguage = None
) -> Answer:
    """The head of its report: the verdict in a sentence, and the key figures."""
    view = ReportView.load(workspace, analysis_id, lang or SOURCE)
    return Answer(
        name=view.subject.name,
        answer=view.content.answer,
        key_figures=[AnswerFigure(**vars(figure)) for figure in view.content.key_figures],
    )


@router.post("/{analysis_id}/cancel", response_model=AnyAnalysis, responses={409: {}})
def cancel_analysis(workspace: CurrentWorkspace, analysis_id: UUID) -> Response:
    """Stop an analysis that is queued or running. It stays, with the status `dismissed`."""
    return reply(analyses.cancel(workspace, analysis_id))


@router.delete("/{analysis_id}", status_code=204)
def delete_analysis(workspace: CurrentWorkspace, analysis_id: UUID) -> None:
    """Delete an analysis. Work on it stops."""
    analyses.delete(workspace, analysis_id)

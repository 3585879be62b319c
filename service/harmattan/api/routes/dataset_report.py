"""The report that a site on the map links to."""

from functools import partial
from uuid import UUID

from fastapi import APIRouter
from fastapi.responses import HTMLResponse

from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.run import ASSESSMENTS
from harmattan.analyses.kind import Context
from harmattan.api.dependencies import STRICT_QUERY, CurrentSettings, CurrentWorkspace
from harmattan.api.language import Language
from harmattan.api.report_view import DRAWING_SLOT, ReportView, origin
from harmattan.errors import ConflictError, InputError
from harmattan.i18n.language import SOURCE, speaking
from harmattan.store import datasets
from harmattan.store.analyses import StoredAnalysis

router = APIRouter(
    prefix="/v1/datasets", tags=["reports"], dependencies=[STRICT_QUERY, DRAWING_SLOT]
)


@router.get("/{dataset_id:uuid}/report", response_class=HTMLResponse, responses={409: {}})
def get_dataset_report(
    workspace: CurrentWorkspace, settings: CurrentSettings, language: Language, dataset_id: UUID
) -> HTMLResponse:
    """The report of an assessment with every option at its default. Nothing is stored."""

    def assess() -> StoredAnalysis:
        request = AssessmentRequest(dataset_id=dataset_id)
        context = Context(load=partial(datasets.load, workspace), limits=settings)
        try:
            with speaking(SOURCE):
                result = ASSESSMENTS.run(request, context)
        except InputError as error:
            text = f"This dataset has no report. {error}"
            raise ConflictError(error.detail.reworded(text)) from None
        return StoredAnalysis.accept(ASSESSMENTS, request).succeed(result)

    identity = workspace.name, dataset_id
    return ReportView(
        assess, origin(workspace, dataset_id), language, identity, stored=False
    ).as_html()

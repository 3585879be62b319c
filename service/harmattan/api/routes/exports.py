"""A dataset for planning tools."""

from typing import Annotated, Literal
from uuid import UUID

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import PlainTextResponse

from harmattan.api.dependencies import STRICT_QUERY, CurrentWorkspace
from harmattan.api.downloads import attachment, wants_csv
from harmattan.exports.wind_climate import ExportedWind, SectorWeibull, sector_weibull, wasp_tab
from harmattan.formats.tab_writer import MOST_SECTORS
from harmattan.store import datasets
from harmattan.store.workspace import Workspace
from harmattan.warnings import ResultWarning

router = APIRouter(
    prefix="/v1/datasets/{dataset_id:uuid}/exports", tags=["exports"], dependencies=[STRICT_QUERY]
)

Sectors = Annotated[
    int | None,
    Query(
        ge=1,
        le=MOST_SECTORS,
        description="The first is centred on north. By default 12, as many as an uploaded table "
        "has, or 1 where no direction is known.",
    ),
]
Reference = Annotated[
    UUID | None, Query(description="A long dataset by which to correct this one to the long term.")
]


def _exported(workspace: Workspace, dataset_id: UUID, reference_id: UUID | None) -> ExportedWind:
    observations = datasets.load(workspace, dataset_id)
    if reference_id is None:
        return ExportedWind.of(observations)
    return ExportedWind.of(observations, datasets.load(workspace, reference_id))


def _saved_as(name: str | None, ending: str, warnings: list[ResultWarning]) -> dict[str, str]:
    """A table has no place for warnings, so a header has their codes."""
    codes = ", ".join(warning.code for warning in warnings)
    return attachment(name, ending) | ({"Harmattan-Warnings": codes} if codes else {})


@router.get("/tab", response_class=PlainTextResponse, responses={409: {}})
def export_tab(
    workspace: CurrentWorkspace,
    dataset_id: UUID,
    sectors: Sectors = None,
    bin_width: Annotated[
        float | None,
        Query(
            ge=0.05,
            le=5,
            description="In m/s; the first bin is half as wide. By default the finest of 0.25, "
            "0.5, 1 and 2 that needs at most 50 bins, or the bins of an uploaded table.",
        ),
    ] = None,
    reference_id: Reference = None,
) -> PlainTextResponse:
    """A WAsP observed wind climate, with rounded speeds and directions spread over their intervals.

    Calms go in the first bin. They and the unknown directions are shared among the sectors.
    """
    exported = _exported(workspace, dataset_id, reference_id)
    headers = _saved_as(exported.observations.name, ".tab", exported.warnings)
    return PlainTextResponse(wasp_tab(exported, sectors, bin_width), headers=headers)


@router.get(
    "/sectors",
    response_model=SectorWeibull,
    responses={200: {"content": {"text/csv": {"schema": {"type": "string"}}}}, 409: {}},
)
def export_sectors(
    request: Request,
    response: Response,
    workspace: CurrentWorkspace,
    dataset_id: UUID,
    sectors: Sectors = None,
    format: Annotated[
        Literal["json", "csv"] | None,
        Query(description="By default JSON, or CSV if the `Accept` header asks for text/csv."),
    ] = None,
    reference_id: Reference = None,
) -> SectorWeibull | Response:
    """Each sector's frequency, Weibull A and k, which together keep the power of the record."""
    exported = _exported(workspace, dataset_id, reference_id)
    result = sector_weibull(exported, sectors)
    response.headers["Vary"] = "Accept"
    if wants_csv(request, format):
        headers = {"Vary": "Accept"} | _saved_as(
            exported.observations.name, "-sectors.csv", result.warnings
        )
        return Response(result.as_csv(), headers=headers, media_type="text/csv")
    return result

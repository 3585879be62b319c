"""List, read, change, download and delete datasets."""

from functools import partial
from typing import Annotated, Literal
from uuid import UUID

from fastapi import APIRouter, Query, Request
from fastapi.responses import StreamingResponse

from harmattan.api.bodies import strict_json
from harmattan.api.bodies.receiving import JsonBytes
from harmattan.api.dependencies import (
    DOWNLOAD_SLOT,
    STRICT_QUERY,
    CurrentSettings,
    CurrentWorkspace,
)
from harmattan.api.downloads import attachment, wants_csv
from harmattan.api.links import next_link
from harmattan.api.openapi import json_body
from harmattan.api.schemas.datasets import Dataset, DatasetChanges, DatasetPage, Readings
from harmattan.api.schemas.paging import PAGE_SIZE, Cursor, Limit
from harmattan.errors import ConflictError
from harmattan.formats import write_csv, write_json
from harmattan.reasons import because
from harmattan.store import datasets
from harmattan.store.datasets import AnalysesFate
from harmattan.wind.records.record import Record

router = APIRouter(prefix="/v1/datasets", tags=["datasets"], dependencies=[STRICT_QUERY])

_BYTES = "application/octet-stream"


@router.get("")
def list_datasets(
    request: Request, workspace: CurrentWorkspace, limit: Limit = PAGE_SIZE, cursor: Cursor = None
) -> DatasetPage:
    """The stored datasets, newest first."""
    page = datasets.page(workspace, limit, cursor)
    items = [Dataset.of(stored) for stored in page.items]
    return DatasetPage(items=items, next=next_link(request, page.cursor), next_cursor=page.cursor)


@router.get("/{dataset_id:uuid}")
def get_dataset(workspace: CurrentWorkspace, dataset_id: UUID) -> Dataset:
    """A dataset's site, summary and warnings."""
    return Dataset.of(datasets.get(workspace, dataset_id))


@router.patch("/{dataset_id:uuid}", openapi_extra=json_body(DatasetChanges))
def edit_dataset(
    workspace: CurrentWorkspace, settings: CurrentSettings, dataset_id: UUID, body: JsonBytes
) -> Dataset:
    """Change the name or the site. Analyses that are already stored stay as they are."""
    changes = strict_json.parse(body, DatasetChanges, settings).model_dump(exclude_unset=True)
    return Dataset.of(datasets.edit(workspace, dataset_id, changes))


@router.delete("/{dataset_id:uuid}", status_code=204, responses={409: {}})
def delete_dataset(
    workspace: CurrentWorkspace,
    dataset_id: UUID,
    analyses: Annotated[
        AnalysesFate | None, Query(description="Needed if analyses were made from the dataset.")
    ] = None,
) -> None:
    """Delete a dataset. One with analyses gets a 409 until you say what becomes of them."""
    datasets.delete(workspace, dataset_id, analyses)


@router.get(
    "/{dataset_id:uuid}/readings",
    response_model=Readings,
    dependencies=[DOWNLOAD_SLOT],
    responses={200: {"content": {"text/csv": {"schema": {"type": "string"}}}}, 409: {}},
)
def get_readings(
    request: Request,
    workspace: CurrentWorkspace,
    dataset_id: UUID,
    format: Annotated[
        Literal["json", "csv"] | None,
        Query(description="By default JSON, or CSV if the `Accept` header asks for text/csv."),
    ] = None,
) -> StreamingResponse:
    """The cleaned readings in SI units. Either form uploads again to the same record."""
    observations = datasets.load(workspace, dataset_id)
    if not isinstance(record := observations.wind, Record):
        raise ConflictError(because("histogram_without_readings"))
    headers = {"Vary": "Accept"}
    if wants_csv(request, format):
        headers |= attachment(observations.name, ".csv")
        return StreamingResponse(write_csv(record), headers=headers, media_type="text/csv")
    return StreamingResponse(write_json(record), headers=headers, media_type="application/json")


@router.get(
    "/{dataset_id:uuid}/original",
    response_class=StreamingResponse,
    dependencies=[DOWNLOAD_SLOT],
    responses={200: {"content": {_BYTES: {"schema": {"type": "string", "format": "binary"}}}}},
)
def get_original(workspace: CurrentWorkspace, dataset_id: UUID) -> StreamingResponse:
    """The file exactly as it was uploaded."""
    stored = datasets.get(workspace, dataset_id)
    file = datasets.open_original(workspace, dataset_id)
    chunks = iter(partial(file.read, 1024**2), b"")
    headers = attachment(stored.file_name or stored.name)
    return StreamingResponse(chunks, headers=headers, media_type=_BYTES)

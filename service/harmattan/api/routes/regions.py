"""Store many sites at once, add to them, and take one out as a dataset."""

import hashlib
from dataclasses import dataclass
from typing import Annotated, Any
from uuid import UUID, uuid4

from fastapi import APIRouter, Depends, Query, Request, Response

from harmattan.api.bodies import strict_json
from harmattan.api.bodies.idempotency import IdempotencyKey, idempotency
from harmattan.api.bodies.receiving import JsonBytes
from harmattan.api.bodies.upload import FILES_BODY, UploadedFiles
from harmattan.api.dependencies import STRICT_QUERY, CurrentSettings, CurrentWorkspace
from harmattan.api.links import link, next_link
from harmattan.api.openapi import LOCATION, json_body
from harmattan.api.routes.kinds import Prefer, prefers_async
from harmattan.api.schemas.datasets import Dataset
from harmattan.api.schemas.envelope import poll_again
from harmattan.api.schemas.paging import PAGE_SIZE, Cursor, Limit
from harmattan.api.schemas.regions import (
    Region,
    RegionChanges,
    RegionPage,
    RegionSitePage,
    SiteChoice,
)
from harmattan.formats.bundle import bundle_name
from harmattan.formats.regions.options import RegionOptions
from harmattan.jobs.regions import Intake
from harmattan.store import datasets, regions, tables
from harmattan.store.analyses import UNFINISHED
from harmattan.store.datasets import AnalysesFate, StoredDataset
from harmattan.store.idempotency import once
from harmattan.store.region_readings import new_row
from harmattan.store.regions import StoredRegion

router = APIRouter(prefix="/v1/regions", tags=["regions"], dependencies=[STRICT_QUERY])

Options = Annotated[RegionOptions, Query()]
_TAKEN: dict[int | str, dict[str, Any]] = {
    201: {"description": "The files are read and stored.", "headers": LOCATION},
    202: {
        "description": "The files are stored and queued. Poll `Location` until they are read.",
        "model": Region,
        "headers": LOCATION,
    },
}


@dataclass
class _Upload:
    """What taking in files needs of the request."""

    request: Request
    response: Response
    workspace: CurrentWorkspace
    settings: CurrentSettings
    files: UploadedFiles
    prefer: Prefer = None

    def take(
        self, region_id: UUID, options: RegionOptions, new: dict[str, Any] | None = None
    ) -> StoredRegion:
        is_async = prefers_async(self.request)
        Intake(self.workspace, self.settings, region_id, options, new, is_async).take(self.files)
        return regions.get(self.workspace, region_id)

    def reply(self, stored: StoredRegion) -> Region:
        self.response.status_code = 202 if stored.status in UNFINISHED else 201
        self.response.headers["Location"] = link(self.request, f"/v1/regions/{stored.id}")
        self.response.headers.update(poll_again(stored.status))
        return Region.of(stored)


Upload = Annotated[_Upload, Depends()]


@router.post("", status_code=201, responses=_TAKEN, openapi_extra=FILES_BODY)
def upload_region(upload: Upload, options: Options, key: IdempotencyKey = None) -> Region:
    """Store every station of a table or an archive, or every cell of a NetCDF or GRIB grid."""
    digests = (hashlib.file_digest(file, "sha256").digest() for _, file in upload.files)  # type: ignore[call-overload]
    retry = idempotency(upload.request, key, b"".join(digests) if key else b"")
    names = [name for name, _ in upload.files]
    name = options.name or (bundle_name(names) if names[1:] else names[0] or None)
    new = new_row(name, options.stored(), retry)
    stored = once(
        upload.workspace,
        tables.regions,
        retry,
        lambda: upload.take(uuid4(), options, new),
        regions.get,
    )
    return upload.reply(stored)


@router.post("/{region_id:uuid}/files", status_code=201, responses=_TAKEN, openapi_extra=FILES_BODY)
def add_region_files(upload: Upload, region_id: UUID, options: Options) -> Region:
    """Add further years or stations, by default under the first upload's options.

    A time that a site already has stays as it is, so a file sent twice changes nothing.
    """
    first = regions.get(upload.workspace, region_id)
    return upload.reply(upload.take(region_id, options.after(first.options)))


@router.get("")
def list_regions(
    request: Request, workspace: CurrentWorkspace, limit: Limit = PAGE_SIZE, cursor: Cursor = None
) -> RegionPage:
    """The stored regions, newest first."""
    page = regions.page(workspace, limit, cursor)
    items = [Region.of(stored) for stored in page.items]
    return RegionPage(items=items, next=next_link(request, page.cursor), next_cursor=page.cursor)


@router.get("/{region_id:uuid}")
def get_region(response: Response, workspace: CurrentWorkspace, region_id: UUID) -> Region:
    """What a region holds, and how far the reading of its files has come."""
    stored = regions.get(workspace, region_id)
    response.headers.update(poll_again(stored.status))
    return Region.of(stored)


@router.get("/{region_id:uuid}/sites", responses={409: {}})
def list_region_sites(
    request: Request,
    workspace: CurrentWorkspace,
    region_id: UUID,
    limit: Limit = PAGE_SIZE,
    cursor: Annotated[
        str, Query(pattern=r"^[0-9]{1,9}$", description="Where to go on, as `next_cursor` gave it.")
    ] = "0",
) -> RegionSitePage:
    """Its stations, or its cells that have wind."""
    start = int(cursor)
    sites = regions.load(workspace, region_id).some_sites(slice(start, start + limit + 1))
    following = str(start + limit) if len(sites) > limit else None
    items = list(sites[:limit])
    return RegionSitePage(items=items, next=next_link(request, following), next_cursor=following)


@router.post(
    "/{region_id:uuid}/datasets",
    status_code=201,
    responses={201: {"description": "The dataset is stored.", "headers": LOCATION}, 409: {}},
    openapi_extra=json_body(SiteChoice),
)
def store_region_site(
    request: Request,
    response: Response,
    workspace: CurrentWorkspace,
    settings: CurrentSettings,
    region_id: UUID,
    body: JsonBytes,
    key: IdempotencyKey = None,
) -> Dataset:
    """Store one site as an ordinary dataset, which outlives the region."""
    retry = idempotency(request, key, body)

    def create() -> StoredDataset:
        choice = strict_json.parse(body, SiteChoice, settings)
        file = regions.site_file(workspace, region_id, choice.site)
        return datasets.create(workspace, file.contents, file.data, file.options, None, retry)

    stored = once(workspace, tables.datasets, retry, create, datasets.get)
    response.headers["Location"] = link(request, f"/v1/datasets/{stored.id}")
    return Dataset.of(stored)


@router.patch("/{region_id:uuid}", responses={409: {}}, openapi_extra=json_body(RegionChanges))
def edit_region(
    workspace: CurrentWorkspace, settings: CurrentSettings, region_id: UUID, body: JsonBytes
) -> Region:
    """Change the name, or give stations their names, positions and heights."""
    changes = strict_json.parse(body, RegionChanges, settings).model_dump(exclude_unset=True)
    sites = changes.pop("sites", [])
    return Region.of(regions.edit(workspace, region_id, changes, sites))


@router.delete("/{region_id:uuid}", status_code=204, responses={409: {}})
def delete_region(
    workspace: CurrentWorkspace,
    region_id: UUID,
    analyses: Annotated[
        AnalysesFate | None, Query(description="Needed if analyses were made from the region.")
    ] = None,
) -> None:
    """Delete a region. One with analyses gets a 409 until you say what becomes of them."""
    regions.delete(workspace, region_id, analyses)

"""Turn files into datasets."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from hashlib import sha256
from typing import Annotated, Any
from uuid import NAMESPACE_URL, UUID, uuid5

from fastapi import APIRouter, Depends, Query, Request, Response

from harmattan import formats
from harmattan.api.bodies.idempotency import IdempotencyKey, idempotency
from harmattan.api.bodies.receiving import FileBytes
from harmattan.api.bodies.upload import REQUEST_BODY, Upload, Uploaded
from harmattan.api.dependencies import STRICT_QUERY, CurrentSettings, CurrentWorkspace
from harmattan.api.heavy.weighing import (
    LARGE_BODY_BYTES,
    LARGE_UNPACKED_BYTES,
    LONG_RECORD,
    CurrentWork,
    HeavyRequestError,
    Work,
)
from harmattan.api.links import link
from harmattan.api.openapi import LOCATION
from harmattan.api.schemas.datasets import Dataset, Preview, RereadOptions, Reuse, UploadOptions
from harmattan.errors import LimitError
from harmattan.example import EXAMPLE_FILE, example_bytes
from harmattan.formats import FileContents, ReadOptions
from harmattan.hangups import go_on
from harmattan.limits import Limits
from harmattan.store import datasets, tables
from harmattan.store.datasets import StoredDataset
from harmattan.store.idempotency import once
from harmattan.store.preparation import prepare

router = APIRouter(prefix="/v1/datasets", tags=["datasets"], dependencies=[STRICT_QUERY])

Options = Annotated[ReadOptions, Query()]
_LIGHT = {"max_unpacked_bytes": LARGE_UNPACKED_BYTES, "max_readings": LONG_RECORD}
_STORED: dict[int | str, dict[str, Any]] = {
    200: {"description": "With `reuse`: it was stored.", "model": Dataset, "headers": LOCATION},
    201: {"description": "The dataset is stored.", "headers": LOCATION},
}
_MAST = {
    "requestBody": {
        "description": "A description of the mast, as IEA Task 43 JSON, if there is one to add.",
        "content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}},
    }
}


def _read(upload: Upload, options: ReadOptions, limits: Limits, work: Work) -> FileContents:
    """Only reading shows what a small archive holds, so the API tries it under tight limits."""
    tight = {} if work.in_child else _LIGHT
    tight = {name: most for name, most in tight.items() if most < getattr(limits, name)}
    try:
        return formats.read(upload.data, options, limits.model_copy(update=tight))
    except LimitError as error:
        if error.limit in tight:
            raise HeavyRequestError from None
        raise


def _record_id(
    data: bytes, station: str | None, options: dict[str, Any], old: StoredDataset | None
) -> UUID:
    """One for each station, sheet or point of a file. A rereading there keeps that of the `old`."""

    def place(station: str | None, options: dict[str, Any]) -> list[Any]:
        return [station, *map(options.get, ("sheet", "latitude", "longitude"))]

    if old and place(old.description.source.station, old.options) == place(station, options):
        return old.record_id
    return uuid5(NAMESPACE_URL, ascii([sha256(data).hexdigest(), place(station, options)]))


def _agrees(stored: StoredDataset, options: dict[str, Any], forgotten: Sequence[str]) -> bool:
    in_effect = stored.options | asdict(stored.site) | {"name": stored.name}
    return options.items() <= in_effect.items() and not stored.options.keys() & forgotten


@dataclass
class _Intake:
    """What storing a file takes from the request."""

    request: Request
    response: Response
    workspace: CurrentWorkspace
    settings: CurrentSettings
    work: CurrentWork
    key: IdempotencyKey = None

    def store(
        self,
        upload: Upload,
        options: ReadOptions,
        reuse: bool,
        old: StoredDataset | None = None,
        further: RereadOptions | None = None,
    ) -> Dataset:
        retry = idempotency(self.request, self.key, upload.data, upload.mast_description)
        options = options.with_description(upload.mast_description)
        given = options.model_dump(mode="json", exclude_none=True)

        def create() -> StoredDataset:
            contents = _read(upload, options, self.settings, self.work)
            go_on()
            if old and further:
                contents = further.with_edits(contents, old)
            record_id = None
            if reuse or old:
                record_id = _record_id(upload.data, contents.station, given, old)
                latest = datasets.latest_of_record(self.workspace, record_id) if reuse else None
                if latest and _agrees(latest, given, further.forget if further else ()):
                    self.response.status_code = 200
                    return latest
            prepared = prepare(contents, upload.data, options, upload.file_name)
            prepared.columns.update(record_id=record_id, is_reference=old and old.is_reference)
            return datasets.store(self.workspace, prepared, retry)

        stored = once(self.workspace, tables.datasets, retry, create, datasets.get)
        self.response.headers["Location"] = link(self.request, f"/v1/datasets/{stored.id}")
        return Dataset.of(stored)


Intake = Annotated[_Intake, Depends()]


@router.post("", status_code=201, responses=_STORED, openapi_extra=REQUEST_BODY)
def upload_dataset(
    intake: Intake, upload: Uploaded, options: Annotated[UploadOptions, Query()]
) -> Dataset:
    """Read a wind file and store it. Each row becomes a reading or is counted under a reason."""
    return intake.store(upload, options.for_reading, options.reuse)


@router.post("/preview", openapi_extra=REQUEST_BODY)
def preview_dataset(
    settings: CurrentSettings, work: CurrentWork, upload: Uploaded, options: Options
) -> Preview:
    """Show how a file would be read, and store nothing."""
    options = options.with_description(upload.mast_description)
    return Preview.of(_read(upload, options, settings, work))


@router.post("/example", status_code=201, responses=_STORED)
def store_example_dataset(intake: Intake, reuse: Reuse = False) -> Dataset:
    """Store the bundled example: a year at New York's JFK airport, from nycflights13 (CC0)."""
    return intake.store(Upload(example_bytes(), EXAMPLE_FILE), ReadOptions(), reuse)


@router.post("/{dataset_id:uuid}/reread", status_code=201, responses=_STORED, openapi_extra=_MAST)
def reread_dataset(
    intake: Intake, dataset_id: UUID, body: FileBytes, further: Annotated[RereadOptions, Query()]
) -> Dataset:
    """Read a dataset's stored file under further options, as a new dataset. The old one stays.

    Its name and site are kept, unless the options give others or choose another station or column.
    """
    stored = datasets.get(intake.workspace, dataset_id)
    with datasets.open_original(intake.workspace, dataset_id) as file:
        data = file.read(-1 if intake.work.in_child else LARGE_BODY_BYTES + 1)
    if len(data) > LARGE_BODY_BYTES and not intake.work.in_child:
        raise HeavyRequestError
    upload = Upload(data, stored.file_name, body or None)
    return intake.store(upload, further.over(stored.options), further.reuse, stored, further)

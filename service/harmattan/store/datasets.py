"""Stored datasets: the upload, the wind that was read from it, and what is known of both."""

import gzip
import io
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from datetime import UTC, datetime
from enum import StrEnum
from functools import partial
from typing import Any
from uuid import UUID, uuid4

from sqlalchemy import ColumnElement, Row, any_, bindparam, func, select
from sqlalchemy.exc import DBAPIError

from harmattan.analyses.kind import Size
from harmattan.datasets.description import (
    Description,
    holds_vector_means,
    is_zone_assumed,
    stored_air_height,
    stored_origin,
)
from harmattan.errors import ConflictError, DiskFullError, NotFoundError
from harmattan.formats import FileContents, ReadOptions
from harmattan.reasons import because
from harmattan.store import blob, room
from harmattan.store.analyses import made_from
from harmattan.store.chunks import OF_DATASETS
from harmattan.store.idempotency import Idempotency, key_columns
from harmattan.store.paging import Page, read_page
from harmattan.store.preparation import PreparedDataset, prepare
from harmattan.store.tables import analyses, dataset_chunks, datasets
from harmattan.store.usage import DERIVED_MARK
from harmattan.store.workspace import Workspace
from harmattan.wind.masts.mast import Mast
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Histogram, Record, Site


class AnalysesFate(StrEnum):
    """What becomes of a dataset's analyses when it is deleted."""

    KEEP = "keep"
    DELETE = "delete"


@dataclass(frozen=True)
class StoredDataset:
    """All of a dataset but its readings and its upload. `options` are those it was read with."""

    id: UUID
    name: str | None
    file_name: str | None
    site: Site
    description: Description
    options: dict[str, Any]
    created_at: datetime
    record_id: UUID
    is_reference: bool


_CELLS_PER_READING = 4
"""So many values of a mast's channels take the memory of one reading."""
_SITE = [field.name for field in fields(Site)]
_AS_STORED = ("id", "name", "file_name", "options", "created_at")
_COLUMNS = datasets.c[*_AS_STORED, *_SITE, "description", "record_id", "is_reference"]
_SIZES = select(*datasets.c["id", "readings", "distinct_speeds"]).where(
    datasets.c.workspace == bindparam("workspace"),
    datasets.c.id == any_(bindparam("ids", type_=analyses.c.dataset_ids.type)),
)


def create(
    workspace: Workspace,
    contents: FileContents,
    original: bytes,
    options: ReadOptions,
    file_name: str | None = None,
    idempotency: Idempotency | None = None,
) -> StoredDataset:
    """Prepare and store a file that has been read."""
    return store(workspace, prepare(contents, original, options, file_name), idempotency)


def store(
    workspace: Workspace,
    prepared: PreparedDataset,
    idempotency: Idempotency | None = None,
    dataset_id: UUID | None = None,
) -> StoredDataset:
    """In one transaction, so the dataset is there whole or not at all."""
    row = prepared.columns | key_columns(idempotency)
    row |= {"id": dataset_id or uuid4(), "workspace": workspace.name}
    row["created_at"] = datetime.now(UTC)
    with room.writing(workspace, prepared.size) as connection:
        stored = _stored(connection.execute(datasets.insert().returning(*_COLUMNS), row).one())
        for name, data in prepared.blobs.items():
            OF_DATASETS.write(connection, stored.id, name, data)
    return stored


def get(workspace: Workspace, dataset_id: UUID) -> StoredDataset:
    return _stored(_row(workspace, dataset_id, *_COLUMNS))


def latest_of_record(workspace: Workspace, record_id: UUID) -> StoredDataset | None:
    query = select(*_COLUMNS).where(workspace.owns(datasets), datasets.c.record_id == record_id)
    rows = workspace.rows(query.order_by(datasets.c.created_at.desc()).limit(1))
    return _stored(rows[0]) if rows else None


def load(workspace: Workspace, dataset_id: UUID) -> Observations:
    """A dataset's site and name. Its readings and channels are fetched when first asked for."""
    row = _row(workspace, dataset_id, *datasets.c["readings", "name", "description", *_SITE])
    cells = row.readings * len(row.description.get("channels", ()))
    return Observations(
        partial(_load_wind, workspace, dataset_id, row.readings),
        _site(row),
        row.name,
        row.description["source"]["unit_assumed"],
        load_mast=partial(_load_mast, workspace, dataset_id, cells),
        credit=row.description.get("credit"),
        keep=partial(derived_blob, workspace, dataset_id),
        format=row.description["format"],
        unit=row.description["source"]["unit"],
        air_height_m=stored_air_height(row.description["source"]),
        wind_origin=stored_origin(row.description),
        vector_means=holds_vector_means(row.description),
        zone_assumed=is_zone_assumed(row.description["source"]),
    )


def _load_wind(workspace: Workspace, dataset_id: UUID, readings: int) -> Record | Histogram:
    workspace.make_room(readings)
    return blob.decode(read_blob(workspace, dataset_id, "wind"))


def _load_mast(workspace: Workspace, dataset_id: UUID, cells: int) -> Mast | None:
    workspace.make_room(cells // _CELLS_PER_READING)
    if (data := OF_DATASETS.read(workspace, dataset_id, "mast")) is not None:
        return blob.decode_mast(data)
    # A dataset that has just been deleted must not pass for one without channels.
    _row(workspace, dataset_id, datasets.c.id)
    return None


def read_blob(workspace: Workspace, dataset_id: UUID, name: str) -> bytes:
    if (data := OF_DATASETS.read(workspace, dataset_id, name)) is None:
        raise _not_found(dataset_id)
    return data


def open_blob(workspace: Workspace, dataset_id: UUID, name: str) -> io.BufferedReader:
    """A seekable file that holds one chunk at a time, and no connection between reads."""
    if (file := OF_DATASETS.open(workspace, dataset_id, name)) is None:
        raise _not_found(dataset_id)
    return file


def open_original(workspace: Workspace, dataset_id: UUID) -> gzip.GzipFile:
    return gzip.GzipFile(fileobj=open_blob(workspace, dataset_id, "original_gzip"))


def derived_blob(
    workspace: Workspace, dataset_id: UUID, name: str, version: int, make: Callable[[], bytes]
) -> bytes:
    """What `make` works out from the dataset. If it can be, it is kept for next time.

    It takes the place of any other version.
    """
    versioned = f"{name}{DERIVED_MARK}{version}"
    if (data := OF_DATASETS.read(workspace, dataset_id, versioned)) is not None:
        return data
    data = make()
    owner = select(datasets.c.id).where(workspace.owns(datasets, dataset_id))
    stale = dataset_chunks.c.name.startswith(name + DERIVED_MARK, autoescape=True)
    uncharged = replace(workspace, allowance=replace(workspace.allowance, quota_bytes=None))
    with suppress(DiskFullError, DBAPIError), room.writing(uncharged, len(data)) as connection:
        if connection.scalar(owner.with_for_update(key_share=True)):
            deletion = dataset_chunks.delete().where(dataset_chunks.c.owner_id == dataset_id, stale)
            connection.execute(deletion)
            OF_DATASETS.write(connection, dataset_id, versioned, data)
    return data


def sizes(workspace: Workspace, dataset_ids: Sequence[UUID]) -> dict[UUID, Size]:
    """Of those that exist, so that a missing site does not fail a batch. None at all is a 404."""
    if not dataset_ids:
        return {}
    rows = workspace.rows(_SIZES, workspace=workspace.name, ids=list(dataset_ids))
    found = {row.id: Size(row.readings, row.distinct_speeds) for row in rows}
    if not found:
        raise _not_found(dataset_ids[0])
    return found


def page(workspace: Workspace, limit: int, cursor: str | None = None) -> Page[StoredDataset]:
    rows = read_page(workspace, datasets, select(*_COLUMNS), limit, cursor)
    return Page([_stored(row) for row in rows.items], rows.cursor)


def edit(workspace: Workspace, dataset_id: UUID, changes: Mapping[str, Any]) -> StoredDataset:
    """Set the name, the wind's origin, `is_reference` or fields of the site."""
    if not changes:
        return get(workspace, dataset_id)
    if "wind_origin" in (changes := dict(changes)):
        description = _row(workspace, dataset_id, datasets.c.description).description
        changes["description"] = description | {"wind_origin": changes.pop("wind_origin")}
    if changes.keys() - {"name", "latitude", "longitude", "is_reference"}:
        changes = {**changes, "site_facts_version": 0}
    update = datasets.update().where(workspace.owns(datasets, dataset_id)).values(changes)
    rows = workspace.rows(update.returning(*_COLUMNS))
    if not rows:
        raise _not_found(dataset_id)
    return _stored(rows[0])


def delete(workspace: Workspace, dataset_id: UUID, fate: AnalysesFate | None = None) -> None:
    """Delete a dataset. If it has analyses, the caller must say what becomes of them."""
    its_analyses = workspace.owns(analyses) & made_from(dataset_id)
    with room.deleting(workspace) as deletion:
        if not deletion.delete(datasets, workspace.owns(datasets, dataset_id)):
            raise _not_found(dataset_id)
        delete_analyses(deletion, its_analyses, fate, "dataset", dataset_id)


def delete_analyses(
    deletion: room.Deletion,
    which: ColumnElement[bool],
    fate: AnalysesFate | None,
    what: str,
    its_id: UUID,
) -> None:
    """Those of a dataset or a region, if that is their fate."""
    if fate is AnalysesFate.DELETE:
        deletion.delete(analyses, which)
    elif fate is None and (count := deletion.connection.scalar(select(func.count()).where(which))):
        raise ConflictError(
            because("has_results", what=what, kind=what.capitalize(), id=its_id, count=count)
        )


def _row(workspace: Workspace, dataset_id: UUID, *columns: Any) -> Row[Any]:
    if (row := workspace.row(datasets, dataset_id, *columns)) is None:
        raise _not_found(dataset_id)
    return row


def _stored(row: Row[Any]) -> StoredDataset:
    description = Description.model_validate(row.description)
    return StoredDataset(
        **{name: getattr(row, name) for name in _AS_STORED},
        site=_site(row),
        description=description,
        record_id=row.record_id or row.id,
        is_reference=bool(description.credit) if row.is_reference is None else row.is_reference,
    )


def _site(row: Row[Any]) -> Site:
    return Site(**{name: getattr(row, name) for name in _SITE})


def _not_found(dataset_id: UUID) -> NotFoundError:
    return NotFoundError(because("unknown_dataset", id=dataset_id))

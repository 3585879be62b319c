"""Stored analyses: the request, how far the work has come, and the result."""

from dataclasses import dataclass, fields, replace
from datetime import UTC, datetime
from enum import StrEnum
from typing import Any, Self
from uuid import UUID, uuid4

from sqlalchemy import ColumnElement, Connection, Row, func, select

from harmattan import __version__
from harmattan.analyses.kind import AnalysisRequest, Kind
from harmattan.analyses.schema import ResultModel
from harmattan.errors import ConflictError, NotFoundError
from harmattan.reasons import because
from harmattan.store import room
from harmattan.store.chunks import CHUNK_BYTES, OF_ANALYSES
from harmattan.store.idempotency import Idempotency, key_columns
from harmattan.store.paging import Page, read_page
from harmattan.store.tables import analyses
from harmattan.store.workspace import Workspace


class Status(StrEnum):
    """`accepted` waits in the queue; `dismissed` was cancelled."""

    ACCEPTED = "accepted"
    RUNNING = "running"
    SUCCESSFUL = "successful"
    FAILED = "failed"
    DISMISSED = "dismissed"


UNFINISHED = (Status.ACCEPTED, Status.RUNNING)
READING = "region_reading"
"""The kind of a row that only holds the job of reading a region's files, and is never shown."""


@dataclass(frozen=True)
class StoredAnalysis:
    """One row. `request` and `result` are JSON text; `error` is from `as_failure`."""

    id: UUID
    kind: str
    status: str
    progress: float
    dataset_ids: list[UUID]
    region_ids: list[UUID]
    request: str
    result: str | None
    error: dict[str, Any] | None
    version: str
    created_at: datetime
    started_at: datetime | None
    finished_at: datetime | None
    waiting_for: dict[str, str] | None = None

    @classmethod
    def accept(cls, kind: Kind[Any, Any], request: AnalysisRequest) -> Self:
        """A new analysis. Its request has every default filled in, so that it can be repeated."""
        return replace(
            cls.waiting(kind.name),
            dataset_ids=request.datasets(),
            region_ids=request.regions(),
            request=request.model_dump_json(),
        )

    @classmethod
    def waiting(cls, kind: str) -> Self:
        return cls(
            id=uuid4(),
            kind=kind,
            status=Status.ACCEPTED,
            progress=0.0,
            dataset_ids=[],
            region_ids=[],
            request="{}",
            result=None,
            error=None,
            version=__version__,
            created_at=datetime.now(UTC),
            started_at=None,
            finished_at=None,
        )

    @property
    def size(self) -> int:
        return len(self.request) + len(self.result or "")

    def succeed(self, result: ResultModel) -> Self:
        """The same analysis, done without having waited in the queue."""
        return replace(
            self,
            status=Status.SUCCESSFUL,
            progress=1.0,
            result=result.model_dump_json(),
            started_at=self.created_at,
            finished_at=datetime.now(UTC),
        )


_COLUMNS = [analyses.c[field.name] for field in fields(StoredAnalysis)]
_DOCUMENTS = ("request", "result")
_BRIEF_COLUMNS = [column for column in _COLUMNS if column.name not in _DOCUMENTS]
_IN_CHUNKS = "null"
_BYTES_PER_READING = 8
"""So much JSON takes about the memory of one reading, once it is parsed."""


def insert(
    connection: Connection,
    workspace: Workspace,
    analysis: StoredAnalysis,
    idempotency: Idempotency | None = None,
) -> None:
    """As part of the caller's transaction."""
    row = vars(analysis) | key_columns(idempotency) | {"workspace": workspace.name}
    long = {name: row[name] for name in _DOCUMENTS if _is_long(row[name])}
    connection.execute(analyses.insert(), row | dict.fromkeys(long, _IN_CHUNKS))
    for name, text in long.items():
        OF_ANALYSES.write(connection, analysis.id, name, text.encode())


def store(
    workspace: Workspace, analysis: StoredAnalysis, idempotency: Idempotency | None = None
) -> None:
    """Insert by itself, if there is room."""
    one_row = not (_is_long(analysis.request) or _is_long(analysis.result))
    with room.writing(workspace, analysis.size, one_statement=one_row) as connection:
        insert(connection, workspace, analysis, idempotency)


def place_result(connection: Connection, analysis_id: UUID, result: str) -> str:
    """What the row is to hold for this result, once a long one has been written to chunks."""
    if not _is_long(result):
        return result
    OF_ANALYSES.write(connection, analysis_id, "result", result.encode())
    return _IN_CHUNKS


def get(workspace: Workspace, analysis_id: UUID) -> StoredAnalysis:
    row = _row(workspace, analysis_id, *_COLUMNS)._asdict()
    if long := [name for name in _DOCUMENTS if row[name] == _IN_CHUNKS]:
        size = sum(OF_ANALYSES.size(workspace, analysis_id, name) or 0 for name in long)
        workspace.make_room(size // _BYTES_PER_READING + 1)
    for name in long:
        if (text := OF_ANALYSES.read(workspace, analysis_id, name)) is None:
            raise _not_found(analysis_id)
        row[name] = text.decode()
    return StoredAnalysis(**row)


def brief(workspace: Workspace, analysis_id: UUID) -> Row[Any]:
    """The row without its request and result, as `page` gives it."""
    return _row(workspace, analysis_id, *_BRIEF_COLUMNS)


def page(
    workspace: Workspace,
    limit: int,
    cursor: str | None = None,
    *,
    kind: str | None = None,
    status: Status | None = None,
    dataset_id: UUID | None = None,
    region_id: UUID | None = None,
) -> Page[Row[Any]]:
    """Rows without their request and result, which can be megabytes each."""
    query = select(*_BRIEF_COLUMNS).where(analyses.c.kind != READING)
    if kind is not None:
        query = query.where(analyses.c.kind == kind)
    if status is not None:
        query = query.where(analyses.c.status == status)
    if dataset_id is not None:
        query = query.where(made_from(dataset_id))
    if region_id is not None:
        query = query.where(made_from_region(region_id))
    return read_page(workspace, analyses, query, limit, cursor)


def made_from(dataset_id: UUID) -> ColumnElement[bool]:
    return analyses.c.dataset_ids.bool_op("@>")([dataset_id])


def made_from_region(region_id: UUID) -> ColumnElement[bool]:
    return analyses.c.region_ids.bool_op("@>")([region_id])


def cancel(workspace: Workspace, analysis_id: UUID) -> StoredAnalysis:
    """Dismiss unfinished work. The worker watches its row, and stops when it sees this."""
    workspace.rows(
        analyses.update()
        .where(workspace.owns(analyses, analysis_id), analyses.c.status.in_(UNFINISHED))
        .values(status=Status.DISMISSED, finished_at=func.now(), waiting_for=None)
        .returning(analyses.c.id)
    )
    analysis = get(workspace, analysis_id)
    if analysis.status != Status.DISMISSED:
        raise ConflictError(because("already_ended", id=analysis_id, status=analysis.status))
    return analysis


def delete(workspace: Workspace, analysis_id: UUID) -> None:
    with room.deleting(workspace) as deletion:
        if not deletion.delete(analyses, workspace.owns(analyses, analysis_id)):
            raise _not_found(analysis_id)


def _is_long(document: str | None) -> bool:
    return document is not None and len(document) > CHUNK_BYTES


def _row(workspace: Workspace, analysis_id: UUID, *columns: Any) -> Row[Any]:
    if (row := workspace.row(analyses, analysis_id, *columns)) is None:
        raise _not_found(analysis_id)
    return row


def _not_found(analysis_id: UUID) -> NotFoundError:
    return NotFoundError(because("unknown_analysis", id=analysis_id))

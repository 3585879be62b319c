"""A region's files on their way in.

An upload is shared out as readings, each a job with a row among the analyses that no listing shows.
A reading writes its blobs under its own id, where nothing looks for them yet. The last of an upload
to end adds them all to the region, in one transaction. If one fails, all are thrown away.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, Self
from uuid import UUID, uuid4

import numpy as np
from pydantic import BaseModel
from sqlalchemy import Connection, Engine, Row, or_, select

from harmattan import __version__
from harmattan.errors import NotFoundError
from harmattan.formats.regions.manifest import GridManifest, Runs, seconds_of
from harmattan.limits import Limits
from harmattan.store import queue, regions, room, tables
from harmattan.store.allowance import Allowance
from harmattan.store.analyses import Status, StoredAnalysis
from harmattan.store.chunks import OF_REGIONS
from harmattan.store.idempotency import Idempotency, key_columns
from harmattan.store.region_contents import RegionContents, RegionKind, RegionSummary, added_up
from harmattan.store.tables import analyses, region_chunks, region_readings
from harmattan.store.workspace import Workspace
from harmattan.warnings import ResultWarning
from harmattan.wind.arrays import Ints

_BATCH_BYTES = 8 * 1024**2
_PREFIXES_AT_ONCE = 200
_ITS_ANALYSIS = analyses.c.id == region_readings.c.id


class Task(BaseModel):
    """What one reading is to do. The blob of each of the `files` is `{reading}/files/{number}`."""

    files: list[str]
    options: dict[str, Any]
    grid: GridManifest | None = None
    times: Runs = []
    warnings: list[ResultWarning] = []


@dataclass(frozen=True)
class Holding:
    """What a region has, or is about to have. Without a `kind` it is empty."""

    kind: RegionKind | None
    grid: GridManifest | None
    seconds: Ints

    @classmethod
    def of(cls, contents: RegionContents | None, tasks: list[Task]) -> Self:
        grids = [part.grid for part in (contents, *tasks) if part and part.grid]
        runs = [run for grid in grids for span in grid.spans for run in span.times]
        seconds = np.unique(seconds_of(runs + [run for task in tasks for run in task.times]))
        kind: RegionKind | None = "grid" if grids else "stations" if contents or tasks else None
        bare = grids[0].model_copy(update={"spans": [], "tables": None}) if grids else None
        return cls(kind, bare, seconds)


@dataclass(frozen=True)
class Change:
    """A transaction in which the region is locked."""

    connection: Connection
    workspace: Workspace
    region_id: UUID

    def write(self, name: str, data: bytes) -> None:
        OF_REGIONS.write(self.connection, self.region_id, name, data)

    def holding(self) -> Holding:
        tasks = [Task.model_validate_json(row.task) for row in self._readings()]
        return Holding.of(self._contents(), tasks)

    def begin_upload(self, kind: RegionKind) -> None:
        self._update(kind=kind, error=None)

    def add_reading(self, analysis: StoredAnalysis, upload_id: UUID, task: Task) -> None:
        row = {"id": analysis.id, "region_id": self.region_id, "upload_id": upload_id}
        self.connection.execute(region_readings.insert(), row | {"task": task.model_dump_json()})

    def publish(self, parts: list[RegionContents], limits: Limits) -> None:
        every = [*filter(None, [self._contents()]), *parts]
        read = regions.reader(self.workspace, self.region_id, self.connection)
        whole = added_up(every, read, uuid4().hex, self.write, limits)
        regions.set_contents(self.connection, self.workspace, self.region_id, whole)
        self._remove({prefix for part in every for prefix in part.prefixes} - whole.prefixes)

    def check_quota(self) -> None:
        """For blobs whose size could not be known before they were written."""
        room.check_quota(self.connection, self.workspace, 0)

    def end_reading(self, job: queue.Job, contents: RegionContents, limits: Limits) -> None:
        if not queue.succeed_in(self.connection, job, "{}"):
            return
        this = region_readings.update().where(region_readings.c.id == job.analysis_id)
        this = this.values(contents=contents.model_dump_json())
        upload_id = self.connection.scalar(this.returning(region_readings.c.upload_id))
        rows = [row for row in self._readings() if row.upload_id == upload_id]
        if all(row.status == Status.SUCCESSFUL for row in rows):
            self.publish([RegionContents.model_validate_json(row.contents) for row in rows], limits)
            self._forget(rows, "/files")

    def drop_failed(self) -> None:
        rows = self._readings()
        if errors := {row.upload_id: row.error for row in rows if row.status == Status.FAILED}:
            self._update(error=next(iter(errors.values())))
            self._forget([row for row in rows if row.upload_id in errors], "")

    def _forget(self, readings: list[Row[Any]], blobs: str) -> None:
        self.connection.execute(analyses.delete().where(analyses.c.id.in_(r.id for r in readings)))
        self._remove(f"{reading.id.hex}{blobs}" for reading in readings)

    def _remove(self, prefixes: Iterable[str]) -> None:
        _remove(self.connection, self.region_id, list(prefixes))

    def _contents(self) -> RegionContents | None:
        query = select(tables.regions.c.contents).where(tables.regions.c.id == self.region_id)
        text = self.connection.scalar(query)
        return None if text is None else RegionContents.model_validate_json(text)

    def _readings(self) -> list[Row[Any]]:
        query = select(region_readings, *analyses.c["status", "error"]).where(
            _ITS_ANALYSIS, region_readings.c.region_id == self.region_id
        )
        return list(self.connection.execute(query.order_by(analyses.c.created_at)))

    def _update(self, **values: object) -> None:
        this = tables.regions.update().where(tables.regions.c.id == self.region_id)
        self.connection.execute(this.values(values))


def new_row(name: str | None, options: dict[str, Any], key: Idempotency | None) -> dict[str, Any]:
    """For `changing`."""
    summary = RegionSummary().model_dump(mode="json")
    made = {"version": __version__, "created_at": datetime.now(UTC), "kind": "stations"}
    return {"name": name, "options": options, "summary": summary} | made | key_columns(key)


@contextmanager
def changing(
    workspace: Workspace, region_id: UUID, size: int = 0, new: dict[str, Any] | None = None
) -> Iterator[Change]:
    """With room for `size` more bytes. Given a `new` row, the region is made first."""
    with room.writing(workspace, size) as connection:
        if new is not None:
            row = new | {"id": region_id, "workspace": workspace.name}
            connection.execute(tables.regions.insert(), row)
        regions.lock(connection, workspace, region_id)
        yield Change(connection, workspace, region_id)


def drop_failed(workspace: Workspace, region_id: UUID) -> None:
    """Throw away what the region's failed uploads have left, and keep the reason."""
    with room.deleting(workspace) as deletion:
        regions.lock(deletion.connection, workspace, region_id)
        with deletion.counting(tables.regions, tables.regions.c.id == region_id):
            Change(deletion.connection, workspace, region_id).drop_failed()


def drop_all_failed(engine: Engine, allowance: Allowance) -> None:
    """For uploads whose worker was lost or ran out of time, and so could not do it."""
    query = select(analyses.c.workspace, region_readings.c.region_id).distinct()
    failed = query.where(_ITS_ANALYSIS, analyses.c.status == Status.FAILED)
    for row in Workspace(engine).rows(failed):
        with suppress(NotFoundError):
            drop_failed(Workspace(engine, row.workspace, allowance=allowance), row.region_id)


class Reading:
    """One job's hold on a reading. What an earlier attempt wrote is cleared when it begins."""

    def __init__(self, workspace: Workspace, job: queue.Job) -> None:
        self._workspace, self._job = workspace, job
        rows = workspace.rows(
            select(region_readings).where(region_readings.c.id == job.analysis_id)
        )
        if not rows:
            raise NotFoundError("The region was deleted.")
        self.region_id: UUID = rows[0].region_id
        self.task = Task.model_validate_json(rows[0].task)
        self.prefix = f"{job.analysis_id.hex}/read"
        self._batch: dict[str, bytes] = {}
        self._batch_bytes = 0
        with self._holding(0) as connection:
            _remove(connection, self.region_id, [self.prefix])

    def files(self) -> Iterator[tuple[str, Any]]:
        for number, name in enumerate(self.task.files):
            blob = f"{self._job.analysis_id.hex}/files/{number}"
            if (file := OF_REGIONS.open(self._workspace, self.region_id, blob)) is None:
                raise NotFoundError("The region was deleted.")
            yield name, file

    def write(self, name: str, data: bytes) -> None:
        self._batch[name] = data
        self._batch_bytes += len(data)
        if self._batch_bytes >= _BATCH_BYTES:
            self._flush()

    def end(self, contents: RegionContents, limits: Limits) -> None:
        self._flush()
        with changing(self._workspace, self.region_id) as change:
            change.end_reading(self._job, contents, limits)

    def _flush(self) -> None:
        with self._holding(self._batch_bytes) as connection:
            for name, data in self._batch.items():
                OF_REGIONS.write(connection, self.region_id, name, data)
        self._batch, self._batch_bytes = {}, 0

    @contextmanager
    def _holding(self, size: int) -> Iterator[Connection]:
        with room.writing(self._workspace, size) as connection:
            this = select(tables.regions.c.id).where(tables.regions.c.id == self.region_id)
            connection.execute(this.with_for_update(read=True, key_share=True))
            if not queue.holds(connection, self._job):
                raise NotFoundError("The reading was given up.")
            yield connection


def _remove(connection: Connection, region_id: UUID, prefixes: list[str]) -> None:
    for start in range(0, len(prefixes), _PREFIXES_AT_ONCE):
        some = prefixes[start : start + _PREFIXES_AT_ONCE]
        under = or_(*(region_chunks.c.name.startswith(f"{prefix}/") for prefix in some))
        connection.execute(
            region_chunks.delete().where(region_chunks.c.owner_id == region_id, under)
        )

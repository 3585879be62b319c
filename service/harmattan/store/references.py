"""The references that the service has fetched for a workspace."""

import gzip
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from uuid import NAMESPACE_URL, UUID, uuid5

from sqlalchemy import Engine, func, select
from sqlalchemy.exc import IntegrityError

from harmattan.formats import FileContents, ReadOptions
from harmattan.provider_settings import ProviderSettings
from harmattan.store import datasets, queue, room, tables
from harmattan.store.analyses import UNFINISHED
from harmattan.store.chunks import OF_ANALYSES
from harmattan.store.database import transaction
from harmattan.store.preparation import prepare
from harmattan.store.workspace import Workspace
from harmattan.wind.records.record import Site

_NOTE = "note/"
_chunks = tables.analysis_chunks


@dataclass(frozen=True)
class StoredReferences:
    """The id follows from the workspace and the file name, so no race or retry stores one twice."""

    workspace: Workspace
    providers: ProviderSettings
    job: queue.Job | None = None

    def site(self, dataset_id: UUID) -> Site:
        return datasets.get(self.workspace, dataset_id).site

    @contextmanager
    def turn(self, provider: str) -> Iterator[bool]:
        """The lock is a transaction's: it ends with a dead worker, and a pooler cannot keep it."""
        with transaction(self.workspace.engine) as connection:
            connection.exec_driver_sql("SET LOCAL idle_in_transaction_session_timeout = 0")
            lock = func.pg_try_advisory_xact_lock(1, func.hashtext(provider))
            yield connection.execute(select(lock)).scalar_one()

    def notes(self) -> dict[str, str]:
        if self.job is None:
            return {}
        query = select(_chunks.c.name, _chunks.c.data).where(
            _chunks.c.owner_id == self.job.analysis_id, _chunks.c.name.startswith(_NOTE)
        )
        rows = self.workspace.rows(query)
        return {row.name.removeprefix(_NOTE): gzip.decompress(row.data).decode() for row in rows}

    def note(self, name: str, text: str) -> None:
        """As a blob of the job's analysis. A year takes a tenth of one chunk."""
        if self.job is None:
            return
        owner, name, data = self.job.analysis_id, _NOTE + name, gzip.compress(text.encode(), 1)
        with room.writing(self.workspace, len(data)) as connection:
            if queue.holds(connection, self.job):
                older = (_chunks.c.owner_id == owner) & (_chunks.c.name == name)
                connection.execute(_chunks.delete().where(older))
                OF_ANALYSES.write(connection, owner, name, data)

    def kept(self, prefix: str) -> dict[str, UUID]:
        table = tables.datasets
        query = select(table.c.file_name, table.c.id).where(
            self.workspace.owns(table), table.c.file_name.startswith(prefix, autoescape=True)
        )
        rows = self.workspace.rows(query)
        return {row.file_name: row.id for row in rows if row.id == self._id(row.file_name)}

    def original(self, dataset_id: UUID) -> bytes:
        return gzip.decompress(datasets.read_blob(self.workspace, dataset_id, "original_gzip"))

    def keep(
        self, file_name: str, contents: FileContents, file: bytes, options: ReadOptions, credit: str
    ) -> UUID:
        prepared = prepare(replace(contents, credit=credit), file, options, file_name)
        with suppress(IntegrityError):
            datasets.store(self.workspace, prepared, dataset_id=self._id(file_name))
        return self._id(file_name)

    def _id(self, file_name: str) -> UUID:
        return uuid5(NAMESPACE_URL, f"harmattan:{self.workspace.name}/{file_name}")


def drop_spent_notes(engine: Engine) -> None:
    """Those of every fetch that has ended, in whatever way."""
    owners = tables.analyses
    has_ended = (owners.c.id == _chunks.c.owner_id) & owners.c.status.not_in(UNFINISHED)
    with transaction(engine) as connection:
        connection.execute(_chunks.delete().where(_chunks.c.name.startswith(_NOTE), has_ended))

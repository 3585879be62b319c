"""Blobs of any size, kept in chunks under their owner and a name.

No row is large, so pg_dump can write whatever is stored, and a download holds one chunk at a time.
"""

import io
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import IO, Any
from uuid import UUID

from sqlalchemy import ColumnElement, Connection, Select, Table, bindparam, exists, func, select

from harmattan.errors import NotFoundError
from harmattan.store import tables
from harmattan.store.workspace import Workspace, is_owned

CHUNK_BYTES = 1024**2
"""Of every chunk but a blob's last. Stored blobs are cut so, and it can never change."""


@dataclass(frozen=True)
class Blobs:
    """The blobs of one table's rows. They are deleted with their owner."""

    owners: Table
    chunks: Table

    def write(self, connection: Connection, owner_id: UUID, name: str, blob: bytes) -> None:
        """Add a blob, as part of the caller's transaction."""
        view = memoryview(blob)
        starts = range(0, len(view) or 1, CHUNK_BYTES)
        self._insert(connection, owner_id, name, (view[at : at + CHUNK_BYTES] for at in starts))

    def copy(self, connection: Connection, owner_id: UUID, name: str, file: IO[bytes]) -> None:
        """The same for all of a file, of which one chunk is held at a time."""
        file.seek(0)
        self._insert(connection, owner_id, name, iter(partial(file.read, CHUNK_BYTES), b""))

    def read(
        self, workspace: Workspace, owner_id: UUID, name: str, within: Connection | None = None
    ) -> bytes | None:
        """The whole blob, or None if there is none. It may be read `within` a transaction."""
        query, key = self._data, _key(workspace, owner_id, name)
        rows = workspace.rows(query, **key) if within is None else within.execute(query, key).all()
        return b"".join(row.data for row in rows) if rows else None

    def open(self, workspace: Workspace, owner_id: UUID, name: str) -> io.BufferedReader | None:
        """The blob as a seekable file, or None. Between reads it holds no connection."""
        if (size := self.size(workspace, owner_id, name)) is None:
            return None
        return io.BufferedReader(
            _File(workspace, self._data.params(_key(workspace, owner_id, name)), size)
        )

    def size(self, workspace: Workspace, owner_id: UUID, name: str) -> int | None:
        length = func.sum(func.octet_length(self.chunks.c.data))
        [(size,)] = workspace.rows(
            select(length).where(self._named), **_key(workspace, owner_id, name)
        )
        return None if size is None else int(size)

    def _insert(
        self,
        connection: Connection,
        owner_id: UUID,
        name: str,
        chunks: Iterable[bytes | memoryview],
    ) -> None:
        for position, data in enumerate(chunks):
            # Passed apart from the statement, which SQLAlchemy caches with any values in it.
            row = {"owner_id": owner_id, "name": name, "position": position, "data": data}
            connection.execute(self.chunks.insert(), row)

    @cached_property
    def _data(self) -> Select[Any]:
        query = select(self.chunks.c.data).where(self._named)
        return query.order_by(self.chunks.c.position).execution_options(binary=True)

    @property
    def _named(self) -> ColumnElement[bool]:
        own = self.chunks.c
        is_visible = exists().where(is_owned(self.owners))
        return (own.owner_id == bindparam("row_id")) & (own.name == bindparam("name")) & is_visible


def _key(workspace: Workspace, owner_id: UUID, name: str) -> dict[str, object]:
    return {"workspace": workspace.name, "row_id": owner_id, "name": name}


OF_DATASETS = Blobs(tables.datasets, tables.dataset_chunks)
OF_ANALYSES = Blobs(tables.analyses, tables.analysis_chunks)
OF_REGIONS = Blobs(tables.regions, tables.region_chunks)


class _File(io.RawIOBase):
    def __init__(self, workspace: Workspace, chunks: Select[Any], size: int) -> None:
        self._workspace, self._chunks, self._size = workspace, chunks, size
        self._offset = 0
        self._position, self._chunk = -1, b""

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._offset = offset + (0, self._offset, self._size)[whence]
        return self._offset

    def readinto(self, buffer: Any) -> int:
        if self._offset >= self._size:
            return 0
        position, start = divmod(self._offset, CHUNK_BYTES)
        if position != self._position:
            self._position, self._chunk = position, self._fetch(position)
        part = memoryview(self._chunk)[start : start + len(buffer)]
        buffer[: len(part)] = part
        self._offset += len(part)
        return len(part)

    def _fetch(self, position: int) -> bytes:
        column = self._chunks.selected_columns.data.table.c.position
        rows = self._workspace.rows(self._chunks.where(column == position))
        if not rows:
            raise NotFoundError("This was deleted while it was being read.")
        chunk: bytes = rows[0].data
        return chunk

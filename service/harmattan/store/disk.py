"""The disk under the database, of which a reserve is kept free.

PostgreSQL needs room even to delete and to start, so writes must stop before the disk is full.
It also keeps the room of deleted rows for itself, where the file system cannot see it. So while
the disk is tight, the table `freed_room` counts what has been deleted and not yet used again.
"""

import shutil
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote
from weakref import WeakKeyDictionary

from sqlalchemy import Connection, Engine, func, select

from harmattan.errors import DiskFullError
from harmattan.reasons import because
from harmattan.store.allowance import Allowance
from harmattan.store.database import FOLDER_SETTING, single_statement
from harmattan.store.tables import freed_room

_USUAL_RESERVE = 1024**3
_LARGE_UPLOAD = 256 * 1024**2
_TIGHT_BYTES = 2 * 1024**3
"""With more than this to spare, writers need not take turns to be sure of their room."""
_LARGE_TABLES = ("dataset_chunks", "analysis_chunks", "region_chunks", "datasets", "analyses")
_embedded_folders: WeakKeyDictionary[Engine, str] = WeakKeyDictionary()


@dataclass(frozen=True)
class Disk:
    """`reserve` is in bytes."""

    path: Path
    reserve: int

    def free(self) -> int:
        return shutil.disk_usage(self.path).free

    def spare(self) -> int:
        return max(0, self.free() - self.reserve)

    def is_tight(self, size: int = 0) -> bool:
        return self.spare() < size + _TIGHT_BYTES

    def room(self, connection: Connection) -> int:
        """The bytes that can still be stored."""
        if self._is_past_deleting():
            return 0
        freed: int = connection.execute(select(freed_room.c.bytes)).scalar_one()
        return self.spare() + freed

    def is_nearly_full(self, connection: Connection) -> bool:
        return self.room(connection) <= min(self.reserve // 2, _LARGE_UPLOAD)

    def claim(self, connection: Connection, size: int) -> None:
        """Take room for this transaction, or raise. Other writers wait until it has ended."""
        used = func.greatest(0, freed_room.c.bytes - size)
        connection.execute(select(freed_room).with_for_update())
        if size > (room := self.room(connection)):
            self.check_floor()
            raise DiskFullError(because("no_room", size_bytes=size, free_bytes=room))
        connection.execute(freed_room.update().values(bytes=used))

    def check_floor(self) -> None:
        if self._is_past_deleting():
            raise DiskFullError(
                "The server's disk is full, so nothing was stored. Even its reserve is used up, "
                "so the operator must free some space."
            )

    def release(self, engine: Engine, size: int) -> None:
        """Make the room of rows that have just been deleted usable at once."""
        with single_statement(engine) as connection:
            spare, held = self.spare(), _held_by_tables(connection)
            connection.exec_driver_sql(f"VACUUM {', '.join(_LARGE_TABLES)}")
            # What lay at the end of a file has gone back to the file system, and counts there.
            # The disk alone cannot tell how much that is, since the log may shrink meanwhile.
            returned = min(held - _held_by_tables(connection), self.spare() - spare)
            freed = freed_room.c.bytes + size - max(0, returned)
            connection.execute(freed_room.update().values(bytes=func.greatest(0, freed)))

    def forget_freed(self, engine: Engine) -> None:
        """For a disk that is no longer tight, where nobody counts what is used again."""
        with single_statement(engine) as connection:
            connection.execute(freed_room.update().where(freed_room.c.bytes > 0).values(bytes=0))

    def _is_past_deleting(self) -> bool:
        return self.free() < self.reserve // 4


def find(engine: Engine, allowance: Allowance) -> Disk | None:
    """None for an outside database whose disk the operator has not named."""
    if not (path := allowance.database_disk or _embedded_folder(engine)):
        return None
    try:
        total = shutil.disk_usage(path).total
    except FileNotFoundError:
        # A process in another container may have been given the socket, and not the folder.
        return None
    reserve = allowance.min_free_bytes
    return Disk(Path(path), min(_USUAL_RESERVE, total // 3) if reserve is None else reserve)


def _held_by_tables(connection: Connection) -> int:
    sizes = " + ".join(f"pg_total_relation_size('{table}')" for table in _LARGE_TABLES)
    return int(connection.exec_driver_sql(f"SELECT {sizes}").scalar_one())


def _embedded_folder(engine: Engine) -> str:
    if engine not in _embedded_folders:
        with single_statement(engine) as connection:
            setting = func.current_setting(FOLDER_SETTING, True)
            _embedded_folders[engine] = unquote(connection.scalar(select(setting)) or "")
    return _embedded_folders[engine]

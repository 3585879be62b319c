"""Bodies and replies wait on disk while they travel, so that a slow client holds no memory."""

import asyncio
import errno
import os
import shutil
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from tempfile import SpooledTemporaryFile
from typing import Any, TypeVar

from harmattan.errors import UnavailableError
from harmattan.processes import scratch_folder
from harmattan.reasons import because

PIECE_BYTES = 256 * 1024
"""A spool up to this size stays in memory, and a larger one is read in such pieces."""

_LEFT_FREE_BYTES = 512 * 1024**2

Result = TypeVar("Result")


class SpoolSpace:
    """The disk that all spools share."""

    def __init__(self, most_bytes: int) -> None:
        self._most_bytes = most_bytes
        self.held: Counter[str] = Counter()
        self.folder = scratch_folder()

    def check(self, workspace: str, own_bytes: int) -> None:
        """A workspace may hold as much as it leaves free, so there is always room for another."""
        others = self.held.total() - own_bytes
        is_full = self._is_disk_full()
        if is_full and others <= PIECE_BYTES:
            raise OSError(errno.ENOSPC, "No room is left for bodies and replies", self.folder)
        if is_full or self.held[workspace] - own_bytes >= self._most_bytes - others:
            raise UnavailableError(because("too_many_transfers"))

    def _is_disk_full(self) -> bool:
        """The database may share this disk. Spools may take half of its usual reserve, so that
        data can still be fetched from a service that stores no more."""
        usage = shutil.disk_usage(self.folder)
        return usage.free < min(_LEFT_FREE_BYTES, usage.total // 8)


class Spool:
    """A file with no name, so that nothing is left of it however the service ends."""

    def __init__(self, space: SpoolSpace, workspace: str) -> None:
        self._space, self._workspace = space, workspace
        self._file = SpooledTemporaryFile(PIECE_BYTES, dir=space.folder)  # noqa: SIM115
        self.size = 0

    def check_space(self) -> None:
        self._space.check(self._workspace, self.size)

    async def write(self, data: bytes) -> None:
        self._resize(self.size + len(data))
        await self._call(self._file.write, data)

    async def read(self, start: int = 0, count: int = -1) -> bytes:
        def read() -> bytes:
            self._file.seek(start)
            return self._file.read(count)

        return await self._call(read)

    def share(self) -> int:
        """The file's descriptor, for another process. Call `measure` if that one writes."""
        descriptor = self._file.fileno()
        self._file.flush()
        return descriptor

    def measure(self) -> None:
        self._resize(self._file.seek(0, os.SEEK_END))

    def close(self) -> None:
        if self.size > PIECE_BYTES:
            asyncio.get_running_loop().run_in_executor(None, self._close)
        else:
            self._close()
        self._resize(0)

    def _close(self) -> None:
        # Closing writes what is left in the buffer, for which a full disk has no room.
        with suppress(OSError):
            self._file.close()

    def _resize(self, size: int) -> None:
        self._space.held[self._workspace] += size - self.size
        self.size = size

    async def _call(self, function: Callable[..., Result], *arguments: Any) -> Result:
        if self.size <= PIECE_BYTES:
            return function(*arguments)
        return await asyncio.to_thread(function, *arguments)

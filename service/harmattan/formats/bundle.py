"""Several files as one archive, which is how they are read, stored and given back."""

import io
import re
import zipfile
from collections.abc import Iterable
from itertools import takewhile
from typing import IO, Any

MAX_FILES = 2000


def bundle(files: Iterable[tuple[str | None, bytes]]) -> bytes:
    """A zip of (name, content) pairs, in their order. The same files give the same bytes."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        taken: set[str] = set()
        for number, (path, data) in enumerate(files, 1):
            # A leading dot would hide the file from the reader.
            name = (path or "").replace("\\", "/").rpartition("/")[2].lstrip(".")
            name = name or f"file-{number}"
            name = f"{number}/{name}" if name.casefold() in taken else name
            taken.add(name.casefold())
            archive.writestr(zipfile.ZipInfo(name), data)
    return packed.getvalue()


def bundle_name(names: Iterable[str | None]) -> str:
    """After the first words of all the names: mast_01.csv and mast_02.csv give mast.zip."""
    words = (re.findall(r"[^\W_]+|[\W_]+", (name or "").partition(".")[0]) for name in names)
    shared = takewhile(lambda place: len(set(place)) == 1, zip(*words, strict=False))
    stem = "".join(place[0] for place in shared).strip(" _-(")
    return f"{stem or 'files'}.zip"


def window(whole: IO[bytes], start: int, size: int) -> IO[bytes]:
    """Some bytes of a file, as a file of their own."""
    return io.BufferedReader(_Window(whole, start, size))


class _Window(io.RawIOBase):
    def __init__(self, whole: Any, start: int, size: int) -> None:
        self._whole, self._start, self._size, self._offset = whole, start, size, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._offset = max(offset + (0, self._offset, self._size)[whence], 0)
        return self._offset

    def readinto(self, buffer: Any) -> int:
        self._whole.seek(self._start + self._offset)
        count: int = self._whole.readinto(memoryview(buffer)[: max(self._size - self._offset, 0)])
        self._offset += count
        return count

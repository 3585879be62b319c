"""What is inside an upload: the files of an archive, the sheets of a workbook, or just itself."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import partial
from typing import IO, TypeVar

from harmattan.errors import InputError, LimitError
from harmattan.formats.binary import Decoder
from harmattan.formats.bundle import MAX_FILES
from harmattan.formats.table.table import check_size
from harmattan.limits import Limits
from harmattan.reasons import because

_CHUNK_BYTES = 4 * 1024**2
_TRUSTED_BYTES = 64 * 1024**2
_MAX_DEPTH = 4
ZIP_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
# Archives within archives would multiply the files that one may hold.
_MAX_OPENED = 10 * MAX_FILES
_Stream = IO[bytes] | io.BufferedIOBase
COMPRESSED: dict[bytes, Callable[..., _Stream]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ\x00": lzma.open,
}
_NOT_IN_LINES = (*COMPRESSED, b"PK", b"CDF", b"GRIB", b"\x89HDF", b"\xd0\xcf", b"{", b"[")
_CLUTTER = r"(?i)\.|read.?me|lisez.?moi|leia.?me|licen[cs]e|citation"
_DAMAGE = (
    OSError, EOFError, ValueError, RuntimeError, OverflowError, zlib.error, lzma.LZMAError,
    zipfile.BadZipFile, tarfile.TarError,
)  # fmt: skip


Member = TypeVar("Member")


@dataclass(frozen=True)
class Part:
    """A file or a sheet. `workbook` is the format of the workbook that a sheet came from.

    Once the `data` are known to be text, `text` holds it in their place, and JSON as a table.
    """

    name: str
    data: bytes
    workbook: str | None = None
    text: str | None = None
    was_json: bool = False


class Unpacker:
    """All that one upload unpacks to, at any depth, counts towards one limit."""

    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self.room = limits.max_unpacked_bytes
        self.files = 0

    def parts(self, part: Part, depth: int = 0) -> list[Part]:
        """What is directly inside, or nothing if this is no archive or workbook."""
        data = part.data
        self.count_file(depth)
        if data.startswith(tuple(COMPRESSED)):
            return [self.decompressed(part)]
        if data.startswith(b"\xd0\xcf\x11\xe0"):
            return self._sheets(data, "xls")
        if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            return self._zip(data)
        return self._tar(data) if data[257:262] == b"ustar" else []

    def decompressed(self, part: Part) -> Part:
        """Without one layer of gzip, bzip2 or xz, if it has any."""
        for mark, opener in COMPRESSED.items():
            if part.data.startswith(mark):
                with damage_reported(part.name):
                    return Part(part.name, self._read(partial(_opened, opener, part.data)))
        return part

    def count_file(self, depth: int) -> None:
        self.files += 1
        if depth > _MAX_DEPTH or self.files > _MAX_OPENED:
            raise InputError(because("nested_archives"))

    def take(self, size: int) -> None:
        self.room -= size
        if self.room < 0:
            raise LimitError(
                because("unpacks_too_large", most_bytes=self.limits.max_unpacked_bytes),
                limit="max_unpacked_bytes",
            )

    def _read(self, opened: Callable[[], _Stream]) -> bytes:
        """A large stream is measured before it is kept, so that a bomb never fills the memory."""
        kept: list[bytes] = []
        size = lines = widest = 0
        with opened() as stream:
            while chunk := stream.read(_CHUNK_BYTES):
                self.take(len(chunk))
                size += len(chunk)
                if size <= _TRUSTED_BYTES:
                    kept.append(chunk)
                if lines <= self.limits.max_readings and not widest and _is_in_lines(kept[0]):
                    lines += (ends := chunk.count(b"\n") or chunk.count(b"\r"))
                    widest = len(chunk) if ends == 0 and len(chunk) == _CHUNK_BYTES else 0
        if size <= _TRUSTED_BYTES:
            return b"".join(kept)
        check_size(self.limits, rows=lines, columns=widest)
        with opened() as stream:
            return stream.read(size)

    def _zip(self, data: bytes) -> list[Part]:
        with damage_reported(), zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = [member for member in archive.infolist() if not member.is_dir()]
            names = {member.filename for member in members}
            declared = sum(member.file_size for member in members)
            if declared > self.room:
                self.take(declared)
            if "xl/workbook.xml" in names or "xl/workbook.bin" in names:
                return self._sheets(data, "xlsx")
            if {"mimetype", "content.xml"} <= names:
                return self._sheets(data, "ods")
            # zipfile inflates the other methods without a bound, whatever size they declare.
            if any(m.compress_type not in ZIP_METHODS for m in members):
                raise InputError(because("unusual_compression"))
            wanted = without_clutter({member.filename: member for member in members})
            return [Part(name, self._read(partial(archive.open, m))) for name, m in wanted.items()]

    def _tar(self, data: bytes) -> list[Part]:
        with damage_reported(), tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
            files = {m.name: m for m in archive if m.isfile() and not m.issparse()}
            return [
                Part(name, data[member.offset_data : member.offset_data + member.size])
                for name, member in without_clutter(files).items()
            ]

    def _sheets(self, data: bytes, workbook: str) -> list[Part]:
        limits = self.limits
        most = {"max_rows": limits.max_readings, "max_columns": limits.max_columns}
        with closing(Decoder("workbook", len(data), limits)) as decoder:
            [sheets] = decoder.stream("workbook", "decode", data=data, **most)
        for sheet in sheets.values():
            if isinstance(sheet, tuple):
                check_size(limits, rows=sheet[0], columns=sheet[1])
            self.take(len(sheet))
        if not sheets:
            raise InputError(because("empty_workbook"))
        return [Part(name, text, workbook) for name, text in sheets.items()]


def is_packed(data: bytes) -> bool:
    return data.startswith((*COMPRESSED, b"PK", b"\xd0\xcf")) or data[257:262] == b"ustar"


def _opened(opener: Callable[..., _Stream], data: bytes) -> _Stream:
    return opener(io.BytesIO(data))


def _is_in_lines(start: bytes) -> bool:
    is_tar = start[257:262] == b"ustar"
    return not (is_tar or start[:100].lstrip().startswith(_NOT_IN_LINES))


def without_clutter(members: dict[str, Member]) -> dict[str, Member]:
    """Without the hidden files that macOS adds to an archive, and without its notes."""
    files = {
        name: member
        for name, member in members.items()
        if not re.match(_CLUTTER, name.rpartition("/")[2])
    }
    if not 0 < len(files) <= MAX_FILES:
        raise InputError(because("too_many_members", count=len(files)))
    return files


@contextmanager
def damage_reported(name: str = "") -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except _DAMAGE:
        raise InputError(because("archive_damaged", file=name or None)) from None

"""From what a user holds to the contents of a wind file."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from harmattan import formats
from harmattan.analyses.validation import validate
from harmattan.formats import FileContents, ReadOptions

File = str | PathLike[str] | bytes


def read(file: File | Sequence[File], **options: Any) -> FileContents:
    """The wind in a file of any known format, from its path or its bytes. A list is one record.

    `options` are those of an upload, such as `unit="kt"`. The speeds, in m/s, are `.wind.speeds`.
    """
    return formats.read(file_bytes(file), validate(ReadOptions, options))


def file_bytes(file: File | Sequence[File]) -> bytes:
    """Several files as they would be uploaded together."""
    if isinstance(file, bytes):
        return file
    if isinstance(file, str | PathLike):
        return Path(file).read_bytes()
    if len(file) == 1:
        return file_bytes(file[0])
    return formats.bundle(
        (None if isinstance(f, bytes) else Path(f).name, file_bytes(f)) for f in file
    )

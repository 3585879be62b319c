"""Reading the files that `fit` and `analyse` are given."""

import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from harmattan import formats
from harmattan.analyses.validation import validate
from harmattan.errors import InputError
from harmattan.formats import FileContents, ReadOptions
from harmattan.formats.text import as_text
from harmattan.library.reading import file_bytes
from harmattan.limits import Limits

_LISTS = ("channels", "exclude")


def read_files(paths: Sequence[Path], options: Mapping[str, Any], limits: Limits) -> FileContents:
    """One record from one file or several. A dash is standard input."""
    data = sys.stdin.buffer.read() if [*map(str, paths)] == ["-"] else file_bytes(paths)
    options = dict(options)
    for name in _LISTS:
        if isinstance(options.get(name), str):
            options[name] = [options[name]]
    if (description := options.get("mast_description")) and not description.lstrip().startswith(
        "{"
    ):
        options["mast_description"] = as_text(Path(description).read_bytes())
    return formats.read(data, validate(ReadOptions, options), limits)


def read_reference(path: Path, options: Mapping[str, Any], limits: Limits) -> FileContents:
    try:
        return read_files([path], options, limits)
    except InputError as error:
        raise InputError(f"In the reference: {error}") from None


def name_and_value(option: str) -> tuple[str, str]:
    name, equals, value = option.partition("=")
    if not equals:
        raise InputError(f"{option[:60]!r} has no value. Write options as name=value.")
    return name, value

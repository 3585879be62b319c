"""Reading the files that the commands are given."""

import json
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
_OF_REFERENCE = "reference."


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


def read_arguments(
    paths: Sequence[Path], options: Sequence[str] | None, reference: Path | None, limits: Limits
) -> tuple[FileContents, dict[str, Any]]:
    """The record, and the fields of a request, from options that are written as name=value."""
    given = dict(name_and_value(option) for option in options or [])
    reading = {name: given.pop(name) for name in ReadOptions.model_fields if name in given}
    of_reference = {
        name.removeprefix(_OF_REFERENCE): given.pop(name)
        for name in list(given)
        if name.startswith(_OF_REFERENCE)
    }
    fields = {name: json_or_text(text) for name, text in given.items()}

    contents = read_files(paths, reading, limits)
    if path := reference or given.get("reference"):
        fields["reference"] = read_reference(Path(path), of_reference, limits)
    elif of_reference:
        raise InputError("There are options for a reference, but no --reference. Name its file.")
    return contents, fields


def json_or_text(text: str) -> object:
    try:
        return json.loads(text)
    except ValueError:
        return text


def name_and_value(option: str) -> tuple[str, str]:
    name, equals, value = option.partition("=")
    if not equals:
        raise InputError(f"{option[:60]!r} has no value. Write options as name=value.")
    return name, value

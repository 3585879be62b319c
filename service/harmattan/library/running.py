"""From a function's arguments to a request, and all that is needed to run it again."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from os import PathLike
from typing import Any, Generic
from uuid import UUID, uuid4

import numpy as np
from numpy.typing import ArrayLike

from harmattan.analyses.kind import Context, Kind, Request, Result
from harmattan.analyses.validation import validate
from harmattan.formats import FileContents
from harmattan.wind.observations import Observations

Wind = FileContents | ArrayLike | None
"""What `read` gave, or speeds, or None where an option such as `moments` is the source."""


@dataclass(frozen=True)
class Run(Generic[Request, Result]):
    """What the store keeps for a server: a request, and in `context` the wind that it names."""

    kind: Kind[Request, Result]
    request: Request
    context: Context
    contents: FileContents | None = None
    """The request's own dataset."""
    created_at: datetime = field(default_factory=lambda: datetime.now(UTC))

    def result(self) -> Result:
        return self.kind.run(self.request, self.context)


def analyse(
    kind: Kind[Request, Result],
    wind: Wind,
    options: Mapping[str, Any],
    context: Context | None = None,
) -> Result:
    return prepare(kind, wind, options, context).result()


def prepare(
    kind: Kind[Request, Result],
    wind: Wind,
    options: Mapping[str, Any],
    context: Context | None = None,
) -> Run[Request, Result]:
    files: dict[UUID, Observations] = {}

    def stored(contents: FileContents) -> UUID:
        files[dataset_id := uuid4()] = contents.observations()
        return dataset_id

    fields = {name: _plain(value) for name, value in options.items()}
    if (reference := fields.pop("reference", None)) is not None:
        if not isinstance(reference, FileContents):
            raise TypeError("reference takes what harmattan.read(file) gives.")
        fields["long_term"] = {**(fields.get("long_term") or {}), "reference_id": stored(reference)}
    if isinstance(wind, FileContents):
        fields["dataset_id"] = stored(wind)
    elif isinstance(wind, str | bytes | PathLike):
        raise TypeError("That is a file and not wind. Pass harmattan.read(file) in its place.")
    elif wind is not None:
        fields["speeds"] = _plain(np.asanyarray(wind))
    outer = context or Context()
    context = replace(outer, load=lambda each: files.get(each) or outer.load(each))
    contents = wind if isinstance(wind, FileContents) else None
    return Run(kind, validate(kind.request, fields), context, contents)


def _plain(value: Any) -> Any:
    """Arrays, series and times as JSON holds them. NaN and masked values become null."""
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if hasattr(value, "isoformat"):
        return value.isoformat()
    if not hasattr(value, "__array__"):
        return None if value != value else value
    array = np.asanyarray(value)
    return _plain(
        array.astype("datetime64[s]").tolist() if array.dtype.kind == "M" else array.tolist()
    )

"""From a function's arguments to a request, and all that is needed to run it again."""

from collections import Counter
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import cache, partial
from os import PathLike
from typing import Any, Generic, Self
from uuid import UUID, uuid4

import numpy as np
from numpy.typing import ArrayLike

from harmattan.analyses.kind import Context, Kind, Request, Result
from harmattan.analyses.validation import validate
from harmattan.datasets.description import describe
from harmattan.errors import ConflictError
from harmattan.formats import FileContents, ReadOptions, frames
from harmattan.library.reading import read, read_saved
from harmattan.report.content import Origin
from harmattan.wind.observations import Observations
from harmattan.wind.records.quality import quality_warnings
from harmattan.wind.records.record import Record

Wind = FileContents | ArrayLike | None
"""What `read` gave, pandas or xarray, speeds, or None where an option is the source."""


@dataclass(frozen=True)
class Run(Generic[Request, Result]):
    """What the store keeps for a server: a request, and in `context` the wind that it names."""

    kind: Kind[Request, Result]
    request: Request
    context: Context
    origin: Callable[[], Origin | None] = lambda: None
    """The request's own dataset, which is described only if a report is wanted."""
    created_at: datetime = field(default_factory=lambda: datetime.now(UTC))

    reading: Mapping[str, Any] = field(default_factory=dict)
    """What was `dropped` from a frame, and its `warnings`. Its user has no other sight of them."""

    def result(self) -> Result:
        result = self.kind.run(self.request, self.context)
        own = vars(result)
        if "dropped" in own and self.reading.get("dropped"):
            own["dropped"] = dict(Counter(self.reading["dropped"]) + Counter(own["dropped"]))
        if warnings := self.reading.get("warnings"):
            said = {warning.code for warning in own["warnings"]}
            own["warnings"] = [*own["warnings"], *(w for w in warnings if w.code not in said)]
        return result

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        """A pickle holds what plots and tables need. The readings would make it megabytes."""
        return _unpickled, (self.kind.name, self.request, self.origin(), self.created_at)


def _unpickled(kind: str, request: Any, origin: Origin | None, at: datetime) -> Run[Any, Any]:
    from harmattan.analyses.registry import KINDS

    def load(_dataset_id: UUID) -> Observations:
        raise ConflictError("A pickled result does not hold its readings. Run the analysis again.")

    return Run(KINDS[kind], request, Context(load=load), lambda: origin, at)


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

    options, reading = dict(options), dict[str, Any]()
    if wind is None and frames.is_frame(options.get("speeds")):
        wind = options.pop("speeds")
    if frames.is_frame(wind):
        wind, options = _read_frame(wind, options, kind.request.model_fields)
        # An analysis checks the readings that it uses, which may be only some of these.
        checked = quality_warnings(wind.wind) if isinstance(wind.wind, Record) else []
        told = [warning for warning in wind.warnings if warning not in checked]
        reading = {"dropped": wind.dropped, "warnings": told}
    reference = options.pop("reference", None)
    fields = {name: _plain(value) for name, value in options.items()}
    if reference is not None:
        reference = read(reference) if frames.is_frame(reference) else reference
        if not isinstance(reference, FileContents):
            raise TypeError("reference takes pandas, xarray or what harmattan.read(file) gives.")
        fields["long_term"] = {**(fields.get("long_term") or {}), "reference_id": stored(reference)}
    if isinstance(wind, FileContents):
        fields["dataset_id"] = stored(wind)
    elif isinstance(wind, str | bytes | PathLike):
        raise TypeError("That is a file and not wind. Pass harmattan.read(file) in its place.")
    elif wind is not None:
        fields["speeds"] = _plain(np.asanyarray(wind))
    outer = context or Context()
    context = replace(outer, load=lambda each: files.get(each) or outer.load(each))
    request = validate(kind.request, fields)
    if not isinstance(wind, FileContents):
        return Run(kind, request, context)
    return Run(kind, request, context, cache(partial(_origin, wind)), reading=reading)


def _origin(contents: FileContents) -> Origin:
    return Origin(contents.name, contents.site, describe(contents))


def _read_frame(
    frame: object, options: dict[str, Any], of_request: Container[str]
) -> tuple[FileContents, dict[str, Any]]:
    """With the options that are left for the request. Some, such as `height_m`, serve both."""
    columns = [_plain(options.pop(name, None)) for name in ("times", "directions")]
    reading = {name: _plain(options[name]) for name in ReadOptions.model_fields if name in options}
    left = {
        name: value
        for name, value in options.items()
        if name not in reading or (name in of_request and name != "unit")
    }
    return read_saved([(None, frames.saved(frame, *columns))], reading), left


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

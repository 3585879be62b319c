"""Read a file and analyse it from Python, with no server and no database.

Options have the names that they have over HTTP, and results are the same models. In place of a
`reference_id`, pass what `read` gave as `reference`: `harmattan.assess(mast, reference=era5)`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any
from uuid import UUID, uuid4

import numpy as np
from numpy.typing import ArrayLike

from harmattan import formats
from harmattan.analyses.assessment.result import AssessmentResult
from harmattan.analyses.assessment.run import ASSESSMENTS
from harmattan.analyses.extremes.result import ExtremesResult
from harmattan.analyses.extremes.run import EXTREMES
from harmattan.analyses.fits.result import FitResult
from harmattan.analyses.fits.run import FITS
from harmattan.analyses.kind import Context, Kind, Request, Result
from harmattan.analyses.mixtures.result import MixtureResult
from harmattan.analyses.mixtures.run import MIXTURES
from harmattan.analyses.sampling.result import SamplingResult
from harmattan.analyses.sampling.run import SAMPLING
from harmattan.analyses.validation import validate
from harmattan.formats import FileContents, ReadOptions
from harmattan.wind.observations import Observations

File = str | PathLike[str] | bytes
Wind = FileContents | ArrayLike | None
"""What `read` gave, or speeds, or None where an option such as `moments` is the source."""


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


def fit(wind: Wind = None, **options: Any) -> FitResult:
    """Fit by every method, or by `methods`, and recommend one fit; as `POST /v1/fits`."""
    return analyse(FITS, wind, options)


def mixtures(wind: Wind = None, **options: Any) -> MixtureResult:
    """One mixture per component count, and the best; as `POST /v1/mixtures`."""
    return analyse(MIXTURES, wind, options)


def sampling_experiment(wind: Wind = None, **options: Any) -> SamplingResult:
    """How small a sample is enough; as `POST /v1/sampling-experiments`."""
    return analyse(SAMPLING, wind, options)


def assess(wind: Wind = None, **options: Any) -> AssessmentResult:
    """Power by height, the rose, the seasons and turbine yields; as `POST /v1/assessments`."""
    return analyse(ASSESSMENTS, wind, options)


def extremes(wind: Wind = None, **options: Any) -> ExtremesResult:
    """The speeds that storms reach once in so many years; as `POST /v1/extremes`."""
    return analyse(EXTREMES, wind, options)


def analyse(
    kind: Kind[Request, Result],
    wind: Wind,
    options: Mapping[str, Any],
    context: Context | None = None,
) -> Result:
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
    return kind.run(validate(kind.request, fields), context)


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

"""From what a user holds to the contents of a wind file."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from harmattan import formats
from harmattan.analyses.validation import validate
from harmattan.formats import FileContents, ReadOptions, frames
from harmattan.library.options import with_options

if TYPE_CHECKING:
    import pandas
    import xarray

Frame: TypeAlias = "pandas.Series | pandas.DataFrame | xarray.DataArray | xarray.Dataset"
File: TypeAlias = "str | PathLike[str] | bytes | Frame"
NamedFile = tuple[str | None, frames.Saved]


@with_options(ReadOptions)
def read(file: File | Sequence[File], **options: Any) -> FileContents:
    """The wind in a file of any known format, or in an object of pandas or xarray.

    `file` is a path, bytes, a Series, DataFrame, DataArray or Dataset, or a list of these that
    make one record. An object is read as the CSV or NetCDF file that it would be saved as: its
    index gives the times and their zone, and a column's name or `attrs["units"]` its unit.

    In what comes back, `.wind.speeds` are in m/s, `.choices` say how each column and unit was
    chosen, and `.dropped` and `.warnings` what was wrong. Every analysis takes it.

    >>> import pandas as pd
    >>> hours = pd.date_range("2024-01-01", periods=3, freq="h", tz="Africa/Lagos")
    >>> harmattan.read(pd.Series([36, 18, 9], hours), unit="km/h").wind.speeds.round(1).tolist()
    [10.0, 5.0, 2.5]
    """
    return read_saved([_saved(one) for one in listed(file)], options)


def read_saved(files: Sequence[NamedFile], options: Mapping[str, Any]) -> FileContents:
    """What all the objects say of themselves holds, where `options` say nothing."""
    first, *others = [saved.options.items() for _, saved in files] or [{}.items()]
    known = {name: value for name, value in first if all((name, value) in one for one in others)}
    given = {
        name: value for name, value in options.items() if value is not None or name not in known
    }
    return formats.read(_together(files), validate(ReadOptions, known | given))


def file_bytes(file: File | Sequence[File]) -> bytes:
    """Several files as they would be uploaded together."""
    return _together([_saved(one) for one in listed(file)])


def listed(file: Any) -> list[File]:
    is_one = isinstance(file, str | bytes | PathLike) or frames.is_frame(file)
    return [file] if is_one else list(file)


def _saved(file: File) -> NamedFile:
    if frames.is_frame(file):
        return None, frames.saved(file)
    if isinstance(file, bytes):
        return None, frames.Saved(file)
    if not isinstance(file, str | PathLike):
        raise TypeError(
            "read takes paths, bytes and objects of pandas or xarray. Pass plain speeds straight "
            "to an analysis, as in harmattan.fit(speeds)."
        )
    return Path(file).name, frames.Saved(Path(file).read_bytes())


def _together(files: Sequence[NamedFile]) -> bytes:
    if len(files) == 1:
        return files[0][1].data
    return formats.bundle((name, saved.data) for name, saved in files)

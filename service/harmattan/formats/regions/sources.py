"""The NetCDF and GRIB files in an upload, taken out of their archives onto the disk."""

import io
import tarfile
import zipfile
from collections.abc import Iterator, Sequence
from typing import IO

import numpy as np

from harmattan.errors import LimitError
from harmattan.formats.grids import grid_format
from harmattan.formats.grids.files import GridFiles
from harmattan.formats.grids.layout import Layout, layouts_of, signed
from harmattan.formats.unpacking import (
    COMPRESSED,
    ZIP_METHODS,
    Unpacker,
    damage_reported,
    is_packed,
    without_clutter,
)
from harmattan.limits import Limits
from harmattan.processes import scratch_file
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn

NamedFile = tuple[str, IO[bytes]]

_PIECE_BYTES = 1024**2


def open_grid(
    files: Sequence[NamedFile], into: GridFiles, limits: Limits
) -> tuple[list[Layout], list[ResultWarning]]:
    """The layouts of a grid's files, or none if the upload is of stations."""
    unpacker, others, is_grid = Unpacker(limits), [], False
    for name, file in files:
        with damage_reported(name):
            for inner_name, inner in _inside(name, file, unpacker, depth=0):
                if inner is None:
                    others.append(inner_name)
                else:
                    into.add(inner_name, inner)
                    is_grid = True
    if not is_grid:
        return [], []
    # The times are held in memory while the request waits, and several times over.
    fewer = limits.model_copy(update={"max_readings": limits.max_readings // 4 + 1})
    try:
        layouts, without_wind = layouts_of(into, fewer)
    except LimitError as error:
        if error.limit != "max_readings":
            raise
        raise LimitError(
            because("too_many_time_steps", most=fewer.max_readings - 1),
            limit="max_readings",
        ) from None
    if any(len(layout.axes) < 2 or layout.is_stations for layout in layouts):
        return [], []
    places = [np.concatenate([signed(a.degrees) for a in x.axes.values()]) for x in layouts]
    if all(len(place) == 2 for place in places) and (
        np.ptp(places, axis=0).any() or not layouts[0].is_modelled
    ):
        return [], []
    others += without_wind
    return layouts, [warn("files_passed_over", files=others[:50])] if others else []


def _inside(
    name: str, file: IO[bytes], unpacker: Unpacker, depth: int
) -> Iterator[tuple[str, IO[bytes] | None]]:
    """None stands for a file of another format, of which only the start is unpacked."""
    file.seek(0)
    start = file.read(512)
    file.seek(0)
    if grid_format(start) and not is_packed(start):
        yield name, file
        return
    is_empty = True
    for member, stream in _members(name, file, start):
        unpacker.count_file(depth)
        is_empty, start = False, stream.read(512)
        if not (grid_format(start) or is_packed(start)):
            yield member, None
            continue
        with scratch_file() as copy:
            copy.write(start)
            while piece := stream.read(_PIECE_BYTES):
                unpacker.take(copy.write(piece))
            yield from _inside(member, copy, unpacker, depth + 1)
    if is_empty:
        yield name, None


def _members(
    name: str, file: IO[bytes], start: bytes
) -> Iterator[tuple[str, IO[bytes] | io.BufferedIOBase]]:
    if opener := next((o for mark, o in COMPRESSED.items() if start.startswith(mark)), None):
        yield name, opener(file)
    elif start.startswith(b"PK\x03\x04"):
        archive = zipfile.ZipFile(file)
        listed = {m.filename: m for m in archive.infolist() if not m.is_dir()}
        for member in without_clutter(listed).values():
            if member.compress_type in ZIP_METHODS:
                yield member.filename, archive.open(member)
    elif start[257:262] == b"ustar":
        with tarfile.open(fileobj=file, mode="r:") as tar:
            entries = {m.name: m for m in tar if m.isfile() and not m.issparse()}
            for entry in without_clutter(entries).values():
                yield entry.name, tar.extractfile(entry) or io.BytesIO()

"""NetCDF and GRIB files on disk, and their variables as the decoders show them."""

import math
import mmap
import shutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, closing
from dataclasses import dataclass
from functools import partial
from importlib.util import find_spec
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from harmattan.errors import InputError
from harmattan.formats.binary import Decoder
from harmattan.formats.bundle import window
from harmattan.formats.grids import grid_format
from harmattan.limits import Limits
from harmattan.processes import scratch_file
from harmattan.quoting import quoted
from harmattan.reasons import because
from harmattan.wind.arrays import Floats

Box = tuple[slice, ...]

_TITLES = {"netcdf": "NetCDF", "grib": "GRIB"}
_PIECE_BYTES = 1024**2


@dataclass(frozen=True)
class Variable:
    name: str
    dimensions: tuple[str, ...]
    shape: tuple[int, ...]
    attributes: Mapping[str, Any]
    ask: Callable[..., Iterator[Any]]

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    def text(self, name: str) -> str:
        return str(self.attributes.get(name, ""))

    def blocks(
        self, box: Box, dtype: str, bad: Mapping[str, list[int]]
    ) -> Iterator[tuple[Box, NDArray[Any]]]:
        """Parts of the box with their values, NaN where missing or where a flag is `bad`."""
        return self.ask(name=self.name, box=box, dtype=dtype, bad=bad) if self.size else iter(())

    def values(self) -> Floats:
        values = np.empty(self.shape)
        for part, block in self.blocks(tuple(slice(0, n) for n in self.shape), "f8", {}):
            values[part] = block
        return values


@dataclass(frozen=True)
class Header:
    """`name` is the file's, and empty if it came alone. `number` counts the files from 0."""

    number: int
    name: str
    format: str
    attributes: Mapping[str, Any]
    variables: Mapping[str, Variable]

    @property
    def title(self) -> str:
        return _title(self.name, self.format)


class GridFiles(ExitStack):
    """Files one after another in a file with no name, of which nothing outlasts this process."""

    def __init__(self, limits: Limits) -> None:
        super().__init__()
        self._limits, self._disk = limits, self.enter_context(scratch_file())
        self._places: list[tuple[str, str, int, int]] = []
        self._decoders: dict[str, Decoder] = {}

    def add(self, name: str, file: IO[bytes], format: str = "netcdf") -> None:
        """`format` holds for a file whose first bytes tell none."""
        start = file.read(128)
        format = grid_format(start) or format
        _check_installed(format, start)
        offset = self._disk.seek(0, 2)
        offset = self._disk.seek(offset + -offset % mmap.ALLOCATIONGRANULARITY)
        self._disk.write(start)
        shutil.copyfileobj(file, self._disk, _PIECE_BYTES)
        self._disk.flush()
        self._places.append((name, format, offset, self._disk.tell() - offset))

    def open(self, number: int) -> IO[bytes]:
        return window(self._disk, *self._places[number][2:])

    def headers(self) -> Iterator[Header]:
        """Once all have been added."""
        for number, (name, format, offset, size) in enumerate(self._places):
            title, place = _title(name, format), (self._disk.name, offset, size)
            ask = partial(self._decoder(format).stream, title, file=place)
            [found] = ask("header")
            if "refusal" in found:
                raise InputError(because("grid_refused", title=title, **found["refusal"]))
            blocks = partial(ask, "blocks", most_bytes=self._limits.max_unpacked_bytes)
            variables = {n: Variable(n, *v, ask=blocks) for n, v in found["variables"].items()}  # type: ignore[misc]
            yield Header(number, name, format, found["attributes"], variables)

    def _decoder(self, format: str) -> Decoder:
        if format not in self._decoders:
            decoder = Decoder(format, self._disk.tell(), self._limits, self._disk)
            self._decoders[format] = self.enter_context(closing(decoder))
        return self._decoders[format]


def _title(name: str, format: str) -> str:
    return f"{_TITLES[format]} file {quoted(name) if name else ''}".strip()


def _check_installed(format: str, start: bytes) -> None:
    module, what = ("eccodes", "GRIB") if format == "grib" else ("h5py", "NetCDF-4")
    if not start.startswith(b"CDF") and find_spec(module) is None:
        raise InputError(because("format_not_installed", kind=what, extra=format))

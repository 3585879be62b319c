"""The header of a NetCDF file, and a variable's values in blocks that follow its chunks."""

import math
import tempfile
import warnings
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache, partial
from itertools import product
from typing import IO, Any

import numpy as np

with warnings.catch_warnings(action="ignore"):
    import netCDF4

_BLOCK_VALUES = 2**21
_BLOCK_CHUNKS = 4096
_LARGE_CHUNK_BYTES = 16 * 1024**2
"""HDF5 unpacks a chunk whole, in three times its size. A larger one is unpacked to disk."""
_PIECE_BYTES = 4 * 1024**2
_DEFLATE, _SHUFFLE, _CHECKSUM = 1, 2, 3

Box = tuple[slice, ...]


def header(file: Any) -> dict[str, Any]:
    """The file's attributes, and each variable's dimensions, shape and attributes."""
    if _is_hdf5(file) and _names_other_files(_hdf5(file)):
        return {"refusal": {"case": "linked"}}
    dataset = _dataset(file)
    variables = {
        name: (variable.dimensions, variable.shape, vars(variable))
        for name, variable in dataset.variables.items()
        if isinstance(variable.datatype, np.dtype) and variable.dtype.kind in "iuf"
    }
    return {"attributes": vars(dataset), "variables": variables}


def blocks(
    file: Any, name: str, box: Box, dtype: str, bad: dict[str, list[int]], most_bytes: int
) -> Iterator[tuple[Box, Any]]:
    """Each part of the box with its values. They are NaN where a variable of flags is `bad`."""
    dataset = _dataset(file)
    for part, packed in _packed_blocks(file, dataset[name], box, most_bytes):
        values = _unpacked(np.asarray(packed), vars(dataset[name]), dtype)
        for flags, codes in bad.items():
            values[np.isin(dataset[flags][part], codes)] = np.nan
        file.let_go()
        yield part, values


def _is_hdf5(file: Any) -> bool:
    return bool(file[:4] == b"\x89HDF")


@lru_cache(maxsize=1)
def _dataset(file: Any) -> Any:
    # Every chunk is read once, so a cache would only take memory.
    netCDF4.set_chunk_cache(size=0)
    dataset = netCDF4.Dataset("upload", memory=file)
    dataset.set_auto_maskandscale(False)
    return dataset


@lru_cache(maxsize=1)
def _hdf5(file: Any) -> Any:
    import h5py  # type: ignore[import-untyped]

    return h5py.File(file)


def _names_other_files(hdf5: Any) -> bool:
    """Links and external storage would let a file name other files of the server."""
    import h5py

    links: dict[str, Any] = {}
    hdf5.visititems_links(links.__setitem__)
    if not all(isinstance(link, h5py.HardLink | h5py.SoftLink) for link in links.values()):
        return True
    own = (hdf5[name] for name, link in links.items() if isinstance(link, h5py.HardLink))
    return any(isinstance(x, h5py.Dataset) and (x.external or x.is_virtual) for x in own)


def _unpacked(packed: Any, attributes: dict[str, Any], dtype: str) -> Any:
    """netCDF4's own masking takes longer than reading, and cannot serve a chunk on disk."""
    never_written = netCDF4.default_fillvals[packed.dtype.str[1:]] if packed.itemsize > 1 else ()
    codes = [attributes.get("_FillValue", never_written), attributes.get("missing_value", ())]
    missing = np.zeros(packed.shape, bool)
    for code in (code for some in map(_numbers, codes) for code in some if code == code):
        missing |= packed == (code.astype(packed.dtype) if packed.dtype.kind == "f" else code)
    if str(attributes.get("_Unsigned")).lower() == "true":
        packed = packed.view(packed.dtype.str.replace("i", "u"))
    values = packed.astype(dtype)
    if "scale_factor" in attributes or "add_offset" in attributes:
        values *= float(np.ravel(attributes.get("scale_factor", 1))[0])
        values += float(np.ravel(attributes.get("add_offset", 0))[0])
    for name, end, is_beyond in (("valid_min", 0, np.less), ("valid_max", -1, np.greater)):
        if len(limits := _numbers(attributes.get("valid_range", attributes.get(name, ())))):
            # CF gives limits as stored. Some files give real numbers for packed integers.
            is_real = limits.dtype.kind == "f" and packed.dtype.kind != "f"
            missing |= is_beyond(values if is_real else packed, limits[end])
    values[missing] = np.nan
    return values


def _numbers(attribute: Any) -> Any:
    given = np.ravel(attribute)
    return given[:100] if given.dtype.kind in "iuf" else np.empty(0)


def _packed_blocks(
    file: Any, variable: Any, box: Box, most_bytes: int
) -> Iterator[tuple[Box, Any]]:
    rows = (*[1] * len(box[1:]), *variable.shape[-1:])
    chunk = variable.chunking() if isinstance(variable.chunking(), list) else None
    if chunk is None or (size := math.prod(chunk) * variable.dtype.itemsize) <= _LARGE_CHUNK_BYTES:
        parts = _parts(box, rows) if chunk is None else _parts(box, tuple(chunk), _BLOCK_CHUNKS)
        yield from ((part, variable[part]) for part in parts)
        return
    if size > most_bytes:
        raise MemoryError
    for whole in _cut(box, chunk):
        with _reader_of_chunk(file, variable, whole) as read:
            yield from ((part, read(part)) for part in _parts(whole, rows))


def _parts(box: Box, chunk: tuple[int, ...], most_chunks: int = _BLOCK_VALUES) -> Iterator[Box]:
    """The box, cut along the edges of chunks into parts of a few million values."""
    lengths = list(chunk)
    room = min(_BLOCK_VALUES // max(math.prod(chunk), 1), most_chunks)
    for axis in reversed(range(len(box))):
        touched = (box[axis].stop - 1) // chunk[axis] - box[axis].start // chunk[axis] + 1
        lengths[axis] = box[axis].stop if touched <= room else chunk[axis] * max(room, 1)
        room //= touched
    return _cut(box, lengths)


def _cut(box: Box, lengths: list[int]) -> Iterator[Box]:
    def along(span: slice, length: int) -> list[slice]:
        starts = range(span.start // length * length, span.stop, length)
        return [slice(max(start, span.start), min(start + length, span.stop)) for start in starts]

    return product(*map(along, box, lengths))


@contextmanager
def _reader_of_chunk(file: Any, variable: Any, box: Box) -> Iterator[Callable[[Box], Any]]:
    """For parts of a box that lies in one large chunk. Copernicus writes one for each variable."""
    stored = _hdf5(file)[variable.name]
    corner = tuple(span.start // n * n for span, n in zip(box, stored.chunks, strict=True))
    place, settings = stored.id.get_chunk_info_by_coord(corner), stored.id.get_create_plist()
    filters = [settings.get_filter(number)[0] for number in range(settings.get_nfilters())]
    is_usual = filters in ([_DEFLATE], [_SHUFFLE, _DEFLATE], [_SHUFFLE, _DEFLATE, _CHECKSUM])
    if not filters or place.byte_offset is None:
        yield variable.__getitem__
    elif not is_usual or place.filter_mask:
        whole = variable[box]
        yield lambda part: whole[_from([span.start for span in box], part)]
    else:
        with tempfile.TemporaryFile() as scratch:
            size = math.prod(stored.chunks) * stored.dtype.itemsize
            _inflate(file, place.byte_offset, place.byte_offset + place.size, scratch, size)
            yield partial(_read_part, scratch, stored, _SHUFFLE in filters, corner)


def _inflate(file: Any, start: int, stop: int, scratch: IO[bytes], size: int) -> None:
    inflater = zlib.decompressobj()
    for offset in range(start, stop, _PIECE_BYTES):
        rest = file[offset : min(offset + _PIECE_BYTES, stop)]
        file.let_go()
        while not inflater.eof and scratch.tell() <= size:
            if not scratch.write(inflater.decompress(rest, 4 * _PIECE_BYTES)):
                break
            rest = inflater.unconsumed_tail
    if not inflater.eof or scratch.tell() != size:
        raise ValueError("A chunk is not of its stated size.")
    scratch.flush()


def _read_part(
    scratch: IO[bytes], stored: Any, is_shuffled: bool, corner: tuple[int, ...], part: Box
) -> Any:
    """A shuffled chunk holds the first bytes of all its values, then the second, and so on."""
    within = _from(corner, part)
    if not is_shuffled:
        return np.array(np.memmap(scratch, stored.dtype, "r", shape=stored.chunks)[within])
    planes = np.memmap(scratch, np.uint8, "r", shape=(stored.dtype.itemsize, *stored.chunks))
    return np.stack([plane[within] for plane in planes], axis=-1).view(stored.dtype)[..., 0]


def _from(corner: Any, part: Box) -> Box:
    return tuple(slice(s.start - at, s.stop - at) for s, at in zip(part, corner, strict=True))

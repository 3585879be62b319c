"""Named arrays as one blob: a line of JSON, then each array's bytes by significance, in zstd.

Stored blobs are never rewritten: a new layout takes a new version, and the old ones stay readable.
"""

import json
from collections.abc import Mapping
from typing import Any

import numpy as np
import zstandard
from numpy.typing import NDArray

from harmattan.errors import ConflictError
from harmattan.reasons import because

VERSION = 1

Arrays = dict[str, NDArray[Any]]


def pack(arrays: Mapping[str, NDArray[Any]]) -> bytes:
    listed, frames = [], []
    for name, array in arrays.items():
        flat = np.ascontiguousarray(array, array.dtype.newbyteorder("<")).reshape(-1, 1)
        planes = [zstandard.compress(plane.tobytes(), 1) for plane in flat.view(np.uint8).T]
        listed.append([name, flat.dtype.str, array.shape, list(map(len, planes))])
        frames += planes
    return b"".join([json.dumps({"version": VERSION, "arrays": listed}).encode(), b"\n", *frames])


def unpack(blob: bytes) -> Arrays:
    start = blob.index(b"\n") + 1
    header, arrays = json.loads(blob[:start]), {}
    if header["version"] > VERSION:
        raise ConflictError(because("region_too_new"))
    decompress = zstandard.ZstdDecompressor().decompress
    for name, dtype, shape, sizes in header["arrays"]:
        arrays[name] = array = np.empty(shape, dtype)
        for plane, size in zip(array.reshape(-1, 1).view(np.uint8).T, sizes, strict=True):
            plane[:] = np.frombuffer(decompress(blob[start : start + size]), np.uint8)
            start += size
    return arrays

"""All the work of storing a dataset that needs no database, so that any process can do it."""

import gzip
import json
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from harmattan import __version__
from harmattan.analyses.kind import Size
from harmattan.analyses.source.summary import Summary
from harmattan.code_version import code_version
from harmattan.datasets.description import describe
from harmattan.datasets.map_facts import site_facts
from harmattan.errors import InputError
from harmattan.formats import FileContents, ReadOptions
from harmattan.reasons import because
from harmattan.store import blob
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Histogram, Record

_LONGEST_ROW = 64 * 1024**2
"""Far below what pg_dump can write."""


@dataclass(frozen=True)
class PreparedDataset:
    """A dataset's columns and its blobs by name. It is plain data, and can be pickled."""

    columns: dict[str, Any]
    blobs: dict[str, bytes]
    row_bytes: int

    @property
    def size(self) -> int:
        return self.row_bytes + sum(map(len, self.blobs.values()))


def prepare(
    contents: FileContents, original: bytes, options: ReadOptions, file_name: str | None = None
) -> PreparedDataset:
    """Describe, encode and compress a file that has been read."""
    description = describe(contents)
    columns = {
        "name": contents.name or file_name,
        "file_name": file_name,
        "description": description.model_dump(mode="json"),
        "options": options.model_dump(mode="json", exclude_none=True),
        "version": __version__,
    }
    columns |= asdict(contents.site) | asdict(_size(contents.wind))
    columns |= map_columns(contents.observations(), description.summary)
    blobs = {
        "wind": blob.encode(contents.wind),
        "original_gzip": gzip.compress(original, compresslevel=2, mtime=0),
    }
    if contents.mast is not None:
        blobs["mast"] = blob.encode_mast(contents.mast)
    if (row_bytes := len(json.dumps(columns, default=str))) > _LONGEST_ROW:
        raise InputError(because("header_too_long", size_bytes=row_bytes, most_bytes=_LONGEST_ROW))
    return PreparedDataset(columns, blobs, row_bytes)


def map_columns(observations: Observations, summary: Summary) -> dict[str, Any]:
    """What a dataset's row holds for the map. The facts wait until it has a position."""
    columns: dict[str, Any] = {"period_start": summary.start, "period_end": summary.end}
    if observations.site.latitude is not None and observations.site.longitude is not None:
        facts = site_facts(observations).model_dump(mode="json")
        columns |= {"site_facts": facts, "site_facts_version": code_version()}
    return columns


def _size(wind: Record | Histogram) -> Size:
    if isinstance(wind, Histogram):
        return Size(readings=len(wind.counts), distinct_speeds=len(wind.counts))
    return Size(readings=len(wind), distinct_speeds=len(np.unique(wind.speeds)))

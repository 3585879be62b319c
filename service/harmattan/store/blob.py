"""A record, a histogram or a mast as one Parquet file, whose metadata holds the layout's version.

Stored blobs are never rewritten: a new layout takes a new version, and the old ones stay readable.
Version 2 added masts, and a record's humidities and stated time step.
"""

import io
import json
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from harmattan.errors import ConflictError
from harmattan.reasons import because
from harmattan.wind.masts.channel import Channel, Instrument, Measure
from harmattan.wind.masts.mast import Mast
from harmattan.wind.records.calendar import epoch_seconds
from harmattan.wind.records.record import Histogram, Record

VERSION = 2

Columns = dict[str, NDArray[Any]]

_RECORD_COLUMNS = (
    "speeds",
    "times",
    "utc_offsets_s",
    "directions",
    "temperatures_k",
    "pressures_pa",
    "humidities",
)
_RECORD_FACTS = ("typical_year", "stated_step_s")
_CHANNEL_FACTS = ("column", "quantity", "height_m", "boom", "instrument", "averaging_s")


def encode(wind: Record | Histogram) -> bytes:
    if isinstance(wind, Histogram):
        header = {"type": "histogram", "sector_offset_deg": float(wind.sector_offset_deg)}
        return _write(header, _histogram_columns(wind))
    facts = {name: value for name, value in vars(wind).items() if name in _RECORD_FACTS}
    return _write(
        {"type": "record", **facts}, {name: getattr(wind, name) for name in _RECORD_COLUMNS}
    )


def decode(blob: bytes) -> Record | Histogram:
    header, columns = _read(blob)
    if header["type"] == "histogram":
        return _histogram(columns, header["sector_offset_deg"])
    facts: dict[str, Any] = {name: header[name] for name in _RECORD_FACTS if name in header}
    facts.update(columns)
    return Record(**facts)


def encode_mast(mast: Mast) -> bytes:
    """A blob of its own, so that an analysis of the record alone never fetches it."""
    columns: dict[str, Any] = {"times": mast.times, "utc_offsets_s": mast.utc_offsets_s}
    for number, channel in enumerate(mast.channels):
        columns |= {f"values_{number}": channel.values, f"flags_{number}": channel.flags}
    channels = [{name: getattr(c, name) for name in _CHANNEL_FACTS} for c in mast.channels]
    return _write({"type": "mast", "instrument": mast.instrument, "channels": channels}, columns)


def decode_mast(blob: bytes) -> Mast:
    header, columns = _read(blob)

    def channel(number: int, facts: dict[str, Any]) -> Channel:
        kinds: dict[str, Any] = {
            "quantity": Measure(facts["quantity"]),
            "instrument": Instrument(facts["instrument"]),
        }
        return Channel(
            values=columns[f"values_{number}"], flags=columns[f"flags_{number}"], **facts | kinds
        )

    return Mast(
        tuple(channel(number, facts) for number, facts in enumerate(header["channels"])),
        columns.get("times"),
        columns.get("utc_offsets_s"),
        Instrument(header["instrument"]),
    )


def _write(header: Mapping[str, Any], columns: Mapping[str, NDArray[Any] | None]) -> bytes:
    import polars as pl

    present = {name: column for name, column in columns.items() if column is not None}
    if "times" in present:
        # The steps between times repeat, so they pack into almost nothing.
        present["times"] = np.diff(epoch_seconds(present["times"]), prepend=0)
    metadata = {"harmattan": json.dumps({"version": VERSION, **header})}
    blob = io.BytesIO()
    pl.DataFrame(present).write_parquet(
        blob, compression="lz4", statistics=False, metadata=metadata
    )
    return blob.getvalue()


def _read(blob: bytes) -> tuple[dict[str, Any], Columns]:
    import polars as pl

    header = json.loads(pl.read_parquet_metadata(io.BytesIO(blob))["harmattan"])
    if header["version"] > VERSION:
        raise ConflictError(because("dataset_too_new"))
    frame = pl.read_parquet(blob)
    columns = {name: frame.drop_in_place(name).to_numpy(writable=True) for name in frame.columns}
    if "times" in columns:
        columns["times"] = columns["times"].cumsum().view("datetime64[s]")
    return header, columns


def _histogram_columns(histogram: Histogram) -> Columns:
    edges = histogram.edges
    columns = {"lower": edges[:-1], "upper": edges[1:], "counts": histogram.counts}
    if histogram.sector_counts is not None:
        columns |= {f"sector_{i}": counts for i, counts in enumerate(histogram.sector_counts)}
    return columns


def _histogram(columns: Columns, sector_offset_deg: float) -> Histogram:
    sectors = [counts for name, counts in columns.items() if name.startswith("sector_")]
    return Histogram(
        edges=np.append(columns["lower"], columns["upper"][-1]),
        counts=columns["counts"],
        sector_counts=np.array(sectors) if sectors else None,
        sector_offset_deg=sector_offset_deg,
    )

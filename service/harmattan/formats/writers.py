"""A record's readings as CSV or JSON. Either uploads again to the same record."""

from collections.abc import Iterator

import numpy as np
import orjson

from harmattan.formats.zones import offset_text
from harmattan.wind.arrays import Floats
from harmattan.wind.records.record import Record

_ROWS_PER_CHUNK = 50_000
_CSV_NAMES = {
    "speeds": "speed_m_s",
    "directions": "direction_deg",
    "temperatures_k": "temperature_k",
    "pressures_pa": "pressure_pa",
    "humidities": "relative_humidity",
}


def write_csv(record: Record) -> Iterator[bytes]:
    """One row per reading, with an empty cell for what is unknown."""
    import polars as pl

    for index, chunk in enumerate(_chunks(record)):
        columns = [] if chunk.times is None else [pl.Series("time", _stamps(chunk), pl.String)]
        columns += [
            pl.Series(_CSV_NAMES[name], values, nan_to_null=True)
            for name, values in _measured(chunk).items()
        ]
        frame = pl.DataFrame(columns)
        if record.typical_year:
            frame = frame.with_columns(typical_year=True)
        yield frame.write_csv(include_header=index == 0).encode()


def write_json(record: Record) -> Iterator[bytes]:
    """One array per quantity, named as in a request, with null for what is unknown."""
    yield orjson.dumps({"unit": "m/s", "typical_year": record.typical_year})[:-1]
    for name in [*([] if record.times is None else ["times"]), *_measured(record)]:
        yield f',"{name}":['.encode()
        for index, chunk in enumerate(_chunks(record)):
            values = _stamps(chunk) if name == "times" else getattr(chunk, name).tolist()
            yield b"," * (index > 0) + orjson.dumps(values)[1:-1]
        yield b"]"
    yield b"}"


def _chunks(record: Record) -> Iterator[Record]:
    for start in range(0, max(len(record), 1), _ROWS_PER_CHUNK):
        yield record.select(slice(start, start + _ROWS_PER_CHUNK))


def _measured(record: Record) -> dict[str, Floats]:
    return {name: values for name in _CSV_NAMES if (values := getattr(record, name)) is not None}


def _stamps(record: Record) -> list[str]:
    """The local clock with its offset, so that both the instant and the hour of the day survive."""
    clock = record.clock_times()
    assert clock is not None
    offsets = np.zeros(len(record), int) if record.utc_offsets_s is None else record.utc_offsets_s
    # RFC 3339 has no seconds in an offset, and zones had them before they were standardised.
    minutes, odd_seconds = np.divmod(offsets, 60)
    distinct, codes = np.unique(minutes, return_inverse=True)
    zones = np.array([offset_text(offset) if offset else "Z" for offset in distinct.tolist()], str)
    texts = np.datetime_as_string(clock - odd_seconds.astype("timedelta64[s]"), unit="s")
    stamps: list[str] = np.strings.add(texts, zones[codes]).tolist()
    return stamps

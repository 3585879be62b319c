"""A share of a grid's files becomes tiles: the series and the tables of 64 cells each.

Files run by time and tiles by cell. So the values go to disk as they are unpacked, in whatever
blocks the file's chunks make cheapest, and come back a tile at a time.
"""

import shutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from harmattan.errors import DiskFullError
from harmattan.formats.grids.layout import Block, Layout
from harmattan.formats.regions.manifest import (
    MISSING,
    TILE_CELLS,
    GridManifest,
    Series,
    Span,
    runs_of,
)
from harmattan.formats.regions.packing import pack, unpack
from harmattan.formats.regions.plan import in_stored_units, places_in, series_of
from harmattan.formats.wording import NoReadingsError
from harmattan.processes import scratch_file, scratch_folder
from harmattan.reasons import because
from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.cell_tables import CellTables, Tabulator
from harmattan.wind.records.record import MAX_SPEED, Record
from harmattan.wind.records.weights import time_weights
from harmattan.wind.site import air

_SPAN_STEPS = 8784
_LEFT_FREE_BYTES = 256 * 1024**2

Integers = NDArray[np.int16]


def _spans(prefix: str, seconds: Ints) -> list[Span]:
    starts = enumerate(range(0, len(seconds), _SPAN_STEPS))
    return [
        Span(name=f"{prefix}/series/{n}", times=runs_of(seconds[at : at + _SPAN_STEPS]))
        for n, at in starts
    ]


def make_tiles(
    layouts: Sequence[Layout],
    manifest: GridManifest,
    seconds: Ints,
    unit: str | None,
    prefix: str,
    write: Callable[[str, bytes], None],
    progress: Callable[[float], None] = lambda _share: None,
) -> GridManifest:
    """Writes the blobs of these times under `prefix`, and gives the manifest of just those."""
    size = len(manifest.series) * manifest.cell_count * len(seconds)
    if 2 * size + _LEFT_FREE_BYTES > shutil.disk_usage(scratch_folder()).free:
        raise DiskFullError(because("no_room_for_grid"))
    with scratch_file() as disk, ThreadPoolExecutor(1) as aside:
        cube, done = _Cube(disk, len(manifest.longitudes), len(seconds)), 0
        for layout in layouts:
            for count in _unpack(layout, manifest, seconds, unit, cube):
                progress(min((done := done + count) / size, 1) / 2)
        if not disk.tell():
            raise NoReadingsError(because("grid_without_values"))
        weights, spans = _hours(seconds), _spans(prefix, seconds)
        periods = [slice(n * _SPAN_STEPS, (n + 1) * _SPAN_STEPS) for n in range(len(spans))]
        tabulators = [Tabulator(seconds[rows].view("M8[s]"), weights[rows]) for rows in periods]
        plain = []
        for tile, first in enumerate(range(0, manifest.cell_count, TILE_CELLS)):
            cells, tables = range(first, min(first + TILE_CELLS, manifest.cell_count)), None
            for number, span in enumerate(spans):
                integers = {series: cube.read(series, number, cells) for series in manifest.series}
                packed = aside.submit(_pack_series, integers)
                more = _tabulate(integers, manifest, tabulators[number])
                write(f"{span.name}/{tile}", packed.result())
                tables = more if tables is None else tables + more
            assert tables is not None
            write(f"{prefix}/tables/{tile}", pack_tables(tables))
            plain.append(tables.plain)
            progress((1 + (tile + 1) / manifest.tile_count) / 2)
        write(f"{prefix}/tables/cells", pack({"plain": np.concatenate(plain)}))
    return manifest.model_copy(update={"spans": spans, "tables": f"{prefix}/tables"})


def pack_tables(tables: CellTables) -> bytes:
    is_whole = tables.counts.dtype.kind != "f"
    counts = tables.counts.astype(np.min_scalar_type(tables.counts.max()) if is_whole else "f4")
    sums = {name: array.astype("f4") for name, array in tables.arrays.items() if name != "counts"}
    return pack(sums | {"counts": counts, "year_numbers": tables.year_numbers})


def unpack_tables(blob: bytes) -> CellTables:
    arrays = unpack(blob)
    counts, numbers = arrays.pop("counts"), arrays.pop("year_numbers")
    return CellTables(
        counts, **{n: a.astype(float) for n, a in arrays.items()}, year_numbers=numbers
    )


def unpack_cell(blob: bytes, manifest: GridManifest, cell: int) -> dict[Series, Floats]:
    steps = {n: rows[cell % TILE_CELLS].cumsum(dtype=np.int16) for n, rows in unpack(blob).items()}
    return {s: s.values(steps[str(number)], "f8") for number, s in enumerate(manifest.series)}


def _pack_series(integers: Mapping[Series, Integers]) -> bytes:
    """The steps from one time to the next are small, and wrap around without loss."""
    start = np.int16(0)
    return pack({str(n): np.diff(rows, prepend=start) for n, rows in enumerate(integers.values())})


def _hours(seconds: Ints) -> Floats:
    """The time that each reading stands for. A mean of a day or a month counts as one."""
    record = Record(np.zeros(len(seconds)), seconds.view("M8[s]"))
    if (line := record.timeline) is None:
        return np.ones(len(seconds))
    if (weights := time_weights(record)) is None:
        return np.full(len(seconds), 1.0 if line.averaged else line.steps[0] / 3600)
    covered_h = line.coverage * (line.end - line.start) / 3600
    return weights * (1 if line.averaged else covered_h / len(seconds))


def _tabulate(
    integers: Mapping[Series, Integers], manifest: GridManifest, tabulator: Tabulator
) -> CellTables:
    def values(series: Series | None) -> NDArray[Any] | None:
        return series.values(integers[series], "f4") if series and series in integers else None

    def speeds(height_m: float | None) -> NDArray[Any]:
        if (found := values(Series(name="wind_speed", height_m=height_m))) is not None:
            return found
        u = values(Series(name="eastward_wind", height_m=height_m))
        v = values(Series(name="northward_wind", height_m=height_m))
        assert u is not None
        assert v is not None
        lengths: NDArray[Any] = np.sqrt(u * u + v * v)
        lengths[lengths > MAX_SPEED] = np.nan
        return lengths

    heights: Sequence[float | None] = manifest.heights_m
    levels = {height_m: speeds(height_m) for height_m in heights or [None]}
    layer = manifest.layer_m and (levels[manifest.layer_m[0]], levels[manifest.layer_m[1]])
    of_air = None
    if (temperatures := values(manifest.find("air_temperature"))) is not None:
        if (pressures := values(manifest.find("surface_air_pressure"))) is None:
            usual = air.standard_pressure_pa(manifest.elevation_m or 0)
            pressures = np.full_like(temperatures, usual)
        of_air = {"temperatures_k": temperatures, "pressures_pa": pressures}
        if (percents := values(manifest.find("relative_humidity"))) is not None:
            of_air["humidities"] = np.nan_to_num(percents / 100)
        elif (dew_points := values(manifest.find("dew_point_temperature"))) is not None:
            shares = air.saturation_pa(dew_points) / air.saturation_pa(temperatures)
            of_air["humidities"] = np.nan_to_num(shares)
    return tabulator.tables(levels[manifest.level_m], list(levels.values()), layer, of_air)


@dataclass(frozen=True)
class _Piece:
    """Cells × times on disk, from `offset`. Both rise."""

    offset: int
    cells: Ints
    times: Ints | slice
    steps: int


class _Cube:
    """Where two pieces give one value, the first holds."""

    def __init__(self, disk: IO[bytes], columns: int, steps: int) -> None:
        self._disk, self._columns, self._steps = disk, columns, steps
        self._pieces: dict[tuple[Series, int], list[_Piece]] = {}
        self._cells: dict[tuple[bytes, bytes], Ints] = {}

    def write(
        self, series: Series, times: Ints, rows: Ints, columns: Ints, block: Integers
    ) -> None:
        """`block` is by time, row and column."""
        if block.max() == MISSING:
            return
        if (key := (rows.tobytes(), columns.tobytes())) not in self._cells:
            self._cells[key] = (rows[:, np.newaxis] * self._columns + columns).ravel()
        for span in np.unique(times // _SPAN_STEPS).tolist():
            start, stop = np.searchsorted(times, [span * _SPAN_STEPS, (span + 1) * _SPAN_STEPS])
            within = _as_slice(times[start:stop] % _SPAN_STEPS)
            piece = _Piece(self._disk.tell(), self._cells[key], within, stop - start)
            self._pieces.setdefault((series, span), []).append(piece)
            self._disk.write(np.ascontiguousarray(block[start:stop].transpose(1, 2, 0)).data)

    def read(self, series: Series, span: int, cells: range) -> Integers:
        steps = min(_SPAN_STEPS, self._steps - span * _SPAN_STEPS)
        tile = np.full((len(cells), steps), MISSING, np.int16)
        for piece in reversed(self._pieces.get((series, span), [])):
            if piece.cells[0] >= cells.stop or piece.cells[-1] < cells.start:
                continue
            first, last = piece.cells.searchsorted([cells.start, cells.stop]).tolist()
            self._disk.seek(piece.offset + 2 * first * piece.steps)
            data = self._disk.read(2 * (last - first) * piece.steps)
            values = np.frombuffer(data, np.int16).reshape(-1, piece.steps)
            rows = piece.cells[first:last] - cells.start
            where = (rows if isinstance(piece.times, slice) else rows[:, np.newaxis], piece.times)
            is_whole = not len(values) or values.min() != MISSING
            tile[where] = values if is_whole else np.where(values == MISSING, tile[where], values)
        return tile


def _unpack(
    layout: Layout, manifest: GridManifest, seconds: Ints, unit: str | None, cube: _Cube
) -> Iterator[int]:
    """Writes the file's part of the cube, and tells of each block how many values it had."""
    assert layout.seconds is not None
    rows, columns = places_in(layout, manifest)
    spans = {
        layout.axes[name].dimension: slice(int(places.min()), int(places.max()) + 1)
        for name, places in (("latitude", rows), ("longitude", columns))
    }
    for field in layout.fields:
        if (series := series_of(field)) is None or series not in manifest.series:
            continue
        for block in layout.blocks(field, spans, "f4"):
            *places, values = _wanted(block, layout.seconds, seconds, rows, columns)
            if values.size:
                integers = series.integers(in_stored_units(values, field, unit))
                cube.write(series, places[0], places[1], places[2], integers)
            yield values.size


def _wanted(
    block: Block, in_file: Floats, seconds: Ints, rows: Ints, columns: Ints
) -> tuple[Ints, Ints, Ints, NDArray[Any]]:
    """The grid's times, rows and columns that lie in the block, and their values."""
    places = np.searchsorted(seconds, own := in_file[block.times]).clip(max=len(seconds) - 1)
    found = np.flatnonzero(seconds[places] == own)
    times, first = np.unique(places[found], return_index=True)
    values, kept = block.values[_as_slice(found[first])], []
    for axis, (every, part) in enumerate(((rows, block.rows), (columns, block.columns)), 1):
        kept.append(inside := np.flatnonzero((every >= part.start) & (every < part.stop)))
        values = values[(*[slice(None)] * axis, _as_slice(every[inside] - part.start))]
    return times, kept[0], kept[1], values


def _as_slice(places: Ints) -> Ints | slice:
    """A slice takes no copy."""
    is_run = len(places) and (np.diff(places) == 1).all()
    return slice(places[0], places[-1] + 1) if is_run else places

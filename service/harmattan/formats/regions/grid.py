"""A grid out of its manifest and its blobs, whether those are in memory or in the store."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from operator import add

import numpy as np
import polars as pl

from harmattan import formats
from harmattan.errors import InputError, NotFoundError
from harmattan.formats.contents import FileContents
from harmattan.formats.options import ReadOptions
from harmattan.formats.regions.manifest import TILE_CELLS, GridManifest, Span, seconds_of
from harmattan.formats.regions.packing import pack, unpack
from harmattan.formats.regions.tiling import pack_tables, unpack_cell, unpack_tables
from harmattan.formats.wording import NoReadingsError
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import quietly
from harmattan.wind.cell_tables import CellTables
from harmattan.wind.region import Grid, Region

_TILES_IN_A_BLOCK = 5


@dataclass(frozen=True)
class SiteFile:
    """One site of a region, with the file and the options that would upload it."""

    contents: FileContents
    data: bytes
    options: ReadOptions


@dataclass(frozen=True)
class TiledGrid:
    manifest: GridManifest
    read: Callable[[str], bytes]

    @cached_property
    def grid(self) -> Grid:
        manifest = self.manifest
        counts, sums = unpack(self.read(f"{manifest.tables}/cells"))["plain"].T
        with quietly():
            means = sums / counts
        pressure = manifest.find("surface_air_pressure")
        return Grid(
            latitudes=np.array(manifest.latitudes),
            longitudes=np.array(manifest.longitudes),
            height_m=manifest.height_m,
            heights_m=manifest.heights_m,
            layer_m=manifest.layer_m,
            has_temperature=manifest.find("air_temperature") is not None,
            has_pressure=pressure is not None,
            air_height_m=pressure.height_m if pressure else None,
            elevation_m=manifest.elevation_m,
            wind_origin=manifest.wind_origin,
            vector_means=manifest.has_vector_means(),
            counts=counts.astype(np.int64),
            means=means,
            load_times=lambda: manifest.seconds().view("M8[s]"),
            tables=self._tables,
        )

    def region(self, name: str | None, warnings: list[ResultWarning]) -> Region:
        """`warnings` are those of its files."""
        if not self.grid.has_wind.any():
            raise NoReadingsError(because("grid_without_speeds"))
        told = [warn("vector_means")] * self.grid.vector_means
        return Region(
            name,
            lambda id: self.site_file(self.cell_called(id)).contents.observations(),
            grid=self.grid,
            warnings=warnings + told,
        )

    def cell_called(self, id: str) -> int:
        try:
            latitude, longitude = map(float, id.split(","))
        except ValueError:
            raise NotFoundError(because("unknown_cell", cell=id)) from None
        return self.cell_at(latitude, longitude)

    def cell_at(self, latitude: float, longitude: float) -> int:
        if (cell := self.grid.nearest(latitude, longitude)) is None:
            (north, west), (south, east) = map(self.grid.position, (0, self.grid.counts.size - 1))
            raise InputError(
                because(
                    "no_cell_there",
                    latitude=latitude,
                    longitude=longitude,
                    south=south,
                    north=north,
                    west=west,
                    east=east,
                )
            )
        return cell

    def site_file(self, cell: int, name: str | None = None) -> SiteFile:
        """As a CSV file that is read like any upload, so that it is checked and described alike."""
        manifest, site = self.manifest, self.grid.site(cell)
        frame = pl.concat(self._frame(span, cell) for span in manifest.spans).sort("time")
        data = frame.write_csv(datetime_format="%FT%TZ").encode()
        options = ReadOptions(
            name=f"{name[:170]} at {site.id}" if name else site.id,
            height_m=site.height_m,
            latitude=site.latitude,
            longitude=site.longitude,
            elevation_m=site.elevation_m,
            timezone=manifest.timezone,
            wind_origin=manifest.wind_origin,
        )
        contents = formats.read(data, options)
        known = replace(contents, format=manifest.format, unit_assumed=manifest.unit_assumed)
        return SiteFile(known, data, options)

    def add_tables(self, prefixes: Sequence[str], into: str) -> Iterator[tuple[str, bytes]]:
        """The blobs of the sum of the tables under these prefixes."""
        for tile in range(self.manifest.tile_count):
            parts = (unpack_tables(self.read(f"{prefix}/{tile}")) for prefix in prefixes)
            yield f"{into}/{tile}", pack_tables(reduce(add, parts))
        plain = reduce(add, (unpack(self.read(f"{prefix}/cells"))["plain"] for prefix in prefixes))
        yield f"{into}/cells", pack({"plain": plain})

    def _frame(self, span: Span, cell: int) -> pl.DataFrame:
        blob = self.read(f"{span.name}/{cell // TILE_CELLS}")
        columns = {s.label: v.round(4) for s, v in unpack_cell(blob, self.manifest, cell).items()}
        times = (seconds_of(span.times) * 1000).view("M8[ms]")
        return pl.DataFrame({"time": times} | columns, nan_to_null=True)

    def _tables(self) -> Iterator[CellTables]:
        names = [f"{self.manifest.tables}/{tile}" for tile in range(self.manifest.tile_count)]

        def block(first: int) -> CellTables:
            blobs = map(self.read, names[first : first + _TILES_IN_A_BLOCK])
            return CellTables.side_by_side(list(map(unpack_tables, blobs)))

        # The next block is fetched and unpacked while this one is summed.
        with ThreadPoolExecutor(1) as aside:
            coming = aside.submit(block, 0)
            for first in range(_TILES_IN_A_BLOCK, len(names), _TILES_IN_A_BLOCK):
                ready, coming = coming, aside.submit(block, first)
                yield ready.result()
            yield coming.result()

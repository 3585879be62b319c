"""What a region holds, or what one reading of its files adds: names of blobs, and what is in them.

This is stored: a new field needs a default.
"""

import json
from collections.abc import Callable, Sequence
from dataclasses import fields, replace
from datetime import datetime
from functools import cache
from typing import Any, Literal, Self, get_type_hints

from pydantic import BaseModel, TypeAdapter

from harmattan.analyses.schema import ResultModel
from harmattan.formats import FileContents
from harmattan.formats.heading import first_known
from harmattan.formats.regions import stations
from harmattan.formats.regions.grid import TiledGrid
from harmattan.formats.regions.manifest import GridManifest
from harmattan.formats.regions.stations import Stations
from harmattan.limits import Limits
from harmattan.store import blob
from harmattan.warnings import ResultWarning
from harmattan.wind.records.calendar import instant
from harmattan.wind.records.record import Record, Site
from harmattan.wind.region import Region, RegionSite

RegionKind = Literal["stations", "grid"]
Read = Callable[[str], bytes]
Write = Callable[[str, bytes], None]


class RegionSummary(ResultModel):
    """What has been read of a region."""

    site_count: int = 0
    """The stations, or the cells that have wind."""
    bbox: list[float] | None = None
    """West, south, east and north of the sites that have a position."""
    start: datetime | None = None
    end: datetime | None = None
    """The times of the first and the last reading."""
    heights_m: list[float] = []  # noqa: RUF012
    warnings: list[ResultWarning] = []  # noqa: RUF012


class Station(BaseModel):
    """Its blobs lie under `prefix`. The user may have changed the name and the place in `site`."""

    site: RegionSite
    prefix: str
    has_mast: bool
    period: tuple[datetime, datetime] | None

    @classmethod
    def stored(cls, id: str, contents: FileContents, prefix: str, write: Write) -> Self:
        facts = {
            n: kind.dump_python(getattr(contents, n), mode="json") for n, kind in _facts().items()
        }
        write(f"{prefix}/facts", json.dumps(facts).encode())
        write(f"{prefix}/wind", blob.encode(record := contents.wind))
        if contents.mast is not None:
            write(f"{prefix}/mast", blob.encode_mast(contents.mast))
        times = record.times if isinstance(record, Record) else None
        return cls(
            site=stations.site_of(id, contents),
            prefix=prefix,
            has_mast=contents.mast is not None,
            period=None if times is None else (instant(times[0]), instant(times[-1])),
        )

    @property
    def place(self) -> Site:
        return Site(**{field.name: getattr(self.site, field.name) for field in fields(Site)})

    def as_read(self, read: Read) -> FileContents:
        stored = json.loads(read(f"{self.prefix}/facts"))
        facts = {n: kind.validate_python(stored[n]) for n, kind in _facts().items() if n in stored}
        mast = blob.decode_mast(read(f"{self.prefix}/mast")) if self.has_mast else None
        return FileContents(wind=blob.decode(read(f"{self.prefix}/wind")), mast=mast, **facts)

    def contents(self, read: Read) -> FileContents:
        return replace(self.as_read(read), site=self.place, name=self.site.name or self.site.id)

    def extended(self, later: Self, read: Read, prefix: str, write: Write) -> Self:
        """With the times that it lacked. What is known of its name and place stays."""
        own, id = self.as_read(read), self.site.id
        joined = stations.joined(id, {"the region": own, "the new file": later.as_read(read)})
        if stations.site_of(id, joined).count == self.site.count:
            return self
        both = self.stored(id, joined, prefix, write)
        known: dict[str, Any] = vars(first_known(self.place, both.place)) | {
            "name": self.site.name or both.site.name
        }
        return both.model_copy(update={"site": replace(both.site, **known)})


class RegionContents(BaseModel):
    grid: GridManifest | None = None
    stations: list[Station] = []
    warnings: list[ResultWarning] = []

    @classmethod
    def of_stations(cls, found: Stations, prefix: str, write: Write) -> Self:
        numbered = enumerate(found.by_id.items())
        stored = [Station.stored(id, each, f"{prefix}/{n}", write) for n, (id, each) in numbered]
        return cls(stations=stored, warnings=found.warnings)

    @property
    def prefixes(self) -> set[str]:
        """Of all its blobs."""
        of_grid = [str(self.grid.tables), *(s.name for s in self.grid.spans)] if self.grid else []
        return {*of_grid, *(station.prefix for station in self.stations)}

    def region(self, name: str | None, read: Read) -> Region:
        if self.grid is not None:
            return TiledGrid(self.grid, read).region(name, self.warnings)
        sites = [station.site for station in self.stations]
        return stations.region_of(
            name, sites, lambda id: self.station(id).contents(read), self.warnings
        )

    def station(self, id: str) -> Station:
        place = stations.find([station.site for station in self.stations], id)
        return self.stations[place]

    def summary(self, read: Read) -> RegionSummary:
        region = self.region(None, read)
        if (grid := region.grid) is None:
            times = [time for station in self.stations for time in station.period or ()]
            heights = sorted({site.height_m for site in region.sites if site.height_m})
        else:
            times = list(map(instant, grid.times[[0, -1]]))
            heights = list(grid.heights_m or filter(None, [grid.height_m]))
        return RegionSummary(
            site_count=region.site_count,
            bbox=region.bbox,
            start=min(times, default=None),
            end=max(times, default=None),
            heights_m=heights,
            warnings=region.warnings,
        )


def added_up(
    parts: Sequence[RegionContents], read: Read, prefix: str, write: Write, limits: Limits
) -> RegionContents:
    """Blobs that several parts add to are written anew under `prefix`."""
    warnings = list(
        {w.code: w for part in reversed(parts) for w in reversed(part.warnings)}.values()
    )
    if grids := [part.grid for part in parts if part.grid]:
        tables = [str(grid.tables) for grid in grids]
        if len(grids) > 1:
            for name, data in TiledGrid(grids[0], read).add_tables(tables, f"{prefix}/tables"):
                write(name, data)
        whole = {
            "spans": [span for grid in grids for span in grid.spans],
            "tables": f"{prefix}/tables" if len(grids) > 1 else tables[0],
        }
        return RegionContents(grid=grids[0].model_copy(update=whole), warnings=warnings[::-1])
    by_key: dict[str, Station] = {}
    for number, station in enumerate(station for part in parts for station in part.stations):
        if (key := stations.key_of(station.site.id)) in by_key:
            station = by_key[key].extended(station, read, f"{prefix}/{number}", write)
        by_key[key] = station
    stations.check_count(len(by_key), limits)
    return RegionContents(stations=list(by_key.values()), warnings=warnings[::-1])


@cache
def _facts() -> dict[str, TypeAdapter[Any]]:
    """All that a reader tells of a file but its readings."""
    hints = get_type_hints(FileContents).items()
    return {
        name: TypeAdapter(hint) for name, hint in hints if name not in ("wind", "mast", "lines")
    }

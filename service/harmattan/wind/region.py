"""A region as an analysis sees it: many stations, or the cells of a grid."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from harmattan.warnings import ResultWarning
from harmattan.wind.arrays import Floats, Ints, Mask, Times
from harmattan.wind.cell_tables import CellTables
from harmattan.wind.observations import Observations, WindOrigin
from harmattan.wind.records.record import Site
from harmattan.wind.records.timeline import Timeline, find_timeline

_SINGLE_CELL_DEG = 0.25


@dataclass(frozen=True)
class RegionSite:
    """A station, or a cell with wind. `mean` is the plain mean of its readings.

    A station's `id` is the one in its file, or else its name or the file's. A cell's is its place.
    """

    id: str
    name: str | None
    latitude: float | None
    longitude: float | None
    height_m: float | None
    elevation_m: float | None
    count: int
    mean: float


def cell_position(
    latitudes: Floats | list[float], longitudes: Floats | list[float], cell: int
) -> tuple[float, float]:
    row, column = divmod(cell, len(longitudes))
    east = float(longitudes[column])
    return float(latitudes[row]), round(east - 360, 5) if east > 180 else east


def cell_id(latitude: float, longitude: float) -> str:
    """Its position, as in 14.75,-17.5."""
    return f"{latitude + 0:.8g},{longitude + 0:.8g}"


@dataclass(frozen=True)
class Grid:
    """Cells are numbered row by row from the north-west, as in a raster.

    The axes are the cells' centres. Longitudes rise from a first one within ±180°, and pass 180°
    only where the grid crosses that meridian.
    """

    latitudes: Floats
    longitudes: Floats
    height_m: float | None
    """Of the wind in the tables' counts, and in a cell's record. None if nothing tells it."""
    heights_m: Sequence[float]
    """Of the tables' levels, rising. Empty for one level at an unknown height."""
    layer_m: tuple[float, float] | None
    """The lower and upper height between which the shear is taken, if there are two."""
    has_temperature: bool
    has_pressure: bool
    """Without it, the tables' air is at the standard pressure of `elevation_m`, or of the sea."""
    air_height_m: float | None
    elevation_m: float | None
    wind_origin: WindOrigin
    vector_means: bool
    counts: Ints
    means: Floats
    """The number and the plain mean of each cell's readings, NaN where it has none."""
    load_times: Callable[[], Times]
    tables: Callable[[], Iterator[CellTables]]
    """Of every cell in turn, with or without wind, some hundreds at a time."""

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.latitudes), len(self.longitudes)

    @property
    def has_wind(self) -> Mask:
        return self.counts > 0

    @cached_property
    def times(self) -> Times:
        return self.load_times()

    @cached_property
    def timeline(self) -> Timeline | None:
        return find_timeline(self.times)

    @property
    def steps_deg(self) -> tuple[float, float]:
        """Between rows and between columns. An axis of one value takes the other's."""
        steps = [np.abs(np.diff(axis)) for axis in (self.latitudes, self.longitudes)]
        known = [float(np.median(step)) for step in steps if len(step)] or [_SINGLE_CELL_DEG]
        return known[0], known[-1]

    def position(self, cell: int) -> tuple[float, float]:
        return cell_position(self.latitudes, self.longitudes, cell)

    def site(self, cell: int) -> RegionSite:
        north, east = self.position(cell)
        figures = int(self.counts[cell]), float(self.means[cell])
        id = cell_id(north, east)
        return RegionSite(id, None, north, east, self.height_m, self.elevation_m, *figures)

    def site_at(self, place: Site) -> RegionSite | None:
        """The cell that a station stands in, if it has a position and the grid has wind there."""
        north, east = place.latitude, place.longitude
        cell = None if north is None or east is None else self.nearest(north, east)
        return None if cell is None else self.site(cell)

    def nearest(self, latitude: float, longitude: float) -> int | None:
        """The nearest cell with wind, if one lies within a step of the position along each axis."""
        apart = (
            np.abs(self.latitudes - latitude),
            np.abs((self.longitudes - longitude + 180) % 360 - 180),
        )
        rows, columns = (
            np.flatnonzero(a <= 1.001 * s) for a, s in zip(apart, self.steps_deg, strict=True)
        )
        cells = (rows[:, np.newaxis] * len(self.longitudes) + columns).ravel()
        distances = np.hypot.outer(apart[0][rows], apart[1][columns]).ravel()
        usable = self.has_wind[cells]
        return int(cells[usable][distances[usable].argmin()]) if usable.any() else None


@dataclass(frozen=True)
class Region:
    """`load` gives a site's wind by its id. What is stored is opened only if it is used."""

    name: str | None
    load: Callable[[str], Observations]
    stations: Sequence[RegionSite] = ()
    grid: Grid | None = None
    warnings: list[ResultWarning] = field(default_factory=list)

    @cached_property
    def sites(self) -> Sequence[RegionSite]:
        """The stations, or the cells with wind in their order."""
        return self.some_sites(slice(None))

    @property
    def site_count(self) -> int:
        return len(self.stations) if self.grid is None else int(self.grid.has_wind.sum())

    def some_sites(self, places: slice) -> Sequence[RegionSite]:
        if self.grid is None:
            return self.stations[places]
        return list(map(self.grid.site, np.flatnonzero(self.grid.has_wind)[places].tolist()))

    @property
    def bbox(self) -> list[float] | None:
        """West, south, east and north of the cells' centres, or of the stations with a place."""
        if (grid := self.grid) is not None:
            (north, west), (south, east) = grid.position(0), grid.position(grid.counts.size - 1)
            return [west, south, east, north]
        return bbox_of((site.longitude, site.latitude) for site in self.stations)


def bbox_of(points: Iterable[tuple[float | None, float | None]]) -> list[float] | None:
    """Of the longitudes and latitudes that are known."""
    places = np.array([point for point in points if None not in point])
    return [*places.min(axis=0).tolist(), *places.max(axis=0).tolist()] if len(places) else None

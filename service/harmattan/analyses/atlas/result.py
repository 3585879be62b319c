"""An atlas: the figures of every site of a region, in layers."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any, Literal
from uuid import UUID

import numpy as np

from harmattan.analyses.assessment.result import AppliedProfile
from harmattan.analyses.schema import Figure, ResultModel
from harmattan.warnings import ResultWarning
from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.observations import WindOrigin
from harmattan.wind.region import cell_id, cell_position

AtlasRankBy = Literal["mean", "power_density", "p50_mwh", "p90_mwh"]


class AtlasLayer(ResultModel):
    """One figure of every site."""

    name: str
    unit: str
    min: Figure
    max: Figure


class AtlasPlace(ResultModel):
    """A station, or a cell of a grid."""

    id: str
    """That of the site in its region."""
    name: str | None = None
    latitude: float | None
    longitude: float | None


class AtlasSite(AtlasPlace):
    """Flat, so that each is a column in a GIS. From `mean` to `scale` they are at the common
    height; the rest are at the turbine's hub, and null without one."""

    rank: int | None
    """1 is the best. Null for a site that could not be assessed."""
    mean: Figure = None
    power_density: Figure = None
    shape: Figure = None
    scale: Figure = None
    capacity_factor: Figure = None
    p50_mwh: Figure = None
    p90_mwh: Figure = None
    """Over 20 years."""
    cost_per_kwh: Figure = None
    warnings: str = ""
    """Their codes, with spaces between them."""


class AtlasCheck(ResultModel):
    """A station's mean speed beside that of its cell, at the station's height."""

    dataset_id: UUID
    name: str | None = None
    latitude: float | None = None
    longitude: float | None = None
    site_id: str | None = None
    """The cell. Null, as is `modelled`, for a station without a position or outside the grid."""
    height_m: float
    measured: Figure
    modelled: Figure = None
    difference_pct: Figure = None
    """Of the cell from the station."""
    shared_days: int = 0
    """The days on which both means were taken. With 0, each is over its own period."""


class AtlasGrid(ResultModel):
    """The centres of the cells, from the north-west. Longitudes rise, if need be past 180."""

    latitudes: list[float]
    longitudes: list[float]
    latitude_step: float
    longitude_step: float


class AtlasSites(ResultModel):
    """Every site, by column. /features and /rasters give the same in the forms of a GIS."""

    stations: list[AtlasPlace]
    """Empty for a grid."""
    cells: list[int]
    """The cells with wind, by their number in the grid, row by row from 0."""
    values: dict[str, list[float | None]]
    """For each layer, in the order of the stations or the cells."""
    warnings: dict[str, list[int] | None]
    """For each code, the places in that order of the sites that have it. Null if all have."""


class AtlasResult(ResultModel):
    """Speeds are in m/s and power densities in W/m²."""

    region_name: str | None
    height_m: float
    rank_by: AtlasRankBy
    site_count: int
    layers: list[AtlasLayer]
    best: list[AtlasSite]
    """The first ten."""
    checks: list[AtlasCheck]
    warnings: list[ResultWarning]
    """Those that hold for the region. Each site has the codes of its own."""
    start: datetime | None
    end: datetime | None
    wind_origin: WindOrigin
    """`modelled` if that of any site is."""
    profile: AppliedProfile
    """Of every site but those that have a usable shear of their own."""
    measured_shear_count: int
    """The number of those."""
    turbine: str | None
    hub_height_m: float | None
    currency: str | None
    map_bbox: list[float] | None
    """West, south, east and north of the plot `map`. Null if no site has a position."""
    grid: AtlasGrid | None
    sites: AtlasSites

    def layer(self, name: str) -> Floats:
        """A value for each site, NaN where it has none."""
        return np.array(self.sites.values[name], float)

    @property
    def ranks(self) -> Ints:
        """0 for a site without the figure."""
        values = self.layer(self.rank_by)
        ranks = 1 + np.argsort(np.argsort(-values, kind="stable"))
        return np.where(np.isnan(values), 0, ranks)

    @property
    def ranking(self) -> list[int]:
        """The places of the sites from the best down, and then of those without a rank."""
        places: list[int] = np.argsort(-self.layer(self.rank_by), kind="stable").tolist()
        return places

    def rows(self, places: Sequence[int]) -> Iterator[dict[str, Any]]:
        """The fields of an `AtlasSite` for each. A model for each of many would take too long."""
        blank, values = dict.fromkeys(AtlasSite.model_fields), self.sites.values.items()
        warned = {code: at and set(at) for code, at in self.sites.warnings.items()}
        ranks = self.ranks.tolist()
        for place in places:
            row = blank | self.place(place) | {name: layer[place] for name, layer in values}
            codes = " ".join(code for code, at in warned.items() if not at or place in at)
            yield row | {"rank": ranks[place] or None, "warnings": codes}

    def place(self, place: int) -> dict[str, Any]:
        """The fields of its `AtlasPlace`."""
        if self.grid is None:
            return dict(self.sites.stations[place])
        north, east = cell_position(
            self.grid.latitudes, self.grid.longitudes, self.sites.cells[place]
        )
        return {"id": cell_id(north, east), "name": None, "latitude": north, "longitude": east}

    def raster(self, name: str) -> Floats:
        """A grid's layer by latitude and longitude, NaN in the cells without it."""
        assert self.grid is not None
        values = np.full((len(self.grid.latitudes), len(self.grid.longitudes)), np.nan)
        values.flat[self.sites.cells] = self.layer(name)
        return values

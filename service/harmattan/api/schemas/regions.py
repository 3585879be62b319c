"""What the region routes take and give."""

from datetime import datetime
from typing import Annotated, Self
from uuid import UUID

from pydantic import ConfigDict, Field, model_validator

from harmattan.analyses.schema import Number, RequestModel, ResultModel
from harmattan.api.schemas.envelope import Failure
from harmattan.api.schemas.paging import Paged
from harmattan.formats.options import Text, within_site_bounds
from harmattan.store.analyses import Status
from harmattan.store.region_contents import RegionKind, RegionSummary
from harmattan.store.regions import StoredRegion
from harmattan.wind.region import RegionSite

Latitude = Annotated[Number, within_site_bounds("latitude")]
Longitude = Annotated[Number, within_site_bounds("longitude")]


class _Reading(ResultModel):
    id: UUID
    name: str | None
    kind: RegionKind
    status: Status
    """`accepted` or `running` while files are being read; what was read before can be used
    meanwhile. `failed` only if no file could be read."""
    progress: float
    """The share of those files that has been read, from 0 to 1."""
    error: Failure | None
    """Why the latest upload failed, if it did. It has left the region as it was."""


class Region(RegionSummary, _Reading):
    """Many sites, stored together: the stations of a table or an archive, or a grid's cells."""

    options: dict[str, str | float | bool]
    """The options of its first upload."""
    created_at: datetime

    @classmethod
    def of(cls, stored: StoredRegion) -> Self:
        return cls.model_validate(vars(stored) | dict(stored.summary))


class _Regions(ResultModel):
    items: list[Region]


class RegionPage(Paged, _Regions):
    """Regions, newest first."""


class _Sites(ResultModel):
    items: list[RegionSite]


class RegionSitePage(Paged, _Sites):
    """Stations in the order of their files, or cells row by row from the north-west."""


class StationChanges(RequestModel):
    """The fields to change of the station with this id; null clears one."""

    id: Text
    name: Text | None = None
    latitude: Latitude | None = None
    longitude: Longitude | None = None
    height_m: Annotated[Number, within_site_bounds("height_m")] | None = None
    elevation_m: Annotated[Number, within_site_bounds("elevation_m")] | None = None


class RegionChanges(RequestModel):
    """The region's name, and what is known of its stations."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [{"sites": [{"id": "37", "latitude": 5.6, "longitude": -0.17}]}]
        }
    )

    name: Text | None = None
    sites: list[StationChanges] = Field(default_factory=list)


class SiteChoice(RequestModel):
    """One site of a region: by `station`, or the nearest to `latitude` and `longitude`."""

    model_config = ConfigDict(
        json_schema_extra={"examples": [{"latitude": 14.75, "longitude": -17.25}]}
    )

    station: Text | None = None
    """A site's id, or a station's name."""
    latitude: Latitude | None = None
    longitude: Longitude | None = None

    @property
    def site(self) -> str | tuple[float, float]:
        return self.station or (self.latitude or 0, self.longitude or 0)

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if {self.latitude is None, self.longitude is None} != {self.station is not None}:
            raise ValueError("give either station, or latitude and longitude")
        return self

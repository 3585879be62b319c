"""What a user can say about the files of a region."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from pydantic import field_validator

from harmattan.formats.options import ReadOptions, Text
from harmattan.reasons import because
from harmattan.wind.arrays import Floats, Mask
from harmattan.wind.records.record import Site

_SLACK_DEG = 1e-4


@dataclass(frozen=True)
class Box:
    """It runs east from `west`, across the 180th meridian if need be."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def parse(cls, text: str) -> Self:
        try:
            box = cls(*map(float, text.split(",")))
        except (TypeError, ValueError):
            box = cls(*[np.nan] * 4)
        if not (-90 <= box.south <= box.north <= 90 and abs(box.west) <= 360 >= abs(box.east)):
            raise ValueError(because("area_unreadable"))
        return box

    def has_latitudes(self, degrees: Floats) -> Mask:
        return (degrees >= self.south - _SLACK_DEG) & (degrees <= self.north + _SLACK_DEG)

    def has_longitudes(self, degrees: Floats) -> Mask:
        width = self.east - self.west if self.east >= self.west else (self.east - self.west) % 360
        return (degrees - self.west + _SLACK_DEG) % 360 <= width + 2 * _SLACK_DEG

    def may_hold(self, site: Site) -> bool:
        if site.latitude is None or site.longitude is None:
            return True
        north, east = np.array(site.latitude), np.array(site.longitude)
        return bool(self.has_latitudes(north) & self.has_longitudes(east))


class RegionOptions(ReadOptions):
    """How to read a region's files. Each option but `name` holds for every site in them."""

    bbox: Text | None = None
    """Keep only the cells or stations within west,south,east,north, as in `-18,4,4,17`."""
    stations_in_columns: bool = False
    """Whether each column of speeds is a station, named by its heading."""

    @property
    def box(self) -> Box:
        return Box.parse(self.bbox or "-180,-90,180,90")

    def stored(self) -> dict[str, Any]:
        """Those that were given, as JSON holds them."""
        return self.model_dump(mode="json", exclude_defaults=True)

    def after(self, first: dict[str, Any]) -> Self:
        """With those of an earlier upload, where these say nothing, but for one station's own."""
        own = {"name", "sheet", "station", "latitude", "longitude", "format"}
        own |= {"height_m", "elevation_m"} if {"station", "latitude"} & first.keys() else set()
        earlier = {name: value for name, value in first.items() if name not in own}
        return self.model_validate(earlier | self.stored())

    def of_a_site(self) -> ReadOptions:
        own = {name: getattr(self, name) for name in ReadOptions.model_fields if name != "name"}
        return ReadOptions.model_construct(**own)

    @field_validator("bbox")
    @classmethod
    def _four_edges(cls, text: str | None) -> str | None:
        if text is not None:
            Box.parse(text)
        return text

"""What leads a client from the landing page to the features."""

from datetime import datetime
from typing import Literal

from pydantic import Field

from harmattan.analyses.schema import ResultModel


class Link(ResultModel):
    href: str
    rel: str
    type: str
    title: str


class LandingPage(ResultModel):
    title: str
    description: str
    links: list[Link]


class Conformance(ResultModel):
    conforms_to: list[str] = Field(serialization_alias="conformsTo")


class SpatialExtent(ResultModel):
    bbox: list[list[float]]
    """One box: west, south, east, north."""


class TemporalExtent(ResultModel):
    interval: list[list[datetime | None]]
    """One interval, in which null is an open end."""


class Extent(ResultModel):
    spatial: SpatialExtent
    temporal: TemporalExtent


class Collection(ResultModel):
    id: str
    title: str
    description: str
    item_type: Literal["feature"] = Field("feature", serialization_alias="itemType")
    extent: Extent
    """All places and times while there is no site."""
    links: list[Link]


class Collections(ResultModel):
    collections: list[Collection]
    links: list[Link]

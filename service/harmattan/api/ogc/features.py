"""Sites as GeoJSON (RFC 7946)."""

from datetime import datetime
from typing import Annotated, Literal, Self
from uuid import UUID

from fastapi.responses import JSONResponse
from pydantic import Field

from harmattan.analyses.atlas.result import AtlasSite
from harmattan.analyses.schema import ResultModel
from harmattan.api.ogc.documents import Link
from harmattan.datasets.map_facts import SiteFacts
from harmattan.exports.features import RankedPlace
from harmattan.store.sites import StoredSite


class GeoJson(JSONResponse):
    media_type = "application/geo+json"


class _Named(ResultModel):
    name: str | None
    height_m: float | None
    """The anemometer's height above ground, for which the speeds and the power hold."""
    elevation_m: float | None
    start: datetime | None
    end: datetime | None


class SiteProperties(SiteFacts, _Named):
    """Flat, so that each is a column in a GIS."""

    height_assumed: bool
    """True if the height is unknown, so that the class rests on the usual 10 m."""
    report: str
    """The address of the site's report."""


class Point(ResultModel):
    type: Literal["Point"] = "Point"
    coordinates: Annotated[list[float], Field(min_length=2, max_length=2)]
    """Longitude, then latitude."""


class SiteFeature(ResultModel):
    """A dataset that has a position."""

    type: Literal["Feature"] = "Feature"
    id: UUID
    """That of the dataset."""
    geometry: Point
    properties: SiteProperties

    @classmethod
    def of(cls, site: StoredSite, service_url: str) -> Self:
        properties = SiteProperties(
            name=site.name,
            height_m=site.height_m,
            elevation_m=site.elevation_m,
            start=site.period_start,
            end=site.period_end,
            **vars(site.facts),
            height_assumed=site.height_m is None,
            report=f"{service_url}/v1/datasets/{site.id}/report",
        )
        geometry = Point(coordinates=[site.longitude, site.latitude])
        return cls(id=site.id, geometry=geometry, properties=properties)


class LinkedSiteFeature(SiteFeature):
    """A site that was asked for by its id."""

    links: list[Link]


class SiteFeatures(ResultModel):
    """Sites, newest first."""

    type: Literal["FeatureCollection"] = "FeatureCollection"
    features: list[SiteFeature]


class SiteFeaturePage(SiteFeatures):
    """There is no `numberMatched`, because a count would make a page cost more as sites grow."""

    number_returned: int = Field(serialization_alias="numberReturned")
    links: list[Link]


class AnalysisFeature(ResultModel):
    """A site of an atlas or of a regional assessment. Without a position it has no geometry."""

    type: Literal["Feature"] = "Feature"
    id: str
    geometry: Point | None
    properties: AtlasSite | RankedPlace


class LinkedAnalysisFeature(AnalysisFeature):
    """A site that was asked for by its id."""

    links: list[Link]


class AnalysisFeatures(ResultModel):
    """Sites, from the best down."""

    type: Literal["FeatureCollection"] = "FeatureCollection"
    features: list[AnalysisFeature]


class AnalysisFeaturePage(AnalysisFeatures):
    """Some of them."""

    number_matched: int = Field(serialization_alias="numberMatched")
    number_returned: int = Field(serialization_alias="numberReturned")
    links: list[Link]

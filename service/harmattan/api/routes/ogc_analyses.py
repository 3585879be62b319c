"""OGC API Features: each atlas or regional assessment is a collection, under its id."""

from typing import Annotated
from urllib.parse import quote
from uuid import UUID

from fastapi import Depends, Path, Query, Request, Response
from fastapi.responses import JSONResponse

from harmattan.api.dependencies import CurrentWorkspace
from harmattan.api.ogc.analyses import Mapped, analysis_collection, mapped_result, matching
from harmattan.api.ogc.collections import JSON, XML, link_to, ogc_router, page_links, schema_reply
from harmattan.api.ogc.column_types import xml_schema
from harmattan.api.ogc.documents import Collection
from harmattan.api.ogc.features import AnalysisFeaturePage, GeoJson, LinkedAnalysisFeature
from harmattan.api.ogc.filters import (
    BBOX_PARAMETER,
    MOST_ON_A_PAGE,
    PAGE_SIZE,
    Bbox,
    Datetime,
    Limit,
    parse_box,
    parse_period,
)
from harmattan.errors import ConflictError, NotFoundError
from harmattan.exports.features import FeatureLayer
from harmattan.quoting import quoted

router = ogc_router()
_PATH = "/collections/{analysis_id:uuid}"


def _result(workspace: CurrentWorkspace, analysis_id: UUID) -> Mapped:
    try:
        return mapped_result(workspace, analysis_id)
    except ConflictError as error:
        raise NotFoundError(f"There is no such collection. {error}") from None


Result = Annotated[Mapped, Depends(_result)]
SiteId = Annotated[str, Path(examples=["37"])]


@router.get(_PATH)
def get_analysis_collection(request: Request, analysis_id: UUID, result: Result) -> Collection:
    """Where and when an atlas or a regional assessment has sites, and how to get them."""
    return analysis_collection(request, analysis_id, result)


@router.get(f"{_PATH}/schema", include_in_schema=False)
def get_analysis_schema(request: Request, analysis_id: UUID, result: Result) -> JSONResponse:
    return schema_reply(request, str(analysis_id), FeatureLayer.of(result).properties)


@router.get(f"{_PATH}/schema.xsd", include_in_schema=False)
def get_analysis_column_types(result: Result) -> Response:
    return Response(xml_schema(FeatureLayer.of(result).properties), media_type=XML)


@router.get(
    f"{_PATH}/items", response_class=GeoJson, openapi_extra={"parameters": [BBOX_PARAMETER]}
)
def list_analysis_sites(
    request: Request,
    analysis_id: UUID,
    result: Result,
    limit: Limit = PAGE_SIZE,
    bbox: Bbox = [],  # noqa: B006
    datetime: Datetime = None,
    cursor: Annotated[int, Query(ge=0, description="Where to go on, as `next` gives it.")] = 0,
) -> AnalysisFeaturePage:
    """A page of its sites, from the best down. The link `next` leads on."""
    layer, box = FeatureLayer.of(result), parse_box(",".join(bbox)) if bbox else None
    places = matching(result, layer, box, None if datetime is None else parse_period(datetime))
    end = cursor + min(limit, MOST_ON_A_PAGE)
    features = list(layer.features(places[cursor:end]))
    links = page_links(request, str(analysis_id), str(end) if end < len(places) else None)
    counts = {"number_matched": len(places), "number_returned": len(features)}
    return AnalysisFeaturePage.model_validate({"features": features, "links": links} | counts)


@router.get(f"{_PATH}/items/{{site_id:path}}", response_class=GeoJson)
def get_analysis_site(
    request: Request, analysis_id: UUID, site_id: SiteId, result: Result
) -> LinkedAnalysisFeature:
    """One of its sites."""
    layer, path = FeatureLayer.of(result), f"/ogc/collections/{analysis_id}"
    place = next((one for one in layer.order if layer.position(one)["id"] == site_id), None)
    if place is None:
        raise NotFoundError(f"This analysis has no site {quoted(site_id)}. /items lists them.")
    links = [
        link_to(request, "self", f"{path}/items/{quote(site_id)}", GeoJson.media_type, "This site"),
        link_to(request, "collection", path, JSON, "Its collection"),
    ]
    return LinkedAnalysisFeature.model_validate(next(layer.features([place])) | {"links": links})

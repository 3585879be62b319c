"""OGC API Features, with the one collection `sites`."""

from collections.abc import AsyncIterator
from dataclasses import astuple
from typing import Annotated, Literal
from urllib.parse import urlencode
from uuid import UUID

from fastapi import APIRouter, Depends, HTTPException, Query, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse

from harmattan.api.dependencies import STRICT_QUERY, CurrentWorkspace
from harmattan.api.links import absolute_link
from harmattan.api.ogc import documents
from harmattan.api.ogc.column_types import xml_schema
from harmattan.api.ogc.documents import Collection, Collections, Conformance, LandingPage, Link
from harmattan.api.ogc.features import GeoJson, LinkedSiteFeature, SiteFeature, SiteFeaturePage
from harmattan.api.ogc.filters import BBOX_PARAMETER, parse_box, parse_period
from harmattan.api.problems import parameter_errors
from harmattan.api.schemas.paging import Cursor
from harmattan.errors import InputError
from harmattan.store import sites
from harmattan.store.sites import Box, TimeSpan

_JSON = "application/json"
_XML = "application/xml"
_OPENAPI = "application/vnd.oai.openapi+json;version=3.1"
_SITES = "/ogc/collections/sites"
_MOST_ON_A_PAGE = 1000


async def _errors_are_400() -> AsyncIterator[None]:
    """The standard asks for 400 where the rest of the service answers 422."""
    try:
        yield
    except InputError as error:
        raise HTTPException(400, str(error)) from None
    except RequestValidationError as error:
        raise HTTPException(400, str(parameter_errors(error))) from None


async def _encoding(
    f: Annotated[
        Literal["json"], Query(description="Some clients add this to every call.")
    ] = "json",
) -> None:
    """JSON is the only encoding, so it is enough that the parameter is known."""


router = APIRouter(
    prefix="/ogc",
    tags=["ogc"],
    dependencies=[Depends(_errors_are_400), STRICT_QUERY, Depends(_encoding)],
    responses={400: {}},
)


@router.get("")
@router.get("/", include_in_schema=False)
def get_landing_page(request: Request) -> LandingPage:
    """The address to give to QGIS or GDAL."""
    links = [
        _link(request, "self", "/ogc", _JSON, "This page"),
        _link(request, "service-desc", "/ogc/api", _OPENAPI, "The API, for programs"),
        _link(request, "service-doc", "/docs", "text/html", "The API, for people"),
        _link(request, "conformance", "/ogc/conformance", _JSON, "Conformance classes"),
        _link(request, "data", "/ogc/collections", _JSON, "Collections"),
    ]
    return LandingPage(title="Harmattan", description="Wind-resource statistics", links=links)


@router.get("/api", include_in_schema=False)
def get_api_definition(request: Request) -> JSONResponse:
    """Plain JSON unless 3.1 is asked for, since GDAL asks for 3.0 and refuses another version."""
    description = request.app.openapi() | {"servers": [{"url": absolute_link(request, "")}]}
    media_type = _OPENAPI if "version=3.1" in request.headers.get("accept", "") else _JSON
    return JSONResponse(description, headers={"Vary": "Accept"}, media_type=media_type)


@router.get("/conformance")
def get_conformance() -> Conformance:
    """Core and GeoJSON. The class for OpenAPI 3.0 does not hold, since this description is 3.1."""
    standard = "http://www.opengis.net/spec/ogcapi-features-1/1.0/conf"
    return Conformance(conforms_to=[f"{standard}/core", f"{standard}/geojson"])


@router.get("/collections")
def list_collections(request: Request, workspace: CurrentWorkspace) -> Collections:
    """The one collection, `sites`."""
    itself = _link(request, "self", "/ogc/collections", _JSON, "Collections")
    return Collections(collections=[get_sites_collection(request, workspace)], links=[itself])


@router.get("/collections/sites")
def get_sites_collection(request: Request, workspace: CurrentWorkspace) -> Collection:
    """Where and when there are sites, and how to get them."""
    box, period = sites.extent(workspace) or (Box(-180, -90, 180, 90), TimeSpan())
    return Collection(
        id="sites",
        title="Wind sites",
        description="One point for each dataset that has a position.",
        extent=documents.Extent(
            spatial=documents.SpatialExtent(bbox=[list(astuple(box))]),
            temporal=documents.TemporalExtent(interval=[[period.start, period.end]]),
        ),
        links=[
            _link(request, "self", _SITES, _JSON, "Wind sites"),
            _link(request, "items", f"{_SITES}/items", GeoJson.media_type, "Sites, in pages"),
            _link(request, "describedby", f"{_SITES}/schema.xsd", _XML, "Column types"),
            # GDAL 3.6 knows only this spelling.
            _link(request, "describedBy", f"{_SITES}/schema.xsd", _XML, "Column types"),
            _link(request, "enclosure", "/v1/sites", GeoJson.media_type, "All sites"),
            _link(request, "enclosure", "/v1/sites?format=csv", "text/csv", "All sites"),
        ],
    )


@router.get("/collections/sites/schema.xsd", include_in_schema=False)
def get_column_types() -> Response:
    return Response(xml_schema(), media_type=_XML)


@router.get(
    "/collections/sites/items",
    response_class=GeoJson,
    openapi_extra={"parameters": [BBOX_PARAMETER]},
)
def list_sites(
    request: Request,
    workspace: CurrentWorkspace,
    limit: Annotated[
        int,
        Query(
            ge=1,
            json_schema_extra={"maximum": _MOST_ON_A_PAGE},
            description="The most sites on one page. A number past the maximum is taken as that.",
        ),
    ] = 100,
    # A list, because some generated clients repeat the name instead of using commas.
    bbox: Annotated[list[str], Query(include_in_schema=False)] = [],  # noqa: B006
    datetime: Annotated[
        str | None,
        Query(
            description="An RFC 3339 time, or an interval such as `2020-01-01T00:00:00Z/..`, that "
            "a site's period must touch. A site without times always matches."
        ),
    ] = None,
    cursor: Cursor = None,
) -> SiteFeaturePage:
    """A page of sites, newest first. The link `next` leads on."""
    box = parse_box(",".join(bbox)) if bbox else None
    period = None if datetime is None else parse_period(datetime)
    page = sites.page(workspace, min(limit, _MOST_ON_A_PAGE), cursor, box, period)
    links = [_page_link(request, "self", "This page")]
    if page.cursor is not None:
        links.append(_page_link(request, "next", "The next page", cursor=page.cursor))
    service_url = absolute_link(request, "")
    features = [SiteFeature.of(site, service_url) for site in page.items]
    return SiteFeaturePage(features=features, number_returned=len(features), links=links)


@router.get("/collections/sites/items/{dataset_id:uuid}", response_class=GeoJson)
def get_site(request: Request, workspace: CurrentWorkspace, dataset_id: UUID) -> LinkedSiteFeature:
    """One site, by the id of its dataset."""
    feature = SiteFeature.of(sites.get(workspace, dataset_id), absolute_link(request, ""))
    links = [
        _link(request, "self", f"{_SITES}/items/{dataset_id}", GeoJson.media_type, "This site"),
        _link(request, "collection", _SITES, _JSON, "Wind sites"),
        _link(request, "related", f"/v1/datasets/{dataset_id}", _JSON, "Its dataset"),
    ]
    return LinkedSiteFeature(**vars(feature), links=links)


def _link(request: Request, rel: str, path: str, media_type: str, title: str) -> Link:
    return Link(href=absolute_link(request, path), rel=rel, type=media_type, title=title)


def _page_link(request: Request, rel: str, title: str, **changes: str) -> Link:
    kept = [item for item in request.query_params.multi_items() if item[0] not in changes]
    query = urlencode([*kept, *changes.items()])
    path = f"{_SITES}/items?{query}".removesuffix("?")
    return _link(request, rel, path, GeoJson.media_type, title)

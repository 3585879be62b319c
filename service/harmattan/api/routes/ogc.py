"""OGC API Features, from its landing page to the collection `sites`."""

from uuid import UUID

from fastapi import Request, Response
from fastapi.responses import JSONResponse

from harmattan.api.dependencies import CurrentWorkspace
from harmattan.api.links import absolute_link
from harmattan.api.ogc.analyses import atlas_collections
from harmattan.api.ogc.collections import (
    JSON,
    XML,
    collection,
    link_to,
    ogc_router,
    page_links,
    schema_reply,
)
from harmattan.api.ogc.column_types import xml_schema
from harmattan.api.ogc.documents import Collection, Collections, Conformance, LandingPage
from harmattan.api.ogc.features import (
    GeoJson,
    LinkedSiteFeature,
    SiteFeature,
    SiteFeaturePage,
    SiteProperties,
)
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
from harmattan.api.schemas.paging import Cursor
from harmattan.store import sites

_OPENAPI = "application/vnd.oai.openapi+json;version=3.1"
_SITES = "/ogc/collections/sites"


router = ogc_router()


@router.get("")
@router.get("/", include_in_schema=False)
def get_landing_page(request: Request) -> LandingPage:
    """The address to give to QGIS or GDAL."""
    links = [
        link_to(request, "self", "/ogc", JSON, "This page"),
        link_to(request, "service-desc", "/ogc/api", _OPENAPI, "The API, for programs"),
        link_to(request, "service-doc", "/docs", "text/html", "The API, for people"),
        link_to(request, "conformance", "/ogc/conformance", JSON, "Conformance classes"),
        link_to(request, "data", "/ogc/collections", JSON, "Collections"),
    ]
    return LandingPage(title="Harmattan", description="Wind-resource statistics", links=links)


@router.get("/api", include_in_schema=False)
def get_api_definition(request: Request) -> JSONResponse:
    """Plain JSON unless 3.1 is asked for, since GDAL asks for 3.0 and refuses another version."""
    description = request.app.openapi() | {"servers": [{"url": absolute_link(request, "")}]}
    # QGIS looks for the size of a page here, and nowhere else.
    [limit] = (
        parameter
        for parameter in description["paths"][f"{_SITES}/items"]["get"]["parameters"]
        if parameter["name"] == "limit"
    )
    description["components"] = description["components"] | {"parameters": {"limit": limit}}
    media_type = _OPENAPI if "version=3.1" in request.headers.get("accept", "") else JSON
    return JSONResponse(description, headers={"Vary": "Accept"}, media_type=media_type)


@router.get("/conformance")
def get_conformance() -> Conformance:
    """Core, GeoJSON and schemas. That of OpenAPI 3.0 does not hold: this description is 3.1."""
    standard = "http://www.opengis.net/spec/ogcapi-features-{}/1.0/conf/{}"
    classes = (1, "core"), (1, "geojson"), (5, "schemas")
    return Conformance(conforms_to=[standard.format(*each) for each in classes])


@router.get("/collections")
def list_collections(request: Request, workspace: CurrentWorkspace) -> Collections:
    """`sites`, and each of the newest 1,000 atlases."""
    itself = link_to(request, "self", "/ogc/collections", JSON, "Collections")
    every = [get_sites_collection(request, workspace), *atlas_collections(request, workspace)]
    return Collections(collections=every, links=[itself])


@router.get("/collections/sites")
def get_sites_collection(request: Request, workspace: CurrentWorkspace) -> Collection:
    """Where and when there are sites, and how to get them."""
    extent = sites.extent(workspace) or ()
    about = "One point for each dataset that has a position."
    found = collection(request, "sites", "Wind sites", about, "/v1/sites", *extent)
    found.links.append(
        link_to(request, "enclosure", "/v1/sites?format=csv", "text/csv", "All sites")
    )
    return found


@router.get("/collections/sites/schema", include_in_schema=False)
def get_schema(request: Request) -> JSONResponse:
    return schema_reply(request, "sites", SiteProperties)


@router.get("/collections/sites/schema.xsd", include_in_schema=False)
def get_column_types() -> Response:
    return Response(xml_schema(SiteProperties), media_type=XML)


@router.get(
    "/collections/sites/items",
    response_class=GeoJson,
    openapi_extra={"parameters": [BBOX_PARAMETER]},
)
def list_sites(
    request: Request,
    workspace: CurrentWorkspace,
    limit: Limit = PAGE_SIZE,
    bbox: Bbox = [],  # noqa: B006
    datetime: Datetime = None,
    cursor: Cursor = None,
) -> SiteFeaturePage:
    """A page of sites, newest first. The link `next` leads on."""
    box = parse_box(",".join(bbox)) if bbox else None
    period = None if datetime is None else parse_period(datetime)
    page = sites.page(workspace, min(limit, MOST_ON_A_PAGE), cursor, box, period)
    links = page_links(request, "sites", page.cursor)
    service_url = absolute_link(request, "")
    features = [SiteFeature.of(site, service_url) for site in page.items]
    return SiteFeaturePage(features=features, number_returned=len(features), links=links)


@router.get("/collections/sites/items/{dataset_id:uuid}", response_class=GeoJson)
def get_site(request: Request, workspace: CurrentWorkspace, dataset_id: UUID) -> LinkedSiteFeature:
    """One site, by the id of its dataset."""
    feature = SiteFeature.of(sites.get(workspace, dataset_id), absolute_link(request, ""))
    links = [
        link_to(request, "self", f"{_SITES}/items/{dataset_id}", GeoJson.media_type, "This site"),
        link_to(request, "collection", _SITES, JSON, "Wind sites"),
        link_to(request, "related", f"/v1/datasets/{dataset_id}", JSON, "Its dataset"),
    ]
    return LinkedSiteFeature(**vars(feature), links=links)

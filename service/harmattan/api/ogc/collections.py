"""What the routes of every collection share: their errors, their links and their description."""

from collections.abc import AsyncIterator
from dataclasses import astuple
from typing import Annotated, Literal
from urllib.parse import urlencode

from fastapi import APIRouter, Depends, HTTPException, Query, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel

from harmattan.api.dependencies import STRICT_QUERY
from harmattan.api.links import absolute_link
from harmattan.api.ogc.column_types import json_schema
from harmattan.api.ogc.documents import Collection, Extent, Link, SpatialExtent, TemporalExtent
from harmattan.api.ogc.features import GeoJson
from harmattan.api.problems import parameter_errors
from harmattan.errors import InputError
from harmattan.store.sites import Box, TimeSpan

JSON = "application/json"
XML = "application/xml"
_SCHEMA = "application/schema+json"
_SCHEMA_RELATION = "http://www.opengis.net/def/rel/ogc/1.0/schema"
_GLOBE, _ALWAYS = Box(-180, -90, 180, 90), TimeSpan()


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


def ogc_router() -> APIRouter:
    return APIRouter(
        prefix="/ogc",
        tags=["ogc"],
        dependencies=[Depends(_errors_are_400), STRICT_QUERY, Depends(_encoding)],
        responses={400: {}},
    )


def collection(
    request: Request,
    id: str,
    title: str,
    description: str,
    download: str,
    box: Box | None = None,
    period: TimeSpan = _ALWAYS,
) -> Collection:
    path = f"/ogc/collections/{id}"
    return Collection(
        id=id,
        title=title,
        description=description,
        extent=Extent(
            spatial=SpatialExtent(bbox=[list(astuple(box or _GLOBE))]),
            temporal=TemporalExtent(interval=[[period.start, period.end]]),
        ),
        links=[
            link_to(request, "self", path, JSON, title),
            link_to(request, "items", f"{path}/items", GeoJson.media_type, "Sites, in pages"),
            link_to(request, _SCHEMA_RELATION, f"{path}/schema", _SCHEMA, "Column types"),
            link_to(request, "describedby", f"{path}/schema.xsd", XML, "Column types"),
            # GDAL 3.6 knows only this spelling.
            link_to(request, "describedBy", f"{path}/schema.xsd", XML, "Column types"),
            link_to(request, "enclosure", download, GeoJson.media_type, "All sites"),
        ],
    )


def schema_reply(request: Request, id: str, properties: type[BaseModel]) -> JSONResponse:
    address = absolute_link(request, f"/ogc/collections/{id}/schema")
    return JSONResponse(json_schema(properties, address), media_type=_SCHEMA)


def link_to(request: Request, rel: str, path: str, media_type: str, title: str) -> Link:
    return Link(href=absolute_link(request, path), rel=rel, type=media_type, title=title)


def page_links(request: Request, id: str, cursor: str | None) -> list[Link]:
    """To this page of a collection and, given its `cursor`, to the next."""

    def page(rel: str, title: str, **changes: str) -> Link:
        kept = [item for item in request.query_params.multi_items() if item[0] not in changes]
        path = f"/ogc/collections/{id}/items?{urlencode([*kept, *changes.items()])}"
        return link_to(request, rel, path.removesuffix("?"), GeoJson.media_type, title)

    following = [] if cursor is None else [page("next", "The next page", cursor=cursor)]
    return [page("self", "This page"), *following]

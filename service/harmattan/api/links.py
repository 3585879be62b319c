"""Addresses within the service that hold under a proxy's path prefix."""

from urllib.parse import urlencode

from fastapi import Request
from starlette.types import Scope


def link(request: Request, path: str) -> str:
    """`path`, such as "/v1/datasets", as a client must ask for it."""
    return f"{request.app.state.prefix}{path}"


def absolute_link(request: Request, path: str) -> str:
    """The same with scheme and host, for replies that are used away from the service."""
    public_url: str | None = request.app.state.settings.public_url
    return (public_url or f"{request.url.scheme}://{request.url.netloc}") + path


def route_path(scope: Scope) -> str:
    """The path of a request without the prefix."""
    path: str = scope["path"]
    return path.removeprefix(scope["app"].state.prefix)


def next_link(request: Request, cursor: str | None) -> str | None:
    """The same query from `cursor` on."""
    if cursor is None:
        return None
    query = urlencode({**request.query_params, "cursor": cursor})
    return link(request, f"{route_path(request.scope)}?{query}")

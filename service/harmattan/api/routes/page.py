"""The page at /, which is static and reaches all data through the public API."""

from functools import cache
from importlib.resources import files
from pathlib import PurePath

from fastapi import APIRouter, HTTPException, Response

from harmattan.report.html import style_source, stylesheet

router = APIRouter(include_in_schema=False)

_MEDIA_TYPES = {
    ".css": "text/css",
    ".html": "text/html",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
# The page parses the report, whose own style element would otherwise be logged as a violation.
_POLICY = (
    "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data:; "
    "style-src 'self' {report}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)


@router.get("/")
def get_page() -> Response:
    return _file("index.html")


@router.get("/page/{name}")
def get_page_file(name: str) -> Response:
    if name not in _files() or name == "index.html":
        raise HTTPException(404)
    return _file(name)


@cache
def _files() -> dict[str, bytes]:
    folder = files("harmattan.api").joinpath("static")
    own = {file.name: file.read_bytes() for file in folder.iterdir()}
    return own | {"report.css": stylesheet().encode()}


def _file(name: str) -> Response:
    headers = {
        "Content-Security-Policy": _POLICY.format(report=style_source()),
        "X-Content-Type-Options": "nosniff",
        # After an upgrade, no old script may meet a new page.
        "Cache-Control": "no-cache",
    }
    return Response(_files()[name], headers=headers, media_type=_MEDIA_TYPES[PurePath(name).suffix])

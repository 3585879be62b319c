"""The page at /, which is static and reaches all data through the public API."""

from functools import cache
from html import escape
from importlib.resources import files
from pathlib import PurePath

from fastapi import APIRouter, HTTPException, Request, Response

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
    "style-src 'self' {report}; base-uri 'self'; form-action 'none'; frame-ancestors 'none'"
)


@router.get("/")
def get_page(request: Request) -> Response:
    page = _files()["index.html"]
    if prefix := request.app.state.prefix:
        # A proxy that strips /wind hides whether the address ended in the slash that links need.
        page = page.replace(b"<link", f'<base href="{escape(prefix)}/">\n<link'.encode(), 1)
    return _reply("index.html", page)


@router.get("/page/{name}")
def get_page_file(name: str) -> Response:
    if name not in _files() or name == "index.html":
        raise HTTPException(404)
    return _reply(name, _files()[name])


@cache
def _files() -> dict[str, bytes]:
    folder = files("harmattan.api").joinpath("static")
    own = {file.name: file.read_bytes() for file in folder.iterdir()}
    return own | {"report.css": stylesheet().encode()}


def _reply(name: str, content: bytes) -> Response:
    headers = {
        "Content-Security-Policy": _POLICY.format(report=style_source()),
        # After an upgrade, no old script may meet a new page.
        "Cache-Control": "no-cache",
    }
    return Response(content, headers=headers, media_type=_MEDIA_TYPES[PurePath(name).suffix])

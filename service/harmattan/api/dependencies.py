"""What a route can ask for by annotating a parameter."""

from collections import Counter
from collections.abc import AsyncIterator
from typing import Annotated, get_origin

from fastapi import Depends, Request
from fastapi.dependencies.utils import get_flat_params
from fastapi.params import Header, Path
from fastapi.responses import HTMLResponse

from harmattan.analyses.validation import unknown_name
from harmattan.errors import InputError
from harmattan.settings import Settings
from harmattan.store.workspace import Workspace


async def _settings(request: Request) -> Settings:
    settings: Settings = request.app.state.settings
    return settings


async def _workspace(request: Request) -> Workspace:
    workspace: Workspace = request.state.workspace
    return workspace


async def _light_slot(request: Request) -> AsyncIterator[None]:
    async with request.app.state.light_slots:
        yield


async def _refuse_stray_parameters(request: Request) -> None:
    if not request.scope["query_string"] or request.scope["route"].response_class is HTMLResponse:
        return
    parameters = get_flat_params(request.scope["route"].dependant)
    known = [p.alias for p in parameters if not isinstance(p.field_info, Header | Path)]
    lists = {p.alias for p in parameters if get_origin(p.field_info.annotation) is list}
    for name, count in Counter(name for name, _ in request.query_params.multi_items()).items():
        if name not in known:
            raise InputError(unknown_name(name, known, "query parameter"))
        if count > 1 and name not in lists:
            raise InputError(f"The query parameter {name} is given {count} times. Give it once.")


CurrentSettings = Annotated[Settings, Depends(_settings)]
CurrentWorkspace = Annotated[Workspace, Depends(_workspace)]
"""The workspace of the caller's key, as `middleware.access` found it."""

DOWNLOAD_SLOT = Depends(_light_slot, scope="request")
"""For a route whose reply can be long. The slot is held until all of that is in the spool."""

STRICT_QUERY = Depends(_refuse_stray_parameters)
"""For a router's `dependencies`: a misspelt or repeated option is refused, not ignored.

A report is let off, since the apps that pass its link on append parameters of their own.
"""

"""For each kind of analysis, a typed route to ask for one and another to read it again."""

import re
from collections.abc import AsyncIterator
from typing import Annotated, Any
from uuid import UUID

from fastapi import APIRouter, Depends, Header, Request, Response

from harmattan import hangups
from harmattan.analyses.kind import Kind
from harmattan.analyses.registry import KINDS
from harmattan.api.bodies import strict_json
from harmattan.api.bodies.idempotency import IdempotencyKey, idempotency
from harmattan.api.bodies.receiving import JsonBytes
from harmattan.api.dependencies import STRICT_QUERY, CurrentSettings, CurrentWorkspace
from harmattan.api.links import link
from harmattan.api.openapi import LOCATION, json_body
from harmattan.api.schemas.envelope import ENVELOPES, reply
from harmattan.errors import NotFoundError
from harmattan.jobs.submit import submit
from harmattan.store import analyses, tables
from harmattan.store.analyses import Status, StoredAnalysis
from harmattan.store.idempotency import once

router = APIRouter(prefix="/v1", tags=["analyses"], dependencies=[STRICT_QUERY])

_QUOTED = re.compile(r'"(?:[^"\\]|\\.)*"?')

Prefer = Annotated[
    str | None, Header(alias="Prefer", description="`respond-async` queues even short work.")
]


def prefers_async(request: Request) -> bool:
    """Several `Prefer` lines mean the same as one with commas (RFC 7240)."""
    preferences = _QUOTED.sub("", ",".join(request.headers.getlist("prefer"))).lower()
    return "respond-async" in re.split(r"[\s,;]+", preferences)


async def _in_turn(request: Request, body: JsonBytes) -> AsyncIterator[bytes]:
    """Threads that compute at once only take the interpreter from each other, and from reads."""
    async with request.app.state.analysing:
        yield body


def _add_create_route(kind: Kind[Any, Any]) -> None:
    @router.post(
        f"/{kind.path}",
        name=f"create_{kind.name}",
        summary=kind.summary,
        status_code=201,
        response_model=ENVELOPES[kind.name],
        responses={
            201: {"description": "Done and stored.", "headers": LOCATION},
            202: {
                "description": "Stored and queued. Poll `Location` + `/status` until it has ended.",
                "model": ENVELOPES[kind.name],
                "headers": LOCATION,
            },
            404: {},
        },
        openapi_extra=json_body(kind.request),
    )
    def create(
        request: Request,
        workspace: CurrentWorkspace,
        settings: CurrentSettings,
        body: Annotated[bytes, Depends(_in_turn, scope="function")],
        _prefer: Prefer = None,
        key: IdempotencyKey = None,
    ) -> Response:
        retry = idempotency(request, key, body)

        def submit_new() -> StoredAnalysis:
            asked = strict_json.parse(body, kind.request, settings)
            is_async = prefers_async(request)
            return submit(
                workspace,
                settings,
                kind,
                asked,
                prefer_async=is_async,
                idempotency=retry,
                progress=hangups.go_on,
            )

        analysis = once(workspace, tables.analyses, retry, submit_new, analyses.get)
        response = reply(analysis, 201 if analysis.status == Status.SUCCESSFUL else 202)
        response.headers["Location"] = link(request, f"/v1/analyses/{analysis.id}")
        return response


def _add_read_route(kind: Kind[Any, Any]) -> None:
    @router.get(
        f"/{kind.path}/{{analysis_id}}",
        name=f"get_{kind.name}",
        response_model=ENVELOPES[kind.name],
    )
    def read(workspace: CurrentWorkspace, analysis_id: UUID) -> Response:
        """The same as `GET /v1/analyses/{analysis_id}`, with the type of this one kind."""
        analysis = analyses.get(workspace, analysis_id)
        if analysis.kind != kind.name:
            raise NotFoundError(
                f"Analysis {analysis_id} is of kind {analysis.kind}, not {kind.name}. "
                f"Get it from /v1/analyses/{analysis_id}."
            )
        return reply(analysis)


for _kind in KINDS.values():
    _add_create_route(_kind)
    _add_read_route(_kind)

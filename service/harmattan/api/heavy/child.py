"""The process that answers heavy requests.

Each order comes with two open files, the request's body and one for the reply's, and is answered
with the status and the headers.
"""

import asyncio
import ctypes
import gc
import os
from typing import BinaryIO

from fastapi import FastAPI, Request
from starlette.types import Message, Scope

from harmattan.api.app import create_app
from harmattan.api.heavy.weighing import Work
from harmattan.api.middleware.error_replies import for_the_caller
from harmattan.api.problems import explain
from harmattan.jobs.children import serve
from harmattan.logs import request_id
from harmattan.settings import Settings
from harmattan.store.allowance import Allowance
from harmattan.store.database import open_engine
from harmattan.store.workspace import Workspace


def _serve(app: FastAPI, scope: Scope, workspace: str, this_id: str | None, *files: int) -> object:
    allowance = Allowance.of(app.state.settings, workspace)
    with os.fdopen(files[0], "rb") as body, os.fdopen(files[1], "wb", 0) as reply:
        body.seek(0)
        scope["state"] = {
            "workspace": Workspace(app.state.engine, workspace, allowance=allowance),
            "work": Work(in_child=True, body=body.read()),
        }
        start = app.state.runner.run(_answer(app, scope, reply, this_id))
    scope.pop("state")["work"].body = b""
    _tidy(app)
    return start["status"], [[part.decode("latin-1") for part in x] for x in start["headers"]]


def _start(settings: Settings) -> FastAPI:
    app = create_app(settings, in_child=True)
    assert settings.database_url
    app.state.engine, app.state.runner = open_engine(settings.database_url), asyncio.Runner()
    gc.freeze()
    return app


async def _answer(app: FastAPI, scope: Scope, reply: BinaryIO, this_id: str | None) -> Message:
    request_id.set(this_id)
    start: Message = {}

    async def silence() -> Message:
        return await asyncio.Future()

    async def keep(message: Message) -> None:
        if message["type"] == "http.response.start":
            start.update(message)
            reply.seek(0)
            reply.truncate()
        rest = memoryview(message.get("body", b""))
        while rest:
            rest = rest[reply.write(rest) :]

    try:
        await app(scope, silence, keep)
    except Exception as error:
        await explain(Request(scope), for_the_caller(error))(scope, silence, keep)
    return start


def _tidy(app: FastAPI) -> None:
    """An idle child holds no connection, and gives back what memory it can."""
    app.state.engine.dispose()
    gc.collect()
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)


if __name__ == "__main__":
    serve(_start, _serve, niceness=5)

"""Has a request answered, here or in a child, and sends the reply at the client's pace.

The reply is first made in full, in a spool. So a slow client holds no thread, slot or record,
and an error halfway through is still a clean error.
"""

import asyncio
from contextlib import suppress
from dataclasses import replace

from anyio import CancelScope
from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from harmattan import hangups
from harmattan.api.bodies.receiving import has_body
from harmattan.api.heavy.weighing import HeavyRequestError, Work
from harmattan.api.slots import caller
from harmattan.api.spool import PIECE_BYTES, Spool


class Dispatch:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        # What is public has no workspace, and is small.
        if scope["type"] == "http" and "workspace" in scope["state"]:
            await _Exchange(scope, receive).run(self._app, send)
        else:
            await self._app(scope, receive, send)


class _Exchange:
    def __init__(self, scope: Scope, receive: Receive) -> None:
        self._scope, self._receive, self._shared = scope, receive, scope["app"].state
        workspace = scope["state"]["workspace"]
        caller.set(workspace.name)
        self._work, self._caller, self._wanted = Work(), hangups.Caller(), CancelScope()
        hangups.waiting.set(self._caller)
        self._body, self._reply = self._new_spool(), self._new_spool()
        self._start: Message = {}
        self._watcher: asyncio.Task[None] | None = None
        scope["state"] |= {
            "work": self._work,
            "body": self._body,
            "workspace": replace(workspace, make_room=self._work.make_room),
        }

    async def run(self, app: ASGIApp, send: Send) -> None:
        is_answered = False
        if not has_body(Headers(scope=self._scope)):
            self._watch()
        try:
            with self._wanted, suppress(hangups.HungUpError):
                await self._answer(app)
                self._body.close()
                is_answered = True
                await self._deliver(send)
        finally:
            self._caller.hang_up()
            if self._watcher:
                self._watcher.cancel()
            self._body.close()
            self._reply.close()
        if not is_answered:
            raise ClientDisconnect

    async def _answer(self, app: ASGIApp) -> None:
        # The error is dropped before the wait, since it holds all that the first try had read.
        with suppress(HeavyRequestError):
            await app(self._scope, self._listen, self._keep)
            return
        self._watch()
        async with self._shared.heavy_slots:
            self._body.check_space()
            self._start = await self._shared.pool.answer(self._scope, self._body, self._reply)

    async def _listen(self) -> Message:
        """The body, and after it silence: only the watcher hears the client leave."""
        if self._watcher:
            return await asyncio.Future()
        message = await self._receive()
        if not message.get("more_body"):
            self._watch()
        return message

    async def _keep(self, message: Message) -> None:
        if message["type"] == "http.response.start":
            self._start = message
            return
        data = message.get("body", b"")
        # Any other method has done its work by now, and its caller must hear of that.
        if self._scope["method"] == "GET" and self._reply.size + len(data) > PIECE_BYTES:
            self._reply.check_space()
        await self._reply.write(data)

    async def _deliver(self, send: Send) -> None:
        if size := self._reply.size:
            MutableHeaders(scope=self._start).setdefault("Content-Length", str(size))
        if size > PIECE_BYTES:
            self._watch()
        await send(self._start)
        for start in range(0, size or 1, PIECE_BYTES):
            piece, more = await self._reply.read(start, PIECE_BYTES), start + PIECE_BYTES < size
            await send({"type": "http.response.body", "body": piece, "more_body": more})

    def _watch(self) -> None:
        self._watcher = self._watcher or asyncio.create_task(self._stop_when_gone())

    async def _stop_when_gone(self) -> None:
        while (await self._receive())["type"] != "http.disconnect":
            pass
        self._caller.hang_up()
        self._wanted.cancel()

    def _new_spool(self) -> Spool:
        return Spool(self._shared.spool_space, caller.get())

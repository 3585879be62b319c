"""The API's children: those at work on heavy requests, and those that wait for one."""

import asyncio

from starlette.types import Message, Scope

from harmattan.api.spool import Spool
from harmattan.errors import InternalError, UnavailableError
from harmattan.jobs.children import Child, DiedError
from harmattan.logs import request_id
from harmattan.processes import was_killed
from harmattan.reasons import because
from harmattan.settings import Settings

_IDLE_SECONDS = 5
_MOST_IDLE_BYTES = 350 * 1024**2
_FORWARDED = (
    "type", "asgi", "http_version", "method", "scheme", "path", "raw_path", "root_path",
    "query_string", "headers", "client", "server",
)  # fmt: skip


class Pool:
    """Children start when they are needed. One stays, since a start takes a second or two."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._idle: dict[Child, asyncio.TimerHandle] = {}

    async def answer(self, scope: Scope, body: Spool, reply: Spool) -> Message:
        """The start of the response, whose body is then in `reply`. Cancelling kills the child."""
        child, forwarded = self._take(), {name: scope[name] for name in _FORWARDED if name in scope}
        order = (forwarded, scope["state"]["workspace"].name, request_id.get())
        try:
            status, headers = await child.ask(*order, files=[body.share(), reply.share()])
        except DiedError as death:
            what = f"The process that worked on this request {death}."
            if was_killed(death.status):
                raise UnavailableError(f"{what} Try again in a few seconds.") from None
            raise InternalError(
                because("request_crashed", what=what, request_id=request_id.get())
            ) from None
        if child.is_usable():
            self._idle[child] = asyncio.get_running_loop().call_later(
                _IDLE_SECONDS, self._end_if_spare, child
            )
        reply.measure()
        raw_headers = [(name.encode("latin-1"), text.encode("latin-1")) for name, text in headers]
        return {"type": "http.response.start", "status": status, "headers": raw_headers}

    def close(self) -> None:
        while self._idle:
            child, timer = self._idle.popitem()
            timer.cancel()
            child.end()

    def _take(self) -> Child:
        while self._idle:
            child, timer = self._idle.popitem()
            timer.cancel()
            if child.is_usable():
                return child
        return Child("harmattan.api.heavy.child", self._settings)

    def _end_if_spare(self, child: Child) -> None:
        if len(self._idle) > 1 or child.resident_bytes() > _MOST_IDLE_BYTES:
            del self._idle[child]
            child.end()

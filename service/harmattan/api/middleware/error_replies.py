"""Whatever goes wrong behind a request becomes a problem, with no internals in it."""

import asyncio
import errno
import logging

import psycopg
import sqlalchemy.exc
from fastapi import Request, Response
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from harmattan.api.problems import explain
from harmattan.errors import DiskFullError, HarmattanError, InternalError, UnavailableError
from harmattan.logs import request_id
from harmattan.reasons import because

_log = logging.getLogger("harmattan.api")

_CLIENT_LEFT = 499
_STOPPING = because("stopping")
_DATABASE_IS_AWAY = (
    psycopg.OperationalError,
    psycopg.InterfaceError,
    psycopg.errors.ReadOnlySqlTransaction,
    sqlalchemy.exc.TimeoutError,
)


class ErrorReplies:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        has_started = scope["type"] != "http"

        async def noting_start(message: Message) -> None:
            nonlocal has_started
            has_started = True
            await send(message)

        try:
            await self._app(scope, receive, noting_start)
        except ClientDisconnect:
            # Nobody is left to read it, but the log and the metrics want a status.
            await Response(status_code=_CLIENT_LEFT)(scope, receive, send)
        except asyncio.CancelledError:
            # Only the server cancels a request, when it stops. It has cut any reply that had begun.
            if scope["type"] != "http":
                raise
            if not has_started:
                await explain(Request(scope), UnavailableError(_STOPPING))(scope, receive, send)
        except Exception as error:
            # Once a reply has begun, only a broken connection can say that it is not whole.
            if has_started:
                raise
            await explain(Request(scope), for_the_caller(error))(scope, receive, send)


def for_the_caller(error: Exception) -> HarmattanError:
    cause: BaseException | None = error
    while cause is not None:
        # Starlette wraps one that is raised while a reply streams.
        if isinstance(cause, HarmattanError):
            return cause
        if _is_disk_full(cause):
            _log.error("The disk is full: %s", cause)
            return DiskFullError(
                "The server's disk is full, so nothing was stored. Have the operator free some "
                "space, and try again."
            )
        if isinstance(cause, MemoryError):
            _log.error("The memory ran out.", exc_info=error)
            return UnavailableError(because("server_out_of_memory"))
        if isinstance(cause, _DATABASE_IS_AWAY):
            _log.warning("The database is unavailable: %s", cause)
            return UnavailableError(because("database_away"))
        cause = cause.__cause__
    _log.error("A request failed.", exc_info=error)
    return InternalError(because("service_fault", request_id=request_id.get()))


def _is_disk_full(error: BaseException) -> bool:
    if isinstance(error, OSError):
        return error.errno in (errno.ENOSPC, errno.EDQUOT)
    return isinstance(error, psycopg.errors.DiskFull)

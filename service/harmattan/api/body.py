"""Take in the body of a request, within its limit and without holding up other requests."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from tempfile import SpooledTemporaryFile
from typing import Annotated

from fastapi import Depends, Request
from fastapi.concurrency import run_in_threadpool

from harmattan.errors import TooLargeError

_SMALL = 1024**2


@asynccontextmanager
async def _received(request: Request, limit: str, *, may_unpack: bool) -> AsyncIterator[bytes]:
    """A large body waits on disk for its turn, so memory does not grow with the callers."""
    with SpooledTemporaryFile(_SMALL) as spool:
        size = 0
        _check_size(request, int(request.headers.get("content-length", 0)), limit)
        async for chunk in request.stream():
            size += len(chunk)
            _check_size(request, size, limit)
            if size <= _SMALL:
                spool.write(chunk)
            else:
                await run_in_threadpool(spool.write, chunk)
        spool.seek(0)
        if size <= _SMALL and not may_unpack:
            yield spool.read()
        else:
            async with request.app.state.large_bodies:
                yield await run_in_threadpool(spool.read)


def _check_size(request: Request, size: int, route_limit: str) -> None:
    for limit in ("max_body_bytes", route_limit):
        if size > (most := getattr(request.app.state.settings, limit)):
            raise TooLargeError(
                f"The body is larger than {most:,} bytes. Send a long record as a gzipped file "
                "to /v1/datasets, or send less.",
                limit=limit,
            )


async def _file_bytes(request: Request) -> AsyncIterator[bytes]:
    async with _received(request, "max_body_bytes", may_unpack=True) as body:
        yield body


async def _json_bytes(request: Request) -> AsyncIterator[bytes]:
    async with _received(request, "max_json_bytes", may_unpack=False) as body:
        yield body


FileBytes = Annotated[bytes, Depends(_file_bytes, scope="function")]

JsonBytes = Annotated[bytes, Depends(_json_bytes, scope="function")]
"""For `strict_json.parse`. FastAPI's own parsing would run on the event loop, and would refuse
the content type that a plain `curl -d` sends."""

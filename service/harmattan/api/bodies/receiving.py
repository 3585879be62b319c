"""Take in the body of a request, within its limit and without holding up other requests."""

import asyncio
import os
import re
from collections.abc import AsyncIterator
from contextlib import AbstractAsyncContextManager, asynccontextmanager, nullcontext
from typing import IO, Annotated

from fastapi import Depends, HTTPException, Request
from starlette.datastructures import Headers

from harmattan.api.heavy.weighing import LARGE_BODY_BYTES, HeavyRequestError, Work
from harmattan.api.spool import PIECE_BYTES, Spool
from harmattan.errors import TooLargeError
from harmattan.reasons import because

# Archives, workbooks and NetCDF have control bytes near their start; bzip2 need not.
_PACKED = re.compile(rb"BZh|[\x00-\x08\x0e-\x1f]")


def has_body(headers: Headers) -> bool:
    return "transfer-encoding" in headers or int(headers.get("content-length", 0)) > 0


@asynccontextmanager
async def _received(request: Request, limit: str, *, is_file: bool) -> AsyncIterator[bytes]:
    """A body waits in its spool for its turn, so memory does not grow with the callers."""
    work: Work = request.state.work
    if work.in_child:
        yield work.body
        return
    spool = await _spooled(request, limit)
    if spool.size > LARGE_BODY_BYTES:
        raise HeavyRequestError
    slot: AbstractAsyncContextManager[None] = nullcontext()
    if is_file and _PACKED.search(await spool.read(0, 1024)):
        slot = request.app.state.heavy_slots
    elif is_file or spool.size > PIECE_BYTES:
        slot = request.app.state.light_slots
    async with slot:
        yield await spool.read()


async def _spooled(request: Request, limit: str) -> Spool:
    spool: Spool = request.state.body
    _check_size(request, int(request.headers.get("content-length", 0)), limit)
    async for chunk in _chunks(request):
        _check_size(request, spool.size + len(chunk), limit)
        if spool.size + len(chunk) > PIECE_BYTES:
            spool.check_space()
        await spool.write(chunk)
    return spool


async def _chunks(request: Request) -> AsyncIterator[bytes]:
    """A sender that has gone silent would otherwise keep its socket and its spool for good."""
    if not has_body(request.headers):
        return
    stream, stall_seconds = request.stream(), request.app.state.settings.stall_seconds
    while True:
        try:
            async with asyncio.timeout(stall_seconds):
                chunk = await anext(stream, None)
        except TimeoutError:
            detail = (
                f"The body stopped arriving for {stall_seconds:g} s, so nothing was stored. "
                "Send it again."
            )
            raise HTTPException(408, detail, {"Connection": "close"}) from None
        if chunk is None:
            return
        yield chunk


def _check_size(request: Request, size: int, route_limit: str) -> None:
    for limit in ("max_body_bytes", route_limit):
        if size > (most := getattr(request.app.state.settings, limit)):
            raise TooLargeError(
                because("upload_too_large", most_bytes=most),
                limit=limit,
            )


async def _file_bytes(request: Request) -> AsyncIterator[bytes]:
    async with _received(request, "max_body_bytes", is_file=True) as body:
        yield body


async def _file_on_disk(request: Request) -> AsyncIterator[IO[bytes]]:
    spool = await _spooled(request, "max_body_bytes")
    async with request.app.state.heavy_slots:
        with os.fdopen(os.dup(spool.share()), "rb") as file:
            yield file


async def _json_bytes(request: Request) -> AsyncIterator[bytes]:
    async with _received(request, "max_json_bytes", is_file=False) as body:
        yield body


FileBytes = Annotated[bytes, Depends(_file_bytes, scope="function")]

FileOnDisk = Annotated[IO[bytes], Depends(_file_on_disk, scope="function")]
"""For a route that never holds the whole body, and so needs no child however large that is."""

JsonBytes = Annotated[bytes, Depends(_json_bytes, scope="function")]
"""For `strict_json.parse`. FastAPI's own parsing would run on the event loop, and would refuse
the content type that a plain `curl -d` sends."""

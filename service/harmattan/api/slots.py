"""Costly work takes turns, so that memory does not grow with the callers."""

import asyncio
from collections import Counter, deque
from contextvars import ContextVar

from harmattan.errors import UnavailableError
from harmattan.reasons import because

caller: ContextVar[str] = ContextVar("caller", default="")
"""The workspace of the request in hand."""


class Slots:
    """`async with` waits for one of `count` slots.

    A slot that comes free goes to the workspace that holds fewest, and among equals in turn.
    While one workspace holds them all there is one more, for the others. A slot held in reserve
    would do as well, but would lie idle on the many servers that have one workspace.
    """

    def __init__(self, count: int, wait_seconds: float) -> None:
        self._count, self._wait_seconds = count, wait_seconds
        self._held: Counter[str] = Counter()
        self._waiting: dict[str, deque[asyncio.Future[None]]] = {}

    async def __aenter__(self) -> None:
        turn = asyncio.get_running_loop().create_future()
        self._waiting.setdefault(caller.get(), deque()).append(turn)
        self._hand_out()
        if turn.done():
            return
        try:
            await asyncio.wait([turn], timeout=self._wait_seconds)
        except asyncio.CancelledError:
            if not turn.cancel():
                await self.__aexit__()
            raise
        if turn.cancel():
            raise UnavailableError(because("busy", seconds=self._wait_seconds))

    async def __aexit__(self, *_: object) -> None:
        self._held -= Counter([caller.get()])
        self._hand_out()

    def _hand_out(self) -> None:
        while self._waiting:
            workspace = min(self._waiting, key=self._held.__getitem__)
            is_shut_out = len(self._held) == 1 and workspace not in self._held
            if self._held.total() >= self._count and not is_shut_out:
                return
            turns = self._waiting.pop(workspace)
            turn = turns.popleft()
            if turns:
                self._waiting[workspace] = turns
            if not turn.cancelled():
                self._held[workspace] += 1
                turn.set_result(None)

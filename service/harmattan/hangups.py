"""Lets work in a thread, which nothing can kill, stop once nobody waits for it."""

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field


class HungUpError(Exception):
    """Not a `HarmattanError`, which work may take for the failure of one of its parts."""


@dataclass
class Caller:
    has_hung_up: bool = False
    _stoppers: list[Callable[[], object]] = field(default_factory=list)

    def hang_up(self) -> None:
        self.has_hung_up = True
        while self._stoppers:
            self._stoppers.pop()()


waiting: ContextVar[Caller | None] = ContextVar("waiting", default=None)
"""Who waits for the work in hand. The threads that serve a request inherit it."""


def go_on(_share: float = 0) -> None:
    """Raises if the work is no longer wanted. It can stand as `Context.progress`."""
    if (caller := waiting.get()) and caller.has_hung_up:
        raise HungUpError


def on_hangup(stop: Callable[[], object]) -> None:
    """For work that is about to block. `stop` is called from another thread."""
    if caller := waiting.get():
        caller._stoppers.append(stop)
        if caller.has_hung_up:
            stop()

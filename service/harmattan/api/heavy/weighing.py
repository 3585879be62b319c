"""Which requests are heavy."""

from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request

from harmattan.hangups import go_on

LARGE_BODY_BYTES = 2 * 1024**2
LARGE_UNPACKED_BYTES = 4 * 1024**2
LONG_RECORD = 250_000


class HeavyRequestError(Exception):
    """The request must start again in a child. Raise it before anything has been changed."""


@dataclass
class Work:
    """The work on one request. In a child, `body` is what the API received."""

    in_child: bool = False
    body: bytes = b""

    def make_room(self, readings: int) -> None:
        """For `Workspace.make_room`."""
        go_on()
        if readings > LONG_RECORD and not self.in_child:
            raise HeavyRequestError

    go_on = staticmethod(go_on)


async def _work(request: Request) -> Work:
    work: Work = request.state.work
    return work


CurrentWork = Annotated[Work, Depends(_work)]

"""The child processes that do the heavy work of the API and of a worker, one order at a time.

A child can be killed in the middle of a numpy call, and can neither crash its parent nor hold its
interpreter lock. Its standard input is a socket, on which an order comes pickled, with any open
files, and is answered with a line of JSON.
"""

import asyncio
import json
import logging
import os
import pickle
import signal
import socket
import subprocess
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import count
from typing import Any

import psutil

from harmattan.errors import LimitError
from harmattan.logs import configure_logging
from harmattan.processes import cause_of_death, dying_with_parent, give_way, oom_kills
from harmattan.reasons import because
from harmattan.settings import Settings

_WATCH_SECONDS = 0.02
_WATCHES_PER_CENSUS = 10
_MOST_FILES = 2
_log = logging.getLogger("harmattan.children")


class DiedError(Exception):
    """The child ended without an answer. The message completes "the process ..."."""

    def __init__(self, cause: str, status: int) -> None:
        super().__init__(cause)
        self.status = status


class Child:
    """Runs `module`, which must call `serve`."""

    def __init__(self, module: str, settings: Settings) -> None:
        self._settings, self._is_ended = settings, False
        self._socket, theirs = socket.socketpair()
        self._socket.setblocking(False)
        with theirs:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", module, str(os.getpid())],
                stdin=theirs.fileno(),
                env={"OPENBLAS_NUM_THREADS": "1", **os.environ},
                # A group of its own, so that the decoders that it starts are killed with it.
                start_new_session=True,
            )
        self._family = [psutil.Process(self._process.pid)]

    def is_usable(self) -> bool:
        if self._process.poll() is not None:
            self.end()
        return not self._is_ended

    def resident_bytes(self) -> int:
        total = 0
        for process in self._family:
            with suppress(psutil.Error):
                total += process.memory_info().rss
        return total

    async def ask(self, *order: object, files: Sequence[int] = ()) -> Any:
        """The child's answer. Cancelling kills it, and so does too much resident memory: a cap on
        address space would refuse sound work, as allocators reserve many times what they use."""
        talk = asyncio.create_task(self._talk(pickle.dumps((self._settings, order)), files))
        cap, is_sound = self._settings.max_request_memory_bytes, False
        try:
            for watch in count(1):
                if (await asyncio.wait([talk], timeout=_WATCH_SECONDS))[0]:
                    break
                if watch % _WATCHES_PER_CENSUS == 0:
                    with suppress(psutil.Error):
                        self._family[1:] = self._family[0].children(recursive=True)
                if self.resident_bytes() > cap:
                    raise LimitError(
                        because("needs_too_much_memory", most_mb=cap / 1e6),
                        limit="max_request_memory_bytes",
                    )
            # What it has kept would count against the next order.
            is_sound = not talk.exception() and self.resident_bytes() <= cap / 2
            return talk.result()
        finally:
            talk.cancel()
            if not is_sound:
                self.end()

    def end(self) -> None:
        if self._is_ended:
            return
        self._is_ended = True
        if self._process.returncode is None:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._process.pid, signal.SIGKILL)
        # Giving back gigabytes takes a while, and the event loop may still watch the socket.
        ended = asyncio.get_running_loop().run_in_executor(None, self._process.wait)
        ended.add_done_callback(lambda _: self._socket.close())

    async def _talk(self, order: bytes, files: Sequence[int]) -> Any:
        loop, line, kills_before = asyncio.get_running_loop(), b"", oom_kills()
        with suppress(ConnectionError):
            socket.send_fds(self._socket, [b"."], files)
            await loop.sock_sendall(self._socket, order)
            while part := await loop.sock_recv(self._socket, 65536):
                if (line := line + part).endswith(b"\n"):
                    return json.loads(line)
        status = await asyncio.to_thread(self._process.wait)
        cause = cause_of_death(status, kills_before)
        _log.error("A child process %s.", cause, extra={"exit_status": status})
        raise DiedError(cause, status)


def serve(start: Callable[[Settings], Any], answer: Callable[..., object], niceness: int) -> None:
    """A child's life. `answer` gets what `start` made, the items of an order, and its files."""
    dying_with_parent(signal.SIGKILL, parent=int(sys.argv[1]))()
    give_way(niceness)
    with socket.socket(fileno=0) as parent, parent.makefile("rb") as orders:
        made = None
        while (received := socket.recv_fds(parent, 1, _MOST_FILES))[0]:
            settings, order = pickle.load(orders)
            if made is None:
                configure_logging(settings.log_level)
                made = start(settings)
            parent.sendall(json.dumps(answer(made, *order, *received[1])).encode() + b"\n")

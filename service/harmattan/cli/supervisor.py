"""Starts the parts of the service in order, keeps them alive, and stops them in reverse."""

import gc
import json
import os
import signal
import socket
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING

from harmattan.api import server
from harmattan.cli.listener import listen, local_url
from harmattan.cli.worker_pool import Member, WorkerPool, WorkerProcess
from harmattan.logs import configure_logging
from harmattan.processes import reuse_freed_memory
from harmattan.settings import Settings
from harmattan.store.embedded import Server, serve_database

if TYPE_CHECKING:
    from fastapi import FastAPI

_EXAMPLE = {"speeds": [3.1, 5.2, 0, 4.4, 7.9, 6.1, 2.3, 5.5], "methods": ["max_likelihood"]}


class _Api(server.Server):
    def __init__(self, app: "FastAPI", greeting: str, pool: WorkerPool) -> None:
        super().__init__(app)
        self._greeting, self._crew = greeting, pool

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        if self.started:
            print(self._greeting, flush=True)

    async def on_tick(self, counter: int) -> bool:
        # This runs on the main thread, which is the one that children must be started from.
        self._crew.revive()
        return await super().on_tick(counter)


def run_service(settings: Settings) -> None:
    configure_logging(settings.log_level)
    for request in (signal.SIGINT, signal.SIGTERM):
        signal.signal(request, lambda *_: sys.exit(0))
    with ExitStack() as parts:
        parts.push(_leave_threads_behind)
        listener = parts.enter_context(listen(settings.host, settings.port))
        greeting = _greeting(local_url(listener), settings)
        database = None
        if not (url := settings.database_url):
            database = parts.enter_context(serve_database(settings.data_dir))
            url = database.url
        with _for_good():
            app = _prepare_api(settings, url, database)
        members: list[Member] = [database] if database else []
        for _ in range(settings.workers):
            worker = WorkerProcess(url)
            parts.callback(worker.stop)
            worker.start()
            members.append(worker)
        _Api(app, greeting, WorkerPool(members)).run([listener])


def _leave_threads_behind(cause: type[BaseException] | None, *_: object) -> None:
    """A request that was given up may still wait on the database, and Python would wait for it."""
    if cause not in (None, SystemExit):
        return
    others = [thread for thread in threading.enumerate()[1:] if not thread.daemon]
    deadline = time.monotonic() + 1
    for thread in others:
        thread.join(deadline - time.monotonic())
    if any(thread.is_alive() for thread in others):
        os._exit(0)


@contextmanager
def _for_good() -> Iterator[None]:
    """Keep the garbage collector off what is made here: it lives as long as the process."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        # A request makes thousands of objects that end with it, and need no collection.
        gc.set_threshold(10_000)
        gc.enable()


def _prepare_api(settings: Settings, url: str, database: Server | None) -> "FastAPI":
    # These take a second to import, which PostgreSQL spends on starting up.
    from harmattan.api.app import create_app
    from harmattan.api.middleware.access import check_listening
    from harmattan.store.migrate import upgrade

    reuse_freed_memory()
    if database:
        database.wait_until_ready()
    upgrade(url)
    settings = settings.with_database(url)
    check_listening(settings)
    return create_app(settings)


def _greeting(url: str, settings: Settings) -> str:
    data = "the database of HARMATTAN_DATABASE_URL" if settings.database_url else settings.data_dir
    return (
        f"Harmattan is ready at {url}\n"
        f"  Docs: {url}/docs\n"
        f"  Data: {data}\n"
        f"  Try:  curl {url}/v1/fits -H 'Content-Type: application/json' "
        f"-d '{json.dumps(_EXAMPLE)}'"
    )

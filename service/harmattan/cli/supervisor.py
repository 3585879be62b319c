"""Starts the parts of the service in order, and stops them in reverse."""

import json
import signal
import socket
import sys
from contextlib import ExitStack

import uvicorn

from harmattan.cli.listener import listen, local_url
from harmattan.settings import Settings
from harmattan.store.embedded import serve_database

_DRAIN_SECONDS = 10
_EXAMPLE = {"speeds": [3.1, 5.2, 0, 4.4, 7.9, 6.1, 2.3, 5.5], "methods": ["max_likelihood"]}


class _Api(uvicorn.Server):
    def __init__(self, config: uvicorn.Config, greeting: str) -> None:
        super().__init__(config)
        self._greeting = greeting

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        if self.started:
            print(self._greeting, flush=True)


def run_service(settings: Settings) -> None:
    for request in (signal.SIGINT, signal.SIGTERM):
        signal.signal(request, lambda *_: sys.exit(0))
    with ExitStack() as parts:
        listener = parts.enter_context(listen(settings.host, settings.port))
        greeting = _greeting(local_url(listener), settings)
        database = None
        if not (url := settings.database_url):
            database = parts.enter_context(serve_database(settings.data_dir))
            url = database.url

        # These take a second to import, which PostgreSQL spends on starting up.
        from harmattan.api.app import create_app
        from harmattan.store.migrate import upgrade

        if database:
            database.wait_until_ready()
        upgrade(url)
        config = uvicorn.Config(
            create_app(settings.model_copy(update={"database_url": url})),
            lifespan="on",
            log_level="warning",
            timeout_graceful_shutdown=_DRAIN_SECONDS,
        )
        _Api(config, greeting).run([listener])


def _greeting(url: str, settings: Settings) -> str:
    data = "the database of HARMATTAN_DATABASE_URL" if settings.database_url else settings.data_dir
    return (
        f"Harmattan is ready at {url}\n"
        f"  Docs: {url}/docs\n"
        f"  Data: {data}\n"
        f"  Try:  curl {url}/v1/fits -H 'Content-Type: application/json' "
        f"-d '{json.dumps(_EXAMPLE)}'"
    )

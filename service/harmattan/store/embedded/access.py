"""How commands share a data folder: one serves it, and the others join in or take turns."""

import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from pathlib import Path
from threading import Event, Thread
from typing import BinaryIO

from harmattan.errors import HarmattanError, InputError
from harmattan.settings import Settings
from harmattan.store.embedded.cluster import Cluster, has_database
from harmattan.store.embedded.server import POLL_SECONDS, Server, acquire_lock, is_locked

# Long enough for a short command to finish, or for the server of a killed service to shut down.
_TURN_SECONDS = 15
_WATCH_SECONDS = 0.2


@contextmanager
def serve_database(data_dir: Path) -> Iterator[Server]:
    """Claim the folder and launch its server. Other work can overlap `wait_until_ready`."""
    server = Server(Cluster(data_dir))
    with _claim(server.cluster):
        try:
            if not server.start(patience=_TURN_SECONDS):
                raise _in_use(server.cluster)
            yield server
        finally:
            server.stop()


@contextmanager
def stopped_database(data_dir: Path) -> Iterator[Cluster]:
    """Claim the folder, and keep any server from starting on it."""
    cluster = Cluster(data_dir)
    with _claim(cluster):
        lock = acquire_lock(cluster.running_lock, patience=_TURN_SECONDS)
        if lock is None:
            raise _in_use(cluster)
        with lock:
            yield cluster


def require_database(settings: Settings) -> None:
    """For commands that would otherwise go on in silence with a new, empty database."""
    if not settings.database_url and not has_database(settings.data_dir):
        raise InputError(
            f"There is no database in {settings.data_dir}. Pass the --data-dir of the service."
        )


@contextmanager
def reach_database(settings: Settings, *, for_long: bool = False) -> Iterator[str]:
    """The URL of the database: the outside one, the one being served, or one started for now.

    One that is started `for_long` is open to other commands, and is handed over when `serve` comes.
    """
    if settings.database_url:
        yield settings.database_url
        return
    server = Server(Cluster(settings.data_dir))
    with ExitStack() as stack:
        stack.callback(server.stop)
        _join_or_start(server)
        if for_long and server.is_running():
            stack.enter_context(_hosting(server))
        yield stack.enter_context(server.cluster.url_through_folder())


@contextmanager
def _hosting(server: Server) -> Iterator[None]:
    leaving = Event()

    def host() -> None:
        with acquire_lock(server.cluster.hosting_lock, patience=1) or nullcontext():
            while not (leaving.wait(_WATCH_SECONDS) or is_locked(server.cluster.serving_lock)):
                pass
        server.stop()

    thread = Thread(target=host)
    thread.start()
    try:
        yield
    finally:
        leaving.set()
        thread.join()


def _join_or_start(server: Server) -> None:
    cluster, deadline = server.cluster, time.monotonic() + _TURN_SECONDS
    while time.monotonic() < deadline:
        if is_locked(cluster.serving_lock) or is_locked(cluster.hosting_lock):
            if cluster.is_ready():
                return
        elif server.start():
            server.wait_until_ready()
            return
        time.sleep(POLL_SECONDS)
    raise _in_use(cluster)


def _claim(cluster: Cluster) -> BinaryIO:
    # A command that only looks at the lock holds it for an instant.
    if claim := acquire_lock(cluster.serving_lock, patience=0.3):
        return claim
    raise _in_use(cluster, "another `harmattan serve`")


def _in_use(cluster: Cluster, user: str = "another harmattan command") -> HarmattanError:
    return HarmattanError(
        f"The data folder {cluster.data_dir} is in use by {user}. "
        "Stop that, or pass another --data-dir."
    )

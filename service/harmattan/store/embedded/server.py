"""The PostgreSQL process of one data folder, and the file locks that keep it the only one."""

import fcntl
import os
import signal
import subprocess
import time
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO
from urllib.parse import quote

from harmattan import processes
from harmattan.store.database import FOLDER_SETTING
from harmattan.store.embedded.cluster import PORT, Cluster

_STOP_PATIENCE_SECONDS = 30
_SETTINGS = {
    "listen_addresses": "",
    "port": PORT,
    "log_checkpoints": "off",
    # A failed statement can hold a whole upload.
    "log_min_error_statement": "panic",
    "max_connections": 200,
    # At full speed, the vacuum of a tight disk would write WAL faster than checkpoints remove it.
    "vacuum_cost_delay": "2ms",
    "checkpoint_warning": 0,
}
POLL_SECONDS = 0.01


class Server:
    name = "database"

    def __init__(self, cluster: Cluster) -> None:
        self.cluster = cluster
        self.url = cluster.url
        self._process: subprocess.Popen[bytes] | None = None

    def is_running(self) -> bool:
        return self._process is not None and self._process.poll() is None

    def start(self, *, patience: float = 0) -> bool:
        """Launch the server, unless another is still at work on the folder after `patience` s."""
        lock = acquire_lock(self.cluster.running_lock, patience=patience)
        if lock is None:
            return False
        with lock:
            self.cluster.prepare(lock)
            wal_size = self.cluster.max_wal_megabytes()
            settings = _SETTINGS | {
                "unix_socket_directories": f"{self.cluster.socket_dir},.",
                "max_wal_size": wal_size,
                "min_wal_size": min(wal_size, 80),
                FOLDER_SETTING: quote(bytes(self.cluster.data_dir)),
            }
            options = [f"--{name}={value}" for name, value in settings.items()]
            self._process = self.cluster.spawn(
                "postgres", *options, folder=self.cluster.files, lock=lock
            )
        return True

    def wait_until_ready(self) -> None:
        while not self.cluster.is_ready():
            if not self.is_running():
                raise self.cluster.failure("did not start")
            time.sleep(POLL_SECONDS)

    def stop(self) -> None:
        if self._process is None:
            return
        processes.stop(
            self._process, signal.SIGINT, signal.SIGQUIT, patience=_STOP_PATIENCE_SECONDS
        )
        self._process = None
        if lock := acquire_lock(self.cluster.running_lock):
            with lock, suppress(OSError):
                self.cluster.socket_dir.rmdir()


def acquire_lock(path: Path, *, patience: float = 0) -> BinaryIO | None:
    """The open file that holds the lock, or None if another still holds it after `patience` s.

    The kernel drops a lock when its last holder ends, so none is ever stale.
    """
    deadline = time.monotonic() + patience
    # Opened for reading, so that a lock file made under sudo still serves the folder's owner.
    file = os.fdopen(os.open(path, os.O_RDONLY | os.O_CREAT | os.O_NOFOLLOW, 0o644), "rb")
    while True:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            if time.monotonic() >= deadline:
                file.close()
                return None
            time.sleep(POLL_SECONDS)
        else:
            return file


def is_locked(path: Path) -> bool:
    if file := acquire_lock(path):
        file.close()
    return file is None

"""File locks. The kernel drops one when its last holder ends, so none is ever stale."""

import fcntl
import os
import time
from pathlib import Path
from typing import BinaryIO

POLL_SECONDS = 0.01


def acquire(path: Path, *, patience: float = 0) -> BinaryIO | None:
    """The open file that holds the lock, or None if another still holds it after `patience` s."""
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


def is_held(path: Path) -> bool:
    if file := acquire(path):
        file.close()
    return file is None

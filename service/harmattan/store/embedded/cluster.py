"""PostgreSQL's files in a data folder, and how to run a program on them."""

import hashlib
import os
import shutil
import signal
import stat
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO
from urllib.parse import quote

from harmattan.errors import HarmattanError
from harmattan.processes import dying_with_parent
from harmattan.store.embedded.programs import MAJOR_VERSION, Account, programs_for

PORT = 5432  # Only part of the socket's file name: the server opens no network port.

_FILES = "postgres"
_USER = "harmattan"
_OWN_WORKING_FOLDER = Path("/proc/self/cwd")
_SOCKET = f".s.PGSQL.{PORT}"
_SMALL_DISK_BYTES = 1024**3
_MAX_LOG_BYTES = 10 * 1024**2
_INITDB_OPTIONS = (
    f"--username={_USER}",
    "--auth-local=trust",
    "--auth-host=reject",
    "--encoding=UTF8",
    "--locale=C",
    "--locale-provider=builtin",
    "--builtin-locale=C.UTF-8",
)


def has_database(data_dir: Path) -> bool:
    return (data_dir / _FILES).exists()


def _url(socket_dir: Path) -> str:
    return f"postgresql://{_USER}@/postgres?host={quote(str(socket_dir))}&port={PORT}"


class Cluster:
    def __init__(self, data_dir: Path) -> None:
        if data_dir.is_file():
            raise HarmattanError(f"{data_dir} is not a folder. Pass another --data-dir.")
        data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)
        self.data_dir = data_dir.resolve()
        self.files = self.data_dir / _FILES
        self.log = self.data_dir / "postgres.log"
        self.pid_file = self.files / "postmaster.pid"
        # Every PostgreSQL process inherits this lock, so it is free only once all have ended.
        self.running_lock = self.data_dir / "postgres.lock"
        self.serving_lock = self.data_dir / "serve.lock"
        # Held by a worker that runs the server until `serve` comes. Others may join it.
        self.hosting_lock = self.data_dir / "worker.lock"
        self.account = Account.for_folder(self.files)
        # A socket's path may have about 100 bytes, which rules out the data folder and TMPDIR.
        digest = hashlib.sha256(bytes(self.data_dir)).hexdigest()[:16]
        self.socket_dir = Path(f"/tmp/harmattan-{self.account.uid}-{digest}")

    @property
    def url(self) -> str:
        return _url(self.socket_dir)

    @contextmanager
    def url_through_folder(self) -> Iterator[str]:
        """For a process that may have another /tmp than the server, which also listens in `files`.

        Through /proc that socket has a short path. Some file systems cannot hold one.
        """
        descriptor = os.open(self.data_dir, os.O_RDONLY)
        try:
            files = Path(f"/proc/{os.getpid()}/fd/{descriptor}", _FILES)
            yield _url(files) if (files / _SOCKET).is_socket() else self.url
        finally:
            os.close(descriptor)

    def max_wal_megabytes(self) -> int:
        """The default of 1 GB is a lot to take from a laptop, and the reserve must cover it."""
        segment = max((file.stat().st_size for file in self.files.glob("pg_wal/0*")), default=0)
        share = min(256 * 1024**2, shutil.disk_usage(self.data_dir).total // 16)
        return max(share, 2 * segment) // 1024**2

    def is_ready(self) -> bool:
        try:
            return self.pid_file.read_bytes().splitlines()[7].strip() == b"ready"
        except (FileNotFoundError, IndexError):
            return False

    def prepare(self, lock: BinaryIO) -> None:
        """Make the files fit to start on. Holding `lock` proves that no server is using them."""
        if self.log.exists() and self.log.stat().st_size > _MAX_LOG_BYTES:
            self.log.replace(self.log.with_suffix(".log.old"))
        if not self.files.exists():
            self._create(lock)
        self._check_version()
        self.account.take(self.files)
        self._make_socket_dir()
        # After a reboot the process ids in these may be in use again, and PostgreSQL would refuse.
        self.pid_file.unlink(missing_ok=True)
        for folder in (self.socket_dir, self.files):
            (folder / f"{_SOCKET}.lock").unlink(missing_ok=True)

    def spawn(
        self, program: str, *options: str, folder: Path, lock: BinaryIO
    ) -> subprocess.Popen[bytes]:
        # Root enters the folder before it becomes the account. Named through /proc, the folder
        # then stays within reach, whatever the modes of the folders above it.
        through_proc = not self.account.is_ours and _OWN_WORKING_FOLDER.exists()
        path = _OWN_WORKING_FOLDER if through_proc else folder
        with self.log.open("ab") as log:
            return subprocess.Popen(
                [programs_for(self.account) / program, "-D", path, *options],
                cwd=folder,
                env={"PATH": os.defpath, "LC_ALL": "C", "TZ": "UTC"},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                pass_fds=[lock.fileno()],
                start_new_session=True,
                preexec_fn=dying_with_parent(signal.SIGINT),
                **self.account.popen_options(),
            )

    def failure(self, what: str) -> HarmattanError:
        lines = self.log.read_text(errors="replace").splitlines()[-10:]
        causes = [line for line in lines if any(w in line for w in ("FATAL", "PANIC", "error"))]
        cause = (causes or lines or ["it gave no reason"])[-1]
        return HarmattanError(f"PostgreSQL {what}: {cause.strip()} (more in {self.log}).")

    def _create(self, lock: BinaryIO) -> None:
        """Built aside and renamed, so that an interrupted first start leaves no half database."""
        draft = self.files.with_suffix(".new")
        shutil.rmtree(draft, ignore_errors=True)
        draft.mkdir()
        self.account.take(draft)
        is_small = shutil.disk_usage(draft).total < _SMALL_DISK_BYTES
        options = (*_INITDB_OPTIONS, f"--wal-segsize={2 if is_small else 16}")
        if self.spawn("initdb", *options, folder=draft, lock=lock).wait():
            raise self.failure("could not create its files")
        draft.rename(self.files)

    def _check_version(self) -> None:
        marker = self.files / "PG_VERSION"
        if not marker.exists():
            raise HarmattanError(f"{self.files} is not a database. Pass another --data-dir.")
        if (found := marker.read_text().strip()) != MAJOR_VERSION:
            raise HarmattanError(
                f"{self.files} was written by PostgreSQL {found}, and this Harmattan runs "
                f"{MAJOR_VERSION}. Run `harmattan backup` with the release that wrote it, then "
                "`harmattan restore` into a new data folder."
            )

    def _make_socket_dir(self) -> None:
        try:
            self.socket_dir.mkdir(mode=0o700)
        except FileExistsError:
            found = self.socket_dir.lstat()
            if not stat.S_ISDIR(found.st_mode) or found.st_uid not in (self.account.uid, 0):
                raise HarmattanError(
                    f"{self.socket_dir}, where the database listens, belongs to another user. "
                    "Remove it."
                ) from None
        self.account.take(self.socket_dir)

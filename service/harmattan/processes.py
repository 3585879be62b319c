"""Child processes that never outlive their parent, and the cores, memory and disk that they use."""

import ctypes
import math
import os
import signal
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO

_ON_DISK = "/var/tmp"
_PR_SET_PDEATHSIG = 1
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3


def dying_with_parent(
    death_signal: signal.Signals, parent: int | None = None
) -> Callable[[], None]:
    """A function for a new child to call, so that it is signalled when this process ends.

    The kernel sends the signal, so it comes even after `kill -9`. Only Linux offers this, and it
    watches the thread that made the child: start children from the main thread. A child that
    is already running may arrange this itself, if it is told the id of its `parent`.
    """
    if sys.platform != "linux":
        return lambda: None
    prctl, parent = ctypes.CDLL(None).prctl, parent or os.getpid()

    def arrange() -> None:
        prctl(_PR_SET_PDEATHSIG, int(death_signal))
        if os.getppid() != parent:
            os._exit(1)

    return arrange


def stop(child: subprocess.Popen[bytes], *signals: signal.Signals, patience: float) -> None:
    """Send each signal in turn, `patience` seconds apart, and kill a child that outlasts them."""
    for request in signals:
        child.send_signal(request)
        try:
            child.wait(patience)
        except subprocess.TimeoutExpired:
            continue
        return
    child.kill()
    child.wait()


def oom_kills() -> int:
    """How many processes the kernel has killed for lack of memory, also within a cgroup."""
    with suppress(OSError, IndexError):
        return int(Path("/proc/vmstat").read_text().partition("\noom_kill ")[2].split()[0])
    return 0


def was_killed(status: int) -> bool:
    """Whether a child with this exit status was ended by another, and not by its own fault."""
    return status < 0 and -status in (signal.SIGKILL, signal.SIGTERM)


def cause_of_death(status: int, oom_kills_before: int) -> str:
    """Completes "the process ...". Only the kernel's count tells its SIGKILL from another's."""
    if not was_killed(status):
        return "crashed"
    if status == -signal.SIGKILL and oom_kills() > oom_kills_before:
        return "was killed because the server ran out of memory"
    return f"was stopped from outside, by {signal.Signals(-status).name}"


def give_way(niceness: int) -> None:
    """When processor or memory runs short, the API and the database come before this process."""
    os.nice(niceness)
    with suppress(OSError):
        Path("/proc/self/oom_score_adj").write_text("1000")


def reuse_freed_memory() -> None:
    """Have glibc keep up to 24 MB of what is freed, and give back any block of over 4 MB at once.

    Left alone it returns a fit's arrays to the kernel, and faulting them in again costs the next
    fit a sixth of its time.
    """
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_M_MMAP_THRESHOLD, 4 * 1024**2)
        mallopt(_M_TRIM_THRESHOLD, 24 * 1024**2)


def scratch_folder() -> str:
    """For large temporary files. /tmp is memory on many systems."""
    is_usable = not os.environ.get("TMPDIR") and os.access(_ON_DISK, os.W_OK)
    return _ON_DISK if is_usable else tempfile.gettempdir()


def scratch_file() -> IO[bytes]:
    """A file with no name, so that nothing is left of it however this process ends."""
    return tempfile.TemporaryFile(dir=scratch_folder())


def usable_cores(root: Path = Path("/")) -> int:
    """The cores that this process may run on, or fewer if a cgroup's quota pays for fewer."""
    has_affinity = hasattr(os, "sched_getaffinity")
    cores = len(os.sched_getaffinity(0)) if has_affinity else os.cpu_count() or 1
    return min([cores, *map(math.ceil, _quotas(root))])


def _quotas(root: Path) -> Iterator[float]:
    """In cores, of this process's cgroup and all above it, in either version of cgroups."""
    try:
        memberships = (root / "proc/self/cgroup").read_text().splitlines()
    except OSError:
        return
    for _, controllers, group in (line.split(":", 2) for line in memberships):
        if controllers and "cpu" not in controllers.split(","):
            continue
        files = ("cpu.cfs_quota_us", "cpu.cfs_period_us") if controllers else ("cpu.max",)
        own = Path(group.lstrip("/"))
        for level in (own, *own.parents):
            folder = root / "sys/fs/cgroup" / controllers / level
            # No quota is written as "max" or as -1.
            with suppress(OSError, ValueError):
                quota, period = map(int, " ".join((folder / f).read_text() for f in files).split())
                if quota > 0:
                    yield quota / period

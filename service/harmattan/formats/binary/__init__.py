"""Decoders of binary files, each run in a process of its own.

A damaged or hostile workbook, HDF5 or GRIB file can make a native library crash, spin, or ask for
all memory, and none of that can be caught inside the service. The decoders are run by path and
import nothing of Harmattan, so that they start quickly.
"""

import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from harmattan.errors import HarmattanError, InputError, LimitError, UnavailableError
from harmattan.hangups import go_on, on_hangup
from harmattan.limits import Limits
from harmattan.processes import cause_of_death, oom_kills, scratch_file, scratch_folder, was_killed
from harmattan.reasons import because

_INTERPRETER_BYTES = 512 * 1024**2
_SIGNS_OF_SIZE = (b"MemoryError", b"memory allocation", b"Cell limit exceeded")
_CPU_SECONDS = 20
_CPU_SECONDS_PER_BYTE = 3e-6


class Decoder:
    """The module `module` of this package, at work on `size` bytes, which may lie in `shared`."""

    def __init__(
        self, module: str, size: int, limits: Limits, shared: IO[bytes] | None = None
    ) -> None:
        folder = Path(__file__).parent
        memory = _INTERPRETER_BYTES + limits.max_unpacked_bytes + 2 * size
        seconds = _CPU_SECONDS + int(size * _CPU_SECONDS_PER_BYTE)
        command = map(str, [folder / "child.py", folder / f"{module}.py", memory, seconds])
        settings = {"OPENBLAS_NUM_THREADS": "1", "RUST_BACKTRACE": "0", "TMPDIR": scratch_folder()}
        self._errors, self._oom_kills = scratch_file(), oom_kills()
        self._child = subprocess.Popen(
            [sys.executable, "-P", *command],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            env=os.environ | settings,
            pass_fds=[shared.fileno()] if shared and os.name == "posix" else [],
        )
        on_hangup(self._child.kill)

    def stream(self, what: str, function: str, **arguments: Any) -> Iterator[Any]:
        """What the function yields or returns. Take all of it before asking for more."""
        assert self._child.stdin
        assert self._child.stdout
        try:
            pickle.dump((function, arguments), self._child.stdin, pickle.HIGHEST_PROTOCOL)
            self._child.stdin.flush()
            while (item := pickle.load(self._child.stdout)) is not None:
                yield item
        except (EOFError, BrokenPipeError, pickle.UnpicklingError):
            raise self._cause_of_death(what) from None

    def close(self) -> None:
        self._child.terminate()
        with self._errors, suppress(BrokenPipeError), self._child:
            pass

    def _cause_of_death(self, what: str) -> HarmattanError:
        go_on()
        if was_killed(status := self._child.wait()):
            cause = cause_of_death(status, self._oom_kills)
            return UnavailableError(because("reader_killed", title=what, cause=cause))
        is_slow = status == -getattr(signal, "SIGXCPU", 0)
        self._errors.seek(0)
        said = self._errors.read()
        if any(sign in said for sign in _SIGNS_OF_SIZE):
            return LimitError(
                because("too_large_unpacked", title=what),
                limit="max_unpacked_bytes",
            )
        return InputError(because("file_damaged", title=what, case="slow" if is_slow else "broken"))

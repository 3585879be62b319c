"""Runs one decoder under limits: child.py DECODER.py MEMORY_BYTES CPU_SECONDS.

Each request names a function of the decoder, and is answered with what that yields, and then None.
An argument `file` tells where a file lies in another, and the function gets it mapped into memory.
"""

import mmap
import os
import pickle
import runpy
import sys
from contextlib import suppress
from functools import lru_cache
from inspect import isgenerator


def main(decoder: str, memory_bytes: str, cpu_seconds: str) -> None:
    with suppress(ImportError):  # Windows has no such limits.
        _limit(int(memory_bytes), int(cpu_seconds))
    # Whatever a native library prints must stay out of the answers.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    functions = runpy.run_path(decoder)
    while sys.stdin.buffer.peek():  # type: ignore[union-attr]
        name, arguments = pickle.load(sys.stdin.buffer)
        if "file" in arguments:
            arguments["file"] = _mapped(*arguments["file"])
        result = functions[name](**arguments)
        for item in result if isgenerator(result) else [result]:
            pickle.dump(item, answers, pickle.HIGHEST_PROTOCOL)
            answers.flush()
        pickle.dump(None, answers)
        answers.flush()


class _Mapped(mmap.mmap):
    def let_go(self) -> None:
        """The pages that have been read would otherwise count as this process's memory."""
        if hasattr(mmap, "MADV_DONTNEED"):
            self.madvise(mmap.MADV_DONTNEED)


@lru_cache(maxsize=1)
def _mapped(whole: int | str, offset: int, size: int) -> _Mapped:
    """`whole` is a descriptor, or on Windows the path of a temporary file."""
    if isinstance(whole, str):
        whole = os.open(whole, os.O_RDONLY | getattr(os, "O_TEMPORARY", 0))
    return _Mapped(whole, size, access=mmap.ACCESS_READ, offset=offset)


def _limit(memory_bytes: int, cpu_seconds: int) -> None:
    import resource

    caps = {
        resource.RLIMIT_AS: memory_bytes,
        resource.RLIMIT_CPU: cpu_seconds,
        resource.RLIMIT_CORE: 0,
    }
    for kind, cap in caps.items():
        # Refused where the operator's own limit is lower already.
        with suppress(ValueError, OSError):
            resource.setrlimit(kind, (cap, resource.getrlimit(kind)[1]))


if __name__ == "__main__":
    main(*sys.argv[1:])

"""Runs one decoder under limits: child.py DECODER.py MEMORY_BYTES CPU_SECONDS."""

import pickle
import resource
import runpy
import sys
from contextlib import suppress


def main(decoder: str, memory_bytes: str, cpu_seconds: str) -> None:
    caps = {
        resource.RLIMIT_AS: int(memory_bytes),
        resource.RLIMIT_CPU: int(cpu_seconds),
        resource.RLIMIT_CORE: 0,
    }
    for kind, cap in caps.items():
        # Refused where the operator's own limit is lower already.
        with suppress(ValueError, OSError):
            resource.setrlimit(kind, (cap, resource.getrlimit(kind)[1]))
    result = runpy.run_path(decoder)["decode"](**pickle.load(sys.stdin.buffer))
    pickle.dump(result, sys.stdout.buffer)


if __name__ == "__main__":
    main(*sys.argv[1:])

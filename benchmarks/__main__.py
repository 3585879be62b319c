"""Run the named benchmarks, or all, and print a Markdown table."""

import importlib
import os
import pkgutil
import platform
import sys
from pathlib import Path


def main(names: list[str]) -> None:
    folder = Path(__file__).parent
    known = [
        module.name
        for module in pkgutil.iter_modules([str(folder)])
        if "\ndef measure(" in (folder / f"{module.name}.py").read_text(encoding="utf-8")
    ]
    if unknown := set(names) - set(known):
        sys.exit(f"No benchmark is called {', '.join(unknown)}. Choose from {', '.join(known)}.")

    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| benchmark | measured | target |\n|---|---|---|")
    for name in names or known:
        for row in importlib.import_module(f"benchmarks.{name}").measure():
            verdict = " (missed)" if row.met is False else ""
            print(f"| {row.what} | {row.measured} | {row.target}{verdict} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])

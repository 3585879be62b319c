"""The arguments and flags of a command, read from its --help."""

import re
from functools import cache

import pytest

from tests.processes import harmattan


@cache
def interface(command):
    """`flags` says of each whether it takes a value."""
    # Wide enough that no description wraps to the start of a row.
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("COLUMNS", "400")
        patch.setenv("TERMINAL_WIDTH", "400")
        finished = harmattan(*command.split()[1:], "--help")
    assert finished.returncode == 0, finished.stderr
    text = re.sub(r"\x1b\[[\d;]*m", "", finished.stdout)
    flags = {}
    for names, value in re.findall(r"^│[ *]+((?:-[\w-]+[ ,]+)+)(<)?", text, re.MULTILINE):
        flags |= dict.fromkeys(names.replace(",", " ").split(), bool(value))
    return {
        "arguments": re.findall(r"^│[ *]+\w+ +<(\w+)>", text, re.MULTILINE),
        "required": text.count("[required]"),
        "flags": flags,
    }

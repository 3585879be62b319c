"""Programs from outside Python that some tests drive."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


def tool(name):
    """The path of a program. Without it the test is skipped, except in CI, where it fails."""
    path = shutil.which(name)
    if path is None:
        give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        give_up(f"needs {name} on the PATH; .ci/run shows how to install it")
    return path


def run(*command, cwd=None, **variables):
    """Run a program that must succeed, with these variables added to the environment."""
    done = subprocess.run(
        [str(part) for part in command],
        cwd=cwd,
        env=os.environ | {"no_proxy": "127.0.0.1,localhost"} | variables,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    assert done.returncode == 0, done.stdout[-6000:] + done.stderr[-6000:]
    return done

"""A number that changes with the code which works out what is kept beside a dataset."""

import zlib
from functools import cache
from pathlib import Path

_PACKAGES = ("analyses", "datasets", "i18n", "resource", "warnings", "wind")


@cache
def code_version() -> int:
    """A checksum of that code, so that nobody has to remember to raise a version."""
    root, checksum = Path(__file__).parent, 0
    for path in sorted(path for package in _PACKAGES for path in (root / package).rglob("*.py")):
        checksum = zlib.crc32(path.read_bytes(), checksum)
    return checksum >> 1

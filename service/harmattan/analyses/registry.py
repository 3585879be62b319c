"""Every kind of analysis. A line here gives it a route, a place in the queue and in the store."""

from typing import Any

from harmattan.analyses.fits import FITS
from harmattan.analyses.kind import Kind

_ALL: list[Kind[Any, Any]] = [
    FITS,
]
KINDS = {kind.name: kind for kind in _ALL}

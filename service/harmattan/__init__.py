"""Wind-resource statistics that hold on rounded records full of calms.

>>> import harmattan
>>> from harmattan.example import example_bytes
>>> result = harmattan.fit(harmattan.read(example_bytes()))  # or a path, pandas or xarray
>>> result.report("fit.html")
"""

from importlib import import_module
from importlib.metadata import version
from typing import TYPE_CHECKING

from harmattan.errors import AmbiguousInputError, HarmattanError, InputError

if TYPE_CHECKING:
    from harmattan.library import (
        assess,
        atlas,
        extremes,
        fit,
        mixtures,
        read,
        read_region,
        sampling_experiment,
    )

__version__ = version("harmattan")
__all__ = [
    "AmbiguousInputError",
    "HarmattanError",
    "InputError",
    "assess",
    "atlas",
    "extremes",
    "fit",
    "mixtures",
    "read",
    "read_region",
    "sampling_experiment",
]


def __getattr__(name: str) -> object:
    # numpy loads on first use, so that the command starts quickly and can set its threads first.
    if name not in __all__:
        raise AttributeError(f"module 'harmattan' has no attribute {name!r}")
    return getattr(import_module("harmattan.library"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]

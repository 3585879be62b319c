"""Every reason, by subject. Each module here lists its `ENTRIES`, and is found by being here."""

from importlib import import_module
from pkgutil import iter_modules

from harmattan.reasons.entry import Why

ENTRIES: list[Why] = [
    entry
    for module in iter_modules(__path__)
    for entry in import_module(f"{__name__}.{module.name}").ENTRIES
]
CATALOGUE = {entry.code: entry for entry in ENTRIES}

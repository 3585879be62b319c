"""A warning is a code with named values. All of its wording is in `catalogue/`."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from harmattan.i18n import translate
from harmattan.quoting import printable
from harmattan.warnings.catalogue import CATALOGUE


@dataclass(frozen=True)
class ResultWarning:
    """Something to know before trusting a figure.

    `code` is stable and `message` is for people. `values` are the figures and names in the
    message, for programs; a result of release 0.1.0 has none.
    """

    code: str
    message: str
    values: dict[str, Any] = field(default_factory=dict, compare=False)


def warn(code: str, **values: object) -> ResultWarning:
    """The warning of this code. A value of None is left out, and so is any sentence on it."""
    known = {name: held for name, value in values.items() if (held := plain(value)) is not None}
    return ResultWarning(code, CATALOGUE[code].message(known), known)


def for_reader(warning: ResultWarning) -> str:
    """As a report words it, in the language that is spoken.

    One that was stored without its values keeps its message, after the gist of it if that is in
    another language.
    """
    entry = CATALOGUE.get(warning.code)
    if entry is None:
        return warning.message
    if warning.values or entry.message({}) == warning.message:
        return entry.for_reader(warning.values) or warning.message
    gist = translate(entry.meaning)
    return warning.message if gist == entry.meaning else f"{gist} ({warning.message})"


def provisional_because(warning: ResultWarning) -> str | None:
    """Why the warning could overturn a verdict, if it could."""
    entry = CATALOGUE.get(warning.code)
    return translate(entry.provisional) if entry and entry.provisional else None


def plain(value: object) -> object:
    """As JSON holds it."""
    if isinstance(value, np.datetime64):
        return str(np.datetime_as_string(value, unit="m", timezone="UTC"))
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, dict):
        return {name: plain(item) for name, item in value.items()}
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return printable(value) if isinstance(value, str) else value

"""Why an error was raised: a code with named values. All of its wording is in `catalogue/`.

raise InputError(because("second_frequency_table", line=40))
"""

from collections.abc import Mapping
from typing import Any

from harmattan.errors import Detail
from harmattan.i18n import _
from harmattan.i18n.language import SOURCE, language
from harmattan.reasons.catalogue import CATALOGUE
from harmattan.warnings import plain

_ALIKE = {
    "error": "internal_error",
    "worker_lost": "internal_error",
    "body_too_large": "limit_exceeded",
    "quota_exceeded": "disk_full",
    "unauthorized": "key_needed",
}
"""Codes whose errors are said as another's are, where they have no reason."""


def because(reason: str, /, **values: object) -> Detail:
    """The English of this reason. A value of None is left out, and so is any sentence on it."""
    known = {name: held for name, value in values.items() if (held := plain(value)) is not None}
    texts = {name: value for name, value in values.items() if isinstance(value, str)}
    return Detail(CATALOGUE[reason].message(known | texts), reason, known)


def for_person(code: str, reason: str | None, values: Mapping[str, Any]) -> str:
    """In the language that is spoken. With no known reason, it is as much as the `code` tells."""
    general = CATALOGUE.get(_ALIKE.get(code, code), CATALOGUE["invalid_input"])
    entry = CATALOGUE.get(reason or "", general)
    message = entry.for_reader(values)
    if "in_file" in values:
        message = _("In {file:quoted}: {message}", file=values["in_file"], message=message)
    if "at_station" in values:
        station = values["at_station"]
        message = _("At the station {station:quoted}: {message}", station=station, message=message)
    return message


def failure_for_person(failure: Mapping[str, Any]) -> str:
    """Of a stored error. With no reason it keeps its English, after any translated gist."""
    reason, english = failure.get("reason"), str(failure["message"])
    message = for_person(failure["code"], reason, failure.get("values", {}))
    if reason in CATALOGUE:
        return message
    return english if language() == SOURCE else f"{message} ({english})"

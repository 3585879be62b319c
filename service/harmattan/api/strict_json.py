"""JSON bodies, read so that nothing in them is guessed at or dropped."""

import json
from collections import Counter
from typing import Any, NoReturn

from harmattan.analyses.complaints import Model, clipped, validate
from harmattan.errors import InputError, LimitError
from harmattan.settings import Settings
from harmattan.store.columns import UNSTORABLE

# Two bytes of brackets take sixty in memory. No sound request comes near this many.
_MOST_CONTAINERS = 100_000


def parse(body: bytes, model: type[Model], settings: Settings) -> Model:
    """The body as `model`, whatever content type it came with."""
    if not body.strip():
        raise InputError("The body is empty. Send a JSON object; /docs has examples.")
    if body.count(b"[") + body.count(b"{") > _MOST_CONTAINERS:
        raise InputError(
            f"The JSON holds more than {_MOST_CONTAINERS:,} lists and objects. Send readings as "
            "flat lists, nested no deeper than HARMATTAN_MAX_JSON_DEPTH."
        )
    values = _load(body, settings)
    _check(values, settings, depth=1)
    return validate(model, values)


def _load(body: bytes, settings: Settings) -> object:
    try:
        return json.loads(body, parse_constant=_refuse_constant, object_pairs_hook=_object)
    except InputError:
        raise
    except json.JSONDecodeError as error:
        raise InputError(
            f"The body is not JSON. Line {error.lineno}, column {error.colno}: "
            f"{error.msg.removesuffix(' at')}. Send one JSON object, with names and text in "
            "double quotes. A wind file goes to /v1/datasets first."
        ) from None
    except UnicodeDecodeError:
        raise InputError("The body is not text. Send JSON in UTF-8.") from None
    except RecursionError:
        raise _too_deep(settings) from None
    except ValueError:
        raise InputError("A number in the body has thousands of digits. Shorten it.") from None


def _refuse_constant(name: str) -> NoReturn:
    raise InputError(f"The body holds {name}, which is not JSON. Write null for a missing value.")


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        [(name, count)] = Counter(name for name, _ in pairs).most_common(1)
        raise InputError(f'The field "{clipped(name)}" is given {count} times. Give it once.')
    return fields


def _check(value: object, settings: Settings, depth: int, field: str = "The body") -> None:
    if not isinstance(value, list | dict):
        if isinstance(value, str):
            _check_text(value, field)
        return
    if depth > settings.max_json_depth:
        raise _too_deep(settings)
    if isinstance(value, dict):
        _check_text("".join(value), "A field's name")
        for name, item in value.items():
            _check(item, settings, depth + 1, name)
        return
    if len(value) > settings.max_readings:
        raise LimitError(
            f"{clipped(field)} holds {len(value):,} values, more than {settings.max_readings:,}.",
            limit="max_readings",
        )
    # Looking at the types first spares a list of a million numbers as many calls.
    if not set(map(type, value)).isdisjoint((str, list, dict)):
        for item in value:
            _check(item, settings, depth + 1, field)


def _check_text(text: str, field: str) -> None:
    if found := UNSTORABLE.search(text):
        raise InputError(
            f"{clipped(field)} holds \\u{ord(found[0]):04x}, which is not a character that text "
            "may hold. Remove it."
        )


def _too_deep(settings: Settings) -> LimitError:
    return LimitError(
        f"The JSON is nested more than {settings.max_json_depth} deep.", limit="max_json_depth"
    )

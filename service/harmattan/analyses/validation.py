"""Pydantic's validation errors in plain words, for the service and the command alike."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from harmattan.errors import Detail, InputError
from harmattan.reasons import because
from harmattan.reasons.catalogue.requests import LABELS

_LISTED = 20
_SPELT_OUT = 3
_READABLE = 20_000
_UNION_MEMBER = re.compile(r"float|int|str|bool|constrained-\w+|.*\[.*|[A-Z].*")
_BOUNDS = ("gt", "ge", "lt", "le", "min_length", "max_length")
_AN_OBJECT = "should be a JSON object, written in {braces}"
_REWORDED = {
    "model_type": _AN_OBJECT,
    "model_attributes_type": _AN_OBJECT,
    "dict_type": _AN_OBJECT,
    "list_type": "should be a list, written in [brackets]",
    "tuple_type": "should be a list, written in [brackets]",
    "float_type": "should be a number",
    "float_parsing": "should be a number",
    "int_type": "should be a whole number",
    "int_parsing": "should be a whole number",
    "bool_parsing": "should be true or false",
    "uuid_parsing": "should be an id as the service gave it (a UUID)",
    "uuid_type": "should be an id as the service gave it (a UUID)",
}

Model = TypeVar("Model", bound=BaseModel)


@dataclass(frozen=True, kw_only=True)
class FieldError:
    """What is wrong with one field. `field` is absent for an error in the request as a whole."""

    field: str | None = None
    message: str


class FieldsError(InputError):
    """One or more fields of a request are not valid."""

    def __init__(self, errors: Sequence[Mapping[str, Any]], known: Collection[str] = ()) -> None:
        # A value that fits no member of a union has an error for each; the first will do.
        errors = list({_field_name(e): e for e in reversed(errors)}.values())[::-1]
        self.field_errors = [_field_error(error, known) for error in errors[:_LISTED]]
        sentences = [error.message for error in self.field_errors[:_SPELT_OUT]]
        if len(errors) > _SPELT_OUT:
            sentences.append(f"Faults besides these: {len(errors) - _SPELT_OUT:,}.")
        super().__init__(_reason(errors[0]).reworded(" ".join(sentences)))


def validate(model: type[Model], values: object) -> Model:
    try:
        return model.model_validate(values)
    except ValidationError as error:
        if error.error_count() > _READABLE:
            raise InputError(
                f"{error.error_count():,} values in the request are not valid. "
                "Send a few of them to see why."
            ) from None
        raise FieldsError(error.errors(include_url=False), model.model_fields) from None


def unknown_name(name: str, known: Collection[str], noun: str) -> str:
    opening = f'"{clipped(name)}" is not a {noun} here.'
    if close := get_close_matches(name[:100], known, n=1):
        return f'{opening} Did you mean "{close[0]}"?'
    return f"{opening} Use one of: {', '.join(known)}." if known else f"{opening} Leave it out."


def clipped(text: str, length: int = 60) -> str:
    """A user's text, made short and printable enough to quote."""
    short = text if len(text) <= length else text[:length] + "…"
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in short)


def _field_error(error: Mapping[str, Any], known: Collection[str]) -> FieldError:
    field = _field_name(error)
    subject = field or "The request"
    if error["type"] == "extra_forbidden":
        message = unknown_name(subject, known if len(error["loc"]) == 1 else (), "field")
    elif error["type"] == "missing":
        message = f"{subject} is missing. Add it."
    elif error["type"] == "value_error":
        reason = clipped(error["msg"].removeprefix("Value error, "), 1000)
        message = f"{field}: {reason}" if field and not reason.startswith(field) else reason
    else:
        message = f"{subject} {_rule(error)}{_instead(error['input'])}."
    return FieldError(field=field or None, message=message)


def _reason(error: Mapping[str, Any]) -> Detail:
    """A validator's own, or else the rule that was broken, under the name that the page uses."""
    context, steps = error.get("ctx", {}), error["loc"]
    own = next(iter(getattr(context.get("error"), "args", ())), None)
    if isinstance(own, Detail):
        return own
    label = next((step for step in reversed(steps) if step in LABELS), "other")
    is_point = label == "power_curve" and isinstance(steps[-1], int)
    bounds = (context[name] for name in _BOUNDS if isinstance(context.get(name), int | float))
    return because(
        "invalid_field",
        case=error["type"],
        field=_field_name(error) or None,
        label=label,
        point=steps[-1] + 1 if is_point else None,
        bound=next(bounds, None),
    )


def _field_name(error: Mapping[str, Any]) -> str:
    location = error["loc"]
    if error["type"] != "extra_forbidden":
        location = [step for step in location if not _UNION_MEMBER.fullmatch(str(step))]
    steps = (f"[{step}]" if isinstance(step, int) else f".{clipped(step)}" for step in location)
    return "".join(steps).removeprefix(".")


def _rule(error: Mapping[str, Any]) -> str:
    if error["type"] == "string_pattern_mismatch" and not error["input"].isprintable():
        return "should hold no line break or other control character"
    message = clipped(error["msg"], 1000).replace(" after validation", "")
    _, should, rest = message.partition("should ")
    return _REWORDED.get(error["type"]) or (should + rest if should else f"is not valid: {message}")


def _instead(value: object) -> str:
    if isinstance(value, str):
        return f', not "{clipped(value)}"'
    if value is None or isinstance(value, bool):
        return f", not {'null' if value is None else str(value).lower()}"
    return f", not {clipped(str(value))}" if isinstance(value, int | float) else ""

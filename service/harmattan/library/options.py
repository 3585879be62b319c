"""A function's options in its docstring, from the model that checks them, so that the two agree."""

import inspect
import textwrap
from collections.abc import Callable, Collection, Iterator
from typing import Any, Literal, TypeVar, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

Function = TypeVar("Function", bound=Callable[..., Any])

_OF_THE_SERVER = ("dataset_id", "reference_id")
_UNITS = {"m": "m", "s": "s", "deg": "degrees", "pct": "%", "kw": "kW", "speed": "m/s", "c": "°C"}
_LONGEST_DEFAULT = 40


def with_options(model: type[BaseModel], *hidden: str) -> Callable[[Function], Function]:
    """Lists the fields of `model`, bar those `hidden`, between the prose and the example."""

    def documented(function: Function) -> Function:
        prose, prompt, example = inspect.cleandoc(function.__doc__ or "").partition(">>> ")
        options = "\n".join(_entries(model, (*_OF_THE_SERVER, *hidden), ""))
        function.__doc__ = (
            f"{prose.rstrip()}\n\nOptions\n-------\n{options}\n\n"
            f"Examples\n--------\n>>> import harmattan\n{prompt}{example}\n"
        )
        return function

    return documented


def _entries(model: type[BaseModel], hidden: Collection[str], indent: str) -> Iterator[str]:
    for name, field in model.model_fields.items():
        if name in hidden:
            continue
        facts = ", ".join(_facts(name, field))
        head, deeper = f"{indent}{name} : {facts}".removesuffix(" : "), indent + "    "
        yield from textwrap.wrap(head, 96, subsequent_indent=deeper + "    ")
        words = " ".join((field.description or "").split())
        yield from textwrap.wrap(words, 96, initial_indent=deeper, subsequent_indent=deeper)
        for part in filter(_is_model, _parts(field.annotation)):
            yield from _entries(part, hidden, deeper)


def _facts(name: str, field: FieldInfo) -> Iterator[str]:
    parts = list(_parts(field.annotation))
    kinds = [get_origin(part) for part in parts]
    if dict in kinds:
        yield "dict"
    elif any(map(_is_model, parts)):
        yield "list of dicts" if list in kinds else "dict"
    elif list in kinds:
        yield "list"
    choices = [one for part in parts if get_origin(part) is Literal for one in get_args(part)]
    # The ids of methods are examples and no enum, so that clients outlive a new one.
    for part in (field, *parts) if str in parts else ():
        choices += (isinstance(part, FieldInfo) and part.examples) or []
    if (names := [one for one in choices if isinstance(one, str)]) and float not in parts:
        yield " | ".join(map(repr, names))
    if unit := _UNITS.get(name.rpartition("_")[2]):
        yield f"in {unit}"
    if field.is_required():
        yield "required"
    elif field.default not in (None, []) and len(repr(field.default)) <= _LONGEST_DEFAULT:
        yield f"default {field.default!r}"


def _is_model(part: object) -> bool:
    return inspect.isclass(part) and issubclass(part, BaseModel)


def _parts(annotation: object) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)

"""A long list of objects, parsed a batch at a time: whole, it would take ten times its text."""

import re
from collections.abc import Callable
from itertools import islice
from typing import Any

import orjson

BATCH_LENGTH = 2 * 1024**2
_LIST_OF_OBJECTS = re.compile(r"\[(?=\s*\{)")
_BETWEEN_OBJECTS = re.compile(r"\}\s*,\s*(?=\{)")
_TRIES = 5


def as_one_list(text: str) -> str:
    """Long JSON Lines as a list of objects. Any other text is returned as it is."""
    if len(text) <= BATCH_LENGTH or not re.match(
        r"\s*\{[^\n]*\}[ \t]*\n\s*\{", text[:BATCH_LENGTH]
    ):
        return text
    lines = text.strip().replace("}\n{", "},\n{")
    return f"[{lines}]" if lines.count("\n") == lines.count("},\n{") else text


def take_batches(text: str, take: Callable[[list[Any]], None]) -> tuple[int, int] | None:
    """Gives the first long list to `take`, but for its last batch. The span that was taken."""
    for opening in islice(_LIST_OF_OBJECTS.finditer(text, 0, BATCH_LENGTH), _TRIES):
        end = opening.end()
        while batch := _batch(text, end):
            items, end = batch
            take(items)
        if end > opening.end():
            return opening.end(), end
    return None


def _batch(text: str, start: int) -> tuple[list[Any], int] | None:
    """A cut within a string or an inner list leaves text that does not parse."""
    for cut in islice(_BETWEEN_OBJECTS.finditer(text, start + BATCH_LENGTH), _TRIES):
        try:
            return orjson.loads(f"[{text[start : cut.start() + 1]}]"), cut.end()
        except orjson.JSONDecodeError:
            continue
    return None

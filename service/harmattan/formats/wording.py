"""A file's own text, made fit for comparing, and the errors that quote it."""

import unicodedata
from collections.abc import Sequence

from harmattan.errors import AmbiguousInputError, InputError
from harmattan.quoting import listed, printable, quoted

_MAX_CHOICES = 500
_MAX_SHOWN = 8


class NoWindError(InputError):
    """Nothing in the file is known to be wind. In an archive, such a file is passed over."""


class NoReadingsError(InputError):
    """The wind's column holds no valid speed."""


class UnnamedWindError(NoWindError, AmbiguousInputError):
    """No column is named as a speed, though one may be."""


def folded(text: str) -> str:
    """Lower case without accents or outer spaces."""
    if not text.isascii():
        parts = unicodedata.normalize("NFKD", text.replace("º", "°"))
        text = "".join(part for part in parts if not unicodedata.combining(part))
    return text.casefold().strip()


def choice_needed(
    cause: str,
    option: str,
    choices: Sequence[str],
    kind: type[AmbiguousInputError] = AmbiguousInputError,
    samples: dict[str, list[str]] | None = None,
) -> AmbiguousInputError:
    message = cause + f" Pass {option} as one of: {listed(choices)}." if choices else cause
    shown = [f"{quoted(name)} has {' | '.join(cells)}" for name, cells in (samples or {}).items()]
    message += f" {'; '.join(shown)}." if 0 < len(shown) <= _MAX_SHOWN else ""
    error = kind(message, option=option, choices=[printable(c) for c in choices[:_MAX_CHOICES]])
    error.samples = samples or {}
    return error

"""The errors a caller can act on. Each message names the cause and the fix."""

from collections.abc import Sequence


class HarmattanError(Exception):
    """Base of every error whose message is written for the user."""

    code = "error"


class InputError(HarmattanError, ValueError):
    """The file or the request cannot be used as it is."""

    code = "invalid_input"


class AmbiguousInputError(InputError):
    """The input can be read in several ways; setting `option` to one of `choices` settles it."""

    code = "ambiguous_input"

    def __init__(self, message: str, *, option: str, choices: Sequence[str]) -> None:
        super().__init__(message)
        self.option = option
        self.choices = list(choices)


class LimitError(HarmattanError):
    """The input is past one of the configured limits."""

    code = "limit_exceeded"

    def __init__(self, message: str, *, limit: str) -> None:
        super().__init__(f"{message} The limit is the setting HARMATTAN_{limit.upper()}.")
        self.limit = limit


class NotFoundError(HarmattanError):
    """Nothing is stored under this id."""

    code = "not_found"


class ConflictError(HarmattanError):
    """The request is sound, but what is stored does not allow it now."""

    code = "conflict"


class TooLargeError(LimitError):
    """The body of the request is past its limit."""

    code = "body_too_large"


class TooManyError(LimitError):
    """The caller is past a limit that time will lift."""

    code = "too_many"

"""The errors a caller can act on. Each message names the cause and the fix."""

from collections.abc import Mapping, Sequence
from typing import Any, Self

from harmattan.quoting import printable, quoted


class Detail(str):
    """An error's English, with the `reason` and `values` that `reasons.because` made it from."""

    reason: str | None
    values: dict[str, Any]

    def __new__(
        cls, text: str, reason: str | None = None, values: Mapping[str, Any] | None = None
    ) -> Self:
        detail = super().__new__(cls, text)
        detail.reason, detail.values = reason, dict(values or {})
        return detail

    def reworded(self, text: str, **values: object) -> "Detail":
        """The same reason in other English, which a person's message does not follow."""
        known = {name: value for name, value in values.items() if value is not None}
        return Detail(text, self.reason, known | self.values)

    def __add__(self, more: str) -> "Detail":
        return self.reworded(f"{self}{more}")


class HarmattanError(Exception):
    """Base of every error whose message is written for the user."""

    code = "error"

    @property
    def detail(self) -> Detail:
        is_detail = self.args and isinstance(self.args[0], Detail)
        return self.args[0] if is_detail else Detail(str(self))

    def place_in(self, file: str) -> None:
        """Say which of several files is at fault. A person is told the innermost."""
        self.args = (self.detail.reworded(f"In {quoted(file)}: {self}", in_file=printable(file)),)

    def as_failure(self) -> dict[str, Any]:
        """As it is stored for a job or a site that failed."""
        reason, values = self.detail.reason, self.detail.values
        return {"code": self.code, "message": str(self), "reason": reason, "values": values}

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle would call `__init__`, without the keywords that some subclasses need."""
        return _unpickled, (type(self), self.args), vars(self)


def _unpickled(kind: type[HarmattanError], args: tuple[Any, ...]) -> HarmattanError:
    return kind.__new__(kind, *args)


class InputError(HarmattanError, ValueError):
    """The file or the request cannot be used as it is."""

    code = "invalid_input"


class AmbiguousInputError(InputError):
    """The input can be read in several ways; setting `option` to one of `choices` settles it."""

    code = "ambiguous_input"

    def __init__(self, message: str, *, option: str, choices: Sequence[str]) -> None:
        super().__init__(message)
        self.samples: dict[str, list[str]] = {}
        self.option = option
        self.choices = list(choices)


class LimitError(HarmattanError):
    """The input is past one of the configured limits."""

    code = "limit_exceeded"

    def __init__(self, message: str, *, limit: str) -> None:
        super().__init__(message + f" The limit is the setting HARMATTAN_{limit.upper()}.")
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

    def __init__(self, message: str, *, limit: str, retry_after_s: int = 5) -> None:
        super().__init__(message, limit=limit)
        self.retry_after_s = retry_after_s


class UnauthorizedError(HarmattanError):
    """The caller has no valid key."""

    code = "unauthorized"


class ForbiddenError(HarmattanError):
    """The caller's key, host or origin may not do this."""

    code = "forbidden"


class UnavailableError(HarmattanError):
    """The database is away or the service is too busy, and the same request may work later."""

    code = "unavailable"
    retry_after_s = 5


class DiskFullError(HarmattanError):
    """There is no room to store this."""

    code = "disk_full"


class QuotaError(DiskFullError, LimitError):
    """The workspace has no room to store this."""

    code = "quota_exceeded"


class ProviderError(HarmattanError):
    """A provider of references failed or refused."""

    code = "provider_error"


class InternalError(HarmattanError):
    """A fault of the service. Its cause is in the log and not in the message."""

    code = "internal_error"

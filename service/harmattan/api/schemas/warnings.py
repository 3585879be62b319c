"""The catalogue of warnings, as a caller sees it."""

from typing import Self

from harmattan.analyses.schema import ResultModel
from harmattan.warnings.entry import Entry


class WarningInfo(ResultModel):
    """One kind of warning."""

    code: str
    description: str
    values: list[str]
    """The names in its `values`. A warning has those that apply to it."""
    provisional: bool
    """Whether it makes a report's verdict provisional."""

    @classmethod
    def of(cls, entry: Entry) -> Self:
        return cls(
            code=entry.code,
            description=entry.meaning,
            values=entry.value_names,
            provisional=entry.provisional is not None,
        )


class ErrorInfo(ResultModel):
    """One reason for an error."""

    reason: str
    description: str
    """One form of its message, with the names of values in braces."""
    values: list[str]
    """The names in its `values`. Any error may also have `in_file` and `at_station`."""

    @classmethod
    def of(cls, entry: Entry) -> Self:
        return cls(reason=entry.code, description=entry.meaning, values=entry.value_names)

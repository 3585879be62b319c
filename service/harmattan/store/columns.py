"""Column types, and what PostgreSQL asks of text."""

import re
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import ColumnElement, DateTime, Dialect, Text, TypeDecorator, cast
from sqlalchemy.types import UserDefinedType

UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
"""PostgreSQL's text cannot hold NUL, and UTF-8 cannot hold half a surrogate pair."""


class JsonText(UserDefinedType[str]):
    """JSON that Python handles as text, so that a large document is never parsed on its way.

    The column is `json` because `jsonb` would reorder keys and respell numbers.
    """

    cache_ok = True

    def get_col_spec(self, **_: Any) -> str:
        return "JSON"

    def column_expression(self, colexpr: ColumnElement[str]) -> ColumnElement[str]:
        return cast(colexpr, Text)


class Instant(TypeDecorator[datetime]):
    """A time that comes back in UTC, whatever the time zone of the database."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC)


class FreeText(TypeDecorator[str]):
    """Text from a user's file, in which what cannot be stored becomes U+FFFD."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: str | None, dialect: Dialect) -> str | None:
        return value and UNSTORABLE.sub("\ufffd", value)

"""Lists, newest first, in pages that cost the same however deep they lie."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Any, Generic, TypeVar
from uuid import UUID

from sqlalchemy import Row, Select, Table, tuple_

from harmattan.store.workspace import Workspace

CURSOR_PATTERN = r"^[0-9]{1,17}-[0-9a-f]{32}$"

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)

Item = TypeVar("Item")


@dataclass(frozen=True)
class Page(Generic[Item]):
    """`cursor` leads to the next page, and is None on the last."""

    items: list[Item]
    cursor: str | None


def read_page(
    workspace: Workspace, table: Table, query: Select[Any], limit: int, cursor: str | None
) -> Page[Row[Any]]:
    """The workspace's rows after `cursor`. Rows added or deleted meanwhile shift nothing."""
    created_at, row_id = table.c.created_at, table.c.id
    query = query.where(workspace.owns(table)).order_by(created_at.desc(), row_id.desc())
    if cursor is not None:
        microseconds, last_id = cursor.split("-")
        last = (_EPOCH + int(microseconds) * _MICROSECOND, UUID(last_id))
        query = query.where(tuple_(created_at, row_id) < last)
    rows = workspace.rows(query.limit(limit + 1))
    if len(rows) <= limit:
        return Page(rows, None)
    end = rows[limit - 1]
    return Page(rows[:limit], f"{(end.created_at - _EPOCH) // _MICROSECOND}-{end.id.hex}")

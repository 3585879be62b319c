"""Make a retried request store one row.

The key is a column of the row that it made, under a unique index. So the two are committed
together, and the key lasts as long as the row.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar
from uuid import UUID

from sqlalchemy import Table, select
from sqlalchemy.exc import IntegrityError

from harmattan.errors import InputError
from harmattan.store.workspace import Workspace

Stored = TypeVar("Stored")


@dataclass(frozen=True)
class Idempotency:
    """The caller's key, and a hash of the request that it came with."""

    key: str
    fingerprint: bytes


def key_columns(idempotency: Idempotency | None) -> dict[str, Any]:
    if idempotency is None:
        return {}
    return {"idempotency_key": idempotency.key, "fingerprint": idempotency.fingerprint}


def once(
    workspace: Workspace,
    table: Table,
    idempotency: Idempotency | None,
    create: Callable[[], Stored],
    read: Callable[[Workspace, UUID], Stored],
) -> Stored:
    """`create` a row, or `read` the one that this key has already made."""
    if (earlier := _earlier(workspace, table, idempotency)) is None:
        try:
            return create()
        except IntegrityError:
            if (earlier := _earlier(workspace, table, idempotency)) is None:
                raise
    return read(workspace, earlier)


def _earlier(workspace: Workspace, table: Table, idempotency: Idempotency | None) -> UUID | None:
    if idempotency is None:
        return None
    rows = workspace.rows(
        select(table.c.id, table.c.fingerprint).where(
            workspace.owns(table), table.c.idempotency_key == idempotency.key
        )
    )
    if rows and rows[0].fingerprint != idempotency.fingerprint:
        raise InputError(
            "This Idempotency-Key was first sent with a different request. "
            "Repeat that request exactly, or use a new key."
        )
    return rows[0].id if rows else None

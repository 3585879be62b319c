"""Every write and deletion of users' data passes through here, for the disk and the quota."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from sqlalchemy import ColumnElement, Connection, Table
from sqlalchemy.exc import DBAPIError

from harmattan.errors import QuotaError
from harmattan.reasons import because
from harmattan.store import disk, usage
from harmattan.store.database import single_statement, transaction
from harmattan.store.workspace import Workspace


@contextmanager
def writing(
    workspace: Workspace, size: int, *, one_statement: bool = False
) -> Iterator[Connection]:
    """A transaction that adds about `size` bytes. If they do not fit, nothing is stored.

    With `one_statement` and nothing to guard, the round trips of a transaction are spared.
    """
    found = disk.find(workspace.engine, workspace.allowance)
    tight = found if found and found.is_tight(size) else None
    quota = workspace.allowance.quota_bytes
    unguarded = one_statement and not tight and quota is None
    with (single_statement if unguarded else transaction)(workspace.engine) as connection:
        if tight:
            tight.claim(connection, size)
        check_quota(connection, workspace, size)
        yield connection
        if tight:
            tight.check_floor()


def check_quota(connection: Connection, workspace: Workspace, size: int) -> None:
    """Other writers of a workspace that has one then wait until the transaction ends."""
    if (quota := workspace.allowance.quota_bytes) is None:
        return
    workspace.lock(connection)
    if (used := usage.of_workspace(connection, workspace.name)) + size > quota:
        raise QuotaError(
            because("workspace_full", size_bytes=size, used_bytes=used, quota_bytes=quota),
            limit=workspace.allowance.quota_setting,
        )


class Deletion:
    """Deletes rows in one transaction, and counts their bytes if the disk is tight."""

    def __init__(self, connection: Connection, *, counts: bool) -> None:
        self.connection, self._counts = connection, counts
        self.size = 0

    def delete(self, table: Table, which: ColumnElement[bool]) -> int:
        """Gives the number of rows."""
        size = usage.of_rows(self.connection, table, which) if self._counts else 0
        if rows := self.connection.execute(table.delete().where(which)).rowcount:
            self.size += size
        return rows

    @contextmanager
    def counting(self, table: Table, which: ColumnElement[bool]) -> Iterator[None]:
        """For rows that stay, and lose some of their blobs."""
        before = usage.of_rows(self.connection, table, which) if self._counts else 0
        yield
        self.size += max(before and before - usage.of_rows(self.connection, table, which), 0)


@contextmanager
def deleting(workspace: Workspace) -> Iterator[Deletion]:
    found = disk.find(workspace.engine, workspace.allowance)
    with transaction(workspace.engine) as connection:
        deletion = Deletion(connection, counts=found is not None and found.is_tight())
        yield deletion
    if found and deletion.size:
        # The rows are gone whatever becomes of this, and autovacuum would see to their room.
        with suppress(DBAPIError):
            found.release(workspace.engine, deletion.size)

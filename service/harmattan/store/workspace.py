"""The part of the store that one caller may see."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any
from uuid import UUID

from sqlalchemy import (
    ColumnElement,
    Connection,
    Engine,
    Executable,
    Row,
    Table,
    bindparam,
    func,
    select,
)

from harmattan.store.allowance import Allowance
from harmattan.store.database import single_statement

DEFAULT_WORKSPACE = "default"


@dataclass(frozen=True)
class Workspace:
    """Every query on users' data takes one of these, and filters by `owns`."""

    engine: Engine
    name: str = DEFAULT_WORKSPACE
    make_room: Callable[[int], None] = lambda _readings: None
    """Told how many readings are about to be unpacked. It may wait, or raise."""
    allowance: Allowance = field(default_factory=Allowance)

    def owns(self, table: Table, row_id: UUID | None = None) -> ColumnElement[bool]:
        """The condition for this workspace's rows of `table`, or for one of them."""
        mine = table.c.workspace == self.name
        return mine if row_id is None else mine & (table.c.id == row_id)

    def lock(self, connection: Connection) -> None:
        """Others who ask for this workspace's lock wait until the transaction ends."""
        connection.execute(select(func.pg_advisory_xact_lock(func.hashtext(self.name))))

    def rows(self, statement: Executable, **values: object) -> list[Row[Any]]:
        """Run one statement in a transaction of its own. `values` are for its `bindparam`s."""
        with single_statement(self.engine) as connection:
            return list(connection.execute(statement, values))

    def row(self, table: Table, row_id: UUID, *columns: Any) -> Row[Any] | None:
        """These columns of one of this workspace's rows."""
        found = self.rows(_of_one_row(table, columns), workspace=self.name, row_id=row_id)
        return found[0] if found else None


def is_owned(table: Table) -> ColumnElement[bool]:
    """As `Workspace.owns` one row, for a statement that is built once and then given `workspace`
    and `row_id`. Building one takes as long as running it."""
    return (table.c.workspace == bindparam("workspace")) & (table.c.id == bindparam("row_id"))


@lru_cache(maxsize=64)
def _of_one_row(table: Table, columns: tuple[Any, ...]) -> Executable:
    return select(*columns).where(is_owned(table))

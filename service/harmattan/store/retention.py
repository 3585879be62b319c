"""Remove old analyses. Datasets and regions stay: they cannot be worked out again."""

from datetime import timedelta

from sqlalchemy import ColumnElement, Engine, func, select

from harmattan.store import room
from harmattan.store.allowance import Allowance
from harmattan.store.analyses import READING
from harmattan.store.database import single_statement
from harmattan.store.tables import analyses
from harmattan.store.workspace import Workspace

_BATCH = 1000


def count_old(engine: Engine, days: float, workspace: str | None = None) -> int:
    with single_statement(engine) as connection:
        return connection.execute(select(func.count()).where(_old(days, workspace))).scalar_one()


def remove_old(
    engine: Engine, allowance: Allowance, days: float, workspace: str | None = None
) -> int:
    """Delete the analyses that ended over `days` ago, in short transactions. Gives how many."""
    batch = select(analyses.c.id).where(_old(days, workspace)).limit(_BATCH)
    total = 0
    while True:
        with room.deleting(Workspace(engine, allowance=allowance)) as deletion:
            ids = deletion.connection.scalars(batch.with_for_update(skip_locked=True)).all()
            total += deletion.delete(analyses, analyses.c.id.in_(ids))
        if len(ids) < _BATCH:
            return total


def _old(days: float, workspace: str | None) -> ColumnElement[bool]:
    old = func.now() - analyses.c.finished_at > timedelta(days=days)
    old &= analyses.c.kind != READING
    return old if workspace is None else old & (analyses.c.workspace == workspace)

"""The queue: procrastinate's jobs, tied to the analyses that they work on.

An analysis holds the id of the one job that may work on it, and every write names that id.
So a worker that was given up for dead, or whose analysis was cancelled, can change nothing.

Work that computes shares one lane. Each provider of references has a lane of its own, so that
nothing else stands behind a provider that is slow.
"""

import json
from collections.abc import Collection
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cache
from typing import TYPE_CHECKING
from uuid import UUID

from pydantic_core import to_jsonable_python
from sqlalchemy import (
    ColumnElement,
    Connection,
    Engine,
    Enum,
    column,
    exists,
    func,
    literal,
    select,
    table,
)
from sqlalchemy.dialects.postgresql import insert

from harmattan import __version__
from harmattan.errors import HarmattanError
from harmattan.reasons import because
from harmattan.store import room
from harmattan.store.analyses import UNFINISHED, Status, place_result
from harmattan.store.database import single_statement, transaction
from harmattan.store.tables import analyses, queue_rounds
from harmattan.store.workspace import Workspace

if TYPE_CHECKING:
    import procrastinate

TASK = "analyse"  # Queued jobs hold this name, so it can never change.
COMPUTING = "default"  # Likewise.

_LONGEST_MESSAGE = 10_000
_workers = table("procrastinate_workers", column("id"), column("last_heartbeat"))
_is_unfinished = analyses.c.status.in_(UNFINISHED)
_STATUS = Enum("todo", "doing", name="procrastinate_job_status")
jobs = table(
    "procrastinate_jobs",
    column("id"),
    column("status", _STATUS),
    column("worker_id"),
    column("priority"),
    column("queue_name"),
)


@dataclass(frozen=True)
class Job:
    id: int
    analysis_id: UUID


def enqueue(
    connection: Connection, analysis_id: UUID, *, first: bool = False, at: datetime | None = None
) -> None:
    """Give the analysis a new job in its workspace's turn, as part of the caller's transaction."""
    this = analyses.c.id == analysis_id
    workspace, kind = connection.execute(select(*analyses.c["workspace", "kind"]).where(this)).one()
    lane = COMPUTING
    if kind == "reference":
        lane = json.loads(connection.scalars(select(analyses.c.request).where(this)).one())[
            "provider"
        ]
    task = _deferring_app().configure_task(
        TASK,
        queue=lane,
        priority=1 if first else _next_priority(connection, workspace, lane),
        schedule_at=at,
        connection=connection.connection.driver_connection,
    )
    job_id = task.defer(analysis_id=str(analysis_id))
    connection.execute(analyses.update().where(this).values(job_id=job_id))


def count_unfinished(connection: Connection, workspace: Workspace) -> int:
    """The workspace's jobs. No other caller can add one until this transaction ends."""
    workspace.lock(connection)
    query = select(func.count()).where(workspace.owns(analyses), _is_unfinished)
    return connection.execute(query).scalar_one()


def beat(engine: Engine, worker_id: int) -> None:
    with single_statement(engine) as connection:
        update = _workers.update().where(_workers.c.id == worker_id)
        connection.execute(update.values(last_heartbeat=func.now()))


def release(engine: Engine, worker_id: int, lane: str) -> None:
    """Forget what the worker took from the lane. If that is unfinished, `recover` will find it."""
    its_own = (jobs.c.worker_id == worker_id) & (jobs.c.queue_name == lane)
    with single_statement(engine) as connection:
        connection.execute(jobs.delete().where(its_own, jobs.c.status == "doing"))


def count_workers(connection: Connection, silence: timedelta) -> int:
    return connection.execute(select(func.count()).where(_heard_within(silence))).scalar_one()


def start(engine: Engine, job: Job) -> bool:
    """False if the analysis no longer wants this job."""
    update = analyses.update().where(_held_by(job)).returning(analyses.c.workspace)
    attempts = analyses.c.attempts + 1
    update = update.values(
        status=Status.RUNNING, attempts=attempts, started_at=func.now(), waiting_for=None
    )
    with transaction(engine) as connection:
        if (workspace := connection.scalar(update)) is not None:
            _note_start(connection, workspace, job.id)
    return workspace is not None


def workspace_of(engine: Engine, job: Job) -> str | None:
    """None if the analysis no longer wants this job."""
    with engine.connect() as connection:
        name: str | None = connection.scalar(select(analyses.c.workspace).where(_held_by(job)))
    return name


def is_wanted(engine: Engine, job: Job) -> bool:
    """False once the analysis is cancelled, deleted or given to another job."""
    query = exists().where(_belongs_to(job), analyses.c.status != Status.DISMISSED)
    with engine.connect() as connection:
        return connection.execute(select(query)).scalar_one()


def report_progress(engine: Engine, job: Job, share: float) -> None:
    _write(engine, job, progress=share)


def succeed(workspace: Workspace, job: Job, result: str) -> None:
    with room.writing(workspace, len(result)) as connection:
        succeed_in(connection, job, result)


def succeed_in(connection: Connection, job: Job, result: str) -> bool:
    """As part of the caller's transaction. False if the analysis no longer wants this job."""
    ending = {"progress": 1.0, "version": __version__, "finished_at": func.now()}
    if is_held := holds(connection, job):
        result = place_result(connection, job.analysis_id, result)
        update = analyses.update().where(_held_by(job)).values(ending)
        connection.execute(update, {"status": Status.SUCCESSFUL, "result": result})
    return is_held


def holds(connection: Connection, job: Job) -> bool:
    """If so, it does until the transaction ends."""
    return _lock(connection, job) is not None


def fail(engine: Engine, job: Job, code: str, message: str) -> None:
    _write(engine, job, **_failure(code, message))


def hand_back(engine: Engine, job: Job) -> None:
    """Queue the analysis again without counting the attempt, which it did not spoil."""
    with transaction(engine) as connection:
        if _lock(connection, job) is not None:
            _requeue(connection, job, attempts=analyses.c.attempts - 1)


def postpone(engine: Engine, job: Job, reason: str, seconds: float) -> None:
    """The same for later, with its progress kept. With no wait, it lets other workspaces by."""
    with transaction(engine) as connection:
        if (attempts := _lock(connection, job)) is None:
            return
        now = connection.scalars(select(func.now())).one()
        until = now.astimezone(UTC) + timedelta(seconds=seconds)
        wait = {"reason": reason, "until": f"{until:%Y-%m-%dT%H:%M:%S}Z"}
        update = analyses.update().where(_held_by(job))
        connection.execute(
            update.values(status=Status.ACCEPTED, attempts=attempts - 1, waiting_for=wait)
        )
        enqueue(connection, job.analysis_id, first=seconds > 0, at=until)


def retry(engine: Engine, job: Job, max_attempts: int, cause: str = "lost its worker") -> None:
    """Queue the analysis again after its job died, or fail it if that keeps happening."""
    with transaction(engine) as connection:
        attempts = _lock(connection, job)
        if attempts is None:
            return
        if attempts < max_attempts:
            _requeue(connection, job)
            return
        message = because("worker_lost", attempts=attempts, cause=cause)
        failure = _failure("worker_lost", message)
        connection.execute(analyses.update().where(_held_by(job)).values(failure))


def recover(
    engine: Engine, *, silence: timedelta, max_attempts: int, own: Collection[Job] = ()
) -> list[Job]:
    """Retry every unfinished analysis whose job is neither waiting nor with a live worker.

    The caller's `own` jobs are alive, however late its heartbeat is.
    """
    has_worker = exists().where(_workers.c.id == jobs.c.worker_id, _heard_within(silence))
    tended = has_worker | jobs.c.id.in_([job.id for job in own])
    waiting, taken = jobs.c.status == "todo", jobs.c.status == "doing"
    alive = exists().where(jobs.c.id == analyses.c.job_id, waiting | (taken & tended))
    query = select(analyses.c.job_id, analyses.c.id).where(_is_unfinished, ~alive)
    with single_statement(engine) as connection:
        # A row that a lost worker still has locked must not hold up the rescue of the others.
        rows = connection.execute(query.with_for_update(skip_locked=True, key_share=True))
        stalled = [Job(*row) for row in rows]
    for job in stalled:
        retry(engine, job, max_attempts)
    with single_statement(engine) as connection:
        connection.execute(jobs.delete().where(taken, ~tended))
    return stalled


@cache
def _deferring_app() -> "procrastinate.App":
    """Never opened: it only writes jobs through the connections that it is handed."""
    import procrastinate

    return procrastinate.App(connector=procrastinate.SyncPsycopgConnector())


def _heard_within(silence: timedelta) -> ColumnElement[bool]:
    return _workers.c.last_heartbeat > func.now() - silence


def _belongs_to(job: Job) -> ColumnElement[bool]:
    return (analyses.c.id == job.analysis_id) & (analyses.c.job_id == job.id)


def _held_by(job: Job) -> ColumnElement[bool]:
    return _belongs_to(job) & _is_unfinished


def _write(engine: Engine, job: Job, **values: object) -> None:
    with single_statement(engine) as connection:
        connection.execute(analyses.update().where(_held_by(job)).values(values))


def _lock(connection: Connection, job: Job) -> int | None:
    """The attempts so far, or None if the job no longer holds the analysis."""
    query = select(analyses.c.attempts).where(_held_by(job)).with_for_update()
    attempts: int | None = connection.scalar(query)
    return attempts


def _requeue(connection: Connection, job: Job, **values: object) -> None:
    waiting = {"status": Status.ACCEPTED, "progress": 0.0, "started_at": None}
    connection.execute(analyses.update().where(_held_by(job)).values(waiting | values))
    # It has waited its turn once already.
    enqueue(connection, job.analysis_id, first=True)


def _failure(code: str, message: str) -> dict[str, object]:
    error = to_jsonable_python(HarmattanError(message).as_failure())
    error |= {"code": code, "message": message[:_LONGEST_MESSAGE]}
    return {"status": Status.FAILED, "error": error, "finished_at": func.now()}


def _next_priority(connection: Connection, workspace: str, lane: str) -> int:
    """Workspaces take turns: jobs run in rounds, and a workspace has one job in each.

    A new job joins the round that is being served, unless its workspace has had that one.
    procrastinate sees the round as a negative priority. In a provider's lane, where jobs come back
    many times, the workspace with fewest jobs there goes first.
    """
    its_own = (
        (jobs.c.id == analyses.c.job_id)
        & (jobs.c.queue_name == lane)
        & (analyses.c.workspace == workspace)
        & _is_unfinished
    )
    if lane != COMPUTING:
        return -connection.scalars(select(func.count()).where(its_own)).one()
    being_served = select(func.max(queue_rounds.c.last_round))
    had = select(queue_rounds.c.last_round).where(queue_rounds.c.workspace == workspace)
    awaited = select(func.max(-jobs.c.priority)).where(its_own)
    first_free = func.greatest(had.scalar_subquery(), awaited.scalar_subquery()) + 1
    its_round = func.greatest(0, being_served.scalar_subquery(), first_free)
    return -int(connection.execute(select(its_round)).scalar_one())


def _note_start(connection: Connection, workspace: str, job_id: int) -> None:
    this = (jobs.c.id == job_id) & (jobs.c.queue_name == COMPUTING)
    its_round = select(literal(workspace), func.greatest(0, -jobs.c.priority)).where(this)
    new = insert(queue_rounds).from_select(["workspace", "last_round"], its_round)
    latest = func.greatest(queue_rounds.c.last_round, new.excluded.last_round)
    connection.execute(
        new.on_conflict_do_update(index_elements=["workspace"], set_={"last_round": latest})
    )

"""The process in which a worker's analyses run.

It answers each job with the status that it ended in, `postponed`, or `accepted` if the database
went away. Being a process of its own, it cannot hold up the worker's heartbeat.
"""

import logging
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from psycopg.errors import DiskFull
from sqlalchemy import Engine
from sqlalchemy.exc import DBAPIError, OperationalError

from harmattan.analyses.references.waiting import MustWaitError
from harmattan.analyses.registry import KINDS
from harmattan.errors import DiskFullError, HarmattanError, LimitError
from harmattan.jobs.children import serve
from harmattan.jobs.context import context_of
from harmattan.jobs.regions import run_reading
from harmattan.reasons import because
from harmattan.settings import Settings
from harmattan.store import analyses, queue, region_readings
from harmattan.store.allowance import Allowance
from harmattan.store.analyses import Status
from harmattan.store.database import is_outage, open_engine
from harmattan.store.queue import Job
from harmattan.store.workspace import Workspace

_WATCHED_SHARE = 0.05
"""Of the time limit. So much work must be seen before it is judged."""
_WATCHED_STEPS = 10
_SPEED_UP = 2
"""The rest of a job may go this much faster than its best pace so far."""
_PROGRESS_SECONDS = 0.25
_log = logging.getLogger("harmattan.jobs")


class Pace:
    """Tells from a job's progress that it cannot end in time.

    Pace is measured in processor time, from the first report of progress on. So neither starting
    up, nor waiting for a provider, nor a busy machine counts against a job.
    """

    def __init__(
        self,
        limit_s: float,
        clock: Callable[[], float] = time.monotonic,
        work: Callable[[], float] = time.thread_time,
    ) -> None:
        self._clock, self._work = clock, work
        self._began, self._limit_s = clock(), limit_s
        self._step_s = _WATCHED_SHARE * limit_s / _WATCHED_STEPS
        self._mark: tuple[float, float] | None = None
        self._steps, self._best = 0, 0.0

    def overrun(self, share: float) -> float | None:
        """The seconds that the whole job would take, once it is plain that they are too many."""
        if self._mark is None:
            self._mark = share, self._work()
        gained, worked = share - self._mark[0], self._work() - self._mark[1]
        if gained <= 0 or worked < self._step_s:
            return None
        self._mark = share, self._work()
        self._steps, self._best = self._steps + 1, max(self._best, gained / worked)
        spent, rest = self._clock() - self._began, (1 - share) / self._best
        if self._steps >= _WATCHED_STEPS and spent + rest / _SPEED_UP > self._limit_s:
            return spent + rest
        return None


class _TooSlowError(Exception):
    """Not a `HarmattanError`, which an analysis may take for the failure of one of its parts."""


class _Progress:
    def __init__(self, engine: Engine, job: Job, limit_s: float) -> None:
        self._report = partial(queue.report_progress, engine, job)
        self._reported_at = 0.0
        self._pace, self._limit_s = Pace(limit_s), limit_s

    def __call__(self, share: float) -> None:
        if seconds := self._pace.overrun(share):
            raise _TooSlowError(
                because("job_too_slow", done_pct=100 * share, seconds=seconds, most_s=self._limit_s)
            )
        if time.monotonic() - self._reported_at >= _PROGRESS_SECONDS:
            with suppress(DBAPIError):
                self._report(float(share))
            self._reported_at = time.monotonic()


def run_job(engine: Engine, settings: Settings, job: Job) -> str:
    """Run the job's analysis and store how it ended. Trouble with the database is raised."""
    if (name := queue.workspace_of(engine, job)) is None:
        return Status.DISMISSED
    workspace = Workspace(engine, name, allowance=Allowance.of(settings, name))
    progress = _Progress(engine, job, settings.max_job_seconds)
    context = context_of(workspace, settings, progress, job)
    try:
        row = analyses.get(workspace, job.analysis_id)
        if row.kind == analyses.READING:
            run_reading(workspace, settings, job, context.progress)
        else:
            kind = KINDS[row.kind]
            result = kind.run(kind.request.model_validate_json(row.request), context)
            queue.succeed(workspace, job, result.model_dump_json())
    except MustWaitError as wait:
        queue.postpone(engine, job, str(wait), wait.seconds)
        return "postponed"
    except Exception as error:
        if is_outage(error) or (isinstance(error, OperationalError) and not _is_full(error)):
            raise
        queue.fail(engine, job, *_explain(error, job))
        region_readings.drop_all_failed(engine, workspace.allowance)
        return Status.FAILED
    return Status.SUCCESSFUL


def _is_full(error: Exception) -> bool:
    return isinstance(error, OperationalError) and isinstance(error.orig, DiskFull)


def _explain(error: Exception, job: Job) -> tuple[str, str]:
    if isinstance(error, _TooSlowError):
        error = LimitError(error.args[0], limit="max_job_seconds")
    if _is_full(error):
        error = DiskFullError("The server's disk is full. Have the operator free some space.")
    if isinstance(error, HarmattanError):
        return error.code, error.detail
    if isinstance(error, MemoryError):
        return "out_of_memory", because("out_of_memory")
    _log.error("job raised", exc_info=error, extra={"analysis_id": str(job.analysis_id)})
    return "internal_error", (
        "The analysis failed through a fault in Harmattan. "
        f"The worker's log has the details under {job.analysis_id}."
    )


def _answer(world: tuple[Engine, Settings], job: Job) -> str:
    try:
        return run_job(*world, job)
    except DBAPIError as error:
        _log.warning("job lost the database", extra={"reason": str(error.orig)})
        if not is_outage(error):
            raise SystemExit(1) from None
        return Status.ACCEPTED


if __name__ == "__main__":
    serve(
        lambda settings: (open_engine(settings.database_url or ""), settings), _answer, niceness=10
    )

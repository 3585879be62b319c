"""Take in a request for an analysis."""

from collections.abc import Callable
from typing import Any

from sqlalchemy import Connection

from harmattan.analyses.kind import AnalysisRequest, Kind
from harmattan.errors import LimitError, TooManyError
from harmattan.jobs.context import context_of
from harmattan.reasons import because
from harmattan.settings import Settings
from harmattan.store import analyses, datasets, queue, room
from harmattan.store.analyses import StoredAnalysis
from harmattan.store.idempotency import Idempotency
from harmattan.store.workspace import Workspace


def submit(
    workspace: Workspace,
    settings: Settings,
    kind: Kind[Any, Any],
    request: AnalysisRequest,
    *,
    prefer_async: bool = False,
    idempotency: Idempotency | None = None,
    progress: Callable[[float], None] = lambda _share: None,
) -> StoredAnalysis:
    """Run short work now and queue the rest. Either is committed by the time this returns."""
    context = context_of(workspace, settings, progress)
    seconds = kind.cost(request, datasets.sizes(workspace, request.datasets()), settings)
    seconds += kind.region_cost(request, context)
    if seconds > settings.max_job_seconds:
        raise LimitError(
            because("job_too_long", seconds=seconds, most_s=settings.max_job_seconds),
            limit="max_job_seconds",
        )
    kind.check(request, context)
    analysis = StoredAnalysis.accept(kind, request)
    is_long = seconds > settings.inline_seconds
    if is_long or prefer_async or kind.always_queued:
        with room.writing(workspace, analysis.size) as connection:
            enqueue(connection, workspace, settings, analysis, idempotency)
        return analysis
    analysis = analysis.succeed(kind.run(request, context))
    analyses.store(workspace, analysis, idempotency)
    return analysis


def enqueue(
    connection: Connection,
    workspace: Workspace,
    settings: Settings,
    analysis: StoredAnalysis,
    idempotency: Idempotency | None = None,
) -> None:
    """As part of the caller's transaction."""
    # Inserted before counting, so that a repeat of a request is not taken for one too many.
    analyses.insert(connection, workspace, analysis, idempotency)
    if queue.count_unfinished(connection, workspace) > settings.max_queued_jobs:
        raise TooManyError(
            because("queue_full", most=settings.max_queued_jobs),
            limit="max_queued_jobs",
        )
    queue.enqueue(connection, analysis.id)

"""The world of an analysis that the service runs, at once or through the queue."""

from collections.abc import Callable
from functools import partial

from harmattan.analyses.kind import Context
from harmattan.settings import Settings
from harmattan.store import datasets, regions
from harmattan.store.queue import Job
from harmattan.store.references import StoredReferences
from harmattan.store.workspace import Workspace


def context_of(
    workspace: Workspace,
    settings: Settings,
    progress: Callable[[float], None],
    job: Job | None = None,
) -> Context:
    return Context(
        load=partial(datasets.load, workspace),
        progress=progress,
        limits=settings,
        archive=StoredReferences(workspace, settings, job),
        load_region=partial(regions.load, workspace),
    )

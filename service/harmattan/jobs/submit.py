"""Take in a request for an analysis."""

from functools import partial
from typing import Any

from harmattan.analyses.kind import AnalysisRequest, Context, Kind
from harmattan.settings import Settings
from harmattan.store import analyses, datasets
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
) -> StoredAnalysis:
    """Check the request against the limits, run it, and store it with its result."""
    kind.cost(request, datasets.sizes(workspace, request.datasets()), settings)
    analysis = StoredAnalysis.accept(kind, request)
    context = Context(load=partial(datasets.load, workspace), limits=settings)
    analysis = analysis.succeed(kind.run(request, context))
    with workspace.engine.begin() as connection:
        analyses.insert(connection, workspace, analysis, idempotency)
    return analysis

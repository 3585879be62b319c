"""Whether the service can answer, and how it is doing."""

from typing import Literal

from anyio import to_thread
from fastapi import APIRouter, Request, Response
from fastapi.responses import PlainTextResponse
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4
from sqlalchemy import Engine, select

from harmattan import __version__
from harmattan.analyses.schema import ResultModel

router = APIRouter(tags=["service"])


class Health(ResultModel):
    status: Literal["ok"] = "ok"
    version: str = __version__


@router.get("/health", name="get_health")
@router.get("/health/ready")
async def get_readiness(request: Request) -> Health:
    """200 while the service and its database can answer, and 503 otherwise."""
    state = request.app.state
    await to_thread.run_sync(_ping, state.engine, limiter=state.probe_threads)
    return Health()


@router.get("/health/live")
async def get_liveness() -> Health:
    """200 while the process runs, whatever the state of the database."""
    return Health()


@router.get("/metrics", response_class=PlainTextResponse)
def get_metrics(request: Request) -> Response:
    """Latency, queue depth and job outcomes, for Prometheus."""
    state = request.app.state
    return Response(state.metrics.render(state.engine), media_type=CONTENT_TYPE_PLAIN_0_0_4)


def _ping(engine: Engine) -> None:
    with engine.connect() as connection:
        connection.execute(select(1))

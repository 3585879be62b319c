"""Whether the service can answer."""

from typing import Literal

from fastapi import APIRouter, Request
from sqlalchemy import Engine, select

from harmattan import __version__
from harmattan.analyses.schema import ResultModel

router = APIRouter(tags=["service"])


class Health(ResultModel):
    status: Literal["ok"] = "ok"
    version: str = __version__


@router.get("/health")
def get_health(request: Request) -> Health:
    """200 once the service and its database are ready."""
    _ping(request.app.state.engine)
    return Health()


def _ping(engine: Engine) -> None:
    with engine.connect() as connection:
        connection.execute(select(1))

"""The application: its routers, and what stands in front of them."""

import os
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache
from importlib import import_module
from threading import Thread

from anyio import Semaphore
from fastapi import FastAPI
from fastapi_offline import FastAPIOffline

from harmattan import __version__
from harmattan.api import openapi, problems
from harmattan.api.routes import analyses, catalogue, datasets, exports, health, kinds, uploads
from harmattan.settings import Settings
from harmattan.store.database import open_engine

ROUTERS = (
    uploads.router,
    datasets.router,
    exports.router,
    kinds.router,
    analyses.router,
    catalogue.router,
    health.router,
)

_SLOW_IMPORTS = ("scipy.optimize.elementwise", "harmattan.formats.reading")

_DESCRIPTION = """\
Upload a wind record, or pass speeds in the request, and get its distribution, the power in it,
and how sure those figures are. Speeds are in m/s and power densities in W/m²; any other unit is
part of the field's name. An undefined figure is null. Errors are RFC 9457 problems.
"""


def create_app(settings: Settings) -> FastAPI:
    """The service on a migrated database, which it first reaches when it is started."""
    app = FastAPIOffline(
        title="Harmattan",
        summary="Wind-resource statistics",
        description=_DESCRIPTION,
        version=__version__,
        lifespan=_lifespan,
        redoc_url=None,
        # Swagger UI would otherwise send the service's address to an outside validator.
        swagger_ui_parameters={"validatorUrl": None},
        generate_unique_id_function=lambda route: route.name,
        exception_handlers=dict.fromkeys(problems.HANDLED, problems.handle),
    )
    app.state.settings = settings
    app.state.large_bodies = Semaphore(max(2, os.cpu_count() or 0))
    for router in ROUTERS:
        app.include_router(router)
    describe = app.openapi
    app.openapi = cache(lambda: openapi.complete(describe()))  # type: ignore[method-assign]
    return app


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    app.state.engine = open_engine(app.state.settings.database_url)
    # Imported on the side, so that neither the start nor the first request waits for them.
    warm_up = Thread(target=lambda: [import_module(name) for name in _SLOW_IMPORTS])
    warm_up.start()
    yield
    warm_up.join()
    app.state.engine.dispose()

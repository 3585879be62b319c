"""The application: its routers, and what stands in front of them."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache

from anyio import CapacityLimiter
from fastapi import FastAPI
from fastapi.middleware import Middleware
from fastapi.middleware.cors import CORSMiddleware
from fastapi.routing import iter_route_contexts
from fastapi_offline import FastAPIOffline
from starlette.routing import Route

from harmattan import __version__
from harmattan.addresses import split_address
from harmattan.api import openapi, problems
from harmattan.api.heavy.pool import Pool
from harmattan.api.metrics import Metrics
from harmattan.api.middleware.access import Access
from harmattan.api.middleware.dispatch import Dispatch
from harmattan.api.middleware.error_replies import ErrorReplies
from harmattan.api.middleware.request_log import RequestLog
from harmattan.api.routes import (
    analyses,
    atlases,
    catalogue,
    dataset_report,
    datasets,
    exports,
    health,
    hourly,
    kinds,
    ogc,
    ogc_analyses,
    page,
    page_words,
    regions,
    reports,
    sites,
    turbines,
    uploads,
)
from harmattan.api.slots import Slots
from harmattan.api.spool import SpoolSpace
from harmattan.processes import usable_cores
from harmattan.settings import Settings
from harmattan.store.database import open_engine

ROUTERS = (
    uploads.router,
    datasets.router,
    regions.router,
    exports.router,
    hourly.router,
    sites.router,
    ogc.router,
    ogc_analyses.router,
    kinds.router,
    analyses.router,
    atlases.router,
    reports.router,
    dataset_report.router,
    catalogue.router,
    turbines.router,
    health.router,
    page.router,
    page_words.router,
)

# These bound work in the API's own process, which more cores would not speed up.
_LIGHT_SLOTS = 8
_DRAWING_SLOTS = 2
_ANALYSIS_SLOTS = 2

_DESCRIPTION = """\
Upload a wind record, or pass speeds in the request, and get its distribution, the power in it,
and how sure those figures are. Speeds are in m/s and power densities in W/m²; any other unit is
part of the field's name. An undefined figure is null. Errors are RFC 9457 problems.
"""


def create_app(settings: Settings, *, in_child: bool = False) -> FastAPI:
    """The service on a migrated database, which it first reaches when it is started.

    A child gets only requests that the API has admitted and logs, so it has no middleware.
    """
    metrics = Metrics()
    app = FastAPIOffline(
        title="Harmattan",
        summary="Wind-resource statistics",
        description=_DESCRIPTION,
        version=__version__,
        lifespan=_lifespan,
        middleware=[] if in_child else _middleware(settings, metrics),
        redoc_url=None,
        # Swagger UI would otherwise send the service's address to an outside validator.
        swagger_ui_parameters={"validatorUrl": None},
        generate_unique_id_function=lambda route: route.name,
        exception_handlers=dict.fromkeys(problems.HANDLED, problems.handle),
    )
    app.state.settings = settings
    app.state.prefix = split_address(settings.public_url)[1] if settings.public_url else ""
    app.state.metrics = metrics
    app.state.probe_threads = CapacityLimiter(2)
    wait_seconds = settings.slot_wait_seconds
    app.state.heavy_slots = Slots(settings.request_slots or usable_cores(), wait_seconds)
    app.state.light_slots = Slots(_LIGHT_SLOTS, wait_seconds)
    app.state.drawing = Slots(_DRAWING_SLOTS, wait_seconds)
    app.state.analysing = Slots(_ANALYSIS_SLOTS, wait_seconds)
    app.state.spool_space = SpoolSpace(settings.max_spool_bytes)
    app.state.pool = Pool(settings)
    for router in ROUTERS:
        app.include_router(router)
    describe = app.openapi
    app.openapi = cache(lambda: openapi.complete(describe()))  # type: ignore[method-assign]
    # Ahead of FastAPI's own route, which would build the description on the event loop.
    app.router.routes.insert(0, Route("/openapi.json", openapi.serve))
    return app


def _middleware(settings: Settings, metrics: Metrics) -> list[Middleware]:
    """Outermost first. CORS wraps the error replies so that a page can read an error too."""
    cors = Middleware(
        CORSMiddleware,
        allow_origins=settings.cors_origins,
        allow_methods=["GET", "POST", "PATCH", "DELETE"],
        allow_headers=["*"],
        expose_headers=["Content-Disposition", "Location", "Retry-After", "X-Request-ID"],
    )
    return [
        Middleware(RequestLog, metrics),
        *([cors] if settings.cors_origins else []),
        Middleware(ErrorReplies),
        Middleware(Access, settings),
        Middleware(Dispatch),
    ]


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    app.state.engine = open_engine(app.state.settings.database_url)
    # FastAPI would build its routes during the first request, which is often a health check.
    list(iter_route_contexts(app.routes))
    yield
    app.state.pool.close()
    app.state.engine.dispose()

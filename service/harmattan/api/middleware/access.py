"""Who may call, and in which workspace.

This stands in front of all routes and refuses by default, so a new route is guarded without a
word from its author, and no body is read before its sender is known.
"""

import base64
from contextlib import suppress

from anyio import CapacityLimiter, to_thread
from fastapi import Request
from sqlalchemy import Engine
from starlette.types import ASGIApp, Receive, Scope, Send

from harmattan.api.links import route_path
from harmattan.api.middleware.origins import host_refusal, is_loopback, origin_refusal
from harmattan.api.middleware.rate_limit import RateLimiter
from harmattan.errors import ForbiddenError, InputError, UnauthorizedError
from harmattan.reasons import because
from harmattan.settings import Settings
from harmattan.store import keys
from harmattan.store.allowance import Allowance
from harmattan.store.database import open_engine
from harmattan.store.workspace import DEFAULT_WORKSPACE, Workspace

PUBLIC_PATHS = {"/", "/health", "/health/live", "/health/ready", "/docs", "/openapi.json"}
PUBLIC_FOLDERS = ("/page/", "/static-offline-docs/")
"""These hold nobody's data and need no key. Their routes get no workspace."""


def is_public(path: str) -> bool:
    return path in PUBLIC_PATHS or path.startswith(PUBLIC_FOLDERS)


def check_listening(settings: Settings) -> None:
    """Refuse to listen beyond this machine with no keys, unless that was asked for."""
    if settings.allow_keyless or is_loopback(settings.host):
        return
    assert settings.database_url is not None
    engine = open_engine(settings.database_url)
    try:
        if not keys.exist(engine, count_revoked=True):
            raise InputError(
                f"There are no keys, so anyone who reaches {settings.host} could read and delete "
                "the data. Run `harmattan keys create` first, or pass --allow-keyless."
            )
    finally:
        engine.dispose()


class Access:
    """Admit a request, and leave its `workspace` and `key_id` in the request's state."""

    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app = app
        self._settings = settings
        self._rate = RateLimiter(settings.max_requests_per_minute)
        # Threads of its own, so that a refusal does not wait behind analyses.
        self._threads = CapacityLimiter(8)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            request = Request(scope)
            if is_public(route_path(scope)):
                await self._admit_to_public(request)
            else:
                await self._admit(request)
        await self._app(scope, receive, send)

    async def _admit_to_public(self, request: Request) -> None:
        refusal = host_refusal(request, self._settings) or origin_refusal(request, self._settings)
        if refusal and not await to_thread.run_sync(
            self._needs_keys, request.app.state.engine, limiter=self._threads
        ):
            raise refusal

    async def _admit(self, request: Request) -> None:
        key = await to_thread.run_sync(self._identify, request, limiter=self._threads)
        request.state.key_id = key and key.id
        self._rate.spend(request.state.key_id)
        if key and key.role != keys.Role.READ_WRITE and request.method != "GET":
            raise ForbiddenError(because("read_only_key", method=request.method))
        name = key.workspace if key else DEFAULT_WORKSPACE
        allowance = Allowance.of(self._settings, name)
        request.state.workspace = Workspace(request.app.state.engine, name, allowance=allowance)

    def _identify(self, request: Request) -> keys.Key | None:
        """The caller's key, or None where the service runs without keys."""
        engine, settings = request.app.state.engine, self._settings
        secret, is_basic = _presented(request)
        if secret and (key := keys.find(engine, secret)):
            # A browser adds a remembered password to any page's requests, but never a header.
            if is_basic and (refusal := origin_refusal(request, settings)):
                raise refusal
            return key
        # Other credentials may be meant for a proxy in front, and do not concern a keyless service.
        if secret.startswith(keys.PREFIX) or self._needs_keys(engine):
            raise UnauthorizedError(because("key_needed", case="unknown" if secret else "absent"))
        if refusal := host_refusal(request, settings) or origin_refusal(request, settings):
            raise refusal
        return None

    def _needs_keys(self, engine: Engine) -> bool:
        """Revoking the last key must not throw the service open, unless that was asked for."""
        if self._settings.allow_keyless:
            return keys.exist(engine, count_revoked=False)
        return not is_loopback(self._settings.host) or keys.exist(engine, count_revoked=True)


def _presented(request: Request) -> tuple[str, bool]:
    """The secret in a request, empty if there is none, and whether it came as a password."""
    if secret := request.headers.get("x-api-key"):
        return secret, False
    scheme, _, value = request.headers.get("authorization", "").partition(" ")
    if scheme.lower() == "bearer":
        return value.strip(), False
    if scheme.lower() == "basic":
        with suppress(ValueError):
            return base64.b64decode(value).decode().partition(":")[2], True
    return "", False

"""The OpenAPI description: what FastAPI makes, completed with bodies, errors and keys."""

import json
import re
from copy import deepcopy
from typing import Any

from fastapi import Request
from fastapi.responses import JSONResponse
from pydantic import BaseModel

from harmattan.api.middleware.access import is_public
from harmattan.api.problems import MEDIA_TYPE, Problem, problem

Json = dict[str, Any]

LOCATION = {"Location": {"description": "Where to read it again.", "schema": {"type": "string"}}}

_SCHEMAS = "#/components/schemas/"
_RELEASED_NAMES = {"ResultWarning": "Notice", "FieldError": "Complaint", "SpeedSeries": "Series"}
"""Generated clients name their classes after the schemas, so these keep their first names."""

# For each status: its meaning, and the code and detail of an example.
_ERRORS = {
    400: ("The request is malformed.", "bad_request", '"colour" is not a query parameter here.'),
    401: ("The key is missing, unknown or revoked.", "unauthorized", "This service needs a key."),
    403: (
        "The key is read-only, or the Host or the Origin is not allowed.",
        "forbidden",
        "This key is read-only. POST needs a read-write key.",
    ),
    404: (
        "Nothing is stored under this id.",
        "not_found",
        "There is no dataset 0b6f5d1e-53a1-4c0e-9d3b-7a2f8c41e6b5. GET /v1/datasets lists them.",
    ),
    408: (
        "The body stopped arriving.",
        "request_timeout",
        "The body stopped arriving for 60 s, so nothing was stored. Send it again.",
    ),
    409: (
        "What is stored does not allow this.",
        "conflict",
        "This dataset is a histogram and has no readings. Get its /original.",
    ),
    413: (
        "The body is too large.",
        "body_too_large",
        "The body is larger than 268,435,456 bytes.",
    ),
    422: (
        "The input cannot be used, can be read in several ways, or is past a limit.",
        "invalid_input",
        '"metods" is not a field here. Did you mean "methods"?',
    ),
    429: (
        "Too many requests or queued jobs. Wait for `Retry-After` seconds.",
        "too_many",
        "More than 60,000 requests a minute. Try again in 1 s.",
    ),
    500: ("A fault of the service.", "internal_error", "The service failed on this request."),
    503: (
        "The database is away, or the service is busy or stopping. Wait for `Retry-After` seconds.",
        "unavailable",
        "The database is not answering. Try again in a few seconds.",
    ),
    507: (
        "The disk is full, or the workspace has reached its quota.",
        "disk_full",
        "The server's disk is full, so nothing was stored.",
    ),
}

_KEY = "A key from `harmattan keys create`. A service that has no keys needs none."
_SECURITY_SCHEMES = {
    "bearer": {"type": "http", "scheme": "bearer", "description": _KEY},
    "header": {"type": "apiKey", "in": "header", "name": "X-API-Key", "description": _KEY},
    "basic": {"type": "http", "scheme": "basic", "description": "Any user; the key as password."},
}


def json_body(model: type[BaseModel]) -> Json:
    """The `openapi_extra` of a route that reads `model` with `strict_json.parse`."""
    content = {"application/json": {"schema": _schema(model)}}
    return {"requestBody": {"required": True, "content": content}}


def serve(request: Request) -> JSONResponse:
    prefix = request.app.state.prefix
    return JSONResponse(request.app.openapi() | ({"servers": [{"url": prefix}]} if prefix else {}))


def complete(description: Json) -> Json:
    """Any error status that a route declares, such as `responses={409: {}}`, becomes a problem."""
    description = deepcopy(description)
    schemas = description["components"]["schemas"]
    for name in ("HTTPValidationError", "ValidationError"):
        schemas.pop(name, None)
    used: set[int] = set()
    for path, operations in description["paths"].items():
        for method, operation in operations.items():
            _hoist_body(operation, schemas)
            _list_images_as_bytes_too(operation)
            if is_public(path):
                operation["security"] = []
            statuses = _error_statuses(path, method, operation)
            responses = operation["responses"] | {
                str(status): {"$ref": f"#/components/responses/Problem{status}"}
                for status in statuses
            }
            operation["responses"] = dict(sorted(responses.items()))
            used |= statuses
    _hoist(_schema(Problem), schemas)
    description = _with_released_names(description)
    description["components"]["schemas"] = dict(
        sorted(description["components"]["schemas"].items())
    )
    description["components"]["responses"] = {f"Problem{s}": _response(s) for s in sorted(used)}
    description["components"]["securitySchemes"] = _SECURITY_SCHEMES
    # The empty alternative is the service without keys.
    description["security"] = [*({name: []} for name in _SECURITY_SCHEMES), {}]
    return description


def _with_released_names(description: Json) -> Json:
    text = json.dumps(description)
    for ours, released in _RELEASED_NAMES.items():
        text = re.sub(rf'(?<=["/]){ours}(?=")', released, text)
    renamed: Json = json.loads(text)
    return renamed


def _schema(model: type[BaseModel]) -> Json:
    return model.model_json_schema(ref_template=_SCHEMAS + "{model}")


def _hoist(schema: Json, schemas: Json) -> Json:
    """Move a schema and its definitions to the components, and refer to it there."""
    schemas |= schema.pop("$defs", {}) | {schema["title"]: schema}
    return {"$ref": _SCHEMAS + schema["title"]}


def _hoist_body(operation: Json, schemas: Json) -> None:
    media = operation.get("requestBody", {}).get("content", {}).get("application/json")
    if media is None or "title" not in media["schema"]:
        return
    examples = deepcopy(media["schema"].get("examples", []))
    media["schema"] = _hoist(media["schema"], schemas)
    if examples:
        media["examples"] = {", ".join(example): {"value": example} for example in examples}


def _list_images_as_bytes_too(operation: Json) -> None:
    """openapi-python-client knows neither images nor PDF, and drops a reply that lists no other."""
    content = operation["responses"].get("200", {}).get("content", {})
    if any(media_type.startswith(("image/", "application/pdf")) for media_type in content):
        content["application/octet-stream"] = {"schema": {"type": "string", "format": "binary"}}


def _error_statuses(path: str, method: str, operation: Json) -> set[int]:
    statuses = {int(status) for status in operation["responses"] if int(status) >= 400}
    statuses |= {403, 500, 503} if is_public(path) else {401, 403, 422, 429, 500, 503}
    if method != "get":
        statuses.add(507)
    if "{" in path:
        statuses.add(404)
    if "requestBody" in operation:
        statuses |= {408, 413}
    return statuses


def _response(status: int) -> Json:
    meaning, code, detail = _ERRORS[status]
    example = problem(status, code, detail).model_dump(exclude_none=True)
    media = {"schema": {"$ref": _SCHEMAS + "Problem"}, "example": example}
    return {"description": meaning, "content": {MEDIA_TYPE: media}}

"""Every error as an RFC 9457 problem."""

from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.routing import iter_route_contexts
from pydantic import BaseModel, ConfigDict
from starlette.exceptions import HTTPException
from starlette.routing import compile_path

from harmattan import errors
from harmattan.analyses.validation import FieldError, FieldsError, clipped
from harmattan.api.language import language_of
from harmattan.api.links import link, route_path
from harmattan.i18n import speaking
from harmattan.logs import request_id
from harmattan.reasons import for_person

MEDIA_TYPE = "application/problem+json"

STATUSES: dict[type[errors.HarmattanError], int] = {
    errors.UnauthorizedError: 401,
    errors.ForbiddenError: 403,
    errors.NotFoundError: 404,
    errors.ConflictError: 409,
    errors.TooLargeError: 413,
    errors.InputError: 422,
    errors.LimitError: 422,
    errors.TooManyError: 429,
    errors.HarmattanError: 500,
    errors.UnavailableError: 503,
    errors.DiskFullError: 507,
}
"""The nearest base class of an error gives its status."""

_LONGEST_DETAIL = 3000
_MOST_CHOICES = 500


class Problem(BaseModel):
    """An error, as RFC 9457 lays it out."""

    model_config = ConfigDict(use_attribute_docstrings=True)

    type: str
    title: str
    status: int
    detail: str
    """The cause and the fix, with the field or the line of the file."""
    code: str
    """The kind of error, for programs. It is also the last part of `type`."""
    reason: str | None = None
    """A finer code, from GET /v1/errors. Errors that only a program can meet may have none."""
    values: dict[str, Any] | None = None
    """The figures and names that go with the `reason`."""
    message: str | None = None
    """For a person, in the language that `lang` or Accept-Language asks for."""
    errors: list[FieldError] | None = None
    """The fields at fault, up to twenty."""
    option: str | None = None
    """For `ambiguous_input`: set this option to one of `choices` and send the file again."""
    choices: list[str] | None = None
    samples: dict[str, list[str]] | None = None
    """Where the choices are columns, a few of the cells of each."""
    limit: str | None = None
    """The setting that was exceeded."""
    request_id: str | None = None
    """For a fault of the service: the id under which its log has the cause."""


def problem(status: int, code: str, detail: str) -> Problem:
    """Its `message` is in the language that is spoken."""
    why = detail if isinstance(detail, errors.Detail) else errors.Detail(detail)
    return Problem(
        type=f"urn:harmattan:problem:{code}",
        title=code.replace("_", " ").capitalize(),
        status=status,
        code=code,
        detail=clipped(detail, _LONGEST_DETAIL),
        reason=why.reason,
        values=why.values or None,
        message=for_person(code, why.reason, why.values),
    )


def explain(request: Request, error: errors.HarmattanError) -> Response:
    status = next(STATUSES[base] for base in type(error).__mro__ if base in STATUSES)
    with speaking(language_of(request)):
        body = problem(status, error.code, error.detail)
    if isinstance(error, FieldsError):
        body.errors = error.field_errors
    if isinstance(error, errors.AmbiguousInputError):
        body.option = error.option
        body.choices = [choice[:200] for choice in error.choices[:_MOST_CHOICES]]
        body.samples = error.samples or None
    if isinstance(error, errors.LimitError):
        body.limit = error.limit
    if status >= 500:
        body.request_id = request_id.get()
    response = _response(body)
    if isinstance(error, errors.TooManyError | errors.UnavailableError):
        response.headers["Retry-After"] = str(error.retry_after_s)
    if isinstance(error, errors.UnauthorizedError):
        _challenge(request, response)
    return response


async def handle(request: Request, error: Exception) -> Response:
    """The handler for each class in `HANDLED`."""
    if isinstance(error, HTTPException):
        return _explain_http(request, error)
    if isinstance(error, RequestValidationError):
        return explain(request, _from_parameters(request, error))
    assert isinstance(error, errors.HarmattanError)
    return explain(request, error)


HANDLED = (errors.HarmattanError, RequestValidationError, HTTPException)


def _response(body: Problem, headers: Mapping[str, str] | None = None) -> Response:
    headers = {**(headers or {}), "Vary": "Accept-Language"}
    return Response(body.model_dump_json(exclude_none=True), body.status, headers, MEDIA_TYPE)


def _challenge(request: Request, response: Response) -> None:
    """Basic makes a browser ask for a password: right for a link, wrong over a page's own form."""
    response.headers.append("WWW-Authenticate", 'Bearer realm="Harmattan"')
    headers = request.headers
    if "x-requested-with" not in headers and headers.get("sec-fetch-dest") != "empty":
        response.headers.append("WWW-Authenticate", 'Basic realm="Harmattan", charset="UTF-8"')


def parameter_errors(error: RequestValidationError) -> FieldsError:
    """Each error under its parameter's name, without the "query" that FastAPI puts before it."""
    return FieldsError([{**detail, "loc": detail["loc"][1:]} for detail in error.errors()])


def _from_parameters(request: Request, error: RequestValidationError) -> errors.HarmattanError:
    if any(detail["loc"][0] == "path" for detail in error.errors()):
        return errors.NotFoundError(_nothing_here(request))
    return parameter_errors(error)


def _explain_http(request: Request, error: HTTPException) -> Response:
    status, detail, headers = HTTPStatus(error.status_code), error.detail, error.headers
    if status is HTTPStatus.NOT_FOUND and detail == status.phrase:
        detail = _nothing_here(request)
    if status is HTTPStatus.METHOD_NOT_ALLOWED:
        headers = {"Allow": ", ".join(_allowed_methods(request))}
        detail = f"This address does not take {request.method}. Use one of: {headers['Allow']}."
    with speaking(language_of(request)):
        return _response(problem(status, status.name.lower(), detail), headers)


def _nothing_here(request: Request) -> str:
    return (
        f"There is nothing at {clipped(request.scope['path'], 200)}. Check the address and any id "
        f"in it; {link(request, '/docs')} lists the routes."
    )


def _allowed_methods(request: Request) -> list[str]:
    """Starlette names only the methods of the first route with this path."""
    path = route_path(request.scope)
    methods = {
        method
        for route in iter_route_contexts(request.app.routes)
        if route.path and compile_path(route.path)[0].match(path)
        for method in route.methods or ()
    }
    return sorted(methods or {"GET"})

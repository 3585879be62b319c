"""What the page's scripts say, in the reader's language. None of it is anyone's data."""

from fastapi import APIRouter, Response
from fastapi.responses import JSONResponse, PlainTextResponse
from pydantic import TypeAdapter

from harmattan.api.language import Language, language_headers
from harmattan.api.schemas.envelope import Failure
from harmattan.errors import InputError
from harmattan.i18n import speaking
from harmattan.i18n.language import catalogue
from harmattan.reasons import failure_for_person
from harmattan.warnings import ResultWarning, for_reader

router = APIRouter(prefix="/page/words", include_in_schema=False)

_WARNING = TypeAdapter(ResultWarning)
_MALFORMED = (ValueError, TypeError, LookupError, AttributeError, ArithmeticError)


@router.get("/messages.json")
def get_page_messages(language: Language) -> Response:
    """The translations of the scripts' messages, by their English. English itself has none."""
    messages = {
        english: found.text
        for english, found in catalogue(language).items()
        if any(path.endswith(".js") for path in found.files)
    }
    return JSONResponse(messages, headers=_headers(language))


@router.get("/warning")
def get_warning_text(language: Language, warning: str) -> Response:
    """`warning` is one from any reply, as JSON. The answer is as a report would word it."""
    try:
        with speaking(language):
            text = for_reader(_WARNING.validate_json(warning))
    except _MALFORMED:
        raise InputError("This is no warning. Pass one as a reply gave it, as JSON.") from None
    return PlainTextResponse(text, headers=_headers(language))


@router.get("/error")
def get_error_text(language: Language, error: str) -> Response:
    """`error` is that of a failed analysis, region or site, as JSON."""
    try:
        with speaking(language):
            text = failure_for_person(dict(Failure.model_validate_json(error)))
    except _MALFORMED:
        raise InputError("This is no error. Pass one as a reply gave it, as JSON.") from None
    return PlainTextResponse(text, headers=_headers(language))


def _headers(language: str) -> dict[str, str]:
    never_stale = {"Cache-Control": "no-cache", "X-Content-Type-Options": "nosniff"}
    return language_headers(language) | never_stale

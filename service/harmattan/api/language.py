"""The language that a caller wants to read."""

import re
from typing import Annotated, Literal

from fastapi import Depends, Query, Request
from pydantic import BeforeValidator

from harmattan.i18n import LANGUAGES, negotiate


def _without_region(tag: str) -> str:
    """FR and fr-SN are French."""
    return re.split("[^a-z]", tag.lower())[0]


LanguageCode = Annotated[Literal["en", "fr"], BeforeValidator(_without_region)]
LanguageOption = Annotated[
    LanguageCode | None,
    Query(description="By default the one that Accept-Language prefers, or else English."),
]


async def _language(request: Request, lang: LanguageOption = None) -> str:
    return lang or _accepted(request)


def language_of(request: Request) -> str:
    """For an error, which may be that `lang` is wrong."""
    named = _without_region(request.query_params.get("lang", ""))
    return named if named in LANGUAGES else _accepted(request)


def _accepted(request: Request) -> str:
    return negotiate(", ".join(request.headers.getlist("accept-language")))


Language = Annotated[str, Depends(_language)]
"""For a route that answers in words. Its reply needs `language_headers`."""


def language_headers(language: str) -> dict[str, str]:
    return {"Content-Language": language, "Vary": "Accept-Language"}

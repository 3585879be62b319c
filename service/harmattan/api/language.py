"""The language that a caller wants to read."""

import re
from typing import Annotated, Literal

from fastapi import Depends, Query, Request
from pydantic import BeforeValidator

from harmattan.i18n import negotiate


def _without_region(tag: str) -> str:
    """FR and fr-SN are French."""
    return re.split("[^a-z]", tag.lower())[0]


LanguageCode = Annotated[Literal["en", "fr"], BeforeValidator(_without_region)]
LanguageOption = Annotated[
    LanguageCode | None,
    Query(description="By default the one that Accept-Language prefers, or else English."),
]


async def _language(request: Request, lang: LanguageOption = None) -> str:
    return lang or negotiate(", ".join(request.headers.getlist("accept-language")))


Language = Annotated[str, Depends(_language)]
"""For a route that answers in words. Its reply needs `language_headers`."""


def language_headers(language: str) -> dict[str, str]:
    return {"Content-Language": language, "Vary": "Accept-Language"}

"""Ask a provider for one period: wait when told to, take in only so much, and keep the key out."""

import json
import logging
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime
from email.utils import parsedate_to_datetime
from itertools import count
from time import monotonic, sleep
from urllib.parse import quote, quote_plus

import httpx
from pydantic import ValidationError

from harmattan import __version__
from harmattan.analyses.references.provider import FetchedWind, Provider
from harmattan.errors import ProviderError
from harmattan.provider_settings import ProviderSettings
from harmattan.quoting import printable

MAX_REPLY_BYTES = 8 * 1024**2
"""A year is under 1 MiB."""
_REPLY_SECONDS = 180
_LONGEST_WAIT_S = 300
_RETRIES_WHEN_LIMITED = 6
"""Waits double from a second, so that these outlast a limit per minute."""
_RETRIES_WHEN_FAILING = 3
_LONG_LIMIT = re.compile(r"(hourly|daily|monthly) api request limit", re.IGNORECASE)


class _PassingError(Exception):
    """The same request may work a little later."""

    def __init__(self, what: str, retries: int, wait_s: float | None = None) -> None:
        super().__init__(what)
        self.retries, self.wait_s = retries, wait_s


@contextmanager
def connect(
    provider: Provider, settings: ProviderSettings
) -> Iterator[Callable[[float, float, date, date], FetchedWind]]:
    """A function from a cell, a first day and a last to what the provider has of them."""
    # These log each address, and the key is part of it.
    for name in ("httpx", "httpcore"):
        logging.getLogger(name).setLevel(logging.WARNING)
    headers = {"User-Agent": f"harmattan/{__version__}", "Accept-Encoding": "gzip"}
    timeout = httpx.Timeout(_REPLY_SECONDS, connect=15)
    with httpx.Client(headers=headers, timeout=timeout, follow_redirects=False) as client:
        url = provider.address(settings) + provider.path
        yield _Asking(provider, client, url, provider.key(settings)).series


@dataclass(frozen=True, repr=False)
class _Asking:
    provider: Provider
    client: httpx.Client
    url: str
    key: str | None

    def series(self, latitude: float, longitude: float, first: date, last: date) -> FetchedWind:
        query = self.provider.query(latitude, longitude, first, last)
        body = self._insist(query | ({"apikey": self.key} if self.key else {}))
        try:
            return self.provider.read(body)
        except ValidationError as error:
            problem = error.errors()[0]
            fault = f"{'.'.join(map(str, problem['loc'])) or 'body'}: {problem['msg']}"
        except ValueError as error:
            fault = str(error)
        raise self._error(
            f"sent a reply for {first.year} that is not the wind asked for ({self._safe(fault)}). "
            f"Ask the operator to check {self.provider.setting}."
        )

    def _insist(self, query: dict[str, str]) -> bytes:
        tries = count(1)
        while True:
            try:
                return self._get(query)
            except _PassingError as error:
                tried = next(tries)
                wait_s = 2 ** (tried - 1) if error.wait_s is None else error.wait_s
                if wait_s > _LONGEST_WAIT_S:
                    advice = f"It asks for a wait of {wait_s / 60:,.0f} minutes; try again then."
                    raise self._error(f"{error}. {advice}") from None
                if tried > error.retries:
                    raise self._error(f"{error}, in {tried} tries. Try again later.") from None
            sleep(wait_s)

    def _get(self, query: dict[str, str]) -> bytes:
        try:
            with self.client.stream("GET", self.url, params=query) as response:
                body = self._bounded(response)
        except httpx.HTTPError as error:
            cause = self._safe(str(error)) or type(error).__name__
            raise _PassingError(f"could not be reached ({cause})", _RETRIES_WHEN_FAILING) from None
        if (status := response.status_code) == 200:
            return body
        reason = self._safe(_reason(body))
        answer = f"HTTP {status}: {reason}" if reason else f"HTTP {status}"
        wait_s = _retry_after_s(response.headers.get("Retry-After", ""))
        if status == 429:
            what = f"has had too many requests ({answer})"
            if wait_s is None and _LONG_LIMIT.search(reason):
                raise self._error(f"{what}. Try again later.")
            raise _PassingError(what, _RETRIES_WHEN_LIMITED, wait_s)
        if status >= 500:
            raise _PassingError(f"failed ({answer})", _RETRIES_WHEN_FAILING, wait_s)
        raise self._error(
            f"refused the request ({answer}). Check the position and the years, or ask the "
            f"operator to check {self.provider.setting}{' and its key' if self.key else ''}."
        )

    def _bounded(self, response: httpx.Response) -> bytes:
        body, deadline = bytearray(), monotonic() + _REPLY_SECONDS
        for chunk in response.iter_bytes():
            body += chunk
            if len(body) > MAX_REPLY_BYTES:
                raise self._error(
                    f"sent over {MAX_REPLY_BYTES // 1024**2} MiB for one year, which is too large "
                    f"to be the wind asked for. Ask the operator to check {self.provider.setting}."
                )
            if monotonic() > deadline:
                raise httpx.ReadTimeout(f"no whole reply in {_REPLY_SECONDS} s")
        return bytes(body)

    def _safe(self, text: str) -> str:
        """The provider's words may repeat the request."""
        for spelling in (self.key, quote(self.key), quote_plus(self.key)) if self.key else ():
            text = text.replace(spelling, "…")
        return printable(text, 300).rstrip(".")

    def _error(self, what: str) -> ProviderError:
        return ProviderError(f"{self.provider.title} {what}")


def _reason(body: bytes) -> str:
    """Open-Meteo's `reason`, POWER's `messages`, or the `detail` of POWER's web framework."""
    with suppress(ValueError, RecursionError):
        match json.loads(body):
            case {"reason": str(text)} | {"detail": str(text) | [{"msg": str(text)}, *_]}:
                return text
            case {"messages": [*texts]}:
                return " ".join(text for text in texts if isinstance(text, str))
    return ""


def _retry_after_s(header: str) -> float | None:
    """RFC 9110 allows a number of seconds or a date."""
    if re.fullmatch(r"[0-9]{1,9}", header):
        return int(header)
    with suppress(ValueError, OverflowError):
        until = parsedate_to_datetime(header)
        left = until.replace(tzinfo=until.tzinfo or UTC) - datetime.now(UTC)
        return max(left.total_seconds(), 0)
    return None

"""Ask a provider once for one period: bound the time and the reply, and keep the key out."""

import asyncio
import json
import logging
import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime
from email.utils import parsedate_to_datetime
from urllib.parse import quote, quote_plus

import httpx
from pydantic import ValidationError

from harmattan import __version__
from harmattan.analyses.references.provider import FetchedWind, Provider
from harmattan.analyses.references.waiting import PassingError, Trouble
from harmattan.errors import ProviderError
from harmattan.provider_settings import ProviderSettings
from harmattan.quoting import printable
from harmattan.reasons import because

MAX_REPLY_BYTES = 8 * 1024**2
"""A year is under 1 MiB."""
_HEADERS = {"User-Agent": f"harmattan/{__version__}", "Accept-Encoding": "gzip"}
_HOUR_S = 3600
_NAMED_LIMIT = re.compile(r"(hourly|daily|monthly) api request limit")


@dataclass(frozen=True, repr=False)
class Asking:
    provider: Provider
    settings: ProviderSettings

    def series(self, latitude: float, longitude: float, first: date, last: date) -> FetchedWind:
        """What the provider has of a cell. A `PassingError` means that a later try may work."""
        query = self.provider.query(latitude, longitude, first, last)
        response, body = asyncio.run(self._get(query))
        if response.status_code != httpx.codes.OK:
            raise self._refusal(response, body)
        try:
            return self.provider.read(body)
        except ValidationError as error:
            problem = error.errors()[0]
            if problem["type"] == "json_invalid" and not body.lstrip().startswith(b"<"):
                # Open-Meteo has sent its 200 by the time it fails, and ends the reply with why.
                said = self._safe(body.decode(errors="replace"), last=100) or "nothing"
                raise self._passing(Trouble.FAULT, f"broke off its reply ({said})") from None
            fault = f"{'.'.join(map(str, problem['loc'])) or 'body'}: {problem['msg']}"
        except ValueError as error:
            fault = str(error)
        raise self._error(
            f"sent a reply for {first.year} that is not the wind asked for ({self._safe(fault)}). "
            f"Ask the operator to check {self.provider.setting}."
        )

    @property
    def _key(self) -> str | None:
        return self.provider.key(self.settings)

    async def _get(self, query: dict[str, str]) -> tuple[httpx.Response, bytes]:
        """httpx's own timeouts are for each read, and a reply that trickles would outlast them."""
        # These log each address, and the key is part of it.
        for name in ("httpx", "httpcore"):
            logging.getLogger(name).setLevel(logging.WARNING)
        url, body = self.provider.address(self.settings) + self.provider.path, bytearray()
        query = query | ({"apikey": self._key} if self._key else {})
        try:
            async with (
                httpx.AsyncClient(headers=_HEADERS, timeout=None, follow_redirects=False) as client,
                asyncio.timeout(seconds := self.settings.provider_reply_seconds),
                client.stream("GET", url, params=query) as response,
            ):
                async for chunk in response.aiter_bytes():
                    body += chunk
                    self._check_size(len(body))
        except TimeoutError:
            raise self._passing(Trouble.SILENCE, f"gave no whole reply in {seconds:g} s") from None
        except httpx.HTTPError as error:
            cause = self._safe(str(error)) or type(error).__name__
            raise self._passing(Trouble.FAULT, f"could not be reached ({cause})") from None
        return response, bytes(body)

    def _check_size(self, size: int) -> None:
        if size > MAX_REPLY_BYTES:
            raise self._error(
                f"sent over {MAX_REPLY_BYTES // 1024**2} MiB for one year, which is too large "
                f"to be the wind asked for. Ask the operator to check {self.provider.setting}."
            )

    def _refusal(self, response: httpx.Response, body: bytes) -> Exception:
        status, reason = response.status_code, self._safe(_reason(body))
        answer = f"HTTP {status}: {reason}" if reason else f"HTTP {status}"
        wait_s = _retry_after_s(response.headers.get("Retry-After", ""))
        if status == httpx.codes.TOO_MANY_REQUESTS:
            what = f"has had too many requests ({answer})"
            if wait_s is None and (named := _NAMED_LIMIT.search(reason.lower())):
                if named[1] != "hourly":
                    return ProviderError(
                        self._passing(Trouble.LIMIT, what).what + ". Try again later."
                    )
                wait_s = _HOUR_S - datetime.now(UTC).timestamp() % _HOUR_S
            return self._passing(Trouble.LIMIT, what, wait_s)
        if response.is_server_error:
            return self._passing(Trouble.FAULT, f"failed ({answer})", wait_s)
        if status == httpx.codes.SEE_OTHER and self._key:
            return self._error(
                f"takes a key only at its paid address, and sent the request on ({answer}). Ask "
                f"the operator to set {self.provider.setting} to {self.provider.paid_address}, or "
                "to unset the key."
            )
        return self._error(
            f"refused the request ({answer}). Check the position and the years, or ask the "
            f"operator to check {self.provider.setting}{' and its key' if self._key else ''}."
        )

    def _safe(self, text: str, last: int = 0) -> str:
        """The provider's words may repeat the request."""
        for spelling in (key, quote(key), quote_plus(key)) if (key := self._key) else ():
            text = text.replace(spelling, "…")
        return printable(text[-last:], 300).rstrip(".")

    def _error(self, what: str) -> ProviderError:
        return ProviderError(because("provider_refused", provider=self.provider.title, what=what))

    def _passing(self, trouble: Trouble, what: str, wait_s: float | None = None) -> PassingError:
        cause = because("provider_failed", case=trouble, provider=self.provider.title, what=what)
        return PassingError(cause, trouble, wait_s)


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

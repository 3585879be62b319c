"""The limit on requests per key."""

import math
import time
from collections.abc import Callable

from harmattan.errors import TooManyError
from harmattan.reasons import because


class RateLimiter:
    """A token bucket per caller: a minute's allowance may be spent at once, and refills evenly.

    It is used from the event loop alone, and counts for this process only.
    """

    def __init__(self, per_minute: int, clock: Callable[[], float] = time.monotonic) -> None:
        self._per_minute = per_minute
        self._clock = clock
        self._buckets: dict[str | None, tuple[float, float]] = {}

    def spend(self, caller: str | None) -> None:
        now, per_second = self._clock(), self._per_minute / 60
        tokens, then = self._buckets.get(caller, (self._per_minute, now))
        tokens = min(self._per_minute, tokens + (now - then) * per_second)
        if tokens < 1:
            seconds = math.ceil((1 - tokens) / per_second)
            raise TooManyError(
                because("too_many_requests", most=self._per_minute, seconds=seconds),
                limit="max_requests_per_minute",
                retry_after_s=seconds,
            )
        self._buckets[caller] = (tokens - 1, now)

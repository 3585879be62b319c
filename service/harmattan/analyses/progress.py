"""Report progress through work that comes in a known number of steps."""

from collections.abc import Callable
from dataclasses import dataclass


@dataclass
class Steps:
    report: Callable[[float], None]
    total: float
    finished: float = 0

    def done(self, steps: float = 1) -> None:
        self.finished += steps
        self.report(min(self.finished / self.total, 1.0))

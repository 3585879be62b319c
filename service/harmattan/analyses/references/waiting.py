"""How often a provider is asked again, and after how long."""

from enum import StrEnum

from harmattan.errors import ProviderError

_LONGEST_WAIT_S = 3600


class Trouble(StrEnum):
    LIMIT = "limit"
    FAULT = "fault"
    SILENCE = "silence"


_TRIES = {Trouble.LIMIT: 7, Trouble.FAULT: 4, Trouble.SILENCE: 2}
"""For one year. Waits double from a second, so that seven tries outlast a limit per minute."""


class MustWaitError(Exception):
    """The job is to give its worker back, and start again after `seconds`. The message says why."""

    def __init__(self, reason: str, seconds: float) -> None:
        super().__init__(reason)
        self.seconds = seconds


class PassingError(Exception):
    """The same request may work later. `wait_s` is what the provider asked for."""

    def __init__(self, what: str, trouble: Trouble, wait_s: float | None) -> None:
        super().__init__(what)
        self.what, self.trouble, self.wait_s = what, trouble, wait_s

    def verdict(self, year: int, tries: int) -> MustWaitError | ProviderError:
        """What becomes of the job, once this many tries for the year have met this trouble."""
        wait_s = 2 ** (tries - 1) if self.wait_s is None else self.wait_s
        if wait_s > _LONGEST_WAIT_S:
            advice = f"It asks for a wait of {wait_s / 60:,.0f} minutes; try again then."
            return ProviderError(self.what + f". {advice}")
        if tries >= _TRIES[self.trouble]:
            return ProviderError(self.what + f", in {tries} tries. Try again later.")
        return MustWaitError(f"{self}. It will be asked again for {year}.", wait_s)

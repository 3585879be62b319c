"""What must be known of a provider of hourly reanalysis wind."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta

from harmattan.provider_settings import ProviderSettings
from harmattan.wind.arrays import Floats, Times


@dataclass(frozen=True)
class FetchedWind:
    """One reply. `columns` are the speed and the direction of each height in turn; NaN is none."""

    times: Times
    columns: list[Floats]
    version: str | None = None


@dataclass(frozen=True)
class Provider:
    """`query` gives the parameters that ask for one cell from a first day to a last.

    `read` raises ValueError for a reply that is not what was asked for. The newest
    `unsettled_days` are missing or provisional. `credit` may name `{version}` and `{accessed}`.
    """

    name: str
    title: str
    model: str
    path: str
    first_year: int
    unsettled_days: int
    cell_deg: tuple[float, float]
    heights_m: tuple[int, int]
    credit: str
    query: Callable[[float, float, date, date], dict[str, str]]
    read: Callable[[bytes], FetchedWind]
    key: Callable[[ProviderSettings], str | None] = lambda _settings: None
    paid_address: str = ""

    @property
    def setting(self) -> str:
        return f"HARMATTAN_{self.name.upper()}_URL"

    def address(self, settings: ProviderSettings) -> str:
        return str(getattr(settings, f"{self.name}_url"))

    def cell(self, latitude: float, longitude: float) -> tuple[float, float]:
        """The nearest point of the model's grid."""
        north, east = (
            math.floor(degrees / step + 0.5) * step
            for degrees, step in zip((latitude, longitude), self.cell_deg, strict=True)
        )
        return north, -180.0 if east == 180 else east

    def last_day(self, today: date) -> date:
        """The end of the latest month that has settled."""
        return (today - timedelta(self.unsettled_days)).replace(day=1) - timedelta(1)

"""A dataset as an analysis sees it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from harmattan.warnings import ResultWarning, warn
from harmattan.wind.masts.mast import Mast
from harmattan.wind.records.record import Histogram, Record, Site

WindOrigin = Literal["measured", "modelled"]

Keep = Callable[[str, int, Callable[[], bytes]], bytes]
"""Given a name, a version and a way to make some bytes, gives those that were made before."""


@dataclass(frozen=True)
class Observations:
    """All that an analysis needs to know of a dataset. What is stored is opened only if it is used.

    `keep` is set where the dataset has a place for what is worked out from it.
    """

    given: Record | Histogram | Callable[[], Record | Histogram]
    site: Site = field(default_factory=Site)
    name: str | None = None
    unit_assumed: bool = False
    load_mast: Callable[[], Mast | None] | None = None
    keep: Keep | None = None
    format: str | None = None
    """The id of the format that it was read from."""
    credit: str | None = None
    """Whom to name wherever figures made from this dataset are shown."""
    unit: str | None = None
    """That of the file's speeds."""
    air_height_m: float | None = None
    """Where the pressure and temperature were measured, if the file says so."""
    wind_origin: WindOrigin = "measured"
    vector_means: bool = False
    """Whether the speeds are the lengths of daily or monthly means of u and v, and so too low."""
    zone_assumed: bool = True
    """Whether the times may be local ones that were taken for UTC."""

    @property
    def warnings(self) -> list[ResultWarning]:
        """What its file leaves in doubt, which bears on every result."""
        assumed = [warn("unit_assumed", unit=self.unit)] if self.unit_assumed else []
        return [*assumed, warn("vector_means")] if self.vector_means else assumed

    @cached_property
    def wind(self) -> Record | Histogram:
        return self.given() if callable(self.given) else self.given

    @cached_property
    def mast(self) -> Mast | None:
        """The channels, if there are any beside the record."""
        return None if self.load_mast is None else self.load_mast()

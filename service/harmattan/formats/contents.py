"""What reading a file yields."""

from dataclasses import dataclass, field
from enum import StrEnum

from harmattan.warnings import ResultWarning
from harmattan.wind.masts.mast import Mast
from harmattan.wind.observations import WindOrigin
from harmattan.wind.records.record import Histogram, Record, Site
from harmattan.wind.records.units import Unit


class Reason(StrEnum):
    """Why a row gave no reading. A row is counted under the first reason that applies."""

    MALFORMED = "malformed"
    OTHER_TABLE = "other_table"
    OTHER_STATION = "other_station"
    FORECAST = "forecast"
    SUMMARY = "summary"
    MISSING = "missing"
    NOT_A_NUMBER = "not_a_number"
    EXCLUDED = "excluded"
    FLAGGED = "flagged"
    OUT_OF_RANGE = "out_of_range"
    BAD_TIME = "bad_time"
    REPEATED_TIME = "repeated_time"


@dataclass(frozen=True)
class FileContents:
    """The wind in a file, and an account of how it was read.

    For a record, `len(wind) + sum(dropped.values()) == rows`. The rows of a histogram are its
    bins. `unit`, times `unit_scale`, is the file's own; `wind` is in m/s.
    """

    format: str
    wind: Record | Histogram
    site: Site
    name: str | None
    rows: int
    dropped: dict[str, int]
    unit: Unit
    unit_assumed: bool
    speed_column: str | None
    warnings: list[ResultWarning]
    direction_column: str | None = None
    time_column: str | None = None
    station: str | None = None
    unit_scale: float = 1.0
    temperature_column: str | None = None
    pressure_column: str | None = None
    humidity_column: str | None = None
    other_columns: list[str] = field(default_factory=list)
    mast: Mast | None = None
    wind_origin: WindOrigin = "measured"
    from_components: bool = False
    """Whether each speed is the length of a pair of u and v."""

    @property
    def vector_means(self) -> bool:
        """Whether the speeds are the lengths of daily or monthly means of u and v."""
        if not (self.from_components and isinstance(self.wind, Record)):
            return False
        return self.wind.timeline is not None and self.wind.timeline.averaged

"""What reading a file yields."""

from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import TYPE_CHECKING, Literal, Self

from harmattan.warnings import ResultWarning
from harmattan.wind.arrays import Ints
from harmattan.wind.masts.mast import Mast
from harmattan.wind.observations import Observations, WindOrigin
from harmattan.wind.records.record import Histogram, Record, Site
from harmattan.wind.records.units import Unit

if TYPE_CHECKING:
    from harmattan.formats.options import ReadOptions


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


_COLUMNS = ("speed", "direction", "time", "temperature", "pressure", "humidity")
_CHOSEN = ("timezone", "station", *(f"{quantity}_column" for quantity in _COLUMNS))
Basis = Literal["given", "stated", "publisher", "guessed"]


@dataclass(frozen=True)
class Choice:
    """The value that an upload option had in effect, and whose word that is."""

    option: str
    value: str | float | None
    basis: Basis


@dataclass(frozen=True)
class FileContents:
    """The wind in a file, and an account of how it was read.

    For a record, `len(wind) + sum(dropped.values()) == rows`. The rows of a histogram are its
    bins. `unit`, times `unit_scale`, is the file's own; `wind` is in m/s. `bases` are by
    option, for what the file does not state itself. `timezone` is that of its stamps.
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
    columns: list[str] = field(default_factory=list)
    mast: Mast | None = None
    air_height_m: float | None = None
    timezone: str | None = None
    bases: dict[str, Basis] = field(default_factory=dict)
    lines: Ints | None = field(default=None, repr=False)
    """The line of each reading in the text that it was read from."""
    files: list[str] = field(default_factory=list)
    """The names of the files or sheets, where several were read as one."""
    credit: str | None = None
    wind_origin: WindOrigin = "measured"
    from_components: bool = False
    """Whether each speed is the length of a pair of u and v."""

    def observations(self) -> Observations:
        return Observations(
            self.wind,
            self.site,
            self.name,
            self.unit_assumed,
            lambda: self.mast,
            format=self.format,
            credit=self.credit,
            unit=self.unit.value,
            air_height_m=self.air_height_m,
            wind_origin=self.wind_origin,
            vector_means=self.vector_means,
            zone_assumed=self.bases.get("timezone", "guessed") == "guessed",
        )

    def under(self, options: "ReadOptions") -> Self:
        """With what the options give marked as given."""
        given = [n for n in ("unit", *vars(self.site), *_CHOSEN) if getattr(options, n) is not None]
        # A station that is given may only have joined files that name none.
        given = [name for name in given if name != "station" or self.station]
        bases: dict[str, Basis] = {**self.bases, **dict.fromkeys(given, "given")}
        return replace(self, bases=bases, timezone=options.timezone or self.timezone)

    @property
    def choices(self) -> list[Choice]:
        """Of what was read. The height, direction and time are listed even if none was found."""
        unit = f"{self.unit_scale:g} {self.unit}" if self.unit_scale != 1 else self.unit.value
        values = {"unit": unit} | vars(self.site) | {name: getattr(self, name) for name in _CHOSEN}
        bases = dict(self.bases)
        if self.unit_assumed:
            bases["unit"] = "guessed"
        given = [option for option, basis in bases.items() if basis == "given"]
        of_readings = ["direction_column", "time_column"] * isinstance(self.wind, Record)
        return [
            Choice(option, value, bases.get(option, "guessed" if value is None else "stated"))
            for option, value in values.items()
            if value is not None or option in ("height_m", *of_readings, *given)
        ]

    @property
    def vector_means(self) -> bool:
        """Whether the speeds are the lengths of daily or monthly means of u and v."""
        if not (self.from_components and isinstance(self.wind, Record)):
            return False
        return self.wind.timeline is not None and self.wind.timeline.averaged

"""What a user can say about a file that the file cannot tell."""

from collections.abc import Callable
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    field_validator,
)

from harmattan.formats.masts import iea43
from harmattan.formats.masts.statements import parse_channel, parse_exclusion
from harmattan.formats.text import as_text
from harmattan.formats.zones import parse_zone
from harmattan.wind.observations import WindOrigin
from harmattan.wind.records.record import SITE_BOUNDS, Site
from harmattan.wind.records.units import TENTHS, find_unit, parse_unit, split_tenths

Text = Annotated[str, Field(min_length=1, max_length=200, pattern=r"^[^\x00-\x1f]*$")]


def _readable_by(parse: Callable[[str], object]) -> AfterValidator:
    def checked(text: str) -> str:
        parse(text)
        return text

    return AfterValidator(checked)


def _entries(given: object) -> object:
    texts = [given] if isinstance(given, str) else [] if given is None else given
    if isinstance(texts, list | tuple) and all(isinstance(text, str) for text in texts):
        return [line for text in texts for line in text.splitlines() if line.strip()]
    return given


_Entry = Annotated[str, Field(min_length=1, max_length=300, pattern=r"^[^\x00-\x1f]*$")]

# A stored option is one value, so a list is written as lines, and lines are read as a list.
_LINES = BeforeValidator(_entries)
_AS_LINES = PlainSerializer(lambda entries: "\n".join(entries), return_type=str, when_used="json")
_MANY = Field(max_length=500, exclude_if=lambda entries: not entries)

Channels = Annotated[list[Annotated[_Entry, _readable_by(parse_channel)]], _MANY, _LINES, _AS_LINES]
Exclusions = Annotated[
    list[Annotated[_Entry, _readable_by(parse_exclusion)]], _MANY, _LINES, _AS_LINES
]
MastDescription = Annotated[str, AfterValidator(iea43.kept_of)]


def within_site_bounds(name: str) -> Any:
    """The constraint on a field of the site, wherever a user gives it."""
    low, high = SITE_BOUNDS[name]
    return Field(gt=low, le=high) if name == "height_m" else Field(ge=low, le=high)


class ReadOptions(BaseModel):
    """How to read a file. An option wins over a guess, and over the file with a warning."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, use_attribute_docstrings=True
    )

    name: Text | None = None
    """A name for the dataset. By default, the station's name in the file."""
    format: Text | None = None
    """An id from `GET /v1/formats`. By default the format is recognised from the content."""
    unit: Text | None = None
    """The unit of the speeds: `m/s`, `kt`, `km/h` or `mph`, in any usual spelling, or tenths
    of one, as in `0.1 m/s`."""
    speed_column: Text | None = None
    """The name of the column of mean speeds, or its number counted from 1. `u10,v10` names two
    components."""
    direction_column: Text | None = None
    """The name or number of the column of directions, or `none` to read no directions."""
    time_column: Text | None = None
    """The name or number of the time column, several joined by commas, or `none` to read every
    row, or every cell of a wide table, without times."""
    station: Text | None = None
    """The id or name, in any letter case, of the station to read from a file of several."""
    sheet: Text | None = None
    """The sheet of a workbook, or the file in a zip archive, where several hold wind."""
    day_first: bool | None = None
    """Whether 03/04/2019 is 3 April. Needed only if no date in the file settles it."""
    timezone: Annotated[Text, _readable_by(parse_zone)] | None = None
    """The site's zone, such as `Africa/Dakar` or `-05:00`. Months and hours of the day follow
    it. Times are read in it unless the file or its source fixes their zone."""
    height_m: Annotated[float, within_site_bounds("height_m")] | None = None
    """The anemometer's height above ground. It also chooses among speeds at several heights."""
    latitude: Annotated[float, within_site_bounds("latitude")] | None = None
    """Degrees north. In a gridded file it chooses the nearest point."""
    longitude: Annotated[float, within_site_bounds("longitude")] | None = None
    """Degrees east. In a gridded file it chooses the nearest point."""
    elevation_m: Annotated[float, within_site_bounds("elevation_m")] | None = None
    """The height of the ground above sea level."""
    wind_origin: WindOrigin | None = None
    """Whether an instrument or a weather model gave the wind. By default the file tells."""
    temperature_column: Text | None = None
    """The name or number of the column of air temperatures, or `none`."""
    pressure_column: Text | None = None
    """The name or number of the column of air pressures at the site, or `none`."""
    humidity_column: Text | None = None
    """The name or number of the column of relative humidities or dew points, or `none`."""
    compass_language: Literal["de", "nl", "fr", "pt", "es"] | None = None
    """The language of compass letters. Needed only if nothing tells whether O is east or west."""
    time_step_s: Annotated[int, Field(ge=1, le=366 * 86_400)] | None = None
    """The seconds between regular readings. By default it is found from the times."""
    channels: Channels = []
    """What a column holds, where its name does not tell: the column, the quantity, the height in
    metres and the boom, as in `CH1,speed,80,north`. Give it once for each column."""
    exclude: Exclusions = []
    """A period to leave out, as in `2021-03-01/2021-03-05T12:00`, both ends included. A comma and
    a column confine it to that sensor. Give it once for each period."""
    mast_description: MastDescription | None = None
    """The mast in the IEA Task 43 WRA data model, as JSON. Send it as a form field of this name."""

    def with_description(self, description: bytes | None) -> Self:
        """With a description of the mast that came as a file of its own."""
        if description is None:
            return self
        kept = iea43.kept_of(as_text(description))
        return self.model_copy(update={"mast_description": kept})

    def site(self) -> Site:
        return Site(self.height_m, self.latitude, self.longitude, self.elevation_m)

    @field_validator("unit")
    @classmethod
    def _usual_spelling(cls, unit: str | None) -> str | None:
        if unit is None:
            return None
        spelling, in_tenths = split_tenths(unit)
        if in_tenths and (whole := find_unit(spelling)):
            return f"{TENTHS} {whole}"
        return parse_unit(unit).value

"""A mast as the IEA Wind Task 43 WRA data model describes it.

Only the fields below are read, and only they are kept: a description may hold a logger's PIN and
the code of its lock. Slopes and offsets are not among them, since the logger has applied them.
"""

import json
from collections.abc import Collection, Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from harmattan.errors import InputError
from harmattan.formats.masts.statements import Statement, TimeSpan
from harmattan.formats.wording import folded
from harmattan.wind.masts.channel import Instrument, Measure

MAX_LENGTH = 5_000_000

_MEASURES = {
    ("wind_speed", "avg"): Measure.SPEED,
    ("wind_speed", "sd"): Measure.SPEED_SD,
    ("wind_speed", "max"): Measure.SPEED_MAX,
    ("wind_speed", "gust"): Measure.SPEED_MAX,
    ("wind_speed", "min"): Measure.SPEED_MIN,
    ("wind_speed", "ti"): Measure.TURBULENCE,
    ("wind_speed_turbulence", "avg"): Measure.TURBULENCE,
    ("wind_speed_turbulence", "ti"): Measure.TURBULENCE,
    ("wind_direction", "avg"): Measure.DIRECTION,
    ("wind_direction", "sd"): Measure.DIRECTION_SD,
    ("air_temperature", "avg"): Measure.TEMPERATURE,
    ("air_pressure", "avg"): Measure.PRESSURE,
    ("relative_humidity", "avg"): Measure.HUMIDITY,
}
_TEMPERATURE_UNITS = {"deg_C": "C", "deg_F": "F", "K": "K"}
_REMOTE = {"lidar": Instrument.LIDAR, "floating_lidar": Instrument.LIDAR, "sodar": Instrument.SODAR}

Word = Annotated[str, Field(max_length=200, pattern=r"^[^\x00-\x1f]*$")]


class _Part(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _null_is_absent(cls, data: Any) -> Any:
        return {k: v for k, v in data.items() if v is not None} if isinstance(data, dict) else data


class _Dated(_Part):
    date_from: datetime | None = None
    date_to: Annotated[datetime, Field(gt=datetime(1700, 1, 1))] | None = None

    def period(self) -> TimeSpan:
        """A configuration ends where the next begins."""
        return TimeSpan(self.date_from, self.date_to and self.date_to - timedelta(seconds=1))


class _Column(_Part):
    column_name: Word
    statistic_type_id: Word = "avg"
    is_ignored: bool = False


class _Configuration(_Dated):
    measurement_units_id: Word | None = None
    column_name: list[_Column] = []


class _Mounting(_Part):
    boom_orientation_deg: float | None = None


class _Sensor(_Part):
    sensor_type_id: Word = ""


class _Point(_Part):
    name: Word = ""
    measurement_type_id: Word = ""
    height_m: float | None = None
    logger_measurement_config: list[_Configuration] = []
    mounting_arrangement: list[_Mounting] = []
    sensor: list[_Sensor] = []

    def boom(self) -> str:
        """Its bearing only names it. The shadow is found from the readings, whichever north."""
        bearings = (mounting.boom_orientation_deg for mounting in self.mounting_arrangement)
        return next((f"{bearing:g}°" for bearing in bearings if bearing is not None), self.name)


class Logger(_Dated):
    offset_from_utc_hrs: Annotated[float, Field(ge=-14, le=14)] | None = None
    averaging_period_minutes: Annotated[float, Field(ge=0, le=44_640)] | None = None
    timestamp_is_end_of_period: bool = False


class Location(_Part):
    name: Word | None = None
    latitude_ddeg: Annotated[float, Field(ge=-90, le=90)] | None = None
    longitude_ddeg: Annotated[float, Field(ge=-180, le=180)] | None = None
    measurement_station_type_id: Word = "mast"
    logger_main_config: list[Logger] = []
    measurement_point: list[_Point] = []

    def statements(self, names: Collection[str]) -> list[Statement]:
        """About those of its columns that are among the folded `names`."""
        periods: dict[Statement, list[TimeSpan]] = {}
        for point in self.measurement_point:
            for statement, period in self._of_point(point):
                if folded(statement.column) in names:
                    periods.setdefault(statement, []).append(period)
        return [replace(statement, periods=tuple(found)) for statement, found in periods.items()]

    def _of_point(self, point: _Point) -> Iterator[tuple[Statement, TimeSpan]]:
        is_sonic = any("sonic" in sensor.sensor_type_id for sensor in point.sensor)
        instrument = _REMOTE.get(self.measurement_station_type_id) or (
            Instrument.SONIC if is_sonic else Instrument.MAST
        )
        height_m = point.height_m if 0 < (point.height_m or 0) <= 1000 else None
        for configuration in point.logger_measurement_config:
            for column in configuration.column_name:
                quantity = _MEASURES.get((point.measurement_type_id, column.statistic_type_id))
                statement = Statement(
                    column.column_name,
                    None if column.is_ignored else quantity,
                    height_m,
                    None if instrument.is_remote else point.boom() or None,
                    _unit(quantity, configuration.measurement_units_id),
                    instrument,
                    3 if column.statistic_type_id == "gust" else None,
                )
                yield statement, configuration.period()


class _Description(_Part):
    measurement_location: Annotated[list[Location], Field(min_length=1)]


def kept_of(text: str) -> str:
    """The description with nothing in it but what is read."""
    if len(text) > MAX_LENGTH:
        raise InputError("The mast_description is over 5 MB. Keep only this file's location in it.")
    return _parsed(text).model_dump_json(exclude_defaults=True)


def location_in(text: str, names: Collection[str]) -> Location:
    """The location that describes the most of a file's columns."""
    best = max(_parsed(text).measurement_location, key=lambda place: len(place.statements(names)))
    if not any(statement.quantity is Measure.SPEED for statement in best.statements(names)):
        raise InputError(
            "The mast_description names no column of this file as a mean wind speed. Check that "
            "the two belong together, and that its column_name entries match the file's header."
        )
    return best


def _parsed(text: str) -> _Description:
    """An error says where the fault is, but quotes nothing, for the sake of the secrets."""
    try:
        return _Description.model_validate(json.loads(text.removeprefix("\ufeff")))
    except ValidationError as error:
        first = error.errors()[0]
        fault = f"{'.'.join(map(str, first['loc'])) or 'the whole'}: {first['msg']}"
    except (ValueError, RecursionError, TypeError):
        fault = "it is not JSON"
    raise InputError(
        f"The mast_description is not an IEA Task 43 WRA data model ({fault}). Send the JSON file "
        "as in: curl -F file=@wind.csv -F mast_description=@mast.json."
    )


def _unit(quantity: Measure | None, unit: str | None) -> str | None:
    if quantity is Measure.TEMPERATURE:
        return _TEMPERATURE_UNITS.get(unit or "")
    if quantity is Measure.TURBULENCE:
        return unit if unit == "%" else None
    return unit if str(quantity).startswith("speed") else None

"""A mast as the IEA Wind Task 43 WRA data model describes it.

Only the fields below are read, and only they are kept: a description may hold a logger's PIN and
the code of its lock. The logger has applied its slopes and offsets, so they are not applied again.
"""

import json
from collections.abc import Collection, Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Annotated, Any

from pydantic import AliasChoices, BaseModel, ConfigDict, Field, ValidationError, model_validator

from harmattan.errors import InputError
from harmattan.formats.masts.statements import OTHER_UNITS, Statement, TimeSpan, Turn
from harmattan.formats.wording import folded
from harmattan.reasons import because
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
_CORRECTED = "motion_corrected_"
# The schema's spelling, as ours and the number that divides it. Other pressures show in their size.
_UNITS = {
    "deg_C": ("C", 1), "deg_F": ("F", 1), "cm/s": ("m/s", 100), "mm/s": ("m/s", 1000),
    "dbar": ("hPa", 0.01),
}  # fmt: skip
_REMOTE = dict.fromkeys(("lidar", "flidar", "floating_lidar"), Instrument.LIDAR)
_REMOTE["sodar"] = Instrument.SODAR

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
    height_m: float | None = None
    offset: float = 0
    column_name: list[_Column] = []


class _Mounting(_Dated):
    boom_orientation_deg: float | None = None
    vane_dead_band_orientation_deg: float | None = None


class _Sensor(_Part):
    sensor_type_id: Word = ""


class _Point(_Part):
    name: Word = ""
    measurement_type_id: Word = ""
    height_m: float | None = None
    logger_measurement_config: list[_Configuration] = []
    mounting_arrangement: Annotated[list[_Mounting], Field(max_length=200)] = []
    sensor: list[_Sensor] = []

    def boom(self) -> str:
        """Its bearing only names it. The shadow is found from the readings, whichever north."""
        bearings = (mounting.boom_orientation_deg for mounting in self.mounting_arrangement)
        return next((f"{bearing:g}°" for bearing in bearings if bearing is not None), self.name)

    def turns(self, configuration: _Configuration) -> Iterator[Turn]:
        """A vane reads from its dead band. The logger's offset has made up some of that, or all."""
        for mounting in self.mounting_arrangement:
            band = mounting.vane_dead_band_orientation_deg
            if band is not None and (degrees := (band - configuration.offset) % 360):
                yield Turn(degrees, (configuration.period(), mounting.period()))


class Logger(_Dated):
    offset_from_utc_hrs: Annotated[float, Field(ge=-14, le=14)] | None = None
    averaging_period_minutes: Annotated[float, Field(ge=0, le=44_640)] | None = None
    timestamp_is_end_of_period: bool = False


class Location(_Part):
    name: Word | None = None
    latitude_ddeg: Annotated[float, Field(ge=-90, le=90)] | None = None
    longitude_ddeg: Annotated[float, Field(ge=-180, le=180)] | None = None
    measurement_station_type_id: Word = "mast"
    logger_main_config: list[Logger] = Field(
        [], validation_alias=AliasChoices("logger_main_config", "model_config")
    )
    measurement_point: list[_Point] = []

    @property
    def is_modelled(self) -> bool:
        return self.measurement_station_type_id in ("reanalysis", "virtual_met_mast")

    def statements(self, names: Collection[str]) -> list[Statement]:
        """About those of its columns that are among the folded `names`.

        A column that is corrected for a buoy's motion takes the place of the one that is not.
        """
        found = [
            (statement, point.measurement_type_id.startswith(_CORRECTED))
            for point in self.measurement_point
            for statement in self._of_point(point)
            if folded(statement.column) in names
        ]
        corrected = {(s.quantity, s.height_m) for s, is_corrected in found if is_corrected}
        merged: dict[Statement, Statement] = {}
        for statement, is_corrected in found:
            key = replace(statement, periods=(), turns=())
            if not is_corrected and (key.quantity, key.height_m) in corrected:
                key = replace(key, quantity=None)
            old = merged.get(key, key)
            periods, turns = old.periods + statement.periods, old.turns + statement.turns
            merged[key] = replace(key, periods=periods, turns=turns)
        return list(merged.values())

    def _of_point(self, point: _Point) -> Iterator[Statement]:
        is_sonic = any("sonic" in sensor.sensor_type_id for sensor in point.sensor)
        instrument = _REMOTE.get(self.measurement_station_type_id) or (
            Instrument.SONIC if is_sonic else Instrument.MAST
        )
        kind = point.measurement_type_id.removeprefix(_CORRECTED)
        for configuration in point.logger_measurement_config:
            # The point's height is the true one. A lidar counts its own from its window.
            height_m = point.height_m or configuration.height_m or 0
            for column in configuration.column_name:
                quantity = _MEASURES.get((kind, column.statistic_type_id))
                unit, divisor = _unit(quantity, configuration.measurement_units_id or "")
                yield Statement(
                    column.column_name,
                    None if column.is_ignored else quantity,
                    height_m if 0 < height_m <= 1000 else None,
                    None if instrument.is_remote else point.boom() or None,
                    unit,
                    instrument,
                    3 if column.statistic_type_id == "gust" else None,
                    divisor,
                    (configuration.period(),),
                    tuple(point.turns(configuration)) if quantity is Measure.DIRECTION else (),
                )


class _Description(_Part):
    measurement_location: Annotated[list[Location], Field(min_length=1)]


def kept_of(text: str) -> str:
    """The description with nothing in it but what is read."""
    if len(text) > MAX_LENGTH:
        raise InputError(because("description_too_large"))
    return _parsed(text).model_dump_json(exclude_defaults=True)


def location_in(text: str, names: Collection[str]) -> Location:
    """The location that describes the most of a file's columns."""
    best = max(_parsed(text).measurement_location, key=lambda place: len(place.statements(names)))
    if not any(statement.quantity is Measure.SPEED for statement in best.statements(names)):
        raise InputError(because("description_of_other_file"))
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
    raise InputError(because("description_invalid", fault=fault))


def _unit(quantity: Measure | None, spelling: str) -> tuple[str | None, float | None]:
    unit, divisor = _UNITS.get(spelling, (spelling, 1))
    is_speed = str(quantity).startswith("speed") and unit not in ("", "-")
    return (unit, divisor) if is_speed or unit in OTHER_UNITS.get(quantity, ()) else (None, None)

"""Open-Meteo's historical weather API, asked for ERA5."""

from datetime import date
from typing import Literal

import numpy as np
from pydantic import AliasPath, BaseModel, Field

from harmattan.analyses.references.provider import FetchedWind, Provider
from harmattan.i18n import N_

_VARIABLES = ("wind_speed_10m", "wind_direction_10m", "wind_speed_100m", "wind_direction_100m")


class _Hourly(BaseModel):
    time: list[str]
    wind_speed_10m: list[float | None]
    wind_direction_10m: list[float | None]
    wind_speed_100m: list[float | None]
    wind_direction_100m: list[float | None]


class _Reply(BaseModel):
    hourly: _Hourly
    utc_offset_seconds: Literal[0] = 0
    unit: Literal["m/s"] = Field(
        "m/s", validation_alias=AliasPath("hourly_units", "wind_speed_100m")
    )


def _query(latitude: float, longitude: float, first: date, last: date) -> dict[str, str]:
    return {
        "latitude": f"{latitude:g}",
        "longitude": f"{longitude:g}",
        "start_date": first.isoformat(),
        "end_date": last.isoformat(),
        "hourly": ",".join(_VARIABLES),
        "wind_speed_unit": "ms",
        "timezone": "GMT",
        # The default blends in a model that begins in 2017, which would make a step.
        "models": "era5",
        # The default moves to a cell on land, of a like elevation.
        "cell_selection": "nearest",
    }


def _read(body: bytes) -> FetchedWind:
    hourly = _Reply.model_validate_json(body).hourly
    columns = [np.array(getattr(hourly, name), float) for name in _VARIABLES]
    if any(len(column) != len(hourly.time) for column in columns):
        raise ValueError("its columns differ in length")
    return FetchedWind(np.array(hourly.time, "datetime64[s]"), columns)


OPEN_METEO = Provider(
    name="open_meteo",
    title="Open-Meteo",
    model="ERA5",
    path="/v1/archive",
    first_year=1940,
    unsettled_days=7,
    cell_deg=(0.25, 0.25),
    heights_m=(10, 100),
    credit=N_(
        "ERA5 wind of the Copernicus Climate Change Service, from Open-Meteo "
        "(https://open-meteo.com) under CC BY 4.0 (https://creativecommons.org/licenses/by/4.0/), "
        "accessed {accessed}."
    ),
    query=_query,
    read=_read,
    key=lambda settings: settings.open_meteo_key,
    paid_address="https://customer-archive-api.open-meteo.com",
)

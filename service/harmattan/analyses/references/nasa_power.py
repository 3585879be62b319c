"""NASA POWER's hourly point API, which serves MERRA-2."""

from datetime import date
from typing import Literal

import numpy as np
from pydantic import AliasPath, BaseModel, Field

from harmattan.analyses.references.provider import FetchedWind, Provider
from harmattan.i18n import N_

_PARAMETERS = ("WS10M", "WD10M", "WS50M", "WD50M")


class _Reply(BaseModel):
    values: dict[str, dict[str, float | None]] = Field(
        validation_alias=AliasPath("properties", "parameter")
    )
    fill_value: float = Field(-999, validation_alias=AliasPath("header", "fill_value"))
    clock: Literal["UTC", "utc"] = Field(
        "UTC", validation_alias=AliasPath("header", "time_standard")
    )
    unit: Literal["m/s"] = Field("m/s", validation_alias=AliasPath("parameters", "WS50M", "units"))
    version: str | None = Field(None, validation_alias=AliasPath("header", "api", "version"))


def _query(latitude: float, longitude: float, first: date, last: date) -> dict[str, str]:
    return {
        "parameters": ",".join(_PARAMETERS),
        "community": "RE",
        "latitude": f"{latitude:g}",
        "longitude": f"{longitude:g}",
        "start": f"{first:%Y%m%d}",
        "end": f"{last:%Y%m%d}",
        "format": "JSON",
        # The default is local solar time.
        "time-standard": "UTC",
    }


def _read(body: bytes) -> FetchedWind:
    reply = _Reply.model_validate_json(body)
    if absent := [name for name in _PARAMETERS if name not in reply.values]:
        raise ValueError(f"it has no {absent[0]}")
    stamps = list(reply.values[_PARAMETERS[0]])
    times = np.array([f"{s[:4]}-{s[4:6]}-{s[6:8]}T{s[8:]}" for s in stamps], "datetime64[s]")
    table = np.array([[reply.values[name].get(s) for s in stamps] for name in _PARAMETERS], float)
    return FetchedWind(
        times, list(np.where(table == reply.fill_value, np.nan, table)), reply.version
    )


NASA_POWER = Provider(
    name="nasa_power",
    title="NASA POWER",
    model="MERRA-2",
    path="/api/temporal/hourly/point",
    first_year=2001,
    # Until MERRA-2 has caught up, POWER fills in from another model, which would make a step.
    unsettled_days=60,
    cell_deg=(0.5, 0.625),
    heights_m=(10, 50),
    credit=N_(
        "MERRA-2 wind from the POWER project of NASA Langley Research Center "
        "(https://power.larc.nasa.gov), hourly API{version}, accessed {accessed}."
    ),
    query=_query,
    read=_read,
)

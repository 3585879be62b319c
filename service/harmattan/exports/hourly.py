"""An assessment's hours as CSV, as SAM's wind resource file, and as HOMER's list of speeds."""

import re
from collections.abc import Iterator
from os import PathLike
from pathlib import Path
from typing import Literal

import numpy as np

from harmattan.analyses.assessment.hourly import AssessedHours
from harmattan.errors import InputError
from harmattan.resource.series import NOMINAL_YEAR, Series
from harmattan.wind.arrays import Floats
from harmattan.wind.site import air

HourlyFormat = Literal["csv", "srw", "homer"]
ENDINGS: dict[HourlyFormat, str] = {"csv": ".csv", "srw": ".srw", "homer": ".txt"}
_ATMOSPHERES = (0.51, 1.09)
"""SAM takes a pressure beyond 0.5 to 1.1 for pascals."""


def format_of(path: str | PathLike[str]) -> HourlyFormat:
    """By the file's ending, and else csv."""
    return next((one for one in ENDINGS if ENDINGS[one] == Path(path).suffix.lower()), "csv")


def write_hourly(hours: AssessedHours, format: HourlyFormat) -> Iterator[bytes]:
    """In pieces of a year. Whatever is refused is refused by this call, before the first."""
    if format == "csv":
        return _csv(hours.series(), hours.offset_s)
    if hours.options.period != "year":
        raise InputError(f"format={format} holds one year with no gap. Take the record as csv.")
    lines = _srw(hours) if format == "srw" else map("{:.3f}".format, hours.year.speeds.tolist())
    return iter(["".join(f"{line}\r\n" for line in lines).encode()])


def columns_of(series: Series) -> dict[str, np.ndarray]:
    """All but the time."""
    power_kw = series.power_kw
    return {
        "speed": series.speeds,
        "direction": series.directions.round(1) % 360,
        "air_density": series.air_densities.round(6),
        "power_kw": power_kw.round(7),
        "capacity_factor": (power_kw / series.made.turbine.rated_kw).round(7),
        "filled": series.filled.astype(np.int8),
    }


def _csv(years: Iterator[Series], offset_s: int) -> Iterator[bytes]:
    import polars as pl

    zone = "{}{:02}:{:02}".format("-" if offset_s < 0 else "+", *divmod(abs(offset_s) // 60, 60))
    for number, series in enumerate(years):
        columns = {"time": series.clock.astype("datetime64[ms]"), **columns_of(series)}
        text = pl.DataFrame(columns, nan_to_null=True).write_csv(
            include_header=number == 0,
            datetime_format=f"%Y-%m-%dT%H:%M:%S{zone}",
            float_scientific=False,
        )
        yield text.encode()


def _srw(hours: AssessedHours) -> Iterator[str]:
    """SAM splits at every comma and knows no quotes."""
    year, site, stored = hours.year, hours.result.site, hours.stored
    place = (site.latitude, site.longitude, site.elevation_m)
    position = ",".join("??" if value is None else f"{value:.8g}" for value in place)
    yield f"harmattan,{_plain(site.name or '') or '??'},??,??,{NOMINAL_YEAR},{position},1,8760"
    yield (
        f"Harmattan P{hours.options.exceedance} year for {_plain(stored.name)} "
        f"in standard time at UTC{hours.offset_s / 3600:+g}"
    )
    yield "Temperature,Pressure,Speed,Direction"
    yield "C,atm,m/s,degrees"
    yield ",".join([f"{stored.hub_height_m:g}"] * 4)
    celsius, atmospheres = _dry_air(year, site.elevation_m)
    directions = np.nan_to_num(columns_of(year)["direction"])
    for row in zip(celsius.tolist(), year.speeds.tolist(), directions.tolist(), strict=True):
        yield f"{row[0]:.2f},{atmospheres:.5f},{row[1]:.3f},{row[2]:.1f}"


def _dry_air(year: Series, elevation_m: float | None) -> tuple[Floats, float]:
    """One pressure at the hub, and the temperatures at which dry air has each hour's density."""
    at_hub, hub_m = year.made.air, year.made.turbine.hub_m
    pressure_pa = air.standard_pressure_pa((elevation_m or 0) + hub_m)
    if at_hub.has_temperature or elevation_m is None:
        usual_k = float(at_hub.temperature_k or air.standard_temperature_k(0))
        pressure_pa = at_hub.density * air.GAS_CONSTANT * usual_k
    atmospheres = float(np.clip(pressure_pa / air.SEA_LEVEL_PA, *_ATMOSPHERES))
    kelvins = atmospheres * air.SEA_LEVEL_PA / (air.GAS_CONSTANT * year.air_densities)
    return kelvins - 273.15, atmospheres


def _plain(text: str) -> str:
    """Nothing that ends a cell or a line, or that a spreadsheet would run."""
    return re.sub(r"[^\w.()'-]+", " ", text).strip(" -")[:100]

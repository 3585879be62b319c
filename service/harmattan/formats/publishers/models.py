"""Reanalyses and weather models."""

import re
from dataclasses import replace

from harmattan.formats.contents import Reason
from harmattan.formats.format import Format, Layout, Rule, line_with
from harmattan.formats.heading import (
    Heading,
    cell_at,
    hours_as_seconds,
    labelled_heading,
    length_after,
    text_of,
)
from harmattan.formats.meaning import Meaning, Quantity
from harmattan.formats.wording import folded


def _power_heading(above: list[list[str]]) -> Heading:
    text = text_of(above)
    site = replace(labelled_heading(above).site, height_m=None)
    site = replace(site, elevation_m=length_after("lat/lon region", text) or site.elevation_m)
    is_utc = re.search(r"\b(in|time_standard:) UTC\b", text) is not None
    # Its local solar time is that of the nearest meridian that is a multiple of 15°.
    solar = None if is_utc or site.longitude is None else round(site.longitude / 15) * 3600
    return Heading(site, utc=is_utc, utc_offset_s=solar)


NASA_POWER = Format(
    "nasa_power",
    "NASA POWER",
    "Hourly or daily CSV or JSON from the MERRA-2 reanalysis.",
    signature=r"^(-begin header-\n|title: )nasa/power",
    layout=Layout(header=r"^(lat lon )?(parameter|year|time|yyyymm) "),
    columns=(
        Meaning(r"ws\d+m|wsc", Quantity.SPEED, "m/s"),
        Meaning(r"u\d+m", Quantity.EASTWARD, "m/s"),
        Meaning(r"v\d+m", Quantity.NORTHWARD, "m/s"),
        Meaning(r"t(2|10)m", Quantity.TEMPERATURE, "C"),
    ),
    rules=(Rule("yyyymm", "13$", Reason.SUMMARY),),
    heading=_power_heading,
    modelled=True,
)


def _open_meteo_heading(above: list[list[str]]) -> Heading:
    """With several locations, the table above has one row for each, led by its id."""
    rows = [row for row in above if any(row)]
    if not rows or rows[0][0] != "location_id":
        return labelled_heading(above)
    return Heading(stations={row[0]: labelled_heading([rows[0], row]) for row in rows[1:]})


OPEN_METEO = Format(
    "open_meteo",
    "Open-Meteo",
    "CSV, xlsx or JSON from its archive or forecast, in any of its units.",
    signature=r"\blatitude longitude elevation utc_offset_seconds|^generationtime_ms:",
    layout=Layout(header=r"^(location_id )?time .*\bwind_?speed"),
    heading=_open_meteo_heading,
    modelled=True,
)


def _toolkit_heading(above: list[list[str]]) -> Heading:
    values = {
        label.casefold(): cell_at(row, position + 1)
        for row in above
        for position, label in enumerate(row)
    }
    of_site, of_data = (hours_as_seconds(values.get(f"{k} timezone", "")) for k in ("site", "data"))
    is_utc = of_data == 0
    return replace(labelled_heading(above), utc=is_utc, utc_offset_s=of_site if is_utc else of_data)


WIND_TOOLKIT = Format(
    "wind_toolkit",
    "NREL WIND Toolkit",
    "CSV with a line about the site, and speeds at several heights.",
    signature=r"^site ?id \S+ .*\b(timezone|longitude)\b",
    layout=Layout(header=r"\b(wind ?)?speed\b"),
    heading=_toolkit_heading,
    modelled=True,
)

PVGIS = Format(
    "pvgis",
    "PVGIS",
    "Hourly series and typical years as CSV.",
    signature=r"^latitude \(decimal degrees\)(.*\n){1,40}?time\S* .*\bws10m\b",
    layout=Layout(header=r"^time\S* .*\bws10m\b"),
    columns=(
        Meaning("ws10m", Quantity.SPEED, "m/s"),
        Meaning("t2m", Quantity.TEMPERATURE, "C"),
    ),
    time=("time.*",),
    utc=True,
    modelled=True,
)


def _nsrdb_heading(above: list[list[str]]) -> Heading:
    """From version 3 the wind is at 2 m. Stamps may be asked for in UTC."""
    heading = labelled_heading(above)
    rows = [row for row in above if any(row)]
    about = dict(zip(map(folded, rows[0]), rows[1], strict=False)) if len(rows) > 1 else {}
    if re.match(r"v?[3-9]\.", about.get("version", "")):
        heading = replace(heading, site=replace(heading.site, height_m=2))
    if heading.utc_offset_s != 0:
        return heading
    local = hours_as_seconds(about.get("local time zone", ""))
    return replace(heading, utc=True, utc_offset_s=local)


NSRDB = Format(
    "nsrdb",
    "NREL NSRDB",
    "The solar database's CSV, whose wind is at 2 m from version 3.",
    signature=r"^source location id .*\nnsrdb ",
    layout=Layout(header=r"^year month day "),
    columns=(Meaning("temperature|tdry", Quantity.TEMPERATURE, "C"),),
    heading=_nsrdb_heading,
    modelled=True,
)

_COMPONENTS = line_with("u(10|50|100)m?", "v(10|50|100)m?")
REANALYSIS_CSV = Format(
    "reanalysis_csv",
    "ERA5 or MERRA-2 as CSV",
    "The Copernicus store's time series, or a grid saved as a table under its own names. In UTC.",
    signature=rf"{_COMPONENTS}({line_with('valid_time')}|{line_with('time', 'lat(itude)?')})",
    columns=tuple(
        Meaning(f"{letter}{height}m?", quantity, "m/s", height_m=float(height))
        for height in (10, 50, 100)
        for letter, quantity in (("u", Quantity.EASTWARD), ("v", Quantity.NORTHWARD))
    ),
    time=("valid_time", "time"),
    utc=True,
    modelled=True,
)

NETCDF = Format(
    "netcdf",
    "NetCDF (ERA5 and the like)",
    "u and v, or a speed, at the grid point nearest to latitude and longitude.",
    time=("time",),
    utc=True,
)

GRIB = Format(
    "grib",
    "GRIB (ERA5 and the like)",
    "Editions 1 and 2 on a grid of latitudes and longitudes, read as NetCDF is.",
    time=("time",),
    utc=True,
    modelled=True,
)

"""Typical years for building and energy simulation."""

import re
from dataclasses import replace

from harmattan.formats.columns.head import TableHead
from harmattan.formats.format import Format, Layout
from harmattan.formats.heading import (
    Heading,
    cell_at,
    hours_as_seconds,
    labelled_heading,
    site_in_cells,
)
from harmattan.formats.meaning import Meaning, Quantity

_EPW_NAMES = (
    "year", "month", "day", "hour", "minute", "", "dry bulb temperature", "", "relative humidity",
    "station pressure", *[""] * 10, "wind direction", "wind speed", *[""] * 13,
)  # fmt: skip


def _epw_heading(above: list[list[str]]) -> Heading:
    row = next((row for row in above if cell_at(row, 0).upper() == "LOCATION"), [])
    # Counted from the end, because a city's name may hold a comma.
    *about, latitude, longitude, zone, elevation = [""] * 4 + "\t".join(row).rstrip().split("\t")
    return Heading(
        site=site_in_cells(latitude, longitude, elevation),
        name=None if cell_at(row, 1) == "unknown" else cell_at(row, 1),
        utc_offset_s=hours_as_seconds(zone),
        typical_year=bool(re.search(r"TMY|IWEC|CWEC|SWERA|TRY|RMY", " ".join(about[6:]))),
    )


EPW = Format(
    "epw",
    "EnergyPlus weather (EPW)",
    "A typical or an actual year, with position, temperature and pressure.",
    signature=r"^location [^\n]*\n(.*\n)*?data periods ",
    layout=Layout(names=_EPW_NAMES, first_row=r"^\d{1,4} \d\d? \d\d? \d\d? \d\d? "),
    columns=(
        Meaning("wind speed", Quantity.SPEED, "m/s", missing=(999,)),
        Meaning("wind direction", Quantity.DIRECTION),
        Meaning("dry bulb temperature", Quantity.TEMPERATURE, "C", missing=(99.9,)),
        Meaning("station pressure", Quantity.PRESSURE, missing=(999_999,)),
    ),
    time=("year:year month:month day:day hour:hour minute:minute",),
    hour_ending=True,
    height_m=10,
    heading=_epw_heading,
)


def _tmy3_heading(above: list[list[str]]) -> Heading:
    row = next((row for row in above if re.fullmatch(r"\d+", cell_at(row, 0))), [])
    zone, latitude, longitude, elevation = (cell_at(row, position) for position in range(3, 7))
    return Heading(
        site=site_in_cells(latitude, longitude, elevation),
        name=cell_at(row, 1),
        utc_offset_s=hours_as_seconds(zone),
        typical_year=True,
    )


TMY3 = Format(
    "tmy3",
    "NREL TMY3",
    "A typical meteorological year, with position, temperature and pressure.",
    layout=Layout(header=r"^date \(mm/dd/yyyy\) time \(hh:mm\) etr\b"),
    columns=(Meaning(r"wdir \(degrees\)", Quantity.DIRECTION, missing=(0,)),),
    time=("date.* time.*:hour",),
    day_first=False,
    hour_ending=True,
    height_m=10,
    heading=_tmy3_heading,
)


def _solar_anywhere_heading(above: list[list[str]]) -> Heading:
    period_ending = labelled_heading(above).period_ending
    return replace(_tmy3_heading(above), typical_year=False, period_ending=period_ending)


SOLAR_ANYWHERE = Format(
    "solar_anywhere",
    "SolarAnywhere",
    "Its own CSV layout, with the position from the first line.",
    layout=Layout(header=r"^observationtime\((lst|gmt)\) "),
    day_first=False,
    heading=_solar_anywhere_heading,
    modelled=True,
)


HARMATTAN_HOURLY = Format(
    "harmattan_hourly",
    "Harmattan's hourly CSV",
    "The wind at a turbine's hub, from an assessment. Give that height as height_m.",
    signature=r"\Atime speed direction air.density power.kw capacity.factor filled$",
    columns=(Meaning("speed", Quantity.SPEED, "m/s"), Meaning("direction", Quantity.DIRECTION)),
    ignored="air.density|power.kw|capacity.factor|filled",
)


def _srw_heading(above: list[list[str]]) -> Heading:
    # Above a single column, the line about the site has not been split.
    rows = (row if len(row) > 1 else ",".join(row).split(",") for row in above)
    row = next((row for row in rows if len(row) >= 8 and any(row[1:])), [])
    city, site = cell_at(row, 1), site_in_cells(*(cell_at(row, position) for position in (5, 6, 7)))
    return Heading(site, name=None if "??" in city else city)


def _srw_labels(table: TableHead) -> dict[int, str]:
    units, heights = [*table.notes, [], []][:2]
    return {
        position: f"{name} at {cell_at(heights, position)} m ({cell_at(units, position)})"
        for position, name in enumerate(table.names)
    }


_SRW_HEADER = r"^((temp(erature)?|pres(sure)?|dir(ection)?|speed|velocity)( |$))+$"
_SRW_SITE = r"\A(\S+ ){4,}(-?[\d.]+ ){2}-?[\d.]+\b.*\n(.*\n)?"
SAM_SRW = Format(
    "sam_srw",
    "SAM wind resource (.srw)",
    "A year at several heights for the System Advisor Model. Choose one with height_m.",
    signature=rf"({_SRW_SITE}|^(?=(\S+ ){{3}})){_SRW_HEADER}\n.*m/s.*\n\d",
    layout=Layout(header=_SRW_HEADER, note_rows=2),
    rows_fill_a_year=True,
    heading=_srw_heading,
    relabel=_srw_labels,
    modelled=True,
)

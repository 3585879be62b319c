"""Typical years for building and energy simulation."""

import re

from harmattan.formats.format import Format
from harmattan.formats.heading import cell_at, hours_as_seconds, number, plausible_site
from harmattan.formats.source import Heading, Layout, Meaning, Quantity, Source

_EPW_FIELDS = {
    1: "year",
    2: "month",
    3: "day",
    4: "hour",
    5: "minute",
    7: "dry bulb temperature",
    10: "station pressure",
    21: "wind direction",
    22: "wind speed",
}


def _epw_heading(above: list[list[str]]) -> Heading:
    row = next((row for row in above if cell_at(row, 0).upper() == "LOCATION"), [])
    # Counted from the end, because a city's name may hold a comma.
    *about, latitude, longitude, zone, elevation = [""] * 4 + ",".join(row).rstrip(",").split(",")
    return Heading(
        site=plausible_site(
            latitude=number(latitude), longitude=number(longitude), elevation_m=number(elevation)
        ),
        name=cell_at(row, 1),
        utc_offset_s=hours_as_seconds(zone),
        typical_year=bool(re.search(r"TMY|IWEC|CWEC|SWERA|TRY|RMY", " ".join(about[6:]))),
    )


EPW = Format(
    "epw",
    "EnergyPlus weather (EPW)",
    "A typical or an actual year, with position, temperature and pressure.",
    signature=r"^location [^\n]*\n(.*\n)*?data periods ",
    source=Source(
        layout=Layout(
            names=tuple(_EPW_FIELDS.get(field, "") for field in range(1, 36)),
            first_row=r"^\d{1,4} \d\d? \d\d? \d\d? \d\d? ",
        ),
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
    ),
)

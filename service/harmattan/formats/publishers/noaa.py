"""Station archives of the United States' weather services."""

import re
from dataclasses import replace
from statistics import median

from harmattan.formats.columns.head import TableHead
from harmattan.formats.contents import Reason
from harmattan.formats.format import Format, Layout, Rule, Verdict, line_with
from harmattan.formats.heading import number
from harmattan.formats.meaning import NEVER, Meaning, Quantity

_SUMMARY_ROWS = Rule("report_?(type|tpye)", r"^\s*SO[DM]", Reason.SUMMARY)

IEM_ASOS = Format(
    "iem_asos",
    "Iowa Environmental Mesonet ASOS",
    "Airport reports from all over the world, as downloaded in UTC.",
    layout=Layout(header=line_with(r"valid\S*", "sknt|sped")),
    columns=(
        Meaning("sknt", Quantity.SPEED, "kt"),
        Meaning("sped", Quantity.SPEED, "mph", rank=1),
        Meaning("gust|peak_wind_gust", Quantity.SPEED, "kt", rank=NEVER),
        Meaning("drct", Quantity.DIRECTION, missing=(0,)),
        Meaning("dwp[cf]", Quantity.DEW_POINT),
    ),
    time=("valid.*",),
    utc=True,
)

# WND is direction, its quality, type, speed, its quality. Qualities 3 and 7 mean erroneous.
ISD_CSV = Format(
    "isd_csv",
    "NOAA ISD, global hourly CSV",
    "The Integrated Surface Database, with the wind packed into the column WND.",
    signature=line_with("date", "wnd") + r".*\n.*\b\d{3}[ .]\w \w \d{4}[ .]\w\b",
    layout=Layout(header=line_with("date", "wnd")),
    columns=(
        Meaning("wnd", Quantity.SPEED, "m/s", 10, missing=(9999,), part=r"^(?:\w*,){3}(\d{4}),"),
        Meaning("wnd", Quantity.DIRECTION, part=r"^(\d{3}),[^37],"),
        Meaning("tmp", Quantity.TEMPERATURE, "C", 10, missing=(9999,), part=r"^(.\d+),[^37]"),
        Meaning("dew", Quantity.DEW_POINT, "C", 10, missing=(9999,), part=r"^(.\d+),[^37]"),
        Meaning("ma1", Quantity.PRESSURE, missing=(99999,), part=r"^\d+,\w,(\d+),[^37]"),
    ),
    rules=(
        _SUMMARY_ROWS,
        Rule("wnd", r"^\w*,\w*,C,", Verdict.CALM),
        Rule("wnd", r",[37]$", Reason.FLAGGED),
    ),
    time=("date",),
    utc=True,
)
ISD = replace(
    ISD_CSV,
    id="isd",
    name="NOAA ISD, fixed-width",
    description="The Integrated Surface Database in its original form.",
    signature=r"^\d{4}\w{6}\d{17}\w[+-]\d{5}[+-]\d{6}",
    parser="harmattan.formats.parsers.isd:parse",
)

ISD_ABBREVIATED = Format(
    "isd_abbreviated",
    "NOAA ISD, abbreviated",
    "The columns USAF WBAN YR--MODAHRMN DIR SPD, in mph.",
    layout=Layout(header=line_with("yr--modahrmn", "spd"), short_rows=True),
    columns=(
        Meaning("spd", Quantity.SPEED, "mph"),
        Meaning("dir", Quantity.DIRECTION),
        Meaning("temp", Quantity.TEMPERATURE, "F"),
        Meaning("dewp", Quantity.DEW_POINT, "F"),
        Meaning("stp", Quantity.PRESSURE),
        Meaning("usaf", Quantity.STATION),
    ),
    time=("yr--modahrmn",),
    utc=True,
)

_DATE_PARTS = ("year", "month", "day", "hour")
_ISD_LITE_ROW = r"^\d{4}( \d\d?){3}( -?\d+){2} (-9999|\d{4,5})( -?\d+){5}$"
ISD_LITE = Format(
    "isd_lite",
    "NOAA ISD-Lite",
    "Twelve columns of whole numbers with no header. It does not name its station.",
    signature=rf"\A{_ISD_LITE_ROW}",
    layout=Layout(
        names=(*_DATE_PARTS, "temperature", "dew point", "", "direction", "speed"),
        first_row=_ISD_LITE_ROW,
    ),
    columns=(
        Meaning("speed", Quantity.SPEED, "m/s", 10, missing=(-9999,)),
        Meaning("direction", Quantity.DIRECTION, missing=(0,)),
        Meaning("temperature", Quantity.TEMPERATURE, "C", 10, missing=(-9999,)),
        Meaning("dew point", Quantity.DEW_POINT, "C", 10, missing=(-9999,)),
    ),
    utc=True,
)


def _lcd_units(table: TableHead) -> dict[int, str]:
    """Both versions use the same names and write no units. Pressures in inches betray version 1,
    and so, failing those, does a station id that is not one of GHCN."""
    names = table.folded_names
    pressures = [
        value
        for position in table.named("hourly(altimetersetting|stationpressure|sealevelpressure)")
        for cell in table.examples(position)
        if (value := number(cell))
    ]
    ids = table.examples(names.index("station")) if "station" in names else []
    if not pressures and not ids:
        return {}
    is_imperial = median(pressures) < 50 if pressures else not re.match(r"[A-Z]{2}\w{9}$", ids[0])
    units = {"hourlywindspeed": "m/s", "hourlydrybulbtemperature": "C"}
    if is_imperial:
        units = {"hourlywindspeed": "mph", "hourlydrybulbtemperature": "F"}
    return {p: f"{name} ({units[name]})" for p, name in enumerate(names) if name in units}


# A trailing "s" marks a value as suspect, which is short of erroneous.
_LCD_NUMBER = r"^\s*(-?[\d.,]+)s?\s*$"
LCD = Format(
    "lcd",
    "NOAA Local Climatological Data",
    "Version 1, in mph, and version 2, in m/s. Times are local standard time.",
    layout=Layout(header=r"\bhourlywindspeed\b"),
    columns=(
        Meaning("hourlywindspeed", Quantity.SPEED, part=_LCD_NUMBER),
        Meaning("hourlywinddirection", Quantity.DIRECTION, missing=(0,), part=_LCD_NUMBER),
        Meaning("hourlydrybulbtemperature", Quantity.TEMPERATURE, part=_LCD_NUMBER),
        Meaning("hourlydrybulbtempc", Quantity.TEMPERATURE, "C", part=_LCD_NUMBER),
        Meaning("hourlystationpressure", Quantity.PRESSURE, part=_LCD_NUMBER),
        Meaning("hourlyrelativehumidity", Quantity.HUMIDITY, part=_LCD_NUMBER),
    ),
    rules=(_SUMMARY_ROWS,),
    standard_time=True,
    time=("date",),
    relabel=_lcd_units,
)

# 3 and 7 are erroneous, as in ISD, and a letter names a check that failed. But ISD's own capitals
# (A, C, I, M, P, R, U) mark a value that a validator accepted or supplied.
_FAILED = r"^[37]$|[a-zBD-HJ-LNOQSTV-Z]"
# For these sources 5 means "removed". For the others it means that all checks were passed.
_REMOVING_SOURCES = r"^(22[0-3]|34[78])(\.0)?$"


def _ghcnh_checks(name: str, outcome: Reason | Verdict) -> tuple[Rule, Rule]:
    code, source = f"{name}_quality_code", (f"{name}_source_code", _REMOVING_SOURCES)
    return Rule(code, _FAILED, outcome), Rule(code, r"^5(\.0)?$", outcome, only_if=source)


GHCNH = Format(
    "ghcnh",
    "NOAA GHCNh",
    "The hourly Global Historical Climatology Network, which succeeds ISD.",
    signature=r"^station\S* .*\bwind_speed wind_speed_(measurement|quality)_code",
    layout=Layout(header=r"\bwind_speed\b"),
    columns=(
        Meaning("wind_speed", Quantity.SPEED, "m/s"),
        Meaning("wind_direction", Quantity.DIRECTION),
        Meaning("temperature", Quantity.TEMPERATURE, "C"),
        Meaning("station_level_pressure", Quantity.PRESSURE),
    ),
    rules=(
        Rule("wind_speed_measurement_code", r"^C(-|$)", Verdict.CALM),
        *_ghcnh_checks("wind_speed", Reason.FLAGGED),
        *_ghcnh_checks("wind_direction", Verdict.NO_DIRECTION),
        *_ghcnh_checks("temperature", Verdict.NO_TEMPERATURE),
        *_ghcnh_checks("station_level_pressure", Verdict.NO_PRESSURE),
    ),
    time=("year:year month:month day:day hour:hour minute:minute", "date"),
    utc=True,
)

GSOD = Format(
    "gsod",
    "NOAA Global Summary of the Day",
    "Daily means in knots, with no directions.",
    signature=line_with("date", "wdsp", "mxspd"),
    layout=Layout(header=r"\bwdsp\b"),
    columns=(
        Meaning("wdsp", Quantity.SPEED, "kt"),
        Meaning("temp", Quantity.TEMPERATURE, "F"),
        Meaning("dewp", Quantity.DEW_POINT, "F"),
    ),
)

# Each mean is followed by its number of readings, for which the header has no name.
GSOD_TEXT = replace(
    GSOD,
    id="gsod_text",
    name="NOAA Global Summary of the Day, text",
    description="The older .op files of daily means in knots.",
    signature=r"^stn--- wban yearmoda temp dewp slp stp visib wdsp .*\n\w+ \d+ \d{8}( \S+){19}$",
    layout=Layout(
        names=("station", "", "date", "temp", "", "dewp", *[""] * 7, "wdsp"),
        first_row=r"^\w+ \d+ \d{8} ",
    ),
)

NDBC = Format(
    "ndbc",
    "NOAA NDBC buoys",
    "Standard meteorological and continuous-wind files, real-time or historical.",
    layout=Layout(
        header=r"^(yy|yyyy) mm dd hh (mm )?(wdir|wd|dir) w?spd (gst|gdr)\b", short_rows=True
    ),
    columns=(
        Meaning("w?spd", Quantity.SPEED, "m/s", missing=(99,)),
        Meaning("wdir|wd|dir", Quantity.DIRECTION),
        Meaning("atmp", Quantity.TEMPERATURE, "C", missing=(99, 999)),
        Meaning("dewp", Quantity.DEW_POINT, "C", missing=(99, 999)),
    ),
    ignored="pres|baro?",  # Reduced to sea level.
    utc=True,
)

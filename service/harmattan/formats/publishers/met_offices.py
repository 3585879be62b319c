"""Station archives of national weather services and Meteostat, and reports as text."""

import re
from dataclasses import replace

import numpy as np

from harmattan.formats.clock import Stamps
from harmattan.formats.columns.head import TableHead
from harmattan.formats.format import Format, Layout, Rule, Verdict, line_with
from harmattan.formats.heading import Heading, cell_at, site_in_cells
from harmattan.formats.meaning import NEVER, Meaning, Quantity
from harmattan.formats.zones import fixed_zone

_DWD_PERIODS_S = {"f": 3600, "windgeschwindigkeit": 3600, "ff_10": 600, "ff_st_10": 600}
_YEAR_2000_S = 946_684_800


def _dwd_clock(stamps: Stamps, table: TableHead, speed: int, _station: str | None) -> Stamps:
    """Means are stamped at their end. Those of ten minutes were in MEZ until the year 2000."""
    period_s = _DWD_PERIODS_S.get(table.folded_names[speed], 0)
    ahead_s = np.where(stamps.seconds < _YEAR_2000_S, 3600, 0) if period_s == 600 else 0
    return replace(stamps, seconds=stamps.seconds - ahead_s - period_s)


DWD = Format(
    "dwd",
    "Deutscher Wetterdienst",
    "The hourly, ten-minute and daily products of the Climate Data Center, or their zip files.",
    layout=Layout(header=line_with("mess_datum")),
    columns=(
        Meaning("f|ff|ff_(st_)?10|fm|windgeschwindigkeit", Quantity.SPEED, "m/s"),
        Meaning("d|windrichtung", Quantity.DIRECTION, missing=(0,)),
        Meaning("dd|dd_(st_)?10", Quantity.DIRECTION),
        Meaning("tmk", Quantity.TEMPERATURE, "C"),
        Meaning("pm", Quantity.PRESSURE),
        Meaning("upm", Quantity.HUMIDITY),
    ),
    time=("mess_datum",),
    clock=_dwd_clock,
    utc=True,
)


def _knmi_heading(above: list[list[str]]) -> Heading:
    """Downloads list each station as number, longitude, latitude, altitude and name."""
    pattern = r"#?\s*(\d{3}):?\s+([-\d.]+)\s+([-\d.]+)\s+([-\d.]+)\s+(.+)"
    rows = [match for row in above if (match := re.fullmatch(pattern, " ".join(row).strip()))]
    stations = {row[1]: Heading(site_in_cells(row[3], row[2], row[4]), name=row[5]) for row in rows}
    return Heading(stations=stations)


_KNMI_HEADER = "|".join(
    [line_with("stn|f[hg]", "yyyymmdd"), line_with("station_code", "date", "f[hg]")]
)
KNMI = Format(
    "knmi",
    "KNMI",
    "Hourly and daily data of the Dutch stations. FH is the hour's mean, FF its last ten minutes.",
    layout=Layout(header=_KNMI_HEADER),
    columns=(
        Meaning("fh|ff|fg", Quantity.SPEED, "m/s", 10),
        Meaning("fhvec|fhx|fhn|fxx?", Quantity.SPEED, "m/s", 10, rank=NEVER),
        Meaning("dd|ddvec", Quantity.DIRECTION, missing=(0,)),
        Meaning("t|tg", Quantity.TEMPERATURE, "C", 10),
        Meaning("ug?", Quantity.HUMIDITY),
        Meaning("td", Quantity.DEW_POINT, "C", 10),
    ),
    ignored="pg?",  # Reduced to sea level.
    time=("yyyymmdd|date hh?|hour:hour", "yyyymmdd|date"),
    utc=True,
    hour_ending=True,
    heading=_knmi_heading,
)

# By the first three digits of a station's number. Polynesia and the southern lands have several.
_OVERSEAS_HOURS = {971: -4, 972: -4, 973: -3, 974: 4, 975: -3, 976: 3, 985: 3, 986: 12, 988: 11}


def _french_clock(stamps: Stamps, table: TableHead, _speed: int, station: str | None) -> Stamps:
    """Overseas, the files by département are in the zone's own time."""
    is_by_departement = any(name.startswith("aaaammjj") for name in table.folded_names)
    is_overseas = re.fullmatch(r"9[78]\d{6}([.,]0+)?", station or "")
    if not (stamps.utc and is_by_departement and is_overseas):
        return stamps
    hours = _OVERSEAS_HOURS.get(int(str(station)[:3]))
    return replace(stamps, utc=False, file_zone=None if hours is None else fixed_zone(hours * 3600))


_FRENCH_STATION = "(num_)?poste|numer_sta|geo_id_(wmo|insee)"
METEO_FRANCE = Format(
    "meteo_france",
    "Météo-France",
    "Hourly, daily and monthly climatology, by station or by département, and SYNOP files.",
    layout=Layout(header=line_with(_FRENCH_STATION, r"date|aaaamm\w*|validity_time", "ffm?")),
    columns=(
        Meaning("ffm?", Quantity.SPEED, "m/s", height_m=10),
        Meaning("ff2m?", Quantity.SPEED, "m/s", height_m=2, rank=1),
        Meaning("dd", Quantity.DIRECTION, height_m=10, missing=(0,)),
        Meaning("dd2", Quantity.DIRECTION, height_m=2, missing=(0,)),
        Meaning("tm?", Quantity.TEMPERATURE, "C"),
        Meaning("pstat|pres", Quantity.PRESSURE),
        Meaning("um?", Quantity.HUMIDITY),
        Meaning(_FRENCH_STATION, Quantity.STATION),
        Meaning("alti", Quantity.ELEVATION),
    ),
    time=("date|aaaamm.*|validity_time",),
    clock=_french_clock,
    utc=True,
    day_first=True,
)


def _inmet_labels(table: TableHead) -> dict[int, str]:
    """Staffed stations give directions as a code, in tens of degrees. Old exports omit units."""
    labels = {
        r"direcaovento|vento, direcao horaria ?\(codigo\)": "wind direction (10s deg)",
        "velocidadevento|velocidade do vento media": "wind speed (m/s)",
        "tempbulboseco": "temperature (C)",
    }
    return {position: label for name, label in labels.items() for position in table.named(name)}


_OLD_BDMEP = r"^estacao data hora .*\bvelocidade( do )?vento"
INMET = Format(
    "inmet",
    "INMET",
    "Brazil's stations: the yearly archives, BDMEP exports and station tables.",
    signature=r"^data\b.* (vento velocidade (horaria|media)|vel\. vento \(m/s\) dir\. vento)"
    f"|{_OLD_BDMEP}",
    layout=Layout(
        header=rf"^data\b.*\bvento\b|{_OLD_BDMEP}", fused="(?<=VelocidadeVento)(?=[A-Z])"
    ),
    relabel=_inmet_labels,
    time=(r"data\b.* hora\b.*:hour", r"data\b.*"),
    utc=True,
    day_first=True,
)

_ECCC_HEADER = r"(wind dir|dir\. du vent) \(10'?s deg\)|" + line_with(
    "climate[_ ]identifier", "wind[_ ]speed"
)
ECCC = Format(
    "eccc",
    "Environment and Climate Change Canada",
    "Hourly climate data in English or French, with directions in tens of degrees.",
    layout=Layout(header=_ECCC_HEADER),
    columns=(
        Meaning(r"(wind spd|vit\. du vent) \(km/h\)|wind_speed", Quantity.SPEED, "km/h"),
        Meaning(r".*\(10'?s deg\)|wind_direction", Quantity.DIRECTION, None, 0.1, missing=(0,)),
        Meaning(r"temp( \(.*)?", Quantity.TEMPERATURE, "C"),
        Meaning("climate id|id climatologique|climate_identifier", Quantity.STATION),
        Meaning(r"latitude.*|y", Quantity.LATITUDE),
        Meaning(r"longitude.*|x", Quantity.LONGITUDE),
    ),
    time=("date/(time|heure).*", "utc_date local_date:local", "utc_date", "local_date"),
    standard_time=True,
)


def _midas_heading(above: list[list[str]]) -> Heading:
    """In BADC-CSV, a line whose second cell is G is about the whole file."""
    about = {row[0]: row[2:] for row in above if cell_at(row, 1) == "G"}
    location, height = about.get("location", []), about.get("height", [])
    site = site_in_cells(cell_at(location, 0), cell_at(location, 1), cell_at(height, 0))
    return Heading(site, name=cell_at(about.get("observation_station", []), 0) or None)


MIDAS = Format(
    "midas",
    "Met Office MIDAS Open",
    "The United Kingdom's mean wind and hourly weather observations, in BADC-CSV.",
    signature=r"^conventions g badc-csv\b(.*\n)*?(collection_name g midas|midas_\w+ g )",
    layout=Layout(header=r"^ob_(end_)?time ", note_rows=0),
    ignored=r".*_([qj]|id)",
    rules=(Rule("version_num", r"^\s*0\s*$", Verdict.PROVISIONAL),),
    time=("ob_(end_)?time",),
    utc=True,
    heading=_midas_heading,
)

RP5 = Format(
    "rp5",
    "rp5.ru",
    "Its archives of SYNOP and METAR reports, in local time, with pressures in mmHg.",
    layout=Layout(header=r" t p[o0] p (pa )?u dd ff ff10 "),
    columns=(
        Meaning("ff", Quantity.SPEED, "m/s"),
        Meaning("t", Quantity.TEMPERATURE, "C"),
        Meaning("p[o0]", Quantity.PRESSURE, "mmHg"),
        Meaning("u", Quantity.HUMIDITY),
    ),
    day_first=True,
)

_METEOSTAT_COLUMNS = (
    Meaning("wspd", Quantity.SPEED),
    Meaning("wdir", Quantity.DIRECTION),
    Meaning("temp|tavg", Quantity.TEMPERATURE),
)
METEOSTAT = Format(
    "meteostat",
    "Meteostat",
    "JSON from the API, and CSV with a header. Speeds are km/h unless other units were asked for.",
    layout=Layout(header=r"\bwdir (wdir_source )?wspd (wspd_source|wpgt)\b|\bwspd wspd_source\b"),
    columns=_METEOSTAT_COLUMNS,
    ignored="pres",  # Reduced to sea level.
    usual_unit="km/h",
    # Only the bulk files have a column of hours. The API and the page also give local times.
    clock=lambda stamps, table, *_: replace(stamps, utc=stamps.utc or "hour" in table.folded_names),
)

_VALUE = r"(-?[\d.]+)?"
METEOSTAT_BULK = Format(
    "meteostat_bulk",
    "Meteostat bulk CSV",
    "The hourly bulk files of thirteen columns with no header.",
    raw_signature=rf"\d{{4}}-\d\d-\d\d,\d\d?(,{_VALUE}){{8}},((9|10)\d\d\.?\d?)?(,\d*){{2}}$",
    layout=Layout(
        names=("date", "hour", "temp", "", "", "", "", "wdir", "wspd"),
        first_row=r"^\d{4}-\d\d-\d\d ",
    ),
    columns=_METEOSTAT_COLUMNS,
    usual_unit="km/h",
    utc=True,
)

# A table that quotes the raw report beside its own column of speeds is read as a table.
_RAW_REPORT = r"\A(?!(.*\n){0,8}.*(speed|spd|vitesse|velocidade))(.*\n)*?.{0,60}\b"
METAR = Format(
    "metar",
    "METAR",
    "Raw reports, as Ogimet and NOAA serve them. TAFs and trend groups are left out.",
    signature=_RAW_REPORT
    + r"[a-z][a-z0-9]{3} \d{6}z ([a-z]{3,4} )*(\d{3}|vrb)p?\d\d\w*(kt|mps|kmh)\b",
    time=("time",),
    utc=True,
    parser="harmattan.formats.parsers.metar:parse",
)

SYNOP = Format(
    "synop",
    "SYNOP (FM 12)",
    "Reports of land stations, as bulletins or as Ogimet serves them, in the unit that each gives.",
    signature=_RAW_REPORT + r"aaxx\s\d{4}[\d/]\s\d{5} ",
    time=("time",),
    utc=True,
    parser="harmattan.formats.parsers.synop:parse",
)

WYOMING = Format(
    "wyoming",
    "University of Wyoming surface listing",
    "Pages with the columns STN TIME … DIR SPD and a line of units, singly or joined.",
    signature=r"^(<pre>)?stn time (.* )?dir spd\b",
    utc=True,
    parser="harmattan.formats.parsers.wyoming:parse",
)

"""SYNOP (WMO FM 12) from land stations, as bulletins or with the dates that archives add.

    AAXX YYGGiw  IIiii  iRixhVV  Nddff  (00fff)  1snTTT  2snTdTdTd  3PPPP  …  =

In a bulletin, one AAXX group stands for all the reports below it.
"""

import re
from itertools import islice

import polars as pl

from harmattan.errors import InputError
from harmattan.formats.contents import Reason
from harmattan.formats.heading import Heading, labelled_heading
from harmattan.formats.options import ReadOptions
from harmattan.formats.parsers.reports import UNITS, report_batches, reports_table
from harmattan.formats.table.table import DROP_REASON, LINE, Table, drop_where
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.wind.records.units import split_tenths

# Code table 1855: 0 and 3 are estimates, 1 and 4 come from an anemometer.
_UNITS = {"0": "m/s", "1": "m/s", "3": "kt", "4": "kt"}
_SECTION_0 = r"\b(?:AAXX(?: \d{4}[\d/]\b)?|BBXX|OOXX)"
_BULLETIN = r"^[A-Z]{4}\d\d [A-Z]{4} \d{6}\b"
_ENVELOPE = r"^(?:ZCZC.*|NNNN)$"
_INDICATORS = r"[0-46-8/][1-7/][\d/]{3}"
# Where "=" is left off. No wrapped line has a temperature so far into it, as groups rise.
_LOOKS_LIKE_A_START = (
    rf"^\d{{5}} (?:NIL|{_INDICATORS} [\d/]{{5}} (?:00\d{{3}} )?1[01/][\d/]{{3}} 2)"
)
_SECTION_1 = (
    rf"^\d{{5}} {_INDICATORS} [\d/](?<dd>[\d/]{{2}})(?<ff>[\d/]{{2}})(?: 00(?<fff>\d{{3}}))?"
    r"(?: 1(?<air>[\d/]{4}))?(?: 2(?<dew>[\d/]{4}))?(?: 3(?<pressure>[\d/]{4}))?(?:[ =]|$)"
)


def parse(text: str, options: ReadOptions, limits: Limits) -> Table:
    unit = split_tenths(options.unit)[0] if options.unit else None
    batches = (_decoded(batch, unit) for batch in report_batches(text, limits, _marked))
    return reports_table(batches, options, Heading(stations=_stations(text)))


def _marked(lines: pl.DataFrame) -> pl.DataFrame:
    """Each line has the "section" 0 and the "edition" of its bulletin, and its report's time."""
    body, time, section = pl.col("body"), pl.col("time"), pl.col("section")
    if "section" not in lines.columns:
        lines = lines.with_columns(section=pl.lit(None, pl.String), edition=pl.lit(None, pl.Int8))
    if lines["body"].str.contains("=[^=]").any():
        pieces = body.str.replace_all("=+ ?", "=\n").str.strip_chars().str.split("\n")
        lines = lines.with_columns(pieces).explode("body")
    # AAXX may stand on a line of its own, above its group.
    is_split = (body == "AAXX").shift(fill_value=False)
    lines = lines.with_columns(pl.when(is_split).then("AAXX " + body).otherwise(body).alias("body"))

    is_bulletin = body.str.contains(_BULLETIN)
    letter = body.str.extract(rf"{_BULLETIN} CC([A-X])")
    editions = {chr(64 + n): n for n in range(1, 25)}
    edition = pl.when(is_bulletin).then(
        letter.replace_strict(editions, default=0, return_dtype=pl.Int8)
    )
    has_section = body.str.contains(_SECTION_0)
    opens = (
        time.is_not_null()
        | has_section
        | is_bulletin
        | body.str.contains(_ENVELOPE)
        | body.str.ends_with("=").shift(fill_value=True)
        | body.str.contains(_LOOKS_LIKE_A_START)
    )
    lines = lines.with_columns(
        opens=opens,
        section=pl.coalesce(body.str.extract(_SECTION_0, 0), section).forward_fill(),
        edition=pl.coalesce(edition, "edition").forward_fill(),
        body=body.str.replace(rf"^.*?{_SECTION_0} ?", ""),
    )
    # A date above a bulletin holds for as long as the reports are of its day and hour.
    above = time.forward_fill()
    is_of_it = above.str.replace(r"^\d{4}-\d\d-(\d\d) (\d\d):.*", "${1}${2}") == section.str.slice(
        5, 4
    )
    is_due = time.is_not_null().shift(fill_value=False) & (body == "").shift(fill_value=False)
    return lines.with_columns(pl.coalesce(time, pl.when(is_of_it | is_due).then(above)))


def _decoded(reports: pl.DataFrame, unit: str | None) -> pl.DataFrame:
    report, section, groups = pl.col("report"), pl.col("section"), pl.col("groups").struct
    reports = reports.filter(section.is_not_null(), report.str.contains(r"^\w{4,9} ")).filter(
        ~report.str.contains(_BULLETIN), ~report.str.contains(r"^[A-Z]+ [A-Z]|^ZCZC")
    )
    reports = reports.with_columns(
        # Some centres give the station twice.
        report=pl.when(report.str.slice(0, 6) == report.str.slice(6, 6))
        .then(report.str.slice(6))
        .otherwise(report),
        unit=section.str.slice(9).replace_strict(_UNITS, default=unit, return_dtype=UNITS),
    ).with_columns(groups=report.str.extract_groups(_SECTION_1))
    _check_units(reports)

    dd, ff = groups["dd"].cast(pl.Int16, strict=False), groups["ff"]
    is_land, is_nil = section.str.starts_with("AAXX"), report.str.contains(r"^\d{5} NIL")
    # From 99 units up, the speed is in a group of its own.
    speed = pl.when(ff == "99").then(groups["fff"]).otherwise(ff)
    is_broken = ff.is_null() | speed.is_null() | (dd.is_between(37, 98)) | pl.col("unit").is_null()
    opening = "report " + report.str.slice(0, 17)
    tenths = groups["pressure"].cast(pl.Int16, strict=False)
    return reports.select(
        LINE,
        drop_where(~is_land, Reason.OTHER_TABLE).alias(DROP_REASON),
        "time",
        pl.when(~is_nil)
        .then(pl.when(is_broken).then(opening).otherwise(speed))
        .alias("wind speed"),
        pl.when(dd.is_between(1, 36)).then(dd * 10).alias("wind direction"),
        _celsius(groups["air"]).alias("temperature (C)"),
        _celsius(groups["dew"]).alias("dew point (C)"),
        # The thousands are left off.
        (tenths / 10 + 1000 * (tenths < 1000)).alias("station pressure (hPa)"),
        "unit",
        station=pl.when(is_land).then(report.str.extract(r"^(\d{5}) ")),
        issued=section.str.slice(5, 4).cast(pl.Int32, strict=False),
        edition=pl.col("edition").fill_null(0),
    )


def _check_units(reports: pl.DataFrame) -> None:
    with_wind = reports.filter(pl.col("groups").struct["ff"].is_not_null())
    if len(with_wind) > 1 and with_wind["unit"].null_count() == len(with_wind):
        raise InputError(because("synop_without_unit", line=with_wind[LINE][0]))


def _celsius(group: pl.Expr) -> pl.Expr:
    """A sign of 9 marks a relative humidity in place of the dew point."""
    sign = group.str.slice(0, 1).replace_strict({"0": 1, "1": -1}, default=None)
    return sign * group.str.slice(1).cast(pl.Int16, strict=False) / 10


def _stations(text: str) -> dict[str, Heading]:
    """Ogimet heads each station's reports with its name, position and elevation."""
    angle = r" *\| *(?:Latitude )?([\d-]{2,9}[NS]) *\| *(?:Longitude )?([\d-]{2,9}[EW])"
    pattern = r"# *(?:SYNOPS? \w+ )?(\d{5}), ([^\n|]{1,99}?)" + angle + r" *\|\D{0,12}?(-?\d+) ?m"
    headings = {}
    for found in islice(re.finditer(pattern, text), 1000):
        station, name, *place = found.groups()
        labelled = zip(("latitude", "longitude", "elevation"), place, strict=True)
        site = labelled_heading([list(pair) for pair in labelled]).site
        headings[station] = Heading(site, name=name)
    return headings

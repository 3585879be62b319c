"""METAR and SPECI reports, with the dates that archives put before or above them."""

import re
from itertools import islice

import polars as pl

from harmattan.formats.contents import Reason
from harmattan.formats.heading import Heading, labelled_heading
from harmattan.formats.options import ReadOptions
from harmattan.formats.parsers.reports import UNITS, report_batches, reports_table
from harmattan.formats.table.table import DROP_REASON, LINE, Table, drop_where
from harmattan.limits import Limits

_KIND = r"(?:(?:METAR|SPECI|TAF|COR|AMD|RTD) )*"
_STATION = r"[A-Z][A-Z0-9]{3}"
_OPENING = rf"^(?:(?:METAR|SPECI|TAF)\b|{_KIND}{_STATION} \d{{6}}Z)"
_BEFORE_REPORT = rf"^[^=]*?\b({_KIND}{_STATION} \d{{6}}Z )"
# A TAF that does not say so still has a period of validity after its time.
_FORECAST = rf"^TAF\b|^{_KIND}{_STATION} (?:\d{{6}}Z \d{{6}} |(?:\d{{6}}Z )?\d{{4}}/\d{{4}} )"
_TREND = r"RMK|TEMPO|BECMG|NOSIG|INTER|GRADU|RAPID|PROB\d\d|FM\d{4}"
# The measured wind stands first. One after the sky, the air or a colour state is a forecast.
_PAST_THE_WIND = (
    r" (?:/+(?:KT|MPS|KMH)|CAVOK|(?:FEW|SCT|BKN|OVC|VV)[\d/]{3}|M?\d\d/[M\d/]{2}|[QA][\d/]{4}"
    r"|(?:BLACK)?(?:BLU|WHT|GRN|YLO\d?|AMB|RED)\b).*"
)
_WIND = r" (\d{3}|VRB|///)(P?\d{2,3})(?:GP?[\d/]{2,3})? ?(KTS?|MPS|KMH)\b"
# ICAO puts COR before the station, the United States after the time; Canada counts CCA, CCB.
_CORRECTION = r"^(?:\S+ ){0,4}?(COR|CC[A-X]) "
_EDITIONS = {"COR": 1} | {f"CC{chr(64 + n)}": n for n in range(1, 25)}
_UNITS = {"KT": "kt", "KTS": "kt", "MPS": "m/s", "KMH": "km/h"}
# The code stops at these speeds, and marks any wind from there up alike.
_AT_LEAST = {"P99": "100", "P49": "50", "P199": "200"}


def parse(text: str, options: ReadOptions, limits: Limits) -> Table:
    batches = map(_decoded, report_batches(text, limits, _marked))
    return reports_table(batches, options, Heading(stations=_stations(text)))


def _marked(lines: pl.DataFrame) -> pl.DataFrame:
    body = pl.col("body")
    if not lines["body"].str.contains(_OPENING).all():
        cut = body.str.replace(_BEFORE_REPORT, "${1}")
        lines = lines.with_columns(pl.when(body.str.contains(_OPENING)).then(body).otherwise(cut))
    awaits_report = body.str.contains(r"^(METAR|SPECI|TAF)?( ?COR)?$").shift(fill_value=False)
    opens = pl.col("time").is_not_null() | (body.str.contains(_OPENING) & ~awaits_report)
    return lines.with_columns(opens=opens)


def _decoded(reports: pl.DataFrame) -> pl.DataFrame:
    report, wind = pl.col("report"), pl.col("wind").struct
    is_forecast = pl.col("text").str.contains(r"^F[TC]\s") | report.str.contains(_FORECAST)
    measured = report.str.replace(_PAST_THE_WIND, "")
    unread = pl.when(wind[1].is_null()).then(report)
    broken_wind = unread.str.extract(r"\dZ (?:[A-Z]{3,4} )*((?:\d{3}|VRB)\d\d\S*)")
    speed = wind[1].replace(_AT_LEAST).str.strip_prefix("P")
    air = report.str.extract(r" M?\d\d/(?:M?\d\d|//)?(?: |$)", 0).str.replace_all("M", "-")
    return (
        reports.with_columns(
            drop_where(is_forecast, Reason.FORECAST).alias(DROP_REASON),
            report.str.replace(rf"(?:=| (?:{_TREND})).*", ""),
        )
        .with_columns(wind=measured.str.extract_groups(_WIND), air=air.str.split("/"))
        .select(
            LINE,
            DROP_REASON,
            "time",
            pl.coalesce(speed, "group " + broken_wind).alias("wind speed"),
            wind[0].replace("000", None).cast(pl.Int16, strict=False).alias("wind direction"),
            _degrees(0).alias("temperature (C)"),
            _degrees(1).alias("dew point (C)"),
            station=report.str.extract(rf"^{_KIND}({_STATION})\b"),
            unit=wind[2].replace_strict(_UNITS, return_dtype=UNITS),
            issued=report.str.extract(r" (\d{6})Z").cast(pl.Int32, strict=False),
            edition=report.str.extract(_CORRECTION).replace_strict(
                _EDITIONS, default=0, return_dtype=pl.Int8
            ),
        )
    )


def _degrees(position: int) -> pl.Expr:
    return pl.col("air").list.get(position).str.strip_chars().cast(pl.Int8, strict=False)


def _stations(text: str) -> dict[str, Heading]:
    """Ogimet heads each station's reports with its name and position."""
    pattern = r"# *([A-Z][A-Z0-9]{3}), ([^\n]{1,99})\n(?:#[^\n]*\n){0,3}?(# *Latitude[^\n]*)"
    return {
        found[1]: Heading(labelled_heading([[found[3]]]).site, name=found[2])
        for found in islice(re.finditer(pattern, text), 1000)
    }

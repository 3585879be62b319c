"""What METAR and SYNOP share: archives' dates, wrapped lines, corrections and mixed units."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import polars as pl

from harmattan.formats.contents import Reason
from harmattan.formats.heading import Heading
from harmattan.formats.options import ReadOptions
from harmattan.formats.parsers import detached, line_batches
from harmattan.formats.table.table import DROP_REASON, LINE, Table, drop_where, frame_table
from harmattan.limits import Limits
from harmattan.warnings import warn
from harmattan.wind.records.units import Unit

UNITS = pl.Enum([unit.value for unit in Unit])

_ISO = "%Y-%m-%d %H:%M"
_YEAR_FIRST, _DAY_FIRST = "${1}-${2}-${3} ${4}:${5}", "${3}-${2}-${1} ${4}:${5}"
_STAMPS = {
    r"^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)\b": _YEAR_FIRST,
    r"^(?:\w{3,5}[,;\t])?(\d{4})[-/,](\d\d)[-/,](\d\d)[ T,;\t]+(\d\d)[:,](\d\d)"
    r"(?::\d\d)?(?:Z| UTC)?": _YEAR_FIRST,
    # A spreadsheet drops the zeros from the cells of Ogimet's CSV.
    r"^\w{3,5}[,;\t](\d{4})[,;\t](\d\d?)[,;\t](\d\d?)[,;\t](\d\d?)[,;\t](\d\d?)\b": _YEAR_FIRST,
    r"^(?:(?:S[APMIN]|FT|FC)\s+)?(\d\d)/(\d\d)/(\d{4})\s+(\d\d):(\d\d)\s*->": _DAY_FIRST,
    r"^(?:\w{3,5}[,;\t])?(\d\d?[-/.]\d\d?[-/.]\d{2,4})"
    r"[ ,;\t]+(\d\d?:[\d:]+(?: [AP]M)?)": "${1} ${2}",
}
_MAX_LINE_LENGTH = 5000
_MAX_LINES_OF_A_REPORT = 100


def report_batches(
    text: str, limits: Limits, mark: Callable[[pl.DataFrame], pl.DataFrame]
) -> Iterator[pl.DataFrame]:
    """One row per report, however many lines it is wrapped over, with its words in "report".

    `mark` is given lines, as their "text", any "time" before them and the "body" after that. It
    adds "opens", true where a report starts. A report has the other columns of its first line.
    The lines of each batch's last report are given to `mark` again, as it left them, with the next.
    """
    unfinished = pl.DataFrame()
    for batch in line_batches(text, limits):
        lines = mark(pl.concat([unfinished, _dated(batch)], how="diagonal"))
        lines = lines.with_columns(number=pl.col("opens").cum_sum()).filter(pl.col("number") > 0)
        is_last = pl.col("number") == pl.col("number").max()
        yield _grouped(lines.filter(~is_last))
        unfinished = lines.filter(is_last).head(_MAX_LINES_OF_A_REPORT)
    yield _grouped(unfinished)


def reports_table(batches: Iterator[pl.DataFrame], options: ReadOptions, heading: Heading) -> Table:
    """The table of decoded reports.

    Beside what it reads from them, a parser gives the "unit" of each "wind speed", the day and
    time as "issued" in the report, and its "edition": 0, or higher for each correction.
    """
    parts = [_compact(batch) for batch in batches]
    if any(part["time"].dtype == pl.String for part in parts):
        parts = [_with_written_times(part) for part in parts]
    frame = _in_one_unit(_without_corrected(pl.concat(parts)), options.station)
    if frame["time"].null_count() == len(frame):
        warning = warn("times_not_read", case="undated_reports")
        frame, heading = frame.drop("time"), replace(heading, warnings=(warning,))
    unit = frame["unit"].first() or ""
    table = frame_table(frame.drop("unit", "issued", "edition"), heading)
    return replace(table, notes=[[str(unit) * (name == "wind speed") for name in table.names]])


def _dated(lines: pl.DataFrame) -> pl.DataFrame:
    line = pl.col("text")
    tidy = line.str.slice(0, _MAX_LINE_LENGTH).str.replace_all(r'<[^>]*>|["\x01\x03]', "")
    lines = lines.with_columns(tidy.str.strip_chars().str.to_uppercase())
    lines = lines.filter(line != "", ~line.str.starts_with("#"))
    used = [pattern for pattern in _STAMPS if lines["text"].str.contains(pattern).any()]
    stamps = [line.str.extract(form, 0).str.replace(form, _STAMPS[form]) for form in used]
    body = line.str.replace("|".join(used), "") if used else line
    return lines.with_columns(
        time=pl.coalesce(*stamps, pl.lit(None, pl.String)).str.replace(r":(\d)$", ":0${1}"),
        body=body.str.replace_all(r"[\s,;]{2,}|[\t,;]", " ").str.strip_chars(),
    )


def _grouped(lines: pl.DataFrame) -> pl.DataFrame:
    if lines["opens"].all():
        return lines.rename({"body": "report"})
    return lines.group_by("number", maintain_order=True).agg(
        pl.exclude("body").first(), report=pl.col("body").str.join(" ").str.strip_chars()
    )


def _compact(reports: pl.DataFrame) -> pl.DataFrame:
    times = reports["time"].str.to_datetime(_ISO, time_unit="ms", strict=False, cache=False)
    is_iso = reports["time"].str.contains(r"^\d{4}-").all()
    are_read = is_iso and times.null_count() == reports["time"].null_count()
    return detached(reports.with_columns(times) if are_read else reports)


def _with_written_times(reports: pl.DataFrame) -> pl.DataFrame:
    if reports["time"].dtype == pl.String:
        return reports
    return reports.with_columns(pl.col("time").dt.strftime(_ISO))


def _without_corrected(reports: pl.DataFrame) -> pl.DataFrame:
    """A report that a correction replaces is a repeat of that one's time."""
    if not reports["edition"].max():
        return reports
    issued, time = pl.col("issued"), pl.col("time")
    # An archive may stamp a correction with the minute at which it came, so only its day counts.
    day = time.str.extract(r"^\S+", 0) if reports["time"].dtype == pl.String else time.dt.date()
    if reports["time"].null_count() == len(reports):
        day = issued.rle_id().over("station")
    keys = reports.select(
        LINE, "edition", key=pl.col("station").hash(1) ^ issued.hash(2) ^ day.hash(3)
    )
    keys = keys.with_row_index().filter(reports[DROP_REASON].is_null() & (reports["issued"] > 0))
    corrected = keys.filter(pl.col("edition") > 0)["key"].implode()
    rivals = keys.filter(pl.col("key").is_in(corrected))
    is_newest_first = reports["time"].dtype != pl.String and (
        reports.select((time.first() > time.last()).fill_null(False)).item()
    )
    rivals = rivals.sort("edition", LINE, descending=[False, is_newest_first])
    replaced = rivals.filter(~pl.col("key").is_last_distinct())["index"].implode()
    reason = drop_where(
        pl.int_range(pl.len(), dtype=pl.UInt32).is_in(replaced), Reason.REPEATED_TIME
    )
    return reports.with_columns(pl.coalesce(DROP_REASON, reason))


def _in_one_unit(reports: pl.DataFrame, station: str | None) -> pl.DataFrame:
    """The unit that the station uses most."""
    units = reports["unit"]
    own = units.filter(reports["station"] == (station or "").upper()).drop_nulls()
    main = (own if len(own) else units.drop_nulls()).mode().sort().first()
    if main is not None and len(others := (units != main).arg_true()):
        factors = {unit.value: unit.factor / Unit(str(main)).factor for unit in Unit}
        written = reports["wind speed"].gather(others)
        speeds = written.cast(pl.Float64, strict=False) * units.gather(others).replace_strict(
            factors
        )
        converted = speeds.cast(pl.String).fill_null(written)
        reports = reports.with_columns(reports["wind speed"].scatter(others, converted))
    return reports.with_columns(unit=pl.lit(main, UNITS))

"""What a file was found to hold: the part of a dataset that does not change after upload."""

import re
from collections.abc import Mapping
from datetime import UTC, date, datetime, timedelta
from typing import Any, cast

import numpy as np
from pydantic import Field, model_validator

from harmattan.analyses.schema import Figure, ResultModel
from harmattan.analyses.source.summary import Summary, summarise
from harmattan.datasets.channels import ChannelSummary, summarise_channels
from harmattan.formats import FORMATS, FileContents
from harmattan.formats.columns.words import height_in
from harmattan.formats.contents import Basis, Reason
from harmattan.formats.origin import MODELLED_FORMATS, has_model_columns
from harmattan.warnings import ResultWarning
from harmattan.wind.observations import WindOrigin
from harmattan.wind.records.calendar import worth_listing
from harmattan.wind.records.coverage import monthly_coverage
from harmattan.wind.records.record import Record
from harmattan.wind.records.timeline import Timeline
from harmattan.wind.records.units import Unit

_GAPS_LISTED = 10


class FormatInfo(ResultModel):
    """A kind of file that can be uploaded."""

    id: str
    """The value for the `format` option."""
    name: str
    description: str


class ReadingChoice(ResultModel):
    """One choice that reading the file took. To change it, pass its option to `reread`."""

    option: str
    """The upload option that sets it."""
    value: str | float | None
    """Null where nothing was found, or where the option was `none`."""
    basis: Basis
    """`given` in the request, `stated` in the file, known of its `publisher`, or `guessed`."""


class DatasetSource(ResultModel):
    """How the file was read. For readings, `summary.count` and `dropped` add up to `rows`."""

    rows: int
    """Rows of data. Headers, comments and empty lines are not rows; a histogram's bins are."""
    dropped: dict[str, int]
    """Rows that gave no reading, by reason: `malformed`, `other_table`, `other_station`,
    `forecast`, `summary`, `missing`, `not_a_number`, `excluded`, `flagged`, `out_of_range`,
    `bad_time` or `repeated_time`."""
    unit: Unit
    """The unit of the speeds in the file."""
    unit_assumed: bool
    """True if neither the file nor the request gave the unit."""
    speed_column: str | None
    direction_column: str | None = None
    time_column: str | None = None
    station: str | None = None
    unit_scale: float = 1.0
    """0.1 where the file gives tenths of `unit`."""
    temperature_column: str | None = None
    pressure_column: str | None = None
    humidity_column: str | None = None
    """Of relative humidities, or of the dew points that gave them."""
    other_columns: list[str] = Field(default_factory=list)
    """The other columns that were used: for the station, its site, the unit and quality flags."""
    columns: list[str] = Field(default_factory=list)
    """The table's first 200 columns, as an option would name them."""
    air_height_m: float | None = None
    """The height that the column of pressures states, or else that of temperatures."""
    choices: list[ReadingChoice] = Field(default_factory=list)
    """Empty for a dataset that was stored before release 0.3.0."""


class MonthCoverage(ResultModel):
    """One calendar month on the local clock."""

    month: str
    """As 2021-03."""
    count: int
    coverage: Figure
    """The share of the whole month's time steps that hold a reading."""


class Gap(ResultModel):
    """From the first step without a reading to the end of the last."""

    start: datetime
    end: datetime
    hours: float


class Quality(ResultModel):
    """How the readings lie in time."""

    time_step_s: int
    """The usual interval between readings."""
    typical_year: bool
    """True for months of different years, which are placed in one nominal year."""
    repeated_timestamps: int
    """Rows left out because an earlier row has the same time."""
    gap_count: int
    longest_gaps: list[Gap]
    """Up to ten, the longest first."""
    months: list[MonthCoverage]
    """From first to last. Of over fifty years that are nine tenths empty, only the filled."""
    first_day: date | None = None
    last_day: date | None = None
    """Both on the local clock. Null for a dataset that was stored before release 0.3.0."""


class Description(ResultModel):
    """What was read from a file."""

    format: str
    """An id from `GET /v1/formats`."""
    summary: Summary
    source: DatasetSource
    quality: Quality | None
    """Null where there are no times."""
    warnings: list[ResultWarning]
    credit: str | None = None
    """Whom to name wherever this data is shown. Set for a reference that the service fetched."""
    channels: list[ChannelSummary] = Field(default_factory=list)
    """Every speed, deviation, gust and direction. Empty if the file has only the record's."""
    wind_origin: WindOrigin = "measured"
    """Whether an instrument or a weather model gave the wind."""

    @model_validator(mode="before")
    @classmethod
    def _origin_by_format(cls, stored: Any) -> Any:
        is_open = isinstance(stored, dict) and "format" in stored
        return stored | {"wind_origin": stored_origin(stored)} if is_open else stored


def stored_origin(description: Mapping[str, Any]) -> WindOrigin:
    """Before release 0.3.0 none was stored, and then the format, a credit or the columns tell."""
    if origin := description.get("wind_origin"):
        return cast(WindOrigin, origin)
    is_model = description["format"] in {*MODELLED_FORMATS, "netcdf"} or description.get("credit")
    columns = [channel["column"] for channel in description.get("channels", [])]
    return "modelled" if is_model or has_model_columns(columns) else "measured"


def holds_vector_means(description: Mapping[str, Any]) -> bool:
    """Before release 0.3.0 there was no such warning, and then the columns and the step tell."""
    step_s = (description["quality"] or {}).get("time_step_s", 0)
    is_pair = re.match(r"(?i)(u|east)[^,]*, (v|north)", description["source"]["speed_column"] or "")
    is_warned = any(warning["code"] == "vector_means" for warning in description["warnings"])
    return is_warned or (is_pair is not None and step_s >= 86_400)


def stored_air_height(source: Mapping[str, Any]) -> float | None:
    """Before release 0.3.0 none was stored, and then the column's name tells."""
    column = source.get("pressure_column") or source.get("temperature_column") or ""
    return source.get("air_height_m") or height_in(column)


def is_zone_assumed(source: Mapping[str, Any]) -> bool:
    """Before release 0.3.0 no choice was stored, and then it may have been."""
    bases = {choice["option"]: choice["basis"] for choice in source.get("choices", ())}
    return bool(bases.get("timezone", "guessed") == "guessed")


def list_formats() -> list[FormatInfo]:
    return [FormatInfo.model_validate(format, from_attributes=True) for format in FORMATS]


def describe(contents: FileContents) -> Description:
    return Description(
        format=contents.format,
        summary=summarise(contents.wind),
        source=DatasetSource.model_validate(contents, from_attributes=True),
        quality=_quality(contents),
        warnings=contents.warnings,
        credit=contents.credit,
        channels=summarise_channels(contents.mast),
        wind_origin=contents.wind_origin,
    )


def _quality(contents: FileContents) -> Quality | None:
    record = contents.wind
    if not isinstance(record, Record) or (line := record.timeline) is None:
        return None
    local = record.clock_times()
    assert local is not None
    first_day, last_day = local[[0, -1]].astype("datetime64[D]").tolist()
    span, counts, shares = monthly_coverage(record, line)
    listed = worth_listing(counts, per_year=12)
    return Quality(
        first_day=first_day,
        last_day=last_day,
        time_step_s=line.steps[0],
        typical_year=record.typical_year,
        repeated_timestamps=contents.dropped.get(Reason.REPEATED_TIME, 0),
        gap_count=len(line.gap_starts),
        longest_gaps=_longest_gaps(line),
        months=[
            MonthCoverage(month=str(month), count=count, coverage=share)
            for month, count, share in zip(
                span[listed], counts[listed], shares[listed], strict=True
            )
        ],
    )


def _longest_gaps(line: Timeline) -> list[Gap]:
    def instant(seconds: int) -> datetime:
        return datetime(1970, 1, 1, tzinfo=UTC) + timedelta(seconds=seconds)

    longest = np.argsort(-line.gap_lengths, kind="stable")[:_GAPS_LISTED]
    gaps = zip(line.gap_starts[longest].tolist(), line.gap_lengths[longest].tolist(), strict=True)
    return [
        Gap(start=instant(start), end=instant(start + length), hours=length / 3600)
        for start, length in gaps
    ]

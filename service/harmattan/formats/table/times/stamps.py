"""Whole columns of dates and times. A column repeats few distinct ones, each parsed once."""

import re
from collections.abc import Mapping

import numpy as np
import polars as pl

from harmattan.formats.clock import NOMINAL_LEAP_YEAR, NOMINAL_YEAR, Stamps
from harmattan.formats.columns.cells import Distinct
from harmattan.formats.table.times import dates
from harmattan.formats.table.times.date_order import Order, ordered_days
from harmattan.formats.table.times.dates import DAY_S
from harmattan.formats.zones import SETTLED_BY
from harmattan.wind.arrays import Floats

_EXCEL_DAYS_TO_1970 = 25_569
_START_OF_CLOCK = r"[T\s_,]+\d{1,2}(:\d|\s*[hH]\d*\b|\s*[aApP][mM])"
_WHOLE_AS_DECIMAL = r"^(\d{6}|\d{8,14})[.,]0+$"
_CLOCK_FIRST = r"^(\d\d?:[\d:]+(?: ?[aApP][mM])?),? +(\w.*\d)$"
_TIDYING = {
    _WHOLE_AS_DECIMAL: "${1}",
    _CLOCK_FIRST: "${2} ${1}",
    r"(:\d\d[.,])[0-4]\d*": "${1}0",
    r"(:\d\d[.,])[5-9]\d*": "${1}9",
}
_PADDING = " \t'\u00a0"
_ROWS_PER_SLICE = 500_000
_FIXED_DATES = {r"^\d{4}\D\d\d\D\d\d(\D|$)": 10, r"^\d{8}": 8, r"^\d\d\D\d\d\D\d{4}($| +\d)": 10}
_YEAR_LAST = r"^(\d\d?)(\d\d)((?:19|20)\d\d)(?:[.,]0+)?\b"
"""DDMMYYYY or MMDDYYYY, from which a spreadsheet takes a leading zero."""
DAY_ZERO = r"^\s*((1899|190[04])-\d\d-\d\d|\d\d?/\d\d?/(1899|190[04]))\s"
"""The date that a spreadsheet puts before a bare time of day."""


def read_stamps(columns: Mapping[str, pl.Series], order: Order) -> Stamps:
    """`columns` are keyed by role: date, year, month, day, day_of_year, hour, minute, second, and
    half for AM or PM."""
    columns = _run_on(columns)
    offsets = None
    if "date" in columns:
        seconds, offsets = _from_dates(columns["date"], order)
    else:
        seconds = _from_parts(columns) * DAY_S
    if "hour" in columns:
        of_day, hour_offsets = _from_hours(columns["hour"], has_minutes="minute" in columns)
        if "half" in columns:
            is_pm = columns["half"].str.contains("(?i)p").fill_null(False).to_numpy()
            of_day = of_day % (DAY_S / 2) + is_pm * DAY_S / 2
        seconds = np.floor(seconds / DAY_S) * DAY_S + of_day
        offsets = offsets if hour_offsets is None else hour_offsets
    for role, length in (("minute", 60), ("second", 1)):
        if role in columns:
            values = _whole(columns[role])
            seconds += np.where((values >= 0) & (values <= 60), values * length, np.nan)
    return Stamps(seconds, offsets, has_years="date" in columns or "year" in columns)


def is_instant(cell: str) -> bool:
    """Whether a number can be a time: Unix seconds or milliseconds, or a spreadsheet's days."""
    return re.fullmatch(r"([1-9]\d{8}|1\d{9}|1\d{12}|[1-5]\d{4})([.,]\d+)?", cell) is not None


def split_stamp(cell: str) -> tuple[str, str]:
    cell = re.sub(_CLOCK_FIRST, r"\2 \1", re.sub(_WHOLE_AS_DECIMAL, r"\1", cell[:100]))
    cuts = [cut for pattern, cut in _FIXED_DATES.items() if re.match(pattern, cell)]
    clock = re.search(_START_OF_CLOCK, cell)
    cut = cuts[0] if cuts else clock.start() if clock else len(cell)
    return cell[:cut], cell[cut:]


def is_stamp(cell: str) -> bool:
    return _is_stamp_as_written(cell) or _is_stamp_as_written(re.sub(_YEAR_LAST, r"\1/\2/\3", cell))


def _is_stamp_as_written(cell: str) -> bool:
    day, clock = split_stamp(cell)
    spelled = dates.parse_date(day)
    is_date = spelled is not None and (spelled.days(), spelled.days(True)) != (None, None)
    return is_date and dates.parse_clock(clock) is not None


def _run_on(columns: Mapping[str, pl.Series]) -> Mapping[str, pl.Series]:
    """A year, month or day written only on its first row, as in merged cells, runs on."""
    roles = [role for role in ("date", "year", "month", "day", "hour") if role in columns]
    sparse = [role for role in roles[:-1] if 2 * columns[role].null_count() >= len(columns[role])]
    return {**columns, **{role: columns[role].forward_fill() for role in sparse}}


def _from_dates(cells: pl.Series, order: Order) -> tuple[Floats, Floats | None]:
    if cells.dtype != pl.String:
        return cells.dt.epoch("s").cast(pl.Float64).to_numpy(writable=True), None
    sample = cells.gather_every(len(cells) // 200 + 1).drop_nulls().str.strip_chars(_PADDING)
    if (instants := sum(map(is_instant, sample))) and instants > sum(map(is_stamp, sample)):
        return _from_numbers(cells)
    # The column decides, since 2012019 may also be the 19th day of 2012.
    is_year_last = 2 * sample.str.contains(_YEAR_LAST).sum() > len(sample)
    is_year_last = is_year_last and 2 * sum(map(_is_stamp_as_written, sample)) < len(sample)
    days, clocks = Distinct(dates.parse_date), Distinct(dates.parse_clock)
    # In slices, because the copies that splitting makes would otherwise double the memory.
    for start in range(0, len(cells), _ROWS_PER_SLICE):
        part = cells.slice(start, _ROWS_PER_SLICE).str.strip_chars(_PADDING)
        for pattern, tidy in _TIDYING.items():
            if sample.str.contains(pattern).any():
                part = part.str.replace(pattern, tidy)
        for zone, (other_season, offset) in SETTLED_BY.items():
            if sample.str.ends_with(other_season).any():
                part = part.str.replace(f"{zone}$", offset)
        day, clock = _split(part.str.replace(_YEAR_LAST, "$1/$2/$3") if is_year_last else part)
        days.add(day)
        clocks.add(clock)
    seconds = ordered_days(days, cells, order)
    seconds *= DAY_S
    of_day, offsets = _of_day(clocks)
    seconds += of_day
    return seconds, offsets


def _split(cells: pl.Series) -> tuple[pl.Series, pl.Series]:
    cell = pl.first()
    cut = cell.str.find(_START_OF_CLOCK).fill_null(pl.lit(100))
    for pattern, length in _FIXED_DATES.items():
        is_fixed = cells.str.contains(pattern)
        if is_fixed.all():
            return cells.str.slice(0, length), cells.str.slice(length)
        if is_fixed.any():
            cut = pl.when(is_fixed).then(length).otherwise(cut)
    cuts = cells.to_frame().select(cut).to_series()
    return cells.str.slice(0, cuts), cells.str.slice(cuts)


def _from_numbers(cells: pl.Series) -> tuple[Floats, Floats | None]:
    values = _whole(cells)
    if np.nanmedian(values) < 1e5:
        return np.round((values.clip(-1e9, 1e9) - _EXCEL_DAYS_TO_1970) * DAY_S), None
    return np.round(values / (1000 if np.nanmedian(values) > 1e11 else 1)), np.zeros(len(values))


def _of_day(clocks: Distinct[tuple[int, int | None] | None]) -> tuple[Floats, Floats | None]:
    seconds, offsets = np.array([clock or (None, None) for clock in clocks.values], float).T
    codes = clocks.codes
    # In "05:00-06:00" the second time ends a period, and so keeps pace with the first.
    ahead = (-offsets - seconds)[~np.isnan(offsets)]
    is_period = len(ahead) > 1 and ahead.min() > 0 and np.ptp(ahead) == 0
    return seconds[codes], offsets[codes] if len(ahead) and not is_period else None


def _whole(cells: pl.Series) -> Floats:
    text = cells.cast(pl.String).str.strip_chars().str.replace(",", ".", literal=True)
    values: Floats = text.cast(pl.Float64, strict=False).to_numpy(writable=True)
    values[np.isinf(values)] = np.nan
    return values


def _from_parts(columns: Mapping[str, pl.Series]) -> Floats:
    """Days since 1970 from columns of numbers. Months may be named."""
    rows = len(next(iter(columns.values())))
    month, day = np.ones(rows), np.ones(rows)
    if "month" in columns:
        named = Distinct(dates.month_number, columns["month"].cast(pl.String))
        month = np.fmax(_whole(columns["month"]), np.array(named.values, float)[named.codes])
    if role := next((role for role in ("day", "day_of_year") if role in columns), None):
        day = _whole(columns[role])
    is_leap = np.any((month == 2) & (day == 29)) or np.any(day == 366)
    year = np.full(rows, float(NOMINAL_LEAP_YEAR if is_leap else NOMINAL_YEAR))
    if "year" in columns:
        year = _whole(columns["year"])
        year += np.select([year <= dates.last_short_year(), year < 100], [2000, 1900], 0)

    valid = (year >= 1700) & (year <= 2300) & (month >= 1) & (month <= 12) & (day >= 1)
    months = np.where(valid, (year.clip(0, 3000) - 1970) * 12 + month.clip(0, 13) - 1, 0)
    first = months.astype(np.int64).astype("datetime64[M]")
    start, end = (
        edge.astype("datetime64[D]").astype(float)
        for edge in (first, first + np.timedelta64(12 if role == "day_of_year" else 1, "M"))
    )
    return np.where(valid & (day < end - start + 1), start + day - 1, np.nan)


def _from_hours(cells: pl.Series, *, has_minutes: bool) -> tuple[Floats, Floats | None]:
    """Times of day written as 13:30, 13, 13.5, 1330 or a spreadsheet's share of a day."""
    values = _whole(cells)
    known = values[~np.isnan(values)]
    if 2 * len(known) <= len(cells) - cells.null_count() or len(known) == 0:
        text = cells.cast(pl.String).str.replace(rf"^\s*\d{{4}}-\d\d-\d\d|{DAY_ZERO}", "")
        return _of_day(Distinct(dates.parse_clock, text.fill_null("?")))
    values[(values < 0) | (values > 240_000)] = np.nan
    usual = np.quantile(known, 0.9)
    if usual > 2400:
        seconds = values // 10_000 * 3600 + values // 100 % 100 * 60 + values % 100
    elif usual > 24:
        seconds = np.where(values % 100 < 60, values // 100 * 3600 + values % 100 * 60, np.nan)
    else:
        seconds = np.round(values * (DAY_S if known.max() < 1 and not has_minutes else 3600))
    return np.where(seconds <= DAY_S, seconds, np.nan), None

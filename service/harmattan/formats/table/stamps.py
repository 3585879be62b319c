"""Whole columns of dates and times. A column repeats few distinct ones, each parsed once."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import polars as pl

from harmattan.errors import AmbiguousInputError, InputError
from harmattan.formats.clock import NOMINAL_LEAP_YEAR, NOMINAL_YEAR, Stamps
from harmattan.formats.table import dates
from harmattan.formats.table.cells import by_distinct
from harmattan.formats.table.dates import DAY_S, Spelled
from harmattan.formats.wording import quoted
from harmattan.wind.arrays import Floats

_EXCEL_DAYS_TO_1970 = 25_569
_START_OF_CLOCK = r"[T\s_,]+\d{1,2}(:\d|\s*[hH]\d*\b|\s*[aApP][mM])"
_FIXED_DATES = {r"^\d{4}\D\d\d\D\d\d(\D|$)": 10, r"^\d{8}": 8}


@dataclass(frozen=True)
class Order:
    """What is known of the order of day and month, and the line of each row for messages."""

    day_first: bool | None
    presumed_day_first: bool | None
    lines: pl.Series


def read_stamps(columns: Mapping[str, pl.Series], order: Order) -> Stamps:
    """`columns` are keyed by role: date, year, month, day, day_of_year, hour, minute, second."""
    offsets = None
    if "date" in columns:
        seconds, offsets = _from_dates(columns["date"], order)
    else:
        seconds = _from_parts(columns) * DAY_S
    if "hour" in columns:
        of_day, hour_offsets = _from_hours(columns["hour"], has_minutes="minute" in columns)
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
    cuts = [cut for pattern, cut in _FIXED_DATES.items() if re.match(pattern, cell)]
    clock = re.search(_START_OF_CLOCK, cell)
    cut = cuts[0] if cuts else clock.start() if clock else len(cell)
    return cell[:cut], cell[cut:]


def is_stamp(cell: str) -> bool:
    day, clock = split_stamp(cell)
    spelled = dates.parse_date(day)
    is_date = spelled is not None and (spelled.days(), spelled.days(True)) != (None, None)
    return is_date and dates.parse_clock(clock) is not None


def _from_dates(cells: pl.Series, order: Order) -> tuple[Floats, Floats | None]:
    if cells.dtype != pl.String:
        return cells.dt.epoch("s").cast(pl.Float64).to_numpy(writable=True), None
    cells = cells.str.strip_chars(" \t'\u00a0")
    sample = cells.drop_nulls().gather_every(len(cells) // 200 + 1).to_list()
    if sum(map(is_instant, sample)) > sum(map(is_stamp, sample)):
        return _from_numbers(cells)
    day, clock = _split(cells)
    seconds = _days(day, order) * DAY_S
    of_day, offsets = _clocks(clock)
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
    # `find` counts bytes and `slice` counts letters, which differ in "févr.".
    extra = (cell.str.len_bytes() - cell.str.len_chars()).cast(pl.Int64)
    cuts = cells.to_frame().select((cut - extra).clip(0)).to_series()
    return cells.str.slice(0, cuts), cells.str.slice(cuts)


def _from_numbers(cells: pl.Series) -> tuple[Floats, Floats | None]:
    values = _whole(cells)
    if np.nanmedian(values) < 1e5:
        return np.round((values.clip(-1e9, 1e9) - _EXCEL_DAYS_TO_1970) * DAY_S), None
    return np.round(values / (1000 if np.nanmedian(values) > 1e11 else 1)), np.zeros(len(values))


def _clocks(cells: pl.Series) -> tuple[Floats, Floats | None]:
    clocks, codes = by_distinct(cells.str.replace(r"(:\d\d[.,]\d)\d+", "${1}"), dates.parse_clock)
    seconds, offsets = np.array([clock or (None, None) for clock in clocks], float).T
    return seconds[codes], None if np.isnan(offsets).all() else offsets[codes]


def _days(cells: pl.Series, order: Order) -> Floats:
    found, codes = by_distinct(cells, dates.parse_date)

    def days(day_first: bool) -> Floats:
        return np.array([spelled and spelled.days(day_first) for spelled in found], float)

    def example(among: np.typing.NDArray[np.bool_]) -> str:
        row = int(among[codes].argmax())
        return f"Line {order.lines[row]}: {quoted(cells[row])}"

    month_first, day_first = days(False), days(True)
    if np.array_equal(month_first, day_first, equal_nan=True):
        return month_first[codes]
    if order.day_first is None and (year_first := _year_first(found, month_first, day_first)):
        return np.array(year_first, float)[codes]
    only_day_first = np.isnan(month_first) & ~np.isnan(day_first)
    only_month_first = np.isnan(day_first) & ~np.isnan(month_first)
    chosen = order.day_first
    if only_day_first.any() != only_month_first.any():
        settled = bool(only_day_first.any())
        if chosen is not None and chosen != settled:
            raise InputError(
                f"{example(only_day_first | only_month_first)} has the "
                f"{'day' if settled else 'month'} first, against the option. Leave out day_first."
            )
        chosen = settled
    if chosen is None:
        chosen = order.presumed_day_first
    if chosen is None and only_day_first.any():
        raise _order_needed(
            f"{example(only_day_first)} has the day first. {example(only_month_first)} has the "
            "month first. Dates in the order that you do not choose are left out."
        )
    if chosen is None:
        differs = (month_first != day_first) & ~np.isnan(day_first)
        code = codes[differs[codes].argmax()]
        one, other = (np.datetime64(int(d[code]), "D").item() for d in (day_first, month_first))
        raise _order_needed(
            f"{example(differs)} may be {one.day} {one:%B} or {other.day} {other:%B}, and no "
            "other date in the file settles it."
        )
    return (day_first if chosen else month_first)[codes]


def _year_first(found: list[Spelled | None], *others: Floats) -> list[int | None] | None:
    """Dates such as 21/03/05 as year, month, day, if any other order scatters them over years."""
    spelled = [date for date in found if date is not None]
    days = [date.days_if_year_first() if date.short_year else None for date in spelled]
    valid = [day for day in days if day is not None]
    if len(valid) < max(3, len(days)):
        return None
    spans = [np.nanmax(other) - np.nanmin(other) for other in others if not np.isnan(other).all()]
    span = max(valid) - min(valid)
    if span > 3 * len(valid) or span >= min(spans):
        return None
    return [date.days_if_year_first() if date else None for date in found]


def _order_needed(cause: str) -> AmbiguousInputError:
    return AmbiguousInputError(
        f"{cause} Pass day_first=true or day_first=false.",
        option="day_first",
        choices=["true", "false"],
    )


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
        named, codes = by_distinct(columns["month"].cast(pl.String), dates.month_number)
        month = np.fmax(_whole(columns["month"]), np.array(named, float)[codes])
    if role := next((role for role in ("day", "day_of_year") if role in columns), None):
        day = _whole(columns[role])
    is_leap = np.any((month == 2) & (day == 29)) or np.any(day == 366)
    year = np.full(rows, float(NOMINAL_LEAP_YEAR if is_leap else NOMINAL_YEAR))
    if "year" in columns:
        year = _whole(columns["year"])
        year += np.select([year < 50, year < 100], [2000, 1900], 0)

    valid = (year >= 1700) & (year <= 2300) & (month >= 1) & (month <= 12) & (day >= 1)
    months = np.where(valid, (year.clip(0, 3000) - 1970) * 12 + month.clip(0, 13) - 1, 0)
    first = months.astype(np.int64).astype("datetime64[M]")
    start, end = (
        edge.astype("datetime64[D]").astype(float)
        for edge in (first, first + (12 if role == "day_of_year" else 1))
    )
    return np.where(valid & (day < end - start + 1), start + day - 1, np.nan)


def _from_hours(cells: pl.Series, *, has_minutes: bool) -> tuple[Floats, Floats | None]:
    """Times of day written as 13:30, 13, 13.5, 1330 or a spreadsheet's share of a day."""
    values = _whole(cells)
    known = values[~np.isnan(values)]
    if 2 * len(known) <= len(cells) - cells.null_count() or len(known) == 0:
        text = cells.cast(pl.String).str.replace(r"^\s*\d{4}-\d\d-\d\d", "")
        return _clocks(text.fill_null("?"))
    values[(values < 0) | (values > 240_000)] = np.nan
    usual = np.quantile(known, 0.9)
    if usual > 2400:
        seconds = values // 10_000 * 3600 + values // 100 % 100 * 60 + values % 100
    elif usual > 24:
        seconds = np.where(values % 100 < 60, values // 100 * 3600 + values % 100 * 60, np.nan)
    else:
        seconds = np.round(values * (DAY_S if known.max() < 1 and not has_minutes else 3600))
    return np.where(seconds <= DAY_S, seconds, np.nan), None

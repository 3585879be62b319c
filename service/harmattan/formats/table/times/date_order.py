"""Whether 03/04/2019 is in March or in April."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl

from harmattan.errors import AmbiguousInputError, InputError
from harmattan.formats.columns.cells import Distinct
from harmattan.formats.table.times.dates import WrittenDate, days_since_1970
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, Mask


@dataclass(frozen=True)
class Order:
    """What is known of the order of day and month, and the line of each row for messages.

    A repair of the order is added to `warnings`.
    """

    day_first: bool | None
    presumed_day_first: bool | None
    lines: pl.Series
    warnings: list[ResultWarning] = field(default_factory=list)


def ordered_days(distinct: Distinct[WrittenDate | None], cells: pl.Series, order: Order) -> Floats:
    """Days since 1970 for each row. One order of day and month must serve for all of them."""
    found, codes = distinct.values, distinct.codes

    def days(day_first: bool) -> Floats:
        return np.array([spelled and spelled.days(day_first) for spelled in found], float)

    def example(among: Mask) -> dict[str, Any]:
        row = int(among[codes].argmax())
        return {"line": order.lines[row], "cell": cells[row]}

    month_first, day_first = days(False), days(True)
    if np.array_equal(month_first, day_first, equal_nan=True):
        return _unswapped(distinct, month_first, cells, order)
    if order.day_first is None and (year_first := _year_first(found, month_first, day_first)):
        return np.array(year_first, float)[codes]
    only_day_first = np.isnan(month_first) & ~np.isnan(day_first)
    only_month_first = np.isnan(day_first) & ~np.isnan(month_first)
    chosen = order.day_first
    if only_day_first.any() != only_month_first.any():
        settled = bool(only_day_first.any())
        if chosen is not None and chosen != settled:
            shown = example(only_day_first | only_month_first)
            raise InputError(
                because("date_order_contradicted", case="day" if settled else "month", **shown)
            )
        chosen = settled
    if chosen is None:
        chosen = order.presumed_day_first
    if chosen is None and only_day_first.any():
        against = {f"other_{name}": value for name, value in example(only_month_first).items()}
        raise _order_needed(because("date_orders_mixed", **example(only_day_first), **against))
    if chosen is None:
        differs = (month_first != day_first) & ~np.isnan(day_first)
        code = codes[differs[codes].argmax()]
        one = np.datetime64(int(day_first[code]), "D").item()
        raise _order_needed(
            because("date_order_unsettled", day=one.day, month=one.month, **example(differs))
        )
    return _unswapped(distinct, day_first if chosen else month_first, cells, order)


def _unswapped(
    distinct: Distinct[WrittenDate | None], days: Floats, cells: pl.Series, order: Order
) -> Floats:
    """A program in another locale swaps day and month in the dates where it can, up to the 12th,
    and leaves the others. Swapping them back is right if it puts the rows in order."""
    found, codes = distinct.values, distinct.codes
    runs = codes[np.flatnonzero(np.diff(codes, prepend=codes[:1] + 1))]
    if not (turns := _turns(days[runs])):
        return days[codes]
    dated = np.flatnonzero(~np.isnan(days))
    swapped = days.copy()
    for index, day in zip(dated, days[dated].astype("datetime64[D]").tolist(), strict=True):
        swapped[index] = days_since_1970(day.year, day.day, day.month) or np.nan
    is_text = np.array([date is not None and date.either_order for date in found])
    can_swap = ~np.isnan(swapped)
    # A spreadsheet leaves as text what it has not converted.
    is_mixed = is_text[dated].any() and not is_text[dated].all()
    is_suspect = can_swap & ~is_text if is_mixed else can_swap
    if is_suspect[dated].all():
        return days[codes]
    swapped = np.where(is_suspect, swapped, days)
    one, other = (np.nansum(np.abs(np.diff(each[runs]))) for each in (days, swapped))
    if not (other < one / 2 and _turns(swapped[runs]) < turns / 2):
        return days[codes]
    is_moved = (is_suspect & (swapped != days))[codes]
    row = int(is_moved.argmax())
    order.warnings.append(
        warn(
            "dates_swapped_back",
            count=is_moved.sum(),
            line=order.lines[row],
            cell=cells[row],
            date=str(np.datetime64(int(swapped[codes[row]]), "D")),
        )
    )
    return swapped[codes]


def _turns(days: Floats) -> int:
    """The steps against the order of the rest, which may be newest first."""
    steps = np.diff(days[~np.isnan(days)])
    return int(min((steps < 0).sum(), (steps > 0).sum()))


def _year_first(found: list[WrittenDate | None], *others: Floats) -> list[int | None] | None:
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
        cause + " Pass day_first=true or day_first=false.",
        option="day_first",
        choices=["true", "false"],
    )

"""From the cells of each channel to a checked mast, in SI units."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from harmattan.errors import AmbiguousInputError, InputError
from harmattan.formats.cleaning import Rows, is_missing
from harmattan.formats.columns import cells
from harmattan.formats.columns.directions import of_components, read_directions
from harmattan.formats.columns.head import TableHead
from harmattan.formats.contents import Reason
from harmattan.formats.masts.instructions import Instructions
from harmattan.formats.masts.sensors import Source
from harmattan.formats.masts.statements import turned
from harmattan.formats.meaning import Column
from harmattan.formats.options import ReadOptions
from harmattan.reasons import because
from harmattan.wind.arrays import Floats, Ints, Mask
from harmattan.wind.masts.channel import OF_ANEMOMETER, OF_VANE, Channel, Flag, Measure, no_flags
from harmattan.wind.masts.checks import check
from harmattan.wind.masts.mast import Mast
from harmattan.wind.records.calendar import epoch_seconds
from harmattan.wind.records.units import find_unit, split_tenths

_HUGE = 1e9
_LEAST_CODE = 900
_RATIOS_TO_THE_MEAN = {
    Measure.SPEED_MAX: (0.95, 10),
    Measure.HIGHEST_MEAN: (0.95, 10),
    Measure.SPEED_MIN: (0, 1.05),
    Measure.SPEED_SD: (0, 1),
}
_NEARLY_A_DAY_S = 20 * 3600


@dataclass(frozen=True)
class Values:
    """`rows` hold the speeds of `wind`, whose unit goes for the columns that name no other."""

    frame: pl.DataFrame
    table: TableHead
    options: ReadOptions
    rows: Rows
    wind: Source
    in_tenths: bool

    def of(self, source: Source) -> Floats | None:
        """NaN where there is no number. None for a column that cannot be what its name says."""
        values = self._in_si_units(source)
        # What is this large is out of range anyway, and could overflow a sum.
        return None if values is None else values.clip(-_HUGE, _HUGE)

    def _in_si_units(self, source: Source) -> Floats | None:
        if source is self.wind:
            speeds = self.rows.speeds
            return np.where(is_missing(speeds), np.nan, speeds) * self.rows.unit.factor
        if source.northward is None and source.quantity is Measure.DIRECTION:
            return self._directions(source)
        if source.quantity in (Measure.DIRECTION_SD, Measure.TURBULENCE):
            meaning = replace(source.column.meaning, divisor=1)
            values = _without_codes(cells.numbers(self.frame[str(source.position)], meaning))
            in_per_cent = meaning.unit == "%" or 2 * np.sum(values > 1) > np.sum(values > 0)
            return values / 100 if in_per_cent and source.quantity is Measure.TURBULENCE else values
        speeds, factor = self._speeds(source.column, is_stated=source.is_stated)
        if source.northward is not None:
            speeds, degrees = of_components(
                speeds, self._speeds(source.northward, is_stated=False)[0]
            )
            if source.quantity is Measure.DIRECTION:
                return degrees
        return None if factor is None else np.where(is_missing(speeds), np.nan, speeds) * factor

    def _speeds(self, column: Column, *, is_stated: bool) -> tuple[Floats, float | None]:
        """In the column's own unit, with the factor that gives m/s."""
        meaning = column.meaning
        is_like_wind = meaning.unit in (None, self.wind.column.meaning.unit)
        by_option = is_like_wind and split_tenths(self.options.unit or "")[1]
        if by_option or (self.in_tenths and meaning.unit is None):
            meaning = meaning.in_tenths()
        parsed = cells.speeds(self.frame[str(column.position)], meaning)
        unit = parsed.unit or (self.rows.unit if is_like_wind else find_unit(meaning.unit or ""))
        if unit is None and is_stated:
            raise InputError(
                because(
                    "channel_unit_unreadable",
                    column=self.table.reference(column.position),
                    unit=meaning.unit or "",
                )
            )
        return parsed.values, None if unit is None else unit.factor

    def _directions(self, source: Source) -> Floats | None:
        degrees, language = None, self.options.compass_language
        # A doubt about the record's own vane has been raised already.
        with suppress(AmbiguousInputError):
            degrees, _ = read_directions(self.frame, self.table, source.column, language)
        if degrees is None:
            return None
        return turned(_without_codes(degrees), source.turns, self.rows.instants)


def _without_codes(values: Floats) -> Floats:
    return np.where((values >= _LEAST_CODE) | (values <= -9), np.nan, values)


@dataclass(frozen=True)
class CheckedMast:
    """`sources` and `in_file` have an entry for each of the mast's channels.

    `in_file` are the values in the file's own order, and `row_of` gives each of those rows the
    mast's row of the same time.
    """

    mast: Mast
    sources: list[Source]
    in_file: list[Floats]
    row_of: Ints

    def as_in_file(self, number: int) -> Channel:
        """A channel with its flags, on the rows of the file."""
        channel, values = self.mast.channels[number], self.in_file[number]
        return replace(channel, values=values, flags=channel.flags[self.row_of])


def build(
    sources: Sequence[Source],
    air: Sequence[tuple[Source, Floats]],
    values: Values,
    instructions: Instructions,
) -> CheckedMast | None:
    """None if the file holds no more than the record does, or no row with a speed."""
    read = list(_plausible(sources, values))
    if not instructions.exclusions and not any(s.is_stated for s in sources):
        speeds = [source for source, _ in read if source.quantity is not Measure.DIRECTION]
        if len(read) <= 2 and [source.quantity for source in speeds] == [Measure.SPEED]:
            return None
    rows = values.rows
    usable = np.zeros(len(rows.speeds), bool)
    for source, column in read:
        usable |= ~np.isnan(column) & (source.quantity in OF_ANEMOMETER)
    order, row_of = _in_time_order(rows, usable)
    if not len(order):
        return None
    read = [(s, v) for s, v in read if _is_sure(s, values) or not np.isnan(v)[order].all()]
    read += air
    kept: Ints | slice = slice(None) if np.array_equal(order, np.arange(len(usable))) else order
    mast = Mast(tuple(_channel(source, column[kept], values.table) for source, column in read))
    if (instants := rows.instants) is not None:
        mast = replace(
            mast,
            times=instants.seconds[kept].astype(np.int64).view("M8[s]"),
            utc_offsets_s=None if instants.offsets_s is None else instants.offsets_s[kept],
        )
    found = [source for source, _ in read]
    mast = check(_excluded(_daily_maxima_as_means(mast, found), found, instructions, values))
    return CheckedMast(mast, found, [column for _, column in read], row_of)


def _plausible(sources: Sequence[Source], values: Values) -> Iterator[tuple[Source, Floats]]:
    """A column that is only named like a gust or a deviation must also read like one."""
    means: dict[object, Floats] = {}
    for source in sources:
        if (column := values.of(source)) is None:
            continue
        sensor = (source.place, source.boom)
        if source.quantity is Measure.SPEED:
            means[sensor] = column
        if not _is_sure(source, values):
            if np.isnan(column).all():
                continue
            if source.quantity in _RATIOS_TO_THE_MEAN and sensor in means:
                step = len(column) // 20_000 + 1
                own, mean = column[::step], means[sensor][::step]
                both = (own >= 0) & (mean > 1)
                low, high = _RATIOS_TO_THE_MEAN[source.quantity]
                if both.any() and not low <= np.median(own[both] / mean[both]) <= high:
                    continue
        yield source, column


def _is_sure(source: Source, values: Values) -> bool:
    is_mean = source.quantity in (Measure.SPEED, Measure.DIRECTION)
    return is_mean or source.is_stated or source is values.wind


def _in_time_order(rows: Rows, usable: Mask) -> tuple[Ints, Ints]:
    """The rows to keep, the first of each time; and for every row, its place among them."""
    for reason, rejected in rows.rejected.items():
        usable = usable if reason is Reason.NOT_A_NUMBER else usable & ~rejected
    if rows.instants is None:
        return np.flatnonzero(usable), np.maximum(usable.cumsum() - 1, 0)
    seconds = rows.instants.seconds
    kept = np.flatnonzero(usable & ~np.isnan(seconds))
    _, first, places = np.unique(seconds[kept], return_index=True, return_inverse=True)
    row_of = np.zeros(len(usable), np.int64)
    row_of[kept] = places
    return kept[first], row_of


def _channel(source: Source, column: Floats, table: TableHead) -> Channel:
    about = source.height_m, source.boom, source.instrument, source.averaging_s
    return Channel(source.reference(table), source.quantity, column, no_flags(len(column)), *about)


def _daily_maxima_as_means(mast: Mast, sources: Sequence[Source]) -> Mast:
    """A logger's "max" is a gust. That of a day may as well be its windiest hour."""
    if mast.times is None or len(mast) < 2:
        return mast
    if np.median(np.diff(epoch_seconds(mast.times))) < _NEARLY_A_DAY_S:
        return mast
    channels = (
        replace(channel, quantity=Measure.HIGHEST_MEAN)
        if channel.quantity is Measure.SPEED_MAX and not (channel.averaging_s or source.is_stated)
        else channel
        for channel, source in zip(mast.channels, sources, strict=True)
    )
    return replace(mast, channels=tuple(channels))


def _excluded(
    mast: Mast, sources: Sequence[Source], instructions: Instructions, values: Values
) -> Mast:
    """Flag the user's periods, and those in which a description does not hold."""
    positions = {position for source in sources for position in source.positions}
    for position, _ in instructions.exclusions:
        if position is not None and position not in positions:
            raise InputError(
                because("excluded_is_no_channel", column=values.table.reference(position))
            )
    clock = mast.clock_times()
    if mast.times is None or clock is None:
        if any(period.start or period.end for _, period in instructions.exclusions):
            raise InputError(because("excluded_without_times"))
        times = clock = np.zeros(len(mast), "M8[s]")
    else:
        times = mast.times
    seconds = epoch_seconds(times), epoch_seconds(clock)
    left_out = [(position, period.holds(*seconds)) for position, period in instructions.exclusions]

    def flagged(channel: Channel, source: Source) -> Channel:
        for position, rows in left_out:
            is_of_wind = source.quantity in (*OF_ANEMOMETER, *OF_VANE)
            if position in source.positions or (position is None and is_of_wind):
                channel = channel.with_flag(Flag.EXCLUDED, rows)
        if source.periods and mast.times is not None:
            holds = np.any([period.holds(*seconds) for period in source.periods], axis=0)
            channel = channel.with_flag(Flag.EXCLUDED, ~holds)
        return channel

    return replace(mast, channels=tuple(map(flagged, mast.channels, sources)))

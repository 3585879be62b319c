"""All that a request says about a mast, matched with the columns of one table."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from harmattan.formats.clock import Instants
from harmattan.formats.columns.classifier import find_column
from harmattan.formats.masts import iea43
from harmattan.formats.masts.statements import Statement, TimeSpan, parse_channel, parse_exclusion
from harmattan.formats.options import ReadOptions
from harmattan.formats.table.table import Table
from harmattan.formats.wording import folded


@dataclass(frozen=True)
class Instructions:
    """`options` are the request's, with its gaps filled from the description of the mast.

    `statements` and `exclusions` go with the position of their column; None is every column.
    `shifts` are the seconds by which to move the stamps of each of the logger's periods.
    """

    options: ReadOptions
    statements: list[tuple[int, Statement]]
    exclusions: list[tuple[int | None, TimeSpan]]
    shifts: list[tuple[TimeSpan, float]]

    @classmethod
    def of(cls, options: ReadOptions, table: Table, *, is_hour_ending: bool) -> Self:
        statements = [
            (find_column(table, statement.column, "channels")[0], statement)
            for statement in map(parse_channel, options.channels)
        ]
        exclusions = [
            (
                None if one.column is None else find_column(table, one.column, "exclude")[0],
                one.period,
            )
            for one in map(parse_exclusion, options.exclude)
        ]
        if options.mast_description is None:
            return cls(options, statements, exclusions, [])
        positions = {folded(name): position for position, name in enumerate(table.names)}
        location = iea43.location_in(options.mast_description, positions)
        listed = {position for position, _ in statements}
        described = ((positions[folded(s.column)], s) for s in location.statements(positions))
        statements += [(position, s) for position, s in described if position not in listed]

        loggers = location.logger_main_config
        hours = [h for logger in loggers if (h := logger.offset_from_utc_hrs) is not None]
        first = hours[0] if hours and options.timezone is None else None
        known = {
            "name": location.name or None,
            "latitude": location.latitude_ddeg,
            "longitude": location.longitude_ddeg,
            "timezone": None if first is None else _zone(first),
        }
        gaps = {name: value for name, value in known.items() if getattr(options, name) is None}
        shifts = [(each.period(), _shift_s(each, first, is_hour_ending)) for each in loggers]
        return cls(options.model_copy(update=gaps), statements, exclusions, shifts)

    def on_one_clock(self, instants: Instants | None) -> Instants | None:
        """With stamps at the start of their step, also where the logger's clock was reset."""
        if instants is None or not any(shift for _, shift in self.shifts):
            return instants
        clock = instants.seconds + (0 if instants.offsets_s is None else instants.offsets_s)
        moved = np.zeros(len(clock))
        for period, shift in self.shifts:
            moved[period.holds(instants.seconds, clock)] = shift
        return replace(instants, seconds=instants.seconds + moved)


def _zone(hours: float) -> str:
    return "{}{:02}:{:02}".format("-" if hours < 0 else "+", *divmod(round(abs(hours) * 60), 60))


def _shift_s(logger: iea43.Logger, zone_hours: float | None, is_hour_ending: bool) -> float:
    shift = 0.0
    if zone_hours is not None and logger.offset_from_utc_hrs is not None:
        shift = 3600 * (zone_hours - logger.offset_from_utc_hrs)
    if logger.timestamp_is_end_of_period and not is_hour_ending:
        shift -= 60 * (logger.averaging_period_minutes or 0)
    return shift

"""All that a request says about a mast, matched with the columns of one table."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from harmattan.formats.clock import Instants, usual_step_s
from harmattan.formats.columns.head import TableHead
from harmattan.formats.masts import iea43
from harmattan.formats.masts.statements import Statement, TimeSpan, parse_channel, parse_exclusion
from harmattan.formats.options import ReadOptions
from harmattan.formats.wording import folded
from harmattan.formats.zones import offset_text


@dataclass(frozen=True)
class Instructions:
    """`options` are the request's, with its gaps filled from the description of the mast.

    `statements` and `exclusions` go with the position of their column; None is every column.
    `zone_hours` is the offset from UTC in which all stamps are read, if the `loggers` gave it.
    """

    options: ReadOptions
    statements: list[tuple[int, Statement]]
    exclusions: list[tuple[int | None, TimeSpan]]
    loggers: list[iea43.Logger]
    zone_hours: float | None = None

    @classmethod
    def of(cls, options: ReadOptions, table: TableHead) -> Self:
        statements = [
            (table.find(statement.column, "channels")[0], statement)
            for statement in map(parse_channel, options.channels)
        ]
        exclusions = [
            (table.find(column, "exclude")[0] if column else None, period)
            for period, column in map(parse_exclusion, options.exclude)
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
            "timezone": None if first is None else offset_text(round(first * 60)),
            "wind_origin": "modelled" if location.is_modelled else None,
        }
        gaps = {name: value for name, value in known.items() if getattr(options, name) is None}
        return cls(options.model_copy(update=gaps), statements, exclusions, loggers, first)

    def on_one_clock(self, instants: Instants | None) -> Instants | None:
        """With stamps at the start of their step, also where the logger's clock was reset.

        A description does not say which of the loggers that ran together wrote a file. It is
        taken to be the first whose step is the file's, or else the first.
        """
        if instants is None or not self.loggers:
            return instants
        minutes = usual_step_s(instants.seconds) / 60
        moved = np.zeros(len(instants.seconds))
        best_first = sorted(self.loggers, key=lambda each: each.averaging_period_minutes != minutes)
        for logger in reversed(best_first):
            shift = 0.0
            if self.zone_hours is not None and logger.offset_from_utc_hrs is not None:
                shift = 3600 * (self.zone_hours - logger.offset_from_utc_hrs)
            if logger.timestamp_is_end_of_period and not instants.were_ends:
                shift -= 60 * (logger.averaging_period_minutes or minutes)
            moved[logger.period().holds(instants.seconds, instants.clock_s())] = shift
        return replace(instants, seconds=instants.seconds + moved)

"""The table reader: a table and its format become a cleaned record."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
import polars as pl

from harmattan.formats.cleaning import Rows, clean
from harmattan.formats.columns import cells
from harmattan.formats.columns.air import Air
from harmattan.formats.columns.directions import of_components, read_directions
from harmattan.formats.columns.speed_unit import choose_unit, implausible_speeds
from harmattan.formats.columns.words import height_in, speed_unit_in
from harmattan.formats.contents import Basis, FileContents, Reason
from harmattan.formats.format import Format, Verdict
from harmattan.formats.heading import first_known, given_over, text_of
from harmattan.formats.masts.channels import Values
from harmattan.formats.masts.record import keep_channels
from harmattan.formats.meaning import Column, Quantity
from harmattan.formats.options import ReadOptions
from harmattan.formats.origin import has_model_columns, names_a_model
from harmattan.formats.reader.plan import Plan
from harmattan.formats.reader.stations import each_station, one_station, site_in_columns
from harmattan.formats.reader.times import read_times
from harmattan.formats.table.table import DROP_REASON, LINE, Table
from harmattan.formats.table.times.columns import time_basis
from harmattan.formats.wording import NoReadingsError, NoWindError
from harmattan.quoting import printable
from harmattan.reasons import because
from harmattan.warnings import warn
from harmattan.wind.arrays import Floats, Mask
from harmattan.wind.masts.channel import Measure
from harmattan.wind.records.record import Site
from harmattan.wind.records.units import Unit, find_unit, split_tenths

_MOST_COLUMNS_LISTED = 200
_GUESSES = {"speed_column_assumed": "speed_column", "direction_column_assumed": "direction_column"}


def read_table(table: Table, format: Format, options: ReadOptions) -> FileContents:
    plan = Plan(table, format, options)
    frame = plan.load()
    rows, (frame, station) = len(frame), one_station(frame, plan)
    return _Reading(plan, frame, station).contents(rows)


def read_stations(table: Table, format: Format, options: ReadOptions) -> Iterator[FileContents]:
    """Every station or grid point of a table that has a valid speed, from one load of its rows."""
    plan = Plan(table, format, options)
    for frame, station in each_station(plan.load(), plan):
        with suppress(NoReadingsError):
            yield _Reading(plan, frame, station).contents(len(frame)).under(options)


class _Reading:
    """One station's rows."""

    def __init__(self, plan: Plan, frame: pl.DataFrame, station: str | None) -> None:
        self.table, self.format, self.options = plan.table, plan.format, plan.options
        self.plan, self.station = plan, station
        self.frame, heading = plan.downloads.under_one_heading(frame)
        self.warnings = [*heading.warnings, *self.plan.warnings]
        self.heading = heading.stations.get(station or "", heading)
        self.unit_assumed = self.in_tenths = False

    def contents(self, rows_in_file: int) -> FileContents:
        if self.frame.is_empty():
            raise NoWindError(because("no_rows"))
        plan, table, rows = self.plan, self.table, self._wind()
        vane = self._directions(rows)
        # A footer has no speed, and what it puts in the site's columns means nothing.
        has_speed = ~np.isnan(rows.speeds)
        stated = first_known(site_in_columns(self.frame, self.plan, has_speed), self.heading.site)
        site = first_known(self.options.site(), stated, Site(height_m=self.format.height_m))
        self.warnings += given_over(self.options.site(), stated)
        is_imperial = rows.unit is Unit.MILES_PER_HOUR
        air = Air(plan.air, self._values, table.reference, is_imperial)
        air.read(site.elevation_m)
        self.warnings += air.warnings
        rows.temperatures_k = air.values.get(Quantity.TEMPERATURE)
        rows.pressures_pa = air.values.get(Quantity.PRESSURE)
        rows.humidities = air.values.get(Quantity.HUMIDITY)
        self._apply_rules(rows)
        self._check_speeds(rows)
        rows.stated_step_s = self.options.time_step_s
        rows.instants, zone, zone_basis = read_times(self.frame, plan, self.heading, self.station)
        self.warnings += rows.instants.warnings if rows.instants else []
        if self.format.rows_fill_a_year and not (rows.instants or self.options.time_column):
            self.warnings.append(warn("times_not_read", rows=len(self.frame)))
        rows.instants = plan.instructions.on_one_clock(rows.instants)
        values = Values(self.frame, table, self.options, rows, plan.mast.sources[0], self.in_tenths)
        kept = keep_channels(plan.mast, values, air, plan.instructions, vane)
        record, dropped, warnings = clean(rows)
        dropped[Reason.OTHER_STATION] = rows_in_file - len(self.frame)
        of_air = {quantity: table.reference(c.position) for quantity, c in air.columns.items()}
        contents = FileContents(
            format=self.format.id,
            wind=record,
            lines=self.frame[LINE].to_numpy()[rows.kept],
            site=site,
            name=self._name(has_speed),
            rows=rows_in_file,
            dropped={reason.value: dropped[reason] for reason in Reason if dropped[reason]},
            unit=rows.unit,
            unit_assumed=self.unit_assumed,
            speed_column=self.plan.wind.reference(self.table),
            warnings=self.warnings + warnings,
            direction_column=None if record.directions is None else vane,
            time_column=",".join(map(self.table.reference, self.plan.time.values())) or None,
            station=self.station,
            unit_scale=0.1 if self.in_tenths else 1 / self.plan.wind.column.meaning.divisor,
            temperature_column=of_air.get(Quantity.TEMPERATURE),
            pressure_column=of_air.get(Quantity.PRESSURE),
            humidity_column=of_air.get(Quantity.HUMIDITY),
            air_height_m=air.height_m,
            timezone=zone,
            bases=self._bases(stated, air) | {"timezone": zone_basis},
            other_columns=list(map(self.table.reference, self.plan.other_positions)),
            columns=self.table.references[:_MOST_COLUMNS_LISTED],
            wind_origin="modelled" if self._is_modelled() else "measured",
            from_components=self.plan.wind.northward is not None,
        )
        return contents if kept is None else kept.added_to(contents, self.options.height_m)

    def _is_modelled(self) -> bool:
        said = (text_of(self.table.above), self.plan.wind.reference(self.table))
        is_told = self.options.wind_origin == "modelled"
        is_named = any(map(names_a_model, said)) or has_model_columns(self.table.names)
        return is_told or self.heading.modelled or is_named

    def _cells(self, position: int) -> pl.Series:
        return self.frame[str(position)]

    def _values(self, column: Column) -> Floats:
        return cells.numbers(self._cells(column.position), column.meaning)

    def _speed_cells(self) -> pl.Series:
        """With the unit after each, where a column of its own gives it."""
        speeds = self._cells(self.plan.wind.column.position)
        unit = None if self.plan.wind.northward else self.plan.of_site.get(Quantity.UNIT)
        if unit is None or not any(map(find_unit, self.table.examples(unit.position))):
            return speeds
        labelled = speeds + " " + self._cells(unit.position).fill_null("")
        return labelled.zip_with(speeds.str.contains(r"\d\s*$"), speeds)

    def _wind(self) -> Rows:
        column, northward = self.plan.wind.column, self.plan.wind.northward
        meaning = column.meaning
        is_titled = self.heading.in_tenths and meaning.unit is None and northward is None
        if is_titled or split_tenths(self.options.unit or "")[1]:
            meaning = meaning.in_tenths()
        self.in_tenths = meaning.divisor == 10
        parsed = cells.speeds(self._speed_cells(), meaning)
        gusts = (s for s in self.plan.mast.sources if s.quantity is Measure.SPEED_MAX)
        of_gusts = (source.column.meaning.unit for source in gusts)
        unit, self.unit_assumed, warnings = choose_unit(
            parsed.unit or meaning.unit or self.heading.unit,
            self.heading.usual_unit or self.format.usual_unit or next(of_gusts, None),
            self.options.unit,
        )
        self.warnings += warnings
        rows = Rows(parsed.values, unit, self._show)
        for reason in self.frame[DROP_REASON].drop_nulls().unique():
            rows.reject(Reason(reason), self.frame[DROP_REASON].eq_missing(reason).to_numpy())
        rows.reject(Reason.NOT_A_NUMBER, parsed.unreadable)
        if northward is not None:
            scaled = replace(northward.meaning, divisor=meaning.divisor)
            north = cells.speeds(self._cells(northward.position), scaled)
            rows.reject(Reason.NOT_A_NUMBER, north.unreadable)
            rows.speeds, rows.directions = of_components(parsed.values, north.values)
        return rows

    def _directions(self, rows: Rows) -> str | None:
        """Sets them, and names their column unless they come with the speeds."""
        vane, pair, language = self.plan.vane, self.plan.components, self.options.compass_language
        if pair and pair.northward and self.plan.wind.northward is None:
            _, rows.directions = of_components(*map(self._values, (pair.column, pair.northward)))
            return pair.reference(self.table)
        if vane is None:
            rows.directions = rows.directions if pair else None
            return None
        rows.directions, warnings = read_directions(self.frame, self.table, vane, language)
        self.warnings += warnings
        return None if rows.directions is None else self.table.reference(vane.position)

    def _check_speeds(self, rows: Rows) -> None:
        speeds = rows.speeds
        for where in rows.rejected.values():
            speeds = np.where(where, np.nan, speeds) if where.any() else speeds
        self.warnings += implausible_speeds(
            speeds, rows.unit, in_tenths=self.in_tenths, assumed=self.unit_assumed
        )

    def _apply_rules(self, rows: Rows) -> None:
        unknown = {
            Verdict.NO_DIRECTION: [rows.directions],
            Verdict.NO_TEMPERATURE: [rows.temperatures_k, rows.humidities],
            Verdict.NO_PRESSURE: [rows.pressures_pa],
        }
        for tests, outcome in self.plan.rules:
            matches = [self._cells(position).str.contains(cell) for position, cell in tests.items()]
            found = np.logical_and.reduce([match.fill_null(False).to_numpy() for match in matches])
            if isinstance(outcome, Reason):
                rows.reject(outcome, found)
            elif outcome is Verdict.CALM:
                rows.speeds[found] = 0
            elif outcome is Verdict.PROVISIONAL:
                rows.provisional = found
            else:
                for values in unknown[outcome]:
                    if values is not None:
                        values[found] = np.nan

    def _bases(self, stated: Site, air: Air) -> dict[str, Basis]:
        """Whose word each choice is, where it may not be the file's own."""
        wind, vane = self.plan.wind.column, self.plan.vane
        columns = {"speed": wind, "direction": vane}
        columns |= {quantity.name.lower(): column for quantity, column in air.columns.items()}
        bases = {f"{name}_column": c.meaning.basis for name, c in columns.items() if c}
        bases["time_column"] = time_basis(self.table, self.format, self.plan.time)
        label = self.table.label(wind.position)
        if wind.meaning.name and wind.meaning.unit and not speed_unit_in(label):
            bases["unit"] = "publisher"
        source = self.plan.mast.sources[0]
        is_listed = source.is_stated or source.northward or height_in(label)
        if stated.height_m is None:
            bases["height_m"] = "publisher" if self.format.height_m else "guessed"
        elif stated.height_m == wind.meaning.height_m and not is_listed:
            bases["height_m"] = "publisher" if wind.meaning.name else "guessed"
        return bases | {_GUESSES[w.code]: "guessed" for w in self.warnings if w.code in _GUESSES}

    def _name(self, has_speed: Mask) -> str | None:
        column = self.plan.of_site.get(Quantity.STATION_NAME)
        in_column = column and self._cells(column.position).filter(has_speed).drop_nulls().last()
        name = self.options.name or in_column or self.heading.name or self.station
        return printable(str(name)) or None if name else None

    def _show(self, row: int, reason: Reason) -> dict[str, Any]:
        about_time = reason in (Reason.BAD_TIME, Reason.REPEATED_TIME)
        positions = list(self.plan.time.values()) if about_time else self.plan.wind.positions
        found = " ".join(str(self._cells(position)[row] or "") for position in positions)
        names = ", ".join(self.table.reference(position) for position in positions)
        return {"line": self.frame[LINE][row], "cell": found, "column": names}

"""All the choices of columns for one table, made before any row is loaded."""

from collections.abc import Iterator
from dataclasses import replace

import polars as pl

from harmattan.formats.columns import choice
from harmattan.formats.columns.classifier import COMPONENTS, candidates, classify
from harmattan.formats.columns.names import is_another_quantity, is_gust_or_flag, quantity_of
from harmattan.formats.columns.vocabulary import SITE_QUANTITIES
from harmattan.formats.crosstabs.refusals import refuse_column_per_period, refuse_frequency_table
from harmattan.formats.format import Format, Rule
from harmattan.formats.heading import labelled_heading
from harmattan.formats.masts.instructions import Instructions
from harmattan.formats.masts.plan import plan_mast
from harmattan.formats.meaning import DOUBTFUL, HINTED, Column, Quantity
from harmattan.formats.options import ReadOptions
from harmattan.formats.table.downloads import Downloads
from harmattan.formats.table.table import Table
from harmattan.formats.table.times import columns as times
from harmattan.warnings import ResultWarning, warn


class Plan:
    """`time` holds positions by role. Directions come from the `vane`, or else the `components`."""

    def __init__(self, table: Table, format: Format, options: ReadOptions) -> None:
        if format.relabel is not None:
            table = replace(table, labels=format.relabel(table))
        self.instructions = Instructions.of(options, table)
        options = self.instructions.options
        self.table, self.format, self.options = table, format, options
        if options.speed_column is None and not format.layout.names:
            refuse_column_per_period(table)
        columns = classify(table, format, options.unit)
        # "DD" is a direction, except where it follows a year and a month.
        taken = {c.position for c in columns if table.folded_names[c.position] != "dd"}
        self.time = times.choose_time(table, format, options.time_column, taken)
        columns = [column for column in columns if column.position not in self.time.values()]
        aside = self._vector_means(columns)
        offered = [column for column in columns if column not in aside]
        self.mast = plan_mast(table, offered, self.instructions, set(self.time.values()))
        self.columns = columns = self.mast.columns + aside
        self.wind = wind = self.mast.wind
        if options.time_column is None:
            self.time = times.beside_wind(table, self.time, wind.column.position)
        if not self.time and options.speed_column is None:
            refuse_frequency_table(table, wind.column.position)
        vanes, self.components = choice.directions(table, columns, wind, options.direction_column)
        self.vane = next(iter(vanes), None)
        found = {quantity: choice.nearest(columns, quantity, wind) for quantity in SITE_QUANTITIES}
        self.of_site = {quantity: best[0] for quantity, best in found.items() if best}
        self.air = choice.air_candidates(table, columns, wind, options)
        self.rules = [(test, rule.outcome) for rule in format.rules for test in self._tests(rule)]
        self.typical_year = table.named("typical_year")[:1]
        self.downloads = Downloads(table, format.heading or labelled_heading)
        self.warnings = [*self._of_speed(), *self._of_the_rest(vanes)]

    def load(self) -> pl.DataFrame:
        columns = [self.vane, *(column for tried in self.air.values() for column in tried)]
        positions = {column.position for column in columns if column} | {*self.other_positions}
        positions |= {*self.mast.positions, *self.time.values(), *self.typical_year}
        positions |= {*self.components.positions} if self.components else set()
        return self.downloads.without_headings(self.table.load(sorted(positions)))

    @property
    def other_positions(self) -> list[int]:
        """Of the columns that give the station, its site, the unit or flags."""
        others = [column.position for column in self.of_site.values()]
        ruled = [position for tests, _ in self.rules for position in tests]
        return sorted({*others, *ruled} - {*self.wind.positions})

    def _vector_means(self, columns: list[Column]) -> list[Column]:
        """Over a day, winds from opposite sides cancel in u and v, so a speed comes before them."""
        vectors = [column for column in columns if column.meaning.quantity in COMPONENTS]
        heights = {column.meaning.height_m for column in vectors} - {None}
        if not vectors or self.options.speed_column or self.options.height_m in heights:
            return []
        has_speed = any(c.meaning.rank < HINTED for c in candidates(columns, Quantity.SPEED))
        return vectors if has_speed and times.are_days_or_longer(self.table, self.time) else []

    def _tests(self, rule: Rule) -> list[dict[int, str]]:
        """For each column that the rule is about, the patterns that a row must match."""
        tests = [{position: rule.cell} for position in self.table.named(rule.column)]
        if rule.only_if is None:
            return tests
        column, cell = rule.only_if
        return [test | {other: cell} for test in tests for other in self.table.named(column)]

    def _of_speed(self) -> Iterator[ResultWarning]:
        column, is_pair = self.wind.column, self.wind.northward is not None
        label, meaning = self.table.label(column.position), column.meaning
        gusts = [self.table.reference(c.position) for c in self.columns if c.is_gust]
        is_open = self.options.speed_column is None and not self.mast.places
        is_component = quantity_of(label) in COMPONENTS
        if is_gust_or_flag(label) or column.is_gust:
            yield warn("not_a_mean_speed", case="values" if column.is_gust else None, column=label)
        elif meaning.rank == DOUBTFUL:
            yield warn("not_a_mean_speed", case="aloft", column=label)
        elif (
            (is_component or not quantity_of(label)) and is_another_quantity(label) and not is_pair
        ):
            yield warn("not_a_mean_speed", case="other_quantity", column=label)
        elif is_open and gusts:
            yield warn("speed_column_assumed", column=label, gust=gusts[0])
        elif is_open and meaning.rank == HINTED and not (is_component and meaning.unit):
            yield warn("speed_column_assumed", case=None if meaning.unit else "short", column=label)
        cells = self.table.examples(column.position) if self.table.names == [""] else []
        if cells and all("," in cell for cell in cells):
            yield warn("decimal_commas_assumed", cell=cells[0])

    def _of_the_rest(self, vanes: list[Column]) -> Iterator[ResultWarning]:
        table, options = self.table, self.options
        names = [table.reference(vane.position) for vane in vanes]
        if len(vanes) > 1 or (vanes and not table.has_header and vanes[0].meaning.rank):
            yield warn("direction_column_assumed", column=names[0], others=names[1:] or None)
        if not (vanes or self.components or options.direction_column or self.format.columns):
            taken = {*self.time.values(), *self.mast.positions}
            if unread := choice.unread_directions(table, self.columns, taken):
                yield warn("column_not_read", option="direction_column", columns=unread[:10])
        name = None if self.time or options.time_column else times.unread_time_column(table)
        if name not in (None, self.wind.reference(table)):
            yield warn("times_not_read", case="unreadable", column=name)

"""All the choices of columns for one table, made before any row is loaded."""

from dataclasses import dataclass

from harmattan.formats.labels import BY_UNIT_ALONE, is_gust_or_flag
from harmattan.formats.options import ReadOptions
from harmattan.formats.source import Quantity, Rule, Source
from harmattan.formats.table.columns import Column, positions_named, recognise
from harmattan.formats.table.grid import Grid
from harmattan.formats.table.shapes import refuse_column_per_period, refuse_frequency_table
from harmattan.formats.table.time_columns import choose_time, unread_time_column
from harmattan.formats.table.wind_columns import Wind, choose_direction, choose_wind, nearest
from harmattan.formats.wording import folded, listed, quoted
from harmattan.wind.notice import Notice

_WIND = (Quantity.SPEED, Quantity.EASTWARD, Quantity.NORTHWARD, Quantity.DIRECTION)


@dataclass(frozen=True)
class Plan:
    wind: Wind
    others: dict[Quantity, Column]
    time: dict[str, int]
    rules: list[tuple[int, Rule]]
    typical_year: int | None
    warnings: list[Notice]

    @property
    def positions(self) -> list[int]:
        marker = [] if self.typical_year is None else [self.typical_year]
        others = [column.position for column in self.others.values()]
        ruled = [position for position, _ in self.rules]
        return sorted({*self.wind.positions, *others, *self.time.values(), *ruled, *marker})


def make_plan(grid: Grid, source: Source, options: ReadOptions) -> Plan:
    if options.speed_column is None and not source.layout.names:
        refuse_column_per_period(grid)
    columns = recognise(grid, source)
    # "DD" is a direction, except where it follows a year and a month.
    taken = {c.position for c in columns if folded(grid.names[c.position]) != "dd"}
    time = choose_time(grid, source, options.time_column, taken)
    columns = [column for column in columns if column.position not in time.values()]
    wind = choose_wind(grid, columns, options, set(time.values()))
    if not time and options.speed_column is None:
        refuse_frequency_table(grid, wind.column.position)
    directions = choose_direction(grid, columns, wind, options.direction_column)

    found = {q: nearest(columns, q, wind) for q in Quantity if q not in _WIND}
    found[Quantity.DIRECTION] = directions
    return Plan(
        wind=wind,
        others={quantity: best[0] for quantity, best in found.items() if best},
        time=time,
        rules=[
            (position, rule)
            for rule in source.rules
            for position in positions_named(grid, rule.column)
        ],
        typical_year=next(iter(positions_named(grid, "typical_year")), None),
        warnings=_doubts(grid, wind, directions, bool(time or options.time_column), options),
    )


def _doubts(
    grid: Grid, wind: Wind, directions: list[Column], has_time: bool, options: ReadOptions
) -> list[Notice]:
    doubts = []
    if is_gust_or_flag(label := grid.label(wind.column.position)):
        message = f"The column {quoted(label)} is named like a gust, an extreme or a flag."
        doubts.append(Notice("not_a_mean_speed", message))
    elif wind.column.meaning.rank == BY_UNIT_ALONE and options.speed_column is None:
        message = f"The column {quoted(label)} is taken for the wind speed because of its unit."
        doubts.append(Notice("speed_column_assumed", message))
    cells = grid.examples(wind.column.position)
    if grid.names == [""] and cells and all("," in cell for cell in cells):
        message = (
            f"Lines such as {quoted(cells[0])} are each read as one number with a decimal comma. "
            "If they are two columns, add a line of names above them."
        )
        doubts.append(Notice("decimal_commas_assumed", message))
    if len(directions) > 1:
        first, *rest = (grid.reference(column.position) for column in directions)
        message = (
            f"Directions are read from {quoted(first)}. Pass direction_column to use "
            f"{listed(rest)} instead."
        )
        doubts.append(Notice("direction_column_assumed", message))
    if not has_time and (name := unread_time_column(grid)) and name != label:
        message = (
            f"The column {quoted(name)} could not be read as dates, so the record has no times. "
            "Write times as 2021-03-05 14:30, or pass time_column."
        )
        doubts.append(Notice("times_not_read", message))
    return doubts

"""All the choices of columns for one table, made before any row is loaded."""

from dataclasses import dataclass

from harmattan.formats.columns.choice import (
    AIR_QUANTITIES,
    Wind,
    air_candidates,
    choose_direction,
    nearest,
)
from harmattan.formats.columns.classifier import Column, positions_named, recognise
from harmattan.formats.columns.names import (
    BY_UNIT_ALONE,
    is_another_quantity,
    is_gust_or_flag,
    meaning_of,
)
from harmattan.formats.contents import Basis, Reason
from harmattan.formats.format import Dialect, Rule, Verdict
from harmattan.formats.masts.instructions import Instructions
from harmattan.formats.masts.plan import MastPlan, plan_mast
from harmattan.formats.meaning import Quantity
from harmattan.formats.options import ReadOptions
from harmattan.formats.table.shapes import refuse_column_per_period, refuse_frequency_table
from harmattan.formats.table.table import Table
from harmattan.formats.table.times.columns import (
    beside_wind,
    choose_time,
    time_basis,
    unread_time_column,
)
from harmattan.formats.wording import folded
from harmattan.warnings import ResultWarning, warn

_WIND = (Quantity.SPEED, Quantity.EASTWARD, Quantity.NORTHWARD, Quantity.DIRECTION)


@dataclass(frozen=True)
class Plan:
    mast: MastPlan
    wind: Wind
    others: dict[Quantity, Column]
    air: dict[Quantity, list[Column]]
    time: dict[str, int]
    time_basis: Basis
    rules: list[tuple[dict[int, str], Reason | Verdict]]
    typical_year: int | None
    warnings: list[ResultWarning]

    @property
    def positions(self) -> list[int]:
        marker = [] if self.typical_year is None else [self.typical_year]
        others = [column.position for column in self.others.values()]
        others += [column.position for tried in self.air.values() for column in tried]
        ruled = [position for tests, _ in self.rules for position in tests]
        return sorted({*self.mast.positions, *others, *self.time.values(), *ruled, *marker})

    @property
    def other_positions(self) -> list[int]:
        """Of the columns that give the station, its site, the unit or flags."""
        others = [c.position for q, c in self.others.items() if q is not Quantity.DIRECTION]
        ruled = [position for tests, _ in self.rules for position in tests]
        return sorted({*others, *ruled} - {*self.wind.positions})


def make_plan(table: Table, dialect: Dialect, instructions: Instructions) -> Plan:
    options = instructions.options
    if options.speed_column is None and not dialect.layout.names:
        refuse_column_per_period(table)
    columns = recognise(table, dialect)
    # "DD" is a direction, except where it follows a year and a month.
    taken = {c.position for c in columns if folded(table.names[c.position]) != "dd"}
    time = choose_time(table, dialect, options.time_column, taken)
    columns = [column for column in columns if column.position not in time.values()]
    mast = plan_mast(table, dialect, columns, instructions, set(time.values()))
    columns, wind = mast.columns, mast.wind
    if options.time_column is None:
        time = beside_wind(table, time, wind.column.position)
    if not time and options.speed_column is None:
        refuse_frequency_table(table, wind.column.position)
    directions = choose_direction(table, columns, wind, options.direction_column)

    found = {q: nearest(columns, q, wind) for q in Quantity if q not in {*_WIND, *AIR_QUANTITIES}}
    found[Quantity.DIRECTION] = directions
    return Plan(
        mast=mast,
        wind=wind,
        others={quantity: best[0] for quantity, best in found.items() if best},
        air=air_candidates(table, columns, wind, options),
        time=time,
        time_basis=time_basis(table, dialect, time),
        rules=[(tests, rule.outcome) for rule in dialect.rules for tests in _tests(table, rule)],
        typical_year=next(iter(positions_named(table, "typical_year")), None),
        warnings=_warnings(table, wind, directions, bool(time or options.time_column), options),
    )


def _tests(table: Table, rule: Rule) -> list[dict[int, str]]:
    """For each column that the rule is about, the patterns that a row must match, by position."""
    tests = [{position: rule.cell} for position in positions_named(table, rule.column)]
    if rule.only_if is None:
        return tests
    column, cell = rule.only_if
    return [test | {other: cell} for test in tests for other in positions_named(table, column)]


def _warnings(
    table: Table, wind: Wind, directions: list[Column], has_time: bool, options: ReadOptions
) -> list[ResultWarning]:
    warnings = []
    if is_gust_or_flag(label := table.label(wind.column.position)):
        warnings.append(warn("not_a_mean_speed", column=label))
    elif is_another_quantity(label) and meaning_of(label) is None:
        warnings.append(warn("not_a_mean_speed", case="other_quantity", column=label))
    elif wind.column.meaning.rank == BY_UNIT_ALONE and options.speed_column is None:
        warnings.append(warn("speed_column_assumed", column=label))
    cells = table.examples(wind.column.position)
    if table.names == [""] and cells and all("," in cell for cell in cells):
        warnings.append(warn("decimal_commas_assumed", cell=cells[0]))
    if len(directions) > 1:
        first, *rest = (table.reference(column.position) for column in directions)
        warnings.append(warn("direction_column_assumed", column=first, others=rest))
    if not has_time and (name := unread_time_column(table)) and name != label:
        warnings.append(warn("times_not_read", case="unreadable", column=name))
    return warnings

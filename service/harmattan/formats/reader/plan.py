"""All the choices of columns for one table, made before any row is loaded."""

from dataclasses import dataclass

from harmattan.formats.columns.choice import (
    AIR_QUANTITIES,
    Wind,
    air_candidates,
    choose_components,
    choose_direction,
    nearest,
    unread_directions,
)
from harmattan.formats.columns.classifier import COMPONENTS, Column, candidates, classify
from harmattan.formats.columns.names import is_another_quantity, is_gust_or_flag, quantity_of
from harmattan.formats.contents import Basis, Reason
from harmattan.formats.crosstabs.refusals import refuse_column_per_period, refuse_frequency_table
from harmattan.formats.format import Dialect, Rule, Verdict
from harmattan.formats.masts.instructions import Instructions
from harmattan.formats.masts.plan import MastPlan, plan_mast
from harmattan.formats.meaning import DOUBTFUL, HINTED, Quantity
from harmattan.formats.options import ReadOptions
from harmattan.formats.table.table import Table
from harmattan.formats.table.times.columns import (
    are_days_or_longer,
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
    components: Wind | None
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
        others += self.components.positions if self.components else []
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
    columns = classify(table, dialect, options.unit)
    # "DD" is a direction, except where it follows a year and a month.
    taken = {c.position for c in columns if folded(table.names[c.position]) != "dd"}
    time = choose_time(table, dialect, options.time_column, taken)
    columns = [column for column in columns if column.position not in time.values()]
    # Over a day or a month, winds from opposite sides cancel in u and v.
    vectors = [column for column in columns if column.meaning.quantity in COMPONENTS]
    is_asked_for = options.speed_column or (options.height_m or 0) in {
        c.meaning.height_m for c in vectors
    }
    has_speed = any(c.meaning.rank < HINTED for c in candidates(columns, Quantity.SPEED))
    aside = vectors * (has_speed and not is_asked_for and are_days_or_longer(table, time))
    offered = [column for column in columns if column not in aside]
    mast = plan_mast(table, offered, instructions, set(time.values()))
    columns, wind = mast.columns + aside, mast.wind
    if options.time_column is None:
        time = beside_wind(table, time, wind.column.position)
    if not time and options.speed_column is None:
        refuse_frequency_table(table, wind.column.position)
    directions = choose_direction(table, columns, wind, options.direction_column)
    components = (
        None if directions else choose_components(table, columns, wind, options.direction_column)
    )
    warnings = _warnings(table, mast, directions, bool(time or options.time_column), options)
    if not (directions or components or options.direction_column or dialect.columns):
        unread = unread_directions(table, columns, {*time.values(), *mast.positions})
        warnings += [
            warn("column_not_read", option="direction_column", columns=unread[:10])
        ] * bool(unread)

    found = {q: nearest(columns, q, wind) for q in Quantity if q not in {*_WIND, *AIR_QUANTITIES}}
    found[Quantity.DIRECTION] = directions
    return Plan(
        mast=mast,
        wind=wind,
        components=components,
        others={quantity: best[0] for quantity, best in found.items() if best},
        air=air_candidates(table, columns, wind, options),
        time=time,
        time_basis=time_basis(table, dialect, time),
        rules=[(tests, rule.outcome) for rule in dialect.rules for tests in _tests(table, rule)],
        typical_year=next(iter(table.named("typical_year")), None),
        warnings=warnings,
    )


def _tests(table: Table, rule: Rule) -> list[dict[int, str]]:
    """For each column that the rule is about, the patterns that a row must match, by position."""
    tests = [{position: rule.cell} for position in table.named(rule.column)]
    if rule.only_if is None:
        return tests
    column, cell = rule.only_if
    return [test | {other: cell} for test in tests for other in table.named(column)]


def _warnings(
    table: Table, mast: MastPlan, directions: list[Column], has_time: bool, options: ReadOptions
) -> list[ResultWarning]:
    warnings, wind = [], mast.wind
    gusts = [column.position for column in mast.columns if column.is_gust]
    label, meaning = table.label(wind.column.position), wind.column.meaning
    is_other = quantity_of(label) in (None, *COMPONENTS) and is_another_quantity(label)
    if is_gust_or_flag(label) or wind.column.is_gust:
        case = "values" if wind.column.is_gust else None
        warnings.append(warn("not_a_mean_speed", case=case, column=label))
    elif meaning.rank == DOUBTFUL or (is_other and not wind.northward):
        case = "aloft" if meaning.rank == DOUBTFUL else "other_quantity"
        warnings.append(warn("not_a_mean_speed", case=case, column=label))
    elif options.speed_column is None and gusts:
        warnings.append(warn("speed_column_assumed", column=label, gust=table.reference(gusts[0])))
    elif options.speed_column is None and meaning.rank == HINTED and not mast.places:
        is_short = quantity_of(label) in COMPONENTS or not meaning.unit
        if not (is_short and meaning.unit):
            case = "short" if is_short else None
            warnings.append(warn("speed_column_assumed", case=case, column=label))
    cells = table.examples(wind.column.position)
    if table.names == [""] and cells and all("," in cell for cell in cells):
        warnings.append(warn("decimal_commas_assumed", cell=cells[0]))
    if len(directions) > 1 or (
        directions
        and not (table.has_header or directions[0].meaning.name or options.direction_column)
    ):
        first, *rest = (table.reference(column.position) for column in directions)
        warnings.append(warn("direction_column_assumed", column=first, others=rest or None))
    if not has_time and (name := unread_time_column(table)) and name != wind.reference(table):
        warnings.append(warn("times_not_read", case="unreadable", column=name))
    return warnings

"""The shape of a wide table: the period and the quantity of each column, and each row's keys."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import pairwise

from harmattan.errors import InputError
from harmattan.formats.columns.cells import is_missing
from harmattan.formats.columns.names import meaning_of
from harmattan.formats.contents import Reason
from harmattan.formats.crosstabs.lines import cells_of, under
from harmattan.formats.crosstabs.periods import (
    BARE,
    DATE,
    DAY,
    FEWEST_NUMBERED,
    FINEST_FIRST,
    HOUR,
    MONTH,
    SERIES,
    SITE,
    YEAR,
    YEAR_MONTH,
    find_keys,
    find_periods,
    key_value,
    placed,
)
from harmattan.formats.crosstabs.titles import Title
from harmattan.formats.meaning import HINTED, Quantity
from harmattan.formats.table.header import SPACES
from harmattan.reasons import because

_SAMPLE_ROWS = 60
_DAY_MINUTES = 24 * 60
_FIGURE = re.compile(r"[-+]?[.,]?\d[\d.,]*$")
_GIVES = {DATE: {YEAR, MONTH, DAY}, YEAR_MONTH: {YEAR, MONTH}}
# Without a year, days of the months are a typical year. Twelve means alone are no record.
_WHOLE_TIMES = [{YEAR, MONTH}, {YEAR, MONTH, DAY}, {YEAR, MONTH, DAY, HOUR}]
_WHOLE_TIMES += [{MONTH, DAY}, {MONTH, DAY, HOUR}]


@dataclass(frozen=True)
class Shape:
    """`periods` and `labels` are by position. `header_rows` counts the lines of names."""

    line: str
    separator: str
    names: list[str]
    axis: str
    periods: dict[int, int]
    labels: dict[int, str]
    roles: dict[int, str]
    header_rows: int = 1

    def cells(self, line: str) -> list[str] | None:
        return under(self.line, line, self.separator, len(self.names))

    @property
    def parts(self) -> set[str]:
        """The parts of a time that the rows and columns give."""
        roles = set(self.roles.values()) - {SERIES, SITE}
        return {self.axis}.union(*(_GIVES.get(role, {role}) for role in roles))

    def is_dated(self, title: Title) -> bool:
        parts = self.parts
        # A title's year over twelve columns is enough, but only for one row of them.
        is_whole = parts in _WHOLE_TIMES or parts | {*title.gives()} in _WHOLE_TIMES
        return is_whole and len(parts) > 1


def find_shape(
    above: str, line: str, below: Iterable[str], separator: str, *, is_untimed: bool
) -> Shape | None:
    """`above` is the line over the header, and `below` are some under it."""
    names = cells_of(line, separator)
    if (periods := find_periods(names)) is None:
        return None
    if separator == SPACES and min(periods.values) == 0:
        names = ["", *names]
        periods = find_periods(names) or periods
    rows = [row for text in below if (row := under(line, text, separator, len(names))) and any(row)]
    upper = (cells_of(above, separator) + [""] * len(names))[: len(names)]
    upper = [""] * len(names) if separator == SPACES else upper
    values, labels, header_rows = periods.values, dict(periods.stems), 1
    if rows and _is_second_header(lower := rows[0], values):
        values, rows, header_rows = _run_on(values, names, lower), rows[1:], 2
        labels = {p: f"{labels.get(p, '')} {lower[p]}".strip() for p in values}
        names = [name if name or p in values else lower[p] for p, name in enumerate(names)]
    if len({(values[p], labels.get(p)) for p in values}) < len(values):
        # The periods come again for each quantity, which is named once, above or before them.
        groups = [next(filter(None, upper[position::-1]), "") for position in range(len(upper))]
        labels = {p: f"{groups[p]} {labels.get(p, '')}".strip() for p in values}
    names = [name or upper[p] * (p not in values) for p, name in enumerate(names)]

    free = [position for position in range(len(names)) if position not in values]
    plain = Shape(line, separator, names, DAY, values, labels, {}, header_rows)
    for axis in (HOUR, DAY, MONTH) if periods.axis == BARE else (periods.axis,):
        found = replace(periods, values=values)
        known = placed(found, axis) if periods.axis == BARE else found
        roles = find_keys(names, rows[:_SAMPLE_ROWS], free, axis)
        shape = known and replace(plain, axis=axis, periods=known.values, roles=roles)
        if shape and _adds_up(shape, rows, is_bare=periods.axis == BARE):
            return shape
    if is_untimed and periods.axis == BARE and len(values) >= FEWEST_NUMBERED:
        return replace(plain, roles=roles)
    return None


def in_order(shape: Shape) -> Shape:
    """Hours 1 to 24 end their periods. Columns that pass midnight or New Year are refused."""
    series: dict[str, list[int]] = {}
    for position, period in shape.periods.items():
        series.setdefault(shape.labels.get(position, ""), []).append(period)
    periods = shape.periods
    for run in series.values():
        if shape.axis == HOUR and run[-1] == 0 < run[0] and len(run) >= 24:
            run[-1], periods = _DAY_MINUTES, {p: v or _DAY_MINUTES for p, v in periods.items()}
        if max(Counter(run).values()) > 1:
            raise InputError(because("period_repeats", period=shape.axis))
        # Any other order, such as the alphabet's, hides no second day or year.
        wraps = sum(b < a for a, b in pairwise(run)) == 1 and run[-1] < run[0]
        if shape.axis != YEAR and wraps:
            whole = {HOUR: "day", DAY: "month", MONTH: "year"}[shape.axis]
            raise InputError(because("columns_run_on", period=whole))
    if shape.axis == HOUR:
        step = hour_ending_step(set(periods.values()))
        periods = {position: value - step for position, value in periods.items()}
    return replace(shape, periods=periods)


def hour_ending_step(minutes: set[int]) -> int:
    """How far stamps lie after the starts of their periods: a step, if they run up to 24:00."""
    is_ending = len(minutes) >= 24 and max(minutes) == _DAY_MINUTES
    return min(minutes) if is_ending else 0


def _is_second_header(row: list[str], values: dict[int, int]) -> bool:
    words = [cell for p in values if not is_missing(cell := row[p])]
    is_row = any(re.match(r"\d", cell) for cell in row[: min(values)])
    return bool(words) and not is_row and not any(re.match(r"[-+]?[.,]?\d", w) for w in words)


def _run_on(values: dict[int, int], names: list[str], lower: list[str]) -> dict[int, int]:
    """A period that is merged over a direction and a speed is written above the first."""
    filled = dict(values)
    widest = min(b - a for a, b in pairwise(values))
    for start, period in values.items():
        spanned = range(start + 1, min(start + widest, len(names)))
        filled |= {p: period for p in spanned if lower[p] and not names[p]}
    return dict(sorted(filled.items()))


def _adds_up(shape: Shape, rows: list[list[str]], *, is_bare: bool) -> bool:
    """Whether the columns' periods are what the rows lack, and hold the wind if any do."""
    cells = [row[p] for row in rows[:_SAMPLE_ROWS] for p in shape.periods if row[p]]
    if 2 * sum(re.match(r"\d\d?[:h]\d\d", cell) is not None for cell in cells) > len(cells):
        return False
    labels = [label for label in shape.labels.values() if not label.startswith("(")]
    if labels and all(labels) and not any(map(_is_speed, labels)):
        others = [name for p, name in enumerate(shape.names) if p not in shape.periods]
        if any(map(_is_speed, others)):
            return False
    for position, role in shape.roles.items():
        if role == DATE:
            has_clocks = any(
                re.search(r"\d:\d", re.sub("00:00(:00)?", "", r[position])) for r in rows
            )
            if has_clocks or shape.axis != HOUR:
                return False
    if not is_bare:
        return True
    roles = set(shape.roles.values())
    needed = {HOUR: {DATE, DAY}, DAY: {YEAR_MONTH, MONTH, HOUR}, MONTH: {YEAR, DAY}}
    is_spoken_for = shape.axis in roles or (shape.axis == MONTH and YEAR_MONTH in roles)
    return bool(roles & needed[shape.axis]) and not is_spoken_for


def _is_speed(label: str) -> bool:
    meaning = meaning_of(label)
    return meaning is not None and meaning.quantity is Quantity.SPEED and meaning.rank < HINTED


@dataclass(frozen=True)
class Row:
    """`time` holds the parts of the time that the row's keys and its title give."""

    line: int
    shape: Shape
    title: Title
    series: str
    site: dict[str, str]
    time: dict[str, int | str]
    cells: list[str]
    reason: Reason | None


@dataclass
class Block:
    shape: Shape
    title: Title
    # A key that is written once runs on, as in merged cells.
    latest: dict[int, str] = field(default_factory=dict)

    def row(self, number: int, line: str) -> Row | None:
        """None for a line that holds no figures under the periods, or that is a header."""
        shape = self.shape
        if (cells := shape.cells(line)) is None:
            loose = cells_of(line, shape.separator)
            is_row = 2 * sum(map(bool, map(_FIGURE.match, loose))) > max(len(loose), 2)
            if not is_row or (find_periods(loose) and not loose[0][:1].isdigit()):
                return None
            reason = Reason.MALFORMED if loose[0][:1].isdigit() else Reason.SUMMARY
            blank = [""] * len(shape.names)
            return self._filled(number, [loose[0], *blank[1:]], {}, reason)
        time, finest = self._time_of(cells)
        if time is None:
            figures = [cell for p in shape.periods if _FIGURE.match(cell := cells[p])]
            if not figures or find_periods(cells) or re.match(r"(?i)\W*(stat|lat|lon|alt)", line):
                return None
            is_time = re.match(r"\d", finest) and not re.search(r"\d ?[-–] ?\d{4}|[a-z]{3}", finest)
            return self._filled(number, cells, {}, Reason.BAD_TIME if is_time else Reason.SUMMARY)
        return self._filled(number, cells, time, None)

    def _filled(
        self, number: int, cells: list[str], time: dict[str, int | str], reason: Reason | None
    ) -> Row:
        shape, title = self.shape, self.title
        own = {p: cells[p] * (reason is None) or self.latest.get(p, "") for p in shape.roles}
        series = " ".join(own[p] for p, role in shape.roles.items() if role == SERIES)
        site = {shape.names[p]: own[p] for p, role in shape.roles.items() if role == SITE}
        if reason is None:
            self.latest = own
        given = {part: v for part, v in title.gives().items() if part not in shape.parts}
        return Row(number, shape, title, series, site, given | time, cells, reason)

    def _time_of(self, cells: list[str]) -> tuple[dict[str, int | str] | None, str]:
        """What a row's keys say of the time, or None for a total; and the finest key's cell."""
        time: dict[str, int | str] = {}
        by_role = {role: position for position, role in self.shape.roles.items()}
        roles = [role for role in FINEST_FIRST if role in by_role]
        if not roles:
            has_figures = any(_FIGURE.match(cells[position]) for position in self.shape.periods)
            return time if has_figures and cells != self.shape.names else None, ""
        has_series = any(cells[p] for p, role in self.shape.roles.items() if role == SERIES)
        finest = cells[by_role[roles[0]]]
        for role in roles:
            runs_on = role != roles[0] or has_series
            cell = cells[by_role[role]] or self.latest.get(by_role[role], "") * runs_on
            if role == DATE:
                if not re.search(r"\d.*\d", cell) or re.match(r"(?i)[a-z]{4,} ?:", cell):
                    return None, cell
                time[role] = re.sub(r"[ T]00:00(:00)?$", "", cell)
            elif (value := key_value(role, cell)) is None:
                return None, cell
            elif role == YEAR_MONTH:
                time[YEAR], time[MONTH] = divmod(value, 100)
            else:
                time[role] = value
        return time, finest

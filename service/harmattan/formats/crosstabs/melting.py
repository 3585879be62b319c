"""A wide table's cells, gathered as a row for each time and a column for each series."""

import re
from dataclasses import replace

import polars as pl

from harmattan.formats.columns.cells import MISSING
from harmattan.formats.columns.names import meaning_of
from harmattan.formats.columns.words import speed_unit_in
from harmattan.formats.contents import Reason
from harmattan.formats.crosstabs.periods import DATE, DAY, HOUR, MONTH, YEAR
from harmattan.formats.crosstabs.shape import Row, hour_ending_step
from harmattan.formats.crosstabs.titles import Title, topic_of
from harmattan.formats.heading import Heading
from harmattan.formats.table.table import DROP_REASON, LINE, Table, check_size, frame_table
from harmattan.formats.wording import NoWindError
from harmattan.limits import Limits
from harmattan.reasons import because

_BATCH_CELLS = 100_000
_SERIES, _CELL, _PLACE, _REASON = "_series", "_cell", "_place", "_reason"
_TIME = {DATE: pl.String, YEAR: pl.Int16, MONTH: pl.Int16, DAY: pl.Int16, HOUR: pl.Int16}
_STATISTICS = r"(?i)(means?|avg|averages?|moy\w*|m[eé]di[oa]s?)\W*$"


class Melter:
    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self.labels: dict[str, int] = {}
        self.is_titled = False
        self._numbers: dict[tuple[Title, str, str], int] = {}
        self._places: dict[str, int] = {}
        self._rows: list[Row] = []
        self._frames: list[pl.DataFrame] = []
        self._cells = 0

    def add(self, row: Row) -> None:
        is_full = len(self._rows) * len(row.shape.periods) > _BATCH_CELLS
        if self._rows and (is_full or self._rows[0].shape is not row.shape):
            self._melt()
        self._rows.append(row)

    def table(self, heading: Heading) -> Table:
        self._melt()
        if all(label.startswith("other") for label in self.labels):
            raise NoWindError(because("table_of_no_wind"))
        frame = pl.concat(self._frames, how="diagonal")
        self._frames.clear()
        times = [part for part in _TIME if part in frame and frame[part].count()]
        site = [name for name in frame.columns if name not in (*_TIME, LINE) and name[0] != "_"]
        frame = self._by_series(_of_real_days(frame, times), [*times, *site, _PLACE])
        if HOUR in times:
            frame = frame.with_columns(_clock(frame[HOUR]))
        columns: list[str | pl.Expr] = [*times, *site, *self._station(frame, site)]
        series = {f"_{number}": label for label, number in self.labels.items()}
        frame = frame.select(LINE, pl.col(_REASON).alias(DROP_REASON), *columns, *series)
        table = frame_table(frame, heading)
        return replace(table, names=[series.get(name, name) for name in table.names])

    def _melt(self) -> None:
        rows, self._rows = self._rows, []
        if not rows:
            return
        shape = rows[0].shape
        self._cells += len(rows) * len(shape.periods)
        check_size(self.limits, rows=self._cells)
        per_row = [
            pl.Series(LINE, [row.line for row in rows], pl.UInt32),
            pl.Series(_REASON, [row.reason for row in rows], pl.Enum(Reason)),
            pl.Series(_PLACE, [self._place(row.title) for row in rows], pl.UInt16),
            *(pl.Series(n, [row.time.get(n) for row in rows], kind) for n, kind in _TIME.items()),
            *(pl.Series(n, [row.site[n] or None for row in rows], pl.String) for n in rows[0].site),
        ]
        labels = [shape.labels.get(position, "") for position in shape.periods]
        keys = dict.fromkeys((row.title, row.series) for row in rows)
        numbers = {key: [self._number(*key, label) for label in labels] for key in keys}
        each = pl.int_range(len(rows) * len(labels), eager=True) // len(labels)
        cells = [row.cells[position] or None for row in rows for position in shape.periods]
        series = [number for row in rows for number in numbers[row.title, row.series]]
        per_cell = [
            pl.Series(shape.axis, [*shape.periods.values()] * len(rows), pl.Int16),
            pl.Series(_CELL, cells, pl.String),
            pl.Series(_SERIES, series, pl.UInt16),
        ]
        self._frames.append(pl.DataFrame(per_row)[each].with_columns(per_cell))

    def _place(self, title: Title) -> int:
        check_size(self.limits, columns=len(self._places))
        return self._places.setdefault(title.place, len(self._places))

    def _number(self, title: Title, of_row: str, of_column: str) -> int:
        """A series is known by its own words if they name a quantity, and else by its title's."""
        if (key := (title, of_row, of_column)) not in self._numbers:
            own = " ".join(filter(None, (of_row, of_column)))
            is_coded = title.topic is None and bool(re.sub(r"\(.*", "", own))
            is_coded &= not speed_unit_in(own) and not re.match(_STATISTICS, own)
            named = meaning_of(own) and not speed_unit_in(own.strip("([ ")[:6])
            label = own if is_coded or named or topic_of(own) else f"{title.label} {own}".strip()
            if title.unit and not speed_unit_in(label):
                label += f" ({title.unit})"
            self.is_titled |= bool(title.topic or is_coded or named)
            self._numbers[key] = self.labels.setdefault(label, len(self.labels))
            check_size(self.limits, columns=len(self.labels))
        return self._numbers[key]

    def _by_series(self, frame: pl.DataFrame, keys: list[str]) -> pl.DataFrame:
        if len(self.labels) == 1:
            return frame.rename({_CELL: "_0"})
        check_size(self.limits, rows=frame.n_unique(keys) * len(self.labels) // 4)
        # A time that one series has twice stays twice, to be counted as a repeat.
        turn = pl.int_range(pl.len(), dtype=pl.UInt32).over(*keys, _SERIES, _REASON)
        cells = (
            pl.col(_CELL).filter(pl.col(_SERIES) == number).first().alias(f"_{number}")
            for number in self.labels.values()
        )
        groups = frame.group_by(*keys, _REASON, turn.alias("_turn"), maintain_order=True)
        return groups.agg(pl.col(LINE).first(), *cells)

    def _station(self, frame: pl.DataFrame, site: list[str]) -> list[pl.Expr]:
        """Blocks whose titles differ in other words than their periods may be of other places."""
        names = dict(enumerate(self._places))
        if len(list(filter(None, names.values()))) < 2 or "station" in site:
            return []
        first = next(filter(None, names.values()))
        named = {number: name or first for number, name in names.items()}
        return [pl.col(_PLACE).replace_strict(named, return_dtype=pl.String).alias("station")]


def _of_real_days(frame: pl.DataFrame, times: list[str]) -> pl.DataFrame:
    """A grid has cells for 30 February and 31 April, which are blank or hold a filler."""
    if DAY not in times:
        return frame
    year, month = pl.col(YEAR).fill_null(2004), pl.col(MONTH)
    is_leap = (year % 4 == 0) & ((year % 100 != 0) | (year % 400 == 0))
    length = pl.when(month == 2).then(28 + is_leap).otherwise(31 - month.is_in([4, 6, 9, 11]))
    is_blank = pl.col(_CELL).str.contains(MISSING).fill_null(True)
    is_filler = is_blank | pl.col(_CELL).str.contains(r"^(0([.,]0*)?$|-\d|99)")
    # With no year, only a speed shows that February had a 29th.
    is_unsure = pl.col(YEAR).is_null() & (month == 2) & (pl.col(DAY) == 29)
    return frame.filter(~(((pl.col(DAY) > length) | is_unsure) & is_filler).fill_null(False))


def _clock(minutes: pl.Series) -> pl.Series:
    distinct = set(minutes.drop_nulls().unique())
    step = hour_ending_step(distinct)
    clocks = {m: f"{(m - step) // 60:02}:{(m - step) % 60:02}" for m in distinct}
    return minutes.replace_strict(clocks, default=None, return_dtype=pl.String)

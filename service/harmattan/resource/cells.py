"""The cells of a grid as sites of the engine, some hundreds at once, from their tables alone."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from harmattan.resource.air import Air, air_of_sums, choose_air, sound_air
from harmattan.resource.mast import is_plausible_shear
from harmattan.resource.prepare import ENOUGH_READINGS, PreparedYear, year_of_table
from harmattan.resource.ranges import MEASUREMENT, WindErrors, between_years
from harmattan.resource.select import Criteria, Selection, select
from harmattan.resource.speeds import SpeedTable
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, Ints, Mask, Times, quietly
from harmattan.wind.cell_tables import SPEED_STEP, CellTables
from harmattan.wind.distribution.equivalent import equivalent_weibull
from harmattan.wind.long_term.uncertainty import seasonal_swing
from harmattan.wind.observations import WindOrigin
from harmattan.wind.records import calendar
from harmattan.wind.records.quality import quality_warnings
from harmattan.wind.records.record import USUAL_HEIGHT_M, Record
from harmattan.wind.region import Grid
from harmattan.wind.site.height import HeightScaling
from harmattan.wind.site.shear import LEAST_STEPS, Layer, Match, MeasuredProfile

_MANY_DAYS = 365
_WHOLE = 0.99
"""A cell with this share of the grid's times is taken to have them all."""
_LEAST_PATTERN = 1.001
"""E[v³]/E[v]³ of speeds that vary."""


def need_readings(grid: Grid) -> Mask:
    """The cells that tables cannot stand for: those with gaps, which do not share the grid's
    calendar, and all of a measured grid, whose ranges and laws rest on the readings."""
    if grid.wind_origin == "measured" or grid.timeline is None:
        return grid.has_wind
    return grid.has_wind & (grid.counts < _WHOLE * len(grid.times))


@dataclass(frozen=True)
class GridWind:
    """What the cells have in common: their times, and so the errors that follow from those."""

    grid: Grid
    months: list[int] | None
    air_density: float | None
    origin: WindOrigin

    @cached_property
    def selection(self) -> Selection:
        """Of a steady wind at the grid's times."""
        return self._steady(self.grid.times)

    @cached_property
    def credit(self) -> Floats:
        used = self.selection.used
        assert used.times is not None
        return calendar.month_credit(used.times, used.step_s)

    @cached_property
    def days(self) -> Selection:
        """The errors go by the day, so years of hours need only the first of each."""
        firsts = calendar.first_of_each_day(self.grid.times)
        return self.selection if len(firsts) < _MANY_DAYS else self._steady(firsts)

    def _steady(self, times: Times) -> Selection:
        return select(Record(np.ones(len(times)), times), Criteria(months=self.months))

    @property
    def instrument(self) -> str:
        return "model" if self.origin == "modelled" else "station"

    @cached_property
    def warnings(self) -> list[ResultWarning]:
        """Those that an assessment of any cell would have, on its times and its origin."""
        grid, present = self.grid, 1 + np.flatnonzero(self.credit)
        chosen = self.months is not None and len(self.months) < 12
        moot = {"stuck_sensor", "uneven_seasons"} if chosen else {"stuck_sensor"}
        of_times = quality_warnings(self.selection.period, self.months)
        found = [warning for warning in of_times if warning.code not in moot]
        others = (
            (chosen, warn("months_selected", months=present)),
            (grid.vector_means, warn("vector_means")),
            (grid.height_m is None, warn("height_assumed", height_m=USUAL_HEIGHT_M)),
            (
                self.origin == "modelled",
                warn("modelled_wind", error_pct=100 * MEASUREMENT[self.instrument]),
            ),
            (
                self.measures_air and not grid.has_pressure and grid.elevation_m is None,
                warn("air_density_assumed", case="pressure"),
            ),
        )
        return found + [warning for holds, warning in others if holds]

    @property
    def measures_air(self) -> bool:
        return self.air_density is None and self.grid.has_temperature

    def batches(self) -> Iterator["Cells"]:
        """Cells that the engine treats alike. One with wind that is in none needs its own readings,
        as do those with faulty air or a speed that never varies."""
        first, whole = 0, self.grid.has_wind & ~need_readings(self.grid)
        for tables in self.grid.tables():
            block = Cells(self, np.arange(first, first := first + len(tables)), tables)
            usual = whole[block.numbers] & block.is_usual
            for alike in (usual & block.has_shear, usual & ~block.has_shear):
                if alike.any():
                    yield block if alike.all() else block.only(alike)


@dataclass(frozen=True)
class Cells:
    """`numbers` are their places in the grid. The steps are those of one site, with its names."""

    wind: GridWind
    numbers: Ints
    tables: CellTables

    def only(self, kept: Mask) -> Self:
        arrays = {name: array[kept] for name, array in self.tables.arrays.items()}
        tables = replace(self.tables, **arrays)
        return type(self)(self.wind, self.numbers[kept], tables)

    @cached_property
    def is_usual(self) -> Mask:
        mean, cube = self._moments[self._own]
        time, grid = self._levels[:, :, self._own, 0], self.wind.grid
        usual = time[:, self._chosen].all(axis=1) & (cube > _LEAST_PATTERN * mean**3)
        if self.wind.measures_air:
            usual &= sound_air(self._air, time, grid.elevation_m)
        return np.asarray(usual)

    @cached_property
    def has_shear(self) -> Mask:
        """Whether a cell's own profile is usable, by the rules for a mast."""
        if self._layer is None:
            return np.zeros(len(self.numbers), bool)
        steps = self.tables.layer[:, self._chosen, 0].sum(axis=1)
        with quietly():
            plausible = is_plausible_shear(self._layer.exponent)
        return np.asarray(plausible & (steps >= LEAST_STEPS) & (self._moments > 0).all(axis=(0, 1)))

    @cached_property
    def mast(self) -> MeasuredProfile | None:
        if self._layer is None or not self.has_shear.all():
            return None
        time, count = self._table.pooled(self._fair), len(self.wind.selection.used)
        moments, total, matches = self._moments_by(self._fair), time.moment(0)[:, 0], {}
        for level, height_m in enumerate(self.wind.grid.heights_m):
            matches[height_m] = Match(count, 1.0, 1.0, HeightScaling(1.0))
            if level != self._own:
                means, cubes = moments[[self._own, level]].swapaxes(0, 1)
                matches[height_m] = Match.of_moments(
                    count, means, cubes, lambda order: time.moment(order)[:, 0] / total
                )
        return MeasuredProfile(matches, self._layer, self._layer.exponent)

    @cached_property
    def year(self) -> PreparedYear:
        wind, line = self.wind, self.wind.selection.period.timeline
        air, model = choose_air(wind.air_density, None, wind.grid.elevation_m, None), None
        if len(wind.selection.used) < ENOUGH_READINGS and not (line and line.monthly):
            model = equivalent_weibull(*self._moments[self._own])
        table = self._centred() if line and line.averaged else self._table
        modelled = wind.instrument == "model"
        year = year_of_table(table, wind.credit, air, line, model, modelled=modelled)
        return replace(year, air=self._measured_air(year.weights)) if wind.measures_air else year

    @cached_property
    def errors(self) -> WindErrors:
        swing = seasonal_swing(self.year.wind.moment(1), self.year.weights)
        errors = WindErrors.of(self.wind.days, self.wind.instrument, swing)
        years = self.wind.days.years
        if years is None or errors.interannual.source != "record":
            return errors
        whole = self.tables.year_numbers.searchsorted(years.years[years.comparable])
        _, time, run = np.moveaxis(self.tables.years[:, whole][:, :, self._chosen], -1, 0)
        means = np.ma.average(
            np.ma.divide(run, time), axis=-1, weights=calendar.MONTH_SHARES[self._chosen]
        )
        return replace(errors, interannual=between_years(means))

    @property
    def warnings(self) -> list[ResultWarning]:
        unusable = self._layer is not None and self.mast is None
        return self.wind.warnings + [warn("shear_unused")] * unusable

    def _centred(self) -> SpeedTable:
        """With each month's true mean, which a few readings lose on the table's steps."""
        table = self._table
        lost = self._monthly(1) - table.moment(1) / np.where(self._chosen, table.moment(0), 1)
        part = (lost / SPEED_STEP).astype("f4")[..., np.newaxis]
        shares = np.pad(table.shares, ((0, 0), (0, 0), (0, 1)))
        moved = shares * np.abs(part)
        moved[..., :1] *= part > 0
        shares += np.where(part > 0, np.roll(moved, 1, -1), np.roll(moved, -1, -1)) - moved
        return SpeedTable(np.append(table.speeds, table.speeds[-1] + SPEED_STEP), shares)

    def _measured_air(self, weights: Floats) -> Air:
        grid, powers = self.wind.grid, weights * self._monthly(2)
        return air_of_sums(
            self._air, powers, weights, has_pressure=grid.has_pressure, height_m=grid.air_height_m
        )

    @property
    def _chosen(self) -> Mask:
        return self.wind.credit > 0

    @property
    def _own(self) -> int:
        """The level of the tables' counts."""
        heights, own = list(self.wind.grid.heights_m), self.wind.grid.height_m
        return heights.index(own) if own in heights else 0

    @cached_property
    def _table(self) -> SpeedTable:
        shares = self.tables.counts.astype("f4")
        shares[:, ~self._chosen] = 0
        return SpeedTable(self.tables.speeds, shares)

    @cached_property
    def _levels(self) -> Floats:
        return self.tables.levels * self._chosen[:, np.newaxis, np.newaxis]

    @cached_property
    def _air(self) -> Floats:
        return self.tables.air * self._chosen[:, np.newaxis]

    @cached_property
    def _moments(self) -> Floats:
        return self._moments_by(np.ones(12))

    @cached_property
    def _fair(self) -> Floats:
        """By these factors on its sums, each month counts by its length."""
        time = self._levels[:, :, self._own, 0].max(axis=0)
        return np.asarray(calendar.MONTH_SHARES * self.wind.credit / np.where(time > 0, time, 1))

    def _moments_by(self, factors: Floats) -> Floats:
        """Levels × 2 × cells: E[v] and E[v³] over the chosen months."""
        sums = np.einsum("m,cmls->lsc", factors, self._levels)
        with quietly():
            return np.asarray(sums[:, 1:] / sums[:, :1])

    def _monthly(self, column: int) -> Floats:
        """The mean in each month of one of the own level's sums."""
        sums = self._levels[:, :, self._own]
        return sums[..., column] / np.where(self._chosen, sums[..., 0], 1)

    @cached_property
    def _layer(self) -> Layer | None:
        """With one step that stands for all."""
        if (heights_m := self.wind.grid.layer_m) is None:
            return None
        sums = self._fair @ self.tables.layer
        return Layer(*heights_m, np.zeros(1, np.int64), sums[:, 1:2], sums[:, 2:], np.ones(1))

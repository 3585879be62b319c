"""Prepare: from weighted readings to a year of 365 days, in which each month has its length."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from harmattan.resource.air import Air
from harmattan.resource.select import Selection
from harmattan.resource.speeds import SpeedLaw, Speeds, SpeedTable
from harmattan.wind.arrays import Floats, Mask
from harmattan.wind.distribution import spreading
from harmattan.wind.distribution.frequency_table import SLACK
from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.moments import power_density
from harmattan.wind.distribution.sample import Sample
from harmattan.wind.records import calendar
from harmattan.wind.records.calendar import MONTH_SHARES
from harmattan.wind.records.record import Record
from harmattan.wind.records.timeline import Timeline
from harmattan.wind.site.height import HeightScaling

ENOUGH_READINGS = 200
"""With fewer, a model is steadier. With more, even a good one can miss a yield by a tenth."""


@dataclass(frozen=True)
class Averaging:
    """Of readings that are means of `step_s`. `monthly_shapes` are a named method's, if any."""

    step_s: int
    monthly_shapes: Floats | None = None
    modelled: bool = False

    def shapes(self, means: Floats) -> Floats:
        """Of the Weibull law behind each mean: (months or 1, means)."""
        if self.monthly_shapes is None:
            return spreading.shapes_behind(means, self.step_s, modelled=self.modelled)[np.newaxis]
        return np.outer(self.monthly_shapes, np.ones(len(means)))


@dataclass(frozen=True)
class PreparedYear:
    """The wind at one height, and its air. Every figure is a sum over `wind` by `weights`.

    There is a row for each calendar month, or one for all. `weights` are their shares of the year.
    They sum to 1, and that of a month without wind is 0.

    `readings` are those behind the year, weighted for it, for the sums that need more than speeds:
    sectors and hours. `dated` are the same for sums by month. Where they are means of a day or
    more, `alternatives` are the year under a wider and a narrower law of the hours.
    """

    wind: Speeds
    weights: Floats
    air: Air
    model: Model | None = None
    """The one that the year follows, if it does not follow the readings themselves."""
    readings: Record | None = None
    dated: Record | None = None
    averaging: Averaging | None = None
    alternatives: tuple[Speeds, ...] = ()

    @classmethod
    def of_model(cls, model: Model, air: Air) -> Self:
        return cls(SpeedLaw(model), np.ones(1), air, model)

    @property
    def has_months(self) -> bool:
        return self.weights.shape[-1:] == (12,)

    @property
    def rests_on_a_model(self) -> bool:
        """Monthly means do too: they tell little more of the hours than Rayleigh's law does."""
        monthly = self.averaging is not None and self.averaging.step_s > 27 * 86_400
        return self.model is not None or monthly

    @property
    def windy_share(self) -> float:
        """Of the time, for k and c. One Weibull law beside calms keeps its own, which are of the
        time with wind."""
        if self.model is None or self.model.weights.shape[1] > 1 or len(self.model) > 1:
            return 1.0
        return float(1 - self.model.calm_fraction[0]) or 1.0

    @property
    def known(self) -> Mask:
        return self.weights > 0

    def total(self, by_row: Floats) -> Floats:
        """The year's figure from those of its rows."""
        return np.asarray((self.weights * by_row).sum(axis=-1))

    def moment(self, order: float) -> Floats:
        return self.total(self.wind.moment(order))

    def power_density(self) -> Floats:
        return self.total(self.air.by_month * power_density(self.wind.moment(3), 1))

    @cached_property
    def pooled(self) -> Speeds:
        """All months in one row."""
        return self.wind.pooled(self.weights)

    def carried(self, scaling: HeightScaling) -> Self:
        """The same year at another height. Its readings and its air stay where they were."""
        return replace(
            self,
            wind=self.wind.carried(scaling),
            model=None if self.model is None else scaling.model(self.model),
            alternatives=tuple(wind.carried(scaling) for wind in self.alternatives),
        )

    def figures_of(self, record: Record) -> tuple[Floats, Floats, Floats]:
        """The speed, E[v³] and the power density that each of the year's readings stands for."""
        speeds, clock = record.speeds, record.clock_times()
        month = np.zeros(1, np.int64) if clock is None else calendar.months(clock) - 1
        cubes = speeds * speeds * speeds
        if self.averaging is not None:
            shapes = self.averaging.shapes(speeds)
            cubes = spreading.cubes_behind(speeds, shapes[month % len(shapes), range(len(speeds))])
        return speeds, cubes, self.air.by_month.take(month, mode="clip") * power_density(cubes, 1)


def fair_year(record: Record) -> Record:
    """Weighted so that each calendar month that it has counts by its length."""
    if (clock := record.clock_times()) is None:
        return record
    return record.weighted(calendar.fair_weights(clock, record.weights, record.step_s))


def prepare(
    selection: Selection,
    sample: Sample,
    air: Air,
    model: Model | None = None,
    monthly_shapes: Floats | None = None,
    *,
    modelled: bool = False,
) -> PreparedYear:
    """`sample` tabulates the selection. Given a `model` of it, the year has that model's speeds,
    and the readings only share them among the months."""
    used, dated = (_without_spikes(one, sample) for one in (selection.used, selection.dated))
    fair = fair_year(dated)
    readings = fair if selection.dated is selection.used else used
    if (clock := dated.clock_times()) is None:
        rows, weights = np.zeros(len(dated), np.int64), np.ones(1)
        if model is not None:
            return replace(PreparedYear.of_model(model, air), readings=readings)
    else:
        rows, weights = calendar.months(clock) - 1, calendar.month_credit(clock, dated.step_s)

    table = SpeedTable.of(dated.speeds, dated.weights_or_ones, rows, len(weights), sample)
    line = selection.period.timeline
    if model is None and not (line and line.averaged):
        table = table.unrounded(sample)
    year = year_of_table(table, weights, air, line, model, monthly_shapes, modelled=modelled)
    return replace(year, readings=readings, dated=fair)


def year_of_table(
    table: SpeedTable,
    credit: Floats,
    air: Air,
    line: Timeline | None,
    model: Model | None = None,
    monthly_shapes: Floats | None = None,
    *,
    modelled: bool = False,
) -> PreparedYear:
    """From the summed weights of readings on this timeline, for one site or for many."""
    table, weights = _by_length(table if model is None else table.following(model), credit)
    if line is None or not line.averaged:
        return PreparedYear(table, weights, air, model)
    averaging = Averaging(line.steps[0], monthly_shapes, modelled)
    shapes = averaging.shapes(table.speeds)
    error = spreading.shape_error(averaging.step_s)
    others = (shapes * np.exp(sign * error) for sign in (-1, 1))
    alternatives = tuple(table.spread(other).pooled(weights) for other in others)
    wind = table.spread(shapes)
    return PreparedYear(wind, weights, air, model, averaging=averaging, alternatives=alternatives)


def _without_spikes(record: Record, sample: Sample) -> Record:
    if sample.fastest_trusted is None:
        return record
    trusted = record.speeds <= sample.fastest_trusted + SLACK
    return record.weighted(record.weights_or_ones * trusted)


def _by_length(table: SpeedTable, credit: Floats) -> tuple[SpeedTable, Floats]:
    """Rows that each sum to 1, and their shares of the year."""
    totals = table.moment(0).astype(table.shares.dtype)[..., np.newaxis]
    table = replace(table, shares=table.shares / np.where(totals > 0, totals, 1))
    credit = credit * (totals > 0).reshape(-1, len(credit)).all(axis=0)
    if len(credit) == 1:
        return table, credit
    weights = MONTH_SHARES * credit / (MONTH_SHARES @ credit)
    if not 0 < credit.min() < 1:
        return table, weights
    # Twelve months must add up to the year, so a thin one is made up with the year's wind.
    own = credit[:, np.newaxis]
    shares = own * table.shares + (1 - own) * table.pooled(weights).shares
    return replace(table, shares=shares), MONTH_SHARES

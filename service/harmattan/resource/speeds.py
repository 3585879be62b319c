"""How the time is shared among speeds: in a table or by a law, behind one interface.

Both have a row for each calendar month, or one for the whole year. A table may have a leading axis
of sites, which share its speeds until each is carried by a profile of its own.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from scipy.special import gamma

from harmattan.wind.arrays import Floats, Ints, Values, by_site, quietly
from harmattan.wind.distribution.frequency_table import SLACK
from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.sample import LONG_TABLE, Sample
from harmattan.wind.distribution.unrounding import within_cells
from harmattan.wind.site.height import HeightScaling
from harmattan.wind.site.turbines import PowerCurve, time_between

_FINE = 0.01
"""The width of a fine cell as a share of its speed. It moves a power density by under 0.01 %."""
_SLOWEST = 0.01
_ROOT_STEP = 0.01
"""Of √v, on an axis that sites share again: 0.05 m/s at 6 m/s."""


@dataclass(frozen=True)
class SpeedTable:
    """Rising `speeds`, and `shares` of shape (..., rows, speeds)."""

    speeds: Floats
    shares: Floats

    @classmethod
    def of(
        cls, speeds: Floats, weights: Floats, rows: Ints, row_count: int, sample: Sample
    ) -> Self:
        """The weights of some of a sample's readings, summed by row. A long table is pooled."""
        axis = sample.frequencies.speeds
        if len(axis) <= LONG_TABLE:
            columns = sample.frequencies.columns_of(speeds)
        else:
            with quietly():
                columns = (np.log(speeds / _SLOWEST) / _FINE).clip(0).astype(np.int64) + (
                    speeds > 0
                )
            totals = np.bincount(columns, weights)
            axis = np.bincount(columns, weights * speeds)[totals > 0] / totals[totals > 0]
            columns = ((totals > 0).cumsum() - 1).clip(0)[columns]
        sums = np.bincount(rows * len(axis) + columns, weights, row_count * len(axis))
        return cls(axis, sums.reshape(row_count, -1).astype(np.float64))

    def moment(self, order: Values) -> Floats:
        """E[vʳ] of each row."""
        kind = self.shares.dtype
        return self._mean(self.speeds.astype(kind, copy=False) ** by_site(order).astype(kind))

    def time_between(self, low: float, high: float) -> Floats:
        return self._mean(((self.speeds > low) & (self.speeds <= high)).astype(float))

    def mean_power_kw(self, curves: list[PowerCurve]) -> Floats:
        """Of each row, by its own curve or by the only one."""
        if len(curves) == 1:
            return self._mean(curves[0].at(self.speeds))
        return np.asarray((self.shares * [curve.at(self.speeds) for curve in curves]).sum(axis=-1))

    def power_at_scales(self, curve: PowerCurve, scales: Floats) -> Floats:
        """The mean power of the only row, with its speeds multiplied by each scale."""
        speeds, shares = self._on_one_axis
        return np.asarray(shares @ curve.at(np.outer(scales, speeds)).T)

    def _mean(self, values: Floats) -> Floats:
        """A grid's shares are single floats, and widening them would cost more than the sum."""
        sums = self.shares @ values[..., np.newaxis].astype(self.shares.dtype, copy=False)
        return np.asarray(sums[..., 0], float)

    @cached_property
    def _on_one_axis(self) -> tuple[Floats, Floats]:
        """The only row. Each site's own speeds are split between the two nearest on the axis."""
        shares = self.shares[..., 0, :]
        if self.speeds.ndim == 1:
            return self.speeds, shares
        places = np.sqrt(self.speeds) / _ROOT_STEP
        below, size = places.astype(np.intp), int(places.max()) + 2
        upper = shares * (places - below)
        below += size * np.arange(len(shares))[:, np.newaxis]
        sums = np.bincount(below.ravel(), (shares - upper).ravel(), size * len(shares))
        sums[1:] += np.bincount(below.ravel(), upper.ravel(), len(sums) - 1)
        return (_ROOT_STEP * np.arange(size)) ** 2, sums.reshape(-1, size).astype(float, copy=False)

    def carried(self, scaling: HeightScaling) -> Self:
        return replace(self, speeds=scaling.speeds(self.speeds))

    def pooled(self, weights: Floats) -> Self:
        """One row, from the share that each has of the time."""
        return replace(self, shares=weights[np.newaxis].astype(self.shares.dtype) @ self.shares)

    def unrounded(self, sample: Sample) -> Self:
        """With each of that sample's rounded speeds spread over its cell. A calm stays a calm."""
        edges, moving = sample.cells.edges, self.speeds > 0
        if sample.cells.resolution is None or not sample.fittable[0]:
            return self
        in_cell = np.searchsorted(edges, self.speeds[moving] + SLACK, side="right") - 1
        cells, starts = np.unique(in_cell, return_index=True)
        speeds, within = within_cells(
            edges[cells], edges[cells + 1], sample.trusted.frequencies.moments
        )
        by_cell = np.add.reduceat(self.shares[:, moving], starts, axis=1)
        spread = (by_cell[..., np.newaxis] * within).reshape(len(by_cell), -1)
        calms = self.shares[:, ~moving].sum(axis=1)
        return type(self)(np.r_[0.0, speeds.ravel()], np.c_[calms, spread])

    def following(self, model: Model) -> Self:
        """The wind of each site's model, shared among the rows as this table's is, rank for
        rank."""
        edges = _fine_edges(model.shapes, model.scales)
        sites = self.shares.reshape(len(model), *self.shares.shape[-2:])
        rows = np.flatnonzero(sites.any(axis=(0, 2)))
        below = np.pad(sites[:, rows].cumsum(axis=2, dtype=float), ((0, 0), (0, 0), (1, 0)))
        overall = below.sum(axis=1)
        reached = np.pad(model.cdf(edges), ((0, 0), (1, 0))) * overall[:, -1:]
        shares = np.zeros((*sites.shape[:2], len(edges)), sites.dtype)
        for site, row in np.ndindex(below.shape[:2]):
            ranks = np.interp(reached[site], overall[site], below[site, row])
            shares[site, rows[row]] = np.diff(ranks)
        middles = np.r_[0.0, (edges[:-1] + edges[1:]) / 2]
        return type(self)(middles, shares.reshape(*self.shares.shape[:-1], -1))

    def spread(self, shapes: Floats) -> Self:
        """With each speed taken for the mean of a Weibull law. `shapes` is (rows or 1, speeds)."""
        moving = (self.speeds > 0) & self.shares.reshape(-1, len(self.speeds)).any(axis=0)
        if not moving.any():
            return self
        shapes = shapes[:, moving]
        scales = self.speeds[moving] / gamma(1 + 1 / shapes)
        edges = _fine_edges(shapes, scales)
        laws = -np.diff(Model.weibull(shapes, scales).survival(edges), axis=1)
        by_row = self.shares[..., moving].reshape(-1, *shapes.shape).swapaxes(0, 1)
        spread = by_row @ laws.reshape(*shapes.shape, -1).astype(self.shares.dtype)
        calms = self.shares[..., ~moving].sum(axis=-1, keepdims=True)
        shares = np.concatenate([calms, spread.swapaxes(0, 1).reshape(*calms.shape[:-1], -1)], -1)
        return type(self)(np.r_[0.0, (edges[:-1] + edges[1:]) / 2], shares)


def _fine_edges(shapes: Floats, scales: Floats) -> Floats:
    """From 0 to a speed that none of these Weibull laws reaches, on the same steps for any law."""
    top = float((scales * 40 ** (1 / shapes)).max())
    lowest = min(5 * _SLOWEST, top / 100)
    return np.append(0.0, lowest * np.exp(np.arange(0, math.log(top / lowest) + _FINE, _FINE)))


@dataclass(frozen=True)
class SpeedLaw:
    """A one-row model, whose integrals are exact."""

    model: Model

    def moment(self, order: Values) -> Floats:
        return self.model.moment(float(order))

    def time_between(self, low: float, high: float) -> Floats:
        return time_between(self.model, low, high)

    def mean_power_kw(self, curves: list[PowerCurve]) -> Floats:
        return curves[0].mean_power_kw(self.model)

    def power_at_scales(self, curve: PowerCurve, scales: Floats) -> Floats:
        return curve.mean_power_kw(self.model.stretched(scales))

    def carried(self, scaling: HeightScaling) -> Self:
        return type(self)(scaling.model(self.model))

    def pooled(self, weights: Floats) -> Self:
        return self


Speeds = SpeedTable | SpeedLaw

"""What an estimator is given: a batch of counts, and how to read them."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property, wraps
from typing import Any, Self, TypeVar

import numpy as np

from harmattan.wind.arrays import Floats, Mask, quietly
from harmattan.wind.grid import Grid
from harmattan.wind.record import Histogram
from harmattan.wind.resolution import detect_resolution
from harmattan.wind.table import SLACK, FrequencyTable

NOMINAL_READINGS = 8760
"""A histogram of shares does not say how many readings it holds; a year of hours is assumed."""
LONG_TABLE = 1024


@dataclass(frozen=True)
class Sample:
    """One row of counts per record, group or resample.

    `components` is the size of the mixtures to fit. `parent` is the sample that this one was
    redrawn from; an iterative fit starts from the parent's answer.
    """

    table: FrequencyTable
    grid: Grid
    calm_threshold: float = 0.0
    components: int = 2
    parent: "Sample | None" = None
    solved: dict[object, Any] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def of_readings(cls, speeds: Floats, calm_threshold: float = 0.0) -> Self:
        """With the resolution and the calm cell detected."""
        table = FrequencyTable.of(speeds)
        grid = Grid.of_readings(table, detect_resolution(table), calm_threshold)
        return cls(table, grid, calm_threshold)

    @classmethod
    def of_histogram(cls, histogram: Histogram, calm_threshold: float = 0.0) -> Self:
        """Each bin stands at its centre."""
        edges, counts = histogram.edges, histogram.counts
        if holds_shares(histogram):
            counts = counts * (NOMINAL_READINGS / counts.sum())
        table = FrequencyTable((edges[:-1] + edges[1:]) / 2, counts[np.newaxis])
        return cls(table, Grid.of_bins(edges), calm_threshold)

    def __len__(self) -> int:
        return len(self.table.counts)

    def with_table(self, table: FrequencyTable) -> Self:
        """Other readings of the same station, such as its months."""
        return replace(self, table=table, parent=None)

    def redrawn(self, counts: Floats) -> Self:
        """Resamples of this one-row sample."""
        return replace(self, table=FrequencyTable(self.table.speeds, counts), parent=self)

    @cached_property
    def moving(self) -> FrequencyTable:
        """The readings that are not calm."""
        return self.table.above(self.calm_threshold)

    @cached_property
    def calm_count(self) -> Floats:
        calms = self.table.counts[:, : self.table.first_above(self.calm_threshold)]
        return np.asarray(calms.sum(axis=1))

    @cached_property
    def calm_fraction(self) -> Floats:
        with quietly():
            return self.calm_count / self.table.total

    @cached_property
    def fittable(self) -> Mask:
        """The rows with some wind and some spread."""
        return np.asarray((self.table.distinct > 1) & (self.moving.total > 0))

    @cached_property
    def cell_counts(self) -> Floats:
        return self.table.count_between(self.grid.cells)

    @cached_property
    def bin_counts(self) -> Floats:
        return self.table.count_between(self.grid.bins)

    def shortened(self) -> Self:
        """For resampling a long one-row table: speeds within 2 % of each other are pooled.

        No pool crosses an edge that an estimator uses, and those near the mean are finer still.
        """
        speeds = self.table.speeds
        if len(speeds) <= LONG_TABLE:
            return self
        edges = np.r_[
            narrow_edges(speeds),
            self.grid.cells,
            self.grid.bins,
            np.arange(speeds[-1] + 1),
            self.calm_threshold + 3 * SLACK,
            self.table.moments.mean[0] * np.linspace(0.97, 1.03, 61),
        ]
        return self.with_table(self.table.pooled(edges))


def narrow_edges(speeds: Floats) -> Floats:
    """Edges 2 % apart, from a thousandth of the fastest speed up."""
    return np.asarray(speeds[-1] * np.exp(-0.02 * np.arange(345, 0, -1)))


def holds_shares(histogram: Histogram) -> bool:
    """Whether the counts are really shares, so that the number of readings is unknown."""
    return bool(histogram.sector_counts is not None or (histogram.counts % 1).any())


Result = TypeVar("Result")


def once(solve: Callable[[Sample, int], Result]) -> Callable[[Sample, int], Result]:
    """Keep a mixture fit with its sample, since several methods build on the same one."""

    @wraps(solve)
    def remembered(sample: Sample, components: int) -> Result:
        if (solve, components) not in sample.solved:
            sample.solved[solve, components] = solve(sample, components)
        result: Result = sample.solved[solve, components]
        return result

    return remembered

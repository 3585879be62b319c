"""The intervals that readings stand for, and the histogram bins that respect them.

A reading of 7 kt means "from 6.5 to 7.5", and a calm means "below what this station reports".
"""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from harmattan.wind.arrays import Floats
from harmattan.wind.resolution import ARCHIVE_ROUNDING
from harmattan.wind.table import SLACK, FrequencyTable


@dataclass(frozen=True)
class Grid:
    """`cells` are the edges of the intervals: the calm cell first, the last one open-ended.

    `bins` are the histogram's edges. `resolution` is None for continuous speeds.
    """

    cells: Floats
    bins: Floats
    resolution: float | None
    ready_binned: bool = False

    @property
    def calm_below(self) -> float:
        return float(self.cells[1])

    @property
    def continuous(self) -> bool:
        return self.resolution is None and not self.ready_binned

    @classmethod
    def of_bins(cls, edges: Floats) -> Self:
        """For a histogram, whose bins are all that is known."""
        bins = edges if edges[0] == 0 else np.r_[0.0, edges]
        return cls(np.r_[bins, np.inf], bins, None, ready_binned=True)

    @classmethod
    def of_readings(
        cls,
        table: FrequencyTable,
        resolution: float | None,
        calm_threshold: float = 0.0,
        calm_below: float | None = None,
        bin_width: float | None = None,
    ) -> Self:
        """For a one-row table of readings. The calm cell is detected unless it is given."""
        top = float(table.speeds[-1]) + SLACK
        step = _fine_width(table) if resolution is None else resolution
        width = step * max(1, round(_fine_width(table) / step))
        offset = 0.0 if resolution is None else step / 2
        edges = np.arange(1, max(2, math.floor((top + offset) / width) + 2)) * width - offset

        if calm_below is None:
            least = _edge_above(calm_threshold, resolution)
            calm_below = max(least, _first_regular_edge(table, edges, width))
        cells = np.r_[0.0, calm_below, edges[edges > calm_below + SLACK], np.inf]

        if bin_width is not None:
            bins = np.arange(math.floor(top / bin_width) + 2, dtype=np.float64) * bin_width
        else:
            wide = step * max(1, round(1 / step))
            first = max(calm_below, wide - offset)
            bins = np.r_[
                0.0, first + np.arange(max(0, math.floor((top - first) / wide) + 1) + 1) * wide
            ]
        return cls(_without_empty_runs(cells, table), bins, resolution)


def _fine_width(table: FrequencyTable) -> float:
    """Cells finer than 0.1 m/s add time and no information, unless the wind is very light."""
    mean = max(float(table.moments.mean[0]), 0.01)
    return 0.1 / 2.0 ** max(0, math.ceil(math.log2(1 / mean)))


def _edge_above(calm_threshold: float, resolution: float | None) -> float:
    """The upper edge of the fastest reportable speed that counts as a calm."""
    if resolution is None:
        return calm_threshold + 2 * SLACK if calm_threshold else 0.0
    allowance = ARCHIVE_ROUNDING if resolution > 0.2 else SLACK
    return (math.floor((calm_threshold + allowance) / resolution) + 0.5) * resolution


def _first_regular_edge(table: FrequencyTable, edges: Floats, width: float) -> float:
    """The lower edge of the lowest speed that is regularly reported.

    A cell is regular if it holds as much as all below it, as in any rising density, or a quarter
    of the fullest cell in the next 1 m/s. Stray values from filled gaps do neither.
    """
    below = table.count_below(edges)[0]
    counts = np.diff(below)
    ahead = max(2, round(1 / width))
    if below[0] > 0:
        for cell in np.flatnonzero(counts):
            if counts[cell] >= min(below[cell], counts[cell : cell + ahead + 1].max() / 4):
                return float(edges[cell])
    return float(edges[0])


def _without_empty_runs(cells: Floats, table: FrequencyTable) -> Floats:
    """Neighbouring empty cells made one, which changes no likelihood."""
    occupied = table.count_between(cells)[0] > 0
    return cells[np.r_[True, True, occupied[1:-1] | occupied[2:], True]]

"""The wind of a grid's cells, reduced once to sums by month. Further years only add to them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from harmattan.wind.arrays import Floats, Ints, Times
from harmattan.wind.records.calendar import monthly_counts
from harmattan.wind.site.air import air_density
from harmattan.wind.site.shear import LEAST_SPEED

SPEED_STEP = 0.05
"""On such steps, in m/s, a yield is off by under 0.2 %."""

Array = NDArray[Any]


@dataclass(frozen=True)
class CellTables:
    """Every array has the cells first. Months are those of UTC, from January.

    Each reading has a weight w, the time that it stands for, and v is its speed at the grid's own
    height. A cell with no wind has only zeros.
    """

    counts: Array
    """Cells × 12 × speeds: Σw of the readings nearest to each of `speeds`. Of any numeric type."""
    levels: Floats
    """Cells × 12 × heights × 3: Σw, Σwv and Σwv³ at each of the grid's heights."""
    layer: Floats
    """Cells × 12 × 3: where both heights of the shear's layer have over 3 m/s, the number of
    readings, Σwv below and Σwv above."""
    air: Floats
    """Cells × 12 × 6: where the density is known, Σw, Σwρ, ΣwT, Σwp, Σwv³ and Σwv³ρ."""
    years: Floats
    """Cells × years × 12 × 3: the number of readings, Σw and Σwv, in each of `year_numbers`."""
    plain: Floats
    """Cells × 2: the number of readings and Σv."""
    year_numbers: Ints
    """Rising, and only those with times, so that a stray date adds one year and not centuries."""

    def __len__(self) -> int:
        return len(self.counts)

    @property
    def speeds(self) -> Floats:
        return np.arange(self.counts.shape[2], dtype=float) * SPEED_STEP

    @property
    def arrays(self) -> dict[str, Array]:
        return {f.name: getattr(self, f.name) for f in fields(self) if f.name != "year_numbers"}

    def __add__(self, other: Self) -> Self:
        """The same cells over both periods."""
        (mine, theirs), numbers = _aligned([self, other])
        wide = np.result_type(self.counts, other.counts, np.uint32)
        sums = {name: mine[name] + theirs[name] for name in mine if name != "counts"}
        counts = np.add(mine["counts"], theirs["counts"], dtype=wide)
        return type(self)(counts, **sums, year_numbers=numbers)

    @classmethod
    def side_by_side(cls, parts: Sequence[Self]) -> Self:
        every, numbers = _aligned(parts)
        arrays = {name: np.concatenate([part[name] for part in every]) for name in every[0]}
        return cls(**arrays, year_numbers=numbers)


def _aligned(parts: Sequence[CellTables]) -> tuple[list[dict[str, Array]], Ints]:
    """On one axis of speeds and one of years; and those years."""
    numbers = np.unique(np.concatenate([part.year_numbers for part in parts]))
    speeds = max(part.counts.shape[2] for part in parts)

    def padded(part: CellTables) -> dict[str, Array]:
        years = np.zeros((len(part), len(numbers), 12, 3))
        years[:, numbers.searchsorted(part.year_numbers)] = part.years
        return part.arrays | {
            "counts": np.pad(part.counts, ((0, 0), (0, 0), (0, speeds - part.counts.shape[2]))),
            "years": years,
        }

    return list(map(padded, parts)), numbers


class Tabulator:
    """For cells that share these rising times, with these weights."""

    def __init__(self, times: Times, weights: Floats) -> None:
        span, sizes = monthly_counts(times)
        self._months: Ints = span[sizes > 0].astype(np.int64)
        self._starts = (sizes.cumsum() - sizes)[sizes > 0]
        self._month_of_time = np.repeat(span.astype(np.int64) % 12, sizes)
        self._to_calendar = np.eye(12)[self._months % 12]
        self._even = float(weights[0]) if np.ptp(weights) == 0 else None
        self._weights = weights.astype(np.float32)

    def tables(
        self,
        speeds: Array,
        levels: Sequence[Array],
        layer: tuple[Array, Array] | None,
        air: Mapping[str, Array] | None,
    ) -> CellTables:
        """Each array is cells × times, with NaN in its gaps. `air` is as `air_density` takes it."""
        known = ~np.isnan(speeds)
        own = _where(known, speeds)
        by_month = [self._sum(known, weighted=False), self._sum(known), self._sum(own)]
        numbers, row = np.unique(self._months // 12 + 1970, return_inverse=True)
        years = np.zeros((len(speeds), len(numbers), 12, 3))
        years[:, row, self._months % 12] = np.stack(by_month, axis=-1)
        return CellTables(
            counts=self._counts(own, known),
            levels=np.stack([self._moments(level, known) for level in levels], axis=2),
            layer=self._layer(*layer) if layer else np.zeros((len(speeds), 12, 3)),
            air=self._air(air, own, known) if air else np.zeros((len(speeds), 12, 6)),
            years=years,
            plain=np.column_stack([by_month[0].sum(axis=1), own.sum(axis=1)]),
            year_numbers=numbers,
        )

    def _sum(self, values: Array, *, weighted: bool = True) -> Floats:
        """In each month that has readings."""
        if weighted and self._even is None:
            values = values * self._weights
        sums: Floats = np.add.reduceat(values, self._starts, axis=1, dtype=np.float32).astype(float)
        return sums * self._even if weighted and self._even else sums

    def _by_calendar(self, *sums: Floats) -> Floats:
        return np.stack([each @ self._to_calendar for each in sums], axis=-1)

    def _counts(self, speeds: Array, known: Array) -> Array:
        places = (speeds * (1 / SPEED_STEP) + 0.5).astype(np.intp)
        cells, size = len(speeds), int(places.max()) + 1
        places += self._month_of_time * size
        places += np.arange(cells)[:, np.newaxis] * (12 * size)
        kept = slice(None) if known.all() else known
        if self._even is not None and self._even.is_integer():
            counts = np.bincount(places[kept].ravel(), None, cells * 12 * size) * int(self._even)
        else:
            weights = np.broadcast_to(self._weights, places.shape)[kept].ravel()
            counts = np.bincount(places[kept].ravel(), weights, cells * 12 * size)
        return counts.reshape(cells, 12, size)

    def _moments(self, level: Array, known: Array) -> Floats:
        v = _where(both := known & ~np.isnan(level), level)
        return self._by_calendar(self._sum(both), self._sum(v), self._sum(v * v * v))

    def _layer(self, lower: Array, upper: Array) -> Floats:
        windy = (lower > LEAST_SPEED) & (upper > LEAST_SPEED)
        runs = (self._sum(np.fmax(level, 0) * windy) for level in (lower, upper))
        return self._by_calendar(self._sum(windy, weighted=False), *runs)

    def _air(self, air: Mapping[str, Array], speeds: Array, known: Array) -> Floats:
        density = air_density(**air)
        both = known & ~np.isnan(density)
        density, temperature, pressure, cube = (
            _where(both, values)
            for values in (density, air["temperatures_k"], air["pressures_pa"], speeds**2 * speeds)
        )
        terms = (both, density, temperature, pressure, cube, cube * density)
        return self._by_calendar(*map(self._sum, terms))


def _where(known: Array, values: Array) -> Array:
    return values if known.all() else np.where(known, values, 0)

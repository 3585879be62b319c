"""Ways to draw part of a record. Each gives rows of counts on the record's own table.

None copies the readings that it draws, so the work does not grow with the size of the sample.
"""

from fractions import Fraction
from functools import cached_property
from typing import Protocol

import numpy as np

from harmattan.wind.arrays import Floats, Ints

_CHECKPOINTS = 1024


class Scheme(Protocol):
    def draw(self, fraction: float, repeats: int, rng: np.random.Generator) -> Floats:
        """Counts of shape (repeats, speeds)."""
        ...


class RandomDraws:
    """Without replacement (Salami et al. 2022): on a table, a multivariate hypergeometric draw."""

    def __init__(self, counts: Floats) -> None:
        self._counts = counts.round().astype(np.int64)

    def draw(self, fraction: float, repeats: int, rng: np.random.Generator) -> Floats:
        size = round(fraction * self._counts.sum())
        return np.asarray(rng.multivariate_hypergeometric(self._counts, size, repeats), np.float64)


class Windows:
    """One unbroken stretch, as a short mast campaign gets. `columns` places each reading."""

    def __init__(self, columns: Ints, width: int) -> None:
        self._columns, self._width = columns, width
        self._stride = len(columns) // _CHECKPOINTS + 1

    def draw(self, fraction: float, repeats: int, rng: np.random.Generator) -> Floats:
        size = round(fraction * len(self._columns))
        starts = rng.integers(len(self._columns) - size + 1, size=repeats)
        return np.array([self._before(at + size) - self._before(at) for at in starts], np.float64)

    @cached_property
    def _checkpoints(self) -> Ints:
        ends = range(0, len(self._columns) + 1, self._stride)
        return np.cumsum([self._count(max(0, end - self._stride), end) for end in ends], axis=0)

    def _before(self, position: int) -> Ints:
        passed = position // self._stride
        return np.asarray(self._checkpoints[passed] + self._count(passed * self._stride, position))

    def _count(self, start: int, end: int) -> Ints:
        return np.bincount(self._columns[start:end], minlength=self._width)


class EveryNth:
    """A thinner record, as a three-hourly station keeps.

    `slots` numbers each reading's time step, so that a gap does not shift the hours that are kept.
    """

    def __init__(self, columns: Ints, width: int, slots: Ints) -> None:
        self._columns, self._width, self._slots = columns, width, slots

    def draw(self, fraction: float, repeats: int, rng: np.random.Generator) -> Floats:
        from scipy.sparse import csr_array

        kept, period = rhythm(fraction)
        period = min(period, int(self._slots[-1]) + 1)
        # There are only `period` different draws, so they are taken evenly and not by chance.
        phases = ((np.arange(repeats) + rng.random()) * period / repeats).astype(np.int64)
        places = self._slots % period
        if kept == 1 and period > len(places):
            # Only the places that have readings or are drawn: a stray date can make billions.
            used, rows = np.unique(np.r_[places, phases], return_inverse=True)
            period, places, phases = len(used), rows[: len(places)], rows[len(places) :]
        by_place = csr_array((np.ones(len(places)), (places, self._columns)), (period, self._width))
        if kept == 1:
            return np.asarray(by_place[phases].toarray(), np.float64)
        chosen = (np.arange(period) + phases[:, np.newaxis]) * kept % period < kept
        return np.asarray(chosen @ by_place.toarray(), np.float64)


def rhythm(fraction: float) -> tuple[int, int]:
    """Keep this many of every so many. 0.33 means one in three, and 0.9 nine in ten."""
    nearest = round(1 / fraction)
    if nearest > 1 and abs(nearest * fraction - 1) <= 0.021:
        return 1, nearest
    return Fraction(fraction).limit_denominator(100).as_integer_ratio()

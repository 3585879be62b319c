"""Lone readings far above both their neighbours and the record as a whole."""

import numpy as np

from harmattan.wind.arrays import Floats, Ints

_APART = 1.25


def find_spikes(speeds: Floats) -> Ints:
    """Over six deviations above the mean, twice as fast as each neighbour, and 10 m/s faster."""
    if len(speeds) < 3:
        return np.zeros(0, np.int64)
    mean, mean_square = speeds.mean(), np.einsum("i,i", speeds, speeds) / len(speeds)
    rows = np.flatnonzero(speeds > mean + 6 * np.sqrt(max(mean_square - mean**2, 0)))
    neighbours = speeds[beside(rows, len(speeds))].max(axis=0)
    return np.asarray(rows[speeds[rows] > np.maximum(neighbours + 10, 2 * neighbours)])


def beside(rows: Ints, count: int) -> Ints:
    """The rows before these, over the rows after them. An end has one neighbour, twice."""
    return np.array([np.abs(rows - 1), np.where(rows < count - 1, rows + 1, rows - 1)])


def fastest_trusted(speeds: Floats) -> float | None:
    """The speed above which there are only spikes, a quarter faster than it or more.

    Squalls that reach down into the rest of the wind leave no such gap, and stay. None if all do.
    """
    spikes = find_spikes(speeds)
    if not len(spikes):
        return None
    others = np.delete(speeds, spikes).max()
    ladder = np.unique(np.r_[others, speeds[spikes]].clip(others))
    gaps = np.flatnonzero(ladder[1:] >= _APART * ladder[:-1])
    return float(ladder[gaps[0]]) if len(gaps) and others > 0 else None

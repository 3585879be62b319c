"""Coasts and borders, from Natural Earth's public-domain data. tools/outlines.py makes the file."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Literal

import numpy as np

from harmattan.wind.arrays import Floats

FILE = Path(__file__).with_name("outlines.npz")
STEP_DEG = 0.02
"""The file holds each point as whole steps from the one before."""

Outline = Literal["land", "borders"]


def outlines_within(name: Outline, box: Sequence[float]) -> Iterator[Floats]:
    """The lines that come near the box, as rows of longitude and latitude. It may pass ±180°."""
    lines, lowest, highest = _load(name)
    for shift in np.array([[-360, 0], [0, 0], [360, 0]]):
        near = ((lowest + shift <= box[2:]) & (highest + shift >= box[:2])).all(axis=1)
        yield from (lines[number] + shift for number in np.flatnonzero(near))


@cache
def _load(name: Outline) -> tuple[list[Floats], Floats, Floats]:
    with np.load(FILE) as stored:
        points, lengths = STEP_DEG * stored[name].cumsum(axis=1).T, stored[f"{name}_lengths"]
    starts = lengths.cumsum() - lengths
    corners = np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts)
    return np.split(points, starts[1:]), *corners

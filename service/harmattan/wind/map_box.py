"""The part of the globe that a map of some sites shows."""

import math
from collections.abc import Iterable

import numpy as np

_MARGIN = 0.12
_LEAST_MARGIN_DEG = 0.75


def map_box(positions: Iterable[tuple[float | None, float | None]]) -> list[float] | None:
    """West, south, east and north, from latitudes and longitudes. East may pass 180°."""
    known = np.array([position for position in positions if None not in position])
    if not len(known):
        return None
    latitudes, longitudes = known[:, 0], np.sort(known[:, 1])
    gaps = np.diff(longitudes, prepend=longitudes[-1] - 360)
    west, wide = longitudes[gaps.argmax()], 360 - gaps.max()
    south, north = latitudes.min(), latitudes.max()
    margin = max(_LEAST_MARGIN_DEG, _MARGIN * max(wide, north - south))
    beside = min(margin / max(0.2, math.cos(math.radians(south + north) / 2)), (360 - wide) / 2)
    box = west - beside, max(south - margin, -90), west + wide + beside, min(north + margin, 90)
    return [round(float(edge), 3) for edge in box]

"""Rebuild the maps' coasts and borders from Natural Earth's public-domain data at 1:50 million.

npm pack world-atlas@2.0.2 && tar xzf world-atlas-2.0.2.tgz
python tools/outlines.py package/countries-50m.json
"""

import json
import sys
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np

from harmattan.report.plots.outlines import FILE, STEP_DEG
from harmattan.wind.arrays import Floats


def _rings(layer: dict[str, Any]) -> list[list[int]]:
    """Each as numbers of arcs, as TopoJSON has them: ~n runs backwards."""
    shapes = layer["geometries"]
    polygons = (p for s in shapes for p in ([s["arcs"]] if s["type"] == "Polygon" else s["arcs"]))
    return [ring for polygon in polygons for ring in polygon]


def _flat(line: Floats, *, closed: bool) -> Floats:
    """Without a jump at 180°. Antarctica's coast runs round the globe, and closes at the pole."""
    line = np.c_[np.unwrap(line[:, 0], period=360), line[:, 1]]
    if closed and abs(line[-1, 0] - line[0, 0]) > 180:
        return np.vstack([line, [line[-1, 0], -90], [line[0, 0], -90], line[0]])
    return line


def main(source: Path) -> None:
    world = json.loads(source.read_text("utf-8"))
    scale, shift = world["transform"]["scale"], world["transform"]["translate"]
    arcs = [np.cumsum(arc, axis=0) * scale + shift for arc in world["arcs"]]
    land = [
        _flat(np.vstack([arcs[n] if n >= 0 else arcs[~n][::-1] for n in ring]), closed=True)
        for ring in _rings(world["objects"]["land"])
    ]
    uses = Counter(max(n, ~n) for ring in _rings(world["objects"]["countries"]) for n in ring)
    borders = [_flat(arcs[n], closed=False) for n, count in sorted(uses.items()) if count > 1]
    arrays: dict[str, Any] = {}
    for name, lines in (("land", land), ("borders", borders)):
        steps = np.round(np.vstack(lines) / STEP_DEG).T
        arrays[name] = np.diff(steps, prepend=0).astype("<i2")
        arrays[f"{name}_lengths"] = np.array([len(line) for line in lines], "<i4")
    np.savez_compressed(FILE, **arrays)


if __name__ == "__main__":
    main(Path(sys.argv[1]))

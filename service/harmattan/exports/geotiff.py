"""A layer of an atlas as a GeoTIFF (OGC 19-008r4): north up, in longitude and latitude."""

import io

import numpy as np

from harmattan.analyses.atlas.result import AtlasResult
from harmattan.errors import ConflictError, NotFoundError
from harmattan.quoting import quoted
from harmattan.reasons import because
from harmattan.wind.arrays import Floats, Ints

_PIXEL_SCALE, _TIE_POINT, _KEYS, _NO_DATA = 33550, 33922, 34735, 42113
_GEOGRAPHIC_AREAS_ON_WGS84 = (1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326)


def geotiff(atlas: AtlasResult, layer: str) -> bytes:
    import tifffile

    if (grid := atlas.grid) is None:
        raise ConflictError(because("stations_without_raster"))
    if layer not in atlas.sites.values:
        raise NotFoundError(
            f"This atlas has no layer {quoted(layer)}. Choose from {', '.join(atlas.sites.values)}."
        )
    rows, rise = _evenly(-np.array(grid.latitudes), grid.latitude_step)
    columns, run = _evenly(np.array(grid.longitudes), grid.longitude_step)
    values = np.pad(atlas.raster(layer), (0, 1), constant_values=np.nan)[np.ix_(rows, columns)]
    corner = grid.longitudes[0] - run / 2, grid.latitudes[0] + rise / 2
    tags = [
        (_PIXEL_SCALE, "d", 3, (run, rise, 0), True),
        (_TIE_POINT, "d", 6, (0, 0, 0, *corner, 0), True),
        (_KEYS, "H", len(_GEOGRAPHIC_AREAS_ON_WGS84), _GEOGRAPHIC_AREAS_ON_WGS84, True),
        (_NO_DATA, "s", 0, "nan", True),
    ]
    file = io.BytesIO()
    tifffile.imwrite(file, values.astype("f4"), compression="zlib", extratags=tags, metadata=None)
    return file.getvalue()


def _evenly(centres: Floats, usual_step: float) -> tuple[Ints, float]:
    """The nearest centre to each pixel, or −1 in a gap, and the pixels' step. A Gaussian grid's
    rows are not quite evenly spaced, and a raster's must be."""
    steps = round((centres[-1] - centres[0]) / usual_step)
    step = (centres[-1] - centres[0]) / steps if steps else usual_step
    pixels = centres[0] + step * np.arange(steps + 1)
    nearest = np.searchsorted((centres[:-1] + centres[1:]) / 2, pixels)
    return np.where(np.abs(centres[nearest] - pixels) < 0.75 * step, nearest, -1), float(step)

"""A region straight from its files, held in memory."""

from collections.abc import Sequence

import numpy as np

from harmattan.formats.grids.files import GridFiles
from harmattan.formats.regions.grid import TiledGrid
from harmattan.formats.regions.manifest import seconds_of
from harmattan.formats.regions.options import RegionOptions
from harmattan.formats.regions.plan import plan_grid
from harmattan.formats.regions.sources import NamedFile, open_grid
from harmattan.formats.regions.stations import read_stations
from harmattan.formats.regions.tiling import make_tiles
from harmattan.limits import Limits
from harmattan.wind.region import Region


def read_region(files: Sequence[NamedFile], options: RegionOptions, limits: Limits) -> Region:
    """From files that are open for reading bytes, each with its name."""
    with GridFiles(limits) as on_disk:
        layouts, warnings = open_grid(files, on_disk, limits)
        if not layouts:
            return read_stations(files, options, limits).region(options.name)
        plan = plan_grid(layouts, options, limits, None, np.empty(0, np.int64))
        seconds = seconds_of(run for share in plan.shares for run in share.times)
        blobs: dict[str, bytes] = {}
        manifest = make_tiles(layouts, plan.manifest, seconds, options.unit, "", blobs.__setitem__)
    return TiledGrid(manifest, blobs.__getitem__).region(options.name, warnings + plan.warnings)

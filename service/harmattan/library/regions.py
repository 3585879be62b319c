"""Many sites at once: read a region, and map it."""

from __future__ import annotations

import io
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import IO, Any
from uuid import uuid4

from harmattan.analyses.atlas import result as plain
from harmattan.analyses.atlas.run import ATLASES
from harmattan.analyses.kind import Context
from harmattan.analyses.validation import validate
from harmattan.exports.features import FeatureLayer
from harmattan.exports.geotiff import geotiff
from harmattan.formats import FileContents
from harmattan.formats.regions import reading
from harmattan.formats.regions.options import RegionOptions
from harmattan.library.options import with_options
from harmattan.library.presentable import Presentable
from harmattan.library.reading import File, file_bytes, listed
from harmattan.library.running import prepare
from harmattan.limits import Limits
from harmattan.wind.region import Region


class AtlasResult(Presentable, plain.AtlasResult):
    _main_table = "sites"

    def to_geojson(self, path: str | PathLike[str]) -> None:
        """Write every site as a point, with its rank and its figures."""
        Path(path).write_bytes(FeatureLayer.of(self).geojson())

    def to_geotiff(self, layer: str, path: str | PathLike[str]) -> None:
        """Write one of a grid's `layers`, such as "mean", for QGIS or GDAL."""
        Path(path).write_bytes(geotiff(self, layer))


@with_options(RegionOptions)
def read_region(files: File | Sequence[File], **options: Any) -> Region:
    """Every cell of a NetCDF or GRIB grid, or every station of tables; as `POST /v1/regions`.

    `files` are paths, bytes or objects of pandas or xarray. The region is held in memory, and
    `sites` lists its sites, each with its mean speed in m/s.

    >>> table = b"station,time,speed\\nA,2021-03-01 00:00,4\\nB,2021-03-01 00:00,6\\n"
    >>> [(site.id, site.mean) for site in harmattan.read_region(table).sites]
    [('A', 4.0), ('B', 6.0)]
    """
    return region_of(files, options, Limits())


def region_of(files: File | Sequence[File], options: Mapping[str, Any], limits: Limits) -> Region:
    options = dict(options)
    if isinstance(options.get("bbox"), list | tuple):
        options["bbox"] = ",".join(map(str, options["bbox"]))
    with ExitStack() as stack:

        def opened(file: File) -> tuple[str, IO[bytes]]:
            if isinstance(file, str | PathLike):
                return Path(file).name, stack.enter_context(Path(file).open("rb"))
            return "", io.BytesIO(file_bytes(file))

        named = [opened(file) for file in listed(files)]
        region = reading.read_region(named, validate(RegionOptions, options), limits)
    return replace(region, name=region.name or named[0][0] or None)


@with_options(ATLASES.request, "region_id", "check_dataset_ids")
def atlas(region: Region, *, checks: Sequence[FileContents] = (), **options: Any) -> AtlasResult:
    """The wind and the yield at every site of what `read_region` gave; as `POST /v1/atlases`.

    `checks` are your own stations as `read` gave them, to be held against a grid's cells. Speeds
    are in m/s and power densities in W/m².

    The result has `to_frame`, `plot("map")`, `report`, `to_geojson` and `to_geotiff`.

    >>> from harmattan.example import example_bytes
    >>> region = harmattan.read_region(example_bytes(), height_m=10)
    >>> result = harmattan.atlas(region, height_m=10, turbine={"name": "vestas_v47"})
    >>> result.site_count, round(result.best[0].mean, 1)
    (1, 5.1)
    """
    return atlas_of(region, checks, options, Context())


def atlas_of(
    region: Region, checks: Sequence[FileContents], options: Mapping[str, Any], context: Context
) -> AtlasResult:
    if not isinstance(region, Region) or not all(isinstance(one, FileContents) for one in checks):
        raise TypeError(
            "atlas takes what harmattan.read_region(files) gives, and as checks what "
            "harmattan.read(file) gives."
        )
    stations = {uuid4(): contents.observations() for contents in checks}
    context = replace(context, load=stations.__getitem__, load_region=lambda _: region)
    named = {"region_id": uuid4(), "check_dataset_ids": list(stations)}
    return AtlasResult.of(prepare(ATLASES, None, {**options, **named}, context))

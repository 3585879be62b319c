from pathlib import Path
from typing import Annotated

import typer

from harmattan.cli import outputs
from harmattan.errors import InputError


def atlas(
    arguments: Annotated[
        list[str],
        typer.Argument(
            metavar="FILES_AND_OPTIONS",
            help="The region's files, and options of the upload or the request: era5.grib "
            "bbox=-18,12,-11,17 height_m=100 turbine=vestas_v47. The height of its wind is given "
            "as region.height_m=10.",
        ),
    ],
    check: Annotated[
        list[Path] | None, typer.Option(help="A station to hold against its cell. Repeat it.")
    ] = None,
    features: Annotated[Path | None, outputs.option("Every site, as GeoJSON.")] = None,
    raster: Annotated[
        list[str] | None, outputs.option("Such as mean.tif, or p50_mwh=yield.tif. Repeat it.")
    ] = None,
    report: outputs.ReportFile = None,
    plot: outputs.Plots = None,
    table: outputs.Tables = None,
    lang: outputs.Lang = "en",
    dpi: outputs.Dpi = 200,
    bare: outputs.Bare = False,
) -> None:
    """Map a grid or many stations, and print the best sites as JSON. It needs no server."""
    from harmattan.analyses.atlas.request import AtlasRequest
    from harmattan.analyses.kind import Context
    from harmattan.cli.local_files import json_or_text, name_and_value, read_files
    from harmattan.cli.progress import progress_bar
    from harmattan.formats.regions.options import RegionOptions
    from harmattan.library.regions import atlas_of, region_of
    from harmattan.settings import load_settings

    files, limits = outputs.Outputs(report, plot, table, lang, dpi, bare), load_settings()
    paths = [text for text in arguments if "=" not in text or Path(text).is_file()]
    if not paths:
        raise InputError("No file is named. Give the region's files before the options.")
    reading, fields = {}, {}
    for name, text in (name_and_value(one) for one in arguments if one not in paths):
        of_upload = name in RegionOptions.model_fields and name not in AtlasRequest.model_fields
        if of_upload or name.startswith("region."):
            reading[name.removeprefix("region.")] = text
        else:
            fields[name] = json_or_text(text)
    if isinstance(fields.get("turbine"), str):
        fields["turbine"] = {"name": fields["turbine"]}

    stations = [read_files([path], {}, limits) for path in check or []]
    region = region_of(paths, reading, limits)
    with progress_bar("Working") as progress:
        result = atlas_of(region, stations, fields, Context(progress=progress, limits=limits))
    for layer, path in outputs.named(raster):
        result.to_geotiff(layer, path)
    if features:
        result.to_geojson(features)
    files.write(result)
    print(result.model_dump_json(indent=2, exclude={"grid", "sites"}))

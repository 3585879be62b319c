import sys
from pathlib import Path
from typing import Annotated, Any

import typer

_FILE, _FIT = "Reading the file", "Fitting"


def _option(panel: str, text: str, *names: str) -> Any:
    return typer.Option(*names, help=text, rich_help_panel=panel, show_default=False)


def fit(
    context: typer.Context,
    file: Annotated[Path, typer.Argument(help="A wind file, or - for standard input.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, not a table.")] = False,
    name: Annotated[str | None, _option(_FILE, "A name for the record.")] = None,
    format: Annotated[str | None, _option(_FILE, "By default, found from the content.")] = None,
    unit: Annotated[str | None, _option(_FILE, "m/s, kt, km/h or mph.")] = None,
    speed_column: Annotated[str | None, _option(_FILE, "Its name, or its number from 1.")] = None,
    direction_column: Annotated[str | None, _option(_FILE, "Its name or number, or none.")] = None,
    time_column: Annotated[str | None, _option(_FILE, "Its name or number, or none.")] = None,
    station: Annotated[str | None, _option(_FILE, "One of several in the file.")] = None,
    sheet: Annotated[str | None, _option(_FILE, "Of a workbook, or a file in a zip.")] = None,
    day_first: Annotated[
        bool | None, _option(_FILE, "Whether 03/04 is 3 April.", "--day-first/--month-first")
    ] = None,
    timezone: Annotated[str | None, _option(_FILE, "Such as Africa/Dakar or -05:00.")] = None,
    height_m: Annotated[float | None, _option(_FILE, "Of the anemometer above ground.")] = None,
    latitude: Annotated[float | None, _option(_FILE, "Degrees north.")] = None,
    longitude: Annotated[float | None, _option(_FILE, "Degrees east.")] = None,
    elevation_m: Annotated[float | None, _option(_FILE, "Of the ground above the sea.")] = None,
    methods: Annotated[
        list[str] | None,
        _option(_FIT, "Ids, repeated or with commas. By default, all.", "--methods", "--method"),
    ] = None,
    group_by: Annotated[list[str] | None, _option(_FIT, "month, year, hour or sector.")] = None,
    start: Annotated[str | None, _option(_FIT, "The first date or time to use.")] = None,
    end: Annotated[str | None, _option(_FIT, "The last date or time to use.")] = None,
    air_density: Annotated[float | None, _option(_FIT, "kg/m³; 1.225 by default.")] = None,
    calm_threshold: Annotated[float | None, _option(_FIT, "Calms are at or below it.")] = None,
    calm_below: Annotated[float | None, _option(_FIT, "What a calm means, in m/s.")] = None,
    max_speed: Annotated[float | None, _option(_FIT, "Faster readings are left out.")] = None,
    resolution: Annotated[float | None, _option(_FIT, "The reporting step, in m/s.")] = None,
    bin_width: Annotated[float | None, _option(_FIT, "In m/s; about 1 by default.")] = None,
    components: Annotated[int | None, _option(_FIT, "Of the mixtures; 2 by default.")] = None,
    sectors: Annotated[int | None, _option(_FIT, "For grouping; 12 by default.")] = None,
    sector_offset_deg: Annotated[float | None, _option(_FIT, "The first one's centre.")] = None,
    confidence: Annotated[float | None, _option(_FIT, "Add intervals, such as 0.95.")] = None,
    seed: Annotated[int | None, _option(_FIT, "Of the bootstrap.")] = None,
) -> None:
    """Fit a wind file and print the result. It needs no database and no server."""
    from harmattan.cli.fit_report import fit_file, print_json, print_tables

    flags = {
        flag: _split(value) if flag in ("methods", "group_by") else value
        for flag, value in context.params.items()
        if flag not in ("file", "as_json") and value not in (None, (), [])
    }
    data = sys.stdin.buffer.read() if str(file) == "-" else file.read_bytes()
    (print_json if as_json else print_tables)(*fit_file(data, flags))


def _split(values: list[str]) -> list[str]:
    return [part.strip() for value in values for part in value.split(",")]

from pathlib import Path
from typing import Annotated, Any

import typer

from harmattan.cli import outputs

_FILE, _FIT, _LONG = "Reading the file", "Fitting", "The long term"
_LISTS = ("methods", "compare_distributions", "group_by", "months")


def _option(panel: str, text: str, *names: str) -> Any:
    return typer.Option(*names, help=text, rich_help_panel=panel, show_default=False)


def fit(
    context: typer.Context,
    file: Annotated[
        list[Path], typer.Argument(help="The files of one record, or - for standard input.")
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, not a table.")] = False,
    name: Annotated[str | None, _option(_FILE, "A name for the record.")] = None,
    format: Annotated[str | None, _option(_FILE, "By default, found from the content.")] = None,
    unit: Annotated[str | None, _option(_FILE, "m/s, kt, km/h or mph.")] = None,
    speed_column: Annotated[str | None, _option(_FILE, "Its name, or its number from 1.")] = None,
    direction_column: Annotated[str | None, _option(_FILE, "Its name or number, or none.")] = None,
    time_column: Annotated[str | None, _option(_FILE, "Its name or number, or none.")] = None,
    temperature_column: Annotated[
        str | None, _option(_FILE, "Its name or number, or none.")
    ] = None,
    pressure_column: Annotated[str | None, _option(_FILE, "Its name or number, or none.")] = None,
    humidity_column: Annotated[str | None, _option(_FILE, "Its name or number, or none.")] = None,
    compass_language: Annotated[str | None, _option(_FILE, "de, nl, fr, pt or es.")] = None,
    time_step_s: Annotated[int | None, _option(_FILE, "Detected by default.")] = None,
    channels: Annotated[list[str] | None, _option(_FILE, "One of a mast's; repeat it.")] = None,
    mast_description: Annotated[str | None, _option(_FILE, "An IEA Task 43 file.")] = None,
    exclude: Annotated[list[str] | None, _option(_FILE, "A period to leave out.")] = None,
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
    wind_origin: Annotated[str | None, _option(_FILE, "measured or modelled.")] = None,
    methods: Annotated[
        list[str] | None,
        _option(_FIT, "Ids, repeated or with commas. By default, all.", "--methods", "--method"),
    ] = None,
    compare_distributions: Annotated[
        list[str] | None, _option(_FIT, "gamma, lognormal, nakagami, gev.")
    ] = None,
    group_by: Annotated[
        list[str] | None, _option(_FIT, "month, season, year, hour, sector.")
    ] = None,
    season: Annotated[list[str] | None, _option(_FIT, "Such as dry=11,12,1; repeat it.")] = None,
    months: Annotated[list[str] | None, _option(_FIT, "Only these, such as 6,7,8.")] = None,
    weighting: Annotated[str | None, _option(_FIT, "time (the default) or readings.")] = None,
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
    reference: Annotated[Path | None, _option(_LONG, "A long record to correct by.")] = None,
    reference_option: Annotated[list[str] | None, _option(_LONG, "To read it: unit=kt.")] = None,
    long_term_method: Annotated[str | None, _option(_LONG, "By default reweighting.")] = None,
    long_term_start: Annotated[str | None, _option(_LONG, "The reference's first date.")] = None,
    long_term_end: Annotated[str | None, _option(_LONG, "Its last date.")] = None,
    report: outputs.ReportFile = None,
    plot: outputs.Plots = None,
    table: outputs.Tables = None,
    lang: outputs.Lang = "en",
    dpi: outputs.Dpi = 200,
    bare: outputs.Bare = False,
) -> None:
    """Fit a wind file and print the result. It needs no database and no server."""
    from harmattan.cli.fit_report import fit_files, print_json, print_tables

    files = outputs.Outputs(report, plot, table, lang, dpi, bare)
    flags = {
        flag: _split(value) if flag in _LISTS else value
        for flag, value in context.params.items()
        if flag not in ("file", "as_json", *vars(files)) and value not in (None, (), [])
    }
    contents, result = fit_files(file, flags)
    files.write(result)
    (print_json if as_json else print_tables)(contents, result)


def _split(values: list[str]) -> list[str]:
    return [part.strip() for value in values for part in value.split(",")]

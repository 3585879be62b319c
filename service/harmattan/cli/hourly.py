import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from harmattan.cli.analyse import Also, File, Options, Reference
from harmattan.errors import InputError


def hourly(
    file: File,
    options: Options = None,
    turbine: Annotated[
        str, typer.Option(help="A built-in name, or a place from 0 in 'turbines=[...]'.")
    ] = "0",
    hub_height_m: Annotated[float | None, typer.Option(help="Of a built-in turbine.")] = None,
    format: Annotated[
        Literal["csv", "srw", "homer"] | None,
        typer.Option(help="By default as the output's name ends (.srw, .txt), and else csv."),
    ] = None,
    period: Annotated[
        Literal["year", "record"], typer.Option(help="A typical year, or the record itself.")
    ] = "year",
    exceedance: Annotated[int, typer.Option(help="90 gives a year at the one-year P90.")] = 50,
    timezone: Annotated[
        str | None, typer.Option(help="Of the site, such as Africa/Dakar or -05:00.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="By default, standard output.")
    ] = None,
    reference: Reference = None,
    also: Also = None,
) -> None:
    """Write a turbine's wind and output in each hour of a year. It needs no server."""
    from harmattan.analyses.assessment.hourly import AssessedHours, HourlyOptions
    from harmattan.analyses.assessment.run import ASSESSMENTS
    from harmattan.analyses.kind import Context
    from harmattan.cli.local_files import read_arguments
    from harmattan.exports.hourly import format_of, write_hourly
    from harmattan.library.running import prepare
    from harmattan.settings import load_settings

    limits = load_settings()
    given = [*([f"timezone={timezone}"] if timezone else []), *(options or [])]
    contents, fields = read_arguments([file, *(also or [])], given, reference, limits)
    is_listed = turbine.isdecimal()
    if is_listed != ("turbines" in fields) or (is_listed and hub_height_m is not None):
        raise InputError(
            "Give either a built-in turbine, as --turbine vestas_v47 --hub-height-m 55, or a list, "
            """as 'turbines=[{"name": "vestas_v47", "losses_pct": 10}]'."""
        )
    fields.setdefault("turbines", [{"name": turbine, "hub_height_m": hub_height_m}])
    run = prepare(ASSESSMENTS, contents, fields, Context(limits=limits))
    result, number = run.result(), int(turbine) if is_listed else 0
    chosen = HourlyOptions(turbine=number, period=period, exceedance=exceedance, timezone=timezone)
    hours = AssessedHours(run.request, result, run.context, chosen)
    pieces = write_hourly(hours, format or format_of(output or ""))
    for message in dict.fromkeys(one.message for one in (*contents.warnings, *result.warnings)):
        typer.echo(f"harmattan: {message}", err=True)
    if output is None:
        sys.stdout.buffer.writelines(pieces)
    else:
        with output.open("wb") as written:
            written.writelines(pieces)

import json
from pathlib import Path
from typing import Annotated

import typer

from harmattan.cli import outputs
from harmattan.errors import InputError

File = Annotated[Path, typer.Argument(help="A wind file.")]
Options = Annotated[
    list[str] | None,
    typer.Argument(help="Of the upload or the request: unit=kt 'months=[1, 2]'"),
]
Reference = Annotated[
    Path | None,
    typer.Option(help="A long record to correct by. Its options are as reference.unit=kt."),
]
Also = Annotated[list[Path] | None, typer.Option(help="A further file of the same record.")]


def analyse(
    kind: Annotated[str, typer.Argument(help="As in the route: mixtures, assessments, extremes.")],
    file: File,
    options: Options = None,
    reference: Reference = None,
    also: Also = None,
    report: outputs.ReportFile = None,
    plot: outputs.Plots = None,
    table: outputs.Tables = None,
    lang: outputs.Lang = "en",
    dpi: outputs.Dpi = 200,
    bare: outputs.Bare = False,
) -> None:
    """Run any analysis on a wind file and print its result as JSON. It needs no server."""
    from harmattan import library
    from harmattan.analyses.kind import Context
    from harmattan.analyses.registry import KINDS
    from harmattan.analyses.validation import unknown_name
    from harmattan.cli.local_files import read_arguments
    from harmattan.cli.progress import progress_bar
    from harmattan.settings import load_settings

    files = outputs.Outputs(report, plot, table, lang, dpi, bare)
    kinds = {k.path: k for k in KINDS.values() if "dataset_id" in k.request.model_fields}
    del kinds["references"]
    if kind not in kinds:
        raise InputError(unknown_name(kind, kinds, "kind of analysis"))
    limits = load_settings()
    contents, fields = read_arguments([file, *(also or [])], options, reference, limits)
    with progress_bar("Working") as progress:
        context = Context(progress=progress, limits=limits)
        result = library.analyse(kinds[kind], contents, fields, context)
    files.write(result)
    print(json.dumps(json.loads(result.model_dump_json()), indent=2))

import json
from pathlib import Path
from typing import Annotated

import typer

from harmattan.cli import outputs
from harmattan.errors import InputError

_OF_REFERENCE = "reference."


def analyse(
    kind: Annotated[str, typer.Argument(help="As in the route: mixtures, assessments, extremes.")],
    file: Annotated[Path, typer.Argument(help="A wind file.")],
    options: Annotated[
        list[str] | None,
        typer.Argument(help="Of the upload or the request: unit=kt 'fractions=[0.1, 0.01]'"),
    ] = None,
    reference: Annotated[
        Path | None,
        typer.Option(help="A long record to correct by. Its options are as reference.unit=kt."),
    ] = None,
    also: Annotated[
        list[Path] | None, typer.Option(help="A further file of the same record.")
    ] = None,
    report: outputs.ReportFile = None,
    plot: outputs.Plots = None,
    table: outputs.Tables = None,
    lang: outputs.Lang = "en",
    dpi: outputs.Dpi = 200,
    bare: outputs.Bare = False,
) -> None:
    """Run any analysis on a wind file and print its result as JSON. It needs no server."""
    from harmattan import formats, library
    from harmattan.analyses.kind import Context
    from harmattan.analyses.registry import KINDS
    from harmattan.analyses.validation import unknown_name
    from harmattan.cli.local_files import name_and_value, read_files, read_reference
    from harmattan.cli.progress import progress_bar
    from harmattan.settings import load_settings

    files = outputs.Outputs(report, plot, table, lang, dpi, bare)
    kinds = {k.path: k for k in KINDS.values() if "dataset_id" in k.request.model_fields}
    del kinds["references"]
    if kind not in kinds:
        raise InputError(unknown_name(kind, kinds, "kind of analysis"))
    given = dict(name_and_value(option) for option in options or [])
    reading = {name: given.pop(name) for name in formats.ReadOptions.model_fields if name in given}
    of_reference = {
        name.removeprefix(_OF_REFERENCE): given.pop(name)
        for name in list(given)
        if name.startswith(_OF_REFERENCE)
    }
    fields = {name: _json_or_text(text) for name, text in given.items()}

    limits = load_settings()
    contents = read_files([file, *(also or [])], reading, limits)
    if path := reference or given.get("reference"):
        fields["reference"] = read_reference(Path(path), of_reference, limits)
    elif of_reference:
        raise InputError("There are options for a reference, but no --reference. Name its file.")
    with progress_bar("Working") as progress:
        context = Context(progress=progress, limits=limits)
        result = library.analyse(kinds[kind], contents, fields, context)
    files.write(result)
    print(json.dumps(json.loads(result.model_dump_json()), indent=2))


def _json_or_text(text: str) -> object:
    try:
        return json.loads(text)
    except ValueError:
        return text

"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from harmattan import __version__


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"harmattan {__version__}")
        raise typer.Exit


Version = Annotated[
    bool,
    typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version."),
]
DataDir = Annotated[
    Path | None,
    typer.Option(help="Folder of the embedded database. Unused if HARMATTAN_DATABASE_URL is set."),
]

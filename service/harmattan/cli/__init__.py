"""The `harmattan` command. Each subcommand has a file, and imports what it needs when it runs."""

import os
import sys

import typer

from harmattan.cli import (
    analyse,
    atlas,
    backup,
    fit,
    hourly,
    keys,
    migrate,
    openapi,
    serve,
    storage,
    worker,
)
from harmattan.cli.options import Version
from harmattan.errors import HarmattanError

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    # A traceback with local variables could show a database password.
    pretty_exceptions_enable=False,
)
app.command()(serve.serve)
app.command()(fit.fit)
app.command()(analyse.analyse)
app.command()(atlas.atlas)
app.command()(hourly.hourly)
app.command()(worker.worker)
app.command()(migrate.migrate)
app.command()(backup.backup)
app.command()(backup.restore)
app.command()(storage.usage)
app.command()(storage.prune)
app.command()(openapi.openapi)
app.add_typer(keys.app, name="keys")


@app.callback()
def _main_options(version: Version = False) -> None:
    """Wind-resource statistics, as a REST service and on the command line."""


def main() -> None:
    # Requests and workers are what runs in parallel. BLAS threads would only fight with them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        app(prog_name="harmattan")
    except HarmattanError as error:
        sys.exit(f"harmattan: {error}")
    except OSError as error:
        where = f"{error.filename}: " if error.filename else ""
        sys.exit(f"harmattan: {where}{error.strerror or error}.")

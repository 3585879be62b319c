from typing import Annotated

import typer

from harmattan.cli.options import DataDir


def serve(
    host: Annotated[
        str | None, typer.Option(help="Address to listen on.", show_default="127.0.0.1")
    ] = None,
    port: Annotated[
        int | None, typer.Option(help="Port to listen on; 0 takes a free one.", show_default="8000")
    ] = None,
    data_dir: DataDir = None,
    workers: Annotated[
        int | None, typer.Option(help="Workers to run for queued analyses.", show_default="1")
    ] = None,
    allow_keyless: Annotated[
        bool, typer.Option("--allow-keyless", help="Listen beyond this machine with no keys.")
    ] = False,
) -> None:
    """Start everything: the database, its migrations, the API and a worker."""
    from harmattan.cli.supervisor import run_service
    from harmattan.settings import load_settings

    flags = {"host": host, "port": port, "data_dir": data_dir, "workers": workers}
    run_service(load_settings(**flags, allow_keyless=allow_keyless or None))

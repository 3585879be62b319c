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
) -> None:
    """Start the database, migrate it and serve the API."""
    from harmattan.cli.supervisor import run_service
    from harmattan.settings import load_settings

    run_service(load_settings(host=host, port=port, data_dir=data_dir))

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from harmattan.cli.options import DataDir

if TYPE_CHECKING:
    from sqlalchemy import Engine

app = typer.Typer(no_args_is_help=True, help="Make, list and revoke API keys.")


@app.command()
def create(
    workspace: Annotated[
        str,
        typer.Option(help="Whose data the key reaches. Data stored without a key is in default."),
    ] = "default",
    read_only: Annotated[bool, typer.Option("--read-only", help="Allow only GET.")] = False,
    name: Annotated[str | None, typer.Option(help="A note of who holds the key.")] = None,
    data_dir: DataDir = None,
) -> None:
    """Print a new key. From the first key on, the service answers only those who have one."""
    from harmattan.store import keys

    role = keys.Role.READ_ONLY if read_only else keys.Role.READ_WRITE
    with _database(data_dir) as engine:
        print(keys.create(engine, workspace, role, name))
    print(f"A {role} key for workspace {workspace}. It cannot be shown again.", file=sys.stderr)


@app.command("list")
def list_keys(
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, not a table.")] = False,
    data_dir: DataDir = None,
) -> None:
    """List the keys, without their secrets."""
    from rich import print as print_rich
    from rich.table import Table
    from rich.text import Text

    from harmattan.store import keys

    with _database(data_dir) as engine:
        found = keys.all_keys(engine)
    if as_json:
        print(json.dumps([vars(key) for key in found], default=lambda time: time.isoformat()))
        return
    table = Table("id", "workspace", "role", "created", "revoked", "name", box=None)
    for key in found:
        dates = (f"{time:%Y-%m-%d}" if time else "" for time in (key.created_at, key.revoked_at))
        table.add_row(key.id, key.workspace, key.role, *dates, Text(key.name or ""))
    print_rich(table)


@app.command()
def revoke(
    key: Annotated[str, typer.Argument(help="The key's id, or the key itself.")],
    data_dir: DataDir = None,
) -> None:
    """Refuse a key from the next request on. The workspace keeps its data."""
    from harmattan.store import keys

    with _database(data_dir) as engine:
        print(f"Key {keys.revoke(engine, key)} is revoked.")


@contextmanager
def _database(data_dir: Path | None) -> Iterator["Engine"]:
    from harmattan.settings import load_settings
    from harmattan.store.database import open_engine
    from harmattan.store.embedded import reach_database
    from harmattan.store.migrate import upgrade

    with reach_database(load_settings(data_dir=data_dir)) as url:
        upgrade(url)
        engine = open_engine(url)
        try:
            yield engine
        finally:
            engine.dispose()

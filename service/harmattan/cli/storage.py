import json
from typing import Annotated

import typer

from harmattan.cli.database import opened
from harmattan.cli.options import DataDir


def usage(
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, not a table.")] = False,
    data_dir: DataDir = None,
) -> None:
    """Show the bytes that each workspace has stored."""
    from rich import print as print_rich
    from rich.table import Column, Table

    from harmattan.store import tables
    from harmattan.store.usage import by_workspace

    with opened(data_dir) as database, database.engine.connect() as connection:
        kinds = (tables.datasets, tables.analyses, tables.regions)
        sizes = {table.name: by_workspace(connection, table) for table in kinds}
    names = sorted({name for of_table in sizes.values() for name in of_table})
    rows = {name: {of: sizes[of].get(name, 0) for of in sizes} for name in names}
    if as_json:
        print(json.dumps(rows))
        return
    table = Table("workspace", *(Column(f"{of}, bytes", justify="right") for of in sizes), box=None)
    for name, row in rows.items():
        table.add_row(name, *(f"{size:,}" for size in row.values()))
    print_rich(table)


def prune(
    older_than_days: Annotated[
        float, typer.Option(min=0, max=1e6, help="Counted from when an analysis ended.")
    ],
    workspace: Annotated[
        str | None, typer.Option(help="Only this one's.", show_default="all")
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only count them.")] = False,
    data_dir: DataDir = None,
) -> None:
    """Remove old analyses for good. Datasets, regions and unfinished analyses stay."""
    from harmattan.store import retention
    from harmattan.store.allowance import Allowance

    with opened(data_dir) as database:
        if dry_run:
            count = retention.count_old(database.engine, older_than_days, workspace)
        else:
            allowance = Allowance.of(database.settings)
            count = retention.remove_old(database.engine, allowance, older_than_days, workspace)
    what = f"{count:,} {'analysis' if count == 1 else 'analyses'}"
    print(f"{'Would remove' if dry_run else 'Removed'} {what} from {database.place}.")

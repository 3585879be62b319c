"""Alembic's entry point.

The service hands in a connection. The `alembic` command, which is for writing revisions,
connects to HARMATTAN_DATABASE_URL.
"""

import os

from alembic import context
from sqlalchemy import Connection

from harmattan.store.database import open_engine
from harmattan.store.migrate import is_ours
from harmattan.store.tables import metadata


def run(connection: Connection) -> None:
    context.configure(connection=connection, target_metadata=metadata, include_name=is_ours)
    context.run_migrations()


if given := context.config.attributes.get("connection"):
    run(given)
else:
    with open_engine(os.environ["HARMATTAN_DATABASE_URL"]).begin() as opened:
        run(opened)

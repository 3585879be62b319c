"""The embedded database: a real PostgreSQL server that lives in the data folder."""

from harmattan.store.embedded.access import (
    reach_database,
    require_database,
    serve_database,
    stopped_database,
)
from harmattan.store.embedded.server import Server

__all__ = ["Server", "reach_database", "require_database", "serve_database", "stopped_database"]

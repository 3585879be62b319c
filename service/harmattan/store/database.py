"""The connection pool."""

from typing import Any

from psycopg import Cursor, ProgrammingError
from psycopg.conninfo import conninfo_to_dict
from psycopg.pq import Format
from sqlalchemy import Connection, Engine, ExecutionContext, create_engine, event

from harmattan.errors import InputError

# Without these, a database host that has gone silent would hold a request for minutes.
_TIMEOUTS = {"connect_timeout": 5, "keepalives_idle": 10, "tcp_user_timeout": 20_000}


def open_engine(url: str) -> Engine:
    """A pool that connects on first use, and again after the database has restarted."""
    engine = create_engine(
        "postgresql+psycopg://",
        connect_args=connection_options(url),
        pool_size=10,
        max_overflow=10,
        pool_timeout=10,
        pool_pre_ping=True,
        hide_parameters=True,
    )
    event.listen(engine, "before_cursor_execute", _fetch_in_binary, named=True)
    return engine


def _fetch_in_binary(cursor: Cursor[Any], context: ExecutionContext | None, **_: Any) -> None:
    """For a statement with the option `binary`. As text, a blob would travel in hexadecimal."""
    if context is not None and context.execution_options.get("binary"):
        cursor.format = Format.BINARY


def single_statement(engine: Engine) -> Connection:
    """A connection on which each statement commits by itself, which spares two round trips."""
    return engine.connect().execution_options(isolation_level="AUTOCOMMIT")


def connection_options(url: str) -> dict[str, Any]:
    """Keywords for `psycopg.connect`, from any URL that libpq or SQLAlchemy reads."""
    scheme, separator, rest = url.partition("://")
    try:
        options = conninfo_to_dict(scheme.partition("+")[0] + separator + rest)
    except ProgrammingError:
        # The driver's own message quotes the URL, password and all.
        raise InputError(
            "HARMATTAN_DATABASE_URL cannot be read. Write it as "
            "postgresql://user:password@host:5432/database, with signs such as % and @ in the "
            "password percent-encoded."
        ) from None
    return _TIMEOUTS | options | {"client_encoding": "utf8"}

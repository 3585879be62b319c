"""The connection pool."""

import select
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import psycopg
from psycopg import Cursor, InterfaceError, OperationalError, ProgrammingError
from psycopg.conninfo import conninfo_to_dict
from psycopg.pq import Format
from sqlalchemy import Connection, Engine, ExecutionContext, create_engine, event
from sqlalchemy.exc import DBAPIError, DisconnectionError

from harmattan.errors import InputError

FOLDER_SETTING = "harmattan.folder"
"""Where the embedded server tells its clients that its files are, percent-encoded."""

# Without these, a database host that has gone silent would hold a request for minutes.
_TIMEOUTS = {
    "connect_timeout": 5,
    "keepalives_idle": 10,
    "keepalives_interval": 5,
    "tcp_user_timeout": 20_000,
}
# And without these, the server would keep the locks of a client that has gone silent for hours.
# They are set for each transaction, since a pooler may hand the next to another session.
_GIVE_UP_ON_SILENCE = """
SELECT set_config('idle_in_transaction_session_timeout', '60s', true),
    set_config('tcp_keepalives_idle', '10', true),
    set_config('tcp_keepalives_interval', '5', true),
    set_config('tcp_user_timeout', '20000', true)
"""
_CONNECTION_STATES = ("08", "57P")
_RUNS_BEFORE_PREPARING = 5


def open_engine(url: str) -> Engine:
    """A pool that connects on first use, and again after the database has restarted."""
    engine = create_engine(
        "postgresql+psycopg://",
        connect_args=connection_options(url),
        # An overflow would be closed after each use, and cost the server a process each time.
        pool_size=20,
        max_overflow=0,
        pool_use_lifo=True,
        pool_timeout=10,
        hide_parameters=True,
    )
    event.listen(engine, "before_cursor_execute", _fetch_in_binary, named=True)
    event.listen(engine, "connect", _prepare_unless_pooled)
    event.listen(engine, "checkout", _refuse_if_closed)
    return engine


def _refuse_if_closed(connection: psycopg.Connection[Any], *_: object) -> None:
    """An idle connection has nothing to read unless it has ended. Looking costs no round trip."""
    if connection.closed:
        raise DisconnectionError
    watch = select.poll()
    watch.register(connection.fileno(), select.POLLIN)
    if watch.poll(0):
        raise DisconnectionError


def _prepare_unless_pooled(connection: psycopg.Connection[Any], _record: object) -> None:
    if _is_direct(connection):
        connection.prepare_threshold = _RUNS_BEFORE_PREPARING
    connection.rollback()


def _fetch_in_binary(cursor: Cursor[Any], context: ExecutionContext | None, **_: Any) -> None:
    """For a statement with the option `binary`. As text, a blob would travel in hexadecimal."""
    if context is not None and context.execution_options.get("binary"):
        cursor.format = Format.BINARY


def single_statement(engine: Engine) -> Connection:
    """A connection on which each statement commits by itself, which spares two round trips."""
    return engine.connect().execution_options(isolation_level="AUTOCOMMIT")


@contextmanager
def transaction(engine: Engine) -> Iterator[Connection]:
    """One whose locks do not outlast the link to this process by more than a minute."""
    with engine.begin() as connection:
        connection.exec_driver_sql(_GIVE_UP_ON_SILENCE)
        yield connection


def is_outage(error: BaseException) -> bool:
    """Whether the database has gone away, as opposed to having refused a statement."""
    if not isinstance(error, DBAPIError):
        return isinstance(error, OperationalError | InterfaceError)
    state = getattr(error.orig, "sqlstate", None)
    is_lost = error.connection_invalidated or (state or "").startswith(_CONNECTION_STATES)
    return is_lost or (state is None and isinstance(error.orig, OperationalError | InterfaceError))


def is_pooled(engine: Engine) -> bool:
    """Whether a pooler stands before the server."""
    with single_statement(engine) as connection:
        driver = connection.connection.driver_connection
        assert driver is not None
        return not _is_direct(driver)


def _is_direct(connection: psycopg.Connection[Any]) -> bool:
    """A pooler gives its clients a process id of its own."""
    own = connection.execute("SELECT pg_backend_pid()").fetchone()
    return own == (connection.info.backend_pid,)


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
    # A prepared statement lives in one session, which a pooler does not keep for us.
    return _TIMEOUTS | options | {"client_encoding": "utf8", "prepare_threshold": None}

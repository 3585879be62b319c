"""Bring a database up to the schema of this release."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from psycopg import errors
from sqlalchemy import Connection, func, inspect, select, text
from sqlalchemy.exc import DBAPIError

from harmattan import __version__
from harmattan.errors import ConflictError, DiskFullError, HarmattanError
from harmattan.store import disk
from harmattan.store.allowance import Allowance
from harmattan.store.database import open_engine
from harmattan.store.tables import metadata

_PACKAGE = Path(__file__).parents[1]
_IN_WHEEL = _PACKAGE / "migrations"
MIGRATIONS = _IN_WHEEL if _IN_WHEEL.is_dir() else _PACKAGE.parents[1] / "migrations"

_LOCK = int.from_bytes(b"harmatta")
_CHUNKS = "0005"
_RIGHTS = (
    "Give the role in HARMATTAN_DATABASE_URL a database that it owns, or USAGE and CREATE on the "
    "schema and the ownership of Harmattan's tables."
)
_OWN_DATABASE = "Give Harmattan a database of its own in HARMATTAN_DATABASE_URL."
_ADVICE: dict[type, str] = {
    errors.InsufficientPrivilege: _RIGHTS,
    errors.InvalidSchemaName: _RIGHTS,
    errors.DuplicateTable: _OWN_DATABASE,
    errors.DuplicateObject: _OWN_DATABASE,
    errors.DiskFull: "Nothing was changed. Free some space on its disk.",
}
_LACKING_RIGHTS = text("""
    SELECT name, action
    FROM unnest(CAST(:names AS text[])) AS name,
        unnest(ARRAY['select', 'insert', 'update', 'delete']) AS action
    WHERE NOT has_table_privilege(to_regclass(name), action)
""")


def revisions() -> list[str]:
    """All revisions, oldest first. They are read off the file names to spare importing Alembic."""
    return sorted(path.name[:4] for path in MIGRATIONS.glob("versions/[0-9]*.py"))


def upgrade(url: str, revision: str | None = None) -> None:
    """Migrate in one transaction. Of several instances that start together, one does the work."""
    target = revision or revisions()[-1]
    engine = open_engine(url)
    try:
        with in_one_line(), engine.begin() as connection:
            connection.execute(select(func.pg_advisory_xact_lock(_LOCK)))
            if (found := known_revision(connection)) != target:
                if found is not None and found < _CHUNKS <= target:
                    _require_room_for_chunks(connection)
                _run_alembic(connection, target)
            _require_rights(connection)
    finally:
        engine.dispose()


@contextmanager
def in_one_line() -> Iterator[None]:
    """Say why a command cannot use the database."""
    try:
        yield
    except DBAPIError as error:
        reason = str(error.orig).splitlines()[0].rstrip(".")
        advice = _ADVICE.get(type(error.orig), "Check HARMATTAN_DATABASE_URL.")
        raise HarmattanError(f"The database cannot be used: {reason}. {advice}") from None


def is_ours(name: str | None, type_: str, _parents: object) -> bool:
    """Keeps the queue's tables, which come from its own SQL, out of Alembic's comparisons."""
    return not (type_ == "table" and str(name).startswith("procrastinate_"))


def known_revision(connection: Connection) -> str | None:
    """None for a database in which Harmattan has made no tables yet."""
    inspector = inspect(connection)
    if not inspector.has_table("alembic_version"):
        return None
    if not inspector.has_index("analyses", "analyses_by_idempotency_key"):
        raise ConflictError(
            f"The database holds another program's alembic_version table. {_OWN_DATABASE}"
        )
    revision: str | None = connection.scalar(text("SELECT version_num FROM alembic_version"))
    if revision is not None and revision not in revisions():
        raise ConflictError(
            f"The database is at revision {revision}, which is newer than Harmattan {__version__} "
            f"knows ({revisions()[-1]}). Upgrade Harmattan, or point it at another database."
        )
    return revision


def _require_rights(connection: Connection) -> None:
    names = [*metadata.tables, "procrastinate_jobs", "procrastinate_workers"]
    if lacking := connection.execute(_LACKING_RIGHTS, {"names": names}).first():
        raise HarmattanError(
            f"The database cannot be used: its role may not {lacking[1]} in {lacking[0]}. {_RIGHTS}"
        )


def _require_room_for_chunks(connection: Connection) -> None:
    """The blobs are copied before their old room is freed."""
    if (found := disk.find(connection.engine, Allowance())) is None:
        return
    sizes = "pg_total_relation_size('datasets') + pg_total_relation_size('analyses')"
    needed = connection.execute(text(f"SELECT {sizes}")).scalar_one() + found.reserve // 2
    if found.free() < needed:
        raise DiskFullError(
            f"Upgrading the database takes {needed:,} free bytes for a while, and {found.path} has "
            f"{found.free():,}. Nothing was changed. Free some space, or move the data folder."
        )


def _run_alembic(connection: Connection, target: str) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, target)

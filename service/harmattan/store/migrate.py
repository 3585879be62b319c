"""Bring a database up to the schema of this release."""

from pathlib import Path

from sqlalchemy import Connection, func, inspect, select, text
from sqlalchemy.exc import OperationalError

from harmattan import __version__
from harmattan.errors import ConflictError, HarmattanError
from harmattan.store.database import open_engine

_PACKAGE = Path(__file__).parents[1]
_IN_WHEEL = _PACKAGE / "migrations"
MIGRATIONS = _IN_WHEEL if _IN_WHEEL.is_dir() else _PACKAGE.parents[1] / "migrations"

_LOCK = int.from_bytes(b"harmatta")


def revisions() -> list[str]:
    """All revisions, oldest first. They are read off the file names to spare importing Alembic."""
    return sorted(path.name[:4] for path in MIGRATIONS.glob("versions/[0-9]*.py"))


def upgrade(url: str, revision: str | None = None) -> None:
    """Migrate in one transaction. Of several instances that start together, one does the work."""
    target = revision or revisions()[-1]
    engine = open_engine(url)
    try:
        with engine.begin() as connection:
            connection.execute(select(func.pg_advisory_xact_lock(_LOCK)))
            if _known_revision(connection) != target:
                _run_alembic(connection, target)
    except OperationalError as error:
        reason = str(error.orig).splitlines()[0].rstrip(".")
        raise HarmattanError(
            f"The database cannot be used: {reason}. Check HARMATTAN_DATABASE_URL."
        ) from None
    finally:
        engine.dispose()


def is_ours(name: str | None, type_: str, _parents: object) -> bool:
    """Keeps the queue's tables, which come from its own SQL, out of Alembic's comparisons."""
    return not (type_ == "table" and str(name).startswith("procrastinate_"))


def _known_revision(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    revision: str | None = connection.scalar(text("SELECT version_num FROM alembic_version"))
    if revision is not None and revision not in revisions():
        raise ConflictError(
            f"The database is at revision {revision}, which is newer than Harmattan {__version__} "
            f"knows ({revisions()[-1]}). Upgrade Harmattan, or point it at another database."
        )
    return revision


def _run_alembic(connection: Connection, target: str) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, target)

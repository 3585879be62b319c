"""The job queue's tables and functions.

These are procrastinate's own, at the version pinned in pyproject.toml. Before raising that pin,
see whether the new version ships SQL migrations: they need a revision of their own.
"""

from alembic import op
from procrastinate.schema import SchemaManager

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    # The script holds per cent signs and colons that are not parameters.
    op.get_bind().exec_driver_sql(
        SchemaManager.get_schema(), execution_options={"no_parameters": True}
    )

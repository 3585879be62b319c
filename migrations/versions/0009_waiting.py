"""What a queued analysis waits for."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    op.add_column("analyses", sa.Column("waiting_for", sa.JSON))

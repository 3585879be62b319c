"""What the map shows of each dataset. `store.sites` fills it in for those already stored."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("datasets", sa.Column("site_facts", sa.JSON))
    op.add_column("datasets", sa.Column("period_start", sa.DateTime(timezone=True)))
    op.add_column("datasets", sa.Column("period_end", sa.DateTime(timezone=True)))
    located = sa.text("latitude IS NOT NULL AND longitude IS NOT NULL")
    for name, columns in (("age", ["created_at", "id"]), ("place", ["longitude", "latitude"])):
        op.create_index(
            f"sites_by_{name}", "datasets", ["workspace", *columns], postgresql_where=located
        )

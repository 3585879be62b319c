"""Regions, their blobs, the readings of their files that are under way, and their analyses."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.create_table(
        "regions",
        sa.Column("id", sa.Uuid, primary_key=True),
        sa.Column("workspace", sa.Text, nullable=False),
        sa.Column("name", sa.Text),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("options", sa.JSON, nullable=False),
        sa.Column("summary", sa.JSON, nullable=False),
        sa.Column("contents", sa.JSON),
        sa.Column("error", sa.JSON),
        sa.Column("version", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("idempotency_key", sa.Text),
        sa.Column("fingerprint", sa.LargeBinary),
    )
    op.create_index("regions_by_age", "regions", ["workspace", "created_at", "id"])
    op.create_index(
        "regions_by_idempotency_key",
        "regions",
        ["workspace", "idempotency_key"],
        unique=True,
        postgresql_where=sa.text("idempotency_key IS NOT NULL"),
    )
    op.create_table(
        "region_chunks",
        sa.Column("owner_id", sa.Uuid, sa.ForeignKey("regions.id", ondelete="CASCADE")),
        sa.Column("name", sa.Text),
        sa.Column("position", sa.Integer),
        sa.Column("data", sa.LargeBinary, nullable=False),
        sa.PrimaryKeyConstraint("owner_id", "name", "position"),
    )
    op.execute("ALTER TABLE region_chunks ALTER data SET STORAGE EXTERNAL")
    op.create_table(
        "region_readings",
        sa.Column(
            "id", sa.Uuid, sa.ForeignKey("analyses.id", ondelete="CASCADE"), primary_key=True
        ),
        sa.Column("region_id", sa.Uuid, sa.ForeignKey("regions.id"), nullable=False),
        sa.Column("upload_id", sa.Uuid, nullable=False),
        sa.Column("task", sa.JSON, nullable=False),
        sa.Column("contents", sa.JSON),
    )
    op.create_index("region_readings_by_region", "region_readings", ["region_id"])
    op.add_column(
        "analyses", sa.Column("region_ids", sa.ARRAY(sa.Uuid), nullable=False, server_default="{}")
    )

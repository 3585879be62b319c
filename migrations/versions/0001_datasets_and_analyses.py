"""Datasets and analyses, each in a workspace."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    _create_datasets()
    _create_analyses()
    for table in ("datasets", "analyses"):
        op.create_index(f"{table}_by_age", table, ["workspace", "created_at", "id"])
        op.create_index(
            f"{table}_by_idempotency_key",
            table,
            ["workspace", "idempotency_key"],
            unique=True,
            postgresql_where=sa.text("idempotency_key IS NOT NULL"),
        )


def _create_datasets() -> None:
    op.create_table(
        "datasets",
        sa.Column("id", sa.Uuid, primary_key=True),
        sa.Column("workspace", sa.Text, nullable=False),
        sa.Column("name", sa.Text),
        sa.Column("file_name", sa.Text),
        sa.Column("height_m", sa.Double),
        sa.Column("latitude", sa.Double),
        sa.Column("longitude", sa.Double),
        sa.Column("elevation_m", sa.Double),
        sa.Column("description", sa.JSON, nullable=False),
        sa.Column("options", sa.JSON, nullable=False),
        sa.Column("readings", sa.BigInteger, nullable=False),
        sa.Column("distinct_speeds", sa.BigInteger, nullable=False),
        sa.Column("wind", sa.LargeBinary, nullable=False),
        sa.Column("original_gzip", sa.LargeBinary, nullable=False),
        sa.Column("version", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("idempotency_key", sa.Text),
        sa.Column("fingerprint", sa.LargeBinary),
    )
    # Both arrive compressed, so PostgreSQL need not try.
    op.execute(
        "ALTER TABLE datasets ALTER wind SET STORAGE EXTERNAL,"
        " ALTER original_gzip SET STORAGE EXTERNAL"
    )


def _create_analyses() -> None:
    op.create_table(
        "analyses",
        sa.Column("id", sa.Uuid, primary_key=True),
        sa.Column("workspace", sa.Text, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("status", sa.Text, nullable=False),
        sa.Column("progress", sa.Double, nullable=False),
        sa.Column("dataset_ids", sa.ARRAY(sa.Uuid), nullable=False),
        sa.Column("request", sa.JSON, nullable=False),
        sa.Column("result", sa.JSON),
        sa.Column("error", sa.JSON),
        sa.Column("version", sa.Text, nullable=False),
        sa.Column("job_id", sa.BigInteger),
        sa.Column("attempts", sa.Integer, nullable=False, server_default="0"),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("started_at", sa.DateTime(timezone=True)),
        sa.Column("finished_at", sa.DateTime(timezone=True)),
        sa.Column("idempotency_key", sa.Text),
        sa.Column("fingerprint", sa.LargeBinary),
        sa.CheckConstraint(
            "status IN ('accepted', 'running', 'successful', 'failed', 'dismissed')",
            name="analyses_status_is_known",
        ),
        sa.CheckConstraint(
            "(status = 'successful') = (result IS NOT NULL)", name="analyses_success_has_result"
        ),
    )
    op.create_index("analyses_by_dataset", "analyses", ["dataset_ids"], postgresql_using="gin")
    op.create_index(
        "analyses_unfinished",
        "analyses",
        ["workspace"],
        postgresql_where=sa.text("status IN ('accepted', 'running')"),
    )

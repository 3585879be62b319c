"""Which datasets are versions of one record, and which serve as references."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    op.add_column("datasets", sa.Column("record_id", sa.Uuid))
    op.add_column("datasets", sa.Column("is_reference", sa.Boolean))
    op.create_index("datasets_by_record", "datasets", ["workspace", "record_id"])

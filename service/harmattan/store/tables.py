"""The tables as the latest migration leaves them."""

from sqlalchemy import (
    ARRAY,
    JSON,
    BigInteger,
    Boolean,
    CheckConstraint,
    Column,
    Double,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    Uuid,
    text,
)

from harmattan.store.columns import FreeText, Instant, JsonText

metadata = MetaData()

_LOCATED = text("latitude IS NOT NULL AND longitude IS NOT NULL")

datasets = Table(
    "datasets",
    metadata,
    Column("id", Uuid, primary_key=True),
    Column("workspace", Text, nullable=False),
    Column("name", FreeText),
    Column("file_name", FreeText),
    Column("height_m", Double),
    Column("latitude", Double),
    Column("longitude", Double),
    Column("elevation_m", Double),
    Column("description", JSON, nullable=False),
    Column("options", JSON, nullable=False),
    Column("readings", BigInteger, nullable=False),
    Column("distinct_speeds", BigInteger, nullable=False),
    Column("version", Text, nullable=False),
    Column("created_at", Instant, nullable=False),
    Column("idempotency_key", Text),
    Column("fingerprint", LargeBinary),
    Column("site_facts", JSON),
    Column("site_facts_version", Integer, nullable=False, server_default="1"),
    Column("period_start", Instant),
    Column("period_end", Instant),
    Column("record_id", Uuid),
    Column("is_reference", Boolean),
    Index("datasets_by_record", "workspace", "record_id"),
    Index("datasets_by_age", "workspace", "created_at", "id"),
    Index("sites_by_age", "workspace", "created_at", "id", postgresql_where=_LOCATED),
    Index("sites_by_place", "workspace", "longitude", "latitude", postgresql_where=_LOCATED),
    Index(
        "datasets_by_idempotency_key",
        "workspace",
        "idempotency_key",
        unique=True,
        postgresql_where=text("idempotency_key IS NOT NULL"),
    ),
)

analyses = Table(
    "analyses",
    metadata,
    Column("id", Uuid, primary_key=True),
    Column("workspace", Text, nullable=False),
    Column("kind", Text, nullable=False),
    Column("status", Text, nullable=False),
    Column("progress", Double, nullable=False),
    # Not a foreign key: a result may outlive the datasets that it was made from.
    Column("dataset_ids", ARRAY(Uuid), nullable=False),
    Column("region_ids", ARRAY(Uuid), nullable=False, server_default="{}"),
    # A request or result that is too long for one chunk is `null` here, and in `analysis_chunks`.
    Column("request", JsonText, nullable=False),
    Column("result", JsonText),
    Column("error", JSON(none_as_null=True)),
    Column("version", Text, nullable=False),
    Column("waiting_for", JSON(none_as_null=True)),
    Column("job_id", BigInteger),
    Column("attempts", Integer, nullable=False, server_default="0"),
    Column("created_at", Instant, nullable=False),
    Column("started_at", Instant),
    Column("finished_at", Instant),
    Column("idempotency_key", Text),
    Column("fingerprint", LargeBinary),
    CheckConstraint(
        "status IN ('accepted', 'running', 'successful', 'failed', 'dismissed')",
        name="analyses_status_is_known",
    ),
    CheckConstraint(
        "(status = 'successful') = (result IS NOT NULL)", name="analyses_success_has_result"
    ),
    Index("analyses_by_age", "workspace", "created_at", "id"),
    Index("analyses_by_dataset", "dataset_ids", postgresql_using="gin"),
    Index(
        "analyses_unfinished",
        "workspace",
        postgresql_where=text("status IN ('accepted', 'running')"),
    ),
    Index(
        "analyses_by_idempotency_key",
        "workspace",
        "idempotency_key",
        unique=True,
        postgresql_where=text("idempotency_key IS NOT NULL"),
    ),
)

regions = Table(
    "regions",
    metadata,
    Column("id", Uuid, primary_key=True),
    Column("workspace", Text, nullable=False),
    Column("name", FreeText),
    Column("kind", Text, nullable=False),
    Column("options", JSON, nullable=False),
    Column("summary", JSON, nullable=False),
    Column("contents", JsonText),
    Column("error", JSON(none_as_null=True)),
    Column("version", Text, nullable=False),
    Column("created_at", Instant, nullable=False),
    Column("idempotency_key", Text),
    Column("fingerprint", LargeBinary),
    Index("regions_by_age", "workspace", "created_at", "id"),
    Index(
        "regions_by_idempotency_key",
        "workspace",
        "idempotency_key",
        unique=True,
        postgresql_where=text("idempotency_key IS NOT NULL"),
    ),
)

region_readings = Table(
    "region_readings",
    metadata,
    Column("id", Uuid, ForeignKey(analyses.c.id, ondelete="CASCADE"), primary_key=True),
    Column("region_id", Uuid, ForeignKey(regions.c.id), nullable=False),
    Column("upload_id", Uuid, nullable=False),
    Column("task", JsonText, nullable=False),
    Column("contents", JsonText),
    Index("region_readings_by_region", "region_id"),
)


def _chunks(name: str, owners: Table) -> Table:
    return Table(
        name,
        metadata,
        Column("owner_id", Uuid, ForeignKey(owners.c.id, ondelete="CASCADE"), primary_key=True),
        Column("name", Text, primary_key=True),
        Column("position", Integer, primary_key=True),
        Column("data", LargeBinary, nullable=False),
    )


dataset_chunks = _chunks("dataset_chunks", datasets)
analysis_chunks = _chunks("analysis_chunks", analyses)
region_chunks = _chunks("region_chunks", regions)

queue_rounds = Table(
    "queue_rounds",
    metadata,
    Column("workspace", Text, primary_key=True),
    Column("last_round", Integer, nullable=False),
)

freed_room = Table("freed_room", metadata, Column("bytes", BigInteger, nullable=False))

api_keys = Table(
    "api_keys",
    metadata,
    Column("id", Text, primary_key=True),
    Column("hash", LargeBinary, nullable=False, unique=True),
    Column("name", FreeText),
    Column("workspace", Text, nullable=False),
    Column("role", Text, nullable=False),
    Column("created_at", Instant, nullable=False),
    Column("revoked_at", Instant),
)

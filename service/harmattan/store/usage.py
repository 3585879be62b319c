"""How many bytes are stored. PostgreSQL knows the size of a value without reading it."""

from typing import Any

from sqlalchemy import ColumnElement, Connection, Select, Table, func, select, true, union_all

from harmattan.store.tables import (
    analyses,
    analysis_chunks,
    dataset_chunks,
    datasets,
    region_chunks,
    regions,
)

DERIVED_MARK = "@"
"""In the name of a blob that the service keeps for its own speed. No workspace is charged."""

_ROW_BYTES = 300
_PARTS = {
    datasets: (dataset_chunks, ("description", "site_facts")),
    analyses: (analysis_chunks, ("request", "result")),
    regions: (region_chunks, ("contents", "summary")),
}


def of_rows(connection: Connection, table: Table, which: ColumnElement[bool]) -> int:
    """The bytes of these datasets, analyses or regions."""
    return sum(int(size) for _, size in connection.execute(_sizes(table, which)))


def of_workspace(connection: Connection, name: str) -> int:
    return sum(of_rows(connection, table, table.c.workspace == name) for table in _PARTS)


def by_workspace(connection: Connection, table: Table) -> dict[str, int]:
    return {name: int(size) for name, size in connection.execute(_sizes(table, true()))}


def _sizes(table: Table, which: ColumnElement[bool]) -> Select[Any, Any]:
    chunks, documents = _PARTS[table]
    first, second = (func.coalesce(func.pg_column_size(table.c[name]), 0) for name in documents)
    in_rows = select(table.c.workspace, (first + second + _ROW_BYTES).label("size")).where(which)
    in_chunks = select(table.c.workspace, func.octet_length(chunks.c.data)).where(
        which, chunks.c.owner_id == table.c.id, ~chunks.c.name.contains(DERIVED_MARK)
    )
    parts = union_all(in_rows, in_chunks).subquery()
    return select(parts.c.workspace, func.sum(parts.c.size)).group_by(parts.c.workspace)

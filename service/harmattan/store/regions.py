"""Stored regions: many stations, or the cells of a grid."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any
from uuid import UUID

from sqlalchemy import Connection, Row, any_, select

from harmattan.errors import ConflictError, InputError, NotFoundError
from harmattan.formats.regions import stations
from harmattan.formats.regions.grid import SiteFile, TiledGrid
from harmattan.reasons import because
from harmattan.store import room
from harmattan.store.analyses import Status, made_from_region
from harmattan.store.chunks import OF_REGIONS
from harmattan.store.database import transaction
from harmattan.store.datasets import AnalysesFate, delete_analyses
from harmattan.store.paging import Page, read_page
from harmattan.store.region_contents import Read, RegionContents, RegionKind, RegionSummary
from harmattan.store.tables import analyses, region_readings, regions
from harmattan.store.workspace import Workspace
from harmattan.wind.observations import Observations
from harmattan.wind.region import Region

_BRIEF = regions.c["id", "name", "kind", "options", "summary", "error", "created_at"]


@dataclass(frozen=True)
class StoredRegion:
    """`status`, `progress` and `error` tell of its files, and `summary` of those that are read."""

    id: UUID
    name: str | None
    kind: RegionKind
    status: Status
    progress: float
    error: dict[str, Any] | None
    summary: RegionSummary
    options: dict[str, Any]
    created_at: datetime


def get(workspace: Workspace, region_id: UUID) -> StoredRegion:
    # In this order, a region whose reading ends in between is never taken for a failed one.
    readings = _readings(workspace, [region_id])
    return _stored(_row(workspace, region_id, *_BRIEF), readings)


def page(workspace: Workspace, limit: int, cursor: str | None = None) -> Page[StoredRegion]:
    readings = _readings(workspace)
    rows = read_page(workspace, regions, select(*_BRIEF), limit, cursor)
    return Page([_stored(row, readings) for row in rows.items], rows.cursor)


def atlases(workspace: Workspace, limit: int) -> list[Row[Any]]:
    """The newest that are made: `id`, `request`, and their region's `name` and `summary` or None.

    Their results, which may be megabytes each, stay shut.
    """
    joined = analyses.outerjoin(regions, regions.c.id == any_(analyses.c.region_ids))
    query = select(*analyses.c["id", "request", "created_at"], *regions.c["name", "summary"])
    made = (analyses.c.kind == "atlas") & (analyses.c.status == Status.SUCCESSFUL)
    return read_page(workspace, analyses, query.select_from(joined).where(made), limit, None).items


def load(workspace: Workspace, region_id: UUID) -> Region:
    """A region as it stands. Its tables and series are fetched when first asked for."""
    name, contents = _contents(workspace, region_id)
    region = contents.region(name, reader(workspace, region_id))
    counts = [site.count for site in region.stations] or [0]
    longest = max(counts) if region.grid is None else int(region.grid.counts.max())

    def load_site(id: str) -> Observations:
        workspace.make_room(longest)
        return region.load(id)

    return replace(region, load=load_site)


def site_file(workspace: Workspace, region_id: UUID, site: str | tuple[float, float]) -> SiteFile:
    """The site with this id or name, or the one that is nearest to this position."""
    (name, contents), read = _contents(workspace, region_id), reader(workspace, region_id)
    if contents.grid is not None:
        tiled = TiledGrid(contents.grid, read)
        cell = tiled.cell_called(site) if isinstance(site, str) else tiled.cell_at(*site)
        workspace.make_room(int(tiled.grid.counts[cell]))
        return tiled.site_file(cell, name)
    if not isinstance(site, str):
        site = stations.nearest([station.site for station in contents.stations], *site).id
    workspace.make_room((station := contents.station(site)).site.count)
    return stations.site_file(station.contents(read))


def reader(workspace: Workspace, region_id: UUID, connection: Connection | None = None) -> Read:
    """Given a `connection`, it sees what that has written."""

    def read(name: str) -> bytes:
        if (data := OF_REGIONS.read(workspace, region_id, name, connection)) is None:
            raise ConflictError(because("region_changed", id=region_id))
        return data

    return read


def lock(connection: Connection, workspace: Workspace, region_id: UUID) -> Row[Any]:
    """Others who would change the region wait. Lock it before any of its readings."""
    query = select(regions).where(workspace.owns(regions, region_id))
    if (row := connection.execute(query.with_for_update(key_share=True)).first()) is None:
        raise _not_found(region_id)
    return row


def set_contents(
    connection: Connection, workspace: Workspace, region_id: UUID, contents: RegionContents
) -> None:
    summary = contents.summary(reader(workspace, region_id, connection))
    row = {"contents": contents.model_dump_json(), "summary": summary.model_dump(mode="json")}
    connection.execute(regions.update().where(regions.c.id == region_id), row)


def edit(
    workspace: Workspace,
    region_id: UUID,
    changes: Mapping[str, Any],
    sites: Sequence[Mapping[str, Any]] = (),
) -> StoredRegion:
    """Set the name, and for each station with one of these ids the other fields beside it."""
    with transaction(workspace.engine) as connection:
        row = lock(connection, workspace, region_id)
        if changes:
            connection.execute(regions.update().where(regions.c.id == region_id).values(changes))
        if sites:
            contents = _parsed(region_id, row.contents)
            if contents.grid is not None:
                raise InputError("A grid's cells cannot be changed. Leave out sites.")
            for site in sites:
                station = contents.station(site["id"])
                station.site = replace(station.site, **{**site, "id": station.site.id})
            set_contents(connection, workspace, region_id, contents)
    return get(workspace, region_id)


def delete(workspace: Workspace, region_id: UUID, fate: AnalysesFate | None = None) -> None:
    """Reading stops. If it has analyses, the caller must say what becomes of them."""
    with room.deleting(workspace) as deletion:
        this = workspace.owns(regions, region_id)
        if deletion.connection.scalar(select(regions.c.id).where(this).with_for_update()) is None:
            raise _not_found(region_id)
        readings = select(region_readings.c.id).where(region_readings.c.region_id == region_id)
        deletion.delete(analyses, analyses.c.id.in_(readings))
        deletion.delete(regions, this)
        made_from = workspace.owns(analyses) & made_from_region(region_id)
        delete_analyses(deletion, made_from, fate, "region", region_id)


def _contents(workspace: Workspace, region_id: UUID) -> tuple[str | None, RegionContents]:
    row = _row(workspace, region_id, *regions.c["name", "contents"])
    return row.name, _parsed(region_id, row.contents)


def _parsed(region_id: UUID, contents: str | None) -> RegionContents:
    if contents is None:
        raise ConflictError(because("region_empty", id=region_id))
    return RegionContents.model_validate_json(contents)


def _readings(workspace: Workspace, region_ids: Sequence[UUID] = ()) -> list[Row[Any]]:
    query = select(
        *region_readings.c["region_id", "upload_id"], *analyses.c["status", "progress", "error"]
    ).where(workspace.owns(analyses), analyses.c.id == region_readings.c.id)
    return workspace.rows(
        query.where(region_readings.c.region_id.in_(region_ids)) if region_ids else query
    )


def _stored(row: Row[Any], every: Sequence[Row[Any]]) -> StoredRegion:
    readings = [reading for reading in every if reading.region_id == row.id]
    errors = {r.upload_id: r.error for r in readings if r.status == Status.FAILED}
    going = [reading for reading in readings if reading.upload_id not in errors]
    summary = RegionSummary.model_validate(row.summary)
    if going:
        has_begun = any(reading.status != Status.ACCEPTED for reading in going)
        status = Status.RUNNING if has_begun else Status.ACCEPTED
    else:
        status = Status.SUCCESSFUL if summary.site_count else Status.FAILED
    progress = (
        sum(r.progress for r in going) / len(going) if going else float(summary.site_count > 0)
    )
    error = next(iter(errors.values()), row.error)
    return StoredRegion(
        row.id, row.name, row.kind, status, progress, error, summary, row.options, row.created_at
    )


def _row(workspace: Workspace, region_id: UUID, *columns: Any) -> Row[Any]:
    if not (rows := workspace.rows(select(*columns).where(workspace.owns(regions, region_id)))):
        raise _not_found(region_id)
    return rows[0]


def _not_found(region_id: UUID) -> NotFoundError:
    return NotFoundError(because("unknown_region", id=region_id))

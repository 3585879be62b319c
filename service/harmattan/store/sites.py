"""The datasets that have a position, read without their readings."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, fields
from datetime import datetime
from typing import Any
from uuid import UUID

from sqlalchemy import ColumnElement, Row, Select, func, select

from harmattan.code_version import code_version
from harmattan.datasets.map_facts import SiteFacts
from harmattan.errors import NotFoundError
from harmattan.store import datasets as stored
from harmattan.store.paging import Page, read_page
from harmattan.store.preparation import map_columns
from harmattan.store.tables import datasets
from harmattan.store.workspace import Workspace

_BATCH = 1000


@dataclass(frozen=True)
class StoredSite:
    id: UUID
    name: str | None
    height_m: float | None
    elevation_m: float | None
    longitude: float
    latitude: float
    period_start: datetime | None
    period_end: datetime | None
    facts: SiteFacts


@dataclass(frozen=True)
class Box:
    """In degrees, edges included. It spans the antimeridian if `west` is greater than `east`."""

    west: float
    south: float
    east: float
    north: float

    def holds(self, latitude: float, longitude: float) -> bool:
        sides = longitude >= self.west, longitude <= self.east
        across = all(sides) if self.west <= self.east else any(sides)
        return across and self.south <= latitude <= self.north


@dataclass(frozen=True)
class TimeSpan:
    """Both ends are included, and None leaves one open."""

    start: datetime | None = None
    end: datetime | None = None

    def touches(self, other: "TimeSpan") -> bool:
        pairs = (self.start, other.end), (other.start, self.end)
        return not any(start and end and start > end for start, end in pairs)


_c = datasets.c
_FIELD_NAMES = [field.name for field in fields(StoredSite) if field.name != "facts"]
_LOCATED = _c.latitude.is_not(None) & _c.longitude.is_not(None)
_SITES = select(*_c[*_FIELD_NAMES], _c.site_facts, _c.site_facts_version, _c.created_at).where(
    _LOCATED
)


def get(workspace: Workspace, dataset_id: UUID) -> StoredSite:
    found = _page(workspace, _SITES.where(_c.id == dataset_id), 1, None).items
    if not found:
        raise NotFoundError(
            f"There is no site {dataset_id}. A dataset becomes one when it has a latitude and a "
            "longitude; PATCH /v1/datasets/{id} sets them."
        )
    return found[0]


def page(
    workspace: Workspace,
    limit: int,
    cursor: str | None = None,
    box: Box | None = None,
    period: TimeSpan | None = None,
) -> Page[StoredSite]:
    """Newest first. A site without times matches every period, as OGC API Features requires."""
    query = _SITES if box is None else _SITES.where(_inside(box))
    if period is not None and period.start is not None:
        query = query.where(_c.period_end.is_(None) | (_c.period_end >= period.start))
    if period is not None and period.end is not None:
        query = query.where(_c.period_start.is_(None) | (_c.period_start <= period.end))
    return _page(workspace, query, limit, cursor)


def every(workspace: Workspace) -> Iterator[StoredSite]:
    batch = page(workspace, _BATCH)
    yield from batch.items
    while batch.cursor is not None:
        batch = page(workspace, _BATCH, batch.cursor)
        yield from batch.items


def extent(workspace: Workspace) -> tuple[Box, TimeSpan] | None:
    """What holds all sites, or None if there are none."""
    corners = [end(axis) for end in (func.min, func.max) for axis in (_c.longitude, _c.latitude)]
    times = func.min(_c.period_start), func.max(_c.period_end)
    query = select(
        *corners, *times, func.every(_c.site_facts.is_not(None) | _c.period_end.is_not(None))
    )
    [row] = workspace.rows(query.where(workspace.owns(datasets), _LOCATED))
    *box, start, end, complete = list(row)
    if box[0] is None:
        return None
    return Box(*box), TimeSpan(start, end) if complete else TimeSpan()


def _inside(box: Box) -> ColumnElement[bool]:
    from_west, to_east = _c.longitude >= box.west, _c.longitude <= box.east
    across = from_west & to_east if box.west <= box.east else from_west | to_east
    return across & _c.latitude.between(box.south, box.north)


def _page(
    workspace: Workspace, query: Select[Any], limit: int, cursor: str | None
) -> Page[StoredSite]:
    """Facts that are missing, or that a release or an edit has outdated, are made when shown.

    A migration would hold up the start for as long as all readings take to open. The query is
    asked again because the facts bring the period, which may rule a site out.
    """
    renewed: set[UUID] = set()
    while True:
        rows = read_page(workspace, datasets, query, limit, cursor)
        pending = [row.id for row in rows.items if _is_stale(row) and row.id not in renewed]
        if not pending:
            return Page([_stored(row) for row in rows.items], rows.cursor)
        for dataset_id in pending:
            _add_facts(workspace, dataset_id)
        # Once only, since another release may be at work on the same rows.
        renewed.update(pending)


def _is_stale(row: Row[Any]) -> bool:
    return row.site_facts is None or row.site_facts_version != code_version()


def _add_facts(workspace: Workspace, dataset_id: UUID) -> None:
    with suppress(NotFoundError):
        summary = stored.get(workspace, dataset_id).description.summary
        values = map_columns(stored.load(workspace, dataset_id), summary)
        this = workspace.owns(datasets, dataset_id)
        workspace.rows(datasets.update().where(this).values(values).returning(_c.id))


def _stored(row: Row[Any]) -> StoredSite:
    plain = {name: getattr(row, name) for name in _FIELD_NAMES}
    return StoredSite(**plain, facts=SiteFacts.model_validate(row.site_facts))

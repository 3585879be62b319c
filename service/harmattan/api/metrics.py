"""Figures for Prometheus. None of them names a workspace or anything in one."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime

from prometheus_client import CollectorRegistry, Histogram, ProcessCollector, generate_latest
from prometheus_client.core import GaugeMetricFamily, Metric
from prometheus_client.registry import Collector
from sqlalchemy import Engine, func, select, true

from harmattan.analyses.registry import KINDS
from harmattan.settings import Settings
from harmattan.store import disk, queue, usage
from harmattan.store.allowance import Allowance
from harmattan.store.analyses import UNFINISHED, Status
from harmattan.store.tables import analyses, datasets, regions


class Metrics:
    def __init__(self) -> None:
        self._registry = CollectorRegistry()
        ProcessCollector(registry=self._registry)
        self._latency = Histogram(
            "harmattan_request_duration_seconds",
            "Time from a request's arrival to the end of its reply.",
            ["method", "route", "status"],
            buckets=(0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60),
            registry=self._registry,
        )

    def observe(self, method: str, route: str, status: int, seconds: float) -> None:
        self._latency.labels(method, route, status).observe(seconds)

    def render(self, engine: Engine, settings: Settings) -> bytes:
        collectors = (self._registry, _Jobs(engine, settings), _Storage(engine, settings))
        return b"".join(map(generate_latest, collectors))


@dataclass
class _Storage(Collector):
    _engine: Engine
    _settings: Settings

    def collect(self) -> Iterator[Metric]:
        stored = GaugeMetricFamily(
            "harmattan_stored_bytes", "What quotas count, over all workspaces.", labels=["of"]
        )
        found = disk.find(self._engine, Allowance.of(self._settings))
        with self._engine.connect() as connection:
            for table in (datasets, analyses, regions):
                stored.add_metric([table.name], usage.of_rows(connection, table, true()))
            room = found.room(connection) if found else None
        yield stored
        if room is not None:
            yield GaugeMetricFamily("harmattan_room_bytes", "What can still be stored.", room)


@dataclass
class _Jobs(Collector):
    """Counted in the database, because the workers are other processes on other machines."""

    _engine: Engine
    _settings: Settings

    def collect(self) -> Iterator[Metric]:
        kind, status = analyses.c.kind, analyses.c.status
        oldest = func.min(analyses.c.created_at).label("oldest")
        query = (
            select(kind, status, func.count().label("jobs"), oldest)
            .where(analyses.c.job_id.is_not(None) | status.in_(UNFINISHED))
            .group_by(kind, status)
        )
        with self._engine.connect() as connection:
            rows = connection.execute(query).all()
            workers = queue.count_workers(connection, self._settings.worker_silence)
        yield GaugeMetricFamily("harmattan_workers", "Workers that are alive.", workers)
        now = datetime.now(UTC)
        waiting = [row for row in rows if row.status == Status.ACCEPTED]
        yield GaugeMetricFamily(
            "harmattan_queue_depth", "Jobs that wait for a worker.", sum(r.jobs for r in waiting)
        )
        yield GaugeMetricFamily(
            "harmattan_queue_oldest_seconds",
            "How long the oldest of them has waited.",
            max(((now - row.oldest).total_seconds() for row in waiting), default=0),
        )
        counts = {(name, str(state)): 0 for name in KINDS for state in Status}
        counts |= {(row.kind, row.status): row.jobs for row in rows}
        jobs = GaugeMetricFamily(
            "harmattan_jobs", "Stored analyses that were queued.", labels=["kind", "status"]
        )
        for labels, count in counts.items():
            jobs.add_metric(labels, count)
        yield jobs

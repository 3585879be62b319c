"""A worker: takes one job at a time from each lane of the queue, and rescues those of the dead."""

import asyncio
import logging
import signal
import time
from contextlib import suppress
from pathlib import Path
from uuid import UUID

import procrastinate
import procrastinate.worker
import psycopg
from procrastinate.exceptions import ConnectorException
from procrastinate.manager import JobManager
from sqlalchemy.exc import DBAPIError

from harmattan.analyses.references.run import PROVIDERS
from harmattan.jobs.attempt import Attempts
from harmattan.settings import Settings
from harmattan.store import disk, queue, references, region_readings, retention
from harmattan.store.allowance import Allowance
from harmattan.store.database import connection_options, is_pooled, open_engine

_POLL_SECONDS = 1
_IDLE_POLLS = 30
_TIDY_SECONDS = 600
_FORGET_WORKER_SECONDS = 3600
_FINISH_SECONDS = 1
_DATABASE_TROUBLE = (ConnectorException, DBAPIError, psycopg.OperationalError)
_log = logging.getLogger("harmattan.jobs")


class Worker:
    def __init__(self, settings: Settings, heartbeat_file: Path | None = None) -> None:
        assert settings.database_url
        self._url, self._settings = settings.database_url, settings
        self._heartbeat_file = heartbeat_file
        self._in_touch_since: float | None = None
        self._engine = open_engine(self._url)
        self._lanes = {x: Attempts(self._engine, settings) for x in (queue.COMPUTING, *PROVIDERS)}
        self._taker: procrastinate.worker.Worker | None = None
        self._stopping = asyncio.Event()

    async def run(self) -> None:
        """Work until SIGINT or SIGTERM, through any outage of the database."""
        for request in (signal.SIGINT, signal.SIGTERM):
            asyncio.get_running_loop().add_signal_handler(request, self._stopping.set)
        stop = asyncio.create_task(self._stopping.wait())
        duties = [
            asyncio.create_task(duty())
            for duty in (self._take_jobs, self._beat, self._rescue_jobs, self._tidy)
        ]
        try:
            await asyncio.wait([stop, *duties], return_when=asyncio.FIRST_COMPLETED)
            self._stopping.set()
            for duty in duties:
                duty.cancel()
                with suppress(asyncio.CancelledError):
                    await duty
        finally:
            for lane in self._lanes.values():
                lane.end_child()
            self._engine.dispose()

    async def _take_jobs(self) -> None:
        # procrastinate's loop ends whenever the database goes away.
        while not self._stopping.is_set():
            try:
                pooled = await asyncio.to_thread(is_pooled, self._engine)
                for lane in self._lanes.values():
                    await lane.hand_back()
                await self._run_queue(listen=not pooled)
            except _DATABASE_TROUBLE as error:
                _log.warning("cannot take jobs", extra={"reason": _reason(error)})
            if not self._stopping.is_set():
                await asyncio.sleep(self._settings.heartbeat_seconds)

    async def _run_queue(self, *, listen: bool) -> None:
        """Behind a pooler no notice of a new job would arrive, and polling alone finds them."""
        connector = procrastinate.PsycopgConnector(
            kwargs=connection_options(self._url), min_size=1, max_size=2, timeout=2
        )
        app = procrastinate.App(connector=connector)

        @app.task(name=queue.TASK, pass_context=True)
        async def analyse(context: procrastinate.JobContext, analysis_id: str) -> None:
            assert context.job.id
            await self._lanes[queue.COMPUTING].make(queue.Job(context.job.id, UUID(analysis_id)))

        self._taker = procrastinate.worker.Worker(
            app,
            queues=[queue.COMPUTING],
            delete_jobs="always",
            install_signal_handlers=False,
            shutdown_graceful_timeout=_FINISH_SECONDS,
            update_heartbeat_interval=_FORGET_WORKER_SECONDS,
            stalled_worker_timeout=_FORGET_WORKER_SECONDS
            + self._settings.worker_silence.total_seconds(),
            listen_notify=listen,
            fetch_job_polling_interval=_POLL_SECONDS,
        )
        try:
            async with app.open_async():
                _log.info("worker ready")
                fetches = [asyncio.create_task(self._fetch(app.job_manager, x)) for x in PROVIDERS]
                try:
                    await self._taker.run()  # type: ignore[no-untyped-call]
                finally:
                    for fetch in fetches:
                        fetch.cancel()
                    await asyncio.wait(fetches)
        finally:
            self._taker = None

    async def _fetch(self, manager: JobManager, provider: str) -> None:
        """A provider's lane, under the same heartbeat. procrastinate's loop can keep only one."""
        lane, idle_polls = self._lanes[provider], 0
        while True:
            try:
                if self._taker and (worker_id := self._taker.worker_id):
                    # Also after trouble: a job left with a live worker would never be rescued.
                    if not idle_polls:
                        await lane.hand_back()
                        await asyncio.to_thread(queue.release, self._engine, worker_id, provider)
                        await asyncio.to_thread(references.drop_spent_notes, self._engine)
                    if taken := await manager.fetch_job([provider], worker_id):
                        assert taken.id
                        idle_polls, analysis_id = 0, UUID(str(taken.task_kwargs["analysis_id"]))
                        await lane.make(queue.Job(taken.id, analysis_id))
                        continue
                    idle_polls += 1
            except Exception as error:
                idle_polls = 0
                if not isinstance(error, _DATABASE_TROUBLE):
                    _log.exception("cannot run a fetch")
            if idle_polls == _IDLE_POLLS:
                lane.end_child()
            await asyncio.sleep(_POLL_SECONDS)

    async def _beat(self) -> None:
        # procrastinate's own heartbeat ends for good at its first error, while the work goes on.
        while True:
            if self._taker and (worker_id := self._taker.worker_id):
                with suppress(DBAPIError):
                    await asyncio.to_thread(queue.beat, self._engine, worker_id)
            await asyncio.sleep(self._settings.heartbeat_seconds)

    async def _rescue_jobs(self) -> None:
        # Not one of procrastinate's periodic tasks, which would wait behind a long job.
        while True:
            try:
                await asyncio.to_thread(self._rescue_once)
            except DBAPIError as error:
                self._in_touch_since = None
                _log.warning("cannot look for stalled jobs", extra={"reason": _reason(error)})
            await asyncio.sleep(self._settings.heartbeat_seconds)

    def _rescue_once(self) -> None:
        silence, attempts = self._settings.worker_silence, self._settings.max_job_attempts
        self._engine.connect().close()
        self._in_touch_since = self._in_touch_since or time.monotonic()
        # After an outage every heartbeat is old, and the others need time to send a new one.
        if time.monotonic() - self._in_touch_since >= silence.total_seconds():
            own = [lane.current for lane in self._lanes.values() if lane.current]
            for job in queue.recover(self._engine, silence=silence, max_attempts=attempts, own=own):
                _log.warning("job stalled", extra={"analysis_id": str(job.analysis_id)})
        if self._heartbeat_file:
            self._heartbeat_file.touch()

    async def _tidy(self) -> None:
        while True:
            try:
                await asyncio.to_thread(self._tidy_once)
            except DBAPIError as error:
                _log.warning("cannot tidy up", extra={"reason": _reason(error)})
            await asyncio.sleep(_TIDY_SECONDS)

    def _tidy_once(self) -> None:
        allowance, days = Allowance.of(self._settings), self._settings.keep_analyses_days
        if days and (count := retention.remove_old(self._engine, allowance, days)):
            _log.info("old analyses removed", extra={"count": count})
        references.drop_spent_notes(self._engine)
        region_readings.drop_all_failed(self._engine, allowance)
        if (found := disk.find(self._engine, allowance)) and not found.is_tight():
            found.forget_freed(self._engine)


def _reason(error: Exception) -> str:
    return str(error.__cause__ or error).partition("\n")[0]

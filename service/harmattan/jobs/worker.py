"""A worker: takes jobs off the queue one at a time, and rescues those of workers that died."""

import asyncio
import logging
import signal
from contextlib import suppress
from datetime import timedelta
from pathlib import Path
from uuid import UUID

import procrastinate
import psycopg
from procrastinate.exceptions import ConnectorException
from sqlalchemy.exc import OperationalError

from harmattan.jobs.attempt import Attempts
from harmattan.settings import Settings
from harmattan.store import queue
from harmattan.store.database import connection_options, open_engine

_MISSED_HEARTBEATS = 5
_FINISH_SECONDS = 1
_DATABASE_TROUBLE = (ConnectorException, OperationalError, psycopg.OperationalError)
_log = logging.getLogger("harmattan.jobs")


class Worker:
    def __init__(self, settings: Settings, heartbeat_file: Path | None = None) -> None:
        assert settings.database_url
        self._url, self._settings = settings.database_url, settings
        self._heartbeat_file = heartbeat_file
        self._silence = timedelta(seconds=_MISSED_HEARTBEATS * settings.heartbeat_seconds)
        self._engine = open_engine(self._url)
        self._attempts = Attempts(self._engine, settings)
        self._stopping = asyncio.Event()

    async def run(self) -> None:
        """Work until SIGINT or SIGTERM, through any outage of the database."""
        for request in (signal.SIGINT, signal.SIGTERM):
            asyncio.get_running_loop().add_signal_handler(request, self._stopping.set)
        stop = asyncio.create_task(self._stopping.wait())
        duties = [asyncio.create_task(duty) for duty in (self._take_jobs(), self._rescue_jobs())]
        try:
            await asyncio.wait([stop, *duties], return_when=asyncio.FIRST_COMPLETED)
            self._stopping.set()
            for duty in duties:
                duty.cancel()
                with suppress(asyncio.CancelledError):
                    await duty
        finally:
            await self._attempts.close()
            self._engine.dispose()

    async def _take_jobs(self) -> None:
        # procrastinate's loop ends whenever the database goes away.
        while not self._stopping.is_set():
            try:
                await asyncio.to_thread(lambda: self._engine.connect().close())
                await self._attempts.hand_back()
                await self._run_queue()
            except _DATABASE_TROUBLE as error:
                _log.warning("cannot take jobs", extra={"reason": _reason(error)})
            if not self._stopping.is_set():
                await asyncio.sleep(self._settings.heartbeat_seconds)

    async def _run_queue(self) -> None:
        connector = procrastinate.PsycopgConnector(
            kwargs=connection_options(self._url), min_size=1, max_size=2, timeout=2
        )
        app = procrastinate.App(connector=connector)

        @app.task(name=queue.TASK, pass_context=True)
        async def analyse(context: procrastinate.JobContext, analysis_id: str) -> None:
            assert context.job.id
            await self._attempts.make(queue.Job(context.job.id, UUID(analysis_id)))

        async with app.open_async():
            _log.info("worker ready")
            await app.run_worker_async(
                delete_jobs="always",
                install_signal_handlers=False,
                shutdown_graceful_timeout=_FINISH_SECONDS,
                update_heartbeat_interval=self._settings.heartbeat_seconds,
                stalled_worker_timeout=self._silence.total_seconds(),
            )

    async def _rescue_jobs(self) -> None:
        # Not one of procrastinate's periodic tasks, which would wait behind a long job.
        while True:
            try:
                await asyncio.to_thread(self._rescue_once)
            except OperationalError as error:
                _log.warning("cannot look for stalled jobs", extra={"reason": _reason(error)})
            await asyncio.sleep(self._settings.heartbeat_seconds)

    def _rescue_once(self) -> None:
        attempts = self._settings.max_job_attempts
        for job in queue.recover(self._engine, silence=self._silence, max_attempts=attempts):
            _log.warning("job stalled", extra={"analysis_id": str(job.analysis_id)})
        if self._heartbeat_file:
            self._heartbeat_file.touch()


def _reason(error: Exception) -> str:
    return str(error.__cause__ or error).partition("\n")[0]

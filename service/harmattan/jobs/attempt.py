"""One attempt at one job: start it in a child process, watch over it, and record its ending."""

import asyncio
import logging
import time
from contextlib import suppress

from sqlalchemy import Engine
from sqlalchemy.exc import DBAPIError

from harmattan.errors import LimitError
from harmattan.jobs.children import Child, DiedError
from harmattan.reasons import because
from harmattan.settings import Settings
from harmattan.store import queue
from harmattan.store.analyses import Status
from harmattan.store.queue import Job

_WATCH_SECONDS = 0.5
_log = logging.getLogger("harmattan.jobs")


class Attempts:
    """Makes the attempts of one of a worker's lanes, one at a time."""

    def __init__(self, engine: Engine, settings: Settings) -> None:
        self._engine, self._settings = engine, settings
        self._child: Child | None = None
        self._interrupted: Job | None = None
        self.current: Job | None = None

    async def make(self, job: Job) -> None:
        self.current = job
        try:
            await self._make(job)
        finally:
            self.current = None

    async def _make(self, job: Job) -> None:
        if not await asyncio.to_thread(queue.start, self._engine, job):
            return
        fields, began = {"analysis_id": str(job.analysis_id), "job_id": job.id}, time.monotonic()
        _log.info("job started", extra=fields)
        outcome = "interrupted"
        try:
            outcome = await self._watch(job)
        except asyncio.CancelledError:
            self._interrupted = job
            with suppress(DBAPIError):
                await self.hand_back()
            raise
        finally:
            seconds = round(time.monotonic() - began, 3)
            _log.info("job ended", extra=fields | {"outcome": outcome, "seconds": seconds})

    async def hand_back(self) -> None:
        """Return the job that this worker had to drop, if any, to the queue."""
        if self._interrupted:
            await asyncio.to_thread(queue.hand_back, self._engine, self._interrupted)
            self._interrupted = None

    def end_child(self) -> None:
        if self._child:
            self._child.end()

    async def _watch(self, job: Job) -> str:
        try:
            status = await self._run(job)
        except LimitError as error:
            await asyncio.to_thread(queue.fail, self._engine, job, error.code, error.detail)
            return Status.FAILED
        except DiedError as death:
            attempts = self._settings.max_job_attempts
            await asyncio.to_thread(queue.retry, self._engine, job, attempts, str(death))
            return "died"
        return await self._wait_out_outage(job) if status == Status.ACCEPTED else status

    async def _run(self, job: Job) -> str:
        """The child starts with the first job, and serves later ones until it is killed or dies."""
        if not (self._child and self._child.is_usable()):
            self._child = Child("harmattan.jobs.child", self._settings)
        deadline = time.monotonic() + (seconds := self._settings.max_job_seconds)
        work: asyncio.Task[str] = asyncio.create_task(self._child.ask(job))
        try:
            while not (await asyncio.wait([work], timeout=_WATCH_SECONDS))[0]:
                if not await self._is_wanted(job):
                    return Status.DISMISSED
                if time.monotonic() > deadline:
                    raise LimitError(
                        because("job_timed_out", seconds=seconds), limit="max_job_seconds"
                    )
        finally:
            if work.cancel():
                await asyncio.wait([work])
        return work.result()

    async def _wait_out_outage(self, job: Job) -> str:
        """An outage is no fault of the job, and does not count as one of its attempts."""
        self._interrupted = job
        while self._interrupted:
            await asyncio.sleep(self._settings.heartbeat_seconds)
            with suppress(DBAPIError):
                await self.hand_back()
        return "interrupted"

    async def _is_wanted(self, job: Job) -> bool:
        with suppress(DBAPIError):
            return await asyncio.to_thread(queue.is_wanted, self._engine, job)
        return True

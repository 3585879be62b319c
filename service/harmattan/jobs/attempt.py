"""One attempt at one job: start it in a child process, watch over it, and record its ending."""

import asyncio
import logging
import signal
import sys
import time
from contextlib import suppress

from pydantic import TypeAdapter
from sqlalchemy import Engine
from sqlalchemy.exc import DBAPIError

from harmattan.errors import LimitError
from harmattan.processes import dying_with_parent
from harmattan.settings import Settings
from harmattan.store import queue
from harmattan.store.analyses import Status
from harmattan.store.queue import Job

_WATCH_SECONDS = 0.5
_log = logging.getLogger("harmattan.jobs")
_JOB = TypeAdapter(Job)


class Attempts:
    """Makes a worker's attempts, one at a time."""

    def __init__(self, engine: Engine, settings: Settings) -> None:
        self._engine, self._settings = engine, settings
        self._child = ChildHandle(settings)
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

    async def close(self) -> None:
        await self._child.kill()

    async def _watch(self, job: Job) -> str:
        deadline = time.monotonic() + self._settings.max_job_seconds
        work = asyncio.create_task(self._child.run(job))
        try:
            while not (await asyncio.wait([work], timeout=_WATCH_SECONDS))[0]:
                if not await self._is_wanted(job):
                    return Status.DISMISSED
                if time.monotonic() > deadline:
                    return await self._time_out(job)
        finally:
            if work.cancel():
                await asyncio.wait([work])
                await self._child.kill()
        if work.result() == Status.ACCEPTED:
            return await self._wait_out_outage(job)
        if status := work.result():
            return status
        await asyncio.to_thread(queue.retry, self._engine, job, self._settings.max_job_attempts)
        return "died"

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

    async def _time_out(self, job: Job) -> Status:
        error = LimitError(
            f"The analysis was stopped after {self._settings.max_job_seconds:g} s. "
            "Ask for less at once.",
            limit="max_job_seconds",
        )
        await asyncio.to_thread(queue.fail, self._engine, job, error.code, str(error))
        return Status.FAILED


class ChildHandle:
    """The process starts with the first job, and serves later ones until it is killed or dies."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._process: asyncio.subprocess.Process | None = None

    async def run(self, job: Job) -> str | None:
        """The status in which the job ended, or None if the process died over it."""
        lines = [_JOB.dump_json(job)]
        if self._process is None or self._process.returncode is not None:
            self._process = await _spawn()
            lines.insert(0, self._settings.model_dump_json().encode())
        assert self._process.stdin
        assert self._process.stdout
        self._process.stdin.write(b"\n".join(lines) + b"\n")
        if answer := await self._process.stdout.readline():
            return answer.decode().strip()
        await self._process.communicate()
        return None

    async def kill(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(ProcessLookupError):
                process.kill()
            await process.communicate()


async def _spawn() -> asyncio.subprocess.Process:
    return await asyncio.create_subprocess_exec(
        *(sys.executable, "-P", "-m", "harmattan.jobs.child"),
        stdin=asyncio.subprocess.PIPE,
        stdout=asyncio.subprocess.PIPE,
        start_new_session=True,
        preexec_fn=dying_with_parent(signal.SIGKILL),
    )

"""One real `harmattan worker`, which must come through all of these tests alive."""

import json
import re
import time

import pytest

from harmattan.analyses.fits.run import FITS
from harmattan.analyses.kind import Context
from harmattan.analyses.registry import KINDS
from harmattan.jobs.child import run_job
from harmattan.settings import Settings
from harmattan.store import analyses, datasets
from harmattan.store.queue import Job
from tests.jobs.work import (
    QUICK,
    attempts,
    computing_process,
    datasets_locked,
    ended,
    enqueue,
    scalar,
    store_example,
)
from tests.processes import HARMATTAN, Background, has_ended, refusal, wait_for

ATTEMPTS = 3


@pytest.fixture(scope="module")
def worker(url):
    command = (*HARMATTAN, "worker")
    with Background(*command, database_url=url, max_job_attempts=ATTEMPTS, **QUICK) as worker:
        worker.wait_for_output("worker ready")
        yield worker
        assert worker.stop() == 0


@pytest.fixture(scope="module")
def dataset_id(workspace):
    return store_example(workspace)


def running(workspace, analysis_id, attempt=1):
    wait_for(lambda: attempts(workspace, analysis_id) == attempt)


def without_timings(text):
    return json.loads(text, object_hook=lambda fields: fields | {"seconds": None})


AT_ONCE = {name: kind for name, kind in KINDS.items() if name not in ("reference", "atlas")}


@pytest.mark.parametrize("kind", AT_ONCE.values(), ids=AT_ONCE)
def test_every_kind_gives_the_same_result_queued_as_at_once(worker, workspace, dataset_id, kind):
    example = kind.request.model_json_schema()["examples"][0]
    stored = {"dataset_id": dataset_id, "dataset_ids": [dataset_id]}
    request = {name: stored.get(name, value) for name, value in example.items()}
    queued = ended(workspace, enqueue(workspace, kind, **request))
    assert (queued.status, queued.error, queued.progress) == ("successful", None, 1)

    context = Context(load=lambda wanted: datasets.load(workspace, wanted))
    seed = {k: v for k, v in json.loads(queued.request).items() if k == "seed"}
    direct = kind.run(kind.request(**request | seed), context)
    assert without_timings(queued.result) == without_timings(direct.model_dump_json())


def test_progress_moves_and_cancel_stops_the_work(worker, workspace, dataset_id):
    long_work = {"dataset_id": dataset_id, "method": "censored_mixture", "repeats": 10_000}
    analysis_id = enqueue(workspace, KINDS["sampling_experiment"], **long_work)
    first = wait_for(lambda: analyses.get(workspace, analysis_id).progress)
    wait_for(lambda: first < analyses.get(workspace, analysis_id).progress < 1)
    process = computing_process(worker)
    analyses.cancel(workspace, analysis_id)
    wait_for(lambda: has_ended(process))
    assert ended(workspace, analysis_id).status == "dismissed"


def test_a_failed_job_says_why(worker, workspace):
    analysis = ended(workspace, enqueue(workspace, speeds=[0, 0, 0, 0]))
    assert (analysis.status, analysis.error["code"]) == ("failed", "invalid_input")
    assert "calm" in analysis.error["message"]


def test_a_dataset_deleted_under_a_job_fails_it_by_name(worker, workspace, url):
    doomed = store_example(workspace)
    with datasets_locked(url) as connection:
        analysis_id = enqueue(workspace, dataset_id=doomed)
        running(workspace, analysis_id)
        connection.execute("DELETE FROM datasets WHERE id = %s", [doomed])
        connection.commit()
    analysis = ended(workspace, analysis_id)
    assert (analysis.status, analysis.error["code"]) == ("failed", "not_found")
    assert str(doomed) in analysis.error["message"]


def test_deleting_stops_work_that_never_returns_to_python(worker, workspace, url, dataset_id):
    with datasets_locked(url):
        analysis_id = enqueue(workspace, dataset_id=dataset_id)
        running(workspace, analysis_id)
        process = computing_process(worker)
        process.suspend()
        # Longer than a worker may be silent: its heartbeat must not depend on the work.
        time.sleep(7 * QUICK["heartbeat_seconds"])
        assert attempts(workspace, analysis_id) == 1
        analyses.delete(workspace, analysis_id)
        wait_for(lambda: has_ended(process))


def test_a_job_that_keeps_crashing_fails_and_the_next_runs(worker, workspace, url, dataset_id):
    with datasets_locked(url):
        crashing = enqueue(workspace, dataset_id=dataset_id)
        following = enqueue(workspace, dataset_id=dataset_id)
        for attempt in range(1, ATTEMPTS + 1):
            running(workspace, crashing, attempt)
            computing_process(worker).kill()
        message = ended(workspace, crashing).error["message"]
    assert f"{ATTEMPTS} attempts. The last one was stopped from outside, by SIGKILL" in message
    assert ended(workspace, following).status == "successful"


def test_a_job_is_stopped_at_the_time_limit(worker, workspace, url, dataset_id):
    worker.process.suspend()
    try:
        strict = Background(*HARMATTAN, "worker", database_url=url, max_job_seconds=0.2)
        with strict, datasets_locked(url):
            analysis = ended(workspace, enqueue(workspace, FITS, dataset_id=dataset_id))
            wait_for(lambda: not strict.process.children())
    finally:
        worker.process.resume()
    assert "HARMATTAN_MAX_JOB_SECONDS" in analysis.error["message"]


def test_a_job_is_stopped_at_the_memory_cap_and_the_next_runs(worker, workspace, url):
    worker.process.suspend()
    try:
        with Background(*HARMATTAN, "worker", database_url=url, max_request_memory_bytes=250e6):
            large = enqueue(workspace, speeds=[3.125, 5.25, 0.5, 7.875] * 1_000_000)
            following = ended(workspace, enqueue(workspace, speeds=[3, 5, 1, 7, 4]))
    finally:
        worker.process.resume()
    assert "more than 250 MB of memory" in ended(workspace, large).error["message"]
    assert (attempts(workspace, large), following.status) == (1, "successful")


def test_a_job_whose_pace_shows_that_it_cannot_end_in_time_is_ended_early(
    worker, workspace, dataset_id
):
    slow = {"method": "censored_mixture", "components": 2, "fractions": [0.5], "repeats": 10**6}
    worker.process.suspend()
    try:
        analysis_id = enqueue(
            workspace, KINDS["sampling_experiment"], dataset_id=dataset_id, **slow
        )
        job_id = scalar(workspace, "SELECT job_id FROM analyses WHERE id = %s", analysis_id)
        run_job(workspace.engine, Settings(max_job_seconds=10), Job(job_id, analysis_id))
    finally:
        worker.process.resume()
    error = ended(workspace, analysis_id).error
    assert error["code"] == "limit_exceeded"
    assert re.search(r"stopped at 0\.\d+ %: at its pace.*MAX_JOB_SECONDS", error["message"])


def test_a_worker_that_was_asleep_and_struck_off_works_again(worker, workspace, dataset_id):
    with workspace.engine.begin() as connection:
        connection.exec_driver_sql("DELETE FROM procrastinate_workers")
    assert ended(workspace, enqueue(workspace, dataset_id=dataset_id)).status == "successful"


def test_a_worker_will_not_idle_on_a_mistyped_data_folder(tmp_path):
    assert "no database in" in refusal("worker", "--data-dir", tmp_path)

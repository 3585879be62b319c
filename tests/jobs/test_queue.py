"""The queue's rules, with the test in the role of each worker."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import timedelta

import pytest

from harmattan.analyses.fits.run import FITS
from harmattan.analyses.references.run import REFERENCES
from harmattan.analyses.sampling.run import SAMPLING
from harmattan.errors import LimitError, TooManyError
from harmattan.jobs.submit import submit
from harmattan.settings import Settings
from harmattan.store import analyses, queue
from harmattan.store.database import transaction
from harmattan.store.workspace import Workspace
from harmattan.wind.estimators import METHODS
from tests.jobs.work import attempts, enqueue, scalar

SPEEDS = [3.1, 5.2, 0, 4.4, 7.9, 6.1, 2.3, 5.5]
REQUEST = FITS.request(speeds=SPEEDS)
DROP_CANCELLED = """
DELETE FROM procrastinate_jobs
WHERE id IN (SELECT job_id FROM analyses WHERE status = 'dismissed') RETURNING id
"""


@pytest.fixture(autouse=True)
def _empty_queue(workspace):
    with workspace.engine.begin() as connection:
        connection.exec_driver_sql("DELETE FROM analyses; DELETE FROM procrastinate_jobs")
        connection.exec_driver_sql("DELETE FROM queue_rounds")


def take(workspace, *, silent_for=0, lane=queue.COMPUTING):
    """Start the next job as a worker whose last heartbeat was that many seconds ago."""
    register = "INSERT INTO procrastinate_workers (last_heartbeat) VALUES (now() - %s) RETURNING id"
    worker = scalar(workspace, register, timedelta(seconds=silent_for))
    fetch = "SELECT id FROM procrastinate_fetch_job_v2(%s::varchar[], %s)"
    job_id = scalar(workspace, fetch, [lane], worker)
    job = queue.Job(job_id, scalar(workspace, "SELECT id FROM analyses WHERE job_id = %s", job_id))
    assert queue.start(workspace.engine, job)
    return job


def recover(workspace, own=()):
    return queue.recover(workspace.engine, silence=timedelta(seconds=30), max_attempts=3, own=own)


def job_count(workspace):
    return scalar(workspace, "SELECT count(*) FROM procrastinate_jobs")


def test_a_job_is_rolled_back_with_its_analysis(workspace):
    analysis = analyses.StoredAnalysis.accept(FITS, REQUEST)
    with workspace.engine.connect() as connection:
        analyses.insert(connection, workspace, analysis)
        queue.enqueue(connection, analysis.id)
        connection.rollback()
    assert job_count(workspace) == 0


def test_waiting_jobs_and_those_of_live_workers_are_left_alone(workspace):
    enqueue(workspace, speeds=SPEEDS)
    enqueue(workspace, speeds=SPEEDS)
    take(workspace, silent_for=20)
    assert recover(workspace) == []
    assert job_count(workspace) == 2


def test_a_worker_given_up_for_dead_can_change_nothing(workspace):
    analysis_id = enqueue(workspace, speeds=SPEEDS)
    stale = take(workspace, silent_for=60)
    assert recover(workspace) == [stale]
    fresh = take(workspace)

    assert not queue.is_wanted(workspace.engine, stale)
    queue.succeed(workspace, stale, '"stale"')
    queue.succeed(workspace, fresh, '"fresh"')
    queue.fail(workspace.engine, fresh, "error", "Too late.")
    analysis = analyses.get(workspace, analysis_id)
    assert (analysis.status, analysis.result, analysis.error) == ("successful", '"fresh"', None)


def test_workers_that_rescue_at_once_make_one_new_job_which_goes_first(workspace):
    enqueue(workspace, speeds=SPEEDS)
    enqueue(workspace, speeds=SPEEDS)
    stalled = take(workspace, silent_for=60)
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(recover, [workspace] * 6))
    assert job_count(workspace) == 2
    assert take(workspace).analysis_id == stalled.analysis_id


def test_an_analysis_whose_job_has_vanished_gets_another(workspace):
    analysis_id = enqueue(workspace, speeds=SPEEDS)
    scalar(workspace, "DELETE FROM procrastinate_jobs RETURNING id")
    recover(workspace)
    assert take(workspace).analysis_id == analysis_id


def test_a_job_that_keeps_killing_its_worker_fails(workspace):
    analysis_id = enqueue(workspace, speeds=SPEEDS)
    for _ in range(3):
        take(workspace, silent_for=60)
        recover(workspace)
    analysis = analyses.get(workspace, analysis_id)
    assert (analysis.status, analysis.error["code"]) == ("failed", "worker_lost")
    assert job_count(workspace) == 0


def test_a_job_handed_back_spends_no_attempt(workspace):
    analysis_id = enqueue(workspace, speeds=SPEEDS)
    queue.hand_back(workspace.engine, take(workspace))
    assert analyses.get(workspace, analysis_id).status == "accepted"
    assert attempts(workspace, analysis_id) == 0


def test_a_cancelled_analysis_takes_no_result_and_is_not_rescued(workspace):
    analysis_id = enqueue(workspace, speeds=SPEEDS)
    job = take(workspace, silent_for=60)
    analyses.cancel(workspace, analysis_id)
    queue.succeed(workspace, job, "{}")
    assert recover(workspace) == []
    assert analyses.get(workspace, analysis_id).status == "dismissed"


@pytest.mark.parametrize(
    ("inline_seconds", "prefer_async", "status"),
    [(5, False, "successful"), (5, True, "accepted"), (0, False, "accepted")],
)
def test_work_is_queued_when_long_or_on_request(workspace, inline_seconds, prefer_async, status):
    settings = Settings(inline_seconds=inline_seconds)
    analysis = submit(workspace, settings, FITS, REQUEST, prefer_async=prefer_async)
    assert analyses.get(workspace, analysis.id).status == status
    assert job_count(workspace) == (status == "accepted")


def test_a_kind_may_insist_on_the_queue(workspace):
    kind = replace(FITS, always_queued=True)
    assert submit(workspace, Settings(), kind, REQUEST).status == "accepted"


def test_work_estimated_past_the_time_limit_is_refused_at_once(workspace):
    seconds = FITS.cost(REQUEST, {}, Settings())
    submit(workspace, Settings(max_job_seconds=1.01 * seconds), FITS, REQUEST, prefer_async=True)
    with pytest.raises(LimitError, match="HARMATTAN_MAX_JOB_SECONDS"):
        submit(workspace, Settings(max_job_seconds=0.99 * seconds), FITS, REQUEST)


@pytest.mark.parametrize("method", [name for name, method in METHODS.items() if method.mixture])
def test_a_million_draws_of_five_components_are_refused(workspace, method):
    many = {"components": 5, "fractions": [0.5], "repeats": 1_000_000}
    request = SAMPLING.request(speeds=SPEEDS * 100, method=method, **many)
    with pytest.raises(LimitError, match="HARMATTAN_MAX_JOB_SECONDS"):
        submit(workspace, Settings(), SAMPLING, request)


class Turns:
    """Queues jobs for workspaces that are named by letters, and tells whose job is next."""

    def __init__(self, workspace):
        self.workspace = workspace

    def add(self, names):
        return [enqueue(replace(self.workspace, name=name), speeds=SPEEDS) for name in names]

    def run(self, count):
        names = ""
        for job in (take(self.workspace) for _ in range(count)):
            names += queue.workspace_of(self.workspace.engine, job)
            queue.fail(self.workspace.engine, job, "error", "Done.")
        return names


def test_a_newcomer_goes_ahead_of_thirty_jobs_and_then_all_take_turns(workspace):
    turns = Turns(workspace)
    turns.add("a" * 30)
    assert turns.run(5) == "aaaaa"
    turns.add("bbbc")
    assert turns.run(8) == "bcababaa"


def test_workspaces_that_send_one_job_at_a_time_starve_nobody(workspace):
    turns = Turns(workspace)
    turns.add("aaaabc")
    order = ""
    for _ in range(9):
        order += turns.run(1)
        turns.add(order[-1].strip("a"))
    assert order == "abc" * 3


def test_cancelled_jobs_cost_no_turns(workspace):
    turns = Turns(workspace)
    for analysis_id in turns.add("aaaa"):
        analyses.cancel(replace(workspace, name="a"), analysis_id)
    turns.add("bbba")
    scalar(workspace, DROP_CANCELLED)
    assert turns.run(4) == "babb"


def test_a_worker_does_not_rescue_its_own_job_for_a_late_heartbeat(workspace):
    enqueue(workspace, speeds=SPEEDS)
    own = take(workspace, silent_for=60)
    assert recover(workspace, own=[own]) == []
    assert recover(workspace) == [own]


def test_a_lock_that_a_lost_worker_holds_delays_no_other_rescue(workspace):
    locked, _ = (enqueue(workspace, speeds=SPEEDS) for _ in range(2))
    first, second = (take(workspace, silent_for=60) for _ in range(2))
    with transaction(workspace.engine) as lost:
        lost.exec_driver_sql("UPDATE analyses SET progress = 1 WHERE id = %s", (locked,))
        assert recover(workspace) == [second]
    assert recover(workspace) == [first]


def test_the_cap_on_queued_jobs_holds_under_a_rush_and_per_workspace(workspace):
    def is_accepted(into):
        try:
            submit(into, Settings(max_queued_jobs=3), FITS, REQUEST, prefer_async=True)
        except TooManyError:
            return False
        return True

    with ThreadPoolExecutor(8) as pool:
        assert sum(pool.map(is_accepted, [workspace] * 8)) == 3
    assert is_accepted(Workspace(workspace.engine, "another"))
    assert job_count(workspace) == scalar(workspace, "SELECT count(*) FROM analyses") == 4


def test_fetches_take_turns_of_their_own_and_cost_nobody_a_round(workspace):
    other = replace(workspace, name="students")
    fits = [enqueue(workspace, speeds=SPEEDS) for _ in range(4)]
    first, second, theirs = (
        enqueue(whose, REFERENCES, latitude=6, longitude=1)
        for whose in (workspace, workspace, other)
    )
    fetched = [take(workspace, lane="nasa_power").analysis_id for _ in range(3)]
    assert fetched == [first, theirs, second]
    late = enqueue(other, speeds=SPEEDS)
    assert [take(workspace).analysis_id for _ in range(3)] == [fits[0], late, fits[1]]

"""Providers that throttle, fail and hang, under one real worker."""

import json
import threading
from dataclasses import replace
from datetime import UTC, datetime

import pytest

from harmattan.analyses.references.run import REFERENCES
from harmattan.store import analyses
from tests.api.live import body, running_service
from tests.jobs.work import attempts, ended, enqueue, scalar
from tests.processes import HARMATTAN, Background, wait_for
from tests.stand_in import running_stand_in

NOTES = "SELECT count(*) FROM analysis_chunks WHERE owner_id = %s"


@pytest.fixture(scope="module")
def power(url):
    """The stand-in for NASA POWER of a running worker."""
    with running_stand_in() as stand_in:
        settings = {"nasa_power_url": stand_in.url, "provider_reply_seconds": 2}
        with Background(*HARMATTAN, "worker", database_url=url, **settings) as stand_in.worker:
            yield stand_in


def fetch(workspace, latitude, end_year=2020):
    place = {"latitude": latitude, "longitude": 1}
    return enqueue(workspace, REFERENCES, **place, start_year=2020, end_year=end_year)


def asked_at(power, latitude):
    return [query["start"][:4] for query in power.requests if query["latitude"] == str(latitude)]


def test_a_throttled_fetch_says_so_lets_others_by_and_keeps_its_years(power, workspace, url):
    power.script = [None, (429, {"Retry-After": 900}, {"messages": ["Slow down."]})]
    slow = fetch(workspace, 10, end_year=2021)
    wait_for(lambda: "too many" in str(analyses.get(workspace, slow).waiting_for))
    with running_service(url) as service:
        key = service.new_key(workspace.name)
        status = body(service.client.get(f"/v1/analyses/{slow}/status", headers=key))
        assert (
            status.items() <= body(service.client.get(f"/v1/analyses/{slow}", headers=key)).items()
        )
    assert (status["status"], status["progress"]) == ("accepted", 0.45)
    assert (
        "(HTTP 429: Slow down). It will be asked again for 2021" in status["waiting_for"]["reason"]
    )
    left = datetime.fromisoformat(status["waiting_for"]["until"]) - datetime.now(UTC)
    assert 800 < left.total_seconds() <= 900

    other = replace(workspace, name="students")
    assert ended(other, fetch(other, 11)).status == "successful"
    assert (asked_at(power, 10), attempts(workspace, slow)) == (["2020", "2021"], 0)

    scalar(workspace, "UPDATE procrastinate_jobs SET scheduled_at = now() RETURNING id")
    done = ended(workspace, slow)
    assert (done.status, done.waiting_for) == ("successful", None)
    assert json.loads(done.result).items() >= {"years_fetched": 2, "readings": 731 * 24}.items()
    assert asked_at(power, 10) == ["2020", "2021", "2021"]
    wait_for(lambda: scalar(workspace, NOTES, slow) == 0)


def test_a_fetch_can_be_cancelled_while_it_waits(power, workspace):
    power.script = [(503, {"Retry-After": 900}, b"")]
    waiting = fetch(workspace, 12)
    wait_for(lambda: analyses.get(workspace, waiting).waiting_for)
    assert analyses.cancel(workspace, waiting).waiting_for is None


def test_a_hang_is_given_up_and_holds_up_no_other_work_meanwhile(power, workspace):
    other, over = replace(workspace, name="students"), threading.Event()
    assert ended(other, enqueue(other, speeds=[3, 5, 1, 7, 4])).status == "successful"
    power.before_reply = over.wait
    try:
        hanging = fetch(workspace, 13)
        wait_for(lambda: asked_at(power, 13))
        # Stopped, the fetch cannot give up, so only a lane of its own lets the fit by.
        asker = max(power.worker.process.children(), key=lambda x: len(x.net_connections("tcp")))
        asker.suspend()
        assert ended(other, enqueue(other, speeds=[3, 5, 1, 7, 4])).status == "successful"
        asker.resume()
        error = ended(workspace, hanging).error
    finally:
        over.set()
    assert error["code"] == "provider_error"
    assert "gave no whole reply in 2 s, in 2 tries" in error["message"]


def test_a_worker_that_is_stopped_hands_its_fetch_back_with_the_years_that_it_has(power, workspace):
    """This ends the worker, so it comes last."""
    over = threading.Event()
    power.before_reply = lambda: len(asked_at(power, 14)) < 2 or over.wait()
    try:
        cut_off = fetch(workspace, 14, end_year=2021)
        wait_for(lambda: len(asked_at(power, 14)) == 2)
        assert power.worker.stop() == 0
    finally:
        over.set()
    assert (analyses.get(workspace, cut_off).status, attempts(workspace, cut_off)) == (
        "accepted",
        0,
    )
    assert scalar(workspace, NOTES + " AND name = 'note/2020-12-31'", cut_off) == 1

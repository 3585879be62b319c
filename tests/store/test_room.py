"""Quotas, and the removal of old analyses."""

import json
import random
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from prometheus_client.parser import text_string_to_metric_families
from typer.testing import CliRunner

from harmattan.cli import app
from harmattan.errors import QuotaError
from harmattan.jobs.child import run_job
from harmattan.jobs.worker import Worker
from harmattan.store import analyses, datasets
from harmattan.store.allowance import Allowance
from harmattan.store.queue import Job
from harmattan.store.workspace import Workspace
from tests.api.live import body, fit, problem, running_service, upload, wind_csv
from tests.jobs.work import enqueue, scalar
from tests.store.test_chunks import store

SPEEDS = [3.1, 5.2, 0, 4.4, 7.9, 6.1, 2.3, 5.5]
NOISE = random.Random(0).randbytes(1_500_000)


@pytest.fixture(scope="module")
def service(new_database):
    quotas = {"max_workspace_bytes": "100kB", "workspace_quotas": "large=5MB,tiny=2kB"}
    with running_service(new_database(), **quotas) as service:
        yield service


def workspace_of(service, name):
    return Workspace(service.app.state.engine, name, allowance=Allowance.of(service.settings, name))


def command(service, *arguments):
    runner = CliRunner(env={"HARMATTAN_DATABASE_URL": service.settings.database_url})
    return runner.invoke(app, arguments, catch_exceptions=False).stdout


def test_a_full_workspace_is_refused_alone_until_it_deletes(service):
    client, data = service.client, wind_csv(4000)
    client.headers.update(service.new_key("usual"))
    first = upload(client, data)["id"]
    refusal = problem(client.post("/v1/datasets", content=data), 507)
    assert (refusal["code"], refusal["limit"]) == ("quota_exceeded", "max_workspace_bytes")
    for headers in ({}, {"Prefer": "respond-async"}):
        problem(client.post("/v1/fits", json={"speeds": SPEEDS * 2000}, headers=headers), 507)
    body(client.post("/v1/datasets", content=data, headers=service.new_key("other")), 201)
    client.delete(f"/v1/datasets/{first}")
    upload(client, data)
    fit(client, speeds=SPEEDS, methods=["rayleigh"])


def test_a_quota_holds_under_a_rush_and_is_what_the_operator_sees(service):
    large = workspace_of(service, "large")

    def fits(_):
        try:
            return store(large, noise=NOISE)
        except QuotaError:
            return None

    with ThreadPoolExecutor(6) as pool:
        stored = list(filter(None, pool.map(fits, range(6))))
    assert len(stored) == 3
    for made in (NOISE, b"not asked for"):
        assert datasets.derived_blob(large, stored[0], "free", 1, lambda m=made: m) == NOISE

    usage = json.loads(command(service, "usage", "--json"))
    assert usage["large"] == {
        "datasets": pytest.approx(4_500_000, rel=0.01),
        "analyses": 0,
        "regions": 0,
    }
    metrics = service.client.get("/metrics", headers=service.new_key("large")).text
    figures = {family.name: family.samples for family in text_string_to_metric_families(metrics)}
    for sample in figures["harmattan_stored_bytes"]:
        assert sample.value == sum(row[sample.labels["of"]] for row in usage.values())
    assert figures["harmattan_workers"][0].value == 0


def test_a_job_whose_result_does_not_fit_fails_and_says_so(service):
    tiny = workspace_of(service, "tiny")
    analysis_id = enqueue(tiny, speeds=SPEEDS)
    job_id = scalar(tiny, "SELECT job_id FROM analyses WHERE id = %s", analysis_id)
    run_job(tiny.engine, service.settings, Job(job_id, analysis_id))
    error = analyses.get(tiny, analysis_id).error
    assert error["code"] == "quota_exceeded"
    assert "HARMATTAN_WORKSPACE_QUOTAS" in error["message"]


def test_old_analyses_go_only_when_the_operator_says_so(service):
    old = workspace_of(service, "old")
    for workspace, days in ((old, 5), (old, 20), (old, 40), (replace(old, name="older"), 40)):
        analysis_id = enqueue(workspace, speeds=SPEEDS)
        analyses.cancel(workspace, analysis_id)
        age = "UPDATE analyses SET finished_at = now() - make_interval(days => %s) WHERE id = %s"
        service.sql(age, [days, analysis_id])
    enqueue(old, speeds=SPEEDS)
    service.sql("UPDATE analyses SET created_at = '2001-01-01'")

    def left_after_tidying(**settings):
        worker = Worker(service.settings.model_copy(update=settings))
        worker._tidy_once()
        worker._engine.dispose()
        return scalar(old, "SELECT count(*) FROM analyses WHERE workspace ~ '^old'")

    assert "Would remove 3 " in command(service, "prune", "--older-than-days=10", "--dry-run")
    assert left_after_tidying() == 5
    assert "Removed 1 " in command(service, "prune", "--older-than-days=30", "--workspace=old")
    assert left_after_tidying(keep_analyses_days=10) == 2

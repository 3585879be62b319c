import re
from uuid import UUID, uuid4

import pytest

from harmattan import __version__
from harmattan.analyses.kind import Size
from harmattan.store import datasets
from harmattan.store.workspace import Workspace
from tests.api.live import body, fit, problem, running_service, upload

SPEEDS = [0, 2.1, 3.4, 4.0, 5.2, 6.6, 8.3, None, 11.0]


def test_an_analysis_is_stored_before_the_reply_and_survives_a_restart(database_url):
    with running_service(database_url) as first:
        created = first.client.post("/v1/fits", json={"dataset_id": upload(first.client)["id"]})
    analysis = body(created, 201)
    with running_service(database_url) as second:
        assert second.client.get(created.headers["location"]).content == created.content
        assert second.client.get(f"/v1/fits/{analysis['id']}").content == created.content
    expected = {"kind": "fit", "status": "successful", "progress": 1, "error": None}
    assert analysis.items() >= (expected | {"version": __version__}).items()
    assert analysis["created_at"] <= analysis["finished_at"]


def test_the_stored_request_has_its_defaults_and_repeats_the_result(client):
    first = client.post("/v1/fits", json={"speeds": SPEEDS})
    request = body(first, 201)["request"]
    assert (request["air_density"], request["speeds"]) == (1.225, SPEEDS)
    assert isinstance(request["seed"], int)
    second = client.post("/v1/fits", json=request)
    results = [
        re.sub(r'"\w*seconds":[^,}]+', "", r.text.split('"result"')[1]) for r in (first, second)
    ]
    assert results[0].split('"version"')[0] == results[1].split('"version"')[0]


def test_the_list_filters_and_pages(empty_client):
    dataset_id = upload(empty_client)["id"]
    stored = [fit(empty_client, dataset_id=dataset_id, methods=["justus"])["id"] for _ in range(2)]
    inline = fit(empty_client, speeds=SPEEDS)["id"]

    def listed(query):
        page = {"next": f"/v1/analyses?limit=1&{query}"}
        while page["next"]:
            page = body(empty_client.get(page["next"]))
            yield from (item["id"] for item in page["items"])

    assert [*listed("kind=fit&status=successful")] == [inline, *stored[::-1]]
    assert [*listed(f"dataset_id={dataset_id}")] == stored[::-1]
    assert [*listed("status=failed")] == []
    assert "'fit'" in problem(empty_client.get("/v1/analyses?kind=fits"))["detail"]


def test_a_deleted_analysis_is_gone_and_its_dataset_stays(client):
    dataset_id = upload(client)["id"]
    path = f"/v1/analyses/{fit(client, dataset_id=dataset_id, methods=['justus'])['id']}"
    assert client.delete(path).status_code == 204
    problem(client.get(path), 404)
    problem(client.delete(path), 404)
    assert client.get(f"/v1/datasets/{dataset_id}").status_code == 200


def test_an_unknown_dataset_is_named(client):
    unknown = str(uuid4())
    assert unknown in problem(client.post("/v1/fits", json={"dataset_id": unknown}), 404)["detail"]


def test_a_refused_request_stores_nothing(empty_client):
    problem(empty_client.post("/v1/fits", json={"speeds": [0, 0, 0]}))
    assert body(empty_client.get("/v1/analyses"))["items"] == []


def test_a_result_of_an_earlier_release_gains_the_fields_added_since(service):
    analysis = fit(service.client, speeds=SPEEDS, methods=["justus"])
    service.sql(
        "UPDATE analyses SET version = '0.0.1', result = result::jsonb #- '{summary,coverage}'"
        " WHERE id = %s",
        [analysis["id"]],
    )
    assert (
        body(service.client.get(f"/v1/analyses/{analysis['id']}"))["result"] == analysis["result"]
    )


@pytest.mark.parametrize("content_type", [None, "application/x-www-form-urlencoded", "text/plain"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_json_needs_no_content_type(client, content_type, encoding):
    content = '{"speeds": [2, 4, 9], "methods": ["justus"]}'.encode(encoding)
    headers = {"content-type": content_type} if content_type else {}
    analysis = body(client.post("/v1/fits", content=content, headers=headers), 201)
    assert analysis["result"]["summary"]["mean"] == 5


def test_of_several_datasets_those_that_exist_are_sized(service):
    dataset_id = UUID(upload(service.client, b"speed\n3\n3\n5\n")["id"])
    sizes = datasets.sizes(Workspace(service.app.state.engine), [uuid4(), dataset_id])
    assert sizes == {dataset_id: Size(readings=3, distinct_speeds=2)}


def test_the_answer_is_the_head_of_the_report_in_either_language(client):
    dataset_id = body(client.post("/v1/datasets/example"), 201)["id"]
    request = {"dataset_id": dataset_id, "turbines": [{"name": "vestas_v47"}]}
    path = client.post("/v1/assessments", json=request).headers["location"]
    for lang, verdict in (("en", "suits most turbines"), ("fr", "convient")):
        head = body(client.get(f"{path}/answer", params={"lang": lang}))
        assert verdict in head["answer"]
        assert "JFK" in head["name"]
        assert any("V47" in figure["note"] for figure in head["key_figures"])

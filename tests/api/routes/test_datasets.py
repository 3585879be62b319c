from uuid import uuid4

import pytest

from tests.api.live import body, fit, problem, upload, wind_csv


def test_pages_hold_every_dataset_once_even_if_one_is_deleted_meanwhile(empty_client):
    ids = [upload(empty_client, wind_csv(hours=5))["id"] for _ in range(5)]
    first = body(empty_client.get("/v1/datasets?limit=2"))
    empty_client.delete(f"/v1/datasets/{first['items'][-1]['id']}")
    second = body(empty_client.get(first["next"]))
    third = body(empty_client.get(f"/v1/datasets?limit=1&cursor={second['next_cursor']}"))
    assert [item["id"] for page in (first, second, third) for item in page["items"]] == ids[::-1]
    assert third["next"] is None


@pytest.mark.parametrize("query", ["limit=0", "limit=x", "cursor=x", "page=2"])
def test_a_bad_list_query_names_its_parameter(client, query):
    assert query.split("=")[0] in problem(client.get(f"/v1/datasets?{query}"))["detail"]


def test_an_edit_changes_only_the_fields_given(client):
    before = upload(client, name="Old", height_m=10, latitude=6.2)
    path = f"/v1/datasets/{before['id']}"
    changes = {"name": "Lomé'; DROP TABLE datasets; --", "latitude": None, "longitude": 1.25}
    assert body(client.patch(path, json=changes)) == before | changes
    assert body(client.patch(path, json={})) == body(client.get(path)) == before | changes


@pytest.mark.parametrize(
    "changes", [{"height_m": 0}, {"latitude": "6"}, {"longitude": True}, {"unit": "kt"}]
)
def test_a_bad_edit_names_its_field(client, changes):
    path = f"/v1/datasets/{upload(client)['id']}"
    assert [e["field"] for e in problem(client.patch(path, json=changes))["errors"]] == [*changes]


def test_readings_come_as_json_or_csv_and_upload_again(client):
    data = b"time,speed (km/h),direction\n2021-03-01T00:00Z,18,90\n2021-03-01T01:00Z,36,\n"
    dataset = upload(client, data, name='../"Thiès"; x')
    path = f"/v1/datasets/{dataset['id']}/readings"
    readings = body(client.get(path))
    assert readings["speeds"] == pytest.approx([5, 10])
    assert readings["directions"] == [90, None]
    assert readings["times"] == ["2021-03-01T00:00:00Z", "2021-03-01T01:00:00Z"]
    as_csv = client.get(path, params={"format": "csv"})
    assert as_csv.content == client.get(path, headers={"accept": "text/csv"}).content
    assert as_csv.headers["content-disposition"] == (
        "attachment; filename=\"Thies_x.csv\"; filename*=UTF-8''Thi%C3%A8s_x.csv"
    )
    assert upload(client, as_csv.content)["summary"] == dataset["summary"]


def test_a_dataset_without_analyses_is_deleted_at_once(client):
    path = f"/v1/datasets/{upload(client)['id']}"
    assert client.delete(path).status_code == 204
    problem(client.get(path), 404)


@pytest.mark.parametrize(("fate", "status_of_analysis"), [("keep", 200), ("delete", 404)])
def test_deleting_a_dataset_asks_what_becomes_of_its_results(client, fate, status_of_analysis):
    dataset_id = upload(client)["id"]
    path = f"/v1/datasets/{dataset_id}"
    analysis = fit(client, dataset_id=dataset_id, methods=["justus"])
    unrelated = fit(client, dataset_id=upload(client)["id"], methods=["justus"])

    assert "1 analysis. Pass analyses=keep" in problem(client.delete(path), 409)["detail"]
    assert client.get(path).status_code == 200

    assert client.delete(path, params={"analyses": fate}).status_code == 204
    assert client.get(path).status_code == 404
    assert client.get(f"/v1/analyses/{analysis['id']}").status_code == status_of_analysis
    assert client.get(f"/v1/analyses/{unrelated['id']}").status_code == 200


@pytest.mark.parametrize("dataset_id", [uuid4(), "null"], ids=["unknown", "malformed"])
@pytest.mark.parametrize("call", ["GET ", "PATCH ", "DELETE ", "GET /readings", "GET /original"])
def test_an_id_that_names_nothing_is_a_404(client, dataset_id, call):
    method, tail = call.split(" ")
    response = client.request(method, f"/v1/datasets/{dataset_id}{tail}", json={"name": "x"})
    assert str(dataset_id) in problem(response, 404)["detail"]


def test_the_origin_of_the_wind_can_be_given_and_changed(client):
    assert upload(client)["wind_origin"] == "measured"
    before = upload(client, wind_origin="modelled")
    path, changes = f"/v1/datasets/{before['id']}", {"wind_origin": "measured"}
    assert before["wind_origin"] == "modelled"
    assert body(client.patch(path, json=changes)) == body(client.get(path)) == before | changes


@pytest.mark.parametrize(("format", "origin"), [("netcdf", "modelled"), ("isd", "measured")])
def test_a_dataset_stored_without_an_origin_has_that_of_its_format(service, format, origin):
    stored = upload(service.client)["id"]
    older = f"""description::jsonb - 'wind_origin' || '{{"format": "{format}"}}'"""
    service.sql(f"UPDATE datasets SET description = ({older})::json WHERE id = '{stored}'")
    assert body(service.client.get(f"/v1/datasets/{stored}"))["wind_origin"] == origin

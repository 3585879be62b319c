"""A dataset says how each choice was made, and is read again under further options."""

import gzip
from uuid import uuid4

import pytest

from tests.api.live import body, problem, upload

TWO_LEVELS = (
    b"time,speed 10 m,speed 40 m,direction\n"
    b"2021-01-01 00:00,10,18,90\n2021-01-01 01:00,20,36,180\n2021-01-01 02:00,0,0,0\n"
)


def chosen(dataset):
    return {c["option"]: (c["value"], c["basis"]) for c in dataset["source"]["choices"]}


def reread(client, dataset, **options):
    return client.post(f"/v1/datasets/{dataset['id']}/reread", params=options)


def test_a_preview_and_a_dataset_say_how_each_choice_was_made(client):
    preview = body(client.post("/v1/datasets/preview?latitude=14.7", content=TWO_LEVELS))
    assert chosen(preview) == {
        "unit": ("m/s", "guessed"),
        "height_m": (40, "stated"),
        "latitude": (14.7, "given"),
        "timezone": ("UTC", "guessed"),
        "speed_column": ("speed 40 m", "guessed"),
        "direction_column": ("direction", "stated"),
        "time_column": ("time", "stated"),
    }
    assert chosen(upload(client, TWO_LEVELS, latitude=14.7)) == chosen(preview)


def test_further_options_add_to_the_stored_ones_and_leave_the_old_dataset(client):
    old = upload(client, gzip.compress(TWO_LEVELS), unit="km/h", exclude="2021-01-01T02:00")
    response = reread(client, old, height_m=10)
    new = body(response, 201)
    assert body(client.get(response.headers["location"])) == new
    assert new["summary"]["mean"] == pytest.approx(15 / 3.6)
    assert new["options"] == old["options"] | {"height_m": 10}
    assert (chosen(new)["unit"], chosen(new)["height_m"]) == (("km/h", "given"), (10, "given"))
    assert body(client.get(f"/v1/datasets/{old['id']}")) == old
    plain = body(reread(client, new, forget=["unit", "exclude"]), 201)
    assert (plain["summary"]["mean"], plain["options"]) == (10, {"height_m": 10})


def test_edits_outlast_a_rereading_of_the_same_wind(client):
    old = upload(client, TWO_LEVELS)
    edits = {"name": "Thiès", "height_m": 42, "latitude": 14.8, "wind_origin": "modelled"}
    body(client.patch(f"/v1/datasets/{old['id']}", json=edits))
    new = body(reread(client, old, unit="kt"), 201)
    assert new.items() >= edits.items()
    assert chosen(new)["height_m"] == (42, "given")
    lower = body(reread(client, old, speed_column="speed 10 m"), 201)
    assert (lower["name"], lower["height_m"], lower["latitude"]) == ("Thiès", 10, 14.8)


def test_a_rereading_that_fails_asks_and_stores_nothing(empty_client):
    old = upload(empty_client, TWO_LEVELS)
    assert problem(reread(empty_client, old, speed_column="ws"))["option"] == "speed_column"
    assert "no upload option" in problem(reread(empty_client, old, forget="colour"))["detail"]
    problem(reread(empty_client, {"id": uuid4()}), 404)
    assert len(body(empty_client.get("/v1/datasets"))["items"]) == 1


def test_a_large_original_is_read_again_whole(client):
    old = upload(client, b"speed\n" + b"3.6000000000000000000000\n" * 90_000)
    new = body(reread(client, old, unit="km/h"), 201)
    assert (new["summary"]["count"], new["summary"]["mean"]) == (90_000, pytest.approx(1))


def test_with_reuse_a_file_is_stored_once_and_comes_back_with_its_corrections(empty_client):
    def send(status, data=TWO_LEVELS, **options):
        response = empty_client.post("/v1/datasets", content=data, params={"reuse": True} | options)
        return body(response, status)

    first = send(201)
    assert send(200) == first
    body(empty_client.patch(f"/v1/datasets/{first['id']}", json={"is_reference": True}))
    knots = body(reread(empty_client, first, unit="kt", reuse=True), 201)
    assert (knots["record_id"], knots["is_reference"]) == (first["record_id"], True)
    assert knots["options"] == {"unit": "kt"}
    assert send(200) == send(200, unit="knots") == knots
    assert body(reread(empty_client, first, unit="kt", reuse=True), 200) == knots
    assert body(reread(empty_client, knots, forget="unit", reuse=True), 201)["options"] == {}
    assert send(201, unit="mph")["record_id"] == first["record_id"]
    assert send(201, TWO_LEVELS + b"2021-01-01 03:00,1,1,1\n")["record_id"] != first["record_id"]
    plain = upload(empty_client, TWO_LEVELS)
    assert plain["record_id"] == plain["id"]


def test_another_station_of_a_file_is_another_record(client):
    north = upload(client, b"station,speed\nN,1\nN,2\nS,3\nS,4\n", station="N")
    assert north["source"]["columns"] == ["station", "speed"]
    assert body(reread(client, north, unit="kt"), 201)["record_id"] == north["id"]
    assert body(reread(client, north, station="S"), 201)["record_id"] != north["id"]


def test_the_first_and_last_days_are_those_of_the_local_clock(client):
    dataset = upload(client, TWO_LEVELS, timezone="Asia/Tokyo")
    assert dataset["summary"]["start"] == "2020-12-31T15:00:00Z"
    assert (dataset["quality"]["first_day"], dataset["quality"]["last_day"]) == ("2021-01-01",) * 2
    report = client.get(f"/v1/datasets/{dataset['id']}/report").text.replace("\u00a0", " ")
    assert "1 January 2021 to 1 January 2021<" in report


def test_a_rereading_may_bring_a_description_of_the_mast(client):
    point = {
        "measurement_type_id": "wind_speed",
        "height_m": 61,
        "logger_measurement_config": [{"column_name": [{"column_name": "speed"}]}],
    }
    description = {"measurement_location": [{"measurement_point": [point]}]}
    old = upload(client, b"time,speed\n2021-01-01 00:00,3\n2021-01-01 01:00,4\n", name="Thiès")
    new = body(client.post(f"/v1/datasets/{old['id']}/reread", json=description), 201)
    assert (old["height_m"], new["height_m"], new["name"]) == (None, 61, "Thiès")

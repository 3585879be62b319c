from uuid import uuid4

import pytest

from tests.api.live import body, problem, upload, wind_csv
from tests.processes import HARMATTAN, Background, wait_for


def test_a_dataset_is_assessed_at_once_and_can_be_read_again(client):
    site = {"name": "Ridge", "height_m": 20, "latitude": 14.7, "longitude": -17.5}
    dataset = upload(client, wind_csv(hours=1000), elevation_m=1000, **site)
    request = {"dataset_id": dataset["id"], "turbines": [{"name": "vestas_v29"}]}
    response = client.post("/v1/assessments", json=request)
    analysis = body(response, 201)
    result = analysis["result"]
    assert analysis["kind"] == "assessment"
    assert result["site"] == site | {
        "elevation_m": 1000,
        "height_assumed": False,
        "wind_origin": "measured",
    }
    assert result["air_density"] == pytest.approx(1.1116, abs=1e-4)
    assert result["heights"][0]["scale"] == pytest.approx(7, rel=0.05)
    assert result["months"][11]["mean"] is None
    rose = result["rose"]
    shares = [rose["calm_fraction"], rose["unknown_direction_fraction"]]
    assert sum(shares + [sector["frequency"] for sector in rose["sectors"]]) == pytest.approx(1)
    assert body(client.get(response.headers["location"])) == analysis


def test_a_curve_out_of_order_is_refused_by_its_point(client):
    curve = {"speeds": [3, 5, 4, 6], "power_kw": [0, 1, 2, 3]}
    request = {
        "weibull": {"shape": 2, "scale": 7},
        "turbines": [{"power_curve": curve, "hub_height_m": 30}],
    }
    assert (
        "speeds[2] is 4 after 5" in problem(client.post("/v1/assessments", json=request))["detail"]
    )


def test_the_listed_turbines_are_credited_and_span_1_kw_to_several_mw(client):
    turbines = body(client.get("/v1/turbines"))
    ratings = [turbine["rated_power_kw"] for turbine in turbines]
    assert len(turbines) >= 12
    assert (ratings[0], ratings[-1], ratings) == (1, 5000, sorted(ratings))
    assert all("turbine-models" in t["source"] and "BSD" in t["licence"] for t in turbines)


def test_a_region_is_queued_and_outlives_its_missing_and_deleted_sites(start_service):
    service = start_service(max_sites=4)
    client = service.client
    mast, low, doomed = (upload(client, height_m=height_m)["id"] for height_m in (80, 10, 10))
    unknown = str(uuid4())

    def submit(*dataset_ids):
        return client.post("/v1/regional-assessments", json={"dataset_ids": dataset_ids})

    problem(submit(unknown), 404)
    assert "HARMATTAN_MAX_SITES" in submit(mast, *(str(uuid4()) for _ in range(4))).json()["detail"]
    accepted = submit(unknown, mast, doomed, low)
    assert body(accepted, 202)["result"] is None
    assert client.delete(f"/v1/datasets/{doomed}", params={"analyses": "keep"}).is_success
    with Background(*HARMATTAN, "worker", database_url=service.settings.database_url):
        wait_for(lambda: body(client.get(accepted.headers["location"]))["finished_at"])
    sites = body(client.get(accepted.headers["location"]))["result"]["sites"]
    assert [(s["dataset_id"], s["rank"], s["error"] and s["error"]["code"]) for s in sites] == [
        (low, 1, None),
        (mast, 2, None),
        (unknown, None, "not_found"),
        (doomed, None, "not_found"),
    ]
    report = client.get(f"{accepted.headers['location']}/report", params={"lang": "fr"}).text
    assert "La série est introuvable." in report

import pytest

from tests.api.live import body, problem, upload, wind_csv


def test_a_dataset_is_assessed_at_once_and_can_be_read_again(client):
    site = {"name": "Ridge", "height_m": 20, "latitude": 14.7, "longitude": -17.5}
    dataset = upload(client, wind_csv(hours=1000), elevation_m=1000, **site)
    request = {"dataset_id": dataset["id"], "turbines": [{"name": "vestas_v29"}]}
    response = client.post("/v1/assessments", json=request)
    analysis = body(response, 201)
    result = analysis["result"]
    assert analysis["kind"] == "assessment"
    assert result["site"] == site | {"elevation_m": 1000, "height_assumed": False}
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

"""The hourly files over HTTP, held against the stored result, a curve worked out here, and SAM."""

import io

import numpy as np
import pandas as pd
import pytest
from PySAM import Windpower

from harmattan.example import example_bytes
from tests.api.live import body, problem, upload, wind_csv
from tests.helpers import codes

SPEEDS, POWER_KW = [3, 6, 12, 25], [0, 150, 1000, 1000]
OWN = {"name": "mine", "power_curve": {"speeds": SPEEDS, "power_kw": POWER_KW}, "hub_height_m": 80}
COLUMNS = ["time", "speed", "direction", "air_density", "power_kw", "capacity_factor", "filled"]
JFK = {"latitude": 40.64, "elevation_m": 4}


def assessed(client, dataset=None, turbines=(OWN,), **request):
    request |= {"turbines": list(turbines)} | ({"dataset_id": dataset["id"]} if dataset else {})
    return body(client.post("/v1/assessments", json=request), 201)


def hourly(client, analysis, **options):
    return client.get(f"/v1/analyses/{analysis['id']}/hourly", params=options)


def table(response):
    assert response.status_code == 200, response.text
    return pd.read_csv(io.BytesIO(response.content))


def monthly_mwh(hours):
    return (hours.power_kw.groupby(hours.time.str[5:7]).sum() / 1000).tolist()


@pytest.fixture
def jfk(client):
    return upload(client, example_bytes(), name="=JFK, New\u2028York", **JFK)


def test_a_year_adds_up_to_the_stored_result_and_follows_the_curve(client, jfk):
    analysis = assessed(client, jfk, [{"name": "vestas_v29"}, OWN | {"losses_pct": 12}])
    made, reply = analysis["result"]["turbines"][1], hourly(client, analysis, turbine=1)
    year = table(reply)
    assert list(year) == COLUMNS
    assert not year.isna().any(axis=None)
    assert pd.to_datetime(year.time).tolist() == list(
        pd.date_range("2001-01-01T00:00-05:00", periods=8760, freq="h")
    )
    assert monthly_mwh(year) == pytest.approx([m["energy_mwh"] for m in made["months"]], rel=1e-4)
    in_standard_air = np.minimum(year.speed * np.cbrt(year.air_density / 1.225), 25)
    curve = np.interp(in_standard_air, SPEEDS, POWER_KW) * (year.speed <= 25)
    assert year.power_kw.to_numpy() == pytest.approx(0.88 * curve, abs=0.01)
    assert year.capacity_factor.mean() == pytest.approx(made["capacity_factor"], rel=1e-4)
    by_hour = year.power_kw.to_numpy().reshape(-1, 24).mean(axis=0)
    assert by_hour == pytest.approx([one["power_kw"] for one in made["hours"]], rel=0.03)
    assert 0 < year.filled.mean() < 0.02
    assert hourly(client, analysis, turbine=1).content == reply.content

    lines = hourly(client, analysis, turbine=1, format="homer").text.splitlines()
    assert [float(line) for line in lines] == year.speed.tolist()

    poor = table(hourly(client, analysis, turbine=1, exceedance=90))
    assert sum(monthly_mwh(poor)) == pytest.approx(made["exceedance"][0]["p90_mwh"], rel=1e-4)
    assert (poor.speed / year.speed)[year.speed > 3].std() < 0.002

    local = table(hourly(client, analysis, turbine=1, timezone="Europe/Paris"))
    assert local.time[4000] == "2001-06-16T16:00:00+01:00"
    assert monthly_mwh(local) == pytest.approx(monthly_mwh(year), rel=1e-4)
    assert np.corrcoef(local.speed[6:], year.speed[:-6])[0, 1] > 0.99


def sam_mwh(path, hub_m):
    model = Windpower.default("WindPowerNone")
    model.Resource.wind_resource_filename = str(path)
    model.Turbine.wind_turbine_hub_ht = hub_m
    model.Turbine.wind_turbine_powercurve_windspeeds = [0, *SPEEDS, 25.01, 60]
    model.Turbine.wind_turbine_powercurve_powerout = [0, *POWER_KW, 0, 0]
    model.Farm.wind_farm_xCoordinates = model.Farm.wind_farm_yCoordinates = [0]
    model.Farm.system_capacity = 1000
    model.Losses.assign({name: 0 for name in model.Losses.export() if name.endswith("_loss")})
    model.execute()
    return model.Outputs.annual_energy / 1000


@pytest.mark.parametrize("site", ["jfk", "unplaced", "high", "dense"])
def test_sam_makes_our_p50_of_the_srw(client, jfk, site, tmp_path):
    dataset = jfk if site == "jfk" else upload(client, wind_csv(8760), height_m=50)
    air = {"high": {"elevation_m": 2400}, "dense": {"air_density": 1.42}}.get(site, {})
    analysis = assessed(client, dataset, **air)
    (path := tmp_path / "site.srw").write_bytes(hourly(client, analysis, format="srw").content)
    p50 = analysis["result"]["turbines"][0]["annual_energy_mwh"]
    assert sam_mwh(path, 80) == pytest.approx(p50, rel=0.02)


@pytest.mark.parametrize("format", ["csv", "srw"])
@pytest.mark.parametrize("site", ["jfk", "high"])
def test_our_own_upload_reads_the_file_back_to_the_same_yield(client, jfk, site, format):
    dataset = jfk if site == "jfk" else upload(client, wind_csv(8760), elevation_m=1800)
    analysis = assessed(client, dataset)
    file = hourly(client, analysis, format=format).content
    again = upload(client, file, **({"height_m": 80} if format == "csv" else {}))
    readings = body(client.get(f"/v1/datasets/{again['id']}/readings"))
    assert readings["speeds"] == table(hourly(client, analysis)).speed.tolist()
    assert again["height_m"] == 80
    assert codes(again) == set()
    before = analysis["result"]["turbines"][0]
    air = {"air_density": before["air_density"]} if format == "csv" else {}
    after = assessed(client, again, **air)["result"]["turbines"][0]
    assert after["air_density"] == pytest.approx(before["air_density"], rel=2e-3)
    assert after["annual_energy_mwh"] == pytest.approx(before["annual_energy_mwh"], rel=1e-3)
    if (site, format) == ("jfk", "srw"):
        assert (again["name"], again["latitude"], again["elevation_m"]) == (
            "JFK New York",
            40.64,
            4,
        )


def test_the_record_has_every_hour_and_a_gap_is_empty(client):
    header, *lines = wind_csv(24 * 400).splitlines()
    kept = [*range(5), *range(6, 8700), *range(8800, len(lines))]
    dataset = upload(client, b"\n".join([header, *(lines[n] for n in kept)]), height_m=80)
    hours = table(hourly(client, assessed(client, dataset), period="record"))
    assert (len(hours), hours.time[0]) == (9600, "2021-01-01T00:00:00+00:00")
    assert np.flatnonzero(hours.power_kw.notna()).tolist() == kept
    assert hours.speed[kept].tolist() == [float(lines[n].split(b",")[1]) for n in kept]
    assert not hours.filled.any()


def test_a_whole_year_with_no_readings_is_a_gap_in_the_record(client):
    dataset = upload(client, wind_csv(24 * 365) + b"2023-01-01T00:00Z,5.5,90\n", height_m=80)
    hours = table(hourly(client, assessed(client, dataset), period="record"))
    assert (len(hours), hours.power_kw.count(), hours.speed.iloc[-1]) == (17_521, 8761, 5.5)


def test_an_edit_or_a_deletion_is_told_only_if_it_changes_the_hours(client, jfk):
    analysis, address = assessed(client, jfk), f"/v1/datasets/{jfk['id']}"
    before = hourly(client, analysis, format="srw").content
    body(client.patch(address, json={"name": "Another", "longitude": 100}))
    assert hourly(client, analysis, format="srw").content == before
    body(client.patch(address, json={"height_m": 7}))
    assert "height_m was 10 and is 7" in problem(hourly(client, analysis), 409)["detail"]
    body(client.patch(address, json={"height_m": 10, "elevation_m": 3000}))
    assert "elevation_m was 4" in problem(hourly(client, analysis, period="record"), 409)["detail"]
    assert client.delete(address, params={"analyses": "keep"}).status_code == 204
    assert "deleted" in problem(hourly(client, analysis), 409)["detail"]


def test_inline_readings_with_times_have_hours_and_a_stray_date_meets_the_limit(client):
    times = pd.date_range("2020-01-01", "2020-12-31T23:00", freq="3h", tz="Asia/Kolkata")
    speeds = (7 * np.random.default_rng(0).weibull(2, len(times))).tolist()
    stamps = ["1800-01-01T00:00+05:30", *(time.isoformat() for time in times[1:])]
    analysis = assessed(client, speeds=speeds, times=stamps)
    year = table(hourly(client, analysis))
    assert (len(year), year.time[0]) == (8760, "2001-01-01T00:00:00+05:30")
    assert year.filled.mean() == pytest.approx(2 / 3, abs=0.01)
    assert "1800-01-01 to 2020" in problem(hourly(client, analysis, period="record"))["detail"]


def test_what_cannot_give_hours_says_what_is_needed(client):
    short = assessed(client, dataset := upload(client, wind_csv(24 * 181)))
    for analysis, options, words in [
        (assessed(client, weibull={"shape": 2, "scale": 7}), {}, "at least every three hours"),
        (assessed(client, monthly_means=[5] * 11 + [6]), {"period": "record"}, "has no hours"),
        (assessed(client, speeds=[3, 5, 8, 4]), {}, "has no hours"),
        (assessed(client, dataset, []), {}, "has no turbine"),
        (assessed(client, dataset, months=[1, 2]), {}, "without months"),
        (body(client.post("/v1/fits", json={"speeds": [3, 5, 8]}), 201), {}, "Only an assessment"),
        (short, {}, "months 7, 8, 9, 10, 11, 12"),
        (short, {"turbine": -1}, "Choose from 0 (mine)"),
        (short, {"exceedance": 80}, "10, 50, 75, 90, 99"),
        (short, {"timezone": "Mars"}, "not a time zone"),
        (short, {"period": "record", "format": "srw"}, "one year"),
        (short, {"period": "record", "exceedance": 90}, "not the record"),
        (short, {"zone": "UTC"}, "timezone"),
    ]:
        assert words in problem(hourly(client, analysis, **options))["detail"]

"""Regions that are small enough to be read within the request."""

from dataclasses import replace
from uuid import uuid4

import numpy as np
import pytest

from tests.api.live import body, problem, upload
from tests.formats.grids.made import made_grid

GRID = made_grid(72, air=True)
TABLE = b"""station,time,speed
37,2021-03-01 00:00,4
38,2021-03-01 00:00,2
37,2021-03-01 01:00,6
38,2021-03-01 01:00,3
"""
LATER = (
    b"station,time,speed\n37,2022-03-01 00:00,8\n37,2022-03-01 01:00,10\n39,2022-03-01 01:00,1\n"
)


def create(client, data, **options):
    response = client.post("/v1/regions", content=data, params=options)
    assert response.headers.get("location") == f"/v1/regions/{body(response, 201)['id']}"
    return response.headers["location"]


def sites(client, path):
    return {site["id"]: site for site in body(client.get(f"{path}/sites"))["items"]}


def stored_bytes(service, path):
    query = "SELECT sum(length(data)) FROM region_chunks WHERE owner_id = %s"
    return service.sql(query, [path.rpartition("/")[2]])[0][0]


def test_a_grid_goes_in_by_parts_and_any_cell_comes_out(service, client):
    path = create(client, GRID.during(slice(24, 48)).netcdf(), name="Coast")
    form = [("file", (f"{name}.nc", GRID.only(name).netcdf())) for name in GRID.values]
    region = body(client.post(f"{path}/files", files=form), 201)
    assert region == body(client.get(path)) == body(client.get("/v1/regions"))["items"][0]
    assert region | {"status": "successful", "kind": "grid", "site_count": 12} == region
    assert (region["bbox"], region["heights_m"]) == ([-0.5, 14.5, 0.25, 15], [10, 100])
    assert (region["start"], region["end"]) == ("2021-01-01T00:00:00Z", "2021-01-03T23:00:00Z")
    means = [site["mean"] for site in sites(client, path).values()]
    assert means == pytest.approx(GRID.speeds().mean(axis=0).ravel(), abs=1e-3)

    size = stored_bytes(service, path)
    assert body(client.post(f"{path}/files", content=GRID.netcdf()), 201) == region
    assert stored_bytes(service, path) == size

    at = {"latitude": 14.75, "longitude": -0.25}
    cell = body(client.post(f"{path}/datasets", json={"latitude": 14.7, "longitude": -0.3}), 201)
    alone = upload(client, GRID.netcdf(), **at)
    for field in ("latitude", "longitude", "height_m", "wind_origin", "format", "quality"):
        assert cell[field] == alone[field]
    assert cell["summary"]["mean"] == pytest.approx(alone["summary"]["mean"], abs=1e-3)
    again = body(client.post(f"/v1/datasets/{cell['id']}/reread?height_m=10"), 201)
    assert again["summary"]["mean"] == pytest.approx(GRID.speeds(10)[:, 1, 1].mean(), abs=1e-3)


def test_sites_come_in_pages(client):
    path = create(client, GRID.netcdf())
    first = body(client.get(f"{path}/sites?limit=7"))
    second = body(client.get(first["next"]))
    assert [site["id"] for site in first["items"] + second["items"]] == list(sites(client, path))
    assert (len(second["items"]), second["next"]) == (5, None)


def test_stations_gain_years_and_positions(client):
    path = create(client, TABLE, unit="kt", height_m=10)
    region = body(client.get(path))
    assert (region["kind"], region["bbox"]) == ("stations", None)
    assert "stations_unplaced" in [warning["code"] for warning in region["warnings"]]
    accra = {"id": "37", "name": "Accra", "latitude": 5.6, "longitude": -0.17, "height_m": 12}
    region = body(client.patch(path, json={"name": "Ghana", "sites": [accra]}))
    assert (region["name"], region["bbox"]) == ("Ghana", [-0.17, 5.6, -0.17, 5.6])

    region = body(client.post(f"{path}/files", content=LATER), 201)
    found = sites(client, path)
    assert (list(found), found["37"] | accra, found["37"]["count"]) == (
        ["37", "38", "39"],
        found["37"],
        4,
    )
    assert found["37"]["mean"] == pytest.approx(7 * 1852 / 3600)
    for data in (TABLE, LATER):
        assert body(client.post(f"{path}/files", content=data), 201) == region
    assert sites(client, path) == found

    for choice in ({"station": "accra"}, {"latitude": 5.5, "longitude": 0}):
        dataset = body(client.post(f"{path}/datasets", json=choice), 201)
        assert (dataset["name"], dataset["height_m"], dataset["summary"]["count"]) == (
            "Accra",
            12,
            4,
        )
        assert dataset["source"]["unit"] == "kt"


@pytest.mark.parametrize(
    ("first", "bad", "cause"),
    [
        (GRID, lambda: GRID.netcdf()[:-200], "cut short"),
        (GRID, lambda: replace(GRID, latitudes=GRID.latitudes - 5).netcdf(), "another grid"),
        (GRID, lambda: GRID.only("u10", "v10").netcdf(), "lack eastward_wind at 100 m"),
        (GRID, lambda: TABLE, "holds a grid"),
        (TABLE, GRID.netcdf, "holds stations"),
        (TABLE, lambda: TABLE.replace(b",4", b",14").replace(b",6", b",16"), "other speeds"),
    ],
)
def test_a_bad_file_leaves_the_region_as_it_was(service, client, first, bad, cause):
    path = create(client, first if first is TABLE else first.netcdf())
    before = body(client.get(path)), sites(client, path), stored_bytes(service, path)
    assert cause in problem(client.post(f"{path}/files", content=bad()))["detail"]
    assert (body(client.get(path)), sites(client, path), stored_bytes(service, path)) == before


def test_a_question_is_asked_at_once_and_nothing_is_stored(service, client):
    count = service.sql("SELECT count(*) FROM regions")
    two = b"station,time,speed a,speed b\n1,2021-03-01 00:00,4,5\n1,2021-03-01 01:00,6,5\n"
    assert problem(client.post("/v1/regions", content=two))["option"] == "speed_column"
    empty = replace(GRID, values={name: cube * np.nan for name, cube in GRID.values.items()})
    assert "No cell" in problem(client.post("/v1/regions", content=empty.netcdf()))["detail"]
    assert problem(client.post("/v1/regions?format=none", content=TABLE))["option"] == "format"
    assert "bbox" in problem(client.post("/v1/regions?bbox=1,2,3", content=TABLE))["detail"]
    assert service.sql("SELECT count(*) FROM regions") == count


@pytest.mark.parametrize(
    ("data", "route", "request_body", "cause"),
    [
        (TABLE, "datasets", {"station": "40"}, 'no station "40"'),
        (TABLE, "datasets", {"latitude": 5}, "either station"),
        (TABLE, "", {"sites": [{"id": "40", "latitude": 1}]}, 'no station "40"'),
        (None, "datasets", {"latitude": 14.7, "longitude": 17.4}, "longitude -0.5 to 0.25"),
        (None, "", {"sites": [{"id": "15,0", "name": "A"}]}, "cannot be changed"),
    ],
)
def test_a_site_that_is_not_there_is_refused(client, data, route, request_body, cause):
    path = create(client, data or GRID.netcdf())
    method, address = ("POST", f"{path}/{route}") if route else ("PATCH", path)
    assert cause in problem(client.request(method, address, json=request_body))["detail"]


def test_a_retry_makes_one_region(client):
    key = {"Idempotency-Key": str(uuid4())}
    first, second = (client.post("/v1/regions", content=TABLE, headers=key) for _ in range(2))
    assert body(first, 201) == body(second, 201)
    problem(client.post("/v1/regions", content=LATER, headers=key))


def test_deleting_asks_what_becomes_of_its_analyses(service, client):
    path = create(client, TABLE)
    dataset = body(client.post(f"{path}/datasets", json={"station": "37"}), 201)
    analysis = body(client.post("/v1/fits", json={"speeds": [1, 2, 3, 5]}), 201)["id"]
    owned = "UPDATE analyses SET region_ids = ARRAY[%s::uuid] WHERE id = %s"
    service.sql(owned, [path.rpartition("/")[2], analysis])
    assert "1 analysis" in problem(client.delete(path), 409)["detail"]
    assert client.delete(f"{path}?analyses=delete").status_code == 204
    assert [client.get(at).status_code for at in (path, f"/v1/analyses/{analysis}")] == [404, 404]
    assert stored_bytes(service, path) is None
    assert body(client.get(f"/v1/datasets/{dataset['id']}")) == dataset


def test_limits_quotas_and_workspaces_cover_regions(start_service):
    service = start_service(max_cell_hours=12 * 72, workspace_quotas={"small": 5000})
    client, own, other = service.client, service.new_key("own"), service.new_key("small")
    client.headers.update(own)
    path = create(client, GRID.netcdf())
    later = made_grid(1, start="2022-01-01").netcdf()
    assert "876 cell-hours" in problem(client.post(f"{path}/files", content=later))["detail"]

    client.headers.update(other)
    assert body(client.get("/v1/regions"))["items"] == []
    for method, route in (("GET", ""), ("GET", "/sites"), ("DELETE", ""), ("POST", "/files")):
        problem(client.request(method, path + route, content=TABLE), 404)
    problem(client.patch(path, json={"name": "Mine"}), 404)
    problem(client.post(f"{path}/datasets", json={"station": "15,0"}), 404)
    assert (
        problem(client.post("/v1/regions", content=GRID.netcdf()), 507)["code"] == "quota_exceeded"
    )
    create(client, TABLE)
    problem(client.post("/v1/regions", content=TABLE), 507)

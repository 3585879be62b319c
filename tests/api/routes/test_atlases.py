"""An atlas and a ranking of a region, and the forms in which a GIS gets them."""

import io
import re

import numpy as np
import pytest
import tifffile

from tests.api.live import body, problem, upload
from tests.formats.grids.made import made_grid
from tests.processes import Service, wait_for

GRID = made_grid(24 * 59, longitudes=(359.5, 359.75, 0.0, 0.25), latitudes=(5.0, 5.25, 5.5))
for values in GRID.values.values():
    values[:, 0, 3] = np.nan
MEANS = GRID.speeds().mean(axis=0)[::-1]
COSTS = {"capital": 1e6, "yearly": 2e4, "lifetime_years": 20, "discount_rate_pct": 8}
TURBINE = {"name": "vestas_v47", "hub_height_m": 55, "costs": COSTS}


def stations_csv():
    """Two that follow cells of the grid for 40 days, and one without a position."""
    places = {"<b>Tema</b>": ("5.5,0", 2, 2), "Winneba": ("5.25,-0.5", 1, 0), "Lost": (",", 0, 0)}
    rows = (
        f"{name},{place},{time},{0.9 * speed:.2f}"
        for name, (place, row, column) in places.items()
        for time, speed in zip(GRID.times[:960], GRID.speeds(10)[:, row, column], strict=False)
    )
    return "\n".join(["station,latitude,longitude,time,speed", *rows]).encode()


def region(client, data, **options):
    return body(client.post("/v1/regions", content=data, params=options), 201)["id"]


def atlas(client, region_id, **options):
    request = {"region_id": region_id, "height_m": 100, "turbine": TURBINE} | options
    return body(client.post("/v1/atlases", json=request), 201)


@pytest.fixture
def made(client):
    return atlas(client, region(client, GRID.netcdf(), name="Coast"))


@pytest.fixture
def with_worker(database_url):
    with Service(database_url=database_url) as served:
        yield served


def test_a_raster_is_north_up_with_its_edges_half_a_cell_out(client, made):
    response = client.get(f"/v1/analyses/{made['id']}/rasters/mean.tif")
    assert response.headers["content-type"] == "image/tiff"
    with tifffile.TiffFile(io.BytesIO(response.content)) as file:
        values, tags, no_data = file.asarray(), file.geotiff_metadata, file.pages[0].tags[42113]
    np.testing.assert_allclose(values, MEANS, rtol=1e-3)
    assert (values.dtype, no_data.value, tags["GeographicTypeGeoKey"]) == ("float32", "nan", 4326)
    assert tags["ModelTiepoint"] == [0, 0, 0, -0.625, 5.625, 0]
    assert tags["ModelPixelScale"] == [0.25, 0.25, 0]
    assert (
        "p90_mwh" in problem(client.get(f"/v1/analyses/{made['id']}/rasters/x.tif"), 404)["detail"]
    )


def test_the_collection_pages_through_the_features(client, made):
    features = body(client.get(f"/v1/analyses/{made['id']}/features"))["features"]
    assert [one["properties"]["rank"] for one in features] == list(range(1, 12))
    assert [one["properties"] for one in features[:10]] == made["result"]["best"]
    for one in features:
        east, north = one["geometry"]["coordinates"]
        expected = MEANS[round(4 * (5.5 - north)), round(4 * (east + 0.5))]
        assert one["properties"]["mean"] == pytest.approx(expected, rel=1e-3)

    path = f"/ogc/collections/{made['id']}"
    _, listed, *_ = body(client.get("/ogc/collections"))["collections"]
    assert listed == body(client.get(path))
    assert listed["title"] == "Coast at 100 m, vestas_v47"
    paged, address = [], f"{path}/items?limit=4"
    while address:
        page = body(client.get(address))
        paged += page["features"]
        address = next((one["href"] for one in page["links"] if one["rel"] == "next"), None)
    assert paged == features
    assert body(client.get(f"{path}/items/{features[3]['id']}")).items() >= features[3].items()

    def ids(**query):
        return {one["id"] for one in body(client.get(f"{path}/items", params=query))["features"]}

    assert ids(bbox="-0.3,5.4,0.1,6") == {"5.5,-0.25", "5.5,0"}
    assert len(ids(datetime="0000-01-01T00:00:00Z/2021-01-02T00:00:00Z")) == 11
    assert ids(datetime="2022-01-01T00:00:00Z/..") == set()


def test_qgis_finds_the_column_types_and_the_size_of_a_page(client, made):
    classes = body(client.get("/ogc/conformance"))["conformsTo"]
    assert "http://www.opengis.net/spec/ogcapi-features-5/1.0/conf/schemas" in classes
    for name, whole in (("sites", "wind_class"), (made["id"], "rank")):
        links = body(client.get(f"/ogc/collections/{name}"))["links"]
        [schema] = (one["href"] for one in links if one["rel"].endswith("/ogc/1.0/schema"))
        columns = body(client.get(schema))["properties"]
        assert (columns[whole]["type"], columns["mean"]["type"]) == ("integer", "number")
    limit = body(client.get("/ogc/api"))["components"]["parameters"]["limit"]["schema"]
    assert (limit["default"], limit["maximum"]) == (100, 1000)


def test_the_report_has_the_map_and_says_what_a_reanalysis_is_for(client):
    station = upload(client, stations_csv(), station="<b>Tema</b>", height_m=10)["id"]
    made = atlas(client, region(client, GRID.netcdf()), check_dataset_ids=[station])
    [check] = made["result"]["checks"]
    assert check["measured"] / check["modelled"] == pytest.approx(0.9, abs=0.002)
    path = f"/v1/analyses/{made['id']}"
    english, french = (client.get(f"{path}/report?lang={lang}").text for lang in ("en", "fr"))
    assert "misses ridges and coasts" in english
    assert "les crêtes et les côtes" in french
    assert "&lt;b&gt;Tema" in english
    assert len(client.get(f"{path}/tables/sites.csv").text.splitlines()) == 12

    # The page turns a click into a position by the box of this element.
    corners = re.search(
        r'id="map-area">\s*<path d="([^"]*)', client.get(f"{path}/plots/map.svg").text
    )
    wide, high = np.ptp(np.array(re.findall(r"[\d.]+", corners[1]), float).reshape(4, 2), axis=0)
    assert made["result"]["map_bbox"] == [-0.625, 4.875, 0.375, 5.625]
    assert high / wide == pytest.approx(0.75 / np.cos(np.radians(5.25)), rel=1e-3)


def test_means_of_u_and_v_get_no_verdict(client):
    made = atlas(client, region(client, made_grid(24, step="M").netcdf()))
    report = client.get(f"/v1/analyses/{made['id']}/report").text
    assert "too low to judge" in report
    assert "ranks first" not in report


def test_an_atlas_of_stations_has_features_and_no_raster(client):
    stations = region(client, stations_csv(), height_m=10)
    path = f"/v1/analyses/{atlas(client, stations)['id']}"
    features = {one["id"]: one for one in body(client.get(f"{path}/features"))["features"]}
    assert features["Lost"]["geometry"] is None
    assert features["Winneba"]["geometry"]["coordinates"] == [-0.5, 5.25]
    assert client.get(f"{path}/plots/map.svg").status_code == 200
    problem(client.get(f"{path}/rasters/mean.tif"), 409)
    request = {"region_id": stations, "check_dataset_ids": [upload(client)["id"]]}
    assert "cells of a grid" in problem(client.post("/v1/atlases", json=request), 422)["detail"]
    request = {"region_id": stations, "reference_region_id": stations}
    assert (
        "Give a grid"
        in problem(client.post("/v1/regional-assessments", json=request), 422)["detail"]
    )


def test_a_region_is_ranked_beside_datasets_with_a_grid_for_its_reference(with_worker):
    client = with_worker.client
    dataset_id = upload(client, stations_csv(), station="Winneba", height_m=10)["id"]
    request = {
        "dataset_ids": [dataset_id],
        "region_id": region(client, stations_csv(), height_m=10),
        "reference_region_id": region(client, GRID.netcdf()),
        "turbines": [TURBINE],
        "method": "wasp",
    }
    path = client.post("/v1/regional-assessments", json=request).headers["location"]
    wait_for(lambda: body(client.get(path))["finished_at"])
    done = body(client.get(path))
    rows = {row["site_id"]: row for row in done["result"]["sites"]}
    assert {id: row["reference_site_id"] for id, row in rows.items()} == {
        None: "5.25,-0.5",
        "Winneba": "5.25,-0.5",
        "<b>Tema</b>": "5.5,0",
        "Lost": None,
    }
    assert "no_reference_cell" in [warning["code"] for warning in rows["Lost"]["warnings"]]

    cell = client.post(
        f"/v1/regions/{request['reference_region_id']}/datasets", json={"station": "5.25,-0.5"}
    )
    alone = {"dataset_id": dataset_id, "long_term": {"reference_id": body(cell, 201)["id"]}}
    alone = client.post("/v1/assessments", json=alone | {"turbines": [TURBINE], "method": "wasp"})
    [made] = body(alone, 201)["result"]["turbines"]
    features = body(client.get(f"/v1/analyses/{done['id']}/features"))["features"]
    by_id = {one["id"]: one["properties"] for one in features}
    for site in (by_id["Winneba"], by_id[dataset_id]):
        assert site["p90_mwh"] == pytest.approx(made["exceedance"][-1]["p90_mwh"])
        assert site["cost_per_kwh"] == pytest.approx(made["cost_per_kwh"])
    assert [site["rank"] for site in by_id.values()] == [1, 2, 3, 4]
    assert client.get(f"/v1/analyses/{done['id']}/plots/map.svg").status_code == 200

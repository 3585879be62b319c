"""Names such as /req/core/fc-links are those of the requirements in OGC API Features, Part 1."""

import csv
import io

import numpy as np
import pytest
from scipy.stats import weibull_min

from tests.api.live import body, problem, running_service, upload, wind_csv
from tests.shared_data import data_file

ITEMS = "/ogc/collections/sites/items"
PLACES = {
    "Dakar": (-17.49, 14.74, 2019),
    "Lomé": (1.25, 6.17, 2020),
    "Suva": (178.56, -18.04, 2021),
    "Apia": (-171.78, -13.83, None),
}
UNTIMED = b"speed (m/s),direction\n0,0\n4,90\n6,95\n6,100\n9,270\n"
COPIES = """
CREATE TEMPORARY TABLE copies AS SELECT datasets.* FROM datasets, generate_series(1, 1200);
UPDATE copies SET id = gen_random_uuid();
INSERT INTO datasets SELECT * FROM copies
"""


def links(document):
    return {link["rel"]: link for link in document["links"]}


def names(response):
    return {feature["properties"]["name"] for feature in body(response)["features"]}


def properties(client, dataset):
    return body(client.get(f"{ITEMS}/{dataset['id']}"))["properties"]


@pytest.fixture(scope="module")
def atlas(new_database):
    with running_service(new_database()) as service:
        upload(service.client, name="nowhere")
        for name, (longitude, latitude, year) in PLACES.items():
            data = wind_csv().replace(b"2021-", b"%d-" % year) if year else UNTIMED
            upload(service.client, data, name=name, longitude=longitude, latitude=latitude)
        yield service.client


def test_every_link_from_the_landing_page_on_gives_the_type_it_names(atlas):
    """/req/core/root-success, api-definition-success, fc-md-links, fc-links and f-links."""
    landing = body(atlas.get("/ogc"))
    assert body(atlas.get("/ogc/?f=json")) == landing
    assert {"service-desc", "conformance", "data"} <= set(links(landing))
    collections = body(atlas.get(links(landing)["data"]["href"]))
    [collection] = collections["collections"]
    page = body(atlas.get(links(collection)["items"]["href"]))
    feature = body(atlas.get(f"{ITEMS}/{page['features'][0]['id']}"))
    assert links(feature)["collection"]["href"] == links(collection)["self"]["href"]
    for document in (landing, collections, collection, page, feature):
        assert body(atlas.get(links(document)["self"]["href"])) == document
        for link in document["links"]:
            assert link["href"].startswith("http://127.0.0.1:")
            response = atlas.get(link["href"], headers={"Accept": link["type"]})
            assert response.status_code == 200
            assert response.headers["content-type"].startswith(link["type"])


def test_only_core_geojson_and_schemas_are_claimed(atlas):
    claimed = body(atlas.get("/ogc/conformance"))["conformsTo"]
    standard = "http://www.opengis.net/spec/ogcapi-features-1/1.0/conf/"
    schemas = "http://www.opengis.net/spec/ogcapi-features-5/1.0/conf/schemas"
    assert claimed == [standard + "core", standard + "geojson", schemas]


def test_the_extent_holds_all_sites(atlas):
    extent = body(atlas.get("/ogc/collections/sites"))["extent"]
    assert extent["spatial"]["bbox"] == [[-171.78, -18.04, 178.56, 14.74]]
    assert extent["temporal"]["interval"] == [["2019-01-01T00:00:00Z", "2021-01-09T07:00:00Z"]]


def test_pages_give_each_located_dataset_once_with_longitude_first(atlas):
    found, link = [], {"href": f"{ITEMS}?limit=3"}
    while link:
        page = body(atlas.get(link["href"]))
        assert page["numberReturned"] == len(page["features"]) <= 3
        found += [(f["properties"]["name"], f["geometry"]["coordinates"]) for f in page["features"]]
        link = links(page).get("next")
    assert found == [(name, list(place[:2])) for name, place in reversed(PLACES.items())]


def test_the_next_page_keeps_the_filters(atlas):
    first = body(atlas.get(ITEMS, params={"limit": 1, "bbox": [0, -90, 180, 90]}))
    second = atlas.get(links(first)["next"]["href"])
    assert names(second) == {"Lomé"}
    assert "next" not in links(body(second))


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("limit=99999999999999999999", "Dakar Lomé Suva Apia"),
        ("bbox=-20,0,10,20", "Dakar Lomé"),
        ("bbox=1.25,6.17,1.25,6.17", "Lomé"),
        ("bbox=-20,10,-100,10,20,5000", "Dakar"),
        ("bbox=170,-30,-170,0", "Suva Apia"),
        ("bbox=50,50,60,60", ""),
        # /req/core/fc-time-response: Apia has no times, so it always matches.
        ("datetime=2020-01-05T12:00:00Z", "Lomé Apia"),
        ("datetime=2020-01-09t08:00:00%2B01:00", "Lomé Apia"),
        ("datetime=2020-01-09T08:00:00+01:00", "Lomé Apia"),
        ("datetime=2020-01-09T07:00:00.5Z", "Apia"),
        ("datetime=2016-12-31T23:59:60Z", "Apia"),
        ("datetime=../2020-01-01T00:00:00Z", "Dakar Lomé Apia"),
        ("datetime=2019-06-01T00:00:00Z/", "Lomé Suva Apia"),
        ("datetime=2019-01-09/2020-01-01", "Dakar Lomé Apia"),
        ("datetime=2019-06-01T00:00:00Z/..&bbox=-20,0,10,20", "Lomé"),
    ],
)
def test_filters(atlas, query, expected):
    assert names(atlas.get(f"{ITEMS}?{query}")) == set(expected.split())


@pytest.mark.parametrize(
    "query",
    [
        "colour=red",
        "f=xml",
        "limit=0",
        "limit=ten",
        "cursor=x",
        "bbox=1,2,3",
        "bbox=1,2,3,4,5",
        "bbox=nan,0,1,1",
        "bbox=0,10,1,5",
        "bbox=0,0,1,91",
        "datetime=2020-01-01T00:00:00",
        "datetime=2020-13-01T00:00:00Z",
        "datetime=0001-01-01T00:00:00%2B05:00",
        "datetime=../..",
        "datetime=2021-01-01T00:00:00Z/2020-01-01T00:00:00Z",
    ],
)
def test_an_unknown_or_invalid_parameter_is_a_400_that_names_it(atlas, query):
    """/req/core/query-param-unknown and query-param-invalid."""
    assert query.partition("=")[0] in problem(atlas.get(f"{ITEMS}?{query}"), 400)["detail"]


def test_another_collection_is_not_found(atlas):
    problem(atlas.get("/ogc/collections/masts/items"), 404)


def test_with_no_sites_the_layer_is_empty(empty_client):
    assert body(empty_client.get("/ogc/collections/sites"))["id"] == "sites"
    assert body(empty_client.get(ITEMS))["features"] == []
    assert body(empty_client.get("/v1/sites")) == {"type": "FeatureCollection", "features": []}


def test_the_properties_are_there_after_an_upload(client):
    found = properties(client, upload(client, UNTIMED, latitude=1, longitude=2, height_m=10))
    mean_cube = (4**3 + 2 * 6**3 + 9**3) / 5
    law = weibull_min(found["shape"], scale=found["scale"])
    assert [found["mean"], law.mean()] == pytest.approx([5, 5])
    assert [found["power_density"] / 0.6125, law.moment(3)] == pytest.approx([mean_cube] * 2)
    assert (found["calm_fraction"], found["prevailing_direction_deg"]) == (0.2, 90)
    # Justus and Mikhail's profile from 10 to 50 m.
    aloft = 5**0.37 * np.array([0, 4, 6, 6, 9]) ** (1 - 0.0881 * np.log(5))
    assert found["wind_class_power_density"] == pytest.approx(0.6125 * np.mean(aloft**3), rel=0.05)
    assert (found["wind_class"], found["wind_class_height_m"]) == (3, 50)


def test_a_sites_class_is_that_of_its_report(client):
    dataset = upload(client, data_file("epw_senegal_dakar.epw").read_bytes())
    found = properties(client, dataset)
    assert found["wind_class"] == 2
    assert "class\u00a02 of 7" in client.get(found["report"]).text


def test_the_report_opens_straight_after_an_upload_and_stores_nothing(empty_client):
    dataset = upload(empty_client, name="<Lomé>", latitude=6.17, longitude=1.25)
    report = empty_client.get(properties(empty_client, dataset)["report"])
    assert (report.status_code, report.headers["content-type"]) == (200, "text/html; charset=utf-8")
    assert "&lt;Lomé&gt;" in report.text
    assert body(empty_client.get("/v1/analyses"))["items"] == []


def test_a_site_follows_its_dataset(client):
    dataset = upload(client, UNTIMED)
    site, path = f"{ITEMS}/{dataset['id']}", f"/v1/datasets/{dataset['id']}"
    assert "latitude" in problem(client.get(site), 404)["detail"]

    client.patch(path, json={"name": "Mast", "latitude": 0, "longitude": 3, "height_m": 30})
    assert body(client.get(site))["geometry"] == {"type": "Point", "coordinates": [3, 0]}
    # The one-seventh law takes these 150 W/m² to 187 at 50 m, and the default profile past 200.
    assert [properties(client, dataset)[name] for name in ("name", "wind_class")] == ["Mast", 2]

    # From 5 m to 50 m the one-seventh law gives 403 W/m², and rougher ground more.
    client.patch(path, json={"height_m": 5})
    found = properties(client, dataset)
    assert (found["wind_class"], found["wind_class_height_m"]) == (5, 50)

    client.patch(path, json={"height_m": None})
    found = properties(client, dataset)
    assert (found["height_m"], found["height_assumed"], found["wind_class"]) == (None, True, 3)

    client.patch(path, json={"height_m": 5e-324})
    assert properties(client, dataset)["wind_class"] is None

    client.patch(path, json={"longitude": None})
    problem(client.get(site), 404)
    client.patch(path, json={"longitude": 3})
    assert client.delete(path).status_code == 204
    problem(client.get(site), 404)


@pytest.mark.parametrize("speeds", ["0\n0\n", "0.7\n0.7\n0.7\n", "7\n"])
def test_a_dataset_that_cannot_be_fitted_still_has_its_point(client, speeds):
    data = f"speed (m/s)\n{speeds}".encode()
    found = properties(client, upload(client, data, latitude=1, longitude=2, height_m=80))
    assert found["mean"] == pytest.approx(float(speeds.split()[0]))
    assert [found[name] for name in ("shape", "scale", "prevailing_direction_deg")] == [None] * 3
    report = client.get(found["report"])
    if found["mean"]:
        assert "no distribution to fit" in problem(report, 409)["detail"]
    else:
        assert (report.status_code, "calm" in report.text) == (200, True)


def test_the_map_reads_no_readings(start_service):
    """The columns that hold them are dropped, so that any query for them would fail."""
    service = start_service()
    dataset = upload(service.client, latitude=1, longitude=2)
    expected = properties(service.client, dataset)["shape"]
    service.sql("DELETE FROM dataset_chunks")
    for path in (ITEMS, f"{ITEMS}?bbox=0,0,5,5&datetime=2021-01-02", "/v1/sites"):
        [feature] = body(service.client.get(path))["features"]
        assert feature["properties"]["shape"] == expected
    assert body(service.client.get("/ogc/collections"))["collections"]


def test_datasets_older_than_the_map_are_on_it(start_service):
    service = start_service()
    for year in (b"2019-", b"2020-", b"2021-"):
        upload(service.client, wind_csv().replace(b"2021-", year), latitude=1, longitude=2)
    expected = body(service.client.get(ITEMS))["features"]
    # As the migration leaves them.
    service.sql("UPDATE datasets SET site_facts = NULL, period_start = NULL, period_end = NULL")
    oldest = service.client.get(ITEMS, params={"limit": 1, "datetime": "2019-01-02"})
    assert body(oldest)["features"] == expected[2:]
    assert body(service.client.get(ITEMS))["features"] == expected


def test_one_call_gives_all_sites_and_no_live_formula(start_service):
    service = start_service()
    upload(service.client, name="=1+1", latitude=-18.04, longitude=-171.78, height_m=10)
    service.sql(COPIES)

    response = service.client.get("/v1/sites")
    assert response.headers["content-type"] == "application/geo+json"
    features = body(response)["features"]
    assert len({feature["id"] for feature in features}) == 1201
    assert features[:1000] == body(service.client.get(ITEMS, params={"limit": 5000}))["features"]

    table = service.client.get("/v1/sites", headers={"Accept": "text/csv"})
    rows = list(csv.DictReader(io.StringIO(table.text)))
    assert [row["id"] for row in rows] == [feature["id"] for feature in features]
    assert [rows[0][name] for name in ("name", "longitude")] == ["'=1+1", "-171.78"]
    assert float(rows[0]["scale"]) == features[0]["properties"]["scale"]
    assert rows[0]["elevation_m"] == ""


def test_links_hold_behind_a_proxy(start_service):
    public = "https://wind.example.org/harmattan"
    client = start_service(public_url=public).client
    for _ in range(2):
        upload(client, latitude=1, longitude=2)
    page = body(client.get(f"/harmattan{ITEMS}?limit=1"))
    assert links(page)["next"]["href"].startswith(f"{public}{ITEMS}?limit=1&cursor=")
    assert page["features"][0]["properties"]["report"].startswith(f"{public}/v1/datasets/")
    assert links(body(client.get("/ogc")))["data"]["href"] == f"{public}/ogc/collections"

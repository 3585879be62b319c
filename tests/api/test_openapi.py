import re
from pathlib import Path

import pytest
import yaml
from jsonschema_rs import Draft202012Validator

from harmattan.analyses.registry import KINDS
from tests.api.live import body, upload
from tests.formats.grids.made import made_grid
from tests.processes import harmattan

COMMITTED = Path(__file__).parents[2] / "openapi.yaml"


@pytest.fixture(scope="module")
def description(client):
    return body(client.get("/openapi.json"))


def check(description, path, method, response):
    """The reply has a documented status, and fits the schema of that status."""
    documented = description["paths"][path][method]["responses"][str(response.status_code)]
    if "$ref" in documented:
        documented = description["components"]["responses"][documented["$ref"].split("/")[-1]]
    schema = documented["content"][response.headers["content-type"]]["schema"]
    root = schema | {"components": description["components"]}
    Draft202012Validator(root, validate_formats=True).validate(response.json())


def test_the_committed_description_is_not_stale(description):
    fresh = harmattan("openapi").stdout
    is_fresh = COMMITTED.read_text(encoding="utf-8") == fresh
    assert is_fresh, "Run: ./run openapi > openapi.yaml"
    assert yaml.load(fresh, yaml.CSafeLoader) == description


def test_names_are_readable_and_unique(description):
    operations = [op for path in description["paths"].values() for op in path.values()]
    ids = [operation["operationId"] for operation in operations]
    assert len(set(ids)) == len(ids)
    assert [name for name in ids if not re.fullmatch(r"[a-z]+(_[a-z]+){1,3}", name)] == []
    schemas = description["components"]["schemas"]
    assert [name for name in schemas if not re.fullmatch(r"[A-Z][A-Za-z0-9]+", name)] == []


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_every_example_request_works_and_its_reply_fits_the_schema(client, description, kind):
    path = f"/v1/{kind.path}"
    media = description["paths"][path]["post"]["requestBody"]["content"]["application/json"]
    dataset_id = body(client.post("/v1/datasets/example"), 201)["id"]
    for example in media["examples"].values():
        request = dict(example["value"])
        if "dataset_id" in request:
            request["dataset_id"] = dataset_id
        if "dataset_ids" in request:
            request["dataset_ids"] = [dataset_id]
        if "region_id" in request:
            region = client.post("/v1/regions", content=made_grid().netcdf())
            request["region_id"] = body(region, 201)["id"]
        response = client.post(path, json=request)
        assert response.is_success, response.text
        check(description, path, "post", response)
        check(
            description,
            "/v1/analyses/{analysis_id}",
            "get",
            client.get(response.headers["location"]),
        )


def test_other_replies_fit_the_schema(client, description):
    dataset_id = upload(client)["id"]
    for path in (
        "/health",
        "/v1/formats",
        "/v1/methods",
        "/v1/analyses",
        "/v1/datasets",
        "/v1/datasets/{dataset_id}/readings",
    ):
        response = client.get(path.format(dataset_id=dataset_id))
        assert response.status_code == 200
        check(description, path, "get", response)
    check(description, "/v1/fits", "post", client.post("/v1/fits", json={"colour": 1}))


def test_the_docs_page_needs_nothing_from_outside(client):
    assets = re.findall(r'(?:src|href)="([^"]+)"', client.get("/docs").text)
    assert len(assets) >= 2
    assert all(asset.startswith("/") and client.get(asset).is_success for asset in assets)

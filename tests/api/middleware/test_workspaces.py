"""Access to every operation in the OpenAPI description, so a new route is covered as it is added.

A path parameter that is not an id needs an `enum` or `examples` in its schema.
"""

import itertools
import json
import re
from pathlib import Path

import pytest
import yaml

from harmattan.analyses.registry import KINDS
from harmattan.store import keys
from tests.api.live import body, problem, running_service, upload, wind_csv

DESCRIPTION = yaml.load((Path(__file__).parents[3] / "openapi.yaml").read_bytes(), yaml.CSafeLoader)
OPERATIONS = sorted(
    (
        (method.upper(), path, operation)
        for path, operations in DESCRIPTION["paths"].items()
        for method, operation in operations.items()
    ),
    # The owner's own deletions come last, analyses after datasets, so the rest still find theirs.
    key=lambda entry: (entry[0] == "DELETE", "analyses" in entry[1] and entry[0] == "DELETE"),
)
OPEN = [entry for entry in OPERATIONS if entry[2].get("security") == []]
GUARDED = [entry for entry in OPERATIONS if entry not in OPEN]
SECRET_NAME = "Tenere-mast-7"
STATIONS = "station,latitude,longitude,time,speed\n" + "".join(
    f"{id},14.75,-17.25,2021-03-01 {hour:02}:00,{3 + hour % 7}\n"
    for id in (37, 38)
    for hour in range(24)
)


def each(operations):
    ids = [f"{method} {path}" for method, path, _ in operations]
    return pytest.mark.parametrize(("method", "path", "operation"), operations, ids=ids)


class Office:
    """A service on which the workspace `owner` has a dataset, a region and an analysis of every
    kind."""

    def __init__(self, service):
        self.service = service
        self.owner = service.new_key("owner")
        self.reader = service.new_key("owner", keys.Role.READ_ONLY)
        self.stranger = service.new_key("stranger")
        service.client.headers.update(self.owner)
        site = {"latitude": 17.75, "longitude": 10.0625, "height_m": 10}
        two_years = wind_csv(2 * 8760)
        self.dataset_id = upload(service.client, two_years, name=SECRET_NAME, **site)["id"]
        region = service.client.post("/v1/regions", content=STATIONS, params={"name": SECRET_NAME})
        self.region_id = region.json()["id"]
        self.ids = [self.dataset_id, self.region_id, *map(self._analyse, KINDS.values())]
        del service.client.headers["authorization"]

    def _analyse(self, kind):
        response = self.service.client.post(
            f"/v1/{kind.path}", json=self._naming(kind.request.model_fields)
        )
        assert response.is_success, response.text
        return response.json()["id"]

    def _naming(self, fields):
        request = {"dataset_id": self.dataset_id, "dataset_ids": [self.dataset_id]}
        request |= {"region_id": self.region_id, "turbines": [{"name": "vestas_v47"}]}
        return {name: value for name, value in request.items() if name in fields}

    def requests(self, method, path, operation):
        """Requests for one operation, with the owner's ids in every place that takes an id."""
        parameters = [
            parameter
            for parameter in operation.get("parameters", [])
            if parameter.get("required") or '"uuid"' in json.dumps(parameter)
        ]
        for values in itertools.product(*map(self._values, parameters)):
            given = {p["name"]: value for p, value in zip(parameters, values, strict=True)}
            query = {name: value for name, value in given.items() if f"{{{name}}}" not in path}
            request = {"method": method, "url": path.format(**given), "params": query}
            yield request | self._body(path, operation)

    def _values(self, parameter):
        schema = resolved(parameter["schema"])
        if parameter["name"] == "dataset_id":
            return [self.dataset_id]
        if parameter["name"] == "region_id":
            return [self.region_id]
        if "const" in schema:
            return [schema["const"]]
        named = schema.get("enum") or schema.get("examples", [])
        return [value for value in named if not re.match(r"\w{8}-\w{4}-", str(value))] or self.ids

    def _body(self, path, operation):
        if not operation.get("requestBody", {}).get("required"):
            return {}
        content = operation["requestBody"]["content"]
        if "application/json" not in content:
            return {"content": STATIONS if "regions" in path else wind_csv(5)}
        schema = resolved(content["application/json"]["schema"])
        return {"json": self._naming(schema["properties"]) or schema["examples"][0]}

    def send(self, request, key):
        return self.service.client.request(**request, headers=key)

    def owners_rows(self):
        return [
            self.service.sql(
                f"SELECT md5(t::text) FROM {table} t WHERE workspace = 'owner' ORDER BY id"
            )
            for table in ("datasets", "regions", "analyses")
        ]

    def secrets_in(self, response, request):
        sent = json.dumps(request, default=str)
        secrets = [SECRET_NAME, "10.0625", *self.ids]
        return [s for s in secrets if s not in sent and s in response.text + str(response.headers)]


def resolved(schema):
    name = schema.get("$ref", "").rpartition("/")[2]
    return DESCRIPTION["components"]["schemas"].get(name, schema)


@pytest.fixture(scope="module")
def office(new_database, providers):
    with running_service(new_database(), **providers) as service:
        yield Office(service)


def test_only_probes_and_pages_without_data_are_open():
    assert {path for _, path, _ in OPEN} <= {"/", "/health", "/health/live", "/health/ready"}


@each(OPEN)
def test_an_open_route_shows_nobodys_data(office, method, path, operation):
    for request in office.requests(method, path, operation):
        response = office.send(request, {})
        assert response.status_code == 200
        assert office.secrets_in(response, request) == []


@each(GUARDED)
def test_a_route_needs_a_key_and_a_write_needs_the_role(office, method, path, operation):
    request = next(office.requests(method, path, operation))
    problem(office.send(request, {}), 401)
    assert (office.send(request, office.reader).status_code == 403) == (method != "GET")


@each(GUARDED)
def test_another_workspace_cannot_see_change_or_use_anything(office, method, path, operation):
    requests = [*office.requests(method, path, operation)]
    before = office.owners_rows()
    for request in requests:
        response = office.send(request, office.stranger)
        assert office.secrets_in(response, request) == []
        if any(id_ in f"{request['url']} {request.get('json')}" for id_ in office.ids):
            problem(response, 404)
        else:
            assert response.status_code < 500
    assert office.owners_rows() == before

    # Without this, a request that is wrong for everybody would pass as well guarded.
    statuses = (office.send(request, office.owner).status_code for request in requests)
    assert any(status < 300 or status == 409 for status in statuses)


def test_neither_idempotency_keys_nor_reused_files_cross_workspaces(office):
    def stored_id(key):
        request = {"method": "POST", "url": "/v1/datasets?reuse=true", "content": wind_csv(5)}
        return body(office.send(request, key | {"idempotency-key": "1"}), 201)["id"]

    assert stored_id(office.owner) != stored_id(office.stranger)

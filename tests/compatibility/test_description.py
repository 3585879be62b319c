"""Today's /openapi.json holds all that each released description did."""

import json
from functools import reduce
from operator import getitem

import pytest

from tests.api.live import body
from tests.compatibility.breaking_changes import breaking_changes
from tests.compatibility.released import RELEASES, each_release

OPENAPI = RELEASES[0].openapi
REMOVED = object()
NULL, TEXT = {"type": "null"}, {"type": "string"}
LIST = ("paths", "/v1/datasets", "get")
UPLOAD = ("paths", "/v1/datasets", "post")
READINGS = ("paths", "/v1/datasets/{dataset_id}/readings", "get", "responses", "200", "content")


def schema(name, *path):
    return ("components", "schemas", name, *path)


def field(name, field_name, *path):
    return schema(name, "properties", field_name, *path)


def changed(path, value):
    description = json.loads(json.dumps(OPENAPI))
    parent = reduce(getitem, path[:-1], description)
    if value is REMOVED:
        del parent[path[-1]]
    else:
        parent[path[-1]] = value(parent[path[-1]]) if callable(value) else value
    return description


@each_release()
def test_nothing_has_gone_or_narrowed(client, release):
    assert breaking_changes(release.openapi, body(client.get("/openapi.json"))) == []


BREAKING = [
    (LIST, REMOVED, "route GET /v1/datasets has gone"),
    ((*LIST, "operationId"), "datasets", "the operation is renamed"),
    ((*LIST, "parameters", 0), REMOVED, "parameter query limit has gone"),
    ((*LIST, "parameters", 0, "required"), True, "parameter query limit became required"),
    ((*LIST, "parameters", 0, "schema", "maximum"), 10, "query limit: maximum is tighter"),
    ((*LIST, "parameters", 0, "schema", "default"), 7, "query limit: the default changed"),
    ((*UPLOAD, "responses", "201"), REMOVED, "status 201 has gone"),
    ((*UPLOAD, "requestBody", "content", "multipart/form-data"), REMOVED, "form-data has gone"),
    ((*READINGS, "text/csv"), REMOVED, "media type text/csv has gone"),
    (("components", "securitySchemes", "basic"), REMOVED, "security scheme basic has gone"),
    (schema("Notice"), REMOVED, "components: schema Notice has gone"),
    (schema("Unit", "enum", 1), REMOVED, "Unit: value kt has gone"),
    (schema("Status", "enum", 0), REMOVED, "Status: value accepted has gone"),
    (schema("Notice", "required"), ["code"], "Notice: field message is no longer required"),
    (schema("FitRequest", "required"), ["seed"], "FitRequest: field seed became required"),
    (field("FitRequest", "seed"), REMOVED, "FitRequest: field seed has gone"),
    (field("Component", "shape"), REMOVED, "Component: field shape has gone"),
    (field("Problem", "code"), REMOVED, "Problem: field code has gone"),
    (field("FitAnalysis", "kind", "const"), "fits", "FitAnalysis.kind: value fit has gone"),
    (field("Notice", "code"), {"type": "integer"}, "Notice.code: type string has gone"),
    (field("Notice", "code"), {"anyOf": [TEXT, NULL]}, "Notice.code: may now be null"),
    (field("TableLink", "columns", "items"), {"type": "number"}, "columns[]: may now be number"),
    (field("FitRequest", "speeds", "anyOf", 0, "minItems"), 99, "speeds: minItems is tighter"),
    (field("FitRequest", "speeds", "anyOf", -1), REMOVED, "speeds: type null has gone"),
]


@pytest.mark.parametrize(("path", "value", "line"), BREAKING, ids=[case[2] for case in BREAKING])
def test_a_breaking_change_is_found(path, value, line):
    found = breaking_changes(OPENAPI, changed(path, value))
    assert any(one.endswith(line) for one in found), found


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (("paths", "/v1/more"), OPENAPI["paths"]["/v1/methods"]),
        ((*LIST, "parameters"), lambda old: [*old, {"in": "query", "name": "q", "schema": TEXT}]),
        ((*LIST, "parameters", 0, "schema", "maximum"), 10**6),
        ((*READINGS, "text/plain"), {"schema": TEXT}),
        (schema("Unit", "enum"), lambda old: [*old, "ft/s"]),
        (schema("Notice", "required"), lambda old: [*old, "more"]),
        (field("Notice", "more"), TEXT),
        (field("FitRequest", "more"), TEXT),
    ],
)
def test_an_addition_is_allowed(path, value):
    assert breaking_changes(OPENAPI, changed(path, value)) == []

import pytest

from tests.api.live import problem


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (b"", "The body is empty"),
        (b"[1, 2, 3]", "The request should be a JSON object"),
        (b"{speeds: [1, 2]}", "Line 1, column 2"),
        (b'{"speeds":\n [1, 2,]}', "Line 2, column"),
        (b"time,speed\n2020-01-01,3\n", "A wind file goes to /v1/datasets"),
        (b'{"speeds": [1, \xff]}', "UTF-8"),
        (b'{"speeds": [1, NaN, 3]}', "NaN, which is not JSON. Write null"),
        (b'{"speeds": [1, -Infinity]}', "-Infinity, which is not JSON"),
        (b'{"speeds": [1, 1e999]}', "speeds[1] should be a finite number"),
        (b'{"speeds": [1, ' + b"9" * 400 + b"]}", "speeds[1] should be a"),
        (b'{"speeds": [1, ' + b"9" * 5000 + b"]}", "thousands of digits"),
        (b'{"speeds": [1, 2], "speeds": [3, 4]}', '"speeds" is given 2 times'),
        (b'{"moments": {"mean" : 4, "std": 2, "me\\u0061n"\n:5}}', '"mean" is given 2 times'),
        (b'{"speeds": [1, "2,5"]}', 'speeds[1] should be a number, not "2,5".'),
        (b'{"speeds": [1, true]}', "speeds[1] should be a number, not true."),
        (b'{"speeds": "1 2 3"}', "speeds should be a list"),
        (b'{"speeds": [1, 2], "method": "justus"}', 'Did you mean "methods"?'),
        (b'{"speeds": [1, 2], "methods": ["mle"]}', "max_likelihood"),
        (b'{"moments": {"mean": 4}}', "moments.std is missing"),
        (b'{"moments": {"mean": 4, "std": 2, "k": 2}}', '"moments.k" is not a field'),
        (b'{"speeds": [1], "directions": ["N"]}', 'directions[0] should be a number, not "N".'),
        (b'{"dataset_id": "7"}', "dataset_id should be an id"),
        (b'{"speeds": [1, 2], "unit": "a\\u0000"}', "unit holds \\u0000"),
        (b'{"speeds": [1, 2], "methods": ["\\ud800"]}', "methods holds \\ud800"),
        (b'{"\\udfff": 1}', "A field's name holds \\udfff"),
    ],
    ids=lambda value: value[:40] if isinstance(value, str) else "",
)
def test_a_bad_body_gets_its_cause_and_its_fix(client, content, says):
    assert says in problem(client.post("/v1/fits", content=content))["detail"]


def test_each_faulty_field_is_listed(client):
    request = {"speeds": [1, 2], "air_density": "thin", "colour": "red"}
    found = problem(client.post("/v1/fits", json=request))
    assert [error["field"] for error in found["errors"]] == ["air_density", "colour"]
    assert found["type"] == "urn:harmattan:problem:invalid_input"


def test_an_option_in_the_address_of_a_json_route_is_not_ignored(client):
    response = client.post("/v1/fits?unit=kt", json={"speeds": [1, 2, 5]})
    assert '"unit" is not a query parameter' in problem(response)["detail"]


def test_an_unknown_address_points_to_the_docs(client):
    assert "/docs" in problem(client.get("/v1/fit"), 404)["detail"]


def test_a_wrong_method_names_all_the_right_ones(client):
    response = client.put("/v1/datasets")
    assert "GET, POST" in problem(response, 405)["detail"]
    assert response.headers["allow"] == "GET, POST"

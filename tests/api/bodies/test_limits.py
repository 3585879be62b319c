import pytest

from harmattan.api.downloads import attachment
from harmattan.api.middleware.rate_limit import RateLimiter
from harmattan.errors import TooManyError
from tests.api.live import body, problem, running_service, wind_csv


@pytest.fixture(scope="module")
def tight(new_database):
    limits = {"max_body_bytes": 5000, "max_json_bytes": 4000, "max_readings": 50}
    limits["max_json_values"] = 100
    with running_service(new_database(), **limits) as service:
        yield service.client


@pytest.mark.parametrize("chunked", [False, True])
def test_every_route_with_a_body_refuses_a_large_one(tight, chunked):
    routes = [
        (method, path.format(dataset_id="0" * 32, region_id="0" * 32))
        for path, operations in body(tight.get("/openapi.json"))["paths"].items()
        for method, operation in operations.items()
        if "requestBody" in operation
    ]
    assert len(routes) >= 4
    for method, path in routes:
        content = iter([b" " * 1000] * 6) if chunked else b" " * 6000
        found = problem(tight.request(method, path, content=content), 413)
        assert found["limit"] in ("max_body_bytes", "max_json_bytes")
        assert f"HARMATTAN_{found['limit'].upper()}" in found["detail"]


def test_json_may_be_as_large_as_its_limit_and_no_larger(tight):
    content = b'{"speeds": [1, 3, 4]}'.ljust(4000)
    body(tight.post("/v1/fits", content=content), 201)
    assert problem(tight.post("/v1/fits", content=content + b" "), 413)["limit"] == "max_json_bytes"


def test_too_many_readings_are_refused_in_a_file_and_in_json(tight):
    assert problem(tight.post("/v1/datasets", content=wind_csv(60)))["limit"] == "max_readings"
    assert problem(tight.post("/v1/fits", json={"speeds": [1, 2] * 30}))["limit"] == "max_readings"


def test_too_many_values_are_refused_unparsed(tight):
    assert problem(tight.post("/v1/fits", content=b"[" + b"1," * 100))["limit"] == "max_json_values"


@pytest.mark.parametrize("depth", [20, 5000, 500_000])
def test_deep_json_is_refused(client, depth):
    content = b'{"speeds": ' + b"[" * depth + b"]" * depth + b"}"
    assert "HARMATTAN_MAX_JSON_DEPTH" in problem(client.post("/v1/fits", content=content))["detail"]


LONG = "x" * 200_000


@pytest.mark.parametrize(
    "request_",
    [
        {"json": {"speeds": [LONG]}},
        {"json": {"speeds": LONG}},
        {"json": {"speeds": ["x"] * 100_000}},
        {"json": {"speeds": [1, 2], LONG: 1}},
        {"json": {"speeds": [1, 2], "unit": LONG}},
        {"json": {"speeds": [1, 2], "times": [LONG, LONG]}},
        {"json": {"speeds": [1, 2], "methods": [LONG[:100]] * 1000}},
        {"json": {f"field{i}": 1 for i in range(30_000)}},
        {"json": {}, "params": {LONG[:30_000]: 1}},
        {"content": LONG},
    ],
)
def test_an_error_never_echoes_a_huge_input(client, request_):
    response = client.post("/v1/fits", **request_)
    problem(response)
    assert len(response.content) < 12_000


def test_each_key_has_its_own_rate(start_service):
    service = start_service(max_requests_per_minute=3)
    busy, quiet = service.new_key("a"), service.new_key("a")
    replies = [service.client.get("/v1/formats", headers=busy) for _ in range(4)]
    assert [reply.status_code for reply in replies] == [200, 200, 200, 429]
    assert problem(replies[-1], 429)["limit"] == "max_requests_per_minute"
    assert 1 <= int(replies[-1].headers["retry-after"]) <= 20
    body(service.client.get("/v1/formats", headers=quiet))
    body(service.client.get("/health"))


def test_the_allowance_refills_evenly_and_does_not_pile_up():
    now = 0
    limiter = RateLimiter(2, clock=lambda: now)

    def admitted():
        for count in range(10):
            try:
                limiter.spend("key")
            except TooManyError as error:
                return count, error.retry_after_s
        return None

    assert admitted() == (2, 30)
    now = 45
    assert admitted() == (1, 15)
    now = 10_000
    assert admitted() == (2, 30)


@pytest.mark.parametrize(
    ("name", "header"),
    [
        ('a"\r\nSet-Cookie: b', 'filename="a_Set-Cookie_b.csv"'),
        ("../../etc/passwd", 'filename="etc_passwd.csv"'),
        ("...", 'filename="dataset.csv"'),
        (None, 'filename="dataset.csv"'),
        ("a\u202egpj", 'filename="a_gpj.csv"'),
        ("风", "filename=\"_.csv\"; filename*=UTF-8''%E9%A3%8E.csv"),
    ],
)
def test_a_name_stays_a_plain_file_name(name, header):
    assert attachment(name, ".csv") == {"Content-Disposition": f"attachment; {header}"}


def test_text_that_cannot_be_stored_is_no_500(client):
    part = b'Content-Disposition: form-data; name="file"; filename="a\x01\xff.csv"'
    form = b"--b\r\n" + part + b"\r\n\r\n%s\r\n--b--"
    headers = {"content-type": "multipart/form-data; boundary=b"}
    dataset = body(client.post("/v1/datasets", content=form % wind_csv(5), headers=headers), 201)
    assert dataset["name"] == "a\ufffd.csv"
    path = f"/v1/datasets/{dataset['id']}"
    for escape in (rb"\u0000", rb"\ud83d"):
        assert (
            "name holds"
            in problem(client.patch(path, content=b'{"name": "%s"}' % escape))["detail"]
        )
    assert body(client.patch(path, content=rb'{"name": "\ud83c\udf2c"}'))["name"] == "🌬"
    problem(client.get("/v1/analyses?kind=%00&cursor=%ED%A0%80"))
    problem(client.get("/v1/analyses/%00%ED%A0%80"), 404)

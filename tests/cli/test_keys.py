import json

import pytest
from typer.testing import CliRunner

from harmattan.cli import app
from harmattan.errors import HarmattanError
from tests.api.live import body, problem, running_service


def test_a_key_is_made_listed_and_revoked(database_url):
    def keys(*arguments):
        runner = CliRunner(env={"HARMATTAN_DATABASE_URL": database_url})
        return runner.invoke(app, ["keys", *arguments], catch_exceptions=False).stdout.strip()

    secret = keys("create", "--workspace", "anacim", "--read-only", "--name", "[b]QGIS")
    listing = keys("list")
    assert secret not in listing
    key_id, workspace, role, _created, name = listing.splitlines()[1].split()
    assert (workspace, role, name) == ("anacim", "read-only", "[b]QGIS")

    with running_service(database_url) as service:
        service.client.headers["x-api-key"] = secret
        body(service.client.get("/v1/datasets"))
        problem(service.client.post("/v1/datasets/example"), 403)
        keys("revoke", key_id)
        problem(service.client.get("/v1/datasets"), 401)
    assert json.loads(keys("list", "--json"))[0]["revoked_at"]

    with pytest.raises(HarmattanError, match="no such key"):
        keys("revoke", "0")
    with pytest.raises(HarmattanError, match="small letters"):
        keys("create", "--workspace", "Met Office")

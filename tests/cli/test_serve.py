import json
import shlex
import signal
import socket

import pytest

from tests.processes import Service, has_ended, refusal, wait_for

CSV = b"speed (m/s)\n3.1\n5.2\n0\n4.4\n7.9\n6.1\n2.3\n5.5\n"


def test_a_stored_fit_outlives_kill_9_and_nothing_else_does(tmp_path):
    data_dir = tmp_path / "wind data"
    with Service("--data-dir", data_dir) as first:
        dataset = first.client.post("/v1/datasets", content=CSV).json()
        fit = first.client.post("/v1/fits", json={"dataset_id": dataset["id"]})
        assert fit.status_code == 201
        assert "in use by another" in refusal("serve", "--port", 0, "--data-dir", data_dir)
        family = first.family()
        first.kill()

    with Service("--data-dir", data_dir, "--port", first.client.base_url.port) as second:
        assert second.client.get(fit.headers["location"]).json() == fit.json()
        family += second.family()
        second.process.send_signal(signal.SIGINT)
        assert second.process.wait(60) == 0
        assert "Traceback" not in second.output
    wait_for(lambda: all(map(has_ended, family)), seconds=10)
    assert not (data_dir / "postgres" / "postmaster.pid").exists()


def test_the_printed_request_works_on_an_outside_database(database_url, tmp_path):
    with Service(database_url=database_url, data_dir=tmp_path / "unused", workers=0) as service:
        _, url, _, _, _, body = shlex.split(service.wait_for_output(r"curl .*")[0])
        reply = service.client.post(url, json=json.loads(body))
    assert reply.json()["result"]["summary"]["count"] == len(json.loads(body)["speeds"])
    assert not (tmp_path / "unused").exists()


def test_a_port_in_use_gets_one_line(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        line = refusal("serve", "--port", port, "--data-dir", tmp_path)
    assert f"port {port} of 127.0.0.1: it is in use" in line


@pytest.mark.parametrize("command", ["serve", "migrate"])
def test_an_unreachable_database_gets_one_line_without_its_password(command, tmp_path):
    line = refusal(command, port=0, database_url=f"postgresql://wind:s3cret@/wind?host={tmp_path}")
    assert "HARMATTAN_DATABASE_URL" in line
    assert "s3cret" not in line


def test_a_file_is_not_a_data_folder(tmp_path):
    (tmp_path / "wind.csv").touch()
    assert "wind.csv is not a folder" in refusal("migrate", "--data-dir", tmp_path / "wind.csv")

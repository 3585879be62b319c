import shutil
import stat

import psycopg
import pytest

from harmattan.errors import HarmattanError
from harmattan.example import example_bytes
from harmattan.settings import Settings
from harmattan.store.backup import back_up, restore
from harmattan.store.embedded import reach_database
from tests.api.live import body, fit, upload
from tests.formats.grids.made import made_grid
from tests.processes import Service, harmattan, refusal, wait_for


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """An archive taken while the service ran, and what the service held at that moment."""
    folder = tmp_path_factory.mktemp("backup")
    archive, data_dir = folder / "wind backup.dump", folder / "data"
    with Service(data_dir=data_dir, workers=0) as service:
        request = {"dataset_id": upload(service.client, example_bytes())["id"]}
        done = fit(service.client, **request)
        queued = service.client.post("/v1/fits", json=request, headers={"Prefer": "respond-async"})
        grid = made_grid()
        region = service.client.post("/v1/regions", content=grid.during(slice(24)).netcdf())
        more = {"content": grid.netcdf(), "headers": {"Prefer": "respond-async"}}
        body(service.client.post(f"{region.headers['location']}/files", **more), 202)
        assert harmattan("backup", archive, "--data-dir", data_dir).returncode == 0
        upload(service.client)
        assert "in use" in refusal("restore", archive, "--data-dir", data_dir, "--replace")
    yield archive, data_dir, done, body(queued, 202)
    shutil.rmtree(folder)


def count_datasets(data_dir):
    with reach_database(Settings(data_dir=data_dir)) as url, psycopg.connect(url) as connection:
        return connection.execute("SELECT count(*) FROM datasets").fetchone()[0]


def test_a_restored_service_has_the_uploads_the_results_and_the_queue(saved, tmp_path):
    archive, _, done, queued = saved
    assert stat.S_IMODE(archive.stat().st_mode) == 0o600
    restored = harmattan("restore", archive, "--data-dir", tmp_path / "new")
    assert restored.returncode == 0
    assert "no key is active in this backup, so the service will answer anyone" in restored.stderr
    with Service(data_dir=tmp_path / "new") as service:
        get = service.client.get
        (dataset,) = body(get("/v1/datasets"))["items"]
        assert get(f"/v1/datasets/{dataset['id']}/original").content == example_bytes()
        assert body(get(f"/v1/analyses/{done['id']}")) == done
        wait_for(lambda: body(get(f"/v1/analyses/{queued['id']}"))["status"] == "successful")
        wait_for(lambda: body(get("/v1/regions"))["items"][0]["status"] == "successful")
        (region,) = body(get("/v1/regions"))["items"]
        cell = service.client.post(f"/v1/regions/{region['id']}/datasets", json={"station": "15,0"})
        mean = made_grid().speeds()[:, 0, 2].mean()
        assert body(cell, 201)["summary"]["mean"] == pytest.approx(mean, abs=1e-3)


def test_a_database_is_replaced_only_on_request_by_a_whole_archive_and_is_kept(saved, tmp_path):
    archive, data_dir, *_ = saved
    settings, cut_short = Settings(data_dir=data_dir), tmp_path / "short.dump"
    cut_short.write_bytes(archive.read_bytes()[: archive.stat().st_size // 2])
    with pytest.raises(HarmattanError, match="--replace"):
        restore(settings, archive, replace=False)
    with pytest.raises(HarmattanError, match="Nothing was changed"):
        restore(settings, cut_short, replace=True)
    assert count_datasets(data_dir) == 2

    kept = restore(settings, archive, replace=True).kept
    assert count_datasets(data_dir) == 1
    kept.rename(tmp_path / "postgres")
    assert count_datasets(tmp_path) == 2


def test_the_whole_error_of_the_tool_is_shown(saved, tmp_path):
    settings = Settings(data_dir=saved[1])
    with reach_database(settings) as url, psycopg.connect(url, autocommit=True) as connection:
        damaged = connection.execute("SELECT pg_relation_filepath('analyses')").fetchone()[0]
    file = settings.data_dir / "postgres" / damaged
    file.write_bytes(b"\xff" * file.stat().st_size)
    with pytest.raises(HarmattanError, match=r'(?s)table "analyses" failed.*\n.*invalid page'):
        back_up(settings, tmp_path / "wind.dump")
    assert not list(tmp_path.iterdir())


def test_a_mistyped_data_folder_does_not_overwrite_a_backup_with_an_empty_one(tmp_path):
    (tmp_path / "wind.dump").write_text("yesterday")
    with pytest.raises(HarmattanError, match="no database in"):
        back_up(Settings(data_dir=tmp_path / "dta"), tmp_path / "wind.dump")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["yesterday"]


def test_an_outside_database_is_left_to_its_own_tools(database_url, tmp_path):
    with pytest.raises(HarmattanError, match="own pg_dump"):
        back_up(Settings(database_url=database_url), tmp_path / "wind.dump")

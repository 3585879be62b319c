"""A region and its atlas with no server, from Python and from the command line."""

import json

import numpy as np
import pytest
import tifffile

import harmattan
from tests.formats.grids.made import made_grid
from tests.processes import harmattan as command

GRID = made_grid(24 * 31)
MEANS = GRID.speeds().mean(axis=0)


def test_a_grid_is_mapped_and_held_against_a_station():
    region = harmattan.read_region(GRID.netcdf(), bbox=(-0.5, 14.5, 0, 15))
    station = harmattan.read(GRID.netcdf(), latitude=15, longitude=0, height_m=10)
    result = harmattan.atlas(region, height_m=100, checks=[station])
    frame = result.to_frame()
    assert sorted(frame["mean"]) == pytest.approx(np.sort(MEANS[:, :3], axis=None), rel=1e-3)
    assert frame["rank"].tolist() == list(range(1, 10))
    assert result.checks[0].modelled == pytest.approx(GRID.speeds(10)[:, 0, 2].mean(), rel=1e-3)
    with pytest.raises(TypeError, match="read_region"):
        harmattan.atlas("era5.nc")


def test_the_command_writes_what_a_gis_opens(tmp_path):
    (grid := tmp_path / "grid.nc").write_bytes(GRID.netcdf())
    done = command(
        *("atlas", grid, "height_m=100", "turbine=vestas_v47", "bbox=-0.5,14.7,1,15"),
        *("--raster", tmp_path / "mean.tif", "--features", tmp_path / "sites.geojson"),
    )
    assert done.returncode == 0, done.stderr
    np.testing.assert_allclose(tifffile.imread(tmp_path / "mean.tif"), MEANS[:2], rtol=1e-3)
    features = json.loads((tmp_path / "sites.geojson").read_text())["features"]
    assert [one["properties"] for one in features] == json.loads(done.stdout)["best"]
    assert features[0]["properties"]["p90_mwh"] > 0

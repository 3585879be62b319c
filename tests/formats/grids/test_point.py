"""One site out of a grid, however the grid is packed."""

import io
import json
from dataclasses import replace

import h5py
import numpy as np
import pytest

from harmattan.errors import InputError
from harmattan.wind.records.record import Site
from tests.formats import files
from tests.formats.grids.made import made_grid
from tests.formats.helpers import choices, load, times
from tests.helpers import codes
from tests.shared_data import folder_cases, shared_path

GRID = made_grid(air=True)
AT = {"latitude": 14.75, "longitude": -0.25}
HOURS = (("time",), np.array([0.0, 1, 2]), {"units": "hours since 2020-01-01"})


def in_files(*grids):
    return files.zipped({f"{number}.nc": grid.netcdf() for number, grid in enumerate(grids)})


@pytest.mark.parametrize(
    "make",
    [
        lambda: GRID.netcdf("NETCDF3_64BIT_DATA", dimensions=(2, 0, 1)),
        lambda: GRID.netcdf(zlib=True, chunksizes=(7, 2, 3)),
        lambda: GRID.grib(edition=1),
        lambda: replace(GRID, longitudes=GRID.longitudes % 360).grib(edition=2),
        lambda: in_files(*map(GRID.only, GRID.values)),
        lambda: in_files(GRID.during(slice(24, None)), GRID.during(slice(24))),
    ],
    ids=["CDF-5", "chunks", "GRIB 1", "GRIB 2", "by variable", "by day"],
)
def test_every_form_gives_the_same_series(make):
    contents = load(make(), **AT)
    assert contents.wind.speeds == pytest.approx(GRID.speeds()[:, 1, 1], abs=1e-4)
    assert contents.wind.pressures_pa == pytest.approx(GRID.values["sp"][:, 1, 1], abs=0.1)
    assert contents.wind.temperatures_k == pytest.approx(GRID.values["t2m"][:, 1, 1], abs=1e-3)
    assert contents.wind.times.tolist() == GRID.times.tolist()
    assert (contents.site, contents.wind_origin) == (Site(100, 14.75, -0.25), "modelled")
    assert [level.height_m for level in contents.mast.profile] == [10, 100]


@pytest.mark.parametrize("shuffle", [True, False])
def test_a_chunk_too_large_for_memory_is_read_from_disk(shuffle):
    shape = (1100, 64, 64)
    speeds = (np.arange(np.prod(shape)) % 251 / 10).reshape(shape).astype(np.float32)
    grid = replace(made_grid(1100, [0], [0]), values={"si10": speeds})
    grid = replace(grid, latitudes=np.arange(64.0), longitudes=np.arange(64.0))
    data = grid.netcdf(zlib=True, complevel=1, shuffle=shuffle, chunksizes=shape)
    assert load(data, latitude=9, longitude=40).wind.speeds.tolist() == speeds[:, 9, 40].tolist()


def test_a_masked_point_gives_way_to_the_nearest_with_wind():
    masked = replace(GRID, values={name: cube.copy() for name, cube in GRID.values.items()})
    for cube in masked.values.values():
        cube[:, :, :2] = np.nan
    contents = load(data := masked.grib(), **AT)
    assert contents.wind.speeds == pytest.approx(GRID.speeds()[:, 1, 2], abs=1e-4)
    assert any("longitude 0. The point" in warning.message for warning in contents.warnings)
    with pytest.raises(InputError, match="mask"):
        load(data, latitude=15, longitude=-0.5)


def test_files_that_disagree_are_not_joined():
    assert choices(in_files(GRID, made_grid(air=True, seed=2)), **AT)[0] == "sheet"


def test_one_component_is_no_speed():
    with pytest.raises(InputError, match='"v100" is one component'):
        load(GRID.only("v100", "t2m").netcdf(), **AT)


def test_a_pressure_level_is_no_height():
    def file(*names):
        winds = {name: (("time",), np.full(3, len(name) - 1.0), {}) for name in names}
        return files.classic_netcdf({"time": HOURS, **winds})

    assert load(file("U850", "V850", "U2M", "V2M")).site.height_m == 2
    aloft = load(file("U850", "V850"))
    assert (aloft.site.height_m, "pressure_level" in codes(aloft)) == (None, True)


def test_a_monthly_mean_speed_is_preferred_to_mean_components():
    months = made_grid(24, step="M")
    data = replace(months, values=months.values | {"si10": months.speeds(10) + 3}).netcdf()
    contents = load(data, **AT)
    assert (contents.speed_column, contents.vector_means) == ("si10", False)
    assert "vector_means" in codes(load(data, height_m=100, **AT))


def test_dates_written_as_numbers_and_a_forecasts_steps():
    dates = {"date": (("date",), np.int32([20190101, 20190201]), {"units": "1"})}
    monthly = load(files.classic_netcdf(dates | {"si10": (("date",), [4.0, 5], {})}))
    assert times(monthly) == ["2019-01-01T00:00", "2019-02-01T00:00"]
    valid = (("run", "step"), [[0.0, 6], [12, 18]], HOURS[2])
    wind = (("step", "run"), [[1.0, 3], [2, 4]], {"units": "m/s"})
    forecast = load(files.classic_netcdf({"valid_time": valid, "si10": wind}))
    assert (forecast.wind.speeds.tolist(), times(forecast)[3]) == ([1, 2, 3, 4], "2020-01-01T18:00")


def test_a_station_is_measured():
    speeds = (("time",), [3.0, 4, 5], {"standard_name": "wind_speed"})
    assert load(files.classic_netcdf({"time": HOURS, "wind": speeds})).wind_origin == "measured"


@pytest.mark.parametrize("form", ["NETCDF3_CLASSIC", "NETCDF4", "GRIB"])
def test_a_file_that_is_cut_short_is_refused(form):
    data = GRID.grib() if form == "GRIB" else GRID.netcdf(form)
    with pytest.raises(InputError, match="cut short"):
        load(data[:-100], **AT)


@pytest.mark.parametrize("how", ["link", "storage"])
def test_a_file_cannot_name_other_files(tmp_path, how):
    (other := tmp_path / "other.nc").write_bytes(GRID.netcdf())
    with h5py.File(stream := io.BytesIO(GRID.only("u100").netcdf()), "r+") as file:
        if how == "link":
            file.create_group("more")["v100"] = h5py.ExternalLink(other, "v100")
        else:
            file.create_dataset("v100", (48,), "f4", external=[(other, 0, 192)])
    with pytest.raises(InputError, match="refers to other files"):
        load(stream.getvalue(), **AT)


def test_the_members_of_an_ensemble_are_not_mixed():
    members = (GRID.grib(setLocalDefinition=1, number=number) for number in (1, 2))
    with pytest.raises(InputError, match="ensemble"):
        load(b"".join(members), **AT)


@pytest.mark.parametrize(
    ("path", "entry"), folder_cases("grids", without=["bangladesh_stations_monthly.csv"])
)
def test_real_grids(path, entry):
    cell = next(iter(entry["cells"].values()))
    contents = load(path.read_bytes(), latitude=cell["latitude"], longitude=cell["longitude"])
    assert (len(contents.wind), contents.site.height_m) == (cell["count"], cell["height_m"])
    assert contents.wind.speeds.mean() == pytest.approx(cell["mean"], rel=1e-6)


def test_a_real_download_in_grib():
    name = "era5_aegean_point.grib"
    expected = json.loads(shared_path("strangers/manifest.json").read_text())[name]["expected"]
    record = load(shared_path(f"strangers/{name}").read_bytes()).wind
    assert (len(record), f"{record.times[0]}Z") == (expected["count"], expected["start"])
    assert record.speeds.mean() == pytest.approx(expected["mean"])

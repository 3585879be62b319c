import numpy as np
import pytest

from harmattan.errors import InputError
from harmattan.formats.grids import files as grid_files
from harmattan.formats.grids.times import seconds_since_1970
from harmattan.wind.records.record import Site
from tests.formats import files
from tests.formats.helpers import choices, directions, load, speeds, times
from tests.helpers import codes

FILL = -32767
TIME = (("time",), np.array([0.0, 1, 2]), {"units": "hours since 2020-01-01 00:00:00.0"})


@pytest.fixture(scope="module")
def grid():
    """Packed ERA5 with final and preliminary data. Only 6°N 1°W has wind, from the south-west."""
    packed = np.zeros((3, 2, 2, 2), np.int16)
    packed[:, :, 1, 0] = [[300, FILL], [FILL, 600], [FILL, FILL]]
    dimensions = ("time", "expver", "latitude", "longitude")
    about = {"scale_factor": np.float64(0.01), "_FillValue": np.int16(FILL), "units": "m s**-1"}
    return files.classic_netcdf(
        {
            "time": TIME,
            "latitude": (("latitude",), [6.25, 6.0], {}),
            "longitude": (("longitude",), [359.0, 359.25], {}),
            "u10": (dimensions, packed, about),
            "v10": (dimensions, packed, about),
        }
    )


def test_the_nearest_point_is_unpacked(grid):
    contents = load(grid, latitude=6.05, longitude=-0.95)
    assert contents.wind.speeds == pytest.approx([3 * 2**0.5, 6 * 2**0.5])
    assert directions(contents) == pytest.approx([225, 225])
    assert times(contents) == ["2020-01-01T00:00", "2020-01-01T01:00"]
    assert (contents.dropped, contents.site.height_m) == ({"missing": 1}, 10)
    assert "nearest_grid_point" in codes(contents)


def test_a_grid_needs_a_point_within_it(grid):
    assert choices(grid, latitude=6) == ("longitude", ["-1", "-0.75"])
    with pytest.raises(InputError, match="longitude 1 is outside"):
        load(grid, latitude=6, longitude=1)


def test_a_single_point_needs_no_option():
    winds = {"u10": [3, 0], "v10": [4, 1], "u100": [6, 0], "v100": [8, 2]}
    data = files.zipped({"era5.nc": files.hdf5_netcdf([0, 3600], winds)})
    assert choices(data, height_m=30) == ("speed_column", ["u10, v10", "u100, v100"])
    for contents in (load(data), load(data, speed_column="u100, v100")):
        assert (contents.wind.speeds.tolist(), contents.site) == ([10, 2], Site(100, 6.25, -1.25))
        assert [level.speed.tolist() for level in contents.mast.profile] == [[5, 1], [10, 2]]


def test_heights_along_a_dimension_are_columns():
    data = files.classic_netcdf(
        {
            "time": TIME,
            "height": (("height",), [50.0, 100.0], {"units": "m"}),
            "WS": (("time", "height"), [[1.0, 4], [2, 5], [3, 6]], {"units": "m s-1"}),
        }
    )
    assert speeds(data, height_m=100) == [4, 5, 6]


def test_pressure_levels_are_not_guessed_among():
    wind = (("time", "level"), np.ones((3, 2)), {})
    with pytest.raises(InputError, match='"level"'):
        load(files.classic_netcdf({"time": TIME, "u": wind, "v": wind}))


def test_without_the_extra_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setattr(grid_files, "find_spec", lambda _name: None)
    with pytest.raises(InputError, match=r"harmattan\[netcdf\]"):
        load(b"\x89HDF\r\n\x1a\n")


@pytest.mark.parametrize(
    ("units", "calendar", "count", "instant"),
    [
        # NCEP's reanalysis gives 1 January 1948 as this hour.
        ("hours since 1-1-1 00:00:0.0", "", 17_067_072, "1948-01-01 00:00:00"),
        ("days since 1-1-1", "proleptic_gregorian", 719_162, "1970-01-01 00:00:00"),
        ("days since 2000-01-01", "noleap", 20 * 365 + 58.5, "2020-02-28 12:00:00"),
        ("days since 2000-01-01", "noleap", 20 * 365 + 59, "2020-03-01 00:00:00"),
        ("days since 1850-03-01", "365_day", 100 * 365 - 1, "1950-02-28 00:00:00"),
        ("hr since 2020-01-13T00:00:00 -6:00", "standard", 1, "2020-01-13 07:00:00"),
    ],
)
def test_origins_and_calendars(units, calendar, count, instant):
    [seconds] = seconds_since_1970(np.array([float(count)]), units, calendar)
    assert np.datetime64(int(seconds), "s") == np.datetime64(instant)


def test_long_names_flags_and_a_height_that_nothing_points_to():
    about = {"long_name": "Mean wind speed", "units": "m/s", "ancillary_variables": "qc"}
    flags = {"flag_values": np.int8([1, 3, 4]), "flag_meanings": "good suspect bad_data"}
    contents = load(
        files.classic_netcdf(
            {
                "time": TIME,
                "vent": (("time",), [3.0, 4, 50], about),
                "qc": (("time",), np.int8([1, 3, 4]), flags),
                "z": (("one",), [12.0], {"standard_name": "height", "units": "m"}),
            }
        )
    )
    assert (contents.wind.speeds.tolist(), contents.site.height_m) == ([3, 4], 12)


def test_merra_has_standard_names_of_its_own():
    def component(way, values):
        return ("time",), values, {"standard_name": f"{way}_wind_at_50_meters", "units": "m s-1"}

    winds = {
        "U50M": component("eastward", [3.0, 0, 6]),
        "V50M": component("northward", [4.0, 2, 8]),
    }
    contents = load(files.classic_netcdf({"time": TIME, **winds}))
    assert (contents.wind.speeds.tolist(), contents.site.height_m) == ([5, 2, 10], 50)


def test_an_altitude_is_no_height():
    data = files.classic_netcdf(
        {
            "time": TIME,
            "alt": (("alt",), [600.0], {"standard_name": "altitude", "units": "m"}),
            "w": (("time", "alt"), [[3.0], [4], [5]], {"standard_name": "wind_speed"}),
        }
    )
    assert load(data).site.height_m is None

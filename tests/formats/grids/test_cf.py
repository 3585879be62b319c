"""What the CF conventions say of a variable outweighs its name."""

import numpy as np
import pytest

from harmattan.wind.records.record import Site
from tests.formats import files
from tests.formats.helpers import directions, load, times

CLOCK = {"units": "hours since 2020-01-01"}


def series(values, standard_name, units="m s-1", **more):
    return ("t",), np.asarray(values), {"standard_name": standard_name, "units": units, **more}


def read(clock=CLOCK, options=None, **variables):
    data = files.classic_netcdf({"t": (("t",), [1.0, 2], clock), **variables})
    return load(data, **options or {})


def test_variables_are_known_by_their_standard_names():
    contents = read(
        ws=series([9.0, 9], "wind_speed_of_gust"),
        top=series([8.0, 8], "wind_speed", cell_methods="time: maximum"),
        a=series([3.0, 4], "wind_speed"),
        b=series([90.0, 270], "wind_to_direction", "degree"),
        c=series([290.0, 291], "air_temperature", "K"),
        ps=series([101e3, 101e3], "air_pressure_at_mean_sea_level", "Pa"),
        e=series([0.5, 0.6], "relative_humidity", "1"),
    )
    assert (contents.wind.speeds.tolist(), directions(contents)) == ([3, 4], [270, 90])
    assert (contents.temperature_column, contents.pressure_column) == ("c", None)
    assert contents.wind.humidities.tolist() == [0.5, 0.6]


@pytest.mark.parametrize("names", [("eastward_wind", "northward_wind"), ("x_wind", "y_wind")])
def test_components_under_any_name(names):
    contents = read(a=series([3.0, 0], names[0]), b=series([4.0, -2], names[1]))
    assert (contents.wind.speeds.tolist(), directions(contents)[1]) == ([5, 2], 0)


def test_axes_are_known_by_their_attributes():
    wind = (("t", "j", "i"), np.arange(4.0).reshape(2, 2, 1), {"standard_name": "wind_speed"})
    contents = read(
        options={"latitude": 7, "longitude": 1},
        j=(("j",), [6.0, 7], {"units": "degrees_north"}),
        i=(("i",), [1.0], {"standard_name": "longitude"}),
        a=wind,
    )
    assert contents.wind.speeds.tolist() == [1, 3]


@pytest.mark.parametrize(("kind", "height"), [("height", 80), ("surface_altitude", None)])
def test_a_coordinate_of_one_value_gives_the_height(kind, height):
    level = (("one",), [80.0], {"standard_name": kind, "units": "m"})
    contents = read(z=level, a=series([3.0, 4], "wind_speed", coordinates="z"))
    assert contents.site == Site(height)


def test_a_height_in_the_name_outweighs_one_that_a_merge_left_behind():
    level = (("one",), [2.0], {"standard_name": "height", "units": "m"})
    assert read(z=level, si100=series([3.0, 4], "wind_speed", coordinates="z")).site == Site(100)


@pytest.mark.parametrize(
    "limits",
    [
        {"valid_range": np.array([0, 500], np.int16)},
        {"valid_max": np.int16(500)},
        {"valid_range": np.array([0.0, 50])},
    ],
)
def test_a_value_outside_the_valid_range_is_missing(limits):
    packed = np.array([300, 600], np.int16)
    contents = read(a=series(packed, "wind_speed", scale_factor=np.float64(0.1), **limits))
    assert (contents.wind.speeds.tolist(), contents.dropped) == ([30], {"missing": 1})


def test_times_that_end_their_cells_are_moved_to_the_start():
    bounds = (("t", "two"), [[0.0, 1], [1, 2]], {})
    contents = read({**CLOCK, "bounds": "edges"}, edges=bounds, a=series([3.0, 4], "wind_speed"))
    assert times(contents) == ["2020-01-01T00:00", "2020-01-01T01:00"]

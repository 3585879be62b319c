"""What an IEA Task 43 description says beyond names and heights."""

import json

import numpy as np
import pytest

from tests.formats.helpers import load, times

START, MOVED = "2021-03-01T00:00:00", "2021-03-01T00:20:00"


def rows(**columns):
    lines = [f"2021-03-01 00:{n}0," + ",".join(map(str, columns.values())) for n in range(4)]
    return "\n".join(["time," + ",".join(columns), *lines])


def point(column, kind, height_m=80, mountings=(), **configuration):
    names = [{"column_name": column, "statistic_type_id": "avg"}]
    return {
        "name": column,
        "measurement_type_id": kind,
        "height_m": height_m,
        "logger_measurement_config": [{"date_from": START, "column_name": names} | configuration],
        "mounting_arrangement": mountings,
    }


def read(text, *points, options=None, **location):
    described = {"measurement_location": [{"measurement_point": points} | location]}
    return load(text, mast_description=json.dumps(described), **options or {})


def band(degrees, **dates):
    return {"vane_dead_band_orientation_deg": degrees} | dates


CUP = point("A", "wind_speed")


@pytest.mark.parametrize(
    ("mountings", "offset", "expected"),
    [
        ([band(315)], None, [325] * 4),
        ([band(315)], 0, [325] * 4),
        ([band(315)], 315, [10] * 4),
        ([band(355)], 2, [3] * 4),
        ([band(None)], 180, [10] * 4),
        ([band(315, date_to=MOVED), band(135, date_from=MOVED)], None, [325, 325, 145, 145]),
    ],
)
@pytest.mark.parametrize("options", [{}, {"speed_column": "A"}, {"direction_column": "V"}])
@pytest.mark.parametrize("cups", [[CUP], [CUP, point("B", "wind_speed", 60)]])
def test_a_vane_reads_from_its_dead_band(mountings, offset, expected, options, cups):
    vane = point("V", "wind_direction", 78, mountings, offset=offset)
    contents = read(rows(A=5, B=4, V=10), *cups, vane, options=options)
    assert contents.wind.directions.tolist() == expected
    [channel] = [each for each in contents.mast.channels if each.column == "V"]
    assert channel.values.tolist() == expected


@pytest.mark.parametrize(
    ("value", "unit", "pascals"),
    [(745, "mmHg", 99_325), (745, "mbar", 74_500), (0.98, "atm", 99_298), (9.9, "dbar", 99_000)],
)
def test_a_pressure_keeps_its_unit(value, unit, pascals):
    contents = read(rows(A=5, P=value), CUP, point("P", "air_pressure", measurement_units_id=unit))
    np.testing.assert_allclose(contents.wind.pressures_pa, pascals, atol=1)


def test_a_listed_pressure_takes_a_unit_too():
    contents = load(rows(A=5, P=745), channels=["A,speed,80", "P,pressure,unit=mmhg"])
    np.testing.assert_allclose(contents.wind.pressures_pa, 99_325, atol=1)


@pytest.mark.parametrize(("unit", "value"), [("cm/s", 550), ("mm/s", 5500), ("m/s", 5.5)])
def test_speeds_in_parts_of_a_metre(unit, value):
    cups = (point(c, "wind_speed", h, measurement_units_id=unit) for c, h in (("A", 80), ("B", 9)))
    contents = read(rows(A=value, B=value), *cups)
    assert contents.wind.speeds.tolist() == [5.5] * 4
    assert [level.speed[0] for level in contents.mast.levels] == [5.5, 5.5]


def test_what_is_corrected_for_motion_is_the_wind():
    points = [CUP, point("V", "wind_direction"), point("AC", "motion_corrected_wind_speed")]
    points.append(point("VC", "motion_corrected_wind_direction"))
    buoy = {"measurement_station_type_id": "floating_lidar"}
    record = read(rows(A=5, V=10, AC=6, VC=20), *points, **buoy).wind
    assert (record.speeds[0], record.directions[0]) == (6, 20)
    assert read(rows(A=5, V=10), *points, **buoy).wind.speeds[0] == 5


@pytest.mark.parametrize(("surveyed", "expected"), [(None, 79), (80.5, 80.5)])
def test_the_loggers_height_stands_in_for_the_points(surveyed, expected):
    cup = point("A", "wind_speed", surveyed)
    cup["logger_measurement_config"][0]["height_m"] = 79
    assert read(rows(A=5), cup).site.height_m == expected


def logger(minutes, hours=0, **more):
    ending = {"timestamp_is_end_of_period": True, "averaging_period_minutes": minutes}
    return ending | {"offset_from_utc_hrs": hours} | more


def test_a_model_has_a_clock_too():
    model = {"measurement_station_type_id": "reanalysis", "model_config": [logger(10, 2)]}
    contents = read(rows(A=5), point("A", "wind_speed", date_from=None), **model)
    assert (times(contents)[0], contents.wind_origin) == ("2021-02-28T21:50", "modelled")


@pytest.mark.parametrize("order", [1, -1])
def test_of_loggers_that_ran_together_the_one_with_the_files_step_wrote_it(order):
    loggers = [logger(10, 1), logger(60, 3)][::order]
    contents = read(rows(A=5), point("A", "wind_speed", date_from=None), logger_main_config=loggers)
    assert times(contents)[0] == "2021-02-28T22:50"


def test_stamps_that_the_format_has_moved_are_not_moved_again():
    toa5 = "TOA5,Hill\nTIMESTAMP,A\nTS,m/s\n,Avg\n" + rows(A=5).partition("\n")[2]
    contents = read(toa5, point("A", "wind_speed", date_from=None), logger_main_config=[logger(10)])
    assert times(contents)[0] == "2021-02-28T23:50"

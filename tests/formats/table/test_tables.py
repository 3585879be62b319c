"""Finding the wind in a plain table."""

import math

import pytest

from harmattan.errors import InputError
from harmattan.wind.records.record import Site
from tests.formats.helpers import KNOT, choices, directions, load, speeds, times
from tests.helpers import codes


@pytest.mark.parametrize(
    "text",
    [
        "3.5\n4\n",
        "3.5,4",
        "3,5; 4",
        "vitesse\n3,5\n4",
        ",speed\n0,3.5\n1,4",
        "2020-01-01 00:00,3.5\n2020-01-01 01:00,4",
        "time speed dir\n2020-01-01 00:00 3.5 200\n2020-01-01 01:00 4 210",
        "date time speed dir\n2020-01-01 00:00 3.5 200\n2020-01-01 01:00 4 210",
        "Date        Wind speed  Wind gust\n2020-01-01  3.5  8\n2020-01-02  4  9",
        "sep=;\ntime;speed\n2020-01-01;3,5\n\n;\n2020-01-02;4",
        "time|V (m/s)|U (%)\n2020-01-01|3.5|40\n2020-01-02|4|50",
        "Date,Wind,\n,mean,max\n2020-01-01,3.5,7\n2020-01-02,4,8",
        "# made by a logger\ntime,ws\n2020-01-01,3.5\n# battery changed\n2020-01-02,4",
        "time,ws\n2020-01-01,3.5\ntime,ws\n2020-01-02,4",
        "station,ws\nMinna,3.5\nMinna,4",
        'time, ws, note\n"2020-01-01", "3.5", "a, b"\n"2020-01-02", "4", ""',
    ],
)
def test_layouts(text):
    contents = load(text)
    assert (contents.wind.speeds.tolist(), contents.dropped) == ([3.5, 4], {})


@pytest.mark.parametrize(
    ("name", "unit", "height"),
    [
        ("Wind Speed (knots)", "kt", None),
        ("WS_10min_Avg [m s-1]", "m/s", None),
        ("windspeedKmph", "km/h", None),
        ("Vitesse du vent à 10 m (nœuds)", "kt", 10),
        ("VELOCIDADE DO VENTO (nós)", "kt", None),
        ("Speed 80 m S [mph]", "mph", 80),
        ("wind_speed_33ft_mph", "mph", 33 * 0.3048),
        ("ws_50_m_kt", "kt", 50),
    ],
)
def test_unit_and_height_come_from_the_name(name, unit, height):
    contents = load(f"time;{name}\n2020-01-01;3\n")
    assert (contents.unit, contents.unit_assumed) == (unit, False)
    assert contents.site.height_m == pytest.approx(height)


@pytest.mark.parametrize(
    "name",
    ["gust", "WindGustSpeed", "maxspeed", "WS_Max", "ws_min", "wsstd", "Spd80mNSD", "Rafale (m/s)",
     "VENTO, RAJADA MAXIMA (m/s)", "Wind Spd Flag", "wind_speed_qc", "Wind Chill", "FXI (m/s)"],
)  # fmt: skip
def test_a_gust_extreme_deviation_or_flag_is_never_the_speed(name):
    assert speeds(f"time;{name};wind\n2020-01-01;9;3\n") == [3]
    with pytest.raises(InputError, match="mean wind speed"):
        load(f"time;{name}\n2020-01-01;9\n")


def test_a_gust_is_read_when_asked_for_with_a_warning():
    assert "not_a_mean_speed" in codes(load("ws,gust\n3,9\n", speed_column="GUST"))


def test_a_unit_may_stand_below_or_above_the_name_in_the_title_or_in_the_cells():
    for text in (
        "date,ws\n,kt\n2020-01-01,10",
        ",kt\ndate,ws\n2020-01-01,10",
        "Wind speeds in knots\n\ndate,ws\n2020-01-01,10",
        "date,ws\n2020-01-01,10 kt",
        "date,ws,unit\n2020-01-01,10,kt\n2020-01-02,,kt",
    ):
        assert speeds(text) == pytest.approx([10 * KNOT])


def test_tenths_in_a_name_are_applied():
    assert speeds("FF (0.1 m/s)\n35\n") == [3.5]


def test_one_cell_with_a_unit_does_not_set_the_unit_of_the_rest():
    contents = load("ws (m/s)\n3\n4\n5 kt\n")
    assert (contents.wind.speeds.tolist(), contents.dropped) == ([3, 4], {"not_a_number": 1})


def test_a_missing_unit_is_assumed_aloud_and_an_option_overrides_a_stated_one():
    assumed = load("speed\n3\n")
    assert assumed.unit_assumed
    assert "unit_assumed" in codes(assumed)
    overridden = load("speed (m/s)\n36\n", unit="kph")
    assert overridden.wind.speeds.tolist() == pytest.approx([10])
    assert codes(overridden) == {"unit_overridden"}


def test_a_unit_that_cannot_be_converted_is_not_taken_for_metres_per_second():
    with pytest.raises(InputError, match="beaufort"):
        load("wind (Beaufort)\n3\n")


def test_missing_codes_are_dropped_and_a_direction_of_99_is_kept():
    contents = load(
        "ws,wd\n-99,1\n-99.99,1\n-999,1\n999.9,1\n9999,1\nNA,1\n,1\n4,99\n-2,1\n80,1\nx3,1"
    )
    assert contents.dropped == {"missing": 7, "not_a_number": 1, "out_of_range": 2}
    assert directions(contents) == [99]
    assert any('Line 12 has "x3"' in warning.message for warning in contents.warnings)


def test_99_knots_is_a_code_unless_a_storm_leads_up_to_it():
    assert load("ws\n10\n99\n12", unit="kt").dropped == {"missing": 1}
    assert load("ws\n85\n99\n90", unit="km/h").dropped == {}


def test_calms_and_variable_winds_have_no_direction():
    contents = load("ws,wd\n0,0\n5,360\n9,VRB\n9,990\ncalm,90\n3,NNW\n3,SO\n3,leste")
    assert contents.wind.speeds.tolist() == [0, 5, 9, 9, 0, 3, 3, 3]
    assert directions(contents) == [None, 0, None, None, None, 337.5, 225, 90]


def test_directions_that_cannot_be_degrees_are_not_used():
    contents = load("ws,wd\n" + "".join(f"{3 + i % 5},{i % 36 + 1}\n" for i in range(200)))
    assert contents.wind.directions is None
    assert "directions_not_degrees" in codes(contents)


def test_components_give_the_direction_that_the_wind_comes_from():
    contents = load("u10,v10\n0,-5\n-5,0\n0,5\n5,0\n3,4\n-999,1")
    assert contents.wind.speeds.tolist() == [5] * 5
    assert directions(contents) == pytest.approx(
        [0, 90, 180, 270, 180 + math.degrees(math.atan(0.75))]
    )
    assert (contents.site.height_m, contents.dropped) == (10, {"missing": 1})


def test_several_speeds_are_a_choice_that_a_name_a_number_or_a_height_settles():
    text = "WS_10m,WS_50m,WD_10m,WD_50m\n3,4,10,20\n"
    assert choices(text, height_m=30) == ("speed_column", ["WS_10m", "WS_50m"])
    for option in ({}, {"speed_column": "ws_50m"}, {"speed_column": "2"}, {"height_m": 50}):
        contents = load(text, **option)
        assert (contents.wind.speeds[0], directions(contents), contents.site.height_m) == (
            4,
            [20],
            50,
        )
    assert choices(text, speed_column="WS_30m")[0] == "speed_column"


def test_several_stations_are_a_choice():
    text = "station,name,lat,lon,ws\n007,Lomé,6.2,1.3,3\n008,Kara,9.6,1.2,4\n009,Mango,10,0.5,\n"
    assert choices(text) == choices(text, station="Accra") == ("station", ["007", "008"])
    for station in ("008", "8", "KARA"):
        contents = load(text, station=station)
        assert (contents.name, contents.site) == ("Kara", Site(None, 9.6, 1.2))
        assert contents.dropped == {"other_station": 2}


def test_rows_for_several_grid_points_are_a_choice():
    rows = [f"2020-01-0{day},{lat},1,{lat + day}" for day in (1, 2) for lat in (6, 7)]
    text = "\n".join(["time,latitude,longitude,ws", *rows])
    assert choices(text) == choices(text, latitude=-7) == ("latitude", ["6", "7"])
    assert speeds(text, latitude=6.8) == [8, 9]


def test_title_rows_give_the_site():
    contents = load(
        "Vitesse du vent à 10 m en noeuds\nStation: Lomé\nLatitude: 6°09'S Longitude: 1°15'O\n"
        "Altitude : 20 m\n\nAnnée;Mois;Jour;Heure;FF;DD\n2020;janv.;1;0;3;NO\n"
        "2020;FÉVRIER;1;3;4;S\nMoyenne;;;;3,5;"
    )
    assert (contents.name, contents.unit, contents.site) == (
        "Lomé",
        "kt",
        Site(10, -6.15, -1.25, 20),
    )
    assert times(contents) == ["2020-01-01T00:00", "2020-02-01T03:00"]
    assert contents.dropped == {"summary": 1}


@pytest.mark.parametrize("pressure", ["98000", "980", "98", '"98,000.0"', "28.9394", "0.967185"])
def test_pressure_is_right_whatever_its_label_says(pressure):
    record = load(f"ws,pressure (Pa)\n3,{pressure}\n").wind
    assert record.pressures_pa[0] == pytest.approx(98_000, rel=1e-5)


def test_sea_level_pressure_is_not_taken_for_a_high_station():
    assert load("ws,Sea level pressure\n3,1013\n").wind.pressures_pa is None
    contents = load("ws,pressure\n3,1013\n", elevation_m=1500)
    assert contents.wind.pressures_pa is None
    assert "sea_level_pressure" in codes(contents)


def test_decimal_commas_between_commas_are_refused():
    with pytest.raises(InputError, match=r"Line 2.*decimal commas"):
        load("time,speed\n2020-01-01,3,5\n2020-01-02,4,5\n2020-01-03,4\n")


def test_a_blank_between_spaces_does_not_shift_a_direction_into_the_speed():
    rows = "".join(f"2020-01-0{day} 3 20\n" for day in range(1, 9))
    contents = load(f"date ws wd\n{rows}2020-01-09   20\n")
    assert (set(contents.wind.speeds), contents.dropped) == ({3}, {"malformed": 1})


def test_a_row_cut_short_is_not_read():
    contents = load("ws,wd\n" + "12.5,100\n" * 8 + "1")
    assert (set(contents.wind.speeds), contents.dropped) == ({12.5}, {"malformed": 1})


def test_stray_quotes_swallow_no_rows():
    assert speeds('ws,note\n3,5" of rain\n4,"two\nlines"\n5,"open\n6,x\n7,shut"\n') == [
        3,
        4,
        5,
        6,
        7,
    ]


@pytest.mark.parametrize(
    "block",
    [
        lambda n: [100 + 50 * n, 200 + n, 5.5, 0.4, 12],
        lambda n: [1990 + n, *(3 + month / 10 for month in range(12))],
    ],
    ids=["height, direction and speed in turn", "a year before its monthly means"],
)
def test_a_bare_column_that_mixes_quantities_gets_a_question(block):
    content = "".join(f"{value}\n" for n in range(12) for value in block(n))
    with pytest.raises(InputError, match="too large for one") as asked:
        load(content)
    assert asked.value.option == "speed_column"
    assert len(load(content, speed_column=asked.value.choices[0]).wind) > 0


def test_a_bare_column_may_have_its_own_code_for_gaps_or_be_in_tenths():
    assert load("3.1\n8888\n4.2\n8888\n5\n8888\n6\n").wind.speeds.tolist() == [3.1, 4.2, 5, 6]
    tenths = load("36\n72\n216\n108\n252\n144\n288\n180\n", unit="0.1 km/h")
    assert tenths.wind.speeds == pytest.approx([1, 2, 6, 3, 7, 4, 8, 5])


def test_a_second_table_with_other_columns_is_not_read_as_the_first():
    contents = load("time,ws,wd\n2020-01-01,3,10\ntime,wd,ws\n2020-01-02,20,4\n")
    assert (contents.wind.speeds.tolist(), contents.dropped) == ([3], {"other_table": 1})


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("speed\n", "no rows"),
        ("speed\nfast\nslow\n", 'Line 2 has "fast"'),
        ("time,temperature\n2020-01-01,20\n", '"temperature"'),
        ("date,element,value\n2020-01-01,TMAX,31\n", "No column is named"),
        ("<!DOCTYPE html><html>Not found</html>", "web page"),
        (bytes(range(256)), "binary"),
    ],
)
def test_an_unusable_file_is_told_why(content, cause):
    with pytest.raises(InputError, match=cause):
        load(content)

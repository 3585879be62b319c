"""Whose word each choice is, and how options stand to guesses and to what a file states."""

import pytest

from harmattan.formats import ReadOptions
from harmattan.formats.format import Format, Layout
from harmattan.formats.reader.record import read_stations
from harmattan.formats.table.delimited import open_delimited
from harmattan.limits import Limits
from tests.formats.helpers import choices, load, speeds, times
from tests.helpers import codes
from tests.shared_data import data_file

TWO_TOWNS = (
    "Bejaia\ndate,ws\n2012-06-01,18\n2012-06-02,13\n\nSidi Bel Abbes\ndate,ws\n{0},12\n{1},14\n"
)


def chosen(content, **options):
    return {c.option: (c.value, c.basis) for c in load(content, **options).choices}


def test_what_the_file_states():
    text = "Anemometer height: 12 m\nTime (GMT+01:00),Speed (kt),Temp\n2021-03-05 14:00,8,30\n"
    assert chosen(text) == {
        "unit": ("kt", "stated"),
        "height_m": (12, "stated"),
        "timezone": ("+01:00", "stated"),
        "speed_column": ("Speed (kt)", "stated"),
        "direction_column": (None, "guessed"),
        "time_column": ("Time (GMT+01:00)", "stated"),
        "temperature_column": ("Temp", "stated"),
    }
    given = chosen(text, unit="0.1 kt", timezone="Africa/Lagos", temperature_column="none")
    assert given["unit"] == ("0.1 kt", "given")
    assert given["timezone"] == ("Africa/Lagos", "given")
    assert given["temperature_column"] == (None, "given")


def test_what_is_known_of_the_publisher():
    found = chosen(data_file("iem_asos_jfk.csv").read_bytes())
    assert (found["unit"], found["timezone"]) == (("kt", "publisher"), ("UTC", "publisher"))
    assert (found["speed_column"], found["station"]) == (("sknt", "publisher"), ("JFK", "stated"))


def test_what_is_guessed():
    found = chosen("V_46,V_20\n9,7\n")
    assert (found["height_m"], found["speed_column"]) == ((46, "guessed"), ("V_46", "guessed"))


def test_the_values_of_the_choices_are_options_that_read_the_same():
    text = "date,hour,station,u10,v10,T2M\n2021-03-05,1,a,3,-4,20\n2021-03-05,2,a,6,8,21\n"
    options = {option: value for option, (value, _) in chosen(text).items() if value is not None}
    assert speeds(text, **options) == speeds(text) == [5, 10]
    assert {basis for value, basis in chosen(text, **options).values() if value} == {"given"}


def test_a_height_that_the_file_contradicts_is_warned_of():
    text = "time,Speed 130 m\n2021-03-05 14:00,8\n"
    [warning] = [w for w in load(text, height_m=50).warnings if w.code == "site_overridden"]
    assert "at 130 m, but they are labelled 50 m" in warning.message
    assert "site_overridden" not in codes(load(text, height_m=130))
    assert choices("Speed 130 m,Speed 80 m\n8,7\n", height_m=50)[0] == "speed_column"


@pytest.mark.parametrize(
    "text",
    [
        "hora,dia 1,dia 2,dia 3,dia 4,dia 5,dia 6,dia 7\n0,1,2,3,4,5,6,7\n1,8,9,10,11,12,13,14\n",
        "h,1,2,3,4,5,6,7,8\n0,1,2,3,4,5,6,7,8\n1,9,10,11,12,13,14,,\n",
        "Jan,Feb,Mar,Apr,May,Jun,Jul\n1,2,3,4,5,6,7\n8,9,10,11,12,13,14\n",
    ],
)
def test_without_times_every_cell_of_a_wide_table_is_read(text):
    assert speeds(text, time_column="none") == list(range(1, 15))


def test_columns_of_clock_times_make_no_wide_table():
    rows = "".join(f"2017-04-0{d},0{d}:00,1{d}:00,2{d}:00,{d}.5\n" for d in (1, 2, 3))
    assert speeds(f"fecha,horatmin,horatmax,horaracha,velmedia\n{rows}") == [1.5, 2.5, 3.5]


def test_a_named_column_ends_the_search_for_a_wide_table():
    text = "date,first,second,third,szél\n2017-04-01,6h,12h,18h,3\n2017-04-02,5,6,7,4\n"
    assert speeds(text, speed_column="szél") == [3, 4]


def test_a_named_column_beside_the_hours_is_read_as_in_any_table():
    contents = load("date,mean,dir,00h,06h,12h\n2017-04-01,3,90,2,3,4\n", speed_column="mean")
    assert (contents.speed_column, contents.wind.directions.tolist()) == ("mean", [90])
    assert "wide_table" not in codes(contents)


def test_titles_name_stations_where_their_tables_share_times():
    text = TWO_TOWNS.format("2012-06-01", "2012-06-02")
    assert choices(text) == ("station", ["Bejaia", "Sidi Bel Abbes"])
    assert speeds(text, station="sidi bel abbes") == [12, 14]
    assert speeds(TWO_TOWNS.format("2012-06-03", "2012-06-04")) == [18, 13, 12, 14]


def test_longitudes_may_run_to_360():
    text = "date,lon,ws\n2021-03-05,0.5,1\n2021-03-05,342.5,2\n2021-03-05,343,3\n"
    assert choices(text) == ("longitude", ["-17.5", "-17", "0.5"])
    assert speeds(text, longitude=-17.4) == [2]


def test_twelve_months_of_no_year_are_a_typical_one():
    contents = load("mois;vitesse\n" + "".join(f"{month};4,5\n" for month in range(1, 13)))
    assert times(contents)[::11] == ["2001-01-01T00:00", "2001-12-01T00:00"]
    assert "averaged_readings" in codes(contents)


def test_every_station_with_wind_is_read_from_one_table():
    text = "station,date,ws\na,2020-01-01,3\nb,2020-01-01,\nc,2020-01-01,5\nA,2020-01-02,4\n"
    table = open_delimited(text, Layout(), None, Limits())
    found = read_stations(table, Format("csv", "", ""), ReadOptions())
    assert {c.station: c.wind.speeds.tolist() for c in found} == {"a": [3, 4], "c": [5]}

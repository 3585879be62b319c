"""Dates, zones and typical years."""

from datetime import datetime, timedelta

import pytest
from pydantic import ValidationError

from harmattan.errors import InputError
from harmattan.formats import ReadOptions
from harmattan.wind.records.coverage import coverage
from tests.formats.helpers import choices, load, times
from tests.helpers import codes


def table(*stamps, header="time"):
    return f"{header};ws\n" + "".join(f"{stamp};{3 + i % 7}\n" for i, stamp in enumerate(stamps))


@pytest.mark.parametrize(
    ("header", "stamp"),
    [
        ("time", "2020-02-13T14:30:00Z"),
        ("time", "2020-02-13 15:30:00.000+01:00"),
        ("time", "2020-02-13 09:30 EST"),
        ("time", "2020/2/13 14:30"),
        ("time", "2020-02-13 14:29:59.999"),
        ("time", "13.02.2020 14h30"),
        ("time", "2/13/20 2:30 PM"),
        ("date;time", "2/13/20;2:30 p"),
        ("time", "14:30 13/02/2020"),
        ("time", "13-Feb-20 14:30"),
        ("time", "Thu, February 13, 2020 2:30 pm"),
        ("date", "13 févr. 2020 14:30"),
        ("data", "13 de fevereiro de 2020 14:30"),
        ("time", "202002131430"),
        ("time", "202002131430.0"),
        ("time", "20200213T143000Z"),
        ("time", "1581604200"),
        ("time", "1581604200000"),
        ("time", "43874,6041666667"),
        ("Date/Time (GMT-05:00)", "2020-02-13 09:30"),
        ("date;time", "2020-02-13 00:00:00;14:30"),
        ("date;heure", "20200213;1430"),
        ("data;hora UTC", "2020/02/13;1430 UTC"),
        ("date;time", "43874;0.6041666667"),
        ("YY;MM;DD;hh;mm", "20;2;13;14;30"),
        ("Ano;Mês;Dia;Hora;Minuto", "2020;fev;13;14;30"),
        ("year;doy;hour", "2020;44;14.5"),
        ("created_at;observed", "2026-01-01 10:00;2020-02-13 14:30"),
    ],
)
def test_spellings_of_one_instant(header, stamp):
    assert times(load(table(stamp, header=header))) == ["2020-02-13T14:30"]


def test_dates_that_read_either_way_ask_for_day_first():
    text = table(*(f"{day:02}/02/2020" for day in range(1, 13)))
    assert choices(text) == ("day_first", ["true", "false"])
    with pytest.raises(InputError, match='Line 2: "01/02/2020" may be 1 February or 2 January'):
        load(text)
    assert times(load(text, day_first=True))[-1] == "2020-02-12T00:00"
    assert times(load(text, day_first=False))[-1] == "2020-12-02T00:00"


def test_one_date_far_down_or_the_header_settles_the_order():
    stamps = [f"0{d}/02/2020 {h}:{m:02}" for d in (1, 2) for h in range(24) for m in range(60)]
    assert times(load(table(*stamps, "13/02/2020 0:00")))[0] == "2020-02-01T00:00"
    assert times(load(table("01/02/2020", header="Date (JJ/MM/AAAA)"))) == ["2020-02-01T00:00"]


def test_an_order_that_the_dates_contradict_is_refused():
    with pytest.raises(InputError, match='Line 3: "13/02/2020" has the day first'):
        load(table("01/02/2020", "13/02/2020"), day_first=False)
    assert choices(table("13/02/2020", "02/14/2020"))[0] == "day_first"


def test_a_two_digit_year_may_come_first_or_last():
    days = ["2020-01-13T00:00", "2020-01-14T00:00", "2020-01-15T00:00"]
    assert times(load(table("20/01/13", "20/01/14", "20/01/15"))) == days
    assert times(load(table("13/01/20", "14/01/20", "15/01/20"))) == days


def test_dates_that_a_spreadsheet_swapped_are_put_back():
    as_text = ["13/02/2020", "14/02/2020"]
    february = [f"2020-02-{day}T00:00" for day in (11, 12, 13, 14)]
    assert times(load(table("2020-11-02", "2020-12-02", *as_text))) == february
    assert times(load(table("2020-02-11", "2020-02-12", *as_text))) == february


def test_rows_are_sorted_and_bad_or_repeated_times_are_counted():
    contents = load(table("2020-01-03", "2020-02-30", "2020-01-01", "2020-01-03", ""))
    assert contents.wind.speeds.tolist() == [5, 3]
    assert contents.dropped == {"bad_time": 2, "repeated_time": 1}


def test_a_day_of_readings_is_not_cut_to_one_for_want_of_the_hour():
    text = table(*(f"2020-01-01;{hour}" for hour in range(24)), header="date;slot")
    with pytest.raises(InputError, match="time_column=date,hour"):
        load(text)
    assert times(load(text, time_column="date,slot"))[-1] == "2020-01-01T23:00"
    assert len(load(text, time_column="none").wind) == 24


def test_times_that_cannot_be_read_are_not_passed_over_in_silence():
    assert "times_not_read" in codes(load(table("00:00", "01:00")))
    with pytest.raises(InputError, match="not a date"):
        load(table("00:00", "01:00"), time_column="time")


def test_timezone_places_naive_times_but_only_sets_the_clock_of_others():
    naive = load(table("2020-07-01 12:00"), timezone="europe/paris")
    zoned = load(table("2020-07-01T10:00Z"), timezone="Europe/Paris")
    for contents in (naive, zoned):
        assert times(contents) == ["2020-07-01T10:00"]
        assert contents.wind.utc_offsets_s.tolist() == [7200]
    # A "+" that was not escaped in the query arrives as a space.
    assert times(load(table("2020-07-01 12:00"), timezone=" 05:30")) == ["2020-07-01T06:30"]


@pytest.mark.parametrize("step", [1, -1])
def test_the_hour_that_comes_twice_keeps_both_readings(step):
    stamps = [f"2020-11-01 0{hour}:00" for hour in (0, 1, 1, 2, 3)][::step]
    contents = load(table(*stamps), timezone="America/New_York")
    assert times(contents) == [f"2020-11-01T0{hour}:00" for hour in range(4, 9)]
    assert contents.wind.speeds.tolist() == [3, 4, 5, 6, 7][::step]


def test_a_logger_that_ignores_summer_time_loses_no_reading():
    stamps = [f"2020-03-08 0{hour}:00" for hour in (1, 2, 3)]
    contents = load(table(*stamps), timezone="America/New_York")
    assert times(contents) == [f"2020-03-08T0{hour}:00" for hour in (6, 7, 8)]
    assert "standard_time" in codes(contents)


@pytest.mark.parametrize("hours", [range(1, 25), range(24)])
def test_a_typical_year_is_whole(hours):
    years = [2010, 2016, 2023, 2019, 2011, 2017, 2020, 2018, 2019, 2009, 2017, 2022]
    days = [datetime(2021, 1, 1) + timedelta(days=day) for day in range(365)]
    stamps = [f"{years[d.month - 1]}-{d:%m-%d} {hour:02}:00" for d in days for hour in hours]
    contents = load(table(*stamps))
    assert contents.wind.typical_year
    assert (len(contents.wind), coverage(contents.wind)) == (8760, 1)
    assert times(contents)[::8759] == ["2001-01-01T00:00", "2001-12-31T23:00"]


def test_real_years_are_left_alone():
    stamps = [datetime(2019, 7, 1) + timedelta(days=day) for day in range(800)]
    for rows in (stamps, stamps[::-1], stamps[184:550]):
        record = load(table(*rows)).wind
        assert not record.typical_year
        assert record.times[0].item() == min(rows)


@pytest.mark.parametrize(
    "option",
    [
        {"timezone": "Mars/Olympus"},
        {"timezone": "../../etc/passwd"},
        {"unit": "furlongs"},
        {"latitude": 91},
        {"height_m": 0},
        {"elevation_m": float("nan")},
        {"name": "a\0b"},
        {"hight": 1},
    ],
)
def test_bad_options_are_refused(option):
    with pytest.raises(ValidationError, match=next(iter(option))):
        ReadOptions(**option)


@pytest.mark.parametrize("header", ["date", "DDMMYYYY"])
@pytest.mark.parametrize("spelling", ["%d%m%Y", "%-d%m%Y", "%m%d%Y", "%d%m%Y %H:%M", "%-d%m%Y.0"])
def test_a_date_of_digits_alone_may_end_in_its_year(header, spelling):
    days = [datetime(2019, 1, 1) + timedelta(day) for day in range(70)]
    contents = load(table(*(f"{day:{spelling}}" for day in days), header=header))
    assert contents.wind.times.tolist() == days


def test_digits_that_end_in_a_year_may_leave_the_order_open():
    assert choices(table("01022019", "02022019", "03022019"))[0] == "day_first"


def test_days_of_the_year_are_not_taken_for_dates_that_end_in_a_year():
    days = [datetime(2012, 1, 1) + timedelta(day) for day in range(70)]
    assert load(table(*(f"{day:%Y%j}" for day in days), header="date")).wind.times.tolist() == days

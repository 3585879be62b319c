"""Dates and zones that would give other times if taken at first sight."""

from datetime import date, timedelta

import numpy as np
import pytest

from harmattan.errors import InputError
from harmattan.formats import bundle
from tests.formats.helpers import choices, load, times
from tests.helpers import codes

QUARTER = [date(2021, 1, 1) + timedelta(days) for days in range(90)]


def table(stamps, header="time"):
    return f"{header},ws (m/s)\n" + "".join(f"{s},{3 + n % 5}\n" for n, s in enumerate(stamps))


@pytest.mark.parametrize(
    ("swapped", "kept"),
    [("%Y-%d-%m", "%d/%m/%Y"), ("%m-%d-%Y", "%d-%m-%Y"), ("%Y-%d-%m", "%Y-%m-%d")],
)
@pytest.mark.parametrize("step", [1, -1])
def test_swapped_days_and_months_are_repaired_with_a_warning(swapped, kept, step):
    contents = load(
        table(day.strftime(swapped if day.day <= 12 else kept) for day in QUARTER[::step])
    )
    assert times(contents) == [f"{day}T00:00" for day in QUARTER]
    assert "dates_swapped_back" in codes(contents)


def test_dates_that_were_sorted_as_text_are_not_swapped():
    year = [date(2021, 1, 1) + timedelta(days) for days in range(365)]
    rows = sorted(f"{day:%d/%m/%Y},{day.month}\n" for day in year)
    contents = load("date,ws (m/s)\n" + "".join(rows))
    assert contents.wind.speeds.tolist() == [day.month for day in year]
    assert "dates_swapped_back" not in codes(contents)


def test_a_file_follows_the_order_of_day_and_month_in_those_beside_it():
    def files(*stamps):
        return bundle((None, table(each).encode()) for each in stamps)

    unsettled = ["01/02/2021", "02/02/2021"]
    assert times(load(files(["30/01/2021", "31/01/2021"], unsettled)))[2] == "2021-02-01T00:00"
    assert choices(files(["2021-01-30", "2021-01-31"], unsettled))[0] == "day_first"


@pytest.mark.parametrize(
    ("header", "stamps", "first"),
    [
        ("# Timestamps are in local time (UTC+3)\ntime", ["2021-01-13 06:00"], "2021-01-13T03:00"),
        ("Heure locale : TU+1\ntime", ["2021-01-13 06:00"], "2021-01-13T05:00"),
        ("Clock on UTC; local time is UTC+3\ntime", ["2021-01-13 06:00"], "2021-01-13T06:00"),
        ("date,time,tz", ["2021-01-13,06:00,EST"], "2021-01-13T11:00"),
        ("time", ["2021-01-13 06:00 PST", "2021-07-13 06:00 PDT"], "2021-01-13T14:00"),
        ("time", ["2021-07-13 06:00 BST", "2021-12-13 06:00 GMT"], "2021-07-13T05:00"),
        ("date", ["2021-01-31", "2021-02-28", "2021-03-31"], "2021-01-01T00:00"),
        ("date", ["2021-01-31", "2021-02-01", "2021-03-31"], "2021-01-31T00:00"),
        ("date", ["2020060", "2020061"], "2020-02-29T00:00"),
        ("month", ["Nov-19", "Dec-19", "Jan-20"], "2019-11-01T00:00"),
        ("fecha", ["13-ene-2021", "14-dic-2021"], "2021-01-13T00:00"),
        ("datum", ["13. März 2021", "14. Okt 2021"], "2021-03-13T00:00"),
        ("Y,M,D,H", ["2021,1,13,48", "2021,1,14,52"], "2021-01-13T00:00"),
        ("Y,M,D,H", ["2021,1,13,6", "2021,1,13,7"], "2021-01-13T06:00"),
        ("fecha,horaracha", ["2021-01-13,14:20", "2021-01-14,09:10"], "2021-01-13T00:00"),
        (
            "Year Month Day Hour Minutes in YYYY,MM,DD,HH24,MI format in Local standard time",
            ["2021,01,13,06,30", "2021,01,13,07,00"],
            "2021-01-13T06:30",
        ),
    ],
)
def test_the_first_instant(header, stamps, first):
    assert times(load(table(stamps, header)))[0] == first


def test_days_of_one_month_are_not_years():
    assert load(table(["Jan-13", "Jan-14", "Jan-15"], "date")).wind.times is None


def test_a_zone_in_the_legend_fixes_the_clock():
    text = "date: - Date and Time (utc)\nwdsp: - Mean Wind Speed (knot)\n\ndate,wdsp\n"
    text += "13-jan-2021 06:00,8\n13-jan-2021 07:00,9\n"
    assert times(load(text, timezone="Europe/Paris"))[0] == "2021-01-13T06:00"


def test_a_campbell_table_without_its_first_line_still_ends_its_periods():
    text = "TIMESTAMP,RECORD,WS_ms_Avg\n2021-01-13 06:00,1,3\n2021-01-13 07:00,2,4\n"
    assert times(load(text))[0] == "2021-01-13T05:00"


def test_tables_side_by_side_each_have_their_own_times():
    text = "Date,Speed,,Date,Speed\n2020-01-13,3,,2021-05-13,5\n2020-01-14,4,,2021-05-14,6\n"
    assert times(load(text, speed_column="2"))[0] == "2020-01-13T00:00"
    assert times(load(text, speed_column="5"))[0] == "2021-05-13T00:00"


def test_months_that_a_spreadsheet_made_into_dates_head_a_wide_table():
    def grid(months):
        rows = "".join(f"{day}{',3.5' * len(months)}\n" for day in range(1, 29))
        title = "Wind speed (m/s)" + "," * len(months)
        return f"{title}\nDay,{','.join(f'{m}-01 00:00:00' for m in months)}\n{rows}"

    months = [f"{year}-{month:02}" for year in (2019, 2020) for month in range(1, 13)]
    found = times(load(grid(months[:12])))
    assert (len(found), found[-1]) == (12 * 28, "2019-12-28T00:00")
    with pytest.raises(InputError, match="one column for each month"):
        load(grid(months))


def test_hours_after_a_name_are_not_heights():
    contents = load("Date,DD06,FF06,DD12,FF12,DD18,FF18\n2021-01-13,40,3,90,4,200,5\n")
    assert times(contents) == [f"2021-01-13T{hour}:00" for hour in ("06", "12", "18")]
    assert contents.wind.directions.tolist() == [40, 90, 200]
    assert contents.site.height_m is None


@pytest.mark.parametrize("step", ["h", "M"])
def test_a_date_far_from_all_the_others_is_warned_of(step):
    stamps = list((np.datetime64("2010-01", step) + np.arange(60)).astype("M8[m]"))

    def strays(*more):
        rows = (f"{stamp},{3 + n % 7}" for n, stamp in enumerate([*stamps, *more]))
        warnings = load("\n".join(["time,speed", *rows])).warnings
        return [(w.values["count"], w.values["date"]) for w in warnings if w.code == "stray_dates"]

    assert strays("1700-01-01T00:00", "2299-01-01T00:00") == [(2, "1700-01-01")]
    assert strays("2100-01-01T00:00") == [(1, "2100-01-01")]
    assert strays("2009-06-01T00:00") == []
    assert strays(*(stamp + np.timedelta64(7305, "D") for stamp in stamps)) == []

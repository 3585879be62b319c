import calendar
from datetime import date, timedelta

import numpy as np
import pytest

from harmattan.errors import InputError
from tests.formats.files import xlsx
from tests.formats.helpers import KNOT, choices, directions, load, speeds, times

MONTHS = {
    "en": "Year Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec Annual",
    "fr": "Année Janv. Févr. Mars Avril Mai Juin Juil. Août Sept. Oct. Nov. Déc. Moyenne",
    "pt": "Ano JAN FEV MAR ABR MAI JUN JUL AGO SET OUT NOV DEZ Média",
    "initials": "Year J F M A M J J A S O N D Year",
    "numbers": "Year 1 2 3 4 5 6 7 8 9 10 11 12 Mean",
}
TITLES = {"fr": "Vitesse moyenne du vent à 10 m (m/s)", "pt": "Velocidade do vento a 10 m (m/s)"}
NAMES = MONTHS["en"].split()[1:13]
MEANS = np.random.default_rng(1).integers(10, 90, (3, 12)) / 10
STARTS = [f"{year}-{month:02}-01T00:00" for year in (2019, 2020, 2021) for month in range(1, 13)]


def text(rows, separator=","):
    if separator == " ":
        return "".join("".join(f"{cell!s:>8}" for cell in row) + "\n" for row in rows)
    lines = "".join(separator.join(map(str, row)) + "\n" for row in rows)
    return lines.replace(".", ",") if separator == ";" else lines


def codes(contents):
    return [warning.code for warning in contents.warnings]


def of_day(day):
    return day.toordinal() % 97 / 10


def days_of(*years):
    first = date(years[0], 1, 1)
    return [first + timedelta(n) for n in range((date(years[-1] + 1, 1, 1) - first).days)]


def day_by_month(year, blank=""):
    def cell(month, day):
        is_real = day <= calendar.monthrange(year, month)[1]
        return of_day(date(year, month, day)) if is_real else blank

    rows = [[day, *(cell(month, day) for month in range(1, 13))] for day in range(1, 32)]
    return [["Day", *NAMES], *rows, ["Mean", *[4.4] * 12]]


def assert_daily(contents, *years):
    assert times(contents) == [f"{day}T00:00" for day in days_of(*years)]
    assert contents.wind.speeds.tolist() == list(map(of_day, days_of(*years)))


@pytest.mark.parametrize("separator", [",", ";", "\t", " "])
@pytest.mark.parametrize("language", MONTHS)
def test_years_by_months(language, separator):
    rows = [[2019 + n, *row, 5.5] for n, row in enumerate(MEANS)]
    rows += [["Mean", *[5.1] * 13], ["1991-2020", *[5.2] * 13]]
    title = TITLES.get(language, "Mean wind speed at 10 m (m/s)")
    names = MONTHS[language].replace(".", "" if separator == ";" else ".").split()
    contents = load(f"{title}\n\n" + text([names, *rows], separator) + "Source: the office\n")
    assert (times(contents), contents.wind.speeds.tolist()) == (STARTS, MEANS.ravel().tolist())
    assert (contents.dropped, contents.site.height_m) == ({"summary": 24}, 10)
    assert not contents.unit_assumed


def test_months_by_years_with_no_title():
    rows = [["Month", 2019, 2020, 2021], *zip(NAMES, *MEANS, strict=True)]
    contents = load(text(rows))
    assert (times(contents), contents.wind.speeds.tolist()) == (STARTS, MEANS.ravel().tolist())
    assert contents.unit_assumed
    assert "No title says" in contents.warnings[codes(contents).index("wide_table")].message


@pytest.mark.parametrize(("separator", "blank"), [(",", ""), (" ", ""), (";", "-"), (",", 0)])
def test_a_block_of_days_by_months_for_each_year(separator, blank):
    blocks = (f"Year {y}\n" + text(day_by_month(y, blank), separator) for y in (2019, 2020))
    contents = load("Station: Lomé\nDaily mean wind speed (m/s)\n" + "\n".join(blocks))
    assert_daily(contents, 2019, 2020)
    assert (contents.name, contents.dropped) == ("Lomé", {"summary": 24})


def test_a_sheet_for_each_year():
    book = xlsx(**{str(year): [["Wind (m/s)"], *day_by_month(year)] for year in (2020, 2019)})
    assert_daily(load(book), 2019, 2020)


def test_days_by_months_of_no_year_are_a_typical_year():
    contents = load("Wind speed (m/s)\n" + text(day_by_month(2019)))
    assert (len(contents.wind), contents.wind.typical_year) == (365, True)


@pytest.mark.parametrize("form", ["{}", "D{}", "Jour {:02}"])
def test_months_by_days_with_the_year_written_once(form):
    columns = list(zip(*day_by_month(2020)[1:32], strict=True))[1:]
    rows = [[2020 if n == 1 else "", n, *cells] for n, cells in enumerate(columns, 1)]
    names = ["Année", "Mois", *map(form.format, range(1, 32))]
    assert_daily(load(text([names, *rows]), unit="m/s"), 2020)


@pytest.mark.parametrize(
    "names",
    [
        [str(hour) for hour in range(24)],
        [str(hour) for hour in range(1, 25)],
        [f"{hour:02}h" for hour in range(24)],
        [f"{hour:02}:00" for hour in range(24)],
        [f"{hour:02}00" for hour in range(24)],
        [f"H{hour}" for hour in range(1, 25)],
        [f"{hour:02}-{hour + 1:02}" for hour in range(24)],
        [f"Vento {hour}h" for hour in range(24)],
        [f"{hour % 12 or 12} {'AM' if hour < 12 else 'PM'}" for hour in range(24)],
    ],
    ids=lambda names: names[-1],
)
def test_days_by_hours(names):
    values = np.random.default_rng(2).integers(0, 30, (2, 24))
    rows = [[f"{13 + n}/03/2021", *row, 9.5] for n, row in enumerate(values)]
    contents = load("Wind speed (kt)\n" + text([["Date", *names, "Mean"], *rows]))
    assert times(contents) == [f"2021-03-{d}T{h:02}:00" for d in (13, 14) for h in range(24)]
    assert contents.wind.speeds == pytest.approx(values.ravel() * KNOT)


def test_the_month_is_in_the_title_and_the_hours_are_utc():
    page = "Vitesse du vent (m/s) - {} 2021\nJour;06 TU;12 TU;18 TU\n1;1,5;calme;3\n2;4;;6\n"
    contents = load(page.format("février") + page.format("mars"), timezone="Africa/Nairobi")
    assert times(contents)[::5] == ["2021-02-01T06:00", "2021-03-01T06:00"]
    assert (contents.wind.speeds.tolist(), contents.dropped) == (
        [1.5, 0, 3, 4, 6] * 2,
        {"missing": 2},
    )


def test_each_hour_has_a_direction_and_a_speed():
    contents = load(
        "Date,06h,,12h,,18h,\n,Dir,Speed,Dir,Speed,Dir,Speed\n2021-03-05,90,1,80,2,70,3\n"
    )
    assert (contents.wind.speeds.tolist(), directions(contents)) == ([1, 2, 3], [90, 80, 70])


def test_only_the_block_of_mean_speeds_is_read():
    def block(title, value):
        return f"{title}\n" + text([["Year", *NAMES], [2020, *[value] * 12]])

    rain, gusts = block("Rainfall (mm)", 30), block("Maximum wind speed (kt)", 20)
    assert speeds(rain + block("Mean wind speed (m/s)", 3) + gusts) == [3] * 12
    for other in (rain, gusts):
        with pytest.raises(InputError):
            load(other)
    two = block("Wind speed, Dakar", 5) + block("Wind speed, Thiès", 3)
    assert choices(two) == ("station", ["Dakar", "Thiès"])
    assert speeds(two, station="Thiès") == [3] * 12


POWER = "-BEGIN HEADER-\nNASA/POWER Monthly and Annual\n{}\nT2M  Temperature (C)\n-END HEADER-\n"


def test_power_at_a_point():
    rows = [
        [name, 2019 + n, *(row * factor), -999]
        for name, factor in (("T2M", 4), ("WS10M", 1), ("WS50M", 2))
        for n, row in enumerate(MEANS)
    ]
    heading = POWER.format("Location: Latitude 6.17 Longitude 1.25")
    file = heading + text([["PARAMETER", "YEAR", *NAMES, "ANN"], *rows])
    contents = load(file, height_m=50)
    assert (times(contents), contents.wind.speeds.tolist()) == (
        STARTS,
        (2 * MEANS).ravel().tolist(),
    )
    assert (contents.format, contents.site.latitude) == ("nasa_power", 6.17)
    assert speeds(file, speed_column="WS10M") == MEANS.ravel().tolist()


def test_power_over_a_region_is_never_pooled():
    rows = [["WS2M", 2020, y, x, *[y + x] * 13] for y in (1.0, 1.5) for x in (2.0, 2.625)]
    file = POWER.format("") + text([["PARAMETER", "YEAR", "LAT", "LON", *NAMES, "ANN"], *rows])
    assert choices(file)[0] == choices(file, speed_column="ANN")[0] == "latitude"
    assert speeds(file, latitude=1.4, longitude=2.1) == [3.5] * 12
    assert speeds(file, latitude=1.4, longitude=2.1, speed_column="ANN") == [3.5]


def test_a_speed_on_a_day_that_does_not_exist_is_reported():
    rows = day_by_month(2019)
    rows[30][2] = 3.3
    assert load("Wind speed 2019\n" + text(rows)).dropped == {"summary": 12, "bad_time": 1}


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([["Year", *NAMES[6:], *NAMES[:6]], [2020, *MEANS[0]]], "another year"),
        ([["Hour", *NAMES], *([hour, *MEANS[0]] for hour in range(24))], "one column for each"),
        ([["Station", *NAMES], ["Dakar", *MEANS[0]]], "monthly_means"),
    ],
)
def test_what_cannot_be_dated_is_refused(rows, cause):
    with pytest.raises(InputError, match=cause):
        load("Wind speed, 2020\n" + text(rows))


def test_periods_of_something_else_leave_a_table_long():
    assert speeds("date,wind speed,rain 06h,rain 12h,rain 18h\n2021-03-05,4,1,2,3\n") == [4]


def test_months_in_the_order_of_the_alphabet():
    order = np.argsort(NAMES)
    rows = [[2019 + n, *row[order]] for n, row in enumerate(MEANS)]
    assert speeds(text([["Year", *sorted(NAMES)], *rows])) == MEANS.ravel().tolist()


def test_days_as_a_spreadsheets_numbers():
    assert times(load("Date,06h,12h,18h\n44268,1,2,3\n44269,1,2,4\n"))[0] == "2021-03-13T06:00"

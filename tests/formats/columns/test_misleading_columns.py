"""Names and cells that would give another quantity, unit or height if taken at first sight."""

import pytest

from harmattan.errors import InputError
from tests.formats.helpers import directions, load

MONTHS = "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec"


def read(header, *rows):
    lines = (f"2021-01-{13 + n},{row}\n" for n, row in enumerate(rows))
    return load(f"date,{header}\n" + "".join(lines))


def test_cells_of_the_air_may_carry_their_units():
    wind = read(
        "Temperature,Humidity,Pressure,Wind,Speed",
        "41 °F,48 %,29.92 in,ENE,3 mph",
        "43 °F,50%,29.90 in,E,4 mph",
    ).wind
    assert wind.temperatures_k[0] == pytest.approx(278.15)
    assert wind.humidities.tolist() == [0.48, 0.5]
    assert wind.pressures_pa[0] == pytest.approx(101_321, abs=1)
    assert wind.directions.tolist() == [67.5, 90]


@pytest.mark.parametrize(
    ("header", "celsius"),
    [("WS_F,TA_F", 23), ("WS,TA_F", -5), ("WS,Nacelle ambient temperature (°C)", 23)],
)
def test_the_temperature(header, celsius):
    assert read(header, "3,23", "4,24").wind.temperatures_k[0] == pytest.approx(273.15 + celsius)


def test_a_barometer_that_is_mostly_missing_does_not_read_999_hpa():
    wind = read("ws,pressure", "3,1001.5", "4,9999", "5,9999").wind
    assert wind.pressures_pa == pytest.approx([100_150, float("nan"), float("nan")], nan_ok=True)


def test_relative_pressure_is_that_of_the_sea():
    assert read("ws,REL Pressure(hpa)", "3,1015", "4,1016").wind.pressures_pa is None


def test_an_angle_from_the_nacelle_is_no_direction():
    assert read("ws,Relative wind direction", "3,-4", "4,5").wind.directions is None
    assert directions(read("ws,WindDir_Rel,WindDir_Abs", "3,-4,200", "4,5,210")) == [200, 210]
    assert directions(read("ws,Direction relative to true north", "3,20", "4,50")) == [20, 50]


def test_a_rose_of_36_is_in_tens():
    assert directions(read("ws,Direction (rose de 36)", "3,4", "4,27")) == [40, 270]
    assert directions(read("ws,Direction (rose de 360)", "3,40", "4,270")) == [40, 270]


@pytest.mark.parametrize(
    ("header", "rows", "speeds", "height_m"),
    [
        ("FF (m/s et 1/10)", ["3.5", "4.5"], [3.5, 4.5], None),
        ("ffkmh", ["36", "18"], [10, 5], None),
        ("U (m/s),V (m/s),W (m/s)", ["3,4,0.1", "-6,8,0.2"], [5, 10], None),
        ("u2 (m/s)", ["3", "4"], [3, 4], 2),
        ("a80.5_wind_speed_mean,a60_wind_speed_mean", ["3.2,3", "4.2,4"], [3.2, 4.2], 80.5),
        ("WS_60_mean,WS_60_min,WS_60_max", ["3,1,5", "4,2,6"], [3, 4], None),
        ("WS_ms_Avg,WS_ms_TMx", ["3,2021-01-13 05:00", "4,2021-01-14 07:00"], [3, 4], None),
    ],
)
def test_the_speed(header, rows, speeds, height_m):
    contents = read(header, *rows)
    assert (contents.wind.speeds.tolist(), contents.site.height_m) == (speeds, height_m)


@pytest.mark.parametrize(("version", "height_m"), [("4.0.1", 2), ("v3.2.2", 2), ("2.0.0", None)])
def test_the_solar_database_has_its_wind_at_2_m(version, height_m):
    contents = load(
        "Source,Location ID,Latitude,Longitude,Time Zone,Local Time Zone,Version\n"
        f"NSRDB,1,40.5,-108.5,0,-7,{version}\n"
        "Year,Month,Day,Hour,Minute,Wind Speed\n2023,1,1,0,0,3\n2023,1,1,0,30,4\n"
    )
    assert (contents.format, contents.site.height_m) == ("nsrdb", height_m)
    assert str(contents.wind.times[0]) == "2023-01-01T00:00:00"
    assert contents.wind.utc_offsets_s[0] == -7 * 3600


@pytest.mark.parametrize(
    "months",
    [
        "Ene,Feb,Mar,Abr,May,Jun,Jul,Ago,Sep,Oct,Nov,Dic",
        MONTHS.replace("Jul", "Jly").replace("Sep", "Spt").replace("Dec", "Dcb"),
    ],
)
def test_a_month_is_not_lost_to_its_spelling(months):
    row = ",".join(map(str, range(1, 13)))
    wind = load(f"Wind speed (m/s)\nYear,{months},Annual\n2001,{row},6.5\n").wind
    assert wind.speeds.tolist() == list(range(1, 13))


def by_speed(name, figures, speeds=range(1, 9)):
    return f"Speed (m/s),{name}\n" + "".join(map("{},{}\n".format, speeds, figures))


def test_figures_by_speed_are_never_readings():
    shares = [5, 10, 20, 25, 20, 10, 6, 4]
    assert load(by_speed("Häufigkeit (%)", shares)).wind.counts.argmax() == 3
    by_count = by_speed("count", sorted(shares)[::-1], [4, 3, 5, 2, 6, 7, 1, 8])
    assert load(by_count).wind.counts.tolist() == shares
    with pytest.raises(InputError, match="table of frequencies"):
        load(by_speed("Dakar", shares))
    with pytest.raises(InputError, match="power curve"):
        load(by_speed("Power (kW)", [speed**3 for speed in range(1, 9)]))


def test_a_histogram_refuses_the_options_of_a_mast():
    with pytest.raises(InputError, match="Leave out exclude"):
        load(
            "Site\n14 -17 10\n2 1 0\n50 50\n1 500 500\n2 500 500\n", exclude="2020-01-01/2020-01-02"
        )


def with_maxima(header, dates, clocks):
    rows = (
        {"Date": date, "Mean wind speed": 3 + i % 4, "Max": 9 + i % 5, "Time": clock}
        for i, (date, clock) in enumerate(zip(dates, clocks, strict=True))
    )
    lines = (",".join(str(row.get(name, 250)) for name in header.split(",")) for row in rows)
    return load("\n".join([header, *lines]))


@pytest.mark.parametrize(
    ("ending", "direction"),
    [("Dir,Time", None), ("Time,Dir", None), ("Time,Mean wind direction", "Mean wind direction")],
)
def test_the_direction_and_time_of_a_days_maximum_are_not_the_means(ending, direction):
    dates = [f"2021-03-{day:02}" for day in range(1, 32)]
    clocks = [f"{day * 11 % 24}:{day * 7 % 60:02}" for day in range(31)]
    contents = with_maxima(f"Date,Mean wind speed,Max,{ending}", dates, clocks)
    assert contents.wind.times.astype(str).tolist() == [f"{date}T00:00:00" for date in dates]
    assert contents.direction_column == direction


def test_the_time_of_each_reading_may_stand_after_its_maximum():
    dates = [f"2021-03-{1 + i // 3:02}" for i in range(30)]
    clocks = [f"{6 + 6 * (i % 3)}:{i:02}" for i in range(30)]
    contents = with_maxima("Date,Mean wind speed,Max,Dir,Time", dates, clocks)
    assert (str(contents.wind.times[1]), contents.direction_column) == (
        "2021-03-01T12:01:00",
        "Dir",
    )

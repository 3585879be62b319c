"""Columns that their values tell apart, and names in any language and letter case."""

import numpy as np
import pytest

from harmattan.errors import AmbiguousInputError, InputError
from tests.formats.helpers import KNOT, choices, directions, load, speeds, times
from tests.helpers import codes

RNG = np.random.default_rng(24)
ROWS = 72
WIND = np.round(1 + 5 * RNG.weibull(2, ROWS), 1)
GUST = np.round(WIND * RNG.uniform(1.3, 1.9, ROWS), 1)
BEARING = RNG.integers(1, 360, ROWS)
U, V = (np.round(-WIND * part(np.radians(BEARING)), 4) for part in (np.sin, np.cos))
HOURS = np.datetime64("2021-03-30T00:00") + np.arange(ROWS) * np.timedelta64(60, "m")
YEAR, MONTH, DAY, HOUR = np.array([time.timetuple()[:4] for time in HOURS.tolist()]).T


def rows(*columns):
    return "".join(",".join(map(str, row)) + "\n" for row in zip(*columns, strict=True))


def table(header, *columns, stamps=HOURS):
    return f"time,{header}\n" + rows(stamps, *columns)


def warning(contents, code):
    return next(warning for warning in contents.warnings if warning.code == code)


@pytest.mark.parametrize(
    "header",
    ["Wind,Wind széllökés (m/s)", "Szél (m/s),Széllökés (m/s)", "Άνεμος (m/s),Ριπή (m/s)",
     "wind speed,wind speed nárazy"],
)  # fmt: skip
def test_a_speed_that_is_always_well_above_its_neighbour_is_a_gust(header):
    contents = load(table(header, WIND, GUST))
    mean, gust = header.split(",")
    assert contents.wind.speeds.tolist() == WIND.tolist()
    assert warning(contents, "speed_column_assumed").values == {"column": mean, "gust": gust}
    assert [channel.quantity for channel in contents.mast.channels] == ["speed", "speed_max"]
    assert "not_a_mean_speed" in codes(load(table(header, WIND, GUST), speed_column=gust))


def test_a_gust_is_not_taken_where_the_name_of_the_mean_is_not_understood():
    assert choices(table("Szél,Széllökés (m/s)", WIND, GUST)) == ("speed_column", ["Szél"])


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("WS upper,WS lower", (GUST, WIND)),
        ("WS Dakar,WS Thies", (GUST[::-1] + 20, WIND)),
        ("wind speed,wind speed nudos", (WIND, np.round(WIND / KNOT, 1))),
        ("Dolni (m/s),Stredni (m/s),Horni (m/s)", (WIND / 2, WIND, GUST)),
    ],
)
def test_other_heights_stations_units_and_minima_are_still_a_question(header, columns):
    assert choices(table(header, *columns))[1][:2] == header.split(",")[:2]


def test_of_one_wind_in_two_units_the_finer_or_the_users_is_read():
    knots, kmh = np.round(WIND / KNOT), np.round(WIND * 3.6)
    text = table("wind_spd_kt,wind_spd_kmh", knots, kmh)
    assert speeds(text) == pytest.approx(kmh / 3.6)
    assert speeds(text, unit="kt") == pytest.approx(knots * KNOT)
    assert speeds(text, speed_column="wind_spd_kt") == pytest.approx(knots * KNOT)


def test_the_direction_of_a_maximum_is_not_that_of_the_mean():
    twice = load(table("gust,dir,speed,dir", GUST, BEARING[::-1], WIND, BEARING))
    assert directions(twice) == BEARING.tolist()
    assert directions(load(table("speed,gust,dir", WIND, GUST, BEARING))) == BEARING.tolist()
    timed = table("dir,velmedia,racha,horaracha", BEARING, WIND, GUST, ["07:20"] * ROWS)
    assert warning(load(timed), "column_not_read").values["columns"] == ["dir"]
    assert directions(load(timed, direction_column="dir")) == BEARING.tolist()


def test_values_within_pi_are_no_degrees():
    narrow = np.round(RNG.uniform(-2.2, -1.6, ROWS), 3)
    for name in ("wind_direction", "direction (deg)"):
        contents = load(table(f"ws,{name}", WIND, narrow))
        assert contents.wind.directions is None
        assert "direction_column" in warning(contents, "doubtful_column").message


@pytest.mark.parametrize("options", [{}, {"direction_column": "u, v"}])
def test_components_give_the_direction_that_a_speed_lacks(options):
    for text in (
        table("u,v,vel", U, V, WIND),
        table("u,v,vel,wind_dir", U, V, WIND, np.arctan2(V, U)),
    ):
        contents = load(text, **options)
        assert (contents.speed_column, contents.direction_column) == ("vel", "u, v")
        assert directions(contents) == pytest.approx(BEARING, abs=0.01)
        assert load(text, direction_column="none").wind.directions is None


@pytest.mark.parametrize(
    ("name", "values"),
    [("u10", U), ("V (m/s)", V), ("wind speed (m/s)", U), ("eastward_wind", WIND),
     ("u-component of wind above ground (m/s)", WIND)],
)  # fmt: skip
def test_one_component_is_no_speed(name, values):
    with pytest.raises(InputError, match="is no wind speed") as raised:
        load(table(name, values))
    assert not isinstance(raised.value, AmbiguousInputError)


def test_a_pressure_level_is_no_height():
    contents = load(table("U850,V850,U500,V500,U50M,V50M", 2 * U, 2 * V, 3 * U, 3 * V, U, V))
    assert (contents.speed_column, contents.site.height_m) == ("U50M, V50M", 50)
    assert speeds(table("wind_speed_850hPa,wind_speed_10m", GUST, WIND)) == WIND.tolist()
    aloft = load(table("U850,V850", U, V))
    assert (aloft.site.height_m, warning(aloft, "not_a_mean_speed").values["case"]) == (
        None,
        "aloft",
    )


def test_means_of_days_come_from_a_speed_before_components():
    header, columns = "u100,v100,wind speed 10 m", (2 * U, 2 * V, WIND)
    days = np.datetime64("2021-01-01") + np.arange(ROWS) * np.timedelta64(1, "D")
    daily = load(table(header, *columns, stamps=days))
    assert (daily.wind.speeds.tolist(), daily.site.height_m) == (WIND.tolist(), 10)
    assert "vector_means" not in codes(daily)
    assert "vector_means" in codes(load(table(header, *columns, stamps=days), height_m=100))
    assert load(table(header, *columns)).site.height_m == 100


@pytest.mark.parametrize("case", [str, str.upper, str.lower])
@pytest.mark.parametrize(
    "header",
    ["Anem24aMS,AnemSD24aMS,Anem37aMS,Vane37aDEG", "v24Avg1,v24SD1,v37Avg1,d37Avg",
     "Spd24mN,Spd24mNStd,Spd37mN,Dir37mS", "WindSpeed24m,WindSpeedStd24m,WindSpeed37m,WindDir37m"],
)  # fmt: skip
def test_letter_case_never_matters(header, case):
    mast = load(table(case(header), WIND * 0.9, WIND / 8, WIND, BEARING)).mast
    assert sorted((channel.quantity, channel.height_m) for channel in mast.channels) == [
        ("direction", 37), ("speed", 24), ("speed", 37), ("speed_sd", 24),
    ]  # fmt: skip


@pytest.mark.parametrize(
    "header",
    ["vindhastighet,vindriktning", "Prędkość wiatru,Kierunek wiatru", "Rüzgar Hızı,Rüzgar Yönü",
     "Скорость ветра,Направление ветра", "平均风速,风向"],
)  # fmt: skip
def test_names_in_other_languages(header):
    contents = load(table(header, WIND, BEARING))
    assert (contents.wind.speeds.tolist(), directions(contents)) == (
        WIND.tolist(),
        BEARING.tolist(),
    )


@pytest.mark.parametrize("order", [(YEAR, MONTH, DAY), (DAY, MONTH, YEAR)])
def test_times_and_directions_are_found_without_names(order):
    contents = load(rows(*order, HOUR, BEARING, np.round(WIND)))
    assert times(contents) == np.datetime_as_string(HOURS).tolist()
    assert (contents.speed_column, directions(contents)) == ("6", BEARING.tolist())
    guessed = {choice.option for choice in contents.choices if choice.basis == "guessed"}
    assert guessed >= {"speed_column", "direction_column", "time_column"}


def test_a_question_shows_cells_and_offers_no_month_hour_or_direction():
    text = "hó,óra,irány,szél,hőfok\n" + rows(MONTH, HOUR, BEARING, WIND, GUST[::-1])
    with pytest.raises(AmbiguousInputError, match=f'"szél" has {WIND[0]} ') as raised:
        load(text)
    assert raised.value.choices == ["szél", "hőfok"]
    assert raised.value.samples["szél"] == list(map(str, WIND[:3]))


def test_what_is_left_unread_is_warned_of_with_its_option():
    clocks = [f"{hour:02}:00" for hour in HOUR]
    contents = load("óra,ws,irány\n" + rows(clocks, WIND, BEARING))
    assert "direction_column" in warning(contents, "column_not_read").message
    assert "time_column" in warning(contents, "times_not_read").message


def test_a_direction_that_shares_the_word_of_a_gust_is_the_gusts():
    contents = load(table("ff_x,ddd_x,ff_avg", GUST, BEARING, WIND))
    assert (contents.speed_column, contents.wind.directions) == ("ff_avg", None)


@pytest.mark.parametrize(
    ("header", "parts"),
    [
        ("Vuosi,Kk,Pv,Klo", (YEAR, MONTH, DAY, [f"{hour}:00" for hour in HOUR])),
        ("Year,Month,Day,Godz", (YEAR, MONTH, DAY, HOUR)),
        ("年,日序,时", (YEAR, 89 + np.arange(ROWS) // 24, 100 * HOUR)),
    ],
)
def test_the_parts_of_a_time_are_told_by_their_values(header, parts):
    contents = load(f"{header},2分钟平均风速\n" + rows(*parts, WIND))
    assert times(contents) == np.datetime_as_string(HOURS).tolist()


@pytest.mark.parametrize("separator", [",", "\t", " "])
def test_a_title_over_rows_with_no_names_is_no_header(separator):
    text = rows(YEAR, MONTH, DAY, HOUR, WIND).replace(",", separator)
    assert speeds(f"Station report\n\n{text}") == WIND.tolist()


def test_one_spoiled_day_number_loses_only_its_row():
    contents = load("date,ws\n#REF!x,1\n" + rows(44_000 + HOUR + 24 * DAY, WIND))
    assert (len(contents.wind.times), contents.dropped) == (ROWS, {"bad_time": 1})


def test_tens_of_degrees_are_not_read_as_degrees_for_their_codes():
    contents = load(table("ws,dir", WIND, [88, 99, *BEARING[2:] // 10]))
    assert (contents.wind.directions, "directions_not_degrees" in codes(contents)) == (None, True)


def test_a_row_of_heights_may_have_no_label_but_a_blank_column_makes_none():
    contents = load(",wind_speed,\n,80,\n" + rows(HOURS, WIND, [""] * ROWS))
    assert (len(contents.wind), contents.site.height_m) == (ROWS, 80)
    assert speeds(",day,wind\n" + rows([""] * ROWS, DAY, WIND)) == WIND.tolist()

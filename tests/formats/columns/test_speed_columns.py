"""The unit and height of the speeds, what is offered as a speed, and whose they are."""

import unicodedata

import numpy as np
import pytest

from harmattan.errors import InputError
from tests.formats.helpers import KNOT, choices, directions, load, speeds
from tests.helpers import codes

DRAWS = 5.6 * np.random.default_rng(13).weibull(2, 500)


def warning_on(values, **options):
    contents = load("\n".join(["ws", *map(str, values)]), **options)
    return next((w.values for w in contents.warnings if w.code == "implausible_speeds"), None)


@pytest.mark.parametrize("unit", ["0.1 m/s", "0,1m/s", "tenths of m/s", "1/10 m s-1", "dm/s"])
def test_the_unit_may_be_tenths(unit):
    contents = load("ws\n35\n120\n999\n-9999", unit=unit)
    assert (contents.wind.speeds.tolist(), contents.dropped) == ([3.5, 12], {"missing": 2})
    assert (contents.unit, contents.unit_scale) == ("m/s", 0.1)


def test_tenths_apply_once_to_any_unit_and_to_both_components():
    assert speeds("ws (0.1 m/s)\n35", unit="0.1 m/s") == [3.5]
    assert speeds("ws\n100", unit="0.1 kt") == pytest.approx([10 * KNOT])
    assert speeds("u,v\n30,-40", unit="0.1 m/s") == [5]


@pytest.mark.parametrize(
    ("values", "given", "explained_by"),
    [
        (np.round(DRAWS * 10), None, "0.1 m/s"),
        (np.round(DRAWS * 3.6, 1), None, "km/h"),
        (np.round(DRAWS, 1), "0.1 m/s", "m/s"),
    ],
)
def test_a_mean_that_is_no_wind_climate_names_the_unit_that_explains_it(
    values, given, explained_by
):
    warning = warning_on(values, unit=given)
    assert warning["unit"] == explained_by
    assert warning["mean_in_unit"] == pytest.approx(DRAWS.mean(), rel=0.01)
    assert warning_on(values, unit=explained_by) is None


def test_missing_codes_and_spikes_are_no_sign_of_another_unit():
    assert warning_on([*DRAWS, *[999.9] * 600, *[99] * 100, *[800] * 20]) is None


def test_what_is_plainly_no_speed_is_not_offered():
    header = "date,Lomé,Kara,output (kW),rain,Month,level"
    text = f"{header}\n2020-01-01,3,4,20,1,1,1250\n2020-01-02,4,5,30,0,1,1260"
    assert (
        choices(text) == choices(text, speed_column="Accra") == ("speed_column", ["Lomé", "Kara"])
    )
    assert "not_a_mean_speed" in codes(load(text, speed_column="output (kW)"))
    for name in ("electricity", "Wind (MW)", "wind_kw"):
        with pytest.raises(InputError, match="is no wind speed"):
            load(f"time,{name}\n2020-01-01,48.6\n")


def test_columns_of_one_name_are_offered_with_what_stands_under_it():
    text = "date,speed,speed\n,mean kt,mean m/s\n2020-01-01,14,5"
    _, offered = choices(text)
    assert offered == ["speed (mean kt)", "speed (mean m/s)"]
    assert speeds(text, speed_column=offered[1]) == speeds(text, speed_column="3") == [5]


@pytest.mark.parametrize(
    ("name", "height"),
    [("SPD80MN", 80), ("SPD80MS", 80), ("WS_60M_AVG", 60), ("WS60MAVG", 60),
     ("a40_wind_speed_mean", 40), ("A80T_WIND_SPEED_MEAN", 80), ("vent moyen 10mn vitesse", None),
     ("WIND SPEED 33FT", 10.0584), ("WS_2", None), ("FF_10", None)],
)  # fmt: skip
def test_heights_in_names(name, height):
    contents = load(f"time;{name}\n2020-01-01;3")
    assert (contents.site.height_m, contents.unit_assumed) == (pytest.approx(height), True)


def test_bare_numbers_are_heights_if_they_are_far_enough_apart():
    contents = load("V_46,V_20,Dir_44,Dir_18\n9,7,100,110", height_m=20)
    assert (contents.speed_column, directions(contents)) == ("V_20", [110])
    assert load("V_46,V_20\n9,7", speed_column="V_46").site.height_m == 46
    assert load("WS_11,WS_12\n9,7", speed_column="WS_11").site.height_m is None


def test_a_column_of_the_anemometers_height_outweighs_a_name():
    assert load("WSpeed10M_Avg,WSpeed_height\n3,2").site.height_m == 2


def test_one_station_may_be_spelled_in_several_ways():
    rows = ["Thiès,1", "THIÈS,2", unicodedata.normalize("NFD", "thiès ,3")]
    assert speeds("\n".join(["station,ws", *rows])) == [1, 2, 3]
    text = "\n".join(["station,ws", *rows, "Dakar,4"])
    assert choices(text) == ("station", ["Thiès", "Dakar"])
    assert speeds(text, station="THIÈS") == [1, 2, 3]

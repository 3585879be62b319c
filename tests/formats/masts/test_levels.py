import gzip
import json

import numpy as np
import pytest

from harmattan.datasets.description import describe
from harmattan.formats import bundle
from tests.formats.helpers import KNOT, choices, load
from tests.formats.masts.made_up import (
    DIRECTIONS,
    STEPS,
    TIMES,
    at,
    channels,
    described,
    table,
    with_fault,
)
from tests.helpers import codes
from tests.shared_data import shared_path

MAST = {"Spd80m": at(80), "Spd60m": at(60), "Spd40m": at(40), "Dir78m": DIRECTIONS}


def warning(contents, code):
    return next(each.values for each in contents.warnings if each.code == code)


def test_the_highest_level_is_the_record_and_the_reply_says_so():
    contents = load(table(MAST))
    assert (contents.site.height_m, contents.speed_column) == (80, "Spd80m")
    np.testing.assert_array_equal(contents.wind.speeds, at(80))
    assert warning(contents, "level_chosen") == {
        "heights_m": [40, 60, 80],
        "height_m": 80,
        "columns": ["Spd80m"],
    }
    listed = {each.column: each for each in describe(contents).channels}
    assert (listed["Spd40m"].count, listed["Spd40m"].flagged) == (STEPS, {})
    assert listed["Spd40m"].mean == pytest.approx(at(40).mean())


@pytest.mark.parametrize("fault", [np.nan, 0.37, 9999, -5])
def test_a_top_level_that_failed_for_long_is_passed_over(fault):
    contents = load(table(MAST | {"Spd80m": with_fault(at(80), slice(900, None), fault)}))
    np.testing.assert_array_equal(contents.wind.speeds, at(60))
    assert (contents.site.height_m, contents.dropped) == (60, {})
    assert warning(contents, "level_chosen")["passed_over_m"] == [80]
    assert [level.height_m for level in contents.mast.profile] == [40, 60]


def test_a_stuck_cup_is_left_out_unless_it_was_named():
    stuck = with_fault(at(80), slice(100, 150), 7.7)
    text = table(MAST | {"Spd80m": stuck, "Spd80mStd": at(80) / 10})
    for options in ({}, {"height_m": 80}):
        contents = load(text, **options)
        assert contents.dropped == {"flagged": 50}
        np.testing.assert_array_equal(contents.wind.speeds, np.delete(at(80), slice(100, 150)))
    assert channels(contents)["Spd80mStd"].flagged() == {"stuck": 50}
    np.testing.assert_array_equal(channels(contents)["Spd80m"].values, stuck)
    named = load(text, speed_column="Spd80m")
    np.testing.assert_array_equal(named.wind.speeds, stuck)
    assert warning(named, "sensor_stuck")["kept"] == 50


def test_a_repeated_row_does_not_bring_a_flagged_reading_back():
    text = table(MAST | {"Spd80m": with_fault(at(80), slice(100, 150), 7.7)})
    contents = load(text + "\n" + text.partition("\n")[2])
    assert contents.dropped == {"flagged": 100, "repeated_time": STEPS - 50}
    assert len(contents.mast) == STEPS


def test_paired_booms_are_combined_around_the_shadow():
    behind = {"N": (DIRECTIONS >= 170) & (DIRECTIONS < 190), "S": DIRECTIONS < 20}
    cups = {f"Spd80m{side}": np.where(rows, 0.8, 1) * at(80) for side, rows in behind.items()}
    cups["Spd80mS"][500:600] = 0
    contents = load(table(cups | {"Dir78m": DIRECTIONS}))
    sound = np.ones(STEPS, bool)
    sound[500:600] = ~behind["N"][500:600]
    np.testing.assert_allclose(contents.wind.speeds[sound], at(80)[sound])
    assert contents.speed_column == "Spd80mN + Spd80mS"
    assert channels(contents)["Spd80mN"].flagged() == {"tower_shadow": (behind["N"] & sound).sum()}
    assert {"booms_combined", "sensor_stuck"} <= codes(contents)


def test_daily_files_show_together_the_shadow_that_none_shows_alone():
    shadowed = np.where(DIRECTIONS % 360 < 20, 0.8, 1) * at(80)
    columns = {"Spd80mN": at(80), "Spd80mS": shadowed, "Dir78m": DIRECTIONS}
    columns["Spd40m"] = with_fault(at(40), slice(141, 147), 7.7)
    days = [slice(start, start + 144) for start in range(0, 1440, 144)]
    files = [table({name: v[day] for name, v in columns.items()}, TIMES[day]) for day in days]
    contents = load(bundle((f"{n}.csv", text.encode()) for n, text in enumerate(files)))
    np.testing.assert_allclose(contents.wind.speeds, at(80)[:1440])
    assert warning(contents, "booms_combined")["shadowed"] == (DIRECTIONS[:1440] % 360 < 20).sum()
    assert warning(contents, "sensor_stuck") == {"columns": ["Spd40m"], "count": 6}


def test_another_vane_stands_in_for_a_stuck_one():
    vanes = {"Dir78m": with_fault(DIRECTIONS, slice(0, 200), 12.0), "Dir38m": DIRECTIONS}
    np.testing.assert_array_equal(load(table(MAST | vanes)).wind.directions, DIRECTIONS % 360)


@pytest.mark.parametrize(
    "columns",
    [
        {"WS1_80m": at(80), "WS2_80m": at(80)[::-1]},
        {"WS_10m (m/s)": at(10), "WS_10m (km/h)": 3.6 * at(10)[::-1]},
        {"WS_10m_2min": at(10), "WS_10m_10min": at(10)},
        {"WS_10m_Dakar": at(10), "WS_10m_Thies": at(10)},
        {"WS1": at(10), "WS2": at(20), "WS3": at(30)},
        {"Speed_11": at(10), "Speed_12": at(20)},
    ],
    ids=lambda columns: list(columns)[1],
)
def test_columns_that_may_not_be_one_mast_are_still_a_question(columns):
    assert choices(table(columns)) == ("speed_column", list(columns))


@pytest.mark.parametrize(
    ("mean", "deviation", "gust", "vane"),
    [
        ("Spd{}mN", "Spd{}mNStd", "Spd{}mNMax", "Dir{}mN"),
        ("SPD{}MN", "SPD{}MNSTD", "SPD{}MNMAX", "DIR{}MN"),
        ("v{}Avg1", "v{}SD1", "v{}Max1", "d{}Avg"),
        ("WS_{}", "WS_{}_std", "WS_{}_max", "WD_{}"),
        ("Anem{}aMS", "AnemSD{}aMS", "AnemGust{}aMS", "Vane{}aDEG"),
        ("Speed {} m [m/s]", "Speed {} m SD [m/s]", "Gust {} m [m/s]", "Direction {} m"),
        ("Vitesse {} m", "Vitesse {} m écart-type", "Rafale {} m", "Direction {} m"),
        ("Ch1_Anem_{}.00m_N_Avg_m/s", "Ch1_Anem_{}.00m_N_SD_m/s", "Ch1_Anem_{}.00m_N_Gust_m/s",
         "Ch7_Vane_{}.00m_N_Avg_Deg"),
        ("a{}_wind_speed_mean", "a{}_wind_speed_stddev", "a{}_wind_speed_max",
         "d{}_wind_direction_mean"),
    ],
)  # fmt: skip
def test_channels_are_told_by_their_names(mean, deviation, gust, vane):
    columns, expected = {}, {}
    for height in (40, 80):
        for name, quantity, values in (
            (mean, "speed", at(height)),
            (deviation, "speed_sd", at(height) / 8),
            (gust, "speed_max", 1.5 * at(height)),
            (vane, "direction", DIRECTIONS),
        ):
            columns[name.format(height)] = values[:60]
            expected[name.format(height)] = (quantity, height)
    contents = load(table(columns, TIMES[:60]))
    assert described(contents) == expected
    np.testing.assert_array_equal(contents.mast.profile[0].speed_sd, at(40)[:60] / 8)


def test_each_channel_has_its_own_unit_or_else_the_records():
    columns = {"speed (kt)": at(10), "gust": 2 * at(10), "max speed (km/h)": 3.6 * at(10)}
    found = channels(load(table(columns | {"TI (%)": np.full(STEPS, 12.0)})))
    np.testing.assert_allclose(found["gust"].values, 2 * KNOT * at(10))
    np.testing.assert_allclose(found["max speed (km/h)"].values, at(10))
    np.testing.assert_allclose(found["TI (%)"].values, 0.12)


def test_a_file_with_nothing_beside_the_record_has_no_mast():
    others = {"temp max": at(10), "gust time": at(10), "gust direction": DIRECTIONS, "gust": at(1)}
    assert load(table({"speed": at(10), "direction": DIRECTIONS} | others)).mast is None


def test_a_lone_anemometer_keeps_its_equal_readings():
    speeds = with_fault(at(10), slice(0, 50), 5.0)
    assert load(table({"speed": speeds, "gust": 2 * speeds})).dropped == {}


@pytest.mark.parametrize("name", ["breeze", "pcwg_3", "massachusetts", "mt_tom"])
def test_real_masts_give_the_values_worked_out_for_them(name):
    entry = json.loads(shared_path("masts/manifest.json").read_text())["masts"][name]
    contents = load(gzip.decompress(shared_path(f"masts/{entry['files'][0]}").read_bytes()))
    for channel in entry["channels"]:
        if channel["quantity"] != "temperature":
            expected = channel["quantity"], channel["height_m"]
            assert described(contents)[channel["column"]] == expected
    for column, raw in entry["expected"]["raw"].items():
        assert np.nanmean(channels(contents)[column].values) == pytest.approx(raw["mean"], abs=1e-4)
    speeds = np.array([level.speed for level in contents.mast.profile])
    means = speeds[:, ~np.isnan(speeds).any(axis=0)].mean(axis=1)
    # The values were worked out without the iced readings, which are only hinted at here.
    assert means == pytest.approx(list(entry["expected"]["clean_mean_per_height"].values()), 2e-3)
    assert contents.site.height_m == contents.mast.profile[-1].height_m

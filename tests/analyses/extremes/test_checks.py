import numpy as np
import pytest
from scipy.signal import lfilter

import harmattan
from harmattan.warnings import provisional_because
from tests.analyses.extremes.test_extremes import GUSTS, csv, days, extremes, stamps
from tests.helpers import codes

HOURS = 3 * 8766
SPIKES = [3000, 12_000, 20_000]


def wind(count=HOURS, memory=0.95):
    """Rayleigh's law with a mean of 6 m/s, in spells."""
    noise = np.random.default_rng(2).normal(size=(2, count))
    return (4.8 * np.hypot(*lfilter([np.sqrt(1 - memory**2)], [1, -memory], noise))).round(2)


def hourly(speeds, **options):
    return extremes(speeds, 1, readings="means", **options)


def of_file(header, *columns, **options):
    contents = harmattan.read(csv(f"time,{header}", stamps(HOURS, 1), *columns))
    return harmattan.extremes(contents, readings="means", **options)


def highest(result):
    return max(maximum.speed for maximum in result.maxima)


def test_lone_spikes_are_left_out_and_named_unless_the_user_keeps_them():
    speeds = wind()
    clean = hourly(speeds)
    speeds[SPIKES] = 38, 55, 47
    result = hourly(speeds)
    assert result.levels == clean.levels
    [warning] = [one for one in result.warnings if one not in clean.warnings]
    assert (warning.code, warning.values["count"]) == ("spikes_left_out", 3)
    assert warning.values["time"] == f"{stamps(HOURS, 1)[12_000]}"[:16] + "Z"
    kept = hourly(speeds, keep_spikes=True)
    assert (highest(kept), kept.levels[2].speed) == (55, warning.values["level_if_kept"])


def test_a_squall_that_its_neighbour_bears_out_stays():
    speeds = wind()
    speeds[2999:3002] = 4, 38, 17
    assert highest(hourly(speeds)) == 38


def test_a_squall_between_far_reports_stays_unless_it_is_far_above_all_others():
    speeds = wind()[::3].copy()
    speeds[999:1002], speeds[3000] = (3, 26, 3), 23
    assert highest(extremes(speeds, 3)) == 26
    speeds[1000] = 50
    assert highest(extremes(speeds, 3)) == 23


@pytest.mark.parametrize("quantity", ["mean", "gust"])
def test_a_gust_and_its_mean_bear_each_other_out(quantity):
    means = wind()
    gusts = (1.4 * means).round(2)
    means[SPIKES[0]], gusts[SPIKES[0]] = 36, 50
    means[SPIKES[1]], gusts[SPIKES[2]] = 60, 80
    result = of_file("speed (m/s),gust (m/s)", means, gusts, quantity=quantity)
    assert highest(result) == {"mean": 36, "gust": 50}[quantity]
    assert "spikes_left_out" in codes(result)


def test_another_level_bears_a_squall_out():
    upper = wind()
    lower = (0.9 * upper).round(2)
    upper[SPIKES[0]], lower[SPIKES[0]], upper[SPIKES[1]] = 36, 32, 60
    assert highest(of_file("speed 80m (m/s),speed 40m (m/s)", upper, lower)) == 36


def test_several_maxima_that_stand_apart_do_not_hide_each_other():
    speeds = days(17)
    speeds[[900, 2000, 4000]] = 60, 61, 62
    [warning] = [w for w in extremes(speeds, **GUSTS).warnings if w.code == "storm_stands_apart"]
    assert (warning.values["speed"], warning.values["others"]) == (62, 2)


def test_a_change_of_unit_is_warned_of_unless_the_period_leaves_it_out():
    speeds = wind(5 * 8766)
    speeds[HOURS:] *= 3600 / 1852
    contents = harmattan.read(csv("time,speed (m/s)", stamps(len(speeds), 1), speeds.round(1)))
    [change] = filter(provisional_because, harmattan.extremes(contents).warnings)
    assert (change.code, change.values["date"]) == ("level_change", "2003-07-01")
    assert "level_change" not in codes(harmattan.extremes(contents, end="2003-06-30"))


@pytest.mark.parametrize(
    ("speed", "hours", "matters"), [(1, 30, False), (1, 24 * 90, True), (30, 30, True)]
)
def test_a_stuck_sensor_matters_if_it_hides_storms_or_passes_for_one(speed, hours, matters):
    speeds = wind()
    speeds[5000 : 5000 + hours] = speed
    assert ("stuck_sensor" in codes(hourly(speeds))) == matters


def test_hours_and_then_ten_minutes_are_all_hourly_means():
    fine = wind(6 * HOURS, 0.98)
    means, first = fine.reshape(-1, 6).mean(axis=1), 2 * 8766
    fine_times = stamps(1)[0] + np.arange(len(fine)) * np.timedelta64(600, "s")
    times = np.r_[stamps(first, 1), fine_times[6 * first :]]
    result = extremes(np.r_[means[:first], fine[6 * first :]], times=times)
    assert result.averaging_time_s == 3600
    assert "steps_averaged" in codes(result)
    assert result.turbine_class.reference_speed == pytest.approx(
        1.12 * hourly(means).levels[2].speed
    )


@pytest.mark.parametrize("origin", ["measured", "modelled"])
def test_a_model_is_known_by_its_wind_origin(origin):
    text = csv("date,speed (m/s),gust (m/s)", stamps(1096), days(3) / 2, days(3))
    result = harmattan.extremes(harmattan.read(text, wind_origin=origin))
    assert result.lower_bound == (origin == "modelled")

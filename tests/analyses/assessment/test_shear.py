import math
from dataclasses import replace

import numpy as np
import pytest

from benchmarks.accuracy.shear import errors as shear_errors
from benchmarks.accuracy.shear import intervals as shear_intervals
from benchmarks.accuracy.shear import sites as shear_sites
from harmattan.resource.carry import ASSUMED_PROFILE_ERROR, MEASURED_PROFILE_ERROR
from harmattan.wind.masts.channel import Measure
from tests.analyses.assessment.helpers import assess_mast, channel, draws, parts, warning
from tests.helpers import codes
from tests.shared_data import shared_path

BASE = draws(6 * 24 * 59, scale=8)
HOURS = np.arange(len(BASE)) // 6 % 24
V82 = [{"name": "vestas_v82", "hub_height_m": 100}]


def logarithmic(*heights_m, roughness_m=0.2):
    return {z: BASE * math.log(z / roughness_m) / math.log(50 / roughness_m) for z in heights_m}


def test_a_logarithmic_wind_is_recovered_above_between_and_at_the_levels():
    result = assess_mast(logarithmic(20, 40, 57, 60), heights_m=[20, 50, 60, 120])
    assert (result.profile.name, result.profile.measured) == ("log_law", True)
    assert result.profile.roughness_m == pytest.approx(0.2)
    assert result.shear.heights_m == [40, 60], "57 m is too near the top"
    assert result.shear.exponent == pytest.approx(math.log(math.log(300) / math.log(200), 1.5))
    truth = logarithmic(20, 40, 50, 57, 60, 120)
    for wind in [*result.heights, *result.shear.levels]:
        power = 0.6125 * (truth[wind.height_m] ** 3).mean()
        assert wind.power_density == pytest.approx(power, rel=3e-3)


def test_a_lower_record_is_carried_through_the_upper_levels_whatever_their_gaps():
    upper = 1.9 * BASE**0.8
    gappy = np.where((BASE > 9) & (HOURS < 10), np.nan, upper)
    result = assess_mast({30: BASE, 60: gappy}, at_m=30, heights_m=[30, 60])
    assert result.heights[0].mean == pytest.approx(result.fit.mean, rel=1e-4)
    assert result.heights[1].mean == pytest.approx(upper.mean(), rel=0.01)
    assert result.heights[1].power_density == pytest.approx(0.6125 * (upper**3).mean(), rel=0.01)


def test_shear_by_hour_and_sector_and_the_hours_at_the_hub():
    night, steady = HOURS < 12, 5 + BASE / 4
    exponents = np.where(night, 0.4, 0.05)
    vane = channel(np.where(night, 90.0, 270.0), 58, Measure.DIRECTION)
    levels = {30: steady / 2**exponents, 60: steady}
    result = assess_mast(levels, vane, sectors=4, turbines=V82, method=None)
    assert result.shear.by_hour == pytest.approx([0.4] * 12 + [0.05] * 12)
    assert result.shear.by_sector == [None, pytest.approx(0.4), None, pytest.approx(0.05)]
    means = np.array([hour.mean for hour in result.turbines[0].hours])
    assert means[:12].mean() / means[12:].mean() == pytest.approx((100 / 60) ** 0.35, rel=0.04)
    assert means.mean() == pytest.approx(result.turbines[0].mean, rel=0.01)


@pytest.mark.parametrize("choice", [{"start": "2021-02-01"}, {"months": [2]}])
def test_the_shear_is_that_of_the_chosen_period(choice):
    exponents = np.where(np.arange(len(BASE)) < 31 * 144, 0.1, 0.3)
    result = assess_mast({30: BASE / 2**exponents, 60: BASE}, **choice)
    assert result.shear.exponent == pytest.approx(0.3)


def test_a_named_profile_wins_and_its_interval_reaches_the_measured_one():
    levels = {30: BASE / 2**0.5, 60: BASE}
    named = assess_mast(levels, shear_exponent=0, heights_m=[100])
    (measured,) = assess_mast(levels, heights_m=[100]).heights
    assert (named.profile.measured, named.heights[0].mean) == (
        False,
        pytest.approx(named.fit.mean, rel=1e-4),
    )
    assert named.shear.exponent == pytest.approx(0.5)
    assert named.heights[0].profile_intervals.mean[1] == pytest.approx(measured.mean)
    assert "exponent of 0.50" in warning(named, "shear_unused")


@pytest.mark.parametrize(
    ("levels", "options", "reason"),
    [
        ({59: BASE, 60: BASE}, {}, "well apart"),
        ({30: BASE / 10, 60: BASE / 9}, {}, "over 3 m/s"),
        ({30: BASE * 1.944, 60: BASE}, {}, "-0.96"),
        (logarithmic(30, 60), {"height_m": 65}, "none of them"),
    ],
)
def test_levels_that_cannot_give_a_shear_leave_the_default_profile(levels, options, reason):
    result = assess_mast(levels, **options)
    assert (result.profile.name, result.profile.measured) == ("justus_mikhail", False)
    assert reason in warning(result, "shear_unused")


def test_wind_that_falls_with_height_stays_positive_and_is_warned_of():
    result = assess_mast({30: BASE * 2**0.2, 60: BASE}, heights_m=[960])
    assert (result.profile.name, result.profile.shear_exponent) == (
        "power_law",
        pytest.approx(-0.2),
    )
    assert result.heights[0].mean == pytest.approx(result.fit.mean * 16**-0.2, rel=1e-4)
    assert {"negative_shear", "beyond_the_mast"} <= set(codes(result))


def test_a_second_level_and_a_nearer_hub_shrink_the_vertical_part():
    def vertical(*heights_m):
        return parts(assess_mast(logarithmic(*heights_m), turbines=V82).turbines[0])["vertical"].pct

    assert vertical(40) > vertical(20, 40) > vertical(40, 80) > vertical(40, 100) == 0


@pytest.mark.parametrize(("name", "published"), [("breeze", (-2, -4)), ("pcwg_3", (0, 5))])
def test_a_hidden_top_level_is_found_as_an_independent_trial_found_it(name, published):
    shared_path("masts")
    mast = shear_sites.site(name)
    # The trial counted every step alike, as a year does over which they are evenly spread.
    seconds = np.arange(len(mast.times)) * (365 * 86_400 // len(mast.times))
    mast = replace(mast, times=np.datetime64("2021-01-01", "s") + seconds)
    errors = shear_errors.top_errors_pct(mast, shear_errors.kept_levels(mast, 2 / 3))
    assert errors[:2] == pytest.approx(published, abs=0.6)


@pytest.mark.parametrize(
    ("measured", "constant"), [(True, MEASURED_PROFILE_ERROR), (False, ASSUMED_PROFILE_ERROR)]
)
def test_the_intervals_hold_on_a_real_mast_and_half_of_them_would_not(measured, constant):
    shared_path("masts")
    trials = list(shear_intervals.trials("breeze", measured=measured))
    assert all(shear_intervals.holds(one, constant).all() for one in trials)
    assert not all(shear_intervals.holds(one, constant / 2).all() for one in trials)


def test_the_top_level_does_not_pass_for_a_lower_one_whose_height_is_given():
    result = assess_mast(logarithmic(20, 40, 60), height_m=40)
    assert not result.profile.measured
    assert "level at 60 m, but are said to be at 40 m" in warning(result, "shear_unused")

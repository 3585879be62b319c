import numpy as np
import pytest

from harmattan.wind.records.record import Record
from tests.analyses.assessment.helpers import assess, assess_stored, draws, hourly
from tests.helpers import codes


def test_calms_are_not_north():
    rose = assess(speeds=[0] * 50 + [5] * 50, directions=[0] * 50 + [360] * 50).rose
    north, empty = rose.sectors[:2]
    assert (rose.calm_fraction, north.frequency, north.mean, north.energy_share) == (0.5, 0.5, 5, 1)
    assert (north.shape, rose.prevailing_direction_deg) == (None, 0)
    assert (empty.frequency, empty.mean, empty.shape, empty.scale) == (0, None, None, None)


@pytest.mark.parametrize("unknown", ["VRB", 990, None])
def test_a_variable_wind_counts_but_has_no_direction(unknown):
    result = assess(speeds=[9, 0, 3, 6], directions=[unknown, 0, 99, 180], unit="kt")
    rose = result.rose
    assert result.summary.mean == pytest.approx(4.5 * 1852 / 3600)
    assert (rose.calm_fraction, rose.unknown_direction_fraction) == (0.25, 0.25)
    assert [s.centre_deg for s in rose.sectors if s.frequency] == [90, 180]
    assert codes(result) >= {"unknown_directions", "thin_sectors"}


@pytest.mark.parametrize(("sectors", "uneven"), [(8, True), (16, True), (12, False)])
def test_rounded_directions_that_make_sectors_uneven_are_warned_of(sectors, uneven):
    directions = list(range(10, 361, 10)) * 10
    result = assess(
        speeds=draws(360).tolist(), directions=directions, sectors=sectors, method="justus"
    )
    assert ("uneven_sectors" in codes(result)) == uneven


@pytest.mark.parametrize("method", [None, "max_likelihood", "censored_mixture"])
def test_each_sector_recovers_the_law_that_made_it(method):
    speeds = np.r_[draws(6000, 1.6, 4), draws(6000, 3, 9, seed=1)]
    record = Record(speeds, directions=np.repeat([45.0, 225.0], 6000))
    result = assess_stored(record, sectors=4, sector_offset_deg=45, method=method)
    light, _, strong, _ = result.rose.sectors
    assert (light.shape, light.scale) == pytest.approx((1.6, 4), rel=0.03)
    assert (strong.shape, strong.scale) == pytest.approx((3, 9), rel=0.03)
    assert strong.energy_share == pytest.approx((speeds[6000:] ** 3).sum() / (speeds**3).sum())
    assert result.group_method == (method if method == "max_likelihood" else None)


def test_months_and_hours_hold_their_own_readings():
    speeds = draws(24 * 59).round()
    result = assess_stored(hourly(speeds), method="justus", air_density=1.0)
    for part, own in ((result.months[1], speeds[24 * 31 :]), (result.hours[5], speeds[5::24])):
        assert (part.count, part.mean) == (len(own), pytest.approx(own.mean()))
        assert part.power_density == pytest.approx(0.5 * (own**3).mean())
        assert part.shape == pytest.approx((own.std(ddof=1) / own.mean()) ** -1.086)
    march = result.months[2]
    assert (march.month, march.count, march.mean, march.shape) == (3, 0, None, None)


def test_hours_follow_the_local_clock():
    times = ["2021-01-31T23:30-05:00", "2021-02-01T01:30-05:00"]
    result = assess(speeds=[4, 6], times=times)
    assert [(hour.hour, hour.mean) for hour in result.hours if hour.count] == [(1, 6), (23, 4)]
    assert [month.mean for month in result.months[:2]] == [4, 6]


def test_a_months_direction_is_a_vector_mean_without_the_calms():
    times = [f"2021-{month:02}-01T{hour:02}:00" for month in (1, 2) for hour in range(3)]
    directions = [350, 10, 180, 90, 270, 0]
    months = assess(speeds=[4, 6, 0, 3, 7, 0], times=times, directions=directions).months
    assert [month.mean_direction_deg for month in months[:3]] == [0, None, None]


def test_a_season_that_was_measured_twice_counts_once_in_the_weighted_figures():
    half = 181 * 24
    speeds = np.r_[
        np.tile([8, 10], half // 2), np.tile([1, 3], 184 * 12), np.tile([8, 10], half // 2)
    ]
    flat = {"power_curve": {"speeds": [5, 25], "power_kw": [1000, 1000]}, "hub_height_m": 10}
    result = assess_stored(hourly(speeds), method="justus", turbines=[flat])
    assert result.summary.mean == pytest.approx((362 * 9 + 184 * 2) / 546)
    assert result.summary.month_weighted_mean == pytest.approx((181 * 9 + 184 * 2) / 365, rel=1e-3)
    (made,) = result.turbines
    assert made.annual_energy_from_readings_mwh == pytest.approx(8760 * 362 / 546)
    assert made.month_weighted_annual_energy_mwh == pytest.approx(half, rel=1e-3)


def test_daily_values_have_no_hours_and_carry_a_warning():
    times = np.datetime64("2021-01-01", "s") + 86_400 * np.arange(365)
    result = assess_stored(Record(draws(365), times), method="justus")
    assert (len(result.months), result.hours) == (12, [])
    assert codes(result) & {"daily_readings", "averaged_readings"} == {"averaged_readings"}

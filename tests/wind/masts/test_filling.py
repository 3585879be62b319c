from dataclasses import replace

import numpy as np
import pytest

import harmattan
from harmattan.wind.masts.channel import Flag, Instrument, Measure
from harmattan.wind.masts.filling import filled_wind
from tests.shared_data import shared_path
from tests.wind.masts.test_checks import STEPS, WIND, channel, mast

ROWS = np.arange(STEPS)
OUTAGE = ROWS < 1000


def blank(values, rows=OUTAGE):
    return np.where(rows, np.nan, values)


def test_a_level_without_gaps_is_as_measured():
    record, filled = filled_wind(mast(channel(blank(WIND), 80), channel(0.9 * WIND, 60)), 60)
    assert np.array_equal(record.speeds, 0.9 * WIND)
    assert not filled.any()


def test_a_gap_is_filled_from_the_nearest_level_that_is_sound_then():
    low = np.where(OUTAGE, 2, 1) * 0.7 * WIND
    cups = channel(blank(WIND), 80), channel(blank(0.9 * WIND, ROWS < 400), 60), channel(low, 20)
    record, filled = filled_wind(mast(*cups), 80)
    assert record.speeds == pytest.approx(np.where(ROWS < 400, 2, 1) * WIND)
    assert np.array_equal(filled, OUTAGE)


def test_a_flagged_reading_is_a_gap_and_fills_none():
    top = channel(np.where(OUTAGE, 0, WIND), 80).with_flag(Flag.STUCK, OUTAGE)
    low = channel(0.9 * WIND, 60).with_flag(Flag.EXCLUDED, ROWS < 10)
    whole = mast(top, low)
    record, filled = filled_wind(whole, 80)
    assert record.speeds == pytest.approx(WIND[10:])
    assert np.array_equal(record.times, whole.times[10:])
    assert np.array_equal(filled, OUTAGE[10:])


def test_the_ratio_follows_the_speed_and_a_calm_stays_calm():
    low = np.where(WIND < 1, 0, WIND)
    top = low * (1.5 - 0.02 * low)
    windy = (low > 10) & (ROWS % 4 > 0) | (low == 0)
    record, _ = filled_wind(mast(channel(blank(top, windy), 80), channel(low, 40)), 80)
    assert record.speeds[windy].mean() == pytest.approx(top[windy].mean(), rel=0.01)
    assert np.array_equal(record.speeds == 0, low == 0)


@pytest.mark.parametrize("step", [0.01, 1])
def test_scatter_between_the_levels_costs_no_power(step):
    rng = np.random.default_rng(1)
    top, low = (np.round(f * WIND * rng.lognormal(0, 0.15, STEPS) / step) * step for f in (1, 0.8))
    cups = channel(np.r_[top, top * np.nan], 80), channel(np.r_[low, low], 40)
    record, filled = filled_wind(mast(*cups), 80)
    assert np.mean(record.speeds[filled] ** 3) == pytest.approx(np.mean(top**3), rel=0.01)


def test_levels_that_hardly_overlap_fill_nothing():
    cups = channel(blank(WIND), 80), channel(blank(WIND, ROWS > 1050), 60)
    record, filled = filled_wind(mast(*cups), 80)
    assert np.array_equal(record.speeds, WIND[~OUTAGE])
    assert not filled.any()


def test_the_same_instrument_comes_before_a_nearer_one():
    lidar = replace(channel(np.where(OUTAGE, 2, 1) * WIND, 80), instrument=Instrument.LIDAR)
    record, _ = filled_wind(mast(channel(blank(WIND), 80), lidar, channel(0.8 * WIND, 40)), 80)
    assert record.speeds == pytest.approx(WIND)


def test_filled_steps_have_their_directions_and_air():
    degrees, kelvin = ROWS % 360, 290 + ROWS % 10
    vanes = channel(blank(degrees), 78, Measure.DIRECTION), channel(degrees, 38, Measure.DIRECTION)
    air = channel(kelvin, 2, Measure.TEMPERATURE)
    record, _ = filled_wind(mast(channel(blank(WIND), 80), channel(WIND, 40), *vanes, air), 80)
    assert np.array_equal(record.directions, degrees)
    assert np.array_equal(record.temperatures_k, kelvin)
    assert record.pressures_pa is None


def test_a_real_mast_regains_its_two_windiest_months():
    whole = harmattan.read(shared_path("masts/breeze_winddata.csv.gz")).mast
    top = whole.levels[-1]
    months = whole.times.astype("M8[M]")
    by_wind = sorted(np.unique(months), key=lambda month: np.nanmean(top.speed[months == month]))
    outage = np.isin(months, by_wind[-2:])
    channels = [c.with_flag(Flag.EXCLUDED, outage & (c.height_m == 40)) for c in whole.channels]
    record, _ = filled_wind(replace(whole, channels=tuple(channels)), 40)
    power = np.nanmean(top.speed**3)
    assert np.nanmean(top.speed[~outage] ** 3) < 0.9 * power
    assert np.mean(record.speeds**3) == pytest.approx(power, rel=0.02)

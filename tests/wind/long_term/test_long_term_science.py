import numpy as np
import pytest
from scipy import optimize, special

from harmattan.wind.long_term.checks import YearlyMeans, find_change
from harmattan.wind.long_term.hours import Hourly
from harmattan.wind.long_term.reweighting import balance
from harmattan.wind.long_term.uncertainty import sensitivity, speed_uncertainty
from harmattan.wind.records.record import Record


def at_hours(hours, speeds=None):
    times = (np.asarray(hours) * 3600).astype("datetime64[s]")
    return Record(np.ones(len(times)) if speeds is None else np.array(speeds, float), times)


def years_of(means):
    return YearlyMeans(2001 + np.arange(len(means)), np.asarray(means), np.ones(len(means)))


@pytest.mark.parametrize("seed", range(5))
def test_the_weights_are_the_minimum_that_scipy_finds(seed):
    random = np.random.default_rng(seed)
    z, prior = random.normal(random.normal(0, 2, 4), 1, (300, 4)), random.dirichlet(np.ones(300))
    b = optimize.minimize(
        lambda b: special.logsumexp(z @ b, b=prior) + 0.03 * b @ b / 2, np.zeros(4), tol=1e-10
    ).x
    assert balance(z, prior, 0.03) == pytest.approx(
        special.softmax(z @ b + np.log(prior)), abs=1e-4
    )


@pytest.mark.parametrize("seed", range(5))
def test_a_longer_mean_is_there_wherever_half_of_its_hours_are(seed):
    random = np.random.default_rng(seed)
    hours = np.cumsum(random.choice([1, 30, 70], 300, p=[0.94, 0.04, 0.02]))
    speeds = random.random(300)
    inside = {start: (hours >= start) & (hours < start + 48) for start in range(-48, hours[-1])}
    expected = {start: speeds[rows].mean() for start, rows in inside.items() if rows.sum() >= 24}
    averaged = Hourly.of(at_hours(hours, speeds)).averaged_over(48)
    assert dict(zip(averaged.hours.tolist(), averaged.speeds, strict=True)) == pytest.approx(
        expected
    )


def test_gaps_of_up_to_a_day_are_bridged_and_longer_ones_are_not():
    hourly = Hourly.of(at_hours([0, 1, 2, 3, 7, 40], [1, 1, 1, 2, 6, 9]))
    assert hourly.speeds[3:8].tolist() == [2, 3, 4, 5, 6]
    assert hourly.hours.tolist() == [*range(8), 40]


def test_a_step_and_a_trend_are_told_apart():
    noise = np.random.default_rng(0).normal(0, 0.05, 20)
    step = find_change(years_of(5 + noise + 0.5 * (np.arange(20) >= 12)))
    assert (step.shape, step.year, step.size) == ("step", 2013, pytest.approx(0.1, abs=0.015))
    trend = find_change(years_of(5 + noise - np.linspace(-0.5, 0.5, 20)))
    assert (trend.shape, trend.size) == ("trend", pytest.approx(-0.2, abs=0.03))


def test_steady_years_raise_an_alarm_one_time_in_twenty():
    means = np.random.default_rng(1).normal(5, 0.3, (200, 12))
    assert 3 <= sum(find_change(years_of(row)) is not None for row in means) <= 20


def test_power_grows_three_times_as_fast_as_speed():
    assert sensitivity(lambda v: v**3, Record(np.arange(9.0))) == pytest.approx(3)


def test_a_record_alone_is_surer_for_more_seasons_and_more_years():
    days = np.arange(3650)
    one_season_for_years = days[days % 365 < 91]
    records = [days[:91], one_season_for_years, days[:365], days]
    speeds = 5 + 1.2 * np.sin(2 * np.pi * days / 365)
    sigmas = [speed_uncertainty(at_hours(24 * record, speeds[record])) for record in records]
    assert sigmas == sorted(sigmas, reverse=True)
    assert speed_uncertainty(None) == pytest.approx(sigmas[2], rel=0.02)

import math

import numpy as np
import pytest
from pydantic import ValidationError
from scipy import stats

from harmattan.wind.records.record import Record
from tests.analyses.assessment.helpers import WEIBULL, assess, assess_stored, draws, hourly, parts
from tests.helpers import codes

CURVE = {"speeds": [3, 13, 25], "power_kw": [0, 1000, 1000]}
TURBINE = {"power_curve": CURVE, "hub_height_m": 10, "losses_pct": 10}
GIVEN = {
    "measurement": 2,
    "long_term": 4,
    "vertical": 0,
    "interannual": 10,
    "power_curve": 4,
    "losses": 0,
}
COSTS = {"capital": 1_000_000, "yearly": 30_000, "lifetime_years": 20, "discount_rate_pct": 8}
DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])


def net_mwh(speeds):
    return 0.9 * 8.76 * np.interp(speeds, *CURVE.values(), right=0).mean()


def stored(record, **options):
    return assess_stored(record, heights_m=[10], turbines=[TURBINE], **options)


def test_given_parts_add_as_squares_and_only_the_yearly_one_shrinks():
    (made,) = assess(**WEIBULL, turbines=[TURBINE], uncertainty_pct=GIVEN).turbines
    assert {one.part: (one.pct, one.basis) for one in made.uncertainty} == {
        part: (pct, "given") for part, pct in GIVEN.items()
    }
    for row, years in zip(made.exceedance, (1, 10, 20), strict=True):
        p50 = made.annual_energy_mwh
        law = stats.norm(p50, p50 * math.sqrt(36 + 100 / years) / 100)
        assert row.years == years
        found = row.p10_mwh, row.p50_mwh, row.p75_mwh, row.p90_mwh
        assert found == pytest.approx(law.isf([0.1, 0.5, 0.75, 0.9]))


def test_an_error_of_speed_counts_by_the_turbines_own_sensitivity():
    given = {"uncertainty_pct": {"losses": 0}}
    (made,) = assess(**WEIBULL, turbines=[TURBINE], **given).turbines
    speeds = 7 * stats.weibull_min(2).ppf((np.arange(20_000) + 0.5) / 20_000)
    slope = math.log(net_mwh(1.01 * speeds) / net_mwh(speeds / 1.01), 1.01**2)
    assert made.sensitivity == pytest.approx(slope, rel=0.01)
    assert parts(made)["interannual"].pct == pytest.approx(6 * slope, rel=0.01)
    assert [one.basis for one in made.uncertainty] == ["assumed"] * 5 + ["given"]


@pytest.mark.parametrize(
    "source",
    [
        {"weibull": {"shape": 2, "scale": 5}},
        {"weibull": {"shape": 50, "scale": 0.01}},
        {"weibull": {"shape": 0.5, "scale": 30}},
        {"moments": {"mean": 4, "std": 2}},
        {"monthly_means": [3, 4, 5] * 4},
        {"histogram": {"edges": [0, 2, 4, 6, 8, 12], "counts": [20, 40, 30, 15, 5]}},
        {"speeds": draws(40, scale=4).tolist()},
    ],
    ids=lambda source: next(iter(source)),
)
def test_every_source_gets_ordered_yields_and_intervals_about_its_figures(source):
    turbine = TURBINE | {"hub_height_m": 80, "costs": COSTS}
    result = assess(**source, height_m=10, heights_m=[0.1, 10, 80, 1000], turbines=[turbine])
    rows = result.turbines[0].exceedance
    assert all(0 <= row.p90_mwh <= row.p75_mwh <= row.p50_mwh <= row.p10_mwh for row in rows)
    assert rows[0].p90_mwh <= rows[1].p90_mwh <= rows[2].p90_mwh
    for wind in result.heights:
        for name, (low, high) in wind.intervals:
            inner = getattr(wind.profile_intervals, name)
            assert 0 < low <= inner[0] <= getattr(wind, name) <= inner[1] < high < math.inf


def test_an_interval_from_one_height_reaches_the_other_profiles():
    light = {"weibull": {"shape": 2, "scale": 1.5}, "height_m": 10, "heights_m": [100]}
    ranges = assess(**light).heights[0].profile_intervals
    for other in ({"profile": "log_law"}, {"profile": "power_law"}, {"shear_exponent": 1 / 7}):
        (wind,) = assess(**light, **other).heights
        for name, (low, high) in ranges:
            assert low <= getattr(wind, name) * (1 + 1e-9) < high


def test_p50_counts_a_season_that_was_measured_twice_once():
    windy = np.r_[np.ones(181), np.zeros(184), np.ones(181)].repeat(24) > 0
    speeds = draws(len(windy)) * np.where(windy, 1.2, 0.6)
    result = stored(hourly(speeds), seasons={"windy": [1, 2, 3, 4, 5, 6]})
    (made,) = result.turbines
    truth = (181 * net_mwh(speeds[windy]) + 184 * net_mwh(speeds[~windy])) / 365
    p50 = made.exceedance[0].p50_mwh
    assert p50 == pytest.approx(truth, rel=0.01)
    assert made.annual_energy_from_readings_mwh > 1.15 * truth
    assert sum(month.energy_mwh for month in made.months) == pytest.approx(p50)
    assert made.seasons[0].capacity_factor == pytest.approx(net_mwh(speeds[windy]) / 8760, rel=0.01)
    assert result.seasons[0].mean == pytest.approx(speeds[windy].mean())
    july = net_mwh(speeds[181 * 24 : 212 * 24])
    assert made.months[6].energy_mwh == pytest.approx(july * 31 / 365, rel=0.01)
    assert made.months[6].capacity_factor == pytest.approx(july / 8760, rel=0.01)
    low, high = result.heights[0].intervals.mean
    assert math.sqrt(low * high) == pytest.approx(result.summary.month_weighted_mean, rel=0.02)


def test_the_spread_between_years_is_measured_from_five_on():
    factors = np.array([0.9, 1.1, 1.0, 0.95, 1.05])
    record = hourly(np.outer(factors, draws(8760)).ravel())
    (made,) = stored(record, method="wasp").turbines
    yearly = [net_mwh(speeds) for speeds in record.speeds.reshape(5, -1)]
    assert (parts(made)["interannual"].basis, parts(made)["interannual"].source) == (
        "measured",
        "record",
    )
    assert parts(made)["interannual"].pct == pytest.approx(
        100 * stats.variation(yearly, ddof=1), 0.05
    )
    (shorter,) = stored(record, method="wasp", end="2024-12-31").turbines
    assert parts(shorter)["interannual"].basis == "assumed"


def test_a_shorter_record_without_a_reference_is_less_sure():
    results = [stored(hourly(draws(24 * days)), method="wasp") for days in (30, 182, 365)]
    errors = [parts(result.turbines[0])["long_term"].pct for result in results]
    lows = [one.heights[0].intervals.mean[0] / one.heights[0].mean for one in results]
    assert errors[0] > errors[1] > 1.5 * errors[2]
    assert lows == sorted(lows)


def test_a_stray_day_does_not_count_as_a_month():
    speeds = np.r_[draws(31 * 24), np.full(3, 20.0)]
    (made,) = stored(hourly(speeds)).turbines
    assert made.exceedance[0].p50_mwh < 1.2 * net_mwh(speeds)
    assert [month.energy_mwh is None for month in made.months] == [False] * 2 + [True] * 10


def test_yields_follow_the_time_that_readings_stand_for():
    # Each windy hour is reported four times over.
    routine = hourly(draws(2000))
    extra = routine.select(np.flatnonzero(routine.speeds > 10).repeat(3))
    times = np.r_[routine.times, extra.times + np.resize([60, 120, 180], len(extra))]
    record = Record(np.r_[routine.speeds, extra.speeds], times).select(times.argsort())
    (made,) = stored(record).turbines
    assert made.exceedance[0].p50_mwh == pytest.approx(net_mwh(routine.speeds), rel=0.03)
    assert made.months[0].mean == pytest.approx(routine.speeds[:744].mean(), rel=0.02)


def test_monthly_means_give_each_month_its_own_yield_direction_and_recoverable_power():
    means, bearings = [4.0] * 6 + [8.0] * 6, [360, None, *range(10, 110, 10)]
    result = assess(
        monthly_means=means,
        monthly_directions=bearings,
        height_m=10,
        seasons={"late": [11, 12]},
        turbines=[TURBINE],
    )
    quantiles = stats.rayleigh.ppf((np.arange(20_000) + 0.5) / 20_000) / stats.rayleigh.mean()
    expected = DAYS / 365 * [net_mwh(mean * quantiles) for mean in means]
    (made,) = result.turbines
    assert [month.energy_mwh for month in made.months] == pytest.approx(expected, rel=1e-3)
    assert made.exceedance[0].p50_mwh == pytest.approx(expected.sum(), rel=1e-3)
    assert [month.mean_direction_deg for month in result.months[:3]] == [0, None, 10]
    assert (result.seasons[0].mean, result.seasons[0].shape) == pytest.approx((8, 2))
    assert made.seasons[0].energy_mwh == pytest.approx(expected[10:].sum(), rel=1e-3)
    recoverable = result.model_dump()["months"][0]["recoverable_power_density"]
    assert recoverable == pytest.approx(16 / 27 * 0.6125 * 6 / math.pi * 64)
    with pytest.raises(ValidationError, match="goes with monthly_means"):
        assess(**WEIBULL, monthly_directions=bearings)


@pytest.mark.parametrize("rate_pct", [0, 1e-300, 8])
def test_the_cost_is_discounted_money_over_discounted_energy(rate_pct):
    turbine = TURBINE | {"costs": COSTS | {"discount_rate_pct": rate_pct}}
    (made,) = assess(**WEIBULL, turbines=[turbine]).turbines
    present = sum((1 + rate_pct / 100) ** -year for year in range(1, 21))
    money, lifetime = 1_000_000 + 30_000 * present, made.exceedance[-1]
    assert made.cost_per_kwh == pytest.approx(money / (1000 * lifetime.p50_mwh * present))
    assert made.cost_per_kwh_p90 == pytest.approx(money / (1000 * lifetime.p90_mwh * present))


def test_no_price_is_assumed_and_no_energy_has_no_cost():
    turbines = [TURBINE, TURBINE | {"costs": COSTS, "losses_pct": 100}]
    assert [made.cost_per_kwh for made in assess(**WEIBULL, turbines=turbines).turbines] == [
        None
    ] * 2


def test_an_all_calm_record_gets_its_summary_and_a_calm_rose():
    result = stored(hourly(np.zeros(200), directions=np.zeros(200)))
    assert (result.summary.count, result.summary.calm_count, result.summary.mean) == (200, 200, 0)
    assert (result.rose.calm_fraction, result.rose.prevailing_direction_deg) == (1, None)
    assert (result.fit.method, result.fit.components, result.heights[0].shape) == ("calm", [], None)
    assert result.heights[0].power_density == result.turbines[0].exceedance[0].p50_mwh == 0
    assert "all_calm" in codes(result)

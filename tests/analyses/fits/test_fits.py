import json
from uuid import uuid4

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError
from scipy import stats

from benchmarks.accuracy.fits import by_method
from benchmarks.harness import KNOT, continuous_speeds, knot_speeds
from benchmarks.simulated import as_airport_reports, hourly_wind
from harmattan.analyses.fits.request import FitRequest
from harmattan.analyses.fits.run import run_fits
from harmattan.analyses.kind import Context
from harmattan.errors import InputError, LimitError
from harmattan.wind.estimators import METHODS
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Record
from tests.helpers import codes

QUICK = ["energy_pattern_factor", "max_likelihood"]


def fit(context=None, **fields):
    plain = {k: v.tolist() if isinstance(v, np.ndarray) else v for k, v in fields.items()}
    return run_fits(FitRequest(**plain), context or Context())


def hours(count, start="2021-01-01T00"):
    return np.datetime64(start, "s") + np.arange(count) * 3600


def test_the_summary_agrees_with_scipy():
    speeds = knot_speeds(2000)
    summary = fit(speeds=speeds, methods=QUICK, air_density=1.1).summary
    assert (summary.count, summary.calm_count) == (2000, (speeds == 0).sum())
    assert [summary.mean, summary.std, summary.skewness, summary.kurtosis] == pytest.approx(
        [
            speeds.mean(),
            speeds.std(ddof=1),
            stats.skew(speeds),
            stats.kurtosis(speeds, fisher=False),
        ]
    )
    assert summary.power_density == pytest.approx(0.55 * np.mean(speeds**3))


@pytest.mark.parametrize("speeds", [knot_speeds(3000), continuous_speeds(3000).round(0)])
@pytest.mark.parametrize(("unit", "factor"), [("knots", KNOT), ("km/h", 1 / 3.6), ("mph", 0.44704)])
def test_order_and_unit_change_nothing(speeds, unit, factor):
    other = fit(speeds=np.random.default_rng(0).permutation(speeds) / factor, unit=unit)
    for ours, theirs in zip(fit(speeds=speeds).fits, other.fits, strict=True):
        assert ours.power_density == pytest.approx(theirs.power_density, rel=1e-6), ours.method
        assert ours.goodness.rmse == pytest.approx(theirs.goodness.rmse, abs=1e-7), ours.method


@settings(max_examples=25, derandomize=True, deadline=None)
@given(
    st.lists(st.tuples(st.floats(0, 75), st.integers(1, 30)), min_size=1, max_size=9),
    st.sampled_from([0, 0.5, 3]),
)
def test_any_speeds_give_finite_fits_or_a_reason(ties, calm_threshold):
    speeds = np.repeat(*zip(*ties, strict=True))
    try:
        result = fit(speeds=speeds, calm_threshold=calm_threshold)
    except InputError:
        assert np.ptp(speeds) < 1e-3 or speeds.max() <= calm_threshold + 1e-3
        return
    assert sorted(one.method for one in [*result.fits, *result.skipped]) == sorted(METHODS)
    assert sum(result.histogram.frequencies) == pytest.approx(1)
    json.dumps(result.model_dump(), allow_nan=False)


def test_calms_are_counted_and_leave_the_mean_alone():
    summary = fit(speeds=[0.2, 0.4, 3, 5], calm_threshold=0.5).summary
    assert (summary.calm_count, summary.mean) == (2, pytest.approx(2.15))


def test_gaps_and_codes_are_dropped_and_counted():
    result = fit(speeds=[-99, -99.99, -999, 999.9, 9999, None, 3, 4, 6])
    assert result.summary.count == 3
    assert result.dropped == {"missing": 4, "above_max_speed": 2}
    assert "readings_dropped" in codes(result)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({}, "no source"),
        ({"speeds": []}, "empty"),
        ({"speeds": [None, None]}, "No valid reading"),
        ({"speeds": [0, 0, 0]}, "calm"),
        ({"speeds": [4, 4, 4]}, "the same"),
        ({"speeds": [4]}, "only one"),
        ({"speeds": [4, -1, 5]}, r"speeds\[1\].*negative"),
        ({"speeds": [4, 5], "monthly_means": [3] * 12}, "speeds and monthly_means"),
        ({"speeds": [4, 5], "times": ["2020-01-01"]}, "2 speeds but 1 times"),
        ({"speeds": [4, 5], "times": ["2020-01-01", "01/02/2020"]}, r"times\[1\].*ISO"),
        ({"speeds": [4, 5], "times": ["2020-01-01T00:00+01:00", "2020-01-02"]}, "all or none"),
        ({"speeds": [4, 5], "directions": [10, 400]}, r"directions\[1\]"),
        ({"speeds": [4, 5], "group_by": ["month"]}, "needs times"),
        ({"speeds": [4, 5], "group_by": ["sector"]}, "needs directions"),
        ({"speeds": [4, 5], "start": "2020-01-01"}, "goes with dataset_id"),
        ({"speeds": [4, 5], "unit": "furlongs"}, "not a unit"),
        ({"speeds": [4, 5], "methods": ["best"]}, "Choose from"),
        ({"histogram": {"edges": [0, 1], "counts": [1, 2]}}, "need 3 edges"),
        ({"histogram": {"edges": [0, 2, 1], "counts": [1, 2]}}, "must rise"),
        ({"histogram": {"edges": [0, 1, 2], "counts": [0, 2]}}, "one bin"),
        ({"moments": {"mean": 4, "std": 2, "skewness": -3}}, "at least -1.5"),
        ({"moments": {"mean": 4, "std": 2}, "methods": ["epf_std"]}, "skewness"),
    ],
)
def test_bad_input_names_its_cause(fields, cause):
    with pytest.raises((InputError, ValidationError), match=cause):
        fit(**fields)


def test_too_many_bins_are_refused():
    with pytest.raises(LimitError, match="MAX_BINS"):
        fit(speeds=[1, 20], bin_width=0.001)


@pytest.mark.parametrize("draw", [knot_speeds, continuous_speeds])
def test_groups_are_the_fits_of_their_own_readings(draw):
    speeds, times = draw(3000), hours(3000)
    directions = np.arange(3000) * 7 % 360
    result = fit(
        speeds=speeds,
        times=times.astype(str),
        directions=directions,
        methods=QUICK,
        group_by=["month", "hour", "year", "sector"],
    )
    groups = {(group.by, group.key): group for group in result.groups}
    members = {
        ("month", 2): times.astype("datetime64[M]") == np.datetime64("2021-02"),
        ("hour", 5): np.arange(3000) % 24 == 5,
        ("year", 2021): np.full(3000, True),
        ("sector", 0): ((directions >= 345) | (directions < 15)) & (speeds > 0),
    }
    for key, member in members.items():
        shape, _, scale = stats.weibull_min.fit(speeds[member & (speeds > 0)], floc=0)
        found = groups[key].fits[1]
        assert groups[key].summary.count == member.sum()
        assert (found.shape, found.scale) == pytest.approx((shape, scale), rel=1e-3)
    empty = groups["month", 9]
    assert (empty.summary.count, empty.summary.mean, empty.fits) == (0, None, [])


def test_hours_follow_the_clock_as_written():
    times = ["2020-01-01T23:30+03:00", "2020-01-02T23:10+03:00"]
    result = fit(speeds=[3, 5], times=times, group_by=["hour"], methods=QUICK)
    assert [group.key for group in result.groups if group.summary.count] == [23]
    assert result.summary.start.isoformat() == "2020-01-01T20:30:00+00:00"


def test_the_scoreboard_counts_wins_over_all_periods():
    result = fit(
        speeds=knot_speeds(8760),
        times=hours(8760).astype(str),
        methods=["moments", "wasp"],
        group_by=["month"],
    )
    moments, wasp = result.scoreboard
    assert (moments.periods, moments.wins["std_error_pct"], wasp.wins["std_error_pct"]) == (
        13,
        13,
        0,
    )
    assert wasp.wins["power_density_error_pct"] == 13
    errors = [abs(period.fits[1].goodness.mean_error_pct) for period in [result, *result.groups]]
    assert wasp.mean_absolute_errors["mean_error_pct"] == pytest.approx(np.mean(errors))


def test_a_period_includes_both_its_ends():
    record = Record(knot_speeds(240), hours(240), utc_offsets_s=np.full(240, 7200))
    context = Context(load=lambda _: Observations(record))

    def summary(**period):
        return fit(context, dataset_id=uuid4(), methods=QUICK, **period).summary

    assert summary(start="2021-01-02", end="2021-01-03").count == 48
    assert summary(end="2021-01-01").count == 22
    assert summary(end="2021-01-01T23:00Z").count == 24
    with pytest.raises(InputError, match="runs from 2021-01-01"):
        summary(start="2030-01-01")


def test_a_season_measured_twice_counts_once_in_the_weighted_mean():
    times = hours(24 * 546)
    windy = times.astype("datetime64[M]").astype(int) % 12 < 6
    result = fit(speeds=np.where(windy, 8.0, 4.0), times=times.astype(str), methods=QUICK)
    assert result.summary.mean == pytest.approx(6.65, abs=0.01)
    assert result.summary.month_weighted_mean == pytest.approx(4 + 4 * 181 / 365)
    assert "uneven_seasons" in codes(result)


def test_a_calm_record_warns_against_max_likelihood_and_recommends_another():
    speeds = as_airport_reports(3 * np.random.default_rng(0).weibull(1.8, 20_000))
    result = fit(speeds=speeds)
    fits, measured = by_method(result), 0.6125 * np.mean(speeds**3)
    excess = 100 * (fits["max_likelihood"].power_density / measured - 1)
    (warning,) = fits["max_likelihood"].warnings
    assert (warning.code, excess > 15) == ("calms_ignored", True)
    assert f"{excess:.1f} % above" in warning.message

    close = [one for one in result.fits if abs(one.power_density / measured - 1) <= 0.01]
    assert result.recommended.method == min(close, key=lambda one: one.goodness.bic).method
    assert fits[result.recommended.two_parameter.method].calm_fraction == 0


def test_without_a_close_fit_the_nearest_in_power_is_recommended():
    speeds = 6 * np.random.default_rng(0).weibull(3.5, 2000)
    speeds[:200] = 0
    recommended = fit(speeds=speeds, methods=["rayleigh", "max_likelihood"]).recommended
    assert recommended.method == "max_likelihood"
    assert "No fit is within 1 %" in recommended.reason


def test_resolution_and_calm_cell_can_be_overridden():
    result = fit(speeds=knot_speeds(2000), resolution=1, calm_below=1.5, methods=QUICK)
    assert (result.summary.resolution, result.summary.calm_below) == (1, 1.5)
    assert result.histogram.edges[:3] == [0, 1.5, 2.5]


def test_every_method_gets_intervals_and_the_seed_fixes_them():
    speeds = as_airport_reports(hourly_wind(2, 5, 8760, np.random.default_rng(0)))
    result = fit(speeds=speeds, times=hours(8760).astype(str), confidence=0.95)
    assert 5 < result.bootstrap.block_days < 40
    for one in result.fits:
        low, high = one.intervals.power_density
        assert 0.7 * one.power_density < low < one.power_density < high, one.method
        assert (one.intervals.shape is None) == (one.shape is None)

    def again(seed):
        return fit(speeds=speeds, confidence=0.95, methods=QUICK, seed=seed).fits[0].intervals

    assert again(0) == result.fits[0].intervals != again(1)


def test_independent_readings_get_the_textbook_interval():
    counts = [1900, 4100, 2800, 1000, 200]
    histogram = {"edges": [0, 2, 4, 6, 8, 10], "counts": counts}
    result = fit(histogram=histogram, methods=["moments"], confidence=0.95)
    speeds = np.repeat([1, 3, 5, 7, 9], counts)
    width = np.ptp(result.fits[0].intervals.mean)
    assert width == pytest.approx(2 * 1.96 * stats.sem(speeds), rel=0.1)
    assert "independence_assumed" in codes(result)


def test_shares_get_no_intervals_because_the_count_is_unknown():
    histogram = {"edges": [0, 2, 4, 6], "counts": [0.3, 0.5, 0.2]}
    result = fit(histogram=histogram, methods=QUICK, confidence=0.9)
    assert (result.summary.count, result.fits[0].intervals) == (None, None)
    assert result.summary.mean == pytest.approx(2.8)
    assert codes(result) == {"count_assumed", "no_intervals"}

"""The single-Weibull estimators, against scipy, their definitions and the generating law."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import special, stats

from benchmarks.harness import KNOT, continuous_speeds, knot_speeds
from harmattan import formats
from harmattan.wind.distribution.cells import Cells
from harmattan.wind.distribution.frequency_table import FrequencyTable
from harmattan.wind.distribution.sample import Sample
from harmattan.wind.estimators import METHODS
from harmattan.wind.records.record import Histogram
from tests.shared_data import data_file

SINGLE = [name for name, method in METHODS.items() if method.mixture is None]


def law(method, sample):
    sample = sample if isinstance(sample, Sample) else Sample.of_readings(np.asarray(sample, float))
    model = METHODS[method].estimate(sample).model
    return model.shapes[0, 0], model.scales[0, 0]


def scipy_law(speeds):
    shape, _, scale = stats.weibull_min.fit(speeds, floc=0)
    return shape, scale


def log_likelihood(speeds, shape, scale):
    return stats.weibull_min.logpdf(speeds, shape, scale=scale).sum()


@pytest.mark.parametrize("method", SINGLE)
def test_known_parameters_are_recovered(method):
    speeds = 8 * np.random.default_rng(0).weibull(2, 100_000)
    # On a Rayleigh law E is 6/π, for which the published formula itself gives k = 2.11.
    shape = 2.11 if method == "epf_std" else 2
    assert law(method, speeds) == pytest.approx((shape, 8), rel=0.025)


@pytest.mark.parametrize(
    "method", ["max_likelihood", "moments", "l_moments", "wasp", "censored_likelihood"]
)
@pytest.mark.parametrize(("shape", "scale"), [(0.8, 3), (1.3, 0.4), (3.5, 6), (12, 10)])
def test_exact_estimators_hold_far_from_rayleigh(method, shape, scale):
    speeds = scale * stats.weibull_min.ppf((np.arange(50_000) + 0.5) / 50_000, shape)
    assert law(method, speeds) == pytest.approx((shape, scale), rel=0.01)


@pytest.mark.parametrize("station", ["dakar", "kolda", "matam", "tambacounda"])
def test_max_likelihood_agrees_with_scipy_on_real_files(station):
    speeds = formats.read(data_file(f"epw_senegal_{station}.epw").read_bytes()).wind.speeds
    moving = speeds[speeds > 0]
    ours, theirs = law("max_likelihood", speeds), scipy_law(moving)
    assert ours == pytest.approx(theirs, rel=1e-4)
    assert log_likelihood(moving, *ours) >= log_likelihood(moving, *theirs) - 1e-9


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.lists(st.integers(1, 7500), min_size=2, max_size=30, unique=True), st.integers(0, 500))
def test_no_nearby_law_is_likelier_than_max_likelihood(hundredths, ties):
    speeds = np.r_[hundredths, np.full(ties, hundredths[0])] / 100
    shape, scale = law("max_likelihood", speeds)
    best = log_likelihood(speeds, shape, scale)
    for factor in (0.999, 1.001):
        assert best > log_likelihood(speeds, shape * factor, scale)
        assert best > log_likelihood(speeds, shape, scale * factor ** (1 / shape))


@pytest.mark.parametrize(("method", "parity"), [("even_bins", 0), ("odd_bins", 1)])
def test_alternate_bins_are_the_likelihood_of_those_readings(method, parity):
    speeds = continuous_speeds(3000).round(1)
    chosen = speeds[(np.floor(speeds) % 2 == parity) & (speeds > 0)]
    assert law(method, speeds) == pytest.approx(scipy_law(chosen), rel=1e-4)


def test_binned_methods_follow_their_definitions():
    speeds = continuous_speeds(3000)
    table = FrequencyTable.of(speeds)
    sample = Sample(table, Cells.of_readings(table, None, bin_width=1.0))
    assert law("modified_max_likelihood", sample) == pytest.approx(
        scipy_law(np.floor(speeds) + 0.5), rel=1e-4
    )
    edges = np.unique(np.floor(speeds) + 1)[:-1]
    shares = np.array([(speeds < edge).mean() for edge in edges])
    slope, intercept = np.polyfit(np.log(edges), np.log(-np.log(1 - shares)), 1)
    assert law("graphical", sample) == pytest.approx((slope, np.exp(-intercept / slope)))


def test_the_empty_bins_below_a_spike_do_not_tilt_the_graphical_line():
    speeds = 6 * (-np.log((np.arange(8000) + 0.5) / 8000)) ** (1 / 2.3)
    spiked = Sample.of_readings(np.r_[speeds, 45.0])
    assert law("graphical", spiked) == pytest.approx((2.3, 6), rel=0.02)


def test_moment_methods_follow_their_definitions():
    speeds = knot_speeds(3000)
    mean, std = speeds.mean(), speeds.std(ddof=1)
    shape, scale = law("moments", speeds)
    fitted = stats.weibull_min(shape, scale=scale)
    assert (fitted.mean(), fitted.std()) == pytest.approx((mean, std))

    shape = (std / mean) ** -1.086
    assert law("lysen", speeds) == pytest.approx(
        (shape, mean * (0.568 + 0.433 / shape) ** (-1 / shape))
    )

    l1, l2 = stats.lmoment(speeds, order=[1, 2])
    assert law("l_moments", speeds)[0] == pytest.approx(-np.log(2) / np.log(1 - l2 / l1))

    speeds = continuous_speeds(3000)
    mean, (shape, scale) = speeds.mean(), law("wasp", speeds)
    assert scale**3 * special.gamma(1 + 3 / shape) == pytest.approx(np.mean(speeds**3))
    assert np.exp(-((mean / scale) ** shape)) == pytest.approx(np.mean(speeds > mean))


def test_wasp_interpolates_within_a_histogram_bin():
    edges = np.arange(30.0)
    shares = np.diff(stats.weibull_min.cdf(edges, 2.2, scale=7.2))
    sample = Sample.of_histogram(Histogram(edges, shares))
    assert law("wasp", sample) == pytest.approx((2.2, 7.2), rel=0.01)


def test_censored_likelihood_agrees_with_scipy_on_interval_data():
    knots = np.round(4 * np.random.default_rng(1).weibull(1.8, 600) / KNOT)
    knots[knots < 3] = 0
    data = stats.CensoredData(
        left=np.full((knots == 0).sum(), 2.5 * KNOT),
        interval=(knots[knots > 0, np.newaxis] + [-0.5, 0.5]) * KNOT,
    )
    assert law("censored_likelihood", knots * KNOT) == pytest.approx(scipy_law(data), rel=1e-4)


@pytest.mark.parametrize("method", METHODS)
def test_a_batch_gives_what_each_row_gives_alone(method):
    whole = Sample.of_readings(knot_speeds(6000))
    first = np.random.default_rng(0).binomial(whole.frequencies.counts[0].astype(int), 0.5)
    counts = np.array([first, 0 * first, whole.frequencies.counts[0] - first], float)

    def power(rows):
        sample = whole.with_frequencies(FrequencyTable(whole.frequencies.speeds, rows))
        return METHODS[method].estimate(sample).model.power_density(1.225)

    together = power(counts)
    assert np.isnan(together[1])
    assert together[[0, 2]] == pytest.approx(
        [power(counts[[0]])[0], power(counts[[2]])[0]], rel=1e-4
    )

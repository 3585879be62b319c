import math

import numpy as np
import pytest
from scipy.stats import weibull_min

import harmattan
from harmattan.analyses.fits.request import FitRequest
from harmattan.analyses.fits.run import run_fits
from harmattan.analyses.kind import Context
from harmattan.wind.estimators import METHODS
from harmattan.wind.records.record import Histogram
from tests.analyses.assessment.helpers import (
    WEIBULL,
    assess,
    assess_stored,
    draws,
    hourly,
    warning,
)
from tests.helpers import codes

MEANS = [3.0, 3.5, 4, 4.5, 5, 5.5, 6, 5, 4, 3, 2.5, 2]


def test_the_model_is_the_one_that_a_fit_recommends():
    speeds = np.where(draws(2000) < 3, 0, draws(2000).round()).tolist()
    fitted = run_fits(FitRequest(speeds=speeds, unit="kt"), Context())
    result = assess(speeds=speeds, unit="kt")
    assert result.recommended == fitted.recommended
    assert result.fit.method == fitted.recommended.method
    assert (result.summary, result.histogram) == (fitted.summary, fitted.histogram)
    assert (result.rose, result.months, result.hours) == (None, [], [])


@pytest.mark.parametrize("method", METHODS)
def test_every_method_can_be_named(method):
    record = hourly(draws(1500).round(1), directions=np.arange(1500) % 300.0)
    result = assess_stored(record, method=method, heights_m=[10], turbines=[{"name": "sd6"}])
    assert (result.fit.method, result.recommended) == (method, None)
    assert result.heights[0].mean == pytest.approx(3.5 * math.pi**0.5, rel=0.05)


def test_a_weibull_law_is_taken_in_the_requests_unit():
    result = assess(weibull={"shape": 2, "scale": 18}, unit="km/h")
    assert (result.fit.method, result.fit.scale) == ("given", pytest.approx(5))
    assert (result.histogram, result.rose, result.recommended) == (None, None, None)


def test_moments_keep_their_mean():
    result = assess(moments={"mean": 4.2, "std": 2.2})
    assert result.heights[0].mean == pytest.approx(4.2, rel=1e-3)


def test_a_histogram_recovers_its_law():
    edges = np.arange(26.0)
    counts = np.diff(weibull_min.cdf(edges, 2, scale=7))
    result = assess(histogram={"edges": edges.tolist(), "counts": counts.tolist()})
    assert (result.heights[0].shape, result.heights[0].scale) == pytest.approx((2, 7), rel=0.01)


def test_a_table_by_sector_gives_a_rose_of_its_own_sectors():
    edges = np.arange(31.0)
    laws = [np.diff(weibull_min.cdf(edges, 2, scale=scale)) for scale in (5, 9)]
    by_sector = np.array([0.25 * laws[0], 0 * laws[0], 0.75 * laws[1]])
    result = assess_stored(Histogram(edges, by_sector.sum(0), by_sector))
    sectors = result.rose.sectors
    assert [s.frequency for s in sectors] == pytest.approx([0.25, 0, 0.75], abs=1e-4)
    assert [s.scale for s in sectors[::2]] == pytest.approx([5, 9], rel=0.01)
    assert sectors[1].scale is None
    assert (result.rose.prevailing_direction_deg, sectors[0].count) == (240, None)
    assert "sectors_fixed" in codes(result)


def test_monthly_means_are_assessed_as_rayleigh_laws():
    result = assess(monthly_means=MEANS)
    powers = 0.6125 * 6 / math.pi * np.array(MEANS) ** 3
    assert (result.fit.method, result.group_method) == ("rayleigh", "rayleigh")
    assert [month.power_density for month in result.months] == pytest.approx(powers)
    assert result.summary.month_weighted_power_density == pytest.approx(powers.mean(), rel=0.01)
    assert "42 % higher" in warning(result, "monthly_means_only")


def test_a_shape_fitted_to_monthly_means_is_warned_of():
    result = assess(monthly_means=MEANS, method="epf_std")
    assert result.fit.method == "epf_std"
    assert "of Rayleigh's" in warning(result, "monthly_means_only")


@pytest.mark.parametrize(
    ("request_body", "message"),
    [
        ({}, "names no source"),
        ({**WEIBULL, "speeds": [1, 2]}, "speeds and weibull"),
        ({**WEIBULL, "method": "justus"}, "already a model"),
        ({**WEIBULL, "cut_in_speed": 25}, "must be below cut_out_speed"),
        ({"weibull": {"shape": 2, "scale": 200}}, "above max_speed"),
        ({"monthly_means": MEANS, "method": "max_likelihood"}, "needs the readings"),
        ({"speeds": [4, 4, 4]}, "readings are the same"),
        ({**WEIBULL, "seasons": {"dry": [1]}}, "no times"),
    ],
)
def test_a_request_that_cannot_be_met_says_why(request_body, message):
    with pytest.raises(ValueError, match=message):
        assess(**request_body)


def test_a_month_that_a_series_of_means_lacks_has_no_figures():
    months = np.arange("2020-01", "2020-09", dtype="datetime64[M]")
    result = harmattan.assess(
        [4, 5, 6, 7, 7, 6, 5, 4], times=months, turbines=[{"name": "vestas_v47"}]
    )
    assert [month.mean for month in result.months][6:] == [5, 4, None, None, None, None]
    assert [month.energy_mwh is None for month in result.turbines[0].months] == [False] * 8 + [
        True
    ] * 4
    assert result.fit.mean == pytest.approx(5.5)
    cubes = np.array([4, 5, 6, 7]) ** 3
    assert result.fit.power_density == pytest.approx(0.6125 * 6 / math.pi * cubes.mean(), rel=0.01)
    assert {"averaged_readings", "uneven_seasons"} <= codes(result)

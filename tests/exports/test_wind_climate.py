"""Whatever can be stored has a point and a table, and a law or the reason for none."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import gamma

from harmattan.analyses.source.summary import summarise
from harmattan.datasets.map_facts import site_facts
from harmattan.errors import ConflictError
from harmattan.exports.wind_climate import ExportedWind, sector_weibull, wasp_tab
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Histogram, Record, Site

SPEEDS = st.integers(0, 30).map(float) | st.floats(0, 75)
DIRECTIONS = st.floats(0, 359.9) | st.sampled_from([0.0, 90.0, np.nan])


@st.composite
def records(draw):
    readings = draw(st.lists(st.tuples(SPEEDS, DIRECTIONS), min_size=1, max_size=30))
    speeds, directions = np.repeat(readings, draw(st.sampled_from([1, 20])), axis=0).T
    return Record(speeds, directions=directions)


@st.composite
def histograms(draw):
    sectors, bins = draw(st.sampled_from([1, 4, 72])), draw(st.sampled_from([1, 3, 70]))
    rng = np.random.default_rng(draw(st.integers(0, 1000)))
    counts = rng.random((sectors, bins)) * (rng.random((sectors, bins)) < 0.5)
    counts[0, 0] += 1
    edges = draw(st.sampled_from([0, 0.5])) + np.arange(bins + 1.0)
    return Histogram(edges, counts.sum(axis=0), counts, draw(st.floats(-180, 180)))


@settings(max_examples=60, deadline=None, derandomize=True)
@given(records() | histograms(), st.floats(0, 1000, exclude_min=True))
def test_any_wind_gives_finite_figures_that_keep_its_power(wind, height_m):
    summary = summarise(wind)
    assert site_facts(Observations(wind, Site(height_m))).wind_class in (None, *range(1, 8))

    table = np.loadtxt(wasp_tab(ExportedWind.of(Observations(wind))).splitlines()[4:], ndmin=2)
    assert len(table) <= 50
    assert table[:, 1:].sum(axis=0) == pytest.approx(1000, abs=0.01)

    try:
        sectors = sector_weibull(ExportedWind.of(Observations(wind)))
    except ConflictError:
        assert (summary.std or 0) < 1.1 + 0.05 * summary.mean
    else:
        a, k = np.array(sectors.a), np.array(sectors.k)
        assert (a > 0).all()
        power = 0.6125 * np.dot(sectors.p_wd, a**3 * gamma(1 + 3 / k))
        assert power == pytest.approx(summary.power_density)

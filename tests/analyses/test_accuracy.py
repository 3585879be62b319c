"""The claims of docs/accuracy.md."""

import pytest

from benchmarks import accuracy


@pytest.mark.parametrize(("shape", "scale"), accuracy.AIRPORTS)
def test_the_interval_likelihood_finds_the_power_behind_airport_reports(shape, scale):
    errors = accuracy.airport_power_errors(shape, scale, records=8)
    # One record's own sampling error is up to half a per cent, whatever the method.
    assert abs(errors["censored_likelihood"].mean()) < 0.5
    assert errors["max_likelihood"].mean() > 1


def test_hybrid_em_recovers_the_published_lome_model():
    assert accuracy.lome_recovery_pct() < 5


def test_intervals_hold_the_truth_on_correlated_wind():
    held = accuracy.interval_coverage_pct("censored_likelihood", 300, airport=True)
    assert all(90 <= share <= 98 for share in held.values()), held

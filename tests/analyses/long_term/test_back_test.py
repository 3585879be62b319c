"""A quick part of `./run bench long_term`: a pair from each region, and a useless reference."""

import numpy as np
import pytest

from benchmarks.accuracy.long_term.pairs import AFRICA, pairs, rms_pct
from benchmarks.accuracy.long_term.trials import trial
from tests.shared_data import shared_path

QUICK = ("isd_jfk", "knmi_ijmuiden", "metar_liberia_cr", "beijing_dingling")


@pytest.fixture(autouse=True)
def _needs_the_pairs():
    shared_path("pairs")


def test_six_months_of_real_wind_lose_much_of_their_error_and_keep_to_their_intervals():
    by_pair = [[trial(pair, 6, window) for window in pair.windows(6, 5)] for pair in pairs(*QUICK)]
    corrected = rms_pct([[one.errors["reweighting"] for one in pair] for pair in by_pair])
    uncorrected = rms_pct([[one.errors["no correction"] for one in pair] for pair in by_pair])
    assert np.all(corrected < 0.6 * uncorrected)
    assert np.mean([one.holds for pair in by_pair for one in pair]) > 0.8


def test_a_reference_across_a_mountain_range_is_not_used():
    (pair,) = pairs("metar_limon")
    assert [pair.correct(window).applied for window in pair.windows(12, 3)] == [False] * 3


def test_in_senegal_a_year_is_not_made_worse_and_keeps_to_its_interval():
    shared_path("africa")
    towns = pairs("gsod_dakar", "gsod_cap_skirring", "gsod_tambacounda", folder=AFRICA)
    by_pair = [[trial(pair, 12, window) for window in pair.windows(12, 7)] for pair in towns]
    corrected, in_full, uncorrected = (
        rms_pct([[one.errors[name][0] for one in pair] for pair in by_pair])
        for name in ("reweighting", "trusted in full", "no correction")
    )
    assert corrected < 1.02 * uncorrected < 0.9 * in_full
    assert np.mean([one.holds[0] for pair in by_pair for one in pair]) >= 0.85

"""Small inputs whose fault shows only in a fit, and the year that monthly means make."""

import numpy as np
import pytest

import harmattan
from tests.helpers import codes
from tests.shared_data import ABOUT_FITS, folder_cases

MEANS = np.array([6.5, 6, 5.5, 4, 3, 2.5, 2, 2, 2.5, 3, 4.5, 6])
DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
POWERS = 0.6125 * 6 / np.pi * MEANS**3


def recommended(result):
    return next(fit for fit in result.fits if fit.method == result.recommended.method)


@pytest.mark.parametrize(("path", "entry"), folder_cases("cases", only=ABOUT_FITS))
def test_each_file_gives_the_fit_of_its_manifest(path, entry):
    contents = harmattan.read(path, **entry["options"])
    result = harmattan.fit(contents)
    best = recommended(result)
    checks = {
        "warning": lambda code: code in codes(contents),
        "fit_warning": lambda code: code in codes(result),
        "time_step_s": lambda step: contents.wind.timeline.steps[0] == step,
        "fitted_mean": lambda mean: best.mean == pytest.approx(mean, rel=0.02),
        "fitted_power_density_between": lambda ends: ends[0] < best.power_density < ends[1],
    }
    for key, expected in entry["expected"].items():
        assert checks[key](expected), key


def test_the_year_of_monthly_means_has_the_mean_and_the_power_of_its_months():
    result = harmattan.fit(monthly_means=MEANS, seasons={"a": [1, 7], "b": [2]})
    year, power = recommended(result), np.average(POWERS, weights=DAYS)
    assert (year.method, year.mean) == ("rayleigh", pytest.approx(MEANS.mean()))
    assert year.power_density == pytest.approx(power)
    assert f"of shape {year.shape:.2f}" in year.warnings[0].message
    *months, mixed, alone = (
        fit for group in result.groups for fit in group.fits if fit.method == "rayleigh"
    )
    assert {fit.shape for fit in (*months, alone)} == {2}
    assert mixed.power_density == pytest.approx(POWERS[[0, 6]].mean())

    site = harmattan.assess(monthly_means=MEANS, air_density=1.225, heights_m=[10])
    assert site.fit.power_density == pytest.approx(power)
    assert site.heights[0].power_density == pytest.approx(power, rel=1e-3)


def test_months_that_are_all_alike_make_a_rayleigh_year():
    year = recommended(harmattan.fit(monthly_means=[5] * 12))
    assert (year.shape, year.scale, year.warnings) == (2, pytest.approx(10 / np.pi**0.5), [])

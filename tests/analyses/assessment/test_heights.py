import math

import numpy as np
import pytest
from pydantic import ValidationError
from scipy.stats import weibull_min

from harmattan.errors import InputError
from harmattan.wind.records.record import Record, Site
from tests.analyses.assessment.helpers import WEIBULL, assess, assess_stored, draws, warning
from tests.helpers import codes
from tests.shared_data import published_cases


@pytest.mark.parametrize("case", published_cases("recoverable_power"))
def test_recoverable_power_matches_ouedraogo_et_al(case):
    measured = assess(weibull=case["weibull"], height_m=10).heights[0]
    expected = case["recoverable_power_density"]
    assert measured.recoverable_power_density == pytest.approx(expected, rel=5e-4)


def test_default_heights_are_the_measured_one_and_20_to_130_m():
    rows = assess(**WEIBULL).heights
    assert [row.height_m for row in rows] == list(range(10, 131, 10))
    assert [row.height_m for row in rows if row.wind_class] == [10, 30, 50]
    high = assess(**WEIBULL | {"height_m": 45}).heights
    assert [row.height_m for row in high[:5]] == [20, 30, 40, 45, 50]


def test_the_figures_of_a_height_follow_from_its_shape_and_scale():
    row = assess(**WEIBULL, air_density=1.1, cut_in_speed=4, cut_out_speed=12).heights[0]
    assert row.mean == pytest.approx(3.5 * math.pi**0.5)
    assert row.power_density == pytest.approx(0.55 * 343 * 0.75 * math.pi**0.5)
    assert (row.wind_class, row.shear_exponent) == (5, None)
    assert (row.most_probable_speed, row.max_energy_speed) == pytest.approx(
        (7 / 2**0.5, 7 * 2**0.5)
    )
    assert row.operating_fraction == pytest.approx(math.exp(-16 / 49) - math.exp(-144 / 49))


@pytest.mark.parametrize(
    ("options", "profile", "shape", "factor"),
    [
        ({}, "justus_mikhail", 2 / (1 - 0.0881 * math.log(8)), 8 ** (0.37 - 0.0881 * math.log(7))),
        ({"shear_exponent": 1 / 3}, "power_law", 2, 2),
        ({"shear_exponent": 0}, "power_law", 2, 1),
        ({"profile": "power_law"}, "power_law", 2, 8 ** (1 / math.log(800**0.5 / 0.07))),
        ({"roughness_m": 0.1}, "log_law", 2, math.log(800) / math.log(100)),
    ],
)
def test_each_profile_follows_its_closed_form(options, profile, shape, factor):
    result = assess(**WEIBULL, heights_m=[80], **options)
    (row,) = result.heights
    assert result.profile.name == profile
    assert (row.shape, row.scale) == pytest.approx((shape, 7 * factor))
    assert row.shear_exponent == pytest.approx(math.log(factor, 8))


def test_a_mixture_is_carried_whole_and_stated_as_its_equivalent_law():
    speeds = np.r_[draws(3000, 3, 2), draws(3000, 4, 9, seed=1)].round(1)
    result = assess_stored(Record(speeds), method="censored_mixture", shear_exponent=0.5)
    low, high = result.heights[0], result.heights[3]
    assert result.fit.shape is None
    assert high.power_density == pytest.approx(8 * result.fit.power_density)
    assert high.most_probable_speed == pytest.approx(2 * low.most_probable_speed)
    law = weibull_min(high.shape, scale=high.scale)
    assert (high.mean, high.power_density) == pytest.approx((law.mean(), 0.6125 * law.moment(3)))


def test_calms_stay_calm_aloft():
    speeds = np.r_[np.zeros(1000), draws(1000)]
    result = assess_stored(Record(speeds), method="hybrid_weibull", cut_in_speed=0)
    assert result.heights[-1].operating_fraction == pytest.approx(0.5, abs=0.002)


def test_only_a_long_extrapolation_is_warned_of():
    assert "long_extrapolation" not in codes(assess(**WEIBULL, heights_m=[5, 20]))
    assert "as far as 130 m" in warning(assess(**WEIBULL), "long_extrapolation")
    by_hub = assess(**WEIBULL, heights_m=[10], turbines=[{"name": "vestas_v82"}])
    assert "as far as 80 m" in warning(by_hub, "long_extrapolation")


def test_what_is_assumed_or_unused_is_said():
    result = assess(weibull=WEIBULL["weibull"], profile="log_law", shear_exponent=0.2)
    assert (result.site.height_m, result.site.height_assumed) == (10, True)
    assert (result.profile.roughness_m, result.profile.shear_exponent) == (0.07, None)
    assert codes(result) >= {"height_assumed", "roughness_assumed", "option_unused"}
    assert not assess(**WEIBULL, heights_m=[15], roughness_m=0.03, air_density=1.2).warnings


def test_a_height_in_the_roughness_is_refused():
    with pytest.raises(ValidationError, match="does not hold at 1 m"):
        assess(**WEIBULL, heights_m=[1], roughness_m=1)
    with pytest.raises(InputError, match="does not hold at 2 m"):
        assess_stored(Record(draws(50)), Site(height_m=2), roughness_m=2)
    with pytest.raises(InputError, match="too low for any profile"):
        assess_stored(Record(draws(50)), Site(height_m=1e-9))

import math

import numpy as np
import pytest

from harmattan.wind.distribution.model import Model
from harmattan.wind.site import height

MIXTURE = Model.mixture([0.1, 0.5, 0.4], [1.0, 2.5, 3.5], [0.05, 3.0, 8.0]).with_calms(0.2)


@pytest.mark.parametrize(("low", "high"), [(10, 80), (2, 50), (100, 30)])
def test_justus_mikhail_follows_its_closed_form(low, high):
    g_low, g_high = 1 - 0.0881 * math.log(low / 10), 1 - 0.0881 * math.log(high / 10)
    exponent = (0.37 - 0.0881 * math.log(5.5)) / g_low
    model = height.justus_mikhail(low, high).model(Model.weibull(1.8, 5.5))
    assert model.shapes.item() == pytest.approx(1.8 * g_low / g_high)
    assert model.scales.item() == pytest.approx(5.5 * (high / low) ** exponent)


@pytest.mark.parametrize(
    "scaling",
    [height.justus_mikhail(10, 120), height.power_law(10, 120, 0.2), height.log_law(10, 120, 0.1)],
)
def test_a_carried_mixture_is_the_law_of_its_carried_readings(scaling):
    rng = np.random.default_rng(0)
    part = rng.choice(3, 400_000, p=MIXTURE.weights[0])
    speeds = MIXTURE.scales[0, part] * rng.weibull(MIXTURE.shapes[0, part])
    carried = scaling.speeds(np.where(rng.random(len(speeds)) < 0.2, 0, speeds))
    model, levels = scaling.model(MIXTURE), np.array([0, 0.5, 2, 6, 12])
    assert model.cdf(levels)[0] == pytest.approx((carried[:, None] <= levels).mean(0), abs=0.003)
    assert model.moment(3)[0] == pytest.approx((carried**3).mean(), rel=0.01)


def test_a_component_for_the_calms_stays_as_calm_as_a_calm_fraction():
    scaling = height.justus_mikhail(10, 130)
    as_component = scaling.model(Model.mixture([0.3, 0.7], [1, 2], [0.01, 4]))
    as_fraction = scaling.model(Model.weibull(2, 4).with_calms(0.3))
    assert as_component.mean() == pytest.approx(as_fraction.mean(), rel=0.005)
    assert as_component.moment(3) == pytest.approx(as_fraction.moment(3), rel=1e-5)


def test_going_up_and_down_again_changes_nothing():
    there = height.justus_mikhail(10, 90).model(MIXTURE)
    back = height.justus_mikhail(90, 10).model(there)
    assert back.shapes == pytest.approx(MIXTURE.shapes)
    assert back.scales == pytest.approx(MIXTURE.scales)

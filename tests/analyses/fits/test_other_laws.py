import numpy as np
import pytest
from scipy import integrate, stats

import harmattan

KNOT = 1852 / 3600
KNOTS = np.round(11 * np.random.default_rng(5).weibull(2.1, 1500))
KNOTS[KNOTS < 3] = 0
SCIPY = {
    "gamma": stats.gamma,
    "lognormal": stats.lognorm,
    "nakagami": stats.nakagami,
    "gev": stats.genextreme,
}


def compared(speeds, names, **options):
    return harmattan.fit(speeds, compare_distributions=names, methods=["justus"], **options)


@pytest.mark.parametrize("name", SCIPY)
def test_a_law_is_scipys_own_fit_of_the_censored_readings(name):
    moving = KNOTS[KNOTS > 0]
    intervals = np.c_[moving - 0.5, moving + 0.5] * KNOT
    calms = np.full(len(KNOTS) - len(moving), 2.5 * KNOT)
    data = stats.CensoredData(left=calms, interval=intervals)
    with np.errstate(all="ignore"):
        fixed = {} if name == "gev" else {"floc": 0}
        shape, location, scale = SCIPY[name].fit(data, **fixed)
    theirs = SCIPY[name](shape, location, scale)

    (law,) = compared(KNOTS, [name], unit="kt", calm_below=2.5 * KNOT).distributions
    expected = {"shape": -shape, "location": location} if name == "gev" else {"shape": shape}
    assert law.parameters == pytest.approx(expected | {"scale": scale}, rel=1e-3, abs=1e-4)
    likelihood = np.log(np.diff(theirs.cdf(intervals))).sum() + theirs.logcdf(calms).sum()
    assert law.goodness.log_likelihood == pytest.approx(likelihood, abs=1e-3)
    assert law.goodness.aic == pytest.approx(2 * len(law.parameters) - 2 * likelihood, abs=1e-2)
    mean, cube = (
        integrate.quad(lambda v, r=r: v**r * theirs.pdf(v), 0, 400, points=[5, 20])[0]
        for r in (1, 3)
    )
    assert (law.mean, law.power_density) == pytest.approx((mean, 0.6125 * cube), rel=1e-3)
    assert law.pdf([3, 9]) == pytest.approx(theirs.pdf([3, 9]), rel=1e-3)


@pytest.mark.parametrize(
    ("name", "shape"), [("gamma", 0.8), ("lognormal", 0.3), ("nakagami", 3), ("gev", 0.3)]
)
@pytest.mark.parametrize("scale", [0.3, 3])
def test_the_law_that_made_the_speeds_comes_back_and_scores_best(name, shape, scale):
    law = SCIPY[name](shape, 4 * scale * (name == "gev"), scale)
    result = compared(law.ppf((np.arange(5000) + 0.5) / 5000), list(SCIPY))
    best = min(result.distributions, key=lambda one: one.goodness.aic or np.inf)
    found = abs(best.parameters["shape"]), best.parameters["scale"]
    assert (best.name, found) == (name, pytest.approx((shape, scale), rel=0.02))
    assert result.recommended.method == "justus"


def test_a_tail_too_heavy_for_a_power_density_gives_null():
    speeds = stats.genextreme(-0.45, 2, 0.5).ppf((np.arange(1000) + 0.5) / 1000)
    (law,) = compared(speeds, ["gev"]).distributions
    assert (law.power_density, law.goodness.power_density_error_pct) == (None, None)
    assert law.mean == pytest.approx(speeds.mean(), rel=0.05)


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        ({"moments": {"mean": 4, "std": 2}}, "needs the readings"),
        ({"histogram": {"edges": [0, 3, 6], "counts": [50, 70]}}, "too few intervals"),
    ],
)
def test_a_law_that_cannot_be_fitted_is_skipped_with_its_reason(source, reason):
    result = compared(None, ["gamma"], **source)
    assert result.distributions == []
    assert [(one.method, reason in one.reason) for one in result.skipped] == [("gamma", True)]


def test_a_fit_gives_its_density_and_its_cumulative_share_at_any_speed():
    (fit,) = harmattan.fit(KNOTS, unit="kt", methods=["hybrid_weibull"]).fits
    law, calms = stats.weibull_min(fit.shape, scale=fit.scale), np.mean(KNOTS == 0)
    speeds = np.array([[0, 2.5], [7, 30]])
    assert fit.pdf(speeds) == pytest.approx((1 - calms) * law.pdf(speeds))
    assert fit.cdf(speeds) == pytest.approx(calms + (1 - calms) * law.cdf(speeds))
    assert (fit.pdf(-1), fit.cdf(-1), isinstance(fit.cdf(4), float)) == (0, 0, True)
    assert np.isnan([fit.pdf(np.nan), fit.cdf(np.nan)]).all()

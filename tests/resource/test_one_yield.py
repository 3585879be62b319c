"""Whatever the source, a turbine has one yield, and a range that it could really make."""

import numpy as np
import pytest
from scipy import stats

import harmattan
from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.run import run_assessment
from harmattan.analyses.kind import Context
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Record, Site
from tests.analyses.assessment.helpers import (
    assess,
    assess_mast,
    assess_stored,
    draws,
    hourly,
    parts,
)
from tests.analyses.assessment.test_long_term import FAR, HERE, REFERENCE, SITE
from tests.helpers import codes

SEASONS = {"dry": [11, 12, 1, 2, 3, 4, 5], "wet": [6, 7, 8, 9, 10]}
CURVE = {"speeds": [3, 13, 25], "power_kw": [0, 1000, 1000]}
OWN = {"power_curve": CURVE, "hub_height_m": 10}


def means_of(record, unit):
    starts, index = np.unique(record.times.astype(f"datetime64[{unit}]"), return_inverse=True)
    speeds = np.bincount(index, record.speeds) / np.bincount(index)
    return Record(speeds, starts.astype("datetime64[s]"))


def stored(record, reference=False, **options):
    datasets = {SITE: Observations(record, Site(10)), REFERENCE: Observations(FAR)}
    options |= {"long_term": {"reference_id": REFERENCE}} if reference else {}
    request = AssessmentRequest(dataset_id=SITE, seasons=SEASONS, **options)
    return run_assessment(request, Context(datasets.__getitem__))


def stretch(random, least_days=340):
    """Of any length, strength and rounding, with air that follows the seasons."""
    start, hours = random.integers(8760), 24 * random.integers(least_days, 700)
    record = HERE.select(slice(start, start + hours))
    step = random.choice([1e-9, 0.1, 0.514444, 1.03])
    speeds = (record.speeds * random.uniform(0.3, 2.5) / step).round() * step
    kelvins = 290 + 15 * np.sin(np.arange(hours) / 1394)
    return Record(speeds, record.times, temperatures_k=kelvins)


def every(record, hours):
    return record.select(slice(None, None, hours))


SOURCES = {
    "hours": lambda r, o: stored(stretch(r), **o),
    "three-hourly": lambda r, o: stored(every(stretch(r), 3), **o),
    "named method": lambda r, o: stored(stretch(r), method="justus", **o),
    "daily means": lambda r, o: stored(means_of(stretch(r), "D"), **o),
    "monthly series": lambda r, o: stored(means_of(stretch(r), "M"), **o),
    "corrected": lambda r, o: stored(stretch(r, 100), True, **o),
    "corrected days": lambda r, o: stored(means_of(stretch(r, 100), "D"), True, **o),
    "monthly means": lambda r, o: assess(
        monthly_means=r.uniform(2, 9, 12).tolist(), seasons=SEASONS, **o
    ),
    "few readings": lambda r, o: assess(speeds=draws(60, scale=r.uniform(3, 9)).tolist(), **o),
    "weibull": lambda r, o: assess(
        weibull={"shape": r.uniform(1, 9), "scale": r.uniform(1, 20)}, **o
    ),
    "moments": lambda r, o: assess(moments={"mean": r.uniform(3, 9), "std": 2.5}, **o),
    "histogram": lambda r, o: assess(
        histogram={"edges": [0, 3, 6, 9, 15], "counts": r.integers(9, 99, 4).tolist()}, **o
    ),
}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("source", SOURCES)
def test_every_figure_of_a_turbine_is_the_same_sum(source, seed):
    random = np.random.default_rng(seed)
    name = random.choice(["vestas_v47", "nps_100c_24", "iea_3400kw", "skystream_3_7"])
    turbine = {"name": name, "hub_height_m": 70, "losses_pct": random.uniform(0, 20)}
    result = SOURCES[source](random, {"turbines": [turbine], "heights_m": [70]})
    (made,), p50 = result.turbines, pytest.approx(result.turbines[0].annual_energy_mwh, rel=1e-9)
    assert made.capacity_factor * made.rated_power_kw * 8.76 == p50
    assert made.mean == pytest.approx(result.heights[0].mean)
    for row in made.exceedance:
        assert row.p50_mwh == p50
        assert 0 < row.p99_mwh < row.p90_mwh < row.p75_mwh < row.p50_mwh < row.p10_mwh
    assert bool(made.months) == (source not in ("few readings", "weibull", "moments", "histogram"))
    assert bool(made.hours) == (source in ("hours", "three-hourly", "named method", "corrected"))
    if made.months:
        assert sum(month.energy_mwh for month in made.months) == p50
        assert sum(season.energy_mwh for season in made.seasons) == p50
    if made.hours:
        assert 0.365 * sum(hour.power_kw for hour in made.hours) == p50


def test_the_power_density_counts_a_season_that_was_measured_twice_once():
    windy = np.r_[np.ones(181), np.zeros(184), np.ones(181)].repeat(24) > 0
    speeds = draws(len(windy)) * np.where(windy, 1.2, 0.6)
    cube = (181 * np.mean(speeds[windy] ** 3) + 184 * np.mean(speeds[~windy] ** 3)) / 365
    result = assess_stored(hourly(speeds), heights_m=[10])
    assert result.heights[0].power_density == pytest.approx(0.6125 * cube, rel=1e-3)


@pytest.mark.parametrize("months", [slice(90 * 24, 273 * 24), slice(8760)])
def test_a_corrected_records_months_are_long_term_for_the_site_and_its_turbines(months):
    measured = HERE.select(months)
    result = stored(measured, True, turbines=[OWN])
    month = HERE.times.astype("datetime64[M]").astype(int) % 12
    truth = np.bincount(month, HERE.speeds) / np.bincount(month)
    means = [one.mean for one in result.months]
    assert means == pytest.approx(truth.tolist(), rel=0.05)
    assert [one.mean for one in result.turbines[0].months] == pytest.approx(means, rel=1e-3)
    assert sum(one.count for one in result.months) == len(measured)
    for chosen in (1, 5):
        alone = stored(measured, True, months=[chosen], heights_m=[10])
        assert alone.summary.mean == pytest.approx(means[chosen - 1])


def test_a_reference_that_ends_in_mid_year_counts_no_season_twice():
    # Two years and a third windy spring.
    options = {"reference_id": REFERENCE, "end": "2023-05-31"}
    result = stored(HERE.select(slice(200 * 24, 400 * 24)), long_term=options, turbines=[OWN])
    known = HERE.select(HERE.times < np.datetime64("2023-06-01"))
    month = known.times.astype("datetime64[M]").astype(int) % 12
    mwh = 8.76 * np.interp(known.speeds, *CURVE.values(), right=0)
    fair = np.mean(np.bincount(month, mwh) / np.bincount(month))
    assert result.turbines[0].annual_energy_mwh == pytest.approx(fair, rel=0.015)
    assert mwh.mean() > 1.04 * fair


def test_an_error_of_speed_goes_through_the_curve():
    others = dict.fromkeys(("long_term", "interannual", "power_curve", "losses"), 0)
    options = {"height_m": 10, "turbines": [OWN], "wind_origin": "modelled"}
    result = assess(weibull={"shape": 2, "scale": 3}, uncertainty_pct=others, **options)
    year = result.turbines[0].exceedance[-1]
    for found, chance in ((year.p99_mwh, 0.99), (year.p90_mwh, 0.9), (year.p10_mwh, 0.1)):
        law = stats.weibull_min(2, scale=3 * np.exp(0.15 * stats.norm.isf(chance)))
        kw = law.expect(lambda v: np.interp(v, *CURVE.values()), lb=3, ub=25)
        assert found == pytest.approx(8.76 * kw, rel=0.005)
    assert (result.site.wind_origin, "modelled_wind" in codes(result)) == ("modelled", True)


def test_a_mixed_budget_is_the_product_of_ours_and_the_users():
    def p90(given):
        options = {"weibull": {"shape": 2, "scale": 5}, "height_m": 10, "turbines": [OWN]}
        return (
            assess(**options, uncertainty_pct={"losses": given}).turbines[0].exceedance[0].p90_mwh
        )

    assert p90(10) == pytest.approx(p90(0) * (1 - 0.12816), rel=1e-4)


def test_no_chance_gives_more_than_the_turbine_can_make():
    turbine = OWN | {"losses_pct": 10}
    (made,) = assess(weibull={"shape": 12, "scale": 18}, height_m=10, turbines=[turbine]).turbines
    assert made.exceedance[0].p50_mwh < made.exceedance[0].p10_mwh == pytest.approx(0.9 * 8760)


def test_wind_that_barely_turns_a_turbine_still_has_a_p99():
    (made,) = assess_stored(hourly(np.linspace(0, 3.3, 999)), turbines=[OWN]).turbines
    assert 0 < made.exceedance[0].p99_mwh < made.exceedance[0].p90_mwh


def test_named_losses_multiply():
    losses = [{"name": "downtime", "pct": 10}, {"name": "wakes", "pct": 20}]
    site = {"weibull": {"shape": 2, "scale": 7}}
    named, plain = assess(**site, turbines=[OWN | {"losses": losses}, OWN]).turbines
    assert (named.losses_pct, [loss.name for loss in named.losses]) == (28, ["downtime", "wakes"])
    assert named.annual_energy_mwh == pytest.approx(0.72 * plain.annual_energy_mwh)
    with pytest.raises(ValueError, match="only one of them"):
        assess(**site, turbines=[OWN | {"losses": losses, "losses_pct": 5}])


@pytest.mark.parametrize("method", [None, "wasp"])
def test_a_masts_lower_level_stands_in_while_its_top_is_blank(method):
    lower = HERE.speeds[:8760]
    top = np.where((np.arange(8760) // 24 - 45) % 365 < 75, np.nan, 1.1 * lower)
    turbines = [OWN | {"hub_height_m": 60}]
    result = assess_mast({60: lower, 80: top}, step_s=3600, turbines=turbines, method=method)
    truth = 8.76 * np.interp(lower, *CURVE.values(), right=0).mean()
    assert result.turbines[0].annual_energy_mwh == pytest.approx(
        truth, rel=0.02 if method else 0.003
    )
    assert result.summary.count == 290 * 24
    assert codes(result) & {"outages_filled", "uneven_seasons"} == {"outages_filled"}


def test_a_model_that_misses_its_readings_gives_no_verdict():
    speeds = np.r_[np.zeros(900), np.linspace(1, 9, 60)].tolist()
    result = assess(speeds=speeds, height_m=10, method="justus")
    assert {wind.wind_class for wind in result.heights} == {None}
    assert "model_misses_readings" in codes(result)
    assert assess(speeds=speeds, height_m=10).heights[0].wind_class == 1


def test_a_lone_spike_does_not_cost_a_short_record_its_verdict():
    speeds = draws(150, scale=4)
    clean, spoilt = (
        assess_stored(hourly(v), heights_m=[50]) for v in (speeds, np.insert(speeds, 70, 60))
    )
    assert spoilt.heights[0].wind_class == clean.heights[0].wind_class == 1


def test_daily_means_are_spread_in_heights_and_yields_but_not_in_the_summary():
    means = draws(365, shape=4, scale=5)
    days = Record(means, np.datetime64("2021-01-01", "s") + 86_400 * np.arange(365))
    result = assess_stored(days, heights_m=[10], turbines=[OWN])
    assert result.summary.power_density == pytest.approx(0.6125 * np.mean(means**3))
    assert result.heights[0].mean == pytest.approx(means.mean(), rel=1e-4)
    assert result.heights[0].power_density > 1.2 * result.summary.power_density
    months = np.array([month.power_density for month in result.months])
    lengths = [month.count for month in result.months]
    assert np.average(months, weights=lengths) == pytest.approx(
        result.heights[0].power_density, rel=1e-3
    )
    (made,), (of_hours,) = result.turbines, assess_stored(hourly(means), turbines=[OWN]).turbines
    assert parts(made)["measurement"].pct > 5 * made.sensitivity
    assert made.annual_energy_mwh > 1.05 * of_hours.annual_energy_mwh


def test_a_file_whose_top_level_is_blank_still_lends_its_lower_one(tmp_path):
    quarters, truth = np.array_split(np.arange(8760), 4), HERE.speeds[:8760].round(2)
    for name, rows in zip(("windy", "spring", "light", "autumn"), quarters, strict=True):
        top = ["" if name == "windy" else f"{1.1 * speed:.2f}" for speed in truth[rows]]
        lines = map("{},{},{}\n".format, HERE.times[rows], truth[rows], top)
        (tmp_path / f"{name}.csv").write_text("time,Spd60m (m/s),Spd80m (m/s)\n" + "".join(lines))
    mast = harmattan.read(sorted(tmp_path.iterdir()))
    (made,) = harmattan.assess(mast, turbines=[OWN | {"hub_height_m": 60}]).turbines
    expected = 8.76 * np.interp(truth, *CURVE.values(), right=0).mean()
    assert made.annual_energy_mwh == pytest.approx(expected, rel=0.003)

from uuid import UUID

import numpy as np
import pytest
from pydantic import ValidationError

from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.run import run_assessment
from harmattan.analyses.kind import Context, Size
from harmattan.analyses.regional.request import RegionalRequest
from harmattan.analyses.regional.run import REGIONAL_ASSESSMENTS, run_regional
from harmattan.errors import NotFoundError
from harmattan.limits import Limits
from harmattan.wind.masts.mast import Mast
from harmattan.wind.observations import Observations
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Record, Site
from tests.analyses.assessment.helpers import channel, draws, hourly, parts, warning

CURVE = {"speeds": [3, 13, 25], "power_kw": [0, 1000, 1000]}
TURBINES = [{"power_curve": CURVE, "hub_height_m": 40}]
YEARS = np.array([1.06, 0.97, 1.0, 0.94, 1.03, 1.0])
SITE, MAST, REFERENCE, GONE = (UUID(int=number) for number in range(4))

_season = 1 + 0.2 * np.sin(2 * np.pi * np.arange(8760) / 8760)
_weather = draws(len(YEARS) * 365, shape=3).repeat(24) * np.outer(YEARS, _season).ravel()
FAR = hourly(_weather * np.random.default_rng(1).lognormal(0, 0.15, len(_weather)))
HERE = hourly(0.9 * _weather * np.random.default_rng(2).lognormal(0, 0.15, len(_weather)))
WINDY_HALF = HERE.select(slice(181 * 24))
TRUE_MWH = 8.76 * np.interp(HERE.speeds, *CURVE.values(), right=0).mean()


def with_lower_level(record: Record, height_m, exponent):
    levels = channel(record.speeds, height_m), channel(record.speeds / 2**exponent, height_m / 2)
    return Observations(record, Site(height_m), load_mast=lambda: Mast(levels, record.times))


DATASETS = {
    SITE: Observations(WINDY_HALF, Site(40)),
    MAST: with_lower_level(WINDY_HALF, 40, 0.3),
    REFERENCE: with_lower_level(FAR, 100, 0.2),
}


def load(dataset_id):
    if dataset_id not in DATASETS:
        raise NotFoundError(f"There is no dataset {dataset_id}.")
    return DATASETS[dataset_id]


def assess(dataset_id=SITE, **options):
    options |= {"heights_m": [40, 80], "turbines": TURBINES}
    return run_assessment(AssessmentRequest(dataset_id=dataset_id, **options), Context(load))


def test_a_reference_brings_a_windy_half_year_to_the_long_term():
    (alone,) = assess().turbines
    result = assess(long_term={"reference_id": REFERENCE}, air_density=1.225)
    (made,) = result.turbines
    assert alone.exceedance[0].p50_mwh > 1.3 * TRUE_MWH
    assert made.exceedance[0].p50_mwh == pytest.approx(TRUE_MWH, rel=0.05)
    low, high = result.heights[0].intervals.mean
    assert low < HERE.speeds.mean() < high < WINDY_HALF.speeds.mean()
    assert low < result.long_term.intervals.mean[0] < result.long_term.intervals.mean[1] < high
    assert [parts(made)[part].source for part in ("long_term", "interannual")] == ["reference"] * 2
    yearly = FAR.speeds.reshape(len(YEARS), -1).mean(axis=1)
    spread_pct = 100 * yearly.std(ddof=1) / yearly.mean()
    assert parts(made)["interannual"].pct == pytest.approx(made.sensitivity * spread_pct, rel=0.05)
    assert sum(month.energy_mwh for month in made.months) == pytest.approx(made.annual_energy_mwh)
    september = HERE.speeds[calendar.months(HERE.times) == 9]
    assert (made.months[8].predicted, alone.months[8].mean) == (True, None)
    assert made.months[8].mean == pytest.approx(september.mean(), rel=0.1)


def test_a_references_shear_is_shown_beside_one_level_and_changes_nothing():
    result = assess(long_term={"reference_id": REFERENCE}, method="wasp")
    borrowed = result.borrowed_shear
    assert (borrowed.exponent, borrowed.unproven) == (pytest.approx(0.2), True)
    assert borrowed.heights[1].mean == pytest.approx(result.fit.mean * 2**0.2, rel=1e-4)
    assert result.profile.name == "justus_mikhail"
    assert "unproven" in warning(result, "borrowed_shear")


@pytest.mark.parametrize("method", ["reweighting", "variance_ratio"])
def test_a_mast_keeps_its_own_shear_under_any_correction(method):
    long_term = {"reference_id": REFERENCE, "method": method}
    result = assess(MAST, long_term=long_term, method="wasp", air_density=1)
    assert (result.shear.exponent, result.borrowed_shear) == (pytest.approx(0.3), None)
    assert result.shear.levels[1].mean == pytest.approx(HERE.speeds.mean(), rel=0.03)
    assert result.long_term.corrected.power_density == pytest.approx(result.summary.power_density)


def test_each_site_of_a_region_has_its_own_reference():
    request = RegionalRequest(
        dataset_ids=[SITE, MAST, REFERENCE],
        long_term={SITE: {"reference_id": REFERENCE}, REFERENCE: {"reference_id": GONE}},
        turbines=TURBINES,
        rank_by="p90_mwh",
        compare_methods=["rayleigh", "wasp"],
    )
    sizes = {key: Size(1000, 1000) for key in DATASETS}
    assert REGIONAL_ASSESSMENTS.cost(request, sizes, Limits()) > 0
    result = run_regional(request, Context(load))
    rows = {row.dataset_id: row for row in result.sites}
    assert (rows[SITE].reference_id, rows[SITE].long_term_applied) == (REFERENCE, True)
    assert rows[SITE].p50_mwh == pytest.approx(TRUE_MWH, rel=0.05)
    assert [fit.method for fit in rows[SITE].fits] == ["rayleigh", "wasp"]
    assert (rows[MAST].long_term_applied, rows[MAST].shear_measured) == (False, True)
    assert result.sites[0].p90_mwh > result.sites[1].p90_mwh
    assert str(GONE) in rows[REFERENCE].error.message
    assert f"rank {rows[MAST].rank} " in warning(result, "partly_long_term")


def test_a_reference_for_no_site_of_the_region_is_refused():
    with pytest.raises(ValidationError, match="not in dataset_ids"):
        RegionalRequest(dataset_ids=[SITE], long_term={REFERENCE: {"reference_id": SITE}})


def test_chosen_months_are_not_doubted_for_lacking_the_others():
    (made,) = assess(months=[3]).turbines
    assert parts(made)["long_term"].pct == pytest.approx(
        100 * made.sensitivity * np.hypot(0.12, 0.03), rel=0.2
    )


@pytest.mark.parametrize(
    ("options", "used"), [({}, "June"), ({"long_term": {"reference_id": REFERENCE}}, "September")]
)
def test_a_chosen_month_without_readings_needs_a_reference_and_widens_the_range(options, used):
    whole, partial = (assess(months=months, **options) for months in ([3, 4, 5, 6], [6, 7, 8, 9]))
    assert f"{used} are used" in warning(partial, "months_selected")
    assert parts(partial.turbines[0])["long_term"].pct > (
        1.2 * parts(whole.turbines[0])["long_term"].pct
    )


def test_monthly_means_take_the_whole_of_their_correction(monkeypatch):
    month = HERE.times.astype("datetime64[M]")
    firsts = np.unique(month)[:15]
    means = np.array([HERE.speeds[month == first].mean() for first in firsts])
    series = Observations(Record(means, firsts.astype("datetime64[s]")), Site(40))
    monkeypatch.setitem(DATASETS, SITE, series)
    result = assess(long_term={"reference_id": REFERENCE})
    assert result.summary.mean == pytest.approx(result.long_term.corrected.mean)
    assert result.heights[0].mean == pytest.approx(HERE.speeds.mean(), rel=0.015)

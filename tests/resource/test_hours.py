"""Which hours a year is made of, their order at the hub, and the lulls among them."""

import re
from dataclasses import replace

import numpy as np
import pytest

import harmattan
from benchmarks.accuracy.hours import Tower, towers
from benchmarks.simulated import hourly_wind
from harmattan.analyses.assessment.hourly import AssessedHours, HourlyOptions
from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.run import run_assessment
from harmattan.analyses.kind import Context
from harmattan.errors import ConflictError, InputError
from harmattan.example import example_bytes
from harmattan.wind.masts.mast import Mast
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Record, Site
from tests.analyses.assessment.helpers import channel, hourly
from tests.analyses.assessment.test_long_term import REFERENCE, SITE
from tests.shared_data import shared_path

CURVE = {"speeds": [3, 13, 25], "power_kw": [0, 1000, 1000]}
MONTH = np.arange("2001", "2002", dtype="datetime64[h]").astype("datetime64[M]").astype(int) % 12
HOUR = np.arange(8760) % 24
LONG = hourly_wind(2, 7, 8 * 8766, np.random.default_rng(0))


def hours_of(wind, reference=None, hub_m=10, curve=CURVE, asked=None, method=None, **request):
    datasets = {SITE: wind if isinstance(wind, Observations) else Observations(wind, Site(10))}
    if reference is not None:
        datasets[REFERENCE] = Observations(reference, Site(10))
        request["long_term"] = {"reference_id": REFERENCE, "method": method}
    turbines = [{"power_curve": curve, "hub_height_m": hub_m}]
    request = AssessmentRequest(dataset_id=SITE, turbines=turbines, heights_m=[10], **request)
    context = Context(datasets.__getitem__)
    result = run_assessment(request, context)
    return AssessedHours(request, result, context, HourlyOptions(**asked or {}))


def assert_adds_up(hours):
    months = [month.energy_mwh for month in hours.stored.months]
    assert np.bincount(MONTH, hours.year.power_kw) / 1000 == pytest.approx(months, 2e-4, 2e-3)


def persistence(speeds, lag=1):
    return np.corrcoef(speeds[lag:], speeds[:-lag])[0, 1]


@pytest.mark.parametrize("seed", range(8))
def test_any_record_with_hours_gives_a_year_that_adds_up(seed):
    """Of any step, start, zone and strength, with gaps, and a curve that jumps at both ends."""
    random, step_s = np.random.default_rng(seed), [600, 1800, 3600, 10_800][seed % 4]
    seconds = np.arange(0, random.integers(366, 800) * 86_400, step_s)
    speeds = np.interp(seconds / 3600, range(len(LONG)), LONG) * random.uniform(0.4, 2.2)
    times = np.datetime64("2019-03-01", "s") + 3600 * random.integers(8760) + seconds
    offsets = np.full(len(times), random.choice([0, -18_000, 20_700]))
    kept = (random.random(len(times)) > 0.03) & (random.random(800) > 0.1)[seconds // 86_400]
    record = Record(speeds.round(random.integers(2)), times, offsets).select(kept)
    curve = {"speeds": [4, 13, 20], "power_kw": [60, 1000, 1000]}
    hours = hours_of(record, hub_m=random.uniform(5, 60), curve=curve)
    assert_adds_up(hours)
    assert persistence(hours.year.speeds) > 0.8
    for level in (90, 10):
        scaled = replace(hours, options=HourlyOptions(exceedance=level)).year.power_kw.sum() / 1000
        assert scaled == pytest.approx(getattr(hours.stored.exceedance[0], f"p{level}_mwh"), 1e-3)


def test_a_year_from_mid_july_over_a_leap_day_is_the_measured_one():
    times = np.datetime64("2019-07-15T06", "s") + 3600 * np.arange(8784)
    year = hours_of(Record(LONG[:8784], times)).year
    dates = np.strings.slice(times.astype(str), 5, 13)
    in_order = LONG[:8784][np.argsort(dates)][~np.strings.startswith(np.sort(dates), "02-29")]
    assert not year.filled.any()
    assert year.speeds[MONTH != 1] == pytest.approx(in_order[MONTH != 1], abs=0.01, rel=0.01)
    # February's speeds are those of all 29 days.
    assert np.corrcoef(year.speeds[MONTH == 1], in_order[MONTH == 1])[0, 1] > 0.999


def test_the_typical_month_is_a_real_one_and_not_the_odd_or_the_broken():
    def one_year(year, factor):
        times = np.datetime64(str(year), "s") + 3600 * np.arange(8760)
        return factor * np.roll(LONG[:8760].reshape(-1, 24), year, axis=1).ravel(), times

    years = [one_year(*one) for one in [(2013, 1.5), (2014, 1), (2015, 1.02), (2017, 0.6)]]
    whole = Record(*map(np.concatenate, zip(*years, strict=True)))
    broken = whole.select(np.r_[: 8760 + 100, 8760 + 400 : len(whole)])
    year = hours_of(broken).year
    assert not year.filled.any()
    assert np.corrcoef(year.speeds[:744], years[2][0][:744])[0, 1] > 0.98


def test_a_gap_is_flagged_and_filled_with_days_that_keep_their_spells_and_hours():
    speeds = LONG[:8760] * np.where((HOUR >= 12) & (HOUR < 18), 1.6, 1)
    gap = np.zeros(8760, bool)
    gap[2200:2700] = gap[5000:5009] = True
    year = hours_of(hourly(speeds).select(~gap)).year
    assert year.filled.tolist() == gap.tolist()
    filled, afternoon = year.speeds[2200:2700], (HOUR[2200:2700] // 6) == 2
    assert filled[afternoon].mean() / filled[~afternoon].mean() == pytest.approx(1.6, rel=0.15)
    assert persistence(filled / np.where(afternoon, 1.6, 1)) > 0.85
    assert len(np.unique(filled[:480].reshape(-1, 24).argsort(), axis=0)) == 20


@pytest.mark.parametrize("method", ["reweighting", "linear_regression"])
def test_half_a_year_and_a_reference_give_a_whole_one(method):
    other = hourly_wind(2, 7, len(LONG), np.random.default_rng(1))
    site = hourly(0.65 * LONG + 0.35 * other)
    hours = hours_of(site.select(slice(181 * 24)), hourly(LONG), method=method)
    assert_adds_up(hours)
    assert hours.year.filled.tolist() == (MONTH >= 6).tolist()
    assert np.corrcoef(hours.year.speeds[:744], site.speeds[:744])[0, 1] > 0.98
    assert persistence(hours.year.speeds[MONTH >= 6]) == pytest.approx(0.93, abs=0.03)
    true = hours_of(site).stored.lulls.per_year[3]
    assert hours.stored.lulls.per_year[3].count == pytest.approx(true.count, rel=0.3)


def test_a_six_hourly_reference_makes_no_year():
    hours = hours_of(hourly(LONG[:4400]), hourly(LONG).select(slice(None, None, 6)))
    assert hours.result.long_term.applied
    with pytest.raises(InputError, match="months 7, 8, 9, 10, 11, 12"):
        hours.series()


def test_the_record_runs_on_through_a_year_without_readings():
    record = hourly(LONG[: 3 * 8760]).select(np.r_[:8000, 18_000:19_000])
    speeds = [one.speeds for one in hours_of(record, asked={"period": "record"}).series()]
    assert [len(one) for one in speeds] == [8760, 8760, 1480]
    assert [np.isfinite(one).sum() for one in speeds] == [8000, 0, 1000]


def test_a_spike_that_the_yield_sets_aside_is_in_no_hour():
    speeds = np.where(np.arange(8760) == 500, 70, LONG[:8760])
    (record,) = hours_of(hourly(speeds), asked={"period": "record"}).series()
    assert np.flatnonzero(record.filled).tolist() == [500]
    assert record.speeds[500] == pytest.approx((LONG[499] + LONG[501]) / 2, abs=1e-3)


@pytest.mark.parametrize("kind", ["daily means", "six-hourly", "no nights"])
def test_too_few_hours_need_a_reference_that_has_them(kind):
    year = hourly(LONG[:8760])
    record = {
        "daily means": Record(year.speeds.reshape(-1, 24).mean(axis=1), year.times[::24]),
        "six-hourly": year.select(HOUR % 6 == 0),
        "no nights": year.select(HOUR > 6),
    }[kind]
    alone = hours_of(record)
    assert alone.stored.lulls is None
    with pytest.raises(InputError, match="at least every three hours"):
        alone.series()
    hours = hours_of(record, hourly(LONG))
    assert_adds_up(hours)
    assert hours.year.filled.all()
    assert persistence(hours.year.speeds) > 0.85


def test_a_result_without_months_or_a_range_as_the_first_release_stored_it():
    hours = hours_of(hourly(LONG[:8760]))
    p50_mwh = 1.07 * hours.stored.annual_energy_mwh
    vars(hours.stored).update(annual_energy_mwh=p50_mwh, months=[], exceedance=[])
    assert hours.year.power_kw.sum() / 1000 == pytest.approx(p50_mwh, rel=1e-4)
    with pytest.raises(ConflictError, match="gave no P90"):
        replace(hours, options=HourlyOptions(exceedance=90)).series()


def test_lulls_are_the_runs_that_the_year_itself_has():
    speeds = np.where(np.arange(8760) % 730 < 30, 1, 5 + LONG[:8760] / 2)
    speeds[4000:4100], speeds[6000:6005] = 0, 30
    made = hours_of(hourly(speeds)).stored
    assert made.lulls.longest_hours == 100
    assert made.lulls.share_of_hours == pytest.approx((12 * 30 + 105) / 8760)
    counts = {one.hours: one.count for one in made.lulls.per_year}
    assert counts == {1: 14, 3: 14, 6: 13, 12: 13, 24: 13, 48: 1, 72: 1, 168: 0}
    for point in made.duration_curve:
        # The speeds are pooled in cells of 1 %.
        needed = 3 + point.power_kw / 100
        least, most = (((speeds > needed * f) & (speeds < 25)).sum() for f in (1.01, 0.99))
        assert least <= point.hours <= most

    hours = hours_of(hourly(LONG[:8760]), hub_m=60, lull_below_pct=25)
    runs = re.findall("1+", "".join(str(int(kw < 250)) for kw in hours.year.power_kw))
    assert hours.stored.lulls.longest_hours == max(map(len, runs))
    assert hours.stored.lulls.per_year[3].count == pytest.approx(
        sum(len(run) >= 12 for run in runs), abs=2
    )


def night_over_day(hours, local_hours):
    speeds = hours.year.speeds
    return speeds[(local_hours + 2) % 24 < 6].mean() / speeds[abs(local_hours - 12.5) < 3].mean()


@pytest.mark.parametrize("clock", ["UTC", "offset", "naive UTC", "naive local"])
@pytest.mark.parametrize("longitude", [120, None])
def test_the_afternoons_peak_is_lost_at_the_hub_whatever_is_known_of_the_clock(clock, longitude):
    """By day the ground has 40 % more. Eight hours off, the sun's rule would leave that so."""
    ahead = 8 * (clock in ("UTC", "naive UTC"))
    local = (HOUR + ahead) % 24
    record = hourly(LONG[:8760] * (1 + 0.4 * np.sin(np.pi * (local - 6.5) / 12).clip(0) ** 0.5))
    if clock == "offset":
        record = Record(record.speeds, record.times - 8 * 3600, np.full(8760, 8 * 3600))
    site = Site(10, longitude and 15, longitude)
    wind = Observations(record, site, zone_assumed=clock.startswith("naive"))
    assert night_over_day(hours_of(wind), local) < 0.76
    assert 0.93 < night_over_day(hours_of(wind, hub_m=80), local) < 1.08


def test_a_masts_own_shear_by_hour_orders_the_year_in_any_zone():
    exponents = np.where((HOUR >= 7) & (HOUR < 19), 0.05, 0.45)
    top = hourly(LONG[:8760])
    mast = Mast((channel(top.speeds, 40), channel(top.speeds / 2**exponents, 20)), top.times)
    wind = Observations(top, Site(40, 0, 180), load_mast=lambda: mast)
    # The log law through both levels gains as much from 40 to 80 m as from 20 to 40.
    true = night_over_day(hours_of(wind, hub_m=40), HOUR) * (2 - 2**-0.45) / (2 - 2**-0.05)
    hours = hours_of(wind, hub_m=80, asked={"timezone": "+09:00"})
    assert night_over_day(hours, (HOUR - 9) % 24) == pytest.approx(true, rel=0.03)


def test_the_days_shape_at_real_towers():
    shared_path("towers")
    errors = np.array([[tower.error(0), tower.error()] for tower in map(Tower, towers().values())])
    plain, ours = np.sqrt((errors**2).mean(axis=0))
    assert ours < 0.16 < 0.28 < plain


def test_the_library_gives_the_hours_as_a_frame_and_as_files(tmp_path):
    result = harmattan.assess(harmattan.read(example_bytes()), turbines=[{"name": "vestas_v29"}])
    year = result.hourly(turbine=0)
    assert year.power_kw.sum() / 1000 == pytest.approx(result.turbines[0].annual_energy_mwh, 1e-4)
    assert year.index[0].isoformat() == "2001-01-01T00:00:00-05:00"
    assert result.hourly(period="record", timezone="UTC").index[0].isoformat() == (
        "2013-01-01T06:00:00+00:00"
    )
    result.save_hourly(path := tmp_path / "jfk.SRW")
    again = harmattan.read(path)
    assert (again.format, again.wind.speeds.tolist()) == ("sam_srw", year.speed.tolist())
    with pytest.raises(InputError, match="no turbine 1"):
        result.save_hourly(path, turbine=1)
    assert path.stat().st_size

    result.report(tmp_path / "report.html")
    text = (tmp_path / "report.html").read_text("utf-8")
    longest = f"lull lasts {result.turbines[0].lulls.longest_hours}"
    assert all(words in text for words in ("Duration curve", "Output by month", "coast", longest))

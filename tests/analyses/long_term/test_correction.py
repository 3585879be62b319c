"""A made-up site whose wind is 1.3 times the reference's plus noise, so its climate is known."""

import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from scipy.signal import lfilter

import harmattan
from harmattan.analyses.long_term.describe import describe_correction
from harmattan.analyses.source.inline import parse_period
from harmattan.errors import InputError
from harmattan.resource.correct import Reference, correct
from harmattan.wind.long_term.uncertainty import record_uncertainty
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Histogram, Record
from harmattan.wind.records.weights import time_weights

YEAR = 8760
METHODS = ["reweighting", "variance_ratio", "linear_regression"]


def simulate(years, seed=0):
    random, hours = np.random.default_rng(seed), np.arange(years * YEAR)
    east, north = lfilter([0.28], [1, -0.96], random.standard_normal((2, len(hours))))
    cycles = (1 + 0.2 * np.cos(2 * np.pi * hours / YEAR)) * (1 + 0.2 * np.sin(hours * np.pi / 12))
    speeds = 4 * np.hypot(east, north) * cycles
    times = np.datetime64("2001-01-01", "s") + hours * np.timedelta64(1, "h")
    reference = Record(speeds, times, directions=np.degrees(np.arctan2(east, north)) % 360)
    at_site = (1.3 * speeds * random.gamma(40, 1 / 40, len(hours))).round()
    return Record(at_site, times, directions=(reference.directions + 20) % 360), reference


SITE, REFERENCE = simulate(4)
WINDY_ROWS = slice(YEAR - 1440, YEAR + 1440)
WINDY = SITE.select(WINDY_ROWS)
TRUE_MEAN, TRUE_POWER = SITE.speeds.mean(), 0.6125 * (SITE.speeds**3).mean()


def run(measured=WINDY, reference=REFERENCE, method="reweighting", start=None, end=None):
    return correct(measured, Reference(Observations(reference), method, *parse_period(start, end)))


def described(correction):
    return describe_correction(correction, 1.225)


def codes(correction):
    return {warning.code: warning.values for warning in correction.warnings_after([])}


def means_of(record, unit):
    starts, index = np.unique(record.times.astype(f"datetime64[{unit}]"), return_inverse=True)
    speeds = np.bincount(index, record.speeds) / np.bincount(index)
    return Record(speeds, starts.astype("datetime64[s]"))


def every_ten_minutes(record):
    times = (record.times[:, None] + np.arange(6) * np.timedelta64(10, "m")).ravel()
    return replace(record.select(np.arange(len(record)).repeat(6)), times=times)


STEPS = {
    "ten minutes": every_ten_minutes,
    "at :51": lambda record: replace(record, times=record.times - np.timedelta64(9, "m")),
    "three hours": lambda record: record.select(slice(None, None, 3)),
    "days": lambda record: means_of(record, "D"),
}


@pytest.mark.parametrize("method", METHODS)
def test_a_windy_season_is_brought_back_to_the_climate(method):
    correction = run(method=method)
    result, record = described(correction), correction.record
    assert result.measured.mean > 1.1 * TRUE_MEAN
    assert result.corrected.mean == pytest.approx(TRUE_MEAN, rel=0.02)
    assert result.corrected.power_density == pytest.approx(TRUE_POWER, rel=0.06)
    assert result.intervals.mean[0] < TRUE_MEAN < result.intervals.mean[1]
    assert np.average(record.speeds, weights=record.weights) == pytest.approx(result.corrected.mean)
    assert {one.method: one.mean for one in result.comparison}[method] == result.corrected.mean
    assert (result.concurrent_hours, round(result.reference_years, 1)) == (2880, 4)
    assert codes(correction).keys() - {"readings_predicted"} == {"short_reference"}


def test_reweighting_keeps_every_reading_as_it_was():
    record = run().record
    assert record.speeds is WINDY.speeds
    assert record.weights.min() > 0
    assert record.weights.mean() == pytest.approx(1)


def test_a_predicted_record_has_the_sites_directions():
    record = run(method="linear_regression").record
    assert np.abs((record.directions - SITE.directions + 180) % 360 - 180).max() < 1e-3


@pytest.mark.parametrize("step", STEPS)
@pytest.mark.parametrize("side", ["record", "reference"])
def test_any_time_step_goes_with_an_hourly_one(side, step):
    pair = (STEPS[step](WINDY), REFERENCE) if side == "record" else (WINDY, STEPS[step](REFERENCE))
    result = described(run(*pair))
    assert result.correlation > 0.97
    for method in result.comparison:
        assert method.mean == pytest.approx(TRUE_MEAN, rel=0.03), method.method


@pytest.mark.parametrize("side", ["record", "reference"])
def test_monthly_means_go_with_hourly_readings(side):
    year = SITE.select(slice(YEAR, 2 * YEAR))
    pair = (
        (means_of(year, "M"), REFERENCE) if side == "record" else (year, means_of(REFERENCE, "M"))
    )
    result = described(run(*pair))
    assert result.correlation > 0.97
    assert result.corrected.mean == pytest.approx(TRUE_MEAN, rel=0.015)


def test_special_reports_change_nothing_when_weighted_by_time():
    stormy = np.flatnonzero(WINDY.speeds > 10)
    rows = np.sort(np.r_[np.arange(len(WINDY)), stormy])
    late = np.r_[False, np.diff(rows) == 0] * np.timedelta64(10, "m")
    record = replace(WINDY.select(rows), times=WINDY.times[rows] + late)
    result = described(run(replace(record, weights=time_weights(record))))
    assert result.corrected.mean == pytest.approx(described(run()).corrected.mean, rel=0.005)


def test_a_daytime_airport_is_corrected_to_the_daytime_climate():
    by_day = np.arange(len(SITE)) % 24 < 12
    result = described(run(WINDY.select(by_day[WINDY_ROWS])))
    assert SITE.speeds[by_day].mean() > 1.1 * TRUE_MEAN
    assert result.corrected.mean == pytest.approx(SITE.speeds[by_day].mean(), rel=0.015)


def test_a_daytime_reference_does_not_lose_the_nights():
    result = described(run(reference=REFERENCE.select(np.arange(len(SITE)) % 24 < 12)))
    assert result.corrected.mean == pytest.approx(TRUE_MEAN, rel=0.03)


def test_hours_past_the_reference_stand_for_themselves():
    correction = run(SITE.select(slice(2 * YEAR, None)), REFERENCE.select(slice(3 * YEAR)))
    assert correction.record.weights[YEAR:].sum() / (2 * YEAR) == pytest.approx(1 / 4)
    assert described(correction).corrected.mean == pytest.approx(TRUE_MEAN, rel=0.01)
    assert codes(correction)["partial_overlap"] == {"shared": 0.5}


def test_start_and_end_choose_the_climate_and_need_not_hold_the_record():
    result = described(run(start="2003-05-01", end="2004-08-31"))
    days = SITE.times.astype("datetime64[D]").astype(str)
    chosen = SITE.select((days >= "2003-05-01") & (days <= "2004-08-31"))
    assert result.reference_years == pytest.approx(len(chosen) / 8766)
    # The light summer lies in the period twice, and counts once.
    month = chosen.times.astype("datetime64[M]").astype(int) % 12
    fair = np.mean([chosen.speeds[month == one].mean() for one in range(12)])
    assert result.corrected.mean == pytest.approx(fair, rel=0.02)
    assert fair > 1.04 * chosen.speeds.mean()


@pytest.mark.parametrize(
    ("measured", "reference", "case"),
    [
        (WINDY, simulate(4, seed=1)[1], "correlation"),
        (WINDY, replace(REFERENCE, speeds=np.full(len(SITE), 3.3)), "correlation"),
        (replace(WINDY, speeds=np.zeros(len(WINDY))), REFERENCE, "correlation"),
        (SITE, REFERENCE, "length"),
        (SITE, REFERENCE.select(slice(2 * YEAR)), "length"),
        (SITE.select(slice(YEAR, None)), REFERENCE.select(slice(YEAR + 300)), "overlap"),
    ],
    ids=["unrelated", "stuck", "all calm", "same period", "shorter", "barely overlapping"],
)
def test_a_correction_that_would_do_harm_is_not_applied(measured, reference, case):
    correction = run(measured, reference, method="variance_ratio")
    assert codes(correction)["long_term_not_applied"]["case"] == case
    assert correction.record is measured
    assert not described(correction).applied
    assert described(correction).corrected == described(correction).measured
    assert correction.uncertainty(np.square) == record_uncertainty(measured, np.square)


@pytest.mark.parametrize(
    ("measured", "reference", "options", "words"),
    [
        (Record(WINDY.speeds), REFERENCE, {}, "the record has no times"),
        (WINDY, Histogram(np.arange(3.0), np.ones(2)), {}, "the reference is a histogram"),
        (replace(WINDY, typical_year=True), REFERENCE, {}, "typical year"),
        (WINDY, REFERENCE.select(slice(100)), {}, r"2001-01-01 to 2001-01-05\) do not overlap"),
        (WINDY.select(slice(72)), REFERENCE, {}, "share only 3 of their days"),
        (WINDY, REFERENCE, {"start": "2030-01-01"}, "no reading between long_term.start"),
    ],
)
def test_what_cannot_be_compared_is_refused_with_what_is_needed(
    measured, reference, options, words
):
    with pytest.raises(InputError, match=words):
        run(measured, reference, **options)


@pytest.mark.parametrize("hours", [-5, 3, 8])
def test_a_clock_in_local_time_is_pointed_out(hours):
    shifted = replace(WINDY, times=WINDY.times + np.timedelta64(hours, "h"))
    assert codes(run(shifted))["clock_offset"] == {"hours": hours}


def test_a_loose_reference_and_an_unusual_period_are_warned_of():
    mixed = replace(REFERENCE, speeds=REFERENCE.speeds + 1.5 * simulate(4, seed=1)[1].speeds)
    assert 0.3 < codes(run(reference=mixed))["weak_correlation"]["correlation"] < 0.7
    doubled = REFERENCE.speeds.copy()
    doubled[WINDY_ROWS] *= 3
    assert "few_effective_hours" in codes(run(reference=replace(REFERENCE, speeds=doubled)))


def test_the_result_holds_what_a_report_draws():
    result = described(run())
    assert [year.year for year in result.reference.yearly_means] == [2001, 2002, 2003, 2004]
    assert result.reference.yearly_means[0].mean == pytest.approx(REFERENCE.speeds[:YEAR].mean())
    daily = WINDY.speeds.reshape(-1, 24).mean(axis=1)
    assert result.concurrent.measured == pytest.approx(daily, abs=1e-3)
    assert len(described(run(SITE.select(slice(3 * YEAR)))).concurrent.times) == 365


@pytest.mark.parametrize("seed", range(15))
def test_ragged_records_give_a_sound_result_or_a_clear_error(seed):
    random = np.random.default_rng(seed)

    def ragged(record, longest):
        start = random.integers(YEAR // 8)
        record = record.select(slice(start, start + random.integers(1, longest)))
        record = random.choice([*STEPS.values(), lambda r: means_of(r, "M"), lambda r: r])(record)
        kept = random.random(len(record)) < random.choice([0.02, 0.5, 1, 1])
        record = record.select(np.r_[True, kept[1:]])
        speeds = np.maximum(record.speeds - random.choice([0, 0, 8, 15]), 0)
        return replace(record, speeds=speeds, directions=record.directions if seed % 3 else None)

    measured, reference = ragged(SITE, YEAR), ragged(REFERENCE, 3 * YEAR)
    measured = measured.weighted(time_weights(measured))
    days = [np.unique(one.times.astype("datetime64[D]")) for one in (measured, reference)]
    try:
        correction = run(measured, reference, method=METHODS[seed % 3])
    except InputError:
        assert len(np.intersect1d(*days)) < 14, "records that share two weeks were refused"
        return
    assert set(correction.calendar.speeds) <= set(correction.record.speeds)
    record, result = correction.record, described(correction)
    assert record.speeds.min() >= 0
    assert record.weights is None or record.weights.mean() == pytest.approx(1)
    assert 0 <= result.intervals.mean[0] <= result.corrected.mean <= result.intervals.mean[1]
    assert all(np.isfinite(one.power_density) for one in result.comparison)
    assert np.isfinite(correction.uncertainty(lambda speeds: np.maximum(speeds - 20, 0)))


def test_a_long_reference_that_never_varies_by_year_does_not_make_the_result_sure():
    year = REFERENCE.select(slice(YEAR))
    times = year.times[0] + np.arange(12 * YEAR) * np.timedelta64(1, "h")
    correction = run(year, Record(np.tile(year.speeds, 12), times))
    assert described(correction).reference.interannual_pct < 0.2
    assert correction.uncertainty(np.asarray) > 0.015


def as_file(record):
    rows = (
        f"{time}Z,{speed:.1f}\n" for time, speed in zip(record.times, record.speeds, strict=True)
    )
    return "".join(["time,speed\n", *rows]).encode()


def with_strays(record):
    first, last = np.array(["1700-01-01", "2299-12-01"], "datetime64[s]")
    return Record(np.r_[5, record.speeds, 5], np.r_[first, record.times, last])


@pytest.mark.parametrize("side", ["record", "reference", "monthly reference"])
def test_stray_dates_cost_no_memory_and_are_warned_of(side):
    # Nights of three-hourly reports, so that the record's schedule has to be found.
    hour = np.arange(YEAR) % 24
    year = SITE.select(slice(YEAR)).select((hour > 6) | (hour % 3 == 0))
    reference = means_of(REFERENCE, "M") if side == "monthly reference" else REFERENCE
    pair = (with_strays(year), reference) if side == "record" else (year, with_strays(reference))
    site, long = (harmattan.read(as_file(one), unit="m/s") for one in pair)
    tracemalloc.start()
    try:
        result = harmattan.assess(site, reference=long)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    # One number for each hour of those six centuries would take 42 MB.
    assert peak < 30e6
    assert result.long_term.corrected.mean == pytest.approx(TRUE_MEAN, rel=0.02)
    (warning,) = (one for one in result.warnings if one.code == "stray_dates")
    assert warning.message.startswith(f"The {side.split()[-1]} runs from 2001-01-01")


def test_centuries_of_monthly_means_are_refused():
    times = np.arange("1700-01", "2300-01", dtype="datetime64[M]").astype("datetime64[s]")
    with pytest.raises(InputError, match="covers 600 years"):
        run(reference=Record(np.full(len(times), 5.0), times))


def loosened(yearly_factors):
    """A reference that follows the site by r ≈ 0.6, and whose instrument reads so in each year."""
    mixed = REFERENCE.speeds + 1.5 * simulate(4, seed=1)[1].speeds
    return replace(REFERENCE, speeds=mixed * np.repeat(yearly_factors, YEAR))


def test_a_loose_references_own_drift_is_not_handed_on_but_its_seasons_are():
    drifting, year = loosened([1, 1.4, 1, 1]), SITE.select(slice(YEAR, 2 * YEAR))
    correction = run(year, drifting)
    assert codes(correction)["weak_correlation"]["trust"] == described(correction).trust == 0
    assert described(correction).corrected.mean == pytest.approx(year.speeds.mean(), rel=0.002)
    winter = described(run(SITE.select(slice(YEAR, YEAR + 1440)), drifting))
    assert abs(winter.corrected.mean - TRUE_MEAN) < 0.7 * (winter.measured.mean - TRUE_MEAN)


def test_a_windy_year_is_corrected_for_by_a_reference_that_follows_closely():
    site, reference = (
        replace(one, speeds=one.speeds * np.repeat([1, 1.25, 1, 1], YEAR))
        for one in (SITE, REFERENCE)
    )
    result = described(run(site.select(slice(YEAR, 2 * YEAR)), reference))
    assert result.trust == 1
    assert result.corrected.mean == pytest.approx(site.speeds.mean(), rel=0.015)


def test_a_relation_that_wanders_from_month_to_month_widens_the_range():
    year = SITE.select(slice(YEAR, 2 * YEAR))
    wandering = replace(year, speeds=year.speeds * np.repeat([0.9, 1.1] * 6, YEAR // 12))
    assert run(wandering).reweighting.unsteadiness == pytest.approx(0.1, abs=0.015)
    assert run(wandering).uncertainty(np.asarray) > 1.5 * run(year).uncertainty(np.asarray)


def test_a_monsoon_that_was_never_measured_is_warned_of():
    wet = np.isin(np.arange(len(SITE)) % YEAR // 730, range(4, 9))
    turning = replace(REFERENCE, directions=np.where(wet, 240.0, 60.0))
    values = codes(run(reference=turning))["directions_not_measured"]
    assert values == {"sectors": [240], "share": pytest.approx(5 / 12, abs=0.01)}
    assert "directions_not_measured" not in codes(run(SITE.select(slice(YEAR)), turning))

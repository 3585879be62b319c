import numpy as np
import pytest

import harmattan
from benchmarks.accuracy import unevenness
from benchmarks.simulated import hourly_wind
from harmattan.wind.records.quality import quality_warnings
from harmattan.wind.records.record import Record
from tests.helpers import codes
from tests.shared_data import data_file, shared_path

HOURS = np.datetime64("2021-01-01T00", "s") + np.arange(8760).astype("timedelta64[h]")
SPEEDS = 5 * np.random.default_rng(0).weibull(2, 8760)


def values(code, record):
    return next((w.values for w in quality_warnings(record) if w.code == code), None)


@pytest.mark.parametrize(("ratio", "unit"), [(1 / 1.944, "kt"), (3.6, "km/h"), (1.5, None)])
def test_a_step_in_the_level_is_dated_and_told_from_a_change_of_unit(ratio, unit):
    found = values("level_change", unevenness.six_years(np.random.default_rng(1), ratio))
    assert (found["date"], found.get("unit")) == ("2003-01-01", unit)
    assert found["ratio"] == pytest.approx(ratio, rel=0.07)


def test_seasons_and_weather_are_no_step():
    rng = np.random.default_rng(2)
    assert not any(values("level_change", unevenness.six_years(rng, 1)) for _ in range(10))


def test_sadore_falls_in_mid_1994():
    found = values("level_change", harmattan.read(data_file("xlsx_niger_sadore_daily.xlsx")).wind)
    assert "1994-05" <= found["date"] < "1994-09"
    assert (round(found["mean_before"], 1), round(found["mean_after"], 1)) == (6.2, 4.1)
    assert "unit" not in found


@pytest.mark.parametrize(
    ("hours", "unseen"),
    [
        (range(6, 19), {"from_hour": 19, "to_hour": 6}),
        ((6, 12, 18), {"from_hour": 19, "to_hour": 6}),
        ((0, 3, *range(6, 19), 21), None),
        ((0, 6, 12, 18), None),
    ],
)
def test_hours_that_are_never_observed(hours, unseen):
    kept = np.isin(np.arange(8760) % 24, hours)
    assert values("uneven_hours", Record(SPEEDS[kept], HOURS[kept])) == unseen


def test_a_short_record_is_told_how_far_off_it_may_be():
    """Six months missed the power by 25 % (RMS) over 18 real pairs."""
    spells = hourly_wind(2, 5, 4380, np.random.default_rng(0))
    found = values("uneven_seasons", Record(spells, HOURS[:4380]))
    assert 18 < found["power_error_pct"] < 40
    # Where one day is like the next, as in a trade wind, the seasons differ more.
    steady = values("uneven_seasons", Record(SPEEDS[:4380], HOURS[:4380]))
    assert steady["power_error_pct"] > 1.3 * found["power_error_pct"]


def test_daily_means_are_warned_of():
    assert "averaged_readings" in codes(
        harmattan.fit(SPEEDS[:365], times=HOURS[::24], methods=["justus"])
    )


def test_a_series_of_monthly_means_gets_rayleigh():
    series = harmattan.read(shared_path("cases/monthly_means_series.csv"))
    result = harmattan.fit(series, group_by=["year"])
    [chosen] = [fit for fit in result.fits if fit.method == result.recommended.method]
    months = series.wind.speeds.reshape(3, 12).mean(axis=0)
    assert (chosen.method, chosen.mean) == ("rayleigh", pytest.approx(months.mean()))
    assert chosen.power_density == pytest.approx(0.6125 * 6 / np.pi * np.mean(months**3), rel=0.01)
    assert {"averaged_readings", "monthly_means_only"} <= codes(result)
    assert (result.summary.count, result.summary.power_density) == (36, None)
    assert [g.key for g in result.groups if g.by == "year"] == [2001, 2002, 2003]

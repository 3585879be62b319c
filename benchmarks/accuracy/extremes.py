"""Extreme winds: the Dutch records, and how often the intervals hold a known truth."""

import json
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

from benchmarks.harness import SHARED, Row
from benchmarks.simulated import hourly_wind
from harmattan import library
from harmattan.analyses.extremes.fitting import fit_series
from harmattan.analyses.extremes.request import ExtremesRequest
from harmattan.analyses.extremes.run import EXTREMES
from harmattan.analyses.extremes.series import StormReadings
from harmattan.wind.records.record import Record

MASTS = SHARED / "masts"
QUANTITIES = {"FHX": "mean", "FXX": "gust"}
_TRUTH_YEARS = 20_000

Climate = Callable[[int, np.random.Generator], np.ndarray]


def dutch_records() -> Iterator[tuple[Path, str, dict]]:
    """Each file with a column of daily maxima, and the values worked out for it by other means."""
    for entry in json.loads((MASTS / "manifest.json").read_text())["long_records"].values():
        for column, expected in entry["expected"].items():
            yield MASTS / entry["files"][0], column, expected


def fifty_years(contents, **options):
    return library.analyse(EXTREMES, contents, {"return_periods_years": [50], **options})


def gumbel_days(days: int, rng: np.random.Generator) -> np.ndarray:
    """Independent daily maxima, whose yearly maxima follow Gumbel's law exactly."""
    return rng.gumbel(10, 2, days).clip(0)


def stormy_winters(days: int, rng: np.random.Generator) -> np.ndarray:
    """Daily maxima with a Weibull tail, spells of several days, and a windy season."""
    season = 1 + 0.2 * np.cos(2 * np.pi * np.arange(days) / 365.25)
    return season * hourly_wind(2.0, 8.0, days, rng, correlation=0.55)


def coverage(climate: Climate, years: int, trials: int) -> tuple[float, float]:
    """Per cent of the 95 % intervals that hold the 50-year speed, and the mean error in it."""
    rng = np.random.default_rng(years)
    long = climate(round(_TRUTH_YEARS * 365.25), rng)
    truth = np.quantile(long.reshape(-1, 1461)[:, :1460].reshape(-1, 365).max(axis=1), 0.98)
    # An extra year makes up for the two parts that cutting the years in summer leaves over.
    days = round(365.25 * (years + (years >= 10)))
    times = (np.datetime64("1980-01-01") + np.arange(days)).astype("M8[s]")
    request, held, errors = ExtremesRequest(speeds=[1.0]), 0, []
    for _ in range(trials):
        series = StormReadings(Record(climate(days, rng), times), 3, "maxima")
        [level] = fit_series(series, request).levels(np.array([50.0]), 0.95)
        held += level.interval[0] <= truth <= level.interval[1]
        errors.append(level.speed / truth - 1)
    return 100 * held / trials, 100 * float(np.mean(errors))


def rows() -> Iterator[Row]:
    for name, climate in (("Gumbel days", gumbel_days), ("stormy winters", stormy_winters)):
        for years in (2, 5, 10, 30):
            held, bias = coverage(climate, years, trials=500)
            what = f"95 % interval of the 50-year speed, {years} years of {name}"
            yield Row(what, f"holds {held:.1f} % (bias {bias:+.1f} %)", "≥ 90 %", held >= 90)
    if not MASTS.exists():
        yield Row("Dutch records", "not measured: ../shared/masts is absent")
        return
    for path, column, expected in dutch_records():
        contents, quantity = library.read(path), QUANTITIES[column]
        [annual] = fifty_years(contents, quantity=quantity).levels
        [peaks] = fifty_years(contents, quantity=quantity, method="peaks_over_threshold").levels
        wanted = expected["gumbel_pwm"], expected["pot_exponential"]
        yield Row(
            f"50-year {quantity}, {path.name.split('_')[1].title()}, by annual maxima and by peaks",
            "{:.3f} ({:.2f} to {:.2f}) and {:.3f} m/s".format(
                annual.speed, *annual.interval, peaks.speed
            ),
            "{:.3f} and {:.3f}".format(*wanted),
            np.allclose([annual.speed, peaks.speed], wanted, atol=0.001),
        )

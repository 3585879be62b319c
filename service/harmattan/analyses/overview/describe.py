"""Work out the overview of a source."""

import numpy as np

from harmattan.analyses.fitting.groups import Grouping
from harmattan.analyses.overview.result import (
    Overview,
    RoseBySpeed,
    SpeedSeries,
    Year,
    YearlySpread,
)
from harmattan.analyses.schema import rows_of
from harmattan.analyses.source.loaded import Measured
from harmattan.wind.arrays import quietly
from harmattan.wind.distribution.frequency_table import SLACK
from harmattan.wind.distribution.moments import power_density
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Histogram, Record
from harmattan.wind.records.trend import linear_trend
from harmattan.wind.records.years import CalendarYears

_MOST_STEPS = 1200
_CLASS_WIDTHS = (1, 2, 3, 4)
_CLASSES = 6
_FEWEST_FOR_SPREAD = 3
_FEWEST_FOR_TREND = 5


def describe_overview(source: Measured, by_sector: Grouping | None, air_density: float) -> Overview:
    """`by_sector` is the grouping behind the rose."""
    overview = Overview(rose_by_speed=None if by_sector is None else _rose_by_speed(by_sector))
    if source.selection is not None:
        selection = source.selection()
        overview.series = _series(selection.timed)
        if (years := selection.years) is not None:
            overview.years, overview.yearly = _years(years, air_density), _yearly_spread(years)
        overview.month_by_hour = _month_by_hour(selection.dated)
    return overview


def _series(record: Record) -> SpeedSeries | None:
    if (clock := record.clock_times()) is None or record.timeline is None:
        return None
    for step, unit in (("day", "D"), ("month", "M"), ("year", "Y")):
        first, last = np.array([clock.min(), clock.max()]).astype(f"datetime64[{unit}]")
        starts = np.arange(first.astype(int), last.astype(int) + 1).astype(first.dtype)
        if len(starts) <= _MOST_STEPS and not (step == "day" and record.timeline.monthly):
            break
    places = np.searchsorted(starts.astype(clock.dtype), clock, side="right") - 1
    weights = record.weights_or_ones
    maxima = np.full(len(starts), -np.inf)
    np.maximum.at(maxima, places, record.speeds)
    with quietly():
        means = np.bincount(places, weights * record.speeds) / np.bincount(places, weights)
    days = starts.astype("datetime64[D]").tolist()
    return SpeedSeries(
        step=step, starts=days, means=means.round(3).tolist(), maxima=maxima.round(3).tolist()
    )


def _month_by_hour(record: Record) -> list[list[float | None]] | None:
    clock, line = record.clock_times(), record.timeline
    if clock is None or line is None or line.averaged:
        return None
    places = 24 * (calendar.months(clock) - 1) + calendar.hours(clock)
    run = record.speeds if record.weights is None else record.weights * record.speeds
    with quietly():
        means = np.bincount(places, run, 288) / np.bincount(places, record.weights, 288)
    return [
        [None if np.isnan(v) else v for v in row] for row in means.reshape(12, 24).round(3).tolist()
    ]


def _rose_by_speed(grouping: Grouping) -> RoseBySpeed:
    """The classes are the narrowest of which the open one has under 3 % of the time."""
    wind, frequencies = grouping.source.wind, grouping.source.sample.frequencies
    tops = (_CLASSES - 1) * np.array(_CLASS_WIDTHS, np.float64)
    roomy = frequencies.count_below(tops)[0] >= 0.97 * frequencies.total[0]
    width = _CLASS_WIDTHS[roomy.argmax() if roomy.any() else -1]
    if isinstance(wind, Histogram):
        assert grouping.counts is not None
        labels = np.arange(len(grouping.keys)).repeat(len(frequencies.speeds))
        speeds, weights = np.tile(frequencies.speeds, len(grouping.keys)), grouping.counts.ravel()
    else:
        assert grouping.labels is not None
        labels, speeds = grouping.labels, wind.speeds
        weights = wind.weights_or_ones
    classes = np.minimum((speeds + SLACK) // width, _CLASSES - 1).astype(np.int64)
    places = np.where(labels >= 0, 1 + labels * _CLASSES + classes, 0)
    shares = np.bincount(places, weights, 1 + len(grouping.keys) * _CLASSES)[1:] / weights.sum()
    edges = [float(width * place) for place in range(_CLASSES)]
    return RoseBySpeed(edges=edges, frequencies=shares.reshape(-1, _CLASSES).tolist())


def _years(years: CalendarYears, air_density: float) -> list[Year]:
    columns = {
        "year": years.years,
        "count": years.counts,
        "coverage": years.coverage,
        "complete": years.complete,
        "mean": years.means,
        "power_density": power_density(years.mean_cubes, air_density),
    }
    return [Year(**row) for row in rows_of(columns)]


def _yearly_spread(years: CalendarYears) -> YearlySpread | None:
    numbers, means = years.years[years.comparable], years.means[years.comparable]
    if len(means) < _FEWEST_FOR_SPREAD:
        return None
    spread = YearlySpread(
        years=len(means),
        mean=means.mean(),
        std=means.std(ddof=1),
        std_pct=100 * means.std(ddof=1) / means.mean(),
        lowest_year=numbers[means.argmin()],
        highest_year=numbers[means.argmax()],
    )
    if len(means) >= _FEWEST_FOR_TREND:
        slope, half_width = linear_trend(numbers / 10, means, confidence=0.9)
        spread.trend_per_decade, spread.trend_pct_per_decade = slope, 100 * slope / spread.mean
        spread.trend_interval = [slope - half_width, slope + half_width]
    return spread

"""What an analyst looks at first: the record over time, its coverage, years, months and hours."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime, time
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from harmattan.analyses.overview.result import Overview, SpeedSeries, Year
from harmattan.datasets.description import Quality
from harmattan.i18n import N_, _
from harmattan.i18n.figures import day, month_name
from harmattan.report.content import Plot
from harmattan.report.plots import marks, style
from harmattan.report.plots.periods import HOUR_AXIS, period_name
from harmattan.report.plots.scales import name_ticks, round_step
from harmattan.report.wording import percent, sentences
from harmattan.wind.arrays import Floats

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_STEPS = {
    "day": N_("The mean and the highest reading of each day."),
    "month": N_("The mean and the highest reading of each month."),
    "year": N_("The mean and the highest reading of each year."),
}
_MOST_SHADES = 8
_LEAST_COVERAGE = 0.2
_MOST_SPACED_BARS = 60


def series_plots(series: SpeedSeries | None, typical_year: bool) -> list[Plot]:
    if series is None or sum(map(bool, series.means)) < 2:
        return []
    known = zip(series.maxima, series.starts, strict=True)
    speed, start = max((speed, start) for speed, start in known if speed is not None)
    caption = sentences(_(_STEPS[series.step]), _("Look for gaps, steps and flat stretches."))
    description = _(
        "The highest reading is {speed:.1f} m/s, in the step from {date}.",
        speed=speed,
        date=month_name(start.month) if typical_year else day(start),
    )
    draw = partial(_draw_series, series, typical_year)
    return [Plot("record", _("The record over time"), caption, description, draw, 2.3)]


def month_by_hour_plots(means: Sequence[Sequence[float | None]] | None, where: str) -> list[Plot]:
    grid = np.array(means or [], float)
    if not (grid > 0).any():
        return []
    month, hour = divmod(int(np.nanargmax(grid)), 24)
    caption = sentences(where, _("A blank has no readings.") if np.isnan(grid).any() else None)
    description = _(
        "The wind is strongest in {month} at {hour}, with {speed:.1f} m/s.",
        month=month_name(month + 1),
        hour=period_name("hour", hour),
        speed=grid[month, hour],
    )
    draw = partial(draw_month_by_hour, grid, N_("{low:g} to {high:g} m/s"))
    return [
        Plot("month-by-hour", _("Mean speed by month and hour"), caption, description, draw, 3.1)
    ]


def year_plots(overview: Overview, where: str) -> list[Plot]:
    """It takes two complete years to compare any."""
    means = [year.mean for year in overview.years if year.complete and year.mean]
    if len(means) < 2:
        return []
    partial_years = any(not year.complete for year in _drawn_years(overview))
    caption = sentences(
        where, _("An open point is only part of a year.") if partial_years else None
    )
    description = _(
        "The complete years run from {low:.1f} to {high:.1f} m/s.", low=min(means), high=max(means)
    )
    return [
        Plot(
            "years",
            _("Mean speed by year"),
            caption,
            description,
            partial(_draw_years, overview),
            2.3,
        )
    ]


def _drawn_years(overview: Overview) -> list[Year]:
    """A few days of a year would only stretch the scale."""
    return [one for one in overview.years if one.complete or (one.coverage or 0) >= _LEAST_COVERAGE]


def _draw_series(series: SpeedSeries, typical_year: bool, figure: Figure) -> None:
    axes, times = figure.subplots(), [datetime.combine(start, time()) for start in series.starts]
    places = marks.in_months(times)
    edges = np.r_[places, 2 * places[-1] - places[-2]]
    highest, means = np.array(series.maxima, float), np.array(series.means, float)
    axes.stairs(highest, edges, fill=True, color=style.PALE, label=_("Highest speed"))
    steps = np.repeat(edges, 2)[1:-1], np.repeat(means, 2)
    axes.plot(*steps, color=style.BLUE, linewidth=0.9, label=_("Mean speed"))
    marks.name_times(axes, times, years=not typical_year)
    axes.set_xlim(min(axes.get_xlim()[0], edges[0]), max(axes.get_xlim()[1], edges[-1]))
    axes.set(ylim=(0, 1.08 * np.nanmax(highest)), ylabel=_(style.SPEED))


def draw_month_by_hour(grid: Floats, band_name: str, figure: Figure) -> None:
    axes, low, high = figure.subplots(), np.nanmin(grid), np.nanmax(grid)
    step = round_step(max(high - low, 0.5) / (_MOST_SHADES - 1))
    edges = step * np.arange(low // step, high // step + 2)
    bands = grid // step - low // step
    for band, ((start, end), colour) in enumerate(
        zip(pairwise(edges), style.ramp(len(edges) - 1), strict=True)
    ):
        months, hours = np.nonzero(bands == band)
        label = _(band_name, low=start, high=end)
        look = {"color": colour, "linewidth": 0.3, "label": label}
        marks.boxes(axes, hours, hours + 1, months - 0.5, months + 0.5, **look)
    name_ticks(axes.xaxis, range(0, 25, 3), [period_name("hour", hour) for hour in range(0, 25, 3)])
    name_ticks(axes.yaxis, range(12), [month_name(month, short=True) for month in range(1, 13)])
    axes.set(xlim=(0, 24), ylim=(11.5, -0.5), xlabel=_(HOUR_AXIS))


def _draw_years(overview: Overview, figure: Figure) -> None:
    axes, drawn = figure.subplots(), _drawn_years(overview)
    years = np.arange(drawn[0].year, drawn[-1].year + 1)
    known = {year.year: year.mean for year in drawn}
    means = np.array([known.get(year) for year in years.tolist()], float)
    whole = np.isin(years, [year.year for year in drawn if year.complete])
    marks.yearly_means(axes, years, means, whole)
    if (spread := overview.yearly) is not None:
        band = spread.mean - spread.std, spread.mean + spread.std
        axes.axhspan(*band, color=style.BLUE, alpha=0.1, lw=0, label=_("± one standard deviation"))
        if spread.trend_per_decade is not None:
            trend = spread.mean + spread.trend_per_decade * (years - years[whole].mean()) / 10
            axes.plot(years, trend, label=_("Trend"), **style.LINES[1])
    marks.name_columns(axes, years.tolist(), [str(year) for year in years])
    axes.margins(y=0.15)
    axes.set_ylabel(_(style.MEAN))


def coverage_plots(quality: Quality | None) -> list[Plot]:
    if quality is None or len(quality.months) < 2:
        return []
    worst = min(quality.months, key=lambda month: month.coverage or 0)
    share = percent(worst.coverage or 0)
    month = month_name(int(worst.month[-2:])) if quality.typical_year else worst.month
    return [
        Plot(
            "coverage",
            _("Coverage by month"),
            _("The share of each month's time steps that hold a reading, in the whole dataset."),
            _("The thinnest month is {month}, with {share}.", month=month, share=share),
            partial(_draw_coverage, quality),
            1.45,
        )
    ]


def _draw_coverage(quality: Quality, figure: Figure) -> None:
    axes, months = figure.subplots(), quality.months
    places = np.array([month.month for month in months], "datetime64[M]").astype(int)
    shares = [100 * (month.coverage or 0) for month in months]
    width = 1 if places[-1] - places[0] > _MOST_SPACED_BARS else 0.8
    marks.bars(axes, places, shares, width, facecolor=style.GREY)
    marks.name_span(axes, places[0], places[-1], years=not quality.typical_year)
    axes.set(ylim=(0, 104), ylabel=_("Coverage (%)"))

"""What the papers show of several methods on one station."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from statistics import fmean
from typing import TYPE_CHECKING

import numpy as np

from harmattan.analyses.fits.result import AlternateBins, FitResult, Group
from harmattan.analyses.fitting.schemas import Fit
from harmattan.analyses.source.summary import Summary
from harmattan.i18n import N_, _
from harmattan.report.columns import Row
from harmattan.report.content import Plot, Table, data_table
from harmattan.report.papers.curves import curves_plots
from harmattan.report.plots import marks, style
from harmattan.report.plots.distribution import Distribution
from harmattan.report.plots.periods import PeriodWind, name_periods, period_name
from harmattan.report.wording import method_name

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_PANELS = 3
_STATISTICS = ("rmse", "correlation", "r_squared", "mae", "chi_square")
_BIN_STATISTICS = {"count", "mean", "std", "skewness", "kurtosis", "max", "power_density"}
_FIGURES = {
    "power_density": ("power", style.POWER),
    "mean": ("mean", style.MEAN),
    "std": ("std", N_("Standard deviation (m/s)")),
}
_TITLES = {
    "month": N_("{quantity}, measured and modelled, by month"),
    "year": N_("{quantity}, measured and modelled, by year"),
}


def fit_extras(result: FitResult) -> list[Plot | Table]:
    months, years = ([one for one in result.groups if one.by == by] for by in ("month", "year"))
    return [
        *_all_methods(result),
        *_alternate_bins(result),
        *_against_measured("month", months),
        *_against_measured("year", years),
        *_monthly_curves(result, months),
        _probabilities(months),
        _statistics(result.fits, months),
    ]


def measured_figures(summary: Summary) -> Row:
    return {f"measured_{name}": getattr(summary, name) for name in ("mean", "std", "power_density")}


def _all_methods(result: FitResult) -> list[Plot]:
    """Figures 2 and 3 of Guenoupkati et al. 2023. The report draws only a few methods."""
    if len(result.fits) < 2:
        return []
    best_first = sorted(result.fits, key=lambda fit: fit.method != result.recommended.method)
    whole = Distribution(
        result.summary, result.histogram, {method_name(fit.method): fit for fit in best_first}
    )
    return [replace(plot, name=f"{plot.name}-all-methods") for plot in whole.plots()]


def _monthly_curves(result: FitResult, months: Sequence[Group]) -> list[Plot]:
    """Figures 4 and 5 of Ayua and Emetere 2023."""
    methods = [fit.method for fit in result.fits]
    if len(methods) > _MOST_PANELS:
        choice = result.recommended.two_parameter or result.recommended
        methods = [choice.method]
    panels = {
        method_name(method): {
            period_name("month", month.key): fit.to_model()
            for month in months
            for fit in month.fits
            if fit.method == method
        }
        for method in methods
    }
    caption = _("Each month's own fit. A share of calms is left out of its curve.")
    return curves_plots("monthly-curves", _("The distribution of each month"), caption, panels)


def _probabilities(months: Sequence[Group]) -> Table:
    """Table 5 of Ayua and Emetere 2023: each month's law at that month's mean speed."""
    rows = [
        {
            "month": month.key,
            "method": fit.method,
            "mean": mean,
            "density_at_mean": float(fit.to_model().pdf(np.array([mean]))[0, 0]),
            "share_below_mean": float(fit.to_model().cdf(np.array([mean]))[0, 0]),
        }
        for month in months
        if (mean := month.summary.mean)
        for fit in month.fits
    ]
    return data_table("monthly-probabilities", _("Probabilities at each month's mean"), rows)


def _statistics(fits: Sequence[Fit], months: Sequence[Group]) -> Table:
    """Table 6 of Ayua and Emetere 2023, against the histogram. It needs the readings."""
    rows = []
    for fit in (fit for fit in fits if fit.goodness.rmse is not None):
        monthly = [one.goodness for m in months for one in m.fits if one.method == fit.method]
        row: Row = {"method": fit.method} | {n: getattr(fit.goodness, n) for n in _STATISTICS}
        for name in _STATISTICS if monthly else ():
            known = [value for one in monthly if (value := getattr(one, name)) is not None]
            row[f"monthly_mean_{name}"] = fmean(known) if known else None
        rows.append(row)
    return data_table("statistics", _("Five statistics of each method"), rows)


def _alternate_bins(result: FitResult) -> list[Plot | Table]:
    """Salami et al. 2018: the readings of the even and of the odd bins."""
    if not (halves := result.alternate_bins):
        return []
    summaries = {"all": result.summary} | {half.method: half.summary for half in halves}
    rows = [
        {"readings": name} | one.model_dump(include=_BIN_STATISTICS)
        for name, one in summaries.items()
    ]
    shares = [
        {"readings": half.method, "speed_from": low, "speed_to": high, "frequency": share}
        for half in halves
        for low, high, share in zip(
            half.histogram.edges, half.histogram.edges[1:], half.histogram.frequencies, strict=False
        )
    ]
    title = _("The even and the odd bins")
    caption = _("Each panel holds the readings that its method is fitted to, in bins of 1 m/s.")
    return [
        Plot("even-odd-bins", title, caption, title, partial(_draw_bins, halves), 2.8),
        data_table("even-odd-bins", title, rows),
        data_table("even-odd-histograms", _("Histograms of the even and the odd bins"), shares),
    ]


def _draw_bins(halves: Sequence[AlternateBins], figure: Figure) -> None:
    row = figure.subplots(1, len(halves), sharex=True, sharey=True, squeeze=False)[0]
    for axes, half, colour in zip(row, halves, (style.BLUE, style.ORANGE), strict=False):
        edges, shares = half.histogram.edges, 100 * np.array(half.histogram.frequencies)
        marks.boxes(axes, edges[:-1], edges[1:], 0, shares, color=colour)
        axes.set(title=method_name(half.method), xlabel=_(style.SPEED))
    top = max(max(half.histogram.frequencies) for half in halves)
    row[0].set(xlim=(0, None), ylim=(0, 108 * top), ylabel=_("Share of its readings (%)"))


def _against_measured(by: str, groups: Sequence[Group]) -> list[Plot]:
    """Salami et al. 2018: measured against modelled figures, by month or by year."""
    methods = list(dict.fromkeys(fit.method for group in groups for fit in group.fits))
    caption = _("The bars are measured. Each line is one method, and below is its error.")
    return [
        Plot(
            f"{short}-by-{by}",
            title := _(_TITLES[by], quantity=_(label)),
            caption,
            title,
            partial(_draw_against_measured, by, groups, methods, name),
            4.2 + 0.07 * len(methods),
        )
        for name, (short, label) in _FIGURES.items()
        if methods and any(getattr(group.summary, name) for group in groups)
    ]


def _draw_against_measured(
    by: str, groups: Sequence[Group], methods: list[str], name: str, figure: Figure
) -> None:
    values, errors = figure.subplots(2, sharex=True)
    keys = [int(group.key) for group in groups]
    measured = np.array([getattr(group.summary, name) or None for group in groups], float)
    marks.bars(values, keys, measured, color=style.PALE, label=_("Measured"))
    figures = [{fit.method: getattr(fit, name) for fit in group.fits} for group in groups]
    for index, method in enumerate(methods):
        modelled = np.array([known.get(method) for known in figures], float)
        line = style.marked_series(index)
        values.plot(keys, modelled, label=method_name(method), **line)
        errors.plot(keys, 100 * (modelled / measured - 1), **line)
    marks.from_zero(values)
    errors.axhline(0, color=style.MUTED, linewidth=0.8)
    low, high = errors.get_ylim()
    errors.set(ylim=(min(low, -1), max(high, 1)), ylabel=_("Error (%)"))
    values.set_ylabel(_(_FIGURES[name][1]))
    name_periods(errors, by, [PeriodWind(key, None, None, None) for key in keys])

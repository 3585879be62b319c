"""Guenoupkati et al. 2023 and Ouedraogo et al. 2017: several sites by several methods."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from harmattan.analyses.regional.result import RankedSite, RegionalResult
from harmattan.i18n import _
from harmattan.report import columns
from harmattan.report.content import Column, Plot, Table, data_table
from harmattan.report.kinds.regional.tables import site_name, whose
from harmattan.report.papers.curves import curves_plots, legend_label
from harmattan.report.plots import marks, style
from harmattan.report.wording import method_name, sentences
from harmattan.wind.site.turbines import BETZ_LIMIT

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Sites = Mapping[str, RankedSite]

_MOST_SITES = 12
_MOST_PANELS = 3


def regional_extras(result: RegionalResult) -> list[Plot | Table]:
    """Only a request with `compare_methods` holds what these need."""
    sites = [site for site in result.sites if site.fits]
    if not sites:
        return []
    fits = [whose(site) | columns.fit_row(fit) for site in sites for fit in site.fits]
    names = map(Column, ("dataset_id", "site", "method", "components"))
    months = [
        whose(site)
        | {"month": month, "mean": mean, "power_density": power}
        | {"recoverable_power_density": power and BETZ_LIMIT * power}
        for site in sites
        for month, mean, power in zip(
            range(1, 13), site.monthly_means, site.monthly_power_densities, strict=False
        )
    ]
    return [
        Table(
            "sites-by-methods",
            _("Every site by every method"),
            [*names, *columns.hidden(columns.FIT_COLUMNS)],
            fits,
        ),
        data_table("site-months", _("Every site by month"), months),
        *_plots(sites),
    ]


def _plots(compared: list[RankedSite]) -> list[Plot]:
    shown = compared[:_MOST_SITES]
    counts = Counter(map(site_name, shown))
    sites = {
        f"{site.rank}. " * (counts[site_name(site)] > 1) + site_name(site): site for site in shown
    }
    methods = list(dict.fromkeys(fit.method for site in shown for fit in site.fits))
    caption = sentences(
        _("Each site is at the height at which it was measured."),
        _("These are the best {shown} of {all:,}.", shown=len(shown), all=len(compared))
        if len(shown) < len(compared)
        else None,
    )
    panels = {
        method_name(method): {
            name: fit.to_model()
            for name, site in sites.items()
            for fit in site.fits
            if fit.method == method and fit.components
        }
        for method in methods[:_MOST_PANELS]
    }
    plots = curves_plots("site-curves", _("The distribution of each site"), caption, panels)
    title, legend_in = _("Error in power density, by site and method"), 0.08 * len(sites)
    draw = partial(_draw_errors, sites, methods)
    plots.append(
        Plot(
            "site-power-errors", title, caption, title, draw, 1.3 + 0.26 * len(methods) + legend_in
        )
    )
    if any(any(site.monthly_means) for site in shown):
        title, draw = (
            _("Speed and recoverable power of each site, by month"),
            partial(_draw_months, sites),
        )
        plots.append(Plot("site-months", title, caption, title, draw, 4.2 + legend_in))
    return plots


def _draw_errors(sites: Sites, methods: list[str], figure: Figure) -> None:
    axes = figure.subplots()
    axes.axvspan(-1, 1, color=style.BLUE, alpha=0.12, linewidth=0)
    axes.axvline(0, color=style.MUTED, linewidth=0.8)
    for index, (name, site) in enumerate(sites.items()):
        known = {fit.method: fit.goodness.power_density_error_pct for fit in site.fits}
        errors = np.array([known.get(method) for method in methods], float)
        rows = np.arange(len(methods)) + 0.5 * ((index + 0.5) / len(sites) - 0.5)
        look = style.marked_series(index)
        look.update(linestyle="", ms=5, label=legend_label(name))
        axes.plot(errors, rows, **look)
    marks.name_rows(axes, [*map(method_name, methods)])
    axes.set_xlabel(_("Model's power density against the measured one (%)"))


def _draw_months(sites: Sites, figure: Figure) -> None:
    speed, power = figure.subplots(2, sharex=True)
    for index, (name, site) in enumerate(sites.items()):
        if site.monthly_means:
            line = style.marked_series(index)
            speed.plot(
                range(1, 13), np.array(site.monthly_means, float), label=legend_label(name), **line
            )
            power.plot(
                range(1, 13), BETZ_LIMIT * np.array(site.monthly_power_densities, float), **line
            )
    for axes, label in ((speed, _(style.MEAN)), (power, _("Recoverable power (W/m²)"))):
        marks.from_zero(axes)
        axes.set_ylabel(label)
    marks.name_months(power)

"""How far each model's power density is from the measured one."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

from harmattan.analyses.fitting.recommendation import POWER_MATCHED
from harmattan.analyses.fitting.schemas import Fit
from harmattan.i18n import _
from harmattan.report.content import Plot
from harmattan.report.plots import marks, style
from harmattan.report.wording import listed, method_name, number, sentences

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_WIDEST_PCT = 100


def power_error_plots(fits: Mapping[str, Fit], chosen: Fit) -> list[Plot]:
    """`fits` are by their labels. There is no plot where the power was not measured."""
    known = {
        label: error
        for label, fit in fits.items()
        if (error := fit.goodness.power_density_error_pct) is not None
    }
    if not known:
        return []
    errors = dict(sorted(known.items(), key=lambda item: abs(item[1])))
    marked = [fits[label] is chosen for label in errors]
    matched = sorted(
        {method_name(fit.method) for fit in fits.values() if fit.method in POWER_MATCHED}
    )
    caption = sentences(
        _(
            "The chosen model has the dark bar. The band marks 1 % either side of the measured "
            "value."
        ),
        _("The power of {methods} matches by construction.", methods=listed(matched))
        if matched
        else None,
        _("Bars are cut off at {pct} %.", pct=_WIDEST_PCT)
        if max(known.values()) > _WIDEST_PCT
        else None,
    )
    description = "; ".join(f"{name} {number(e, 1, signed=True)} %" for name, e in errors.items())
    draw = partial(_draw, errors, marked)
    height = 0.9 + 0.19 * len(errors)
    return [Plot("power-error", _("Error in power density"), caption, description, draw, height)]


def _draw(errors: Mapping[str, float], marked: list[bool], figure: Figure) -> None:
    axes, rows = figure.subplots(), range(len(errors))
    lengths = [min(error, _WIDEST_PCT) for error in errors.values()]
    axes.axvspan(-1, 1, color=style.BLUE, alpha=0.12, linewidth=0)
    axes.axvline(0, color=style.MUTED, linewidth=0.8)
    colours = [style.BLUE if mark else style.GREY for mark in marked]
    marks.level_bars(axes, rows, lengths, facecolor=colours)
    for row, error in enumerate(errors.values()):
        weight = "bold" if marked[row] else "normal"
        marks.bar_figure(axes, row, lengths[row], number(error, 1, signed=True), weight=weight)
    marks.name_rows(axes, list(errors))
    low, high = min(-1.5, *lengths), max(1.5, *lengths)
    room = 0.16 * (high - low)
    axes.set_xlim(low - room, high + room)
    axes.set_xlabel(_("Model's power density against the measured one (%)"))

"""A turbine's yield through the year."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from harmattan.analyses.assessment.turbine_result import MonthYield
from harmattan.i18n import _
from harmattan.i18n.figures import month_name
from harmattan.report.content import Plot
from harmattan.report.plots import marks, style
from harmattan.report.wording import sentences, significant

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def monthly_yield_plots(months: Sequence[MonthYield], turbine: str) -> list[Plot]:
    known = [(month.energy_mwh, month.month) for month in months if month.energy_mwh is not None]
    if not any(energy for energy, _month in known):
        return []
    caption = sentences(
        _("Each month's part of P50, for {turbine}.", turbine=turbine),
        _("These are long-term months, whose seasons follow the reference.")
        if any(month.predicted for month in months)
        else None,
        _("A cross marks a period without readings.") if len(known) < len(months) else None,
    )
    description = _(
        "The yield runs from {low} MWh ({poorest}) to {high} MWh ({richest}).",
        low=significant(min(known)[0]),
        poorest=month_name(min(known)[1]),
        high=significant(max(known)[0]),
        richest=month_name(max(known)[1]),
    )
    draw = partial(_draw, months)
    return [Plot("yield-months", _("Yield by month"), caption, description, draw, 1.9)]


def _draw(months: Sequence[MonthYield], figure: Figure) -> None:
    axes, energies = figure.subplots(), [month.energy_mwh for month in months]
    marks.bars(axes, [month.month for month in months], energies, color=style.GREEN)
    marks.crosses(axes, [month.month for month in months if month.energy_mwh is None])
    marks.from_zero(axes)
    marks.name_months(axes)
    axes.set_ylabel(_("Yield (MWh)"))

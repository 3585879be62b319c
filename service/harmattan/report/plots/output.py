"""When a turbine makes its energy."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from harmattan.analyses.assessment.turbine_result import TurbineYield
from harmattan.i18n import N_, _
from harmattan.i18n.figures import month_name
from harmattan.report.content import Plot
from harmattan.report.plots import marks, style
from harmattan.report.plots.overview import draw_month_by_hour
from harmattan.report.plots.periods import period_name
from harmattan.report.wording import number, sentences, significant
from harmattan.wind.site.turbines import HOURS_PER_YEAR

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def output_plots(made: TurbineYield, turbine: str) -> list[Plot]:
    power_kw = np.array(made.month_by_hour_kw, float)
    if not (power_kw > 0).any():
        return []
    month, hour = divmod(int(np.nanargmax(power_kw)), 24)
    by_hour = Plot(
        "output-by-hour",
        _("Output by month and hour"),
        sentences(
            _(
                "The mean power of {turbine} after losses, as a share of its rating. Hours are in "
                "standard time.",
                turbine=turbine,
            ),
            _("A blank has no readings.") if np.isnan(power_kw).any() else None,
        ),
        _(
            "The output is highest in {month} at {hour}, with {power} kW.",
            month=month_name(month + 1),
            hour=period_name("hour", hour),
            power=significant(power_kw[month, hour]),
        ),
        partial(
            draw_month_by_hour, 100 * power_kw / made.rated_power_kw, N_("{low:g} to {high:g} %")
        ),
    )
    duration = Plot(
        "duration-curve",
        _("Duration curve"),
        _("For how many hours a year {turbine} gives at least each power.", turbine=turbine),
        _(
            "It gives some power in {hours} hours a year.",
            hours=number(made.duration_curve[0].hours),
        ),
        partial(_draw_duration, made),
        2.3,
    )
    return [by_hour, duration]


def _draw_duration(made: TurbineYield, figure: Figure) -> None:
    axes, points = figure.subplots(), made.duration_curve
    hours = [HOURS_PER_YEAR, *(one.hours for one in points), 0]
    power_kw = [0, *(one.power_kw for one in points), points[-1].power_kw]
    marks.shapes(axes, [np.c_[[*hours, 0], [*power_kw, 0]]], color=style.GREEN, alpha=0.2)
    axes.plot(hours, power_kw, color=style.GREEN)
    if made.lulls is not None:
        below_kw = made.lulls.below_pct / 100 * made.rated_power_kw
        axes.axhline(below_kw, label=_("Under this it is a lull"), **style.LINES[1])
    marks.from_zero(axes)
    axes.set(xlim=(0, HOURS_PER_YEAR), xlabel=_("Hours a year"), ylabel=_("Power (kW)"))

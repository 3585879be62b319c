"""The wind against height above ground."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from harmattan.analyses.assessment.result import AssessmentResult
from harmattan.report.content import Plot
from harmattan.report.plots import style

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def height_plot(result: AssessmentResult) -> Plot:
    top = max(result.heights, key=lambda wind: wind.height_m)
    caption = (
        f"The wind is known at {result.site.height_m:g} m"
        f"{', an assumed height' if result.site.height_assumed else ''}. Every open point is "
        f"carried from there by the {result.profile.name} profile, and was not measured."
    )
    description = (
        f"At {top.height_m:g} m the mean speed is {top.mean:.1f} m/s and the power density "
        f"{top.power_density:.0f} W/m²."
    )
    return Plot("heights", "Wind by height", caption, description, partial(_draw, result), 3.5)


def _draw(result: AssessmentResult, figure: Figure) -> None:
    speed, power = figure.subplots(1, 2, sharey=True, gridspec_kw={"wspace": 0.06})
    known_m, fit = result.site.height_m, result.fit
    winds = {wind.height_m: (wind.mean, wind.power_density) for wind in result.heights}
    winds[known_m] = fit.mean, fit.power_density
    heights = sorted(winds)
    for place, axes in enumerate((speed, power)):
        values = [winds[height][place] for height in heights]
        axes.plot(values, heights, "o-", color=style.BLUE, mfc="white", label="Extrapolated")
        label = f"The model at {known_m:g} m"
        axes.plot(winds[known_m][place], known_m, "o", color=style.INK, ms=6.5, label=label)
        axes.set_xlim(0, 1.12 * max(values))
        axes.locator_params(nbins=8, steps=[1, 2, 5, 10])
        _draw_hubs(axes, result)
    asked = sorted(result.heights, key=lambda wind: wind.height_m)
    recoverable = [wind.recoverable_power_density for wind in asked]
    line = style.LINES[1] | {"marker": "s", "markersize": 3, "markerfacecolor": "white"}
    power.plot(recoverable, [wind.height_m for wind in asked], label="Recoverable (Betz)", **line)
    for wind in (wind for wind in asked if wind.wind_class):
        words, point = f"class {wind.wind_class}", (wind.power_density, wind.height_m)
        power.annotate(words, point, (7, -6), textcoords="offset points", size=8)
    highest = max(heights[-1], *(turbine.hub_height_m for turbine in result.turbines), 0)
    speed.set(xlabel=style.MEAN, ylabel="Height above ground (m)", ylim=(0, 1.08 * highest))
    power.set_xlabel(style.POWER)
    style.legend_below(figure, 4)


def _draw_hubs(axes: Axes, result: AssessmentResult) -> None:
    for hub_m in {turbine.hub_height_m for turbine in result.turbines}:
        axes.axhline(hub_m, color=style.MUTED, lw=1, linestyle=":", label="Hub height", zorder=1)

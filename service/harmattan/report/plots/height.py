"""The wind against height above ground, and a mast's shear and turbulence."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from harmattan.analyses.assessment.mast_result import Shear, Turbulence
from harmattan.analyses.assessment.result import AssessmentResult
from harmattan.i18n import _
from harmattan.report.content import Plot
from harmattan.report.plots import style
from harmattan.report.plots.periods import HOUR_AXIS
from harmattan.report.plots.scales import name_ticks
from harmattan.report.wording import compass_points, sentences
from harmattan.wind.site.turbulence import LEAST_SPEED, REFERENCE_INTENSITIES, limit

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def height_plot(result: AssessmentResult) -> Plot:
    top, site = max(result.heights, key=lambda wind: wind.height_m), result.site
    if result.profile.measured:
        caption = _("The squares are the record's levels. The open points follow its own profile.")
    else:
        caption = sentences(
            _("The wind is known at {height_m:g} m.", height_m=site.height_m),
            _("That height is assumed.") if site.height_assumed else None,
            _(
                "Every open point is carried from there by the {profile} profile, and was not "
                "measured.",
                profile=result.profile.name,
            ),
        )
    description = _(
        "At {height_m:g} m the mean speed is {mean:.1f} m/s and the power density {power:.0f} "
        "W/m².",
        height_m=top.height_m,
        mean=top.mean,
        power=top.power_density,
    )
    return Plot("heights", _("Wind by height"), caption, description, partial(_draw, result), 3.4)


def _draw(result: AssessmentResult, figure: Figure) -> None:
    speed, power = figure.subplots(1, 2, sharey=True)
    _draw_profile(speed, result, "mean")
    _draw_profile(power, result, "power_density")
    asked = sorted(result.heights, key=lambda wind: wind.height_m)
    recoverable = [wind.recoverable_power_density for wind in asked]
    line = style.LINES[1] | {"linewidth": 1.2, "label": _("Recoverable (Betz)")}
    power.plot(recoverable, [wind.height_m for wind in asked], marker=".", **line)
    for wind in (wind for wind in asked if wind.wind_class):
        words, point = _("class {n}", n=wind.wind_class), (wind.power_density, wind.height_m)
        power.annotate(words, point, (7, -6), textcoords="offset points", size=8)
    highest = max([speed.dataLim.y1, *(turbine.hub_height_m for turbine in result.turbines)])
    speed.set(xlabel=_(style.MEAN), ylabel=_("Height above ground (m)"), ylim=(0, 1.08 * highest))
    power.set_xlabel(_(style.POWER))


def _draw_profile(axes: Axes, result: AssessmentResult, name: str) -> None:
    known_m, known = result.site.height_m, getattr(result.fit, name)
    winds = {known_m: known} | {wind.height_m: getattr(wind, name) for wind in result.heights}
    heights = sorted(winds)
    spans = [
        (one.height_m, *getattr(one.intervals, name)) for one in result.heights if one.intervals
    ]
    if spans:
        levels, lows, highs = np.array(sorted(spans)).T
        axes.fill_betweenx(levels, lows, highs, color=style.PALE, lw=3, label=_("90 % range"))
    values = [winds[height] for height in heights]
    axes.plot(values, heights, "o-", color=style.BLUE, mfc="white", label=_("By the profile"))
    label = _("The model at {height_m:g} m", height_m=known_m)
    axes.plot(known, known_m, "o", color=style.INK, ms=6.5, label=label)
    if result.shear is not None:
        measured = np.array([(getattr(one, name), one.height_m) for one in result.shear.levels]).T
        axes.plot(*measured, "s", color=style.GREEN, mec="white", ms=6, label=_("Measured"))
    if result.borrowed_shear is not None:
        points = sorted((one.height_m, getattr(one, name)) for one in result.borrowed_shear.heights)
        label = _("With the reference's shear (unproven)")
        axes.plot(*np.array(points).T[::-1], label=label, **style.LINES[3])
    axes.set_xlim(0, 1.12 * axes.dataLim.x1)
    for hub_m in {turbine.hub_height_m for turbine in result.turbines}:
        axes.axhline(hub_m, color=style.MUTED, lw=1, ls=":", label=_("Hub height"), zorder=1.5)


def shear_plots(shear: Shear | None) -> list[Plot]:
    if shear is None or not any([*shear.by_hour, *shear.by_sector]):
        return []
    caption = _("The larger the exponent, the faster the wind grows with height.")
    description = _("The exponent of the whole record is {exponent:.2f}.", exponent=shear.exponent)
    return [
        Plot("shear", _("Measured shear"), caption, description, partial(_draw_shear, shear), 2.3)
    ]


def _draw_shear(shear: Shear, figure: Figure) -> None:
    hours, quarters = range(0, 24, 6), range(0, 360, 90)
    panels = [
        (
            range(24),
            shear.by_hour,
            _(HOUR_AXIS),
            hours,
            [_("{hour:02.0f}:00", hour=h) for h in hours],
        ),
        (
            shear.sector_centres_deg,
            shear.by_sector,
            _("Direction"),
            quarters,
            compass_points()[::4],
        ),
    ]
    panels = [panel for panel in panels if any(panel[1])]
    row = figure.subplots(1, len(panels), sharey=True, squeeze=False)[0]
    for axes, (places, exponents, label, ticks, names) in zip(row, panels, strict=True):
        order = np.argsort(places)
        axes.plot(
            np.array(places)[order],
            np.array(exponents, float)[order],
            "o-",
            color=style.BLUE,
            ms=3.5,
        )
        axes.axhline(shear.exponent, color=style.INK, lw=0.9, ls="--", label=_("Whole record"))
        name_ticks(axes.xaxis, ticks, names)
        axes.set(xlabel=label, xlim=(-0.15 * ticks.step, ticks.stop))
    low, high = row[0].get_ylim()
    row[0].set(ylim=(min(0, low), high + 0.02), ylabel=_("Shear exponent"))


def turbulence_plots(turbulence: Turbulence) -> list[Plot]:
    if not turbulence.bins:
        return []
    caption = _(
        "At {height_m:g} m. The grey curves are the limits of the categories of {standard}, which "
        "apply to the representative intensity within the shaded speeds.",
        height_m=turbulence.height_m,
        standard=turbulence.standard,
    )
    description = _("Mean and representative turbulence intensity against wind speed.")
    draw = partial(_draw_turbulence, turbulence)
    return [Plot("turbulence", _("Turbulence intensity"), caption, description, draw, 3.1)]


def _draw_turbulence(turbulence: Turbulence, figure: Figure) -> None:
    axes = figure.subplots()
    speeds, means, representative = np.array(
        [(one.speed, one.mean, one.representative) for one in turbulence.bins], float
    ).T
    top = max(speeds.max(), turbulence.judged_speeds[1]) + 1
    along = np.linspace(LEAST_SPEED, top, 60)
    axes.axvspan(*turbulence.judged_speeds, color=style.BLUE, alpha=0.06, linewidth=0)
    for category, reference in REFERENCE_INTENSITIES.items():
        limits = 100 * limit(along, reference)
        axes.plot(along, limits, color=style.GREY, linewidth=1)
        axes.text(top, limits[-1], f"\u00a0{category}", va="center_baseline", size=7.5)
    axes.plot(speeds, 100 * representative, marker="o", label=_("Representative"), **style.LINES[0])
    axes.plot(speeds, 100 * means, marker="s", ms=3, label=_("Mean intensity"), **style.LINES[1])
    highest = max(40, 108 * np.nanmax(representative, initial=0))
    axes.set(xlim=(LEAST_SPEED - 1, 1.05 * top), ylim=(0, highest))
    axes.set(xlabel=_(style.SPEED), ylabel=_("Intensity (%)"))

"""Mean speed and power density by month, hour of the day or year."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from harmattan.report.content import Plot
from harmattan.report.plots import style
from harmattan.report.wording import month_name, sentences

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_TITLES = {"month": "Wind by month", "hour": "Wind by hour of the day", "year": "Wind by year"}
_AXES = {"month": "Month", "hour": "Hour on the record's clock", "year": "Year"}
# Part of a year misses a season, which matters sooner than a few missing days.
_THIN_PCT = {"month": 50, "hour": 50, "year": 90}


@dataclass(frozen=True)
class Period:
    key: int
    count: int | None
    mean: float | None
    power_density: float | None


def period_name(by: str, key: float) -> str:
    return {"month": month_name, "hour": "{:02.0f}:00".format, "year": "{:.0f}".format}[by](key)


def period_plots(by: str, periods: Sequence[Period], caption: str) -> list[Plot]:
    """A period with no readings is a gap, not a zero, and one with few is hatched."""
    means = {period.key: period.mean for period in periods if period.mean is not None}
    if not means:
        return []
    usual = np.median([period.count for period in periods if period.count] or [0])
    thin = [0 < 100 * (period.count or 0) < _THIN_PCT[by] * usual for period in periods]
    caption = sentences(
        caption,
        f"Hatched bars rest on under {_THIN_PCT[by]} % of the usual number of readings."
        if any(thin)
        else None,
        "A cross marks a period without readings." if len(means) < len(periods) else None,
    )
    low, high = min(means, key=means.__getitem__), max(means, key=means.__getitem__)
    description = (
        f"The mean speed runs from {means[low]:.1f} m/s ({period_name(by, low)}) to "
        f"{means[high]:.1f} m/s ({period_name(by, high)})."
    )
    return [Plot(f"{by}s", _TITLES[by], caption, description, partial(_draw, by, periods, thin))]


def _draw(by: str, periods: Sequence[Period], thin: list[bool], figure: Figure) -> None:
    keys = np.array([period.key for period in periods])
    panels = (
        ("Mean speed\n(m/s)", style.BLUE, [period.mean for period in periods]),
        ("Power density\n(W/m²)", style.ORANGE, [period.power_density for period in periods]),
    )
    for axes, (label, colour, figures) in zip(figure.subplots(2, sharex=True), panels, strict=True):
        values = np.array(figures, float)
        empty, hatched = np.isnan(values), np.array(thin)
        axes.bar(keys[~empty & ~hatched], values[~empty & ~hatched], 0.72, color=colour)
        axes.bar(keys[hatched], values[hatched], 0.72, **style.hatched(colour))
        if empty.any():
            axes.plot(keys[empty], np.zeros(empty.sum()), "x", color=style.MUTED, clip_on=False)
        axes.set(ylabel=label, xlim=(keys[0] - 0.7, keys[-1] + 0.7), ylim=(0, None))
        axes.locator_params(axis="y", nbins=5, steps=[1, 2, 5, 10])
        axes.grid(axis="x", visible=False)
    ticks = keys[:: 1 + (len(keys) - 1) // 12].tolist()
    names = [period_name(by, key)[: 3 if by == "month" else None] for key in ticks]
    axes.set_xticks(ticks, names)
    axes.set_xlabel(_AXES[by])
    figure.align_ylabels()

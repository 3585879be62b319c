"""Mean speed and power density by month, season, hour of the day or year."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from harmattan.i18n import N_, _
from harmattan.i18n.figures import month_name
from harmattan.report.content import Plot
from harmattan.report.plots import marks, style
from harmattan.report.plots.lettering import shortened
from harmattan.report.wording import capitalised, sentences

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_TITLES = {
    "month": N_("Wind by month"),
    "season": N_("Wind by season"),
    "hour": N_("Wind by hour of the day"),
    "year": N_("Wind by year"),
}
_DEFAULT_SEASONS = {
    "DJF": N_("Dec to Feb"),
    "MAM": N_("Mar to May"),
    "JJA": N_("Jun to Aug"),
    "SON": N_("Sep to Nov"),
}
HOUR_AXIS = N_("Hour on the record's clock")
# Part of a year misses a season, which matters sooner than a few missing days. Seasons may be of
# any length.
_THIN_PCT = {"month": 50, "season": 0, "hour": 50, "year": 90}
_AXIS_WIDTH_PT = 390


@dataclass(frozen=True)
class PeriodWind:
    key: int
    count: int | None
    mean: float | None
    power_density: float | None
    label: str | None = None
    """A season's name, which may be a user's."""

    def name(self, by: str) -> str:
        return season_name(self.label) if self.label else period_name(by, self.key)


def period_name(by: str, key: float) -> str:
    if by == "month":
        return capitalised(month_name(key))
    return _("{hour:02.0f}:00", hour=key) if by == "hour" else f"{key:.0f}"


def season_name(label: str) -> str:
    """A user's own names stay as they are."""
    return _(_DEFAULT_SEASONS[label]) if label in _DEFAULT_SEASONS else label


def name_periods(axes: Axes, by: str, periods: Sequence[PeriodWind]) -> None:
    if by == "month":
        marks.name_months(axes)
        return
    names = [period.name(by) for period in periods]
    if by == "season":
        names = [shortened(name, _AXIS_WIDTH_PT / (len(names) + 0.4)) for name in names]
    marks.name_columns(axes, [period.key for period in periods], names, 8 if by == "hour" else 12)
    if by == "hour":
        axes.set_xlabel(_(HOUR_AXIS))


def period_plots(by: str, periods: Sequence[PeriodWind], caption: str) -> list[Plot]:
    """A period with no readings is a gap, not a zero, and one with few is hatched."""
    means = [(period.mean, period.name(by)) for period in periods if period.mean is not None]
    if not means:
        return []
    usual = np.median([period.count for period in periods if period.count] or [0])
    thin = [0 < 100 * (period.count or 0) < _THIN_PCT[by] * usual for period in periods]
    caption = sentences(
        caption,
        _("Hatched bars rest on under {pct} % of the usual number of readings.", pct=_THIN_PCT[by])
        if any(thin)
        else None,
        _("A cross marks a period without readings.") if len(means) < len(periods) else None,
    )
    description = _(
        "The mean speed runs from {low:.1f} m/s ({stillest}) to {high:.1f} m/s ({windiest}).",
        low=min(means)[0],
        stillest=min(means)[1],
        high=max(means)[0],
        windiest=max(means)[1],
    )
    draw = partial(_draw, by, periods, thin)
    return [Plot(f"{by}s", _(_TITLES[by]), caption, description, draw, 2.9)]


def _draw(by: str, periods: Sequence[PeriodWind], thin: list[bool], figure: Figure) -> None:
    keys, hatched = np.array([period.key for period in periods]), np.array(thin)
    panels = (
        (style.MEAN, style.BLUE, [period.mean for period in periods]),
        (style.POWER, style.ORANGE, [period.power_density for period in periods]),
    )
    for axes, (label, colour, figures) in zip(figure.subplots(2, sharex=True), panels, strict=True):
        values = np.array(figures, float)
        marks.bars(axes, keys[~hatched], values[~hatched], color=colour)
        marks.bars(axes, keys[hatched], values[hatched], **style.hatched(colour))
        marks.crosses(axes, keys[np.isnan(values)])
        marks.from_zero(axes)
        axes.set_ylabel(_(label))
    name_periods(axes, by, periods)

"""The channels of a mast: how much of each is sound, and why the rest is not."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from harmattan.datasets.channels import ChannelSummary
from harmattan.i18n import N_, _
from harmattan.report import columns
from harmattan.report.content import Column, Plot, Table
from harmattan.report.plots import marks, style
from harmattan.report.wording import percent, sentences

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_ROWS = 24
_DRAWN = ("speed", "direction")
_QUANTITIES = {
    "speed": N_("speed"),
    "speed_sd": N_("deviation of speed"),
    "speed_max": N_("gust"),
    "speed_min": N_("lowest speed"),
    "highest_mean": N_("highest mean"),
    "turbulence_intensity": N_("turbulence intensity"),
    "direction": N_("direction"),
    "direction_sd": N_("deviation of direction"),
    "temperature": N_("temperature"),
    "pressure": N_("pressure"),
    "humidity": N_("humidity"),
}
_LEFT_OUT = {
    "stuck": (N_("Stuck or dead"), style.VERMILION),
    "tower_shadow": (N_("Tower's shadow"), style.ORANGE),
    "out_of_range": (N_("Out of range"), style.PURPLE),
    "excluded": (N_("Excluded"), style.GREY),
}
_FLAGS = {reason: label for reason, (label, _colour) in _LEFT_OUT.items()} | {
    "icing": N_("Perhaps iced")
}


def channel_table(channels: Sequence[ChannelSummary]) -> Table:
    table = [
        Column("column", N_("Column")),
        Column("quantity", N_("Quantity"), words=lambda name: _(_QUANTITIES.get(name, name))),
        *(columns.HEIGHT, Column("boom"), Column("instrument"), Column("count"), Column("mean")),
        Column("coverage", N_("Sound"), "%", 1),
        *(Column(reason, label, decimals=0, blank=0) for reason, label in _FLAGS.items()),
    ]
    rows = [dict(one) | dict.fromkeys(_FLAGS, 0) | one.flagged for one in channels]
    note = _("Flagged readings are left out of the figures, but for those that were perhaps iced.")
    return Table("channels", _("The channels"), table, rows, note)


def channel_plots(channels: Sequence[ChannelSummary]) -> list[Plot]:
    wind = [one for one in channels if one.quantity in _DRAWN]
    wind.sort(key=lambda one: (_DRAWN.index(one.quantity), -(one.height_m or 0)))
    rows = max((one.count / one.coverage for one in channels if one.coverage), default=0)
    if len(wind) < 3 or not rows:
        return []
    shown, worst = wind[:_MOST_ROWS], min(wind, key=lambda one: one.coverage or 0)
    caption = sentences(
        _("The speeds and directions, from the highest down. What is blank was not recorded."),
        _("The table of channels has the others.") if len(shown) < len(channels) else None,
    )
    description = _(
        "The least sound channel is {column}, with {share}.",
        column=worst.column,
        share=percent(worst.coverage or 0),
    )
    draw, height = partial(_draw, shown, rows), 1.0 + 0.18 * len(shown)
    return [Plot("channels", _("Coverage by channel"), caption, description, draw, height)]


def _draw(channels: Sequence[ChannelSummary], rows: float, figure: Figure) -> None:
    axes, places = figure.subplots(), np.arange(len(channels))
    parts = [(_("Sound"), style.BLUE, [one.count for one in channels])] + [
        (_(label), colour, [one.flagged.get(reason, 0) for one in channels])
        for reason, (label, colour) in _LEFT_OUT.items()
    ]
    start = np.zeros(len(channels))
    for label, colour, counts in parts:
        if any(counts):
            end = start + 100 * np.array(counts) / rows
            marks.boxes(
                axes, start, end, places - 0.35, places + 0.35, facecolor=colour, label=label
            )
            start = end
    marks.name_rows(axes, [one.column for one in channels])
    axes.set(xlim=(0, 100), xlabel=_("Share of the time steps (%)"))

"""Place a figure's panels, scales and legend. Lengths are in points.

Matplotlib's own ticks and constrained layout take three quarters of the time of a plot, since
they are built and measured again at each pass. Here the words are measured once and drawn as text.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from harmattan.report.plots import style
from harmattan.report.plots.lettering import width, wrapped
from harmattan.report.plots.scales import Scale, scale_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_EDGE = 8
_LINE = 11.5
_PAD = 5
_LEGEND_SIZE = 8.5
_LEGEND_ROW = 13
_LEGEND_KEY = 46


@dataclass(frozen=True)
class _Panel:
    """Shared scales are named only at the foot and on the left."""

    axes: Axes
    row: int
    column: int
    x: Scale
    y: Scale
    y_label: list[str]

    @property
    def left(self) -> float:
        names = max((width(name) + _PAD for name in self.y.names), default=0)
        return names + _LINE * len(self.y_label) + _PAD * bool(self.y_label)

    @property
    def below(self) -> float:
        return self.names_below + (_LINE + 3) * bool(self.axes.get_xlabel())

    @property
    def names_below(self) -> float:
        return max((_PAD + _LINE * (1 + name.count("\n")) for name in self.x.names), default=0)

    @property
    def above(self) -> float:
        return _EDGE + (_LINE + 2) * bool(self.axes.get_title())


def arrange(figure: Figure, bottom: float, top: float, *, lettered: bool = True) -> None:
    """Between two heights. Whatever has a label is listed once in a legend under the panels.

    Unless they are to be `lettered` here, the scales are left to matplotlib.
    """
    if not figure.axes:
        return
    wide, high = 72 * figure.get_size_inches()
    bottom += _add_legend(figure, wide, bottom / high) + 2
    spec = figure.axes[0].get_gridspec()
    assert spec is not None
    rows, columns = spec.get_geometry()
    panels = [_panel(axes, wide / columns, (top - bottom) / rows) for axes in figure.axes]
    lefts = [max(p.left for p in panels if p.column == n) + _EDGE for n in range(columns)]
    belows = [max(p.below for p in panels if p.row == n) + 2 for n in range(rows)]
    aboves = [max(p.above for p in panels if p.row == n) for n in range(rows)]
    each_wide = (wide - sum(lefts)) / columns - 2 * _EDGE
    each_high = (top - bottom - sum(belows) - sum(aboves)) / rows
    for panel in panels:
        x = sum(lefts[: panel.column + 1]) + panel.column * (each_wide + 2 * _EDGE)
        y = top - sum(aboves[: panel.row + 1]) - sum(belows[: panel.row])
        y -= (panel.row + 1) * each_high
        panel.axes.set_position((x / wide, y / high, each_wide / wide, each_high / high))
        if not lettered:
            panel.axes.set_ylabel("\n".join(panel.y_label))
        elif panel.axes.axison:
            _rule(panel)
            _letter(figure, panel, x - lefts[panel.column] + _EDGE)
            panel.axes.set_axis_off()


def _panel(axes: Axes, wide: float, high: float) -> _Panel:
    place = axes.get_subplotspec()
    assert place is not None
    row, column = place.rowspan.start, place.colspan.start
    if not axes.axison:
        return _Panel(axes, row, column, Scale([], []), Scale([], []), [])
    x, y = scale_of(axes.xaxis, int(wide / 42)), scale_of(axes.yaxis, max(4, int(high / 24)))
    if not place.is_last_row() and len(axes.get_shared_x_axes().get_siblings(axes)) > 1:
        x = Scale(x.places, [], x.ruled)
    if column and len(axes.get_shared_y_axes().get_siblings(axes)) > 1:
        y = Scale(y.places, [], y.ruled)
    label = wrapped(axes.get_ylabel(), 9, high - 16) if axes.get_ylabel() else []
    return _Panel(axes, row, column, x, y, label)


def _rule(panel: _Panel) -> None:
    from matplotlib.lines import Line2D

    axes, gap = panel.axes, np.nan
    (left, right), (foot, head) = axes.get_xlim(), axes.get_ylim()
    upright = [[(x, foot), (x, head), (gap, gap)] for x in panel.x.places if panel.x.ruled]
    level = [[(left, y), (right, y), (gap, gap)] for y in panel.y.places if panel.y.ruled]
    grid = np.reshape(upright + level, (-1, 2)).T
    axes.add_artist(Line2D(*grid, color=style.RULE, linewidth=0.8, zorder=0.5))
    frame = [left, left, right], [head, foot, foot]
    axes.add_artist(Line2D(*frame, color=style.GREY, linewidth=0.8, zorder=2.5, clip_on=False))


def _letter(figure: Figure, panel: _Panel, label_x: float) -> None:
    axes, size = panel.axes, 72 * figure.get_size_inches()

    def write(x: float, y: float, text: str, **how: Any) -> None:
        figure.text(x / size[0], y / size[1], text, **how)

    box, to_points = axes.get_window_extent(), axes.transData.transform
    some_x, some_y = axes.get_xlim()[0], axes.get_ylim()[0]
    for place, name in zip(panel.x.places, panel.x.names, strict=False):
        x = to_points((place, some_y))[0]
        write(x, box.y0 - _PAD, name, ha="center", va="top", color=style.MUTED)
    for place, name in zip(panel.y.places, panel.y.names, strict=False):
        y = to_points((some_x, place))[1]
        write(box.x0 - _PAD, y, name, ha="right", va="center_baseline", color=style.MUTED)
    if label := axes.get_xlabel():
        middle = min((box.x0 + box.x1) / 2, size[0] - width(label) / 2 - 2)
        write(middle, box.y0 - panel.names_below - 3, label, ha="center", va="top")
    if panel.y_label:
        words, middle = "\n".join(panel.y_label), (box.y0 + box.y1) / 2
        write(label_x, middle, words, rotation=90, va="center", multialignment="center")


def _add_legend(figure: Figure, wide: float, at: float) -> float:
    """In the fewest rows that fit. Gives its height."""
    entries = {
        label: handle
        for axes in figure.axes
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
    }
    if not entries:
        return 0
    widths = np.array([width(label, _LEGEND_SIZE) + _LEGEND_KEY for label in entries])
    for rows in range(1, len(entries) + 1):
        columns = -(-len(entries) // rows)
        if sum(part.max() for part in np.array_split(widths, columns)) <= wide:
            break
    where: dict[str, Any] = {"loc": "lower center", "bbox_to_anchor": (0.5, at), "borderaxespad": 0}
    figure.legend(entries.values(), entries.keys(), ncols=columns, **where)
    return _LEGEND_ROW * rows + 8

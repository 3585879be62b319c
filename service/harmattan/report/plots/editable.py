"""A plot as a figure that its user may go on with. Importing this loads matplotlib."""

import io
from typing import Any

from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import FixedFormatter, FuncFormatter, MaxNLocator, NullLocator

from harmattan.i18n.language import language, speaking
from harmattan.report.content import Plot
from harmattan.report.plots import style
from harmattan.report.plots.canvas import WIDTH_IN, compose, our_settings
from harmattan.report.wording import plain

_SCREEN_DPI = 110


class PlotFigure(Figure):
    """It shows itself in a notebook without pyplot, and is saved with text that stays text."""

    saved_dpi: float

    def savefig(self, fname: Any, **options: Any) -> None:
        options.setdefault("dpi", self.saved_dpi)
        with our_settings():
            super().savefig(fname, **options)

    def _repr_png_(self) -> bytes:
        self.savefig(image := io.BytesIO(), format="png", dpi=_SCREEN_DPI)
        return image.getvalue()


def editable(plot: Plot, subtitle: str | None, dpi: int) -> PlotFigure:
    """Its ticks are matplotlib's own, which are slower than ours but follow a change of limits."""
    with our_settings("png"):
        figure = PlotFigure((WIDTH_IN, plot.height_in), dpi=72)
        compose(figure, plot, subtitle, lettered=False)
        for axes in figure.axes:
            axes.spines[["top", "right"]].set_visible(False)
            axes.spines[["left", "bottom"]].set_color(style.GREY)
            axes.tick_params(length=0, labelsize=9, labelcolor=style.MUTED)
            axes.set_axisbelow(True)
            _number(axes.xaxis)
            _number(axes.yaxis)
    figure.saved_dpi = dpi
    figure.set_dpi(_SCREEN_DPI)
    return figure


def _number(axis: Axis) -> None:
    spoken = language()

    def name(value: float, _place: int) -> str:
        with speaking(spoken):
            return plain(round(value, 9) + 0.0).replace("-", "−")

    axis.set_minor_locator(NullLocator())
    if isinstance(axis.get_major_formatter(), FixedFormatter):
        return
    if axis.get_scale() == "linear":
        axis.set_major_locator(MaxNLocator("auto", steps=[1, 2, 5, 10]))
    axis.set_major_formatter(FuncFormatter(name))
    axis.grid(color=style.RULE, linewidth=0.8)

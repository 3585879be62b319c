"""Turn a plot into SVG or PNG."""

from __future__ import annotations

import io
import textwrap
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import groupby
from typing import TYPE_CHECKING, Literal

from harmattan.report.content import Plot
from harmattan.report.plots.style import MUTED, SETTINGS

if TYPE_CHECKING:
    from matplotlib.figure import Figure

ImageFormat = Literal["svg", "png"]

WIDTH_IN = 6.8
_PNG_DPI = 200
_MARGIN_IN = 0.14
_HEADING_IN = 0.64
_CAPTION_LINE_IN = 0.145
_CAPTION_LETTERS = 120

# Matplotlib's settings and font caches belong to the whole process.
_DRAWING = threading.Lock()


def render(plot: Plot, format: ImageFormat, subtitle: str | None = None) -> bytes:
    """With a `subtitle` the picture stands alone: it carries its title and its caption too."""
    image = io.BytesIO()
    metadata = {"Title": plot.title, "Description": plot.description}
    undated = {"Date": None, "Creator": None} if format == "svg" else {"Software": None}
    with drawn(plot, subtitle, format) as figure:
        figure.savefig(image, format=format, dpi=_PNG_DPI, metadata=metadata | undated)
    return image.getvalue()


@contextmanager
def drawn(plot: Plot, subtitle: str | None = None, format: ImageFormat = "svg") -> Iterator[Figure]:
    """The figure, which may be used within the block only."""
    import matplotlib.style
    from matplotlib.figure import Figure

    with _DRAWING, matplotlib.style.context(["default", SETTINGS, {"savefig.format": format}]):
        # A name in a script that the font lacks is no fault: an SVG viewer has other fonts.
        warnings.filterwarnings("ignore", "Glyph .* missing from font")
        figure = Figure((WIDTH_IN, plot.height_in))
        plot.draw(figure)
        foot_in = 0.0 if subtitle is None else _add_words(figure, plot, subtitle)
        _arrange(figure, foot_in, foot_in + plot.height_in)
        yield figure


def _add_words(figure: Figure, plot: Plot, subtitle: str) -> float:
    """Make the figure taller by a heading and a caption, and give the height of the caption."""
    caption = textwrap.wrap(plot.caption, _CAPTION_LETTERS)
    foot_in = _CAPTION_LINE_IN * len(caption) + _MARGIN_IN
    height = _HEADING_IN + plot.height_in + foot_in
    figure.set_figheight(height)
    left = _MARGIN_IN / WIDTH_IN
    figure.text(left, 1 - 0.27 / height, plot.title, size=11.5, weight="bold")
    figure.text(left, 1 - 0.46 / height, label(subtitle, 80), color=MUTED)
    figure.text(left, 0.1 / height, "\n".join(caption), size=7.5, color=MUTED, va="bottom")
    return foot_in


def _arrange(figure: Figure, bottom_in: float, top_in: float) -> None:
    """Fit the legend and the axes between two heights. Matplotlib would place the axes only."""
    height, side = figure.get_figheight(), _MARGIN_IN / WIDTH_IN / 2
    for legend in figure.legends:
        legend.set_bbox_to_anchor((0.5, bottom_in / height), figure.transFigure)
        bottom_in += legend.get_window_extent().height / figure.dpi + _MARGIN_IN / 2
    area = (side, bottom_in / height, 1 - 3 * side, (top_in - bottom_in) / height)
    figure.set_layout_engine("constrained", rect=area)


def label(text: str, letters: int) -> str:
    """A user's text on one short line, without the characters that XML forbids."""
    import matplotlib

    plain = "".join(letter if letter.isprintable() else " " for letter in text)
    if matplotlib.rcParams["savefig.format"] == "png":
        plain = _drawable(plain)
    return plain if len(plain) <= letters else plain[: letters - 1] + "…"


def _drawable(text: str) -> str:
    """Each run of letters that the font lacks becomes one mark of omission, and no row of boxes."""
    from matplotlib.font_manager import FontProperties, findfont, get_font

    known = get_font(findfont(FontProperties())).get_charmap()
    runs = groupby(text, lambda letter: ord(letter) in known)
    return "".join("".join(run) if has_glyphs else "[…]" for has_glyphs, run in runs)

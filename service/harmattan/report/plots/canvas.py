"""Turn a plot into SVG, PNG or PDF."""

from __future__ import annotations

import io
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Literal, cast

from harmattan.errors import InputError
from harmattan.report.content import Plot
from harmattan.report.plots.layout import arrange
from harmattan.report.plots.lettering import fit_for_xml, shortened, wrapped
from harmattan.report.plots.style import MUTED, SETTINGS

if TYPE_CHECKING:
    from matplotlib.figure import Figure

ImageFormat = Literal["svg", "png", "pdf"]
MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png", "pdf": "application/pdf"}
_STAMPS = {
    "svg": ("Date", "Creator"),
    "png": ("Software",),
    "pdf": ("CreationDate", "Creator", "Producer"),
}
"""Left out, so that one plot is always the same bytes."""

WIDTH_IN = 6.8
DPI = 200
_MARGIN_IN = 0.14
_HEADING_IN = 0.64
_CAPTION_LINE_IN = 0.145
_TEXT_WIDTH_PT = 72 * (WIDTH_IN - 2 * _MARGIN_IN)

# Matplotlib's settings and font caches belong to the whole process.
_DRAWING = threading.Lock()


def image_format(path: Path) -> ImageFormat:
    """By the ending of a file's name."""
    if (ending := path.suffix.lower()[1:]) not in MEDIA_TYPES:
        raise InputError(f'"{path.name}" tells no format of a plot. End it in .pdf, .svg or .png.')
    return cast(ImageFormat, ending)


def render(plot: Plot, format: ImageFormat, subtitle: str | None = None, dpi: int = DPI) -> bytes:
    """With a `subtitle` the picture stands alone: it carries its title and its caption too."""
    image = io.BytesIO()
    about = "Subject" if format == "pdf" else "Description"
    metadata = {"Title": plot.title, about: fit_for_xml(plot.description)}
    with drawn(plot, subtitle, format) as figure:
        unstamped = metadata | dict.fromkeys(_STAMPS[format])
        figure.savefig(image, format=format, dpi=dpi, metadata=unstamped)
    return image.getvalue()


@contextmanager
def drawn(plot: Plot, subtitle: str | None = None, format: ImageFormat = "svg") -> Iterator[Figure]:
    """The figure, which may be used within the block only."""
    from matplotlib.figure import Figure

    with our_settings(format):
        figure = Figure((WIDTH_IN, plot.height_in), dpi=72)
        compose(figure, plot, subtitle)
        yield figure


@contextmanager
def our_settings(format: ImageFormat = "png") -> Iterator[None]:
    import matplotlib.style

    with _DRAWING, matplotlib.style.context(["default", SETTINGS, {"savefig.format": format}]):
        # A name in a script that the font lacks is no fault: an SVG viewer has other fonts.
        warnings.filterwarnings("ignore", "Glyph .* missing from font")
        yield


def compose(figure: Figure, plot: Plot, subtitle: str | None, *, lettered: bool = True) -> None:
    """On an empty figure of the plot's size, at one dot to the point."""
    plot.draw(figure)
    foot_in = 0.0 if subtitle is None else _add_words(figure, plot, subtitle)
    arrange(figure, 72 * foot_in, 72 * (foot_in + plot.height_in), lettered=lettered)


def _add_words(figure: Figure, plot: Plot, subtitle: str) -> float:
    """Make the figure taller by a heading and a caption, and give the height of the caption."""
    caption = wrapped(fit_for_xml(plot.caption), 7.5, _TEXT_WIDTH_PT)
    foot_in = _CAPTION_LINE_IN * len(caption) + _MARGIN_IN
    height = _HEADING_IN + plot.height_in + foot_in
    figure.set_figheight(height)
    left = _MARGIN_IN / WIDTH_IN
    figure.text(left, 1 - 0.27 / height, plot.title, size=11.5, weight="bold")
    figure.text(left, 1 - 0.46 / height, shortened(subtitle, _TEXT_WIDTH_PT), color=MUTED)
    figure.text(left, 0.1 / height, "\n".join(caption), size=7.5, color=MUTED, va="bottom")
    return foot_in

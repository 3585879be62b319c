"""Colours from Okabe and Ito's set for colour-blind readers. Dashes repeat them for print."""

from typing import Any

from harmattan.i18n import N_

BLUE, VERMILION, GREEN, ORANGE, PURPLE = "#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7"
INK, MUTED, GREY, PALE, RULE = "#1c2530", "#55606c", "#9aa5b1", "#d5dce3", "#e6eaee"

LINES: tuple[dict[str, Any], ...] = (
    {"color": BLUE, "linestyle": "-", "linewidth": 2.2, "zorder": 4},
    {"color": VERMILION, "linestyle": (0, (5, 2))},
    {"color": GREEN, "linestyle": (0, (5, 1.5, 1, 1.5))},
    {"color": PURPLE, "linestyle": (0, (1, 1.2))},
    {"color": ORANGE, "linestyle": (0, (9, 2))},
)
MARKERS = "osD^v"
_RAMP = ("#eef5db", "#b9e0c4", "#6dc2c4", "#2e96bf", "#1f62a6", "#1e3580", "#0d1540")
_DASHES = ("-", (0, (5, 2)), (0, (5, 1.5, 1, 1.5)), (0, (1, 1.2)))

SPEED = N_("Wind speed (m/s)")
MEAN = N_("Mean speed (m/s)")
POWER = N_("Power density (W/m²)")

SETTINGS: dict[str, Any] = {
    "font.size": 9,
    # Text stays text in an SVG. No fallback is wider than the font that it was laid out in.
    "font.sans-serif": ["DejaVu Sans", "Verdana", "Arial"],
    "svg.fonttype": "none",
    "svg.hashsalt": "harmattan",
    # Journals refuse the Type 3 fonts that are the default.
    "pdf.fonttype": 42,
    "text.parse_math": False,
    "text.color": INK,
    "axes.titlesize": 9,
    "axes.titley": 1.0,
    "lines.linewidth": 1.6,
    "lines.markersize": 4.5,
    "hatch.linewidth": 0.6,
    "legend.frameon": False,
    "legend.fontsize": 8.5,
    "legend.handlelength": 2.6,
}


def hatched(colour: str) -> dict[str, Any]:
    """For a bar that must not be taken at face value."""
    return {"facecolor": "white", "edgecolor": colour, "hatch": "////", "linewidth": 0.8}


def series(index: int) -> dict[str, Any]:
    """One of many lines. No two of the first 24 look alike."""
    colours = (BLUE, VERMILION, GREEN, PURPLE, ORANGE, MUTED)
    dashes = _DASHES[index // len(colours) % len(_DASHES)]
    return {"color": colours[index % len(colours)], "linestyle": dashes, "linewidth": 1.3}


def marked_series(index: int) -> dict[str, Any]:
    return series(index) | {"marker": MARKERS[index % len(MARKERS)], "ms": 3}


def ramp(count: int) -> list[str]:
    """From light to dark, so that it also reads in grey."""
    from matplotlib.colors import LinearSegmentedColormap, to_hex

    colours = LinearSegmentedColormap.from_list("ramp", _RAMP)
    return [to_hex(colours((index + 0.5) / count)) for index in range(count)]

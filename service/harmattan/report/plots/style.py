"""Colours from Okabe and Ito's set for colour-blind readers. Dashes repeat them for print."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.figure import Figure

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

SPEED = "Wind speed (m/s)"
MEAN = "Mean speed (m/s)"
POWER = "Power density (W/m²)"

SETTINGS: dict[str, Any] = {
    "font.size": 9,
    # Text stays text in an SVG. No fallback is wider than the font that it was laid out in.
    "font.sans-serif": ["DejaVu Sans", "Verdana", "Arial"],
    "svg.fonttype": "none",
    "svg.hashsalt": "harmattan",
    "text.parse_math": False,
    "text.color": INK,
    "axes.labelcolor": INK,
    "axes.edgecolor": GREY,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titlesize": 9,
    "axes.formatter.useoffset": False,
    "grid.color": RULE,
    "xtick.color": GREY,
    "ytick.color": GREY,
    "xtick.labelcolor": MUTED,
    "ytick.labelcolor": MUTED,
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


def legend_below(figure: Figure, columns: int = 2) -> None:
    """Outside the axes, where it can hide no data. A label used twice is listed once."""
    entries = {
        label: handle
        for axes in figure.axes
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
    }
    figure.legend(entries.values(), entries.keys(), loc="lower center", ncols=columns)

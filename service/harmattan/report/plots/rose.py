"""The wind rose: where the wind comes from, and where its energy does."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, cast

import numpy as np

from harmattan.report.content import Plot
from harmattan.report.plots import style
from harmattan.report.wording import bearing, listed, percent, sentences

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from matplotlib.projections.polar import PolarAxes

_COMPASS = ("N", "NE", "E", "SE", "S", "SW", "W", "NW")


@dataclass(frozen=True)
class Petal:
    """The shares are of all the time and all the energy, so they need not sum to 1."""

    centre_deg: float
    frequency: float
    energy_share: float


def rose_plots(petals: Sequence[Petal], calm_share: float, unknown_share: float) -> list[Plot]:
    if not any(petal.frequency for petal in petals):
        return []
    usual = max(petals, key=lambda petal: petal.frequency)
    richest = max(petals, key=lambda petal: petal.energy_share)
    apart = {"calms": calm_share, "wind of unknown direction": unknown_share}
    left_out = [f"{what} ({percent(share)} of the time)" for what, share in apart.items() if share]
    caption = sentences(
        "A petal points to where the wind comes from, and its length is its share.",
        f"In no petal: {listed(left_out)}." if left_out else None,
    )
    description = (
        f"The wind comes most often from {bearing(usual.centre_deg)}, {percent(usual.frequency)} "
        f"of the time. Most energy, {percent(richest.energy_share)}, comes from "
        f"{bearing(richest.centre_deg)}."
    )
    return [Plot("rose", "Wind rose", caption, description, partial(_draw, petals), 3.4)]


def _draw(petals: Sequence[Petal], figure: Figure) -> None:
    angles = np.radians([petal.centre_deg for petal in petals])
    panels = (
        ("Share of time", style.BLUE, [100 * petal.frequency for petal in petals]),
        ("Share of energy", style.ORANGE, [100 * petal.energy_share for petal in petals]),
    )
    longest = 1.05 * max(max(shares) for _, _, shares in panels)
    step = next((step for step in (0.5, 1, 2, 5, 10, 20) if longest < 5 * step), 25)
    rings = step * np.arange(1, longest // step + 1)
    places = figure.add_gridspec(1, 2, wspace=0.1)
    for place, (title, colour, shares) in enumerate(panels):
        axes = cast("PolarAxes", figure.add_subplot(places[place], projection="polar"))
        axes.set_theta_zero_location("N")
        axes.set_theta_direction(-1)
        axes.bar(angles, shares, 2 * np.pi / len(petals), color=colour, ec="white", linewidth=0.8)
        axes.set_xticks(np.radians(np.arange(0, 360, 45)), _COMPASS)
        axes.set_yticks(rings, [])
        axes.set_ylim(0, longest)
        axes.set_title(title, weight="bold")
        axes.tick_params(axis="x", pad=0)
        axes.grid(color=style.PALE)
        spoke = _emptiest_spoke(angles.tolist(), shares)
        backing = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 0.8}
        for ring in rings:
            axes.text(spoke, ring, f"{ring:g} %", size=7.5, ha="center", va="center", bbox=backing)


def _emptiest_spoke(angles: list[float], shares: list[float]) -> float:
    """Where the rings' labels cover least: near north or south, so that they stack clear."""
    spokes = np.radians([22.5, 157.5, 202.5, 337.5])
    return float(spokes[np.interp(spokes, angles, shares, period=2 * np.pi).argmin()])

"""The histogram and the cumulative distribution, with fitted models over them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from harmattan.analyses.fitting.schemas import Curve, Fit, Frequencies
from harmattan.analyses.source.summary import Summary
from harmattan.i18n import N_, _
from harmattan.report.content import Plot
from harmattan.report.plots import marks, style
from harmattan.report.wording import listed, method_name, percent, sentences, speed_step
from harmattan.wind.arrays import Floats
from harmattan.wind.distribution.model import Model

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_SHOWN_SHARE = 0.9995
_MOST_OUTLINED_BARS = 80
_NO_READINGS = N_("The source holds no readings, so only the models can be drawn.")
DENSITY = N_("Share of time (% per m/s)")


@dataclass(frozen=True)
class Distribution:
    """`curves` are fits by their labels. The first is the answer, and shows its components."""

    summary: Summary
    histogram: Frequencies | None
    curves: Mapping[str, Curve]

    def plots(self) -> list[Plot]:
        models = listed(list(self.curves))
        return [
            Plot(
                "histogram",
                _("How often each speed blows"),
                self._histogram_caption(),
                _("Share of time against wind speed, with the curves of {models}.", models=models),
                self._draw_histogram,
                3.5 + self._legend_in,
            ),
            Plot(
                "cdf",
                _("Share of time below each speed"),
                self._cdf_caption(),
                _(
                    "Cumulative share of time against wind speed, with the curves of {models}.",
                    models=models,
                ),
                self._draw_cdf,
                3.0 + self._legend_in,
            ),
        ]

    def qq_plots(self) -> list[Plot]:
        """There is none without readings."""
        if self.histogram is None:
            return []
        caption = _(
            "At each edge of the histogram's bins, the speed below which the model spends the same "
            "share of time as the readings. A perfect fit lies on the diagonal. Lone speeds far "
            "above the rest are left out."
        )
        description = _(
            "Modelled against measured quantiles, for {models}.", models=listed(list(self.curves))
        )
        title, height_in = _("Quantile against quantile"), 4.4 + self._legend_in
        return [Plot("qq", title, caption, description, self._draw_qq, height_in)]

    @property
    def _fits(self) -> list[Fit]:
        return [curve for curve in self.curves.values() if isinstance(curve, Fit)]

    @property
    def _legend_in(self) -> float:
        return 0.06 * len(self.curves)

    def _line(self, index: int) -> dict[str, Any]:
        return style.LINES[index] if len(self.curves) <= len(style.LINES) else style.series(index)

    @cached_property
    def _bars(self) -> tuple[Floats, Floats]:
        """Edges and shares, less the far tail: one spike would squeeze the rest into a corner."""
        assert self.histogram is not None
        edges, shares = np.array(self.histogram.edges), np.array(self.histogram.frequencies)
        needed = edges[min(len(shares), int(np.searchsorted(shares.cumsum(), _SHOWN_SHARE)) + 1)]
        kept = int(np.searchsorted(edges[:-1], 1.25 * needed))
        return edges[: kept + 1], shares[:kept]

    @cached_property
    def _speeds(self) -> Floats:
        if self.histogram is not None:
            top = self._bars[0][-1]
        else:
            laws = [law for fit in self._fits for law in fit.components]
            top = max(law.scale * 7 ** (1 / max(law.shape, 1)) for law in laws)
        return np.linspace(top / 1000, top, 400)

    @property
    def _calm_share(self) -> float:
        counted = (self.summary.calm_count or 0) / (self.summary.count or 1)
        return self.summary.calm_fraction or counted

    @property
    def _calm_edge(self) -> float:
        return (self.summary.calm_below or 0) if self._calm_share else 0

    def _histogram_caption(self) -> str:
        if self.histogram is None:
            return _(_NO_READINGS)
        left_out = sum(self.histogram.frequencies[len(self._bars[1]) :])
        tail = _("Off the plot to the right: {share} of the time.", share=percent(left_out, 2))
        return sentences(
            _("A bar's area is its share of the time."),
            self._rounding_note(),
            self._calm_note(),
            *self._calm_fraction_notes(
                N_("The curve of {method} leaves out its calm fraction of {share}.")
            ),
            tail if left_out else None,
        )

    def _rounding_note(self) -> str | None:
        if (step := self.summary.resolution) is None:
            return None
        steps = np.diff(self._bars[0][1:]) / step
        if np.allclose(steps, steps.round(), atol=0.01):
            return _(
                "Speeds are reported in steps of {step}, and each bar spans whole steps.",
                step=speed_step(step),
            )
        return _(
            "Speeds are reported in steps of {step}, which do not fit these bins: the bars are "
            "uneven from rounding alone.",
            step=speed_step(step),
        )

    def _calm_note(self) -> str | None:
        if not self._calm_share or (below := self.summary.calm_below) is None:
            return None
        return sentences(
            _(
                "The hatched bar holds the calms, {share} of the readings, which may be any speed "
                "below {speed:.2g} m/s.",
                share=percent(self._calm_share),
                speed=below,
            ),
            _("That is wider than the bar, so it stands too high and the next too low.")
            if below > self._bars[0][1] + 1e-6
            else _("There the curves are faint, and a marker gives each one's average."),
        )

    def _calm_fraction_notes(self, template: str) -> list[str]:
        return [
            _(template, method=method_name(fit.method), share=percent(fit.calm_fraction))
            for fit in self._fits
            if fit.calm_fraction
        ]

    def _cdf_caption(self) -> str:
        if self.histogram is None:
            return _(_NO_READINGS)
        return sentences(
            _("The points are at the edges of the histogram's bins."),
            _("Nothing is known of the speeds within a calm.") if self._calm_share else None,
            *self._calm_fraction_notes(
                N_("The curve of {method} starts from its calm fraction of {share}.")
            ),
        )

    def _draw_histogram(self, figure: Figure) -> None:
        axes, speeds = figure.subplots(), self._speeds
        tallest = 0.0 if self.histogram is None else self._draw_bars(axes)
        peak = tallest
        for index, (label, fit) in enumerate(self.curves.items()):
            density = 100 * fit.pdf(speeds)
            self._draw_curve(axes, density, label=label, **self._line(index))
            # With a shape below 1 the density has no bound at 0.
            peak = max(peak, density[speeds > max(self._calm_edge, speeds[10])].max(initial=0))
            if self.histogram is not None and self._calm_share:
                peak = max(peak, self._mark_first_bar(axes, fit, index))
        self._draw_components(axes)
        axes.set_ylim(0, 1.08 * (min(peak, 1.6 * tallest) if tallest else peak))
        self._finish(axes, _(DENSITY))

    def _draw_curve(self, axes: Axes, density: Floats, label: str, **line: Any) -> None:
        """Faint within the calm cell, where no reading holds the model to any shape."""
        known = int(np.searchsorted(self._speeds, self._calm_edge))
        axes.plot(self._speeds[known:], density[known:], label=label, **line)
        axes.plot(self._speeds[: known + 1], density[: known + 1], alpha=0.25, **line)

    def _draw_bars(self, axes: Axes) -> float:
        edges, shares = self._bars
        widths = np.diff(edges)
        heights = 100 * shares / widths
        marks.boxes(axes, edges[:-1], edges[1:], 0, heights, color=style.PALE, label=_("Measured"))
        if len(shares) <= _MOST_OUTLINED_BARS:
            axes.vlines(edges[1:], 0, heights, color="white", linewidth=0.8, zorder=1)
        if self._calm_share:
            label = _("Calms and speeds below {speed:.2g} m/s", speed=edges[1])
            marks.boxes(
                axes, edges[0], edges[1], 0, heights[0], label=label, **style.hatched(style.GREY)
            )
        return float(heights.max())

    def _mark_first_bar(self, axes: Axes, fit: Curve, index: int) -> float:
        width = self._bars[0][1]
        height = float(100 * fit.cdf(width) / width)
        colour = self._line(index)["color"]
        axes.plot(
            width / 2,
            height,
            style.MARKERS[index % len(style.MARKERS)],
            color=colour,
            mec="white",
            ms=7,
            zorder=5,
        )
        return height

    def _draw_components(self, axes: Axes) -> None:
        fit = self._fits[0]
        if len(fit.components) == 1:
            return
        for law in fit.components:
            density = Model.weibull(law.shape, law.scale).pdf(self._speeds)[0]
            share = 100 * law.weight * (1 - fit.calm_fraction)
            label = _("The {n} components of the solid curve", n=len(fit.components))
            self._draw_curve(axes, share * density, label, color=style.BLUE, linewidth=0.7)

    def _draw_cdf(self, figure: Figure) -> None:
        axes, speeds = figure.subplots(), np.r_[0, self._speeds]
        if self.histogram is not None:
            edges, shares = self._bars
            every = 1 + len(shares) // _MOST_OUTLINED_BARS
            points = edges[1::every], 100 * shares.cumsum()[::every]
            axes.plot(*points, "o", color=style.INK, mfc="white", label=_("Measured"), zorder=5)
        for index, (label, fit) in enumerate(self.curves.items()):
            axes.plot(speeds, 100 * fit.cdf(speeds), label=label, **self._line(index))
        axes.set_ylim(0, 103)
        self._finish(axes, _("Time below this speed (%)"))

    def _draw_qq(self, figure: Figure) -> None:
        axes, (edges, shares) = figure.subplots(), self._bars
        below = shares.cumsum()
        known = np.flatnonzero((shares > 0) & (below < 1 - 1e-9))
        known = known[:: 1 + len(known) // _MOST_OUTLINED_BARS]
        measured, top = edges[known + 1], edges[-1]
        for index, (label, fit) in enumerate(self.curves.items()):
            modelled = _quantiles(fit, below[known], 3 * edges[-1])
            marker, colour = style.MARKERS[index % len(style.MARKERS)], self._line(index)["color"]
            face = "none" if index else colour
            axes.plot(measured, modelled, marker, color=colour, mfc=face, label=label)
            top = max(top, 1.03 * np.nanmax(modelled, initial=0))
        axes.plot([0, top], [0, top], color=style.MUTED, linewidth=0.8, zorder=1)
        axes.set(xlim=(0, edges[-1]), xlabel=_("Measured speed (m/s)"))
        axes.set(ylim=(0, top), ylabel=_("Modelled speed (m/s)"))

    def _finish(self, axes: Axes, ylabel: str) -> None:
        axes.set(xlim=(0, self._speeds[-1]), xlabel=_(style.SPEED), ylabel=ylabel)


def _quantiles(fit: Curve, shares: Floats, fastest: float) -> Floats:
    """NaN for any above `fastest`."""
    speeds = np.linspace(0, fastest, 6000)
    return np.asarray(np.interp(shares, fit.cdf(speeds), speeds, right=np.nan))

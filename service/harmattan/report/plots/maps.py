"""A figure of many sites on a map: a grid as cells, stations as dots."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from harmattan.i18n import _
from harmattan.report.content import Plot
from harmattan.report.plots import style
from harmattan.report.plots.outlines import outlines_within
from harmattan.report.wording import compass_points, plain, rounded, sentences
from harmattan.wind.arrays import Floats, Ints

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_WIDEST_IN, _TALLEST_IN, _KEY_IN = 5.8, 5.2, 1.05
_LAND, _SEA = "#f4f2ec", "#e4eef5"


@dataclass(frozen=True)
class Mark:
    """A site. One with a `value` is coloured by it, and a `label` stands beside it."""

    latitude: float
    longitude: float
    value: float | None = None
    label: str = ""


@dataclass(frozen=True)
class Raster:
    """`values` by row and column, around these centres."""

    values: Floats
    latitudes: Sequence[float]
    longitudes: Sequence[float]


@dataclass(frozen=True)
class SiteMap:
    """`box` is west, south, east and north. `quantity` names the colours, with its unit."""

    box: Sequence[float]
    quantity: str
    sites: Sequence[Mark]
    raster: Raster | None = None
    stations: Sequence[Mark] = ()
    """The user's own, on a grid."""

    def plot(self, name: str, title: str) -> Plot:
        caption = sentences(
            _("The numbers are ranks.") if any(site.label for site in self.sites) else None,
            _("Triangles are your stations.") if self.stations else None,
            _("Coasts and borders are from Natural Earth, and imply no view on any dispute."),
        )
        ends = {"first": rounded(self._values.max()), "last": rounded(self._values.min())}
        description = _("{quantity}, from {first} down to {last}.", quantity=self.quantity, **ends)
        return Plot(name, title, caption, description, self._draw, self._height_in + _KEY_IN)

    @property
    def _values(self) -> Floats:
        values = [site.value for site in self.sites] if self.raster is None else self.raster.values
        every = np.array(values, float)
        return np.asarray(every[~np.isnan(every)])

    @property
    def _stretch(self) -> float:
        """The length of a degree of latitude over that of one of longitude."""
        return 1 / max(0.2, math.cos(math.radians(self.box[1] + self.box[3]) / 2))

    @property
    def _height_in(self) -> float:
        west, south, east, north = self.box
        return min(_TALLEST_IN, _WIDEST_IN * self._stretch * (north - south) / (east - west))

    def _draw(self, figure: Figure) -> None:
        from matplotlib.ticker import MaxNLocator

        frame, key = figure.subplots(), _KEY_IN / (self._height_in + _KEY_IN)
        frame.set_axis_off()
        axes = frame.inset_axes((0.07, key, 0.9, 1 - key), facecolor=_SEA)
        axes.set(xlim=self.box[::2], ylim=self.box[1::2], aspect=self._stretch)
        # A page turns a click into a position by this element.
        axes.patch.set_gid("map-area")
        low, high = self._values.min(), self._values.max()
        levels = MaxNLocator(8).tick_values(low, max(high, 1.001 * low + 1e-3))
        colours = style.ramp(len(levels) - 1)

        def classes(values: Any) -> Ints:
            found = np.searchsorted(levels[1:-1], values, side="right")
            return np.where(np.isnan(values), -1, found)

        _draw_outlines(axes, self.box)
        if self.raster is not None:
            _draw_cells(axes, self.box, self.raster, classes(self.raster.values), colours)
        sites = self.sites[::-1]
        values = np.array([site.value for site in sites], float)
        fills = [colours[number] if number >= 0 else "white" for number in classes(values)]
        size = 14 if self.raster is not None or len(sites) > 200 else 60
        self._draw_marks(axes, sites, c=fills, s=size)
        self._draw_marks(axes, self.stations, c=style.VERMILION, s=46, marker="^")
        _name_degrees(axes, self._height_in)
        _draw_key(frame.inset_axes((0.17, 0.42 * key, 0.7, 0.14 * key)), levels, colours)
        frame.text(0.52, 0, self.quantity, ha="center", va="bottom", transform=frame.transAxes)

    def _draw_marks(self, axes: Axes, marks: Sequence[Mark], **look: Any) -> None:
        west = self.box[0]
        places = [(west + (mark.longitude - west) % 360, mark.latitude) for mark in marks]
        if places:
            axes.scatter(*np.transpose(places), edgecolors=style.INK, lw=0.6, zorder=4, **look)
        plate = {"boxstyle": "round,pad=0.12", "fc": "white", "ec": "none", "alpha": 0.85}
        for mark, place in zip(marks, places, strict=True):
            if mark.label:
                beside: dict[str, Any] = {"xytext": (5, 4), "textcoords": "offset points"}
                axes.annotate(mark.label, place, size=7.5, bbox=plate, zorder=5, **beside)


def latitude_name(degrees: float) -> str:
    return _degrees(degrees, *compass_points()[::8])


def longitude_name(degrees: float) -> str:
    return _degrees(degrees, *compass_points()[4::8])


def _degrees(degrees: float, positive: str, negative: str) -> str:
    degrees = round((degrees + 180) % 360 - 180, 6)
    side = "" if abs(degrees) in (0, 180) else positive if degrees > 0 else negative
    return f"{plain(abs(degrees))}°{side}"


def _draw_outlines(axes: Axes, box: Sequence[float]) -> None:
    """The land lies under the cells, and its coast over them."""
    from matplotlib.patches import PathPatch
    from matplotlib.path import Path
    from matplotlib.transforms import Bbox

    around = Bbox.from_extents(*box).expanded(1.1, 1.1)
    rings = (Path(ring, closed=True).clip_to_bbox(around) for ring in outlines_within("land", box))
    land = Path.make_compound_path(*(ring for ring in rings if len(ring)))
    borders = Path.make_compound_path(*map(Path, outlines_within("borders", box)))
    axes.add_artist(PathPatch(land, fc=_LAND, lw=0, zorder=1))
    for path, width in ((land, 0.7), (borders, 0.35)):
        # A pale edge keeps the line in view on the darkest colours.
        axes.add_artist(PathPatch(path, fill=False, ec="white", lw=3 * width, alpha=0.5, zorder=3))
        axes.add_artist(PathPatch(path, fill=False, ec=style.INK, lw=width, zorder=3))


def _draw_cells(
    axes: Axes, box: Sequence[float], raster: Raster, classes: Ints, colours: list[str]
) -> None:
    """One shape for each colour, of runs along the rows, which keeps a large grid's SVG small."""
    from matplotlib.patches import PathPatch
    from matplotlib.path import Path

    x = np.r_[box[0], np.convolve(raster.longitudes, [0.5, 0.5])[1:-1], box[2]]
    y = np.r_[box[3], np.convolve(raster.latitudes, [0.5, 0.5])[1:-1], box[1]]
    for number, colour in enumerate(colours):
        rows, changes = np.nonzero(np.diff(classes == number, prepend=False, append=False))
        left, right, top, foot = x[changes[::2]], x[changes[1::2]], y[rows[::2]], y[rows[::2] + 1]
        corners = np.transpose([[left, right, right, left], [top, top, foot, foot]])
        shape = Path.make_compound_path_from_polys(corners)
        axes.add_artist(PathPatch(shape, fc=colour, ec=colour, lw=0.3, zorder=2))


def _name_degrees(axes: Axes, height_in: float) -> None:
    from matplotlib.ticker import MaxNLocator

    width_in = height_in / (axes.get_data_ratio() * float(axes.get_aspect()))
    for axis, inches in ((axes.xaxis, width_in), (axes.yaxis, height_in)):
        axis.set_major_locator(MaxNLocator(max(1, int(1.2 * inches)), steps=[1, 2, 5, 10]))
    axes.xaxis.set_major_formatter(lambda degrees, _place: longitude_name(degrees))
    axes.yaxis.set_major_formatter(lambda degrees, _place: latitude_name(degrees))
    axes.tick_params(colors=style.MUTED, labelsize=8, length=2)
    axes.spines[:].set_color(style.GREY)


def _draw_key(axes: Axes, levels: Any, colours: list[str]) -> None:
    axes.set(xlim=(0, len(colours)), ylim=(0, 1))
    axes.set_axis_off()
    axes.bar(range(len(colours)), 1, 1, align="edge", color=colours)
    for place, level in enumerate(levels):
        words = plain(round(level, 9) + 0)
        axes.text(place, -0.3, words, ha="center", va="top", size=8, color=style.MUTED)

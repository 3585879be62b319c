"""A WAsP observed wind climate: frequencies by speed bin and direction sector."""

import re

import numpy as np

from harmattan.errors import InputError, LimitError
from harmattan.formats.contents import FileContents
from harmattan.formats.heading import first_known, given_over, plausible_site
from harmattan.formats.options import ReadOptions
from harmattan.limits import Limits
from harmattan.quoting import printable
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats
from harmattan.wind.records.record import Histogram
from harmattan.wind.records.units import Unit, split_tenths

_MAX_SECTORS = 360
_MAX_EDGE = 200
_Row = tuple[int, list[float]]


def parse(text: str, options: ReadOptions, limits: Limits) -> FileContents:
    title, *lines = text.strip("\0").rstrip().split("\n", limits.max_bins + 4)
    if len(lines) > limits.max_bins + 3:
        raise LimitError(because("table_too_many_bins", most=limits.max_bins), limit="max_bins")
    rows = [
        (n, _numbers(line[:20_000], n)) for n, line in enumerate(lines, 2) if line.strip(" \t,;")
    ]
    if len(rows) < 4 or len(rows[0][1]) < 3 or len(rows[1][1]) < 3:
        raise InputError(because("tab_incomplete"))
    (latitude, longitude, height, *_), (sectors, factor, offset, *_) = rows[0][1], rows[1][1]
    if sectors not in range(1, _MAX_SECTORS + 1) or factor <= 0:
        raise InputError(because("tab_sectors", line=rows[1][0], most=_MAX_SECTORS))
    spelling, in_tenths = split_tenths(options.unit or "m/s")
    unit, scale = Unit(spelling.strip()), 0.1 if in_tenths else 1.0
    upper_edges, shares, warnings = _shares(rows[2:], int(sectors))
    is_geographic = abs(latitude) <= 90 and abs(longitude) <= 360
    position = {"latitude": latitude, "longitude": longitude} if is_geographic else {}
    stated = plausible_site(height_m=height, **position)
    return FileContents(
        format="wasp_tab",
        wind=_histogram(upper_edges * factor * scale * unit.factor, shares, offset % 360),
        site=first_known(options.site(), stated),
        name=options.name or _name(title),
        rows=len(upper_edges),
        dropped={},
        unit=unit,
        unit_scale=scale,
        unit_assumed=False,
        speed_column=None,
        warnings=warnings + given_over(options.site(), stated),
    )


def _name(title: str) -> str | None:
    """Windographer writes the name, the two sensors and the day of export, between bars."""
    name = printable(title).partition(" | ")[0].strip(",; ")
    return None if name in ("", "<None>") else name


def _numbers(text: str, number: int) -> list[float]:
    has_decimal_commas = "." not in text and re.search(r"\d[\s;]+[-\d]", text)
    cells = re.findall(r"[^\s,;]+", text.replace(",", ".") if has_decimal_commas else text)
    for cell in cells:
        if not re.fullmatch(r"[-+]?(\d{1,12}\.?\d*|\.\d+)([eE][-+]?\d\d?)?", cell):
            raise InputError(because("tab_not_a_number", line=number, cell=cell))
    return [float(cell) for cell in cells]


def _shares(rows: list[_Row], sectors: int) -> tuple[Floats, Floats, list[ResultWarning]]:
    """Upper edges, and sectors × bins. A table of plain counts has no line of frequencies."""
    weights = np.array(rows[0][1]) if len(rows[0][1]) == sectors else None
    bins = rows if weights is None else rows[1:]
    for line, values in bins:
        if len(values) != sectors + 1:
            raise InputError(
                because(
                    "tab_line_length",
                    line=line,
                    count=len(values),
                    sectors=sectors,
                    needed=sectors + 1,
                )
            )
    edges, *columns = np.array([values for _, values in bins]).T
    table = np.array(columns)
    if (table < 0).any() or (weights is not None and (weights < 0).any()):
        raise InputError(because("tab_negative"))
    if weights is None:
        return edges, table, []
    totals = table.sum(axis=1)
    shares = table * np.divide(weights, totals, out=np.zeros(sectors), where=totals > 0)[:, None]
    warnings = []
    if not np.allclose(totals[weights > 0], 1000, rtol=0.02):
        warnings.append(warn("frequencies_rescaled"))
    return edges, shares / (shares.sum() or 1), warnings


def _histogram(upper_edges: Floats, shares: Floats, offset_deg: float) -> Histogram:
    if upper_edges[0] == 0 and len(upper_edges) > 1:
        # Some programs give the calms a bin of no width.
        shares[:, 1] += shares[:, 0]
        upper_edges, shares = upper_edges[1:], shares[:, 1:]
    edges = np.concatenate([[0], upper_edges])
    if (np.diff(edges) < 1e-6).any() or edges[-1] > _MAX_EDGE:
        raise InputError(because("tab_limits", most=_MAX_EDGE))
    if not shares.any():
        raise InputError(because("tab_all_zero"))
    return Histogram(edges, shares.sum(axis=0), shares, offset_deg)

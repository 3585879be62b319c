"""The University of Wyoming's listing of surface observations.

Its columns are aligned, a missing value is blank, and the set of columns changes from page to
page. A row gives only the day of the month; the rest is in the period that heads its page.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

import polars as pl

from harmattan.formats.contents import Reason
from harmattan.formats.format import Layout
from harmattan.formats.heading import Heading, plausible_site
from harmattan.formats.options import ReadOptions
from harmattan.formats.parsers import line_batches
from harmattan.formats.table.delimited import open_delimited
from harmattan.formats.table.table import (
    DROP_REASON,
    LINE,
    Table,
    drop_where,
    frame_table,
)
from harmattan.formats.table.times.dates import month_number
from harmattan.limits import Limits
from harmattan.warnings import ResultWarning, warn

_HEADER = re.compile(r"\s*STN +TIME (.* )?DIR +SPD( |$)", re.IGNORECASE)
_ROW = re.compile(r"\s*(\w{3,6}) +(\d\d?)/(\d\d)(\d\d)\b")
_DATE = re.compile(r"\b(\d\d?) +([A-Za-z]{3,9}) +(\d{4})\b")
_POSITION = re.compile(
    r"\b(\d\d?\.\d{1,6}) ?([NS])\W{1,9}(\d{1,3}\.\d{1,6}) ?([EW])\b(?:\W{1,9}?(-?\d{1,4}) ?m)?"
)
_COLUMNS = ("station", "time", "SPD", "DIR", "temperature (C)")


@dataclass
class _Page:
    dates: list[tuple[int, int, int]] = field(default_factory=list)
    header: str = ""
    units: dict[str, str] = field(default_factory=dict)

    def cells(self, line: str) -> dict[str, str]:
        """Each value starts under its name. Where rows have lost their alignment, order tells."""
        names = list(re.finditer(r"\S+", self.header))[2:]
        edges = [name.start() for name in names]
        last = next(edge for edge, name in zip(edges, names, strict=True) if name[0] == "SPD")
        if all(line[edge - 1 : edge] in ("", " ") for edge in edges if edge <= last + 4):
            spans = pairwise([*edges, len(line)])
            return {n[0]: line[a:b].strip() for n, (a, b) in zip(names, spans, strict=True)}
        values = line.split()[2:]
        return {n[0]: value for n, value in zip(names, values, strict=False)}

    def time(self, day: int, hour: str, minute: str) -> str | None:
        if not self.dates:
            return None
        first, last = min(self.dates), max(self.dates)
        year, month, _ = first if day >= first[2] else last
        return f"{year}-{month:02}-{day:02} {hour}:{minute}"


def parse(text: str, options: ReadOptions, limits: Limits) -> Table:
    page, positions = _Page(), set[tuple[str, ...]]()
    schema = {LINE: pl.UInt32} | dict.fromkeys(_COLUMNS, pl.String)
    frame = pl.concat(
        pl.DataFrame(list(_rows(lines, page, positions)), schema=schema, orient="row")
        for lines in line_batches(text, limits)
    )
    if frame.is_empty():
        # Saved from a spreadsheet, or with full dates, the listing is an ordinary table.
        return open_delimited(text, Layout(), options.speed_column, limits)
    is_split = pl.col("SPD").str.contains(r"^\d+ +\d") | pl.col("DIR").str.contains(" ")
    frame = frame.with_columns(drop_where(is_split, Reason.MALFORMED).alias(DROP_REASON))
    if frame["time"].null_count() < len(frame):
        return frame_table(frame, _heading(positions))
    warning = warn("times_not_read", case="undated_pages")
    return frame_table(frame.drop("time"), _heading(positions, warning))


def _rows(
    lines: pl.DataFrame, page: _Page, positions: set[tuple[str, ...]]
) -> Iterator[tuple[object, ...]]:
    """The other lines go into `page` and `positions`."""
    for line_number, raw in lines.iter_rows():
        line = re.sub("<[^<>]*>", "", raw[:400])
        if _HEADER.match(line):
            page.header = line.upper()
        elif page.header and (row := _ROW.match(line)):
            cells = page.cells(line)
            speed = cells.get("SPD") and f"{cells['SPD']} {page.units.get('SPD', '')}".strip()
            time = page.time(int(row[2]), row[3], row[4])
            celsius = _celsius(cells.get("TMP", ""), page.units.get("TMP", ""))
            yield line_number, row[1], time, speed, cells.get("DIR"), celsius
        elif page.header and "DD/HHMM" in line.upper():
            page.units = page.cells(line) if line.startswith(" ") else page.cells(f"STN {line}")
        elif dates := [(int(y), month_number(m), int(d)) for d, m, y in _DATE.findall(line)]:
            page.dates = [(year, month, day) for year, month, day in dates if month]
        elif len(positions) < 2:
            positions.update(_POSITION.findall(line))


def _celsius(cell: str, unit: str) -> str | None:
    if not re.fullmatch(r"-?\d{1,3}(\.\d+)?", cell) or unit not in ("C", "F"):
        return None
    return cell if unit == "C" else str((float(cell) - 32) / 1.8)


def _heading(positions: set[tuple[str, ...]], *warnings: ResultWarning) -> Heading:
    if len(positions) != 1:
        return Heading(warnings=warnings)
    latitude, north, longitude, east, elevation = positions.pop()
    site = plausible_site(
        latitude=float(latitude) * (1 if north == "N" else -1),
        longitude=float(longitude) * (1 if east == "E" else -1),
        elevation_m=float(elevation) if elevation else None,
    )
    return Heading(site, warnings=warnings)

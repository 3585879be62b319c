"""Frequencies by class and sector, as a histogram."""

import re
from dataclasses import dataclass, field

import numpy as np

from harmattan.errors import InputError, LimitError
from harmattan.formats.columns.cells import is_missing
from harmattan.formats.columns.speed_unit import choose_unit
from harmattan.formats.columns.words import height_in, unit_in_title
from harmattan.formats.contents import FileContents
from harmattan.formats.crosstabs.classes import CALMS, SpeedClass, bins_of, sectors_of
from harmattan.formats.heading import first_known, given_over, labelled_heading, number, text_of
from harmattan.formats.options import ReadOptions
from harmattan.formats.wording import folded
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats
from harmattan.wind.records.record import Histogram, Site
from harmattan.wind.records.units import Unit, split_tenths

_MAX_EDGE = 200
_STATED_CALMS = r"(?m)\bcalm\w*\b(?:[^\n\d(]|\([^)\n]*\)){0,30}?(\d+(?:[.,]\d+)?) ?(%|$)"


@dataclass
class Tally:
    """`entries` are a class, the middle of a sector if there is one, and how often.

    `labels` are the texts that may give the speeds' unit, and `notes` the lines around the table.
    """

    notes: list[list[str]]
    labels: list[str]
    entries: list[tuple[SpeedClass, float | None, float]] = field(default_factory=list)
    in_per_cent: bool = False
    ends: str = "mid"
    speed_column: str | None = None
    _forms: list[str] = field(default_factory=list)

    def add(self, found: SpeedClass, middle: float | None, cell: str, line: int) -> None:
        self.in_per_cent |= cell.endswith("%")
        text = re.sub(r"(?<=\d)[\s'](?=\d{3})|\s*%$", "", cell)
        # "+" and "*" mark a share too small to print.
        value = 0 if is_missing(text) or text == "+" else _number(text)
        if value is None or not 0 <= value < 1e15:
            raise InputError(because("count_unreadable", line=line, cell=cell))
        self.entries.append((found, middle, value))
        if value:
            self._forms.append(text)

    def add_calms(self, cell: str, line: int) -> None:
        """Calms have no sector and no class, so they are often written among the totals alone."""
        if not any(value for found, _, value in self.entries if found == CALMS):
            self.add(CALMS, None, cell, line)

    def contents(self, format_id: str, options: ReadOptions, limits: Limits) -> FileContents:
        if len({found for found, _, _ in self.entries}) > limits.max_bins:
            raise LimitError(because("table_too_many_bins", most=limits.max_bins), limit="max_bins")
        if not any(value for _, _, value in self.entries):
            raise InputError(because("frequencies_all_zero"))
        self._ungroup()
        heading = labelled_heading(self.notes)
        units = map(unit_in_title, [*self.labels, *map(" ".join, self.notes)])
        unit, is_assumed, warnings = choose_unit(
            next(filter(None, units), None), None, options.unit
        )
        scale = 0.1 if split_tenths(options.unit or "")[1] else 1.0
        warnings += self._complete()
        histogram, told = self._histogram(unit, scale)
        stated = first_known(Site(height_m=height_in(self.speed_column or "")), heading.site)
        return FileContents(
            format=format_id,
            wind=histogram,
            site=first_known(options.site(), stated),
            name=options.name or heading.name,
            rows=len(histogram.counts),
            dropped={},
            unit=unit,
            unit_scale=scale,
            unit_assumed=is_assumed,
            speed_column=self.speed_column,
            warnings=told + warnings + given_over(options.site(), stated),
        )

    def _ungroup(self) -> None:
        """Beside 800, the mark in 1,200 or 1.200 groups thousands, unless these are per cents."""
        marked = [text for text in self._forms if not text.isdigit()]
        are_groups = all(re.fullmatch(r"[1-9]\d{0,2}([.,]\d{3})+", text) for text in marked)
        total = sum(value for _, _, value in self.entries)
        if marked and are_groups and not self.in_per_cent and abs(total - 100) > 0.5:
            counts = (float(re.sub(r"\D", "", text)) for text in self._forms)
            self.entries = [(c, middle, n and next(counts)) for c, middle, n in self.entries]

    def _complete(self) -> list[ResultWarning]:
        """Calms may be stated beside the table. Per cents that fall short may have lost them."""
        total = sum(value for _, _, value in self.entries)
        are_shares = self.in_per_cent or any(value % 1 for _, _, value in self.entries)
        whole = 1 if total < 1.05 and not self.in_per_cent else 100
        stated = re.search(_STATED_CALMS, folded(text_of(self.notes)))
        if stated and not any(found == CALMS for found, _, _ in self.entries):
            calms = number(stated[1]) or 0
            is_apart = not are_shares or abs(total / whole - 1) < calms / 200
            if stated[2] and calms < 100:
                # The table's own figures add up without the calms, or with them.
                calms = total * calms / (100 - calms) if is_apart else calms * whole / 100
            if min(found.low for found, _, _ in self.entries) > 0 or not is_apart:
                self.entries.append((CALMS, None, calms))
                total += calms
        if are_shares and 0.05 < total / whole < 0.97:
            return [warn("frequencies_incomplete", total_pct=100 * total / whole)]
        return []

    def _histogram(self, unit: Unit, scale: float) -> tuple[Histogram, list[ResultWarning]]:
        classes = {found for found, _, _ in self.entries}
        written, bins = bins_of(classes, self.ends)
        edges = np.array(written) * scale
        if edges[-1] * unit.factor > _MAX_EDGE:
            raise InputError(because("classes_too_fast", most=_MAX_EDGE))
        middles = {middle for _, middle, _ in self.entries if middle is not None}
        sectors, offset = sectors_of(middles) or (1, 0.0)
        table, undirected = np.zeros((sectors, len(edges) - 1)), np.zeros(len(edges) - 1)
        for found, middle, value in self.entries:
            if middle is None or found == CALMS:
                undirected[bins[found]] += value
            else:
                table[round((middle - offset) * sectors / 360) % sectors, bins[found]] += value
        _check_not_scaled_apart(table)
        table += undirected * _shares_by_sector(table)
        if self.in_per_cent:
            table /= table.sum()

        is_open = any(np.isinf(found.high) and value for found, _, value in self.entries)
        are_single = 2 * sum(not found.is_range for found in classes) > len(classes) + 1
        told = warn(
            "frequency_table",
            classes=len(edges) - 1,
            sectors=sectors if sectors > 1 else None,
            last_edge=edges[-1] if is_open else None,
            unit=unit,
            case="middles" if are_single and self.ends == "mid" else None,
        )
        warnings = [told, *[warn("sectors_not_read")] * (sectors == 1 < len(middles))]
        by_sector = table if sectors > 1 else None
        return Histogram(edges * unit.factor, table.sum(axis=0), by_sector, offset), warnings


def _number(text: str) -> float | None:
    text = text.replace(",", "") if re.fullmatch(r"[1-9]\d{0,2}(,\d{3}){2,}", text) else text
    is_number = re.fullmatch(r"(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d\d?)?", text[:40])
    return float(text[:40].replace(",", ".")) if is_number else None


def _shares_by_sector(table: Floats) -> Floats:
    """Calms and variable winds go to the sectors as the rest of their class does, or of all."""
    overall = table.sum(axis=1, keepdims=True) + 1e-300
    weights = np.where(table.sum(axis=0) > 0, table, overall)
    return np.asarray(weights / weights.sum(axis=0))


def _check_not_scaled_apart(table: Floats) -> None:
    for totals, each in ((table.sum(axis=1), "sector"), (table.sum(axis=0), "class")):
        used = totals[totals > 0]
        if len(used) > 2 and any(np.allclose(used, whole, rtol=0.015) for whole in (1, 100, 1000)):
            raise InputError(
                because("frequencies_scaled_apart", each=each, total=round(used[0], -1) or 1)
            )

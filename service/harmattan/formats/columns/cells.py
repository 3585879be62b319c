"""Numbers from cells of text, however they are spelled."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np
import polars as pl
from numpy.typing import NDArray

from harmattan.formats.meaning import Meaning
from harmattan.wind.arrays import Floats, Mask
from harmattan.wind.records.units import Unit, find_unit

MISSING = (
    r"(?i)^(|[-–—*/?._x ]+|m+|n\.?/?[ad]\.?|[-+]?nan|nat|null?|none|nil|missing|manquant|mq|s/?[di]"
    r"|no ?data|#n/?[ad]|#(value|valeur|div/0|ref|num)!|<na>|\\n)$"
)
# "<0.5" is below the speed at which the cups start to turn.
CALM = r"(?i)^(calm[eoa]?s?|calmaria|clm|[<≤]=? ?(0?[.,]\d+|1([.,]0+)?)( ?[a-z/]{2,5})?)$"
AIR_UNIT = r"(?i)\s*(%|[hk]pa|mb(?:ar)?|(?:in|mm) ?hg|in|[°º] ?[cf]|[℃℉])\s*$"
_WITH_UNIT = r"^([-+]?[\d.,]+)\s*(\p{L}.{0,15})$"
# More than there are days in six centuries or seconds in a day. Further cells are unreadable.
_MAX_DISTINCT = 300_000

Value = TypeVar("Value")


@dataclass(frozen=True)
class Speeds:
    """`values` are NaN where the cell is missing or `unreadable`. Cells may carry their `unit`."""

    values: Floats
    unreadable: Mask
    unit: Unit | None = None


def is_missing(cell: str) -> bool:
    return re.match(MISSING, cell) is not None


def numbers(cells: pl.Series, meaning: Meaning) -> Floats:
    """The column in the meaning's unit, with NaN for all that is not a number."""
    parts = _part(cells, meaning)
    if parts.dtype == pl.String and parts.drop_nulls().head(200).str.contains(AIR_UNIT).any():
        parts = parts.str.replace(AIR_UNIT, "")
    return _scaled(_parse(parts), meaning)


def speeds(cells: pl.Series, meaning: Meaning) -> Speeds:
    parts = _part(cells, meaning)
    parsed = _parse(parts)
    unreadable = np.zeros(len(cells), bool)
    if cells.dtype != pl.String or parsed.null_count() == cells.null_count():
        return Speeds(_scaled(parsed, meaning), unreadable)

    rows = (parsed.is_null() & cells.is_not_null()).arg_true()
    rest = parts.gather(rows).fill_null(cells.gather(rows)).str.strip_chars()
    values, unit = _with_units(rest)
    if values.count() <= (parsed != 0).sum():
        # A few cells with a unit say nothing of the many without.
        values, unit = values.clear(len(values)), None
    values = values.scatter(rest.str.contains(CALM).arg_true(), 0.0)
    unreadable[rows.to_numpy()] = (values.is_null() & ~rest.str.contains(MISSING)).to_numpy()
    return Speeds(_scaled(parsed.scatter(rows, values), meaning), unreadable, unit)


def _part(cells: pl.Series, meaning: Meaning) -> pl.Series:
    return cells if meaning.part is None else cells.str.extract(meaning.part)


def _parse(cells: pl.Series) -> pl.Series:
    parsed = cells.cast(pl.Float64, strict=False)
    if cells.dtype != pl.String or parsed.null_count() == cells.null_count():
        return parsed
    if not cells.filter(parsed.is_null()).str.contains(r"\d").any():
        return parsed
    cells = cells.str.strip_chars()
    parsed = cells.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    rows = (parsed.is_null() & cells.is_not_null()).arg_true()
    # Nothing read here reaches a million, so of two marks the first groups the thousands.
    tidy = (
        cells.gather(rows)
        .str.replace(r"""^(?:'|=")|"$|\s*[°º][CF]?$""", "")
        .str.normalize("NFKC")
        .str.replace("−", "-", literal=True)
        .str.replace(r"^(\d{1,3})[\s'](\d{3})\b", "${1}${2}")
        .str.replace(r"^(\d{1,3})[.,](\d{3}[.,]\d+)$", "${1}${2}")
        .str.replace(",", ".", literal=True)
    )
    return parsed.scatter(rows, tidy.cast(pl.Float64, strict=False))


def _scaled(parsed: pl.Series, meaning: Meaning) -> Floats:
    values: Floats = parsed.to_numpy(writable=True)
    if meaning.missing:
        values[np.isin(values, meaning.missing)] = np.nan
    if meaning.divisor != 1:
        with np.errstate(over="ignore"):
            values /= meaning.divisor
    return values


def _with_units(cells: pl.Series) -> tuple[pl.Series, Unit | None]:
    """Cells such as "12 kt", all in the commonest of their units."""
    number, spelling = cells.str.extract_groups(_WITH_UNIT).struct.unnest().get_columns()
    common = spelling.drop_nulls().sort().value_counts(sort=True).head(20).to_series()
    units = {text: unit for text in common if (unit := find_unit(text))}
    if not units:
        return pl.repeat(None, len(cells), dtype=pl.Float64, eager=True), None
    main = next(iter(units.values()))
    factors = {text: unit.factor / main.factor for text, unit in units.items()}
    return _parse(number) * spelling.replace_strict(factors, default=None), main


class Distinct(Generic[Value]):
    """Each distinct cell is parsed once, into `values`. `codes` has each row's index among them."""

    def __init__(self, parse: Callable[[str], Value], cells: pl.Series | None = None) -> None:
        self.values = [parse("?")]
        self._parse = parse
        self._known: dict[str, int] = {}
        self._codes: list[NDArray[np.uint32]] = []
        if cells is not None:
            self.add(cells)

    def add(self, cells: pl.Series) -> None:
        cells = cells.fill_null("")
        distinct = cells.unique(maintain_order=True)
        local = cells.cast(pl.Enum(distinct)).to_physical().to_numpy()
        self._codes.append(np.array([self._code(cell) for cell in distinct], np.uint32)[local])

    @property
    def codes(self) -> NDArray[np.uint32]:
        return np.concatenate(self._codes)

    def _code(self, cell: str) -> int:
        if cell not in self._known and len(self.values) < _MAX_DISTINCT:
            self._known[cell] = len(self.values)
            self.values.append(self._parse(cell))
        return self._known.get(cell, 0)

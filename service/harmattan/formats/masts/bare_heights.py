"""Heights that the names of columns give as bare numbers, as in "V_46, V_32, V_20"."""

import re
from dataclasses import replace
from itertools import pairwise

from harmattan.formats.columns.classifier import Column, candidates, without_unit
from harmattan.formats.columns.names import as_speed
from harmattan.formats.masts.names import bare_height, read_name
from harmattan.formats.meaning import Quantity
from harmattan.formats.table.table import Table

_COMPONENTS = {Quantity.EASTWARD, Quantity.NORTHWARD}
_LOWEST_M, _LEAST_TOP_M, _HIGHEST_M = 2, 10, 300
_LEAST_SPACING_M = 4


def with_bare_heights(table: Table, columns: list[Column]) -> list[Column]:
    """Numbers are heights if they are spaced like heights. Those of channels follow one another."""
    is_paired = {column.meaning.quantity for column in columns} >= _COMPONENTS
    read = columns if is_paired else [_as_speed(table, column) for column in columns]
    speeds = candidates(read, Quantity.SPEED)
    numbers = {
        column.position: number
        for column in read
        if column.meaning.quantity in (Quantity.SPEED, Quantity.DIRECTION)
        and not column.meaning.height_m
        and (name := read_name(table.names[column.position]))
        and (number := bare_height(name.stem))
    }
    levels = sorted({numbers[c.position] for c in speeds if c.position in numbers})
    gaps = [above - below for below, above in pairwise(levels)]
    if (
        len(levels) < 2
        or any(column.meaning.height_m for column in speeds)
        or levels[0] < _LOWEST_M
        or not _LEAST_TOP_M <= levels[-1] <= _HIGHEST_M
        or 1 in gaps
        # The top cup may stand just above the next, as at 62 and 60 m.
        or 2 * sum(gap >= _LEAST_SPACING_M for gap in gaps) <= len(gaps)
    ):
        return columns
    return [
        Column(c.position, replace(c.meaning, height_m=numbers[c.position]))
        if c.position in numbers
        else c
        for c in read
    ]


def _as_speed(table: Table, column: Column) -> Column:
    """With no partner, and never below zero, a "U_40" is a speed."""
    position = column.position
    if (
        column.meaning.quantity in _COMPONENTS
        and re.match(r"(wind )?[uv] \d", without_unit(table.names[position]))
        and not any(re.match(r"-\d[.,]", cell) for cell in table.examples(position))
    ):
        return Column(position, as_speed(table.label(position)))
    return column

"""Recognising a file's format, and handing it to its reader."""

import re
from dataclasses import replace
from pkgutil import resolve_name

from harmattan.formats.contents import FileContents
from harmattan.formats.format import Format
from harmattan.formats.options import ReadOptions
from harmattan.formats.registry import CSV, FORMATS
from harmattan.formats.table.delimited import open_delimited
from harmattan.formats.table.reader import read_grid
from harmattan.formats.text import as_utf8, head_lines, plain
from harmattan.formats.wording import choice_needed, folded, quoted
from harmattan.limits import Limits
from harmattan.wind.quality import quality_notices
from harmattan.wind.record import Record

_SIGNATURE_LINES = 400


def read_file(data: bytes, options: ReadOptions, limits: Limits) -> FileContents:
    text = as_utf8(data)
    contents = _read_as(_named(options.format) or _recognised(text) or CSV, text, options, limits)
    if isinstance(contents.wind, Record):
        return replace(contents, warnings=contents.warnings + quality_notices(contents.wind))
    return contents


def _named(name: str | None) -> Format | None:
    if name is None:
        return None
    by_id = {format.id: format for format in FORMATS}
    if folded(name) not in by_id:
        raise choice_needed(f"There is no format {quoted(name)}.", "format", list(by_id))
    return by_id[folded(name)]


def _recognised(text: bytes) -> Format | None:
    lines = (plain(line[:5000]) for line in head_lines(text)[:_SIGNATURE_LINES])
    head = "".join(f"{line}\n" for line in lines if line)
    return next((f for f in FORMATS if f.signature and re.search(f.signature, head, re.M)), None)


def _read_as(format: Format, data: bytes, options: ReadOptions, limits: Limits) -> FileContents:
    if format.parser is None:
        grid = open_delimited(data, format.source.layout, options.speed_column, limits)
    else:
        grid = resolve_name(format.parser)(data, options, limits)
    if isinstance(grid, FileContents):
        return grid
    return read_grid(grid, format.source, options, format.id)

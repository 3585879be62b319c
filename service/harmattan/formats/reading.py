"""Recognising a file's format, and handing it to its reader."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pkgutil import resolve_name

from harmattan.errors import AmbiguousInputError, InputError
from harmattan.formats.contents import FileContents
from harmattan.formats.crosstabs.frequencies import open_frequencies
from harmattan.formats.crosstabs.wide import read_wide
from harmattan.formats.format import Format
from harmattan.formats.grids import grid_format, point
from harmattan.formats.members import read_members
from harmattan.formats.options import ReadOptions
from harmattan.formats.origin import MODELLED_FORMATS
from harmattan.formats.parsers import json_table
from harmattan.formats.publishers.models import GRIB, NASA_POWER, NETCDF
from harmattan.formats.reader.record import read_stations, read_table
from harmattan.formats.registry import FORMATS, PLAIN_TABLES
from harmattan.formats.runs import in_runs
from harmattan.formats.table.delimited import open_delimited
from harmattan.formats.text import as_text, head_lines, plain
from harmattan.formats.unpacking import Part, Unpacker, is_packed
from harmattan.formats.wording import NoWindError, choice_needed, folded
from harmattan.hangups import go_on
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.warnings import warn
from harmattan.wind.records.quality import quality_warnings
from harmattan.wind.records.record import Record

_BY_ID = {format.id: format for format in FORMATS}
_SIGNATURE_LINES = 1200
_ROW = re.compile(r'[ "]*(\d|\w+"?[,;]"?\d{4}-\d\d-)')

_Opened = FileContents | Callable[[], FileContents]


def read_file(data: bytes, options: ReadOptions, limits: Limits) -> FileContents:
    _check_format(options)
    contents = _accounted(_Upload(limits).read(Part("", data), options, depth=0), options)
    if isinstance(contents.wind, Record):
        return replace(contents, warnings=contents.warnings + quality_warnings(contents.wind))
    if unused := [name for name in ("channels", "exclude") if getattr(options, name)]:
        raise InputError(because("frequencies_have_no_channels", option=unused[0]))
    return contents


def each_station(part: Part, options: ReadOptions, limits: Limits) -> Iterator[FileContents]:
    """Of one file or sheet, or only the `station` that is named. Their records are not checked."""
    _check_format(options)
    try:
        opened = _Upload(limits)._open_single(part, options)
    except AmbiguousInputError as error:
        if error.option == "latitude" and (format := grid_format(part.data)):
            for table in point.parse_stations(part.data, options, limits):
                yield _accounted(read_table(table, _BY_ID[format], options), options)
            return
        if error.option != "station" or options.station is not None:
            raise
        for station in error.choices:
            yield from each_station(part, options.model_copy(update={"station": station}), limits)
        return
    if isinstance(opened, partial) and options.station is None:
        found = read_stations(*opened.args)
    else:
        found = iter([opened if isinstance(opened, FileContents) else opened()])
    yield from (_accounted(contents, options) for contents in found)


def is_published(part: Part) -> bool:
    """Whether a file is in a publisher's format, by its start."""
    with suppress(InputError):
        return _recognised(as_text(part.data[: 256 * 1024])) is not None
    return grid_format(part.data) is not None


def _check_format(options: ReadOptions) -> None:
    if options.format is not None and folded(options.format) not in _BY_ID:
        raise choice_needed(
            because("unknown_format", format=options.format), "format", list(_BY_ID)
        )


def _accounted(contents: FileContents, options: ReadOptions) -> FileContents:
    known = "modelled" if contents.format in MODELLED_FORMATS else contents.wind_origin
    origin = options.wind_origin or known
    warnings = contents.warnings + ([warn("vector_means")] if contents.vector_means else [])
    return replace(contents.under(options), wind_origin=origin, warnings=warnings, lines=None)


def _recognised(text: str) -> Format | None:
    go_on()
    lines = head_lines(text)[:_SIGNATURE_LINES]
    # Far down, only a line of words can be a header. Leaving out the rows there saves time.
    wordy = [line for line in lines[30:] if not _ROW.match(line)][:600]
    plain_lines = (plain(line[:5000]) for line in lines[:30] + wordy)
    head = "".join(f"{line}\n" for line in plain_lines if line)
    for format in FORMATS:
        signature = format.signature or format.layout.header
        if signature and re.search(signature, head, re.MULTILINE):
            return format
        if format.raw_signature and all(re.match(format.raw_signature, x) for x in lines[:3] if x):
            return format if any(lines[:3]) else None
    return None


class _Upload:
    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self.unpacker = Unpacker(limits)
        self.crosstabs: set[str] = set()

    def read(self, part: Part, options: ReadOptions, depth: int) -> FileContents:
        """In two steps, so that unpacked text is let go of once a parser has made its table."""
        opened = self._open(part, options, depth)
        return opened if isinstance(opened, FileContents) else opened()

    def _open(self, part: Part, options: ReadOptions, depth: int) -> _Opened:
        inside = self.unpacker.parts(part, depth)
        if not inside:
            return self._open_single(part, options)
        if len(inside) == 1:
            # Popped, so that its bytes are let go of before its text is parsed.
            return self._open(self._as_member(inside.pop()), options, depth + 1)
        if options.sheet is not None:
            inside = _named(inside, part, options.sheet)
        inside = [self._as_member(self.unpacker.decompressed(member)) for member in inside]
        runs = list(in_runs(inside, _recognised))
        # Beside a publisher's files, other tables are their metadata.
        known = {m.name for run in runs if run.format for m in run.parts if not m.was_json}
        grids = {m.name: m.data for m in inside if grid_format(m.data)}
        known |= set(grids)
        if len(grids) == len(known) > 1 and (
            table := point.parse_together(grids.items(), options, self.limits)
        ):
            grid = _BY_ID[str(grid_format(next(iter(grids.values()))))]
            return partial(read_table, table, grid, options)

        def read_member(member: Part, options: ReadOptions) -> FileContents:
            if known and member.name not in known and not is_packed(member.data):
                raise NoWindError(because("unlike_other_files"))
            return self.read(member, options, depth + 1)

        runs.sort(key=lambda run: run.name not in known)
        return read_members(runs, read_member, options, self.limits, self.crosstabs)

    def _as_member(self, part: Part) -> Part:
        """A fault is left for when the part is read, since it may be passed over."""
        if not (is_packed(part.data) or grid_format(part.data)):
            with suppress(InputError):
                return self._as_text(part)
        return part

    def _as_text(self, part: Part) -> Part:
        go_on()
        if part.text is not None:
            return part
        was_json = json_table.is_json(text := as_text(part.data))
        text = json_table.as_delimited(text, self.limits) if was_json else text
        return Part(part.name, b"", part.workbook, text, was_json)

    def _open_single(self, part: Part, options: ReadOptions) -> _Opened:
        named = _BY_ID[folded(options.format)] if options.format else None
        if (grid := _BY_ID.get(grid_format(part.data) or "", named)) in (NETCDF, GRIB):
            table = point.parse(part.data, grid.id, options, self.limits)
            return partial(read_table, table, grid, options)
        part = self._as_text(part)
        text, plain_table = part.text or "", "json" if part.was_json else part.workbook or "csv"
        format = named or _recognised(text)
        if format is None and re.match(r"\s*<[a-zA-Z!?]", text):
            raise NoWindError(because("web_page"))
        format = format if format and format not in PLAIN_TABLES else _BY_ID[plain_table]
        return self._open_as(format, text, part.name, options)

    def _open_as(self, format: Format, text: str, name: str, options: ReadOptions) -> _Opened:
        limits = self.limits
        if format in PLAIN_TABLES or format is NASA_POWER:
            # Noted first, so that it holds if the table is one of these and has a fault.
            self.crosstabs.add(name)
            if wide := read_wide(text, name, format, options, limits):
                return wide
            if tally := open_frequencies(text, options):
                return tally.contents(format.id, options, limits)
            self.crosstabs.remove(name)
        if format.parser is None:
            table = open_delimited(text, format.layout, options.speed_column, limits)
        else:
            table = resolve_name(format.parser)(text, options, limits)
        if isinstance(table, FileContents):
            return table
        return partial(read_table, table, format, options)


def _named(inside: list[Part], whole: Part, sheet: str) -> list[Part]:
    """The part with this name. Several workbooks may each have the sheet."""
    wanted = folded(sheet)
    for candidate in inside:
        if wanted in (folded(candidate.name), folded(candidate.name.rpartition("/")[2])):
            return [candidate]
    are_books = all(re.search(r"(?i)\.(xls[xmb]?|ods)$", member.name) for member in inside)
    if are_books or folded(whole.name).endswith(wanted):
        return inside
    cause = because("unknown_sheet", sheet=sheet)
    raise choice_needed(cause, "sheet", [candidate.name for candidate in inside])

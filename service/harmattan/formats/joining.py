"""Files of one station as one record, or the question that says which of them to read."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import fields, replace
from typing import Any

import numpy as np

from harmattan.errors import LimitError
from harmattan.formats.columns.words import height_in
from harmattan.formats.contents import FileContents, Reason
from harmattan.formats.heading import first_known
from harmattan.formats.identity import are_named, check_names
from harmattan.formats.masts.record import FINDINGS, findings
from harmattan.formats.options import ReadOptions
from harmattan.formats.table.table import check_size
from harmattan.formats.wording import choice_needed
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Ints
from harmattan.wind.masts.channel import Flag, Measure
from harmattan.wind.masts.checks import check
from harmattan.wind.masts.joining import channel_key, join_masts
from harmattan.wind.masts.level import mean_of
from harmattan.wind.masts.mast import Mast
from harmattan.wind.records.record import Record
from harmattan.wind.records.units import Unit

_REPORTS = ("metar", "synop")
_DAY_S = 86_400
# More than the rounding of one reading to whole knots in one file and to tenths in another.
_SAME_SPEED = 0.3
# At the default limit, 4 million empty cells: about 100 MB while they are joined and checked.
_BYTES_PER_EMPTY_CELL = 256


class Width:
    """Joining gives every channel a cell in every row, also in the files that lack it."""

    def __init__(self) -> None:
        self.channels: set[object] = set()
        self.rows = self.filled = 0

    def add(self, mast: Mast | None, limits: Limits) -> None:
        if mast is None:
            return
        self.channels.update(map(channel_key, mast.channels))
        self.rows += len(mast)
        self.filled += len(mast) * len(mast.channels)
        check_size(limits, columns=len(self.channels))
        most = max(limits.max_unpacked_bytes // _BYTES_PER_EMPTY_CELL, 4 * self.filled)
        if self.rows * len(self.channels) - self.filled > most:
            raise LimitError(
                because("channels_differ", most=most),
                limit="max_unpacked_bytes",
            )


def join(files: Mapping[str, FileContents], options: ReadOptions, *, sheets: bool) -> FileContents:
    """Where files overlap, the reading of the first is kept."""
    if reason := _why_apart(files):
        raise choice_needed(reason, "sheet", list(files))
    check_names(files, options, sheets=sheets)
    parts = list(files.values())
    records = [part.wind for part in parts if isinstance(part.wind, Record)]
    record, dropped = _end_to_end(records), sum((Counter(p.dropped) for p in parts), Counter[str]())
    is_named, warnings = are_named(files), list[ResultWarning]()
    if record.times is not None:
        order, warnings = _in_time_order(record, list(files), list(map(len, records)), is_named)
        dropped[Reason.REPEATED_TIME] += len(record) - len(order)
        record = record.select(order)
    latest = sorted(parts, key=_last_time_s, reverse=True)
    joined = replace(
        parts[0],
        wind=record,
        mast=join_masts([part.mast for part in parts]),
        site=first_known(*(part.site for part in latest)),
        name=next((part.name for part in latest if part.name), None),
        rows=sum(part.rows for part in parts),
        dropped={reason.value: dropped[reason] for reason in Reason if dropped[reason]},
        unit=_unit(files),
        **_columns_used(parts),
        unit_assumed=any(part.unit_assumed for part in parts),
        warnings=warnings + _merged_warnings(files),
    )
    return _checked_as_one(joined, options)


def _checked_as_one(contents: FileContents, options: ReadOptions) -> FileContents:
    """Each file may be too short to show a mast's faults. All flags stay, bar the shadow's."""
    mast, record = contents.mast, contents.wind
    if mast is None or mast.times is None or len(mast.of(Measure.SPEED)) < 2:
        return contents
    assert isinstance(record, Record)
    assert record.times is not None
    rows = np.searchsorted(mast.times, record.times).clip(max=len(mast) - 1)
    is_there = mast.times[rows] == record.times
    unshadowed = (replace(c, flags=c.flags & ~np.uint8(Flag.TOWER_SHADOW)) for c in mast.channels)
    mast = check(replace(mast, channels=tuple(unshadowed)))

    names = (contents.speed_column or "").split(" + ")
    own = [cup for cup in mast.of(Measure.SPEED) if cup.column in names]
    level = [cup for cup in mast.of(Measure.SPEED) if own and cup.sensor[:2] == own[0].sensor[:2]]
    dropped, is_named = dict(contents.dropped), options.speed_column is not None
    cups = own if is_named else level
    if cups and not is_named:
        sound = mean_of(cup.sound() for cup in cups)[rows]
        is_stuck = is_there & np.any([cup.flags[rows] == Flag.STUCK for cup in cups], axis=0)
        is_known = is_there & ~np.isnan(sound)
        speeds = np.where(is_known, sound, record.speeds)
        if (lost := is_stuck & ~is_known).any():
            dropped[Reason.FLAGGED.value] = dropped.get(Reason.FLAGGED, 0) + int(lost.sum())
        record = replace(record, speeds=speeds).select(~lost)
    warnings = [warning for warning in contents.warnings if warning.code not in FINDINGS]
    warnings += findings(mast, cups, is_named=is_named)
    return replace(contents, wind=record, mast=mast, dropped=dropped, warnings=warnings)


def _why_apart(files: Mapping[str, FileContents]) -> str | None:
    kinds = {name: _kind(part) for name, part in files.items()}
    if None in kinds.values():
        return because("undated_files")
    # The height_m option gives every file one height, whatever its column is called.
    heights = {
        name: height
        for name, part in files.items()
        if (height := height_in(part.speed_column or "") or part.site.height_m)
    }
    # Within one publisher's format, a column's name may change and mean the same.
    columns = {
        name: re.sub(r"[(\[].*|[\W_]", "", (part.speed_column or "").casefold())
        for name, part in files.items()
        if part.mast is None and part.format in ("csv", "xlsx", "xls", "ods", "json", "toa5")
    }
    aspects: dict[str, Mapping[str, object]] = {
        "time_steps": kinds,
        "heights": heights,
        "columns": columns,
    }
    for difference, values in aspects.items():
        if len(firsts := {value: name for name, value in reversed(list(values.items()))}) > 1:
            one, other = sorted(firsts.values())[:2]
            return because("files_unlike", case=difference, file=one, other=other)
    return None


def _kind(part: FileContents) -> str | None:
    """Only readings of one kind are joined: a daily mean is no hourly reading."""
    record = part.wind
    if not isinstance(record, Record) or record.typical_year:
        return None
    if part.format in _REPORTS:
        return "undated" if record.times is None else "hours"
    if (clock := record.clock_times()) is None:
        return None
    seconds: Ints = clock.astype(np.int64)
    steps: Ints = np.diff(seconds)
    if not len(steps):
        return "hours" if seconds[0] % _DAY_S else "days"
    return "hours" if np.any(steps % _DAY_S) else "days" if steps.min() < 28 * _DAY_S else "months"


def _last_time_s(part: FileContents) -> int:
    times = part.wind.times if isinstance(part.wind, Record) else None
    return 0 if times is None else int(times[-1].astype(int))


def _unit(files: Mapping[str, FileContents]) -> Unit:
    units = Counter(part.unit for part in files.values())
    assumed = [name for name, part in files.items() if part.unit_assumed]
    if assumed and len(units) > 1:
        cause = because("file_without_unit", file=assumed[0])
        raise choice_needed(cause, "unit", [unit.value for unit in units])
    return units.most_common(1)[0][0]


def _columns_used(parts: list[FileContents]) -> dict[str, Any]:
    """A column that the first file lacks may be read from a later one."""
    names = [field.name for field in fields(FileContents) if field.name.endswith("_column")]
    return {name: next(filter(None, (getattr(p, name) for p in parts)), None) for name in names}


def _end_to_end(records: list[Record]) -> Record:
    columns: dict[str, Any] = {}
    for name in {n for r in records for n, v in vars(r).items() if isinstance(v, np.ndarray)}:
        unknown = 0 if name == "utc_offsets_s" else np.nan
        pieces = [(getattr(record, name), len(record)) for record in records]
        columns[name] = np.concatenate([np.full(n, unknown) if v is None else v for v, n in pieces])
    return replace(records[0], **columns)


def _in_time_order(
    record: Record, names: list[str], lengths: list[int], is_named: bool
) -> tuple[Ints, list[ResultWarning]]:
    """Files that mostly disagree where they overlap are of different sensors or stations."""
    assert record.times is not None
    order = np.argsort(record.times, kind="stable")
    owners = np.repeat(np.arange(len(names), dtype=np.int16), lengths)[order]
    is_repeat = np.concatenate([[False], np.diff(record.times[order]) == np.timedelta64(0, "s")])
    repeats = np.flatnonzero(is_repeat)
    differs = repeats[
        np.abs(record.speeds[order[repeats]] - record.speeds[order[repeats - 1]]) > _SAME_SPEED
    ]
    shared, differing = (np.bincount(owners[at], minlength=len(names)) for at in (repeats, differs))
    is_much = (differing > 3) | (2 * differing > np.array(lengths))
    clashes = np.flatnonzero(is_much & (4 * differing > shared))
    if len(clashes):
        at = differs[owners[differs] == clashes[0]][0]
        cause = "disagree"
    elif not is_named and len(turns := np.flatnonzero(np.diff(owners[~is_repeat]))) > max(
        2 * len(names), (len(order) - len(repeats)) / 2
    ):
        at, cause = np.flatnonzero(~is_repeat)[turns[0] + 1], "alternate"
    elif len(differs):
        one, other = names[owners[differs[0] - 1]], names[owners[differs[0]]]
        values = {"count": len(differs), "shared": len(repeats), "file": one, "other": other}
        return order[~is_repeat], [warn("files_disagree", **values)]
    else:
        return order[~is_repeat], []
    one, other = names[owners[at - 1]], names[owners[at]]
    raise choice_needed(
        because("not_one_record", case=cause, file=one, other=other), "sheet", names
    )


def _merged_warnings(files: Mapping[str, FileContents]) -> list[ResultWarning]:
    """Each is given once. Rows that were left out are added up, with the first as the example."""
    merged: dict[tuple[str, str], ResultWarning] = {}
    for name, part in files.items():
        for warning in part.warnings:
            if warning.code in list(Reason):
                before = merged.get(key := (warning.code, ""))
                values = {"file": name} | (before or warning).values
                for total in {"count", "rows"} & set(values) if before else ():
                    values[total] += warning.values[total]
                merged[key] = warn(warning.code, **values)
            else:
                merged.setdefault((warning.code, str(warning.values.get("column"))), warning)
    return list(merged.values())

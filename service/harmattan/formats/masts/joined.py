"""The checks again, on a mast joined from files that were each too short to show its faults."""

from dataclasses import replace

import numpy as np

from harmattan.formats.contents import FileContents, Reason
from harmattan.formats.masts.record import FINDINGS, findings
from harmattan.formats.options import ReadOptions
from harmattan.wind.masts.channel import Flag, Measure
from harmattan.wind.masts.checks import check
from harmattan.wind.masts.level import mean_of
from harmattan.wind.records.record import Record


def checked_as_one(contents: FileContents, options: ReadOptions) -> FileContents:
    """The tower's shadow is found anew. What else a file flagged stays flagged."""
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

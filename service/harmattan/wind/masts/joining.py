"""The masts of several files as one."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from harmattan.wind.masts.channel import Channel, no_flags
from harmattan.wind.masts.mast import Mast


def channel_key(channel: Channel) -> tuple[str, str, float | None]:
    return channel.column, channel.quantity, channel.height_m


def join_masts(masts: Sequence[Mast | None]) -> Mast | None:
    """Channels with one key become one. Of rows with one time, the first is kept."""
    found = [mast for mast in masts if mast is not None]
    if len(found) < 2:
        return next(iter(found), None)
    starts = np.cumsum([0, *map(len, found)])
    joined: dict[tuple[str, str, float | None], Channel] = {}
    for start, mast in zip(starts, found, strict=False):
        for channel in mast.channels:
            if (key := channel_key(channel)) not in joined:
                empty = np.full(starts[-1], np.nan)
                joined[key] = replace(channel, values=empty, flags=no_flags(len(empty)))
            joined[key].values[start : start + len(mast)] = channel.values
            joined[key].flags[start : start + len(mast)] = channel.flags
    whole = Mast(tuple(joined.values()), instrument=found[0].instrument)
    clocks = [mast.times for mast in found if mast.times is not None]
    if len(clocks) < len(found):
        return whole
    whole = replace(whole, times=(times := np.concatenate(clocks)))
    if any(mast.utc_offsets_s is not None for mast in found):
        offsets = [
            np.zeros(len(mast), np.int64) if mast.utc_offsets_s is None else mast.utc_offsets_s
            for mast in found
        ]
        whole = replace(whole, utc_offsets_s=np.concatenate(offsets))
    return whole.select(np.unique(times, return_index=True)[1])

"""A mast's levels fill each other's outages."""

import math

import numpy as np

from harmattan.wind.arrays import Floats, Mask
from harmattan.wind.masts.channel import Measure
from harmattan.wind.masts.level import Level
from harmattan.wind.masts.mast import Mast
from harmattan.wind.records.record import Record

_STEPS_IN_CLASS = 100
"""The fewest shared steps from which a ratio is taken."""


def filled_wind(mast: Mast, height_m: float) -> tuple[Record, Mask]:
    """The wind of the level nearest `height_m`, wherever any level is sound; and what was filled.

    A gap is filled from the nearest level that is sound then, and the record's instrument comes
    before any other. The record's times are those of the mast, less the steps that stay empty.
    """

    def distance(level: Level, to_m: float) -> tuple[bool, float]:
        return level.instrument is not mast.instrument, abs(math.log(level.height_m / to_m))

    def air(quantity: Measure) -> Floats | None:
        return next((channel.sound() for channel in mast.of(quantity)), None)

    own = min(mast.levels, key=lambda level: distance(level, height_m))
    speeds = own.speed.copy()
    for other in sorted(mast.levels, key=lambda level: distance(level, own.height_m)):
        if (gaps := np.isnan(speeds) & ~np.isnan(other.speed)).any():
            speeds[gaps] = _carried(other.speed[gaps], other.speed, own.speed)
    record = Record(
        speeds,
        mast.times,
        mast.utc_offsets_s,
        own.direction,
        temperatures_k=air(Measure.TEMPERATURE),
        pressures_pa=air(Measure.PRESSURE),
        humidities=air(Measure.HUMIDITY),
    )
    known = ~np.isnan(speeds)
    return record.select(known), np.isnan(own.speed)[known]


def _carried(speeds: Floats, source: Floats, target: Floats) -> Floats:
    """`speeds` of the source's level, at the target's. NaN if the two share too few steps.

    Shear changes with speed, so each class of speed has its own ratio. The classes are matched by
    rank, which keeps the target's spread, and so its power, where a regression would narrow it.
    A calm stays a calm.
    """
    shared = (source > 0) & ~np.isnan(target)
    count = np.count_nonzero(shared)
    if count < _STEPS_IN_CLASS:
        return np.full(len(speeds), np.nan)
    classes = np.arange(count) * (count // _STEPS_IN_CLASS) // count
    source_means, target_means = (
        np.bincount(classes, np.sort(level[shared])) / np.bincount(classes)
        for level in (source, target)
    )
    # Rounded readings can fill several classes with one speed.
    distinct, labels = np.unique(source_means, return_inverse=True)
    ratios = np.bincount(labels, target_means) / np.bincount(labels, source_means)
    return np.asarray(speeds * np.interp(speeds, distinct, ratios))

"""A mast's channels on the steps that an assessment uses, and the profile that they measure."""

from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, Ints, Mask, Values
from harmattan.wind.masts.filling import filled_wind
from harmattan.wind.masts.level import Level
from harmattan.wind.masts.mast import Mast
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Record
from harmattan.wind.site.sectors import sector_of
from harmattan.wind.site.shear import LEAST_SPEED, LEAST_STEPS, Layer, MeasuredProfile

_STEPS_COMPARED = 5000
_TIMES_NEARER = 10
_PLAUSIBLE = (-0.3, 0.9)
"""A mean exponent beyond these is a wrong height, unit or calibration."""
_LEAST_FILLED = 0.005


@dataclass(frozen=True)
class MastSteps:
    """`rows` index the mast's arrays, which are not copied, since they may be many and long."""

    mast: Mast
    rows: Ints
    weights: Floats
    step_s: int | None = None
    assessed: Floats | None = None
    """The record's own speeds on these steps."""

    @classmethod
    def of(cls, mast: Mast, record: Record | None = None) -> Self:
        """Without times there is no period and no weight, so every row counts."""
        if record is None or record.times is None or mast.times is None:
            return cls(mast, np.arange(len(mast)), np.ones(len(mast)))
        rows = np.searchsorted(mast.times, record.times).clip(max=len(mast) - 1)
        found = mast.times[rows] == record.times
        weights = record.weights_or_ones
        step_s = None if record.timeline is None else record.timeline.steps[0]
        return cls(mast, rows[found], weights[found], step_s, record.speeds[found])

    def where(self, kept: Mask) -> Self:
        assessed = None if self.assessed is None else self.assessed[kept]
        return type(self)(self.mast, self.rows[kept], self.weights[kept], self.step_s, assessed)

    def level_of_record(self, said: Level) -> Level:
        """The level that the assessed speeds are `said` to be, unless they are plainly another."""
        if self.assessed is None:
            return said
        some = slice(None, None, 1 + len(self.rows) // _STEPS_COMPARED)
        rows, assessed = self.rows[some], self.assessed[some]
        from_said = np.abs(said.speed[rows] - assessed)
        for level in self.mast.profile:
            apart = np.abs(level.speed[rows] - assessed)
            both = ~np.isnan(apart + from_said)
            if _TIMES_NEARER * apart[both].sum() < from_said[both].sum():
                return level
        return said

    def speeds(self, levels: list[Level]) -> dict[float, Floats]:
        return {level.height_m: level.speed[self.rows] for level in levels}

    def hours(self) -> Ints | None:
        """None without times of day."""
        clock = self.mast.clock_times()
        hours = None if clock is None else calendar.hours(clock[self.rows])
        return hours if hours is not None and len(hours) and np.ptp(hours) else None

    def sectors(self, level: Level, count: int, offset_deg: float) -> Ints | None:
        """−1 where the direction is unknown, and None without a vane."""
        degrees = level.direction
        return None if degrees is None else sector_of(degrees[self.rows], count, offset_deg)


def _level_at(mast: Mast, height_m: float) -> Level | None:
    wanted = height_m, mast.instrument
    return next((x for x in mast.levels if (x.height_m, x.instrument) == wanted), None)


def with_outages_filled(record: Record, mast: Mast, height_m: float) -> Record | None:
    """The record of this level, and its gaps from the other levels. None if they add next to
    nothing, or if the record is not that level's."""
    level = _level_at(mast, height_m)
    if level is None or mast.times is None or len(mast) < (1 + _LEAST_FILLED) * len(record):
        return None
    steps = MastSteps.of(mast, record)
    assert steps.assessed is not None
    if not np.allclose(level.speed[steps.rows], steps.assessed, atol=0.01):
        return None
    filled, added = filled_wind(mast, height_m)
    if added.mean() < _LEAST_FILLED:
        return None
    return replace(filled, typical_year=record.typical_year)


@dataclass(frozen=True)
class MastShear:
    """What the levels measured on these `steps`. Only a `usable` profile may carry the wind, and
    the warnings say why another is not."""

    profile: MeasuredProfile | None = None
    warnings: list[ResultWarning] = field(default_factory=list)
    steps: MastSteps | None = None
    level: Level | None = None

    @classmethod
    def of(cls, steps: MastSteps | None, measured_m: float) -> Self:
        if steps is None or len(steps.mast.profile) < 2:
            return cls()
        if (own := _level_at(steps.mast, measured_m)) is None:
            heights_m = [level.height_m for level in steps.mast.profile]
            return cls._unused(case="height", height_m=measured_m, heights_m=heights_m)
        if (level_m := steps.level_of_record(own).height_m) != measured_m:
            return cls._unused(case="other_level", height_m=measured_m, level_m=level_m)
        assessed = own.speed[steps.rows]
        if steps.assessed is not None:
            # Where the level failed, the record may have been filled from the others.
            assessed = np.where(np.isnan(assessed), steps.assessed, assessed)
        steps, assessed = steps.where(~np.isnan(assessed)), assessed[~np.isnan(assessed)]
        levels = steps.speeds([*steps.mast.profile, own])
        if (profile := MeasuredProfile.of(assessed, levels, steps.weights)) is None:
            return cls._unused(case="thin", steps=LEAST_STEPS, speed=LEAST_SPEED)
        layer = profile.layer
        values = {"exponent": profile.exponent, "heights_m": [layer.lower_m, layer.upper_m]}
        warnings = [warn("negative_shear", **values)] * bool(profile.exponent < 0)
        if not is_plausible_shear(profile.exponent):
            warnings = [warn("shear_unused", case="implausible", **values)]
        return cls(profile, warnings, steps, own)

    @classmethod
    def _unused(cls, **values: object) -> Self:
        return cls(None, [warn("shear_unused", **values)])

    @property
    def usable(self) -> MeasuredProfile | None:
        return self.profile if self.profile and is_plausible_shear(self.profile.exponent) else None

    def by_hour(self) -> Floats | None:
        """α of each hour from midnight, NaN where it is thin. None without times of day."""
        if self.profile is None or self.steps is None or (hours := self.steps.hours()) is None:
            return None
        return self.profile.layer.exponents(hours, 24)


def top_layer(mast: Mast | None) -> Layer | None:
    """Of a reference with two levels or more, if its shear could be a site's."""
    if mast is None or len(mast.profile) < 2:
        return None
    steps = MastSteps.of(mast)
    layer = Layer.topmost(steps.speeds(mast.profile), steps.weights)
    return layer if layer is not None and is_plausible_shear(layer.exponent) else None


def is_plausible_shear(exponent: Values) -> Mask:
    return np.asarray((exponent >= _PLAUSIBLE[0]) & (exponent <= _PLAUSIBLE[1]))

"""How the sun moves the wind's hours between the ground and the hub, where one level is measured.

By day the sun mixes the air, and the ground gets the wind from aloft. By night it does not. So the
hours at the hub are in the order of u − m·ū·d, with d the `sunshine` and m the `mixing`.
`./run bench hours` finds the constants on six towers, none of which stands on a coast.
"""

import math

import numpy as np

from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Record

MIXING = 0.42
_CYCLE_PER_MIXING = 3
_MOST_PER_LOG = 0.35
_FULL_SUN = 0.3
_LAG_H = 0.5
_LEAP_CYCLE_DAYS = 1461
_SAME_NOON_H = 1.5
_PEAK_AFTER_NOON_H = 2
_PEAK_WITHIN_H = 3


def mixing(from_m: float, to_m: float) -> float:
    """m = 0.42 √(Δz/100 m), and negative downwards.

    The towers' low levels are at 6 to 25 m. From higher ones, which have less of a cycle to lose,
    m is held to 0.35 ln(z₂/z₁), which none of the towers reaches.
    """
    by_rise = MIXING * math.sqrt(abs(to_m - from_m) / 100)
    return math.copysign(min(by_rise, _MOST_PER_LOG * abs(math.log(to_m / from_m))), to_m - from_m)


def sunshine(hours: Ints, noon: float, latitude: float) -> Floats:
    """d: the sine of the sun's elevation half an hour earlier, over 0.3, and within 0 to 1.

    `hours` are counted from 1970, on a clock by which the sun is highest at `noon`.
    """
    days, north = np.arange(_LEAP_CYCLE_DAYS)[:, np.newaxis], math.radians(latitude)
    declination = math.radians(-23.44) * np.cos(2 * np.pi * (days + 10) / 365.25)
    angle = np.radians(15 * (np.arange(24) + 0.5 - _LAG_H - noon))
    sine = math.sin(north) * np.sin(declination)
    sine = sine + math.cos(north) * np.cos(declination) * np.cos(angle)
    return np.asarray((sine / _FULL_SUN).clip(0, 1).take(hours - hours // sine.size * sine.size))


def share_of_own_cycle(from_m: float, to_m: float) -> float:
    """Where the sun's hours are unknown, this much of the record's own daily cycle is taken out.

    That needs no clock, and at most it flattens the day.
    """
    return min(1, _CYCLE_PER_MIXING * mixing(from_m, to_m))


def own_cycle(hours_of_day: Ints, speeds: Floats) -> Floats:
    """For each hour, the mean speed at its time of day."""
    counts, sums = (np.bincount(hours_of_day, values, 24) for values in (None, speeds))
    return np.asarray((sums / counts.clip(1))[hours_of_day])


def solar_noon(
    record: Record, longitude: float | None, offset_s: int, zone_assumed: bool
) -> float | None:
    """In hours of UTC, or None if it cannot be told. `offset_s` is that of the record's clock.

    Stamps that name no zone are kept as UTC, but are as often local time. Of the two noons, the
    one is then taken after which the day is warmest or, without a thermometer, windiest.
    """
    by_place = None if longitude is None else 12 - longitude / 15
    by_clock = 12 - offset_s / 3600
    if offset_s or not zone_assumed:
        return by_clock if by_place is None and offset_s else by_place
    if by_place is not None and _hours_apart(by_place, by_clock) <= _SAME_NOON_H:
        return by_place
    seen = _peak_hour(record) - _PEAK_AFTER_NOON_H
    noons = [by_clock] if by_place is None else [by_place, by_clock]
    nearest = min(noons, key=lambda noon: _hours_apart(noon, seen))
    return nearest if _hours_apart(nearest, seen) <= _PEAK_WITHIN_H else None


def _peak_hour(record: Record) -> float:
    """Of the first harmonic of the mean day. NaN if it is flat."""
    assert record.times is not None
    hour = calendar.hours(record.times)
    for values in (record.temperatures_k, record.speeds):
        if values is not None and (known := np.isfinite(values)).any():
            sums = np.bincount(hour[known], values[known] - values[known].mean(), 24)
            means = sums / np.bincount(hour[known], minlength=24).clip(1)
            if abs(wave := means @ np.exp(2j * np.pi * (np.arange(24) + 0.5) / 24)) > 0.1:
                return float(np.angle(wave) * 12 / np.pi)
    return math.nan


def _hours_apart(one: float, other: float) -> float:
    return abs((one - other + 12) % 24 - 12)

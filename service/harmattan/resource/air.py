"""The air's density in each month: as given, else measured, else from the elevation."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal, Self

import numpy as np

from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, Mask, Values, by_site, quietly
from harmattan.wind.distribution.moments import STANDARD_AIR_DENSITY
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Record
from harmattan.wind.site import air

AirDensitySource = Literal["request", "record", "elevation", "standard"]

_LEAST_SHARE = 0.1
"""A synoptic station may report its pressure with every sixth wind reading only."""
_SCREEN_HEIGHT_M = 2.0


@dataclass(frozen=True)
class Air:
    """Densities are weighted by v³, so that ½ ρ E[v³] is the power. They hold at `height_m` above
    ground or, without a `temperature_k`, at every height. They may have a leading axis of sites."""

    yearly: Values
    source: AirDensitySource
    warnings: list[ResultWarning] = field(default_factory=list)
    temperature_k: Values | None = None
    height_m: float = 0.0
    monthly: Floats | None = None
    has_temperature: bool = False
    """Whether the temperature was measured."""

    @property
    def density(self) -> float:
        """That of the year, at the only site."""
        return float(self.yearly)

    @property
    def by_month(self) -> Floats:
        """Twelve, or one where the months cannot be told apart."""
        return np.asarray(self.yearly)[..., np.newaxis] if self.monthly is None else self.monthly

    def at(self, height_m: float) -> Self:
        if self.temperature_k is None:
            return self
        thinning = air.thinning(height_m - self.height_m, self.temperature_k)
        monthly = None if self.monthly is None else by_site(thinning) * self.monthly
        return replace(self, yearly=thinning * self.yearly, monthly=monthly, height_m=height_m)


def choose_air(
    given: float | None, record: Record | None, elevation_m: float | None, height_m: float | None
) -> Air:
    """`height_m` is that of the barometer, where it is known."""
    if given is not None:
        return Air(given, "request")
    warnings: list[ResultWarning] = []
    if record is not None and record.temperatures_k is not None:
        if record.pressures_pa is not None:
            warnings = _faults(record, record.pressures_pa, elevation_m)
            if not warnings:
                height_m = height_m or _SCREEN_HEIGHT_M
                return _measured(record, record.pressures_pa, height_m, "record", [])
        pressures = np.full(len(record), air.standard_pressure_pa(elevation_m or 0))
        if not _faults(record, pressures, elevation_m or 0):
            source: AirDensitySource = "record" if elevation_m is None else "elevation"
            warnings += [warn("air_density_assumed", case="pressure")] * (elevation_m is None)
            return _measured(record, pressures, 0, source, warnings)
    if elevation_m is None:
        warnings.append(warn("air_density_assumed", air_density=STANDARD_AIR_DENSITY))
        return Air(STANDARD_AIR_DENSITY, "standard", warnings)
    density, temperature = (
        air.standard_air_density(elevation_m),
        air.standard_temperature_k(elevation_m),
    )
    values = {"elevation_density": density, "temperature_c": temperature - 273.15}
    warnings.append(warn("air_density_assumed", case="temperature", **values))
    return Air(density, "elevation", warnings, temperature)


def air_of_sums(
    sums: Floats, powers: Floats, weights: Floats, *, has_pressure: bool, height_m: float | None
) -> Air:
    """Of many sites that are `sound_air`, from the `air` of their `CellTables`. `powers` are the
    months' parts of E[v³], and `weights` their shares of the year."""
    time, _, warmth, _, known_powers, weighted = np.moveaxis(sums, -1, 0)
    yearly, monthly = _by_power(weighted, known_powers, powers, known_powers > 0)
    with quietly():
        temperature = np.nan_to_num(warmth / time) @ weights / ((time > 0) @ weights)
    height_m = (height_m or _SCREEN_HEIGHT_M) if has_pressure else 0
    return Air(yearly, "record", [], temperature, height_m, monthly, has_temperature=True)


def sound_air(sums: Floats, time: Floats, elevation_m: float | None) -> Mask:
    """The sites at which `choose_air` would find no fault. `time` is that of their months."""
    known, _, warmth, pressing, *_ = sums.sum(axis=-2).T
    with quietly():
        temperature, pressure = warmth / known, pressing / known
    enough = (sums[..., 0] >= _LEAST_SHARE * time).all(axis=-1)
    reduced = air.reduced_to_sea_level(pressure, elevation_m or 0)
    return np.asarray(enough & ~reduced & air.is_plausible(pressure, temperature, elevation_m))


def _faults(record: Record, pressures: Floats, elevation_m: float | None) -> list[ResultWarning]:
    """Why these pressures and the record's temperatures give no density."""
    assert record.temperatures_k is not None
    pressure = _mean(record, pressures + 0 * record.temperatures_k)
    if pressure is None:
        return [warn("few_air_readings")]
    if elevation_m is not None and air.reduced_to_sea_level(pressure, elevation_m):
        return [warn("sea_level_pressure", pressure_hpa=pressure / 100, elevation_m=elevation_m)]
    return air.implausible_air(pressure, _mean(record, record.temperatures_k), elevation_m)


def _measured(
    record: Record,
    pressures: Floats,
    height_m: float,
    source: AirDensitySource,
    warnings: list[ResultWarning],
) -> Air:
    assert record.temperatures_k is not None
    humidities, usual = record.humidities, _mean(record, record.humidities)
    humidities = (
        None if humidities is None or usual is None else np.nan_to_num(humidities, nan=usual)
    )
    densities = air.air_density(pressures, record.temperatures_k, humidities)
    known, clock = np.isfinite(densities), record.clock_times()
    month = np.zeros(len(record), np.int64) if clock is None else calendar.months(clock) - 1
    power = (record.speeds * record.speeds * record.speeds + 1e-9) * record.weights_or_ones
    counts, usable, powers, known_powers, sums = (
        np.bincount(month, values, 12)
        for values in (None, known, power, power * known, np.where(known, power * densities, 0))
    )
    enough = (usable >= _LEAST_SHARE * counts) & (known_powers > 0)
    density, monthly = _by_power(sums, known_powers, powers, enough)
    temperature, dated = _mean(record, record.temperatures_k), None if clock is None else monthly
    return Air(density, source, warnings, temperature, height_m, dated, has_temperature=True)


def _by_power(sums: Any, known_powers: Any, powers: Any, enough: Mask) -> tuple[Values, Floats]:
    """The density of the year and of each month, from Σv³ρ and Σv³ where ρ is known, and Σv³.

    A month with too few readings of the air takes the density of the others.
    """
    with quietly():
        others = by_site(sums.sum(axis=-1) / known_powers.sum(axis=-1))
        monthly = np.where(enough, sums / known_powers, others)
    return np.average(monthly, axis=-1, weights=powers), monthly


def _mean(record: Record, values: Floats | None) -> float | None:
    """Of the known values, if there are enough."""
    if values is None:
        return None
    known = np.isfinite(values)
    weights = record.weights_or_ones[known]
    if weights.sum() < _LEAST_SHARE * len(values):
        return None
    return float(weights @ values[known] / weights.sum())

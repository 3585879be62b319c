"""Choose the air density: as given, else measured, else from the elevation, else standard."""

from dataclasses import dataclass, field

import numpy as np

from harmattan.analyses.assessment.result import AirDensitySource
from harmattan.wind import air
from harmattan.wind.arrays import Floats
from harmattan.wind.moments import STANDARD_AIR_DENSITY
from harmattan.wind.notice import Notice
from harmattan.wind.record import Record

_LEAST_SHARE = 0.1
"""A synoptic station may report its pressure with every sixth wind reading only."""
_NOTABLE_DIFFERENCE = 0.02
_STANDARD_ASSUMED = Notice(
    "air_density_assumed",
    f"The air density is taken as {STANDARD_AIR_DENSITY} kg/m³, that of sea level at 15 °C. Power "
    "falls by about 1 % for each 100 m higher or 3 °C warmer. Pass elevation_m or air_density.",
)


@dataclass(frozen=True)
class Air:
    density: float
    source: AirDensitySource
    warnings: list[Notice] = field(default_factory=list)


def choose_air(given: float | None, record: Record | None, elevation_m: float | None) -> Air:
    if given is not None:
        return Air(given, "request")
    temperatures = None if record is None else record.temperatures_k
    pressures = None if record is None else record.pressures_pa
    warnings = []
    if temperatures is not None and pressures is not None:
        density, pressure = _mean(air.air_density(pressures, temperatures)), _mean(pressures)
        if density is None or pressure is None:
            message = "Under a tenth of the readings have a temperature and a pressure to go by."
            warnings.append(Notice("few_air_readings", message))
        elif elevation_m is not None and air.reduced_to_sea_level(pressure, elevation_m):
            message = (
                f"The record's pressure, {pressure / 100:.0f} hPa, is too high for a site at "
                f"{elevation_m:g} m. It seems to be reduced to sea level, and is not used."
            )
            warnings.append(Notice("sea_level_pressure", message))
        else:
            return Air(density, "record")
    if elevation_m is None:
        return Air(STANDARD_AIR_DENSITY, "standard", [*warnings, _STANDARD_ASSUMED])
    if temperatures is not None:
        warnings += _unusual_temperature(_mean(temperatures), elevation_m)
    return Air(air.standard_air_density(elevation_m), "elevation", warnings)


def _mean(values: Floats) -> float | None:
    """Of the known values, if there are enough."""
    known = values[np.isfinite(values)]
    return float(known.mean()) if len(known) >= _LEAST_SHARE * len(values) else None


def _unusual_temperature(temperature_k: float | None, elevation_m: float) -> list[Notice]:
    if temperature_k is None:
        return []
    ratio = air.standard_temperature_k(elevation_m) / temperature_k
    if abs(ratio - 1) < _NOTABLE_DIFFERENCE:
        return []
    message = (
        "The air density is that of the standard atmosphere. At the record's mean temperature of "
        f"{temperature_k - 273.15:.0f} °C it would be {100 * abs(ratio - 1):.0f} % "
        f"{'higher' if ratio > 1 else 'lower'}. To allow for that, pass air_density="
        f"{ratio * air.standard_air_density(elevation_m):.3f}."
    )
    return [Notice("unusual_temperature", message)]

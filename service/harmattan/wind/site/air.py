"""The density of air, measured or from the standard atmosphere (ISO 2533)."""

import numpy as np

from harmattan.wind.arrays import Floats
from harmattan.wind.distribution.moments import STANDARD_AIR_DENSITY

_GAS_CONSTANT = 287.05
"""J/(kg K)."""
SEA_LEVEL_PA = 101_325
_SEA_LEVEL_K = 288.15
_LAPSE_K_PER_M = 0.0065
_PRESSURE_EXPONENT = 5.25588
_VAPOUR_LIGHTNESS = 0.378
"""1 less the ratio of the molar masses of water and dry air."""


def air_density(
    pressures_pa: Floats, temperatures_k: Floats, humidities: Floats | None = None
) -> Floats:
    """ρ = (p − 0.378 e)/(R T) in kg/m³, where e is the vapour's pressure. Humidities are 0 to 1."""
    vapour_pa = 0 if humidities is None else humidities * saturation_pa(temperatures_k)
    return (pressures_pa - _VAPOUR_LIGHTNESS * vapour_pa) / (_GAS_CONSTANT * temperatures_k)


def saturation_pa(temperatures_k: Floats) -> Floats:
    """Over water, by Magnus's formula."""
    celsius = temperatures_k - 273.15
    return np.asarray(611.2 * np.exp(17.62 * celsius / (243.12 + celsius)))


def thinning(rise_m: float, temperature_k: float) -> float:
    """The density `rise_m` higher as a share of that here, in air that cools by 6.5 K a km."""
    return float((1 - _LAPSE_K_PER_M * rise_m / temperature_k) ** (_PRESSURE_EXPONENT - 1))


def standard_temperature_k(elevation_m: float) -> float:
    return _SEA_LEVEL_K - _LAPSE_K_PER_M * elevation_m


def standard_pressure_pa(elevation_m: float) -> float:
    cooling = standard_temperature_k(elevation_m) / _SEA_LEVEL_K
    return float(SEA_LEVEL_PA * cooling**_PRESSURE_EXPONENT)


def standard_air_density(elevation_m: float) -> float:
    """ρ = 1.225 (1 − 0.0065 z/288.15)^4.25588, in kg/m³."""
    return STANDARD_AIR_DENSITY * thinning(elevation_m, _SEA_LEVEL_K)


def reduced_to_sea_level(pressure_pa: float, elevation_m: float) -> bool:
    """Whether a site's usual pressure is nearer that of the sea than that of its elevation.

    Below 400 m the weather moves the pressure as much as the elevation does, so it cannot be told.
    """
    midway = (standard_pressure_pa(elevation_m) + SEA_LEVEL_PA) / 2
    return elevation_m >= 400 and pressure_pa >= midway

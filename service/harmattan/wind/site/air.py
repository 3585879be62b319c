"""The density of air, measured or from the standard atmosphere (ISO 2533)."""

import numpy as np

from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, Mask, Values
from harmattan.wind.distribution.moments import STANDARD_AIR_DENSITY

GAS_CONSTANT = 287.05
"""J/(kg K)."""
SEA_LEVEL_PA = 101_325
_SEA_LEVEL_K = 288.15
_LAPSE_K_PER_M = 0.0065
_PRESSURE_EXPONENT = 5.25588
_VAPOUR_LIGHTNESS = 0.378
"""1 less the ratio of the molar masses of water and dry air."""
_PRESSURE_TOLERANCE = 0.08
"""A deep low at sea level, or the Antarctic plateau, is 6 % under the standard atmosphere."""
_DENSITY_RATIOS = (0.85, 1.35)
"""To the standard density: those of air at some 60 °C and -60 °C at sea level."""
_ELEVATIONS_M = (0.0, 4500.0)
"""Where a site of unknown elevation is taken to lie."""


def air_density(
    pressures_pa: Floats, temperatures_k: Floats, humidities: Floats | None = None
) -> Floats:
    """ρ = (p − 0.378 e)/(R T) in kg/m³, where e is the vapour's pressure. Humidities are 0 to 1."""
    vapour_pa = 0 if humidities is None else humidities * saturation_pa(temperatures_k)
    return (pressures_pa - _VAPOUR_LIGHTNESS * vapour_pa) / (GAS_CONSTANT * temperatures_k)


def saturation_pa(temperatures_k: Floats) -> Floats:
    """Over water, by Magnus's formula."""
    celsius = temperatures_k - 273.15
    return np.asarray(611.2 * np.exp(17.62 * celsius / (243.12 + celsius)))


def thinning(rise_m: float, temperature_k: Values) -> Values:
    """The density `rise_m` higher as a share of that here, in air that cools by 6.5 K a km."""
    return (1 - _LAPSE_K_PER_M * rise_m / temperature_k) ** (_PRESSURE_EXPONENT - 1)


def standard_temperature_k(elevation_m: float) -> float:
    return _SEA_LEVEL_K - _LAPSE_K_PER_M * elevation_m


def standard_pressure_pa(elevation_m: float) -> float:
    cooling = standard_temperature_k(elevation_m) / _SEA_LEVEL_K
    return float(SEA_LEVEL_PA * cooling**_PRESSURE_EXPONENT)


def standard_air_density(elevation_m: float) -> float:
    """ρ = 1.225 (1 − 0.0065 z/288.15)^4.25588, in kg/m³."""
    return STANDARD_AIR_DENSITY * float(thinning(elevation_m, _SEA_LEVEL_K))


def reduced_to_sea_level(pressure_pa: Values, elevation_m: float) -> Mask:
    """Whether a site's usual pressure is nearer that of the sea than that of its elevation.

    Below 400 m the weather moves the pressure as much as the elevation does, so it cannot be told.
    """
    midway = (standard_pressure_pa(elevation_m) + SEA_LEVEL_PA) / 2
    return np.asarray((elevation_m >= 400) & (pressure_pa >= midway))


def is_plausible(pressure_pa: Values, temperature_k: Values, elevation_m: float | None) -> Mask:
    """Whether the density that they give may be used, at each site."""
    low_m, high_m = _ELEVATIONS_M if elevation_m is None else (elevation_m, elevation_m)
    density = _dry_density(pressure_pa, temperature_k)
    return np.asarray(
        (pressure_pa >= standard_pressure_pa(high_m) * (1 - _PRESSURE_TOLERANCE))
        & (pressure_pa <= standard_pressure_pa(low_m) * (1 + _PRESSURE_TOLERANCE))
        & (density >= standard_air_density(high_m) * _DENSITY_RATIOS[0])
        & (density <= standard_air_density(low_m) * _DENSITY_RATIOS[1])
    )


def _dry_density(pressure_pa: Values, temperature_k: Values) -> Values:
    return STANDARD_AIR_DENSITY * pressure_pa / SEA_LEVEL_PA * (_SEA_LEVEL_K / temperature_k)


def implausible_air(
    pressure_pa: float, temperature_k: float | None, elevation_m: float | None
) -> list[ResultWarning]:
    """A warning if the density that they give must not be used, and else none."""
    temperature_k = temperature_k or standard_temperature_k(elevation_m or 0)
    if is_plausible(pressure_pa, temperature_k, elevation_m):
        return []
    return [
        warn(
            "implausible_air_density",
            air_density=_dry_density(pressure_pa, temperature_k),
            pressure_hpa=pressure_pa / 100,
            elevation_m=elevation_m,
        )
    ]

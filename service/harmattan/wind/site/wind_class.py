"""The Battelle-PNL wind power classes (Elliott et al. 1987, as used by Ayua and Emetere 2023)."""

from bisect import bisect_left

_UPPER_LIMITS: dict[float, tuple[int, ...]] = {
    10: (100, 150, 200, 250, 300, 400),
    30: (160, 240, 320, 400, 480, 640),
    50: (200, 300, 400, 500, 600, 800),
}
USUAL_CLASS_HEIGHT_M = 50.0
"""Where a verdict is given, unless a turbine stands nearer to another of these heights."""


def wind_class(power_density: float, height_m: float) -> int | None:
    """Class 1 to 7 of a power density in W/m², or None at a height where none is defined.

    A limit belongs to the class below it. Wind beyond the top of the table is class 7.
    """
    limits = _UPPER_LIMITS.get(height_m)
    return None if limits is None else 1 + bisect_left(limits, power_density)

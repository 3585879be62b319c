"""What an assessment says of the wind's change with height, and of its turbulence."""

from harmattan.analyses.fitting.schemas import Interval
from harmattan.analyses.schema import Figure, ResultModel


class ProfilePoint(ResultModel):
    """The wind at one height."""

    height_m: float
    mean: float
    power_density: float


class MeasuredLevel(ProfilePoint):
    """One level of a mast. Its gaps are made good by its ratio to the assessed level."""

    count: int
    """The steps that it shares with the assessed level."""


class Shear(ResultModel):
    """How the wind grows with height, as the mast measured it."""

    exponent: float
    """α = ln(V₂/V₁)/ln(z₂/z₁), from the mean speeds of the steps when both are over 3 m/s."""
    heights_m: list[float]
    """z₁ and z₂."""
    count: int
    """Those steps."""
    by_hour: list[Figure]
    """α of each hour from midnight; null under ten steps. Empty without times of day."""
    by_sector: list[Figure]
    """α of each sector, in the same way. Empty without directions."""
    sector_centres_deg: list[float]
    levels: list[MeasuredLevel]
    """From the lowest up."""


class BorrowedShear(ResultModel):
    """What the shear of a reference with two levels would give. No other figure rests on it."""

    exponent: float
    heights_m: list[float]
    """The two levels of the reference."""
    unproven: bool = True
    """Always true: a model's shear has not been tested against a mast."""
    heights: list[ProfilePoint]
    """One for each of the assessment's heights."""


class Intensity(ResultModel):
    """Turbulence intensity, σ/v, over the steps of 3 m/s or more."""

    count: int
    mean: Figure
    """Null under 30 steps, as is the next."""
    representative: Figure
    """The mean and 1.28 standard deviations, which is about the 90th percentile."""


class TurbulenceBin(Intensity):
    """Within 0.5 m/s of one speed."""

    speed: float


class TurbulenceSector(Intensity):
    """From one range of directions."""

    centre_deg: float


class Turbulence(ResultModel):
    """The ambient turbulence at one level. Wakes would add to it."""

    height_m: float
    bins: list[TurbulenceBin]
    """Those with 30 steps or more."""
    by_sector: list[TurbulenceSector]
    """Empty without directions."""
    category: str | None
    """Indicative: the mildest of C, B, A and A+ whose limit no judged bin exceeds, or else S.
    Null where a warning says why none can be given."""
    standard: str
    """The edition whose limits were used."""
    judged_speeds: Interval
    """The range of speeds over which the category is judged."""

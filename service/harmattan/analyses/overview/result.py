"""The overview of a record, with all that its plots need."""

from datetime import date

from pydantic import Field

from harmattan.analyses.fitting.schemas import Interval
from harmattan.analyses.schema import Figure, ResultModel


class SpeedSeries(ResultModel):
    """The record over time, on its own clock. A step without readings is null."""

    step: str
    """`day` for a record of up to three years, `month` up to a century, or else `year`."""
    starts: list[date]
    means: list[Figure]
    maxima: list[Figure]


class Year(ResultModel):
    """One calendar year, as measured."""

    year: int
    count: int
    coverage: Figure
    """The share of the whole year's time steps that hold a reading."""
    complete: bool
    """Whether every month in use has readings, and at least half of their steps are covered."""
    mean: Figure
    """Of a complete year, with each month counted by its length."""
    power_density: Figure


class YearlySpread(ResultModel):
    """Over the complete years, of which there are at least three."""

    years: int
    mean: float
    std: float
    std_pct: Figure
    lowest_year: int
    highest_year: int
    trend_per_decade: Figure = None
    """The least-squares slope of the yearly means, in m/s. Null under five years."""
    trend_pct_per_decade: Figure = None
    trend_interval: Interval | None = None
    """90 %, in m/s per decade, allowing for one year being like the last."""


class RoseBySpeed(ResultModel):
    """The share of all time in each sector and class of speed."""

    edges: list[float]
    """The lower edge of each class. The last has no upper one."""
    frequencies: list[list[float]]
    """A row for each sector of the rose."""


class Overview(ResultModel):
    """At the measured height. The series and the years are as measured, never long-term."""

    series: SpeedSeries | None = None
    years: list[Year] = Field([])
    """Empty for a typical year."""
    yearly: YearlySpread | None = None
    month_by_hour: list[list[Figure]] | None = None
    """Mean speeds: twelve rows from January, of 24 hours from midnight."""
    rose_by_speed: RoseBySpeed | None = None

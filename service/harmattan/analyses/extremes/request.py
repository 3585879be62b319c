"""What a question about extreme winds holds."""

from collections.abc import Mapping
from functools import cached_property
from typing import Annotated, Literal, Self
from uuid import UUID

from pydantic import ConfigDict, Field, JsonValue, model_validator

from harmattan.analyses.fitting.groups import Seasons
from harmattan.analyses.kind import AnalysisRequest, Size
from harmattan.analyses.schema import Number, Whole
from harmattan.analyses.source.request import (
    Height,
    MaxSpeed,
    Seed,
    SourceRequest,
    TimeText,
    UnitSpelling,
)
from harmattan.analyses.validation import validate
from harmattan.limits import Limits

Readings = Literal["means", "maxima", "reports", "model"]

_SOURCE = ("speeds", "times", "unit", "height_m", "dataset_id", "start", "end")
_UNDATED = ("histogram", "moments", "monthly_means")
_EXAMPLE: JsonValue = {
    "speeds": [27.4, 31.0, 25.9, 29.3, 35.2, 26.8, 28.1, 30.6, 24.7, 33.0, 27.9, 29.8],
    "times": [f"{year}-01-01" for year in range(2010, 2022)],
    "readings": "maxima",
    "averaging_time_s": 3,
}


class ExtremesRequest(AnalysisRequest):
    """Names a dataset, or gives speeds with their times."""

    model_config = ConfigDict(json_schema_extra={"examples": [_EXAMPLE]})

    dataset_id: UUID | None = None
    start: TimeText | None = None
    """The first ISO 8601 date or time to use of a dataset; on its own clock if no zone is given."""
    end: TimeText | None = None
    """The last date or time to use, included."""
    speeds: Annotated[list[Number | None], Field(fail_fast=True)] | None = None
    """Readings, in place of a dataset."""
    times: Annotated[list[str], Field(fail_fast=True)] | None = None
    """One ISO 8601 time per speed."""
    unit: UnitSpelling | None = None
    """Of `speeds`: m/s (the default), kt, km/h or mph."""
    height_m: Height | None = None
    """Of the anemometer above ground. The answer is for that height."""

    return_periods_years: Annotated[
        list[Annotated[Number, Field(ge=2, le=10_000)]], Field(min_length=1, max_length=20)
    ] = Field(default=[10, 25, 50, 100])
    """For each, the speed that is reached once in so many years."""
    quantity: Literal["gust", "mean"] | None = None
    """By default gusts where the dataset has them, with the means in `others`."""
    method: Literal["annual_maxima", "peaks_over_threshold"] | None = None
    """By default annual maxima from ten complete years on, and else peaks."""
    readings: Readings | None = None
    """What the speeds are, where the file does not tell: `means` that follow on one another,
    the `maxima` of their days, months or years, scheduled `reports`, or a `model`'s output."""
    averaging_time_s: Annotated[Whole, Field(ge=1, le=86_400)] | None = None
    """Over how long each speed is averaged, where the file does not tell: 3 for a gust."""
    seasons: Seasons | None = None
    """Months whose storms are of different kinds, such as a wet season's squalls. Each season is
    fitted by itself, and their risks are added. Every month must be in one."""
    max_speed: MaxSpeed | None = None
    """Faster readings are faults, and are left out. By default 75 m/s, or 115 for gusts."""
    keep_spikes: bool = False
    """Also fit lone spikes that no gust, other level or neighbouring reading bears out."""
    confidence: Annotated[Number, Field(ge=0.5, le=0.99)] = 0.95
    """The level of the intervals."""
    seed: Seed = 0
    """Of the simulation behind the intervals."""

    @model_validator(mode="before")
    @classmethod
    def _has_times(cls, given: object) -> object:
        for name in _UNDATED:
            if isinstance(given, dict) and given.get(name) is not None:
                raise ValueError(
                    f"Storms cannot be told apart in {name}. Give a record with times."
                )
        return given

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if (self.dataset_id is None) == (self.speeds is None):
            raise ValueError("Give exactly one source of wind: a dataset_id, or speeds and times.")
        if self.seasons and sum(map(len, map(set, self.seasons.values()))) < 12:
            raise ValueError("seasons leaves out a month, and its storms. Put every month in one.")
        _ = self.source
        return self

    @cached_property
    def source(self) -> SourceRequest:
        """The same wind as any other analysis would read from these fields."""
        return validate(SourceRequest, {name: getattr(self, name) for name in _SOURCE})

    def datasets(self) -> list[UUID]:
        return self.source.datasets()

    def size(self, sizes: Mapping[UUID, Size], limits: Limits) -> Size:
        return self.source.size(sizes, limits)

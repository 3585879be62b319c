"""What a fit is asked."""

from typing import Annotated

from pydantic import AfterValidator, ConfigDict, Field

from harmattan.analyses.fits.other_laws import LawName
from harmattan.analyses.fitting.groups import GroupBy, Seasons
from harmattan.analyses.fitting.methods import MethodId
from harmattan.analyses.source.request import (
    AirDensity,
    Components,
    Confidence,
    SectorCount,
    SectorOffset,
    SourceRequest,
)
from harmattan.wind.distribution.moments import STANDARD_AIR_DENSITY
from harmattan.wind.estimators import METHODS
from harmattan.wind.estimators.method import Method

_ONCE_EACH = AfterValidator(lambda names: list(dict.fromkeys(names)))


class FitRequest(SourceRequest):
    """Names one source of wind, and how to fit it."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {"speeds": [0, 3, 5, 4, 8, 11, 7, 6, 0, 9, 14, 5, 7, 6], "unit": "kt"},
                {"moments": {"mean": 4.1603, "std": 2.2159, "skewness": 0.088}},
                {"histogram": {"edges": [0, 2, 4, 6, 8, 10], "counts": [190, 410, 280, 100, 20]}},
            ]
        }
    )

    air_density: AirDensity = STANDARD_AIR_DENSITY
    """kg/m³."""
    methods: Annotated[list[MethodId], Field(min_length=1, max_length=100), _ONCE_EACH] | None = (
        None
    )
    """Ids from /v1/methods. By default, all."""
    components: Components = 2
    """Of the mixtures; energy_matched_mixture chooses its own."""
    group_by: Annotated[list[GroupBy], Field(max_length=10), _ONCE_EACH] = Field([])
    """Also fit each month, season, year, hour of the day or sector. The splits are not crossed."""
    seasons: Seasons | None = None
    """The calendar months of each season, by its label. By default DJF, MAM, JJA and SON. Giving
    them groups by season."""
    sectors: SectorCount = 12
    """How many, for grouping by sector."""
    sector_offset_deg: SectorOffset = 0.0
    """The centre of the first sector, clockwise from north."""
    confidence: Confidence | None = None
    """The level of bootstrap intervals, such as 0.95. By default there are none."""
    compare_distributions: Annotated[list[LawName], Field(max_length=10), _ONCE_EACH] = Field([])
    """Other laws to fit to the whole record and score beside the fits. None is recommended."""

    @property
    def splits(self) -> list[GroupBy]:
        implied: list[GroupBy] = ["season"] if self.seasons else []
        return list(dict.fromkeys([*self.group_by, *implied]))

    def chosen_methods(self) -> list[Method]:
        return [METHODS[name] for name in self.methods or METHODS]

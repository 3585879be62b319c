"""What a sampling experiment is asked."""

from typing import Annotated, Literal, Self

from pydantic import ConfigDict, Field, JsonValue, model_validator

from harmattan.analyses.fitting.methods import MethodId
from harmattan.analyses.schema import Number, Whole
from harmattan.analyses.source.request import (
    AirDensity,
    Components,
    Confidence,
    SourceRequest,
    Weighting,
)
from harmattan.wind.distribution.moments import STANDARD_AIR_DENSITY

Fraction = Annotated[Number, Field(ge=1e-9, le=1)]
_PAPER_FRACTIONS = [digit / scale for scale in (10, 100, 1000) for digit in range(9, 0, -1)]
_EXAMPLE: JsonValue = {"edges": [0, 2, 4, 6, 8, 10], "counts": [19000, 41000, 28000, 10000, 2000]}


class SamplingRequest(SourceRequest):
    """Names readings or a histogram of counts, and how to draw from them."""

    model_config = ConfigDict(
        json_schema_extra={"examples": [{"histogram": _EXAMPLE, "fractions": [0.5, 0.1, 0.01]}]}
    )

    air_density: AirDensity = STANDARD_AIR_DENSITY
    """kg/m³."""
    weighting: Weighting = "readings"
    """An experiment draws readings, so each counts once whatever is set here."""
    method: MethodId = "energy_pattern_factor"
    """An id from /v1/methods."""
    components: Components = 2
    """Where the method is a mixture."""
    fractions: list[Fraction] = Field(_PAPER_FRACTIONS, min_length=1, max_length=1000)
    """Shares of the record to draw. By default 90 to 10 %, 9 to 1 % and 0.9 to 0.1 %."""
    repeats: Annotated[Whole, Field(ge=2)] = 100
    """How often each fraction is drawn."""
    scheme: Literal["random", "window", "every_nth"] = "random"
    """`window` is one unbroken stretch. `every_nth` thins the record: 0.33 keeps one in three."""
    confidence: Confidence = 0.95
    """The level of the ranges and intervals."""
    tolerance: Annotated[Number, Field(gt=0, le=1)] = 0.01
    """The RMSE that is good enough, as a share of the whole record's value."""
    monthly_fraction: Fraction | None = None
    """Also fit this random share of each month, such as 0.2, and compare it with the month."""

    @model_validator(mode="after")
    def _as_measured(self) -> Self:
        if self.long_term is not None:
            raise ValueError("An experiment draws the readings as they are. Leave long_term out.")
        return self

    def draws(self) -> int:
        return self.repeats * (len(self.fractions) + (12 if self.monthly_fraction else 0))

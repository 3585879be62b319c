"""What a search for wind regimes is asked."""

from typing import Annotated

from pydantic import ConfigDict, Field, JsonValue

from harmattan.analyses.fitting.methods import one_of
from harmattan.analyses.schema import Whole
from harmattan.analyses.source.request import AirDensity, SourceRequest
from harmattan.wind.distribution.moments import STANDARD_AIR_DENSITY
from harmattan.wind.estimators import METHODS

_MIXTURE_METHODS = [method.id for method in METHODS.values() if method.mixture]
_EXAMPLE: JsonValue = {
    "edges": list(range(13)),
    "counts": [40, 190, 130, 60, 70, 120, 160, 130, 70, 22, 7, 1],
}


class MixtureRequest(SourceRequest):
    """Names readings or a histogram, and how many components to try."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"histogram": _EXAMPLE}]})

    air_density: AirDensity = STANDARD_AIR_DENSITY
    """kg/m³."""
    method: Annotated[str, one_of(_MIXTURE_METHODS), Field(examples=_MIXTURE_METHODS)] = (
        "censored_mixture"
    )
    """An id from /v1/methods that fits mixtures."""
    max_components: Annotated[Whole, Field(ge=1, le=5)] = 4
    """Every count up to this is tried."""

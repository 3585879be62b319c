"""The base classes and field types that all requests and results share."""

import math
from collections.abc import Mapping
from typing import Annotated, Any

from numpy.typing import NDArray
from pydantic import AfterValidator, BaseModel, ConfigDict, Field, model_validator


class RequestModel(BaseModel):
    """Input from a user: an unknown field is an error, so that a typo is never ignored."""

    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)

    @model_validator(mode="before")
    @classmethod
    def _as_clients_write(cls, given: object) -> object:
        """Many clients write null for an option that is not set, and 2.0 for 2."""
        if not isinstance(given, dict):
            return given
        values = dict(given)
        for name, field in cls.model_fields.items():
            value = values.get(name)
            if value is None and not field.is_required() and field.default is not None:
                values.pop(name, None)
            elif field.annotation is int and isinstance(value, float) and value.is_integer():
                values[name] = int(value)
        return values


class ResultModel(BaseModel):
    """Output to a user. A field added after a release needs a default, for stored results."""

    model_config = ConfigDict(
        use_attribute_docstrings=True, json_schema_serialization_defaults_required=True
    )


def _defined(value: float | None) -> float | None:
    return value if value is not None and math.isfinite(value) else None


Figure = Annotated[float | None, AfterValidator(_defined)]
"""A computed number. Where it is undefined it is null, because JSON has no NaN."""

Number = Annotated[float, Field(strict=True, allow_inf_nan=False)]
"""A finite JSON number; text and booleans are refused."""

Whole = Annotated[int, Field(strict=True)]


def rows_of(columns: Mapping[str, NDArray[Any]]) -> list[dict[str, Any]]:
    """The fields of a model for each entry of these arrays."""
    rows = zip(*(column.tolist() for column in columns.values()), strict=True)
    return [dict(zip(columns, row, strict=True)) for row in rows]

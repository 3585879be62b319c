"""The methods as users name and discover them."""

from collections.abc import Iterable
from typing import Annotated

from pydantic import AfterValidator, Field

from harmattan.analyses.kind import Size
from harmattan.analyses.schema import ResultModel
from harmattan.wind.estimators import METHODS
from harmattan.wind.estimators.method import Method


def one_of(methods: Iterable[str]) -> AfterValidator:
    """Accepts these ids only. Not an enum, so that a client outlives the addition of a method."""
    known = list(methods)

    def check(method: str) -> str:
        if method not in known:
            raise ValueError(f'"{method[:40]}" is no method here. Choose from {", ".join(known)}.')
        return method

    return AfterValidator(check)


MethodId = Annotated[str, one_of(METHODS), Field(examples=list(METHODS))]


class MethodDescription(ResultModel):
    """One way to fit a model."""

    id: str
    name: str
    """As plots and reports call it."""
    formula: str
    """m is the mean speed, σ its standard deviation, k the shape and c the scale."""
    source: str
    caveat: str
    mixture: bool
    inputs: list[str]
    """The sources of a request on which it can run."""


def describe_methods() -> list[MethodDescription]:
    return [
        MethodDescription(
            id=method.id,
            name=method.name,
            formula=method.formula,
            source=method.source,
            caveat=method.caveat,
            mixture=method.mixture is not None,
            inputs=["speeds", "dataset_id", "histogram"]
            + (["moments", "monthly_means"] if method.from_moments else []),
        )
        for method in METHODS.values()
    ]


def fitting_seconds(methods: Iterable[Method], size: Size, rows: float, components: int) -> float:
    """A rough time for fitting `rows` tables like the source's, to decide whether to queue."""
    per_row = sum(
        method.effort * (components / 2) ** (2 if method.mixture else 0) for method in methods
    )
    return 4e-7 * rows * per_row * (1 + min(size.distinct_speeds, 300) / 50)

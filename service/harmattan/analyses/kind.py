"""What an analysis must provide, so that routes, queue tasks and commands can be made from it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Generic, TypeVar
from uuid import UUID

from harmattan.analyses.references.archive import Archive
from harmattan.analyses.schema import RequestModel, ResultModel
from harmattan.errors import NotFoundError
from harmattan.limits import Limits
from harmattan.wind.observations import Observations
from harmattan.wind.region import Region


class AnalysisRequest(RequestModel):
    """Base of every request that can be stored and queued."""

    def datasets(self) -> list[UUID]:
        """The stored datasets that this request reads."""
        return []

    def regions(self) -> list[UUID]:
        """The stored regions that this request reads."""
        return []


def _no_store(dataset_id: UUID) -> Observations:
    raise NotFoundError(f"There is no dataset {dataset_id}: datasets need the running service.")


def _no_regions(region_id: UUID) -> Region:
    raise NotFoundError(f"There is no region {region_id}: regions need the running service.")


@dataclass(frozen=True)
class Context:
    """All that an analysis may ask of the world outside it.

    `progress` is told the share of the work done so far, many times a second on long work.
    It may raise to stop the analysis. Without an `archive`, no reference can be fetched.
    """

    load: Callable[[UUID], Observations] = _no_store
    progress: Callable[[float], None] = lambda _share: None
    limits: Limits = field(default_factory=Limits)
    archive: Archive | None = None
    load_region: Callable[[UUID], Region] = _no_regions


@dataclass(frozen=True)
class Size:
    """How large a dataset is, known without opening its readings."""

    readings: int
    distinct_speeds: int


Request = TypeVar("Request", bound=AnalysisRequest)
Result = TypeVar("Result", bound=ResultModel)


@dataclass(frozen=True)
class Kind(Generic[Request, Result]):
    """One kind of analysis, served at `POST /v1/{path}`.

    `cost` estimates the seconds that `run` will take. It is called before anything is stored,
    and raises for a request that is past the limits. So does `check`, for one that would only
    fail in the queue. `region_cost` adds the seconds that its regions take.
    """

    name: str
    path: str
    summary: str
    request: type[Request]
    result: type[Result]
    run: Callable[[Request, Context], Result]
    cost: Callable[[Request, Mapping[UUID, Size], Limits], float]
    always_queued: bool = False
    check: Callable[[Request, Context], object] = lambda _request, _context: None
    region_cost: Callable[[Request, Context], float] = lambda _request, _context: 0.0

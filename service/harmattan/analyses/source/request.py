"""The fields by which any request names its wind, and the options that all analyses share."""

from collections.abc import Mapping
from functools import cached_property
from itertools import pairwise
from typing import Annotated, ClassVar, Literal, Self
from uuid import UUID

from pydantic import AfterValidator, Field, model_validator

from harmattan.analyses.kind import AnalysisRequest, Context, Size
from harmattan.analyses.long_term.request import LongTermOptions
from harmattan.analyses.schema import Number, RequestModel, Whole
from harmattan.analyses.source.inline import InlineReadings, parse_period, parse_time, read_inline
from harmattan.errors import LimitError, NotFoundError
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.resource.correct import Reference
from harmattan.resource.select import Criteria
from harmattan.wind.records.record import MAX_SPEED
from harmattan.wind.records.units import parse_unit


def _checked_time(text: str) -> str:
    parse_time(text)
    return text


TimeText = Annotated[str, AfterValidator(_checked_time)]
CalmThreshold = Annotated[Number, Field(ge=0, le=MAX_SPEED)]
MaxSpeed = Annotated[Number, Field(gt=0, le=150)]
Seed = Annotated[Whole, Field(ge=0, lt=2**63)]
AirDensity = Annotated[Number, Field(ge=0.3, le=2)]
Components = Annotated[Whole, Field(ge=2, le=5)]
Confidence = Annotated[Number, Field(ge=0.5, le=0.9999)]
Height = Annotated[Number, Field(ge=0.1, le=1000)]
SectorCount = Annotated[Whole, Field(ge=1, le=72)]
SectorOffset = Annotated[Number, Field(ge=-360, le=360)]
MeanSpeed = Annotated[Number, Field(ge=0.001, le=300)]
Weighting = Literal["time", "readings"]
Months = Annotated[
    list[Annotated[Whole, Field(ge=1, le=12)]],
    Field(min_length=1, max_length=12),
    AfterValidator(lambda months: list(dict.fromkeys(months))),
]
UnitSpelling = Annotated[str, AfterValidator(lambda spelling: parse_unit(spelling).value)]


class HistogramSource(RequestModel):
    """Time spent between speeds."""

    edges: Annotated[
        list[Annotated[Number, Field(ge=0, le=500)]], Field(fail_fast=True), Field(min_length=2)
    ]
    """Rising, and one more than there are counts."""
    counts: Annotated[list[Annotated[Number, Field(ge=0, le=1e12)]], Field(fail_fast=True)]
    """Numbers of readings or, if any is not whole, shares of time."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if len(self.edges) != len(self.counts) + 1:
            raise ValueError(
                f"{len(self.counts)} counts need {len(self.counts) + 1} edges, not "
                f"{len(self.edges)}. Give both the lowest and the highest edge."
            )
        for index, (low, high) in enumerate(pairwise(self.edges), start=1):
            if high - low < 1e-6:
                raise ValueError(f"edges[{index}] is {high:g} after {low:g}. Edges must rise.")
        if sum(self.counts) < 1e-9:
            raise ValueError("Every count is 0, so the histogram is empty. Give some readings.")
        return self


class MomentsSource(RequestModel):
    """The statistics of a record, as papers print them."""

    mean: MeanSpeed
    std: MeanSpeed
    skewness: Annotated[Number, Field(ge=-100, le=1000)] | None = None
    """Without it the power density is unknown, and the methods that need it are skipped."""

    @model_validator(mode="after")
    def _possible(self) -> Self:
        variation = self.std / self.mean
        least = variation - 1 / variation
        if self.skewness is not None and self.skewness < least:
            raise ValueError(
                f"Speeds with this mean and std have a skewness of at least {least:.3g}, not "
                f"{self.skewness:g}. Check its sign, or leave it out."
            )
        return self


class SourceRequest(AnalysisRequest):
    """Names exactly one source of wind."""

    SOURCES: ClassVar[tuple[str, ...]] = (
        "speeds",
        "dataset_id",
        "histogram",
        "moments",
        "monthly_means",
    )

    speeds: Annotated[list[Number | None], Field(fail_fast=True)] | None = None
    """Readings. Nulls and missing-value codes such as −999 are left out and counted."""
    times: Annotated[list[str], Field(fail_fast=True)] | None = None
    """One ISO 8601 time per speed. Months and hours follow the clock as it is written."""
    directions: Annotated[list[Number | Literal["VRB"] | None], Field(fail_fast=True)] | None = None
    """One per speed, in degrees from north. Null, VRB and codes such as 990 mean unknown."""
    unit: UnitSpelling | None = None
    """Of the wind given in this request: m/s (the default), kt, km/h or mph. Options are in m/s."""
    height_m: Height | None = None
    """Of the anemometer above ground."""
    dataset_id: UUID | None = None
    start: TimeText | None = None
    """The first ISO 8601 date or time to use of a dataset; on its own clock if no zone is given."""
    end: TimeText | None = None
    """The last date or time to use, included. A date alone includes that whole day."""
    histogram: HistogramSource | None = None
    """The time spent between speeds, in place of readings."""
    moments: MomentsSource | None = None
    """A record's statistics, in place of its readings."""
    monthly_means: Annotated[list[MeanSpeed], Field(min_length=12, max_length=12)] | None = None
    """January to December."""

    weighting: Weighting = "time"
    """`time`: a reading counts for the time that it stands for, and never for a gap. `readings`:
    each counts once, as in the papers."""
    months: Months | None = None
    """Use only these calendar months, from 1, on the record's own clock."""
    long_term: LongTermOptions | None = None
    """Correct the readings to the climate of a long reference that overlaps them."""
    time_step_s: Annotated[Whole, Field(ge=1, le=31 * 86_400)] | None = None
    """The usual interval between readings. Detected by default."""

    calm_threshold: CalmThreshold = 0.0
    """Speeds at or below this are calms."""
    max_speed: MaxSpeed = MAX_SPEED
    """Faster readings are left out and counted."""
    resolution: Annotated[Number, Field(ge=0, le=5)] | None = None
    """The step in which the station reports; 0 for continuous speeds. Detected by default."""
    calm_below: Annotated[Number, Field(ge=0.001, le=10)] | None = None
    """A calm means any speed below this. Detected by default."""
    bin_width: Annotated[Number, Field(ge=0.001, le=MAX_SPEED)] | None = None
    """Bins [0, w), [w, 2w) … By default about 1 m/s, with edges between reportable speeds."""
    seed: Seed = 0
    """Of every random draw, so that the same request gives the same result."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        given = self._given(*self.SOURCES)
        if len(given) != 1:
            found = f"names {' and '.join(given)}" if given else "names no source of wind"
            raise ValueError(f"The request {found}. Give exactly one of {', '.join(self.SOURCES)}.")
        if self.long_term is not None and given[0] not in ("speeds", "dataset_id"):
            raise ValueError(
                f"long_term needs readings with times that overlap the reference, and {given[0]} "
                "has none. Give a dataset_id, or speeds with times."
            )
        companions = {
            "times": ["speeds"],
            "directions": ["speeds"],
            "start": ["dataset_id"],
            "end": ["dataset_id"],
            "unit": [source for source in self.SOURCES if source != "dataset_id"],
            "months": ["speeds", "dataset_id"],
            **dict.fromkeys(
                ("resolution", "calm_below", "bin_width", "time_step_s"), ("speeds", "dataset_id")
            ),
        }
        for name in self._given(*companions):
            if given[0] not in companions[name]:
                raise ValueError(
                    f"{name} goes with {' or '.join(companions[name])}, not with {given[0]}. "
                    "Leave it out."
                )
        if self.calm_below is not None and self.calm_below < self.calm_threshold:
            raise ValueError("calm_below is less than calm_threshold. Raise it, or leave it out.")
        # Read now, so that a queued request is refused before it is accepted.
        _ = self.inline
        return self

    def _given(self, *names: str) -> list[str]:
        return [name for name in names if getattr(self, name) is not None]

    @property
    def unit_factor(self) -> float:
        return 1.0 if self.unit is None else parse_unit(self.unit).factor

    @cached_property
    def inline(self) -> InlineReadings | None:
        if self.speeds is None:
            return None
        return read_inline(self.speeds, self.times, self.directions, self.unit_factor)

    def criteria(self, context: Context | None = None) -> Criteria:
        """Which readings to use. Without a `context` to load it, there is no reference."""
        reference = None
        if context is not None and (given := self.long_term) is not None:
            period = parse_period(given.start, given.end)
            reference = Reference(context.load(given.reference_id), given.method, *period)
        start, end = parse_period(self.start, self.end)
        by_time = self.weighting == "time"
        return Criteria(
            start, end, self.months, self.time_step_s, self.max_speed, by_time, reference
        )

    def datasets(self) -> list[UUID]:
        named = [self.dataset_id, None if self.long_term is None else self.long_term.reference_id]
        return list(dict.fromkeys(filter(None, named)))

    def size(self, sizes: Mapping[UUID, Size], limits: Limits) -> Size:
        """How large the source is, for estimating the work. Raises if it is past the limits."""
        if missing := [each for each in self.datasets() if each not in sizes]:
            raise NotFoundError(because("unknown_dataset", id=missing[0]))
        own = self._own_size(sizes, limits)
        if self.long_term is None:
            return own
        readings = own.readings + sizes[self.long_term.reference_id].readings
        is_predicted = self.long_term.method != "reweighting"
        return Size(readings, readings if is_predicted else own.distinct_speeds)

    def _own_size(self, sizes: Mapping[UUID, Size], limits: Limits) -> Size:
        if self.dataset_id is not None:
            return sizes[self.dataset_id]
        if self.inline is not None:
            count = len(self.speeds or [])
            if count > limits.max_readings:
                message = f"speeds has {count:,} entries, over {limits.max_readings:,}. Send fewer."
                raise LimitError(message, limit="max_readings")
            # Few distinct values among the first readings mean a rounded record.
            distinct = len(set(self.inline.record.speeds[:1000].tolist()))
            return Size(count, count if distinct > 300 else 2 * distinct)
        bins = 0 if self.histogram is None else len(self.histogram.counts)
        check_bins(bins, limits)
        return Size(bins, bins)


def check_bins(bins: float, limits: Limits) -> None:
    if bins > limits.max_bins:
        message = f"That makes {bins:,.0f} bins, over {limits.max_bins:,}. Use wider bins."
        raise LimitError(message, limit="max_bins")

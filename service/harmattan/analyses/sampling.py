"""How little of a record gives the same fit as all of it (Salami et al. 2022)."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Literal
from uuid import UUID

import numpy as np
from pydantic import ConfigDict, Field, JsonValue

from harmattan.analyses.draws import Refitter, Spread, spreads
from harmattan.analyses.fit import Fit
from harmattan.analyses.fitting import fit_methods
from harmattan.analyses.groups import split
from harmattan.analyses.kind import Context, Kind, Size
from harmattan.analyses.loading import Measured, load_measured
from harmattan.analyses.methods import MethodId, fitting_seconds
from harmattan.analyses.monthly_sampling import MonthlyComparison, compare_months
from harmattan.analyses.progress import Steps
from harmattan.analyses.schema import Number, ResultModel, Whole
from harmattan.analyses.source import AirDensity, Components, Confidence, SourceRequest
from harmattan.analyses.summary import Summary
from harmattan.errors import InputError, LimitError
from harmattan.limits import Limits
from harmattan.wind.estimators import METHODS
from harmattan.wind.moments import STANDARD_AIR_DENSITY
from harmattan.wind.notice import Notice
from harmattan.wind.record import Histogram, Record
from harmattan.wind.sample import Sample, holds_shares
from harmattan.wind.sampling import EveryNth, RandomDraws, Scheme, Windows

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
    method: MethodId = "energy_pattern_factor"
    components: Components = 2
    """Where the method is a mixture."""
    fractions: list[Fraction] = Field(_PAPER_FRACTIONS, min_length=1, max_length=1000)
    """Shares of the record to draw. By default 90 to 10 %, 9 to 1 % and 0.9 to 0.1 %."""
    repeats: Annotated[Whole, Field(ge=2)] = 100
    scheme: Literal["random", "window", "every_nth"] = "random"
    """`window` is one unbroken stretch. `every_nth` thins the record: 0.33 keeps one in three."""
    confidence: Confidence = 0.95
    tolerance: Annotated[Number, Field(gt=0, le=1)] = 0.01
    """The RMSE that is good enough, as a share of the whole record's value."""
    monthly_fraction: Fraction | None = None
    """Also fit this random share of each month, such as 0.2, and compare it with the month."""

    def draws(self) -> int:
        return self.repeats * (len(self.fractions) + (12 if self.monthly_fraction else 0))


class Level(ResultModel):
    """One fraction. Its figures are null where half of the draws or more could not be fitted."""

    fraction: float
    sample_size: int
    sample_days: float | None
    """That many readings, in days at the record's time step. Null without times."""
    failed_draws: int
    shape: Spread | None = None
    """Null for a mixture, as is scale."""
    scale: Spread | None = None
    mean: Spread | None = None
    power_density: Spread | None = None


class SamplingResult(ResultModel):
    """Speeds are in m/s and power densities in W/m²."""

    summary: Summary
    reference: Fit
    """The fit of the whole record."""
    levels: list[Level]
    smallest_fraction: float | None
    """The least from which on the RMSE of shape and of scale stays within the tolerance.

    For a mixture, that of mean and of power density. Null if even the largest falls short.
    """
    monthly: MonthlyComparison | None
    warnings: list[Notice]


def run_sampling(request: SamplingRequest, context: Context) -> SamplingResult:
    source = load_measured(request, context)
    source = replace(source, sample=replace(source.sample, components=request.components))
    months = None if request.monthly_fraction is None else split(source, "month")
    method, density = METHODS[request.method], request.air_density
    whole = fit_methods([method], source.sample, density)[0]
    whole.require_a_fit()

    line = source.wind.timeline if isinstance(source.wind, Record) else None
    step_s = None if line is None else line.steps[0]
    refitter = Refitter(method, source.sample, source.sample.shortened(), density)
    scheme = _scheme(request.scheme, source, refitter.short, step_s)
    steps, levels = Steps(context.progress, request.draws()), []
    # A fraction's draws do not depend on which other fractions were asked for.
    seeded = [
        (f, np.random.default_rng([request.seed, round(f * 1e12)])) for f in request.fractions
    ]
    refitted = refitter.refit(scheme, seeded, request.repeats, steps.done)
    for fraction, (values, size) in zip(request.fractions, refitted, strict=True):
        enough = 2 * len(values) > request.repeats
        levels.append(
            Level(
                fraction=fraction,
                sample_size=size,
                sample_days=None if step_s is None else size * step_s / 86_400,
                failed_draws=request.repeats - len(values),
                **(spreads(values, refitter.reference, request.confidence) if enough else {}),
            )
        )

    monthly = None
    if months is not None and (share := request.monthly_fraction) is not None:
        rng = np.random.default_rng(request.seed)
        monthly = compare_months(months, method, share, request.repeats, density, rng, steps)
    return SamplingResult(
        summary=source.summary(density),
        reference=whole.fits[0],
        levels=levels,
        smallest_fraction=_smallest_sufficient(levels, request, whole.fits[0]),
        monthly=monthly,
        warnings=[*source.warnings, *_notices(levels, request), *_thin_months(monthly)],
    )


def _scheme(name: str, source: Measured, short: Sample, step_s: float | None) -> Scheme:
    wind = source.wind
    if isinstance(wind, Histogram) and (holds_shares(wind) or wind.counts.sum() >= 1e9):
        raise InputError(
            "Sampling needs whole counts that sum to under a billion, not shares. Multiply shares "
            "by the number of readings and round them, or give the readings."
        )
    if name == "random":
        return RandomDraws(short.table.counts[0])
    if isinstance(wind, Histogram):
        raise InputError(f"A histogram has no order, so it has no {name}. Use the scheme random.")
    columns, width = short.table.columns_of(wind.speeds), len(short.table.speeds)
    if name == "window":
        return Windows(columns, width)
    slots = np.arange(len(wind))
    if wind.times is not None and step_s is not None:
        seconds = (wind.times - wind.times[0]) / np.timedelta64(1, "s")
        slots = np.floor(seconds / step_s + 0.5).astype(np.int64)
    return EveryNth(columns, width, slots)


def _smallest_sufficient(levels: list[Level], request: SamplingRequest, whole: Fit) -> float | None:
    judged = ("mean", "power_density") if METHODS[request.method].mixture else ("shape", "scale")
    smallest = None
    for level in sorted(levels, key=lambda level: -level.fraction):
        if level.failed_draws or any(
            getattr(level, name).rmse > request.tolerance * getattr(whole, name) for name in judged
        ):
            break
        smallest = level.fraction
    return smallest


def _notices(levels: list[Level], request: SamplingRequest) -> list[Notice]:
    notices = []
    if failing := [level for level in levels if level.failed_draws]:
        message = (
            f"Some draws were too small to fit at the fractions "
            f"{', '.join(f'{level.fraction:g}' for level in failing[:30])}. The figures there are "
            "of the other draws, or null where half or more failed."
        )
        notices.append(Notice("sample_too_small", message))
    if request.scheme == "random":
        message = (
            "Random draws reach into every season of the record. They do not tell how long a mast "
            "must stand; the scheme window does."
        )
        notices.append(Notice("random_is_not_a_campaign", message))
    if request.scheme == "window" and max(request.fractions) > 0.5:
        message = (
            "Windows of more than half the record overlap each other and the reference, so their "
            "errors are smaller than those against the long-term wind."
        )
        notices.append(Notice("windows_overlap", message))
    return notices


def _thin_months(monthly: MonthlyComparison | None) -> list[Notice]:
    months = [] if monthly is None else monthly.months
    if not (thin := sum(month.count > 0 and month.sampled is None for month in months)):
        return []
    message = (
        f"The sample is too small to fit in {thin} of the months, which the comparison leaves "
        "out. Raise monthly_fraction."
    )
    return [Notice("thin_months", message)]


def _cost(request: SamplingRequest, sizes: Mapping[UUID, Size], limits: Limits) -> float:
    size, draws = request.size(sizes, limits), request.draws()
    if draws > limits.max_draws:
        message = f"That makes {draws:,} draws, over {limits.max_draws:,}. Lower repeats."
        raise LimitError(message, limit="max_draws")
    passes = len(request.fractions) if request.scheme == "every_nth" else 3
    drawing = 5e-8 * size.readings * passes + 2e-7 * draws * min(size.distinct_speeds, 1000)
    return drawing + fitting_seconds([METHODS[request.method]], size, draws, request.components)


SAMPLING = Kind(
    name="sampling_experiment",
    path="sampling-experiments",
    summary="Find how small a sample is enough",
    request=SamplingRequest,
    result=SamplingResult,
    run=run_sampling,
    cost=_cost,
)

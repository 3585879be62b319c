"""How little of a record gives the same fit as all of it (Salami et al. 2022)."""

from collections.abc import Mapping
from dataclasses import replace
from uuid import UUID

import numpy as np

from harmattan.analyses.fitting.groups import split
from harmattan.analyses.fitting.methods import fitting_seconds
from harmattan.analyses.fitting.outcomes import fit_methods
from harmattan.analyses.fitting.schemas import Fit
from harmattan.analyses.kind import Context, Kind, Size
from harmattan.analyses.progress import Steps
from harmattan.analyses.sampling.draws import Refitter, compare_months, spreads
from harmattan.analyses.sampling.request import SamplingRequest
from harmattan.analyses.sampling.result import Level, MonthlyComparison, SamplingResult
from harmattan.analyses.source.loaded import Measured
from harmattan.analyses.source.loading import load_measured
from harmattan.errors import InputError, LimitError
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.distribution.sample import Sample, holds_shares
from harmattan.wind.distribution.sampling import EveryNth, RandomDraws, Scheme, Windows
from harmattan.wind.estimators import METHODS
from harmattan.wind.records.record import Histogram, Record


def run_sampling(request: SamplingRequest, context: Context) -> SamplingResult:
    source = load_measured(request.model_copy(update={"weighting": "readings"}), context)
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
        warnings=[*source.warnings, *_warnings(levels, request), *_thin_months(monthly)],
    )


def _scheme(name: str, source: Measured, short: Sample, step_s: float | None) -> Scheme:
    wind = source.wind
    if isinstance(wind, Histogram) and (holds_shares(wind) or wind.counts.sum() >= 1e9):
        raise InputError(because("sampling_of_shares"))
    if name == "random":
        return RandomDraws(short.frequencies.counts[0])
    if isinstance(wind, Histogram):
        raise InputError(f"A histogram has no order, so it has no {name}. Use the scheme random.")
    columns, width = short.frequencies.columns_of(wind.speeds), len(short.frequencies.speeds)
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


def _warnings(levels: list[Level], request: SamplingRequest) -> list[ResultWarning]:
    warnings = []
    if failing := [level for level in levels if level.failed_draws]:
        warnings.append(
            warn("sample_too_small", fractions=[level.fraction for level in failing[:30]])
        )
    if request.scheme == "random":
        warnings.append(warn("random_is_not_a_campaign"))
    if request.scheme == "window" and max(request.fractions) > 0.5:
        warnings.append(warn("windows_overlap"))
    return warnings


def _thin_months(monthly: MonthlyComparison | None) -> list[ResultWarning]:
    months = [] if monthly is None else monthly.months
    if not (thin := sum(month.count > 0 and month.sampled is None for month in months)):
        return []
    return [warn("thin_months", months=thin)]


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

"""Fit the wind by many methods, whole and in groups, and recommend one fit."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from operator import neg, pos
from statistics import fmean
from uuid import UUID

import numpy as np

from harmattan.analyses.fits.other_laws import compare
from harmattan.analyses.fits.request import FitRequest
from harmattan.analyses.fits.result import AlternateBins, FitResult, Group, Score
from harmattan.analyses.fitting.groups import GroupBy, Grouping, split
from harmattan.analyses.fitting.intervals import (
    NO_INTERVALS,
    add_intervals,
    whole_record_intervals,
)
from harmattan.analyses.fitting.methods import fitting_seconds
from harmattan.analyses.fitting.monthly_means import MONTHLY_MEANS_WARNING, fit_periods, fit_year
from harmattan.analyses.fitting.outcomes import Outcome, fit_methods
from harmattan.analyses.fitting.recommendation import recommend
from harmattan.analyses.fitting.schemas import Fit, Frequencies, Goodness
from harmattan.analyses.kind import Context, Kind, Size
from harmattan.analyses.progress import Steps
from harmattan.analyses.source.loaded import Measured, Published, dated_by_month
from harmattan.analyses.source.loading import load
from harmattan.analyses.source.summary import Summary, summarise_rows
from harmattan.errors import InputError, LimitError
from harmattan.limits import Limits
from harmattan.wind.distribution.bootstrap import DRAWS, block_resamples
from harmattan.wind.distribution.sample import Sample
from harmattan.wind.estimators.likelihood import EVEN_BINS, ODD_BINS, alternate_bins

_PARITY = {EVEN_BINS.id: 0, ODD_BINS.id: 1}
_ERRORS = [name for name in Goodness.model_fields if name.endswith("_error_pct")]
_BADNESS: dict[str, Callable[[float], float]] = {
    **dict.fromkeys(Goodness.model_fields, pos),
    **dict.fromkeys(("r_squared", "correlation", "log_likelihood"), neg),
    **dict.fromkeys(_ERRORS, abs),
}


def run_fits(request: FitRequest, context: Context) -> FitResult:
    source = load(request, context)
    if isinstance(source, Published):
        return _fit_published(request, source)
    source = replace(source, sample=replace(source.sample, components=request.components))
    groupings = {by: _split(source, by, request) for by in request.splits}
    group_count = sum(len(grouping.keys) for grouping in groupings.values())
    if group_count > (most := context.limits.max_groups):
        message = f"That makes {group_count} groups, over {most}. Use fewer in group_by."
        raise LimitError(message, limit="max_groups")

    methods, density = request.chosen_methods(), request.air_density
    passes = 1 if request.confidence is None else 2
    steps = Steps(context.progress, passes * len(methods) * (1 + group_count))
    whole = fit_methods(methods, source.sample, density, steps.done)[0]
    whole.require_a_fit()
    rng, bootstrap, warnings = np.random.default_rng(request.seed), None, source.warnings
    if request.confidence is not None:
        bootstrap, notes = whole_record_intervals(
            whole.fits, source, request.confidence, density, rng, steps.done
        )
        warnings = [*warnings, *notes]

    groups = [
        group
        for by, grouping in groupings.items()
        for group in _groups(by, grouping, _fit_groups(request, grouping, rng, steps))
    ]
    others, unfitted = compare(request.compare_distributions, source.sample, density)
    return FitResult(
        summary=source.summary(density),
        dropped=source.dropped,
        histogram=Frequencies.of(source.sample),
        fits=whole.fits,
        skipped=[*whole.skipped, *unfitted],
        distributions=others,
        recommended=recommend(whole.fits, source.sample, density),
        groups=groups,
        scoreboard=_scoreboard([whole.fits, *(group.fits for group in groups)]),
        bootstrap=bootstrap,
        long_term=source.long_term_result(density),
        alternate_bins=_alternate_bins(whole.fits, source.sample, density),
        warnings=[*warnings, *(w for grouping in groupings.values() for w in grouping.warnings)],
    )


def _split(source: Measured, by: GroupBy, request: FitRequest) -> Grouping:
    return split(source, by, request.sectors, request.sector_offset_deg, request.seasons)


def _groups(
    by: GroupBy, grouping: Grouping, fitted: Iterable[tuple[Summary, Outcome]]
) -> list[Group]:
    labels: Sequence[str | None] = grouping.names or [None for _ in grouping.keys]
    return [
        Group(by=by, key=key, label=label, frequency=share, summary=summary, **vars(outcome))
        for key, label, share, (summary, outcome) in zip(
            grouping.keys, labels, grouping.shares, fitted, strict=True
        )
    ]


def _fit_groups(
    request: FitRequest, grouping: Grouping, rng: np.random.Generator, steps: Steps
) -> Iterator[tuple[Summary, Outcome]]:
    methods, density = request.chosen_methods(), request.air_density
    if request.confidence is None or grouping.labels is None:
        for batch in grouping.batches():
            outcomes = fit_methods(methods, batch, density, partial(steps.done, len(batch)))
            yield from zip(summarise_rows(batch, density), outcomes, strict=True)
        return
    for sample, readings in grouping.one_by_one():
        outcome = fit_methods(methods, sample, density, steps.done)[0]
        if outcome.fits:
            resamples = block_resamples(sample, readings.speeds, rng, readings.weights)
            add_intervals(outcome.fits, resamples, request.confidence, density, steps.done)
        yield summarise_rows(sample, density)[0], outcome


def _fit_published(request: FitRequest, source: Published) -> FitResult:
    methods, density, means = request.chosen_methods(), request.air_density, source.monthly_means
    warnings = [*source.warnings, *([] if request.confidence is None else [NO_INTERVALS])]
    if means is None:
        whole = fit_methods(methods, source.moments, density)[0]
        whole.require_a_fit()
    else:
        whole = fit_year(methods, source, density)
        warnings.append(MONTHLY_MEANS_WARNING)
    always: list[GroupBy] = [] if means is None else ["month"]
    splits = dict.fromkeys([*always, *request.splits])
    groups = [group for by in splits for group in _groups_of_means(request, source, by)]
    return FitResult(
        summary=source.summary(density),
        long_term=None if source.series is None else source.series.long_term_result(density),
        dropped={} if source.series is None else source.series.dropped,
        fits=whole.fits,
        skipped=[*whole.skipped, *compare(request.compare_distributions, None, density)[1]],
        recommended=recommend(whole.fits, from_monthly_means=means is not None),
        groups=groups,
        scoreboard=_scoreboard([whole.fits, *(group.fits for group in groups)]),
        warnings=warnings,
    )


def _groups_of_means(request: FitRequest, source: Published, by: GroupBy) -> list[Group]:
    density, series = request.air_density, source.series
    if series is None and source.monthly_means is not None and by in ("month", "season"):
        series = dated_by_month(source.monthly_means)
    if series is None:
        raise InputError(f"Grouping by {by} needs the readings. Leave group_by out.")
    grouping = _split(series, by, request)
    moments = [batch.frequencies.moments for batch in grouping.batches()]
    means = np.concatenate([each.mean for each in moments])
    cubes = None if by == "month" else np.concatenate([each.mean_cube for each in moments])
    outcomes = fit_periods(request.chosen_methods(), source, density, means, cubes)
    return _groups(by, grouping, zip((Summary(mean=mean) for mean in means), outcomes, strict=True))


def _cost(request: FitRequest, sizes: Mapping[UUID, Size], limits: Limits) -> float:
    size, methods = request.size(sizes, limits), request.chosen_methods()
    if not size.readings:
        return 0.0
    per_split = {"month": 12, "season": 4, "hour": 24, "sector": request.sectors}
    rows = 1 + sum(per_split.get(by, 1 + size.readings // 17_520) for by in request.splits)
    # A resample starts from the record's own answer, at a tenth of the cost of a search.
    tables = rows * (1 if request.confidence is None else DRAWS / 10)
    passes = (1 + len(request.splits)) * (size.readings * 6 + size.distinct_speeds * len(methods))
    others = 0.06 * len(request.compare_distributions)
    return 2e-8 * passes + others + fitting_seconds(methods, size, tables, request.components)


def _alternate_bins(fits: list[Fit], sample: Sample, density: float) -> list[AlternateBins]:
    """The halves of the record on which Salami et al. (2018) fit, where they have a fit."""
    edges, described = np.arange(sample.frequencies.speeds[-1] // 1 + 2), []
    for method in (fit.method for fit in fits if fit.method in _PARITY):
        half = alternate_bins(sample, _PARITY[method])
        shares = half.count_between(edges)[0] / half.total[0]
        described.append(
            AlternateBins(
                method=method,
                summary=summarise_rows(sample.with_frequencies(half), density)[0],
                histogram=Frequencies(edges=edges.tolist(), frequencies=shares.tolist()),
            )
        )
    return described


def _scoreboard(periods: Iterable[list[Fit]]) -> list[Score]:
    """Which method wins how often, over the whole record and every group (Salami et al. 2018)."""
    fitted: dict[str, list[Goodness]] = defaultdict(list)
    wins: dict[str, Counter[str]] = defaultdict(Counter)
    for fits in periods:
        for fit in fits:
            fitted[fit.method].append(fit.goodness)
        for metric, badness in _BADNESS.items():
            figures = {fit.method: getattr(fit.goodness, metric) for fit in fits}
            scores = {method: badness(v) for method, v in figures.items() if v is not None}
            best = min(scores.values(), default=0)
            for method, score in scores.items():
                wins[method][metric] += score <= best + 1e-9
    return [
        Score(
            method=method,
            periods=len(results),
            wins=dict(wins[method]),
            mean_absolute_errors={
                metric: fmean(values)
                for metric in ("rmse", *_ERRORS)
                if (values := [abs(v) for g in results if (v := getattr(g, metric)) is not None])
            },
        )
        for method, results in fitted.items()
    ]


FITS = Kind(
    name="fit",
    path="fits",
    summary="Fit Weibull and mixture models",
    request=FitRequest,
    result=FitResult,
    run=run_fits,
    cost=_cost,
)

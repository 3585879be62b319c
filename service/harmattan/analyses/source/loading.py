"""From the source that a request names to the wind that the estimators work on."""

from dataclasses import replace

import numpy as np

from harmattan.analyses.kind import Context
from harmattan.analyses.source.loaded import Measured, Published
from harmattan.analyses.source.records import kept_digest, measure_record
from harmattan.analyses.source.request import SourceRequest
from harmattan.errors import InputError
from harmattan.reasons import because
from harmattan.warnings import warn
from harmattan.wind.distribution.frequency_table import FrequencyTable
from harmattan.wind.distribution.moments import Moments
from harmattan.wind.distribution.sample import NOMINAL_READINGS, Sample, holds_shares
from harmattan.wind.observations import Observations
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Histogram, Site


def load(
    request: SourceRequest, context: Context, *, must_fit: bool = True
) -> Measured | Published:
    """The request's source in m/s.

    If it `must_fit`, raises InputError for one that no method could fit.
    """
    factor, site = request.unit_factor, Site(height_m=request.height_m)
    if (given := request.moments) is not None:
        _check_mean(given.mean * factor, request)
        moments = Moments.from_published(given.mean * factor, given.std * factor, given.skewness)
        return Published(moments, site, given.skewness)
    if request.monthly_means is not None:
        means = np.array(request.monthly_means) * factor
        _check_mean(means.max(), request)
        return Published(FrequencyTable.of(means).moments, site, monthly_means=means)
    measured = load_measured(request, context, must_fit=must_fit)
    is_monthly = measured.facts is not None and measured.facts.monthly
    return _of_monthly_series(measured) if is_monthly and measured.sample.fittable[0] else measured


def load_measured(request: SourceRequest, context: Context, *, must_fit: bool = True) -> Measured:
    """The same, for an analysis that needs more than moments."""
    dropped: dict[str, int] = {}
    if request.dataset_id is not None:
        observations = context.load(request.dataset_id)
    elif request.inline is not None:
        observations, dropped = Observations(request.inline.record), request.inline.dropped
    elif request.histogram is not None:
        edges = np.array(request.histogram.edges) * request.unit_factor
        observations = Observations(Histogram(edges, np.array(request.histogram.counts)))
    else:
        given = "moments" if request.moments is not None else "monthly_means"
        raise InputError(
            f"{given} do not hold enough for this analysis. Give the readings or their histogram."
        )

    site = replace(observations.site, height_m=request.height_m or observations.site.height_m)
    digest = kept_digest(observations, request)
    if digest is None and isinstance(observations.wind, Histogram):
        measured = _of_histogram(observations, site, request)
    else:
        measured = measure_record(observations, digest, site, dropped, request, context)
    if must_fit:
        check_fittable(measured.sample)
    measured.warnings[:0] = observations.warnings
    return measured


def _of_monthly_series(series: Measured) -> Published:
    assert series.selection is not None
    used, record = series.selection().used, series.selection().dated
    clock = record.clock_times()
    assert clock is not None
    month = calendar.months(clock) - 1
    weights = record.weights_or_ones
    totals = np.bincount(month, weights, 12)
    known = totals > 0
    means = np.bincount(month, weights * record.speeds, 12) / np.where(known, totals, 1)
    if record is not used:
        # The few readings of the calendar come near the corrected mean, but not onto it.
        means *= np.average(used.speeds, weights=used.weights) / means[known].mean()
    means[~known] = means[known].mean()
    # A month of calms would have no Rayleigh law.
    means = np.maximum(means, 0.001)
    moments, absent = FrequencyTable.of(means[known]).moments, 1 + np.flatnonzero(~known)
    return Published(moments, series.site, None, means, series, tuple(absent.tolist()))


def _check_mean(mean: float, request: SourceRequest) -> None:
    if mean > request.max_speed:
        raise InputError(f"A mean of {mean:g} m/s is above max_speed. Check it and its unit.")


def _of_histogram(observations: Observations, site: Site, request: SourceRequest) -> Measured:
    histogram = observations.wind
    assert isinstance(histogram, Histogram)
    if request.long_term is not None:
        raise InputError(because("histogram_with_reference"))
    for option in (
        "start",
        "end",
        "months",
        "time_step_s",
        "resolution",
        "calm_below",
        "bin_width",
    ):
        if getattr(request, option) is not None:
            raise InputError(because("histogram_without_times", option=option))
    if histogram.counts[histogram.edges[:-1] >= request.max_speed].any():
        raise InputError(because("histogram_too_fast", max_speed=request.max_speed))
    warnings = []
    if holds_shares(histogram):
        warnings.append(warn("count_assumed", count=NOMINAL_READINGS))
    elif histogram.counts.sum() == 100:
        warnings.append(warn("count_assumed"))
    sample = Sample.of_histogram(histogram, request.calm_threshold)
    return Measured(observations, sample, site, warnings=warnings)


def check_fittable(sample: Sample) -> None:
    if sample.fittable[0]:
        return
    frequencies = sample.frequencies.unweighted
    if not sample.moving.total[0]:
        raise InputError(because("all_calm", calm_threshold=sample.calm_threshold))
    count, speed = frequencies.total[0], frequencies.speeds[0]
    case = "one_bin" if sample.cells.ready_binned else "one_reading" if count == 1 else "same"
    raise InputError(because("no_spread", case=case, count=count, speed=speed))

"""The speeds that a site's storms reach once in so many years."""

from collections.abc import Iterator, Mapping
from datetime import UTC
from typing import Any
from uuid import UUID

import numpy as np

from harmattan.analyses.extremes.fitting import YEARS_FOR_MAXIMA, Fitted, fit_series
from harmattan.analyses.extremes.request import ExtremesRequest
from harmattan.analyses.extremes.result import (
    ExtremeSeries,
    ExtremesResult,
    Maximum,
    ReturnLevel,
    StormClimate,
    TurbineClass,
)
from harmattan.analyses.extremes.series import find_series
from harmattan.analyses.kind import Context, Kind, Size
from harmattan.errors import InputError
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats
from harmattan.wind.extremes import turbine_class as iec
from harmattan.wind.extremes.storms import COMPLETE_DAYS, DAY_S, YEAR_DAYS
from harmattan.wind.observations import Observations
from harmattan.wind.records.calendar import MONTH_SHARES
from harmattan.wind.records.quality import run_warnings
from harmattan.wind.site.turbulence import STANDARD

_CURVE_POINTS = 25
_LOWEST_HUB_M = 30
_UNLIKELY = 0.002
_MOST_APART = 3
_THIN_SHARE = 0.5


def run_extremes(request: ExtremesRequest, context: Context) -> ExtremesResult:
    if request.dataset_id is not None:
        observations = context.load(request.dataset_id)
    else:
        assert request.source.inline is not None
        observations = Observations(request.source.inline.record)
    fitted, *others = _fit_each(observations, request)
    context.progress(0.5)
    height_m = request.height_m or observations.site.height_m
    maxima = _maxima(fitted)
    periods = [maximum.return_period_years for maximum in maxima] + request.return_periods_years
    # A mean needs no gust factor, so it is the better ground for a class.
    by_mean = sorted([fitted, *others], key=lambda one: one.series.averaging_s != 600)
    has_class = not (fitted.series.is_lower_bound or observations.vector_means)
    turbine_class = _class(by_mean, request.confidence) if has_class else None

    warnings = [*observations.warnings, *_warnings(fitted)]
    for one in (fitted, *others):
        # A fault of the gusts is mostly one of the means too.
        said = {warning.code for warning in warnings}
        warnings += [warning for warning in _faults(one, request) if warning.code not in said]
    if turbine_class and (height_m or 0) < _LOWEST_HUB_M:
        warnings.append(warn("class_below_hub", height_m=height_m))
    return ExtremesResult(
        **_levels(fitted, request),
        height_m=height_m,
        confidence=request.confidence,
        maxima=maxima,
        climates=[
            StormClimate(
                season=season.name,
                location=season.climate.location,
                scale=season.climate.scale,
                count=len(season.chosen),
                threshold=season.climate.threshold,
            )
            for season in fitted.seasons
        ],
        curve=fitted.levels(_spaced(min(periods), max(periods), fitted), request.confidence),
        year_starts_in_month=None if fitted.storms.is_yearly else fitted.first_month,
        turbine_class=turbine_class,
        others=[ExtremeSeries(**_levels(other, request)) for other in others],
        warnings=warnings,
    )


def _fit_each(observations: Observations, request: ExtremesRequest) -> list[Fitted]:
    """Gusts that were logged for too short a time give way to the means."""
    found = find_series(observations, request)
    wanted = [series for series in found if request.quantity in (None, series.quantity)]
    if not wanted:
        raise InputError(because("extremes_without_quantity", quantity=request.quantity))
    fitted, errors = [], []
    for series in wanted:
        try:
            fitted.append(fit_series(series, request))
        except InputError as error:
            errors.append(error)
    if not fitted:
        raise errors[-1]
    return fitted


def _levels(fitted: Fitted, request: ExtremesRequest) -> dict[str, Any]:
    return {
        "quantity": fitted.series.quantity,
        "averaging_time_s": fitted.series.averaging_s,
        "column": fitted.series.column,
        "method": fitted.method,
        "years": fitted.years,
        "lower_bound": fitted.series.is_lower_bound,
        "levels": fitted.levels(np.array(request.return_periods_years, float), request.confidence),
    }


def _spaced(shortest: float, longest: float, fitted: Fitted) -> Floats:
    """Evenly on Gumbel paper, where the periods just over a year lie far apart."""
    if fitted.first_month is None:
        return np.geomspace(shortest, longest, _CURVE_POINTS)
    return 1 + np.geomspace(shortest - 1, longest - 1, _CURVE_POINTS)


def _maxima(fitted: Fitted) -> list[Maximum]:
    """With Gringorten's plotting positions. Seasons are ranked together, as their risks add."""
    storms, times = fitted.storms, fitted.record.times
    assert times is not None
    names = {int(number): season.name for season in fitted.seasons for number in season.chosen}
    falling = np.array(sorted(names, key=lambda number: -storms.speeds[number]))
    rates = (np.arange(len(falling)) + 0.56) / (fitted.years + 0.12)
    if fitted.first_month is not None and len(fitted.seasons) > 1:
        rates = -np.expm1(-rates)
    return [
        Maximum(
            time=times[storms.rows[number]].astype("M8[s]").item().replace(tzinfo=UTC),
            speed=storms.speeds[number],
            return_period_years=1 / rate,
            season=names[number],
        )
        for number, rate in sorted(zip(falling.tolist(), rates, strict=True))
    ]


def _class(candidates: list[Fitted], confidence: float) -> TurbineClass | None:
    for fitted in candidates:
        factor = iec.to_ten_minutes(fitted.series.averaging_s)
        if factor is not None and not fitted.series.is_lower_bound:
            level = _fifty_years(fitted, confidence)
            return TurbineClass(
                name=iec.turbine_class(factor * level.speed),
                name_at_upper_limit=iec.turbine_class(factor * level.interval[1]),
                reference_speed=factor * level.speed,
                edition=STANDARD,
            )
    return None


def _cost(request: ExtremesRequest, sizes: Mapping[UUID, Size], limits: Limits) -> float:
    seasons = len(request.seasons or ())
    return 0.1 + 0.4 * seasons + 1e-6 * request.size(sizes, limits).readings


def _warnings(fitted: Fitted) -> Iterator[ResultWarning]:
    series, storms = fitted.series, fitted.storms
    if series.is_lower_bound:
        yield warn("extremes_lower_bound", case=series.readings or "unknown")
    if series.averaging_s is None:
        yield warn("averaging_time_unknown")
    if fitted.years < YEARS_FOR_MAXIMA:
        yield warn("extremes_short_record", years=fitted.years)
    if fitted.first_month is None:
        expected = YEAR_DAYS * MONTH_SHARES * fitted.years
        if len(thin := np.flatnonzero(storms.days_by_month() < _THIN_SHARE * expected)):
            yield warn("extremes_thin_months", months=(thin + 1).tolist())
    chosen = np.concatenate([season.chosen for season in fitted.seasons])
    highest = int(storms.speeds.argmax())
    if storms.speeds[highest] > storms.speeds[chosen].max():
        yield warn(
            "strongest_storm_left_out", speed=storms.speeds[highest], day=str(storms.days[highest])
        )
    for season in fitted.seasons:
        ranked = season.chosen[np.argsort(-storms.speeds[season.chosen])]
        if count := _count_apart(storms.speeds[ranked]):
            yield warn(
                "storm_stands_apart",
                speed=storms.speeds[ranked[0]],
                day=str(storms.days[ranked[0]]),
                next_speed=storms.speeds[ranked[count]],
                others=count - 1 or None,
            )


def _faults(fitted: Fitted, request: ExtremesRequest) -> list[ResultWarning]:
    """A stuck sensor matters if it hid the storms of much of a year, or passes for one."""
    weakest = min(fitted.storms.speeds[season.chosen].min() for season in fitted.seasons)
    hidden_s = (YEAR_DAYS - COMPLETE_DAYS) * DAY_S
    runs = run_warnings(fitted.record, fitted.record.timeline, hidden_s, weakest)
    return [*(_with_stakes(one, fitted, request) for one in fitted.warnings), *runs]


def _with_stakes(warning: ResultWarning, fitted: Fitted, request: ExtremesRequest) -> ResultWarning:
    """A lone reading may yet be a squall, so the user is told what hangs on it."""
    if warning.code != "spikes_left_out":
        return warning
    kept = fit_series(fitted.series, request.model_copy(update={"keep_spikes": True}))
    speed, speed_if_kept = (_fifty_years(one, request.confidence).speed for one in (fitted, kept))
    return warn(warning.code, **warning.values, level=speed, level_if_kept=speed_if_kept)


def _fifty_years(fitted: Fitted, confidence: float) -> ReturnLevel:
    return fitted.levels(np.array([float(iec.REFERENCE_PERIOD_YEARS)]), confidence)[0]


def _count_apart(falling: Floats) -> int:
    """How many storms stand far above the rest.

    In an exponential tail the k-th gap times k is exponential, so gaps compare as F ratios.
    """
    gaps = -np.diff(falling) * np.arange(1, len(falling))
    for count in range(_MOST_APART, 0, -1):
        below = gaps[count : count + max(3, len(falling) // 2 - 2)]
        if below.any() and (1 + gaps[count - 1] / below.sum()) ** -len(below) < _UNLIKELY / count:
            return count
    return 0


EXTREMES = Kind(
    name="extremes",
    path="extremes",
    summary="Estimate the extreme winds of a record",
    request=ExtremesRequest,
    result=ExtremesResult,
    run=run_extremes,
    cost=_cost,
)

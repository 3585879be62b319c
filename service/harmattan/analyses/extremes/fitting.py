"""From a series to its storms and their law, by the method that its length allows."""

from dataclasses import dataclass

import numpy as np

from harmattan.analyses.extremes.checks import checked_record
from harmattan.analyses.extremes.request import ExtremesRequest
from harmattan.analyses.extremes.result import ReturnLevel
from harmattan.analyses.extremes.series import StormReadings
from harmattan.errors import InputError
from harmattan.reasons import because
from harmattan.warnings import ResultWarning
from harmattan.wind.arrays import Floats, Ints, Mask
from harmattan.wind.extremes import gumbel
from harmattan.wind.extremes.gumbel import Climate
from harmattan.wind.extremes.storms import COMPLETE_DAYS, YEAR_DAYS, Storms
from harmattan.wind.records.calendar import MONTH_SHARES, months
from harmattan.wind.records.record import Record

YEARS_FOR_MAXIMA = 10
_LEAST_MAXIMA = 5
_LEAST_YEARS = 2 * COMPLETE_DAYS / YEAR_DAYS
_LEAST_PEAKS = 10
_PEAKS_A_YEAR = 4
_LEAST_SCALE = 1e-6


@dataclass(frozen=True)
class Season:
    """`chosen` are the storms that were fitted, by their numbers."""

    name: str | None
    climate: Climate
    chosen: Ints


@dataclass(frozen=True)
class Fitted:
    """`first_month` is that of the years, and None for peaks. `warnings` are on the record."""

    series: StormReadings
    record: Record
    storms: Storms
    seasons: list[Season]
    years: float
    first_month: int | None
    warnings: list[ResultWarning]

    @property
    def method(self) -> str:
        return "peaks_over_threshold" if self.first_month is None else "annual_maxima"

    def levels(self, periods_years: Floats, confidence: float) -> list[ReturnLevel]:
        rates = gumbel.rates_of(periods_years, annual=self.first_month is not None)
        climates = [season.climate for season in self.seasons]
        speeds, intervals = gumbel.return_levels(climates, rates, confidence)
        return [
            ReturnLevel(return_period_years=period, speed=speed, interval=(low, high))
            for period, speed, (low, high) in zip(
                periods_years, speeds.clip(0), intervals.clip(0), strict=True
            )
        ]


def fit_series(series: StormReadings, request: ExtremesRequest) -> Fitted:
    record, warnings = checked_record(series, request)
    clock = record.clock_times()
    assert clock is not None
    storms = Storms.of(record.speeds, clock)
    first_month = 1 if storms.is_yearly else storms.first_month()
    complete = len(storms.yearly_highest(first_month, np.ones(len(storms.rows), bool)))
    is_long = complete >= YEARS_FOR_MAXIMA or storms.is_yearly
    is_annual = is_long if request.method is None else request.method == "annual_maxima"
    if storms.is_yearly and (request.seasons or not is_annual):
        raise InputError(because("maxima_without_seasons"))

    rng, seasons = np.random.default_rng(request.seed), []
    whole: dict[str | None, list[int]] = {None: list(range(1, 13))}
    for name, its_months in (request.seasons or whole).items():
        among = np.isin(months(storms.days), its_months)
        if is_annual:
            chosen = storms.yearly_highest(first_month, among)
            _check_maxima(len(chosen))
            climate = gumbel.fit_maxima(storms.speeds[chosen], rng)
        elif is_long:
            # Whole years give each season its due, and a long record can spare the rest.
            among &= storms.in_complete_years(first_month)
            chosen, climate = _fit_peaks(storms, among, complete, rng)
        else:
            chosen, climate = _fit_peaks(storms, among, _years_of(storms, its_months), rng)
        if climate.scale < _LEAST_SCALE:
            raise InputError(because("storms_capped", speed=storms.speeds[chosen].max()))
        seasons.append(Season(name, climate, chosen))
    years = complete if is_annual or is_long else _years_of(storms, whole[None])
    return Fitted(
        series, record, storms, seasons, years, first_month if is_annual else None, warnings
    )


def _years_of(storms: Storms, its_months: list[int]) -> float:
    index = np.unique(its_months) - 1
    return float(storms.days_by_month()[index].sum() / (YEAR_DAYS * MONTH_SHARES[index].sum()))


def _check_maxima(count: int) -> None:
    if count < _LEAST_MAXIMA:
        raise InputError(
            because("too_few_maxima", least=_LEAST_MAXIMA, advised=YEARS_FOR_MAXIMA, count=count)
        )


def _fit_peaks(
    storms: Storms, among: Mask, years: float, rng: np.random.Generator
) -> tuple[Ints, Climate]:
    if years < _LEAST_YEARS:
        raise InputError(because("too_short_for_extremes", years=years))
    count = max(_LEAST_PEAKS, round(_PEAKS_A_YEAR * years))
    found = np.flatnonzero(among)
    if len(found) <= count:
        raise InputError(because("too_few_storms", count=len(found), needed=count + 1))
    ranked = found[np.argsort(-storms.speeds[found], kind="stable")]
    peaks, threshold = storms.speeds[ranked[:count]], float(storms.speeds[ranked[count]])
    return np.sort(ranked[:count]), gumbel.fit_peaks(peaks, threshold, years, rng)

"""What a result says of a correction, once the readings of the two records are gone."""

import math

import numpy as np

from harmattan.analyses.long_term.result import (
    ConcurrentMeans,
    LongTerm,
    LongTermComparison,
    LongTermFigures,
    LongTermIntervals,
    LongTermReference,
    ReferenceYear,
)
from harmattan.resource.correct import Correction
from harmattan.wind.arrays import Floats
from harmattan.wind.distribution.moments import power_density
from harmattan.wind.long_term.checks import YearlyMeans, means_together
from harmattan.wind.long_term.hours import DAY
from harmattan.wind.long_term.pairing import Pairing
from harmattan.wind.long_term.regression import PREDICTORS
from harmattan.wind.long_term.uncertainty import SpeedFigure, interval, mean_of
from harmattan.wind.observations import Observations
from harmattan.wind.records.calendar import instant
from harmattan.wind.records.record import Record

_MOST_MEANS = 400


def describe_correction(correction: Correction, air_density: float) -> LongTerm:
    pairing, record = correction.pairing, correction.record
    measured, weights = pairing.record, pairing.long_term_weights
    assert measured.times is not None
    by_method = {"reweighting": correction.reweighted}
    by_method |= {name: Record(of(pairing), weights=weights) for name, of in PREDICTORS.items()}

    def power(speeds: Floats) -> Floats:
        return power_density(speeds**2 * speeds, air_density)

    def figures(of: Record) -> dict[str, float]:
        return {"mean": mean_of(np.asarray, of), "power_density": mean_of(power, of)}

    def around(figure: SpeedFigure) -> list[float]:
        return list(interval(mean_of(figure, record), correction.uncertainty(figure)))

    hours = len(pairing.shared_rows) * pairing.hours_per_slot
    return LongTerm(
        method=correction.reference.method,
        applied=correction.applied,
        concurrent_hours=hours,
        effective_hours=min(hours, round(hours * correction.reweighting.effective_share)),
        reference_years=pairing.years,
        correlation=correction.correlation,
        trust=correction.trust,
        measured=LongTermFigures(**figures(measured)),
        corrected=LongTermFigures(**figures(record)),
        intervals=LongTermIntervals(mean=around(np.asarray), power_density=around(power)),
        comparison=[LongTermComparison(method=m, **figures(of)) for m, of in by_method.items()],
        measured_start=instant(measured.times[0]),
        measured_end=instant(measured.times[-1]),
        reference=_reference(
            correction.reference.observations, pairing, correction.reference_years
        ),
        concurrent=_concurrent_means(pairing),
    )


def _reference(reference: Observations, pairing: Pairing, yearly: YearlyMeans) -> LongTermReference:
    speeds = pairing.reference.speeds
    start, end = pairing.reference.hours[pairing.in_period][[0, -1]].astype("datetime64[h]")
    years = zip(yearly.years, yearly.means, yearly.coverage, strict=True)
    return LongTermReference(
        name=reference.name,
        credit=reference.credit,
        height_m=reference.site.height_m,
        start=instant(start),
        end=instant(end),
        mean=np.average(speeds[pairing.long_term_rows], weights=pairing.long_term_weights),
        concurrent_mean=pairing.prior @ speeds[pairing.shared_rows],
        yearly_means=[ReferenceYear(year=y, mean=mean, coverage=c) for y, mean, c in years],
        interannual_pct=None if yearly.spread is None else 100 * yearly.spread,
    )


def _concurrent_means(pairing: Pairing) -> ConcurrentMeans:
    length = int(np.ptp(pairing.slots[pairing.shared])) + pairing.reference.span
    days = max(math.ceil(length / DAY / _MOST_MEANS), pairing.reference.span // DAY)
    times, measured, reference = means_together(pairing, days * DAY)
    return ConcurrentMeans(
        step_days=days,
        times=[instant(time) for time in times],
        measured=measured.round(3).tolist(),
        reference=reference.round(3).tolist(),
    )

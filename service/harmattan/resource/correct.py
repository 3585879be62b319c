"""The long term: the weights say how much wind there is, and the reference's calendar says when."""

from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import cached_property

import numpy as np

from harmattan.errors import InputError
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats
from harmattan.wind.long_term import checks, uncertainty
from harmattan.wind.long_term.hours import DAY, HOUR_S, years_covered
from harmattan.wind.long_term.pairing import Pairing
from harmattan.wind.long_term.regression import PREDICTORS, predicted_record, windiness
from harmattan.wind.long_term.reweighting import Reweighting
from harmattan.wind.long_term.uncertainty import SpeedFigure, WithReference, combine, mean_of
from harmattan.wind.observations import Observations
from harmattan.wind.records.calendar import fair_weights, monthly_counts
from harmattan.wind.records.quality import stray_dates
from harmattan.wind.records.record import Histogram, Record
from harmattan.wind.records.spikes import fastest_trusted

_FEWEST_DAYS = 7
_USELESS_CORRELATION = 0.3
_WEAK_CORRELATION = 0.7
_FEW_EFFECTIVE = 0.25
_NOTHING_TO_ADD = 0.1
_NEARLY_A_YEAR = 0.9
_FEW_YEARS = 9.5
_SHORT_OVERLAP = 0.9
_MANY_HOURS = 0.1
_MOST_YEARS = 150
"""Of a reference, without its gaps. It is laid out by the hour, however few means it has."""


@dataclass(frozen=True)
class Reference:
    """A long record from nearby, of which `start` to `end` counts as the long term."""

    observations: Observations
    method: str = "reweighting"
    start: datetime | None = None
    end: datetime | None = None


@dataclass(frozen=True)
class Correction:
    """A measured record beside its reference."""

    reference: Reference
    reweighting: Reweighting

    @property
    def pairing(self) -> Pairing:
        return self.reweighting.pairing

    @property
    def applied(self) -> bool:
        return self._harm is None

    @property
    def predicted(self) -> bool:
        return self.applied and self.reference.method in PREDICTORS

    @cached_property
    def reweighted(self) -> Record:
        return self.pairing.record.weighted(self.reweighting.weights)

    @cached_property
    def record(self) -> Record:
        """The one to analyse: the measured readings with long-term weights, or speeds `predicted`
        for every hour of the reference, or the record as it was if no correction is `applied`."""
        if self.predicted:
            return self._predicted(PREDICTORS[self.reference.method](self.pairing))
        return self.reweighted if self.applied else self.pairing.record

    @cached_property
    def calendar(self) -> Record:
        """That record's wind on the long term's own hours, so that each month is a long-term one.

        The reweighted readings are dealt out to the hours by rank, each as often as its weight
        asks. So no speed is made up, and the year keeps its distribution and its yields.
        """
        if self.predicted or not self.applied:
            return self.record
        measured, weights = self.pairing.record, self.reweighting.weights
        slowest_first = measured.speeds.argsort(kind="stable")
        if (top := fastest_trusted(measured.speeds)) is not None:
            slowest_first = slowest_first[measured.speeds[slowest_first] <= top]
        hours = self._predicted(windiness(self.pairing))
        order = hours.speeds.argsort()
        assert hours.weights is not None
        due, reached = hours.weights[order], weights[slowest_first].cumsum()
        marks = (due.cumsum() - due / 2) * (reached[-1] / due.sum())
        rows = np.empty(len(order), np.int64)
        rows[order] = slowest_first[np.searchsorted(reached, marks)]
        if hours.directions is None and measured.directions is not None:
            hours = replace(hours, directions=measured.directions[rows])
        return replace(hours, speeds=measured.speeds[rows])

    def _predicted(self, speeds: Floats) -> Record:
        record, line = predicted_record(self.pairing, speeds), self.pairing.record.timeline
        if line is None or not line.monthly or (clock := record.clock_times()) is None:
            return record
        # Every day begins a month's mean, and only the first day begins its own month's.
        sizes = monthly_counts(clock)[1]
        firsts = (sizes.cumsum() - sizes)[sizes > 0]
        return record.select(firsts).weighted(fair_weights(clock[firsts], None, line.steps[0]))

    @property
    def correlation(self) -> float:
        return self.reweighting.correlation

    @property
    def trust(self) -> float | None:
        """None where the reweighted readings are not the ones that are used."""
        return self.reweighting.trust if self.applied and not self.predicted else None

    @cached_property
    def reference_years(self) -> checks.YearlyMeans:
        return checks.yearly_means(self.pairing)

    def uncertainty(self, figure: SpeedFigure) -> float:
        """The relative one-sigma error of the long-term mean of `figure(speeds)`."""
        if not self.applied:
            return uncertainty.record_uncertainty(self.record, figure)
        error = combine(WithReference(), uncertainty.corrected_variances(self.reweighting, figure))
        if not self.predicted:
            return float(error)
        # A predicted record is as unsure as the reweighted one, and by its distance from that too.
        own, usual = mean_of(figure, self.record), mean_of(figure, self.reweighted)
        return float(np.hypot(error, np.log(own / usual) if own > 0 and usual > 0 else 0))

    def warnings_after(self, of_record: list[ResultWarning]) -> list[ResultWarning]:
        """A record's warnings without the one that the correction answers, and with its own."""
        answered = "uneven_seasons" if self.applied else None
        found = [warning for warning in of_record if warning.code != answered]
        found += [self._harm] if self._harm else self._doubts()
        if (offset := checks.clock_offset(self.pairing)) is not None:
            found.append(warn("clock_offset", hours=offset))
        long = self.reference.observations.wind
        if isinstance(long, Record) and (strays := stray_dates(long)):
            found.append(warn("stray_dates", case="reference", **strays.values))
        return found

    @cached_property
    def _harm(self) -> ResultWarning | None:
        """Why the record is better left as it was measured, if it is."""
        pairing = self.pairing
        years, shared = pairing.years, float(pairing.shared.mean())
        if not self.correlation >= _USELESS_CORRELATION:
            return warn("long_term_not_applied", case="correlation", correlation=self.correlation)
        if pairing.unmeasured_share < _NOTHING_TO_ADD or years < _NEARLY_A_YEAR:
            return warn("long_term_not_applied", case="length", years=years)
        if shared < 0.5:
            variances = uncertainty.corrected_variances(self.reweighting, np.asarray)
            # The shared part's own error, however little of the long term it has to stand for.
            of_part = combine(WithReference(), variances / pairing.unmeasured_share)
            if of_part > uncertainty.speed_uncertainty(pairing.record):
                return warn("long_term_not_applied", case="overlap", shared=shared)
        return None

    def _doubts(self) -> list[ResultWarning]:
        pairing, found = self.pairing, []
        if self.correlation < _WEAK_CORRELATION:
            trust = self.trust if self.trust != 1 else None
            found.append(warn("weak_correlation", correlation=self.correlation, trust=trust))
        sectors, share = checks.unmeasured_sectors(pairing)
        if share >= _MANY_HOURS:
            found.append(warn("directions_not_measured", sectors=sectors, share=share))
        if self.reweighting.effective_share < _FEW_EFFECTIVE:
            found.append(warn("few_effective_hours", share=self.reweighting.effective_share))
        if pairing.years < _FEW_YEARS:
            found.append(warn("short_reference", years=pairing.years))
        if (shared := float(pairing.shared.mean())) < _SHORT_OVERLAP:
            found.append(warn("partial_overlap", shared=shared))
        if change := checks.find_change(self.reference_years):
            found.append(
                warn("reference_change", case=change.shape, year=change.year, change=change.size)
            )
        if self.predicted:
            found.append(warn("readings_predicted", count=len(self.record)))
        return found


def correct(measured: Record | Histogram, reference: Reference) -> Correction:
    """Raises InputError where the two have no times, or too few in common."""
    record, long = _timed(measured, "record"), _timed(reference.observations.wind, "reference")
    if (years := years_covered(long)) > _MOST_YEARS:
        raise InputError(
            because("reference_too_long", years=years, most=_MOST_YEARS, **_span(long, "reference"))
        )
    pairing = Pairing.of(
        record, long, _hour(reference.start, -np.inf), _hour(reference.end, np.inf)
    )
    days = pairing.block_of_shared(DAY)[-1] + 1 if pairing.shared.any() else 0
    if days < _FEWEST_DAYS:
        unit = "days" if pairing.reference.span <= DAY else "time steps"
        spans = _span(record, "record") | _span(long, "reference")
        raise InputError(
            because(
                "too_little_overlap", shared=days or None, least=_FEWEST_DAYS, unit=unit, **spans
            )
        )
    if not len(pairing.long_term_rows):
        raise InputError(because("reference_period_empty", **_span(long, "reference")))
    return Correction(reference, Reweighting.of(pairing))


def _timed(wind: Record | Histogram, role: str) -> Record:
    if isinstance(wind, Histogram):
        fault = "histogram"
    elif wind.times is None or not len(wind):
        fault = "no_times"
    elif wind.typical_year:
        fault = "typical_year"
    else:
        return wind
    raise InputError(because("correction_without_times", case=role, fault=fault))


def _hour(time: datetime | None, otherwise: float) -> float:
    if time is None:
        return otherwise
    return time.replace(tzinfo=time.tzinfo or UTC).timestamp() / HOUR_S


def _span(record: Record, role: str) -> dict[str, str]:
    assert record.times is not None
    first, last = np.datetime_as_string(record.times[[0, -1]], unit="D")
    return {f"{role}_start": first, f"{role}_end": last}

"""All that a fit needs of a record. It is kept with a dataset, so that a fit opens no readings."""

from dataclasses import dataclass
from datetime import datetime
from typing import Self

import numpy as np
from pydantic import BaseModel

from harmattan.resource.select import Selection
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.distribution.frequency_table import FrequencyTable
from harmattan.wind.distribution.independence import readings_per_draw
from harmattan.wind.distribution.resolution import detect_resolution
from harmattan.wind.records.calendar import instant, month_weighted_moments
from harmattan.wind.records.coverage import coverage
from harmattan.wind.records.quality import quality_warnings
from harmattan.wind.records.record import Record
from harmattan.wind.records.spikes import fastest_trusted

_STRETCH = 500

MeanAndCube = tuple[float, float]


class RecordFacts(BaseModel):
    """What the frequency table has lost: the order of the readings, and their times."""

    resolution: float | None
    readings_per_draw: float
    fastest_trusted: float | None
    start: datetime | None = None
    end: datetime | None = None
    coverage: float | None = None
    monthly: bool = False
    unweighted: MeanAndCube
    time_weighted: MeanAndCube
    month_weighted: MeanAndCube | None = None
    warnings: list[ResultWarning]

    @property
    def weighting_effect_pct(self) -> float:
        return 100 * (self.time_weighted[1] / self.unweighted[1] - 1) if self.unweighted[1] else 0.0


@dataclass(frozen=True)
class Digest:
    frequencies: FrequencyTable
    facts: RecordFacts

    @classmethod
    def of(cls, selection: Selection, *, with_warnings: bool = True) -> Self:
        record, period = selection.used, selection.period
        frequencies = FrequencyTable.of(record.speeds, record.weights)
        as_measured = _mean_and_cube(selection.timed, weighted=False)
        is_even = selection.timed.weights is None
        # Months that only a reference has are corrected by all that was measured.
        months = None if selection.timed is period else selection.months
        facts = RecordFacts(
            resolution=detect_resolution(frequencies.unweighted),
            readings_per_draw=readings_per_draw(record.speeds),
            fastest_trusted=fastest_trusted(record.speeds),
            unweighted=as_measured,
            time_weighted=as_measured
            if is_even
            else _mean_and_cube(selection.timed, weighted=True),
            warnings=[*_changing_resolution(selection.timed), *quality_warnings(period, months)]
            if with_warnings
            else [],
        )
        if (times := selection.timed.times) is not None and (
            clock := record.clock_times()
        ) is not None:
            facts.start, facts.end = instant(times[0]), instant(times[-1])
            facts.coverage = coverage(period, selection.months)
            facts.monthly = period.timeline is not None and period.timeline.monthly
            facts.month_weighted = month_weighted_moments(record.speeds, clock, record.weights)
        return cls(frequencies, facts)

    def encode(self) -> bytes:
        """The speeds, any weights, the plain counts, and a line of text that describes them.

        The floats come first, where they are aligned and can be used without a copy.
        """
        frequencies, plain = self.frequencies, self.frequencies.unweighted.counts
        weights = [] if frequencies.readings is None else [frequencies.counts]
        floats = np.vstack([frequencies.speeds, *weights]).astype("<f8")
        counts = plain.astype(np.min_scalar_type(int(plain.max(initial=0))))
        shape = f"{len(floats)} {len(frequencies.speeds)} {counts.dtype.str}"
        text = f"\n{shape} {self.facts.model_dump_json()}"
        return b"".join([floats.tobytes(), counts.tobytes(), text.encode()])

    @classmethod
    def decode(cls, data: bytes) -> Self:
        rows, size, count_type, facts = data[data.rindex(b"\n") + 1 :].decode().split(" ", 3)
        floats = np.frombuffer(data, "<f8", int(rows) * int(size)).reshape(int(rows), -1)
        counts = np.frombuffer(data, count_type, int(size), floats.nbytes)
        plain = counts.astype(np.float64)[np.newaxis]
        frequencies = FrequencyTable(floats[0], plain)
        if len(floats) > 1:
            frequencies = FrequencyTable(floats[0], floats[1:], readings=plain)
        return cls(frequencies, RecordFacts.model_validate_json(facts))


def _mean_and_cube(record: Record, *, weighted: bool) -> MeanAndCube:
    speeds = record.speeds
    run = speeds * record.weights if weighted and record.weights is not None else speeds
    return float(run.mean()), float(np.einsum("i,i,i", run, speeds, speeds) / len(speeds))


def _changing_resolution(record: Record) -> list[ResultWarning]:
    if record.times is None or len(record) < 2 * _STRETCH:
        return []
    ends = [
        FrequencyTable.of(record.speeds[part]) for part in (slice(_STRETCH), slice(-_STRETCH, None))
    ]
    # A stretch of calms or of a stuck sensor shows no step.
    if min(end.distinct[0] for end in ends) < 5:
        return []
    first, last = (detect_resolution(end) or 0.0 for end in ends)
    if first == last or max(first, last) < 0.2:
        return []
    return [warn("changing_resolution", first=first or None, last=last or None)]

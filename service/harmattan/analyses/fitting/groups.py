"""Split a record by month, season, year, hour or direction sector."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import Annotated, Literal

import numpy as np
from pydantic import AfterValidator, Field

from harmattan.analyses.source.loaded import Measured
from harmattan.analyses.source.request import Months
from harmattan.errors import InputError
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.distribution.frequency_table import FrequencyTable
from harmattan.wind.distribution.sample import LONG_TABLE, Sample
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Histogram, Record
from harmattan.wind.site.sectors import (
    sector_centres,
    sector_labels,
    uneven_sector_warnings,
)

GroupBy = Literal["month", "year", "hour", "sector", "season"]
_USUAL_SEASONS = {"DJF": [12, 1, 2], "MAM": [3, 4, 5], "JJA": [6, 7, 8], "SON": [9, 10, 11]}


def _each_month_once(seasons: dict[str, list[int]]) -> dict[str, list[int]]:
    [(month, count)] = Counter(chain(*seasons.values())).most_common(1)
    if count > 1:
        raise ValueError(because("month_in_seasons", month=month, count=count))
    return seasons


Seasons = Annotated[
    dict[Annotated[str, Field(min_length=1, max_length=40, pattern=r"^[^\x00-\x1f]*$")], Months],
    Field(
        min_length=1,
        max_length=12,
        examples=[{"dry": [11, 12, 1, 2, 3, 4, 5], "wet": [6, 7, 8, 9, 10]}],
    ),
    AfterValidator(_each_month_once),
]


@dataclass(frozen=True)
class Grouping:
    """`labels` holds each reading's place in `keys`, or less than 0 if it is in no group. A
    histogram has `counts` instead. Only seasons have `names`."""

    source: Measured
    keys: list[float]
    warnings: list[ResultWarning]
    labels: Ints | None = None
    counts: Floats | None = None
    names: list[str] | None = None

    @property
    def shares(self) -> Floats:
        """Each group's share of the time."""
        wind = self.source.wind
        if self.counts is not None:
            return np.asarray(self.counts.sum(axis=1) / self.counts.sum())
        assert isinstance(wind, Record)
        assert self.labels is not None
        totals = np.bincount(self.labels.clip(-1) + 1, wind.weights, len(self.keys) + 1)
        return np.asarray(totals[1:] / totals.sum())

    def batches(self) -> Iterator[Sample]:
        """All groups in order: as one batch, unless the table is so long that each gets its own."""
        sample, wind = self.source.sample, self.source.wind
        frequencies = sample.frequencies
        if self.counts is not None:
            yield sample.with_frequencies(FrequencyTable(frequencies.speeds, self.counts))
        elif len(frequencies.speeds) > LONG_TABLE:
            yield from (group for group, _ in self.one_by_one())
        elif isinstance(wind, Record) and self.labels is not None:
            member = self.labels >= 0
            columns = frequencies.columns_of(wind.speeds[member])
            weights = None if wind.weights is None else wind.weights[member]
            yield sample.with_frequencies(
                frequencies.split(columns, self.labels[member], len(self.keys), weights)
            )

    def one_by_one(self) -> Iterator[tuple[Sample, Record]]:
        """Each group of a record as its own sample, with its speeds and weights in time order."""
        sample, wind = self.source.sample, self.source.wind
        assert isinstance(wind, Record)
        nothing = FrequencyTable(sample.frequencies.speeds[-2:], np.zeros((1, 2)))
        bare = Record(wind.speeds, weights=wind.weights)
        for label in range(len(self.keys)):
            group = bare.select(np.asarray(self.labels == label))
            frequencies = FrequencyTable.of(group.speeds, group.weights) if len(group) else nothing
            yield sample.with_frequencies(frequencies), group


def split(
    source: Measured,
    by: GroupBy,
    sectors: int = 12,
    offset_deg: float = 0.0,
    seasons: dict[str, list[int]] | None = None,
) -> Grouping:
    """Every month, hour or sector has a group, even where it is empty. Calms are in no sector."""
    wind = source.wind
    if isinstance(wind, Histogram):
        return _histogram_sectors(source, wind, by)
    if by == "sector":
        if wind.directions is None:
            raise _cannot_group(by, "directions")
        threshold = source.sample.calm_threshold
        labels = sector_labels(wind.speeds, wind.directions, sectors, offset_deg, threshold)
        return Grouping(
            source,
            sector_centres(sectors, offset_deg).tolist(),
            uneven_sector_warnings(wind.directions[labels >= 0], sectors, offset_deg),
            labels,
        )

    if by in ("month", "season") and source.selection is not None:
        source = source.with_wind(wind := source.selection().dated)
    if (clock := wind.clock_times()) is None:
        raise _cannot_group(by, "times")
    if by == "month":
        return Grouping(source, list(range(1, 13)), [], calendar.months(clock) - 1)
    if by == "season":
        seasons = seasons or _USUAL_SEASONS
        of_month = np.full(13, -1)
        for place, months in enumerate(seasons.values()):
            of_month[months] = place
        numbers: list[float] = list(range(1, len(seasons) + 1))
        return Grouping(source, numbers, [], of_month[calendar.months(clock)], names=list(seasons))
    if by == "hour":
        # Readings a day apart are nearly independent.
        source = replace(source, sample=replace(source.sample, readings_per_draw=1.0))
        return Grouping(source, list(range(24)), [], calendar.hours(clock))
    years = calendar.years(clock)
    warnings = [warn("typical_year")] if wind.typical_year else []
    places = years - years.min()
    is_listed = calendar.worth_listing(np.bincount(places), per_year=1)
    keys = (years.min() + np.flatnonzero(is_listed)).tolist()
    return Grouping(source, keys, warnings, (is_listed.cumsum() - 1)[places])


def _histogram_sectors(source: Measured, histogram: Histogram, by: GroupBy) -> Grouping:
    if by != "sector" or histogram.sector_counts is None:
        lacks = "directions" if by == "sector" else "times"
        raise _cannot_group(by, lacks)
    counts = histogram.sector_counts * (source.sample.frequencies.total[0] / histogram.counts.sum())
    centres = sector_centres(len(counts), histogram.sector_offset_deg)
    return Grouping(source, centres.tolist(), [], counts=counts)


def _cannot_group(by: str, lacks: str) -> InputError:
    return InputError(because("cannot_group", by=by, case=lacks))

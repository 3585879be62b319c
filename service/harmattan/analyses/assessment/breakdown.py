"""The wind of each sector, month and hour, at the measured height."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from harmattan.analyses.assessment.request import AssessmentOptions
from harmattan.analyses.assessment.result import Hour, Month, Season, Sector, WindRose
from harmattan.analyses.assessment.site import PreparedSite
from harmattan.analyses.fitting.groups import Grouping, split
from harmattan.analyses.overview.describe import describe_overview
from harmattan.analyses.overview.result import Overview
from harmattan.analyses.schema import rows_of
from harmattan.analyses.source.loaded import Measured
from harmattan.resource.prepare import PreparedYear
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import quietly
from harmattan.wind.distribution.equivalent import equivalent_weibull
from harmattan.wind.distribution.frequency_table import SLACK, FrequencyTable
from harmattan.wind.distribution.moments import power_density
from harmattan.wind.estimators import METHODS
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Histogram, Record
from harmattan.wind.site.rose import mean_directions, rose_of, rose_of_labels

_LEAST_TO_FIT = 10
_FEW_READINGS = 30

Row = dict[str, Any]


@dataclass
class Breakdown:
    rose: WindRose | None = None
    months: list[Month] = field(default_factory=list)
    hours: list[Hour] = field(default_factory=list)
    seasons: list[Season] = field(default_factory=list)
    overview: Overview | None = None
    warnings: list[ResultWarning] = field(default_factory=list)


def group_method(options: AssessmentOptions) -> str | None:
    """The method that the request names, unless it is a mixture, which has no one k and c."""
    return options.method if options.method and not METHODS[options.method].mixture else None


def describe_breakdown(site: PreparedSite) -> Breakdown:
    """The readings as they were reported, under the weights of the prepared year."""
    breakdown, request, year, source = Breakdown(), site.request, site.year, site.wind
    if source is None:
        return breakdown
    method = None if site.is_monthly else group_method(request)
    fair = source if year.readings is None else source.with_wind(year.readings)
    by_sector = None if site.is_monthly else _by_sector(fair, request)
    if by_sector is not None:
        breakdown.rose, breakdown.warnings = _rose(by_sector, request, year)
    if site.measured is not None and request.monthly_means is None:
        breakdown.overview = describe_overview(site.measured, by_sector, year.air.density)
    dated = source if year.dated is None else source.with_wind(year.dated)
    if request.seasons is not None:
        grouping = split(dated, "season", seasons=request.seasons)
        rows = _counted(_periods(grouping, method, year), site, list(request.seasons.values()))
        breakdown.seasons = [
            Season(label=label, months=chosen, frequency=share, **row)
            for (label, chosen), share, row in zip(
                request.seasons.items(), grouping.shares, rows, strict=True
            )
        ]
    if not year.has_months:
        return breakdown

    by_month, densities = split(dated, "month"), np.broadcast_to(year.air.by_month, 12)
    months = _counted(_periods(by_month, method, year), site, [[n] for n in range(1, 13)])
    for row, bearing in zip(months, request.monthly_directions or [], strict=False):
        row["mean_direction_deg"] = None if bearing is None else bearing % 360
    breakdown.months = [
        Month(month=1 + n, air_density=densities[n], **row) for n, row in enumerate(months)
    ]
    if year.dated is year.readings:
        breakdown.warnings += _thin("month", by_month, months)
    by_hour = split(fair, "hour")
    # Daily values all bear the same time of day, bar the shifts of summer time.
    if year.averaging is None and by_hour.labels is not None and np.ptp(by_hour.labels):
        hours = _periods(by_hour, method, year)
        breakdown.hours = [Hour(hour=number, **row) for number, row in enumerate(hours)]
        breakdown.warnings += _thin("hour", by_hour, hours)
    return breakdown


def _counted(rows: list[Row], site: PreparedSite, months: list[list[int]]) -> list[Row]:
    """With the counts of what was measured in those months, and not of the long term's hours."""
    assert site.selection is not None
    clock = site.selection.timed.clock_times()
    assert clock is not None
    counts = np.bincount(calendar.months(clock), minlength=13)
    for row, own in zip(rows, months, strict=True):
        count = int(counts[own].sum())
        row["count"] = None if site.is_monthly and count else count
    return rows


def _by_sector(source: Measured, options: AssessmentOptions) -> Grouping | None:
    """None without directions, which a record of nothing but calms does not need."""
    wind = source.wind
    if isinstance(wind, Record) and wind.directions is None and not source.sample.moving.total[0]:
        source = source.with_wind(wind := replace(wind, directions=np.full(len(wind), np.nan)))
    if (wind.directions if isinstance(wind, Record) else wind.sector_counts) is None:
        return None
    return split(source, "sector", options.sectors, options.sector_offset_deg)


def _rose(
    grouping: Grouping, options: AssessmentOptions, year: PreparedYear
) -> tuple[WindRose, list[ResultWarning]]:
    source, wind = grouping.source, grouping.source.wind
    if isinstance(wind, Record) and grouping.labels is not None:
        rose = rose_of_labels(wind.speeds, grouping.labels, np.array(grouping.keys), wind.weights)
    else:
        found = rose_of(wind, calm_threshold=source.sample.calm_threshold)
        assert found is not None
        rose = found
    rows = _describe(grouping, group_method(options), year)
    warnings = list(grouping.warnings)
    if isinstance(source.wind, Histogram):
        rows = [row | {"count": None} for row in rows]
        if (len(rows), grouping.keys[0]) != (options.sectors, options.sector_offset_deg % 360):
            warnings.append(warn("sectors_fixed", sectors=len(rows), first_deg=grouping.keys[0]))
    if rose.unknown_direction_fraction > 0.1:
        warnings.append(
            warn("unknown_directions", unknown_pct=100 * rose.unknown_direction_fraction)
        )
    sectors = [
        Sector(centre_deg=centre, frequency=frequency, energy_share=share, **row)
        for centre, frequency, share, row in zip(
            rose.centres_deg, rose.frequencies, rose.energy_shares, rows, strict=True
        )
    ]
    described = WindRose(
        sectors=sectors,
        calm_fraction=rose.calm_fraction,
        unknown_direction_fraction=rose.unknown_direction_fraction,
        prevailing_direction_deg=rose.prevailing_direction_deg,
        max_energy_direction_deg=rose.max_energy_direction_deg,
    )
    return described, warnings + _thin("sector", grouping, rows)


def _periods(grouping: Grouping, method: str | None, year: PreparedYear) -> list[Row]:
    rows, record = _describe(grouping, method, year), grouping.source.wind
    assert isinstance(record, Record)
    if record.directions is None or grouping.labels is None:
        return rows
    moving = record.speeds > grouping.source.sample.calm_threshold + SLACK
    labels = np.where(moving, grouping.labels, -1)
    means = mean_directions(record.directions, labels, len(rows), record.weights)
    return [
        row | {"mean_direction_deg": bearing, "direction_steadiness": length}
        for row, bearing, length in zip(rows, *means, strict=True)
    ]


def _describe(grouping: Grouping, method: str | None, year: PreparedYear) -> list[Row]:
    """The fields of `PartOfRecord` for each group."""
    wind, sample = grouping.source.wind, grouping.source.sample
    if isinstance(wind, Record) and grouping.labels is not None:
        labels, weights = grouping.labels.clip(-1) + 1, wind.weights_or_ones
        count, time, *sums = (
            np.bincount(labels, values, len(grouping.keys) + 1)[1:].astype(np.float64)
            for values in (None, weights, *(weights * of for of in year.figures_of(wind)))
        )
        with quietly():
            mean, mean_cube, power = sums / time
    else:
        assert grouping.counts is not None
        table = FrequencyTable(sample.frequencies.speeds, grouping.counts)
        table = table.above(sample.calm_threshold)
        count, mean, mean_cube = table.total.round(), table.moments.mean, table.moments.mean_cube
        power = power_density(mean_cube, year.air.density)
    models = [equivalent_weibull(mean, mean_cube)]
    if method is not None:
        models = [METHODS[method].estimate(batch).model for batch in grouping.batches()]
    shape = np.concatenate([model.shapes[:, 0] for model in models])
    scale = np.concatenate([model.scales[:, 0] for model in models])
    # A table of shares has a nominal count, and a mean of many hours has a law of its own.
    counted = grouping.labels is not None and year.averaging is None
    fitted = (count >= _LEAST_TO_FIT * counted) & (shape > 0) & (scale > 0)
    shape, scale = np.where(fitted, [shape, scale], np.nan)
    return rows_of(
        {"count": count, "mean": mean, "shape": shape, "scale": scale, "power_density": power}
    )


def _thin(noun: str, grouping: Grouping, rows: list[Row]) -> list[ResultWarning]:
    keys = [
        key
        for key, row in zip(grouping.keys, rows, strict=True)
        if 0 < (row["count"] or 0) < _FEW_READINGS
    ]
    if not keys:
        return []
    return [
        warn(
            f"thin_{noun}s",
            few=_FEW_READINGS,
            fewest=_LEAST_TO_FIT,
            groups=len(keys),
            keys=keys if len(keys) <= 6 else None,
        )
    ]

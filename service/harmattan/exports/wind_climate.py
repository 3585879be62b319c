"""A dataset in the forms that planning tools take."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from harmattan.analyses.long_term.describe import describe_correction
from harmattan.analyses.long_term.result import LongTerm
from harmattan.analyses.schema import ResultModel
from harmattan.errors import ConflictError, InputError
from harmattan.formats.safe_csv import write_table
from harmattan.formats.tab_writer import MOST_BINS, MOST_SECTORS, write_tab
from harmattan.reasons import because
from harmattan.resource.correct import Reference, correct
from harmattan.resource.select import Criteria, select
from harmattan.warnings import ResultWarning, provisional_because, warn
from harmattan.wind.arrays import Floats
from harmattan.wind.distribution.frequency_table import SLACK
from harmattan.wind.distribution.moments import STANDARD_AIR_DENSITY
from harmattan.wind.observations import Observations
from harmattan.wind.records.quality import quality_warnings
from harmattan.wind.records.record import USUAL_HEIGHT_M, Histogram, Record
from harmattan.wind.site.climate import Climate
from harmattan.wind.site.sectors import sector_centres

_USUAL_SECTORS = 12
_FINEST_BIN = 0.25
_FEWEST_READINGS = 10


class SectorWeibull(ResultModel):
    """One entry per sector. PyWake's UniformWeibullSite takes `p_wd`, `a` and `k`."""

    centre_deg: list[float]
    p_wd: list[float]
    """The share of the time. They sum to 1: calms and unknown directions are shared out."""
    a: list[float]
    """The scale, in m/s."""
    k: list[float]
    """The shape."""
    height_m: float | None
    """The height for which they hold, which is the anemometer's."""
    long_term: LongTerm | None = None
    warnings: list[ResultWarning]

    def as_csv(self) -> bytes:
        names = ("centre_deg", "p_wd", "a", "k")
        return write_table(names, zip(*(getattr(self, name) for name in names), strict=True))


@dataclass(frozen=True)
class ExportedWind:
    """A dataset weighted by time and, given a reference, for the long term."""

    observations: Observations
    wind: Record | Histogram
    warnings: list[ResultWarning]
    long_term: LongTerm | None = None

    @classmethod
    def of(cls, observations: Observations, reference: Observations | None = None) -> Self:
        wind, warnings = observations.wind, observations.warnings
        if isinstance(wind, Record):
            wind = select(wind, Criteria(max_speed=math.inf)).used
            warnings += filter(provisional_because, quality_warnings(wind))
        if reference is None:
            return cls(observations, wind, warnings)
        correction = correct(wind, Reference(reference))
        described = describe_correction(correction, STANDARD_AIR_DENSITY)
        return cls(observations, correction.record, correction.warnings_after(warnings), described)


def sector_weibull(exported: ExportedWind, sectors: int | None = None) -> SectorWeibull:
    """The WAsP fit of each sector. Together they hold exactly the power of the record."""
    climate, warnings = _climate(exported, sectors)
    overall = climate.all_sectors().weibull()
    if np.isnan(overall.shapes).any():
        raise ConflictError(because("too_little_spread"))
    shapes, frequencies = climate.weibull().shapes[:, 0], climate.frequencies
    centres = sector_centres(len(shapes))
    thin = np.isnan(shapes) | (climate.counts[:, 1:].sum(axis=1) < _FEWEST_READINGS)
    shapes = np.where(thin, overall.shapes[0], shapes)
    if thin.any() and len(shapes) > 1:
        warnings.append(warn("thin_sectors", centres_deg=centres[thin]))
    return SectorWeibull(
        centre_deg=centres.tolist(),
        p_wd=frequencies.tolist(),
        a=np.where(frequencies > 0, climate.scales_for(shapes), overall.scales[0]).tolist(),
        k=shapes.tolist(),
        height_m=exported.observations.site.height_m,
        long_term=exported.long_term,
        warnings=warnings,
    )


def wasp_tab(
    exported: ExportedWind, sectors: int | None = None, bin_width: float | None = None
) -> str:
    """The text of a .tab file. Its first line is the only place for what had to be assumed."""
    observations, (climate, _) = exported.observations, _climate(exported, sectors)
    table = climate.histogram(_edges(exported.wind, climate.top_speed, bin_width))
    table_mean = np.average((table.edges[:-1] + table.edges[1:]) / 2, weights=table.counts)
    record_mean = climate.all_sectors().moments.mean[0]
    notes = [
        f"Wind at {observations.name or 'an unnamed site'}",
        f"mean {record_mean:.3f} m/s in the dataset and {table_mean:.3f} m/s in this table",
    ]
    site = observations.site
    latitude, longitude = site.latitude, site.longitude
    if latitude is None or longitude is None:
        latitude = longitude = 0.0
        notes.append("position unknown")
    if site.height_m is None:
        notes.append(f"height unknown, {USUAL_HEIGHT_M:g} m assumed")
    if observations.unit_assumed:
        notes.append(f"unit unknown, {observations.unit or 'm/s'} assumed")
    if exported.long_term is not None and exported.long_term.applied:
        notes.append(f"long-term, by {exported.long_term.reference_years:.0f} years of reference")
    if codes := [warning.code for warning in exported.warnings if warning.code != "unit_assumed"]:
        notes.append(f"warnings: {', '.join(codes)}")
    height_m = site.height_m or USUAL_HEIGHT_M
    return write_tab(table, " | ".join(notes), latitude, longitude, height_m)


def _climate(exported: ExportedWind, sectors: int | None) -> tuple[Climate, list[ResultWarning]]:
    wind, warnings = exported.wind, list(exported.warnings)
    own_sectors, unknown = _directions(wind)
    if unknown == 1:
        if sectors not in (None, 1):
            raise ConflictError(because("sectors_without_directions", sectors=sectors))
        warnings.append(warn("no_directions"))
    elif unknown > 0:
        warnings.append(warn("unknown_directions", case="shared_out", unknown_pct=100 * unknown))
    return Climate.of(wind, sectors or own_sectors), warnings


def _directions(wind: Record | Histogram) -> tuple[int, float]:
    """How many sectors suit this wind, and the share of it whose direction is unknown."""
    if isinstance(wind, Histogram):
        given = 1 if wind.sector_counts is None else len(wind.sector_counts)
        return min(given, MOST_SECTORS), float(given == 1)
    moving = wind.speeds > SLACK
    if wind.directions is None or not moving.any():
        return 1, 1.0
    unknown = float(np.isnan(wind.directions[moving]).mean())
    return 1 if unknown == 1 else _USUAL_SECTORS, unknown


def _edges(wind: Record | Histogram, top_speed: float, width: float | None) -> Floats:
    """Bins centred on multiples of the width, so the first, which has the calms, is half as wide.

    Tools place a bin's time at its middle, which lifts the calms off zero. Where they are many,
    only narrow bins keep the mean.
    """
    if width is None and isinstance(wind, Histogram):
        own = np.union1d(0.0, wind.edges)
        if len(own) - 1 <= MOST_BINS:
            return own
    least = top_speed / (MOST_BINS - 0.5)
    if width is None:
        width = _FINEST_BIN * 2 ** math.ceil(math.log2(max(least / _FINEST_BIN, 1)))
    elif width < least:
        raise InputError(
            f"With speeds up to {top_speed:.1f} m/s, a bin_width of {width:g} makes more than the "
            f"{MOST_BINS} bins that a .tab file may have. Use {math.ceil(least * 100) / 100:g} or "
            "more, or leave it out."
        )
    count = max(2, math.ceil(top_speed / width + 0.5))
    return np.asarray(np.r_[0.0, (np.arange(count) + 0.5) * width])

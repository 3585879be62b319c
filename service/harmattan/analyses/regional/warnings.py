"""Warnings on the ranking itself. Each site has its own too."""

from datetime import timedelta

from harmattan.analyses.regional.result import RankedSite
from harmattan.warnings import ResultWarning, warn

_NEARLY_A_YEAR = timedelta(days=330)
_UNEQUAL_RATIO = 1.5
_AFFECTING_RANK = (
    "level_change",
    "averaged_readings",
    "uneven_hours",
    "uneven_seasons",
    "height_assumed",
    "unit_assumed",
    "vector_means",
)


def ranking_warnings(ranked: list[RankedSite], failed: list[RankedSite]) -> list[ResultWarning]:
    warnings = []
    if failed:
        warnings.append(warn("sites_failed", failed=len(failed), sites=len(ranked) + len(failed)))
    uncorrected = [site for site in ranked if not site.long_term_applied]
    if 0 < len(uncorrected) < len(ranked):
        warnings.append(warn("partly_long_term", ranks=[site.rank for site in uncorrected]))
    if short := [s for s in uncorrected if s.start and s.end and s.end - s.start < _NEARLY_A_YEAR]:
        warnings.append(warn("short_records", ranks=[site.rank for site in short]))
    heights = {site.measured_height_m for site in ranked if site.measured_height_m}
    if heights and max(heights) > _UNEQUAL_RATIO * min(heights):
        warnings.append(warn("unequal_heights", lowest_m=min(heights), highest_m=max(heights)))
    for code in _AFFECTING_RANK:
        if ranks := [site.rank for site in ranked if any(w.code == code for w in site.warnings)]:
            warnings.append(warn(code, ranks=ranks))
    slips = (w for site in ranked for w in site.warnings if w.code == "curve_slip")
    return [*warnings, *dict.fromkeys(slips)]

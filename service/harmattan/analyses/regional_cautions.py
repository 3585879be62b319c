"""What makes a ranking itself doubtful. Each site has its own warnings too."""

from datetime import timedelta

from harmattan.analyses.regional_table import RankedSite
from harmattan.wind.notice import Notice

_NEARLY_A_YEAR = timedelta(days=330)
_UNEQUAL_RATIO = 1.5
_MOST_LISTED = 10
_DOUBTS = {
    "uneven_seasons": "The seasons are unevenly measured",
    "daily_readings": "The readings are a day or more apart, and may understate the power,",
    "height_assumed": "The anemometer's height was assumed",
    "unit_assumed": "The unit of speed was assumed",
}


def ranking_notices(ranked: list[RankedSite], failed: list[RankedSite]) -> list[Notice]:
    notices = []
    if failed:
        message = (
            f"{len(failed)} of {len(ranked) + len(failed)} sites could not be assessed. "
            "Each has a row with its error, at the end of the table."
        )
        notices.append(Notice("sites_failed", message))
    if short := [s for s in ranked if s.start and s.end and s.end - s.start < _NEARLY_A_YEAR]:
        message = (
            f"The record is shorter than a year at {_ranks(short)}. One windy spell can put such "
            "a site at the top, so look at its start and end."
        )
        notices.append(Notice("short_records", message))
    heights = {site.measured_height_m for site in ranked if site.measured_height_m}
    if heights and max(heights) > _UNEQUAL_RATIO * min(heights):
        message = (
            f"The sites were measured at heights from {min(heights):g} to {max(heights):g} m, so "
            "their order depends on the profile. Try another to see whether it holds."
        )
        notices.append(Notice("unequal_heights", message))
    for code, doubt in _DOUBTS.items():
        if doubtful := [site for site in ranked if any(w.code == code for w in site.warnings)]:
            notices.append(Notice(code, f"{doubt} at {_ranks(doubtful)}."))
    return notices


def _ranks(sites: list[RankedSite]) -> str:
    listed = ", ".join(str(site.rank) for site in sites[:_MOST_LISTED])
    more = f" and {len(sites) - _MOST_LISTED} more" if len(sites) > _MOST_LISTED else ""
    return f"rank{'s' if len(sites) > 1 else ''} {listed}{more}"

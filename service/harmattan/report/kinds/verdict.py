"""Whether a site is worth a turbine, in the terms of the Battelle-PNL classes."""

from collections.abc import Iterable

from harmattan.report.wording import listed
from harmattan.wind.notice import Notice

CLASS_NOTE = (
    "Wind classes are Battelle-PNL's, from 1 to 7 (Elliott et al. 1987): 3 and above suit most "
    "turbines, 2 is marginal and 1 is generally unsuitable. They say nothing of costs or prices."
)
_DOUBTS = {
    "unit_assumed": "the unit of the speeds is assumed",
    "height_assumed": "the anemometer's height is assumed",
    "not_a_mean_speed": "the speeds may not be mean speeds",
    "undated": "the readings may not cover a year",
    "uneven_seasons": "the seasons are not evenly measured",
    "daily_readings": "the readings are a day or more apart",
    "monthly_means_only": "only monthly means are known",
    "few_readings": "there are few readings",
    "stuck_sensor": "the anemometer may have been stuck",
    "calms_ignored": "the method leaves out the calms",
    "power_density_error": "the model misses the measured power",
}


def verdict(wind_class: int, provisional: bool) -> str:
    wind = "Provisionally, the wind here" if provisional else "The wind here"
    if wind_class >= 3:
        return f"{wind} suits most turbines"
    return f"{wind} is {'marginal' if wind_class == 2 else 'generally too light'} for a turbine"


def doubts(caveats: Iterable[Notice]) -> str | None:
    """Those of the caveats that could overturn the answer, to stand right beside it."""
    codes = {caveat.code for caveat in caveats}
    found = [doubt for code, doubt in _DOUBTS.items() if code in codes]
    return f"This could change, because {listed(found)}." if found else None

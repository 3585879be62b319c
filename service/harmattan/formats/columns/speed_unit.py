"""The unit of a file's speeds, and whether it makes a wind climate of them."""

import numpy as np

from harmattan.errors import InputError
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats
from harmattan.wind.records.units import TENTHS, Unit, find_unit, split_tenths

_WINDIEST_MEAN = 20.0
"""About the yearly mean at Cape Denison in Antarctica, the windiest station known."""
_WINDIEST_IF_ASSUMED = 15.0
_STILLEST_IN_TENTHS = 0.8
_USUAL_MEAN = 4.5
_EXPLAINED_MEANS = (1.0, 13.0)


def choose_unit(
    stated: str | None, usual: str | None, option: str | None
) -> tuple[Unit, bool, list[ResultWarning]]:
    """The unit, and whether it is only assumed."""
    in_file = None if stated is None else find_unit(stated)
    if option is not None:
        unit = Unit(split_tenths(option)[0])
        differs = in_file not in (None, unit)
        return unit, False, [warn("unit_overridden", file_unit=in_file, unit=unit)] * differs
    if stated is not None and in_file is None:
        raise InputError(because("unit_unreadable", unit=stated))
    if in_file is not None:
        return in_file, False, []
    unit = find_unit(usual or "") or Unit.METRES_PER_SECOND
    others = [other for other in Unit if other != unit]
    return unit, True, [warn("unit_assumed", unit=unit, other_units=others)]


def implausible_speeds(
    speeds: Floats, unit: Unit, *, in_tenths: bool, assumed: bool
) -> list[ResultWarning]:
    """`speeds` are in `unit`, and include those too high to be kept, which are evidence too."""
    speeds = speeds[:: len(speeds) // 20_000 + 1]
    speeds = speeds[(speeds >= 0) & (speeds < 900) & ~np.isin(speeds, (99, 99.9, 99.99))]
    if not len(speeds):
        return []
    # Capped, so that a few spikes do not pass for another unit.
    mean = float(np.minimum(speeds, 4 * np.quantile(speeds, 0.75)).mean()) * unit.factor
    # Tenths are whole numbers.
    is_too_low = (
        in_tenths and mean < _STILLEST_IN_TENTHS and not np.allclose(speeds, speeds.round(1))
    )
    if mean <= (_WINDIEST_IF_ASSUMED if assumed else _WINDIEST_MEAN) and not is_too_low:
        return []
    written = mean / unit.factor * (10 if in_tenths else 1)
    means = {other.value: written * other.factor for other in Unit}
    if not in_tenths and not (speeds % 1).any():
        means[f"{TENTHS} m/s"] = written / 10
    likely = sorted(
        (name for name in means if _EXPLAINED_MEANS[0] <= means[name] <= _EXPLAINED_MEANS[1]),
        key=lambda name: abs(np.log(means[name] / _USUAL_MEAN)),
    )
    best = next(iter(likely), None)
    return [
        warn(
            "implausible_speeds",
            mean=mean,
            unit=best,
            mean_in_unit=best and means[best],
            other_units=likely[1:] or None,
        )
    ]

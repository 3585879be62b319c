"""How often the intervals of a carried figure hold, at a site that had no part in their width."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import combinations

import numpy as np

from benchmarks.accuracy.shear.errors import CURVE, DENSITY, figures, spelled
from benchmarks.accuracy.shear.sites import site, site_names
from benchmarks.harness import Row
from harmattan.resource.air import Air
from harmattan.resource.carry import ASSUMED_PROFILE_ERROR, MEASURED_PROFILE_ERROR, Profile
from harmattan.resource.prepare import PreparedYear, prepare
from harmattan.resource.ranges import Budget, WindErrors
from harmattan.resource.reduce import Production, Turbine
from harmattan.resource.select import select
from harmattan.wind.distribution.sample import Sample
from harmattan.wind.long_term.uncertainty import Z_90
from harmattan.wind.records.record import Record
from harmattan.wind.site.shear import MeasuredProfile

_OTHER_PARTS = dict.fromkeys(
    ("measurement", "long_term", "interannual", "power_curve", "losses"), 0
)


@dataclass(frozen=True)
class Trial:
    """The wind of one level carried to another, beside that level's own mean, power and yield."""

    site: str
    made: Production
    truth: np.ndarray

    @cached_property
    def miss(self) -> np.ndarray:
        year = self.made.at_hub
        return np.log([year.moment(1), year.power_density(), self.made.annual_mwh] / self.truth)

    @property
    def unit_error(self) -> np.ndarray:
        """Of each figure, under a constant of 1."""
        slopes = 1, 3, max(1, abs(Budget(self.made, WindErrors.of(None, "mast")).sensitivity))
        return np.array(slopes) * self.made.profile.distance(self.made.turbine.hub_m)


@cache
def _year(name: str, height_m: float) -> PreparedYear:
    speeds = site(name).levels[height_m]
    return prepare(select(Record(speeds)), Sample.of_readings(speeds), Air(DENSITY, "request"))


def trials(name: str, *, measured: bool) -> Iterator[Trial]:
    """From every level, or every two, to every level above."""
    levels = site(name).levels

    def trial(profile: Profile, to_m: float) -> Trial:
        turbine = Turbine(CURVE, "pitch", CURVE.power_kw.max(), to_m)
        made = Production(_year(name, profile.measured_m), profile, turbine)
        return Trial(name, made, figures(levels[to_m]))

    for low, high in combinations(levels, 2):
        pair, alike = {z: levels[z] for z in (low, high)}, np.ones(len(levels[low]))
        if not measured:
            yield trial(Profile(low), high)
        elif mast := MeasuredProfile.of(levels[high], pair, alike):
            yield from (trial(Profile(high, mast=mast), z) for z in levels if z > high)


def calibrated(found: list[Trial]) -> float:
    """The constant: the RMS of the misses in units of the error, with sites weighing equally."""
    names = {one.site for one in found}
    ratios = ([one.miss / one.unit_error for one in found if one.site == name] for name in names)
    return float(np.sqrt(np.mean([np.mean(np.square(of_site)) for of_site in ratios])))


def holds(trial: Trial, constant: float) -> np.ndarray:
    """Whether the product's own intervals hold, had it this constant."""
    made, hub_m = trial.made, trial.made.turbine.hub_m
    profile = replace(made.profile, error_per_distance=constant)
    widths = [Z_90 * order * profile.error(made.year, hub_m, order) for order in (1, 3)]
    budget = Budget(replace(made, profile=profile), WindErrors.of(None, "mast"), _OTHER_PARTS)
    in_range = budget.exceeded_mwh(0.95, 1) <= trial.truth[2] <= budget.exceeded_mwh(0.05, 1)
    return np.r_[np.abs(trial.miss[:2]) <= widths, in_range]


def _coverage(what: str, shipped: float, *, measured: bool) -> Row:
    found = [one for name in site_names() for one in trials(name, measured=measured)]
    held = {}
    for name in dict.fromkeys(one.site for one in found):
        constant = calibrated([one for one in found if one.site != name])
        held[name] = [holds(one, constant) for one in found if one.site == name]
    pooled = 100 * np.concatenate(list(held.values())).mean(axis=0)
    worst = min(held, key=lambda name: np.mean(held[name]))
    as_shipped = 100 * np.mean([holds(one, shipped) for one in found], axis=0)
    return Row(
        f"90 % intervals of {what}, each site left out ({len(found)} cases, {len(held)} sites)",
        f"{spelled(pooled)}; worst site {worst}, {100 * np.mean(held[worst]):.0f} %. All "
        f"sites give a constant of {calibrated(found):.3f}; ours, {shipped:g}, holds "
        f"{spelled(as_shipped, '.0f')}",
        "85 to 97 %",
        bool(((pooled >= 85) & (pooled <= 97)).all()),
    )


def rows() -> Iterator[Row]:
    yield _coverage("a measured profile", MEASURED_PROFILE_ERROR, measured=True)
    yield _coverage("a profile from one level", ASSUMED_PROFILE_ERROR, measured=False)

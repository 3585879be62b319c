"""The day's shape at a tower's top, from its low level alone.

The error is the RMS, over the 24 hours, of each hour's mean power over the day's, for a V47. Each
tower is scored with the constant that suits the other five. The rule's form was chosen on all six.
"""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass
from uuid import uuid4

import numpy as np
import polars as pl

from benchmarks.harness import SHARED, Row
from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.site import PreparedSite
from harmattan.analyses.kind import Context
from harmattan.resource import daytime
from harmattan.resource.carry import Profile
from harmattan.resource.hours import HourlyWind, Weather
from harmattan.resource.output import Output
from harmattan.wind.observations import Observations
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Record, Site

_STRENGTHS = np.linspace(0, 2, 41)
"""Of the rule, as multiples of what the service applies."""


@dataclass(frozen=True)
class _Tried(Weather):
    strength: float = 1.0

    def ranking_at_hub(self, profile: Profile, hub_m: float) -> np.ndarray:
        return self.speeds + self.strength * (super().ranking_at_hub(profile, hub_m) - self.speeds)


class Tower:
    """Without `mean_given` the wind is carried by the default profile."""

    def __init__(self, entry: dict, *, placed: bool = True, mean_given: bool = True) -> None:
        table = pl.read_csv(SHARED / "towers" / entry["file"], infer_schema_length=None)
        low_m, high_m = entry["low_m"], entry["high_m"]
        low, self.high = (table[f"speed_{z:g}m"].to_numpy() for z in (low_m, high_m))
        self.times = table["time"].str.strip_suffix("Z").to_numpy().astype("datetime64[s]")
        place = Site(low_m, entry["latitude"], entry["longitude"]) if placed else Site(low_m)
        wind = Observations(Record(low, self.times), place, zone_assumed=False)
        exponent = math.log(self.high.mean() / low.mean()) / math.log(high_m / low_m)
        request = AssessmentRequest(
            dataset_id=uuid4(),
            turbines=[{"name": "vestas_v47", "hub_height_m": high_m}],
            shear_exponent=exponent if mean_given else None,
        )
        site = PreparedSite(request, Context(lambda _: wind))
        self.made, self.weather = site.budget(request.turbines[0]).production, site.weather()

    def output(self, strength: float) -> Output:
        own = self.weather
        return Output(_Tried(own.wind, own.site, own.noon, None, strength), self.made)

    def error(self, strength: float = 1.0) -> float:
        year, hour = self.made.year, calendar.hours(self.times)
        ours = year.weights[year.known] @ self.output(strength).by_month_and_hour()[1, year.known]
        true = np.bincount(hour, self.made.curve.at(self.high)) / np.bincount(hour)
        return float(np.sqrt(np.mean((ours / ours.mean() - true / true.mean()) ** 2)))

    def in_long_lulls(self) -> tuple[float, float]:
        """The share of the hours in lulls of 12 or more: ours, and the top's own."""
        below_kw = 0.1 * self.made.turbine.rated_kw
        lengths, per_year = self.output(1).lulls(below_kw)
        top = HourlyWind.of(Record(self.high, self.times), 0)
        hours = top.hours[self.made.curve.at(top.speeds) < below_kw]
        runs = np.unique(hours - np.arange(len(hours)), return_counts=True)[1]
        ours = (lengths * per_year)[lengths >= 12].sum() / 8760
        return ours, runs[runs >= 12].sum() / len(top.hours)


def towers() -> dict[str, dict]:
    return json.loads((SHARED / "towers/manifest.json").read_bytes())["towers"]


def _left_out(errors: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each tower's error at the strength that is best for the others, and those strengths."""
    best = ((errors**2).sum(axis=0) - errors**2).argmin(axis=1)
    return errors[np.arange(len(errors)), best], _STRENGTHS[best]


def _rms(errors: np.ndarray) -> float:
    return float(np.sqrt(np.mean(np.square(errors))))


def _summary(errors: np.ndarray) -> str:
    return f"{_rms(errors):.1%} RMS, worst {max(errors):.0%}"


def _errors(tried: list[Tower]) -> np.ndarray:
    return np.array([[tower.error(one) for one in _STRENGTHS] for tower in tried])


def rows() -> Iterator[Row]:
    if not (SHARED / "towers").exists():
        yield Row("The day's shape at six towers", "needs ../shared/towers")
        return
    entries = towers()
    errors = _errors(tried := [Tower(entry) for entry in entries.values()])
    scored, strengths = _left_out(errors)
    found = (
        f"constant {daytime.MIXING * min(strengths):.2f} to {daytime.MIXING * max(strengths):.2f}"
    )
    yield Row("The day's shape, by a plain profile", _summary(errors[:, 0]))
    yield Row("… by the sun", f"{_summary(scored)}; {found}", "≤ 16 %", _rms(scored) <= 0.16)
    for name, tower, plain, error in zip(entries, tried, errors[:, 0], scored, strict=True):
        lulls = "in lulls of 12 h {:.0%} of the time, for {:.0%}".format(*tower.in_long_lulls())
        yield Row(f"… at {name}", f"{error:.0%}, plain {plain:.0%}; {lulls}")
    carried = _errors([Tower(entry, mean_given=False) for entry in entries.values()])
    yield Row("… with the mean from the default profile", _summary(_left_out(carried)[0]))
    unplaced = np.array([Tower(entry, placed=False).error() for entry in entries.values()])
    yield Row("… with no position, and none left out", _summary(unplaced))

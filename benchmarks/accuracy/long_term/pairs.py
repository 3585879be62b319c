"""Real pairs of records, cut into the windows on which a long-term correction is back-tested.

From each window the target's whole period is predicted. The truth is the target's own
figure, with each month counted by its length, and the reference is cut to the same period.
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path

import numpy as np

import harmattan
from benchmarks.harness import SHARED
from harmattan.analyses.assessment.turbine_catalogue import built_in_turbines
from harmattan.resource.correct import Correction, Reference, correct
from harmattan.resource.prepare import fair_year
from harmattan.wind.long_term.uncertainty import mean_of
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Record
from harmattan.wind.records.weights import time_weights
from harmattan.wind.site.turbines import PowerCurve

PAIRS, AFRICA = SHARED / "pairs", SHARED / "africa"
STARTS = 24
_MONTH = np.timedelta64(2_629_800, "s")
_TO_HUB = 1.38
_V47 = next(one for name, one in built_in_turbines().items() if "v47" in name).power_curve
_CURVE = PowerCurve(np.array(_V47.speeds), np.array(_V47.power_kw))
FIGURES = {
    "mean": np.asarray,
    "power": lambda speeds: 0.6125 * speeds**2 * speeds,
    "yield": lambda speeds: _CURVE.at(_TO_HUB * speeds),
}


def figures(record: Record) -> np.ndarray:
    return np.array([mean_of(figure, record) for figure in FIGURES.values()])


def time_weighted(record: Record) -> Record:
    return replace(record, weights=time_weights(record))


@cache
def read(path: Path) -> Record:
    return harmattan.read(path, unit="m/s").wind


@dataclass(frozen=True)
class Pair:
    name: str
    region: str
    target: Record
    reference: Record
    steady: bool
    """False where the target's own yearly means differ by over 30 %, as after a change of mast."""

    @cached_property
    def truth(self) -> np.ndarray:
        return figures(fair_year(time_weighted(self.target)))

    @property
    def years(self) -> float:
        return (self.target.times[-1] - self.target.times[0]) / _MONTH / 12

    def windows(self, months: int, starts: int = STARTS) -> Iterator[Record]:
        """Evenly spread over the pair. One with under half of the usual readings is left out."""
        times, length = self.target.times, months * _MONTH
        for share in np.linspace(0, 1, starts):
            start = times[0] + share * (times[-1] - times[0] - length)
            rows = slice(*np.searchsorted(times, [start, start + length]))
            if rows.stop - rows.start >= len(times) * months / 12 / self.years / 2:
                yield time_weighted(self.target.select(rows))

    def correct(self, window: Record, method: str = "reweighting") -> Correction:
        return correct(window, Reference(Observations(self.reference), method))


def pairs(*names: str, folder: Path = PAIRS) -> Iterator[Pair]:
    """Those with these targets, or all."""
    manifest = json.loads((folder / "manifest.json").read_text(encoding="utf-8"))
    for entry in manifest["pairs"]:
        if not names or entry["target"] in names:
            files = [f"{entry[role]}.csv.gz" for role in ("target", "reference")]
            target, reference = (read(folder / name) for name in files)
            both = _within(target, reference), _within(reference, target)
            steady = manifest["files"][files[0]].get("steady", True)
            yield Pair(entry["target"], entry["region"], *both, steady)


def _within(record: Record, other: Record) -> Record:
    return record.select((record.times >= other.times[0]) & (record.times <= other.times[-1]))


def rms_pct(errors_by_pair: list[np.ndarray]) -> np.ndarray:
    """Each pair's root mean square of its windows' relative errors, averaged over the pairs."""
    return 100 * np.mean([np.sqrt(np.mean(np.square(one), axis=0)) for one in errors_by_pair], 0)


def slashed(values: np.ndarray, digits: int = 1) -> str:
    return " / ".join(f"{value:.{digits}f}" for value in values)

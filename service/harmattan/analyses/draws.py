"""Refit many draws from a record, and describe how they scatter around the record's own fit."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import stdtrit

from harmattan.analyses.fit import Interval
from harmattan.analyses.schema import ResultModel
from harmattan.wind.arrays import Floats, quietly
from harmattan.wind.estimators.method import Method
from harmattan.wind.sample import Sample
from harmattan.wind.sampling import Scheme
from harmattan.wind.table import FrequencyTable

FIGURES = ("shape", "scale", "mean", "power_density")


class Spread(ResultModel):
    """One figure over the repeats."""

    mean: float
    std: float
    rmse: float
    """Against the whole record's fit."""
    error_pct: float
    """Of the mean of the repeats, against the whole record's fit."""
    interval_of_mean: Interval
    """mean ± t std/√repeats, as Salami et al. (2022) give it. It narrows with more repeats."""
    range: Interval
    """The central share of single draws: the risk that someone with one sample runs."""


def spreads(values: Floats, reference: Floats, confidence: float) -> dict[str, Spread | None]:
    """For each of FIGURES, from `values` of shape (repeats, figures)."""
    mean, std = values.mean(axis=0), values.std(axis=0, ddof=1)
    rmse = np.sqrt(((values - reference) ** 2).mean(axis=0))
    half = stdtrit(len(values) - 1, (1 + confidence) / 2) * std / np.sqrt(len(values))
    ranges = np.quantile(values, [(1 - confidence) / 2, (1 + confidence) / 2], axis=0)
    return {
        name: Spread(
            mean=mean[i],
            std=std[i],
            rmse=rmse[i],
            error_pct=100 * (mean[i] / reference[i] - 1),
            interval_of_mean=[mean[i] - half[i], mean[i] + half[i]],
            range=ranges[:, i].tolist(),
        )
        if np.isfinite(rmse[i])
        else None
        for i, name in enumerate(FIGURES)
    }


@dataclass(frozen=True)
class Refitter:
    """Fits draws from `short`, which is the one-row `sample` or a shorter table of it."""

    method: Method
    sample: Sample
    short: Sample
    air_density: float

    @cached_property
    def reference(self) -> Floats:
        """FIGURES of the whole sample."""
        return np.asarray(self._figures(self.sample)[0])

    @cached_property
    def _correction(self) -> Floats:
        """Takes out what little the shorter table shifts each figure."""
        return np.asarray(self.reference / self._figures(self.short)[0])

    def refit(
        self,
        scheme: Scheme,
        fraction: float,
        repeats: int,
        rng: np.random.Generator,
        done: Callable[[int], None],
    ) -> tuple[Floats, int]:
        """FIGURES of each draw that could be fitted, and the mean size of a draw."""
        at_once = 50 if self.method.mixture else 500
        figures, drawn = [], 0.0
        for first in range(0, repeats, at_once):
            counts = scheme.draw(fraction, min(at_once, repeats - first), rng)
            table = FrequencyTable(self.short.table.speeds, counts)
            figures.append(self._figures(self.short.with_table(table)))
            drawn += counts.sum()
            done(len(counts))
        values = np.concatenate(figures) * self._correction
        # Beyond this a power density is a failed fit, and its square would overflow.
        return values[values[:, -1] < 1e12], round(drawn / repeats)

    def _figures(self, sample: Sample) -> Floats:
        model = self.method.estimate(sample).model
        with quietly():
            law = np.c_[model.shapes[:, 0], model.scales[:, 0]]
            if self.method.mixture:
                law[:] = np.nan
            return np.asarray(np.c_[law, model.mean(), model.power_density(self.air_density)])

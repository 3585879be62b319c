"""Refit many draws from a record, and describe how they scatter around the record's own fit."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import stdtrit

from harmattan.analyses.fitting.groups import Grouping
from harmattan.analyses.progress import Steps
from harmattan.analyses.sampling.result import (
    Agreement,
    MonthFigures,
    MonthlyComparison,
    SampledMonth,
    Spread,
)
from harmattan.wind.arrays import Floats, quietly
from harmattan.wind.distribution.frequency_table import FrequencyTable
from harmattan.wind.distribution.sample import Sample
from harmattan.wind.distribution.sampling import RandomDraws, Scheme
from harmattan.wind.estimators.method import Method

FIGURES = ("shape", "scale", "mean", "power_density")
_COUNTS_AT_ONCE = 40_000


def spreads(values: Floats, reference: Floats, confidence: float) -> dict[str, Spread | None]:
    """For each of FIGURES, from `values` of shape (repeats, figures)."""
    count = len(values)
    mean = values.sum(axis=0) / count
    squares = ((values - mean) ** 2).sum(axis=0)
    std, rmse = np.sqrt(squares / (count - 1)), np.sqrt(squares / count + (mean - reference) ** 2)
    half = stdtrit(count - 1, (1 + confidence) / 2) * std / count**0.5
    ranks = np.array([1 - confidence, 1 + confidence]) / 2 * (count - 1)
    ordered, places = np.sort(values, axis=0), np.arange(count)
    return {
        name: Spread(
            mean=mean[i],
            std=std[i],
            rmse=rmse[i],
            error_pct=100 * (mean[i] / reference[i] - 1),
            interval_of_mean=[mean[i] - half[i], mean[i] + half[i]],
            range=np.interp(ranks, places, ordered[:, i]).tolist(),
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
        fractions: Sequence[tuple[float, np.random.Generator]],
        repeats: int,
        done: Callable[[int], None],
    ) -> Iterator[tuple[Floats, int]]:
        """For each fraction, FIGURES of the draws that could be fitted, and a draw's mean size."""
        speeds = self.short.frequencies.speeds
        at_once = 50 if self.method.mixture else _COUNTS_AT_ONCE // len(speeds) + 1
        together = max(1, at_once // repeats)
        for start in range(0, len(fractions), together):
            batch, parts, drawn = fractions[start : start + together], [], np.zeros(1)
            for first in range(0, repeats, at_once):
                rows = min(at_once, repeats - first)
                counts = np.concatenate([scheme.draw(share, rows, rng) for share, rng in batch])
                figures = self._figures(self.short.with_frequencies(FrequencyTable(speeds, counts)))
                parts.append(figures.reshape(len(batch), rows, -1) * self._correction)
                drawn = drawn + counts.reshape(len(batch), -1).sum(axis=1)
                done(len(counts))
            for values, total in zip(np.concatenate(parts, axis=1), drawn, strict=True):
                # Beyond this a power density is a failed fit, and its square would overflow.
                yield values[values[:, -1] < 1e12], round(total / repeats)

    def _figures(self, sample: Sample) -> Floats:
        model = self.method.estimate(sample).model
        with quietly():
            power = model.power_density(self.air_density)
            figures = np.array([model.shapes[:, 0], model.scales[:, 0], model.mean(), power]).T
        if self.method.mixture:
            figures[:, :2] = np.nan
        return figures


def compare_months(
    grouping: Grouping,
    method: Method,
    fraction: float,
    repeats: int,
    air_density: float,
    rng: np.random.Generator,
    steps: Steps,
) -> MonthlyComparison:
    """Each month's fit from a random part of its readings, beside its fit from all of them."""
    months, rows = [], []
    for number, (sample, readings) in enumerate(grouping.one_by_one(), start=1):
        refitter = Refitter(method, sample, sample.shortened(), air_density)
        draws = RandomDraws(refitter.short.frequencies.counts[0])
        [(values, size)] = refitter.refit(draws, [(fraction, rng)], repeats, steps.done)
        month = SampledMonth(month=number, count=len(readings), sample_size=size)
        if np.isfinite((full := refitter.reference)[-1]):
            month.full = _named(full)
        if 2 * len(values) > repeats:
            month.sampled = _named(values.mean(axis=0))
            rows.append([full, values.mean(axis=0), ((values - full) ** 2).mean(axis=0)])
        months.append(month)

    full, sampled, single = np.reshape(rows, (-1, 3, len(FIGURES))).transpose(1, 2, 0)
    agreements = map(_agreement, full, sampled, single)
    return MonthlyComparison(
        fraction=fraction, months=months, **dict(zip(FIGURES, agreements, strict=True))
    )


def _named(values: Floats) -> MonthFigures:
    return MonthFigures(**dict(zip(FIGURES, values.tolist(), strict=True)))


def _agreement(full: Floats, sampled: Floats, single_squares: Floats) -> Agreement:
    with quietly():
        count = np.float64(len(full))
        squares = ((sampled - full) ** 2).sum()
        return Agreement(
            r_squared=1 - squares / ((full - full.sum() / count) ** 2).sum(),
            rmse=np.sqrt(squares / count),
            single_draw_rmse=np.sqrt(single_squares.sum() / count),
        )

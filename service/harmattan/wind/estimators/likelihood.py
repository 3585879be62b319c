"""Maximum likelihood on readings taken as exact, and the variants that the papers make of it."""

from dataclasses import replace
from functools import partial

import numpy as np

from harmattan.wind.arrays import Floats
from harmattan.wind.distribution.frequency_table import SLACK, FrequencyTable
from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.sample import Sample, once
from harmattan.wind.estimators.method import Estimate, Method

_MAX_STEPS = 60


def solve_likelihood(
    log_speeds: Floats,
    weights: Floats,
    start: Floats | None = None,
    bounds: tuple[Floats | float, Floats | float] = (1e-3, 1e9),
) -> tuple[Floats, Floats]:
    """The shape and scale of greatest weighted likelihood, for each row of `weights`.

    Newton's method on Σ w vᵏ ln v / Σ w vᵏ − Σ w ln v / Σ w − 1/k = 0, which rises with k, so a
    step that leaves the bracket is replaced by halving it. Then cᵏ = Σ w vᵏ / Σ w.
    """
    total = weights.sum(axis=1)
    centre = weights @ log_speeds / total
    offsets = log_speeds - centre[:, np.newaxis]
    if start is None:
        start = np.pi / np.sqrt(6 * np.einsum("ij,ij,ij->i", weights, offsets, offsets) / total)
    shape = np.clip(start, *bounds)
    low, high = shape * 0, shape * np.inf
    terms = np.empty_like(offsets)
    for _ in range(_MAX_STEPS):
        np.multiply(offsets, shape[:, np.newaxis], out=terms)
        np.exp(np.minimum(terms, 600, out=terms), out=terms)
        terms *= weights
        power_sum = terms.sum(axis=1)
        terms *= offsets
        slope = terms.sum(axis=1) / power_sum
        spread = np.einsum("ij,ij->i", terms, offsets) / power_sum - slope**2

        excess = slope - 1 / shape
        low, high = np.where(excess < 0, shape, low), np.where(excess > 0, shape, high)
        newton = shape - excess / (spread + 1 / shape**2)
        inside = (newton >= low) & (newton <= high)
        step = np.clip(np.where(inside, newton, (low + high) / 2), *bounds) - shape
        shape = shape + step
        if not (np.abs(step) > 1e-5 * shape).any():
            break
    # The last step is tiny, so the sum at the final shape follows from its Taylor series.
    log_mean = np.log(power_sum / total) + slope * step + spread * step**2 / 2
    return shape, np.exp(centre + log_mean / shape)


def _fit(frequencies: FrequencyTable) -> Estimate:
    model = Model.weibull(*solve_likelihood(np.log(frequencies.speeds), frequencies.counts))
    return Estimate(
        model.only_where(frequencies.distinct > 1), readings_used=frequencies.unweighted.total
    )


def _max_likelihood(sample: Sample) -> Estimate:
    return _fit(sample.moving)


@once
def alternate_bins(sample: Sample, parity: int) -> FrequencyTable:
    """The readings, calms aside, whose ⌊v⌋ in m/s is even (0) or odd (1)."""
    moving = sample.moving
    return moving.take(np.flatnonzero((moving.speeds + SLACK).astype(np.int32) & 1 == parity))


def _alternate_bins(sample: Sample, parity: int) -> Estimate:
    return _fit(alternate_bins(sample, parity))


def _modified(sample: Sample) -> Estimate:
    bins = sample.cells.bins
    estimate = _fit(FrequencyTable((bins[:-1] + bins[1:]) / 2, sample.bin_counts))
    return replace(estimate, readings_used=None)


def _hybrid(sample: Sample) -> Estimate:
    estimate = _max_likelihood(sample)
    model = estimate.model.with_calms(sample.calm_fraction)
    return replace(estimate, model=model, parameters=3, readings_used=None)


MAX_LIKELIHOOD = Method(
    id="max_likelihood",
    name="Maximum likelihood",
    formula="1/k = Σ vᵏ ln v / Σ vᵏ − mean(ln v); cᵏ = mean(vᵏ); over readings that are not calm",
    source="Salami et al. 2018; Guenoupkati et al. 2023",
    caveat="It leaves the calms out, and so overstates the power of a record that has many.",
    needs="at least two different speeds that are not calm",
    from_sample=_max_likelihood,
    effort=4,
)
EVEN_BINS = Method(
    id="even_bins",
    name="Even bins",
    formula="max_likelihood on the readings whose ⌊v⌋ in m/s is even",
    source="Salami et al. 2018",
    caveat="Half of the bins are no fair sample: the power is some per cent off on perfect data.",
    needs="at least two different speeds, calms aside, in the bins 0–1, 2–3, 4–5 … m/s",
    from_sample=partial(_alternate_bins, parity=0),
    effort=2,
)
ODD_BINS = replace(
    EVEN_BINS,
    id="odd_bins",
    name="Odd bins",
    formula="max_likelihood on the readings whose ⌊v⌋ in m/s is odd",
    needs="at least two different speeds in the bins 1–2, 3–4, 5–6 … m/s",
    from_sample=partial(_alternate_bins, parity=1),
)
MODIFIED_MAX_LIKELIHOOD = Method(
    id="modified_max_likelihood",
    name="Modified maximum likelihood",
    formula="the likelihood equations on the bins' centres, weighted by their frequencies",
    source="As named by Salami et al. 2018 and Guenoupkati et al. 2023",
    caveat="Calms count as the centre of the first bin, so the answer depends on the bins.",
    needs="readings in at least two bins; a smaller bin_width may give that",
    from_sample=_modified,
    effort=2,
)
HYBRID_WEIBULL = Method(
    id="hybrid_weibull",
    name="Hybrid Weibull",
    formula="max_likelihood, with F₀ = the share of calms",
    source="Guenoupkati et al. 2023",
    caveat="Its shape and scale describe only the time that is not calm. Use all three figures.",
    needs=MAX_LIKELIHOOD.needs,
    from_sample=_hybrid,
    effort=4,
)

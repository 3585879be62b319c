"""How well models follow the record. Every figure has one entry per row of the batch."""

import numpy as np

from harmattan.wind.arrays import Floats, Ints, quietly
from harmattan.wind.distribution.model import Law
from harmattan.wind.distribution.moments import Moments
from harmattan.wind.distribution.sample import Sample

_THIN_BIN = 5
_KS_POINTS = 4096


def moment_errors(model: Law, measured: Moments) -> dict[str, Floats]:
    """100 (model − measured) / measured."""
    with quietly():
        return {
            "mean_error_pct": 100 * (model.mean() / measured.mean - 1),
            "std_error_pct": 100 * (model.std() / measured.std - 1),
            "power_density_error_pct": 100 * (model.moment(3) / measured.mean_cube - 1),
        }


def goodness(model: Law, parameters: int | Ints, sample: Sample) -> dict[str, Floats]:
    """All the metrics. The likelihood is the interval one for every method, so they compare."""
    with quietly():
        total = sample.frequencies.total
        observed = sample.bin_counts / total[:, np.newaxis]
        predicted = model.shares_between(sample.cells.bins)
        residuals = predicted - observed
        squares = (residuals**2).sum(axis=1)
        observed_spread = observed - observed.mean(axis=1, keepdims=True)
        predicted_spread = predicted - predicted.mean(axis=1, keepdims=True)
        observed_squares = (observed_spread**2).sum(axis=1)
        likelihood, trusted = log_likelihood(model, sample), sample.trusted
        of_trusted = likelihood if trusted is sample else log_likelihood(model, trusted)
        return {
            "rmse": np.sqrt(squares / observed.shape[1]),
            "r_squared": 1 - squares / observed_squares,
            "correlation": (observed_spread * predicted_spread).sum(axis=1)
            / np.sqrt(observed_squares * (predicted_spread**2).sum(axis=1)),
            "mae": np.abs(residuals).mean(axis=1),
            "chi_square": _chi_square(sample.bin_counts, predicted * total[:, np.newaxis]),
            "ks": _kolmogorov_smirnov(model, sample),
            "log_likelihood": likelihood,
            "aic": 2 * parameters - 2 * likelihood,
            "bic": parameters * np.log(total) - 2 * likelihood,
            **moment_errors(model, sample.frequencies.moments),
            "effective_bic": trusted.effective_bic(of_trusted, parameters),
        }


def log_likelihood(model: Law, sample: Sample) -> Floats:
    """Σ nⱼ ln(F(upperⱼ) − F(lowerⱼ)) over the intervals that the readings stand for."""
    counts = sample.cell_counts
    logs = np.where(counts > 0, model.log_shares_between(sample.cells.edges), 0.0)
    return np.asarray((counts * logs).sum(axis=1))


def _chi_square(observed: Floats, expected: Floats) -> Floats:
    """Bins that expect fewer than five readings are pooled, with all beyond the last bin.

    If the pool itself is that thin, it joins the fastest bin that is not.
    """
    total = observed.sum(axis=1)
    kept = expected >= _THIN_BIN
    thin_pool = total - (expected * kept).sum(axis=1) < _THIN_BIN
    last_kept = kept.shape[1] - 1 - kept[:, ::-1].argmax(axis=1)
    kept[np.flatnonzero(thin_pool), last_kept[thin_pool]] = False

    pool_observed = total - (observed * kept).sum(axis=1)
    pool_expected = total - (expected * kept).sum(axis=1)
    terms = np.where(kept, (observed - expected) ** 2 / expected, 0.0).sum(axis=1)
    return np.where(
        kept.any(axis=1), terms + (pool_observed - pool_expected) ** 2 / pool_expected, np.nan
    )


def _kolmogorov_smirnov(model: Law, sample: Sample) -> Floats:
    """The widest gap between the two CDFs, wherever the record's is known.

    For rounded readings that is at the cells' edges. Continuous ones add each side of each
    reading or, past 4,096 speeds, of that many evenly ranked ones.
    """
    frequencies = sample.frequencies
    total, edges = frequencies.total[:, np.newaxis], sample.cells.edges[1:-1]
    widest = np.abs(model.cdf(edges) - frequencies.count_below(edges) / total).max(axis=1)
    if sample.cells.continuous:
        first = frequencies.first_above(sample.cells.calm_below if sample.calm_count.any() else 0.0)
        columns = np.arange(
            first, len(frequencies.speeds), len(frequencies.speeds) // (_KS_POINTS + 1) + 1
        )
        cdf = model.cdf(frequencies.speeds[columns])
        for side in (columns, columns + 1):
            gaps = np.abs(cdf - frequencies.cumulative[:, side] / total)
            widest = np.maximum(widest, gaps.max(axis=1, initial=0))
    return np.asarray(widest)

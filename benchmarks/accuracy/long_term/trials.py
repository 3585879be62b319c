"""Correct every window of the real pairs once, and keep all that the benchmarks ask of it."""

from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations
from pathlib import Path

import numpy as np

from benchmarks.accuracy.long_term.pairs import FIGURES, PAIRS, Pair, figures, pairs
from harmattan.resource.correct import Correction
from harmattan.wind.long_term import uncertainty
from harmattan.wind.long_term.regression import PREDICTORS
from harmattan.wind.long_term.reweighting import balance
from harmattan.wind.long_term.terms import standardised_terms
from harmattan.wind.records.record import Record

MONTHS = (12, 6, 3)
LONG_YEARS = 6.9
FIRST_GROUPS = ("speed", "direction", "hour")
FURTHER_GROUPS = [c for n in range(4) for c in combinations(("unsteadiness", "axis", "season"), n)]


@dataclass(frozen=True)
class Trial:
    """One window. Errors are relative, and like sigmas and variances they are by figure."""

    pair: str
    region: str
    steady: bool
    years: float
    months: int
    applied: bool
    codes: list[str]
    errors: dict[str, np.ndarray]
    errors_by_groups: np.ndarray
    sigmas: np.ndarray
    corrected_variances: list[np.ndarray]
    uncorrected_variances: list[np.ndarray]

    @property
    def holds(self) -> np.ndarray:
        """Whether each 90 % interval holds the truth."""
        return (
            np.abs(np.log1p(self.errors["reweighting"].clip(-0.99)))
            <= uncertainty.Z_90 * self.sigmas
        )


def trial(pair: Pair, months: int, window: Record) -> Trial:
    correction = pair.correct(window)
    reweighting, applied = correction.reweighting, correction.applied
    records = {"reweighting": correction.record, "no correction": window}
    in_full = balance(standardised_terms(correction.pairing, 1)[0], correction.pairing.prior)
    weights = replace(reweighting, shares=in_full).weights
    records["trusted in full"] = window.weighted(weights) if applied else window
    for name, predict in PREDICTORS.items():
        records[name] = (
            Record(predict(reweighting.pairing), weights=reweighting.pairing.long_term_weights)
            if applied
            else window
        )
    alone, each = uncertainty.uncorrected_variances(window), FIGURES.values()
    return Trial(
        pair.name,
        pair.region,
        pair.steady,
        pair.years,
        months,
        applied,
        [warning.code for warning in correction.warnings_after([])],
        {name: figures(record) / pair.truth - 1 for name, record in records.items()},
        _figures_by_groups(correction) / pair.truth - 1,
        np.array([correction.uncertainty(figure) for figure in each]),
        [uncertainty.corrected_variances(reweighting, figure) for figure in each],
        [uncertainty.sensitivity(figure, window) ** 2 * alone for figure in each],
    )


def _figures_by_groups(correction: Correction) -> np.ndarray:
    """With each choice of `FURTHER_GROUPS` of terms."""
    pairing, prior = correction.pairing, correction.pairing.prior
    if not correction.applied:
        return np.array([figures(pairing.record)] * len(FURTHER_GROUPS))
    z, groups = standardised_terms(pairing, correction.reweighting.trust)
    values = np.array([pairing.slot_means(g(pairing.record.speeds)) for g in FIGURES.values()])
    shares = [balance(z[:, np.isin(groups, FIRST_GROUPS + more)], prior) for more in FURTHER_GROUPS]
    return shares @ values[:, pairing.shared].T


@cache
def all_trials(folder: Path = PAIRS) -> list[Trial]:
    return [
        trial(pair, m, window)
        for pair in pairs(folder=folder)
        for m in MONTHS
        for window in pair.windows(m)
    ]


def by_pair(trials: list[Trial]) -> list[list[Trial]]:
    names = dict.fromkeys(one.pair for one in trials)
    return [[one for one in trials if one.pair == name] for name in names]

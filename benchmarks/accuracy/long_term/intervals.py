"""Where the constants of the long-term uncertainty come from, and how they hold elsewhere.

Their proportions are fitted by a likelihood with heavy tails, and then all are scaled until 92 %
of the intervals hold, since regions differ and none should fall far under 90. Only steady pairs of
seven years or more are fitted to, as a real long term is long. Each region is scored with
constants that were fitted without it.
"""

from collections.abc import Iterator
from dataclasses import astuple, dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import optimize

from benchmarks.accuracy.long_term.pairs import AFRICA, slashed
from benchmarks.accuracy.long_term.trials import LONG_YEARS, MONTHS, Trial, all_trials
from benchmarks.harness import Row
from harmattan.wind.long_term import uncertainty

_DEGREES_OF_FREEDOM = 5
_HELD = 0.92


@dataclass(frozen=True)
class Cases:
    """One row per window. `errors` are logarithms by figure; `variances` are by constant too."""

    region: np.ndarray
    months: np.ndarray
    years: np.ndarray
    errors: np.ndarray
    variances: np.ndarray

    def sigmas(self, constants: np.ndarray) -> np.ndarray:
        return np.sqrt(self.variances @ np.square(constants))

    def held(self, constants: np.ndarray) -> np.ndarray:
        return np.abs(self.errors) <= uncertainty.Z_90 * self.sigmas(constants)

    def select(self, rows: np.ndarray) -> "Cases":
        return Cases(*(column[rows] for column in vars(self).values()))

    def fit(self, start: np.ndarray) -> np.ndarray:
        long = self.select(self.years > LONG_YEARS)

        def cost(logarithms: np.ndarray) -> float:
            sigmas, nu = long.sigmas(np.exp(logarithms)), _DEGREES_OF_FREEDOM
            return np.mean(
                np.log(sigmas) + (nu + 1) / 2 * np.log1p((long.errors / sigmas) ** 2 / nu)
            )

        shape = np.exp(optimize.minimize(cost, np.log(start)).x)
        of_mean = np.abs(long.errors / long.sigmas(shape))[:, 0]
        return shape * np.quantile(of_mean, _HELD) / uncertainty.Z_90


def _cases(trials: list[Trial], method: str, variances: str) -> Cases:
    rows = (
        (
            one.region,
            one.months,
            one.years,
            np.log1p(one.errors[method].clip(-0.99)),
            getattr(one, variances),
        )
        for one in trials
    )
    return Cases(*map(np.array, zip(*rows, strict=True)))


def _coverage_row(what: str, held: ArrayLike) -> Row:
    shares = 100 * np.mean(held, axis=0)
    return Row(what, slashed(shares), "85 to 95 %", bool(np.all(np.abs(shares - 90) <= 5)))


def _rows(name: str, cases: Cases, shipped: np.ndarray) -> Iterator[Row]:
    fitted = slashed(cases.fit(shipped), 3)
    yield Row(f"{name}: constants", f"in use {slashed(shipped, 3)}; fitted to all pairs {fitted}")
    held = cases.held(shipped)
    yield _coverage_row(f"{name}: 90 % intervals hold, {len(held):,} windows", held)
    parts = {f"{months} months": cases.months == months for months in MONTHS}
    parts["7 years or more"] = cases.years > LONG_YEARS
    yield Row(f"{name}: by part", _by_part(held, parts))
    widths = 100 * uncertainty.Z_90 * cases.sigmas(shipped)
    medians = (f"{m} months {slashed(np.median(widths[cases.months == m], 0), 0)}" for m in MONTHS)
    yield Row(f"{name}: median half-width, %", "; ".join(medians))

    for region in np.unique(cases.region):
        own = cases.select(cases.region == region)
        constants = cases.select(cases.region != region).fit(shipped)
        held[cases.region == region] = own.held(constants)
        yield Row(
            f"{name}: {region}, left out of the fit; the mean's half-width over its RMS error",
            "; ".join(_left_out(own.select(own.months == m), m, constants) for m in MONTHS),
        )
    yield _coverage_row(f"{name}: with each region left out of the fit", held)


def _left_out(cases: Cases, months: int, constants: np.ndarray) -> str:
    width = uncertainty.Z_90 * cases.sigmas(constants)[:, 0].mean()
    ratio = width / np.sqrt(np.mean(cases.errors[:, 0] ** 2))
    return f"{months} months {slashed(100 * cases.held(constants).mean(0), 0)}, {ratio:.2f}"


def _by_part(held: np.ndarray, parts: dict[str, np.ndarray]) -> str:
    return "; ".join(f"{name} {slashed(100 * held[r].mean(0), 0)}" for name, r in parts.items())


def rows() -> Iterator[Row]:
    trials = [one for one in all_trials() + all_trials(AFRICA) if one.steady]
    what = f"Long term: 90 % intervals hold, all {len(trials):,} windows"
    yield _coverage_row(what, [one.holds for one in trials])
    corrected = _cases([one for one in trials if one.applied], "reweighting", "corrected_variances")
    yield from _rows("Corrected", corrected, np.array(astuple(uncertainty.WithReference())))
    alone = _cases(trials, "no correction", "uncorrected_variances")
    yield from _rows("With no reference", alone, np.array(astuple(uncertainty.Alone())))

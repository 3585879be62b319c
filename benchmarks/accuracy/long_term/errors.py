"""The back-test of the long-term correction on the real pairs of `../shared/pairs` and `africa`.

Figures are in per cent, of the mean speed / the power density / the yield of a V47.
"""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from benchmarks.accuracy.long_term import intervals as long_term_intervals
from benchmarks.accuracy.long_term.pairs import (
    AFRICA,
    PAIRS,
    Pair,
    figures,
    pairs,
    rms_pct,
    slashed,
)
from benchmarks.accuracy.long_term.trials import (
    FURTHER_GROUPS,
    LONG_YEARS,
    MONTHS,
    all_trials,
    by_pair,
)
from benchmarks.harness import Row
from harmattan.wind.records.record import Record

TARGETS = {12: (2.7, 8, 6.5), 6: (5, 14, 12)}
_PEER_STARTS = 4


def _scores(errors: list[list[dict[str, np.ndarray]]]) -> dict[str, np.ndarray]:
    return {name: rms_pct([[e[name] for e in pair] for pair in errors]) for name in errors[0][0]}


def _listed(scores: dict[str, np.ndarray]) -> str:
    return "; ".join(f"{name} {slashed(score)}" for name, score in scores.items())


def method_rows() -> Iterator[Row]:
    for months in MONTHS:
        trials, target = [one for one in all_trials() if one.months == months], TARGETS.get(months)
        what = f"Long term from {months} months, {len(trials)} windows"
        scores = _scores([[one.errors for one in pair] for pair in by_pair(trials)])
        met = target and bool(np.all(scores["reweighting"] <= target))
        yield Row(f"{what}: RMS %", _listed(scores), slashed(target) if target else "", met)
        long = [[one.errors for one in p] for p in by_pair(trials) if p[0].years > LONG_YEARS]
        yield Row(f"The same, {len(long)} pairs of 7 years or more", _listed(_scores(long)))
        codes = Counter(code for one in trials for code in one.codes).most_common()
        yield Row(f"{what}: warnings", "; ".join(f"{c} {n / len(trials):.0%}" for c, n in codes))


def african_rows() -> Iterator[Row]:
    """Senegal's records are daily means, so only its mean speeds are of use."""
    trials = all_trials(AFRICA)
    for region, steady in sorted({(one.region, one.steady) for one in trials}):
        for months in MONTHS:
            own = by_pair(
                [t for t in trials if (t.region, t.steady, t.months) == (region, steady, months)]
            )
            scores = _scores([[one.errors for one in pair] for pair in own])
            held = 100 * np.mean([one.holds for pair in own for one in pair], axis=0)
            yield Row(
                f"{region}, {len(own)} {'steady' if steady else 'unsteady'} sites, from {months} "
                "months: RMS %",
                f"{_listed(scores)}; intervals hold {slashed(held, 0)}",
                "no worse than uncorrected" if steady else "",
                scores["reweighting"][0].round(1) <= scores["no correction"][0].round(1)
                if steady
                else None,
            )


def term_rows() -> Iterator[Row]:
    """Each region is scored with the groups of terms that were best on the other three."""
    groups = by_pair(all_trials())
    regions = np.array([pair[0].region for pair in groups])
    scores = np.array(
        [
            [rms_pct([[t.errors_by_groups for t in pair if t.months == m]]) for m in MONTHS]
            for pair in groups
        ]
    )
    held_out = np.empty_like(scores[:, :, 0])
    for region in np.unique(regions):
        own, others = scores[regions == region], scores[regions != region].mean(axis=0)
        best = (others / others[:, :1]).mean(axis=(0, 2)).argmin()
        held_out[regions == region] = own[:, :, best]
        change = (own[:, :, best].mean(axis=0) / own[:, :, 0].mean(axis=0)).mean() - 1
        chosen = ", ".join(FURTHER_GROUPS[best]) or "none"
        yield Row(f"Further terms, chosen without {region}", f"{chosen}: error there {change:+.1%}")
    for months, first, best in zip(MONTHS, scores[:, :, 0].mean(0), held_out.mean(0), strict=True):
        measured = f"first seven terms {slashed(first)}; terms chosen elsewhere {slashed(best)}"
        yield Row(f"Long term from {months} months: RMS %", measured)


def peer_rows() -> Iterator[Row]:
    """On fewer windows, the same for all. For a daytime airport all predict only its hours."""
    from benchmarks.accuracy.long_term.peers import PEERS, frame

    def errors(pair: Pair, window: Record) -> dict[str, np.ndarray]:
        correction, measured, long = pair.correct(window), frame(window), frame(pair.reference)
        long = long[correction.reweighting.pairing.reported_hours[long.index.hour]]
        records = {"reweighting": correction.record}
        records |= {name: Record(peer(measured, long)) for name, peer in PEERS.items()}
        return {name: figures(record) / pair.truth - 1 for name, record in records.items()}

    for months in TARGETS:
        scores = _scores([[errors(p, w) for w in p.windows(months, _PEER_STARTS)] for p in pairs()])
        ahead = all(np.all(scores["reweighting"] < scores[name]) for name in PEERS)
        what = f"Long term from {months} months, {_PEER_STARTS} windows a pair: RMS %"
        yield Row(what, _listed(scores), "ahead of the peers", ahead)


def rows() -> Iterator[Row]:
    if not (PAIRS.exists() and AFRICA.exists()):
        yield Row("Long term", "not measured: ../shared/pairs or africa is absent")
        return
    for part in (method_rows, african_rows, term_rows, long_term_intervals.rows, peer_rows):
        yield from part()

"""How near a corrected record's calendar months come to the target's own long-term ones."""

from collections.abc import Iterator

import numpy as np

from benchmarks.accuracy.long_term.pairs import PAIRS, Pair, pairs, rms_pct, time_weighted
from benchmarks.harness import Row
from harmattan.wind.arrays import quietly
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Record

_STARTS = 6


def _monthly_means(record: Record) -> np.ndarray:
    month, weights = calendar.months(record.clock_times()) - 1, record.weights_or_ones
    with quietly():
        return np.bincount(month, weights * record.speeds, 12) / np.bincount(month, weights, 12)


def errors(pair: Pair, months: int) -> dict[str, np.ndarray]:
    """Relative, of every month's mean speed in every window that is corrected."""
    truth, found = _monthly_means(time_weighted(pair.target)), []
    for window in pair.windows(months, _STARTS):
        if (correction := pair.correct(window)).applied:
            found.append([_monthly_means(one) / truth - 1 for one in (window, correction.calendar)])
    plain, corrected = np.reshape(found, (-1, 2, 12)).swapaxes(0, 1)
    # A month that a window only touches is neither measured nor unmeasured.
    seen = np.isfinite(plain) & np.isfinite(np.roll(plain, 1, 1) + np.roll(plain, -1, 1))
    return {
        "measured months, uncorrected": plain[seen],
        "corrected": corrected[seen],
        "months never measured": corrected[np.isnan(plain) & np.isfinite(corrected)],
    }


def rows() -> Iterator[Row]:
    if not PAIRS.exists():
        yield Row("Long-term months", "not measured: ../shared/pairs is absent")
        return
    for months in (12, 6):
        by_pair = [errors(pair, months) for pair in pairs()]
        cells = [
            f"{name} {rms_pct(some):.1f} %"
            for name in by_pair[0]
            if (some := [one[name] for one in by_pair if len(one[name])])
        ]
        yield Row(f"RMS error of a calendar month's mean, from {months} months", "; ".join(cells))

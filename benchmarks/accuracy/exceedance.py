"""How often a real year exceeds the P50, P75 and P90 that an assessment of other months gave.

Only the long-term and the year-to-year parts can be tested so, and the others are set to 0. The
speeds are carried to the hub by a fixed factor, in the assessment and in the truth alike.
"""

from collections.abc import Iterator
from itertools import product
from uuid import UUID

import numpy as np

from benchmarks.accuracy.long_term.pairs import AFRICA, PAIRS, Pair, pairs, time_weighted
from benchmarks.harness import Row
from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.run import run_assessment
from harmattan.analyses.assessment.turbine_request import TurbineChoice
from harmattan.analyses.kind import Context
from harmattan.resource.prepare import fair_year
from harmattan.wind.observations import Observations
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Record, Site

_SITE, _REFERENCE = UUID(int=1), UUID(int=2)
_TURBINE = TurbineChoice(name="vestas_v47", hub_height_m=50)
_EXPONENT = 0.2
_LEAST_YEARS = 7
_STARTS = 6


def _promised_mwh(pair: Pair, window: Record, *, corrected: bool) -> np.ndarray:
    datasets = {_SITE: Observations(window, Site(10)), _REFERENCE: Observations(pair.reference)}
    request = AssessmentRequest(
        dataset_id=_SITE,
        long_term={"reference_id": _REFERENCE} if corrected else None,
        heights_m=[10],
        shear_exponent=_EXPONENT,
        air_density=1.225,
        turbines=[_TURBINE],
        uncertainty_pct=dict.fromkeys(("measurement", "vertical", "power_curve", "losses"), 0),
    )
    year = run_assessment(request, Context(datasets.__getitem__)).turbines[0].exceedance[0]
    return np.array([year.p50_mwh, year.p75_mwh, year.p90_mwh])


def _yearly_mwh(record: Record) -> dict[int, float]:
    """Of the years with every month."""
    years, found = calendar.years(record.times), {}
    for year in np.unique(years).tolist():
        one = time_weighted(record.select(years == year))
        if len(np.unique(calendar.months(one.times))) == 12:
            power_kw = _TURBINE.curve.at(one.speeds * 5**_EXPONENT)
            found[year] = 8.76 * np.average(power_kw, weights=fair_year(one).weights)
    return found


def exceeded_shares(pair: Pair, months: int, *, corrected: bool) -> np.ndarray:
    """Over the pair's windows, and the years in which each has no reading."""
    made, above = _yearly_mwh(pair.target), []
    for window in pair.windows(months, _STARTS):
        promised, seen = (
            _promised_mwh(pair, window, corrected=corrected),
            calendar.years(window.times),
        )
        above += [mwh >= promised for year, mwh in made.items() if year not in seen]
    return np.mean(above, axis=0)


def rows() -> Iterator[Row]:
    if not (PAIRS.exists() and AFRICA.exists()):
        yield Row("P90", "not measured: ../shared/pairs or africa is absent")
        return
    # Senegal's daily means have no true yield.
    hourly = (one for one in pairs(folder=AFRICA) if one.steady and one.region == "South Africa")
    for where, some in (("outside Africa", pairs()), ("in South Africa", hourly)):
        long = [pair for pair in some if pair.years >= _LEAST_YEARS]
        for corrected, months in product((True, False), (6, 12)):
            shares = 100 * np.array([exceeded_shares(p, months, corrected=corrected) for p in long])
            yield Row(
                f"Years above the one-year P50 / P75 / P90 from {months} months "
                f"{'with' if corrected else 'without'} a reference, {len(long)} pairs {where}",
                " / ".join(f"{share:.0f}" for share in shares.mean(axis=0))
                + f" %; above P90 at the worst pair {shares[:, 2].min():.0f} %",
                "50 / 75 / 90 %",
            )

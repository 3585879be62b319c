"""How near the profiles come to a level that was hidden.

The tests share these functions. Errors are in the mean, the power density and the yield of the
built-in 3.4 MW turbine.
"""

from collections.abc import Iterator
from uuid import uuid4

import numpy as np

from benchmarks.accuracy.shear.sites import HELD_OUT, MastSite, site, site_names
from benchmarks.harness import Row
from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.result import AssessmentResult
from harmattan.analyses.assessment.run import run_assessment
from harmattan.analyses.assessment.turbine_request import TurbineChoice
from harmattan.analyses.kind import Context
from harmattan.wind.masts.channel import Channel, Measure, no_flags
from harmattan.wind.masts.mast import Mast
from harmattan.wind.observations import Observations
from harmattan.wind.records.calendar import fair_weights
from harmattan.wind.records.record import Record, Site

TURBINE, DENSITY = "iea_3400kw", 1.225
HIDDEN = {"the top level hidden": 1, "the top third hidden": 2 / 3}
CURVE = TurbineChoice(name=TURBINE).curve


def figures(speeds: np.ndarray, weights: np.ndarray | None = None) -> np.ndarray:
    means = np.average([speeds, speeds**3, CURVE.at(speeds)], 1, weights)
    return np.multiply(means, (1, DENSITY / 2, 8.76))


def assess(mast: MastSite, kept_m: list[float], to_m: float) -> AssessmentResult:
    """As a dataset with only these levels would be, by default."""
    flags = no_flags(len(mast.times))
    channels = tuple(Channel(str(z), Measure.SPEED, mast.levels[z], flags, z) for z in kept_m)
    dataset = Observations(
        Record(mast.levels[max(kept_m)], mast.times),
        Site(height_m=max(kept_m)),
        load_mast=lambda: Mast(channels, mast.times),
    )
    request = AssessmentRequest(
        dataset_id=uuid4(),
        heights_m=[to_m],
        air_density=DENSITY,
        weighting="readings",
        turbines=[TurbineChoice(name=TURBINE, hub_height_m=to_m)],
    )
    return run_assessment(request, Context(load=lambda _: dataset))


def kept_levels(mast: MastSite, share: float) -> list[float]:
    """Those under the top and up to this share of its height; the lowest two at least."""
    *lower, top = mast.levels
    return [z for number, z in enumerate(lower) if number < 2 or z <= share * top]


def top_errors_pct(mast: MastSite, kept_m: list[float]) -> np.ndarray:
    top = max(mast.levels)
    result = assess(mast, kept_m, top)
    wind, made = result.heights[0], result.turbines[0]
    found = wind.mean, wind.power_density, made.annual_energy_mwh
    return 100 * (found / figures(mast.levels[top], fair_weights(mast.times)) - 1)


def tall_sites() -> list[MastSite]:
    return [mast for mast in map(site, site_names()) if len(mast.levels) >= 3]


def rms(errors: list[np.ndarray]) -> np.ndarray:
    return np.sqrt(np.mean(np.square(errors), axis=0))


def spelled(values: np.ndarray, spec: str = ".1f") -> str:
    return " / ".join(format(value, spec) for value in values) + " %"


def rows() -> Iterator[Row]:
    masts = [mast for mast in tall_sites() if mast.name != HELD_OUT]
    for what, share in HIDDEN.items():
        overall = rms([top_errors_pct(mast, kept_levels(mast, share)) for mast in masts])
        yield Row(
            f"Measured shear, {what}: RMS in mean / power / yield, {len(masts)} sites",
            spelled(overall),
            "≤ 2 / 5 %",
            bool(overall[0] <= 2 and overall[1] <= 5),
        )
    other = site(HELD_OUT)
    errors = top_errors_pct(other, kept_levels(other, 1))
    yield Row("The same on a mast that had no part in choosing the method", spelled(errors, "+.1f"))
    lowest = rms([top_errors_pct(mast, [min(mast.levels)]) for mast in masts])
    yield Row("The default profile from the lowest level alone", spelled(lowest))

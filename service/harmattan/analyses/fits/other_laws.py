"""Laws other than Weibull's, scored as the fits are. They are for comparison alone."""

from collections.abc import Iterable
from typing import Literal

from harmattan.analyses.fitting.outcomes import NEEDS_READINGS
from harmattan.analyses.fitting.schemas import Curve, Goodness, Skipped
from harmattan.analyses.schema import Figure
from harmattan.i18n import N_
from harmattan.wind.distribution.goodness import goodness
from harmattan.wind.distribution.moments import power_density
from harmattan.wind.distribution.sample import Sample
from harmattan.wind.estimators.other_laws import OtherLaw, fit_other_law

LawName = Literal["gamma", "lognormal", "nakagami", "gev"]

_UNSETTLED = N_("The readings fill too few intervals to settle its parameters.")


class ComparedDistribution(Curve):
    """Fitted by the interval likelihood, and never recommended."""

    name: str
    parameters: dict[str, float]
    """`shape`, `scale` in m/s and, for gev, `location`, as scipy.stats takes them. Only gev's shape
    differs: it is ξ, positive for a heavy tail, and scipy's c is −ξ."""
    mean: Figure
    power_density: Figure
    """Null if the law's tail is so heavy that it has none."""
    goodness: Goodness

    def to_model(self) -> OtherLaw:
        return OtherLaw(self.name, self.parameters)


def compare(
    names: Iterable[LawName], sample: Sample | None, air_density: float
) -> tuple[list[ComparedDistribution], list[Skipped]]:
    """`sample` is None for a source that has only moments."""
    if sample is None:
        return [], [Skipped(method=name, reason=NEEDS_READINGS) for name in names]
    laws = {name: fit_other_law(name, sample) for name in names}
    compared = [
        ComparedDistribution(
            name=name,
            parameters=dict(law.parameters),
            mean=law.mean()[0],
            power_density=power_density(law.moment(3), air_density)[0],
            goodness=Goodness(
                **{n: one[0] for n, one in goodness(law, len(law.parameters), sample).items()}
            ),
        )
        for name, law in laws.items()
        if law
    ]
    return compared, [Skipped(method=name, reason=_UNSETTLED) for name in laws if not laws[name]]

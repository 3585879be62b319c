"""The largest part of an assessment's uncertainty, and what would shrink it."""

import math
from collections.abc import Sequence

from harmattan.analyses.assessment.result import WindAtHeight
from harmattan.analyses.assessment.turbine_result import TurbineYield, UncertaintyPart
from harmattan.i18n import N_, _
from harmattan.report.wording import sentences

_PARTS = {
    "measurement": N_("the measurement itself"),
    "long_term": N_("taking the measured period for the long term"),
    "vertical": N_("carrying the wind to another height"),
    "interannual": N_("the change from year to year"),
    "power_curve": N_("the power curve"),
    "losses": N_("the losses"),
}
_REMEDIES = {
    "measurement": N_("Measuring with calibrated anemometers at the site would shrink it."),
    "long_term": N_(
        "A longer record, or a long-term reference that follows it well, would shrink it."
    ),
    "vertical": N_("Measuring at two levels or more, near hub height, would shrink it."),
    "interannual": N_("No measurement shrinks it: the wind itself varies so."),
    "power_curve": N_("The maker's measured and warranted curve would shrink it."),
    "losses": N_("A layout of the site and a service contract would shrink it."),
}
_BASES = {"measured": N_("measured here"), "assumed": N_("assumed"), "given": N_("given by you")}


def part_name(part: str, modelled: bool) -> str:
    if modelled and part == "measurement":
        return _("the weather model that gave the wind")
    return _(_PARTS[part]) if part in _PARTS else part


def basis_name(basis: str) -> str:
    return _(_BASES[basis]) if basis in _BASES else basis


def pct_over(part: UncertaintyPart, years: int) -> float:
    """Good and bad years average out. The other errors stay for the turbine's life."""
    return part.pct / math.sqrt(years) if part.part == "interannual" else part.pct


def main_doubt(wind: WindAtHeight, made: TurbineYield | None, modelled: bool) -> str:
    """Nothing for a result that has no ranges."""
    if not wind.mean:
        return ""
    if made is not None and made.uncertainty and made.exceedance:
        longest = made.exceedance[-1]
        largest = max(made.uncertainty, key=lambda part: pct_over(part, longest.years))
        if not largest.pct:
            return ""
        if longest.uncertainty_pct > 100:
            size = _(
                "The yield is uncertain by more than its own size. The largest part comes from "
                "{part}.",
                part=part_name(largest.part, modelled),
            )
        else:
            size = _(
                "The yield is uncertain by ±{total:.0f} % (one standard deviation). The largest "
                "part, ±{pct:.0f} % ({basis}), comes from {part}.",
                total=longest.uncertainty_pct,
                pct=pct_over(largest, longest.years),
                basis=basis_name(largest.basis),
                part=part_name(largest.part, modelled),
            )
        return sentences(size, _(_REMEDIES[largest.part]) if largest.part in _REMEDIES else None)
    if wind.intervals is None:
        return ""
    profile = wind.profile_intervals and _variance(wind.profile_intervals.power_density)
    if profile and 2 * profile >= _variance(wind.intervals.power_density):
        most = _(
            "Most of the range comes from carrying the wind to {height_m:g} m.",
            height_m=wind.height_m,
        )
        return sentences(most, _(_REMEDIES["vertical"]))
    if modelled:
        most = _("Most of the range comes from {part}.", part=part_name("measurement", modelled))
        return sentences(most, _(_REMEDIES["measurement"]))
    return _(
        "Most of the range comes from the measurement and from the length of the record. "
        "Calibrated anemometers, a longer record or a long-term reference would shrink it."
    )


def _variance(interval: Sequence[float]) -> float:
    """To within a constant factor, since errors multiply."""
    low, high = interval
    return math.log(high / low) ** 2 if low > 0 else math.inf

"""Numbers and names as people read them, in the language that is spoken."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from harmattan.analyses.assessment.turbine_catalogue import built_in_turbines
from harmattan.analyses.fitting.schemas import Fit
from harmattan.analyses.references.run import PROVIDERS
from harmattan.i18n import _, translate
from harmattan.i18n.figures import figure
from harmattan.wind.estimators import METHODS
from harmattan.wind.records.units import Unit


def number(value: float | None, decimals: int = 0, *, signed: bool = False) -> str:
    """With thousands marked and a true minus sign. What rounds to zero has no sign."""
    if value is None:
        return "–"
    sign = "+" if signed and round(value, decimals) else ""
    return figure(value, ".2e" if abs(value) >= 1e9 else f"{sign}z,.{decimals}f").replace("-", "−")


def plain(value: float) -> str:
    """As it was given: a height, a rating, a share of losses."""
    return figure(value, ",g")


def rounded(value: float) -> str:
    """Three figures, or all the whole ones: for a quantity that may be of any size."""
    return number(value, 0 if abs(value) >= 99.95 else 1 if abs(value) >= 9.995 else 2)


def significant(value: float, digits: int = 2) -> str:
    if abs(value) < 1e-6:
        return number(0)
    place = _first_place(float(f"{value:.{digits}g}")) - digits + 1
    return number(round(value, -place), max(0, -place))


@dataclass(frozen=True)
class Ranged:
    """A figure and its range as text, without the digits that the range makes meaningless."""

    value: str
    low: str = ""
    high: str = ""

    @classmethod
    def of(cls, value: float, low: float, high: float) -> "Ranged":
        """Two digits, or three where the third is worth a tenth of the range or more."""
        digits = 3 if value and high - low < 10.0 ** (_first_place(value) - 1) else 2
        return cls(*(significant(one, digits) for one in (value, low, high)))

    @property
    def span(self) -> str:
        return _("{low} to {high}", low=self.low, high=self.high)

    @property
    def span_at_90(self) -> str:
        return _("{low} to {high} (90 %)", low=self.low, high=self.high)


def _first_place(value: float) -> int:
    return math.floor(math.log10(abs(value)))


def percent(share: float, decimals: int = 1) -> str:
    """A share that is neither none nor all is never shown as either."""
    least = 10.0**-decimals
    if 0 < 100 * share < least / 2:
        return _("under {pct:g} %", pct=least)
    if 100 - least / 2 <= 100 * share < 100 - 1e-9:
        return _("over {pct:g} %", pct=100 - least)
    return f"{number(100 * share, decimals)}\u00a0%"


def listed(items: Sequence[str]) -> str:
    if len(items) < 2:
        return "".join(items)
    return _("{first} and {last}", first=", ".join(items[:-1]), last=items[-1])


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def compass_points() -> list[str]:
    return _("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW").split()


def bearing(degrees: float) -> str:
    """As "300° (WNW)"."""
    point = compass_points()[int(degrees % 360 / 22.5 + 0.5) % 16]
    return f"{plain(round(degrees, 1) % 360)}°\u00a0({point})"


def speed_step(resolution: float) -> str:
    """In the station's own unit, where it is a whole number of them."""
    for unit in (Unit.KNOTS, Unit.MILES_PER_HOUR, Unit.KILOMETRES_PER_HOUR):
        steps = resolution / unit.factor
        if round(steps) in (1, 2) and abs(steps - round(steps)) < 1e-3:
            return f"{round(steps)}\u00a0{unit} ({number(resolution, 2)}\u00a0m/s)"
    return f"{figure(resolution, '.3g')}\u00a0m/s"


def sentences(*parts: str | None) -> str:
    return " ".join(filter(None, parts))


def paragraphs(*parts: str | None) -> str:
    return "\n".join(filter(None, parts))


def method_name(method: str) -> str:
    """One that this release does not know keeps its id."""
    return translate(METHODS[method].name) if method in METHODS else method


def model_name(fit: Fit) -> str:
    count = len(fit.components)
    laws = _("one Weibull law") if count == 1 else _("a mixture of {n} Weibull laws", n=count)
    if not fit.calm_fraction:
        return laws
    return _("{laws} with {share} calms", laws=laws, share=percent(fit.calm_fraction))


def turbine_name(name: str) -> str:
    """As its maker writes it, where it is built in."""
    known = built_in_turbines().get(name)
    return name if known is None else translate(known.description)


def turbine_at(name: str, hub_m: float) -> str:
    return _("{turbine} at {hub_m:g} m", turbine=turbine_name(name), hub_m=hub_m)


def credit_text(credit: str) -> str:
    """A credit is stored in English, filled in from its provider's template."""
    for provider in PROVIDERS.values():
        pattern = re.sub(r"\\{(\w+)\\}", r"(?P<\1>.*)", re.escape(provider.credit))
        if found := re.fullmatch(pattern, credit):
            return _(provider.credit, **found.groupdict())
    return credit

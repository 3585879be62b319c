"""The answer of an assessment: the verdict, its range, the yield and its cost."""

from harmattan.analyses.assessment.result import AssessmentResult, WindAtHeight
from harmattan.analyses.assessment.turbine_result import TurbineYield
from harmattan.i18n import _
from harmattan.report.content import KeyFigure
from harmattan.report.kinds.assessment.turbines import cost, one_yield
from harmattan.report.kinds.verdict import spanned_verdicts, verdict
from harmattan.report.wording import (
    Ranged,
    bearing,
    number,
    percent,
    rounded,
    sentences,
    turbine_at,
    turbine_name,
)
from harmattan.wind.site.wind_class import USUAL_CLASS_HEIGHT_M, wind_class

_HOURS_A_YEAR = 8760


def leading_height(result: AssessmentResult) -> WindAtHeight:
    """Of the heights that have a class, the one nearest to the highest hub."""
    wanted = max(
        (turbine.hub_height_m for turbine in result.turbines), default=USUAL_CLASS_HEIGHT_M
    )
    return min(
        result.heights,
        key=lambda wind: (
            not wind_class(0, wind.height_m),
            abs(wind.height_m - wanted),
            -wind.height_m,
        ),
    )


def answer(wind: WindAtHeight, provisional: bool) -> str:
    if not wind.mean:
        return _("Every reading is a calm, so this record shows no wind to use.")
    values = {"height_m": wind.height_m, "power": _power(wind).value, "mean": _mean(wind).value}
    figures = _("{power} W/m² and a mean of {mean} m/s at {height_m:g} m", **values)
    if wind.intervals is not None:
        figures = _(
            "about {power} W/m² ({low} to {high}) and a mean of {mean} m/s at {height_m:g} m",
            low=_power(wind).low,
            high=_power(wind).high,
            **values,
        )
    if wind.wind_class is None:
        return _("The wind here has {figures}.", figures=figures)
    words = verdict(wind.wind_class, provisional)
    return _(
        "{verdict}: class\u00a0{n} of 7, with {figures}.",
        verdict=words,
        n=wind.wind_class,
        figures=figures,
    )


def range_sentence(wind: WindAtHeight) -> str | None:
    if wind.intervals is None or wind.wind_class is None:
        return None
    lowest, highest = (wind_class(end, wind.height_m) for end in wind.intervals.power_density)
    return spanned_verdicts(lowest, highest)


def yield_sentences(made: TurbineYield, count: int) -> str:
    energy, unit = _energy(made)
    losses = _("before any losses")
    if made.losses_pct:
        losses = _("after {pct:g} % losses", pct=round(made.losses_pct, 1))
    made_a_year = _(
        "With its hub at {hub_m:g} m, {turbine} ({rating_kw:,g} kW) would make "
        "{energy}\u00a0{unit} "
        "a year, {losses}.",
        hub_m=made.hub_height_m,
        turbine=turbine_name(made.name),
        rating_kw=made.rated_power_kw,
        energy=energy.value,
        unit=unit,
        losses=losses,
    )
    chances = None
    if made.exceedance and made.exceedance[-1].p50_mwh:
        chances = _(
            "Averaged over {years} years, it has nine chances in ten of making {low}\u00a0{unit} "
            "or more (P90), and one in ten of {high} (P10).",
            years=made.exceedance[-1].years,
            low=energy.low,
            high=energy.high,
            unit=unit,
        )
    lead = _("Of the {n} turbines, it has the highest capacity factor.", n=count)
    return sentences(made_a_year, chances, lead if count > 1 else None)


def direction_sentence(result: AssessmentResult) -> str | None:
    if result.rose is None or (richest := result.rose.max_energy_direction_deg) is None:
        return None
    return _(
        "The richest direction is {direction}, with {share} of the energy.",
        direction=bearing(richest),
        share=percent(max(sector.energy_share for sector in result.rose.sectors), 0),
    )


def key_figures(
    result: AssessmentResult, wind: WindAtHeight, made: TurbineYield | None
) -> list[KeyFigure]:
    levels = [level.height_m for level in result.shear.levels] if result.shear else []
    where = _("at {height_m:g} m, extrapolated", height_m=wind.height_m)
    if wind.height_m == result.site.height_m or (
        levels and levels[0] <= wind.height_m <= levels[-1]
    ):
        where = _("at {height_m:g} m", height_m=wind.height_m)

    def ranged(label: str, figure: Ranged, unit: str) -> KeyFigure:
        return KeyFigure(
            label, figure.value, unit, where, figure.span_at_90 if wind.intervals else ""
        )

    figures = [
        ranged(_("Mean speed"), _mean(wind), "m/s"),
        ranged(_("Power density"), _power(wind), "W/m²"),
    ]
    if made is not None:
        return figures + _turbine_figures(made)
    if wind.shape is not None:
        figures.append(KeyFigure(_("Shape k"), number(wind.shape, 2), "", where))
        figures.append(KeyFigure(_("Scale c"), number(wind.scale, 1), "m/s", where))
    return figures


def _turbine_figures(made: TurbineYield) -> list[KeyFigure]:
    energy, unit = _energy(made)
    which = turbine_at(made.name, made.hub_height_m)
    if not made.exceedance:
        return [
            KeyFigure(_("Annual energy"), energy.value, unit, which),
            KeyFigure(_("Capacity factor"), number(100 * made.capacity_factor, 1), "%", which),
        ]
    factor = Ranged.of(
        *(100_000 * mwh / (_HOURS_A_YEAR * made.rated_power_kw) for mwh in _p50_p90_p10(made))
    )
    figures = [
        KeyFigure(_("Yield, P50"), energy.value, unit, which, _("P90: {value}", value=energy.low)),
        KeyFigure(_("Capacity factor"), factor.value, "%", "", _("P90: {value}", value=factor.low)),
    ]
    if made.cost_per_kwh is not None:
        at_p90 = _("P90: {value}", value=cost(made.cost_per_kwh_p90, 2))
        value, currency = cost(made.cost_per_kwh, 2), made.currency or ""
        figures.append(KeyFigure(_("Cost per kWh"), value, currency, _("from your costs"), at_p90))
    return figures


def _mean(wind: WindAtHeight) -> Ranged:
    if wind.intervals is None:
        return Ranged(number(wind.mean, 1))
    return Ranged.of(wind.mean, *wind.intervals.mean)


def _power(wind: WindAtHeight) -> Ranged:
    if wind.intervals is None:
        return Ranged(rounded(wind.power_density))
    return Ranged.of(wind.power_density, *wind.intervals.power_density)


def _p50_p90_p10(made: TurbineYield) -> tuple[float, float, float]:
    longest = made.exceedance[-1]
    return longest.p50_mwh, longest.p90_mwh, longest.p10_mwh


def _energy(made: TurbineYield) -> tuple[Ranged, str]:
    mwh = one_yield(made)[0]
    factor, unit = (1000, "kWh") if 0 < mwh < 1 else (1, "MWh")
    if not made.exceedance:
        return Ranged(rounded(factor * mwh)), unit
    return Ranged.of(*(factor * one for one in _p50_p90_p10(made))), unit

"""What a request said of its turbines: their costs, losses and power curves."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from harmattan.analyses.assessment.turbine_catalogue import built_in_turbines
from harmattan.i18n import N_, _
from harmattan.i18n.figures import figure
from harmattan.report.content import Section
from harmattan.report.wording import listed, sentences, turbine_at

Choice = Mapping[str, Any]

_REGULATIONS = {
    "pitch": N_("It is corrected for the air as for a pitch-regulated turbine."),
    "stall": N_("It is corrected for the air as for a stall-regulated turbine."),
}


def inputs_section(choices: Sequence[Choice]) -> Section:
    """`choices` are the request's turbines, as JSON."""
    notes = []
    for number, choice in enumerate(choices, start=1):
        name = choice.get("name") or f"turbine {number}"
        hub_m = choice.get("hub_height_m") or built_in_turbines()[name].hub_height_m
        text = sentences(_costs(choice), _losses(choice), *_curve(choice))
        notes.append(_("{name}: {text}", name=turbine_at(name, hub_m), text=text))
    return Section(_("The costs, losses and curves that were used"), notes=notes)


def _costs(choice: Choice) -> str | None:
    if not (costs := choice.get("costs")):
        return None
    capital, yearly = (
        sentences(figure(costs[name], ",.15g"), costs.get("currency"))
        for name in ("capital", "yearly")
    )
    return _(
        "It costs {capital} to build and {yearly} a year to run, over {years:g} "
        "{years:plural|year|years} at a discount rate of {rate_pct:g} %.",
        capital=capital,
        yearly=yearly,
        years=costs["lifetime_years"],
        rate_pct=costs["discount_rate_pct"],
    )


def _losses(choice: Choice) -> str:
    if named := choice.get("losses"):
        each = [_("{name} ({pct:g} %)", **loss) for loss in named]
        return _("Its losses, multiplied together, are {losses}.", losses=listed(each))
    if choice.get("losses_pct"):
        return _("Its losses are {pct:g} %.", pct=choice["losses_pct"])
    return _("No losses are counted.")


def _curve(choice: Choice) -> Iterator[str]:
    if points := choice.get("power_curve"):
        pairs = zip(points["speeds"], points["power_kw"], strict=True)
        each = [_("{power_kw:,g} kW at {speed:g} m/s", speed=v, power_kw=kw) for v, kw in pairs]
        yield _("Its curve, as given, is {points}.", points="; ".join(each))
    elif choice.get("rated_speed") is not None:
        yield _(
            "Its curve is assumed: it starts at {cut_in_speed:g} m/s, reaches {rated_power_kw:,g} "
            "kW at {rated_speed:g} m/s and stops at {cut_out_speed:g} m/s.",
            **choice,
        )
    else:
        yield _("Its curve is the built-in one.")
    if words := _REGULATIONS.get(choice.get("regulation") or ""):
        yield _(words)

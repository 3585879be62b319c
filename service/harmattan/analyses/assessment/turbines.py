"""What each turbine would make, how sure that is, what it would cost, and what to know of it."""

import math

import numpy as np

from harmattan.analyses.assessment.site import PreparedSite
from harmattan.analyses.assessment.turbine_request import TurbineChoice
from harmattan.analyses.assessment.turbine_result import (
    DurationPoint,
    Exceedance,
    HourYield,
    LullCount,
    Lulls,
    MonthYield,
    NamedLoss,
    SeasonYield,
    TurbineYield,
    UncertaintyPart,
)
from harmattan.analyses.schema import rows_of
from harmattan.resource.output import Output
from harmattan.resource.ranges import DATA_SHEET_CURVE, Budget
from harmattan.resource.reduce import MWH_PER_MEAN_KW, Production
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.records.calendar import MONTH_SHARES
from harmattan.wind.site.turbines import HOURS_PER_YEAR

HORIZONS_YEARS = (1, 10, 20)
_BASES = {"request": "given", "record": "measured", "reference": "measured"}
_NOTABLE_GAP = 0.05
_TRIFLING_CAPACITY_FACTOR = 0.005
_NOTABLE_TAIL = 0.01
_USUAL_CUT_OUT = 25
_DURATION_STEPS = 20
_LULL_HOURS = (1, 3, 6, 12, 24, 48, 72, 168)


def describe_turbines(site: PreparedSite) -> tuple[list[TurbineYield], list[ResultWarning]]:
    yields, warnings, choices = [], [], site.request.turbines
    weather = site.weather() if choices else None
    for number, choice in enumerate(choices, start=1):
        name, budget = choice.name or f"turbine {number}", site.budget(choice)
        made = budget.production
        summed, fair = _from_readings(site, made)
        yields.append(described := _describe(name, choice, budget, summed))
        if made.year.has_months:
            _add_months(described, made, site)
            described.month_weighted_annual_energy_mwh = fair if made.year.known.all() else None
        if weather is not None:
            _add_hours(described, Output(weather, made), site.request.lull_below_pct)
        warnings += turbine_warnings(name, choice)
        warnings += filter(None, [_curve(name, choice, made), _gap(name, made, fair)])
    return yields, list(dict.fromkeys(warnings))


def _describe(
    name: str, choice: TurbineChoice, budget: Budget, summed: float | None
) -> TurbineYield:
    made, costs = budget.production, choice.costs
    turbine, p50_mwh = made.turbine, float(made.annual_mwh)
    sources = {
        part: "request" if part in budget.given else one.source
        for part, one in budget.parts.items()
    }
    return TurbineYield(
        name=name,
        hub_height_m=turbine.hub_m,
        annual_energy_mwh=p50_mwh,
        capacity_factor=float(made.capacity_factor(made.annual_mwh)),
        gross_annual_energy_mwh=MWH_PER_MEAN_KW * made.mean_kw,
        annual_energy_from_readings_mwh=summed,
        month_weighted_annual_energy_mwh=None,
        losses_pct=choice.total_losses_pct,
        losses=[NamedLoss(**dict(loss)) for loss in choice.losses],
        rated_power_kw=turbine.rated_kw,
        regulation=turbine.regulation,
        hub_height_assumed=choice.hub_height_m is None,
        mean=float(made.at_hub.moment(1)),
        operating_fraction=float(made.time_between(made.curve.cut_in, made.curve.cut_out)),
        rests_on="model" if made.year.rests_on_a_model else "readings",
        air_density=made.air.density,
        exceedance=[
            Exceedance(
                years=years,
                p50_mwh=p50_mwh,
                uncertainty_pct=100 * budget.total(years),
                **{
                    f"p{n}_mwh": float(budget.exceeded_mwh(n / 100, years))
                    for n in (75, 90, 99, 10)
                },
            )
            for years in HORIZONS_YEARS
        ],
        uncertainty=[
            UncertaintyPart(
                part=part,
                pct=round(100 * float(budget.share(part)), 10),
                basis=_BASES.get(source, "assumed"),
                source=source,
            )
            for part, source in sources.items()
        ],
        sensitivity=float(budget.sensitivity) if made.mean_kw else None,
        cost_per_kwh=costs and float(costs.per_kwh(made.annual_mwh)),
        cost_per_kwh_p90=costs
        and float(costs.per_kwh(budget.exceeded_mwh(0.9, costs.lifetime_years))),
        currency=costs and costs.currency,
    )


def _add_months(described: TurbineYield, made: Production, site: PreparedSite) -> None:
    energies, selection = made.monthly_mwh, site.selection
    columns = {
        "month": np.arange(1, 13),
        "energy_mwh": energies,
        "capacity_factor": made.capacity_factor(energies, MONTH_SHARES),
        "mean": np.where(made.year.known, made.at_hub.wind.moment(1), np.nan),
    }
    predicted = selection is not None and selection.applied is not None
    described.months = [MonthYield(**row, predicted=predicted) for row in rows_of(columns)]
    for label, months in (site.request.seasons or {}).items():
        mwh, share = (values[np.array(months) - 1].sum() for values in (energies, MONTH_SHARES))
        factor = float(made.capacity_factor(mwh, share))
        described.seasons.append(SeasonYield(label=label, energy_mwh=mwh, capacity_factor=factor))


def _add_hours(described: TurbineYield, output: Output, below_pct: float) -> None:
    made, by_month = output.made, output.by_month_and_hour()
    means, power_kw = made.year.weights[made.year.known] @ by_month[:, made.year.known]
    columns = {"hour": np.arange(24), "mean": means, "power_kw": power_kw}
    described.hours = [HourYield(**row) for row in rows_of(columns)]
    described.month_by_hour_kw = [
        [None if math.isnan(kw) else kw for kw in row] for row in by_month[1].round(6).tolist()
    ]

    peak_kw = made.turbine.kept * max(curve.power_kw.max() for curve in made.curves)
    levels_kw = np.linspace(0, peak_kw, _DURATION_STEPS + 1)
    # The ends are any power at all, and full power but for rounding.
    shares = output.share_reaching(levels_kw.clip(1e-9 * peak_kw, (1 - 1e-9) * peak_kw))
    columns = {"power_kw": levels_kw.round(6), "hours": (HOURS_PER_YEAR * shares).round(1)}
    described.duration_curve = [DurationPoint(**row) for row in rows_of(columns)]

    if output.weather.wind.reported_hours.all():
        below_kw = below_pct / 100 * made.turbine.rated_kw
        lengths, per_year = output.lulls(below_kw)
        described.lulls = Lulls(
            below_pct=below_pct,
            longest_hours=int(lengths.max(initial=0)),
            share_of_hours=1 - output.share_reaching(np.array([below_kw]))[0],
            per_year=[
                LullCount(hours=hours, count=round(per_year[lengths >= hours].sum(), 2))
                for hours in _LULL_HOURS
            ],
        )


def _from_readings(site: PreparedSite, made: Production) -> tuple[float | None, float | None]:
    """The curve at each reading as it stands, under the selection's weights and the year's."""
    if site.selection is None or made.year.readings is None or site.is_monthly:
        return None, None
    power_kw = made.kw_at(site.selection.used.speeds)
    plain, fair = (
        float(made.net_mwh(np.average(power_kw, weights=record.weights)))
        for record in (site.selection.used, made.year.readings)
    )
    return plain, fair


def turbine_warnings(name: str, choice: TurbineChoice) -> list[ResultWarning]:
    """Those that hold at any site."""
    found = list(filter(None, [choice.slip_warning(name), _hub(name, choice)]))
    if choice.turbine.curve_is_assumed:
        found.append(warn("curve_assumed", turbine=name, error_pct=100 * DATA_SHEET_CURVE))
    return found


def _hub(name: str, choice: TurbineChoice) -> ResultWarning | None:
    if choice.hub_height_m is None:
        return warn("hub_height_assumed", turbine=name, hub_height_m=choice.hub_m)
    if choice.built_in is None or choice.hub_m > (rotor_m := choice.built_in.rotor_diameter_m) / 2:
        return None
    return warn("hub_too_low", turbine=name, rotor_diameter_m=rotor_m, hub_height_m=choice.hub_m)


def _curve(name: str, choice: TurbineChoice, made: Production) -> ResultWarning | None:
    """A measured curve ends where the test ran out of wind, which need not be the cut-out."""
    known = choice.built_in
    if made.turbine.curve_is_assumed:
        return None
    if known is None or known.cut_out_speed is None:
        return _tail("curve_ends_early", name, made, float(made.curve.speeds[-1]), _USUAL_CUT_OUT)
    if known.extended_from_speed is not None:
        return _tail("curve_extended", name, made, known.extended_from_speed, known.cut_out_speed)
    return None


def _tail(
    code: str, name: str, made: Production, end: float, cut_out: float
) -> ResultWarning | None:
    """Gives the energy of the curve's last power between these speeds."""
    tail_kw = float(made.time_between(end, cut_out) * made.curve.power_kw[-1])
    if not made.mean_kw or tail_kw < _NOTABLE_TAIL * made.mean_kw:
        return None
    return warn(
        code,
        turbine=name,
        end_speed=end,
        cut_out_speed=cut_out,
        energy_mwh=made.net_mwh(tail_kw),
        energy_pct=100 * tail_kw / made.mean_kw,
    )


def _gap(name: str, made: Production, summed_mwh: float | None) -> ResultWarning | None:
    if summed_mwh is None or made.year.model is None or made.year.averaging is not None:
        return None
    trifle = _TRIFLING_CAPACITY_FACTOR * MWH_PER_MEAN_KW * made.turbine.rated_kw
    if abs(made.annual_mwh - summed_mwh) <= max(_NOTABLE_GAP * summed_mwh, trifle):
        return None
    return warn(
        "yield_differs_from_readings",
        turbine=name,
        hub_height_m=made.turbine.hub_m,
        model_mwh=made.annual_mwh,
        readings_mwh=summed_mwh,
    )

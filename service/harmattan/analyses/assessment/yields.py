"""What each turbine would make in a year."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from harmattan.analyses.assessment.heights import WindColumn
from harmattan.analyses.assessment.result import TurbineYield
from harmattan.analyses.assessment.turbine_choice import TurbineChoice
from harmattan.analyses.loading import Measured
from harmattan.wind.arrays import Floats
from harmattan.wind.calendar import month_weights
from harmattan.wind.model import Model
from harmattan.wind.notice import Notice
from harmattan.wind.record import Record
from harmattan.wind.turbines import HOURS_PER_YEAR, PowerCurve, time_between

_MWH_PER_MEAN_KW = HOURS_PER_YEAR / 1000
_NOTABLE_GAP = 0.05
_TRIFLING_CAPACITY_FACTOR = 0.005
_NOTABLE_TAIL = 0.02
_USUAL_CUT_OUT = 25


@dataclass(frozen=True)
class Readings:
    """A record's distinct speeds, and the share of the time at each."""

    speeds: Floats
    shares: Floats
    month_weighted_shares: Floats | None

    @classmethod
    def of(cls, source: Measured | None) -> Self | None:
        if source is None or not isinstance(source.wind, Record):
            return None
        table, clock, weighted = source.sample.table, source.wind.clock_times(), None
        if clock is not None and (weights := month_weights(clock)) is not None:
            weighted = np.bincount(table.columns_of(source.wind.speeds), weights).astype(float)
        return cls(table.speeds, table.counts[0] / table.total[0], weighted)


def describe_turbines(
    column: WindColumn, source: Measured | None
) -> tuple[list[TurbineYield], list[Notice]]:
    choices = column.options.turbines
    readings = Readings.of(source) if choices else None
    yields, notices = [], []
    for number, choice in enumerate(choices, start=1):
        made, cautions = _assess(choice, choice.name or f"turbine {number}", column, readings)
        yields.append(made)
        notices += cautions
    return yields, list(dict.fromkeys(notices))


def _assess(
    choice: TurbineChoice, name: str, column: WindColumn, readings: Readings | None
) -> tuple[TurbineYield, list[Notice]]:
    known = choice.built_in
    points = choice.power_curve if known is None else known.power_curve
    assert points is not None
    regulation = choice.regulation or (known.regulation if known else "pitch")
    rated_kw = choice.rated_power_kw or (known.rated_power_kw if known else max(points.power_kw))
    curve = PowerCurve(np.array(points.speeds), np.array(points.power_kw))
    in_air, model = curve.in_air(column.air_density, regulation), column.at(choice.hub_m)
    mean_kw, kept = float(in_air.mean_power_kw(model)[0]), 1 - choice.losses_pct / 100

    summed = weighted = None
    if readings is not None:
        power_kw = in_air.at(column.lift(choice.hub_m).speeds(readings.speeds))
        energies = _MWH_PER_MEAN_KW * kept * power_kw
        summed = float(readings.shares @ energies)
        if readings.month_weighted_shares is not None:
            weighted = float(readings.month_weighted_shares @ energies)
    made = TurbineYield(
        name=name,
        hub_height_m=choice.hub_m,
        annual_energy_mwh=_MWH_PER_MEAN_KW * mean_kw * kept,
        capacity_factor=mean_kw * kept / rated_kw,
        gross_annual_energy_mwh=_MWH_PER_MEAN_KW * mean_kw,
        annual_energy_from_readings_mwh=summed,
        month_weighted_annual_energy_mwh=weighted,
        losses_pct=choice.losses_pct,
        rated_power_kw=rated_kw,
        regulation=regulation,
        hub_height_assumed=choice.hub_height_m is None,
        mean=model.mean()[0],
        operating_fraction=time_between(model, curve.cut_in, curve.cut_out)[0],
    )
    return made, [*_hub(choice, name), *_short_curve(name, in_air, model, mean_kw), *_gap(made)]


def _hub(choice: TurbineChoice, name: str) -> list[Notice]:
    if choice.hub_height_m is None:
        message = f"{name} is taken at its usual hub height, {choice.hub_m:g} m. Pass hub_height_m."
        return [Notice("hub_height_assumed", message)]
    if choice.built_in is not None and choice.hub_m <= choice.built_in.rotor_diameter_m / 2:
        message = (
            f"{name} has a rotor of {choice.built_in.rotor_diameter_m:g} m, which would strike "
            f"the ground from a hub at {choice.hub_m:g} m. Check hub_height_m."
        )
        return [Notice("hub_too_low", message)]
    return []


def _short_curve(name: str, curve: PowerCurve, model: Model, mean_kw: float) -> list[Notice]:
    """A measured curve ends where the test ran out of wind, which need not be the cut-out."""
    end = float(curve.speeds[-1])
    if end >= _USUAL_CUT_OUT or not mean_kw:
        return []
    beyond = float(time_between(model, end, _USUAL_CUT_OUT)[0])
    if beyond * curve.power_kw[-1] < _NOTABLE_TAIL * mean_kw:
        return []
    message = (
        f"The curve of {name} ends at {end:g} m/s, and nothing is counted beyond. If the turbine "
        f"runs on to {_USUAL_CUT_OUT} m/s, it has {100 * beyond:.1f} % of the year more to run."
    )
    return [Notice("curve_ends_early", message)]


def _gap(made: TurbineYield) -> list[Notice]:
    modelled, summed = made.annual_energy_mwh, made.annual_energy_from_readings_mwh
    trifle = _TRIFLING_CAPACITY_FACTOR * _MWH_PER_MEAN_KW * made.rated_power_kw
    if summed is None or abs(modelled - summed) <= max(_NOTABLE_GAP * summed, trifle):
        return []
    message = (
        f"For {made.name} at {made.hub_height_m:g} m the model gives {modelled:.4g} MWh a year "
        f"and the readings themselves {summed:.4g}. Either the model follows them poorly where "
        "this turbine runs, or they are too few or too coarse to tell."
    )
    return [Notice("yield_differs_from_readings", message)]

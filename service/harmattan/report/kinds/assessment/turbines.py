"""The turbines of an assessment: what each makes, how surely, and at what cost."""

from collections.abc import Iterable, Sequence

from harmattan.analyses.assessment.turbine_catalogue import built_in_turbines
from harmattan.analyses.assessment.turbine_result import TurbineYield
from harmattan.i18n import N_, _
from harmattan.report import columns
from harmattan.report.content import Column, Section, Table, data_table
from harmattan.report.kinds.assessment.doubt import basis_name, part_name, pct_over
from harmattan.report.plots.yields import monthly_yield_plots
from harmattan.report.wording import (
    capitalised,
    number,
    plain,
    sentences,
    significant,
    turbine_at,
    turbine_name,
)


def cost(per_kwh: float | None, digits: int = 3) -> str:
    return number(None) if per_kwh is None else significant(per_kwh, digits)


def one_yield(made: TurbineYield) -> tuple[float, float]:
    """P50 and its capacity factor. An earlier release stored another annual energy beside it."""
    if not made.exceedance or not made.annual_energy_mwh:
        return made.annual_energy_mwh, made.capacity_factor
    p50_mwh = made.exceedance[-1].p50_mwh
    return p50_mwh, made.capacity_factor * p50_mwh / made.annual_energy_mwh


def energy_column(name: str, label: str) -> Column:
    return Column(name, label, "MWh", words=lambda mwh: significant(mwh, 3))


OPERATING = Column("operating_fraction", N_("Time running"), "%", 0)
COST = Column("cost_per_kwh", N_("Cost per kWh"), words=cost)
_WHICH = Column("which", N_("Turbine"))
_NAMED = ("name", "hub_height_m")
_FIRST_IN_CSV = (
    *(*_NAMED, "annual_energy_mwh", "capacity_factor", "rated_power_kw", "mean", "losses_pct"),
    *("annual_energy_from_readings_mwh", "operating_fraction"),
)
_NOT_FLAT = (
    *("losses", "exceedance", "uncertainty", "months", "seasons", "hours"),
    *("month_by_hour_kw", "duration_curve", "lulls"),
)
TURBINE_NAMES = [
    name
    for name in dict.fromkeys([*_FIRST_IN_CSV, *TurbineYield.model_fields])
    if name not in _NOT_FLAT
]
"""The columns of a CSV of turbines."""


def turbine_section(
    turbines: Sequence[TurbineYield], leading: TurbineYield | None, modelled: bool
) -> Section:
    if leading is None:
        return Section(_("Turbines"))
    which = turbine_at(leading.name, leading.hub_height_m)
    return Section(
        _("Turbines"),
        monthly_yield_plots(leading.months, which),
        [
            _exceedance(turbines),
            _budget(leading, which, modelled),
            _costs(turbines),
            _yields(turbines, leading),
            data_table("uncertainty", _("Every turbine's budget"), _rows(turbines, "uncertainty")),
            data_table("yield-months", _("Yield by month"), _rows(turbines, "months")),
            data_table("yield-seasons", _("Yield by season"), _rows(turbines, "seasons")),
            data_table("yield-hours", _("Yield by hour"), _rows(turbines, "hours")),
        ],
    )


def _row(made: TurbineYield) -> columns.Row:
    return dict(made) | {_WHICH.name: turbine_at(made.name, made.hub_height_m)}


def _yields(turbines: Sequence[TurbineYield], leading: TurbineYield) -> Table:
    shown = [
        _WHICH,
        energy_column("yield_mwh", N_("Yield, P50") if leading.exceedance else N_("Annual energy")),
        Column("factor", N_("Capacity factor"), "%", 1),
        Column("rated_power_kw", N_("Rating"), "kW", words=plain),
        Column("mean", N_("Mean at hub"), "m/s", 1),
        Column("losses_pct", N_("Losses"), "%", words=lambda pct: plain(round(pct, 1))),
        OPERATING,
    ]
    rows = [
        _row(made) | dict(zip(("yield_mwh", "factor"), one_yield(made), strict=True))
        for made in turbines
    ]
    note = _("The annual energy is summed over the readings, after losses.")
    if leading.rests_on == "model":
        note = _("The annual energy is the model's, after losses.")
    table = columns.shown_beside(shown, TURBINE_NAMES)
    return Table("turbines", _("Yield in a year"), table, rows, note)


def _rows(turbines: Iterable[TurbineYield], part: str) -> list[columns.Row]:
    return [
        {"name": made.name, "hub_height_m": made.hub_height_m} | dict(one)
        for made in turbines
        for one in getattr(made, part)
    ]


def _exceedance(turbines: Sequence[TurbineYield]) -> Table:
    shown = [
        _WHICH,
        Column("years", N_("Years"), decimals=0),
        *(energy_column(f"p{chance}_mwh", f"P{chance}") for chance in (50, 75, 90, 99, 10)),
        Column("uncertainty_pct", N_("Uncertainty"), "±%", 0),
    ]
    chances = (f"p{chance}_mwh" for chance in (50, 75, 90, 10))
    table = columns.shown_beside(shown, [*_NAMED, "years", *chances, "uncertainty_pct", "p99_mwh"])
    rows = [_row(made) | dict(one) for made in turbines for one in made.exceedance]
    note = _(
        "P90 is the yearly yield, averaged over so many years, that is exceeded nine times in ten. "
        "All are after losses, and give each calendar month its due weight."
    )
    return Table("exceedance", _("The yield and its chances"), table, rows, note)


def _budget(made: TurbineYield, which: str, modelled: bool) -> Table:
    years = made.exceedance[-1].years if made.exceedance else 1
    parts = sorted(made.uncertainty, key=lambda part: -pct_over(part, years))
    rows = [dict(part) | {"lifetime_pct": pct_over(part, years)} for part in parts]
    table = [
        Column(
            "part", N_("Source of doubt"), words=lambda part: capitalised(part_name(part, modelled))
        ),
        Column("pct", N_("One year"), "±%", 1),
        Column("lifetime_pct", _("{n} {n:plural|year|years}", n=years), "±%", 1),
        Column("basis", N_("Basis"), words=basis_name),
        Column("source"),
    ]
    note = sentences(
        _(
            "For {turbine}. Each is one standard deviation in per cent of energy, and small ones "
            "add as squares.",
            turbine=which,
        ),
        _shape_of_ranges(made),
    )
    return Table("budget", _("The budget of uncertainty"), table, rows, note, marked=0)


def _shape_of_ranges(made: TurbineYield) -> str | None:
    """A result without P99 is of an earlier release, whose ranges were all normal."""
    if not made.exceedance or made.exceedance[0].p99_mwh is None:
        return None
    bases = {part.basis for part in made.uncertainty}
    ours = _(
        "P90 does not follow from their sum: the service's own parts are lognormal, and those of "
        "the wind go through the power curve, so the range is lopsided and stays within what the "
        "turbine can make."
    )
    theirs = _("The parts that you gave are taken as normal.")
    return sentences(ours if bases - {"given"} else None, theirs if "given" in bases else None)


def _costs(turbines: Sequence[TurbineYield]) -> Table:
    figures = [
        Column("cost_per_kwh", N_("At P50"), words=cost),
        Column("cost_per_kwh_p90", N_("At P90"), words=cost),
        Column("currency", N_("Currency")),
    ]
    table = [*columns.shown_beside([_WHICH], _NAMED), *figures]
    rows = [_row(made) for made in turbines if made.cost_per_kwh is not None]
    note = _(
        "Levelised over the turbine's life, from the costs and the discount rate that were given."
    )
    return Table("costs", _("Cost per kWh"), table, rows, note)


def curve_credits(names: Iterable[str]) -> list[str]:
    known = map(built_in_turbines().get, dict.fromkeys(names))
    return [
        _(
            "Power curve of {turbine}: {source} ({licence}).",
            turbine=turbine_name(one.name),
            source=one.source,
            licence=one.licence,
        )
        for one in known
        if one
    ]

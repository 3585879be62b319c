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
    rounded,
    significant,
    turbine_name,
)


def cost(per_kwh: float | None) -> str:
    return number(None) if per_kwh is None else significant(per_kwh)


def energy_column(name: str, label: str) -> Column:
    return Column(name, label, "MWh", words=lambda mwh: significant(mwh, 3))


OPERATING = Column("operating_fraction", N_("Time running"), "%", 0)
COST = Column("cost_per_kwh", N_("Cost per kWh"), words=cost)
_TURBINE = (
    Column("name", N_("Turbine"), words=turbine_name),
    Column("hub_height_m", N_("Hub"), "m", words=plain),
)
_YIELD = (
    *_TURBINE,
    Column("annual_energy_mwh", N_("Annual energy"), "MWh", words=rounded),
    columns.CAPACITY_FACTOR,
    Column("rated_power_kw", N_("Rating"), "kW", words=plain),
    Column("mean", N_("Mean at hub"), "m/s", 1),
    Column("losses_pct", N_("Losses"), "%", words=plain),
    Column("annual_energy_from_readings_mwh"),
    OPERATING,
)
_NOT_FLAT = {
    "losses",
    "exceedance",
    "uncertainty",
    "months",
    "seasons",
    "hours",
    "month_by_hour_kw",
    "duration_curve",
    "lulls",
    *(column.name for column in _YIELD),
}
TURBINE_COLUMNS = (*_YIELD, *(Column(n) for n in TurbineYield.model_fields if n not in _NOT_FLAT))


def turbine_section(turbines: Sequence[TurbineYield], leading: TurbineYield | None) -> Section:
    if leading is None:
        return Section(_("Turbines"))
    note = _("The annual energy is summed over the readings, after losses.")
    if leading.rests_on == "model":
        note = _("The annual energy is the model's, after losses.")
    which = _(
        "{turbine} at {hub_m:g} m", turbine=turbine_name(leading.name), hub_m=leading.hub_height_m
    )
    return Section(
        _("Turbines"),
        monthly_yield_plots(leading.months, which),
        [
            _exceedance(turbines),
            _budget(leading, which),
            _costs(turbines),
            Table("turbines", _("Yield in a year"), TURBINE_COLUMNS, [*map(dict, turbines)], note),
            data_table("uncertainty", _("Every turbine's budget"), _rows(turbines, "uncertainty")),
            data_table("yield-months", _("Yield by month"), _rows(turbines, "months")),
            data_table("yield-seasons", _("Yield by season"), _rows(turbines, "seasons")),
            data_table("yield-hours", _("Yield by hour"), _rows(turbines, "hours")),
        ],
    )


def _rows(turbines: Iterable[TurbineYield], part: str) -> list[columns.Row]:
    return [
        {"name": made.name, "hub_height_m": made.hub_height_m} | dict(one)
        for made in turbines
        for one in getattr(made, part)
    ]


def _exceedance(turbines: Sequence[TurbineYield]) -> Table:
    table = [
        *_TURBINE,
        Column("years", N_("Averaged over"), words=lambda n: _("{n} {n:plural|year|years}", n=n)),
        *(energy_column(f"p{chance}_mwh", f"P{chance}") for chance in (50, 75, 90, 10)),
        Column("uncertainty_pct", N_("Uncertainty"), "±%", 0),
        energy_column("p99_mwh", "P99"),
    ]
    note = _(
        "P90 is the yearly yield that is exceeded nine times in ten. All are after losses, and "
        "give "
        "each calendar month its due weight."
    )
    return Table(
        "exceedance", _("The yield and its chances"), table, _rows(turbines, "exceedance"), note
    )


def _budget(made: TurbineYield, which: str) -> Table:
    years = made.exceedance[-1].years if made.exceedance else 1
    parts = sorted(made.uncertainty, key=lambda part: -pct_over(part, years))
    rows = [dict(part) | {"lifetime_pct": pct_over(part, years)} for part in parts]
    table = [
        Column("part", N_("Source of doubt"), words=lambda part: capitalised(part_name(part))),
        Column("pct", N_("One year"), "±%", 1),
        Column("lifetime_pct", _("{n} {n:plural|year|years}", n=years), "±%", 1),
        Column("basis", N_("Basis"), words=basis_name),
        Column("source"),
    ]
    note = _(
        "For {turbine}. Each is one standard deviation in per cent of energy, and they add as "
        "squares.",
        turbine=which,
    )
    return Table("budget", _("The budget of uncertainty"), table, rows, note, marked=0)


def _costs(turbines: Sequence[TurbineYield]) -> Table:
    table = [
        *_TURBINE,
        Column("cost_per_kwh", N_("At P50"), words=cost),
        Column("cost_per_kwh_p90", N_("At P90"), words=cost),
        Column("currency", N_("Currency")),
    ]
    rows = [dict(made) for made in turbines if made.cost_per_kwh is not None]
    note = _(
        "Levelised over the turbine's life, from the costs and the discount rate that were given."
    )
    return Table("costs", _("Cost per kWh"), table, rows, note)


def curve_credits(turbines: Iterable[TurbineYield]) -> list[str]:
    known = map(built_in_turbines().get, dict.fromkeys(made.name for made in turbines))
    return [
        _(
            "Power curve of {turbine}: {source} ({licence}).",
            turbine=one.description,
            source=one.source,
            licence=one.licence,
        )
        for one in known
        if one
    ]

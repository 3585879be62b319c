"""When a turbine makes its energy, and how long its lulls last."""

from harmattan.analyses.assessment.result import AssessmentResult
from harmattan.analyses.assessment.turbine_result import Lulls, TurbineYield
from harmattan.i18n import N_, _
from harmattan.report.content import Column, Section, Table, data_table
from harmattan.report.plots.output import output_plots
from harmattan.report.wording import number, percent, turbine_at


def output_section(result: AssessmentResult, made: TurbineYield | None) -> Section:
    title = _("When the turbine runs")
    if made is None or not made.month_by_hour_kw:
        return Section(title)
    which = turbine_at(made.name, made.hub_height_m)
    cells = [
        {"month": month, "hour": hour, "power_kw": power_kw}
        for month, row in enumerate(made.month_by_hour_kw, start=1)
        for hour, power_kw in enumerate(row)
    ]
    lulls = [
        {"name": one.name, "hub_height_m": one.hub_height_m}
        | one.lulls.model_dump(exclude={"per_year"})
        | dict(count)
        for one in result.turbines
        if one.lulls
        for count in one.lulls.per_year
    ]
    tables = [
        *([_lulls(made.lulls, which)] if made.lulls else []),
        data_table("yield-lulls", _("Every turbine's lulls"), lulls),
        data_table("output-by-hour", _("Output by month and hour"), cells),
        data_table("duration-curve", _("Duration curve"), [*map(dict, made.duration_curve)]),
    ]
    notes = []
    if not (result.shear and result.shear.by_hour) and made.hub_height_m != result.site.height_m:
        notes.append(
            _(
                "The day's cycle at the hub was not measured. It follows a rule that missed by "
                "15 % on six towers. None of them stands on a coast, where a sea breeze keeps its "
                "hour aloft."
            )
        )
    return Section(title, output_plots(made, which), tables, notes)


def _lulls(lulls: Lulls, turbine: str) -> Table:
    table = [
        Column("hours", N_("Lasting at least"), "h", 0),
        Column("count", N_("Times a year"), "", 1),
    ]
    note = _(
        "For {share} of the time {turbine} gives under {below_pct:g} % of its rating. The longest "
        "such lull lasts {hours} h.",
        share=percent(lulls.share_of_hours, 0),
        turbine=turbine,
        below_pct=lulls.below_pct,
        hours=number(lulls.longest_hours),
    )
    return Table("lulls", _("Lulls"), table, [*map(dict, lulls.per_year)], note)

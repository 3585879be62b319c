"""The months, hours, years and sectors of a fit."""

from itertools import groupby

from harmattan.analyses.fits.result import FitResult, Group
from harmattan.i18n import N_, _
from harmattan.report import columns
from harmattan.report.content import Column, Plot, Section, Table
from harmattan.report.papers.fits import measured_figures
from harmattan.report.plots.periods import PeriodWind, period_plots
from harmattan.report.plots.rose import Petal, rose_plots
from harmattan.report.wording import method_name, sentences

GIVEN_MEANS = N_("The means are as given, and the power densities are those of {method}.")
TABLE_TITLES = {
    "month": N_("Figures by month"),
    "season": N_("Figures by season"),
    "hour": N_("Figures by hour"),
    "year": N_("Figures by year"),
    "sector": N_("Figures by sector"),
}
_TITLES = {
    "month": N_("By month"),
    "season": N_("By season"),
    "hour": N_("By hour"),
    "year": N_("By year"),
    "sector": N_("By direction"),
}


def group_sections(result: FitResult) -> list[Section]:
    sections = [
        _section(result, by, list(groups))
        for by, groups in groupby(result.groups, lambda group: group.by)
    ]
    rows = [
        {"by": group.by, "key": group.key, "label": group.label, "count": group.summary.count}
        | measured_figures(group.summary)
        | columns.fit_row(fit)
        for group in result.groups
        for fit in group.fits
    ]
    names = [Column(name) for name in ("by", "key", "count", "method", "components")]
    everything = [
        *names,
        *columns.hidden(columns.FIT_COLUMNS),
        *map(Column, ["label", *measured_figures(result.summary)]),
    ]
    return [
        *sections,
        Section("", tables=[Table("groups", _("Every group's fits"), everything, rows)]),
    ]


def _section(result: FitResult, by: str, groups: list[Group]) -> Section:
    choice = result.recommended.two_parameter
    method = result.recommended.method if choice is None else choice.method
    key = columns.SECTOR if by == "sector" else columns.period_column(by)
    measured = result.summary.power_density is not None
    rows: list[columns.Row] = []
    for group in groups:
        fit = next((dict(fit) for fit in group.fits if fit.method == method), {})
        summary = {name: value for name, value in group.summary if value is not None}
        # The counts of a histogram of shares are nominal.
        count = group.summary.count if result.summary.count else None
        rows.append(fit | summary | {by: group.key, "count": count, "label": group.label})
    source = (
        _("Means and power densities are as measured.")
        if measured
        else _(GIVEN_MEANS, method=method_name(method))
    )
    if by == "sector":
        plots = _rose(result, groups)
    else:
        periods = [
            PeriodWind(
                int(row[by]), row["count"], row.get("mean"), row.get("power_density"), row["label"]
            )
            for row in rows
        ]
        plots = period_plots(by, periods, source)
    table = Table(
        f"{by}s",
        _(TABLE_TITLES[by]),
        [key, columns.COUNT, columns.MEAN, columns.POWER, columns.SHAPE, columns.SCALE],
        rows,
        sentences(source, _("The fits are by {method}.", method=method_name(method))),
    )
    return Section(_(_TITLES[by]), plots, [table])


def _rose(result: FitResult, groups: list[Group]) -> list[Plot]:
    whole, counts = result.summary, [group.summary.count or 0 for group in groups]
    total = whole.count or sum(counts)
    # A result of release 0.1.0 has counts alone.
    shares = [group.frequency or count / total for group, count in zip(groups, counts, strict=True)]
    powers = [
        share * (g.summary.power_density or 0) for share, g in zip(shares, groups, strict=True)
    ]
    # A histogram's sectors hold all of it, though their counts are rounded.
    all_power = (whole.power_density if whole.count else sum(powers)) or 1
    petals = [
        Petal(group.key, share, power / all_power)
        for group, share, power in zip(groups, shares, powers, strict=True)
    ]
    calms = whole.calm_fraction or (whole.calm_count or 0) / total
    return rose_plots(petals, calms, max(0, round(1 - calms - sum(shares), 9)))

"""What a report says of a long-term correction, in any kind that has one."""

from harmattan.analyses.long_term.result import LongTerm
from harmattan.i18n import N_, _, translate
from harmattan.i18n.figures import day
from harmattan.report import columns
from harmattan.report.content import Column, Section, Table, data_table
from harmattan.report.plots.long_term import long_term_plots
from harmattan.report.wording import Ranged, capitalised, credit_text, number, sentences

_METHODS = {
    "reweighting": N_("reweighting"),
    "variance_ratio": N_("variance ratio"),
    "linear_regression": N_("linear regression"),
}


def long_term_sentence(found: LongTerm | None) -> str | None:
    """For beside the answer."""
    if found is None:
        return None
    if not found.applied:
        return _(
            "The reference was not used, so these figures are not long-term. A warning says why."
        )
    return _(
        "The figures are corrected to {years:.0f} {years:plural|year|years} of a reference, which "
        "changes the measured power density by {change} %.",
        years=round(found.reference_years),
        change=number(_change_pct(found, found.corrected.power_density), signed=True),
    )


def long_term_section(found: LongTerm | None) -> Section:
    if found is None:
        return Section(_("The long term"))
    reference, both = found.reference, found.concurrent
    variation = reference.interannual_pct
    facts = {
        _("Reference"): reference.name,
        _("Its period"): _(
            "{start} to {end} (UTC)", start=day(reference.start), end=day(reference.end)
        ),
        _("Its height"): reference.height_m
        and _("{height_m:g} m above ground", height_m=reference.height_m),
        _("From year to year"): variation and _("±{pct:.1f} % in the mean speed", pct=variation),
        _("Shared hours"): _(
            "{n:,}, worth {effective:,} of equal weight",
            n=found.concurrent_hours,
            effective=found.effective_hours,
        ),
        _("Correlation"): found.correlation and _("{r:.2f}, of daily means", r=found.correlation),
        _("Method"): capitalised(_method(found.method)),
        _("Applied"): capitalised(columns.yes_or_no(found.applied)),
    }
    together = [
        {"time": time, "measured": measured, "reference": other}
        for time, measured, other in zip(both.times, both.measured, both.reference, strict=True)
    ]
    tables = [
        _before_and_after(found),
        data_table(
            "long-term-years",
            _("The reference, year by year"),
            [*map(dict, reference.yearly_means)],
        ),
        data_table("long-term-records", _("The record and its reference"), together),
    ]
    notes = []
    if found.applied:
        notes.append(
            _(
                "Elsewhere in this report, what is called measured is the record with this "
                "correction. The record over time and its years are left as they were."
            )
        )
    if reference.credit:
        notes.append(_("Reference data: {credit}", credit=credit_text(reference.credit)))
    known = {label: fact for label, fact in facts.items() if fact}
    return Section(_("The long term"), long_term_plots(found), tables, notes, known)


def _method(name: str) -> str:
    return translate(_METHODS.get(name, name))


def _change_pct(found: LongTerm, power_density: float) -> float:
    before = found.measured.power_density
    return 100 * (power_density / before - 1) if before else 0


def _before_and_after(found: LongTerm) -> Table:
    after = _("Long-term, by {method}", method=_method(found.method))
    span = Ranged.of(found.corrected.power_density, *found.intervals.power_density)
    rows: list[columns.Row] = [
        {"figures": "measured", "words": _("As measured"), **dict(found.measured)},
        {"figures": "corrected", "words": after if found.applied else _("Long-term, uncorrected")}
        | {"method": found.method, columns.RANGE.name: span, **dict(found.corrected)}
        | columns.bounds(found.intervals),
        *(
            {
                "figures": "comparison",
                "words": _("For comparison: {method}", method=_method(one.method)),
            }
            | dict(one)
            for one in found.comparison
            if one.method != found.method or not found.applied
        ),
    ]
    for row in rows[1:]:
        row["change_pct"] = _change_pct(found, row["power_density"])
    table = [
        Column("words", N_("Figures"), in_csv=False),
        *(Column("figures"), Column("method"), columns.MEAN, columns.POWER, columns.RANGE),
        Column(
            "change_pct", N_("Change in power"), "%", words=lambda pct: number(pct, 1, signed=True)
        ),
        *columns.BOUNDS,
    ]
    note = sentences(
        _("At the height of the record."),
        _("The range holds the error of the long term, and not that of the instrument."),
    )
    return Table("long-term", _("Before and after"), table, rows, note, marked=1)

"""The report of a regional assessment: which sites lead, and how sure their order is."""

from collections import defaultdict

from harmattan.analyses.regional.result import RankedSite, RegionalResult
from harmattan.i18n import N_, _, translate
from harmattan.reasons import failure_for_person
from harmattan.report.content import Content, KeyFigure, Plot, Section, Subject
from harmattan.report.kinds.assessment.heights import profile_name
from harmattan.report.kinds.assessment.inputs import inputs_section
from harmattan.report.kinds.assessment.turbines import curve_credits
from harmattan.report.kinds.regional.tables import records_table, site_name, site_tables
from harmattan.report.kinds.verdict import CLASS_NOTE, SUITABLE, why_provisional
from harmattan.report.papers.regional import regional_extras
from harmattan.report.plots.maps import Mark, SiteMap
from harmattan.report.plots.ranking import Bar, ranking_plots
from harmattan.report.wording import Ranged, capitalised, number, sentences
from harmattan.warnings import ResultWarning, warn
from harmattan.warnings.catalogue import CATALOGUE
from harmattan.wind.map_box import map_box

_NUMBERED = 30
_EXTRAPOLATED = "long_extrapolation"
_YIELDS = {
    "annual_energy_mwh": N_("annual energy at a {hub_m:g} m hub"),
    "p50_mwh": N_("P50 yield at a {hub_m:g} m hub"),
    "p90_mwh": N_("P90 yield at a {hub_m:g} m hub"),
}


def regional_content(subject: Subject) -> Content:
    result: RegionalResult = subject.result
    ranked = [site for site in result.sites if site.rank is not None]
    quantity, unit = _quantity(result, ranked)
    bars = [_bar(site, result.rank_by) for site in ranked]
    answer, explanation = _("None of the sites could be assessed."), _("The reasons are below.")
    of_all = _("of {n:,}", n=len(result.sites))
    figures = [KeyFigure(_("Sites ranked"), number(len(ranked)), note=of_all)]
    if bars:
        answer = _(
            "{site} ranks first of {n:,} {n:plural|site|sites} by {quantity}, with "
            "{value}\u00a0{unit}.",
            site=bars[0].name,
            n=len(bars),
            quantity=quantity,
            value=bars[0].shown,
            unit=unit,
        )
        explanation = sentences(why_provisional(ranked[0].warnings), _suitable(ranked))
        figures += [
            KeyFigure(
                place,
                bar.shown,
                unit,
                bar.name,
                _span(bar, unit),
            )
            for place, bar in zip((_("First"), _("Second"), _("Third")), bars, strict=False)
        ]
    spans = _("A line is the 90 % range.") if unit == "W/m²" else _("A line runs from P90 to P10.")
    label = f"{capitalised(quantity)} ({unit})"
    plots = [*ranking_plots(bars, label, spans), *_map(ranked, result.rank_by, label)]
    warnings = [*result.warnings, *_extrapolation(ranked)]
    return Content(
        title=_("Sites compared"),
        answer=answer,
        explanation=explanation,
        key_figures=figures,
        doubt=_doubt(bars),
        warnings=warnings,
        sections=[
            Section(_("The ranking"), plots, site_tables(result, quantity)),
            inputs_section(subject.request.get("turbines") or []),
            _quality(result, ranked, {warning.code for warning in warnings}),
        ],
        methods=list(dict.fromkeys(site.method for site in ranked if site.method)),
        assumptions=[
            _carried(result, ranked),
            _(CLASS_NOTE),
            *curve_credits(made.name for site in ranked for made in site.turbines),
        ],
        extras=regional_extras(result),
    )


def _bar(site: RankedSite, rank_by: str) -> Bar:
    span = None
    if rank_by == "power_density":
        span = site.intervals.power_density if site.intervals else None
    elif chances := site.turbines[0].exceedance:
        span = [chances[-1].p90_mwh, chances[-1].p10_mwh]
    return Bar(site_name(site), getattr(site, rank_by), bool(why_provisional(site.warnings)), span)


def _map(ranked: list[RankedSite], rank_by: str, label: str) -> list[Plot]:
    sites = [
        Mark(site.latitude, site.longitude, getattr(site, rank_by), str(rank) * (rank <= _NUMBERED))
        for rank, site in enumerate(ranked, start=1)
        if site.latitude is not None and site.longitude is not None
    ]
    box = map_box((site.latitude, site.longitude) for site in sites)
    return [] if box is None else [SiteMap(box, label, sites).plot("map", _("The map"))]


def _span(bar: Bar, unit: str) -> str:
    if bar.span is None:
        return ""
    ends = Ranged.of(bar.value, *bar.span)
    if unit == "W/m²":
        return ends.span_at_90
    return _("P90 {low}, P10 {high}", low=ends.low, high=ends.high)


def _quantity(result: RegionalResult, ranked: list[RankedSite]) -> tuple[str, str]:
    if result.rank_by == "power_density" or not ranked:
        return _("power density at {height_m:g} m", height_m=result.common_height_m), "W/m²"
    return _(_YIELDS[result.rank_by], hub_m=ranked[0].turbines[0].hub_height_m), "MWh"


def _suitable(ranked: list[RankedSite]) -> str | None:
    classes = [site.wind_class for site in ranked if site.wind_class]
    if not classes:
        return None
    return _(
        "By wind class, {good:,} {good:plural|site|sites} would suit most turbines, {marginal:,} "
        "would be marginal, and at {light:,} the wind is generally too light.",
        good=sum(wind_class >= SUITABLE for wind_class in classes),
        marginal=classes.count(2),
        light=classes.count(1),
    )


def _doubt(bars: list[Bar]) -> str:
    if not bars or (first := bars[0].span) is None:
        return ""
    rivals = sum(bar.span is not None and bar.span[1] >= first[0] for bar in bars[1:])
    if not rivals:
        return ""
    return _(
        "The range of the first site overlaps that of {n:,} {n:plural|other|others}, so the order "
        "at the top is not settled. Each site's own assessment says what would narrow its range.",
        n=rivals,
    )


def _carried(result: RegionalResult, ranked: list[RankedSite]) -> str:
    masts = sum(site.shear_measured for site in ranked)
    return sentences(
        _(
            "Each site's wind is carried to {height_m:g} m by {profile}.",
            height_m=result.common_height_m,
            profile=profile_name(result.profile),
        ),
        _("At {n:,} of them the record's own profile takes its place.", n=masts) if masts else None,
    )


def _extrapolation(ranked: list[RankedSite]) -> list[ResultWarning]:
    count = sum(any(w.code == _EXTRAPOLATED for w in site.warnings) for site in ranked)
    return [warn(_EXTRAPOLATED, sites=count, ranked=len(ranked))] if count else []


def _quality(result: RegionalResult, ranked: list[RankedSite], told: set[str]) -> Section:
    """One line for each reason of failure, and for each kind of warning that was not `told`."""
    failed, warned = defaultdict(list), defaultdict(list)
    for site in result.sites:
        if site.error:
            failed[failure_for_person(dict(site.error))].append(site_name(site))
        for code in dict.fromkeys(warning.code for warning in site.warnings):
            warned[code].append(site_name(site))
    notes = [
        _(
            "{sites:first|10} {sites:plural|was|were} not assessed. {reason}",
            sites=sites,
            reason=reason,
        )
        for reason, sites in failed.items()
    ]
    entries = [CATALOGUE[code] for code in warned if code in CATALOGUE and code not in told]
    for entry in sorted(entries, key=lambda entry: not entry.provisional):
        where = _("This concerns {sites:first|10}.", sites=warned[entry.code])
        if len(warned[entry.code]) == len(ranked) > 1:
            where = _("This concerns every site.")
        notes.append(sentences(translate(entry.meaning), where))
    return Section(_("The data and its quality"), [], [records_table(ranked)], notes)

"""What the figures rest on: the source, how it was read, and what to beware of."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from harmattan.analyses.assessment.result import AssessedSite
from harmattan.analyses.source.summary import Summary
from harmattan.i18n import N_, _, fill, translate
from harmattan.i18n.figures import day, duration
from harmattan.report.channels import channel_plots, channel_table
from harmattan.report.content import Origin, Plot, Section, Subject, data_table
from harmattan.report.plots.overview import coverage_plots
from harmattan.report.wording import compass_points, number, percent, speed_step, turbine_name
from harmattan.warnings import ResultWarning, for_reader, provisional_because
from harmattan.warnings.terms import TERMS
from harmattan.wind.records.record import Site

_SOURCES = {
    "speeds": N_("Readings given in the request"),
    "dataset_id": N_("A dataset that has since been deleted"),
    "histogram": N_("A histogram given in the request"),
    "moments": N_("Moments alone, with no readings behind them"),
    "monthly_means": N_("Twelve monthly means, with no readings behind them"),
    "weibull": N_("A given Weibull shape and scale, with no readings behind them"),
}
_MADE_GOOD_BY_A_REFERENCE = "uneven_seasons"
_REPEATS = {"averaged_readings": "daily_readings"}
"""Older codes, which results keep for the programs that know them."""


class WholeDatasetWarning(ResultWarning):
    """A warning on a dataset of which the analysis used only a part."""


def shown_warnings(subject: Subject, *groups: Iterable[ResultWarning]) -> list[ResultWarning]:
    """Each once, with those of the dataset. Any that could overturn the answer come first."""
    own = list(dict.fromkeys(warning for group in groups for warning in group))
    given = {warning.code for warning in own}
    of_file = [] if subject.dataset is None else subject.dataset.description.warnings
    if subject.is_long_term:
        given.add(_MADE_GOOD_BY_A_REFERENCE)
    if any(map(subject.request.get, ("start", "end", "months"))) or "readings_dropped" in given:
        of_file = [WholeDatasetWarning(**vars(warning)) for warning in of_file]
    every = [*own, *(warning for warning in of_file if warning.code not in given)]
    repeated = {_REPEATS.get(warning.code) for warning in every}
    every.sort(key=lambda warning: not provisional_because(warning))
    return [warning for warning in every if warning.code not in repeated]


def warning_text(warning: ResultWarning) -> str:
    if "turbine" in warning.values:
        named = warning.values | {"turbine": turbine_name(warning.values["turbine"])}
        warning = replace(warning, values=named)
    text = for_reader(warning)
    whole = isinstance(warning, WholeDatasetWarning)
    return _("In the whole dataset: {text}", text=text) if whole else text


def source_name(subject: Subject) -> str:
    if subject.dataset is not None or subject.name:
        return subject.name or _("An unnamed dataset")
    given = (words for name, words in _SOURCES.items() if subject.request.get(name))
    return translate(next(given, ""))


def quality_section(
    subject: Subject, summary: Summary, site: AssessedSite | None = None, plots: Sequence[Plot] = ()
) -> Section:
    """`site` is that which the analysis used, and its dataset's may have been changed since."""
    dataset = subject.dataset
    place = site or (dataset.site if dataset else Site())
    anemometer = _("Height not stated")
    if height_m := (site and site.height_m) or subject.request.get("height_m") or place.height_m:
        anemometer = _("{height_m:g} m above ground", height_m=height_m)
    if site and site.height_assumed:
        anemometer = _("{height_m:g} m above ground, assumed", height_m=height_m)
    quality = None if dataset is None else dataset.description.quality
    facts = {
        _("Source"): source_name(subject),
        _("Place"): _place(place),
        _("Anemometer"): anemometer,
        **_used(summary, typical_year=quality is not None and quality.typical_year),
        **({} if dataset is None else _file(dataset)),
        **_measured(summary, subject.is_long_term),
    }
    months = [] if quality is None else [dict(month) for month in quality.months]
    channels = [] if dataset is None else dataset.description.channels
    tables = [
        channel_table(channels),
        data_table("summary", _("Summary"), [dict(summary)]),
        data_table("coverage", _("Coverage by month"), months),
    ]
    notes = (
        [_("Data: {credit}", credit=dataset.description.credit)]
        if dataset and dataset.description.credit
        else []
    )
    known = {label: fact for label, fact in facts.items() if fact}
    drawn = [*plots, *coverage_plots(quality), *channel_plots(channels)]
    return Section(_("The data and its quality"), drawn, tables, notes, known)


def _used(summary: Summary, typical_year: bool) -> dict[str, str]:
    facts = {}
    if typical_year:
        facts[_("Period")] = _("A typical year, from months of several years")
    elif summary.start is not None and summary.end is not None:
        dates = {"start": day(summary.start), "end": day(summary.end)}
        facts[_("Period")] = _("{start} to {end} (UTC)", **dates)
    if summary.count is not None:
        facts[_("Readings used")] = number(summary.count)
    if summary.coverage is not None:
        facts[_("Coverage")] = _("{share} of the time steps", share=percent(summary.coverage))
    if summary.count and summary.calm_count is not None:
        calms = (
            percent(summary.calm_fraction or summary.calm_count / summary.count)
            if summary.calm_count
            else _("None")
        )
        if summary.calm_count and summary.mean and (below := summary.calm_below):
            calms = _("{share}, taken as below {speed:.2g} m/s", share=calms, speed=below)
        facts[_("Calms")] = calms
    if summary.resolution is not None:
        facts[_("Resolution")] = speed_step(summary.resolution)
    return facts


def _file(dataset: Origin) -> dict[str, str]:
    found, source = dataset.description, dataset.description.source
    dropped = {reason: count for reason, count in source.dropped.items() if count}
    unit = _("{unit}, assumed", unit=source.unit) if source.unit_assumed else source.unit
    facts = {
        _("File"): _(
            "{n:,} {n:plural|row|rows}, format {format}", n=source.rows, format=found.format
        ),
        _("Rows left out"): fill("{rows:counts}", {"rows": dropped}, TERMS) or number(0),
        _("Speed column"): source.speed_column or "",
        _("Unit in the file"): unit,
    }
    if (quality := found.quality) is not None:
        gaps = number(0)
        for gap in quality.longest_gaps[:1]:
            longest = {"length": duration(3600 * gap.hours), "start": day(gap.start)}
            gaps = _("{n:,}; the longest {length}, from {start}", n=quality.gap_count, **longest)
        facts |= {_("Time step"): duration(quality.time_step_s), _("Gaps in the file"): gaps}
    return facts


def _place(site: Site | AssessedSite) -> str:
    west = compass_points()[12]
    parts = [
        f"{number(abs(degrees), 3)}°\u00a0{sides[degrees < 0]}"
        for degrees, sides in ((site.latitude, "NS"), (site.longitude, ("E", west)))
        if degrees is not None
    ]
    if site.elevation_m is not None:
        parts.append(_("elevation {metres} m", metres=number(site.elevation_m)))
    return ", ".join(parts)


def _measured(summary: Summary, long_term: bool) -> dict[str, str]:
    figures = (
        (_("Mean speed"), summary.mean, 2, "m/s", summary.month_weighted_mean),
        (_("Standard deviation"), summary.std, 2, "m/s", None),
        (_("Highest speed"), summary.max, 1, "m/s", None),
        (
            _("Power density"),
            summary.power_density,
            1,
            "W/m²",
            summary.month_weighted_power_density,
        ),
    )
    facts = {}
    for label, value, places, unit, weighted in figures:
        if value is None:
            continue
        facts[label] = f"{number(value, places)}\u00a0{unit}"
        if long_term and value != summary.max:
            facts[label] = _("{figure}, long-term", figure=facts[label])
        elif weighted is not None and number(weighted, places) != number(value, places):
            facts[label] += _("; month-weighted {n}", n=number(weighted, places))
    return facts

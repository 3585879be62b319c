"""What the figures rest on: the source, how it was read, and what to beware of."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from harmattan.analyses.assessment.result import AssessedSite
from harmattan.analyses.source.summary import Summary
from harmattan.datasets.description import Description, holds_vector_means
from harmattan.i18n import N_, _, fill, translate
from harmattan.i18n.figures import day, duration, month_name
from harmattan.report.channels import channel_plots, channel_table
from harmattan.report.content import Origin, Plot, Section, Subject, data_table
from harmattan.report.plots.overview import coverage_plots
from harmattan.report.wording import (
    compass_points,
    credit_text,
    number,
    percent,
    speed_step,
    turbine_name,
)
from harmattan.warnings import ResultWarning, for_reader, provisional_because, warn
from harmattan.warnings.catalogue import records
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
OF_READINGS = {entry.code for entry in records.ENTRIES}
_REPEATS = {"averaged_readings": "daily_readings", "spikes": "spikes_set_aside"}
"""What each code tells already. Results keep both, for the programs that know them."""


class WholeDatasetWarning(ResultWarning):
    """A warning on a dataset of which the analysis used only a part."""


def shown_warnings(subject: Subject, *groups: Iterable[ResultWarning]) -> list[ResultWarning]:
    """Each once, with those of the dataset. Any that could overturn the answer come first."""
    own = list(dict.fromkeys(warning for group in groups for warning in group))
    every = [*own, *_of_file(subject, own)]
    repeated = {_REPEATS.get(warning.code) for warning in every}
    shown = [_mended(one, subject, own) for one in every if one.code not in repeated]
    return sorted(shown, key=lambda warning: not provisional_because(warning))


def _of_file(subject: Subject, own: list[ResultWarning]) -> list[ResultWarning]:
    """An analysis of a part of the readings checks those itself."""
    if subject.dataset is None:
        return []
    description, given = subject.dataset.description, {warning.code for warning in own}
    found = list(description.warnings)
    if any(map(subject.request.get, ("start", "end", "months"))) or "readings_dropped" in given:
        given |= OF_READINGS
        found = [WholeDatasetWarning(**vars(warning)) for warning in found]
    if subject.is_long_term:
        given.add("uneven_seasons")
    if holds_vector_means(description.model_dump(include={"quality", "source", "warnings"})):
        found = [warn("vector_means"), *(one for one in found if one.code != "vector_means")]
    return [warning for warning in found if warning.code not in given]


def _mended(warning: ResultWarning, subject: Subject, own: list[ResultWarning]) -> ResultWarning:
    """With what another warning adds to it, or with what an earlier release did not store."""
    aside = next((one.values.get("speed") for one in own if one.code == "spikes_set_aside"), None)
    if warning.code == "spikes" and warning.values and aside:
        return warn("spikes", **warning.values, trusted_speed=aside)
    if warning.code == "unit_assumed" and not warning.values and subject.dataset:
        return warn("unit_assumed", unit=subject.dataset.description.source.unit)
    return warning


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
    origin = site.wind_origin if site else dataset and dataset.description.wind_origin
    facts = {
        _("Source"): source_name(subject),
        _("Station"): (dataset and dataset.description.source.station) or "",
        _("Place"): _place(place),
        _("Model's level") if origin == "modelled" else _("Anemometer"): anemometer,
        **_used(summary, dataset.description if dataset else None),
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
        [_("Data: {credit}", credit=credit_text(dataset.description.credit))]
        if dataset and dataset.description.credit
        else []
    )
    known = {label: fact for label, fact in facts.items() if fact}
    drawn = [*plots, *coverage_plots(quality), *channel_plots(channels)]
    return Section(_("The data and its quality"), drawn, tables, notes, known)


def _used(summary: Summary, whole: Description | None) -> dict[str, str]:
    facts, quality = {}, whole.quality if whole else None
    is_whole = whole and (whole.summary.start, whole.summary.end) == (summary.start, summary.end)
    if quality and quality.typical_year:
        facts[_("Period")] = _("A typical year, from months of several years")
    elif is_whole and quality and quality.first_day and quality.last_day:
        dates = {"first": day(quality.first_day), "last": day(quality.last_day)}
        facts[_("Period")] = _("{first} to {last}", **dates)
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
            start = month_name(gap.start.month) if quality.typical_year else day(gap.start)
            longest = {"length": duration(3600 * gap.hours), "start": start}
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

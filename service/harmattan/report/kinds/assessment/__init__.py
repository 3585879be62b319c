"""The report of an assessment: is this site worth a turbine?"""

from harmattan.analyses.assessment.result import AssessmentResult
from harmattan.i18n import N_, _
from harmattan.report import columns
from harmattan.report.content import Column, Content, Plot, Section, Subject, Table
from harmattan.report.data_quality import quality_section, shown_warnings
from harmattan.report.kinds.assessment import breakdown, headline, heights, turbines
from harmattan.report.kinds.assessment.doubt import main_doubt
from harmattan.report.kinds.assessment.inputs import inputs_section
from harmattan.report.kinds.assessment.output import output_section
from harmattan.report.kinds.fit import recommendation_reason
from harmattan.report.kinds.verdict import CLASS_NOTE, why_provisional
from harmattan.report.long_term import long_term_section, long_term_sentence
from harmattan.report.papers.assessment import assessment_extras
from harmattan.report.plots.distribution import Distribution
from harmattan.report.plots.overview import series_plots
from harmattan.report.wording import method_name, model_name, paragraphs, sentences
from harmattan.warnings import warn
from harmattan.wind.site.wind_class import wind_class

_UNDATED = warn("undated")
_NO_VERDICT = ("vector_means", "model_misses_readings")
_AIR = {
    "request": N_("as given"),
    "record": N_("from the record's temperature and pressure"),
    "temperature": N_("from the record's temperature, at the standard atmosphere's pressure"),
    "elevation": N_("from the elevation, by the standard atmosphere"),
    "standard": N_("the standard at sea level"),
}


def assessment_content(subject: Subject) -> Content:
    result: AssessmentResult = subject.result
    undated = result.summary.count is not None and result.summary.start is None
    warnings = shown_warnings(subject, result.warnings, [_UNDATED] if undated else [])
    if has_no_verdict := any(warning.code in _NO_VERDICT for warning in warnings):
        # An earlier release gave classes even so.
        unclassed = [wind.model_copy(update={"wind_class": None}) for wind in result.heights]
        result = result.model_copy(update={"heights": unclassed})
    wind, provisional = headline.leading_height(result), why_provisional(warnings)
    turbine = max(result.turbines, key=lambda made: turbines.one_yield(made)[1], default=None)
    modelled = result.site.wind_origin == "modelled"
    series = result.overview.series if result.overview else None
    typical_year = result.overview is not None and not result.overview.years
    sections = [
        quality_section(subject, result.summary, result.site, series_plots(series, typical_year)),
        long_term_section(result.long_term),
        turbines.turbine_section(result.turbines, turbine, modelled),
        inputs_section(subject.request.get("turbines") or []),
        output_section(result, turbine),
        heights.height_section(result, wind, subject.request),
        heights.turbulence_section(result.turbulence),
        rose := breakdown.rose_section(result),
        breakdown.season_section(result, turbine),
        breakdown.hour_section(result),
        breakdown.year_section(result),
        _distribution(result),
    ]
    extras: list[Plot | Table] = [breakdown.series_table(series), *assessment_extras(result)]
    extras += _curves(result).qq_plots() if result.fit.components else []
    if not wind.mean:
        # Pages of zeros would say nothing.
        extras += [table for section in sections[1:] for table in section.tables]
        sections, turbine = [sections[0], Section(rose.title, rose.plots)], None
    return Content(
        title=_("Site assessment"),
        answer=headline.answer(wind, provisional is not None),
        explanation=paragraphs(
            sentences(
                headline.range_sentence(wind),
                provisional,
                long_term_sentence(result.long_term),
                _("No verdict can be given from this wind.") if has_no_verdict else None,
                None
                if has_no_verdict or wind_class(0, wind.height_m)
                else _("A wind class needs a height of 10, 30 or 50 m."),
            ),
            sentences(
                headline.yield_sentences(turbine, len(result.turbines)) if turbine else None,
                headline.direction_sentence(result),
            ),
        ),
        key_figures=headline.key_figures(result, wind, turbine),
        doubt=main_doubt(wind, turbine, modelled),
        warnings=warnings,
        sections=sections,
        methods=[result.fit.method],
        assumptions=_assumptions(result) if wind.mean else [],
        extras=extras,
    )


def _curves(result: AssessmentResult) -> Distribution:
    fit = result.fit
    label = _("The given law") if fit.method == "given" else method_name(fit.method)
    return Distribution(result.summary, result.histogram, {label: fit})


def _distribution(result: AssessmentResult) -> Section:
    fit = result.fit
    title = _("The distribution at {height_m:g} m", height_m=result.site.height_m)
    if not fit.components:
        return Section(title)
    table = [columns.METHOD, Column("components"), *columns.FIT_COLUMNS]
    note = sentences(
        _("It is {model}.", model=model_name(fit)),
        recommendation_reason(result.recommended) if result.recommended else None,
    )
    return Section(
        title,
        _curves(result).plots(),
        [
            Table("fit", _("The model"), table, [columns.fit_row(fit)], note),
            columns.components_table([fit], "components", _("Components of the model")),
            columns.histogram_table(result.histogram, {fit.method: fit}),
        ],
    )


def _assumptions(result: AssessmentResult) -> list[str]:
    by_temperature = result.air_temperature_c is not None and (
        result.air_density_source == "elevation"
        or any(warning.code == "air_density_assumed" for warning in result.warnings)
    )
    carried = _(
        "The wind is carried from {height_m:g} m to other heights by {profile}. Power densities "
        "are for air of {density:.3f} kg/m³, {source}.",
        height_m=result.site.height_m,
        profile=heights.profile_name(result.profile),
        density=result.air_density,
        source=_(_AIR["temperature" if by_temperature else result.air_density_source]),
    )
    names = (made.name for made in result.turbines)
    return [carried, _(CLASS_NOTE), *turbines.curve_credits(names)]

"""The report of a fit: which model to use, and how the methods compare."""

from dataclasses import replace

from harmattan.analyses.fits.result import FitResult
from harmattan.analyses.fitting.recommendation import REASONS, Recommendation
from harmattan.analyses.fitting.schemas import Fit, Goodness, Skipped
from harmattan.i18n import N_, _, translate
from harmattan.report import columns
from harmattan.report.content import Column, Content, KeyFigure, Section, Subject, Table, data_table
from harmattan.report.data_quality import quality_section, shown_warnings
from harmattan.report.kinds.groups import group_sections
from harmattan.report.long_term import long_term_section, long_term_sentence
from harmattan.report.papers.fits import fit_extras
from harmattan.report.plots.distribution import Distribution
from harmattan.report.plots.power_error import power_error_plots
from harmattan.report.wording import Ranged, method_name, model_name, number, rounded, sentences
from harmattan.wind.estimators import METHODS

METRICS_NOTE = N_(
    "RMSE and R² are of the histogram's shares. A lower BIC is better; the effective one allows "
    "for readings in a row being alike."
)
_BEST = N_(
    "This wind is best described by {model}, with a mean of {mean:.1f} m/s and a power density of "
    "{power} W/m²."
)
_ONLY = N_(
    "This wind is modelled as {model}, with a mean of {mean:.1f} m/s and a power density of "
    "{power} W/m²."
)
_OTHER_LAWS = {
    "gamma": N_("Gamma"),
    "lognormal": N_("Lognormal"),
    "nakagami": N_("Nakagami"),
    "gev": N_("Generalised extreme value"),
}
_MOST_CURVES = 4


def fit_content(subject: Subject) -> Content:
    result: FitResult = subject.result
    fits = {fit.method: fit for fit in result.fits}
    best, choice = fits[result.recommended.method], result.recommended.two_parameter
    plain = None if choice is None else fits[choice.method]
    chosen = {fit.method: fit for fit in (best, plain) if fit is not None}
    advice = None
    if choice is not None and plain is not best:
        advice = _(
            "For a tool that takes only k and c, use those of {method}.",
            method=method_name(choice.method),
        )
    curves = _labelled(chosen | fits if len(fits) <= _MOST_CURVES else chosen)
    others = {_law_name(law.name): law for law in result.distributions}
    with_others = Distribution(result.summary, result.histogram, _labelled(chosen) | others)
    answer = _BEST if len(fits) > 1 and result.histogram is not None else _ONLY
    return Content(
        title=_("Wind speed distribution"),
        answer=_(answer, model=model_name(best), mean=best.mean, power=rounded(best.power_density)),
        explanation=sentences(
            long_term_sentence(result.long_term), recommendation_reason(result.recommended), advice
        ),
        key_figures=_key_figures(result, best, plain),
        warnings=shown_warnings(
            subject, result.warnings, *(fit.warnings for fit in chosen.values())
        ),
        sections=[
            quality_section(subject, result.summary),
            long_term_section(result.long_term),
            _distribution(result, curves),
            _comparison(result, best),
            *([_other_laws(result, list(chosen.values()), with_others)] if others else []),
            *group_sections(result),
        ],
        methods=list(chosen),
        assumptions=[air_density_note(subject), *_bootstrap_notes(result)],
        extras=[
            *Distribution(result.summary, result.histogram, curves | others).qq_plots(),
            *fit_extras(result),
        ],
    )


def air_density_note(subject: Subject) -> str:
    return _(
        "Power densities are at the measured height, for air of {density:g} kg/m³.",
        density=subject.request["air_density"],
    )


def recommendation_reason(choice: Recommendation) -> str:
    """One that was stored without its cases keeps its English."""
    if not choice.cases or not REASONS.keys() >= set(choice.cases):
        return choice.reason
    values = choice.values | {"method": method_name(choice.method)}
    return sentences(*(_(REASONS[case], **values) for case in choice.cases))


def _key_figures(result: FitResult, best: Fit, plain: Fit | None) -> list[KeyFigure]:
    def note(fit: Fit, name: str, otherwise: str) -> str:
        interval = getattr(fit.intervals, name, None)
        if interval is None or result.bootstrap is None:
            return otherwise
        low, high = map(rounded, interval)
        return _(
            "{pct:g} % interval {low} to {high}",
            pct=100 * result.bootstrap.confidence,
            low=low,
            high=high,
        )

    def measured(name: str, label: str, unit: str) -> KeyFigure:
        value = getattr(result.summary, name)
        otherwise = (
            _("of the model") if value is None else _("measured {value}", value=rounded(value))
        )
        if result.long_term is not None and result.long_term.applied:
            figure = Ranged.of(getattr(best, name), *getattr(result.long_term.intervals, name))
            return KeyFigure(label, figure.value, unit, _("long-term"), figure.span_at_90)
        return KeyFigure(label, rounded(getattr(best, name)), unit, note(best, name, otherwise))

    figures = [
        measured("mean", _("Mean speed"), "m/s"),
        measured("power_density", _("Power density"), "W/m²"),
    ]
    if law := plain or (best if best.shape is not None else None):
        by = method_name(law.method)
        figures += [
            KeyFigure(_("Shape k"), number(law.shape, 2), "", note(law, "shape", by)),
            KeyFigure(_("Scale c"), number(law.scale, 2), "m/s", note(law, "scale", by)),
        ]
    return figures


def _labelled(curves: dict[str, Fit]) -> dict[str, Fit]:
    """The first is the recommended one."""
    best = next(iter(curves.values()))
    return {
        _("{method} (recommended)", method=name) if fit is best else name: fit
        for name, fit in zip(map(method_name, curves), curves.values(), strict=True)
    }


def _distribution(result: FitResult, curves: dict[str, Fit]) -> Section:
    best = next(iter(curves.values()))
    return Section(
        _("The distribution"),
        Distribution(result.summary, result.histogram, curves).plots(),
        [
            columns.components_table(
                [best],
                "best-components",
                _("Components of {method}", method=method_name(best.method)),
            ),
            columns.components_table(result.fits),
            columns.histogram_table(result.histogram, {fit.method: fit for fit in result.fits}),
        ],
    )


def _comparison(result: FitResult, best: Fit) -> Section:
    note = sentences(
        _("The recommended fit is in bold."),
        _("With a calm term, k and c describe only the rest of the time.")
        if any(fit.calm_fraction for fit in result.fits)
        else "",
        _("A mixture has no single shape and scale.")
        if any(not f.shape for f in result.fits)
        else "",
        _(METRICS_NOTE) if result.histogram else "",
    )
    table = Table(
        "fits",
        _("All fits"),
        [columns.METHOD, Column("components"), *columns.FIT_COLUMNS],
        [columns.fit_row(fit) for fit in result.fits],
        note,
        marked=result.fits.index(best),
    )
    skipped: dict[str, list[str]] = {}
    for method in result.skipped:
        skipped.setdefault(_why_skipped(method), []).append(_law_name(method.method))
    return Section(
        _("The methods compared"),
        power_error_plots({method_name(fit.method): fit for fit in result.fits}, best),
        [table, _scoreboard(result)],
        [
            _("No fit by {methods:list}. {reason}", methods=methods, reason=reason)
            for reason, methods in skipped.items()
        ],
    )


def _law_name(name: str) -> str:
    return _(_OTHER_LAWS[name]) if name in _OTHER_LAWS else method_name(name)


def _other_laws(result: FitResult, chosen: list[Fit], curves: Distribution) -> Section:
    """Under the recommended fits, so that one table compares them."""
    rows = [columns.fit_row(fit) | {"name": fit.method} for fit in chosen] + [
        dict(law)
        | law.parameters
        | dict(law.goodness)
        | {"deciding_bic": law.goodness.effective_bic}
        for law in result.distributions
    ]
    scores = {"deciding_bic", *Goodness.model_fields}
    table = [
        Column("name", N_("Law"), words=_law_name),
        Column("shape", N_("Shape"), decimals=2),
        Column("scale", N_("Scale"), "m/s", 2),
        Column("location", N_("Location"), "m/s", 2),
        *(columns.MEAN, columns.POWER),
        *(column for column in columns.FIT_COLUMNS if column.name in scores),
    ]
    title = _("Other distributions")
    note = _(
        "They are fitted by the interval likelihood, for comparison alone. Each law has a shape "
        "and a scale of its own kind."
    )
    return Section(
        title,
        [replace(curves.plots()[0], name="distributions", title=title)],
        [Table("distributions", _("The laws compared"), table, rows, note, marked=0)],
    )


def _why_skipped(skipped: Skipped) -> str:
    method = METHODS.get(skipped.method)
    if method is not None and skipped.reason.endswith(f" {method.needs}."):
        return _("It needs {needs}.", needs=translate(method.needs))
    return translate(skipped.reason)


def _scoreboard(result: FitResult) -> Table:
    rows = [
        {"method": score.method, "periods": score.periods}
        | {f"wins_{metric}": wins for metric, wins in score.wins.items()}
        | {f"mean_absolute_{metric}": e for metric, e in score.mean_absolute_errors.items()}
        for score in result.scoreboard
    ]
    return data_table("scoreboard", _("Scoreboard"), rows)


def _bootstrap_notes(result: FitResult) -> list[str]:
    if (made := result.bootstrap) is None:
        return []
    blocks = _("blocks of {n:,} readings in a row", n=made.block_readings)
    return [
        _(
            "Intervals come from {draws:,} resamples of {what}. They do not cover a faulty "
            "instrument, or years unlike those measured.",
            draws=made.draws,
            what=blocks if made.block_readings > 1 else _("single readings"),
        )
    ]

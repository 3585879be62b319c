"""The report of a search for mixtures: how many components, and what each holds."""

from harmattan.analyses.mixtures.result import MixtureResult
from harmattan.i18n import N_, _
from harmattan.report import columns
from harmattan.report.content import Column, Content, KeyFigure, Section, Subject, Table
from harmattan.report.data_quality import quality_section, shown_warnings
from harmattan.report.kinds.fit import METRICS_NOTE, air_density_note
from harmattan.report.long_term import long_term_section, long_term_sentence
from harmattan.report.plots.distribution import Distribution
from harmattan.report.plots.power_error import power_error_plots
from harmattan.report.wording import method_name, model_name, percent, rounded, sentences


def mixture_content(subject: Subject) -> Content:
    result: MixtureResult = subject.result
    models = {
        _("{n} {n:plural|component|components}", n=len(fit.components)): fit
        for fit in result.models
    }
    name, best = next(
        one for one in models.items() if len(one[1].components) == result.best_components
    )
    curves = {_("{model} (best)", model=name): best}
    if best is not (simplest := result.models[0]):
        curves[next(iter(models))] = simplest
    strongest = max(best.components, key=lambda law: law.energy_share)
    distribution = Distribution(result.summary, result.histogram, curves)
    return Content(
        title=_("Wind regimes"),
        answer=_("This wind is best described by {model}.", model=model_name(best)),
        explanation=sentences(
            long_term_sentence(result.long_term),
            _(
                "Of {n} {n:plural|model|models} tried, it follows the readings best for its number "
                "of parameters (the lowest BIC).",
                n=len(models),
            ),
            _(
                "Its component with a mean of {mean:.1f} m/s blows {time} of the time and carries "
                "{energy} of the energy.",
                mean=strongest.mean,
                time=percent(strongest.weight * (1 - best.calm_fraction), 0),
                energy=percent(strongest.energy_share, 0),
            )
            if result.best_components > 1
            else None,
        ),
        key_figures=[
            KeyFigure(_("Components"), str(result.best_components), note=method_name(best.method)),
            _beside_measured(_("Mean speed"), best.mean, result.summary.mean, "m/s"),
            _beside_measured(
                _("Power density"), best.power_density, result.summary.power_density, "W/m²"
            ),
        ],
        warnings=shown_warnings(subject, result.warnings, best.warnings),
        sections=[
            quality_section(subject, result.summary),
            long_term_section(result.long_term),
            Section(
                _("The distribution"),
                distribution.plots(),
                [
                    columns.components_table([best], "best-components", _("The best model")),
                    columns.components_table(result.models),
                    columns.histogram_table(
                        result.histogram,
                        {f"components_{len(fit.components)}": fit for fit in result.models},
                    ),
                ],
            ),
            Section(_("The models compared"), power_error_plots(models, best), [_models(result)]),
        ],
        methods=[best.method],
        assumptions=[air_density_note(subject)],
        extras=distribution.qq_plots(),
    )


def _beside_measured(label: str, value: float, measured: float | None, unit: str) -> KeyFigure:
    return KeyFigure(
        label, rounded(value), unit, _("measured {value}", value=rounded(measured or 0))
    )


def _models(result: MixtureResult) -> Table:
    sizes = [len(fit.components) for fit in result.models]
    return Table(
        "models",
        _("All models"),
        [Column("components", N_("Components")), Column("method"), *columns.FIT_COLUMNS],
        [columns.fit_row(fit) for fit in result.models],
        sentences(_("The best is in bold."), _(METRICS_NOTE)),
        marked=sizes.index(result.best_components),
    )

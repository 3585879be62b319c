"""The report of a sampling experiment: how little of the record is enough."""

from functools import partial

from harmattan.analyses.sampling.result import Level, MonthlyComparison, SamplingResult
from harmattan.i18n import N_, _
from harmattan.report import columns
from harmattan.report.content import Column, Content, KeyFigure, Plot, Section, Subject, Table
from harmattan.report.data_quality import quality_section, shown_warnings
from harmattan.report.kinds.fit import air_density_note
from harmattan.report.papers.curves import curves_plots
from harmattan.report.plots import style
from harmattan.report.plots.sampling import (
    FIGURES,
    draw_months,
    draw_ranges,
    fitted_levels,
    monthly_plots,
    relative_rmse_pct,
    sampling_plots,
)
from harmattan.report.wording import number, plain, rounded
from harmattan.wind.distribution.model import Model

_SAMPLES = {
    "random": N_("random sample"),
    "window": N_("unbroken stretch"),
    "every_nth": N_("evenly thinned sample"),
}
_SPREAD = (
    *("mean", "std", "rmse", "error_pct"),
    *("interval_of_mean_low", "interval_of_mean_high", "range_low", "range_high"),
)
_MOST_CURVES = 23


def sampling_content(subject: Subject) -> Content:
    result: SamplingResult = subject.result
    request, whole = subject.request, result.reference
    enough = next((x for x in result.levels if x.fraction == result.smallest_fraction), None)
    level = enough or max(result.levels, key=lambda level: level.fraction)
    words = {
        "sample": _(_SAMPLES[request["scheme"]]),
        "pct": 100 * level.fraction,
        "figures": _("mean and power density") if whole.shape is None else _("shape and scale"),
        "tolerance_pct": 100 * request["tolerance"],
    }
    if enough:
        answer = _(
            "One {sample} of {pct:g} % of the readings gives the whole record's {figures} with a "
            "typical error within {tolerance_pct:g} %.",
            **words,
        )
    else:
        answer = _(
            "No {sample} that was tried, not even of {pct:g} % of the readings, gives the whole "
            "record's {figures} with a typical error within {tolerance_pct:g} %.",
            **words,
        )
    return Content(
        title=_("How much data is enough"),
        answer=answer,
        explanation=_risk(result, level, request["confidence"]),
        key_figures=_key_figures(
            result, level, _("Smallest sample") if enough else _("Largest sample")
        ),
        warnings=shown_warnings(subject, result.warnings, whole.warnings),
        sections=[
            quality_section(subject, result.summary),
            Section(
                _("Error by sample size"),
                sampling_plots(result, request["tolerance"], request["confidence"]),
                [_levels(result, enough), _reference(result)],
            ),
            Section(_("By month"), monthly_plots(result.monthly), _months(result.monthly)),
        ],
        methods=[whole.method],
        assumptions=[
            _(
                "Each fraction was drawn and fitted up to {repeats:,} times. The typical error is "
                "the root-mean-square difference from the fit of the whole record.",
                repeats=request["repeats"],
            ),
            air_density_note(subject),
        ],
        extras=_paper_plots(result, request["confidence"]),
    )


def _risk(result: SamplingResult, level: Level, confidence: float) -> str:
    if level.power_density is None:
        return _("Most samples of that size were too small to fit.")
    low, high = map(rounded, level.power_density.range)
    return _(
        "At that size, {pct:g} % of the samples put the power density between {low} and {high} "
        "W/m². The whole record's fit gives {whole} W/m².",
        pct=100 * confidence,
        low=low,
        high=high,
        whole=rounded(result.reference.power_density),
    )


def _key_figures(result: SamplingResult, level: Level, which: str) -> list[KeyFigure]:
    size = _("{n:,} {n:plural|reading|readings}", n=level.sample_size)
    if level.sample_days is not None:
        size = _(
            "{readings}, as many as in {days} days", readings=size, days=rounded(level.sample_days)
        )
    names = ["mean"] if result.reference.shape is None else ["shape", "scale"]
    errors = {name: relative_rmse_pct(result, level, name) for name in [*names, "power_density"]}
    note = _("typical error at that size")
    return [
        KeyFigure(which, plain(100 * level.fraction), "%", size),
        *(
            KeyFigure(_(FIGURES[name]), f"±{number(error, 2)}", "%", note)
            for name, error in errors.items()
            if error is not None
        ),
    ]


def _levels(result: SamplingResult, enough: Level | None) -> Table:
    rows = []
    for level in result.levels:
        row = dict(level)
        for name in FIGURES:
            row[f"{name}_rmse_pct"] = relative_rmse_pct(result, level, name)
            if one := row[name]:
                values = one.mean, one.std, one.rmse, one.error_pct, *one.interval_of_mean
                names = (f"{name}_{part}" for part in _SPREAD)
                row.update(zip(names, (*values, *one.range), strict=True))
        rows.append(row)
    table = [
        Column("fraction", N_("Sample"), words=lambda share: f"{plain(100 * share)}\u00a0%"),
        Column("sample_size", N_("Readings"), decimals=0),
        Column("sample_days", N_("As days"), decimals=1),
        Column("failed_draws"),
        *(Column(f"{name}_rmse_pct", label, "±%", 2) for name, label in FIGURES.items()),
        *(Column(f"{name}_{part}") for name in FIGURES for part in _SPREAD),
    ]
    marked = None if enough is None else result.levels.index(enough)
    note = _("The smallest sufficient sample is in bold.") if enough else ""
    return Table("levels", _("Typical error of one sample"), table, rows, note, marked)


def _reference(result: SamplingResult) -> Table:
    rows = [columns.fit_row(result.reference)]
    return Table("fit", _("Fit of the whole record"), [columns.METHOD, *columns.FIT_COLUMNS], rows)


def _months(monthly: MonthlyComparison | None) -> list[Table]:
    if monthly is None:
        return []
    parts = [(side, name) for name in FIGURES for side in ("full", "sampled")]
    months = [
        dict(month) | {f"{s}_{name}": getattr(getattr(month, s), name, None) for s, name in parts}
        for month in monthly.months
    ]
    names = ["month", "count", "sample_size", *(f"{side}_{name}" for side, name in parts)]
    units = {"scale": " (m/s)", "mean": " (m/s)", "power_density": " (W/m²)"}
    agreement = [
        Column("figure", N_("Figure"), words=lambda name: _(FIGURES[name]) + units.get(name, "")),
        Column("r_squared", N_("R²"), decimals=4),
        Column("rmse", N_("RMSE of the repeats' mean"), decimals=3),
        Column("single_draw_rmse", N_("RMSE of one sample"), decimals=3),
    ]
    figures = [{"figure": name, **dict(getattr(monthly, name))} for name in FIGURES]
    return [
        Table("months", _("Full and sampled months"), [Column(name) for name in names], months),
        Table("monthly-agreement", _("Agreement over the months"), agreement, figures),
    ]


def _paper_plots(result: SamplingResult, confidence: float) -> list[Plot]:
    """Salami et al. 2022: the laws that samples give. A mixture has no shape and scale to show."""
    levels = fitted_levels(result)
    if result.reference.shape is None or not levels:
        return []
    calms = result.reference.calm_fraction
    curves = {_("Whole record"): result.reference.to_model()} | {
        _("Samples of {pct:g} %", pct=100 * level.fraction): Model.weibull(
            level.shape.mean, level.scale.mean
        ).with_calms(calms)
        for level in levels[:: 1 + (len(levels) - 1) // _MOST_CURVES]
        if level.shape and level.scale
    }
    caption = _(
        "Each curve has the mean shape and scale of the repeats. A single sample strays further."
    )
    plots = curves_plots(
        "sampling-curves", _("Weibull curves by sample size"), caption, {"": curves}
    )

    parameters = {"shape": _("Shape k"), "scale": _("Scale c (m/s)")}
    title = _("Shape and scale by sample size")
    caption = _(
        "The band holds {pct:g} % of the samples: the risk of having only one.",
        pct=100 * confidence,
    )
    draw = partial(draw_ranges, result, confidence, parameters)
    plots.append(Plot("sampling-parameters", title, caption, title, draw, 4.2))

    if result.monthly is not None and any(month.full for month in result.monthly.months):
        title = _("Shape, scale and power by month, full and sampled")
        caption = _("The sampled value is the mean of the repeats. A single sample strays further.")
        draw = partial(draw_months, result.monthly, parameters | {"power_density": _(style.POWER)})
        plots.append(Plot("monthly-parameters", title, caption, title, draw, 5.0))
    return plots

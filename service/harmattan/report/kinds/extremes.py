"""The report of extreme winds: how strong a storm must be planned for."""

from dataclasses import replace

from harmattan.analyses.extremes.result import ExtremeSeries, ExtremesResult, ReturnLevel
from harmattan.i18n import N_, _
from harmattan.i18n.figures import day, duration
from harmattan.report import columns
from harmattan.report.content import Column, Content, KeyFigure, Section, Subject, Table
from harmattan.report.data_quality import OF_READINGS, quality_section, shown_warnings
from harmattan.report.kinds.verdict import why_provisional
from harmattan.report.plots.extremes import maxima_plot, return_level_plot
from harmattan.report.wording import Ranged, capitalised, number, plain, sentences

_DESIGN_PERIOD_YEARS = 50
_MOST_KEY_FIGURES = 4
_METHODS = {
    "annual_maxima": N_("It rests on the highest reading of each of {count:,} years."),
    "peaks_over_threshold": N_("It rests on the peaks of {count:,} storms in {years:.1f} years."),
}
_LAW = N_(
    "Storms are taken to pass a speed v at a yearly rate of exp(−(v − location)/scale), which is "
    "Gumbel's law. The climate is taken not to change."
)


def extremes_content(subject: Subject) -> Content:
    result: ExtremesResult = subject.result
    # The dataset's own checks are of its power, but an earlier release made none of its storms.
    warnings = [
        one
        for one in shown_warnings(subject, result.warnings)
        if one.code not in OF_READINGS - {"level_change", *(own.code for own in result.warnings)}
    ]
    nearest = sorted(
        result.levels, key=lambda one: abs(one.return_period_years - _DESIGN_PERIOD_YEARS)
    )
    shown = sorted(nearest[:_MOST_KEY_FIGURES], key=lambda one: one.return_period_years)
    plots = [return_level_plot(result, _quantity(result)), maxima_plot(result)]
    tables = [_levels(result), _climates(result), _maxima(result)]
    return Content(
        title=_("Extreme winds"),
        answer=_answer(result, nearest[0]),
        explanation=sentences(
            _(_METHODS[result.method], count=len(result.maxima), years=result.years),
            why_provisional(warnings),
            _turbine_class(result),
        ),
        key_figures=[_key_figure(level, result) for level in shown],
        doubt=_doubt(result, nearest[0]),
        warnings=warnings,
        sections=[
            Section(_("Return levels"), plots, tables),
            *_whole_dataset(subject),
        ],
        assumptions=[_(_LAW)],
    )


def _whole_dataset(subject: Subject) -> list[Section]:
    if subject.dataset is None:
        return []
    section = quality_section(subject, subject.dataset.description.summary)
    note = _("These figures are of the whole dataset's mean speeds, and not of its maxima.")
    return [replace(section, notes=[note, *section.notes])]


def _quantity(series: ExtremeSeries) -> str:
    gust = series.quantity == "gust"
    if series.averaging_time_s is None:
        return _("gust") if gust else _("mean speed")
    time = duration(series.averaging_time_s)
    return _("gust over {time}", time=time) if gust else _("mean speed over {time}", time=time)


def _ranged(level: ReturnLevel) -> Ranged:
    return Ranged.of(level.speed, *level.interval)


def _answer(result: ExtremesResult, level: ReturnLevel) -> str:
    speed, quantity = _ranged(level), _quantity(result)
    if result.height_m is not None:
        quantity = _("{quantity} at {height_m:g} m", quantity=quantity, height_m=result.height_m)
    return sentences(
        _(
            "Once in {years:g} years, the {quantity} reaches about {speed} m/s ({span}).",
            years=level.return_period_years,
            quantity=quantity,
            speed=speed.value,
            span=speed.span,
        ),
        _("This is a lower bound.") if result.lower_bound else None,
    )


def _key_figure(level: ReturnLevel, result: ExtremesResult) -> KeyFigure:
    speed = _ranged(level)
    span = _(
        "{pct:g} % interval {low} to {high}",
        pct=100 * result.confidence,
        low=speed.low,
        high=speed.high,
    )
    label = _("Once in {years:g} years", years=level.return_period_years)
    return KeyFigure(
        label, speed.value, "m/s", _("lower bound") if result.lower_bound else "", span
    )


def _turbine_class(result: ExtremesResult) -> str | None:
    if (found := result.turbine_class) is None:
        return None
    return sentences(
        _(
            "At this height the indicative turbine class is {name} of {standard}, from a 50-year "
            "ten-minute mean of {speed:.0f} m/s.",
            name=found.name,
            standard=found.edition,
            speed=found.reference_speed,
        ),
        _("At the top of the interval it would be {name}.", name=found.name_at_upper_limit)
        if found.name_at_upper_limit != found.name
        else None,
    )


def _doubt(result: ExtremesResult, level: ReturnLevel) -> str:
    if result.lower_bound:
        return _(
            "A squall can pass between these readings, so the true levels may be higher, and no "
            "turbine "
            "class is given. A record of gusts or of daily maxima would catch it."
        )
    if level.return_period_years <= result.years:
        return ""
    return _(
        "The {period:g}-year level is drawn out from {years:.0f} years of readings, and a rarer "
        "kind "
        "of storm may be missing from them. Only a longer record shrinks the interval.",
        period=level.return_period_years,
        years=result.years,
    )


def _levels(result: ExtremesResult) -> Table:
    rows = [
        dict(series)
        | dict(level)
        | columns.bounds([("speed", level.interval)])
        | {"words": capitalised(_quantity(series))}
        for series in (result, *result.others)
        for level in series.levels
    ]
    table = [
        Column("words", N_("Quantity"), in_csv=False),
        *map(Column, ("quantity", "averaging_time_s", "method", "lower_bound")),
        Column("return_period_years", N_("Return period"), _("years"), words=plain),
        Column("speed", N_("Speed"), "m/s", 1),
        Column("speed_low", N_("Lower limit"), "m/s", 1),
        Column("speed_high", N_("Upper limit"), "m/s", 1),
    ]
    note = _("The limits are those of a {pct:g} % interval.", pct=100 * result.confidence)
    return Table("levels", _("The speed of each return period"), table, rows, note)


def _climates(result: ExtremesResult) -> Table:
    table = [
        Column("season", N_("Season")),
        Column("count", N_("Maxima"), decimals=0),
        Column("location", N_("Location"), "m/s", 2),
        Column("scale", N_("Scale"), "m/s", 2),
        Column("threshold", N_("Threshold"), "m/s", 1),
    ]
    return Table("climates", _("The fitted law"), table, [*map(dict, result.climates)])


def _maxima(result: ExtremesResult) -> Table:
    table = [
        Column("time", N_("Date (UTC)"), words=day),
        Column("speed", N_("Speed"), "m/s", 1),
        Column(
            "return_period_years", N_("Return period"), _("years"), words=lambda n: number(n, 1)
        ),
        Column("season", N_("Season")),
    ]
    return Table("maxima", _("The maxima that were fitted"), table, [*map(dict, result.maxima)])

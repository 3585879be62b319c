"""The directions, seasons, hours and years of an assessment."""

from collections.abc import Sequence

from harmattan.analyses.assessment.result import AssessmentResult, Hour, Month
from harmattan.analyses.assessment.turbine_result import TurbineYield
from harmattan.analyses.overview.result import SpeedSeries, YearlySpread
from harmattan.i18n import N_, _
from harmattan.report import columns
from harmattan.report.content import Column, Plot, Section, Table, data_table
from harmattan.report.kinds.assessment.turbines import energy_column
from harmattan.report.kinds.groups import GIVEN_MEANS, TABLE_TITLES
from harmattan.report.plots.overview import month_by_hour_plots, year_plots
from harmattan.report.plots.periods import PeriodWind, period_plots
from harmattan.report.plots.rose import Petal, rose_plots
from harmattan.report.wording import bearing, method_name, number, sentences, turbine_name

_WIND = (columns.MEAN, columns.POWER, columns.SHAPE, columns.SCALE)
_DIRECTION = (
    Column("mean_direction_deg", N_("Mean direction"), words=lambda angle: bearing(round(angle))),
    Column("direction_steadiness", N_("Its steadiness"), "%", 0),
)


def rose_section(result: AssessmentResult) -> Section:
    if (rose := result.rose) is None:
        return Section(_("Directions"))
    stack = result.overview.rose_by_speed if result.overview else None
    petals = [
        Petal(
            one.centre_deg, one.frequency, one.energy_share, stack.frequencies[n] if stack else ()
        )
        for n, one in enumerate(rose.sectors)
    ]
    bands = stack.edges if stack else []
    table = [columns.SECTOR, columns.COUNT, columns.FREQUENCY, columns.ENERGY_SHARE, *_WIND]
    rows = [dict(sector) for sector in rose.sectors]
    by_speed = [
        {"centre_deg": petal.centre_deg, "speed_from": low, "frequency": share}
        for petal in petals
        for low, share in zip(bands, petal.by_speed, strict=True)
    ]
    return Section(
        _("Directions"),
        rose_plots(petals, rose.calm_fraction, rose.unknown_direction_fraction, bands),
        [
            Table("sectors", _(TABLE_TITLES["sector"]), table, rows, _laws_note(result)),
            data_table("rose-by-speed", _("Time by sector and speed"), by_speed),
        ],
    )


def season_section(result: AssessmentResult, turbine: TurbineYield | None) -> Section:
    months = _table(result, "month", result.months, Column("recoverable_power_density"))
    tables = [_seasons(result, turbine), months]
    title = _("Seasons, in the long term") if _is_long_term(result) else _("Seasons")
    return Section(title, _plots(result, "month", result.months), tables)


def hour_section(result: AssessmentResult) -> Section:
    means = (result.overview and result.overview.month_by_hour) or []
    cells = [
        {"month": month, "hour": hour, "mean": mean}
        for month, row in enumerate(means, start=1)
        for hour, mean in enumerate(row)
    ]
    return Section(
        _("Time of day"),
        [*month_by_hour_plots(means, _where(result)), *_plots(result, "hour", result.hours)],
        [
            _table(result, "hour", result.hours),
            data_table("month-by-hour", _("Mean speed by month and hour"), cells),
        ],
    )


def year_section(result: AssessmentResult) -> Section:
    """A single year is in the CSV alone."""
    if (overview := result.overview) is None:
        return Section(_("From year to year"))
    where = sentences(_height(result), _("The years are as measured."))
    plots = year_plots(overview, where)
    table = [
        *(columns.period_column("year"), columns.COUNT, Column("coverage", N_("Coverage"), "%", 0)),
        Column("complete", N_("Complete"), words=columns.yes_or_no),
        *(columns.MEAN, columns.POWER),
    ]
    shown = table if plots else columns.hidden(table)
    years = Table("years", _(TABLE_TITLES["year"]), shown, [*map(dict, overview.years)], where)
    return Section(_("From year to year"), plots, [years], _spread_notes(overview.yearly))


def series_table(series: SpeedSeries | None) -> Table:
    steps = zip(series.starts, series.means, series.maxima, strict=True) if series else ()
    rows = [{"start": start, "mean": mean, "max": highest} for start, mean, highest in steps]
    return data_table("record", _("The record over time"), rows)


def _spread_notes(spread: YearlySpread | None) -> list[str]:
    if spread is None or spread.std_pct is None:
        return []
    varies = _(
        "Over {years} complete years the mean speed varies by ±{pct:.1f} % (one standard "
        "deviation). It was lowest in {lowest} and highest in {highest}.",
        years=spread.years,
        pct=spread.std_pct,
        lowest=spread.lowest_year,
        highest=spread.highest_year,
    )
    if spread.trend_per_decade is None or spread.trend_interval is None:
        return [varies]
    slope, low, high = (
        number(one, 2, signed=True) for one in (spread.trend_per_decade, *spread.trend_interval)
    )
    trend = _(
        "The trend is {slope} m/s a decade (90 % interval {low} to {high}).",
        slope=slope,
        low=low,
        high=high,
    )
    if spread.trend_interval[0] <= 0 <= spread.trend_interval[1]:
        return [sentences(varies, trend, _("That may be chance."))]
    return [
        sentences(varies, trend, _("A change of instrument or of surroundings can cause that too."))
    ]


def _seasons(result: AssessmentResult, turbine: TurbineYield | None) -> Table:
    yields = {one.label: one.energy_mwh for one in turbine.seasons} if turbine else {}
    rows = [
        dict(season)
        | {"months": " ".join(map(str, season.months)), "energy_mwh": yields.get(season.label)}
        for season in result.seasons
    ]
    table = [
        *(columns.period_column("season"), Column("months"), Column("count"), columns.FREQUENCY),
        *(*_WIND, _DIRECTION[0], energy_column("energy_mwh", N_("Yield"))),
    ]
    whose = (
        _(
            "The yield is that of {turbine} at {hub_m:g} m.",
            turbine=turbine_name(turbine.name),
            hub_m=turbine.hub_height_m,
        )
        if turbine and yields
        else None
    )
    return Table(
        "seasons", _(TABLE_TITLES["season"]), table, rows, sentences(_laws_note(result), whose)
    )


def _plots(result: AssessmentResult, by: str, parts: Sequence[Month | Hour]) -> list[Plot]:
    periods = [
        PeriodWind(getattr(one, by), one.count, one.mean, one.power_density) for one in parts
    ]
    caption = _where(result)
    if result.histogram is None and result.fit.components:
        caption = _(GIVEN_MEANS, method=method_name(result.fit.method))
    return period_plots(by, periods, caption)


def _table(
    result: AssessmentResult, by: str, parts: Sequence[Month | Hour], *more: Column
) -> Table:
    table = [columns.period_column(by), columns.COUNT, *_WIND, *_DIRECTION, *more]
    rows = [one.model_dump() for one in parts]
    return Table(f"{by}s", _(TABLE_TITLES[by]), table, rows, _laws_note(result))


def _laws_note(result: AssessmentResult) -> str:
    laws = _("k and c are those of the Weibull law with the row's mean and power density.")
    if result.group_method is not None:
        laws = _("k and c are by {method}.", method=method_name(result.group_method))
    return f"{_where(result)} {laws}"


def _is_long_term(result: AssessmentResult) -> bool:
    return result.long_term is not None and result.long_term.applied


def _where(result: AssessmentResult) -> str:
    long_term = _("These are long-term figures, and not those of the period that was measured.")
    return sentences(_height(result), long_term if _is_long_term(result) else None)


def _height(result: AssessmentResult) -> str:
    if result.site.height_assumed:
        return _("At an assumed {height_m:g} m.", height_m=result.site.height_m)
    return _("At {height_m:g} m.", height_m=result.site.height_m)

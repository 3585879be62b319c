"""The tables of a regional assessment."""

from dataclasses import replace

from harmattan.analyses.regional.result import RankedSite, RegionalResult
from harmattan.i18n import N_, _
from harmattan.i18n.figures import day
from harmattan.reasons import failure_for_person
from harmattan.report import columns
from harmattan.report.content import Column, Table
from harmattan.report.kinds.assessment.turbines import (
    COST,
    TURBINE_NAMES,
    energy_column,
    one_yield,
)
from harmattan.report.wording import Ranged, plain, sentences, turbine_name

_FIRST_IN_CSV = (
    *("name", "rank", "mean", "power_density", "wind_class", "shape", "scale"),
    *("annual_energy_mwh", "capacity_factor", "p50_mwh", "p90_mwh", "cost_per_kwh"),
)
_NOT_FLAT = {
    "turbines",
    "intervals",
    "fits",
    "histogram",
    "monthly_means",
    "monthly_power_densities",
}


def site_name(site: RankedSite) -> str:
    return site.name or site.site_id or _("Dataset {id}", id=str(site.dataset_id)[:8])


def whose(site: RankedSite) -> columns.Row:
    return {"dataset_id": site.dataset_id, "site": site_name(site)}


def records_table(ranked: list[RankedSite]) -> Table:
    table = [
        columns.SITE,
        Column("measured_height_m", N_("Measured at"), "m", words=plain),
        Column("start", N_("Start"), words=day),
        Column("end", N_("End"), words=day),
        Column("coverage", N_("Coverage"), "%", 1),
        Column("air_density", N_("Air density"), "kg/m³", 3),
        Column("shear_measured", N_("Own shear"), words=columns.yes_or_no, blank=False),
        Column("long_term_applied", N_("Long-term"), words=columns.yes_or_no, blank=False),
    ]
    return Table("records", _("The records"), table, [_row(site) for site in ranked])


def site_tables(result: RegionalResult, quantity: str) -> list[Table]:
    """`quantity` words what the sites are ranked by."""
    ranked = [site for site in result.sites if site.rank is not None]
    turbines = [whose(site) | dict(made) for site in ranked for made in site.turbines]
    warnings = [whose(site) | vars(warning) for site in ranked for warning in site.warnings]
    site = [Column("dataset_id"), Column("site")]
    return [
        _sites(result, quantity),
        Table(
            "turbines",
            _("Every turbine at every site"),
            [*site, *map(Column, TURBINE_NAMES)],
            turbines,
        ),
        Table(
            "warnings",
            _("Every site's warnings"),
            [*site, Column("code"), Column("message")],
            warnings,
        ),
    ]


def _row(site: RankedSite) -> columns.Row:
    span = None
    if site.intervals and site.power_density:
        span = Ranged.of(site.power_density, *site.intervals.power_density)
    words = {
        "name": site_name(site),
        "warnings": " ".join(warning.code for warning in site.warnings),
        "error": site.error and failure_for_person(dict(site.error)),
        columns.RANGE.name: span,
        "p50_factor": one_yield(site.turbines[0])[1] if site.turbines else None,
    }
    return dict(site) | columns.bounds(site.intervals) | words


def _sites(result: RegionalResult, quantity: str) -> Table:
    """The figure that orders the sites comes first, and of their yields only one is shown."""
    has_chances = any(site.p50_mwh is not None for site in result.sites)
    is_p50 = has_chances and result.rank_by != "annual_energy_mwh"
    annual = energy_column("annual_energy_mwh", N_("Annual energy"))
    energies = [
        energy_column("p50_mwh", "P50") if is_p50 else annual,
        energy_column("p90_mwh", "P90"),
    ]
    factor = replace(columns.CAPACITY_FACTOR, name="p50_factor" if is_p50 else "capacity_factor")
    figures = [*energies, factor, COST, columns.MEAN, columns.POWER, columns.RANGE, columns.CLASS]
    figures += [] if has_chances else [columns.SHAPE, columns.SCALE]
    figures.sort(key=lambda column: column.name != result.rank_by)
    shown = [columns.SITE, Column("rank", N_("Rank"), decimals=0), *figures]
    names = dict.fromkeys([*_FIRST_IN_CSV, *RankedSite.model_fields])
    note = sentences(
        _("The sites are ranked by {quantity}.", quantity=quantity),
        _("The wind is that at {height_m:g} m.", height_m=result.common_height_m),
    )
    if first := next((made for site in result.sites for made in site.turbines), None):
        which = {"turbine": turbine_name(first.name), "hub_m": first.hub_height_m}
        note = sentences(
            note,
            _("The yield is that of {turbine} at {hub_m:g} m.", **which),
            _("Costs are in {currency}.", currency=first.currency) if first.currency else None,
        )
    table = [
        *columns.shown_beside(shown, (n for n in names if n not in _NOT_FLAT)),
        *columns.BOUNDS,
    ]
    return Table("sites", _("Figures by site"), table, [*map(_row, result.sites)], note)

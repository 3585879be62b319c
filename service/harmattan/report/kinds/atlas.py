"""The report of an atlas: the map, the best sites, and the user's stations beside their cells."""

import numpy as np

from harmattan.analyses.atlas.result import AtlasCheck, AtlasResult, AtlasSite
from harmattan.i18n import N_, _, translate
from harmattan.i18n.figures import day
from harmattan.report import columns
from harmattan.report.content import Column, Content, KeyFigure, Plot, Section, Subject, Table
from harmattan.report.kinds.assessment.heights import profile_name
from harmattan.report.kinds.assessment.inputs import inputs_section
from harmattan.report.kinds.assessment.turbines import COST, curve_credits, energy_column
from harmattan.report.kinds.verdict import why_provisional
from harmattan.report.plots.maps import Mark, Raster, SiteMap, latitude_name, longitude_name
from harmattan.report.wording import (
    capitalised,
    number,
    plain,
    rounded,
    sentences,
    turbine_name,
)
from harmattan.warnings import ResultWarning
from harmattan.warnings.catalogue import CATALOGUE
from harmattan.wind.region import cell_id

_QUANTITIES = {
    "mean": N_("mean speed at {height_m:g} m"),
    "power_density": N_("power density at {height_m:g} m"),
    "p50_mwh": N_("P50 yield at a {hub_m:g} m hub"),
    "p90_mwh": N_("P90 yield at a {hub_m:g} m hub"),
}
_NUMBERED_CELLS = 3
_ROWS_SHOWN = 8


def atlas_content(subject: Subject) -> Content:
    result: AtlasResult = subject.result
    best, (quantity, unit) = result.best[0], _quantity(result, result.rank_by)
    answer = _(
        "{site} ranks first of {n:,} {n:plural|site|sites} by {quantity}, with "
        "{value}\u00a0{unit}.",
        site=_site_name(best),
        n=result.site_count,
        quantity=quantity,
        value=rounded(getattr(best, result.rank_by)),
        unit=unit,
    )
    figures = [
        KeyFigure(place, rounded(getattr(site, result.rank_by)), unit, _site_name(site))
        for place, site in zip((_("First"), _("Second"), _("Third")), result.best, strict=False)
    ]
    if "vector_means" in best.warnings.split():
        answer, figures = _("These speeds are too low to judge or rank the sites by."), []
    screening = _(
        "This atlas rests on a model. A reanalysis is for screening: its cells are tens of "
        "kilometres wide, so it misses ridges and coasts. Use it to choose where to measure, and "
        "not to decide on a turbine."
    )
    maps = _maps(result, result.rank_by)
    every = list(result.rows(result.ranking))
    others = [name for name in _QUANTITIES if name in result.sites.values]
    return Content(
        title=sentences(_("Wind atlas"), result.region_name and f"– {result.region_name}"),
        answer=answer,
        explanation=sentences(
            why_provisional(ResultWarning(code, "") for code in best.warnings.split()),
            screening if result.wind_origin == "modelled" else None,
            _stations_tell(result.checks),
        ),
        key_figures=[KeyFigure(_("Sites ranked"), number((result.ranks > 0).sum())), *figures],
        warnings=result.warnings,
        sections=[
            Section(_("Where the wind is"), maps, [_best_table(result)] if figures else []),
            Section(_("Your stations beside their cells"), [], [_checks_table(result.checks)]),
            inputs_section(list(filter(None, [subject.request.get("turbine")]))),
            Section(
                _("The data and its quality"), [], [_warnings_table(result)], [], _facts(result)
            ),
        ],
        assumptions=[_carried(result), *curve_credits([result.turbine or ""])],
        extras=[
            *(plot for name in others for plot in _maps(result, name, f"map_{name}")),
            Table("sites", _("Figures by site"), [*map(Column, AtlasSite.model_fields)], every),
        ],
    )


def _quantity(result: AtlasResult, layer: str) -> tuple[str, str]:
    unit = next(one.unit for one in result.layers if one.name == layer)
    return _(_QUANTITIES[layer], height_m=result.height_m, hub_m=result.hub_height_m), unit


def _site_name(site: AtlasSite) -> str:
    north, east = site.latitude, site.longitude
    if north is None or east is None or site.id != cell_id(north, east):
        return site.name or site.id
    return f"{latitude_name(north)}\u00a0{longitude_name(east)}"


def _maps(result: AtlasResult, layer: str, name: str = "map") -> list[Plot]:
    ranked = name == "map" and "vector_means" not in result.sites.warnings
    if (grid := result.grid) is None:
        raster, shown, numbered = None, result.ranking, _ROWS_SHOWN
    else:
        raster = Raster(result.raster(layer), grid.latitudes, grid.longitudes)
        shown, numbered = result.ranking[: _NUMBERED_CELLS * ranked], _NUMBERED_CELLS
    sites = [
        Mark(
            row["latitude"],
            row["longitude"],
            row[layer] if grid is None else None,
            str(row["rank"]) if ranked and row["rank"] <= numbered else "",
        )
        for row in result.rows(shown)
        if None not in (row["latitude"], row["longitude"], row["rank"])
    ]
    if result.map_bbox is None or not (sites or raster):
        return []
    stations = [
        Mark(one.latitude, one.longitude)
        for one in result.checks
        if one.site_id and one.latitude is not None and one.longitude is not None
    ]
    quantity, unit = _quantity(result, layer)
    label = f"{capitalised(quantity)} ({unit})"
    return [SiteMap(result.map_bbox, label, sites, raster, stations).plot(name, _("The map"))]


def _best_table(result: AtlasResult) -> Table:
    table = [
        *(columns.SITE, Column("rank", N_("Rank"), decimals=0), columns.MEAN, columns.POWER),
        *(columns.CAPACITY_FACTOR, energy_column("p50_mwh", "P50")),
        *(energy_column("p90_mwh", "P90"), COST),
    ]
    note = _("The wind is that at {height_m:g} m.", height_m=result.height_m)
    if result.hub_height_m is not None:
        which = {"turbine": turbine_name(result.turbine or _("your turbine"))}
        note = sentences(
            note,
            _("The yield is that of {turbine} at {hub_m:g} m.", hub_m=result.hub_height_m, **which),
            _("P90 is for 20 years."),
            _("Costs are in {currency}.", currency=result.currency) if result.currency else None,
        )
    note = sentences(note, _("Cells at sea are ranked too.") if result.grid else None)
    rows = [dict(site) | {"name": _site_name(site)} for site in result.best[:_ROWS_SHOWN]]
    return Table("best", _("The best sites"), table, rows, note)


def _checks_table(checks: list[AtlasCheck]) -> Table:
    table = [
        *(columns.SITE, Column("dataset_id"), Column("site_id"), columns.HEIGHT),
        Column("measured", N_("Measured"), "m/s", 2),
        Column("modelled", N_("In the grid"), "m/s", 2),
        Column("difference_pct", N_("Difference"), "%", 0),
        Column("shared_days", N_("Days in common"), decimals=0),
    ]
    rows = [
        dict(one) | {"name": one.name or _("Dataset {id}", id=str(one.dataset_id)[:8])}
        for one in checks
    ]
    note = _(
        "Mean speeds at each station's own height. A sheltered or worn anemometer reads low, so "
        "either side may be at fault. The atlas is not corrected by them."
    )
    return Table("checks", _("Stations and cells"), table, rows, note)


def _stations_tell(checks: list[AtlasCheck]) -> str | None:
    if not (gaps := [one.difference_pct for one in checks if one.difference_pct is not None]):
        return None
    return _(
        "At the {n:,} {n:plural|station|stations} that you gave, the grid's mean speed differs "
        "from the measured one by {typical:.0f} % on average.",
        n=len(gaps),
        typical=np.abs(gaps).mean(),
    )


def _warnings_table(result: AtlasResult) -> Table:
    said = {warning.code for warning in result.warnings}
    rows = [
        {
            "code": code,
            "meaning": translate(CATALOGUE[code].meaning) if code in CATALOGUE else code,
            "sites": len(places) if places else result.site_count,
        }
        for code, places in result.sites.warnings.items()
        if places or code not in said
    ]
    table = [
        Column("meaning", N_("Warning")),
        Column("code"),
        Column("sites", N_("Sites"), decimals=0),
    ]
    return Table("warnings", _("Warnings at some sites"), table, rows)


def _facts(result: AtlasResult) -> dict[str, str]:
    facts: dict[str, str] = {}
    if result.start and result.end:
        facts |= {_("Start"): day(result.start), _("End"): day(result.end)}
    if grid := result.grid:
        facts[_("Size of a cell")] = f"{plain(grid.latitude_step)}° × {plain(grid.longitude_step)}°"
    return facts


def _carried(result: AtlasResult) -> str:
    own = result.measured_shear_count
    if own == result.site_count:
        return _("Each site's wind is carried by the shear between its own heights.")
    return sentences(
        _(
            "Each site's wind is carried to {height_m:g} m by {profile}.",
            height_m=result.height_m,
            profile=profile_name(result.profile),
        ),
        _("At {n:,} of them the record's own profile takes its place.", n=own) if own else None,
    )

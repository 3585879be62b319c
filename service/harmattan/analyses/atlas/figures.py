"""The layers' figures, by the same steps for one station as for a batch of cells."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime

import numpy as np

from harmattan.analyses.assessment.site import PreparedSite
from harmattan.analyses.assessment.turbines import HORIZONS_YEARS, turbine_warnings
from harmattan.analyses.atlas.request import AtlasRequest
from harmattan.analyses.kind import Context
from harmattan.errors import Detail, HarmattanError
from harmattan.resource.carry import Profile
from harmattan.resource.cells import GridWind
from harmattan.resource.prepare import PreparedYear
from harmattan.resource.ranges import Budget, WindErrors
from harmattan.resource.reduce import Production
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, Ints
from harmattan.wind.distribution.equivalent import equivalent_weibull
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import USUAL_HEIGHT_M
from harmattan.wind.region import Region


@dataclass(frozen=True)
class Figures:
    """Of the sites at these places in the region's order."""

    places: Ints
    layers: dict[str, Floats] = field(default_factory=dict)
    warnings: list[ResultWarning] = field(default_factory=list)
    shear_measured: bool = False
    period: tuple[datetime, ...] = ()
    failure: Detail | None = None


def layer_units(request: AtlasRequest) -> dict[str, str]:
    units = {"mean": "m/s", "power_density": "W/m²", "shape": "1", "scale": "m/s"}
    if request.turbine is not None:
        units |= {"capacity_factor": "1", "p50_mwh": "MWh", "p90_mwh": "MWh"}
        if costs := request.turbine.costs:
            units["cost_per_kwh"] = f"{costs.currency or '1'}/kWh"
    return units


def cell_figures(request: AtlasRequest, wind: GridWind) -> Iterator[Figures]:
    measured_m = wind.grid.height_m or USUAL_HEIGHT_M
    places = wind.grid.has_wind.cumsum() - 1
    for cells in wind.batches():
        profile = request.profile_from(measured_m, cells.mast)
        found = _figures(request, places[cells.numbers], cells.year, profile, cells.errors)
        yield replace(found, warnings=cells.warnings + found.warnings)


def site_figures(request: AtlasRequest, region: Region, place: int, context: Context) -> Figures:
    """From the site's own readings. One that cannot be assessed has only a warning."""
    [known], places = region.some_sites(slice(place, place + 1)), np.array([place])
    observations = region.load(known.id)
    try:
        site = prepared(request, observations, context)
        request.check_heights(site.place.height_m)
        found = _figures(request, places, site.year, site.profile, site.errors)
    except HarmattanError as error:
        name = known.name or known.id
        warning = warn("site_not_assessed", site=name, reason=str(error))
        failure = error.detail.reworded(warning.message, at_station=name)
        return Figures(places, warnings=[warning], failure=failure)
    facts = site.measured and site.measured.facts
    return replace(
        found,
        warnings=site.warnings + site.shear.warnings + found.warnings,
        period=(facts.start, facts.end) if facts and facts.start and facts.end else (),
    )


def prepared(request: AtlasRequest, observations: Observations, context: Context) -> PreparedSite:
    return PreparedSite(request.for_site(), Context(lambda _: observations, limits=context.limits))


def _figures(
    request: AtlasRequest, places: Ints, year: PreparedYear, profile: Profile, errors: WindErrors
) -> Figures:
    aloft = year.carried(profile.to(request.map_height_m))
    mean, cube = (np.atleast_1d(aloft.moment(order)) for order in (1, 3))
    law = equivalent_weibull(mean / year.windy_share, cube / year.windy_share)
    layers = {
        "mean": mean,
        "power_density": aloft.power_density(),
        "shape": law.shapes[:, 0],
        "scale": law.scales[:, 0],
    }
    warnings = year.air.warnings + profile.warnings(year, request.heights_m)
    if (choice := request.turbine) is not None:
        made = Production(year, profile, choice.turbine)
        budget = Budget(made, errors, request.given_errors)
        layers["capacity_factor"] = made.capacity_factor(made.annual_mwh)
        layers["p50_mwh"] = made.annual_mwh
        layers["p90_mwh"] = budget.exceeded_mwh(0.9, HORIZONS_YEARS[-1])
        if choice.costs is not None:
            layers["cost_per_kwh"] = choice.costs.per_kwh(made.annual_mwh)
        warnings += turbine_warnings(choice.name or "turbine 1", choice)
    return Figures(places, layers, warnings, profile.measured is not None)

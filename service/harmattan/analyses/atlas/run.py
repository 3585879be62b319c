"""Put an atlas together: a grid's cells in batches, and stations one by one."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from uuid import UUID

import numpy as np

from harmattan.analyses.assessment.result import AppliedProfile
from harmattan.analyses.atlas.checks import check_station, check_warnings
from harmattan.analyses.atlas.figures import Figures, cell_figures, layer_units, site_figures
from harmattan.analyses.atlas.request import AtlasRequest
from harmattan.analyses.atlas.result import (
    AtlasGrid,
    AtlasLayer,
    AtlasPlace,
    AtlasResult,
    AtlasSite,
    AtlasSites,
)
from harmattan.analyses.kind import Context, Kind, Size
from harmattan.analyses.progress import Steps
from harmattan.errors import InputError
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.resource.cells import GridWind, need_readings
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats, quietly
from harmattan.wind.map_box import map_box
from harmattan.wind.records.calendar import instant
from harmattan.wind.records.record import USUAL_HEIGHT_M
from harmattan.wind.region import Region

_BEST = 10
_DIGITS = 6
_EVEN_AT_ONE_SITE = ("vector_means", "modelled_wind", "site_not_assessed")
_CELL_S, _SITE_S, _READING_S = 2e-4, 0.05, 3e-6


def run_atlas(request: AtlasRequest, context: Context) -> AtlasResult:
    region, units = context.load_region(request.region_id), layer_units(request)
    grid, count = region.grid, region.site_count
    _check(request, region)
    steps = Steps(context.progress, count + len(request.check_dataset_ids))
    layers, parts = {name: np.full(count, np.nan) for name in units}, []
    for part in _all_figures(request, region, context):
        for name, figures in part.layers.items():
            layers[name][part.places] = figures
        parts.append(part)
        steps.done(len(part.places))
    if not any(part.layers for part in parts):
        raise InputError(parts[0].failure)
    checks = []
    for dataset_id in request.check_dataset_ids:
        checks.append(check_station(request, region, dataset_id, context))
        steps.done()

    values = {name: _rounded(layer) for name, layer in layers.items()}
    costs = request.turbine and request.turbine.costs
    warned = _places_by_code(parts)
    times = [time for part in parts for time in part.period]
    times += [] if grid is None else map(instant, grid.times[[0, -1]])
    result = AtlasResult(
        region_name=region.name,
        height_m=request.map_height_m,
        rank_by=request.rank_by or ("p50_mwh" if request.turbine else "power_density"),
        site_count=count,
        layers=[_layer(name, unit, values[name]) for name, unit in units.items()],
        best=[],
        checks=checks,
        warnings=_warnings(region, parts, warned) + check_warnings(checks),
        start=min(times, default=None),
        end=max(times, default=None),
        wind_origin="modelled" if "modelled_wind" in warned else "measured",
        profile=AppliedProfile.of(request.profile_from(request.map_height_m)),
        measured_shear_count=sum(len(part.places) for part in parts if part.shear_measured),
        turbine=request.turbine and request.turbine.name,
        hub_height_m=request.turbine and request.turbine.hub_m,
        currency=costs and costs.currency,
        map_bbox=_map_bbox(region),
        grid=_grid(region),
        sites=AtlasSites(
            stations=[AtlasPlace.model_validate(vars(site)) for site in region.stations],
            cells=[] if grid is None else np.flatnonzero(grid.has_wind).tolist(),
            values=values,
            warnings={code: at if len(at) < count else None for code, at in warned.items()},
        ),
    )
    result.best = [AtlasSite(**row) for row in result.rows(result.ranking[:_BEST]) if row["rank"]]
    return result


def _all_figures(request: AtlasRequest, region: Region, context: Context) -> Iterator[Figures]:
    left = np.ones(region.site_count, bool)
    if (grid := region.grid) is not None:
        origin = request.wind_origin or grid.wind_origin
        wind = GridWind(grid, request.months, request.air_density, origin)
        for part in cell_figures(request, wind):
            left[part.places] = False
            yield part
    for place in np.flatnonzero(left).tolist():
        yield site_figures(request, region, place, context)


def _rounded(values: Floats) -> list[float | None]:
    """All digits would double the stored size."""
    with quietly():
        factors = 10 ** np.clip(_DIGITS - np.ceil(np.log10(values)), 0, 15)
        rounded = np.round(values * factors) / factors
    return [value if value == value else None for value in rounded.tolist()]


def _layer(name: str, unit: str, values: list[float | None]) -> AtlasLayer:
    known = [value for value in values if value is not None]
    return AtlasLayer(
        name=name, unit=unit, min=min(known, default=None), max=max(known, default=None)
    )


def _places_by_code(parts: list[Figures]) -> dict[str, list[int]]:
    places: dict[str, list[int]] = defaultdict(list)
    for part in parts:
        for code in dict.fromkeys(warning.code for warning in part.warnings):
            places[code] += part.places.tolist()
    return places


def _warnings(
    region: Region, parts: list[Figures], warned: Mapping[str, list[int]]
) -> list[ResultWarning]:
    """The region's, and what is said in the same words of most sites."""
    counts: Counter[ResultWarning] = Counter()
    for part in parts:
        counts.update(dict.fromkeys(part.warnings, len(part.places)))
    found = {warning.code: warning for warning in region.warnings}
    for warning, count in counts.items():
        if count > region.site_count / 2 or warning.code in _EVEN_AT_ONE_SITE:
            found.setdefault(warning.code, warning)
    # The figures in these two differ from site to site.
    found.pop("shear_unused", None)
    if far := warned.get(code := "long_extrapolation"):
        found[code] = warn(code, sites=len(far), ranked=region.site_count)
    if others := [code for code in warned if code not in found]:
        found["sites_warned"] = warn("sites_warned", codes=others)
    return list(found.values())


def _grid(region: Region) -> AtlasGrid | None:
    if (grid := region.grid) is None:
        return None
    return AtlasGrid(
        latitudes=grid.latitudes.tolist(),
        longitudes=grid.longitudes.tolist(),
        latitude_step=grid.steps_deg[0],
        longitude_step=grid.steps_deg[1],
    )


def _map_bbox(region: Region) -> list[float] | None:
    if (grid := region.grid) is None:
        return map_box([(site.latitude, site.longitude) for site in region.stations])
    (north, south), (west, east) = grid.latitudes[[0, -1]], grid.longitudes[[0, -1]]
    rise, run = np.array(grid.steps_deg) / 2
    return [west - run, south - rise, east + run, north + rise]


def _cost(request: AtlasRequest, sizes: Mapping[UUID, Size], _limits: Limits) -> float:
    return sum(_SITE_S + _READING_S * size.readings for size in sizes.values())


def _check(request: AtlasRequest, region: Region) -> None:
    if region.grid is not None:
        request.check_heights(region.grid.height_m or USUAL_HEIGHT_M)
    elif request.check_dataset_ids:
        raise InputError(because("stations_checked_against_stations"))


def _region_cost(request: AtlasRequest, context: Context) -> float:
    _check(request, region := context.load_region(request.region_id))
    if (grid := region.grid) is None:
        return sum(_SITE_S + _READING_S * site.count for site in region.stations)
    one_by_one = need_readings(grid).sum() + len(request.check_dataset_ids)
    return _CELL_S * grid.counts.size + float(one_by_one) * (_SITE_S + _READING_S * len(grid.times))


ATLASES = Kind(
    name="atlas",
    path="atlases",
    summary="Map the wind and the yield at every site of a region",
    request=AtlasRequest,
    result=AtlasResult,
    run=run_atlas,
    cost=_cost,
    region_cost=_region_cost,
)

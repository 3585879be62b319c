"""An atlas or a ranking as a collection of features."""

from collections.abc import Iterator, Sequence
from uuid import UUID

from fastapi import Request

from harmattan.analyses.atlas.request import AtlasRequest
from harmattan.analyses.atlas.result import AtlasResult
from harmattan.analyses.regional.result import RankedSite, RegionalResult
from harmattan.api.ogc.collections import collection
from harmattan.api.ogc.documents import Collection
from harmattan.api.report_view import why_no_result
from harmattan.errors import ConflictError
from harmattan.exports.features import FeatureLayer
from harmattan.store import analyses, regions
from harmattan.store.region_contents import RegionSummary
from harmattan.store.sites import Box, TimeSpan
from harmattan.store.workspace import Workspace
from harmattan.wind.region import bbox_of

Mapped = AtlasResult | RegionalResult

_MOST_LISTED = 1000
_RESULTS: dict[str, type[Mapped]] = {
    "atlas": AtlasResult,
    "regional_assessment": RegionalResult,
}


def mapped_result(workspace: Workspace, analysis_id: UUID) -> Mapped:
    analysis = analyses.get(workspace, analysis_id)
    if analysis.kind not in _RESULTS:
        raise ConflictError(
            f"Analysis {analysis_id} is of kind {analysis.kind}. Only an atlas and a regional "
            "assessment have sites to map."
        )
    if analysis.result is None:
        raise ConflictError(why_no_result(analysis))
    return _RESULTS[analysis.kind].model_validate_json(analysis.result)


def atlas_collections(request: Request, workspace: Workspace) -> Iterator[Collection]:
    """With the extent that each one's region has now."""
    for row in regions.atlases(workspace, _MOST_LISTED):
        asked = AtlasRequest.model_validate_json(row.request)
        region = RegionSummary.model_validate(row.summary or {})
        title = _title(row.name, asked.map_height_m, asked.turbine.name if asked.turbine else None)
        yield _collection(request, row.id, title, region.bbox, TimeSpan(region.start, region.end))


def analysis_collection(request: Request, id: UUID, result: Mapped) -> Collection:
    layer, title = FeatureLayer.of(result), "Ranked sites"
    sites = map(layer.position, layer.order)
    bbox = bbox_of((site["longitude"], site["latitude"]) for site in sites)
    if isinstance(result, AtlasResult):
        title = _title(result.region_name, result.height_m, result.turbine)
    return _collection(request, id, title, bbox, _period(result))


def matching(
    result: Mapped, layer: FeatureLayer, box: Box | None, period: TimeSpan | None
) -> Sequence[int]:
    """Every site has the period of the whole analysis."""
    if period is not None and not period.touches(_period(result)):
        return []
    if box is None:
        return layer.order
    sites = zip(layer.order, map(layer.position, layer.order), strict=True)
    return [
        place
        for place, site in sites
        if None not in (position := (site["latitude"], site["longitude"])) and box.holds(*position)
    ]


def _title(region: str | None, height_m: float, turbine: str | None) -> str:
    return ", ".join(filter(None, [f"{region or 'Atlas'} at {height_m:g} m", turbine]))


def _collection(
    request: Request, id: UUID, title: str, bbox: list[float] | None, period: TimeSpan
) -> Collection:
    about, download = f"The sites of analysis {id}, best first.", f"/v1/analyses/{id}/features"
    return collection(
        request, str(id), title, about, download, Box(*bbox) if bbox else None, period
    )


def _period(result: Mapped) -> TimeSpan:
    parts: Sequence[AtlasResult | RankedSite]
    parts = [result] if isinstance(result, AtlasResult) else result.sites
    times = [time for part in parts for time in (part.start, part.end) if time]
    return TimeSpan(min(times, default=None), max(times, default=None))

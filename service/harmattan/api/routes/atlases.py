"""An atlas or a ranking in the forms of a GIS."""

from typing import Annotated
from uuid import UUID

from fastapi import APIRouter, Path, Response

from harmattan.analyses.atlas.result import AtlasResult
from harmattan.api.dependencies import DOWNLOAD_SLOT, STRICT_QUERY, CurrentWorkspace
from harmattan.api.downloads import attachment
from harmattan.api.ogc.analyses import mapped_result
from harmattan.api.ogc.features import AnalysisFeatures, GeoJson
from harmattan.errors import ConflictError
from harmattan.exports.features import FeatureLayer
from harmattan.exports.geotiff import geotiff

router = APIRouter(
    prefix="/v1/analyses/{analysis_id}",
    tags=["exports"],
    dependencies=[STRICT_QUERY, DOWNLOAD_SLOT],
    responses={409: {}},
)


Layer = Annotated[str, Path(examples=["mean"])]


class GeoTiff(Response):
    media_type = "image/tiff"


@router.get("/features", response_class=GeoJson, response_model=AnalysisFeatures)
def export_features(workspace: CurrentWorkspace, analysis_id: UUID) -> Response:
    """Every site of an atlas or of a regional assessment, from the best down."""
    result = mapped_result(workspace, analysis_id)
    name = result.region_name if isinstance(result, AtlasResult) else "ranking"
    headers = attachment(name or "atlas", ".geojson")
    return Response(FeatureLayer.of(result).geojson(), 200, headers, GeoJson.media_type)


@router.get(
    "/rasters/{layer}.tif",
    response_class=GeoTiff,
    responses={
        200: {"content": {"image/tiff": {"schema": {"type": "string", "format": "binary"}}}}
    },
)
def export_raster(workspace: CurrentWorkspace, analysis_id: UUID, layer: Layer) -> Response:
    """One of the `layers` of a grid's atlas: GeoTIFF in EPSG:4326, float32, NaN for no data."""
    if not isinstance(result := mapped_result(workspace, analysis_id), AtlasResult):
        raise ConflictError("A ranking has no raster. Its /features has every site.")
    image = geotiff(result, layer)
    return GeoTiff(image, headers=attachment(result.region_name or "atlas", f"-{layer}.tif"))

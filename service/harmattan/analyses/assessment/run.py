"""Put an assessment together."""

from collections.abc import Mapping
from uuid import UUID

from harmattan.analyses.assessment.breakdown import describe_breakdown, group_method
from harmattan.analyses.assessment.heights import describe_heights
from harmattan.analyses.assessment.mast import borrow_shear, describe_shear, describe_turbulence
from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.result import AppliedProfile, AssessmentResult
from harmattan.analyses.assessment.site import PreparedSite
from harmattan.analyses.assessment.turbines import describe_turbines
from harmattan.analyses.fitting.methods import fitting_seconds
from harmattan.analyses.fitting.schemas import Frequencies
from harmattan.analyses.kind import Context, Kind, Size
from harmattan.analyses.source.loaded import Measured
from harmattan.limits import Limits

_DEFAULT_HEIGHTS_M = range(20, 131, 10)


def run_assessment(request: AssessmentRequest, context: Context) -> AssessmentResult:
    site = PreparedSite(request, context)
    source, place, air = site.source, site.place, site.air
    usual_m = sorted({place.height_m, *map(float, _DEFAULT_HEIGHTS_M)})
    heights_m = list(dict.fromkeys(request.heights_m or usual_m))
    request.check_heights(place.height_m, *heights_m)
    # Beside a turbine, the usual heights are a table to look things up in, and no question.
    asked_m = [*(request.heights_m or []), *(one.hub_m for one in request.turbines)] or usual_m

    fitted, breakdown = site.fitted, describe_breakdown(site)
    turbines, turbine_warnings = describe_turbines(site)
    turbulence, turbulence_warnings = describe_turbulence(site.mast_steps, place.height_m, request)
    borrowed, borrowed_warnings = borrow_shear(site, heights_m)
    temperature_k = air.temperature_k if air.has_temperature else None
    return AssessmentResult(
        site=place,
        summary=fitted.summary,
        dropped=site.measured.dropped if site.measured else {},
        long_term=site.measured and site.measured.long_term_result(air.density),
        histogram=Frequencies.of(source.sample) if isinstance(source, Measured) else None,
        fit=fitted.fit,
        recommended=fitted.recommended,
        air_density=air.density,
        air_density_source=air.source,
        air_temperature_c=temperature_k and temperature_k - 273.15,
        profile=AppliedProfile.of(site.profile),
        heights=describe_heights(site, heights_m),
        shear=describe_shear(site),
        borrowed_shear=borrowed,
        turbulence=turbulence,
        group_method=fitted.fit.method if site.is_monthly else group_method(request),
        rose=breakdown.rose,
        months=breakdown.months,
        hours=breakdown.hours,
        seasons=breakdown.seasons,
        overview=breakdown.overview,
        turbines=turbines,
        warnings=[
            *site.warnings,
            *fitted.fit.warnings,
            *(site.profile.warnings(site.year, asked_m) if fitted.model else []),
            *site.shear.warnings,
            *borrowed_warnings,
            *turbulence_warnings,
            *air.warnings,
            *turbine_warnings,
            *breakdown.warnings,
        ],
    )


def _cost(request: AssessmentRequest, sizes: Mapping[UUID, Size], limits: Limits) -> float:
    size, methods = request.size(sizes, limits), request.chosen_methods()
    if not size.readings:
        return 0.0
    tables = 1 if group_method(request) is None else 1 + 12 + 24 + request.sectors
    passes = size.readings * (60 + 10 * len(request.turbines)) + size.distinct_speeds * len(methods)
    return 2e-8 * passes + fitting_seconds(methods, size, tables, components=2)


ASSESSMENTS = Kind(
    name="assessment",
    path="assessments",
    summary="Assess a site: heights, rose, seasons and turbine yields",
    request=AssessmentRequest,
    result=AssessmentResult,
    run=run_assessment,
    cost=_cost,
)

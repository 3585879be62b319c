"""Assess many datasets with the same options, and rank them."""

import logging
from collections.abc import Mapping
from uuid import UUID

from harmattan.analyses.assessment.result import AppliedProfile
from harmattan.analyses.assessment.run import ASSESSMENTS, run_assessment
from harmattan.analyses.fitting.outcomes import fit_methods
from harmattan.analyses.kind import Context, Kind, Size
from harmattan.analyses.progress import Steps
from harmattan.analyses.regional.request import RegionalRequest
from harmattan.analyses.regional.result import RankedSite, RegionalResult, SiteError
from harmattan.analyses.regional.warnings import ranking_warnings
from harmattan.analyses.source.loading import load_measured
from harmattan.errors import HarmattanError, InputError, InternalError, LimitError
from harmattan.limits import Limits
from harmattan.reasons import because

_log = logging.getLogger(__name__)


def run_regional(request: RegionalRequest, context: Context) -> RegionalResult:
    steps, rows = Steps(context.progress, len(request.dataset_ids)), []
    for dataset_id in request.dataset_ids:
        rows.append(_assess_site(request, dataset_id, context))
        steps.done()
    ranked = [row for row in rows if row.error is None]
    ranked.sort(key=lambda row: getattr(row, request.rank_by), reverse=True)
    for rank, row in enumerate(ranked, start=1):
        row.rank = rank
    failed = [row for row in rows if row.error is not None]
    return RegionalResult(
        rank_by=request.rank_by,
        common_height_m=request.common_height_m,
        profile=AppliedProfile.of(request.profile_from(request.common_height_m)),
        sites=ranked + failed,
        warnings=ranking_warnings(ranked, failed),
    )


def _assess_site(request: RegionalRequest, dataset_id: UUID, context: Context) -> RankedSite:
    """The readings are let go on return, so that memory holds one dataset at a time."""
    try:
        observations = context.load(dataset_id)
    except HarmattanError as error:
        return RankedSite(dataset_id=dataset_id, error=_site_error(error))
    try:
        alone = Context(
            load=lambda wanted: observations if wanted == dataset_id else context.load(wanted),
            limits=context.limits,
        )
        return _row(request, dataset_id, alone)
    except Exception as error:
        return RankedSite(
            dataset_id=dataset_id,
            name=observations.name,
            latitude=observations.site.latitude,
            longitude=observations.site.longitude,
            error=_site_error(error),
        )


def _row(request: RegionalRequest, dataset_id: UUID, context: Context) -> RankedSite:
    of_site = request.for_site(dataset_id)
    assessment = run_assessment(of_site, context)
    if not assessment.fit.components:
        raise InputError(because("calm_site"))
    row = RankedSite.of(dataset_id, assessment)
    row.reference_id = None if of_site.long_term is None else of_site.long_term.reference_id
    if request.compare_methods and assessment.histogram:
        sample = load_measured(of_site, context).sample
        row.fits = fit_methods(request.compared_methods(), sample, assessment.air_density)[0].fits
        row.histogram = assessment.histogram
        row.monthly_means = [month.mean for month in assessment.months]
        row.monthly_power_densities = [month.power_density for month in assessment.months]
    return row


def _site_error(error: Exception) -> SiteError:
    if isinstance(error, HarmattanError):
        return SiteError(**error.as_failure())
    _log.error("A site could not be assessed.", exc_info=error)
    message = because("site_fault")
    return SiteError(**InternalError(message).as_failure())


def _cost(request: RegionalRequest, sizes: Mapping[UUID, Size], limits: Limits) -> float:
    if (count := len(request.dataset_ids)) > limits.max_sites:
        message = because("too_many_sites", count=count, most=limits.max_sites)
        raise LimitError(message, limit="max_sites")
    sites = (request.for_site(found) for found in request.dataset_ids if found in sizes)
    # A site whose reference is missing fails at once, as a row.
    return sum(
        ASSESSMENTS.cost(one, sizes, limits) for one in sites if sizes.keys() >= {*one.datasets()}
    )


REGIONAL_ASSESSMENTS = Kind(
    name="regional_assessment",
    path="regional-assessments",
    summary="Assess many datasets through the queue, and rank them",
    request=RegionalRequest,
    result=RegionalResult,
    run=run_regional,
    cost=_cost,
    always_queued=True,
)

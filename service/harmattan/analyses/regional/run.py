"""Assess many datasets, or the sites of a region, with the same options, and rank them."""

import logging
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from uuid import UUID, uuid5

from harmattan.analyses.assessment.request import AssessmentRequest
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
from harmattan.warnings import warn
from harmattan.wind.observations import Observations
from harmattan.wind.region import Region

_log = logging.getLogger(__name__)
_CELL = UUID(int=1)
"""Stands for a site's cell of the reference, which is no dataset."""


def run_regional(request: RegionalRequest, context: Context) -> RegionalResult:
    rows = list(_rows(request, context))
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


def _rows(request: RegionalRequest, context: Context) -> Iterator[RankedSite]:
    region, reference = (
        context.load_region(id) if id else None
        for id in (request.region_id, request.reference_region_id)
    )
    steps = Steps(context.progress, len(request.dataset_ids) + (region.site_count if region else 0))
    for id in request.dataset_ids:
        yield _assess_site(request, id, partial(context.load, id), reference, context)
        steps.done()
    if region is None or request.region_id is None:
        return
    for site in region.sites:
        key = uuid5(request.region_id, site.id)
        row = _assess_site(request, key, partial(region.load, site.id), reference, context)
        yield row.model_copy(update={"site_id": site.id})
        steps.done()


def _assess_site(
    request: RegionalRequest,
    id: UUID,
    load: Callable[[], Observations],
    reference: Region | None,
    context: Context,
) -> RankedSite:
    """The readings are let go on return, so that memory holds one dataset at a time."""
    try:
        observations = load()
    except HarmattanError as error:
        return RankedSite(dataset_id=id, error=_site_error(error))
    place, known, cell = observations.site, {id: observations}, None
    if reference is not None and id not in request.long_term:
        assert reference.grid is not None
        if (cell := reference.grid.site_at(place)) is not None:
            known[_CELL] = reference.load(cell.id)
    try:
        alone = Context(lambda one: known.get(one) or context.load(one), limits=context.limits)
        row = _row(request, request.for_site(id, _CELL if cell else None), alone)
    except Exception as error:
        return RankedSite(
            dataset_id=id,
            name=observations.name,
            latitude=place.latitude,
            longitude=place.longitude,
            error=_site_error(error),
        )
    row.reference_site_id = cell.id if cell else None
    if id in request.long_term:
        row.reference_id = request.long_term[id].reference_id
    elif reference is not None and cell is None:
        row.warnings.append(warn("no_reference_cell"))
    return row


def _row(request: RegionalRequest, of_site: AssessmentRequest, context: Context) -> RankedSite:
    assessment = run_assessment(of_site, context)
    if not assessment.fit.components:
        raise InputError(because("calm_site"))
    assert of_site.dataset_id is not None
    row = RankedSite.of(of_site.dataset_id, assessment)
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


def _check(request: RegionalRequest, context: Context) -> None:
    if request.reference_region_id and not context.load_region(request.reference_region_id).grid:
        raise InputError(because("reference_of_stations"))
    most = context.limits.max_sites
    count = context.load_region(request.region_id).site_count if request.region_id else 0
    if (count := count + len(request.dataset_ids)) > most:
        message = because("region_too_large_to_rank", most=most, count=count)
        raise LimitError(message, limit="max_sites")


REGIONAL_ASSESSMENTS = Kind(
    name="regional_assessment",
    path="regional-assessments",
    summary="Assess many datasets or a region through the queue, and rank them",
    request=RegionalRequest,
    result=RegionalResult,
    run=run_regional,
    cost=_cost,
    always_queued=True,
    check=_check,
)

"""What a map shows of a dataset's wind. It is worked out once, so that a map opens no readings."""

from contextlib import suppress
from dataclasses import replace
from uuid import UUID

import numpy as np

from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.site import PreparedSite
from harmattan.analyses.kind import Context
from harmattan.analyses.schema import Figure, ResultModel
from harmattan.errors import InputError
from harmattan.warnings import provisional_because
from harmattan.wind.distribution.equivalent import equivalent_weibull
from harmattan.wind.distribution.moments import STANDARD_AIR_DENSITY, power_density
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Record
from harmattan.wind.site.rose import rose_of
from harmattan.wind.site.wind_class import USUAL_CLASS_HEIGHT_M, wind_class

_LOWEST_CLASSED_M = 1.0
"""Nearer to the ground, the wind says little of that aloft."""


class SiteFacts(ResultModel):
    """Each reading counts for the time that it stands for, and each month by its length."""

    count: int | None
    """Valid readings. Null for a table of shares."""
    coverage: Figure
    """The share of the time steps from start to end that hold a reading."""
    typical_year: bool
    """True for months of different years, which are placed in one nominal year."""
    mean: Figure
    shape: Figure
    """With `scale`, the Weibull law of the measured mean and power. Null if speeds do not vary."""
    scale: Figure
    power_density: Figure
    """At 1.225 kg/m³. For means of a day or more, that of the hours that they stand for."""
    calm_fraction: Figure
    prevailing_direction_deg: Figure
    """The centre of the most frequent of 12 sectors, or of an uploaded table's own."""
    warnings: str = ""
    """The codes of those that make the figures provisional, with spaces between them."""
    wind_class: int | None = None
    """Battelle-PNL, from 1 to 7, as the site's report gives it. Null for an anemometer under 1 m,
    and where the wind allows no verdict."""
    wind_class_height_m: float | None = None
    """50, so that all sites compare."""
    wind_class_power_density: Figure = None
    """At that height, in the site's own air."""


def site_facts(observations: Observations) -> SiteFacts:
    """From the prepared year of an assessment with every option at its default."""
    context = Context(load=lambda _: replace(observations, keep=None))
    site = PreparedSite(AssessmentRequest(dataset_id=UUID(int=0), max_speed=150), context)
    measured, wind = site.measured, observations.wind
    assert measured is not None
    summary, sample = measured.summary(STANDARD_AIR_DENSITY), measured.sample
    mean, cube = sample.frequencies.moments.mean, sample.frequencies.moments.mean_cube
    warnings, aloft = measured.warnings, None
    # Neither a height next to nothing nor a histogram of one bin has a year.
    with suppress(InputError):
        if (record := site.year.readings) is not None:
            figures = np.array(site.year.figures_of(wind := record)[:2])
            mean, cube = np.average(figures, 1, record.weights)[:, np.newaxis]
        if site.place.height_m >= _LOWEST_CLASSED_M and not site.no_verdict:
            aloft = float(site.year.carried(site.profile.to(USUAL_CLASS_HEIGHT_M)).power_density())
        warnings = site.warnings
    law, rose = equivalent_weibull(mean, cube), rose_of(wind)
    return SiteFacts(
        count=summary.count,
        coverage=summary.coverage,
        typical_year=isinstance(wind, Record) and wind.typical_year,
        mean=mean.item(),
        shape=law.shapes.item(),
        scale=law.scales.item(),
        power_density=power_density(cube, STANDARD_AIR_DENSITY).item(),
        calm_fraction=summary.calm_fraction,
        prevailing_direction_deg=None if rose is None else rose.prevailing_direction_deg,
        warnings=" ".join(
            w.code for w in warnings if provisional_because(w) and w.code != "height_assumed"
        ),
        wind_class=None if aloft is None else wind_class(aloft, USUAL_CLASS_HEIGHT_M),
        wind_class_height_m=None if aloft is None else USUAL_CLASS_HEIGHT_M,
        wind_class_power_density=aloft,
    )

"""What an assessment says of a mast's shear and turbulence, and of a reference's shear."""

import math

import numpy as np

from harmattan.analyses.assessment.mast_result import (
    BorrowedShear,
    MeasuredLevel,
    ProfilePoint,
    Shear,
    Turbulence,
    TurbulenceBin,
    TurbulenceSector,
)
from harmattan.analyses.assessment.request import AssessmentOptions
from harmattan.analyses.assessment.site import PreparedSite
from harmattan.analyses.schema import rows_of
from harmattan.resource.mast import MastSteps, top_layer
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Mask
from harmattan.wind.distribution.moments import power_density
from harmattan.wind.masts.level import Level
from harmattan.wind.site import turbulence
from harmattan.wind.site.height import power_law
from harmattan.wind.site.sectors import sector_centres
from harmattan.wind.site.turbulence import LEAST_SPEED, LEAST_STEPS

_TEN_MINUTES_S = 600
_LEAST_JUDGED_BINS = 3


def describe_shear(site: PreparedSite) -> Shear | None:
    measured, layout = site.shear, (site.request.sectors, site.request.sector_offset_deg)
    if measured.profile is None or measured.steps is None or measured.level is None:
        return None
    layer, by_hour = measured.profile.layer, measured.by_hour()
    assert site.wind is not None
    moments = site.wind.sample.frequencies.moments
    mean, power = moments.mean[0], power_density(moments.mean_cube, site.air.density)[0]
    sectors = measured.steps.sectors(measured.level, *layout)
    return Shear(
        exponent=measured.profile.exponent,
        heights_m=[layer.lower_m, layer.upper_m],
        count=len(layer.rows),
        by_hour=[] if by_hour is None else by_hour.tolist(),
        by_sector=[] if sectors is None else layer.exponents(sectors, layout[0]).tolist(),
        sector_centres_deg=[] if sectors is None else sector_centres(*layout).tolist(),
        levels=[
            MeasuredLevel(
                height_m=height_m,
                mean=mean * match.mean_ratio,
                power_density=power * match.power_ratio,
                count=match.count,
            )
            for height_m, match in measured.profile.matches.items()
        ],
    )


def borrow_shear(
    site: PreparedSite, heights_m: list[float]
) -> tuple[BorrowedShear | None, list[ResultWarning]]:
    correction = None if site.selection is None else site.selection.correction
    if site.shear.usable or correction is None:
        return None, []
    if (layer := top_layer(correction.reference.observations.mast)) is None:
        return None, []
    exponent, levels_m, points = layer.exponent, [layer.lower_m, layer.upper_m], []
    for height_m in heights_m:
        year = site.year.carried(power_law(site.place.height_m, height_m, exponent))
        mean, power = float(year.moment(1)), float(year.power_density())
        points.append(ProfilePoint(height_m=height_m, mean=mean, power_density=power))
    borrowed = BorrowedShear(exponent=exponent, heights_m=levels_m, heights=points)
    return borrowed, [warn("borrowed_shear", exponent=exponent, heights_m=levels_m)]


def describe_turbulence(
    steps: MastSteps | None, measured_m: float, options: AssessmentOptions
) -> tuple[Turbulence | None, list[ResultWarning]]:
    if steps is None or (level := _best_level(steps, measured_m)) is None:
        return None, []
    assert level.speed_sd is not None
    known = steps.where(~np.isnan(level.speed[steps.rows]))
    judged = turbulence.judged_speeds(np.average(level.speed[known.rows], weights=known.weights))
    steps = steps.where(_usable(steps, level))
    speeds, deviations = level.speed[steps.rows], level.speed_sd[steps.rows]
    by_speed = turbulence.by_speed(speeds, deviations, steps.weights)
    bins = [
        TurbulenceBin(speed=speed, **row)
        for speed, row in enumerate(rows_of(vars(by_speed)))
        if math.isfinite(row["mean"])
    ]

    layout, by_sector = (options.sectors, options.sector_offset_deg), []
    if (sectors := steps.sectors(level, *layout)) is not None:
        # Unknown directions make a group of their own, in front.
        groups = turbulence.by_group(deviations / speeds, sectors + 1, layout[0] + 1, steps.weights)
        by_sector = [
            TurbulenceSector(centre_deg=centre, **row)
            for centre, row in zip(sector_centres(*layout), rows_of(vars(groups))[1:], strict=True)
        ]

    centres = np.array([one.speed for one in bins if judged[0] <= one.speed <= judged[1]], int)
    doubt = _why_no_category(level, steps.step_s, len(centres), judged[0])
    category = turbulence.category(centres.astype(float), by_speed.representative[centres])
    return Turbulence(
        height_m=level.height_m,
        bins=bins,
        by_sector=by_sector,
        category=None if doubt else category,
        standard=turbulence.STANDARD,
        judged_speeds=list(judged),
    ), [doubt] if doubt else []


def _best_level(steps: MastSteps, measured_m: float) -> Level | None:
    """An anemometer before a lidar, and then the nearest to the assessed height."""
    levels = sorted(
        steps.mast.levels, key=lambda x: (x.instrument.is_remote, abs(x.height_m - measured_m))
    )
    return next((x for x in levels if _usable(steps, x).sum() >= LEAST_STEPS), None)


def _usable(steps: MastSteps, level: Level) -> Mask:
    if level.speed_sd is None:
        return np.zeros(len(steps.rows), bool)
    moving = (level.speed[steps.rows] >= LEAST_SPEED) & (level.speed_sd[steps.rows] > 0)
    return np.asarray(moving & (steps.weights > 0))


def _why_no_category(
    level: Level, step_s: int | None, judged_bins: int, from_speed: float
) -> ResultWarning | None:
    if level.instrument.is_remote:
        return warn("no_turbulence_category", case="remote")
    if step_s not in (None, _TEN_MINUTES_S):
        return warn("no_turbulence_category", case="step", step_s=step_s)
    if judged_bins < _LEAST_JUDGED_BINS:
        return warn("no_turbulence_category", case="light", speed=from_speed)
    return None

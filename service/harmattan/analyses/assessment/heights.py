"""The wind at each height, with its ranges."""

import math

import numpy as np

from harmattan.analyses.assessment.result import HeightIntervals, WindAtHeight
from harmattan.analyses.assessment.site import PreparedSite
from harmattan.resource.ranges import MomentRange
from harmattan.wind.distribution.equivalent import equivalent_weibull
from harmattan.wind.distribution.peaks import max_energy_speed, most_probable_speed
from harmattan.wind.site.turbines import BETZ_LIMIT
from harmattan.wind.site.wind_class import wind_class


def describe_heights(site: PreparedSite, heights_m: list[float]) -> list[WindAtHeight]:
    year, profile, fitted = site.year, site.profile, site.fitted
    scalings = [profile.to(height_m) for height_m in heights_m]
    years = [year, *map(year.carried, scalings)]
    means, cubes = (np.array([one.moment(order) for one in years]) for order in (1, 3))
    laws = equivalent_weibull(means / year.windy_share, cubes / year.windy_share)
    shapes, scales = laws.shapes[:, 0], laws.scales[:, 0]
    of_mean, of_power = (MomentRange(year, profile, site.errors, order) for order in (1, 3))
    cuts, rows = (site.request.cut_in_speed, site.request.cut_out_speed), []
    for row, (height_m, scaling) in enumerate(zip(heights_m, scalings, strict=True), start=1):
        mean, power = means[row], float(years[row].power_density())
        rise = math.log(height_m / profile.measured_m)
        wind = WindAtHeight(
            height_m=height_m,
            shape=shapes[row],
            scale=scales[row],
            mean=mean,
            power_density=power,
            recoverable_power_density=BETZ_LIMIT * power,
            wind_class=None if site.no_verdict else wind_class(power, height_m),
            most_probable_speed=0,
            max_energy_speed=0,
            operating_fraction=year.pooled.carried(scaling).time_between(*cuts)[0],
            shear_exponent=np.log(scales[row] / scales[0]) / rise if rise else None,
        )
        rows.append(wind)
        if fitted.model is None:
            continue
        # A table has no peaks of its own, and the fit of means lacks those of their hours.
        smooth = scaling.model(fitted.model) if year.averaging is None else laws.rows([row])
        calm_below = float(scaling.speeds(np.array(fitted.summary.calm_below or 0)))
        wind.most_probable_speed = most_probable_speed(smooth, calm_below)
        wind.max_energy_speed = max_energy_speed(smooth)
        ranges = zip(of_mean.around(mean, height_m), of_power.around(power, height_m), strict=True)
        wind.intervals, wind.profile_intervals = (
            HeightIntervals(mean=speeds, power_density=powers) for speeds, powers in ranges
        )
    return rows

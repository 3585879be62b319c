"""Fits from monthly means, as Ayua and Emetere (2023) make them, and Rayleigh's beside them."""

from dataclasses import replace

import numpy as np

from harmattan.analyses.fitting.outcomes import Outcome, fit_methods
from harmattan.analyses.source.loaded import Published
from harmattan.warnings import warn
from harmattan.wind.arrays import Floats
from harmattan.wind.distribution.equivalent import equivalent_weibull
from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.moments import Moments
from harmattan.wind.estimators.empirical import RAYLEIGH, with_mean
from harmattan.wind.estimators.method import Estimate, Method
from harmattan.wind.records.calendar import MONTH_SHARES

MONTHLY_MEANS_WARNING = warn("monthly_means_only")


def fit_year(methods: list[Method], source: Published, air_density: float) -> Outcome:
    """Its power by `rayleigh` is that of its months, each for its length."""
    assert source.monthly_means is not None
    weights = MONTH_SHARES * ~np.isin(np.arange(1, 13), source.absent_months)
    cube = np.average(source.monthly_means**3, weights=weights, keepdims=True)
    return fit_periods(methods, source, air_density, source.moments.mean, cube)[0]


def fit_periods(
    methods: list[Method],
    source: Published,
    air_density: float,
    means: Floats,
    cubes: Floats | None = None,
) -> list[Outcome]:
    """E and σ are those of the year's monthly means, and m is the period's own.

    For periods of several months, `cubes` are the means of their months' cubed means.
    """
    year = source.moments
    moments = Moments(means, year.std + np.zeros_like(means), year.energy_pattern_factor * means**3)
    rayleigh = _rayleigh_in_each_month(means, means**3 if cubes is None else cubes)
    by_id = {method.id: method for method in methods}
    by_id[RAYLEIGH.id] = replace(RAYLEIGH, from_moments=lambda _: Estimate(rayleigh))
    outcomes = fit_methods(by_id.values(), moments, air_density)
    for outcome, power in zip(outcomes, rayleigh.power_density(air_density), strict=True):
        for fit in outcome.fits:
            # Nothing measured the hourly spread or the power, so there is no error to state.
            fit.goodness.std_error_pct = fit.goodness.power_density_error_pct = None
            fit.warnings = []
            if fit.method != RAYLEIGH.id:
                share = 100 * fit.power_density / float(power)
                fit.warnings.append(warn("monthly_means_only", of_rayleigh_pct=share))
            elif fit.shape != 2:
                fit.warnings.append(warn("monthly_means_only", year_shape=fit.shape))
    return outcomes


def _rayleigh_in_each_month(means: Floats, cubes: Floats) -> Model:
    """The Weibull law with the mean and the power of the months' Rayleigh laws together.

    Windy and calm months make it wider than any one of them, so its shape is under 2.
    """
    together = equivalent_weibull(means, 6 / np.pi * cubes).shapes[:, 0]
    return with_mean(np.where(np.isclose(cubes, means**3, rtol=1e-9, atol=0), 2.0, together), means)

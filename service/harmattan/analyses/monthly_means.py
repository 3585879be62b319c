"""Fits from twelve monthly means, as Ayua and Emetere (2023) make them."""

import numpy as np

from harmattan.analyses.fitting import Outcome, fit_methods
from harmattan.wind.arrays import Floats
from harmattan.wind.estimators.empirical import RAYLEIGH
from harmattan.wind.estimators.method import Method
from harmattan.wind.moments import Moments
from harmattan.wind.notice import Notice
from harmattan.wind.table import FrequencyTable

MONTHLY_MEANS_WARNING = Notice(
    "monthly_means_only",
    "A shape fitted to monthly means describes the spread between months, not between hours, so "
    "its power density is far too low. Use rayleigh, which is given beside it, or hourly readings.",
)


def fit_monthly_means(
    methods: list[Method], means: Floats, air_density: float
) -> tuple[Outcome, list[Outcome]]:
    """The year and each month. E and σ are those of the twelve means; m is the period's own."""
    year = FrequencyTable.of(means).moments
    mean = np.r_[year.mean, means]
    moments = Moments(mean, year.std + np.zeros(13), year.energy_pattern_factor * mean**3)
    outcomes = fit_methods(dict.fromkeys([*methods, RAYLEIGH]), moments, air_density)
    for fit in (fit for outcome in outcomes for fit in outcome.fits):
        # Nothing measured the hourly spread or the power, so there is no error to state.
        fit.goodness.std_error_pct = fit.goodness.power_density_error_pct = None
        fit.warnings = []
        if fit.method != RAYLEIGH.id:
            rayleigh = 0.5 * air_density * 6 / np.pi * fit.mean**3
            message = (
                f"This power density is {100 * fit.power_density / rayleigh:.0f} % of Rayleigh's, "
                "because monthly means hide how the wind varies from hour to hour."
            )
            fit.warnings.append(Notice(MONTHLY_MEANS_WARNING.code, message))
    return outcomes[0], outcomes[1:]

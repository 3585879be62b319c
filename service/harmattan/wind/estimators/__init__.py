"""The estimators. To add one, define a `Method` and list it here."""

from harmattan.wind.estimators import (
    censored,
    em,
    empirical,
    graphical,
    l_moments,
    least_squares,
    likelihood,
    wasp,
)

METHODS = {
    method.id: method
    for method in (
        empirical.ENERGY_PATTERN_FACTOR,
        empirical.JUSTUS,
        graphical.GRAPHICAL,
        likelihood.MAX_LIKELIHOOD,
        likelihood.EVEN_BINS,
        likelihood.ODD_BINS,
        empirical.EPF_STD,
        empirical.RAYLEIGH,
        empirical.LYSEN,
        empirical.MOMENTS,
        l_moments.L_MOMENTS,
        likelihood.MODIFIED_MAX_LIKELIHOOD,
        wasp.WASP,
        likelihood.HYBRID_WEIBULL,
        least_squares.MIXTURE_LM,
        em.MIXTURE_EM,
        em.HYBRID_MIXTURE_EM,
        censored.CENSORED_LIKELIHOOD,
        censored.CENSORED_MIXTURE,
        censored.ENERGY_MATCHED_MIXTURE,
    )
}

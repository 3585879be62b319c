"""The analyses of one site."""

from typing import Any

from harmattan.analyses.assessment.run import ASSESSMENTS
from harmattan.analyses.extremes.run import EXTREMES
from harmattan.analyses.fits.run import FITS
from harmattan.analyses.mixtures.run import MIXTURES
from harmattan.analyses.sampling.run import SAMPLING
from harmattan.library.results import (
    AssessmentResult,
    ExtremesResult,
    FitResult,
    MixtureResult,
    SamplingResult,
)
from harmattan.library.running import Wind, prepare


def fit(wind: Wind = None, **options: Any) -> FitResult:
    """Fit by every method, or by `methods`, and recommend one fit; as `POST /v1/fits`."""
    return FitResult.of(prepare(FITS, wind, options))


def mixtures(wind: Wind = None, **options: Any) -> MixtureResult:
    """One mixture per component count, and the best; as `POST /v1/mixtures`."""
    return MixtureResult.of(prepare(MIXTURES, wind, options))


def sampling_experiment(wind: Wind = None, **options: Any) -> SamplingResult:
    """How small a sample is enough; as `POST /v1/sampling-experiments`."""
    return SamplingResult.of(prepare(SAMPLING, wind, options))


def assess(wind: Wind = None, **options: Any) -> AssessmentResult:
    """Power by height, the rose, the seasons and turbine yields; as `POST /v1/assessments`."""
    return AssessmentResult.of(prepare(ASSESSMENTS, wind, options))


def extremes(wind: Wind = None, **options: Any) -> ExtremesResult:
    """The speeds that storms reach once in so many years; as `POST /v1/extremes`."""
    return ExtremesResult.of(prepare(EXTREMES, wind, options))

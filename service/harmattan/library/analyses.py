"""The analyses of one site."""

from collections.abc import Mapping
from typing import Any

from harmattan.analyses.assessment.run import ASSESSMENTS
from harmattan.analyses.extremes.run import EXTREMES
from harmattan.analyses.fits.run import FITS
from harmattan.analyses.kind import Context, Kind
from harmattan.analyses.mixtures.run import MIXTURES
from harmattan.analyses.sampling.run import SAMPLING
from harmattan.library.options import with_options
from harmattan.library.presentable import Presentable
from harmattan.library.results import (
    AssessmentResult,
    ExtremesResult,
    FitResult,
    MixtureResult,
    SamplingResult,
)
from harmattan.library.running import Wind, prepare

_ONLY_FIGURES = ("moments", "monthly_means")


@with_options(FITS.request)
def fit(wind: Wind = None, **options: Any) -> FitResult:
    """Fit by every method, or by `methods`, and recommend one fit; as `POST /v1/fits`.

    `wind` is what `read` gave, an object of pandas or xarray, or plain speeds. An object is read as
    `read` would, and takes its options too. Leave it out where `histogram`, `moments` or
    `monthly_means` is the source. `reference` takes a long record, read or as an object, to correct
    the wind by. Speeds are in m/s and power densities in W/m².

    The result has `to_frame`, `plot` and `report`, and each of its `fits` has `pdf` and `cdf`.

    >>> from harmattan.example import example_bytes
    >>> wind = harmattan.read(example_bytes())
    >>> result = harmattan.fit(wind, methods=["justus", "wasp"], compare_distributions=["gamma"])
    >>> round(result.summary.mean, 1), result.to_frame()["method"].tolist()
    (5.1, ['justus', 'wasp'])
    """
    return FitResult.of(prepare(FITS, wind, options))


@with_options(MIXTURES.request, *_ONLY_FIGURES)
def mixtures(wind: Wind = None, **options: Any) -> MixtureResult:
    """One mixture per component count, and the best; as `POST /v1/mixtures`.

    `wind` and `reference` are as in `fit`. Speeds are in m/s and power densities in W/m².

    >>> from harmattan.example import example_bytes
    >>> wind = harmattan.read(example_bytes())
    >>> [len(model.components) for model in harmattan.mixtures(wind, max_components=2).models]
    [1, 2]
    """
    return MixtureResult.of(prepare(MIXTURES, wind, options))


@with_options(SAMPLING.request, *_ONLY_FIGURES)
def sampling_experiment(wind: Wind = None, **options: Any) -> SamplingResult:
    """How small a sample is enough; as `POST /v1/sampling-experiments`.

    `wind` is as in `fit`. Speeds are in m/s and power densities in W/m².

    >>> from harmattan.example import example_bytes
    >>> wind = harmattan.read(example_bytes())
    >>> result = harmattan.sampling_experiment(wind, fractions=[0.5, 0.1], repeats=20)
    >>> [level.fraction for level in result.levels]
    [0.5, 0.1]
    """
    return SamplingResult.of(prepare(SAMPLING, wind, options))


@with_options(ASSESSMENTS.request)
def assess(wind: Wind = None, **options: Any) -> AssessmentResult:
    """Power by height, the rose, the seasons and turbine yields; as `POST /v1/assessments`.

    `wind` and `reference` are as in `fit`, and `weibull` may be the source too. Speeds are in m/s
    and power densities in W/m².

    >>> from harmattan.example import example_bytes
    >>> wind = harmattan.read(example_bytes())
    >>> site = harmattan.assess(wind, turbines=[{"name": "vestas_v47", "hub_height_m": 50}])
    >>> round(site.turbines[0].capacity_factor, 1)
    0.4
    """
    return AssessmentResult.of(prepare(ASSESSMENTS, wind, options))


@with_options(EXTREMES.request)
def extremes(wind: Wind = None, **options: Any) -> ExtremesResult:
    """The speeds that storms reach once in so many years; as `POST /v1/extremes`.

    `wind` is as in `fit`. It needs times, and at least two years. Speeds are in m/s.

    >>> import pandas as pd
    >>> years = pd.date_range("2010", periods=12, freq="YS")
    >>> maxima = pd.Series([21, 24, 19, 27, 22, 20, 25, 23, 30, 21, 22, 26], years)
    >>> result = harmattan.extremes(maxima, unit="m/s", readings="maxima")
    >>> [level.return_period_years for level in result.levels]
    [10.0, 25.0, 50.0, 100.0]
    """
    return ExtremesResult.of(prepare(EXTREMES, wind, options))


def analyse(
    kind: Kind[Any, Any], wind: Wind, options: Mapping[str, Any], context: Context | None = None
) -> Presentable:
    """Any of the above, by its kind."""
    [result] = (one for one in Presentable.__subclasses__() if issubclass(one, kind.result))
    return result.of(prepare(kind, wind, options, context))

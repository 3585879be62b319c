"""Each kind's result as the library gives it. The names are those of the plain models."""

from numpy.typing import ArrayLike

from harmattan.analyses.assessment import result as assessment
from harmattan.analyses.extremes import result as extremes
from harmattan.analyses.fits import result as fits
from harmattan.analyses.fitting.schemas import Fit
from harmattan.analyses.mixtures import result as mixtures
from harmattan.analyses.sampling import result as sampling
from harmattan.library.hourly import WithHours
from harmattan.library.presentable import Presentable
from harmattan.wind.arrays import Floats


class FitResult(Presentable, fits.FitResult):
    _main_table = "fits"

    def pdf(self, speeds: ArrayLike) -> Floats:
        """The recommended fit's share of time per m/s. Each of `fits` has its own `pdf`."""
        return self._best().pdf(speeds)

    def cdf(self, speeds: ArrayLike) -> Floats:
        """The recommended fit's share of time at or below each speed, in m/s."""
        return self._best().cdf(speeds)

    def _best(self) -> Fit:
        return next(fit for fit in self.fits if fit.method == self.recommended.method)


class MixtureResult(Presentable, mixtures.MixtureResult):
    _main_table = "models"


class SamplingResult(Presentable, sampling.SamplingResult):
    _main_table = "levels"


class AssessmentResult(Presentable, WithHours, assessment.AssessmentResult):
    _main_table = "heights"


class ExtremesResult(Presentable, extremes.ExtremesResult):
    _main_table = "levels"

"""Each kind's result as the library gives it. The names are those of the plain models."""

from harmattan.analyses.assessment import result as assessment
from harmattan.analyses.extremes import result as extremes
from harmattan.analyses.fits import result as fits
from harmattan.analyses.mixtures import result as mixtures
from harmattan.analyses.sampling import result as sampling
from harmattan.library.presentable import Presentable


class FitResult(Presentable, fits.FitResult):
    _main_table = "fits"


class MixtureResult(Presentable, mixtures.MixtureResult):
    _main_table = "models"


class SamplingResult(Presentable, sampling.SamplingResult):
    _main_table = "levels"


class AssessmentResult(Presentable, assessment.AssessmentResult):
    _main_table = "heights"


class ExtremesResult(Presentable, extremes.ExtremesResult):
    _main_table = "levels"

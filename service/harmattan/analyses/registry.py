"""Every kind of analysis. A line here gives it a route, a place in the queue and in the store."""

from typing import Any

from harmattan.analyses.assessment.run import ASSESSMENTS
from harmattan.analyses.atlas.run import ATLASES
from harmattan.analyses.extremes.run import EXTREMES
from harmattan.analyses.fits.run import FITS
from harmattan.analyses.kind import Kind
from harmattan.analyses.mixtures.run import MIXTURES
from harmattan.analyses.references.run import REFERENCES
from harmattan.analyses.regional.run import REGIONAL_ASSESSMENTS
from harmattan.analyses.sampling.run import SAMPLING

_ALL: list[Kind[Any, Any]] = [
    FITS,
    MIXTURES,
    SAMPLING,
    ASSESSMENTS,
    REGIONAL_ASSESSMENTS,
    REFERENCES,
    EXTREMES,
    ATLASES,
]
KINDS = {kind.name: kind for kind in _ALL}

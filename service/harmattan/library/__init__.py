"""Read wind and analyse it from Python, with no server and no database.

`harmattan.__all__` names what is public. Options have the names that they have over HTTP.
"""

from harmattan.library.analyses import analyse, assess, extremes, fit, mixtures, sampling_experiment
from harmattan.library.reading import read
from harmattan.library.regions import atlas, read_region

__all__ = [
    "analyse",
    "assess",
    "atlas",
    "extremes",
    "fit",
    "mixtures",
    "read",
    "read_region",
    "sampling_experiment",
]

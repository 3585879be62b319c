"""Whether a file's wind comes from a weather model."""

import re
from collections.abc import Collection

from harmattan.formats.registry import FORMATS

MODELLED_FORMATS = frozenset(format.id for format in FORMATS if format.modelled)
_MODEL = re.compile(
    # A typical year of "ISD/ERA5" has a station's wind, and only its sunshine from the model.
    r"(?i)(?<![a-z])(?<!isd[/ ])(era[ _-]?(5|interim)|merra|re[ -]?anal[yi][sz]|ecmwf|ncep|cfsr"
    r"|cfsv2|gfs|wrf|jra-?\d|cerra|nora ?3|cmip\d|cordex|vortex(fdc| series)|renewables\.ninja"
    r"|nasa.power)|^u(10|50|100)m?, v\d+m?$"
)
_OWN_COLUMNS = re.compile(r"WS(2|10|50)M(_MAX)?|wind_(gusts_10m(_max)?|speed_10m_max) \(.*|i10fg")
_OTHER_LEVEL = re.compile(r"WS(?!(2|10|50)M)\d+M")


def has_model_columns(names: Collection[str]) -> bool:
    """Those of NASA POWER, Open-Meteo or ERA5, since a download often loses its heading."""
    return any(map(_OWN_COLUMNS.fullmatch, names)) and not any(map(_OTHER_LEVEL.fullmatch, names))


def names_a_model(text: str) -> bool:
    """By its name, or by the names that reanalyses give to u and v, as in u100, v100."""
    return _MODEL.search(text) is not None

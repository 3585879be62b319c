"""NetCDF and GRIB files: the series at one site, or every cell of a grid."""

import re

_MARKS = {"netcdf": rb"CDF[\x01\x02\x05]|\x89HDF", "grib": rb"(?s).{0,100}GRIB...[\x01\x02]"}


def grid_format(start: bytes) -> str | None:
    """The id of the format that a file with these first bytes is in, if it is one of the two."""
    return next((format for format, mark in _MARKS.items() if re.match(mark, start)), None)

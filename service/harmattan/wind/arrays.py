"""Names for the array types that the science passes around."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]
Times = NDArray[np.datetime64]
Values = Floats | float
"""One for the site, or one for each of many."""


def by_site(values: Values) -> Floats:
    """With a last axis, so that each site's value meets all of that site's speeds or months."""
    return np.asarray(values)[..., np.newaxis] if np.ndim(values) else np.asarray(values)


def quietly() -> np.errstate:
    """Let an undefined row of a batch become NaN without a warning, while the others go on."""
    return np.errstate(divide="ignore", invalid="ignore", over="ignore", under="ignore")


def log_ratio(one: Floats | float, other: Floats | float) -> Floats:
    """ln(one/other), or 0 unless both are positive."""
    with quietly():
        return np.where(np.minimum(one, other) > 0, np.log(one) - np.log(other), 0.0)

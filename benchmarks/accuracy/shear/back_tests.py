"""The back-tests of heights and of assumed power curves, for the benchmark of accuracy."""

from collections.abc import Iterator

import numpy as np

from benchmarks import shear_peer
from benchmarks.accuracy.shear import errors as shear_errors
from benchmarks.accuracy.shear import intervals as shear_intervals
from benchmarks.harness import SHARED, Row
from harmattan.analyses.assessment.turbine_request import TurbineChoice
from harmattan.wind.distribution.model import Model
from harmattan.wind.site.turbines import PowerCurve

DATA_SHEETS = {
    "swift_1kw": (3.4, 11),
    "skystream_3_7": (3, 11),
    "bergey_excel_10": (2.5, 11),
    "bergey_excel_15": (2.5, 11),
    "nps_60c_24": (3, 11),
    "nps_100c_24": (3, 12),
    "vestas_v29": (4, 14),
    "vestas_v47": (4, 15),
    "ewt_dw54": (2.5, 13.5),
    "ge_1500kw": (3.5, 14.5),
    "vestas_v82": (3.5, 13),
    "iea_3400kw": (4, 9.8),
    "nrel_5mw": (3, 11.4),
}
"""Cut-in and rated speeds, as NREL's turbine-models 0.2.2 states them."""


def data_sheet_misses() -> np.ndarray:
    """ln of the assumed curve's yield over the real one's, at Rayleigh means of 5 to 8 m/s."""
    winds, misses = Model.weibull(2, np.arange(5, 9) * 2 / np.sqrt(np.pi)), []
    for name, speeds in DATA_SHEETS.items():
        real = TurbineChoice(name=name)
        assumed = PowerCurve.of_data_sheet(*speeds, real.curve.cut_out, real.rating_kw)
        misses.append(np.log(assumed.mean_power_kw(winds) / real.curve.mean_power_kw(winds)))
    return np.ravel(misses)


def rows() -> Iterator[Row]:
    misses = 100 * data_sheet_misses()
    yield Row(
        f"Yield from a data sheet's three speeds, {len(DATA_SHEETS)} turbines",
        f"bias {misses.mean():+.0f} %, RMS {np.sqrt(np.mean(misses**2)):.0f} %",
    )
    if not (SHARED / "masts").exists():
        yield Row("Masts", "not measured: ../shared/masts is absent")
        return
    yield from shear_errors.rows()
    yield from shear_peer.rows()
    yield from shear_intervals.rows()

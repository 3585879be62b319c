"""Measured shear beside brightwind's: `rows` for its accuracy, and `measure` for its time."""

import contextlib
import io
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from importlib.util import find_spec

import numpy as np

from benchmarks.accuracy.shear.errors import HIDDEN, figures, kept_levels, rms, spelled, tall_sites
from benchmarks.accuracy.shear.sites import HELD_OUT, MastSite, site
from benchmarks.harness import SHARED, Row, median_seconds, speedup
from harmattan.wind.records import calendar
from harmattan.wind.site.sectors import sector_of
from harmattan.wind.site.shear import Layer, MeasuredProfile


def _by_brightwind(mast: MastSite, kept_m: list[float], how: str, **options) -> Callable:
    """A call that finds the shear, which always draws its plot, and carries the wind to the top."""
    import pandas as pd
    from brightwind import Shear
    from matplotlib import pyplot

    speeds = pd.DataFrame({f"v{z}": mast.levels[z] for z in kept_m}, mast.times.astype("M8[ns]"))
    vane = [pd.Series(mast.directions, speeds.index)] * (how == "BySector")

    def carry() -> np.ndarray:
        with warnings.catch_warnings(action="ignore"), contextlib.redirect_stdout(io.StringIO()):
            shear = getattr(Shear, how)(speeds, kept_m, *vane, **options)
            carried = shear.apply(speeds.iloc[:, -1], *vane, kept_m[-1], max(mast.levels))
        pyplot.close("all")
        return carried.dropna().to_numpy(float)

    return carry


def _by_us(mast: MastSite, kept_m: list[float], how: str) -> np.ndarray:
    levels = {z: mast.levels[z] for z in kept_m}
    speeds, span = levels[kept_m[-1]], (kept_m[-1], max(mast.levels))
    profile = MeasuredProfile.of(speeds, levels, np.ones(len(speeds)))
    groups = sector_of(mast.directions, 12) if how == "BySector" else calendar.hours(mast.times)
    exponents = np.nan_to_num(profile.layer.exponents(groups, 24), nan=profile.exponent)
    departures = np.array([profile.departure(alpha, *span) for alpha in exponents])
    return profile.scaling(span[1]).speeds(speeds) * departures[groups]


def _top_pair(mast: MastSite, kept_m: list[float]) -> list[float]:
    layer = Layer.topmost({z: mast.levels[z] for z in kept_m}, np.ones(len(mast.times)))
    return [layer.lower_m, layer.upper_m]


def rows() -> Iterator[Row]:
    if find_spec("brightwind") is None:
        yield Row("brightwind's shear", "not measured: brightwind is not installed")
        return
    masts = [mast for mast in tall_sites() if mast.name != HELD_OUT]
    for what, share in HIDDEN.items():
        found = []
        for levels, choose in (("all levels", lambda _, kept: kept), ("our two", _top_pair)):
            errors = [
                figures(_by_brightwind(mast, choose(mast, kept_levels(mast, share)), "Average")())
                / figures(mast.levels[max(mast.levels)])
                - 1
                for mast in masts
            ]
            found.append(f"{spelled(100 * rms(errors))} on {levels}")
        yield Row(f"brightwind's Shear.Average, {what}", "; ".join(found))


def measure() -> Iterator[Row]:
    if not (SHARED / "masts").exists():
        yield Row("Shear by hour and by sector", "not measured: ../shared/masts is absent")
        return
    mast = site("breeze")
    kept_m = kept_levels(mast, 1)
    cases = (("hour", "TimeOfDay", {"by_month": False}), ("sector", "BySector", {}))
    for what, how, options in cases:
        calls = partial(_by_us, mast, kept_m, how), _by_brightwind(mast, kept_m, how, **options)
        ours, theirs = median_seconds(*calls, rounds=3)
        label = f"shear by {what}, found and applied on {len(mast.times):,} steps"
        yield speedup(label, ours, theirs, f"brightwind's {how}, with its plot,", 10)

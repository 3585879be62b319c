"""Assessments of daily and monthly means, held against those of the hours behind them.

Figures are in per cent, of the power density / the yield of a V47 with speeds × 1.38. The records
are cut to the days that have twenty hours or more.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from uuid import UUID

import numpy as np

from benchmarks.accuracy.long_term.pairs import AFRICA, PAIRS, read, slashed, time_weighted
from benchmarks.accuracy.real_records import DATA, real_records
from benchmarks.accuracy.unevenness import SENEGAL
from benchmarks.harness import Row
from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.site import PreparedSite
from harmattan.analyses.assessment.turbine_request import TurbineChoice
from harmattan.analyses.kind import Context
from harmattan.resource.ranges import Budget
from harmattan.resource.reduce import Production
from harmattan.resource.speeds import Speeds, SpeedTable
from harmattan.wind.distribution import spreading
from harmattan.wind.long_term.uncertainty import Z_90
from harmattan.wind.observations import Observations
from harmattan.wind.records.record import Record, Site

_TURBINE = TurbineChoice(name="vestas_v47", hub_height_m=50)
_REQUEST = AssessmentRequest(dataset_id=UUID(int=1), shear_exponent=0.2, air_density=1.225)
_MODELS = "models"
_REGIONS = {
    "saws": "South Africa",
    "isd_galeao": "tropics",
    "isd_guarulhos": "tropics",
    "metar_san_jose": "tropics",
    "isd": "US",
    "knmi": "Netherlands",
    "beijing": "China",
    "era5": _MODELS,
}
_MODEL_FILES = [
    "era5_horns_rev_1997_1999.nc",
    "era5_nain_packed.nc",
    "nasa_power_beijing_hourly.csv",
    "open_meteo_minnesota.csv",
    "sam_arizona.srw",
    "wind_toolkit_2014.csv",
]
_TRIED_SPEEDS = np.geomspace(4, 10, 25)
_TRIED_FACTORS = np.linspace(1, 1.8, 17)


def whole_days(record: Record) -> Record:
    clock = record.clock_times()
    days, counts = np.unique(np.unique(clock.astype("M8[h]")).astype("M8[D]"), return_counts=True)
    record = record.select(np.isin(clock.astype("M8[D]"), days[counts >= 20]))
    return Record(record.speeds, record.clock_times(), typical_year=record.typical_year)


def means_of(record: Record, unit: str) -> Record:
    starts, place = np.unique(record.times.astype(f"M8[{unit}]"), return_inverse=True)
    weights = time_weighted(record).weights_or_ones
    means = np.bincount(place, weights * record.speeds) / np.bincount(place, weights)
    return replace(record, speeds=means.round(2), times=starts.astype("M8[s]"))


def _assessed(record: Record, region: str) -> Budget:
    origin = "modelled" if region == _MODELS else "measured"
    observations = Observations(record, Site(10), wind_origin=origin)
    return PreparedSite(_REQUEST, Context(lambda _: observations)).budget(_TURBINE)


@dataclass(frozen=True)
class Case:
    """One record's means. `errors` are relative, and `sigmas` are the spreading's own."""

    region: str
    budget: Budget
    truth: np.ndarray

    @property
    def made(self) -> Production:
        return self.budget.production

    def error_of(self, wind: Speeds) -> np.ndarray:
        """Of another one-row wind at the measured height."""
        return _figures(self.made, wind) / self.truth - 1

    @property
    def errors(self) -> np.ndarray:
        return self.error_of(self.made.year.pooled)

    @property
    def sigmas(self) -> np.ndarray:
        wide, narrow = (wind.moment(3).item() for wind in self.made.year.alternatives)
        return np.array([math.log(wide / narrow) / 2, self.budget.parts["measurement"].energy])

    @property
    def as_readings(self) -> SpeedTable:
        means = self.made.year.readings
        speeds, place = np.unique(means.speeds, return_inverse=True)
        return SpeedTable(
            speeds, np.bincount(place, means.weights)[np.newaxis] / means.weights.sum()
        )

    def errors_with(self, steady_speed: float, factor: float = 1) -> np.ndarray:
        table = self.as_readings
        shapes = factor * spreading.daily_shapes(table.speeds, steady_speed)
        return self.error_of(table.spread(shapes[np.newaxis]))


def _figures(made: Production, wind: Speeds) -> np.ndarray:
    return np.array([wind.moment(3).item(), made.mean_kw_in(wind.carried(made.scaling)).item()])


def cases(record: Record, region: str) -> tuple[Case, Case]:
    """Of its days, and of its months."""
    hours = _assessed(record := whole_days(record), region).production
    truth = _figures(hours, hours.year.pooled)
    days, months = (Case(region, _assessed(means_of(record, u), region), truth) for u in "DM")
    return days, months


def _records() -> Iterator[tuple[Record, str]]:
    for path in sorted([*PAIRS.glob("*.gz"), *AFRICA.glob("*.gz")]):
        if region := next((r for start, r in _REGIONS.items() if path.name.startswith(start)), ""):
            yield read(path), region
    for names, region in ((SENEGAL, "Senegal"), (_MODEL_FILES, _MODELS)):
        yield from ((record, region) for record in real_records(names).values())


def _rms(errors: np.ndarray) -> str:
    return slashed(100 * np.sqrt(np.mean(np.square(errors), axis=0)), 0)


def _by_region(errors: np.ndarray, regions: np.ndarray) -> str:
    parts = (f"{r} ({sum(regions == r)}) {_rms(errors[regions == r])}" for r in np.unique(regions))
    return "; ".join([f"all {len(errors)} {_rms(errors)}", *parts])


def _left_out(tried: np.ndarray, groups: np.ndarray) -> tuple[np.ndarray, int]:
    """Of errors by case and constant: each group's with the constant that is best elsewhere, and
    the place of the one that is best for all."""
    costs = np.square(np.log1p(tried)).sum(axis=2)
    best = [costs[groups != group].sum(axis=0).argmin() for group in groups]
    return tried[np.arange(len(tried)), best], costs.sum(axis=0).argmin()


def _rows_in_use(what: str, some: list[Case]) -> Iterator[Row]:
    regions, errors = np.array([c.region for c in some]), np.array([c.errors for c in some])
    plain = np.array([case.error_of(case.as_readings) for case in some])
    yield Row(f"{what} taken as readings: RMS %", _by_region(plain, regions))
    yield Row(f"{what}, spread: RMS %", _by_region(errors, regions))
    misses = np.abs(np.log1p(errors)) / np.array([case.sigmas for case in some]) / Z_90
    in_use = spreading.shape_error(some[0].made.year.averaging.step_s)
    measured = (
        f"{slashed(100 * np.mean(misses <= 1, axis=0), 0)} % with an error of ln k of {in_use:g}; "
        f"fitted {in_use * np.quantile(misses[:, 0], 0.9):.2f}"
    )
    if len(set(regions)) > 1:
        held = [
            one <= np.quantile(misses[regions != r], 0.9, axis=0)
            for one, r in zip(misses, regions, strict=True)
        ]
        measured += f"; with each region left out {slashed(100 * np.mean(held, axis=0), 0)} %"
    yield Row(f"{what}: the 90 % range of the spreading alone holds", measured)


def rows() -> Iterator[Row]:
    if not (PAIRS.exists() and AFRICA.exists() and DATA.exists()):
        yield Row("Means of days and months", "not measured: ../shared is absent")
        return
    days, months = zip(*(cases(*one) for one in _records()), strict=True)
    stations, models = ([c for c in days if (c.region == _MODELS) == b] for b in (False, True))
    yield from _rows_in_use("Stations' days", stations)
    regions = np.array([case.region for case in stations])
    tried = np.array([[case.errors_with(speed) for speed in _TRIED_SPEEDS] for case in stations])
    errors, best = _left_out(tried, regions)
    yield Row(
        f"Stations' days with each region left out (fitted to all: {_TRIED_SPEEDS[best]:.1f} m/s)",
        _by_region(errors, regions),
        "16 % in yield",
        math.sqrt(np.mean(errors[:, 1] ** 2)) <= 0.16,
    )
    yield from _rows_in_use("Models' days", models)
    tried = np.array(
        [[case.errors_with(spreading.STEADY_SPEED, f) for f in _TRIED_FACTORS] for case in models]
    )
    errors, best = _left_out(tried, np.arange(len(models)))
    yield Row(
        f"Models' days with each left out (fitted to all: k × {_TRIED_FACTORS[best]:.2f})",
        f"{_rms(errors)}; by the stations' law {_rms(tried[:, 0])}",
    )
    yield from _rows_in_use("Stations' months", [c for c in months if c.region != _MODELS])

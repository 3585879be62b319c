"""The air's temperature, pressure and humidity, each from the best column that behaves like it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from harmattan.formats.meaning import ABBREVIATED, DOUBTFUL, Column, Meaning, Quantity
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats
from harmattan.wind.site.air import SEA_LEVEL_PA, implausible_air, reduced_to_sea_level

_ZERO_CELSIUS_K = 273.15
_TEMPERATURES_K = (180, 335)
_PRESSURES_PA = (45_000, 110_000)
# Pa, tenths of hPa, hPa, kPa, inHg and atm. At the surface their ranges do not overlap.
_PRESSURE_FACTORS = (1, 10, 100, 1000, 3386.389, SEA_LEVEL_PA)
_MM_OF_MERCURY_PA = 133.3224
_MISSING_CODES = (999, 999.9, 9999, 9999.9, 99_999)
_SAMPLE = 5000


@dataclass
class Air:
    """Values in SI units and their columns. `candidates` are in order, the best first."""

    candidates: Mapping[Quantity, list[Column]]
    numbers: Callable[[Column], Floats]
    reference: Callable[[int], str]
    imperial: bool
    values: dict[Quantity, Floats] = field(default_factory=dict)
    columns: dict[Quantity, Column] = field(default_factory=dict)
    warnings: list[ResultWarning] = field(default_factory=list)
    _scale: str | None = None

    def read(self, elevation_m: float | None) -> None:
        self._choose(Quantity.TEMPERATURE, self._kelvins)
        self._choose(Quantity.PRESSURE, _pascals)
        self._choose(Quantity.HUMIDITY, self._humidities)
        if Quantity.PRESSURE in self.values and (faults := self._pressure_faults(elevation_m)):
            del self.values[Quantity.PRESSURE], self.columns[Quantity.PRESSURE]
            self.warnings += faults

    @property
    def height_m(self) -> float | None:
        """That of the barometer, or else of the thermometer."""
        column = self.columns.get(Quantity.PRESSURE) or self.columns.get(Quantity.TEMPERATURE)
        return column.meaning.height_m if column else None

    def _choose(
        self, quantity: Quantity, convert: Callable[[Floats, Floats, Meaning], Floats | None]
    ) -> None:
        doubted = []
        for column in self.candidates[quantity]:
            meaning, values = column.meaning, self.numbers(column)
            sample = _sample(values)
            if quantity is not Quantity.PRESSURE:
                sample = sample[~np.isin(sample, _MISSING_CODES)]
            if not len(sample):
                continue
            if meaning.quantity is Quantity.DEW_POINT and Quantity.TEMPERATURE not in self.values:
                continue
            # What never changes is a setting, unless its name leaves no doubt.
            is_setting = meaning.rank > 1 and len(sample) > 10 and np.ptp(sample) == 0
            is_doubtful = meaning.rank == DOUBTFUL or is_setting
            if not is_doubtful and (converted := convert(values, sample, meaning)) is not None:
                self.values[quantity] = converted
                self.columns[quantity] = column
                return
            if meaning.rank != ABBREVIATED:
                doubted.append(self.reference(column.position))
        if doubted:
            case = quantity.name.lower()
            self.warnings.append(warn("doubtful_column", case=case, column=doubted[0]))

    def _kelvins(self, values: Floats, sample: Floats, meaning: Meaning) -> Floats | None:
        """Without a unit, the values tell it, or else the file's other units do."""
        scale = meaning.unit
        if np.median(sample) > _TEMPERATURES_K[0]:
            # Whole numbers of this size, unless they are called kelvins, are tenths of a degree.
            if scale != "K" and len(sample) > 10 and np.ptp(sample) > 0 and not (sample % 1).any():
                return None
            scale = "K"
        elif scale is None:
            if (high := np.quantile(sample, 0.95)) > 130:
                return None
            scale = "F" if self.imperial or high > 55 else "C"
        if not _is_like(_in_kelvins(sample, scale), _TEMPERATURES_K, spread=85):
            return None
        if meaning.unit is None and scale != "K":
            self.warnings.append(warn("temperature_unit_assumed", unit=scale))
        self._scale = scale
        return _within(_in_kelvins(values, scale), _TEMPERATURES_K)

    def _humidities(self, values: Floats, sample: Floats, meaning: Meaning) -> Floats | None:
        if meaning.quantity is Quantity.DEW_POINT:
            scale = "K" if np.median(sample) > _TEMPERATURES_K[0] else meaning.unit or self._scale
            dew_points = _within(_in_kelvins(values, scale), _TEMPERATURES_K)
            shares = _saturation(dew_points)
            shares /= _saturation(self.values[Quantity.TEMPERATURE])
        else:
            shares = values if np.quantile(sample, 0.9) <= 1.1 else values / 100
        # A wet sensor reads a little over 100 %, and a missing one reads zero.
        bounds = (0.005, 1.1)
        known = _sample(shares)
        is_like = _is_like(known[known < 9], bounds, spread=1.1)
        return np.minimum(_within(shares, bounds), 1) if is_like else None

    def _pressure_faults(self, elevation_m: float | None) -> list[ResultWarning]:
        pressure = float(np.median(_sample(self.values[Quantity.PRESSURE])))
        if elevation_m is not None and reduced_to_sea_level(pressure, elevation_m):
            return [warn("sea_level_pressure", elevation_m=elevation_m)]
        temperatures = self.values.get(Quantity.TEMPERATURE)
        temperature = None if temperatures is None else float(np.median(_sample(temperatures)))
        return implausible_air(pressure, temperature, elevation_m)


def _pascals(values: Floats, sample: Floats, meaning: Meaning) -> Floats | None:
    """The size of the values tells their unit more surely than a label does."""
    low, high = _PRESSURES_PA
    # These could be pressures in tenths of hPa or in Pa, and so must not choose the unit.
    if not len(sample := sample[~np.isin(sample, (9999, 9999.9, 99_999))]):
        return None

    def plausible(factor: float) -> int:
        return int(np.count_nonzero((sample > low / factor) & (sample < high / factor)))

    factor = _MM_OF_MERCURY_PA if meaning.unit == "mmHg" else max(_PRESSURE_FACTORS, key=plausible)
    if not _is_like(sample * factor, _PRESSURES_PA, spread=10_000):
        return None
    return _within(values.clip(-1e9, 1e9) * factor, _PRESSURES_PA)


def _sample(values: Floats) -> Floats:
    """Some of the known values."""
    for step in (len(values) // _SAMPLE + 1, 1):
        some = values[::step]
        some = some[(some > -95) & (some < 200_000)]
        if len(some) >= 50:
            break
    return some


def _is_like(sample: Floats, bounds: tuple[float, float], spread: float) -> bool:
    """Whether the values lie within the bounds, and vary no more than the weather does."""
    inside = sample[(sample >= bounds[0]) & (sample <= bounds[1])]
    if 2 * len(inside) < len(sample) or not len(inside):
        return False
    return bool(np.ptp(np.quantile(inside, (0.1, 0.9))) <= spread)


def _in_kelvins(values: Floats, scale: str | None) -> Floats:
    if scale == "F":
        values = (values - 32) / 1.8
    return values if scale == "K" else values + _ZERO_CELSIUS_K


def _saturation(temperatures_k: Floats) -> Floats:
    """The vapour pressure over water as a multiple of that at 0 °C, by the Magnus formula."""
    celsius = temperatures_k - _ZERO_CELSIUS_K
    ratios: Floats = np.exp(17.625 * celsius / (celsius + 243.04))
    return ratios


def _within(values: Floats, bounds: tuple[float, float]) -> Floats:
    return np.where((values >= bounds[0]) & (values <= bounds[1]), values, np.nan)

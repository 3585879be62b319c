"""Range: how well the wind is known, and the yields that are exceeded with each chance.

An error is one standard deviation of a logarithm. Errors of speed go through the power curve, so a
range is lopsided in light wind, stays above nothing, and stops at what the turbine can make.

Of the typical values, only the 6 % between years has a source (the industry's custom, as Pryor et
al. 2018 report it). That of a data sheet was measured on the built-in turbines. The rest are ours.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Self

import numpy as np
from scipy.special import ndtri

from harmattan.resource.carry import Profile
from harmattan.resource.prepare import PreparedYear, fair_year
from harmattan.resource.reduce import Production
from harmattan.resource.select import Selection
from harmattan.resource.speeds import Speeds
from harmattan.wind.arrays import Floats, Values, by_site, log_ratio
from harmattan.wind.long_term import uncertainty
from harmattan.wind.long_term.uncertainty import Z_90, SpeedFigure

MEASUREMENT = {"mast": 0.025, "station": 0.05, "model": 0.15}
"""Of speed: from ten-minute means of a mast, a lidar or a sodar; from any other measurement, whose
upkeep and exposure are unknown; and from a reanalysis or another model."""
YEARLY_SPEED = 0.06
POWER_CURVE = 0.04
DATA_SHEET_CURVE = 0.23
LOSSES = 0.02
NO_WEIBULL_LAW = 0.03
"""Of a yield from means, even at a speed where the shape of their law would not matter."""
LEAST_YEARS = 5
"""For the spread between years to be measured."""

_LOG_SCALES = 1.6 * np.sinh(np.linspace(0, 3, 25)) / math.sinh(3)
"""Steps of 2 % at first, and wider ones out to five times the wind."""
_STEEPEST = 20
"""The most per cent of energy that one of speed is worth. A record's fastest reading is no ceiling
of the wind, so slowing it below the cut-in must not leave nothing."""


@dataclass(frozen=True)
class Error:
    """Of the wind's `speed` and, besides, of the `energy` itself."""

    source: str
    speed: Values = 0.0
    energy: Values = 0.0


@dataclass(frozen=True)
class WindErrors:
    """Of the speed at the measured height. That of the long term may depend on the figure."""

    measurement: float
    interannual: Error
    long_term: Callable[[SpeedFigure], Error]

    @classmethod
    def of(cls, selection: Selection | None, instrument: str, swing: Floats | None = None) -> Self:
        """Without a selection of readings, the wind is taken for that of one whole year. Sites
        that share only the selection's times each have their own `seasonal_swing`."""
        if selection is None or (correction := selection.applied) is None:
            alone = Error("back_test", _uncorrected(selection, swing))
            return cls(MEASUREMENT[instrument], _between_years(selection), lambda _: alone)
        of_months = 0.0
        if selection.months is not None:
            of_months = uncertainty.months_uncertainty(selection.timed, selection.months)

        def long_term(figure: SpeedFigure) -> Error:
            slope = uncertainty.sensitivity(figure, correction.record)
            return Error("reference", math.hypot(correction.uncertainty(figure) / slope, of_months))

        return cls(MEASUREMENT[instrument], _between_years(selection), long_term)


def _uncorrected(selection: Selection | None, swing: Floats | None) -> Values:
    """Readings without times are taken as drawn at random from one year."""
    if selection is None:
        return uncertainty.speed_uncertainty(None)
    record, of_drawing = selection.timed, 0.0
    if record.times is None and record.speeds.any():
        of_drawing = record.speeds.std() / record.speeds.mean() / math.sqrt(len(record))
    variances = uncertainty.uncorrected_variances(fair_year(record), selection.months, swing)
    return np.hypot(uncertainty.combine(uncertainty.Alone(), variances), of_drawing)


def between_years(means: Floats) -> Error:
    """From the mean speeds of enough whole years, along the last axis."""
    return Error("record", means.std(axis=-1, ddof=1) / means.mean(axis=-1))


def _between_years(selection: Selection | None) -> Error:
    years = None if selection is None else selection.years
    if years is not None and len(means := years.means[years.comparable]) >= LEAST_YEARS:
        return between_years(means)
    # A reference that could not correct the record says nothing of its years either.
    correction = None if selection is None else selection.applied
    if correction and (spread := correction.reference_years.spread) is not None:
        return Error("reference", spread)
    return Error("typical", YEARLY_SPEED)


def _of_spreading(year: PreparedYear, figure: Callable[[Speeds], Floats]) -> Values:
    """Half the change from a wider to a narrower law of the hours behind the means."""
    return np.abs(log_ratio(*map(figure, year.alternatives))) / 2 if year.alternatives else 0.0


@dataclass(frozen=True)
class MomentRange:
    """The 90 % intervals of E[vʳ], and so of the mean speed or the power density."""

    year: PreparedYear
    profile: Profile
    errors: WindErrors
    order: int

    @cached_property
    def _measured(self) -> Values:
        order = self.order
        long_term = self.errors.long_term(lambda speeds: speeds**order).speed
        of_spreading = _of_spreading(self.year, lambda wind: wind.moment(order)[..., 0])
        of_speed = np.hypot(self.errors.measurement, long_term)
        return np.asarray(np.hypot(order * of_speed, of_spreading))

    def around(self, figure: float, height_m: float) -> tuple[list[float], list[float]]:
        """With all errors, and with the profile's alone."""
        carried = self.order * self.profile.error(self.year, height_m, self.order)
        # A profile may raise speeds to a power, and their ratios with them.
        whole = np.hypot(self.profile.to(height_m).power * self._measured, carried)
        ends = figure * np.exp(np.outer([whole, carried], [-Z_90, Z_90]))
        return ends[0].tolist(), ends[1].tolist()


@dataclass(frozen=True)
class Budget:
    """The six parts of a yield's uncertainty, which are taken as independent.

    `given` parts, in shares of energy, replace ours and stay normal, as lenders expect.
    """

    production: Production
    errors: WindErrors
    given: Mapping[str, float] = field(default_factory=dict)

    @cached_property
    def _response(self) -> tuple[Floats, Floats]:
        """ln of the yield over P50, with the speeds divided and multiplied by each scale."""
        made, scales = self.production, np.exp(np.r_[-_LOG_SCALES, _LOG_SCALES])
        wind, densities = made.at_hub.pooled, by_site(made.air.yearly)
        power = made.in_air(densities, lambda curve: wind.power_at_scales(curve, scales))
        usual, reach = power[..., :1], _STEEPEST * np.r_[_LOG_SCALES, _LOG_SCALES]
        change = log_ratio(np.maximum(power, 1e-300), usual).clip(-reach, reach)
        slower, faster = np.split(change, 2, axis=-1)
        return slower, faster

    @cached_property
    def sensitivity(self) -> Floats:
        """The per cent of energy that one per cent of speed at the hub brings."""
        slower, faster = self._response
        return np.asarray((faster[..., 1] - slower[..., 1]) / (2 * _LOG_SCALES[1]))

    @cached_property
    def parts(self) -> dict[str, Error]:
        """Our own estimates, with speeds at the hub."""
        made, errors, power = self.production, self.errors, self.production.scaling.power
        # Where the yield hardly follows the mean, the other faults of a short record or of a
        # profile still move it. The back-tests hold with a sensitivity of at least 1.
        besides = np.sqrt(np.maximum(1 - self.sensitivity**2, 0))
        long_term = errors.long_term(made.kw_at)
        vertical = made.profile.error(made.year, made.turbine.hub_m, 3)
        of_form = NO_WEIBULL_LAW if made.year.alternatives else 0
        of_spreading = np.hypot(_of_spreading(made.at_hub, made.mean_kw_in), of_form)
        assumed = made.turbine.curve_is_assumed
        return {
            "measurement": Error("typical", power * errors.measurement, of_spreading),
            "long_term": Error(
                long_term.source, power * long_term.speed, besides * long_term.speed
            ),
            "vertical": Error("back_test", vertical, besides * vertical),
            "interannual": Error(errors.interannual.source, power * errors.interannual.speed),
            "power_curve": Error("back_test", 0, DATA_SHEET_CURVE)
            if assumed
            else Error("typical", 0, POWER_CURVE),
            "losses": Error("typical", 0, LOSSES),
        }

    def share(self, part: str) -> Values:
        """One part as a share of the energy, for small errors. `interannual` is for one year."""
        own = self.parts[part]
        return self.given.get(part, np.hypot(self.sensitivity * own.speed, own.energy))

    def total(self, years: float) -> Floats:
        """All parts together, in the same way."""
        return _combined({part: self.share(part) for part in self.parts}, years)

    def exceeded_mwh(self, chance: float, years: float) -> Floats:
        """The mean yield of so many years that is exceeded with this chance."""
        made, z = self.production, -float(ndtri(chance))
        own = {part: error for part, error in self.parts.items() if part not in self.given}
        of_speed = abs(z) * _combined({part: one.speed for part, one in own.items()}, years)
        of_energy = z * _combined({part: one.energy for part, one in own.items()}, years)
        # Near the cut-out more wind gives less, so the worst or best of either side counts.
        side = math.copysign(1, z)
        worst = np.maximum.accumulate(np.maximum(*(side * one for one in self._response)), axis=-1)
        ours = np.exp(side * np.hypot(_at_scale(worst, of_speed), of_energy))
        theirs = np.maximum(0, 1 + z * _combined(self.given, years))
        peak = made.in_air(made.air.by_month.max(axis=-1), lambda curve: curve.power_kw.max())
        # A small turbine's curve may peak above its rating.
        rated = made.turbine.rated_kw
        most = np.where(made.mean_kw < rated, np.minimum(peak, rated), peak)
        return made.net_mwh(
            np.minimum(made.mean_kw * ours * theirs, np.maximum(most, made.mean_kw))
        )


def _combined(parts: Mapping[str, Values], years: float) -> Floats:
    """Over some years, in which good and bad ones partly cancel."""
    squares = (size**2 / (years if part == "interannual" else 1) for part, size in parts.items())
    return np.asarray(np.sqrt(sum(squares, 0.0)))


def _at_scale(values: Floats, log_scale: Floats) -> Floats:
    """Each site's values at `_LOG_SCALES`, joined by straight lines that run on past the last."""
    widths = np.diff(_LOG_SCALES)
    passed = (log_scale[..., np.newaxis] - _LOG_SCALES[:-1]) / widths
    steps = np.diff(values, axis=-1) * passed.clip(0, np.r_[np.ones(len(widths) - 1), np.inf])
    return np.asarray(steps.sum(axis=-1))

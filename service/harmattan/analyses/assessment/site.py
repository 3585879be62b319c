"""From an assessment's request to the engine's year, profile and errors, in named steps.

Each step is worked out when it is first needed, so the map and the hourly year fit no model
unless the year rests on one.
"""

from dataclasses import dataclass, replace
from functools import cached_property

from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.result import AssessedSite
from harmattan.analyses.assessment.site_model import SiteModel, model_source
from harmattan.analyses.assessment.turbine_request import TurbineChoice
from harmattan.analyses.kind import Context
from harmattan.analyses.progress import Steps
from harmattan.analyses.source.loaded import Measured, Published, dated_by_month
from harmattan.analyses.source.loading import load
from harmattan.analyses.source.records import measure_record
from harmattan.errors import InputError
from harmattan.reasons import because
from harmattan.resource.air import Air, choose_air
from harmattan.resource.carry import Profile
from harmattan.resource.hours import HourlyWind, Weather, has_hours, stand_ins, standard_offset_s
from harmattan.resource.mast import MastShear, MastSteps, with_outages_filled
from harmattan.resource.prepare import ENOUGH_READINGS, PreparedYear, fair_year, prepare
from harmattan.resource.ranges import Budget, WindErrors
from harmattan.resource.reduce import Production
from harmattan.resource.select import Selection
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.distribution.equivalent import equivalent_weibull
from harmattan.wind.distribution.frequency_table import SLACK
from harmattan.wind.distribution.model import Model
from harmattan.wind.distribution.moments import power_density
from harmattan.wind.long_term.uncertainty import seasonal_swing
from harmattan.wind.masts.channel import Measure
from harmattan.wind.masts.mast import Mast
from harmattan.wind.records.record import USUAL_HEIGHT_M, Record, Site

_LOWEST_HEIGHT_M = 0.1
_MAST_STEP_S = 900
_OF_GAPS = ("uneven_seasons", "low_coverage")
_WORST_MISS = 1.5
"""A model whose power density is further than this factor from its readings' gives no verdict."""


@dataclass(frozen=True)
class PreparedSite:
    request: AssessmentRequest
    context: Context

    @cached_property
    def source(self) -> Measured | Published | None:
        """None for a Weibull law."""
        if self.request.weibull is not None:
            return None
        return load(self.request, self.context, must_fit=False)

    @cached_property
    def measured(self) -> Measured | None:
        """The source's readings or histogram. Monthly means are readings too."""
        if not isinstance(source := self.source, Published):
            return source
        if source.series is None and source.monthly_means is not None:
            return dated_by_month(source.monthly_means)
        return source.series

    @property
    def is_monthly(self) -> bool:
        return isinstance(self.source, Published) and self.source.monthly_means is not None

    @property
    def mast(self) -> Mast | None:
        return None if self.measured is None else self.measured.observations.mast

    @cached_property
    def wind(self) -> Measured | None:
        """What the year is made of: `measured`, with a mast's outages filled from other levels."""
        measured, mast = self.measured, self.mast
        if (
            measured is None
            or mast is None
            or not isinstance(own := measured.observations.wind, Record)
        ):
            return measured
        if (filled := with_outages_filled(own, mast, self.place.height_m)) is None:
            return measured
        observations = replace(measured.observations, given=filled)
        return measure_record(observations, None, measured.site, {}, self.request, self.context)

    @property
    def selection(self) -> Selection | None:
        return self.wind.selection() if self.wind and self.wind.selection else None

    @cached_property
    def place(self) -> AssessedSite:
        request, source = self.request, self.source
        site = Site(height_m=request.height_m) if source is None else source.site
        if site.height_m is not None and site.height_m < _LOWEST_HEIGHT_M:
            raise InputError(because("height_too_low", height_m=site.height_m))
        origin = self.measured.observations.wind_origin if self.measured else "measured"
        return AssessedSite(
            name=None if source is None else source.name,
            latitude=site.latitude,
            longitude=site.longitude,
            elevation_m=site.elevation_m if request.elevation_m is None else request.elevation_m,
            height_m=site.height_m or USUAL_HEIGHT_M,
            height_assumed=site.height_m is None,
            wind_origin=request.wind_origin or origin,
        )

    @cached_property
    def air(self) -> Air:
        record = height_m = None
        if self.wind is not None and (selection := self.selection) is not None:
            record, height_m = selection.timed, self.wind.observations.air_height_m
            record = record if record.temperatures_k is None else fair_year(record)
        barometers = [] if self.mast is None else self.mast.of(Measure.PRESSURE)
        height_m = height_m or next((one.height_m for one in barometers if one.height_m), None)
        return choose_air(self.request.air_density, record, self.place.elevation_m, height_m)

    @cached_property
    def fitted(self) -> SiteModel:
        """Of the readings as they were given."""
        steps = Steps(self.context.progress, len(self.request.chosen_methods()) + 1)
        return model_source(self.request, self.source, self.air.density, steps.done)

    @cached_property
    def year(self) -> PreparedYear:
        wind, selection, named = self.wind, self.selection, self.request.method is not None
        if wind is None or selection is None:
            calm = Model.weibull(2, 1).with_calms(1)
            return PreparedYear.of_model(self.fitted.model or calm, self.air)
        if self.is_monthly:
            shapes = self.fitted.monthly_shapes if named else None
            return prepare(selection, wind.sample, self.air, monthly_shapes=shapes)
        model = None
        needed = wind.sample.fittable[0] and (named or len(selection.used) < ENOUGH_READINGS)
        if needed and not self._follows_a_fit:
            moments = wind.sample.frequencies.moments
            model = equivalent_weibull(moments.mean, moments.mean_cube)
        elif needed:
            fitted = self.fitted
            if wind is not self.measured:
                fitted = model_source(self.request, wind, self.air.density, lambda: None)
            model = fitted.model
        modelled = self.place.wind_origin == "modelled"
        return prepare(selection, wind.sample, self.air, model, modelled=modelled)

    @property
    def _follows_a_fit(self) -> bool:
        """If the year needs a law. Modelled wind has no calms or rounding for a fit to mend, so it
        takes the law with its mean and power density, as the cells of an atlas do."""
        return self.request.method is not None or not self._may_be_a_cell

    @property
    def _may_be_a_cell(self) -> bool:
        return self.wind is not None and self.wind.observations.wind_origin == "modelled"

    @cached_property
    def mast_steps(self) -> MastSteps | None:
        """A predicted record is on the reference's hours, when the mast did not stand."""
        if self.mast is None or (selection := self.selection) is None:
            return None if self.mast is None else MastSteps.of(self.mast)
        return MastSteps.of(self.mast, selection.timed if selection.predicted else selection.used)

    @cached_property
    def shear(self) -> MastShear:
        """Under the year's weights, so that the year at a level is that level's own."""
        steps, selection = self.mast_steps, self.selection
        if steps is not None and selection is not None and not selection.applied:
            steps = MastSteps.of(steps.mast, self.year.readings)
        return MastShear.of(steps, self.place.height_m)

    @cached_property
    def profile(self) -> Profile:
        return self.request.profile_from(self.place.height_m, self.shear.usable)

    @cached_property
    def errors(self) -> WindErrors:
        steps, instrument = self.mast_steps, "station"
        if self.place.wind_origin == "modelled":
            instrument = "model"
        elif steps is not None and steps.step_s is not None and steps.step_s <= _MAST_STEP_S:
            instrument = "mast"
        dated = self.request.monthly_means is None
        swing = None
        if (instrument == "model" or self._may_be_a_cell) and self.year.has_months:
            # An atlas keeps only the months of a grid's cells, and must give the same range.
            swing = seasonal_swing(self.year.wind.moment(1), self.year.weights)
        return WindErrors.of(self.selection if dated else None, instrument, swing)

    def weather(
        self, offset_s: int | None = None, *, directions: bool = False, stand_in: bool = True
    ) -> Weather | None:
        """None without times of day. A reference may `stand_in` for unmeasured months."""
        if self.wind is None or (selection := self.selection) is None:
            return None
        if not has_hours(record := selection.timed):
            return None
        offset_s = standard_offset_s(record) if offset_s is None else offset_s
        if (top := self.wind.sample.fastest_trusted) is not None:
            record = record.select(record.speeds <= top + SLACK)
        wind = HourlyWind.of(record, offset_s, directions=directions)
        if stand_in and (others := stand_ins(selection, wind)) is not None:
            wind = wind.with_stand_ins(others)
        site = Site(self.place.height_m, self.place.latitude, self.place.longitude)
        assumed = self.wind.observations.zone_assumed
        return Weather.of(wind, record, site, self.shear.by_hour(), zone_assumed=assumed)

    def budget(self, choice: TurbineChoice) -> Budget:
        """Of this turbine's production here."""
        made = Production(self.year, self.profile, choice.turbine)
        return Budget(made, self.errors, self.request.given_errors)

    @cached_property
    def no_verdict(self) -> ResultWarning | None:
        """Why this wind can be given no class, if it cannot."""
        if self.measured is not None and self.measured.observations.vector_means:
            return warn("vector_means")
        if self.year.model is None or not self._follows_a_fit or self.measured is None:
            return None
        # What a fit aims at, which lone spikes do not swell.
        measured = power_density(self.measured.sample.target_mean_cube, self.air.density)[0]
        modelled = self.fitted.fit.power_density
        if measured / _WORST_MISS <= modelled <= measured * _WORST_MISS or not modelled:
            return None
        return warn("model_misses_readings", model_power=modelled, measured_power=measured)

    @property
    def warnings(self) -> list[ResultWarning]:
        """On the source and the site."""
        wind, found = self.wind, [] if self.source is None else list(self.source.warnings)
        if wind is not None and self.measured is not None and wind is not self.measured:
            counts = (one.sample.frequencies.unweighted.total[0] for one in (wind, self.measured))
            if filled := round(next(counts) - next(counts)):
                # The gaps are mended, and so is what they did to the seasons.
                left = {warning.code for warning in wind.warnings}
                found = [w for w in found if w.code in left or w.code not in _OF_GAPS]
                found.append(warn("outages_filled", count=filled, height_m=self.place.height_m))
        if self.no_verdict is not None and self.no_verdict not in found:
            found.append(self.no_verdict)
        if self.place.wind_origin == "modelled":
            found.append(warn("modelled_wind", error_pct=100 * self.errors.measurement))
        if self.place.height_assumed:
            found.append(warn("height_assumed", height_m=USUAL_HEIGHT_M))
        return found

"""The hours behind a finished assessment, which are worked out again and held to its result."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from typing import Literal

import numpy as np

from harmattan.analyses.assessment.request import AssessmentRequest
from harmattan.analyses.assessment.result import AssessmentResult
from harmattan.analyses.assessment.site import PreparedSite
from harmattan.analyses.assessment.turbine_result import TurbineYield
from harmattan.analyses.kind import Context
from harmattan.analyses.schema import RequestModel
from harmattan.errors import ConflictError, InputError, LimitError, NotFoundError
from harmattan.formats.zones import parse_zone
from harmattan.reasons import because
from harmattan.resource.hours import HourlyWind, Weather, has_hours, standard_offset_s
from harmattan.resource.reduce import Production
from harmattan.resource.series import Series, typical_year, whole_record
from harmattan.resource.typical_year import FEWEST_DAYS, months_without_hours
from harmattan.wind.arrays import Floats
from harmattan.wind.records.record import USUAL_HEIGHT_M, Record, Site

_LEVELS = (10, 50, 75, 90, 99)


class HourlyOptions(RequestModel):
    """Which hours of an assessment are wanted."""

    turbine: int = 0
    """Its place in the assessment's turbines, from 0."""
    period: Literal["year", "record"] = "year"
    """`year` is 8,760 hours from 1 January, in which each month sums to that month of P50.
    `record` is every hour from the first reading to the last, with empty cells in a gap."""
    exceedance: int = 50
    """75, 90, 99 or 10 scales the year's speeds to that yield of one year."""
    timezone: str | None = None
    """Such as Africa/Lagos or -05:00. Its standard time holds all year. By default the
    dataset's own, and else UTC."""


@dataclass(frozen=True)
class AssessedHours:
    """`result` is what `request` gave, in this release or an earlier one."""

    request: AssessmentRequest
    result: AssessmentResult
    context: Context
    options: HourlyOptions

    @property
    def stored(self) -> TurbineYield:
        number, turbines = self.options.turbine, self.result.turbines
        if not turbines:
            raise InputError(because("hours_without_turbine"))
        if not 0 <= number < len(turbines):
            names = ", ".join(f"{n} ({one.name})" for n, one in enumerate(turbines))
            raise InputError(f"This assessment has no turbine {number}. Choose from {names}.")
        return turbines[number]

    def series(self) -> Iterator[Series]:
        """A year at a time. Whatever is refused is refused by this call, before the first."""
        if self.options.period == "year":
            return iter([self.year])
        if self.options.exceedance != 50:
            raise InputError("exceedance scales a year, and not the record. Leave one of them out.")
        weather, timeline = self._weather(stand_in=False), self._record.timeline
        if weather is None or timeline is None:
            raise InputError(because("hours_of_daily_readings"))
        first, last = weather.wind.hours[[0, -1]]
        if last - first >= (most := self.context.limits.max_record_hours):
            dates = " to ".join(np.datetime_as_string(np.array([first, last], "M8[h]"), "D"))
            raise LimitError(
                because("too_many_hours", dates=dates, most=most),
                limit="max_record_hours",
            )
        return whole_record(weather, self._made, timeline)

    @cached_property
    def year(self) -> Series:
        exceeded_mwh, weather = self._exceeded_mwh, self._weather(stand_in=True)
        lacking = list(range(1, 13)) if weather is None else months_without_hours(weather.wind)
        if lacking and (borrowed := self._weather_of_reference()) is not None:
            weather, lacking = borrowed, []
        lacking = sorted({*lacking, *(1 + np.flatnonzero(~self._made.year.known)).tolist()})
        if weather is None or lacking:
            raise InputError(self._why_no_year(lacking))
        year = typical_year(weather, self._made, self._monthly_mwh)
        return year if exceeded_mwh is None else year.scaled_to(exceeded_mwh)

    @cached_property
    def offset_s(self) -> int:
        """Of the hours' clock from UTC."""
        if self.options.timezone is None:
            return standard_offset_s(self._record)
        assert self._record.times is not None
        zone, year = parse_zone(self.options.timezone), self._record.times[-1].item().year
        offsets = (zone.utcoffset(datetime(year, month, 1)) for month in (1, 7))
        return min(round(one.total_seconds() / 60) * 60 for one in offsets if one is not None)

    @cached_property
    def _site(self) -> PreparedSite:
        """The position is the result's, so that a later one changes no hour."""
        self.stored  # noqa: B018 - a wrong turbine is refused before anything is loaded
        place, load = self.result.site, self.context.load
        position = {"latitude": place.latitude, "longitude": place.longitude}
        try:
            loaded = {one: load(one) for one in self.request.datasets()}
        except NotFoundError as error:
            raise ConflictError(because("hours_of_deleted_record")) from error
        if (own := self.request.dataset_id) is not None:
            loaded[own] = replace(loaded[own], site=replace(loaded[own].site, **position))
        return PreparedSite(self.request, replace(self.context, load=loaded.__getitem__))

    @cached_property
    def _record(self) -> Record:
        selection = self._site.selection
        if selection is None or selection.timed.times is None or self._site.is_monthly:
            raise InputError(because("wind_without_hours"))
        return selection.timed

    def _weather(self, *, stand_in: bool) -> Weather | None:
        return self._site.weather(self.offset_s, directions=True, stand_in=stand_in)

    def _weather_of_reference(self) -> Weather | None:
        """For a site of daily means, or without nights: only the reference knows its hours."""
        selection = self._site.selection
        if selection is None or (correction := selection.applied) is None:
            return None
        reference, place = correction.reference.observations, self._site.place
        if not isinstance(record := reference.wind, Record) or not has_hours(record):
            return None
        wind = HourlyWind.of(record, self.offset_s, directions=True)
        if months_without_hours(wind):
            return None
        wind = replace(wind, filled=np.ones(len(wind.hours), bool))
        site = Site(reference.site.height_m or USUAL_HEIGHT_M, place.latitude, place.longitude)
        return Weather.of(wind, record, site, zone_assumed=reference.zone_assumed)

    def _why_no_year(self, lacking: list[int]) -> str:
        selection, step_h = self._site.selection, self._record.step_s / 3600
        if self.request.months is not None and len(self.request.months) < 12:
            return because("year_of_some_months")
        if step_h > 3:
            return because("too_few_hours", step_h=step_h)
        is_unused = selection is not None and selection.correction and not selection.applied
        case = "reference_unused" if is_unused else None
        return (
            because("too_few_hours", case=case, days=FEWEST_DAYS, months=lacking)
            + " period=record gives the hours that there are."
        )

    @cached_property
    def _made(self) -> Production:
        """Raises ConflictError if an edit of the dataset has changed the yield."""
        site, then = self._site, self.result.site
        made = Production(
            site.year, site.profile, self.request.turbines[self.options.turbine].turbine
        )
        changes = [
            f"{name} was {_shown(getattr(then, name))} and is {_shown(getattr(site.place, name))}"
            for name in ("height_m", "elevation_m")
            if getattr(then, name) != getattr(site.place, name)
        ]
        if changes and not np.isclose(made.annual_mwh, self._p50_mwh, rtol=1e-9, atol=0):
            raise ConflictError(because("hours_of_changed_record", changes="; ".join(changes)))
        return made

    @property
    def _p50_mwh(self) -> float:
        """In release 0.2.0 it could differ from annual_energy_mwh."""
        stored = self.stored
        return stored.exceedance[0].p50_mwh if stored.exceedance else stored.annual_energy_mwh

    @property
    def _monthly_mwh(self) -> Floats:
        """The result's. An earlier release may have none, or some that miss its own P50."""
        months = np.array([one.energy_mwh for one in self.stored.months], np.float64)
        if len(months) < 12 or not months.sum() > 0:
            months = self._made.monthly_mwh
        return np.asarray(months * (self._p50_mwh / (months.sum() or 1)))

    @property
    def _exceeded_mwh(self) -> float | None:
        """None for P50."""
        if (level := self.options.exceedance) == 50:
            return None
        if level not in _LEVELS:
            raise InputError(f"exceedance must be one of {', '.join(map(str, _LEVELS))}.")
        one_year = next((one for one in self.stored.exceedance if one.years == 1), None)
        if (energy_mwh := getattr(one_year, f"p{level}_mwh", None)) is None:
            raise ConflictError(
                f"An earlier release made this assessment, and gave no P{level}. Submit it again."
            )
        return float(energy_mwh)


def _shown(metres: float | None) -> str:
    return "unknown" if metres is None else f"{metres:g}"

"""What the library adds to an assessment: its hours, as a table or as a file."""

from __future__ import annotations

from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from harmattan.analyses.assessment.hourly import AssessedHours, HourlyOptions
from harmattan.analyses.assessment.result import AssessmentResult
from harmattan.analyses.validation import validate
from harmattan.errors import InputError
from harmattan.exports.hourly import ENDINGS, HourlyFormat, columns_of, format_of, write_hourly
from harmattan.formats.zones import fixed_zone
from harmattan.library.options import with_options
from harmattan.library.running import Run

if TYPE_CHECKING:
    import pandas


class WithHours:
    _run: Run[Any, Any]

    @with_options(HourlyOptions)
    def hourly(self, turbine: int = 0, **options: Any) -> pandas.DataFrame:
        """A turbine's 8,760 hours, indexed by `time`; as `GET /v1/analyses/{id}/hourly`.

        The columns are `speed`, `direction`, `air_density`, `power_kw` (after losses),
        `capacity_factor` and `filled`. Each month sums to that month of P50.

        >>> from harmattan.example import example_bytes
        >>> site = harmattan.assess(harmattan.read(example_bytes()), turbines=[{"name": "sd6"}])
        >>> len(site.hourly(exceedance=90))
        8760
        """
        import pandas

        hours = self._hours(turbine, options)
        frame = pandas.concat(
            pandas.DataFrame(columns_of(one), pandas.DatetimeIndex(one.clock, name="time"))
            for one in hours.series()
        )
        return frame.tz_localize(fixed_zone(hours.offset_s))

    def save_hourly(
        self,
        path: str | PathLike[str],
        turbine: int = 0,
        format: HourlyFormat | None = None,
        **options: Any,
    ) -> None:
        """Write the same hours to a file. It needs no pandas, and takes the options of `hourly`.

        format: "csv", "srw" for SAM, or "homer". By default as the name ends: .srw, .txt or other.
        """
        if format is not None and format not in ENDINGS:
            raise InputError(f"format must be one of {', '.join(ENDINGS)}.")
        pieces = write_hourly(self._hours(turbine, options), format or format_of(path))
        with Path(path).open("wb") as file:
            file.writelines(pieces)

    def _hours(self, turbine: int, options: dict[str, Any]) -> AssessedHours:
        run, chosen = self._run, validate(HourlyOptions, options | {"turbine": turbine})
        return AssessedHours(run.request, cast(AssessmentResult, self), run.context, chosen)

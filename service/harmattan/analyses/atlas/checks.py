"""Hold the user's own stations against the cells that they stand in."""

from dataclasses import replace
from uuid import UUID

import numpy as np

from harmattan.analyses.atlas.figures import prepared
from harmattan.analyses.atlas.request import AtlasRequest
from harmattan.analyses.atlas.result import AtlasCheck
from harmattan.analyses.kind import Context
from harmattan.errors import InputError
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Times
from harmattan.wind.observations import Observations
from harmattan.wind.records import calendar
from harmattan.wind.records.record import Record
from harmattan.wind.region import Region

_LEAST_DAYS = 28


def check_station(
    request: AtlasRequest, region: Region, dataset_id: UUID, context: Context
) -> AtlasCheck:
    """The cell is carried to the station's height, so that the measurement stays as it is."""
    assert region.grid is not None
    station, cell, days = context.load(dataset_id), None, 0
    if (site := region.grid.site_at(station.site)) is not None:
        station, cell, days = _on_shared_days(station, region.load(site.id), request.months)
    try:
        own = prepared(request, station, context)
        height_m, measured = own.place.height_m, float(own.year.moment(1))
        request.check_heights(height_m)
    except InputError as error:
        text = f"Dataset {dataset_id} of check_dataset_ids: {error}"
        raise InputError(error.detail.reworded(text, at_station=station.name)) from None
    check = AtlasCheck(
        dataset_id=dataset_id,
        name=station.name,
        latitude=station.site.latitude,
        longitude=station.site.longitude,
        site_id=site and site.id,
        height_m=height_m,
        measured=measured,
        shared_days=days,
    )
    if cell is not None:
        model = prepared(request, cell, context)
        check.modelled = float(model.year.carried(model.profile.to(height_m)).moment(1))
        check.difference_pct = 100 * (check.modelled / measured - 1) if measured else None
    return check


def check_warnings(checks: list[AtlasCheck]) -> list[ResultWarning]:
    cases = {
        "outside": [one for one in checks if one.site_id is None],
        "apart": [one for one in checks if one.site_id is not None and not one.shared_days],
    }
    return [
        warn("stations_unmatched", case=case, count=len(some))
        for case, some in cases.items()
        if some
    ]


def _on_shared_days(
    station: Observations, cell: Observations, months: list[int] | None
) -> tuple[Observations, Observations, int]:
    """Both cut to the days that both have, if those make a month. Monthly means go by month."""
    records = [one.wind for one in (station, cell) if isinstance(one.wind, Record)]
    lines = [one.timeline for one in records if one.timeline and not one.typical_year]
    if len(lines) < 2:
        return station, cell, 0
    unit = "M" if any(line.monthly for line in lines) else "D"
    dates: list[Times] = [np.asarray(one.times).astype(f"M8[{unit}]") for one in records]
    shared = np.intersect1d(dates[0], dates[1])
    shared = shared[np.isin(calendar.months(shared), months or range(1, 13))]
    days = int(((shared + 1).astype("M8[D]") - shared.astype("M8[D]")).astype(int).sum())
    if days < _LEAST_DAYS:
        return station, cell, 0
    station, cell = (
        replace(one, given=record.select(np.isin(own, shared)), keep=None)
        for one, record, own in zip((station, cell), records, dates, strict=True)
    )
    return station, cell, days
